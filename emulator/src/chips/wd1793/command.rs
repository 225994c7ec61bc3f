//! The course of each command, from one event to the next.

use super::track::{CRC_LENGTH, Sector, TO_DATA, TO_LABEL_END, Track, WRITE_CRC};
use super::{
    BYTE, Cable, DELETED, HEAD_LOADED, LOST_DATA, Microseconds, NOT_FOUND, PROTECTED, REVOLUTION,
    Wd1793,
};
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const STEP_TIMES: [Microseconds; 4] = [6000, 12_000, 20_000, 30_000];
const SETTLING: Microseconds = 30_000;
/// A search is given up at this index pulse.
const LAST_INDEX: u64 = 5;

// The flags of the commands that move the head.
const UPDATE_TRACK: u8 = 0x10;
const LOAD_HEAD: u8 = 0x08;
const VERIFY: u8 = 0x04;
// The flags of the transfers.
const MULTIPLE: u8 = 0x10;
const SIDE_ONE: u8 = 0x08;
const SETTLE: u8 = 0x04;
const COMPARE_SIDE: u8 = 0x02;
const MARK_DELETED: u8 = 0x01;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Command(pub u8);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Restore,
    Seek,
    Step,
    StepIn,
    StepOut,
    ReadSector,
    WriteSector,
    ReadAddress,
    ForceInterrupt,
    ReadTrack,
    WriteTrack,
}

impl Command {
    fn kind(self) -> Kind {
        match self.0 >> 4 {
            0 => Kind::Restore,
            1 => Kind::Seek,
            2 | 3 => Kind::Step,
            4 | 5 => Kind::StepIn,
            6 | 7 => Kind::StepOut,
            8 | 9 => Kind::ReadSector,
            0xA | 0xB => Kind::WriteSector,
            0xC => Kind::ReadAddress,
            0xD => Kind::ForceInterrupt,
            0xE => Kind::ReadTrack,
            _ => Kind::WriteTrack,
        }
    }

    fn has(self, flag: u8) -> bool {
        self.0 & flag != 0
    }

    pub fn moves_head(self) -> bool {
        self.0 < 0x80
    }

    /// If it is Force Interrupt, whether it raises INTRQ at once.
    pub fn interrupts(self) -> Option<bool> {
        (self.kind() == Kind::ForceInterrupt).then_some(self.has(0x08))
    }
}

/// What a running command does next.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Phase {
    Begin,
    /// Compares the track register with its goal, and steps towards that.
    Seek,
    /// The head has made its last step.
    Arrive,
    /// Starts to look for a label, or for the index hole.
    Search,
    /// Hands over the first of these bytes.
    Read(VecDeque<u8>),
    /// Asks for the first byte of the track's `nth` sector.
    Request {
        nth: usize,
        length: usize,
    },
    /// Takes one more byte of that sector.
    Write {
        nth: usize,
        length: usize,
        taken: Vec<u8>,
    },
    /// Takes one more byte of a track.
    Format(Vec<u8>),
    /// Ends the command, with these bits of the status.
    End(u8),
}

/// The next event of a command, or none if it has ended.
type Next = Option<(Microseconds, Phase)>;

fn after(at: Microseconds, bytes: usize) -> Microseconds {
    at + bytes as u64 * BYTE
}

impl Wd1793 {
    pub(super) fn proceed(&mut self, at: Microseconds, phase: Phase, cable: &mut Cable) -> Next {
        match phase {
            Phase::Begin if self.command.moves_head() => self.begin_move(at, cable),
            Phase::Begin => self.begin_transfer(at, cable),
            Phase::Seek => self.seek(at, cable),
            Phase::Arrive if self.command.has(VERIFY) => Some((at + SETTLING, Phase::Search)),
            Phase::Arrive => None,
            Phase::Search => self.search(at, cable),
            Phase::Read(bytes) => self.hand_over(at, bytes),
            Phase::Request { nth, length } => {
                self.wants_data = true;
                let taken = Vec::new();
                let write = Phase::Write { nth, length, taken };
                Some((after(at, TO_DATA - TO_LABEL_END), write))
            }
            Phase::Write { taken, .. } | Phase::Format(taken)
                if taken.is_empty() && self.wants_data =>
            {
                self.wants_data = false;
                self.end(LOST_DATA)
            }
            Phase::Write {
                nth,
                length,
                mut taken,
            } => {
                taken.push(self.take(taken.len() + 1 < length));
                if taken.len() < length {
                    return Some((after(at, 1), Phase::Write { nth, length, taken }));
                }
                if let Some(sector) = cable.track_mut().and_then(|it| it.sectors.get_mut(nth)) {
                    (sector.data, sector.is_deleted) = (taken, self.command.has(MARK_DELETED));
                }
                self.after_field(at)
            }
            Phase::Format(taken) => self.format(at, taken, cable),
            Phase::End(bits) => self.end(bits),
        }
    }

    fn end(&mut self, bits: u8) -> Next {
        self.outcome |= bits;
        None
    }

    fn begin_move(&mut self, at: Microseconds, cable: &mut Cable) -> Next {
        if self.command.has(LOAD_HEAD | VERIFY) {
            self.outcome = HEAD_LOADED;
        }
        match self.command.kind() {
            Kind::Restore => {
                (self.track, self.data) = (u8::MAX, 0);
                return self.seek(at, cable);
            }
            Kind::Seek => return self.seek(at, cable),
            Kind::StepIn => self.direction = 1,
            Kind::StepOut => self.direction = -1,
            _ => {}
        }
        self.step(at, self.command.has(UPDATE_TRACK), Phase::Arrive, cable)
    }

