//! Measures a page in the units of specs, which count from the bottom left.

use std::ops::Range;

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
        self.points_in((0..height).map(|row| (0..width, row)), is_meant)
    }

    /// The same of each pixel that has `colour`.
    pub fn inked(&self, colour: u8) -> Vec<Point> {
        let bytes = self.page.bytes();
        let has_it = |column, row| self.page.pixel_of(bytes, column, row) == colour;
        match colour {
            0 => self.points(has_it),
            _ => self.points_in(self.page.inked_runs(), has_it),
        }
    }

    fn points_in(
        &self,
        runs: impl IntoIterator<Item = (Range<usize>, usize)>,
        is_meant: impl Fn(usize, usize) -> bool,
    ) -> Vec<Point> {
        let ((width, height), mut points) = (self.page.size(), Vec::new());
        for (columns, row) in runs {
            let up = (height - 1 - row) * self.units.1 / height;
            let meant = columns.filter(|&column| is_meant(column, row));
            points.extend(meant.map(|column| (column * self.units.0 / width, up)));
        }
        points
    }
}
