//! The sound generator (ports 04, 05, 06 and 5B), which is also the machine's timer.
//!
//! A 12-bit counter reloads from the pitch P every 4096 - P T-states, and each reload steps a
//! 4-bit counter whose top bit is the tone. P = FFF stops it. With the tone switched off, the
//! amplitude is a plain 4-bit converter. The analogue filters after it are left out.

use crate::time::Time;
use serde::{Deserialize, Serialize};

const STOPPED: u16 = 0xFFF;
const STEPS: u8 = 16;
const TONE_BIT: u8 = 8;
const FULL_AMPLITUDE: u8 = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sound {
    pitch: u16,
    tone_on: bool,
    interrupt_on: bool,
    amplitude: u8,
    /// The 4-bit counter.
    step: u8,
    next_reload: Time,
}

impl Default for Sound {
    fn default() -> Self {
        let next_reload = Time::from_t_states(4096);
        Self {
            pitch: 0,
            tone_on: false,
            interrupt_on: false,
            amplitude: 0,
            step: 0,
            next_reload,
        }
    }
}

impl Sound {
    fn period(&self) -> Time {
        match self.pitch {
            STOPPED.. => Time::NEVER,
            pitch => Time::from_t_states(4096 - u64::from(pitch)),
        }
    }

    /// Counts the reloads up to and including `now`. The setters below expect that done.
    pub fn advance(&mut self, now: Time) {
        if now < self.next_reload {
            return;
        }
        if self.pitch >= STOPPED {
            self.step = self.step.wrapping_add(1) % STEPS;
            self.next_reload = Time::NEVER;
            return;
        }
        let reloads = (now - self.next_reload).0 / self.period().0 + 1;
        self.step = self.step.wrapping_add(reloads as u8) % STEPS;
        self.next_reload += self.period() * reloads;
    }

    fn set_pitch(&mut self, now: Time, pitch: u16) {
        self.pitch = pitch;
        if self.next_reload == Time::NEVER {
            self.next_reload = now + self.period();
        }
    }

    /// Port 04.
    pub fn set_pitch_low(&mut self, now: Time, value: u8) {
        self.set_pitch(now, self.pitch & 0xF00 | u16::from(value));
    }

    /// Port 05.
    pub fn set_control(&mut self, now: Time, value: u8) {
        self.set_pitch(now, u16::from(value & 0x0F) << 8 | self.pitch & 0xFF);
        self.tone_on = value & 0x10 != 0;
        self.interrupt_on = value & 0x20 != 0;
    }

    /// Port 06.
    pub fn set_amplitude(&mut self, value: u8) {
        self.amplitude = value >> 2 & FULL_AMPLITUDE;
    }

    /// A read of port 5B.
    pub fn restart(&mut self, now: Time) {
        self.step = 0;
        self.next_reload = now + self.period();
    }

    /// The level that goes to the interrupt flip-flop, which is set when it falls.
    pub fn interrupt_level(&self) -> bool {
        self.interrupt_on && self.step & TONE_BIT != 0
    }

    pub fn next_interrupt(&self) -> Time {
        if self.interrupt_on {
            self.next_multiple_of(STEPS)
        } else {
            Time::NEVER
        }
    }

    /// When the 4-bit counter next reaches a multiple of `steps`.
    fn next_multiple_of(&self, steps: u8) -> Time {
        self.next_reload + self.period() * u64::from(steps - 1 - self.step % steps)
    }

    fn output(&self) -> u8 {
        if self.tone_on && self.step & TONE_BIT == 0 {
            0
        } else {
            self.amplitude
        }
    }
}

/// Turns the output into samples, each the mean level over its span of time.
#[derive(Clone)]
pub(crate) struct Sampler {
    rate: u32,
    at: Time,
    /// How much of the next sample is done, and the level summed over that; a whole sample
    /// lasts [`Time::SECOND`] of these units.
    filled: u64,
    sum: u64,
    pub samples: Vec<i16>,
}

impl Sampler {
    pub fn new(now: Time, rate: u32) -> Self {
        Self {
            rate,
            at: now,
            filled: 0,
            sum: 0,
            samples: Vec::new(),
        }
    }

    /// Listens up to `now` to a generator that has not been advanced since the last call.
    pub fn advance(&mut self, now: Time, mut sound: Sound) {
        while self.at < now {
            sound.advance(self.at);
            let until = sound
                .next_multiple_of(TONE_BIT)
                .min(now)
                .min(self.at + Time::SECOND);
            self.hold(sound.output().into(), until - self.at);
            self.at = until;
        }
    }

    fn hold(&mut self, level: u64, span: Time) {
        let whole = Time::SECOND.0;
        let mut left = span.0 * u64::from(self.rate);
        while left > 0 {
            let part = left.min(whole - self.filled);
            self.sum += level * part;
            self.filled += part;
            left -= part;
            if self.filled == whole {
                let sample = self.sum * i16::MAX as u64 / (whole * u64::from(FULL_AMPLITUDE));
                self.samples.push(sample as i16);
                (self.filled, self.sum) = (0, 0);
            }
        }
    }
}
