//! Where the blocks of a disk lie in a `.d64` image: end to end, and then perhaps an error byte each.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A block by its track, counted from 1, and its sector, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Block {
    /// From the rim inwards.
    pub track: u8,
    /// Within the track.
    pub sector: u8,
}

impl Block {
    /// How many bytes a block has.
    pub const SIZE: usize = 256;
    /// The block with the disk's name and ID, and the map of free blocks.
    pub const MAP: Self = Self::new(18, 0);
    /// Where that has the ID.
    pub const ID: Range<usize> = 0xA2..0xA4;

    /// The block of this `track` and `sector`, which need not exist.
    pub const fn new(track: u8, sector: u8) -> Self {
        Self { track, sector }
    }

    /// How many there are on a `track`.
    pub fn count_on(track: u8) -> u8 {
        [21, 19, 18, 17][zone(track)]
    }

    /// How many come before it in an image.
    pub(super) fn number(self) -> usize {
        let before = (1..self.track).map(|track| usize::from(Self::count_on(track)));
        before.sum::<usize>() + usize::from(self.sector)
    }

    /// Its bytes in an image that [has](Layout::has) it.
    pub fn bytes(self) -> Range<usize> {
        let start = self.number() * Self::SIZE;
        start..start + Self::SIZE
    }
}

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "track {}, sector {}", self.track, self.sector)
    }
}

/// The four rings of tracks, from the rim inwards, each with a bit rate of its own.
pub(super) fn zone(track: u8) -> usize {
    [18, 25, 31].iter().filter(|&&first| track >= first).count()
}

/// One of the four forms of an image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Layout {
    pub(super) is_extended: bool,
    pub(super) has_errors: bool,
}

/// A file has none of the sizes that images have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "not a .d64 image: it has {0} bytes, and one of 35 tracks has 174848, or 175531 with error \
     bytes; one of 40 has 196608 or 197376"
)]
pub struct NotAnImage(usize);

impl Layout {
    /// That of `image`, which its size tells.
    pub fn of(image: &[u8]) -> Result<Self, NotAnImage> {
        let mut all = (0..4).map(|bits| Self {
            is_extended: bits & 1 != 0,
            has_errors: bits & 2 != 0,
        });
        all.find(|layout| layout.size() == image.len())
            .ok_or(NotAnImage(image.len()))
    }

    /// 35, or 40.
    pub fn tracks(self) -> u8 {
        if self.is_extended { 40 } else { 35 }
    }

    pub(super) fn blocks(self) -> usize {
        Block::new(self.tracks() + 1, 0).number()
    }

    /// How many bytes such an image has.
    pub fn size(self) -> usize {
        self.blocks() * (Block::SIZE + usize::from(self.has_errors))
    }

    /// Whether such an image holds `block`.
    pub fn has(self, block: Block) -> bool {
        (1..=self.tracks()).contains(&block.track) && block.sector < Block::count_on(block.track)
    }

    /// Why `block` cannot be read, if `image` says so.
    pub fn flaw(self, image: &[u8], block: Block) -> Option<Flaw> {
        let byte = image.get(self.blocks() * Block::SIZE + block.number())?;
        Flaw::ALL.into_iter().find(|&flaw| flaw as u8 == *byte)
    }
}

/// What an error byte can say of a block. The values are those bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// Its header cannot be found.
    NoHeader = 2,
    /// Its track has no sync mark.
    NoSync = 3,
    /// No data follows its header.
    NoData = 4,
    /// The checksum of its data is wrong.
    DataSum = 5,
    /// That of its header is.
    HeaderSum = 9,
    /// Its header has another disk's ID.
    OtherId = 11,
}

impl Flaw {
    const ALL: [Self; 6] = [
        Self::NoHeader,
        Self::NoSync,
        Self::NoData,
        Self::DataSum,
        Self::HeaderSum,
        Self::OtherId,
    ];

    /// The number by which the drive reports it.
    pub fn error(self) -> u8 {
        self as u8 + 18
    }
}
