//! The files in a `.d64`, the image of a 1541's disk.
//!
//! A file is a chain of blocks, and so is the directory. A block begins with the track and sector of
//! the next, or with 0 and the index of its own last byte.

mod write;

use std::collections::BTreeSet;
use std::ops::Range;

use tvclab_emulator::c64::drive::{Block, Layout, NotAnImage};

pub use write::{NoRoom, format};

use super::dos_file::{DosFile, FileType};

/// The name of a new disk.
pub const NEW_NAME: &[u8] = b"TVCLAB";
/// Its ID.
pub const NEW_ID: [u8; 2] = *b"64";
/// How many blocks files can have. The directory's track is not among them.
pub const BLOCKS: usize = 664;
/// How many files the directory can list.
pub const MOST_FILES: usize = 144;

const DIRECTORY: Block = Block::new(18, 1);
/// What names are padded with.
const PAD: u8 = 0xA0;

/// Where a directory entry has what.
mod entry {
    use super::Range;

    pub const SIZE: usize = 32;
    pub const TYPE: usize = 2;
    pub const FIRST: usize = 3;
    pub const NAME: Range<usize> = 5..21;
    pub const SIDE_SECTOR: usize = 21;
    pub const RECORD_LENGTH: usize = 23;
    pub const BLOCKS: Range<usize> = 30..32;
    /// The bit of the type that is set when the file is closed.
    pub const CLOSED: u8 = 0x80;
}

/// Why a file, or the rest of the directory, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Damage {
    /// A link leads off the disk.
    #[error("its chain of blocks leads to {0}, which does not exist")]
    Astray(Block),
    /// A link leads back.
    #[error("its chain of blocks comes back to {0}")]
    Loop(Block),
    /// The image has an error byte for one of its blocks.
    #[error("the image marks {0} with read error {1}")]
    Unreadable(Block, u8),
    /// The directory shows it with a star.
    #[error("it was never closed")]
    Unclosed,
    /// Its entry is that of a relative file with an impossible length.
    #[error("{0}")]
    Records(String),
}

/// What a disk holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Directory {
    /// Its files in order, and the damage of those whose data is missing. Scratched entries are left
    /// out, and so are those of the type DEL, which are decoration.
    pub files: Vec<(DosFile, Option<Damage>)>,
    /// Why the list ends early, if it does.
    pub damage: Option<Damage>,
}

/// Reads all files of an `image`.
pub fn read(image: &[u8]) -> Result<Directory, NotAnImage> {
    let disk = Image(image, Layout::of(image)?);
    let (blocks, damage) = disk.chain(DIRECTORY);
    let entries = blocks.iter().flat_map(|it| it.chunks_exact(entry::SIZE));
    Ok(Directory {
        files: entries.filter_map(|entry| disk.file(entry)).collect(),
        damage,
    })
}

/// Whether `bytes` have the size of an image, or are as much of one as reaches past the directory.
pub(super) fn fits(bytes: &[u8]) -> bool {
    let start = bytes.get(Block::MAP.bytes()).map(|map| &map[..3]);
    Layout::of(bytes).is_ok() || start == Some(&[DIRECTORY.track, DIRECTORY.sector, b'A'])
}

struct Image<'a>(&'a [u8], Layout);

impl Image<'_> {
    /// The blocks from `next` on, as far as they can be followed.
    fn chain(&self, mut next: Block) -> (Vec<&[u8]>, Option<Damage>) {
        let (Self(image, layout), mut blocks, mut seen) = (self, Vec::new(), BTreeSet::new());
        let damage = loop {
            if !layout.has(next) {
                break Some(Damage::Astray(next));
            } else if !seen.insert(next) {
                break Some(Damage::Loop(next));
            } else if let Some(flaw) = layout.flaw(image, next) {
                break Some(Damage::Unreadable(next, flaw.error()));
            }
            let block = &image[next.bytes()];
            blocks.push(block);
            next = Block::new(block[0], block[1]);
            if next.track == 0 {
                break None;
            }
        };
        (blocks, damage)
    }

    fn file(&self, entry: &[u8]) -> Option<(DosFile, Option<Damage>)> {
        let file_type = match entry[entry::TYPE] & 7 {
            1 => Ok(FileType::Sequential),
            2 => Ok(FileType::Program),
            3 => Ok(FileType::User),
            4 => entry[entry::RECORD_LENGTH]
                .try_into()
                .map(FileType::Relative),
            _ => return None,
        };
        let (blocks, broken) = self.chain(Block::new(entry[entry::FIRST], entry[entry::FIRST + 1]));
        let unclosed = (entry[entry::TYPE] & entry::CLOSED == 0).then_some(Damage::Unclosed);
        let damage = (unclosed.or(broken)).or(file_type.clone().err().map(Damage::Records));
        let mut data = Vec::new();
        for block in blocks.iter().filter(|_| damage.is_none()) {
            let last = if block[0] == 0 { block[1].max(1) } else { 0xFF };
            data.extend(&block[2..=last.into()]);
        }
        let name = entry[entry::NAME].iter().take_while(|&&code| code != PAD);
        let file = DosFile {
            name: name.copied().collect(),
            file_type: file_type.unwrap_or(FileType::User),
            data,
        };
        Some((file, damage))
    }
}
