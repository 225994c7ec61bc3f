//! The Z80 on a plain bus, against the public test suites and by itself.

#[path = "../common/mod.rs"]
mod common;
mod exercisers;
mod fuse;
mod instructions;
mod single_step;

use tvclab_emulator::chips::z80::{Bus, InterruptMode, Z80};

const MODES: [InterruptMode; 3] = [InterruptMode::Zero, InterruptMode::One, InterruptMode::Two];

fn suite(name: &str) -> Vec<u8> {
    common::read("TVCLAB_TEST_DATA", &format!("z80/{name}"))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Fetch,
    Read,
    Write,
    Input,
    Output,
}

/// A bus cycle: the T-state at which it starts, its kind, address and data.
type Cycle = (u64, Kind, u16, u8);

/// 64 KiB of RAM that writes down every cycle.
struct Recorder {
    ram: Vec<u8>,
    time: u64,
    cycles: Vec<Cycle>,
    /// What a port read gives; by default, the high byte of the address.
    input: Option<u8>,
}

impl Recorder {
    fn new() -> Self {
        Self {
            ram: vec![0; 0x10000],
            time: 0,
            cycles: Vec::new(),
            input: None,
        }
    }

    #[inline(never)]
    fn cycle(&mut self, kind: Kind, length: u64, address: u16, value: u8) -> u8 {
        self.cycles.push((self.time, kind, address, value));
        self.time += length;
        value
    }
}

impl Bus for Recorder {
    fn fetch(&mut self, address: u16) -> u8 {
        self.cycle(Kind::Fetch, 2, address, self.peek(address))
    }

    fn refresh(&mut self) {
        self.time += 2;
    }

    fn read(&mut self, address: u16) -> u8 {
        self.cycle(Kind::Read, 3, address, self.peek(address))
    }

    #[inline(never)]
    fn write(&mut self, address: u16, value: u8) {
        self.ram[usize::from(address)] = self.cycle(Kind::Write, 3, address, value);
    }

    fn input(&mut self, port: u16) -> u8 {
        self.cycle(
            Kind::Input,
            4,
            port,
            self.input.unwrap_or(port.to_be_bytes()[0]),
        )
    }

    fn output(&mut self, port: u16, value: u8) {
        self.cycle(Kind::Output, 4, port, value);
    }

    fn idle(&mut self, t_states: u8) {
        self.time += u64::from(t_states);
    }

    #[inline(never)]
    fn peek(&self, address: u16) -> u8 {
        self.ram[usize::from(address)]
    }
}

/// The state after a test case.
struct Outcome {
    cpu: Z80,
    ram: Vec<u8>,
    time: u64,
    cycles: Vec<Cycle>,
}

impl Outcome {
    /// Names everything that is not as expected.
    fn differences(&self, cpu: &Z80, bus: &Recorder) -> Vec<String> {
        let mut found = Vec::new();
        macro_rules! compare {
            ($got:ident, $expected:expr, $($field:ident)*) => {$(
                let (got, expected) = (&$got.$field, &$expected.$field);
                if got != expected {
                    found.push(format!("{}: got {got:X?}, expected {expected:X?}", stringify!($field)));
                }
            )*};
        }
        compare!(cpu, self.cpu, a f bc de hl ix iy sp pc af_alt bc_alt de_alt hl_alt);
        compare!(cpu, self.cpu, i r iff1 iff2 im halted memptr q previous);
        compare!(bus, self, time cycles);
        if bus.ram != self.ram {
            let bytes = (0..).zip(bus.ram.iter().zip(&self.ram));
            found.extend(bytes.filter(|(_, (got, expected))| got != expected).map(
                |(at, (got, expected))| format!("({at:04X}): got {got:X}, expected {expected:X}"),
            ));
        }
        found
    }
}

fn assert_none_failed(failures: &[String]) {
    let first = &failures[..failures.len().min(30)];
    assert!(
        failures.is_empty(),
        "{} cases failed:\n{}",
        failures.len(),
        first.join("\n")
    );
}
