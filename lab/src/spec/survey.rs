//! Measures a page in the units of specs, which count from the bottom left.

use crate::Machine;
use crate::observation::Page;

/// A place, across and up.
pub(super) type Point = (usize, usize);

pub(super) struct Survey<'a> {
    page: &'a dyn Page,
    /// The size of the page in units.
    units: (usize, usize),
}

impl<'a> Survey<'a> {
    pub fn of(page: &'a dyn Page, machine: &dyn Machine) -> Self {
        Self {
            page,
            units: machine.facts().plot_size,
        }
    }

    /// The colour of the pixel that is `right` and `down` pixels away from the one at `(x, y)`.
    pub fn colour_near(&self, (x, y): Point, right: usize, down: usize) -> Option<u8> {
        let (width, height) = self.page.size();
        let column = (x * width).checked_div(self.units.0)? + right;
        let row = height.checked_sub(1 + (y * height).checked_div(self.units.1)?)? + down;
        (column < width && row < height).then(|| self.page.pixel(column, row))
    }

    /// The lowest coordinates of each pixel, from the top, for which `is_meant(column, row)`.
    pub fn points(&self, is_meant: impl Fn(usize, usize) -> bool) -> Vec<Point> {
        let (width, height) = self.page.size();
        let mut points = Vec::new();
        for row in 0..height {
            for column in 0..width {
                if is_meant(column, row) {
                    let up = height - 1 - row;
                    points.push((column * self.units.0 / width, up * self.units.1 / height));
                }
            }
        }
        points
    }

    /// The same of each pixel that has `colour`.
    pub fn inked(&self, colour: u8) -> Vec<Point> {
        let bytes = self.page.bytes();
        self.points(|column, row| self.page.pixel_of(bytes, column, row) == colour)
    }
}
