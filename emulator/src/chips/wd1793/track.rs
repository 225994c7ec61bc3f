//! One side of one cylinder in double density, as its sectors and their places.

use serde::{Deserialize, Serialize};

/// The bytes that pass the head in one revolution.
pub(super) const LENGTH: usize = 6250;
/// From a sector's address mark to the end of its label's CRC, and to the first byte of its data.
pub(super) const TO_LABEL_END: usize = 7;
pub(super) const TO_DATA: usize = 45;
pub(super) const CRC_LENGTH: usize = 2;

/// Where the first address mark lies, and the most from one to the next, in the usual layout.
const FIRST_MARK: usize = 151;
const USUAL_GAP: usize = 146;

const GAP: u8 = 0x4E;
const SYNC: [u8; 3] = [0xA1; 3];
const ADDRESS_MARK: u8 = 0xFE;
const DATA_MARK: u8 = 0xFB;
const DELETED_MARK: u8 = 0xF8;
/// What Write Track is given for a byte of [`SYNC`], and for the two bytes of a CRC.
const WRITE_SYNC: u8 = 0xF5;
pub(super) const WRITE_CRC: u8 = 0xF7;

/// The ID field of a sector. It need not tell the truth about the sector's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Label {
    pub track: u8,
    pub side: u8,
    pub sector: u8,
    /// 0 to 3, for 128 to 1024 bytes.
    pub size: u8,
}

impl Label {
    pub(super) fn length(self) -> usize {
        128 << (self.size & 3)
    }

    /// Its bytes with their CRC.
    pub(super) fn field(self) -> Vec<u8> {
        with_crc(
            ADDRESS_MARK,
            &[self.track, self.side, self.sector, self.size],
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sector {
    /// How many bytes after the index hole its address mark lies.
    pub(super) place: u16,
    pub label: Label,
    pub(super) is_deleted: bool,
    pub data: Vec<u8>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Track {
    pub sectors: Vec<Sector>,
}

impl Track {
    /// A track with these sectors in this order, spaced as a formatter would space them.
    pub fn of(sectors: Vec<(Label, Vec<u8>)>) -> Self {
        let room = (LENGTH - FIRST_MARK) / sectors.len().max(1);
        let sector = |(nth, (label, data)): (usize, (Label, _))| Sector {
            place: (FIRST_MARK + nth * room.min(label.length() + USUAL_GAP)) as u16,
            label,
            is_deleted: false,
            data,
        };
        let sectors = sectors.into_iter().enumerate().map(sector).collect();
        Self { sectors }
    }

    /// The track that Write Track makes of `given`. A label without whole data makes no sector.
    pub(super) fn formatted(given: &[u8]) -> Self {
        let (mut sectors, mut labelled, mut rest) = (Vec::new(), None, given);
        let mut place = 0;
        while let [byte, after @ ..] = rest {
            (rest, place) = (after, place + if *byte == WRITE_CRC { 2 } else { 1 });
            match (*byte, after) {
                (WRITE_SYNC, &[ADDRESS_MARK, track, side, sector, size, WRITE_CRC, ..]) => {
                    let label = Label {
                        track,
                        side,
                        sector,
                        size,
                    };
                    labelled = Some((place as u16, label));
                }
                (WRITE_SYNC, [mark @ DELETED_MARK..=DATA_MARK, field @ ..]) => {
                    if let Some((at, label)) = labelled.take()
                        && let Some((data, after)) = field.split_at_checked(label.length())
                    {
                        sectors.push(Sector {
                            place: at,
                            label,
                            is_deleted: *mark == DELETED_MARK,
                            data: data.to_vec(),
                        });
                        (rest, place) = (after, place + 1 + data.len());
                    }
                }
                _ => {}
            }
        }
        Self { sectors }
    }

    /// What Read Track finds, from index to index.
    pub(super) fn bytes(&self) -> Vec<u8> {
        let mut bytes = vec![GAP; LENGTH];
        let mut put = |at: usize, mark: u8, field: Vec<u8>| {
            let lead = [&[0; 12][..], &SYNC].concat();
            let start = at + LENGTH - lead.len();
            for (nth, byte) in lead.into_iter().chain([mark]).chain(field).enumerate() {
                bytes[(start + nth) % LENGTH] = byte;
            }
        };
        for sector in &self.sectors {
            let at = usize::from(sector.place);
            let mark = match sector.is_deleted {
                true => DELETED_MARK,
                false => DATA_MARK,
            };
            put(at, ADDRESS_MARK, sector.label.field());
            put(at + TO_DATA - 1, mark, with_crc(mark, &sector.data));
        }
        bytes
    }
}

/// `field` and its CRC-CCITT, which begins at the sync bytes before its `mark`.
fn with_crc(mark: u8, field: &[u8]) -> Vec<u8> {
    let shift = |crc: u16, _| crc << 1 ^ if crc & 0x8000 != 0 { 0x1021 } else { 0 };
    let add = |crc: u16, &byte: &u8| (0..8).fold(crc ^ u16::from(byte) << 8, shift);
    let crc = SYNC.iter().chain(&[mark]).chain(field).fold(0xFFFF, add);
    [field, &crc.to_be_bytes()].concat()
}
