//! The 1541: a computer of its own, with a 6502 at 1 MHz, two VIAs and a disk in GCR.
//!
//! It cannot interrupt the C64, so it runs only when that touches the serial bus, and then up to
//! that very cycle. Left out are bits that are not aligned to bytes, tracks between the tracks, the
//! motor's inertia, and the effect of reading at the wrong density.

mod board;
mod disk;
mod gcr;
mod idle;
mod layout;
mod mechanism;
mod memory;
#[cfg(test)]
mod tests;
mod track;

use serde::{Deserialize, Serialize};

use super::Lines;
use crate::chips::m6502::M6502;
use board::{Board, Rehearsal};
pub use disk::Disk;
use idle::Idle;
pub use layout::{Block, Flaw, Layout, NotAnImage};

/// How many bytes the ROM has.
pub const ROM_SIZE: usize = 0x4000;
const RAM_SIZE: usize = 0x800;
/// So many cycles of the drive take as long as so many of the computer.
const RATIO: (u64, u64) = (31_250, 30_789);
const LONGEST_INSTRUCTION: u64 = 8;
/// For how many cycles the sensor shows each stage of a change of disks. The DOS looks every 15 ms.
const STAGE: u64 = 40_000;
/// For how many the DOS may be deaf after power-on.
const START: u64 = 1_500_000;
/// For how many the motor is waited for. Formatting takes 80 seconds.
const LONGEST_JOB: u64 = 200_000_000;

/// Device 8. Each `now` is a count of the computer's cycles, and never decreases.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Drive {
    cpu: M6502,
    board: Board,
    /// The cycles that it has had while the computer stood still.
    lead: u64,
    #[serde(skip)]
    idle: Idle,
}

impl Drive {
    /// An empty drive that was switched on with the computer.
    pub fn new(rom: &[u8; ROM_SIZE]) -> Self {
        let mut drive = Self {
            cpu: M6502::default(),
            board: Board::new(rom),
            lead: 0,
            idle: Idle::default(),
        };
        drive.cpu.reset(&mut drive.board);
        drive
    }

    pub fn finish_start(&mut self, now: u64) {
        self.lead += START.saturating_sub(self.cycle(now));
        self.catch_up(now);
    }

    pub fn insert(&mut self, now: u64, disk: Option<Disk>) {
        self.come_to_rest(now);
        let (had_one, gets_one) = (self.board.mechanism.disk.take().is_some(), disk.is_some());
        for is_sliding in [had_one, false, gets_one] {
            self.board.mechanism.is_sliding = is_sliding;
            self.let_pass(now);
        }
        (self.board.mechanism.disk, self.board.mechanism.is_sliding) = (disk, false);
        self.let_pass(now);
    }

    pub fn disk(&self, now: u64) -> Option<Disk> {
        let mut drive = self.clone();
        drive.come_to_rest(now);
        drive.board.mechanism.disk
    }

    fn come_to_rest(&mut self, now: u64) {
        self.catch_up(now);
        for _ in 0..LONGEST_JOB / STAGE {
            self.let_pass(now);
            if !self.board.is_turning() {
                break;
            }
        }
    }

    fn let_pass(&mut self, now: u64) {
        self.wake();
        self.lead += STAGE;
        self.catch_up(now);
    }

    /// How many bytes it takes, with its ROM and its disk.
    pub fn footprint(&self) -> usize {
        let disk = self.board.mechanism.disk.as_ref();
        size_of::<Self>() + RAM_SIZE + ROM_SIZE + disk.map_or(0, Disk::footprint)
    }

    /// Whether it can have come from a machine whose clock shows `now`.
    pub fn is_sound(&self, now: u64) -> bool {
        self.lead < 1 << 58 && self.board.is_sound(self.cycle(now) + LONGEST_INSTRUCTION)
    }

    pub fn reset(&mut self, now: u64) {
        self.catch_up(now);
        self.wake();
        self.board.reset();
        self.cpu.reset(&mut self.board);
    }

    /// Takes note that the computer pulls other `lines` from `now` on.
    pub fn sense(&mut self, now: u64, lines: Lines) {
        self.catch_up(now);
        self.wake();
        self.board.expect(self.cycle(now), lines);
    }

    /// What it pulls, while the computer pulls `atn` or does not.
    pub fn pulled(&mut self, now: u64, atn: bool) -> Lines {
        if self.idle.period.is_none() {
            self.catch_up(now);
        }
        self.board.pulled(atn)
    }

    fn wake(&mut self) {
        self.idle = Idle::from(self.board.clock);
    }

    fn cycle(&self, now: u64) -> u64 {
        now / RATIO.1 * RATIO.0 + now % RATIO.1 * RATIO.0 / RATIO.1 + self.lead
    }

    /// Runs every instruction that ends by `now`. The next may depend on what the computer does then.
    fn catch_up(&mut self, now: u64) {
        let limit = self.cycle(now);
        self.skip_rounds(limit);
        while self.board.clock + LONGEST_INSTRUCTION <= limit || self.next_ends_by(limit) {
            self.cpu.step(&mut self.board);
            if self.idle.finds_period(&self.cpu, &mut self.board) {
                self.skip_rounds(limit);
            }
        }
    }

    fn skip_rounds(&mut self, limit: u64) {
        if let Some(period) = self.idle.period {
            let left = limit.saturating_sub(self.board.clock);
            self.board.skip(left - left % period);
        }
    }

    #[inline(never)]
    fn next_ends_by(&self, limit: u64) -> bool {
        let (mut cpu, board, clock) = (self.cpu, &self.board, self.board.clock);
        let mut rehearsal = Rehearsal { board, clock };
        cpu.step(&mut rehearsal);
        rehearsal.clock <= limit
    }
}
