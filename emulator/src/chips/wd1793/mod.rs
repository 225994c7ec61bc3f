//! The Western Digital WD1793 floppy controller at 1 MHz, with its drives and disks.
//!
//! All eleven commands are there. A byte passes in 32 µs and a revolution in 200 ms; a step takes 6,
//! 12, 20 or 30 ms, and the head settles in 30. A byte that is not moved in time is lost. The chip is
//! not stepped: it catches up whenever it is used.
//!
//! Left out: single density, in which nothing is found; CRC errors; the time to load the head; the
//! Restore that follows a reset; and the conditions of Force Interrupt other than "at once".

mod command;
mod drive;
#[cfg(test)]
mod tests;
mod track;

pub(crate) use drive::{CYLINDERS, Cable, Disk, Drive};
pub(crate) use track::{Label, Track};

use command::{Command, Phase};
use serde::{Deserialize, Serialize};

/// A moment or a span.
pub(crate) type Microseconds = u64;

const BYTE: Microseconds = 32;
const REVOLUTION: Microseconds = track::LENGTH as u64 * BYTE;
const INDEX_PULSE: Microseconds = 4000;

const NOT_READY: u8 = 0x80;
const PROTECTED: u8 = 0x40;
/// After a command that moves the head, this is the seek error.
const NOT_FOUND: u8 = 0x10;
const BUSY: u8 = 0x01;
// The status after a command that moves the head.
const HEAD_LOADED: u8 = 0x20;
const TRACK_ZERO: u8 = 0x04;
const INDEX: u8 = 0x02;
// The status after a transfer.
const DELETED: u8 = 0x20;
const LOST_DATA: u8 = 0x04;
const DATA_REQUEST: u8 = 0x02;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Wd1793 {
    command: Command,
    track: u8,
    sector: u8,
    data: u8,
    /// The bits of the status that a command sets, and that no line gives.
    outcome: u8,
    /// Of the last step: 1 is inwards.
    direction: i8,
    /// What happens next, and when, while a command runs.
    next: Option<(Microseconds, Phase)>,
    /// The DRQ line.
    pub wants_data: bool,
    /// The INTRQ line.
    pub has_ended: bool,
}

impl Wd1793 {
    /// Lets all happen that is due by `now`. It must be called before the cable is switched.
    pub fn catch_up(&mut self, now: Microseconds, cable: &mut Cable) {
        while let Some((at, phase)) = self.next.take_if(|(at, _)| *at <= now) {
            self.next = self.proceed(at, phase, cable);
            self.has_ended |= self.next.is_none();
        }
    }

    /// Reads the status, track, sector or data register, by the low two bits of `address`.
    pub fn read(&mut self, now: Microseconds, cable: &mut Cable, address: u8) -> u8 {
        self.catch_up(now, cable);
        match address & 3 {
            0 => {
                self.has_ended = false;
                self.status(now, cable)
            }
            1 => self.track,
            2 => self.sector,
            _ => {
                self.wants_data = false;
                self.data
            }
        }
    }

    /// Writes the command, track, sector or data register.
    pub fn write(&mut self, now: Microseconds, cable: &mut Cable, address: u8, value: u8) {
        self.catch_up(now, cable);
        match address & 3 {
            0 => self.obey(now, Command(value)),
            1 => self.track = value,
            2 => self.sector = value,
            _ => (self.data, self.wants_data) = (value, false),
        }
    }

    fn obey(&mut self, now: Microseconds, command: Command) {
        if let Some(at_once) = command.interrupts() {
            // A command that is cut short keeps its status.
            if self.next.take().is_none() {
                (self.command, self.outcome) = Default::default();
            }
            (self.wants_data, self.has_ended) = (false, at_once);
        } else if self.next.is_none() {
            (self.command, self.outcome) = (command, 0);
            (self.wants_data, self.has_ended) = (false, false);
            self.next = Some((now + BYTE, Phase::Begin));
        }
    }

    fn status(&self, now: Microseconds, cable: &Cable) -> u8 {
        let bit = |is_set: bool, bit: u8| if is_set { bit } else { 0 };
        let lines = match self.command.moves_head() {
            true => {
                bit(cable.is_protected(), PROTECTED)
                    | bit(cable.is_at_track_zero(), TRACK_ZERO)
                    | bit(cable.is_ready() && now % REVOLUTION < INDEX_PULSE, INDEX)
            }
            false => bit(self.wants_data, DATA_REQUEST),
        };
        self.outcome | lines | bit(!cable.is_ready(), NOT_READY) | bit(self.next.is_some(), BUSY)
    }
}
