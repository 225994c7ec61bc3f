//! The screen and the buffered output to it.
//!
//! A cell that holds 0 is empty. It looks like a space, but it is what ends a line.

mod editing;

use std::ops::Range;

use super::address::{BUFFER, CURSOR};
use crate::{Address, Memory};

pub(super) const SIZE: usize = 2048;
pub(super) const FIRST: Address = Address(0xF800);
/// The screen is seen a second time from here.
pub(super) const MIRROR: Address = Address(0xF000);
pub(super) const ROW: u16 = 64;
const LAST_ROW: Address = Address(0xFFC0);
/// A cursor below this has run off the end.
const PAST_END: Address = Address(0x100);

/// The codes below 10h that do more than flush the buffer.
pub(super) mod control {
    pub const FLUSH: u8 = 0x00;
    pub const EMPTY_CELL: u8 = 0x01;
    pub const BELL: u8 = 0x05;
    pub const INSERT: u8 = 0x06;
    pub const DELETE: u8 = 0x07;
    pub const DOWN: u8 = 0x08;
    pub const UP: u8 = 0x09;
    pub const LEFT: u8 = 0x0A;
    pub const RIGHT: u8 = 0x0B;
    pub const CLEAR: u8 = 0x0C;
    pub const NEW_LINE: u8 = 0x0D;
    pub const TAB: u8 = 0x0E;
    pub const HOME: u8 = 0x0F;
}

/// How the screen comes to depend on memory that the model does not know.
#[derive(Clone, Copy, Debug)]
pub(super) enum Astray {
    /// The cursor or a scan has left it.
    OffScreen,
    /// A flush shows a stray byte of the buffer.
    StrayByte,
}

#[derive(Clone)]
pub(super) struct Screen {
    /// With 32 columns, both bytes of a cell hold it.
    pub cells: [u8; SIZE],
    /// How many addresses a cell takes.
    pub step: u16,
    /// How far into the row the output has come. What lies beyond the cursor waits in the buffer.
    pub reached: u16,
    /// A bit for each byte of the buffer that came from the ROM beyond the screen, or from arithmetic.
    strays: u64,
}

impl Screen {
    pub fn new(step: u16) -> Self {
        Self {
            cells: [0; SIZE],
            step,
            reached: 0,
            strays: 0,
        }
    }

    /// The cell at an address of the screen or its mirror.
    pub fn cell(&self, at: Address) -> u8 {
        self.cells[usize::from(at.0) % SIZE]
    }

    /// Writes a cell. Past the end of the screen lies ROM, which stays as it is.
    pub fn set_cell(&mut self, at: Address, cell: u8) {
        if at >= MIRROR {
            let index = usize::from(at.0) % SIZE;
            self.cells[index] = cell;
            self.cells[index ^ usize::from(self.step - 1)] = cell;
        }
    }

    pub fn set_cursor(&mut self, memory: &mut Memory, at: Address) {
        memory.set_word(CURSOR, at.0);
        self.reached = at.0 % ROW;
    }

    /// Writes fewer than 64 `bytes` into the buffer, at this `offset`.
    pub fn write_buffer(&mut self, memory: &mut Memory, offset: u16, bytes: &[u8]) {
        memory.write(BUFFER + offset, bytes);
        self.strays &= !(((1 << bytes.len()) - 1) << offset);
    }

    /// Notes that the ROM has worked at these `offsets` of the buffer.
    pub fn spoil(&mut self, offsets: Range<u16>) {
        self.strays |= ((1 << offsets.len()) - 1) << offsets.start;
    }

    pub fn is_stray(&self, offset: u16) -> bool {
        self.strays >> offset & 1 != 0
    }

    pub fn print(&mut self, memory: &mut Memory, code: u8) -> Result<(), Astray> {
        match code {
            0x20.. => self.buffer(memory, code),
            0x10.. => self.buffer(memory, code - 0x10),
            _ => {
                let cursor = self.flush(memory)?;
                self.obey(memory, code, cursor)
            }
        }
    }

    fn obey(&mut self, memory: &mut Memory, code: u8, cursor: Address) -> Result<(), Astray> {
        let within = |moved: Address| if moved >= FIRST { moved } else { cursor };
        let cursor = match code {
            control::EMPTY_CELL => return self.buffer(memory, 0),
            control::INSERT => self.insert(cursor)?,
            control::DELETE => self.delete(cursor)?,
            control::DOWN => within(cursor + ROW),
            control::UP => within(cursor - ROW),
            control::LEFT => within(cursor - self.step),
            control::RIGHT => within(cursor + self.step),
            control::CLEAR => {
                self.cells.fill(0);
                FIRST
            }
            control::NEW_LINE => Address(cursor.0 | (ROW - 1)) + 1,
            control::TAB => {
                let spaces = 16 - self.reached % 16;
                self.write_buffer(memory, self.reached, &[b' '; 16][..spaces.into()]);
                self.reached += spaces;
                return Ok(());
            }
            control::HOME => FIRST,
            _ => return Ok(()),
        };
        self.set_cursor(memory, cursor);
        Ok(())
    }

    fn buffer(&mut self, memory: &mut Memory, cell: u8) -> Result<(), Astray> {
        if self.reached == ROW {
            self.flush(memory)?;
        }
        self.reached += self.step;
        if self.reached > ROW {
            return Err(Astray::OffScreen);
        }
        memory[BUFFER + (self.reached - 1)] = cell;
        self.strays &= !(1 << (self.reached - 1));
        Ok(())
    }

    /// Shows what waits in the buffer, and gives the cursor. It scrolls only if the cursor had
    /// passed the end before.
    fn flush(&mut self, memory: &mut Memory) -> Result<Address, Astray> {
        let mut cursor = Address(memory.word(CURSOR));
        if cursor < PAST_END {
            self.cells.copy_within(usize::from(ROW).., 0);
            self.cells[SIZE - usize::from(ROW)..].fill(0);
            cursor = LAST_ROW;
        }
        if cursor < FIRST {
            return Err(Astray::OffScreen);
        }
        for offset in cursor.0 % ROW..self.reached {
            if self.is_stray(offset) && (offset + 1).is_multiple_of(self.step) {
                return Err(Astray::StrayByte);
            }
            self.set_cell(cursor, memory[BUFFER + offset]);
            cursor += 1;
        }
        self.set_cursor(memory, cursor);
        Ok(cursor)
    }
}