    fn seek(&mut self, at: Microseconds, cable: &mut Cable) -> Next {
        if self.track != self.data {
            self.direction = if self.track < self.data { 1 } else { -1 };
            return self.step(at, true, Phase::Seek, cable);
        }
        match self.command.kind() == Kind::Restore && !cable.is_at_track_zero() {
            true => self.end(NOT_FOUND),
            false => Some((at, Phase::Arrive)),
        }
    }

    fn step(&mut self, at: Microseconds, counts: bool, then: Phase, cable: &mut Cable) -> Next {
        if self.direction < 0 && cable.is_at_track_zero() {
            self.track = 0;
            return Some((at, Phase::Arrive));
        }
        if counts {
            self.track = self.track.wrapping_add_signed(self.direction);
        }
        cable.step(self.direction);
        Some((at + STEP_TIMES[usize::from(self.command.0 & 3)], then))
    }

    fn begin_transfer(&mut self, at: Microseconds, cable: &Cable) -> Next {
        let writes = matches!(self.command.kind(), Kind::WriteSector | Kind::WriteTrack);
        if !cable.is_ready() {
            return None;
        }
        if writes && cable.is_protected() {
            return self.end(PROTECTED);
        }
        let delay = u64::from(self.command.has(SETTLE)) * SETTLING;
        Some((at + delay, Phase::Search))
    }

    fn search(&mut self, at: Microseconds, cable: &Cable) -> Next {
        let unreadable = Track::default();
        let track = cable.track().unwrap_or(&unreadable);
        let index = |count: u64| (at / REVOLUTION + count) * REVOLUTION;
        match self.command.kind() {
            Kind::ReadTrack => return Some((index(1), Phase::Read(track.bytes().into()))),
            Kind::WriteTrack => {
                self.wants_data = true;
                // The first byte is given three bytes' time, however near the index hole is.
                let start = after(at, 3).next_multiple_of(REVOLUTION);
                return Some((start, Phase::Format(Vec::new())));
            }
            _ => {}
        }
        let passes = |sector: &Sector| {
            let place = after(0, sector.place.into()) % REVOLUTION;
            at + (place + REVOLUTION - at % REVOLUTION) % REVOLUTION
        };
        let sectors = track.sectors.iter().enumerate();
        let sought = sectors.filter(|(_, sector)| self.is_sought(sector));
        let Some((nth, sector)) = sought.min_by_key(|(_, sector)| passes(sector)) else {
            return Some((index(LAST_INDEX), Phase::End(NOT_FOUND)));
        };
        let (distance, phase) = match self.command.kind() {
            Kind::ReadSector => {
                self.outcome |= if sector.is_deleted { DELETED } else { 0 };
                (TO_DATA + 1, Phase::Read(sector.data.clone().into()))
            }
            Kind::WriteSector => {
                let length = sector.label.length();
                (TO_LABEL_END, Phase::Request { nth, length })
            }
            Kind::ReadAddress => {
                self.sector = sector.label.track;
                (2, Phase::Read(sector.label.field().into()))
            }
            _ => (TO_LABEL_END, Phase::End(0)),
        };
        Some((after(passes(sector), distance), phase))
    }

    fn is_sought(&self, Sector { label, .. }: &Sector) -> bool {
        let command = self.command;
        let is_on_side =
            !command.has(COMPARE_SIDE) || (label.side & 1 != 0) == command.has(SIDE_ONE);
        match command.kind() {
            Kind::ReadAddress => true,
            _ if command.moves_head() => label.track == self.track,
            _ => (label.track, label.sector) == (self.track, self.sector) && is_on_side,
        }
    }

    fn hand_over(&mut self, at: Microseconds, mut bytes: VecDeque<u8>) -> Next {
        if self.wants_data {
            self.outcome |= LOST_DATA;
        }
        (self.data, self.wants_data) = (bytes.pop_front()?, true);
        match bytes.is_empty() {
            true => self.after_field(at),
            false => Some((after(at, 1), Phase::Read(bytes))),
        }
    }

    /// The byte to write, which is 0 if it came too late.
    fn take(&mut self, wants_more: bool) -> u8 {
        if !std::mem::replace(&mut self.wants_data, wants_more) {
            return self.data;
        }
        self.outcome |= LOST_DATA;
        0
    }

    fn after_field(&mut self, at: Microseconds) -> Next {
        let is_sector = matches!(self.command.kind(), Kind::ReadSector | Kind::WriteSector);
        if is_sector && self.command.has(MULTIPLE) {
            self.sector = self.sector.checked_add(1)?;
            return Some((after(at, CRC_LENGTH), Phase::Search));
        }
        Some((after(at, CRC_LENGTH), Phase::End(0)))
    }

    fn format(&mut self, at: Microseconds, mut taken: Vec<u8>, cable: &mut Cable) -> Next {
        let byte = self.take(true);
        taken.push(byte);
        let next = after(at, if byte == WRITE_CRC { CRC_LENGTH } else { 1 });
        if next / REVOLUTION == at / REVOLUTION {
            return Some((next, Phase::Format(taken)));
        }
        let readable = if cable.is_double_density {
            &taken[..]
        } else {
            &[]
        };
        if let Some(track) = cable.track_mut() {
            *track = Track::formatted(readable);
        }
        self.wants_data = false;
        Some((next, Phase::End(0)))
    }
}
