//! From the text of a listing to a program.

use std::collections::BTreeMap;

use lab::text::{Encoding, TextError};
use tvclab_oracle::homelab4::text::{LINE_END, LineNumber, PAGE_END, charset};

use super::directive::*;
use super::line::{self, Fault};
use crate::machines::homelab4::formats::Saved;

/// What a listing gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// The program, and how it lies on a tape.
    pub saved: Saved,
    /// What was odd but has a clear meaning, such as two lines of one number.
    pub warnings: Vec<TextError>,
}

/// Reads a listing file, in the given encoding or else in the one that its bytes show.
pub fn read(file: &[u8], encoding: Option<Encoding>) -> Result<Listing, TextError> {
    let has = |character| charset::from_char(character).is_some();
    let (text, retyped) = lab::text::retype(&lab::text::decode(file, encoding, &has)?, &has);
    let mut listing = parse(&text)?;
    listing.warnings.splice(..0, retyped);
    Ok(listing)
}

/// Reads a listing that is text already.
pub fn parse(text: &str) -> Result<Listing, TextError> {
    let text = lab::text::tidied(text);
    let has = |word| lab::text::lines(&text).any(|line| line.trim().eq_ignore_ascii_case(word));
    let mut reader = Reader {
        is_verbatim: has(VERBATIM),
        ..Reader::default()
    };
    let mut warnings = Vec::new();
    for (row, whole) in (1..).zip(lab::text::lines(&text)) {
        let content = whole.trim_start();
        let place = |(at, cause): Fault| TextError {
            line: row,
            column: whole.chars().count() - content.chars().count() + at + 1,
            cause,
        };
        match content.chars().next() {
            None => {}
            Some('0'..='9') => {
                let odd = reader.line(row, content).map_err(place)?;
                warnings.extend(odd.map(|cause| place((0, cause))));
            }
            Some(_) => reader.directive(content).map_err(place)?,
        }
        if reader.size >= Saved::LARGEST {
            return Err(place((
                0,
                format!("the program passes {} bytes here", Saved::LARGEST),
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
    let mut saved = reader.finish();
    if has(AUTORUN) {
        saved.set_autorun();
    }
    Ok(Listing { saved, warnings })
}

#[derive(Default)]
struct Reader {
    is_verbatim: bool,
    /// The pages that are closed.
    program: Vec<u8>,
    /// The bytes of each line of the open page, by its number, or by its row if verbatim.
    lines: BTreeMap<usize, Vec<u8>>,
    size: usize,
    /// What has followed each directive.
    parts: BTreeMap<&'static str, Vec<u8>>,
}

impl Reader {
    /// Takes a numbered line, and tells what is odd about it.
    fn line(&mut self, row: usize, content: &str) -> Result<Option<String>, Fault> {
        let text = content.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = content.len() - text.len();
        let number = content[..digits].parse().ok().map(LineNumber);
        let number = number.filter(|&number| number <= LineNumber::DIRECT);
        let number = number.ok_or((
            0,
            format!("a line number goes up to {}", LineNumber::DIRECT),
        ))?;
        let stored = line::store(number, text).map_err(|(at, cause)| (digits + at, cause))?;

        let key = if self.is_verbatim {
            row
        } else {
            number.0.into()
        };
        let earlier = self.lines.remove(&key);
        self.size -= earlier.as_ref().map_or(0, Vec::len);
        if text.is_empty() && !self.is_verbatim {
            return Ok(Some(format!(
                "a number alone stores no line {number}, as on the machine"
            )));
        }
        let bytes = [&number.0.to_be_bytes(), &stored[..], &[LINE_END]].concat();
        self.size += bytes.len();
        self.lines.insert(key, bytes);
        Ok(earlier.map(|_| format!("there are two lines {number}; this later one wins")))
    }

    fn directive(&mut self, content: &str) -> Result<(), Fault> {
        let (word, rest) = content.split_once(' ').unwrap_or((content, ""));
        let is = |known: &&str| word.trim_end().eq_ignore_ascii_case(known);
        let known = [PAGE, VERBATIM, AUTORUN, NAME, BYTES, SYSTEM, BEYOND, REST]
            .into_iter()
            .find(is);
        let after = word.len() + 1;
        match (known, rest.trim()) {
            (Some(PAGE), "") => self.close_page(),
            (Some(VERBATIM | AUTORUN), "") => {}
            (Some(NAME), name) => {
                let codes = line::codes(name).map_err(|(at, cause)| (after + at, cause))?;
                if codes.iter().any(|code| code.0 == 0) {
                    return Err((after, "a zero ends a name, and cannot stand in one".into()));
                }
                self.parts
                    .insert(NAME, codes.iter().map(|code| code.0).collect());
            }
            (Some(part @ (BYTES | SYSTEM | BEYOND | REST)), digits) => {
                let bytes = hex::decode(String::from_iter(digits.split_whitespace()));
                let bytes =
                    bytes.map_err(|_| (after, format!("{part} takes pairs of hex digits")))?;
                self.parts.entry(part).or_default().extend(bytes);
            }
            _ => return Err((0, "the line has no number".into())),
        }
        Ok(())
    }

    fn close_page(&mut self) {
        let lines = std::mem::take(&mut self.lines).into_values();
        self.program.extend(lines.flatten().chain([PAGE_END]));
        self.size += 1;
    }

    fn finish(mut self) -> Saved {
        self.close_page();
        let mark = self.program.len() - 1;
        self.program
            .splice(mark..mark, self.parts.remove(BYTES).unwrap_or_default());
        let plain = Saved::of(self.program);
        let mut part = |word, plain| self.parts.remove(word).unwrap_or(plain);
        Saved {
            name: part(NAME, plain.name),
            system: part(SYSTEM, plain.system),
            program: plain.program,
            beyond: part(BEYOND, plain.beyond),
            rest: part(REST, plain.rest),
        }
    }
}
