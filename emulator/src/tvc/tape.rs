//! The tape signal: out through a flip-flop (ports 50 to 57), in at port 59, motors at port 05.
//!
//! A signal is a list of pulses: the T-states from each edge to the next. Tape moves only while
//! a motor is on; both sockets lead to the same recorder, which starts and stops at once.

use crate::tvc::time::Time;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tape {
    /// How long a motor had run by the time `switched`: the clock of all positions below.
    wound: Time,
    switched: Time,
    running: bool,
    pulses: Option<Arc<[u32]>>,
    /// How many pulses have ended, and where the last of them did.
    played: usize,
    played_to: Time,
}

impl Tape {
    /// How long the motors have run.
    pub fn position(&self, now: Time) -> Time {
        if self.running {
            self.wound + (now - self.switched)
        } else {
            self.wound
        }
    }

    pub fn is_running(&self) -> bool {
        self.running
    }

    pub fn set_motors(&mut self, now: Time, port_05: u8) {
        (self.wound, self.switched) = (self.position(now), now);
        self.running = port_05 & 0xC0 != 0;
    }

    pub fn insert(&mut self, now: Time, pulses: Arc<[u32]>) {
        (self.pulses, self.played, self.played_to) = (Some(pulses), 0, self.position(now));
    }

    fn unplayed(&self) -> &[u32] {
        self.pulses
            .as_ref()
            .and_then(|pulses| pulses.get(self.played..))
            .unwrap_or_default()
    }

    /// How many more pulses have ended by `now`, and where the last of them did.
    fn passed(&self, now: Time) -> (usize, Time) {
        let position = self.position(now);
        let ends = self.unplayed().iter().scan(self.played_to, |end, &pulse| {
            *end += Time::from_t_states(pulse.into());
            Some(*end)
        });
        (1..)
            .zip(ends)
            .take_while(|&(_, end)| end <= position)
            .last()
            .unwrap_or((0, self.played_to))
    }

    pub fn pulses_left(&self, now: Time) -> usize {
        self.unplayed().len() - self.passed(now).0
    }

    /// The input: low during the first pulse, and with no tape.
    pub fn level(&mut self, now: Time) -> bool {
        let (passed, end) = self.passed(now);
        (self.played, self.played_to) = (self.played + passed, end);
        self.played % 2 == 1
    }
}

/// Writes down the flips of the output.
#[derive(Clone)]
pub(crate) struct TapeRecorder {
    last_edge: Time,
    pub pulses: Vec<u32>,
}

impl TapeRecorder {
    pub fn new(position: Time) -> Self {
        Self {
            last_edge: position,
            pulses: Vec::new(),
        }
    }

    pub fn flip(&mut self, position: Time) {
        let length = position.t_states() - self.last_edge.t_states();
        self.pulses.push(length.try_into().unwrap_or(u32::MAX));
        self.last_edge = position;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tape_moves_only_while_a_motor_is_on() {
        let (mut tape, t) = (Tape::default(), Time::from_t_states);
        tape.insert(t(0), [100, 50, 10].into());
        assert!(!tape.level(t(1000)));
        tape.set_motors(t(1000), 0x40);
        assert_eq!([1099, 1100].map(|now| tape.level(t(now))), [false, true]);
        tape.set_motors(t(1120), 0x00);
        assert_eq!(tape.pulses_left(t(5000)), 2);
        tape.set_motors(t(5000), 0x80);
        assert_eq!(
            [5029, 5030, 9000].map(|now| tape.level(t(now))),
            [true, false, true]
        );
        assert_eq!(tape.pulses_left(t(9000)), 0);
    }

    #[test]
    fn half_t_states_do_not_add_up_to_an_error() {
        let mut recorder = TapeRecorder::new(Time::ZERO);
        (1..=4).for_each(|edge| recorder.flip(Time(21 * edge)));
        assert_eq!(recorder.pulses, [10, 11, 10, 11]);
    }
}
