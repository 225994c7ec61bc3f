//! A disk as numbered blocks.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::status::{Outcome, unknowable, unknowable_if};
use crate::c64::device::{Answer, Unknowable};

pub(super) const TRACKS: u8 = 35;
pub(super) const BLOCKS: usize = 683;
/// The bytes of a block after its link.
pub(super) const DATA: usize = 254;
/// The blocks of an image of 40 tracks.
const MORE_BLOCKS: usize = 768;

/// A byte, unless it is a stray one.
pub(super) type Byte = Option<u8>;
pub(super) type Block = [Byte; 256];
pub(super) const STRAY: Block = [None; 256];
pub(super) const ZEROS: Block = [Some(0); 256];

pub(super) fn known(byte: Byte) -> Answer<u8> {
    byte.ok_or(Unknowable("a stray byte of the drive's memory"))
}

pub(super) fn put(bytes: &mut [Byte], at: usize, new: &[u8]) {
    for (byte, &new) in bytes[at..].iter_mut().zip(new) {
        *byte = Some(new);
    }
}

/// Where a block lies. In the link of a file's last block, the sector is the index of its last byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub track: u8,
    pub sector: u8,
}

impl Place {
    pub const NONE: Self = Self::new(0, 0);
    /// The block with the map and the disk's name.
    pub const HEADER: Self = Self::new(18, 0);
    pub const DIRECTORY: Self = Self::new(18, 1);

    pub const fn new(track: u8, sector: u8) -> Self {
        Self { track, sector }
    }

    pub fn at(bytes: &[Byte], index: usize) -> Answer<Self> {
        Ok(Self::new(known(bytes[index])?, known(bytes[index + 1])?))
    }

    pub fn bytes(self) -> [u8; 2] {
        [self.track, self.sector]
    }

    pub fn exists(self) -> bool {
        self.sector < sectors(self.track)
    }

    fn number(self) -> usize {
        let before = (1..self.track).map(|track| usize::from(sectors(track)));
        before.sum::<usize>() + usize::from(self.sector)
    }
}

pub(super) fn sectors(track: u8) -> u8 {
    match track {
        1..=17 => 21,
        18..=24 => 19,
        25..=30 => 18,
        31..=TRACKS => 17,
        _ => 0,
    }
}

/// A disk, or the lack of one.
#[derive(Clone, Default)]
pub struct Disk {
    surface: Surface,
    is_protected: bool,
    written: BTreeMap<Place, Block>,
}

/// What a block holds until it is written.
#[derive(Clone, Default)]
enum Surface {
    #[default]
    Missing,
    Image(Arc<[u8]>),
    Formatted,
}

impl Disk {
    /// The disk of a `.d64` image, of 35 or 40 tracks, with or without error bytes. No bytes are no disk.
    /// None if the image has another size.
    pub fn of(image: &[u8], is_protected: bool) -> Option<Self> {
        let fits = |blocks: usize| [256 * blocks, 257 * blocks].contains(&image.len());
        let surface = match image {
            [] => Surface::Missing,
            _ if fits(BLOCKS) || fits(MORE_BLOCKS) => Surface::Image(image.into()),
            _ => return None,
        };
        Some(Self {
            surface,
            is_protected,
            written: BTreeMap::new(),
        })
    }

    pub(super) fn formatted() -> Self {
        Self {
            surface: Surface::Formatted,
            ..Self::default()
        }
    }

    pub(super) fn is_missing(&self) -> bool {
        matches!(self.surface, Surface::Missing)
    }

    pub(super) fn is_protected(&self) -> bool {
        self.is_protected
    }

    pub(super) fn read(&self, place: Place) -> Outcome<Block> {
        unknowable_if(!place.exists(), "a link that leads off the disk")?;
        let mut block = [Some(1); 256];
        match (self.written.get(&place), &self.surface) {
            (Some(written), _) => block = *written,
            (_, Surface::Missing) => return unknowable("work on blocks without a disk"),
            (_, Surface::Formatted) => block[0] = Some(if place.track == 1 { 0 } else { 0x4B }),
            (_, Surface::Image(image)) => {
                let errors = &image[if image.len() % 257 == 0 {
                    image.len() / 257 * 256
                } else {
                    image.len()
                }..];
                let is_bad = errors.get(place.number()).is_some_and(|&error| error > 1);
                unknowable_if(is_bad, "a block with a read error")?;
                put(&mut block, 0, &image[256 * place.number()..]);
            }
        }
        Ok(block)
    }

    pub(super) fn write(&mut self, place: Place, block: Block) -> Outcome {
        self.change(place, |old| *old = block)
    }

    pub(super) fn change(&mut self, place: Place, change: impl FnOnce(&mut Block)) -> Outcome {
        unknowable_if(
            self.is_protected,
            "this kind of writing to a protected disk",
        )?;
        let mut block = self.read(place)?;
        change(&mut block);
        self.written.insert(place, block);
        Ok(())
    }

    /// The blocks of a chain, up to its end or to why it has none.
    pub(super) fn follow(&self, first: Place) -> impl Iterator<Item = Outcome<(Place, Block)>> {
        let (mut next, mut count) = (Some(Ok(first)), 0);
        std::iter::from_fn(move || {
            count += 1;
            Some(next.take()?.and_then(|place| {
                unknowable_if(count > BLOCKS, "a chain of blocks without an end")?;
                let block = self.read(place)?;
                next = (block[0] != Some(0)).then(|| Ok(Place::at(&block, 0)?));
                Ok((place, block))
            }))
        })
    }

    pub(super) fn chain(&self, first: Place) -> Outcome<Vec<Place>> {
        self.follow(first).map(|link| Ok(link?.0)).collect()
    }

    /// The bytes of a file.
    pub(super) fn contents(&self, first: Place) -> Outcome<Vec<Byte>> {
        let mut bytes = Vec::new();
        for link in self.follow(first) {
            bytes.extend(data(&link?.1)?);
        }
        Ok(bytes)
    }
}

/// A file's share of a block.
pub(super) fn data(block: &Block) -> Outcome<&[Byte]> {
    match Place::at(block, 0)? {
        Place { track: 1.., .. } => Ok(&block[2..]),
        Place { sector: 0 | 1, .. } => unknowable("a last block without any bytes"),
        Place { sector, .. } => Ok(&block[2..=sector.into()]),
    }
}
