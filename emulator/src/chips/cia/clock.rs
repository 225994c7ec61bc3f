//! The time of day, which counts the periods of the mains.

use serde::{Deserialize, Serialize};

const TENTHS: usize = 0;
const HOURS: usize = 3;
const PM: u8 = 0x80;
/// The bits that tenths, seconds, minutes and hours have.
const BITS: [u8; 4] = [0x0F, 0x7F, 0x7F, 0x9F];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TimeOfDay {
    time: [u8; 4],
    alarm: [u8; 4],
    /// What is read from when the hours are until the tenths are.
    frozen: Option<[u8; 4]>,
    is_running: bool,
    periods: u8,
}

impl Default for TimeOfDay {
    fn default() -> Self {
        Self {
            time: [0, 0, 0, 1],
            alarm: [0; 4],
            frozen: None,
            is_running: false,
            periods: 0,
        }
    }
}

impl TimeOfDay {
    pub fn read(&mut self, part: usize) -> u8 {
        let shown = self.frozen.unwrap_or(self.time);
        match part {
            TENTHS => self.frozen = None,
            HOURS => self.frozen = Some(shown),
            _ => {}
        }
        shown[part]
    }

    /// Sets a part of the time or of the alarm, and tells whether that makes the two meet.
    pub fn write(&mut self, part: usize, value: u8, is_alarm: bool) -> bool {
        let (value, were_equal) = (value & BITS[part], self.time == self.alarm);
        match part {
            _ if is_alarm => self.alarm[part] = value,
            HOURS => {
                self.is_running = false;
                self.time[HOURS] = if value & !PM == 0x12 {
                    value ^ PM
                } else {
                    value
                };
            }
            TENTHS if !self.is_running => {
                (self.time[TENTHS], self.is_running, self.periods) = (value, true, 0)
            }
            _ => self.time[part] = value,
        }
        self.time == self.alarm && !were_equal
    }

    /// Counts a period, and tells whether the alarm's time has come.
    pub fn mains(&mut self, is_50_hz: bool) -> bool {
        if !self.is_running {
            return false;
        }
        let last = if is_50_hz { 4 } else { 5 };
        if self.periods != last {
            self.periods = self.periods.wrapping_add(1) % 6;
            return false;
        }
        self.periods = 0;
        self.count_tenth();
        self.time == self.alarm
    }

    /// A digit that is out of range counts on in binary, and wraps without a carry.
    fn count_tenth(&mut self) {
        // The part that each digit is in, where, and the value after which it carries.
        const DIGITS: [(usize, u8, u8); 5] =
            [(0, 0, 9), (1, 0, 9), (1, 4, 5), (2, 0, 9), (2, 4, 5)];
        for (part, shift, last) in DIGITS {
            let bits = 0x0F << shift & BITS[part];
            let digit = (self.time[part] & bits) >> shift;
            let next = if digit == last { 0 } else { digit + 1 };
            self.time[part] = self.time[part] & !bits | next << shift & bits;
            if digit != last {
                return;
            }
        }
        let (pm, hour) = (self.time[HOURS] & PM, self.time[HOURS] & !PM);
        self.time[HOURS] = match hour {
            0x09 => pm | 0x10,
            0x11 => pm ^ PM | 0x12,
            0x12 => pm | 0x01,
            _ => pm | hour & 0x10 | (hour + 1) & 0x0F,
        };
    }
}
