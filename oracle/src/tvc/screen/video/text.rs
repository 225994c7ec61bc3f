//! Text at the beam: PRINT #0.

use super::{LOGICAL_HEIGHT, LOGICAL_WIDTH, Pixel, Point, Video};
use crate::tvc::screen::address;
use crate::tvc::screen::font::{GLYPH_ROWS, PRINTABLE};
use crate::tvc::{ErrorNumber, Quirk};

/// Logical units from one row of text to the next.
const ROW_HEIGHT: i16 = 40;
/// The lowest position of the beam that has room for a glyph below it.
const LOWEST_TOP: i16 = 36;

const NO_INK: u8 = 1;
const NO_PAPER: u8 = 2;

impl Video<'_> {
    /// Prints a code with its top left corner at the beam. Of the controls only CR and LF act.
    pub fn put(&mut self, code: u8) {
        let beam = self.screen.beam.position;
        match code {
            b'\r' => self.place_beam(Point::new(0, beam.y)),
            b'\n' => self.place_beam(row_below(beam)),
            _ if PRINTABLE.contains(&code) && beam.y >= LOWEST_TOP => {
                let unit = 1 << self.screen.mode.unit_shift();
                let corner = wrapped(beam, 7 * unit);
                self.draw_glyph(corner, code);
                self.place_beam(wrapped(corner.offset(Point::new(8 * unit, 0)), 0));
            }
            _ => {}
        }
    }

    /// PRINT #0, AT: moves the beam to a character cell, counted from 1. A 0 keeps a coordinate.
    pub fn set_cursor(&mut self, row: u8, column: u8) -> Result<(), ErrorNumber> {
        let cells_before = |number: u8| (number.checked_sub(1)).map(|n| i16::from(n as i8).max(0));
        let cell_width = 8 << self.screen.mode.unit_shift();
        let Point { x, y } = self.screen.beam.position;
        let target = Point::new(
            cells_before(column).map_or(x, |cells| cells * cell_width),
            cells_before(row).map_or(y, |cells| LOGICAL_HEIGHT - 1 - cells * ROW_HEIGHT),
        );
        if !target.is_on_screen() {
            return Err(ErrorNumber::BAD_POSITION);
        }
        if row.max(column) > 128 {
            self.quirks.touch(Quirk::BEAM_AT_WRAPS);
        }
        self.place_beam(target);
        Ok(())
    }

    fn draw_glyph(&mut self, corner: Point, code: u8) {
        let corner = corner.pixel(self.screen.mode);
        let glyph = self.screen.font.current(code, self.memory);
        let flags = self.memory[address::TEXT_FLAGS];
        let ink = (flags & NO_INK == 0).then(|| self.brush(address::INK));
        let paper = (flags & NO_PAPER == 0).then(|| self.brush(address::PAPER));
        for (row, bits) in (corner.row..).zip(glyph) {
            for (x, column) in (corner.x..).zip(0..8) {
                let brush = if bits << column & 0x80 != 0 {
                    ink
                } else {
                    paper
                };
                let changed = brush.is_some_and(|brush| self.plot(Pixel { x, row }, brush));
                if changed && x == self.screen.mode.width() {
                    self.quirks.touch(Quirk::BEAM_TEXT_WRAPS);
                }
            }
        }
        if self.screen.font.stands_in_for(code, &glyph) {
            let text_row = corner.row as usize / GLYPH_ROWS;
            self.screen.page().note_stand_in(text_row..text_row + 2);
        }
    }
}

/// Nothing scrolls: text stays in the last row.
fn row_below(point: Point) -> Point {
    match point.y - ROW_HEIGHT {
        y @ LOWEST_TOP.. => Point::new(point.x, y),
        _ => point,
    }
}

/// The start of the next row, unless there are `room` units to the right of `point`.
fn wrapped(point: Point, room: i16) -> Point {
    if point.x + room < LOGICAL_WIDTH {
        point
    } else {
        row_below(Point::new(0, point.y))
    }
}
