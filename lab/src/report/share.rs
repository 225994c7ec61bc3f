//! A count out of a total.

use std::fmt;

use serde::Serialize;

/// So many `of` so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Share {
    pub count: usize,
    pub of: usize,
}

/// Two percentages, rounded outwards to a tenth.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1}% to {:.1}%", self.low, self.high)
    }
}

impl Share {
    /// Whether it is at least `percent`. A share of nothing falls short of nothing.
    pub fn reaches(self, percent: f64) -> bool {
        self.count as f64 * 100.0 >= self.of as f64 * percent
    }

    /// Wilson's 95% interval for the share of the whole from which these were drawn, if any were.
    pub fn interval(self) -> Option<Interval> {
        const Z: f64 = 1.959_963_984_540_054;
        (self.of > 0).then(|| {
            let (count, of) = (self.count as f64, self.of as f64);
            let middle = count + Z * Z / 2.0;
            let reach = Z * (count * (of - count) / of + Z * Z / 4.0).sqrt();
            let tenths = |edge: f64| (1000.0 * edge / (of + Z * Z)).clamp(0.0, 1000.0);
            Interval {
                low: tenths(middle - reach).floor() / 10.0,
                high: tenths(middle + reach).ceil() / 10.0,
            }
        })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interval_is_wilsons() {
        for (count, of, interval) in [
            (81, 263, "25.5% to 36.7%"),
            (15, 148, "6.2% to 16.1%"),
            (0, 20, "0.0% to 16.2%"),
            (20, 20, "83.8% to 100.0%"),
        ] {
            let found = Share { count, of }.interval().unwrap();
            assert_eq!(found.to_string(), interval);
        }
        assert_eq!(Share::default().interval(), None);
    }
}
