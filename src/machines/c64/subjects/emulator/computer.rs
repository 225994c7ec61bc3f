//! What the host needs of a Commodore 64, be it our emulator or one in another process.

use lab::scenario::Address;
use tvclab_emulator::c64::drive::Disk;
use tvclab_emulator::c64::{Location, Machine, MatrixKey, NoDrive, SidWrite, Stop, Time};
use tvclab_emulator::chips::m6502::M6502;

pub trait Computer {
    fn now(&self) -> Time;

    /// Runs to `deadline`, or to one of the `watches`, whose address it gives. It passes over the one
    /// that it last stopped at.
    fn run_to(&mut self, deadline: Time, watches: &[Location]) -> Option<u16>;

    fn cpu(&mut self) -> &mut M6502;

    /// A byte of RAM, whatever hides it.
    fn byte(&mut self, address: Address) -> u8;

    /// Writes into RAM, whatever hides it.
    fn write(&mut self, start: Address, bytes: &[u8]);

    /// Reads and writes as the processor would.
    fn peek(&mut self, address: Address) -> u8;
    fn poke(&mut self, address: Address, value: u8);

    fn reset(&mut self);
    fn hold(&mut self, keys: &[MatrixKey]);

    /// What the SID has been sent since the last call, as far as that can be seen.
    fn take_sid_writes(&mut self) -> Vec<SidWrite> {
        Vec::new()
    }

    /// Whether device 8 is a real drive.
    fn has_drive(&self) -> bool {
        false
    }

    /// Changes the disk in that.
    fn insert(&mut self, _disk: Option<Disk>) -> Result<(), NoDrive> {
        Err(NoDrive)
    }

    fn word(&mut self, address: Address) -> u16 {
        u16::from_le_bytes([self.byte(address), self.byte(address + 1)])
    }
}

impl Computer for Machine {
    fn now(&self) -> Time {
        self.now()
    }

    fn run_to(&mut self, deadline: Time, watches: &[Location]) -> Option<u16> {
        self.set_watches(watches);
        let Stop::Watch(address) = self.run_until(deadline) else {
            return None;
        };
        Some(address)
    }

    fn cpu(&mut self) -> &mut M6502 {
        self.cpu_mut()
    }

    fn byte(&mut self, address: Address) -> u8 {
        self.ram()[usize::from(address.0)]
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        self.write_ram(start.0, bytes);
    }

    fn peek(&mut self, address: Address) -> u8 {
        Machine::peek(self, address.0)
    }

    fn poke(&mut self, address: Address, value: u8) {
        self.poke(address.0, value);
    }

    fn has_drive(&self) -> bool {
        self.has_drive()
    }

    fn insert(&mut self, disk: Option<Disk>) -> Result<(), NoDrive> {
        self.insert_disk(disk)
    }

    fn reset(&mut self) {
        self.reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        self.hold(keys);
    }

    fn take_sid_writes(&mut self) -> Vec<SidWrite> {
        self.take_sid_writes()
    }
}
