//! The screen editor. All its state lies in memory, where programs POKE it.

mod input;
mod output;
mod rows;

pub(super) use input::ReadBack;

use super::Chips;
use super::address::*;
use crate::{Address, Memory};

const COLUMNS: u8 = 40;
const ROWS: u8 = 25;
/// The last position of a logical line of two rows.
const LONG_LINE_END: u8 = 2 * COLUMNS - 1;
const SPACE: u8 = b' ';

/// The codes that BASIC sends or looks for.
pub(super) mod control {
    pub const LINE_FEED: u8 = 10;
    pub const RETURN: u8 = 13;
    pub const RIGHT: u8 = 29;
    /// RUN/STOP with SHIFT.
    pub const RUN: u8 = 131;
    pub const CLEAR: u8 = 147;
}

/// POKEs have put the cursor or its line where the editor's rules do not reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Astray;

type Edited<T = ()> = Result<T, Astray>;

/// The editor at work on a machine's memory.
pub(super) struct Editor<'a> {
    pub memory: &'a mut Memory,
    pub chips: &'a mut Chips,
    /// Whether the codes are keys, and not a program's output.
    pub is_typing: bool,
}

impl Editor<'_> {
    fn row(&self) -> u8 {
        self.memory[ROW]
    }

    fn column(&self) -> u8 {
        self.memory[COLUMN]
    }

    fn last(&self) -> u8 {
        self.memory[LAST_COLUMN]
    }

    fn add(&mut self, place: Address, amount: i8) {
        self.memory[place] = self.memory[place].wrapping_add_signed(amount);
    }

    /// A cell of the cursor's line: its address, and its place in colour RAM.
    #[inline]
    fn cell(&self, column: u8) -> Edited<(Address, usize)> {
        let start = Address(self.memory.word(LINE_START));
        let place = usize::from(start.0 & 0x3FF) + usize::from(column);
        (place < self.chips.colours.len())
            .then_some((start + column.into(), place))
            .ok_or(Astray)
    }

    #[inline]
    fn code(&self, column: u8) -> Edited<u8> {
        Ok(self.memory[self.cell(column)?.0])
    }

    /// Writes a cell of the cursor's line in the current colour.
    #[inline]
    fn write(&mut self, column: u8, code: u8) -> Edited {
        let (address, place) = self.cell(column)?;
        self.memory[address] = code;
        self.chips.colours[place] = self.memory[COLOUR] & 0x0F;
        Ok(())
    }

    fn copy_cell(&mut self, from: u8, to: u8) -> Edited {
        let (from, to) = (self.cell(from)?, self.cell(to)?);
        self.memory[to.0] = self.memory[from.0];
        self.chips.colours[to.1] = self.chips.colours[from.1];
        Ok(())
    }

    /// For what is defined only with the cursor inside its line.
    fn check_column(&self) -> Edited {
        (self.column() <= self.last() && self.last() <= LONG_LINE_END)
            .then_some(())
            .ok_or(Astray)
    }
}
