//! The video output: mode (port 06), palette (60 to 6F), border (00) and the 6845 (70 to 7F).

use crate::chips::crtc;
use crate::tvc::time::Time;
use serde::{Deserialize, Serialize};

/// The period of the 6845's clock.
pub(crate) const CHARACTER: Time = Time::from_t_states(2);

/// The 6845, whose ticks are those of [`Time`]. One-shots make the sync widths in its place.
pub(crate) type Crtc = crtc::Crtc<{ CHARACTER.0 }>;

/// Where in the displayed bank the 6845's outputs MA and RA point.
pub(crate) fn address(ma: u16, ra: u8) -> usize {
    let (ma, ra) = (usize::from(ma), usize::from(ra));
    ma & 0x3F | (ra & 3) << 6 | (ma & 0xFC0) << 2
}

/// One of the 16 colours: intensity, green, red and blue in bits 3 to 0, as BASIC numbers them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Colour(u8);

impl Colour {
    /// From I, G, R and B in bits 6, 4, 2 and 0.
    fn from_even_bits(bits: u8) -> Self {
        Self(bits >> 3 & 8 | bits >> 2 & 4 | bits >> 1 & 2 | bits & 1)
    }

    /// Its number, 0 to 15.
    pub fn number(self) -> u8 {
        self.0
    }

    /// Red, green and blue. Without intensity a component is 4/7 as bright.
    pub fn rgb(self) -> [u8; 3] {
        let level = if self.0 & 8 != 0 { 255 } else { 146 };
        [2, 4, 1].map(|bit| if self.0 & bit != 0 { level } else { 0 })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Video {
    mode: u8,
    pub palette: [Colour; 4],
    pub border: Colour,
}

impl Video {
    pub fn set_mode(&mut self, port_06: u8) {
        self.mode = port_06 & 3;
    }

    pub fn set_border(&mut self, value: u8) {
        self.border = Colour::from_even_bits(value >> 1);
    }

    pub fn set_palette(&mut self, port: u8, value: u8) {
        self.palette[usize::from(port & 3)] = Colour::from_even_bits(value);
    }

    pub fn colours(&self) -> u8 {
        match self.mode {
            0 => 2,
            1 => 4,
            _ => 16,
        }
    }

    /// The eight dots that a byte of video RAM makes: 8, 4 or 2 pixels.
    pub fn dots(&self, byte: u8) -> [Colour; 8] {
        let bit = |number: usize| usize::from(byte >> number & 1);
        std::array::from_fn(|dot| match self.colours() {
            2 => self.palette[bit(7 - dot)],
            4 => self.palette[bit(7 - dot / 2) + 2 * bit(3 - dot / 2)],
            _ => Colour::from_even_bits(byte >> (1 - dot / 4)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_mode_spreads_a_byte_its_own_way() {
        let mut video = Video::default();
        (0..)
            .zip([0x00, 0x50, 0x44, 0x41])
            .for_each(|(port, value)| video.set_palette(port, value));
        for (mode, dots) in [
            (0, [12, 12, 0, 0, 0, 12, 12, 0]),
            (1, [12, 12, 9, 9, 10, 10, 0, 0]),
            (2, [9, 9, 9, 9, 10, 10, 10, 10]),
            (3, [9, 9, 9, 9, 10, 10, 10, 10]),
        ] {
            video.set_mode(mode);
            assert_eq!(
                video.dots(0b1100_0110).map(Colour::number),
                dots,
                "mode {mode}"
            );
        }
    }

    #[test]
    fn a_row_of_characters_is_four_lines_of_64_bytes() {
        assert_eq!([address(5, 1), address(64, 0)], [64 + 5, 256]);
    }

    #[test]
    fn the_border_takes_the_odd_bits() {
        let mut video = Video::default();
        for (value, rgb) in [
            (0x88, [255, 0, 0]),
            (0x22, [0, 146, 146]),
            (0xD5, [0, 0, 0]),
        ] {
            video.set_border(value);
            assert_eq!(video.border.rgb(), rgb);
        }
    }
}
