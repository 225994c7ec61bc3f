//! When the CPU is halted, and how long the chip can be left alone.

use super::raster::FETCHED_LINES;
use super::registers::ENABLED;
use super::sprites::{STARTING_CYCLES, each};
use super::{CYCLES, HIT_BACKGROUND, HIT_SPRITE, LINES, PEN, RASTER, Vic};

/// BA is low from this cycle of a bad line to that.
pub const FIRST_HALTED: u8 = 12;
const LAST_HALTED: u8 = 54;
/// A set of the cycles of a line has a bit for each.
const BAD_CYCLES: u64 = (2 << LAST_HALTED) - (1 << FIRST_HALTED);

impl Vic {
    /// If BA was low in the last cycle, for how many it surely is, that one included.
    pub fn halt(&self) -> Option<u64> {
        if self.bad_since.is_some() && BAD_CYCLES >> self.cycle & 1 != 0 {
            return Some((LAST_HALTED + 1 - self.cycle).into());
        }
        match (self.sprites.halted_cycles() >> self.cycle).trailing_ones() {
            0 => None,
            cycles => Some(cycles.into()),
        }
    }

    /// The first cycle in which BA may be low, or the interrupt line may fall.
    pub fn next_event(&self) -> u64 {
        if self.needs_every_cycle() {
            return self.now;
        }
        let starts_sprites = self.sprites.starting(&self.registers, self.line) != 0;
        let halted = self.sprites.halted_cycles()
            | (BAD_CYCLES * u64::from(self.is_bad_line()))
            | (STARTING_CYCLES * u64::from(starts_sprites));
        self.now
            + match halted >> self.cycle >> 1 {
                0 => self.cycles_to_eventful_line(),
                later => later.trailing_zeros().into(),
            }
    }

    fn needs_every_cycle(&self) -> bool {
        let awaited = self.registers.mask() & !self.flags;
        let may_hit = awaited & (HIT_SPRITE | HIT_BACKGROUND) != 0 && self.sprites.are_at_work();
        // The line compared has just been written, or the raster is about to turn to 0.
        let is_at_compared_line = self.raster() == self.registers.compared_line();
        let is_unsettled =
            self.is_at_compared_line != is_at_compared_line || self.raster() != self.line;
        may_hit || is_unsettled || self.pen.has_fallen || self.canvas.is_some()
    }

    fn cycles_to_eventful_line(&self) -> u64 {
        let (registers, next) = (&self.registers, (self.line + 1) % LINES);
        let until = |line: u16, cycle: u8| {
            let lines = (line + LINES - next) % LINES;
            u64::from(lines) * u64::from(CYCLES) + u64::from(CYCLES - self.cycle + cycle - 1)
        };
        if self.sprites.are_at_work() {
            return until(next, 1);
        }
        let (first, last) = FETCHED_LINES.into_inner();
        let scrolled = |from: u16| from + (registers.y_scroll().wrapping_sub(from) & 7);
        let bad_line = Some(scrolled(next.max(first))).filter(|&line| line <= last);
        let mut cycles = until(bad_line.unwrap_or(scrolled(first)), FIRST_HALTED);
        if registers.mask() & RASTER != 0 && registers.compared_line() < LINES {
            cycles = cycles.min(until(registers.compared_line(), 1));
        }
        if registers.mask() & PEN != 0 {
            cycles = cycles.min(until(0, 1));
        }
        for sprite in each(registers[ENABLED]) {
            let y = u16::from(registers.sprite_y(sprite));
            for line in [y, y + 0x100].into_iter().filter(|&line| line < LINES) {
                cycles = cycles.min(until(line, 1));
            }
        }
        cycles
    }
}
