//! Measures a picture in the coordinates of PLOT.

use super::{Mode, Video};

/// The width and the height of the screen in PLOT's units.
pub(crate) const PLOT_SIZE: (usize, usize) = (1024, 960);
const UNITS_PER_ROW: usize = PLOT_SIZE.1 / Video::HEIGHT;
const GLYPH: (usize, usize) = (8, 10);

impl Video {
    /// The colour of the pixel that is `right` and `down` pixels away from the one at `(x, y)`.
    pub(crate) fn colour_near(
        &self,
        (x, y): (usize, usize),
        right: usize,
        down: usize,
    ) -> Option<u8> {
        let column = x / self.units_per_column() + right;
        let row = (Self::HEIGHT - 1).checked_sub(y / UNITS_PER_ROW)? + down;
        (column < self.mode.width() && row < Self::HEIGHT).then(|| self.pixel(column, row))
    }

    /// The lowest coordinates of each pixel that has `colour`.
    pub(crate) fn points(&self, colour: u8) -> Vec<(usize, usize)> {
        let stride = Self::SIZE / Self::HEIGHT;
        let (per_byte, units) = (self.mode.width() / stride, self.units_per_column());
        let mut points = Vec::new();
        for (at, _) in self
            .bytes
            .iter()
            .enumerate()
            .filter(|&(_, &byte)| byte != 0 || colour == 0)
        {
            let (row, first) = (at / stride, at % stride * per_byte);
            let columns =
                (first..first + per_byte).filter(|&column| self.pixel(column, row) == colour);
            points.extend(
                columns.map(|column| (column * units, (Self::HEIGHT - 1 - row) * UNITS_PER_ROW)),
            );
        }
        points
    }

    /// Whether anything shows where the text screen has no character.
    pub(crate) fn has_more_than(&self, screen: &[String]) -> bool {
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

    /// A blank page with the colours of a cold start.
    pub(crate) fn cold() -> Self {
        Self::new(&[], Mode::Four, [0x00, 0x50, 0x44, 0x41], 0)
    }

    fn units_per_column(&self) -> usize {
        PLOT_SIZE.0 / self.mode.width()
    }
}
