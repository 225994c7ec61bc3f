//! Watch points, coverage and the trace.

use crate::{EI, HALT, NOP, RET, machine};
use tvclab_emulator::tvc::{Bank, Location, Machine, Segment, Stop, Time};

#[rustfmt::skip]
const COUNTDOWN: [u8; 8] = [
    0x3A, 0x00, 0x01, // LD A,(0100h)
    0x47,             // LD B,A
    0x10, 0xFE,       // DJNZ $
    HALT, NOP,
];

fn countdown() -> Machine {
    machine(&[(0, &COUNTDOWN), (0x100, &[3])])
}

fn stops(machine: &mut Machine) -> usize {
    let deadline = machine.now() + Time::FRAME;
    (0..)
        .take_while(|_| machine.run_until(deadline) != Stop::Deadline)
        .count()
}

#[test]
fn a_watch_point_stops_once_for_each_execution() {
    let mut machine = countdown();
    for offset in [0, 4, 7] {
        machine.watch(Location::new(Segment::Sys, offset));
    }
    let mut unwatched = machine.clone();
    assert_eq!(stops(&mut machine), 1 + 3, "and never after the HALT");
    unwatched.unwatch(Location::new(Segment::Sys, 4));
    assert_eq!(stops(&mut unwatched), 1);
}

#[test]
fn a_watch_point_belongs_to_a_segment_and_not_to_an_address() {
    let mut machine = machine(&[]);
    let watches = [Segment::Sys, Segment::Ext, Segment::User(Bank::Three)]
        .map(|segment| Location::new(segment, 0xE005));
    watches.into_iter().for_each(|watch| machine.watch(watch));
    for (paging, watch) in [0x40, 0xC0, 0x80].into_iter().zip(watches) {
        machine.write_port(0x02, paging);
        machine.cpu_mut().pc = 0xE000;
        assert_eq!(machine.run_for(Time::FRAME), Stop::Watch(watch));
        assert_eq!((machine.cpu().pc, watch.address()), (0xE005, 0xE005));
    }
}

#[test]
fn an_interrupt_just_before_a_watch_point_does_not_double_it() {
    let mut machine = machine(&[(0, &[EI, HALT, NOP, HALT]), (0x38, &[RET])]);
    machine.watch(Location::new(Segment::Sys, 2));
    assert_eq!(stops(&mut machine), 1);
}

#[test]
fn coverage_tells_instructions_from_data_and_counts_edges() {
    let mut machine = countdown();
    machine.set_coverage(true);
    machine.run_for(Time::from_t_states(69));
    let mut coverage = machine.coverage().unwrap().clone();
    assert_eq!(coverage.executed(Segment::Sys), [0, 3, 4, 6]);
    assert_eq!(coverage.read(Segment::Sys), [1, 2, 5, 7, 0x100]);
    assert_eq!(coverage.executed(Segment::User(Bank::Zero)), []);

    coverage.merge(machine.coverage().unwrap());
    let mut counts: Vec<_> = coverage.hit_edges().iter().map(|edge| edge.1).collect();
    counts.sort();
    assert_eq!(
        counts,
        [2, 4],
        "out of the loop once and back twice, in two runs"
    );
    coverage.clear();
    assert_eq!(
        (coverage.hit_edges(), coverage.executed(Segment::Sys)),
        (vec![], vec![])
    );
}

#[test]
fn where_an_interrupt_falls_makes_no_edge() {
    let mut machine = machine(&[(0, &[EI, HALT, HALT]), (0x38, &[RET])]);
    machine.set_coverage(true);
    machine.run_for(Time::FRAME);
    assert_eq!(
        machine.coverage().unwrap().executed(Segment::Sys),
        [0, 1, 2, 0x38]
    );
    assert_eq!(machine.coverage().unwrap().hit_edges(), []);
}

#[test]
fn the_trace_lists_the_last_instructions() {
    let mut machine = countdown();
    machine.set_trace(2);
    machine.run_for(Time::FRAME);
    let lines: Vec<_> = machine.trace().iter().map(ToString::to_string).collect();
    assert_eq!(
        lines,
        [
            "  SYS:0004  10FE      DJNZ 0004h         AF=03FF BC=0100 DE=0000 HL=0000 IX=0000 IY=0000 SP=8000",
            "  SYS:0006  76        HALT               AF=03FF BC=0000 DE=0000 HL=0000 IX=0000 IY=0000 SP=8000",
        ]
    );
}
