//! What each code does, whether it is printed or typed.

use super::{Editor, LAST_ROW};
use crate::tvc::Quirk;
use crate::tvc::screen::Fault;
use crate::tvc::screen::font::PRINTABLE;
use crate::tvc::screen::page::Cell;

const RIGHT: u8 = 4;
const UP: u8 = 5;
const DELETE: u8 = 7;
const DELETE_LEFT: u8 = 8;
const TAB: u8 = 9;
pub(super) const LINE_FEED: u8 = 10;
const ERASE_REST: u8 = 11;
pub(super) const RETURN: u8 = 13;
const INSERT_LINE: u8 = 14;
const LEFT: u8 = 19;
const INSERT: u8 = 22;
const DOWN: u8 = 24;
const DELETE_LINE: u8 = 25;

const TAB_WIDTH: usize = 8;

impl Editor<'_> {
    pub(super) fn act(&mut self, code: u8) -> Result<(), Fault> {
        let cursor = self.cursor()?;
        let Cell { row, column } = cursor;
        let next = match code {
            _ if PRINTABLE.contains(&code) => {
                self.store(cursor, code);
                self.advance(row, column + 1)
            }
            TAB => self.advance(row, (column + 1).next_multiple_of(TAB_WIDTH)),
            RETURN => Cell::new(row, 0),
            LINE_FEED => Cell::new(self.row_below(self.last_row_of_line(row)), column),
            LEFT => self.before(cursor).unwrap_or(cursor),
            RIGHT => self.after(cursor).unwrap_or(cursor),
            UP => Cell::new(row.saturating_sub(1), column),
            DOWN => Cell::new((row + 1).min(LAST_ROW), column),
            ERASE_REST => self.erase_rest(cursor),
            DELETE_LINE => self.at_line_start(row, Self::remove_rows_from),
            INSERT_LINE => self.at_line_start(row, Self::insert_row),
            DELETE => self.delete(cursor),
            DELETE_LEFT => match self.before(cursor) {
                Some(left) if left.row == row || self.continues(left.row) => self.delete(left),
                _ => cursor,
            },
            INSERT => self.insert(cursor)?,
            _ => cursor,
        };
        self.place(next);
        Ok(())
    }

    /// The cell after `cell` in reading order.
    pub(super) fn after(&self, cell: Cell) -> Option<Cell> {
        if cell.column + 1 < self.columns() {
            return Some(Cell::new(cell.row, cell.column + 1));
        }
        (cell.row < LAST_ROW).then(|| Cell::new(cell.row + 1, 0))
    }

    fn before(&self, cell: Cell) -> Option<Cell> {
        Some(match cell.column.checked_sub(1) {
            Some(column) => Cell::new(cell.row, column),
            None => Cell::new(cell.row.checked_sub(1)?, self.columns() - 1),
        })
    }

    /// Takes the cells before `column` into the line. The wrap comes at once, not with the next
    /// character.
    fn advance(&mut self, row: usize, column: usize) -> Cell {
        self.lengthen(row, column);
        if column < self.columns() {
            Cell::new(row, column)
        } else {
            self.wrap(row)
        }
    }

    fn at_line_start(&mut self, row: usize, change: fn(&mut Self, usize)) -> Cell {
        let first = self.first_row_of_line(row);
        change(self, first);
        Cell::new(first, 0)
    }

    fn erase_rest(&mut self, cursor: Cell) -> Cell {
        for column in cursor.column..self.columns() {
            self.blank(Cell::new(cursor.row, column));
        }
        let continued = self.continues(cursor.row);
        self.end_row(cursor.row, cursor.column);
        if continued {
            self.remove_rows_from(cursor.row + 1);
        }
        cursor
    }

    fn delete(&mut self, cursor: Cell) -> Cell {
        let mut gap = cursor;
        while gap.column < self.length(gap.row) {
            let Cell { row, column } = gap;
            let last = Cell::new(row, self.length(row) - 1);
            self.copy_cells(Cell::new(row, column + 1), gap, last.column - column);
            if !self.continues(row) {
                self.blank(last);
                self.end_row(row, last.column);
                break;
            }
            gap = Cell::new(row + 1, 0);
            self.copy_cells(gap, last, 1);
            if self.length(gap.row) == 0 {
                self.end_row(row, last.column);
                self.remove_row(gap.row);
                break;
            }
        }
        cursor
    }

    fn insert(&mut self, mut cursor: Cell) -> Result<Cell, Fault> {
        if cursor.column >= self.length(cursor.row) {
            return Ok(cursor);
        }
        let columns = self.columns();
        let mut last = self.last_row_of_line(cursor.row);
        let length = self.length(last) + 1;
        if length > columns {
            self.quirks.touch(Quirk::OVERLONG_ROW);
            return Err(Fault::Unspecified(Quirk::OVERLONG_ROW));
        }
        if length < columns {
            self.end_row(last, length);
        } else if cursor.row > 0 || last < LAST_ROW {
            self.end_row(last, length);
            let scrolled = last + 1 - self.extend(last);
            cursor.row -= scrolled;
            last -= scrolled;
        } else {
            // The line fills the screen, so its last character is lost.
            self.forget(Cell::new(last, columns - 2));
        }
        for row in (cursor.row..=last).rev() {
            let column = if row == cursor.row { cursor.column } else { 0 };
            let gap = Cell::new(row, column);
            self.shift_right(gap);
            if row > cursor.row {
                self.copy_cells(Cell::new(row - 1, columns - 1), gap, 1);
            }
        }
        self.blank(cursor);
        Ok(cursor)
    }
}
