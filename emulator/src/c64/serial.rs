//! The serial bus: three lines, which anybody may pull low.

use serde::{Deserialize, Serialize};

/// Which lines are pulled low.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lines {
    /// Attention, by which the computer calls all devices.
    pub atn: bool,
    /// The clock.
    pub clock: bool,
    /// The data.
    pub data: bool,
}

/// The bus. Each `now` is the count of the computer's cycles, and never less than the one before.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SerialBus {
    computer: Lines,
}

impl SerialBus {
    /// The computer pulls these lines from now on.
    pub(super) fn pull(&mut self, _now: u64, lines: Lines) {
        self.computer = lines;
    }

    /// What anybody pulls.
    pub(super) fn lines(&mut self, _now: u64) -> Lines {
        self.computer
    }

    /// A run of the computer has ended.
    pub(super) fn catch_up(&mut self, _now: u64) {}
}
