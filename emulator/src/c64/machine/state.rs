//! What a saved state of the Commodore 64 holds. A change to any type inside [`Saved`] needs a new version.

use serde::{Deserialize, Serialize};

use super::Machine;
use crate::c64::devices::Devices;
use crate::c64::port::Port;
use crate::c64::time::Time;
use crate::chips::m6502::M6502;
use crate::state::{Format, StateError};

const FORMAT: Format = Format {
    magic: b"C64STATE",
    version: 1,
};
/// Thousands of years, and far enough from overflow.
const LATEST: Time = Time(1 << 58);

#[derive(Serialize, Deserialize)]
struct Saved {
    cpu: M6502,
    now: Time,
    stopped_at: Option<u16>,
    port: Port,
    devices: Devices,
    ram: Vec<u8>,
    colours: Vec<u8>,
}

impl Machine {
    /// All that decides how the machine goes on, but for the ROMs: those are only identified.
    ///
    /// Watch points, coverage, the trace and the list of writes to the SID are not saved.
    pub fn save_state(&self) -> Vec<u8> {
        let saved = Saved {
            cpu: self.cpu,
            now: self.now,
            stopped_at: self.stopped_at,
            port: self.memory.port(),
            devices: self.devices.clone(),
            ram: self.ram().to_vec(),
            colours: self.colours().to_vec(),
        };
        FORMAT.encode(crc32fast::hash(self.memory.roms()), &saved)
    }

    /// Takes on a state that was saved with the same ROMs, or changes nothing.
    pub fn load_state(&mut self, bytes: &[u8]) -> Result<(), StateError> {
        let saved: Saved = FORMAT.decode(crc32fast::hash(self.memory.roms()), bytes)?;
        if (saved.ram.len(), saved.colours.len()) != (self.ram().len(), self.colours().len()) {
            return Err(StateError::Invalid("its RAM has the wrong size".into()));
        }
        if saved.now > LATEST || !saved.devices.is_sound(saved.now.0) {
            return Err(StateError::Invalid("its clocks do not agree".into()));
        }
        self.memory.ram_mut().copy_from_slice(&saved.ram);
        self.memory.change_port(|port| *port = saved.port);
        for (cell, colour) in (0..).zip(saved.colours) {
            self.memory.set_colour(cell, colour);
        }
        (self.cpu, self.now, self.stopped_at) = (saved.cpu, saved.now, saved.stopped_at);
        self.devices = saved.devices;
        self.devices.reschedule();
        Ok(())
    }
}
