//! The map of free blocks, and the order in which the DOS takes them.

use super::Drive;
use super::directory::PAD;
use super::disk::{Byte, Place, TRACKS, ZEROS, known, put, sectors};
use super::listing::{ID, TITLE};
use super::name::LONGEST;
use super::status::{Code, Outcome, unknowable, unknowable_if};
use crate::c64::device::Answer;

/// Where the map lies in its block, and where that tells which DOS made the disk.
const START: usize = 4;
const FORMAT: usize = 2;
const MIDDLE: u8 = Place::HEADER.track;
/// How many sectors lie from one block of a file to the next, and from one of the directory.
pub(super) const FILE_STEP: u8 = 10;
pub(super) const DIRECTORY_STEP: u8 = 3;

/// For each track the count of its free blocks, and a bit for each of them.
#[derive(Clone)]
pub(super) struct Map {
    tracks: [[Byte; 4]; TRACKS as usize],
    is_changed: bool,
}

impl Map {
    /// All is free but the header.
    pub fn empty() -> Self {
        let tracks = std::array::from_fn(|nth| {
            let track = nth as u8 + 1;
            encoded((1 << sectors(track)) - 1 - u32::from(track == MIDDLE))
        });
        Self {
            tracks,
            is_changed: true,
        }
    }

    pub fn spoil(&mut self) {
        self.tracks.as_flattened_mut().fill(None);
    }

    fn bits(&self, track: u8) -> Outcome<u32> {
        let [count, low, middle, high] = self.tracks[usize::from(track - 1)].map(known);
        let bits = u32::from_le_bytes([low?, middle?, high?, 0]);
        let is_sound = bits.count_ones() == count?.into() && bits >> sectors(track) == 0;
        unknowable_if(!is_sound, "a map of blocks that contradicts itself")?;
        Ok(bits)
    }

    pub fn mark(&mut self, place: Place, is_free: bool) -> Outcome {
        let (old, bit) = (self.bits(place.track)?, 1 << place.sector);
        let new = if is_free { old | bit } else { old & !bit };
        self.tracks[usize::from(place.track - 1)] = encoded(new);
        self.is_changed |= new != old;
        Ok(())
    }

    /// The directory's track does not count.
    pub fn free_blocks(&self) -> Answer<u16> {
        let tracks = (1..)
            .zip(&self.tracks)
            .filter(|&(track, _)| track != MIDDLE);
        tracks
            .map(|(_, bytes)| known(bytes[0]).map(u16::from))
            .sum()
    }

    /// The first free block of its track from `place` on.
    pub fn free_from(&self, Place { track, sector }: Place) -> Outcome<Option<Place>> {
        let above = self.bits(track)? >> sector;
        Ok((above != 0).then(|| Place::new(track, sector + above.trailing_zeros() as u8)))
    }

    /// The free block nearest to the directory.
    fn first(&self) -> Outcome<Place> {
        for track in (1..MIDDLE).flat_map(|distance| [MIDDLE - distance, MIDDLE + distance]) {
            if let Some(place) = self.free_from(Place::new(track, 0))? {
                return Ok(place);
            }
        }
        unknowable("a full disk")
    }

    /// The free block that should follow `last`. A full track gives way to the next one outwards.
    fn after(&self, last: Place, step: u8) -> Outcome<Place> {
        let Place {
            mut track,
            mut sector,
        } = last;
        for _ in 0..2 * TRACKS {
            if let Some(lowest) = self.free_from(Place::new(track, 0))? {
                let wanted = match (sector + step).checked_sub(sectors(track)) {
                    Some(past) => past.saturating_sub(1),
                    None => sector + step,
                };
                return Ok(self.free_from(Place::new(track, wanted))?.unwrap_or(lowest));
            }
            (track, sector) = match track {
                MIDDLE => return Err(Code::DiskFull.into()),
                1 => (MIDDLE + 1, 0),
                TRACKS => (MIDDLE - 1, 0),
                ..MIDDLE => (track - 1, sector),
                _ => (track + 1, sector),
            };
        }
        unknowable("a full disk")
    }
}

fn encoded(bits: u32) -> [Byte; 4] {
    (bits << 8 | bits.count_ones()).to_le_bytes().map(Some)
}

impl Drive {
    /// The map, which the drive reads when it first needs this disk.
    pub(super) fn map(&mut self) -> Outcome<&mut Map> {
        let map = match self.map.take() {
            Some(map) => map,
            None => {
                let header = self.disk.read(Place::HEADER)?;
                let tracks = std::array::from_fn(|nth| header[START..].as_chunks().0[nth]);
                Map {
                    tracks,
                    is_changed: false,
                }
            }
        };
        Ok(self.map.insert(map))
    }

    /// Takes the first block of a file, or the one that comes a step after another.
    pub(super) fn take_block(&mut self, last: Option<(Place, u8)>) -> Outcome<Place> {
        self.memory.is_shuffled = true;
        let map = self.map()?;
        let place = last.map_or_else(|| map.first(), |(last, step)| map.after(last, step))?;
        self.mark(place, false).map(|()| place)
    }

    /// Until the map is written as a whole, the DOS may leave any part of it spoiled on the disk.
    pub(super) fn mark(&mut self, place: Place, is_free: bool) -> Outcome {
        let was_changed = self.map()?.is_changed;
        self.map()?.mark(place, is_free)?;
        if self.is_real && !was_changed && self.map()?.is_changed {
            self.change_header(|bytes| bytes.fill(None))?;
        }
        Ok(())
    }

    pub(super) fn free_chain(&mut self, first: Place) -> Outcome {
        let chain = self.disk.chain(first)?;
        chain
            .into_iter()
            .try_for_each(|place| self.mark(place, true))
    }

    pub(super) fn write_map(&mut self) -> Outcome {
        let Some(map) = self.map.as_mut().filter(|map| map.is_changed) else {
            return Ok(());
        };
        map.is_changed = false;
        let tracks = map.tracks;
        self.change_header(|bytes| bytes.copy_from_slice(tracks.as_flattened()))
    }

    fn change_header(&mut self, change: impl FnOnce(&mut [Byte])) -> Outcome {
        self.check_format()?;
        self.disk.change(Place::HEADER, |block| {
            change(&mut block[START..][..4 * usize::from(TRACKS)])
        })
    }

    pub(super) fn check_format(&self) -> Outcome {
        let is_own = self.disk.read(Place::HEADER)?[FORMAT] == Some(b'A');
        unknowable_if(!is_own, "writing to a disk of another DOS")
    }

    /// Gives the disk an empty directory.
    pub(super) fn clear_disk(&mut self, name: &[u8], id: [Byte; 2]) -> Outcome {
        let (mut header, mut directory) = (ZEROS, ZEROS);
        put(&mut header, 0, &[MIDDLE, 1, b'A']);
        put(&mut header, TITLE, &[PAD; 27]);
        put(&mut header, TITLE, &name[..name.len().min(LONGEST)]);
        header[ID..][..2].copy_from_slice(&id);
        put(&mut header, ID + 3, b"2A");
        directory[1] = Some(0xFF);
        self.disk.write(Place::HEADER, header)?;
        self.disk.write(Place::DIRECTORY, directory)?;
        self.map = Some(Map::empty());
        self.mark(Place::DIRECTORY, false)?;
        self.write_map()
    }
}
