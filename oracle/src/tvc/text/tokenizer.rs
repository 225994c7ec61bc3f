//! From a typed line to stored text.

use super::{Line, LineNumber, QUOTE, Token, skip_spaces, token_at};
use crate::tvc::Quirk;
use crate::tvc::number::Number;

/// The characters of a typed line that count.
const LONGEST_LINE: usize = 252;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Code,
    Data,
    Comment,
}

/// The stored form of a typed line, without the closing [`Token::LINE_END`].
///
/// Keywords are found anywhere outside strings, remarks and `DATA`, even inside names. Only the
/// first 252 characters count.
///
/// ```
/// # use tvclab_oracle::tvc::text::{Token, tokenize};
/// assert_eq!(tokenize(b"score"), [b'S', b'C', Token::OR.0, b'E']);
/// ```
pub fn tokenize(typed: &[u8]) -> Vec<u8> {
    let typed: Vec<u8> = typed
        .iter()
        .take(LONGEST_LINE)
        .copied()
        .map(lower)
        .collect();
    let mut stored = Vec::with_capacity(typed.len());
    let (mut mode, mut quoted) = (Mode::Code, false);
    let mut rest = typed.as_slice();
    while let Some(&code) = rest.first() {
        quoted ^= code == QUOTE;
        let token = match mode {
            _ if quoted || code == QUOTE => None,
            Mode::Code => keyword(rest),
            Mode::Data => (code == b':').then_some(Token::COLON),
            Mode::Comment => None,
        };
        stored.push(match token {
            Some(token) => token.stored().0,
            None if mode == Mode::Code && !quoted => fold(code),
            None => code,
        });
        mode = match token {
            Some(Token::REM | Token::BANG) => Mode::Comment,
            Some(Token::DATA) => Mode::Data,
            Some(_) => Mode::Code,
            None => mode,
        };
        rest = &rest[token.and_then(Token::spelling).map_or(1, str::len)..];
    }
    stored
}

/// Accented letters and frame pieces are stored below 20h, out of the tokens' way.
fn lower(code: u8) -> u8 {
    if matches!(code, 0x80..0xA0) {
        code - 0x80
    } else {
        code
    }
}

/// Capitals for small letters, accented ones too, and ASCII for user-defined characters.
fn fold(code: u8) -> u8 {
    match code & 0x7F {
        small @ 0x10..=0x18 => small - 0x10,
        other => other.to_ascii_uppercase(),
    }
}

fn keyword(text: &[u8]) -> Option<Token> {
    let first = fold(*text.first()?);
    Token::ALL.iter().copied().find(|token| {
        let word = token.spelling().unwrap_or_default().as_bytes();
        word.first() == Some(&first)
            && text
                .iter()
                .take(word.len())
                .map(|&code| fold(code))
                .eq(word.iter().copied())
    })
}

/// What a line typed at the prompt asks for.
///
/// ```
/// # use tvclab_oracle::tvc::text::{Entry, LineNumber, Token};
/// assert_eq!(Entry::parse(b"1E2 end"), Entry::Store(LineNumber(100), vec![Token::END.0]));
/// assert_eq!(Entry::parse(b"100"), Entry::Delete(LineNumber(100)));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entry {
    /// Nothing, not even a prompt: the line is empty or starts with `*`.
    Ignored,
    /// To store this text as a program line.
    Store(LineNumber, Vec<u8>),
    /// To delete a program line.
    Delete(LineNumber),
    /// To run this text at once.
    Direct(Vec<u8>),
}

impl Entry {
    /// Tokenizes a typed line and looks for its number.
    pub fn parse(typed: &[u8]) -> Self {
        let mut text = tokenize(typed);
        let start = skip_spaces(&text, 0);
        if matches!(token_at(&text, start), Token::LINE_END | Token::STAR) {
            return Self::Ignored;
        }
        match line_number(&text[start..]) {
            None => Self::Direct(text),
            Some((number, length)) if start + length == text.len() => Self::Delete(number),
            Some((number, length)) => {
                text.drain(..skip_spaces(&text, start + length));
                Self::Store(number, text)
            }
        }
    }

    /// Why the line that was `typed` to give this entry would change if its listing were typed.
    pub(crate) fn listing_fault(&self, typed: &[u8]) -> Option<Quirk> {
        const HIGH_BIT: u8 = 0x80;
        const LAST_TYPEABLE: u8 = 0xDF;
        let Self::Store(number, text) = self else {
            return None;
        };
        let listed = Line::at(&Line::encode(*number, text), 0)?.listed();
        let causes = [
            (listed.len() > LONGEST_LINE, Quirk::LISTING_TOO_LONG),
            (
                typed.contains(&(QUOTE | HIGH_BIT)),
                Quirk::CHARACTER_BECOMES_QUOTE,
            ),
            (
                listed
                    .windows(3)
                    .any(|signs| signs.iter().all(|sign| b"<=>".contains(sign))),
                Quirk::RELATION_RESPELLED,
            ),
        ];
        let (_, quirk) = causes.into_iter().find(|&(applies, _)| applies)?;
        let is_typeable = listed.iter().all(|&code| code <= LAST_TYPEABLE);
        (!is_typeable || Self::parse(&listed) != *self).then_some(quirk)
    }
}

/// Any literal from 1 and below 10000 is a line number.
fn line_number(text: &[u8]) -> Option<(LineNumber, usize)> {
    let scanned = Number::scan(text);
    let number = LineNumber(scanned.value.ok()?.to_i16().ok()?.try_into().ok()?);
    let valid = (LineNumber::FIRST..=LineNumber::LAST).contains(&number);
    valid.then_some((number, scanned.length))
}
