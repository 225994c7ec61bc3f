//! Bounds the work of a run by a low estimate of the time that the machine would take.

use std::time::Duration;

use super::halt::{Run, Unsupported, require};

/// How far [`Basic::run`](super::Basic::run) may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// About as far as the machine gets in this time, and never less far.
    Time(Duration),
    /// Until this many statements have begun.
    Statements(u64),
}

/// A minute.
impl Default for Limit {
    fn default() -> Self {
        Self::Time(Duration::from_secs(60))
    }
}

/// Periods of the processor's clock.
pub(super) type Cycles = u64;

/// What things cost on the machine, at the least.
pub(super) mod cost {
    use super::Cycles;

    pub const SECOND: Cycles = 3_125_000;
    pub const FRAME: Cycles = 62_800;
    pub const STATEMENT: Cycles = 200;
    pub const ITEM: Cycles = 100;
    pub const LITERAL: Cycles = 800;
    /// Passing a symbol, a line or a frame in a search.
    pub const LINK: Cycles = 40;
    /// Scanning or copying a byte.
    pub const BYTE: Cycles = 16;
    pub const OPERATION: Cycles = 800;
    /// SIN, LOG and their like.
    pub const SERIES: Cycles = 2_000;
    pub const CHARACTER: Cycles = 400;
}

/// A statement that is estimated to take longer is given up.
const LONGEST_STATEMENT: Cycles = 300 * cost::SECOND;

#[derive(Clone, Debug, Default)]
pub(super) struct Clock {
    now: Cycles,
    deadline: Cycles,
    statements_left: u64,
    statement_began: Cycles,
    tone_ends: Cycles,
}

impl Clock {
    pub fn set_limit(&mut self, limit: Limit) {
        (self.deadline, self.statements_left) = match limit {
            Limit::Statements(count) => (Cycles::MAX, count),
            Limit::Time(time) => {
                let cycles = (time.as_secs_f64() * cost::SECOND as f64) as Cycles;
                (self.now.saturating_add(cycles), u64::MAX)
            }
        };
    }

    pub fn is_up(&self) -> bool {
        self.now >= self.deadline || self.statements_left == 0
    }

    pub fn spend(&mut self, cycles: Cycles) {
        self.now += cycles;
    }

    pub fn begin_statement(&mut self) {
        self.statements_left -= 1;
        self.statement_began = self.now;
        self.spend(cost::STATEMENT);
    }

    /// For the few places where the work of a single statement has no other bound.
    pub fn check_statement(&self) -> Run {
        let taken = self.now - self.statement_began;
        require(taken < LONGEST_STATEMENT, Unsupported::EndlessStatement)
    }

    pub fn begin_tone(&mut self, frames: u8, waits: bool) {
        if waits {
            self.now = self.now.max(self.tone_ends);
        }
        self.tone_ends = self.now + Cycles::from(frames.saturating_sub(1)) * cost::FRAME;
    }
}
