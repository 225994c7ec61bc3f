//! The screen: 32 rows of cells, drawn through a character ROM.

use std::sync::Arc;

use lab::observation::{Page, Settings};
use lab::picture::Picture;
use lab::rom::Rom;
use tvclab_oracle::homelab4::font::stand_in;
use tvclab_oracle::homelab4::text::charset::cell_to_char;

/// A character ROM. Line y of code k is the byte at 256 y + k, bit 7 leftmost.
pub type Font = Arc<[u8; 2048]>;

/// The character ROM of a set, or else glyphs of our own.
pub(super) fn font(rom: Option<&Rom>) -> Font {
    let own = rom.and_then(|rom| rom.unseen()?.try_into().ok());
    Arc::new(own.unwrap_or_else(stand_in))
}

pub(super) const ROWS: usize = 32;
pub(super) const SIZE: (usize, usize) = (512, 256);
const ROW: usize = 64;
const GLYPH: usize = 8;

/// Screen RAM as it was after a step.
#[derive(Clone, Debug)]
pub struct Screen {
    cells: Vec<u8>,
    columns: u8,
    font: Font,
}

impl Screen {
    /// The bytes of screen RAM.
    pub const BYTES: usize = ROWS * ROW;

    /// A screen of 64 `columns`, or else of 32, where both addresses of a cell hold its code.
    pub fn new(cells: &[u8; Self::BYTES], columns: u8, font: Font) -> Self {
        Self {
            cells: cells.to_vec(),
            columns,
            font,
        }
    }

    /// How many addresses a cell has.
    fn step(&self) -> usize {
        if usize::from(self.columns) == ROW {
            1
        } else {
            2
        }
    }

    /// Writes a cell, if `address` is one of screen RAM, which comes twice.
    pub(super) fn put(&mut self, address: u16, code: u8) {
        if let Some(offset) = address.checked_sub(0xF000) {
            let step = self.step();
            self.cells[usize::from(offset) % Self::BYTES / step * step..][..step].fill(code);
        }
    }

    /// The rows as text, without trailing spaces.
    pub(super) fn rows(&self) -> Vec<String> {
        let row = |cells: &[u8]| {
            let end = cells.iter().rposition(|cell| !matches!(cell, 0 | b' '));
            let shown = &cells[..end.map_or(0, |last| last + 1)];
            String::from_iter(
                shown
                    .iter()
                    .step_by(self.step())
                    .map(|&it| cell_to_char(it)),
            )
        };
        self.cells.chunks(ROW).map(row).collect()
    }
}

impl Page for Screen {
    fn bytes(&self) -> &[u8] {
        &self.cells
    }

    fn settings(&self) -> Settings {
        vec![("columns", vec![self.columns])]
    }

    fn size(&self) -> (usize, usize) {
        SIZE
    }

    fn pixel_of(&self, bytes: &[u8], x: usize, y: usize) -> u8 {
        let code = bytes.get(y / GLYPH * ROW + x / GLYPH).unwrap_or(&0);
        let dots = self.font[y % GLYPH * 256 + usize::from(*code)];
        (dots >> (GLYPH - 1 - x / self.step() % GLYPH)) & 1
    }

    /// A line is half again as high as a dot is wide, and is drawn twice to keep it sharp.
    fn picture(&self) -> Picture {
        Picture::from_fn(SIZE.0, 2 * SIZE.1, |x, y| {
            [self.pixel_of(&self.cells, x, y / 2) * u8::MAX; 3]
        })
    }

    /// Few fonts have the blocks that PLOT draws with.
    fn has_more_than(&self, _: &[String]) -> bool {
        self.cells.iter().any(|&cell| cell > 0xC0)
    }
}
