//! The sound generator (ports 04, 05, 06 and 5B), which is also the machine's timer.
//!
//! A 12-bit counter reloads from the pitch P every 4096 - P T-states, and each reload steps a
//! 4-bit counter whose top bit is the tone. P = FFF stops it. With the tone switched off, the
//! amplitude is a plain 4-bit converter. The analogue filters after it are left out.

use crate::tvc::time::Time;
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

    pub fn is_at(&self, now: Time) -> bool {
        now < self.next_reload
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

#[cfg(test)]
mod tests {
    use super::*;

    const fn t(t_states: u64) -> Time {
        Time::from_t_states(t_states)
    }

    /// Restarted at time 0, with the tone and the interrupt on.
    fn playing(pitch: u16) -> Sound {
        let mut sound = Sound::default();
        sound.set_pitch_low(Time::ZERO, pitch as u8);
        sound.set_control(Time::ZERO, 0x30 | (pitch >> 8) as u8);
        sound.set_amplitude(0xFF);
        sound.restart(Time::ZERO);
        sound
    }

    #[test]
    fn it_interrupts_after_each_whole_period() {
        let mut sound = playing(4096 - 100);
        assert_eq!(sound.next_interrupt(), t(1600));
        sound.advance(t(1599));
        assert!(sound.interrupt_level());
        sound.advance(t(1600 * 1000));
        assert_eq!(
            (sound.interrupt_level(), sound.next_interrupt()),
            (false, t(1600 * 1001))
        );
    }

    #[test]
    fn a_new_pitch_acts_at_the_next_reload() {
        let mut sound = playing(4096 - 100);
        sound.advance(t(150));
        sound.set_pitch_low(t(150), 0xF6);
        assert_eq!(sound.next_interrupt(), t(200 + 14 * 10));
    }

    #[test]
    fn the_highest_pitch_stops_it_until_another_is_set() {
        let mut sound = playing(STOPPED);
        sound.advance(t(5000));
        assert_eq!(sound.next_interrupt(), Time::NEVER);
        sound.set_pitch_low(t(5000), 0xFE);
        assert_eq!(sound.next_interrupt(), t(5000 + 16 * 2));
    }

    #[test]
    fn samples_have_the_pitch_and_the_mean_of_the_square_wave() {
        let mut sampler = Sampler::new(Time::ZERO, 44_100);
        sampler.advance(Time::SECOND, playing(4096 - 444));
        let samples = &sampler.samples;
        let rises = samples
            .windows(2)
            .filter(|pair| pair[0] < 0x4000 && pair[1] >= 0x4000);
        assert_eq!((samples.len(), rises.count()), (44_100, 440));
        let mean = samples.iter().map(|&sample| i64::from(sample)).sum::<i64>() / 44_100;
        assert!((16_350..16_400).contains(&mean), "{mean}");
    }

    #[test]
    fn with_the_tone_off_the_amplitude_is_the_output() {
        let (mut sound, mut sampler) = (Sound::default(), Sampler::new(Time::ZERO, 4));
        sound.set_amplitude(5 << 2);
        sampler.advance(Time::SECOND, sound);
        assert_eq!(sampler.samples, [i16::MAX / 3; 4]);
    }
}
