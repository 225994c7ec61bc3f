//! A track as the head meets it, in whole bytes.
//!
//! Each sector is a sync, a header, a gap, a sync, its data and its share of what is left.

use super::gcr;
use super::layout::{Block, Flaw, zone};

/// Two or more of these in a row are a sync.
pub const SYNC: u8 = 0xFF;
const GAP: u8 = 0x55;
const HEADER_MARK: u8 = 8;
const DATA_MARK: u8 = 7;
/// How many bytes each takes on the disk.
const CODED_HEADER: usize = 10;
const CODED_DATA: usize = 325;

pub type Id = [u8; 2];
pub type Data = [u8; Block::SIZE];

/// How many bytes pass in one turn, at the rate that the DOS uses on this `track`.
pub fn length(track: u8) -> usize {
    [7692, 7142, 6666, 6250][zone(track)]
}

fn sum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

/// A whole `track`, whose blocks hold what `content` gives.
pub fn write<'a>(
    track: u8,
    id: Id,
    content: impl Fn(Block) -> (&'a [u8], Option<Flaw>),
) -> Vec<u8> {
    let (count, mut bytes) = (Block::count_on(track), Vec::with_capacity(length(track)));
    for sector in 0..count {
        let (data, flaw) = content(Block::new(track, sector));
        if flaw == Some(Flaw::NoSync) {
            return vec![GAP; length(track)];
        }
        let spoil = |byte: u8, by| byte ^ u8::from(flaw == Some(by));
        let place = [sector, track, id[1], spoil(id[0], Flaw::OtherId)];
        let start = [
            spoil(HEADER_MARK, Flaw::NoHeader),
            spoil(sum(&place), Flaw::HeaderSum),
        ];
        bytes.extend([SYNC; 5]);
        bytes.extend(gcr::encode(&[&start[..], &place, &[0x0F; 2]].concat()));
        bytes.extend([GAP; 9]);
        bytes.extend([SYNC; 5]);
        let mark = spoil(DATA_MARK, Flaw::NoData);
        let end = [spoil(sum(data), Flaw::DataSum), 0, 0];
        bytes.extend(gcr::encode(&[&[mark], data, &end].concat()));
        let share = length(track) * usize::from(sector + 1) / usize::from(count);
        bytes.resize(share, GAP);
    }
    bytes
}

/// What can be read of one sector.
pub struct Sector {
    pub data: Data,
    /// That in its header, if it has one.
    pub id: Option<Id>,
    pub flaw: Option<Flaw>,
}

/// The sectors of `track`, in order, as far as its `bytes` hold them.
pub fn read(track: u8, bytes: &[u8]) -> Vec<Sector> {
    // A sector may run over the place at which the bytes begin.
    let ring = Vec::from_iter(
        bytes
            .iter()
            .copied()
            .cycle()
            .take(bytes.len() + 2 + CODED_DATA),
    );
    let follows_sync = |&at: &usize| ring[at] != SYNC && ring[at - 2..at] == [SYNC; 2];
    let starts = Vec::from_iter((2..bytes.len() + 2).filter(follows_sync));
    let plain = |at: usize, coded| Vec::from_iter(gcr::decode(&ring[at..at + coded]));
    let sector = |number: u8| {
        let mut headers = starts.iter().map(|&at| plain(at, CODED_HEADER)).enumerate();
        let is_its = |header: &[u8]| header[0] == HEADER_MARK && header[2..4] == [number, track];
        let Some((nth, header)) = headers.find(|(_, header)| is_its(header)) else {
            let flaw = if starts.is_empty() {
                Flaw::NoSync
            } else {
                Flaw::NoHeader
            };
            return Sector {
                data: [0; _],
                id: None,
                flaw: Some(flaw),
            };
        };
        let body = plain(starts[(nth + 1) % starts.len()], CODED_DATA);
        let flaws = [
            (sum(&header[1..6]) != 0, Flaw::HeaderSum),
            (body[0] != DATA_MARK, Flaw::NoData),
            (sum(&body[1..Block::SIZE + 2]) != 0, Flaw::DataSum),
        ];
        Sector {
            data: std::array::from_fn(|nth| body[nth + 1]),
            id: Some([header[5], header[4]]),
            flaw: flaws
                .into_iter()
                .find_map(|(has, flaw)| has.then_some(flaw)),
        }
    };
    (0..Block::count_on(track)).map(sector).collect()
}
