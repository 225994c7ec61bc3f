//! A ROM set in memory.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;

use sha2::{Digest, Sha256};

use super::catalog::{ROWS, Row};
use super::{Bank, CHIP_SIZE, Landmark, Part, Place, RomError};
use crate::files;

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
}

impl Version {
    /// The version as people write it.
    pub fn name(self) -> &'static str {
        match self {
            Self::V1_2 => "1.2",
            Self::V2_1 => "2.1",
            Self::V2_2 => "2.2",
        }
    }

    pub(super) fn row(self) -> &'static Row {
        let row = ROWS.iter().find(|row| row.version == self);
        row.expect("the catalog has a row for each version")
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
        let mut versions = ROWS.iter().map(|row| row.version);
        let version = versions.find(|version| version.name() == name);
        version.ok_or_else(|| RomError::UnknownVersion(name.to_owned()))
    }
}

/// The ROMs of one machine. Cloning is cheap.
#[derive(Clone, PartialEq, Eq)]
pub struct RomSet {
    version: Version,
    /// SYS, then EXT.
    image: Arc<[u8]>,
    patched: bool,
    source: PathBuf,
}

impl RomSet {
    pub(super) fn new(version: Version, chips: [&[u8]; 3], source: &Path) -> Self {
        let mut known = version.row().chips.iter().zip(chips);
        Self {
            version,
            image: chips.concat().into(),
            patched: known.any(|(chip, bytes)| chip.sha256 != sha256(bytes)),
            source: source.to_owned(),
        }
    }

    /// The version that this set is, or is closest to.
    pub fn version(&self) -> Version {
        self.version
    }

    /// Whether any byte differs from the genuine set.
    pub fn is_patched(&self) -> bool {
        self.patched
    }

    /// The folder or file that the set was read from.
    pub fn source(&self) -> &Path {
        &self.source
    }

    /// The files on disk that it was read from.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        let Ok(entries) = std::fs::read_dir(&self.source) else {
            return vec![self.source.clone()];
        };
        let is_part = |path: &PathBuf| {
            let bytes = files::read_at_most(path, 4 * CHIP_SIZE as u64).unwrap_or_default();
            let mut chips = bytes.chunks(CHIP_SIZE);
            chips.any(|chip| split(&self.image).contains(&chip))
        };
        let paths = entries.flatten().map(|entry| entry.path());
        paths
            .filter(|path| path.is_file())
            .filter(is_part)
            .collect()
    }

    /// The bytes of one ROM: 16 KiB of SYS, or 8 KiB of EXT.
    pub fn bytes(&self, bank: Bank) -> &[u8] {
        let (sys, ext) = self.image.split_at(2 * CHIP_SIZE);
        match bank {
            Bank::Sys => sys,
            Bank::Ext => ext,
        }
    }

    /// The byte at `place`.
    pub fn byte(&self, place: Place) -> u8 {
        self.bytes(place.bank())[place.offset()]
    }

    /// A copy that has `value` at `place`.
    pub fn with_byte(&self, place: Place, value: u8) -> Self {
        let mut image = self.image.to_vec();
        let start = match place.bank() {
            Bank::Sys => 0,
            Bank::Ext => 2 * CHIP_SIZE,
        };
        image[start + place.offset()] = value;
        Self::new(self.version, split(&image), &self.source)
    }

    /// The SHA-256 of SYS followed by EXT, in lower-case hex.
    pub fn sha256(&self) -> String {
        sha256(&self.image)
    }

    /// Each chip, with the file name that MAME expects.
    pub fn chips(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        let names = self.version.row().chips.iter().map(|chip| chip.file_name);
        names.zip(split(&self.image))
    }

    /// Where this version can be watched. Empty if that is not known.
    pub(crate) fn landmarks(&self) -> &'static [(Landmark, Place)] {
        self.version.row().landmarks
    }

    /// The parts that this version consists of, in order.
    pub(crate) fn parts(&self) -> Vec<Part> {
        Part::all(self.version.row().parts)
    }
}

/// The version, as in `2.2` or `2.2 (patched)`.
impl fmt::Display for RomSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let note = if self.patched { " (patched)" } else { "" };
        f.pad(&format!("{}{note}", self.version))
    }
}

impl fmt::Debug for RomSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ROM {self} from {}", self.source.display())
    }
}

fn split(image: &[u8]) -> [&[u8]; 3] {
    [0, 1, 2].map(|chip| &image[chip * CHIP_SIZE..][..CHIP_SIZE])
}

pub(super) fn sha256(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}
