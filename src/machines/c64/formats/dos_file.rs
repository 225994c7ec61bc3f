//! A file as the drive's DOS knows it, and the names that it goes by elsewhere.

use lab::scenario::TapeFile;
use serde::{Deserialize, Serialize};

/// So many characters of a name count.
pub const LONGEST_NAME: usize = 16;
/// So many bytes of a file go into a block.
pub const PER_BLOCK: usize = 254;
/// So many blocks of a relative file are listed in one side sector.
pub const PER_SIDE_SECTOR: usize = 120;

/// A file of a disk.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DosFile {
    /// In PETSCII.
    pub name: Vec<u8>,
    /// How it is read.
    pub file_type: FileType,
    /// All that it holds. A program begins with its address.
    #[serde(with = "hex")]
    pub data: Vec<u8>,
}

/// The four types of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FileType {
    /// Data that is read from its start.
    Sequential,
    /// What SAVE writes.
    Program,
    /// As sequential, under another name.
    User,
    /// Records of one length.
    Relative(RecordLength),
}

/// From 1 to 254 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u8")]
pub struct RecordLength(u8);

impl TryFrom<u8> for RecordLength {
    type Error = String;

    fn try_from(length: u8) -> Result<Self, String> {
        match length {
            1..=254 => Ok(Self(length)),
            _ => Err(format!("a record has 1 to 254 bytes, and not {length}")),
        }
    }
}

impl RecordLength {
    /// In bytes.
    pub fn get(self) -> usize {
        self.0.into()
    }

    /// Adds empty records to `data`, until the block is full that holds its byte `least`.
    pub fn grow(self, data: &mut Vec<u8>, least: usize) {
        let least = least.max(data.len()).max(1).next_multiple_of(self.get());
        let end = least.next_multiple_of(PER_BLOCK) / self.get() * self.get();
        data.extend((data.len()..end).map(|at| if at % self.get() == 0 { 0xFF } else { 0 }));
    }
}

impl FileType {
    /// As a directory shows it.
    pub fn letters(self) -> &'static str {
        match self {
            Self::Sequential => "SEQ",
            Self::Program => "PRG",
            Self::User => "USR",
            Self::Relative(_) => "REL",
        }
    }

    /// How many blocks such a file of `length` bytes takes.
    pub fn blocks(self, length: usize) -> usize {
        let blocks = length.div_ceil(PER_BLOCK).max(1);
        match self {
            Self::Relative(_) => blocks + blocks.div_ceil(PER_SIDE_SECTOR),
            _ => blocks,
        }
    }
}

impl DosFile {
    /// What it is called in a folder: `GAME.prg`, `SCORES.seq`, or `PEOPLE,40.rel` with the length of
    /// its records. A code that would not survive there is written as `%93` is.
    pub fn file_name(&self) -> String {
        let mut name = String::new();
        for &code in &self.name {
            let is_special = br#""%*,/:<>?\"#.contains(&code) || code == b'.' && name.is_empty();
            match code {
                b' '..=b'_' if !is_special => name.push(code.into()),
                _ => name += &format!("%{code:02X}"),
            }
        }
        if let FileType::Relative(length) = self.file_type {
            name += &format!(",{}", length.get());
        }
        format!("{name}.{}", self.file_type.letters().to_lowercase())
    }

    /// The file that has this `file_name` in a folder. With any other extension it is sequential, and
    /// keeps that. Letters of either case are unshifted, and what PETSCII lacks becomes `-`.
    pub fn named(file_name: &str, data: Vec<u8>) -> Result<Self, String> {
        let upper = file_name.to_ascii_uppercase();
        let (stem, file_type) = match upper.rsplit_once('.') {
            Some((stem, "PRG")) => (stem, FileType::Program),
            Some((stem, "SEQ")) => (stem, FileType::Sequential),
            Some((stem, "USR")) => (stem, FileType::User),
            Some((stem, "REL")) => {
                let parts = stem.rsplit_once(',');
                let parts = parts.and_then(|(stem, length)| Some((stem, length.parse().ok()?)));
                let (stem, length): (_, u8) = parts.ok_or(
                    "the name of a relative file gives the length of its records, as PEOPLE,40.rel",
                )?;
                (stem, FileType::Relative(length.try_into()?))
            }
            _ => (&upper[..], FileType::Sequential),
        };
        let (mut name, mut rest) = (Vec::new(), stem.chars());
        while let Some(character) = rest.next() {
            let escaped = rest.as_str().get(..2).and_then(|it| hex::decode(it).ok());
            match (character, escaped) {
                ('%', Some(code)) => name.extend(rest.nth(1).and(code.first())),
                (' '..='_', _) if !r#""*,:?"#.contains(character) => name.push(character as u8),
                _ => name.push(b'-'),
            }
        }
        name.truncate(LONGEST_NAME);
        Ok(Self {
            name,
            file_type,
            data,
        })
    }
}

/// The two types that a tape lacks follow the name, as they do in OPEN.
impl From<DosFile> for TapeFile {
    fn from(mut file: DosFile) -> Self {
        match file.file_type {
            FileType::User => file.name.extend(b",U"),
            FileType::Relative(length) => file.name.extend([b',', b'L', b',', length.0]),
            FileType::Sequential | FileType::Program => {}
        }
        Self {
            name: file.name,
            buffered: file.file_type != FileType::Program,
            data: file.data,
        }
    }
}

impl From<&TapeFile> for DosFile {
    fn from(file: &TapeFile) -> Self {
        let (name, file_type) = match &file.name[..] {
            [name @ .., b',', b'L', b',', length @ 1..=254] => {
                (name, FileType::Relative(RecordLength(*length)))
            }
            [name @ .., b',', b'U'] => (name, FileType::User),
            name if file.buffered => (name, FileType::Sequential),
            name => (name, FileType::Program),
        };
        Self {
            name: name[..name.len().min(LONGEST_NAME)].to_vec(),
            file_type,
            data: file.data.clone(),
        }
    }
}
