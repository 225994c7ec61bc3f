//! What the suites leave out: interrupts, HALT, runs of prefixes, and the disassembler's lengths.

use crate::{Kind, Recorder};
use tvclab_emulator::chips::z80::{InterruptMode, Z80, disassemble};

const PARITY: u8 = 0x04;

fn start(code: &[u8]) -> (Z80, Recorder) {
    let mut bus = Recorder::new();
    bus.ram[0x1234..][..code.len()].copy_from_slice(code);
    (
        Z80 {
            pc: 0x1234,
            sp: 0x8000,
            iff1: true,
            iff2: true,
            ..Z80::default()
        },
        bus,
    )
}

#[test]
fn each_interrupt_mode_calls_its_handler_in_its_time() {
    use InterruptMode::{One, Two, Zero};
    for (im, handler, time) in [(Zero, 0x10, 13), (One, 0x38, 13), (Two, 0xBEEF, 19)] {
        let (mut cpu, mut bus) = start(&[]);
        (cpu.im, cpu.i) = (im, 0x40);
        bus.ram[0x40D7..][..2].copy_from_slice(&[0xEF, 0xBE]);
        cpu.interrupt(&mut bus, 0xD7);
        assert_eq!(
            (cpu.pc, cpu.memptr, cpu.r, bus.time),
            (handler, handler, 1, time)
        );
        assert_eq!((cpu.iff1, cpu.iff2), (false, false));
        assert_eq!(
            bus.cycles[..2],
            [
                (7, Kind::Write, 0x7FFF, 0x12),
                (10, Kind::Write, 0x7FFE, 0x34)
            ]
        );
    }
}

#[test]
fn retn_undoes_what_an_nmi_did() {
    let (mut cpu, mut bus) = start(&[]);
    bus.ram[0x66..][..2].copy_from_slice(&[0xED, 0x45]);
    cpu.nmi(&mut bus);
    assert_eq!(
        (cpu.pc, cpu.iff1, cpu.iff2, bus.time),
        (0x66, false, true, 11)
    );
    cpu.step(&mut bus);
    assert_eq!((cpu.pc, cpu.iff1), (0x1234, true));
}

#[test]
fn no_interrupt_comes_after_ei_or_a_prefix() {
    let (mut cpu, mut bus) = start(&[0xFB, 0xFB, 0x00, 0xDD, 0xFD, 0x23]);
    let accepted = [(); 5].map(|()| {
        cpu.run(&mut bus);
        cpu.accepts_interrupt()
    });
    assert_eq!(accepted, [false, false, true, false, true]);
    assert_eq!((cpu.ix, cpu.iy), (0, 1), "only the last prefix counts");
}

#[test]
fn halt_refreshes_until_an_interrupt_and_returns_past_itself() {
    let (mut cpu, mut bus) = start(&[0x76]);
    (0..3).for_each(|_| cpu.step(&mut bus));
    assert_eq!((cpu.halted, cpu.r, bus.time), (true, 3, 12));
    cpu.interrupt(&mut bus, 0xFF);
    assert_eq!(
        (cpu.halted, &bus.ram[0x7FFE..0x8000]),
        (false, &[0x35, 0x12][..])
    );
}

#[test]
fn an_interrupt_after_ld_a_i_clears_parity() {
    let (mut cpu, mut bus) = start(&[0xED, 0x57]);
    cpu.step(&mut bus);
    assert_eq!(cpu.f & PARITY, PARITY);
    cpu.interrupt(&mut bus, 0xFF);
    assert_eq!(cpu.f & PARITY, 0);
}

#[test]
fn the_disassembler_takes_as_many_bytes_as_the_cpu() {
    let prefixes: [&[u8]; 6] = [&[], &[0xCB], &[0xED], &[0xDD], &[0xFD], &[0xDD, 0xCB, 1]];
    for (prefix, op) in prefixes
        .iter()
        .flat_map(|prefix| (0..=255).map(move |op| (prefix, op)))
    {
        let (mut cpu, mut bus) = start(&[prefix, &[op][..]].concat());
        let instruction = disassemble(cpu.pc, *bus.ram[0x1234..].first_chunk().unwrap());
        cpu.run(&mut bus);
        let taken = bus
            .cycles
            .iter()
            .filter(|cycle| (0x1234..0x1238).contains(&cycle.2));
        assert_eq!(instruction.length, taken.count(), "{instruction}");
        assert!(
            !instruction.text.is_empty() && !instruction.text.contains('{'),
            "{instruction}"
        );
    }
}
