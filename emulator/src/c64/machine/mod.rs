//! The whole computer, and what can be done to it from outside.

mod drive;
mod photograph;
mod probes;
mod run;
mod state;

use super::devices::{Devices, SidWrite};
use super::keyboard::{Keyboard, MatrixKey};
use super::memory::{Memory, Roms};
use super::port::Port;
use super::time::Time;
use crate::chips::m6502::M6502;
use crate::chips::vic::REGISTERS;
use crate::trace::Trace;

pub use crate::stop::Stop;
pub use drive::NoDrive;
pub use photograph::Frame;
pub use probes::{Coverage, TraceEntry};

/// A Commodore 64. A clone is a snapshot, and `clone_from` is the fast way back to one.
pub struct Machine {
    cpu: M6502,
    now: Time,
    memory: Box<Memory>,
    devices: Devices,
    /// The watch point that has been reported, and is not yet passed.
    stopped_at: Option<u16>,
    coverage: Option<Box<Coverage>>,
    trace: Trace<TraceEntry>,
}

impl Machine {
    /// A machine that has just been switched on, and is about to fetch its first opcode.
    pub fn new(roms: Roms) -> Self {
        let mut machine = Self {
            cpu: M6502::default(),
            now: Time(0),
            memory: Memory::new(roms),
            devices: Devices::default(),
            stopped_at: None,
            coverage: None,
            trace: Trace::default(),
        };
        machine.reset();
        machine
    }

    /// Pulls the reset line, which takes six cycles.
    pub fn reset(&mut self) {
        self.memory.change_port(Port::reset);
        self.devices.reset(self.now.0, &self.memory);
        self.carefully(|cpu, bus| cpu.reset(bus));
    }

    /// The time since power-on.
    pub fn now(&self) -> Time {
        self.now
    }

    /// The registers.
    pub fn cpu(&self) -> &M6502 {
        &self.cpu
    }

    /// The registers, to change them.
    pub fn cpu_mut(&mut self) -> &mut M6502 {
        &mut self.cpu
    }

    /// All RAM, whatever hides it. The first two bytes are what the processor's port reads as.
    pub fn ram(&self) -> &[u8; 0x1_0000] {
        self.memory.ram()
    }

    /// Writes to RAM from `start` on, whatever hides it. Addresses 0 and 1 are the port.
    pub fn write_ram(&mut self, start: u16, bytes: &[u8]) {
        for (offset, &byte) in bytes.iter().enumerate() {
            self.memory.write(start.wrapping_add(offset as u16), byte);
        }
    }

    /// What the CPU would read now. It takes no time and has no effect.
    pub fn peek(&self, address: u16) -> u8 {
        match self.memory.is_io(address) {
            true => self.devices.clone().read(self.now.0, address, &self.memory),
            false => self.memory.at(self.memory.place(address)),
        }
    }

    /// Writes as the CPU would, to a chip too, but in no time.
    pub fn poke(&mut self, address: u16, value: u8) {
        match self.memory.is_io(address) {
            true => self
                .devices
                .write(self.now.0, address, value, &mut self.memory),
            false => self.memory.write(address, value),
        }
    }

    /// Colour RAM, four bits in each byte.
    pub fn colours(&self) -> &[u8; 0x400] {
        self.memory.colours()
    }

    /// Writes a cell of colour RAM, whatever hides it.
    pub fn set_colour(&mut self, cell: u16, colour: u8) {
        self.memory.set_colour(cell, colour);
    }

    /// What the registers of the VIC would read as.
    pub fn vic_registers(&self) -> [u8; REGISTERS] {
        let mut vic = self.devices.vic.clone();
        vic.run_to(self.now.0, &self.memory.view(self.devices.bank_port));
        std::array::from_fn(|register| vic.peek(register as u8))
    }

    /// What CIA 2 puts out on port A. The low two bits choose the VIC's bank, with 3 for the first.
    pub fn bank_port(&self) -> u8 {
        self.devices.bank_port
    }

    /// Holds exactly these keys down.
    pub fn hold(&mut self, keys: &[MatrixKey]) {
        self.devices
            .hold(self.now.0, Keyboard::holding(keys), &self.memory);
    }

    /// Presses PLAY on the tape deck, or lets it go. No signal comes from it.
    pub fn set_tape_key(&mut self, is_down: bool) {
        self.memory
            .change_port(|port| port.is_tape_key_down = is_down);
    }

    /// The first [`SidWrite::CAPACITY`] writes to the SID since the last call.
    pub fn take_sid_writes(&mut self) -> Vec<SidWrite> {
        std::mem::take(&mut self.devices.sid_writes)
    }

    /// How many bytes it takes.
    pub fn footprint(&self) -> usize {
        size_of::<(Self, Memory)>()
            + self.coverage().map_or(0, size_of_val)
            + self
                .devices
                .serial
                .drive
                .as_ref()
                .map_or(0, |it| it.footprint())
            + self.trace.entries.capacity() * size_of::<TraceEntry>()
            + self.devices.sid_writes.capacity() * size_of::<SidWrite>()
    }
}

impl Clone for Machine {
    fn clone(&self) -> Self {
        Self {
            memory: self.memory.clone(),
            devices: self.devices.clone(),
            coverage: self.coverage.clone(),
            trace: self.trace.clone(),
            ..*self
        }
    }

    fn clone_from(&mut self, source: &Self) {
        (self.cpu, self.now, self.stopped_at) = (source.cpu, source.now, source.stopped_at);
        self.memory.copy_from(&source.memory);
        self.devices.clone_from(&source.devices);
        self.coverage.clone_from(&source.coverage);
        self.trace.copy_from(&source.trace);
    }
}
