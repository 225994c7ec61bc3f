//! Choices that lean on edges. Zero bytes always give the plainest.

use std::ops::RangeInclusive;

use arbitrary::{Result, Unstructured};

/// More ways to draw from raw bytes.
pub trait Dice: Sized {
    /// True about once in `times`.
    fn one_in(&mut self, times: u8) -> Result<bool>;

    /// A number in `range`, close to one of its ends a quarter of the time.
    fn edgy(&mut self, range: RangeInclusive<i32>) -> Result<i32>;

    /// Some number of things.
    fn several<T>(
        &mut self,
        count: RangeInclusive<u8>,
        make: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>>;

    /// Something, about once in `times`.
    fn rarely<T>(
        &mut self,
        times: u8,
        make: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.one_in(times)?.then(|| make(self)).transpose()
    }

    /// A byte: mostly up to `usual`, now and then any.
    fn byte(&mut self, usual: u8) -> Result<u8> {
        let limit = if self.one_in(24)? { u8::MAX } else { usual };
        Ok(self.edgy(0..=limit.into())? as u8)
    }
}

impl Dice for Unstructured<'_> {
    fn one_in(&mut self, times: u8) -> Result<bool> {
        Ok(self.arbitrary::<u8>()? > u8::MAX - u8::MAX / times)
    }

    fn edgy(&mut self, range: RangeInclusive<i32>) -> Result<i32> {
        let (low, high) = (*range.start(), *range.end());
        let near = ((high - low) / 8).min(7);
        match self.int_in_range(0..=7)? {
            6 => self.int_in_range(low..=low + near),
            7 => self.int_in_range(high - near..=high),
            _ => self.int_in_range(range),
        }
    }

    fn several<T>(
        &mut self,
        count: RangeInclusive<u8>,
        mut make: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        (0..self.int_in_range(count)?).map(|_| make(self)).collect()
    }
}

/// `text` with a typing slip: a character lost, one of the `strays` put in, or the end cut off.
pub fn slip(u: &mut Unstructured, text: &str, strays: &[&str]) -> Result<String> {
    let characters = Vec::from_iter(text.chars());
    let at = u.int_in_range(0..=characters.len())?;
    let lost = *u.choose(&[0, 0, 1, 1, characters.len()])?;
    let rest = characters.iter().skip(at + lost).copied();
    let stray = u.choose(strays)?.chars();
    let start = characters[..at].iter().copied();
    Ok(start.chain(stray).chain(rest).collect())
}
