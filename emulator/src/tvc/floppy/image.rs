//! Between a disk and its `.dsk` image: sectors of 512 bytes in order, the sides taking turns.

use crate::chips::wd1793::{CYLINDERS, Disk, Label, Track};
use serde::{Deserialize, Serialize};

const SECTOR: usize = 512;
const SIZE_CODE: u8 = 2;
/// As many as fit on a track in double density.
const MOST_SECTORS: usize = 10;
/// What FORMAT fills a sector with.
const FILLER: u8 = 0xE5;

/// Why a disk does not go into a drive.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DiskError {
    /// The machine has no floppy card.
    #[error("the machine has no floppy card")]
    NoCard,
    /// The card has no drive of this number.
    #[error("the floppy card has drives 0 and 1, and no drive {0}")]
    NoDrive(u8),
    /// Neither the image's first sector nor its size, which this is, tells its tracks.
    #[error(
        "not a disk image: its first sector describes no floppy, and it has {0} bytes, \
         not 368640 or 737280"
    )]
    Shapeless(usize),
    /// It has more tracks than the drive, or longer ones.
    #[error(
        "the image has {cylinders} tracks of {sectors} sectors, and the drive takes \
         {CYLINDERS} of {MOST_SECTORS} at most"
    )]
    TooLarge {
        /// The tracks on a side.
        cylinders: usize,
        /// The sectors on a track.
        sectors: usize,
    },
}

/// What a disk remembers of its image, so that it comes back in the same form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Origin {
    shape: Shape,
    stated: Option<Shape>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Shape {
    cylinders: usize,
    sides: usize,
    sectors: usize,
}

impl Shape {
    /// What a boot sector says.
    fn stated(boot: &[u8]) -> Option<Self> {
        let word = |at: usize| {
            Some(usize::from(u16::from_le_bytes(
                *boot.get(at..)?.first_chunk()?,
            )))
        };
        let (total, sectors, sides) = (word(0x13)?, word(0x18)?, word(0x1A)?);
        let is_sound = word(0x0B)? == SECTOR && total > 0 && sectors > 0 && matches!(sides, 1 | 2);
        is_sound.then(|| Self {
            cylinders: total.div_ceil(sectors * sides),
            sides,
            sectors,
        })
    }

    /// What the FAT's first byte, F8 to FF, stands for.
    fn of_media(byte: u8) -> Self {
        Self {
            cylinders: if byte & 4 == 0 { 80 } else { 40 },
            sides: if byte & 1 == 0 { 1 } else { 2 },
            sectors: if byte & 2 == 0 { 9 } else { 8 },
        }
    }

    /// The size alone does not tell: 360 KiB are one side of 80 tracks, or two of 40.
    fn of(image: &[u8]) -> Result<Self, DiskError> {
        let media = image.get(SECTOR).copied().filter(|&byte| byte >= 0xF8);
        let mut guesses = media.into_iter().chain([0xF8, 0xF9]).map(Self::of_media);
        let mut shape = Self::stated(image)
            .or_else(|| guesses.find(|shape| shape.bytes() == image.len()))
            .ok_or(DiskError::Shapeless(image.len()))?;
        // Other emulators leave an image two-sided when only one side of it is formatted anew.
        if shape.sides == 1 && image.len() == 2 * shape.bytes() && shape.cylinders >= 80 {
            shape.sides = 2;
        }
        let held = image.len().div_ceil(shape.sides * shape.sectors * SECTOR);
        shape.cylinders = shape.cylinders.max(held);
        shape.fitting()
    }

    fn fitting(self) -> Result<Self, DiskError> {
        let Self {
            cylinders,
            sides,
            sectors,
        } = self;
        let fits = cylinders <= CYLINDERS.into() && sides <= 2 && sectors <= MOST_SECTORS;
        fits.then_some(self)
            .ok_or(DiskError::TooLarge { cylinders, sectors })
    }

    fn bytes(self) -> usize {
        self.cylinders * self.sides * self.sectors * SECTOR
    }

    /// The cylinder and side of each track, in the order of an image.
    fn tracks(self) -> impl Iterator<Item = (u8, u8)> {
        (0..self.cylinders as u8)
            .flat_map(move |track| (0..self.sides as u8).map(move |side| (track, side)))
    }
}

