//! The tape player, and the recorder of the one output bit.
//!
//! A signal is a list of pulses: the T-states from each edge to the next, the first being low.

use super::Time;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The machine cannot stop the tape. So whoever sits at it does, when it has not listened for so long.
const PATIENCE: u64 = Time::SECOND.0 / 10;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Player {
    pulses: Arc<[u32]>,
    /// How many pulses have ended, and how much of the next has been played.
    played: usize,
    into_pulse: u32,
    heard: Time,
}

impl Player {
    pub fn new(pulses: Arc<[u32]>) -> Self {
        Self {
            pulses,
            ..Self::default()
        }
    }

    /// The input. It is high once the tape is over, and with none.
    pub fn listen(&mut self, now: Time) -> bool {
        let passed = now.0.saturating_sub(self.heard.0).min(PATIENCE);
        (self.heard, self.into_pulse) = (now, self.into_pulse.saturating_add(passed as u32));
        while let Some(&pulse) = self.pulses.get(self.played) {
            let Some(rest) = self.into_pulse.checked_sub(pulse) else {
                return self.played % 2 == 1;
            };
            (self.played, self.into_pulse) = (self.played + 1, rest);
        }
        true
    }
}

#[derive(Clone)]
pub(super) struct Recorder {
    last_edge: Time,
    pulses: Vec<u32>,
}

impl Recorder {
    pub fn new(now: Time, is_high: bool) -> Self {
        Self {
            last_edge: now,
            pulses: Vec::from_iter(is_high.then_some(0)),
        }
    }

    pub fn flip(&mut self, now: Time) {
        let mut length = now.0 - self.last_edge.0;
        // A level that one pulse cannot hold goes on after an empty one.
        while length > u32::MAX.into() {
            self.pulses.extend([u32::MAX, 0]);
            length -= u64::from(u32::MAX);
        }
        self.pulses.push(length as u32);
        self.last_edge = now;
    }

    pub fn finish(mut self, now: Time) -> Vec<u32> {
        self.flip(now);
        self.pulses
    }
}
