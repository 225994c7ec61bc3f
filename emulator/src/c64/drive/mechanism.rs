//! The spindle, the stepper and the head, and the disk under it.

use serde::{Deserialize, Serialize};

use super::Disk;
use super::track::{self, SYNC};

/// Where the head meets its inner stop, on track 42.
const LAST_HALF_TRACK: u8 = 82;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mechanism {
    pub disk: Option<Disk>,
    /// Whether a disk on its way in or out is in front of the write-protect sensor.
    pub is_sliding: bool,
    /// Counted from 0 on track 1. Nothing is read or written between two tracks.
    half_track: u8,
    /// The byte of the track that is passing.
    position: usize,
    /// The byte that has passed.
    pub last: u8,
}

impl Default for Mechanism {
    /// The head rests on the directory's track.
    fn default() -> Self {
        Self {
            disk: None,
            is_sliding: false,
            half_track: 34,
            position: 0,
            last: 0,
        }
    }
}

impl Mechanism {
    fn track(&self) -> u8 {
        self.half_track / 2 + 1
    }

    fn is_on_track(&self) -> bool {
        self.half_track.is_multiple_of(2)
    }

    fn passing(&self) -> u8 {
        let disk = self.disk.as_ref().filter(|_| self.is_on_track());
        let byte = disk.and_then(|disk| disk.track(self.track()).get(self.position));
        byte.copied().unwrap_or(0)
    }

    pub fn is_at_sync(&self) -> bool {
        self.last == SYNC && self.passing() == SYNC
    }

    pub fn is_sensor_covered(&self) -> bool {
        self.is_sliding || self.disk.as_ref().is_some_and(|disk| disk.is_protected)
    }

    /// Lets one byte pass, or puts one that is `written` in its place. Tells whether the byte is
    /// ready, which it is not within a sync.
    pub fn turn(&mut self, written: Option<u8>) -> bool {
        let (track, is_on_track) = (self.track(), self.is_on_track());
        let (is_ready, length) = (
            written.is_some() || !self.is_at_sync(),
            track::length(track),
        );
        if let (Some(byte), Some(disk), true) = (written, &mut self.disk, is_on_track) {
            disk.write(track, self.position % length, byte);
        }
        self.last = self.passing();
        self.position = (self.position + 1) % length;
        is_ready
    }

    /// Powers one of the stepper's four coils, which draws the head to it from either neighbour.
    pub fn energise(&mut self, coil: u8) {
        let before = track::length(self.track());
        self.half_track = match coil.wrapping_sub(self.half_track) & 3 {
            1 => self.half_track.saturating_add(1).min(LAST_HALF_TRACK),
            3 => self.half_track.saturating_sub(1),
            _ => return,
        };
        self.position = self.position % before * track::length(self.track()) / before;
    }
}
