//! The beam and the lines it draws.

use super::{Pixel, Point, Video};
use crate::tvc::screen::address;
use crate::tvc::{ErrorNumber, Quirk};

/// The patterns of STYLE 1 to 16, read from bit 7. A 1 plots INK and a 0 PAPER.
const PATTERNS: [u8; 16] = [
    0xFF, 0xAA, 0xCC, 0xEE, 0x88, 0xDA, 0xE4, 0xF6, 0xFA, 0xFE, 0xFC, 0xF8, 0xF0, 0xEA, 0xFF, 0xFF,
];

/// A line of this many pixels is drawn twice as long.
const DOUBLED_LENGTH: i32 = 256;

impl Video<'_> {
    /// Turns the beam on, which plots its pixel if it was off. Says whether the picture changed.
    pub fn beam_on(&mut self) -> bool {
        if self.screen.beam.on {
            return false;
        }
        let pixel = self.beam_pixel();
        self.screen.beam.on = true;
        self.memory[address::BEAM_ON] = 0xFF;
        self.screen.beam.first = Some(pixel);
        self.plot(pixel, self.brush(address::INK))
    }

    /// Turns the beam off.
    pub fn beam_off(&mut self) {
        self.screen.beam.on = false;
        self.memory[address::BEAM_ON] = 0;
    }

    /// Whether plotting a pixel in INK a second time takes it away.
    pub fn inverts(&self) -> bool {
        self.brush(address::INK).inverts()
    }

    /// Moves the beam, drawing a line if it is on. A target off the screen changes nothing.
    pub fn move_to(&mut self, target: Point) -> Result<(), ErrorNumber> {
        let from = self.beam_pixel();
        self.side_to(target)?;
        let (to, beam) = (self.beam_pixel(), self.screen.beam);
        if beam.on && (to == from || Some(to) == beam.first) && self.inverts() {
            self.quirks.touch(Quirk::XOR_PLOTS_TWICE);
        }
        Ok(())
    }

    /// [`Video::move_to`], relative to the beam.
    pub fn move_by(&mut self, step: Point) -> Result<(), ErrorNumber> {
        self.move_to(self.screen.beam.position.offset(step))
    }

    /// A move within a figure, which makes up for plotting its first corner twice.
    pub(super) fn side_to(&mut self, target: Point) -> Result<(), ErrorNumber> {
        if !target.is_on_screen() {
            return Err(ErrorNumber::BAD_POSITION);
        }
        if self.screen.beam.on {
            self.line(self.beam_pixel(), target.pixel(self.screen.mode));
        }
        self.place_beam(target);
        Ok(())
    }

    pub(super) fn side_by(&mut self, step: Point) -> Result<(), ErrorNumber> {
        self.side_to(self.screen.beam.position.offset(step))
    }

    /// Plots every pixel after `from`, up to and including `to`.
    fn line(&mut self, from: Pixel, to: Pixel) {
        let (ink, paper) = (self.brush(address::INK), self.brush(address::PAPER));
        let (across, down) = (to.x - from.x, to.row - from.row);
        let length = across.abs().max(down.abs());
        if length == 0 {
            self.plot(to, ink);
            return;
        }
        let pattern = PATTERNS[usize::from(self.memory[address::STYLE].wrapping_sub(1) & 15)];
        let steps = length << u32::from(length == DOUBLED_LENGTH);
        for step in 1..=steps {
            let along = |total: i32| total.signum() * ((step * total.abs() + length / 2) / length);
            let pixel = Pixel {
                x: from.x + along(across),
                row: from.row + along(down),
            };
            let is_gap = pattern << ((step - 1) & 7) & 0x80 == 0;
            if !self.plot(pixel, if is_gap { paper } else { ink }) {
                continue;
            }
            if step > length {
                self.quirks.touch(Quirk::LINE_OF_256_PIXELS);
                if pixel.locate(self.screen.mode).0 < 0 {
                    self.quirks.touch(Quirk::LINE_OVERWRITES_RAM);
                }
            } else if is_gap {
                self.quirks.touch(Quirk::OPAQUE_GAPS);
            }
        }
    }
}
