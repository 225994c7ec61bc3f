//! A line of keywords, names, strings and stray characters, typed and then listed.

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::text::{Token, charset};

use super::Case;
use super::graphics::Dice;
use crate::machines::tvc::keys;
use lab::Scenario;

/// The codes that the editor puts on the screen.
const TYPEABLE: std::ops::RangeInclusive<u8> = 0x20..=0xDF;
/// Turns a character into the user-defined one that the tokenizer takes for it.
const HIGH_BIT: u8 = 0x80;

/// A typed line that starts with a numeric literal, so that it is stored or refused but never run.
#[derive(Clone, PartialEq, Eq)]
pub struct TypedLine {
    /// The machine's codes, line number included.
    pub codes: Vec<u8>,
}

impl std::fmt::Debug for TypedLine {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("TypedLine")
            .field(&charset::decode(&self.codes))
            .finish()
    }
}

impl<'a> Arbitrary<'a> for TypedLine {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let mut codes = line_number(u)?.into_bytes();
        codes.extend(u.choose(&[" ", " ", "", "   "])?.bytes());
        let pieces = u.several(0..=8, piece)?.concat();
        // Around the 252 characters that count, and the 255 bytes of a stored line.
        if u.one_in(48)? {
            let filler = *u.choose(b"A 1\"")?;
            let length = u
                .int_in_range(248..=258_usize)?
                .saturating_sub(pieces.len());
            codes.resize(length.max(codes.len()), filler);
        }
        codes.extend(pieces);
        Ok(Self { codes })
    }
}

impl Case for TypedLine {
    const BYTES: usize = 96;

    fn scenario(&self) -> Scenario {
        Scenario::typing(keys::entered_codes([&self.codes[..], b"LIST"]))
    }
}

fn line_number(u: &mut Unstructured) -> Result<String> {
    const ODD: &[&str] = &[
        "0",
        "10000",
        "65537",
        "007",
        "  12",
        "1.",
        "10.7",
        ".9",
        ".1E1",
        "1E2",
        "1e+3",
        "99E-1",
        "9999.99999999",
        "1E",
        "1E4",
        "1E63",
        "1E256",
        "*1",
        " *1",
    ];
    Ok(match u.one_in(12)? {
        false => u.edgy(1..=9999)?.to_string(),
        true => (*u.choose(ODD)?).to_owned(),
    })
}

fn piece(u: &mut Unstructured) -> Result<Vec<u8>> {
    const MODE_CHANGES: &[&str] = &["\"", "\"", ":", ":", "\"\"", "DATA", "data", "REM", "!"];
    Ok(match u.int_in_range(0..=15)? {
        0..=5 => keyword(u)?,
        6 | 7 => disguised(keyword(u)?, u)?,
        8 => spoiled(keyword(u)?, u)?,
        9 => [b"\"", &disguised(keyword(u)?, u)?[..], b"\""].concat(),
        10 => u.choose(MODE_CHANGES)?.as_bytes().to_vec(),
        11 => b" ".to_vec(),
        12 | 13 => u.several(1..=3, |u| u.choose(b"Aaz$09.Ee<=>,-").copied())?,
        _ => u.several(1..=3, |u| u.int_in_range(TYPEABLE))?,
    })
}

fn keyword(u: &mut Unstructured) -> Result<Vec<u8>> {
    Ok(u.choose(Token::ALL)?.spelling().unwrap_or_default().into())
}

/// The same word to the tokenizer, in small letters or user-defined characters.
fn disguised(word: Vec<u8>, u: &mut Unstructured) -> Result<Vec<u8>> {
    let disguise = |code: u8| {
        Ok(match u.int_in_range(0..=7)? {
            0..=4 => code.to_ascii_lowercase(),
            5 | 6 => code,
            _ => code | HIGH_BIT,
        })
    };
    word.into_iter().map(disguise).collect()
}

/// Almost the word.
fn spoiled(mut word: Vec<u8>, u: &mut Unstructured) -> Result<Vec<u8>> {
    let at = u.choose_index(word.len())?;
    match u.int_in_range(0..=2)? {
        0 => word.truncate(at),
        1 => word.insert(at, b' '),
        _ => word[at] = u.int_in_range(b'A'..=b'Z')?,
    }
    Ok(word)
}
