//! Rows, their lengths, and the logical lines they make.

use super::{Editor, LAST_ROW};
use crate::tvc::screen::page::Cell;
use crate::tvc::screen::{Fault, TEXT_ROWS, address};
use crate::tvc::{Address, Quirk};

/// The bit of a row's length that says that its line goes on in the next row.
const CONTINUES: u8 = 0x80;

fn length_address(row: usize) -> Address {
    address::ROW_LENGTHS + row as u16
}

impl Editor<'_> {
    /// Everything else relies on this: no row is longer than the screen, and only a full one
    /// with a row below it goes on.
    pub(super) fn check_lengths(&self) -> Result<(), Fault> {
        let lengths = &self.memory.bytes()[address::ROW_LENGTHS.0.into()..][..TEXT_ROWS];
        let full = self.columns() as u8;
        let is_wrong = |row: usize| {
            lengths[row] > full && (lengths[row] != full | CONTINUES || row == LAST_ROW)
        };
        let wrong = (0..TEXT_ROWS).find(|&row| is_wrong(row));
        wrong.map_or(Ok(()), |row| Err(Fault::Poked(length_address(row))))
    }

    /// How many cells of the row belong to its line.
    pub(super) fn length(&self, row: usize) -> usize {
        usize::from(self.memory[length_address(row)] & !CONTINUES)
    }

    /// Sets the length of a row and ends its line there.
    pub(super) fn end_row(&mut self, row: usize, length: usize) {
        self.memory[length_address(row)] = length as u8;
    }

    pub(super) fn lengthen(&mut self, row: usize, length: usize) {
        let byte = &mut self.memory[length_address(row)];
        *byte = (*byte).max(length as u8);
    }

    pub(super) fn continues(&self, row: usize) -> bool {
        self.memory[length_address(row)] & CONTINUES != 0
    }

    pub(super) fn first_row_of_line(&self, row: usize) -> usize {
        let before = (0..row).rfind(|&row| !self.continues(row));
        before.map_or(0, |row| row + 1)
    }

    pub(super) fn last_row_of_line(&self, row: usize) -> usize {
        (row..LAST_ROW)
            .find(|&row| !self.continues(row))
            .unwrap_or(LAST_ROW)
    }

    pub(super) fn remove_row(&mut self, row: usize) {
        self.copy_rows(row + 1..TEXT_ROWS, row);
        self.blank_rows(LAST_ROW..TEXT_ROWS);
        if self.length(LAST_ROW - 1) == self.columns() {
            self.memory[length_address(LAST_ROW - 1)] |= CONTINUES;
        }
        self.screen.reading.row_removed(row);
    }

    /// Removes `row` and the rows after it in its line.
    pub(super) fn remove_rows_from(&mut self, row: usize) {
        while self.continues(row) {
            self.remove_row(row);
        }
        self.remove_row(row);
    }

    pub(super) fn insert_row(&mut self, row: usize) {
        self.copy_rows(row..LAST_ROW, row + 1);
        self.blank_rows(row..row + 1);
        self.memory[length_address(LAST_ROW)] &= !CONTINUES;
        self.screen.reading.row_inserted(row);
    }

    /// Makes a full row run on, and gives the row that continues it. An empty row below is
    /// taken over as it is, pixels and all.
    pub(super) fn extend(&mut self, row: usize) -> usize {
        self.memory[length_address(row)] |= CONTINUES;
        if row < LAST_ROW && self.length(row + 1) > 0 {
            self.insert_row(row + 1);
        }
        self.row_below(row)
    }

    /// The cell that follows the last column of `row`.
    pub(super) fn wrap(&mut self, row: usize) -> Cell {
        if self.continues(row) {
            return Cell::new(row + 1, 0);
        }
        if row < LAST_ROW && self.length(row + 1) > 0 {
            self.quirks.touch(Quirk::LAST_COLUMN_INSERTS_ROW);
        }
        Cell::new(self.extend(row), 0)
    }

    /// The row below `row`, scrolling if there is none.
    pub(super) fn row_below(&mut self, row: usize) -> usize {
        if row == LAST_ROW {
            self.remove_row(0);
        }
        (row + 1).min(LAST_ROW)
    }
}
