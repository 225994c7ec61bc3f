//! The glyphs that a machine starts with. The ROM's own are an input to the model.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::address;
use crate::tvc::{Address, Memory};

pub(super) const GLYPH_ROWS: usize = 10;

/// Ten rows of eight pixels, from the top, with bit 7 on the left.
pub type Glyph = [u8; GLYPH_ROWS];

/// The codes that have a glyph.
pub(super) const PRINTABLE: RangeInclusive<u8> = 0x20..=0xDF;
/// The codes whose glyph is in RAM.
pub(super) const DEFINABLE: RangeInclusive<u8> = 0x80..=0xDF;

/// The glyphs of [`Font::CODES`] after a cold start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Font {
    glyphs: Arc<[Glyph; 128]>,
    stand_in: bool,
}

impl Font {
    /// The codes that a font covers. The definable codes above them start empty.
    pub const CODES: RangeInclusive<u8> = 0x20..=0x9F;

    /// The machine's real font, from the glyphs of [`Font::CODES`] in order.
    pub fn new(glyphs: [Glyph; 128]) -> Self {
        Self {
            glyphs: Arc::new(glyphs),
            stand_in: false,
        }
    }

    /// A font of this project's own, for when there is no ROM to take the real one from.
    pub fn stand_in() -> Self {
        Self {
            glyphs: Arc::new(super::stand_in::glyphs()),
            stand_in: true,
        }
    }

    /// Whether this is [`Font::stand_in`].
    pub fn is_stand_in(&self) -> bool {
        self.stand_in
    }

    /// The glyph that `code` has after a cold start, if it is one of [`Font::CODES`].
    pub fn glyph(&self, code: u8) -> Option<&Glyph> {
        let index = code.checked_sub(*Self::CODES.start())?;
        self.glyphs.get(usize::from(index))
    }

    pub(super) fn install(&self, memory: &mut Memory) {
        for code in DEFINABLE {
            let glyph = self.glyph(code).copied().unwrap_or_default();
            memory.write(glyph_address(code), &glyph);
        }
    }

    /// The glyph that `code` has now.
    pub(super) fn current(&self, code: u8, memory: &Memory) -> Glyph {
        if DEFINABLE.contains(&code) {
            memory.array(glyph_address(code))
        } else {
            self.glyph(code).copied().unwrap_or_default()
        }
    }

    /// Whether the ROM may draw something else than `glyph` for `code`. A definable glyph
    /// that keeps any inked row of ours may have been only partly poked.
    pub(super) fn stands_in_for(&self, code: u8, glyph: &Glyph) -> bool {
        let kept = |(ours, now): (&u8, &u8)| *ours != 0 && ours == now;
        self.stand_in && (self.glyph(code)).is_some_and(|ours| ours.iter().zip(glyph).any(kept))
    }
}

impl Default for Font {
    fn default() -> Self {
        Self::stand_in()
    }
}

/// Where the glyph of a definable code is.
pub(super) fn glyph_address(code: u8) -> Address {
    address::GLYPHS + u16::from(code - DEFINABLE.start()) * GLYPH_ROWS as u16
}
