//! What works on a line, which is a run of cells that are not empty.

use super::{Astray, FIRST, MIRROR, ROW, Screen};
use crate::homelab4::address::{BUFFER, BUFFER_LAST, CURSOR, FILLED_FROM};
use crate::homelab4::text::LINE_END;
use crate::{Address, Memory};

/// What a scan reads when it runs off the end of the screen.
const BEYOND: [u8; 7] = [0x21, 0x6A, 0x03, 0x11, 0x00, 0x40, 0x18];

/// What a search for a line number makes of an address further beyond. All others end it.
fn far_beyond(at: Address) -> u8 {
    match at.0 {
        0x25 | 0x4D | 0x7B | 0x7F | 0x99 | 0x9F | 0xB5 | 0xD6 | 0xDE | 0xE3 | 0x107 | 0x11A => b' ',
        0xA6 | 0xBF | 0xC0 | 0xF0 | 0x101 => b'0',
        0x52 => b'2',
        0x07 => b'5',
        0x8F | 0xDB | 0xE8 | 0xFB => b'8',
        0x2E => LINE_END,
        _ => u8::MAX,
    }
}

impl Screen {
    fn scan(&self, at: Address) -> Result<u8, Astray> {
        match at >= MIRROR {
            true => Ok(self.cell(at)),
            false => BEYOND
                .get(usize::from(at.0))
                .copied()
                .ok_or(Astray::OffScreen),
        }
    }

    fn first_empty(&self, mut at: Address) -> Result<Address, Astray> {
        while self.scan(at)? != 0 {
            at += self.step;
        }
        Ok(at)
    }

    /// Opens a space at the cursor, and gives the new cursor.
    pub(super) fn insert(&mut self, cursor: Address) -> Result<Address, Astray> {
        if cursor < FIRST {
            return Err(Astray::OffScreen);
        }
        let end = self.first_empty(cursor)?;
        if end == cursor {
            return Ok(cursor);
        }
        let mut at = end;
        while at != cursor {
            self.set_cell(at, self.scan(at - self.step)?);
            at -= self.step;
        }
        self.set_cell(cursor, b' ');

        // Lest the line join the next, all before that one moves up a row.
        let next = end + self.step;
        if self.scan(next)? == 0 {
            return Ok(cursor);
        }
        let moved = (next - FIRST.0).0.saturating_sub(ROW);
        for at in (0..moved).map(|offset| FIRST + offset) {
            self.set_cell(at, self.scan(at + ROW)?);
        }
        (moved..moved + ROW).for_each(|offset| self.set_cell(FIRST + offset, 0));
        Ok(if cursor - ROW >= FIRST {
            cursor - ROW
        } else {
            cursor
        })
    }

    /// Closes up the cell at the cursor, or else the one before it, and gives the new cursor.
    pub(super) fn delete(&mut self, cursor: Address) -> Result<Address, Astray> {
        let start = if self.scan(cursor)? == 0 {
            cursor - self.step
        } else {
            cursor
        };
        let end = self.first_empty(start)?;
        let mut at = start;
        while at != end {
            self.set_cell(at, self.scan(at + self.step)?);
            at += self.step;
        }
        Ok(if start == end { cursor } else { start })
    }

    /// Enters the line that the cursor is in. Gives its address and its cells, and those after it
    /// that the tokenizer may run on into: all up to two empty ones.
    pub fn enter_line(&mut self, memory: &mut Memory) -> Result<(Address, Vec<u8>), Astray> {
        let end = self.first_empty(Address(memory.word(CURSOR)))?;
        self.set_cursor(memory, end);
        let mut start = end;
        while self.scan(start - self.step)? != 0 {
            start -= self.step;
        }
        let mut cells = Vec::new();
        while let (false, Ok(cell)) = (
            cells.ends_with(&[0, 0]),
            self.scan(start + cells.len() as u16 * self.step),
        ) {
            cells.push(cell);
        }
        self.fill_buffer(memory, start);
        Ok((start, cells))
    }

    /// Copies 63 cells and an end mark into the line buffer.
    pub fn fill_buffer(&mut self, memory: &mut Memory, from: Address) {
        memory.set_word(FILLED_FROM, from.0);
        self.strays = 0;
        for offset in 0..ROW - 1 {
            let at = from + offset * self.step;
            self.strays |= u64::from(self.scan(at).is_err()) << offset;
            memory[BUFFER + offset] = self.scan(at).unwrap_or_else(|_| far_beyond(at));
        }
        memory[BUFFER_LAST] = LINE_END;
    }
}
