//! A ROM set in memory.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use lab::rom::Rom;

use super::catalog::landmarks;
use super::{Bank, Landmark, Place, RomError};

/// A version of the ROM of which a dump is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Version {
    /// BASIC 1.2, of 1985.
    V1_2,
    /// BASIC 2.1.
    V2_1,
    /// BASIC 2.2, of 1988.
    #[default]
    V2_2,
    /// BASIC 1.2 with Cyrillic letters and their keyboard.
    V1_2Russian,
}

impl Version {
    /// The version as people write it.
    pub fn name(self) -> &'static str {
        match self {
            Self::V1_2 => "1.2",
            Self::V2_1 => "2.1",
            Self::V2_2 => "2.2",
            Self::V1_2Russian => "1.2ru",
        }
    }

    /// Whether it has what BASIC 2 added, such as function keys and figures.
    pub(crate) fn is_basic_2(self) -> bool {
        matches!(self, Self::V2_1 | Self::V2_2)
    }

    /// The version of a set of the catalogue.
    pub(super) fn of_set(name: &str) -> Self {
        name.parse()
            .expect("each set of the catalogue is a version")
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Version {
    type Err = RomError;

    fn from_str(name: &str) -> Result<Self, RomError> {
        let mut versions = [Self::V1_2, Self::V2_1, Self::V2_2, Self::V1_2Russian].into_iter();
        let version = versions.find(|version| version.name() == name);
        version.ok_or_else(|| RomError::UnknownVersion(name.to_owned()))
    }
}

/// The ROMs of one machine. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RomSet(Rom);

impl RomSet {
    pub(crate) fn new(rom: Rom) -> Self {
        Self(rom)
    }

    /// The set as the lab has that of any machine.
    pub fn as_rom(&self) -> &Rom {
        &self.0
    }

    /// The version that this set is, or is closest to.
    pub fn version(&self) -> Version {
        Version::of_set(self.0.version())
    }

    /// Whether any byte differs from the genuine set.
    pub fn is_patched(&self) -> bool {
        self.0.is_patched()
    }

    /// The folder or file that the set was read from.
    pub fn source(&self) -> &Path {
        self.0.source()
    }

    /// The bytes of one ROM: 16 KiB of SYS, or 8 KiB of EXT.
    pub fn bytes(&self, bank: Bank) -> &[u8] {
        self.0.bytes(bank.layout())
    }

    /// The byte at `place`.
    pub fn byte(&self, place: Place) -> u8 {
        self.bytes(place.bank())[place.offset()]
    }

    /// A copy that has `value` at `place`.
    pub fn with_byte(&self, place: Place, value: u8) -> Self {
        Self(
            self.0
                .with_byte(place.bank().layout().at(place.address()), value),
        )
    }

    /// The SHA-256 of SYS followed by EXT, in lower-case hex.
    pub fn sha256(&self) -> String {
        self.0.sha256()
    }

    /// Each chip, with the file name that MAME expects.
    pub fn chips(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        self.0.chips()
    }

    /// Where this version can be watched. Empty if that is not known.
    pub(crate) fn landmarks(&self) -> &'static [(Landmark, Place)] {
        landmarks(self.version().name())
    }
}

/// The version, as in `2.2` or `2.2 (patched)`.
impl fmt::Display for RomSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