impl Origin {
    /// Whether an image can have made it, as it must have in a saved state.
    pub fn is_sound(&self) -> bool {
        self.shape.fitting().is_ok()
    }
}

/// The disk that `image` is of. An image that is cut short is filled up.
pub(super) fn disk(image: &[u8]) -> Result<(Disk, Origin), DiskError> {
    let (shape, mut disk) = (Shape::of(image)?, Disk::blank());
    let mut pieces = image.chunks(SECTOR);
    for (track, side) in shape.tracks() {
        let sector = |sector| {
            let label = Label {
                track,
                side,
                sector,
                size: SIZE_CODE,
            };
            (label, whole(pieces.next()))
        };
        let made = Track::of((1..=shape.sectors as u8).map(sector).collect());
        *disk.track_mut(track, side).expect("the shape fits") = made;
    }
    let stated = Shape::stated(image);
    Ok((disk, Origin { shape, stated }))
}

/// The image of `disk`. It keeps the shape of its `origin` unless it has been formatted to another.
pub(super) fn of(disk: &Disk, origin: Origin) -> Vec<u8> {
    let find = |cylinder: u8, track: u8, side: u8, number: u8| {
        let mut sectors = disk.track(cylinder, side)?.sectors.iter();
        let sector = sectors.find(|it| (it.label.track, it.label.sector) == (track, number))?;
        Some(&sector.data[..])
    };
    let stated = find(0, 0, 0, 1).and_then(Shape::stated);
    let new = stated.filter(|&stated| Some(stated) != origin.stated);
    let shape = new
        .and_then(|new| new.fitting().ok())
        .unwrap_or(origin.shape);
    // A drive of 80 tracks formats 40 by stepping twice.
    let stride = if find(2, 1, 0, 1).is_some() { 2 } else { 1 };
    let sectors = shape.tracks().flat_map(|(track, side)| {
        (1..=shape.sectors as u8).map(move |number| find(track * stride, track, side, number))
    });
    sectors.flat_map(whole).collect()
}

fn whole(data: Option<&[u8]>) -> Vec<u8> {
    let mut data = data.unwrap_or_default().to_vec();
    data.resize(SECTOR, FILLER);
    data
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An image whose sectors are all different, with this total, sectors a track and sides.
    fn image(length: usize, stated: Option<[u16; 3]>) -> Vec<u8> {
        let mut image =
            Vec::from_iter((0..length).map(|at| (at / SECTOR + at % 3 * at / 777) as u8));
        let words = stated.iter().flatten().chain(&[SECTOR as u16]);
        for (at, word) in [0x13, 0x18, 0x1A, 0x0B].into_iter().zip(words) {
            image[at..at + 2].copy_from_slice(&word.to_le_bytes());
        }
        image
    }

    fn there_and_back(image: &[u8]) -> Vec<u8> {
        let (disk, origin) = disk(image).unwrap();
        of(&disk, origin)
    }

    #[test]
    fn every_shape_is_told_and_comes_back_unchanged() {
        let mut by_media = image(368_640, None);
        by_media[SECTOR] = 0xFD;
        for (image, expected) in [
            (image(368_640, Some([720, 9, 1])), (80, 1, 9)),
            (image(368_640, Some([720, 9, 2])), (40, 2, 9)),
            (image(655_360, Some([1280, 8, 2])), (80, 2, 8)),
            (image(737_280, Some([720, 9, 1])), (80, 2, 9)),
            (image(755_712, Some([1440, 9, 2])), (82, 2, 9)),
            (image(737_280, None), (80, 2, 9)),
            (by_media, (40, 2, 9)),
        ] {
            let shape = Shape::of(&image).unwrap();
            assert_eq!((shape.cylinders, shape.sides, shape.sectors), expected);
            assert!(there_and_back(&image) == image, "{expected:?}");
        }
    }

    #[test]
    fn a_short_image_is_filled_up_and_a_foreign_one_refused() {
        let short = image(7000, Some([720, 9, 1]));
        let whole = there_and_back(&short);
        assert_eq!((whole.len(), whole[7000]), (368_640, FILLER));
        assert!(whole.starts_with(&short));

        assert_eq!(disk(&[0; 9]), Err(DiskError::Shapeless(9)));
        let refusal = disk(&image(1_474_560, Some([2880, 18, 2]))).unwrap_err();
        assert!(refusal.to_string().contains("80 tracks of 18 sectors"));
    }
}
