//! Text and bitmaps: the counters that walk the cells, and the pixels of each mode.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::beam::Ink;
use super::registers::{BACKGROUNDS, Registers};
use super::schedule::FIRST_HALTED;
use super::{IDLE, View};

const COLUMNS: usize = 40;
const CELL_BITS: u16 = 0x3FF;
/// The cycles that read a cell's code and colour in a bad line, and those that read its pattern.
const CODE_CYCLES: Range<u8> = 15..55;
const PATTERN_CYCLES: Range<u8> = 16..56;
/// The CPU has the bus for so long after BA has fallen.
const NOTICE: u8 = 3;
/// So many patterns have been read, and not yet wholly shown.
const IN_FLIGHT: u8 = 3;
/// Where the first cell begins, without a scroll.
pub const LEFT: u16 = 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Cell {
    code: u8,
    colour: u8,
}

/// A value for each column, in two halves, as serde knows no longer array.
type Row<T> = [[T; COLUMNS / 2]; 2];

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Graphics {
    /// Whether it shows cells, and does not idle.
    is_displaying: bool,
    /// The first cell of the row, and the next one to be shown.
    first_cell: u16,
    cell: u16,
    column: u8,
    /// The line within the row.
    line: u8,
    /// What the last bad line read.
    row: Row<Cell>,
    /// The cells of this line with their patterns, as far as those have been read.
    shown: Row<(Cell, u8)>,
}

impl Graphics {
    /// As a frame leaves it, at the end of a row.
    pub fn new() -> Self {
        Self {
            line: 7,
            ..Self::default()
        }
    }

    pub fn begin_frame(&mut self) {
        self.first_cell = 0;
    }

    /// Counts through some `cycles` of a line, which may have been bad since one of them or an earlier one.
    /// Patterns are read only if pixels may be worked out right after.
    #[inline(always)]
    pub fn sweep(
        &mut self,
        cycles: Range<u8>,
        bad_since: Option<u8>,
        is_seen: bool,
        registers: &Registers,
        memory: &View,
    ) {
        let within = |all: Range<u8>| cycles.start.max(all.start)..cycles.end.min(all.end);
        let is_bad = bad_since.is_some();
        if cycles.contains(&14) {
            (self.cell, self.column) = (self.first_cell, 0);
            self.line *= u8::from(!is_bad);
        }
        // Within a cycle the pattern comes first, then the judging of the line, then the code.
        let mut patterns = within(PATTERN_CYCLES);
        if patterns.start == cycles.start && !patterns.is_empty() {
            self.advance(cycles.start..cycles.start + 1, is_seen, registers, memory);
            patterns.start += 1;
        }
        self.is_displaying |= is_bad;
        if let Some(since) = bad_since {
            let first_read = since.max(FIRST_HALTED).saturating_add(NOTICE);
            self.fetch_codes(within(CODE_CYCLES), first_read, registers, memory);
        }
        self.advance(patterns, is_seen, registers, memory);
        if cycles.contains(&58) {
            if self.line == 7 {
                (self.is_displaying, self.first_cell) = (is_bad, self.cell);
            }
            self.line = self.line.wrapping_add(self.is_displaying.into()) & 7;
        }
    }

    #[inline(always)]
    fn advance(&mut self, cycles: Range<u8>, is_seen: bool, registers: &Registers, memory: &View) {
        let cells = cycles.len() as u8 * u8::from(self.is_displaying);
        self.cell = self.cell.wrapping_add(cells.into()) & CELL_BITS;
        self.column = self.column.wrapping_add(cells);
        if is_seen {
            for (cycle, back) in cycles.rev().zip(1..=IN_FLIGHT) {
                let (cell, address) = self.pattern(back, registers);
                let column = usize::from(cycle - PATTERN_CYCLES.start);
                self.shown.as_flattened_mut()[column] = (cell, memory.read(address));
            }
        }
    }

