//! The whole computer, and what can be done to it from outside.

mod run;
mod state;

use super::Time;
use super::bus::Watches;
use super::devices::Devices;
use super::keyboard::{Keyboard, MatrixKey};
use super::memory::{Memory, Model, ROM_SIZE, SCREEN_SIZE};
use super::tape::{Player, Recorder};
use crate::Output;
use crate::chips::z80::Z80;
use std::sync::Arc;

pub use crate::stop::Stop;

/// What the CPU has used of the ROM. A place is an address.
pub type Coverage = crate::RomCoverage<ROM_SIZE>;

/// A Homelab 4. A clone is a snapshot.
#[derive(Clone)]
pub struct Machine {
    cpu: Z80,
    now: Time,
    memory: Box<Memory>,
    devices: Devices,
    watches: Arc<Watches>,
    /// The watch point that has been reported, and is not yet passed.
    stopped_at: Option<u16>,
    coverage: Option<Box<Coverage>>,
}

impl Machine {
    /// A machine at the moment the power comes on, with zeros in its RAM.
    pub fn new(model: Model, rom: &[u8; ROM_SIZE]) -> Self {
        let mut cpu = Z80::default();
        cpu.reset();
        Self {
            cpu,
            now: Time(0),
            memory: Memory::new(model, rom),
            devices: Devices::default(),
            watches: Arc::new([false; _]),
            stopped_at: None,
            coverage: None,
        }
    }

    /// How it is set up.
    pub fn model(&self) -> Model {
        self.memory.model
    }

    /// The time since power-on.
    pub fn now(&self) -> Time {
        self.now
    }

    /// The registers.
    pub fn cpu(&self) -> &Z80 {
        &self.cpu
    }

    /// The registers, to change them.
    pub fn cpu_mut(&mut self) -> &mut Z80 {
        &mut self.cpu
    }

    /// Page 0 from address 0 to the end of RAM, whichever page is selected. It begins with the ROM.
    pub fn first_page(&self) -> &[u8] {
        &self.memory.arena[..self.memory.ram_end()]
    }

    /// Writes to page 0 from `start` on, wherever that has RAM.
    pub fn write_ram(&mut self, start: u16, bytes: &[u8]) {
        let ram = ROM_SIZE..self.memory.ram_end();
        for (offset, &byte) in bytes.iter().enumerate() {
            let address = usize::from(start.wrapping_add(offset as u16));
            if ram.contains(&address) {
                self.memory.arena[address] = byte;
            }
        }
    }

    /// Writes to memory on the selected page, and touches no device.
    pub fn poke(&mut self, address: u16, value: u8) {
        self.memory.poke(address, value);
    }

    /// Screen RAM. With 32 columns, both addresses of a cell hold its code.
    pub fn screen(&self) -> &[u8; SCREEN_SIZE] {
        self.memory.screen()
    }

    /// Holds exactly these keys down.
    pub fn hold(&mut self, keys: &[MatrixKey]) {
        self.devices.keyboard = Keyboard::holding(keys);
    }

    /// Puts a tape into the player: the T-states from each edge to the next, the first level being low.
    /// It plays while the machine listens, and is paused a tenth of a second after that.
    pub fn insert_tape(&mut self, pulses: Arc<[u32]>) {
        self.devices.player = Player::new(pulses);
    }

    /// Starts afresh to record the bit that drives the speaker and the tape.
    pub fn record(&mut self) {
        self.devices.recorder = Some(Recorder::new(self.now, self.devices.sound));
    }

    /// The recording up to now, in the form that [`Self::insert_tape`] takes.
    pub fn recording(&self) -> Vec<u32> {
        let recorder = self.devices.recorder.clone();
        recorder.map_or_else(Vec::new, |recorder| recorder.finish(self.now))
    }

    /// What the printer has got since the last call.
    pub fn take_printed(&mut self) -> Output {
        std::mem::take(&mut self.devices.printed)
    }

    /// Makes runs stop before the instruction at `address`.
    pub fn watch(&mut self, address: u16) {
        Arc::make_mut(&mut self.watches)[usize::from(address)] = true;
    }

    /// Starts afresh to note coverage, or stops.
    pub fn set_coverage(&mut self, is_on: bool) {
        self.coverage = is_on.then(Box::default);
    }

    /// What has been noted since then.
    pub fn coverage(&self) -> Option<&Coverage> {
        self.coverage.as_deref()
    }

    /// How many bytes it takes, without tapes.
    pub fn footprint(&self) -> usize {
        let coverage = self.coverage().map_or(0, size_of_val);
        let printed = self.devices.printed.bytes.capacity();
        size_of::<(Self, Memory, Watches)>() + coverage + printed
    }
}
