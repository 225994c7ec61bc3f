//! The frame around any machine's saved state.
//!
//! | Bytes | Field |
//! |---|---|
//! | 8 | the machine's magic, such as `TVCSTATE` |
//! | 2 | the version of its format |
//! | 4 | CRC-32 of all ROMs, those of the cartridge and cards included |
//! | any | the state, encoded by `postcard` |
//! | 4 | CRC-32 of all the above |
//!
//! Numbers are little-endian.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Why a saved state was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StateError {
    /// It is some other kind of data.
    #[error("not a saved state of this machine")]
    NotAState,
    /// It is in another version of the format.
    #[error("the saved state is in format version {0}, which this emulator does not read")]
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

/// What tells one machine's states from another's, and from its own older ones.
pub(crate) struct Format {
    pub magic: &'static [u8; 8],
    pub version: u16,
}

impl Format {
    pub fn encode(&self, rom_crc: u32, state: &impl Serialize) -> Vec<u8> {
        let header = [
            &self.magic[..],
            &self.version.to_le_bytes(),
            &rom_crc.to_le_bytes(),
        ]
        .concat();
        let mut bytes = postcard::to_extend(state, header).expect("plain data always encodes");
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        bytes
    }

    pub fn decode<T: DeserializeOwned>(&self, rom_crc: u32, bytes: &[u8]) -> Result<T, StateError> {
        match postcard::take_from_bytes(self.payload(rom_crc, bytes)?) {
            Ok((state, [])) => Ok(state),
            Ok(_) => Err(StateError::Invalid("it is too long".into())),
            Err(error) => Err(StateError::Invalid(error.to_string())),
        }
    }

    fn payload<'a>(&self, present: u32, bytes: &'a [u8]) -> Result<&'a [u8], StateError> {
        let rest = bytes
            .strip_prefix(self.magic)
            .ok_or(StateError::NotAState)?;
        let (version, rest) = rest.split_first_chunk().ok_or(StateError::Damaged)?;
        if u16::from_le_bytes(*version) != self.version {
            return Err(StateError::Version(u16::from_le_bytes(*version)));
        }
        let (rom, rest) = rest.split_first_chunk().ok_or(StateError::Damaged)?;
        let (payload, checksum) = rest.split_last_chunk().ok_or(StateError::Damaged)?;
        if crc32fast::hash(&bytes[..bytes.len() - checksum.len()]) != u32::from_le_bytes(*checksum)
        {
            return Err(StateError::Damaged);
        }
        let saved = u32::from_le_bytes(*rom);
        if saved != present {
            return Err(StateError::OtherRom { saved, present });
        }
        Ok(payload)
    }
}
