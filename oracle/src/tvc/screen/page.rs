//! One page of video RAM.

use std::ops::Range;

use super::font::{GLYPH_ROWS, Glyph};
use super::{Mode, TEXT_ROWS};

/// Bytes in a page of video RAM.
pub const PAGE_BYTES: usize = 0x4000;
/// Bytes at the start of a page that make the picture: 240 rows of 64.
pub const PICTURE_BYTES: usize = TEXT_ROWS * TEXT_ROW_BYTES;

/// Pixel rows in the picture.
pub(super) const HEIGHT: i32 = 240;

const LINE_BYTES: usize = 64;
const TEXT_ROW_BYTES: usize = GLYPH_ROWS * LINE_BYTES;

/// A character cell, counted from 0. Cells compare in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell {
    pub row: usize,
    pub column: usize,
}

impl Cell {
    pub fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    /// The offset of each of its pixel rows, from the top.
    fn lines(self, mode: Mode) -> impl Iterator<Item = usize> {
        let top = self.row * TEXT_ROW_BYTES + self.column * mode.depth();
        (0..GLYPH_ROWS).map(move |line| top + line * LINE_BYTES)
    }
}

#[derive(Clone)]
pub(super) struct Page {
    pub bytes: Box<[u8; PAGE_BYTES]>,
    /// The text rows whose pixels may depend on a stand-in glyph.
    stand_in: [bool; TEXT_ROWS],
}

impl Default for Page {
    fn default() -> Self {
        Self {
            bytes: Box::new([0; PAGE_BYTES]),
            stand_in: [false; TEXT_ROWS],
        }
    }
}

impl Page {
    pub fn has_stand_in(&self) -> bool {
        self.stand_in.contains(&true)
    }

    pub fn note_stand_in(&mut self, rows: Range<usize>) {
        self.stand_in[rows.start..rows.end.min(TEXT_ROWS)].fill(true);
    }

    pub fn fill_rows(&mut self, rows: Range<usize>, byte: u8) {
        self.bytes[rows.start * TEXT_ROW_BYTES..rows.end * TEXT_ROW_BYTES].fill(byte);
        self.stand_in[rows].fill(false);
    }

    pub fn copy_rows(&mut self, rows: Range<usize>, to: usize) {
        let bytes = rows.start * TEXT_ROW_BYTES..rows.end * TEXT_ROW_BYTES;
        self.bytes.copy_within(bytes, to * TEXT_ROW_BYTES);
        self.stand_in.copy_within(rows, to);
    }

    /// Copies `count` cells that lie side by side.
    pub fn copy_cells(&mut self, mode: Mode, from: Cell, to: Cell, count: usize) {
        let width = count * mode.depth();
        for (source, target) in from.lines(mode).zip(to.lines(mode)) {
            self.bytes.copy_within(source..source + width, target);
        }
        self.stand_in[to.row] |= self.stand_in[from.row];
    }

    /// Overwrites a cell. `ink` and `paper` are solid bytes.
    pub fn draw(&mut self, mode: Mode, cell: Cell, glyph: &Glyph, ink: u8, paper: u8) {
        for (offset, &row) in cell.lines(mode).zip(glyph) {
            for byte in 0..mode.depth() {
                let set = mode.spread(row, byte);
                self.bytes[offset + byte] = ink & set | paper & !set;
            }
        }
    }
}
