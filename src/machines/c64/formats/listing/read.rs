//! From the text of a listing to a program.

use std::collections::BTreeMap;

use lab::text::{Encoding, TextError};
use tvclab_oracle::Address;
use tvclab_oracle::c64::text::{LineNumber, charset};

use super::PLAIN_END;
use super::directive::*;
use super::line::{self, Case, Fault};
use crate::machines::c64::formats::Prg;

/// BASIC cannot find the end of a line that has more text.
const LONGEST_TEXT: usize = 250;

/// What a listing gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// The program.
    pub prg: Prg,
    /// What was odd but has a clear meaning, such as two lines of one number.
    pub warnings: Vec<TextError>,
}

/// Reads a listing file, in the given encoding or else in the one that its bytes show.
pub fn read(file: &[u8], encoding: Option<Encoding>) -> Result<Listing, TextError> {
    let has = |character| character != '\u{A0}' && charset::from_char(character).is_some();
    let (text, retyped) = lab::text::retype(&lab::text::decode(file, encoding, &has)?, &has);
    let mut listing = parse(&text)?;
    listing.warnings.splice(..0, retyped);
    Ok(listing)
}

/// Reads a listing that is text already.
pub fn parse(text: &str) -> Result<Listing, TextError> {
    let text = lab::text::tidied(text);
    let rows = || lab::text::lines(&text).map(|row| row.trim_matches([' ', '\t']));
    let mut reader = Reader {
        case: case_of(rows()),
        is_verbatim: rows().any(|row| row.strip_prefix(MARK) == Some(VERBATIM)),
        address: Prg::BASIC,
        lines: BTreeMap::new(),
        size: 0,
        parts: BTreeMap::new(),
    };
    let mut warnings = Vec::new();
    for ((row, whole), content) in (1..).zip(lab::text::lines(&text)).zip(rows()) {
        let indent = whole.len() - whole.trim_start_matches([' ', '\t']).len();
        let place = |(at, cause): Fault| TextError {
            line: row,
            column: indent + at + 1,
            cause,
        };
        warnings.extend(reader.row(row, content).map_err(place)?.map(place));
        if reader.size > Prg::LARGEST {
            return Err(place((
                0,
                format!("the program passes {} bytes here", Prg::LARGEST),
            )));
        }
    }
    if reader.size == 0 {
        warnings.push(TextError {
            line: 1,
            column: 1,
            cause: "the listing is empty".into(),
        });
    }
    Ok(Listing {
        prg: reader.finish(),
        warnings,
    })
}

/// The digits that a row begins with, and its text.
fn split(row: &str) -> (&str, &str) {
    let text = row.trim_start_matches(|sign: char| sign.is_ascii_digit());
    (
        &row[..row.len() - text.len()],
        text.trim_start_matches([' ', '\t']),
    )
}

/// The case that most keywords and names are in.
fn case_of<'a>(rows: impl Iterator<Item = &'a str>) -> Case {
    let numbered = rows.map(split).filter(|(digits, _)| !digits.is_empty());
    let lines = numbered.filter_map(|(_, text)| line::store(text, Case::Upper).ok());
    // An abbreviation has one of each.
    let (small, capitals) =
        lines.fold((0, 0), |sums, it| (sums.0 + it.small, sums.1 + it.capitals));
    if small > 0 && 2 * small >= capitals {
        Case::Lower
    } else {
        Case::Upper
    }
}

struct Reader {
    case: Case,
    is_verbatim: bool,
    address: Address,
    /// The number and the text of each line, by its number, or by its row if verbatim.
    lines: BTreeMap<usize, (LineNumber, Vec<u8>)>,
    size: usize,
    /// What has followed each directive.
    parts: BTreeMap<&'static str, Vec<u8>>,
}

