//! SingleStepTests/65x02: 40 or 50 cases of each opcode, with the bus in every cycle.

use std::io::{BufRead, BufReader};

use flate2::read::GzDecoder;
use serde::Deserialize;
use tvclab_emulator::chips::m6502::{M6502, Opcode};

use crate::{Recorder, common};

#[derive(Deserialize)]
struct Case {
    name: String,
    initial: State,
    r#final: State,
    cycles: Vec<(u16, u8, String)>,
}

#[rustfmt::skip]
#[derive(Deserialize)]
struct State { pc: u16, s: u8, a: u8, x: u8, y: u8, p: u8, ram: Vec<(u16, u8)> }

impl State {
    fn cpu(&self) -> M6502 {
        let mut cpu = M6502::default();
        (cpu.pc, cpu.s, cpu.a, cpu.x, cpu.y) = (self.pc, self.s, self.a, self.x, self.y);
        cpu.set_p(self.p);
        cpu
    }
}

#[test]
#[ignore = "needs c64/m6502/single-step.jsonl.gz in TVCLAB_TEST_DATA"]
fn every_case_passes() {
    let file = common::read("TVCLAB_TEST_DATA", "c64/m6502/single-step.jsonl.gz");
    let mut counts = [0; 256];
    for line in BufReader::new(GzDecoder::new(&file[..])).lines() {
        let case: Case = serde_json::from_str(&line.unwrap()).unwrap();
        let (mut cpu, mut bus) = (case.initial.cpu(), Recorder::new(case.initial.ram));
        counts[usize::from(bus.ram[usize::from(cpu.pc)])] += 1;
        bus.step(&mut cpu);
        while cpu.is_jammed() && bus.cycles.len() < case.cycles.len() {
            bus.step(&mut cpu);
        }
        let (name, wanted) = (case.name, case.r#final);
        let cycles = case.cycles.iter().map(|it| (it.0, it.1, it.2 == "write"));
        assert_eq!(bus.cycles, Vec::from_iter(cycles), "{name}");
        assert_eq!(
            (cpu.pc, cpu.s, cpu.a, cpu.x, cpu.y, cpu.p() | 0x30),
            (
                wanted.pc,
                wanted.s,
                wanted.a,
                wanted.x,
                wanted.y,
                wanted.p | 0x30
            ),
            "{name}"
        );
        assert!(bus.ram == Recorder::new(wanted.ram).ram, "{name}");
    }
    assert!(counts.iter().all(|&count| count >= 40));
    assert_eq!(counts.iter().sum::<u32>(), 12_560);
}

#[test]
fn the_data_sheet_has_151_opcodes() {
    let documented = (0..=u8::MAX).filter(|&byte| Opcode(byte).is_documented());
    assert_eq!(documented.count(), 151);
}
