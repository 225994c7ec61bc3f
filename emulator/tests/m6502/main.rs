//! The 6502 alone, on flat RAM.

#[path = "../common/mod.rs"]
mod common;
mod dormann;
mod interrupts;
mod single_step;

use tvclab_emulator::chips::m6502::{Bus, Interrupts, M6502};

/// An address, a value, and whether that was written.
type Cycle = (u16, u8, bool);

/// RAM that notes every cycle, and pulls lines after so many of them.
struct Recorder {
    ram: Vec<u8>,
    cycles: Vec<Cycle>,
    irq_after: Option<usize>,
    nmi_after: Option<usize>,
    overflow_after: Option<usize>,
}

impl Recorder {
    fn new(bytes: impl IntoIterator<Item = (u16, u8)>) -> Self {
        let mut ram = vec![0; 0x10000];
        for (address, value) in bytes {
            ram[usize::from(address)] = value;
        }
        Self {
            ram,
            cycles: Vec::new(),
            irq_after: None,
            nmi_after: None,
            overflow_after: None,
        }
    }

    fn step(&mut self, cpu: &mut M6502) {
        cpu.step(self);
    }
}

impl Bus for Recorder {
    fn read(&mut self, address: u16) -> u8 {
        let value = self.ram[usize::from(address)];
        self.cycles.push((address, value, false));
        value
    }

    fn write(&mut self, address: u16, value: u8) {
        self.ram[usize::from(address)] = value;
        self.cycles.push((address, value, true));
    }

    fn interrupts(&mut self) -> Interrupts {
        let has_come = |after: Option<usize>| after.is_some_and(|it| it <= self.cycles.len());
        Interrupts::irq(has_come(self.irq_after)) | Interrupts::nmi(has_come(self.nmi_after))
    }

    fn acknowledge_nmi(&mut self) {
        self.nmi_after = None;
    }

    fn take_overflow(&mut self) -> bool {
        let now = self.cycles.len();
        self.overflow_after.take_if(|it| *it <= now).is_some()
    }
}
