//! Saved states.
//!
//! | Bytes | Field |
//! |---|---|
//! | 8 | `TVCSTATE` |
//! | 2 | the format's version |
//! | 4 | CRC-32 of all ROMs, those of the cartridge and cards included |
//! | any | [`Saved`], encoded by `postcard` |
//! | 4 | CRC-32 of all the above |
//!
//! Numbers are little-endian. A change to any type inside [`Saved`] needs a new version.

use super::Machine;
use crate::board::{Devices, Lines};
use crate::location::{ARENA, USER_RAM};
use crate::memory::Paging;
use crate::time::Time;
use crate::z80::Z80;
use serde::{Deserialize, Serialize};

const MAGIC: &[u8] = b"TVCSTATE";
const VERSION: u16 = 1;
/// Thousands of years, and far enough from overflow.
const LATEST: Time = Time(1 << 60);

/// Why a saved state was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StateError {
    /// It is some other kind of data.
    #[error("not a saved state: it does not begin with TVCSTATE")]
    NotAState,
    /// It is in another version of the format.
    #[error("the saved state is in format version {0}, but this emulator reads version {VERSION}")]
    Version(u16),
    /// Its checksum does not match.
    #[error("the saved state is cut short or damaged: its checksum does not match")]
    Damaged,
    /// It was saved with another system ROM, cartridge or card ROM.
    #[error(
        "the state was saved with other ROMs (CRC-32 {saved:08X}) than this machine has \
         ({present:08X}); the cartridge and cards count too"
    )]
    OtherRom {
        /// The CRC-32 of the ROMs it was saved with.
        saved: u32,
        /// That of this machine's.
        present: u32,
    },
    /// Its checksum matches, but no machine can have written it.
    #[error("the saved state is invalid: {0}")]
    Invalid(String),
}

#[derive(Serialize, Deserialize)]
struct Saved {
    cpu: Z80,
    now: Time,
    stopped_at: Option<usize>,
    paging: Paging,
    devices: Devices,
    lines: Lines,
    ram: Vec<u8>,
}

impl Saved {
    fn decode(payload: &[u8]) -> Result<Self, String> {
        let (saved, rest): (Self, _) =
            postcard::take_from_bytes(payload).map_err(|error| error.to_string())?;
        if !rest.is_empty() || saved.ram.len() != ARENA - USER_RAM {
            return Err("it has the wrong amount of RAM".into());
        }
        if saved.now > LATEST || !saved.devices.is_at(saved.now) {
            return Err("its clocks disagree".into());
        }
        Ok(saved)
    }
}

impl Machine {
    /// All that decides how the machine goes on, but for the ROMs: they are only identified.
    ///
    /// Watch points, coverage, the trace and recordings are the host's, and are not saved.
    pub fn save_state(&self) -> Vec<u8> {
        let mut devices = self.board.devices.clone();
        devices.sound.advance(self.now);
        self.encode(&Saved {
            cpu: self.cpu,
            now: self.now,
            stopped_at: self.stopped_at,
            paging: self.memory.paging(),
            devices,
            lines: self.board.lines.clone(),
            ram: self.memory.ram().to_vec(),
        })
    }

    fn encode(&self, saved: &Saved) -> Vec<u8> {
        let header = [MAGIC, &VERSION.to_le_bytes(), &self.rom_crc().to_le_bytes()].concat();
        let mut bytes = postcard::to_extend(saved, header).expect("plain data always encodes");
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    /// Takes on a state that was saved with the same ROMs, or changes nothing.
    ///
    /// Watch points, coverage and the trace stay as they are; recordings end.
    pub fn load_state(&mut self, bytes: &[u8]) -> Result<(), StateError> {
        let saved = Saved::decode(self.payload(bytes)?).map_err(StateError::Invalid)?;
        (self.cpu, self.now, self.stopped_at) = (saved.cpu, saved.now, saved.stopped_at);
        (self.board.devices, self.board.lines) = (saved.devices, saved.lines);
        self.memory.restore(&saved.ram, saved.paging);
        self.idle = Default::default();
        self.stop_recording();
        Ok(())
    }

    fn payload<'a>(&self, bytes: &'a [u8]) -> Result<&'a [u8], StateError> {
        let rest = bytes.strip_prefix(MAGIC).ok_or(StateError::NotAState)?;
        let (version, rest) = rest.split_first_chunk().ok_or(StateError::Damaged)?;
        if u16::from_le_bytes(*version) != VERSION {
            return Err(StateError::Version(u16::from_le_bytes(*version)));
        }
        let (rom, rest) = rest.split_first_chunk().ok_or(StateError::Damaged)?;
        let (payload, checksum) = rest.split_last_chunk().ok_or(StateError::Damaged)?;
        if crc32fast::hash(&bytes[..bytes.len() - checksum.len()]) != u32::from_le_bytes(*checksum)
        {
            return Err(StateError::Damaged);
        }
        let (saved, present) = (u32::from_le_bytes(*rom), self.rom_crc());
        if saved != present {
            return Err(StateError::OtherRom { saved, present });
        }
        Ok(payload)
    }

    fn rom_crc(&self) -> u32 {
        crc32fast::hash(self.rom.bytes())
    }
}
