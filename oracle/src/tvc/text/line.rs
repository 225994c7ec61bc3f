//! Stored lines: `length, number low, number high, text…, FF`, with a zero byte after the last.

use std::{fmt, iter};

use super::{Token, charset, list, skip_spaces, token_at};

/// The number of a program line. A direct line has 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineNumber(pub u16);

impl LineNumber {
    /// The lowest number that can be typed.
    pub const FIRST: Self = Self(1);
    /// The highest number that can be typed.
    pub const LAST: Self = Self(9999);
}

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A line of a stored program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// Where its length byte lies in the program.
    pub offset: usize,
    /// The bytes that it takes, by its length byte.
    pub length: usize,
    /// Its number.
    pub number: LineNumber,
    /// Its tokenized text, up to the first [`Token::LINE_END`].
    pub text: &'a [u8],
}

impl<'a> Line<'a> {
    /// The bytes before the text.
    pub const HEADER: usize = 3;
    /// The most text that a line can hold.
    pub const LONGEST_TEXT: usize = u8::MAX as usize - Self::HEADER - 1;

    /// The line at `offset` of a program; none at its end, or where the length byte is impossible.
    pub fn at(program: &'a [u8], offset: usize) -> Option<Self> {
        let rest = program.get(offset..)?;
        let length = usize::from(*rest.first()?);
        let [_, low, high, body @ ..] = rest.get(..length)? else {
            return None;
        };
        let end = body.iter().position(|&byte| byte == Token::LINE_END.0);
        Some(Self {
            offset,
            length,
            number: LineNumber(u16::from_le_bytes([*low, *high])),
            text: &body[..end.unwrap_or(body.len())],
        })
    }

    /// The stored bytes of a line. Text beyond [`Line::LONGEST_TEXT`] is dropped.
    pub fn encode(number: LineNumber, text: &[u8]) -> Vec<u8> {
        let text = &text[..text.len().min(Self::LONGEST_TEXT)];
        let length = (Self::HEADER + text.len() + 1) as u8;
        [
            &[length][..],
            &number.0.to_le_bytes(),
            text,
            &[Token::LINE_END.0],
        ]
        .concat()
    }

    /// Where the next line starts.
    pub fn end(&self) -> usize {
        self.offset + self.length
    }

    /// What `LIST` shows, without the line break: the number in four columns, a space, the text.
    pub fn listed(&self) -> Vec<u8> {
        // Thousands beyond 9 run on through the character set.
        let number = match self.number.0 {
            number @ ..1000 => format!("{number:4} "),
            number => format!(
                "{}{:03} ",
                char::from(b'0' + (number / 1000) as u8),
                number % 1000
            ),
        };
        [number.into_bytes(), list(self.text)].concat()
    }
}

/// The listed form, in Unicode.
impl fmt::Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&charset::decode(&self.listed()))
    }
}

/// The lines of a stored program, as far as the chain of length bytes holds.
pub fn lines(program: &[u8]) -> impl Iterator<Item = Line<'_>> + Clone {
    iter::successors(Line::at(program, 0), |line| Line::at(program, line.end()))
}

/// The offsets in a line's text at which `READ` and `RENUMBER` see a statement begin.
///
/// They take the first byte after a colon for a statement without looking at it, so an empty
/// statement hides the next; and they take the colon of a slice for a separator.
///
/// ```
/// # use tvclab_oracle::tvc::text::{statements, tokenize};
/// let starts: Vec<_> = statements(&tokenize(b"A=1: B=2::C=3")).collect();
/// assert_eq!(starts, [0, 5, 9]);
/// ```
pub fn statements(text: &[u8]) -> impl Iterator<Item = usize> + Clone {
    let ends_scan = |token| matches!(token, Token::BANG | Token::LINE_END);
    let start = move |at| Some(skip_spaces(text, at)).filter(|&at| !ends_scan(token_at(text, at)));
    iter::successors(start(0), move |&previous| {
        (previous + 1..)
            .take_while(|&at| !ends_scan(token_at(text, at)))
            .find(|&at| token_at(text, at) == Token::COLON)
            .and_then(|colon| start(colon + 1))
    })
}
