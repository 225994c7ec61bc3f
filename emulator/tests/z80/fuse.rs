//! The core tests of the Fuse emulator.

use crate::{Cycle, Kind, MODES, Outcome, Recorder, assert_none_failed, suite};
use tvclab_emulator::chips::z80::Z80;

/// Where Fuse and the single-step suite disagree, and the latter is followed. Each difference
/// is pinned exactly, so that a change on either side shows.
const DISAGREEMENTS: &[(&str, &str)] = &[
    // SCF and CCF: Fuse takes flags 3 and 5 from A. A Zilog chip ORs in those of F, unless the
    // instruction before has set the flags.
    ("37_1", "f: got ED, expected C5"),
    ("3f", "f: got 58, expected 50"),
    // BIT n,(HL): Fuse takes them from the byte tested, the chip from MEMPTR, which starts at 0.
    ("cb4e", "f: got 10, expected 18"),
    ("cb5e", "f: got 10, expected 38"),
    ("cb6e", "f: got 10, expected 30"),
    ("cb76", "f: got 54, expected 5C"),
];

fn hex(text: &str) -> u16 {
    u16::from_str_radix(text, 16).unwrap_or_else(|_| panic!("{text} is not a number"))
}

/// The two lines of registers, and the T-state count that ends them.
#[rustfmt::skip]
fn registers(lines: &[&str]) -> (Z80, u64) {
    let fields: Vec<_> = lines[..2].iter().flat_map(|line| line.split_whitespace()).collect();
    let [af, bc, de, hl, af_alt, bc_alt, de_alt, hl_alt, ix, iy, sp, pc, i, r, iff1, iff2, im, halted] =
        std::array::from_fn(|field| hex(fields[field]));
    let mut cpu = Z80 {
        bc, de, hl, af_alt, bc_alt, de_alt, hl_alt, ix, iy, sp,
        // Fuse keeps PC on a HALT; the chip has it past it.
        pc: pc + halted,
        i: i as u8, r: r as u8, iff1: iff1 != 0, iff2: iff2 != 0,
        im: MODES[usize::from(im)], halted: halted != 0,
        ..Z80::default()
    };
    cpu.set_af(af);
    (cpu, fields[18].parse().unwrap())
}

fn load(ram: &mut [u8], lines: &[&str]) {
    for line in lines {
        let mut numbers = line
            .split_whitespace()
            .take_while(|&field| field != "-1")
            .map(hex);
        if let Some(start) = numbers.next() {
            (usize::from(start)..)
                .zip(numbers)
                .for_each(|(at, byte)| ram[at] = byte as u8);
        }
    }
}

/// Fuse logs a memory cycle at its end and a port cycle after 1 T. Its other events are the
/// contention of the ZX Spectrum. For the operand of a jump not taken it logs only those, 3 T long.
fn cycles(events: &[&str], ram: &[u8], end: u64) -> Vec<Cycle> {
    let events: Vec<Vec<_>> = events
        .iter()
        .map(|line| line.split_whitespace().collect())
        .collect();
    let time = |event: &[&str]| event[0].parse::<u64>().unwrap();
    let mut cycles = Vec::new();
    for (n, event) in events.iter().enumerate() {
        let (t, address) = (time(event), hex(event[2]));
        let next = events
            .get(n + 1)
            .map_or((end, "MC"), |next| (time(next), next[1]));
        let (start, kind) = match event[1] {
            "MC" if next == (t + 3, "MC") => {
                cycles.push((t, Kind::Read, address, ram[usize::from(address)]));
                continue;
            }
            "MR" if t - time(&events[n - 1]) == 4 => (t - 4, Kind::Fetch),
            "MR" => (t - 3, Kind::Read),
            "MW" => (t - 3, Kind::Write),
            "PR" => (t - 1, Kind::Input),
            "PW" => (t - 1, Kind::Output),
            _ => continue,
        };
        cycles.push((start, kind, address, hex(event[3]) as u8));
    }
    cycles
}

fn differences(input: &[&str], expected: &[&str]) -> Vec<String> {
    let (mut cpu, until) = registers(input);
    let mut bus = Recorder::new();
    load(&mut bus.ram, &input[2..]);
    let mut ram = bus.ram.clone();
    while bus.time < until {
        cpu.step(&mut bus);
    }

    let events = expected
        .iter()
        .take_while(|line| line.starts_with(' '))
        .count();
    let (registers, time) = registers(&expected[events..]);
    let cycles = cycles(&expected[..events], &ram, time);
    load(&mut ram, &expected[events + 2..]);
    // This edition of the suite does not state the hidden registers.
    let registers = Z80 {
        memptr: cpu.memptr,
        q: cpu.q,
        previous: cpu.previous,
        ..registers
    };
    Outcome {
        cpu: registers,
        ram,
        time,
        cycles,
    }
    .differences(&cpu, &bus)
}

fn cases(text: &str) -> Vec<Vec<&str>> {
    let cases = text
        .split("\n\n")
        .map(|case| case.trim().lines().collect::<Vec<_>>());
    cases.filter(|lines| !lines.is_empty()).collect()
}

#[test]
#[ignore = "needs z80/fuse-tests.in and .expected in TVCLAB_TEST_DATA"]
fn every_case_passes_or_is_a_known_disagreement() {
    let texts = ["fuse-tests.in", "fuse-tests.expected"]
        .map(|name| String::from_utf8(suite(name)).unwrap());
    let (inputs, outcomes) = (cases(&texts[0]), cases(&texts[1]));
    assert_eq!((inputs.len(), outcomes.len()), (1335, 1335));
    let mut failures = Vec::new();
    for (input, expected) in inputs.iter().zip(&outcomes) {
        let name = input[0];
        assert_eq!(name, expected[0]);
        let found = differences(&input[1..], &expected[1..]).join("; ");
        let known = DISAGREEMENTS
            .iter()
            .find(|known| known.0 == name)
            .map_or("", |known| known.1);
        if found != known {
            failures.push(format!("{name}: found [{found}], known [{known}]"));
        }
    }
    assert_none_failed(&failures);
}
