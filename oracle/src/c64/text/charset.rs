//! PETSCII and the screen's codes as Unicode, without loss.
//!
//! A code that has no character of its own is written in braces, as in the listings of `petcat` and
//! CBM prg Studio.
//!
//! ```
//! use tvclab_oracle::c64::text::charset;
//!
//! assert_eq!(charset::encode("{clr}{2 down}Hi{sh s}"), Ok(vec![147, 17, 17, 72, 73, 211]));
//! assert_eq!(charset::decode(&[147, 72, 211, 97]), "{clr}H♥{$61}");
//! ```

pub use super::braces::{braced, unbraced};

/// One of the two sets of glyphs. The whole screen shows the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Set {
    /// Capitals and graphics, as after a cold start.
    #[default]
    Upper,
    /// Small letters, and capitals with SHIFT.
    Lower,
}

/// Text holds a character that the machine lacks, or a brace that opens nothing known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {column}: the machine has no character {character:?}")]
pub struct Unknown {
    /// The character.
    pub character: char,
    /// Its place in its line, counted from 1.
    pub column: usize,
}

/// The codes A0h to DFh.
#[rustfmt::skip]
const GRAPHICS: [char; 64] = [
    '\u{A0}', '▌', '▄', '▔', '▁', '▏', '▒', '▕', '\u{1FB8F}', '◤', '\u{1FB87}', '├', '▗', '└', '┐', '▂',
    '┌', '┴', '┬', '┤', '▎', '▍', '\u{1FB88}', '\u{1FB82}', '\u{1FB83}', '▃', '\u{1FB7F}', '▖', '▝', '┘', '▘', '▚',
    '─', '♠', '\u{1FB72}', '\u{1FB78}', '\u{1FB77}', '\u{1FB76}', '\u{1FB7A}', '\u{1FB71}',
    '\u{1FB74}', '╮', '╰', '╯', '\u{1FB7C}', '╲', '╱', '\u{1FB7D}',
    '\u{1FB7E}', '●', '\u{1FB7B}', '♥', '\u{1FB70}', '╭', '╳', '○', '♣', '\u{1FB75}', '♦', '┼', '\u{1FB8C}', '│', 'π', '◥',
];

const PI: u8 = 0xFF;
/// The code of the key for π, which the screen gives back as [`PI`].
const PI_KEY: u8 = 0xDE;

/// The character that a cell of the screen shows, reversed or not.
pub fn cell_to_char(cell: u8, set: Set) -> char {
    match (cell & 0x7F, set) {
        (cell @ 1..=26, Set::Lower) => char::from(cell + 0x60),
        (cell @ 65..=90, Set::Lower) => char::from(cell),
        (0x5E, Set::Lower) => '\u{1FB96}',
        (0x5F, Set::Lower) => '\u{1FB98}',
        (0x69, Set::Lower) => '\u{1FB99}',
        (0x7A, Set::Lower) => '✓',
        (0x1C, _) => '£',
        (0x1E, _) => '↑',
        (0x1F, _) => '←',
        (cell @ ..0x20, _) => char::from(cell + 0x40),
        (cell @ 0x20..=0x3F, _) => char::from(cell),
        (cell, _) => GRAPHICS[usize::from(cell & 0x3F ^ 0x20)],
    }
}

/// The cell that a code is shown as. A control code is a reversed sign, as it is in quotes.
#[inline]
pub const fn to_cell(code: u8) -> u8 {
    match code {
        ..0x20 => code + 0x80,
        0x20..0x40 => code,
        0x40..0x60 | 0xA0..0xC0 => code - 0x40,
        0x60..0x80 => code - 0x20,
        0x80..0xA0 => code + 0x40,
        0xC0..PI => code - 0x80,
        PI => PI_KEY - 0x80,
    }
}

/// The character of a code. Controls have none, nor have the codes that only repeat the sign of another.
pub fn to_char(code: u8) -> Option<char> {
    let has_own = matches!(code, 0x20..0x60 | 0xA0..0xE0 | PI) && code != PI_KEY;
    has_own.then(|| cell_to_char(to_cell(code), Set::Upper))
}

/// The code of a character. A letter of either case is the plain key, and `\ ^ _ ~` stand for `£ ↑ ← π`.
pub fn from_char(character: char) -> Option<u8> {
    match character {
        ' '..='_' | 'a'..='z' => Some(character.to_ascii_uppercase() as u8),
        '~' => Some(PI),
        _ => (0x5C..=PI).find(|&code| to_char(code) == Some(character)),
    }
}

/// The text that [`encode`] reads as these codes.
pub fn decode(codes: &[u8]) -> String {
    let mut text = String::with_capacity(codes.len());
    for &code in codes {
        match code {
            b'\n' | b'\r' => text.push(code.into()),
            _ => spell(code, &mut text),
        }
    }
    text
}

/// Output as it reads: 13 is a line break, the line feed that BASIC adds is left out, and the
/// cursor-right that follows a number or makes a tab is a space.
pub fn printed(codes: &[u8]) -> String {
    let mut text = String::with_capacity(codes.len());
    for &code in codes {
        match code {
            b'\r' => text.push('\n'),
            b'\n' => {}
            0x1D => text.push(' '),
            _ => spell(code, &mut text),
        }
    }
    text
}

#[inline]
fn spell(code: u8, text: &mut String) {
    match code {
        b' '..=b'[' => text.push(code.into()),
        _ => match to_char(code) {
            Some(character) => text.push(character),
            None => text.push_str(braced(code)),
        },
    }
}

/// The codes of a text. A line feed stays 10 and a carriage return 13.
pub fn encode(text: &str) -> Result<Vec<u8>, Unknown> {
    let (mut codes, mut rest) = (Vec::new(), text);
    while let Some(character) = rest.chars().next() {
        let plain = match character {
            '\n' | '\r' => Some(character as u8),
            _ => from_char(character),
        };
        let plain = plain.map(|code| (code, 1, &rest[character.len_utf8()..]));
        let Some((code, count, after)) = plain.or_else(|| unbraced(rest)) else {
            let before = text[..text.len() - rest.len()].chars().rev();
            let column = 1 + before.take_while(|&sign| sign != '\n').count();
            return Err(Unknown { character, column });
        };
        codes.extend(std::iter::repeat_n(code, count));
        rest = after;
    }
    Ok(codes)
}
