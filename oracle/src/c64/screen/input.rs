//! Reads text back off the screen.

use super::{Edited, Editor, SPACE};
use crate::c64::address::*;

/// A line that is being handed over, code by code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::c64) struct ReadBack {
    /// The position at which it ends.
    end: u8,
}

impl Editor<'_> {
    /// Notes where the cursor is, as a line is asked for.
    pub fn mark(&mut self) {
        (self.memory[MARK_ROW], self.memory[MARK_COLUMN]) = (self.row(), self.column());
    }

    pub fn key(&mut self, code: u8) -> Edited {
        self.check_column()?;
        self.output(code)
    }

    /// Takes the line on which RETURN is pressed, from the mark if that lies in it. It may be empty.
    pub fn enter(&mut self) -> Edited<Option<ReadBack>> {
        self.check_column()?;
        let mut end = self.last() + 1;
        while end > 1 && self.code(end - 1)? == SPACE {
            end -= 1;
        }
        let mark = self.memory[MARK_ROW];
        let is_marked =
            mark < 0x80 && (mark == self.row() || mark == self.enter_line(self.row())?);
        self.memory[QUOTE] = 0;
        self.memory[COLUMN] = if is_marked {
            self.memory[MARK_COLUMN]
        } else {
            0
        };
        Ok((self.column() < end).then_some(ReadBack { end }))
    }

    /// The rest of the cursor's line, for a file on the screen.
    pub fn rest_of_line(&mut self) -> ReadBack {
        self.mark();
        ReadBack { end: self.last() }
    }

    /// The next code of `line`, or none at its end.
    pub fn read(&mut self, line: ReadBack) -> Edited<Option<u8>> {
        let (column, cell) = (self.column(), self.code(self.column())?);
        let is_control = cell & 0x80 != 0 && self.memory[QUOTE] != 0;
        let shift = if cell & 0x40 != 0 { 0x80 } else { 0 };
        let code = cell & 0x3F
            | shift
            | if cell & 0x20 == 0 && !is_control {
                0x40
            } else {
                0
            };
        self.add(COLUMN, 1);
        self.memory[QUOTE] ^= u8::from(code == b'"');
        Ok((column != line.end).then_some(if code == 0xDE { 0xFF } else { code }))
    }
}
