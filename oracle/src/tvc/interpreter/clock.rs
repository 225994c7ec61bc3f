//! What the TVC's time is spent on.

use super::Basic;
use super::halt::{Run, Unsupported, require};
pub(super) use crate::clock::Cycles;

pub(super) type Clock = crate::clock::Clock<{ cost::SECOND }>;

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

impl Basic {
    /// For the few places where the work of a single statement has no other bound.
    pub(super) fn check_time(&self) -> Run {
        require(!self.clock.is_overdue(), Unsupported::EndlessStatement)
    }

    pub(super) fn begin_tone(&mut self, frames: u8, waits: bool) {
        if waits {
            self.clock.now = self.clock.now.max(self.tone_ends);
        }
        self.tone_ends = self.clock.now + Cycles::from(frames.saturating_sub(1)) * cost::FRAME;
    }
}
