//! The screen editor: where PRINT writes, and where INPUT and the command line read.
//!
//! Rows that run on into each other make a logical line. Pixels are never rebuilt from the text
//! copy: when cells move, their pixels move with them, graphics and all.

mod cells;
mod input;
mod output;
mod rows;

pub(super) use cells::{TEXT_PITCH, text_range};
pub(super) use input::Reading;

use super::page::Cell;
use super::{Fault, Screen, TEXT_ROWS, address};
use crate::tvc::{ErrorNumber, Memory, Quirks};

const LAST_ROW: usize = TEXT_ROWS - 1;

/// The screen editor, for the length of a call. See [`Screen::editor`].
pub struct Editor<'a> {
    pub(super) screen: &'a mut Screen,
    pub(super) memory: &'a mut Memory,
    pub(super) quirks: &'a mut Quirks,
}

impl Editor<'_> {
    /// Prints a character or obeys a control code.
    pub fn put(&mut self, code: u8) -> Result<(), Fault> {
        self.screen.reading = Reading::default();
        self.act(code)
    }

    /// [`Editor::put`] for each of `codes`.
    pub fn write(&mut self, codes: &[u8]) -> Result<(), Fault> {
        codes.iter().try_for_each(|&code| self.put(code))
    }

    /// PRINT AT: moves the cursor to a cell, counted from 1. A 0 keeps a coordinate.
    pub fn set_cursor(&mut self, row: u8, column: u8) -> Result<(), ErrorNumber> {
        if usize::from(row) > TEXT_ROWS || usize::from(column) > self.columns() {
            return Err(ErrorNumber::BAD_CURSOR);
        }
        for (variable, value) in [(address::CURSOR_ROW, row), (address::CURSOR_COLUMN, column)] {
            if value != 0 {
                self.memory[variable] = value;
            }
        }
        self.screen.reading = Reading::default();
        Ok(())
    }

    /// The editor's share of CLS.
    pub(super) fn reset(&mut self) {
        self.blank_rows(0..TEXT_ROWS);
        self.place(Cell::default());
        self.screen.reading = Reading::default();
    }

    fn columns(&self) -> usize {
        self.screen.mode.columns()
    }

    /// Every operation starts here, so this is also where poked variables are caught.
    fn cursor(&self) -> Result<Cell, Fault> {
        self.check_lengths()?;
        let read = |variable, limit| {
            let index = usize::from(self.memory[variable]).checked_sub(1);
            index
                .filter(|&index| index < limit)
                .ok_or(Fault::Poked(variable))
        };
        Ok(Cell {
            row: read(address::CURSOR_ROW, TEXT_ROWS)?,
            column: read(address::CURSOR_COLUMN, self.columns())?,
        })
    }

    fn place(&mut self, cursor: Cell) {
        self.memory[address::CURSOR_ROW] = cursor.row as u8 + 1;
        self.memory[address::CURSOR_COLUMN] = cursor.column as u8 + 1;
    }
}
