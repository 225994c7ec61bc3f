//! Stored lines: a link to the next, a number, the tokenized text and a zero.

use std::fmt;

use crate::Address;
use crate::c64::ErrorCode;

/// The number of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineNumber(pub u16);

impl LineNumber {
    /// The highest that can be typed.
    pub const MAX: Self = Self(63999);

    /// This number with a decimal digit after it, unless that is too high.
    #[inline]
    pub(crate) fn followed_by(self, digit: u8) -> Option<Self> {
        (self.0 <= Self::MAX.0 / 10).then(|| Self(self.0 * 10 + u16::from(digit - b'0')))
    }
}

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A line of a stored program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line<'a> {
    /// Its number.
    pub number: LineNumber,
    /// The offset of its link.
    pub start: usize,
    /// What lies between the number and the zero.
    pub text: &'a [u8],
}

impl Line<'_> {
    /// The offset after its zero.
    pub fn end(&self) -> usize {
        self.start + self.text.len() + 5
    }
}

/// The whole lines of `program`, which may be any bytes, as BASIC finds them after LOAD: a link counts
/// only for ending the program, and the first byte of a line's text is never its end.
pub fn lines(program: &[u8]) -> impl Iterator<Item = Line<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let line = line_at(program, start)?;
        start = line.end();
        Some(line)
    })
}

fn line_at(program: &[u8], start: usize) -> Option<Line<'_>> {
    let [_, 1..=u8::MAX, low, high, ref rest @ ..] = program[start..] else {
        return None;
    };
    let length = 1 + rest.iter().skip(1).position(|&byte| byte == 0)?;
    Some(Line {
        number: LineNumber(u16::from_le_bytes([low, high])),
        start,
        text: &rest[..length],
    })
}

/// Gives the [`lines`] of `program` the links that they have when it lies at `origin`.
pub fn relink(program: &mut [u8], origin: Address) {
    let mut start = 0;
    while let Some(end) = line_at(program, start).map(|line| line.end()) {
        program[start..start + 2].copy_from_slice(&(origin + end as u16).0.to_le_bytes());
        start = end;
    }
}

/// The number of a typed line, if it has one, and what follows it and any spaces.
///
/// # Errors
/// SYNTAX for a number above [`LineNumber::MAX`].
pub fn split_number(mut typed: &[u8]) -> Result<(Option<LineNumber>, &[u8]), ErrorCode> {
    let mut number: Option<LineNumber> = None;
    while let [code @ (b' ' | b'0'..=b'9'), rest @ ..] = typed {
        if *code != b' ' {
            let longer = number.unwrap_or_default().followed_by(*code);
            number = Some(longer.ok_or(ErrorCode::Syntax)?);
        }
        typed = rest;
    }
    Ok((number, typed))
}
