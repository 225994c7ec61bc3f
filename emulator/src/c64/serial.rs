//! The serial bus: three lines, which anybody may pull low.

use serde::{Deserialize, Serialize};

use super::drive::Drive;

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
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct SerialBus {
    computer: Lines,
    pub drive: Option<Box<Drive>>,
}

impl SerialBus {
    pub fn plug_in(&mut self, now: u64, mut drive: Drive) {
        drive.sense(now, self.computer);
        self.drive = Some(drive.into());
    }

    /// The computer pulls these lines from now on.
    pub fn pull(&mut self, now: u64, lines: Lines) {
        let has_changed = std::mem::replace(&mut self.computer, lines) != lines;
        if let Some(drive) = self.drive.as_mut().filter(|_| has_changed) {
            drive.sense(now, lines);
        }
    }

    /// What anybody pulls.
    pub fn lines(&mut self, now: u64) -> Lines {
        let Lines { atn, clock, data } = self.computer;
        let drive = self.drive.as_mut().map(|drive| drive.pulled(now, atn));
        let drive = drive.unwrap_or_default();
        Lines {
            atn,
            clock: clock || drive.clock,
            data: data || drive.data,
        }
    }

    /// The computer's reset line is on the bus too.
    pub fn reset(&mut self, now: u64) {
        self.drive.iter_mut().for_each(|drive| drive.reset(now));
    }
}
