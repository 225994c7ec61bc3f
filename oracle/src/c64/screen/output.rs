//! What a code does to the screen, whether it is printed or typed.

use super::control::{CLEAR, RETURN, RIGHT};
use super::{Astray, COLUMNS, Edited, Editor, LONG_LINE_END, ROWS, SPACE};
use crate::c64::address::*;
use crate::c64::text::charset::to_cell;

const LOCK_FONT: u8 = 8;
const UNLOCK_FONT: u8 = 9;
const LOWER_CASE: u8 = 14;
const DOWN: u8 = 17;
const REVERSE_ON: u8 = 18;
const HOME: u8 = 19;
const DELETE: u8 = 20;
const SHIFTED_RETURN: u8 = 141;
const UPPER_CASE: u8 = 142;
const UP: u8 = 145;
const REVERSE_OFF: u8 = 146;
const INSERT: u8 = 148;
const LEFT: u8 = 157;
/// The codes of the colours, from black.
const COLOURS: [u8; 16] = [
    144, 5, 28, 159, 156, 30, 31, 158, 129, 149, 150, 151, 152, 153, 154, 155,
];

impl Editor<'_> {
    #[inline]
    pub fn output(&mut self, code: u8) -> Edited {
        if self.row() >= ROWS {
            return Err(Astray);
        }
        if code & 0x7F >= SPACE {
            self.memory[QUOTE] ^= u8::from(code == b'"');
            self.put(to_cell(code) | if self.memory[REVERSE] == 0 { 0 } else { 0x80 })?;
        } else {
            self.control(code)?;
        }
        if self.memory[INSERTS] > 0 {
            self.memory[QUOTE] >>= 1;
        }
        Ok(())
    }

    fn control(&mut self, code: u8) -> Edited {
        let (is_quoted, is_inserting) = (self.memory[QUOTE] != 0, self.memory[INSERTS] > 0);
        match code {
            RETURN | SHIFTED_RETURN => {
                for mode in [INSERTS, REVERSE, QUOTE, COLUMN] {
                    self.memory[mode] = 0;
                }
                self.next_line()?;
            }
            DELETE if !is_inserting => self.delete()?,
            INSERT if !is_quoted => self.insert()?,
            _ if is_quoted || is_inserting => self.put(to_cell(code))?,
            RIGHT if self.advance() => self.leave_line()?,
            LEFT => _ = self.retreat()?,
            DOWN => self.down()?,
            UP => self.up()?,
            HOME | CLEAR => {
                if code == CLEAR {
                    self.clear();
                }
                (self.memory[ROW], self.memory[COLUMN]) = (0, 0);
                self.locate()?;
            }
            REVERSE_ON => self.memory[REVERSE] = REVERSE_ON,
            REVERSE_OFF => self.memory[REVERSE] = 0,
            LOWER_CASE | UPPER_CASE => self.chips.set_lower_case(code == LOWER_CASE),
            LOCK_FONT => self.memory[FONT_LOCK] |= 0x80,
            UNLOCK_FONT => self.memory[FONT_LOCK] &= 0x7F,
            _ => {
                if let Some(colour) = COLOURS.iter().position(|&known| known == code) {
                    self.memory[COLOUR] = colour as u8;
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn put(&mut self, cell: u8) -> Edited {
        self.memory[INSERTS] = self.memory[INSERTS].saturating_sub(1);
        self.write(self.column(), cell)?;
        if self.advance() { self.wrap() } else { Ok(()) }
    }

    /// Moves right, and tells whether that was past the line's end.
    #[inline]
    fn advance(&mut self) -> bool {
        if self.column() == COLUMNS - 1 || self.column() == LONG_LINE_END {
            self.add(ROW, 1);
        }
        self.add(COLUMN, 1);
        self.column() > self.last()
    }

    /// Typing pushes the rest of the screen down, while a program takes over the next row as it is.
    fn wrap(&mut self) -> Edited {
        match (self.last(), self.is_typing) {
            (LONG_LINE_END, _) => self.leave_line(),
            (_, true) => self.grow_below(self.row().wrapping_sub(1)),
            (_, false) => self.link(self.row()),
        }
    }

    fn leave_line(&mut self) -> Edited {
        self.add(ROW, -1);
        self.next_line()?;
        self.memory[COLUMN] = 0;
        Ok(())
    }

    /// Moves left, and tells whether there was room to.
    fn retreat(&mut self) -> Edited<bool> {
        match (self.column(), self.row()) {
            (0, 0) => return Ok(false),
            (0, _) => {
                self.add(ROW, -1);
                self.locate()?;
                self.memory[COLUMN] = self.last();
            }
            (column, _) => {
                self.add(ROW, -i8::from(column == COLUMNS));
                self.add(COLUMN, -1);
            }
        }
        Ok(true)
    }

    fn down(&mut self) -> Edited {
        let below = self.column().checked_add(COLUMNS).ok_or(Astray)?;
        if below > self.last() {
            self.memory[COLUMN] %= COLUMNS;
            return self.next_line();
        }
        self.memory[COLUMN] = below;
        self.add(ROW, 1);
        Ok(())
    }

    fn up(&mut self) -> Edited {
        if self.row() > 0 {
            self.add(ROW, -1);
            match self.column().checked_sub(COLUMNS) {
                Some(above) => self.memory[COLUMN] = above,
                None => self.locate()?,
            }
        }
        Ok(())
    }

    fn delete(&mut self) -> Edited {
        self.check_column()?;
        if self.retreat()? {
            (self.column()..self.last()).try_for_each(|to| self.copy_cell(to + 1, to))?;
            self.write(self.last(), SPACE)?;
        }
        Ok(())
    }

    fn insert(&mut self) -> Edited {
        self.check_column()?;
        if self.code(self.last())? != SPACE || self.column() == self.last() {
            if self.last() == LONG_LINE_END {
                return Ok(());
            }
            self.grow_below(self.row())?;
        }
        let mut moved = (self.column()..self.last()).rev();
        moved.try_for_each(|from| self.copy_cell(from, from + 1))?;
        self.add(INSERTS, 1);
        self.write(self.column(), SPACE)
    }
}
