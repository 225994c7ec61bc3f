//! Changes that keep the text copy and the pixels in step.

use std::ops::Range;

use super::Editor;
use crate::tvc::Address;
use crate::tvc::screen::page::Cell;
use crate::tvc::screen::{Glyph, address};

/// Bytes from one row of the text copy to the next.
pub const TEXT_PITCH: usize = 64;

/// Where some rows of the text copy are in memory.
pub fn text_range(rows: Range<usize>) -> Range<usize> {
    text_index(Cell::new(rows.start, 0))..text_index(Cell::new(rows.end, 0))
}

fn text_index(cell: Cell) -> usize {
    usize::from(address::TEXT.0) + cell.row * TEXT_PITCH + cell.column
}

fn length_range(rows: Range<usize>) -> Range<usize> {
    let first = usize::from(address::ROW_LENGTHS.0);
    first + rows.start..first + rows.end
}

impl Editor<'_> {
    pub(super) fn code_at(&self, cell: Cell) -> u8 {
        self.memory.bytes()[text_index(cell)]
    }

    pub(super) fn store(&mut self, cell: Cell, code: u8) {
        let glyph = self.screen.font.current(code, self.memory);
        if self.screen.font.stands_in_for(code, &glyph) {
            self.screen.page().note_stand_in(cell.row..cell.row + 1);
        }
        self.draw(cell, code, &glyph);
    }

    pub(super) fn blank(&mut self, cell: Cell) {
        self.draw(cell, b' ', &Glyph::default());
    }

    /// Blanks a cell in the text copy alone.
    pub(super) fn forget(&mut self, cell: Cell) {
        self.memory.bytes_mut()[text_index(cell)] = b' ';
    }

    /// Copies `count` cells that lie side by side.
    pub(super) fn copy_cells(&mut self, from: Cell, to: Cell, count: usize) {
        let (mode, source) = (self.screen.mode, text_index(from));
        (self.memory.bytes_mut()).copy_within(source..source + count, text_index(to));
        self.screen.page().copy_cells(mode, from, to, count);
    }

    /// Moves a row one place right from `gap` on: the codes all the way, but the pixels only as
    /// far as the row's length.
    pub(super) fn shift_right(&mut self, gap: Cell) {
        let (mode, next) = (self.screen.mode, Cell::new(gap.row, gap.column + 1));
        let codes = text_index(gap)..text_index(Cell::new(gap.row, mode.columns() - 1));
        self.memory.bytes_mut().copy_within(codes, text_index(next));
        let count = self.length(gap.row).saturating_sub(next.column);
        self.screen.page().copy_cells(mode, gap, next, count);
    }

    /// Empties rows, lengths included.
    pub(super) fn blank_rows(&mut self, rows: Range<usize>) {
        let paper = self.solid(address::PAPER);
        self.memory.bytes_mut()[text_range(rows.clone())].fill(b' ');
        self.memory.bytes_mut()[length_range(rows.clone())].fill(0);
        self.screen.page().fill_rows(rows, paper);
    }

    /// Copies rows, lengths included.
    pub(super) fn copy_rows(&mut self, rows: Range<usize>, to: usize) {
        let bytes = self.memory.bytes_mut();
        for range in [text_range, length_range] {
            bytes.copy_within(range(rows.clone()), range(to..to).start);
        }
        self.screen.page().copy_rows(rows, to);
    }

    fn draw(&mut self, cell: Cell, code: u8, glyph: &Glyph) {
        let (ink, paper) = (self.solid(address::INK), self.solid(address::PAPER));
        let mode = self.screen.mode;
        self.memory.bytes_mut()[text_index(cell)] = code;
        self.screen.page().draw(mode, cell, glyph, ink, paper);
    }

    fn solid(&self, colour: Address) -> u8 {
        self.screen.mode.solid(self.memory[colour])
    }
}
