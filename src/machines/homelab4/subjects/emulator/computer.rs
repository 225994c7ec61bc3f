//! What the host needs of a Homelab, be it our emulator or one in another process.

use lab::scenario::Address;
use tvclab_emulator::chips::z80::Z80;
use tvclab_emulator::homelab4::{Machine, MatrixKey, Stop, Time};

use crate::machines::homelab4::Ram;

pub trait Computer {
    fn now(&self) -> Time;

    /// Runs to `deadline`, or to a landmark, whose address it gives.
    fn run_to(&mut self, deadline: Time) -> Option<u16>;

    /// Of the registers only AF, BC, DE, HL and PC count.
    fn cpu(&mut self) -> &mut Z80;

    /// The word in a system variable, which both pages have.
    fn word(&mut self, variable: Address) -> u16;

    /// Writes as the processor would.
    fn poke(&mut self, address: u16, value: u8);

    /// Writes into page 0, whatever the paging.
    fn write(&mut self, start: Address, bytes: &[u8]);

    fn reset(&mut self);
    fn hold(&mut self, keys: &[MatrixKey]);

    /// What the printer got since the last call.
    fn take_printer(&mut self) -> Vec<u8>;
}

impl Computer for Machine {
    fn now(&self) -> Time {
        self.now()
    }

    fn run_to(&mut self, deadline: Time) -> Option<u16> {
        match self.run_until(deadline) {
            Stop::Watch(address) => Some(address),
            Stop::Deadline => None,
        }
    }

    fn cpu(&mut self) -> &mut Z80 {
        self.cpu_mut()
    }

    fn word(&mut self, variable: Address) -> u16 {
        Ram(self.first_page()).pointer(variable).0
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.poke(address, value);
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        self.write_ram(start.0, bytes);
    }

    fn reset(&mut self) {
        self.reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        self.hold(keys);
    }

    fn take_printer(&mut self) -> Vec<u8> {
        self.take_printed().bytes
    }
}
