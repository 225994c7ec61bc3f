//! A voice's phase, and the four waves that are made from it.

use serde::{Deserialize, Serialize};

const SYNC: u8 = 0x02;
const RING: u8 = 0x04;
const TEST: u8 = 0x08;
const TRIANGLE: u8 = 0x10;
const SAW: u8 = 0x20;
const PULSE: u8 = 0x40;
const NOISE: u8 = 0x80;

const TOP: u32 = 1 << 23;
const PHASE_BITS: u32 = 2 * TOP - 1;
/// The noise moves on so many cycles after this bit of the phase has risen.
const NOISE_CLOCK: u64 = 1 << 19;
const NOISE_DELAY: u8 = 2;
const NOISE_BITS: u32 = TOP - 1;
const NOISE_TAPS: [u8; 8] = [20, 18, 14, 11, 9, 5, 2, 0];
/// Under the test bit, the noise has turned to all ones after so many cycles.
const NOISE_FADES: u64 = 35_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Oscillator {
    frequency: [u8; 2],
    width: [u8; 2],
    control: u8,
    phase: u32,
    /// The pulse is a cycle behind.
    last_phase: u32,
    noise: u32,
    noise_wait: u8,
    cycles_under_test: u64,
}

impl Default for Oscillator {
    fn default() -> Self {
        Self {
            frequency: [0; 2],
            width: [0; 2],
            control: 0,
            phase: 0x55_5555,
            last_phase: 0,
            noise: NOISE_BITS - 1,
            noise_wait: 0,
            cycles_under_test: 0,
        }
    }
}

impl Oscillator {
    pub fn write(&mut self, register: u8, value: u8) {
        match usize::from(register) {
            half @ 0..=1 => self.frequency[half] = value,
            half @ 2..=3 => self.width[half - 2] = value,
            4 => {
                match (self.has(TEST), value & TEST != 0) {
                    (false, true) => {
                        (self.phase, self.noise_wait, self.cycles_under_test) = (0, 0, 0)
                    }
                    // The test bit forces the top bit of the feedback.
                    (true, false) => self.shift_noise(1),
                    _ => {}
                }
                self.control = value;
            }
            _ => {}
        }
    }

    pub fn is_synchronised(&self) -> bool {
        self.has(SYNC)
    }

    pub fn restart(&mut self) {
        self.phase = 0;
    }

    /// Runs one cycle, and tells whether the top bit rose.
    pub fn tick(&mut self) -> bool {
        self.last_phase = self.phase;
        if self.noise_wait == 1 {
            self.shift_noise(self.noise >> 22);
        }
        self.noise_wait = self.noise_wait.saturating_sub(1);
        if self.advance(1) != 0 {
            self.noise_wait = NOISE_DELAY;
        }
        !self.last_phase & self.phase & TOP != 0
    }

    pub fn pass(&mut self, cycles: u64) {
        let early = cycles.saturating_sub(NOISE_DELAY.into());
        if early != 0 {
            let waiting = u64::from(std::mem::take(&mut self.noise_wait) != 0);
            for _ in 0..waiting + self.advance(early) {
                self.shift_noise(self.noise >> 22);
            }
        }
        for _ in early..cycles {
            self.tick();
        }
    }

    /// Moves the phase on, and tells how often the clock of the noise rose.
    fn advance(&mut self, cycles: u64) -> u64 {
        if self.has(TEST) {
            self.cycles_under_test = self.cycles_under_test.saturating_add(cycles);
            if self.cycles_under_test >= NOISE_FADES {
                self.noise = NOISE_BITS;
            }
            return 0;
        }
        let from = u64::from(self.phase);
        let to = from + cycles * u64::from(u16::from_le_bytes(self.frequency));
        self.phase = to as u32 & PHASE_BITS;
        let rises = |phase: u64| (phase + NOISE_CLOCK) / (2 * NOISE_CLOCK);
        rises(to) - rises(from)
    }

    fn shift_noise(&mut self, top: u32) {
        self.noise = (self.noise << 1 | (top ^ self.noise >> 17) & 1) & NOISE_BITS;
    }

    /// The top eight bits of its output.
    pub fn wave(&self, modulator: &Self) -> u8 {
        let ring = if self.has(RING) { !modulator.phase } else { 0 };
        let is_falling = (self.phase ^ ring) & TOP != 0;
        let width = u32::from(u16::from_le_bytes(self.width) & 0x0FFF);
        let is_high = self.has(TEST) || self.last_phase >> 12 >= width;
        let tap = |byte: u8, tap: &u8| byte << 1 | (self.noise >> tap & 1) as u8;
        let waves = [
            (
                TRIANGLE,
                (self.phase >> 15) as u8 ^ (0xFF * u8::from(is_falling)),
            ),
            (SAW, (self.phase >> 16) as u8),
            (PULSE, 0xFF * u8::from(is_high)),
            (NOISE, NOISE_TAPS.iter().fold(0, tap)),
        ];
        let selected = waves.iter().filter(|(bit, _)| self.has(*bit));
        selected
            .map(|wave| wave.1)
            .reduce(|a, b| a & b)
            .unwrap_or(0)
    }

    fn has(&self, bit: u8) -> bool {
        self.control & bit != 0
    }
}
