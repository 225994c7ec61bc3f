//! A disk: made from a `.d64` image, and read back into one.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::layout::{Block, Flaw, Layout, NotAnImage};
use super::track;

const TRACKS: u8 = 40;
/// The error byte of a good block.
const GOOD: u8 = 1;

/// One side of a floppy disk. Its clones share what none of them has written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Disk {
    image: Arc<[u8]>,
    /// The bytes of each track. One that was never formatted has none.
    tracks: Arc<Vec<Vec<u8>>>,
    /// A bit for each track that was written.
    written: u64,
    pub(super) is_protected: bool,
}

impl Disk {
    /// The disk of a `.d64` image, with the flaws that its error bytes name.
    pub fn new(image: &[u8], is_protected: bool) -> Result<Self, NotAnImage> {
        let layout = Layout::of(image)?;
        let id = &image[Block::MAP.bytes()][Block::ID];
        let content = |block: Block| (&image[block.bytes()], layout.flaw(image, block));
        let tracks = (1..=layout.tracks()).map(|it| track::write(it, [id[0], id[1]], content));
        let mut tracks = Vec::from_iter(tracks);
        tracks.resize(TRACKS.into(), Vec::new());
        Ok(Self {
            image: image.into(),
            tracks: tracks.into(),
            written: 0,
            is_protected,
        })
    }

    /// Its image. That grows error bytes if a written block cannot be read, and five tracks if a
    /// block was written on one of them.
    pub fn image(&self) -> Vec<u8> {
        let mut layout = Layout::of(&self.image).unwrap_or_default();
        let end = self.image.len().min(layout.blocks() * Block::SIZE);
        let (mut data, mut errors) = (self.image[..end].to_vec(), self.image[end..].to_vec());
        errors.resize(layout.blocks(), GOOD);
        let all = Block::new(TRACKS + 1, 0).number();
        data.resize(all * Block::SIZE, 0);
        errors.resize(all, Flaw::NoSync as u8);

        let read = |track| track::read(track, self.track(track));
        let own_id = read(Block::MAP.track)[0].id;
        for track in (1..=TRACKS).filter(|track| self.written >> track & 1 != 0) {
            for (sector, found) in (0..).zip(read(track)) {
                let block = Block::new(track, sector);
                let is_foreign = own_id.is_some() && found.id != own_id;
                let flaw = found.flaw.or(is_foreign.then_some(Flaw::OtherId));
                if found.id.is_some() {
                    data[block.bytes()].copy_from_slice(&found.data);
                    layout.is_extended |= !layout.has(block);
                }
                errors[block.number()] = flaw.map_or(GOOD, |flaw| flaw as u8);
            }
        }
        data.truncate(layout.blocks() * Block::SIZE);
        errors.truncate(layout.blocks());
        if layout.has_errors || errors.iter().any(|&error| error != GOOD) {
            data.extend(errors);
        }
        data
    }

    pub(super) fn track(&self, track: u8) -> &[u8] {
        let bytes = self.tracks.get(usize::from(track) - 1);
        bytes.map_or(&[], Vec::as_slice)
    }

    pub(super) fn write(&mut self, track: u8, position: usize, byte: u8) {
        if self.is_protected {
            return;
        }
        if let Some(bytes) = Arc::make_mut(&mut self.tracks).get_mut(usize::from(track) - 1) {
            bytes.resize(track::length(track), 0);
            bytes[position] = byte;
            self.written |= 1 << track;
        }
    }

    /// How many bytes it takes.
    pub(super) fn footprint(&self) -> usize {
        self.image.len() + self.tracks.iter().map(Vec::capacity).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Writes every track anew, beginning a few bytes further on.
    fn rewritten(disk: &Disk) -> Vec<u8> {
        let mut copy = disk.clone();
        for track in 1..=TRACKS {
            let bytes = disk.track(track);
            for (position, &byte) in bytes.iter().enumerate() {
                copy.write(
                    track,
                    (position + 97 * usize::from(track)) % bytes.len(),
                    byte,
                );
            }
        }
        copy.image()
    }

    #[test]
    fn an_image_comes_back_from_its_tracks() {
        for size in [174_848, 196_608] {
            let image =
                Vec::from_iter((0..size).map(|nth: u32| (nth.wrapping_mul(nth) >> 7) as u8));
            assert!(rewritten(&Disk::new(&image, false).unwrap()) == image);
        }
    }

    #[test]
    fn flaws_come_back_too() {
        let mut image = vec![GOOD; 175_531];
        image[174_848..][..6].copy_from_slice(&[2, 1, 4, 5, 9, 11]);
        image[174_848..][21..42].fill(3);
        assert!(rewritten(&Disk::new(&image, false).unwrap()) == image);
    }

    #[test]
    fn a_spoilt_block_gets_an_error_byte_unless_the_disk_is_protected() {
        for (is_protected, errors) in [(false, Some(&[5, 1][..])), (true, None)] {
            let mut disk = Disk::new(&[0; 174_848], is_protected).unwrap();
            disk.write(1, 100, 0xB5);
            assert_eq!(disk.image().get(174_848..174_850), errors);
        }
    }
}
