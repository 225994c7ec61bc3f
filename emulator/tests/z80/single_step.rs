//! SingleStepTests/z80: 50 cases of each opcode, with the bus at every T-state.

use crate::{Cycle, Kind, MODES, Outcome, Recorder, assert_none_failed, suite};
use flate2::read::GzDecoder;
use serde::Deserialize;
use std::io::{BufRead, BufReader};
use tvclab_emulator::chips::z80::{Previous, Z80};

#[derive(Deserialize)]
struct Case {
    name: String,
    initial: State,
    r#final: State,
    /// The address, data and control lines.
    cycles: Vec<(Option<u16>, Option<u8>, String)>,
    #[serde(default)]
    ports: Vec<(u16, u8, String)>,
}

#[rustfmt::skip]
#[derive(Deserialize)]
struct State {
    a: u8, f: u8, b: u8, c: u8, d: u8, e: u8, h: u8, l: u8, i: u8, r: u8,
    pc: u16, sp: u16, ix: u16, iy: u16, wz: u16, af_: u16, bc_: u16, de_: u16, hl_: u16,
    im: usize, iff1: u8, iff2: u8, ei: u8, p: u8, q: u8,
    ram: Vec<(u16, u8)>,
}

impl State {
    #[rustfmt::skip]
    fn cpu(&self) -> Z80 {
        let Self { a, f, b, c, d, e, h, l, i, r, pc, sp, ix, iy, q, .. } = *self;
        let [bc, de, hl] = [[b, c], [d, e], [h, l]].map(u16::from_be_bytes);
        let previous = match (self.ei, self.p) {
            (0, 0) => Previous::Other,
            (0, _) => Previous::LoadIr,
            _ => Previous::Ei,
        };
        Z80 {
            a, f, bc, de, hl, i, r, pc, sp, ix, iy, q, previous,
            af_alt: self.af_, bc_alt: self.bc_, de_alt: self.de_, hl_alt: self.hl_,
            iff1: self.iff1 != 0, iff2: self.iff2 != 0, im: MODES[self.im],
            memptr: self.wz, halted: false,
        }
    }

    fn ram(&self) -> Vec<u8> {
        let mut ram = vec![0; 0x10000];
        self.ram
            .iter()
            .for_each(|&(address, value)| ram[usize::from(address)] = value);
        ram
    }
}

impl Case {
    /// The suite pulses its lines in T2 of a memory cycle and the T-state after for a port, and
    /// shows what is read one T-state later. It has no M1 line: the opcode tells the fetches.
    fn cycles(&self) -> Vec<Cycle> {
        let prefixed = ["CB ", "DD ", "ED ", "FD "]
            .iter()
            .any(|prefix| self.name.starts_with(prefix));
        let mut fetches = 0..1 + u8::from(prefixed);
        let pulses = self
            .cycles
            .iter()
            .enumerate()
            .filter(|(_, lines)| lines.2 != "----");
        let cycle = |(t, (address, data, lines)): (usize, &(Option<u16>, Option<u8>, String))| {
            let (kind, start, data) = match lines.as_str() {
                "r-m-" if fetches.next().is_some() => (Kind::Fetch, t - 1, self.cycles[t + 1].1),
                "r-m-" => (Kind::Read, t - 1, self.cycles[t + 1].1),
                "-wm-" => (Kind::Write, t - 1, *data),
                "r--i" => (Kind::Input, t - 2, self.cycles[t + 1].1),
                "-w-i" => (Kind::Output, t - 2, *data),
                other => panic!("{}: unknown lines {other}", self.name),
            };
            (start as u64, kind, address.unwrap(), data.unwrap())
        };
        pulses.map(cycle).collect()
    }

    fn differences(&self) -> Vec<String> {
        let input = self.ports.first().map(|port| port.1);
        let mut bus = Recorder {
            ram: self.initial.ram(),
            input,
            ..Recorder::new()
        };
        let mut cpu = self.initial.cpu();
        cpu.step(&mut bus);
        let halted = ["76 ", "DD 76 ", "FD 76 "]
            .iter()
            .any(|halt| self.name.starts_with(halt));
        let expected = Outcome {
            cpu: Z80 {
                halted,
                ..self.r#final.cpu()
            },
            ram: self.r#final.ram(),
            time: self.cycles.len() as u64,
            cycles: self.cycles(),
        };
        expected.differences(&cpu, &bus)
    }
}

#[test]
#[ignore = "needs z80/single-step.jsonl.gz in TVCLAB_TEST_DATA"]
fn every_case_passes() {
    let (mut cases, mut failures) = (0, Vec::new());
    for line in BufReader::new(GzDecoder::new(&suite("single-step.jsonl.gz")[..])).lines() {
        let case: Case = serde_json::from_str(&line.unwrap()).unwrap();
        let differences = case.differences();
        if !differences.is_empty() {
            failures.push(format!("{}: {}", case.name, differences.join("; ")));
        }
        cases += 1;
    }
    assert_none_failed(&failures);
    assert_eq!(cases, 80_200);
}
