//! Rows, and the logical lines that they are linked into.

use super::{Astray, COLUMNS, Edited, Editor, ROWS, SPACE};
use crate::Address;
use crate::c64::address::*;

const FIRST: u8 = 0x80;

fn offset(row: u8) -> usize {
    usize::from(row) * usize::from(COLUMNS)
}

impl Editor<'_> {
    fn row_start(&self, row: u8) -> Address {
        Address(u16::from(self.memory[SCREEN_PAGE]) << 8) + offset(row) as u16
    }

    fn is_first(&self, row: u8) -> bool {
        row >= ROWS || self.memory[ROW_LINKS + row.into()] & FIRST != 0
    }

    fn set_first(&mut self, row: u8, is_first: bool) {
        let link = &mut self.memory[ROW_LINKS + row.into()];
        *link = *link & !FIRST | if is_first { FIRST } else { 0 };
    }

    /// The first row of the next logical line, which may lie below the screen.
    fn first_below(&self, row: u8) -> Edited<u8> {
        (row.saturating_add(1)..=ROWS)
            .find(|&row| self.is_first(row))
            .ok_or(Astray)
    }

    /// Makes the line of `row` the cursor's, and tells its first row.
    pub(super) fn enter_line(&mut self, row: u8) -> Edited<u8> {
        let top = (0..=row).rfind(|&row| self.is_first(row));
        let top = top.filter(|_| row < ROWS).ok_or(Astray)?;
        self.memory.set_word(LINE_START, self.row_start(top).0);
        Ok(top)
    }

    /// Finds the line of the cursor's row, in which its column has been counted so far.
    pub(super) fn locate(&mut self) -> Edited {
        let top = self.enter_line(self.row())?;
        let before = (self.row() - top).wrapping_mul(COLUMNS);
        self.memory[COLUMN] = self.column().wrapping_add(before);
        let length = (self.first_below(top)? - top).checked_mul(COLUMNS);
        self.memory[LAST_COLUMN] = length.filter(|&length| length < 0x80).ok_or(Astray)? - 1;
        Ok(())
    }

    pub(super) fn next_line(&mut self) -> Edited {
        // The mark is meant to become invalid here.
        self.memory[MARK_ROW] /= 2;
        self.memory[ROW] = match self.first_below(self.row())? {
            ROWS => ROWS - self.scroll(),
            row => row,
        };
        self.locate()
    }

    /// Joins `row` to the cursor's line as it stands. Below the screen, that takes a scroll.
    pub(super) fn link(&mut self, mut row: u8) -> Edited {
        if row == ROWS {
            let lost = self.scroll();
            self.add(ROW, -(lost as i8));
            row -= lost;
        }
        if !(1..ROWS).contains(&row) {
            return Err(Astray);
        }
        self.set_first(row, false);
        self.set_first(row + 1, true);
        self.add(LAST_COLUMN, COLUMNS as i8);
        self.enter_line(row).map(drop)
    }

    /// Joins a new, blank row to the line of `row`.
    pub(super) fn grow_below(&mut self, row: u8) -> Edited {
        let new = self.first_below(row)?;
        if new < ROWS {
            self.move_rows(new, new + 1, ROWS - 1 - new);
            (new + 1..ROWS)
                .rev()
                .for_each(|row| self.set_first(row, self.is_first(row - 1)));
            self.blank(new);
        }
        self.link(new)
    }

    /// Moves the top line off the screen, and tells how many rows it had.
    fn scroll(&mut self) -> u8 {
        let mut lost = 0;
        while lost == 0 || !self.is_first(0) {
            self.move_rows(1, 0, ROWS - 1);
            let links = &mut self.memory.bytes_mut()[usize::from(ROW_LINKS.0)..];
            let old: [u8; ROWS as usize] = std::array::from_fn(|row| links[row + 1]);
            for (link, below) in links.iter_mut().zip(old) {
                *link = *link & !FIRST | below & FIRST;
            }
            self.blank(ROWS - 1);
            self.add(MARK_ROW, -1);
            lost += 1;
        }
        lost
    }

    pub(super) fn clear(&mut self) {
        for row in 0..ROWS {
            self.memory[ROW_LINKS + row.into()] = (self.row_start(row).0 >> 8) as u8 | FIRST;
            self.blank(row);
        }
        self.memory[ROW_LINKS + ROWS.into()] = 0xFF;
    }

    fn move_rows(&mut self, from: u8, to: u8, count: u8) {
        let start = usize::from(self.row_start(0).0);
        for cells in [
            &mut self.memory.bytes_mut()[start..],
            &mut self.chips.colours,
        ] {
            cells.copy_within(offset(from)..offset(from + count), offset(to));
        }
    }

    fn blank(&mut self, row: u8) {
        self.memory
            .write(self.row_start(row), &[SPACE; COLUMNS as usize]);
        self.chips.colours[offset(row)..offset(row + 1)].fill(self.memory[COLOUR] & 0x0F);
    }
}