impl Reader {
    /// Takes a row of the text, and tells what is odd about it.
    fn row(&mut self, row: usize, content: &str) -> Result<Option<Fault>, Fault> {
        let is_remark = content
            .get(..3)
            .is_some_and(|it| it.eq_ignore_ascii_case("rem"));
        if content.starts_with(|sign: char| sign.is_ascii_digit()) {
            return self.line(row, content);
        } else if let Some(directive) = content.strip_prefix(MARK) {
            self.directive(directive)?;
        } else if content.starts_with(';') {
            self.address = address_in(content).unwrap_or(self.address);
        } else if is_remark {
            return Ok(Some((
                0,
                "a remark without a line number is left out".into(),
            )));
        } else if !(content.trim().is_empty()
            || content.starts_with('#')
            || content.starts_with("!-"))
        {
            return Err((0, "the line has no number".into()));
        }
        Ok(None)
    }

    fn line(&mut self, row: usize, content: &str) -> Result<Option<Fault>, Fault> {
        let (digits, text) = split(content);
        let number = digits.parse().ok().map(LineNumber);
        let number = number.filter(|&number| number <= LineNumber::MAX || self.is_verbatim);
        let number = number.ok_or((0, format!("a line number goes up to {}", LineNumber::MAX)))?;
        let moved = |(at, cause): Fault| (content.len() - text.len() + at, cause);
        let mut stored = line::store(text, self.case).map_err(moved)?;
        if self.case == Case::Lower && stored.small == 0 && stored.capitals > 0 {
            stored = line::store(text, Case::Upper).map_err(moved)?;
        }

        let key = if self.is_verbatim {
            row
        } else {
            number.0.into()
        };
        let earlier = self.lines.remove(&key);
        self.size -= earlier.as_ref().map_or(0, |(_, text)| text.len() + 5);
        let length = stored.bytes.len();
        if length == 0 {
            return Ok(Some((
                0,
                format!("a number alone stores no line {number}, as on the machine"),
            )));
        }
        self.size += length + 5;
        self.lines.insert(key, (number, stored.bytes));
        let odd = match earlier {
            Some(_) => Some(format!("there are two lines {number}; this later one wins")),
            None => (length > LONGEST_TEXT)
                .then(|| format!("the machine cannot load a line of {length} bytes")),
        };
        let replaced = stored
            .replaced
            .map(|(at, cause)| moved((at, cause + "; the remark gets `?`")));
        Ok(odd.map(|cause| (0, cause)).or(replaced))
    }

    fn directive(&mut self, content: &str) -> Result<(), Fault> {
        let (word, digits) = content.split_once(' ').unwrap_or((content, ""));
        if let Some(part) = [LINKS, END].into_iter().find(|&part| part == word) {
            let bytes = hex::decode(String::from_iter(digits.split_whitespace()));
            let bytes = bytes.or(Err((0, format!("{MARK}{part} takes pairs of hex digits"))))?;
            self.size += if part == END { bytes.len() } else { 0 };
            self.parts.entry(part).or_default().extend(bytes);
        }
        Ok(())
    }

    fn finish(mut self) -> Prg {
        let end = self.parts.remove(END).unwrap_or(PLAIN_END.into());
        let given = self.parts.remove(LINKS).unwrap_or_default();
        let (mut given, mut bytes) = (given.as_chunks().0.iter().copied(), Vec::new());
        for (number, text) in self.lines.into_values() {
            let next = self.address + (bytes.len() + text.len() + 5) as u16;
            bytes.extend(given.next().unwrap_or(next.0.to_le_bytes()));
            bytes.extend([&number.0.to_le_bytes(), &text[..], &[0]].concat());
        }
        bytes.extend(end);
        Prg {
            address: self.address,
            bytes,
        }
    }
}

/// That of `petcat`'s heading, as in `;name.prg ==0801==`.
fn address_in(comment: &str) -> Option<Address> {
    let (_, digits) = comment.strip_suffix("==")?.rsplit_once("==")?;
    u16::from_str_radix(digits, 16).ok().map(Address)
}
