//! What a saved state of the Homelab 4 holds. A change to any type inside [`Saved`] needs a new version.

use super::Machine;
use crate::chips::z80::Z80;
use crate::homelab4::devices::Devices;
use crate::homelab4::{Model, ROM_SIZE, Time};
use crate::state::{Format, StateError};
use serde::{Deserialize, Serialize};

const FORMAT: Format = Format {
    magic: b"HL4STATE",
    version: 1,
};
/// Thousands of years, and far enough from overflow.
const LATEST: Time = Time(1 << 60);

#[derive(Serialize, Deserialize)]
struct Saved {
    model: Model,
    cpu: Z80,
    now: Time,
    stopped_at: Option<u16>,
    shows_devices: bool,
    devices: Devices,
    ram: Vec<u8>,
}

impl Machine {
    /// All that decides how the machine goes on, but for the ROM: that is only identified.
    ///
    /// Watch points, coverage and the recording are the host's, and are not saved.
    pub fn save_state(&self) -> Vec<u8> {
        let saved = Saved {
            model: self.model(),
            cpu: self.cpu,
            now: self.now,
            stopped_at: self.stopped_at,
            shows_devices: self.memory.shows_devices(),
            devices: self.devices.clone(),
            ram: self.memory.arena[ROM_SIZE..].to_vec(),
        };
        FORMAT.encode(self.rom_crc(), &saved)
    }

    /// Takes on a state that was saved with the same ROM, its model included, or changes nothing.
    pub fn load_state(&mut self, bytes: &[u8]) -> Result<(), StateError> {
        let saved: Saved = FORMAT.decode(self.rom_crc(), bytes)?;
        let ram = &mut self.memory.arena[ROM_SIZE..];
        if saved.ram.len() != ram.len() || saved.now > LATEST {
            return Err(StateError::Invalid("its RAM or its clock is wrong".into()));
        }
        ram.copy_from_slice(&saved.ram);
        self.memory.model = saved.model;
        self.memory.select_page(saved.shows_devices);
        (self.cpu, self.now, self.stopped_at) = (saved.cpu, saved.now, saved.stopped_at);
        self.devices = saved.devices;
        Ok(())
    }

    fn rom_crc(&self) -> u32 {
        crc32fast::hash(&self.memory.arena[..ROM_SIZE])
    }
}
