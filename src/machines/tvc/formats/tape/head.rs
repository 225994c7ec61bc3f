//! From a signal to the bytes of its blocks.

use std::collections::VecDeque;

use super::blocks::{Medium, Quality};
use super::{BLOCK_MARK, LEADER, ONE, Signal, ZERO};

/// The shortest run of even cycles that is taken for a leader. The ROM wants about 1300.
const LEAST_LEADER_CYCLES: usize = 200;
/// How fast the idea of the tape's speed follows the tape.
const AGILITY: f64 = 1.0 / 32.0;

/// Reads along a signal. It measures whole cycles, since a tape seldom keeps the halves equal.
pub(super) struct Head<'a> {
    pulses: &'a mut dyn Iterator<Item = u32>,
    ahead: VecDeque<u32>,
    /// The time of the pulses that have been passed.
    ticks: u64,
    /// The length of a leader cycle at the tape's present speed. A 0 is longer and a 1 shorter.
    leader: f64,
    /// The least by which a bit of this block has differed from that, as a share of it.
    closest: f64,
}

impl<'a> Head<'a> {
    pub fn new(pulses: &'a mut dyn Iterator<Item = u32>) -> Self {
        Self {
            pulses,
            ahead: VecDeque::new(),
            ticks: 0,
            leader: 0.0,
            closest: 0.0,
        }
    }

    /// The cycle that begins so many pulses ahead.
    fn cycle(&mut self, at: usize) -> Option<f64> {
        while self.ahead.len() < at + 2 {
            self.ahead.push_back(self.pulses.next()?);
        }
        Some(f64::from(self.ahead[at]) + f64::from(self.ahead[at + 1]))
    }

    fn pass(&mut self, pulses: usize) {
        for _ in 0..pulses {
            self.ticks += self.ahead.pop_front().map_or(0, u64::from);
        }
    }

    fn pass_leader(&mut self) -> Option<()> {
        let mut even_halves = 0;
        loop {
            let cycle = self.cycle(0)?;
            let ratio = cycle / self.leader;
            if (0.8..1.2).contains(&ratio) {
                even_halves += 1;
                self.leader += (cycle - self.leader) * AGILITY;
            } else if even_halves >= 2 * LEAST_LEADER_CYCLES && (1.2..2.0).contains(&ratio) {
                // The longest pair of halves hereabouts is the sync, which fixes the pairing.
                let is_early = self.cycle(1)? > cycle;
                self.pass(2 + usize::from(is_early));
                return Some(());
            } else {
                (even_halves, self.leader) = (0, cycle);
            }
            self.pass(1);
        }
    }

    fn seconds(&self) -> f64 {
        self.ticks as f64 / f64::from(Signal::RATE)
    }
}

impl Medium for Head<'_> {
    fn find_block(&mut self) -> Option<()> {
        loop {
            self.pass_leader()?;
            self.closest = f64::MAX;
            if self.byte() == Some(0) && self.byte() == Some(BLOCK_MARK) {
                return Some(());
            }
        }
    }

    fn byte(&mut self) -> Option<u8> {
        let mut byte = 0;
        for bit in 0..8 {
            let cycle = self.cycle(0).filter(|&cycle| cycle < 2.0 * self.leader)?;
            let is_one = cycle < self.leader;
            self.closest = self.closest.min((cycle / self.leader - 1.0).abs());
            let as_leader = cycle * f64::from(LEADER) / f64::from(if is_one { ONE } else { ZERO });
            self.leader += (as_leader - self.leader) * AGILITY;
            self.pass(2);
            byte |= u8::from(is_one) << bit;
        }
        Some(byte)
    }

    fn place(&self) -> f64 {
        self.seconds()
    }

    fn quality(&self) -> Quality {
        let perfect = f64::from(ZERO - LEADER) / f64::from(LEADER);
        Quality {
            speed: f64::from(2 * LEADER) / self.leader,
            margin: (self.closest / perfect).min(1.0),
        }
    }
}
