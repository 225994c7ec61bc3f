//! A count out of a total.

use std::fmt;

use serde::Serialize;

/// So many `of` so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct Share {
    pub count: usize,
    pub of: usize,
}

impl Share {
    /// Whether it is at least `percent`. A share of nothing falls short of nothing.
    pub fn reaches(self, percent: f64) -> bool {
        self.count as f64 * 100.0 >= self.of as f64 * percent
    }

    /// Reads a threshold from the command line.
    pub fn parse_percent(text: &str) -> Result<f64, &'static str> {
        let number = text.trim_end_matches('%').parse().ok();
        let percent = number.filter(|number| (0.0..=100.0).contains(number));
        percent.ok_or("a percentage is a number from 0 to 100")
    }
}

impl FromIterator<bool> for Share {
    fn from_iter<I: IntoIterator<Item = bool>>(items: I) -> Self {
        let share = |counts| Self {
            count: usize::from(counts),
            of: 1,
        };
        items.into_iter().map(share).sum()
    }
}

impl std::iter::Sum for Share {
    fn sum<I: Iterator<Item = Self>>(shares: I) -> Self {
        shares.fold(Self::default(), |a, b| Self {
            count: a.count + b.count,
            of: a.of + b.of,
        })
    }
}

/// The percentage is rounded down, so that 100% means all. A width aligns the columns of a table.
impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { count, of } = self;
        let tenths = (count * 1000).checked_div(*of).unwrap_or(0);
        let percent = format!("{}.{}%", tenths / 10, tenths % 10);
        match f.width() {
            Some(width) => write!(f, "{count:>width$} of {of:>width$} {percent:>7}"),
            None => write!(f, "{count} of {of} ({percent})"),
        }
    }
}
