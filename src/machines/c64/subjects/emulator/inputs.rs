//! What BASIC would take from chance and from time, made the same for every subject.

use lab::scenario::{Address, Setup};
use serde::{Deserialize, Serialize};

use super::computer::Computer;
use crate::machines::c64::{board, ram};

/// On the counted board.
const STATEMENTS_A_JIFFY: u8 = 8;
/// The ROM's clock goes back to 0 here, a jiffy after 24 hours.
const DAY: u32 = 5_184_001;

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Inputs {
    seed: u64,
    /// How often RND(0) has been asked.
    draws: u64,
    clock: Clock,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Clock {
    /// The interrupt counts.
    #[default]
    Real,
    /// It will count statements from the first prompt on.
    Unstarted,
    /// So many statements have begun since the last jiffy.
    Counted(u8),
}

impl Inputs {
    pub fn of(setup: &Setup) -> Self {
        let clock = if board::is_counted(setup) {
            Clock::Unstarted
        } else {
            Clock::Real
        };
        Self {
            seed: setup.seed,
            draws: 0,
            clock,
        }
    }

    pub fn draw(&mut self, machine: &mut impl Computer) {
        let setup = Setup {
            seed: self.seed,
            ..Setup::default()
        };
        machine.write(ram::MANTISSA, &setup.entropy(self.draws).to_be_bytes());
        self.draws = self.draws.wrapping_add(1);
    }

    pub fn counts_statements(&self) -> bool {
        self.clock != Clock::Real
    }

    pub fn start_clock(&mut self, machine: &mut impl Computer) {
        if self.clock == Clock::Unstarted {
            self.clock = Clock::Counted(0);
            machine.write(ram::CLOCK, &[0; 3]);
        }
    }

    pub fn count_statement(&mut self, machine: &mut impl Computer) {
        if let Clock::Counted(statements) = &mut self.clock {
            *statements = statements.wrapping_add(1) % STATEMENTS_A_JIFFY;
            if *statements == 0 {
                let next = after(read(machine));
                machine.write(ram::CLOCK, &next);
            }
        }
    }

    /// If `address` is a byte of a counted clock, moves that on to the first time that `is_awaited` there.
    pub fn await_clock(
        &self,
        machine: &mut impl Computer,
        address: Address,
        is_awaited: impl Fn(u8) -> bool,
    ) {
        let byte = usize::from(address.0.wrapping_sub(ram::CLOCK.0));
        if self.counts_statements() && byte < 3 && (0..=u8::MAX).any(&is_awaited) {
            let times = std::iter::successors(Some(read(machine)), |&time| Some(after(time)));
            if let Some(time) = times
                .take(DAY as usize + 1)
                .find(|time| is_awaited(time[byte]))
            {
                machine.write(ram::CLOCK, &time);
            }
        }
    }
}

fn read(machine: &mut impl Computer) -> [u8; 3] {
    [0, 1, 2].map(|offset| machine.byte(ram::CLOCK + offset))
}

fn after([high, middle, low]: [u8; 3]) -> [u8; 3] {
    let next = u32::from_be_bytes([0, high, middle, low]) + 1;
    let [_, bytes @ ..] = if next < DAY { next } else { 0 }.to_be_bytes();
    bytes
}
