//! A 16-bit timer, with the delays between a write and its effect.

use serde::{Deserialize, Serialize};

const STARTED: u8 = 0x01;
const HAS_OUTPUT: u8 = 0x02;
const TOGGLES: u8 = 0x04;
const ONE_SHOT: u8 = 0x08;
const LOAD: u8 = 0x10;

/// The stages of a load, which moves down by one in each cycle.
const LOAD_IN_TWO: u8 = 4;
const LOAD_IN_ONE: u8 = 2;
const LOADING: u8 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timer {
    counter: u16,
    latch: u16,
    control: u8,
    counts_cycles: bool,
    /// The two stages between the start bit and the counter.
    is_fed: bool,
    is_counting: bool,
    has_pulse: bool,
    loads: u8,
    was_one_shot: bool,
    has_run_out: bool,
    toggle: bool,
}

impl Default for Timer {
    fn default() -> Self {
        Self {
            counter: u16::MAX,
            latch: u16::MAX,
            control: 0,
            counts_cycles: true,
            is_fed: false,
            is_counting: false,
            has_pulse: false,
            loads: 0,
            was_one_shot: false,
            has_run_out: false,
            toggle: false,
        }
    }
}

impl Timer {
    pub fn counter(&self) -> u16 {
        self.counter
    }

    pub fn control(&self) -> u8 {
        self.control
    }

    /// The level on its pin of port B, if it has taken that over.
    pub fn output(&self) -> Option<bool> {
        let level = if self.has(TOGGLES) {
            self.toggle
        } else {
            self.has_run_out
        };
        self.has(HAS_OUTPUT).then_some(level)
    }

    pub fn set_control(&mut self, control: u8, counts_cycles: bool) {
        self.toggle |= control & !self.control & STARTED != 0;
        if control & LOAD != 0 {
            self.loads |= LOAD_IN_TWO;
        }
        (self.control, self.counts_cycles) = (control & !LOAD, counts_cycles);
    }

    /// Writes the low `half` of the latch, which is 0, or the high one.
    pub fn set_latch(&mut self, half: usize, value: u8) {
        let mut bytes = self.latch.to_le_bytes();
        bytes[half] = value;
        self.latch = u16::from_le_bytes(bytes);
        if self.loads & LOADING != 0 {
            self.counter = self.latch;
        } else if half == 1 && !self.has(STARTED) {
            self.loads |= LOAD_IN_ONE;
        }
    }

    /// Gives it something other than a cycle to count.
    pub fn pulse(&mut self) {
        self.has_pulse = self.has(STARTED);
    }

    /// Runs one cycle, and tells whether it ran out.
    pub fn tick(&mut self) -> bool {
        self.counter = self.counter.saturating_sub(self.is_counting.into());
        let has_pulse = std::mem::take(&mut self.has_pulse) && self.has(STARTED);
        self.is_counting = self.is_fed || has_pulse;
        self.is_fed = self.runs();
        self.loads >>= 1;
        self.has_run_out = self.counter == 0 && self.is_counting;
        if self.has_run_out {
            self.loads |= LOADING;
            self.toggle = !self.toggle;
            if self.has(ONE_SHOT) || self.was_one_shot {
                self.control &= !STARTED;
                self.is_fed = false;
            }
        }
        self.was_one_shot = self.has(ONE_SHOT);
        if self.loads & LOADING != 0 {
            (self.counter, self.is_counting) = (self.latch, false);
        }
        self.has_run_out
    }

    /// For how many cycles it will do nothing but count.
    pub fn quiet_cycles(&self) -> u64 {
        let is_settled =
            self.loads == 0 && !self.has_pulse && self.was_one_shot == self.has(ONE_SHOT);
        match (is_settled, [self.runs(), self.is_fed, self.is_counting]) {
            (true, [true, true, true]) => self.counter.saturating_sub(1).into(),
            (true, [false, false, false]) => u64::MAX,
            _ => 0,
        }
    }

    /// Runs some of those cycles at once.
    pub fn pass(&mut self, cycles: u64) {
        if self.is_counting {
            self.counter -= cycles as u16;
        }
    }

    fn runs(&self) -> bool {
        self.has(STARTED) && self.counts_cycles
    }

    fn has(&self, bit: u8) -> bool {
        self.control & bit != 0
    }
}
