//! The way of the beam down the frame: the raster interrupt, bad lines, and the top and bottom borders.

use std::ops::{Range, RangeInclusive};

use super::{LINES, RASTER, Vic, View};

/// The lines that can be bad.
pub const FETCHED_LINES: RangeInclusive<u16> = 48..=247;

impl Vic {
    /// The line as the register tells it, which turns to 0 a cycle late.
    pub(super) fn raster(&self) -> u16 {
        if self.line == 0 && self.cycle < 2 {
            LINES - 1
        } else {
            self.line
        }
    }

    pub(super) fn begin_line(&mut self) {
        // A write in the very last cycle of the line still counts.
        self.look_at_display_bit();
        (self.line, self.cycle, self.bad_since) = (self.line + 1, 0, None);
        if self.line == LINES {
            (self.line, self.has_bad_lines) = (0, false);
            self.graphics.begin_frame();
            (self.pen.is_spent, self.pen.has_fallen) = (false, self.pen.is_low);
        }
    }

    fn look_at_display_bit(&mut self) {
        self.has_bad_lines |= self.line == *FETCHED_LINES.start() && self.registers.is_display_on();
    }

    /// Whether the next cycle will find this line bad.
    pub(super) fn is_bad_line(&self) -> bool {
        let begins = self.line == *FETCHED_LINES.start() && self.registers.is_display_on();
        self.line & 7 == self.registers.y_scroll()
            && (self.has_bad_lines || begins)
            && FETCHED_LINES.contains(&self.line)
    }

    /// Does all that is not about sprites or pixels, for some `cycles` of the line. No register is
    /// written between them, so what is judged anew in each is judged once.
    #[inline(always)]
    pub(super) fn sweep(&mut self, cycles: Range<u8>, memory: &View) {
        self.now += cycles.len() as u64;
        self.cycle = cycles.end - 1;

        let is_at_compared_line = self.raster() == self.registers.compared_line();
        if is_at_compared_line && !self.is_at_compared_line {
            self.flags |= RASTER;
        }
        self.is_at_compared_line = is_at_compared_line;

        let (top, bottom) = if self.registers.has_25_rows() {
            (51, 251)
        } else {
            (55, 247)
        };
        if self.line == top && self.registers.is_display_on() {
            (self.is_blanked, self.will_be_blanked) = (false, false);
        }
        self.will_be_blanked |= self.line == bottom;
        let left_edge = if self.registers.has_40_columns() {
            17
        } else {
            18
        };
        if cycles.contains(&1) || cycles.contains(&left_edge) {
            self.is_blanked = self.will_be_blanked;
        }

        self.look_at_display_bit();
        self.bad_since = self
            .is_bad_line()
            .then(|| self.bad_since.unwrap_or(cycles.start));
        let is_seen = !self.is_blanked && (self.sprites.are_at_work() || self.canvas.is_some());
        self.graphics
            .sweep(cycles, self.bad_since, is_seen, &self.registers, memory);
    }
}
