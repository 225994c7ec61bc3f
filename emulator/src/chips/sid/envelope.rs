//! Attack, decay, sustain and release.

use serde::{Deserialize, Serialize};

const GATE: u8 = 0x01;
/// The cycles from one step to the next, at each rate.
const PERIODS: [u64; 16] = [
    9, 32, 63, 95, 149, 220, 267, 313, 392, 977, 1954, 3126, 3907, 11720, 19532, 31251,
];
/// The count of cycles is only compared for equality. One that is past a new period goes all the way round.
const ROUND: u64 = 0x7FFF;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Stage {
    Attack,
    Decay,
    #[default]
    Release,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Envelope {
    attack_decay: u8,
    sustain_release: u8,
    stage: Stage,
    level: u8,
    cycles: u16,
    /// The periods that have passed since the last step down.
    periods: u8,
}

impl Envelope {
    pub fn level(&self) -> u8 {
        self.level
    }

    pub fn write(&mut self, register: u8, value: u8) {
        match register {
            4 if value & GATE == 0 => self.stage = Stage::Release,
            4 if self.stage == Stage::Release => self.stage = Stage::Attack,
            5 => self.attack_decay = value,
            6 => self.sustain_release = value,
            _ => {}
        }
    }

    pub fn pass(&mut self, mut cycles: u64) {
        loop {
            let (period, count) = (self.period(), u64::from(self.cycles) % ROUND);
            let wait = (period + ROUND - 1 - count) % ROUND + 1;
            if cycles < wait {
                return self.cycles = ((count + cycles) % ROUND) as u16;
            }
            cycles -= wait;
            self.cycles = 0;
            if self.is_at_rest() {
                cycles %= period;
            } else {
                self.step();
            }
        }
    }

    fn period(&self) -> u64 {
        PERIODS[usize::from(match self.stage {
            Stage::Attack => self.attack_decay >> 4,
            Stage::Decay => self.attack_decay & 0x0F,
            Stage::Release => self.sustain_release & 0x0F,
        })]
    }

    fn is_at_rest(&self) -> bool {
        match self.stage {
            Stage::Attack => false,
            Stage::Decay => [0, 0x11 * (self.sustain_release >> 4)].contains(&self.level),
            Stage::Release => self.level == 0,
        }
    }

    fn step(&mut self) {
        if self.stage == Stage::Attack {
            (self.level, self.periods) = (self.level.wrapping_add(1), 0);
            if self.level == u8::MAX {
                self.stage = Stage::Decay;
            }
            return;
        }
        // The way down bends like an exponential curve.
        let slowness = match self.level {
            0x5E.. => 1,
            0x37.. => 2,
            0x1B.. => 4,
            0x0F.. => 8,
            0x07.. => 16,
            _ => 30,
        };
        self.periods = self.periods.saturating_add(1);
        if self.periods >= slowness {
            (self.level, self.periods) = (self.level - 1, 0);
        }
    }
}
