//! A page of packed pixels in 2, 4 or 16 colours.
//!
//! It is the type of the released field `Observation::video`, and so must stand in this crate.
//! Nothing else here knows of it: all goes through [`Page`].

use std::ops::Range;

use super::page::{Page, Settings};
use crate::picture::{Colour, Picture};

/// The visible part of a video page, with the settings that give it colour.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Video {
    /// The first [`Video::SIZE`] bytes of the page.
    pub bytes: Vec<u8>,
    /// How the bytes divide into pixels.
    pub mode: Mode,
    /// The palette registers: intensity, green, red and blue in bits 6, 4, 2 and 0.
    pub palette: [u8; 4],
    /// The border colour, in the form of a palette register.
    pub border: u8,
}

/// A video mode, by its number of colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// 512 pixels across.
    Two,
    /// 256 pixels across.
    #[default]
    Four,
    /// 128 pixels across.
    Sixteen,
}

impl Mode {
    /// The mode that the low two bits of port 6 select.
    pub fn from_port(value: u8) -> Self {
        match value & 3 {
            0 => Self::Two,
            1 => Self::Four,
            _ => Self::Sixteen,
        }
    }

    /// The mode that has this many colours.
    pub fn with_colours(colours: u8) -> Option<Self> {
        [Self::Two, Self::Four, Self::Sixteen]
            .into_iter()
            .find(|mode| mode.colours() == colours)
    }

    /// The argument of GRAPHICS.
    pub fn colours(self) -> u8 {
        1 << self.bits_per_pixel()
    }

    /// Pixels in a row.
    pub fn width(self) -> usize {
        ROW_BYTES * self.pixels_per_byte()
    }

    fn bits_per_pixel(self) -> usize {
        1 << self as usize
    }

    fn pixels_per_byte(self) -> usize {
        8 / self.bits_per_pixel()
    }
}

const ROW_BYTES: usize = 64;
const COLOUR_BITS: u8 = 0b0101_0101;

impl Video {
    /// Rows of pixels.
    pub const HEIGHT: usize = 240;
    /// Visible bytes in a page.
    pub const SIZE: usize = Self::HEIGHT * ROW_BYTES;

    /// The visible part of `page`. `border_port` is the value as port 0 takes it.
    pub fn new(page: &[u8], mode: Mode, palette: [u8; 4], border_port: u8) -> Self {
        Self {
            bytes: page[..Self::SIZE.min(page.len())].to_vec(),
            mode,
            palette: palette.map(|entry| entry & COLOUR_BITS),
            border: (border_port >> 1) & COLOUR_BITS,
        }
    }

    /// The SHA-256 of the bytes, in lower-case hex.
    pub fn sha256(&self) -> String {
        <dyn Page>::sha256(self)
    }

    /// The mode, palette and border in words.
    pub fn colours(&self) -> String {
        let [a, b, c, d] = self.palette;
        let (mode, border) = (self.mode.colours(), self.border);
        format!("GRAPHICS {mode}, PALETTE {a},{b},{c},{d}, BORDER {border}")
    }

    /// The colour number of the pixel in column `x` of row `y`, as INK would give it.
    pub fn pixel(&self, x: usize, y: usize) -> u8 {
        self.pixel_of(&self.bytes, x, y)
    }

    /// The picture without its border, 512 by 480 in every mode.
    pub fn picture(&self) -> Picture {
        let (stretch, per_byte) = (self.mode.bits_per_pixel(), self.mode.pixels_per_byte());
        let dots = |byte| -> [Colour; 8] {
            std::array::from_fn(|x| self.colour(self.pixel_of(&[byte], x / stretch, 0)))
        };
        let looks = Vec::from_iter((0..=u8::MAX).map(dots));
        let (width, mut pixels) = (ROW_BYTES * per_byte * stretch, Vec::new());
        for start in (0..Self::SIZE).step_by(ROW_BYTES) {
            for at in start..start + ROW_BYTES {
                pixels.extend_from_slice(&looks[usize::from(*self.bytes.get(at).unwrap_or(&0))]);
            }
            pixels.extend_from_within(pixels.len() - width..);
        }
        Picture::from_rows(width, pixels)
    }

    fn colour(&self, pixel: u8) -> Colour {
        let [intense, green, red, blue] = match self.mode {
            Mode::Sixteen => [3, 2, 1, 0].map(|bit| pixel >> bit & 1),
            _ => [6, 4, 2, 0].map(|bit| self.palette[usize::from(pixel)] >> bit & 1),
        };
        let level = if intense == 1 { 255 } else { 146 };
        [red * level, green * level, blue * level]
    }
}

impl Page for Video {
    fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn settings(&self) -> Settings {
        vec![
            ("mode", vec![self.mode.colours()]),
            ("palette", self.palette.into()),
            ("border", vec![self.border]),
        ]
    }

    fn size(&self) -> (usize, usize) {
        (self.mode.width(), Self::HEIGHT)
    }

    fn pixel_of(&self, bytes: &[u8], x: usize, y: usize) -> u8 {
        let per_byte = self.mode.pixels_per_byte();
        let byte = bytes.get(y * ROW_BYTES + x / per_byte).unwrap_or(&0);
        let bit = |leftmost: usize| (byte >> (leftmost - x % per_byte)) & 1;
        match self.mode {
            Mode::Two => bit(7),
            Mode::Four => bit(7) | bit(3) << 1,
            Mode::Sixteen => bit(7) << 3 | bit(5) << 2 | bit(3) << 1 | bit(1),
        }
    }

    fn picture(&self) -> Picture {
        self.picture()
    }

    fn inked_runs(&self) -> Vec<(Range<usize>, usize)> {
        let (per_byte, mut runs) = (self.mode.pixels_per_byte(), Vec::new());
        let rows = self.bytes.chunks(ROW_BYTES).take(Self::HEIGHT).enumerate();
        for (row, bytes) in rows.filter(|(_, bytes)| **bytes != [0; ROW_BYTES]) {
            let inked = (0..).zip(bytes).filter(|(_, byte)| **byte != 0);
            runs.extend(inked.map(|(at, _)| (at * per_byte..(at + 1) * per_byte, row)));
        }
        runs
    }

    fn has_more_than(&self, screen: &[String]) -> bool {
        const GLYPH: (usize, usize) = (8, 10);

        let stride = Self::SIZE / Self::HEIGHT;
        let cell = stride * GLYPH.0 / self.mode.width();
        self.bytes.iter().enumerate().any(|(at, &byte)| {
            let character = || {
                screen
                    .get(at / stride / GLYPH.1)?
                    .chars()
                    .nth(at % stride / cell)
            };
            byte != 0 && character().is_none_or(|character| character == ' ')
        })
    }

    fn colours(&self) -> String {
        self.colours()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_divides_into_pixels_by_mode() {
        let pixels = |mode: Mode| {
            let video = Video::new(&[0b1001_1100], mode, [0; 4], 0);
            Vec::from_iter((0..mode.pixels_per_byte()).map(|x| video.pixel(x, 0)))
        };
        assert_eq!(pixels(Mode::Two), [1, 0, 0, 1, 1, 1, 0, 0]);
        assert_eq!(pixels(Mode::Four), [3, 2, 0, 1]);
        assert_eq!(pixels(Mode::Sixteen), [0b1010, 0b0110]);
    }
}
