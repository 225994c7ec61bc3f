//! The two buses that the CPU runs on. They do the same, but the fast one may be used only while no
//! chip is due.

use super::Coverage;
use super::devices::Devices;
use super::memory::{Memory, place};
use crate::chips::m6502::{Bus, Interrupts};
use crate::coverage::Observer;

/// The cycles of the longest instruction.
const LONGEST: u64 = 8;

/// The first moment at which an instruction may run into something that is due.
#[inline(always)]
pub(super) fn horizon(devices: &Devices) -> u64 {
    devices.due().saturating_sub(LONGEST - 1)
}

/// Looks in every cycle whether a chip is due.
pub(super) struct CarefulBus<'a> {
    pub memory: &'a mut Memory,
    pub devices: &'a mut Devices,
    pub coverage: Option<&'a mut Coverage>,
    pub now: u64,
    pub held: Option<Interrupts>,
}

impl CarefulBus<'_> {
    /// Spends a cycle, and tells for how many from that one on the CPU may not read.
    fn cycle(&mut self) -> Option<u64> {
        self.now += 1;
        let is_due = self.devices.due() < self.now;
        is_due.then(|| self.devices.attend(self.now, self.memory))?
    }

    /// Reads as soon as the VIC lets it, and tells `note` the place of a byte of memory.
    #[inline(never)]
    fn read_noting(&mut self, address: u16, note: fn(&mut Coverage, usize)) -> u8 {
        self.held = None;
        while let Some(cycles) = self.cycle() {
            self.now += cycles - 1;
            self.devices.attend(self.now, self.memory);
            self.held = Some(self.devices.interrupts());
        }
        if self.memory.is_io(address) {
            return self.devices.read(self.now, address, self.memory);
        }
        let place = self.memory.place(address);
        if let Some(coverage) = &mut self.coverage {
            note(coverage, place);
        }
        self.memory.at(place)
    }
}

impl Bus for CarefulBus<'_> {
    fn read(&mut self, address: u16) -> u8 {
        self.read_noting(address, Coverage::read)
    }

    fn fetch(&mut self, address: u16) -> u8 {
        self.read_noting(address, Coverage::start)
    }

    fn idle(&mut self, address: u16) {
        self.read_noting(address, |_, _| ());
    }

    #[inline(never)]
    fn write(&mut self, address: u16, value: u8) {
        self.cycle();
        match self.memory.is_io(address) {
            true => self.devices.write(self.now, address, value, self.memory),
            false => self.memory.write(address, value),
        }
    }

    fn interrupts(&mut self) -> Interrupts {
        self.devices.interrupts()
    }

    fn acknowledge_nmi(&mut self) {
        self.devices.acknowledge_nmi();
    }

    fn held(&mut self) -> Option<Interrupts> {
        self.held
    }

    #[inline(never)]
    fn branch(&mut self, to: u16) {
        if let Some(coverage) = &mut self.coverage {
            coverage.branch(to);
        }
    }
}

/// Only counts the cycles. Nothing that is not inlined is given the whole of it, so that its fields
/// can stay in the host's registers.
///
/// An access to a chip can make that due at once. The instruction may still finish here: all that
/// can follow is a read, which makes nothing due, or a write, which is never halted.
pub(super) struct FastBus<'a, O> {
    pub memory: &'a mut Memory,
    pub devices: &'a mut Devices,
    pub observer: &'a mut O,
    pub now: u64,
    /// No instruction begins from then on.
    pub limit: u64,
    pub interrupts: Interrupts,
    /// That of the page in which the whole instruction lies.
    pub offset: u32,
}

impl<O: Observer> FastBus<'_, O> {
    #[inline(always)]
    fn follow_devices(&mut self) {
        std::hint::cold_path();
        self.limit = self.limit.min(horizon(self.devices));
        self.interrupts = self.devices.interrupts();
    }

    /// Spends a cycle, and gives what a chip at `address` answers.
    #[inline(always)]
    fn read_chip(&mut self, address: u16) -> Option<u8> {
        self.now += 1;
        if !self.memory.is_io(address) {
            return None;
        }
        let value = self.devices.read(self.now, address, self.memory);
        self.follow_devices();
        Some(value)
    }
}

impl<O: Observer> Bus for FastBus<'_, O> {
    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        if let Some(value) = self.read_chip(address) {
            return value;
        }
        let place = self.memory.place(address);
        self.observer.read(place);
        self.memory.at(place)
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        self.now += 1;
        if self.memory.is_io(address) {
            self.devices.write(self.now, address, value, self.memory);
            self.follow_devices();
        } else {
            self.memory.write(address, value);
        }
    }

    #[inline(always)]
    fn fetch(&mut self, address: u16) -> u8 {
        self.now += 1;
        self.offset = self.memory.offset(address);
        self.observer.start(place(address, self.offset));
        self.memory.at(place(address, self.offset))
    }

    #[inline(always)]
    fn operand(&mut self, address: u16) -> u8 {
        self.now += 1;
        self.observer.read(place(address, self.offset));
        self.memory.at(place(address, self.offset))
    }

    #[inline(always)]
    fn idle(&mut self, address: u16) {
        self.read_chip(address);
    }

    #[inline(always)]
    fn interrupts(&mut self) -> Interrupts {
        self.interrupts
    }

    #[inline(always)]
    fn acknowledge_nmi(&mut self) {
        self.devices.acknowledge_nmi();
        self.follow_devices();
    }

    #[inline(always)]
    fn branch(&mut self, to: u16) {
        self.observer.branch(to);
    }
}
