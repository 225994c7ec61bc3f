//! Where two pictures differ.

use std::fmt;

use serde::Serialize;

use crate::observation::Page;
use crate::picture::{Colour, Picture};

/// The count and the bounding box of the pixels that differ. Rows count from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct PixelDifference {
    /// How many pixels differ.
    pub count: usize,
    /// The first and the last column with such a pixel.
    pub columns: [usize; 2],
    /// The first and the last row with such a pixel.
    pub rows: [usize; 2],
}

impl PixelDifference {
    /// The difference of two video pages, both read in the mode of the first, if there is any.
    pub fn between(left: &dyn Page, right: &dyn Page) -> Option<Self> {
        let differs = mask(left, right);
        let (width, height) = left.size();
        let all = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let span = |a: [usize; 2], b: [usize; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        all.filter(|&(x, y)| differs(x, y))
            .map(|(x, y)| Self {
                count: 1,
                columns: [x, x],
                rows: [y, y],
            })
            .reduce(|a, b| Self {
                count: a.count + b.count,
                columns: span(a.columns, b.columns),
                rows: span(a.rows, b.rows),
            })
    }

    /// Both pictures side by side, then the first one dimmed, with the differing pixels marked
    /// and a frame around them.
    pub fn picture(left: &dyn Page, right: &dyn Page) -> Picture {
        const GAP: usize = 8;
        const BACKGROUND: Colour = [96, 96, 96];

        let panels = [left.picture(), right.picture(), marked(left, right)];
        let pitch = panels[0].width() + GAP;
        Picture::from_fn(panels.len() * pitch - GAP, panels[0].height(), |x, y| {
            panels[x / pitch].get(x % pitch, y).unwrap_or(BACKGROUND)
        })
    }

    fn is_within(&self, margin: usize, x: usize, y: usize) -> bool {
        let near =
            |[first, last]: [usize; 2], at: usize| first <= at + margin && at <= last + margin;
        near(self.columns, x) && near(self.rows, y)
    }
}

fn mask<'a>(left: &'a dyn Page, right: &'a dyn Page) -> impl Fn(usize, usize) -> bool + 'a {
    move |x, y| left.pixel(x, y) != left.pixel_of(right.bytes(), x, y)
}

fn marked(left: &dyn Page, right: &dyn Page) -> Picture {
    const MARK: Colour = [255, 0, 255];
    const FRAME: Colour = [255, 255, 0];
    const MARGIN: usize = 4;

    let (base, differs) = (left.picture(), mask(left, right));
    let bounds = PixelDifference::between(left, right);
    Picture::from_fn(base.width(), base.height(), |across, down| {
        let x = across * left.size().0 / base.width();
        let y = down * left.size().1 / base.height();
        let within = |margin| bounds.is_some_and(|bounds| bounds.is_within(margin, x, y));
        if differs(x, y) {
            MARK
        } else if within(MARGIN) && !within(MARGIN - 1) {
            FRAME
        } else {
            base.get(across, down)
                .unwrap_or_default()
                .map(|level| level / 4)
        }
    })
}

impl fmt::Display for PixelDifference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            count,
            columns: [left, right],
            rows: [top, bottom],
        } = self;
        let pixels = if *count == 1 {
            "pixel differs"
        } else {
            "pixels differ"
        };
        write!(
            f,
            "{count} {pixels}, in columns {left}-{right} of rows {top}-{bottom}"
        )
    }
}