    /// Before `first_read` the bus is still the CPU's, and all ones come in.
    fn fetch_codes(
        &mut self,
        cycles: Range<u8>,
        first_read: u8,
        registers: &Registers,
        memory: &View,
    ) {
        let matrix = usize::from(registers.matrix());
        let codes = &memory.quarters[matrix >> 12].as_chunks::<0x400>().0[matrix >> 10 & 3];
        let row = self
            .row
            .as_flattened_mut()
            .get_mut(usize::from(self.column)..);
        let row = row.unwrap_or_default();
        let length = cycles.len().min(row.len());
        for (nth, cell) in row[..length].iter_mut().enumerate() {
            let at = (usize::from(self.cell) + nth) & usize::from(CELL_BITS);
            (cell.code, cell.colour) = (codes[at], memory.colours[at]);
        }
        let early = (cycles.start..first_read).len().min(length);
        row[..early].fill(Cell {
            code: 0xFF,
            colour: 0x0F,
        });
    }

    /// Where the latest pattern came from.
    pub fn last_address(&self, registers: &Registers) -> u16 {
        self.pattern(1, registers).1
    }

    /// The cell so far `back` from the next, and the address of its pattern.
    fn pattern(&self, back: u8, registers: &Registers) -> (Cell, u16) {
        let cell = self
            .row
            .as_flattened()
            .get(usize::from(self.column.wrapping_sub(back)));
        let (patterns, line) = (registers.patterns(), u16::from(self.line));
        let (cell, address) = match cell.filter(|_| self.is_displaying) {
            None => (Cell::default(), IDLE),
            Some(&cell) if registers.is_bitmap() => {
                let number = self.cell.wrapping_sub(back.into()) & CELL_BITS;
                (cell, patterns & 0x2000 | number << 3 | line)
            }
            Some(&cell) => (cell, patterns | u16::from(cell.code) << 3 | line),
        };
        let lines = if registers.is_extended() {
            0x39FF
        } else {
            0x3FFF
        };
        (cell, address & lines)
    }

    /// Beside the cells, the pattern is all zeros.
    #[inline(always)]
    pub fn pixel(&self, x: u16, is_blanked: bool, registers: &Registers) -> Pixel {
        let offset = usize::from(x.wrapping_sub(LEFT + registers.x_scroll()));
        let shown = self.shown.as_flattened();
        let (cell, pattern) = match shown.get(offset / 8) {
            Some(&column) if !is_blanked => column,
            _ => (shown[COLUMNS - 1].0, 0),
        };
        let pair =
            match registers.is_multicolour() && (registers.is_bitmap() || cell.colour & 8 != 0) {
                true => pattern >> (6 - (offset & 6)) & 3,
                false => (pattern >> (7 - (offset & 7)) & 1) * 3,
            };
        Pixel { cell, pair }
    }
}

/// A pixel of text or of a bitmap. A single bit counts as a pair of its kind.
pub struct Pixel {
    cell: Cell,
    pair: u8,
}

impl Pixel {
    pub fn is_foreground(&self) -> bool {
        self.pair >= 2
    }

    pub fn ink(&self, registers: &Registers) -> Ink {
        let Cell { code, colour } = self.cell;
        let background = |nth: u8| Ink::Register(BACKGROUNDS + nth);
        match (
            registers.is_extended(),
            registers.is_bitmap(),
            registers.is_multicolour(),
            self.pair,
        ) {
            (true, false, false, 0) => background(code >> 6),
            (true, true, _, _) | (true, _, true, _) => Ink::Colour(0),
            (_, false, true, 3) => Ink::Colour(colour & 7),
            (_, true, false, 3) | (_, true, true, 1) => Ink::Colour(code >> 4),
            (_, true, false, _) | (_, true, true, 2) => Ink::Colour(code),
            (_, _, _, 3) => Ink::Colour(colour),
            _ => background(self.pair),
        }
    }
}
