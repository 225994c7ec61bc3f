//! Stored lines: a number, high byte first, the tokenized text, and an end mark.

use std::fmt;

use crate::homelab4::ErrorCode;

/// The byte that ends a line.
pub const LINE_END: u8 = 0x60;
/// The byte that ends a page of the program.
pub const PAGE_END: u8 = 0x80;

/// The number of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineNumber(pub u16);

impl LineNumber {
    /// The highest that can be typed.
    pub const MAX: Self = Self(32759);
    /// The line under which the latest command is stored.
    pub const DIRECT: Self = Self(0x7FFF);

    /// This number with a decimal digit after it.
    pub(crate) fn followed_by(self, digit: u8) -> Result<Self, ErrorCode> {
        let number = u32::from(self.0) * 10 + u32::from(digit - b'0');
        let fits = number <= Self::MAX.0.into();
        fits.then_some(Self(number as u16))
            .ok_or(ErrorCode::IllegalQuantity)
    }
}

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.0)
    }
}

/// A line of a stored program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line<'a> {
    /// Its number.
    pub number: LineNumber,
    /// The offset of its first byte.
    pub start: usize,
    /// What lies between the number and the end mark.
    pub text: &'a [u8],
}

impl Line<'_> {
    /// The offset after its end mark.
    pub fn end(&self) -> usize {
        self.start + self.text.len() + 3
    }
}

/// The whole lines of the page that `program` starts with. It may be any bytes.
pub fn lines(program: &[u8]) -> impl Iterator<Item = Line<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let (&number, rest) = program[start..].split_first_chunk()?;
        if number[0] >= PAGE_END {
            return None;
        }
        let line = Line {
            number: LineNumber(u16::from_be_bytes(number)),
            start,
            text: &rest[..rest.iter().position(|&byte| byte == LINE_END)?],
        };
        start = line.end();
        Some(line)
    })
}

/// The number of a typed line, if it has one, and what follows it and the leading spaces.
///
/// # Errors
/// IQ for a number above [`LineNumber::MAX`].
pub fn split_number(typed: &[u8]) -> Result<(Option<LineNumber>, &[u8]), ErrorCode> {
    let mut rest = &typed[typed.iter().take_while(|&&code| code == b' ').count()..];
    let mut number = None;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        number = Some(number.unwrap_or(LineNumber(0)).followed_by(*digit)?);
        rest = after;
    }
    Ok((number, rest))
}
