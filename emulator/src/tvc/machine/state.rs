//! What a saved state of the TVC holds. A change to any type inside [`Saved`] or [`SavedCard`] needs
//! a new version.

use super::Machine;
use crate::chips::z80::Z80;
use crate::state::{Format, StateError};
use crate::tvc::board::{Devices, PortBuffers};
use crate::tvc::floppy::CardState;
use crate::tvc::location::{ARENA, HALF_PAGE, USER_RAM};
use crate::tvc::memory::Paging;
use crate::tvc::time::Time;
use serde::{Deserialize, Serialize};

const FORMAT: Format = Format {
    magic: b"TVCSTATE",
    version: 1,
};
/// The same, followed by the floppy card. A machine without one keeps to the first version.
const WITH_FLOPPY: Format = Format {
    version: 2,
    ..FORMAT
};
/// Thousands of years, and far enough from overflow.
const LATEST: Time = Time(1 << 60);

#[derive(Serialize, Deserialize)]
struct Saved {
    cpu: Z80,
    now: Time,
    stopped_at: Option<usize>,
    paging: Paging,
    devices: Devices,
    buffers: PortBuffers,
    ram: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
struct SavedCard {
    state: CardState,
    ram: Vec<u8>,
}

impl SavedCard {
    fn check(&self) -> Result<(), &'static str> {
        let is_sound = self.ram.len() == HALF_PAGE && self.state.is_sound();
        is_sound.then_some(()).ok_or("no floppy card can be so")
    }
}

impl Saved {
    fn check(&self) -> Result<(), &'static str> {
        if self.ram.len() != ARENA - USER_RAM {
            return Err("it has the wrong amount of RAM");
        }
        if self.now > LATEST || !self.devices.is_at(self.now) {
            return Err("its clocks disagree");
        }
        Ok(())
    }
}

impl Machine {
    /// All that decides how the machine goes on, but for the ROMs: they are only identified.
    ///
    /// Watch points, coverage, the trace and recordings are the host's, and are not saved.
    pub fn save_state(&self) -> Vec<u8> {
        let mut devices = self.board.devices.clone();
        devices.sound.advance(self.now);
        let saved = Saved {
            cpu: self.cpu,
            now: self.now,
            stopped_at: self.stopped_at,
            paging: self.memory.paging(),
            devices,
            buffers: self.board.buffers.clone(),
            ram: self.memory.ram().to_vec(),
        };
        let Some(card) = &self.board.floppy else {
            return FORMAT.encode(self.rom_crc(), &saved);
        };
        let card = SavedCard {
            state: card.state.clone(),
            ram: card.ram(&self.memory).to_vec(),
        };
        WITH_FLOPPY.encode(self.rom_crc(), &(saved, card))
    }

    /// Takes on a state that was saved with the same ROMs and floppy card, or changes nothing.
    ///
    /// Watch points, coverage and the trace stay as they are; recordings end.
    pub fn load_state(&mut self, bytes: &[u8]) -> Result<(), StateError> {
        let (saved, saved_card): (Saved, Option<SavedCard>) = match self.board.floppy {
            None => (FORMAT.decode(self.rom_crc(), bytes)?, None),
            Some(_) => {
                let (saved, card) = WITH_FLOPPY.decode(self.rom_crc(), bytes)?;
                (saved, Some(card))
            }
        };
        saved
            .check()
            .and(saved_card.as_ref().map_or(Ok(()), SavedCard::check))
            .map_err(|why| StateError::Invalid(why.into()))?;
        if let Some((card, saved)) = self.board.floppy.as_mut().zip(saved_card) {
            card.state = saved.state;
            card.map(&mut self.memory, &saved.ram);
        }
        (self.cpu, self.now, self.stopped_at) = (saved.cpu, saved.now, saved.stopped_at);
        (self.board.devices, self.board.buffers) = (saved.devices, saved.buffers);
        self.memory.restore(&saved.ram, saved.paging);
        self.idle = Default::default();
        self.stop_recording();
        Ok(())
    }

    fn rom_crc(&self) -> u32 {
        let mut crc = crc32fast::Hasher::new();
        crc.update(self.rom.bytes());
        if let Some((slot, rom)) = self.floppy_card() {
            crc.update(&[slot as u8]);
            crc.update(rom);
        }
        crc.finalize()
    }
}
