//! From the text of a listing to a program.

use std::collections::BTreeMap;

use tvclab_oracle::tvc::text::{Line, LineNumber};

use super::line::{self, Fault, Item, LONGEST_TYPED};
use super::{Listing, ListingError, directive};
use crate::machines::tvc::formats::cas::Program;

pub(super) fn parse(text: &str) -> Result<Listing, ListingError> {
    let text = &lab::text::tidied(text);
    let has = |word| lab::text::lines(text).any(|line| line.trim().eq_ignore_ascii_case(word));
    let is_terminated = !has(directive::UNTERMINATED);
    let mut reader = Reader {
        is_verbatim: has(directive::VERBATIM),
        ..Reader::default()
    };
    for (row, whole) in (1..).zip(lab::text::lines(text)) {
        let place = |rest: &str, (at, cause): Fault| {
            let column = whole[..whole.len() - rest.len()].chars().count() + at + 1;
            ListingError {
                line: row,
                column,
                cause,
            }
        };
        let content = whole.trim_start();
        match content.chars().next() {
            None => {}
            Some('0'..='9') => reader.line(row, content, place)?,
            Some(_) => reader.directive(content, place)?,
        }
        if reader.size + usize::from(is_terminated) > Program::LARGEST {
            let cause = format!("the program passes {} bytes here", Program::LARGEST);
            return Err(place(content, (0, cause)));
        }
    }
    if reader.size == 0 {
        let cause = "the listing is empty".into();
        reader.warnings.push(ListingError {
            line: 1,
            column: 1,
            cause,
        });
    }
    let lines = reader.lines.into_values().flat_map(|(_, bytes)| bytes);
    let end = is_terminated.then_some(0);
    let program = Program {
        payload: lines.chain(end).chain(reader.tail).collect(),
        autostart: has(directive::AUTOSTART) || has(directive::AUTORUN),
    };
    Ok(Listing {
        program,
        warnings: reader.warnings,
    })
}

#[derive(Default)]
struct Reader {
    is_verbatim: bool,
    /// The row in the file and the bytes of each line, by its number, or by its row if verbatim.
    lines: BTreeMap<usize, (usize, Vec<u8>)>,
    tail: Vec<u8>,
    /// The bytes of all lines and the tail.
    size: usize,
    warnings: Vec<ListingError>,
}

impl Reader {
    /// `place` locates a fault within an ending of the line.
    fn line(
        &mut self,
        row: usize,
        content: &str,
        place: impl Fn(&str, Fault) -> ListingError,
    ) -> Result<(), ListingError> {
        let after = content.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &content[..content.len() - after.len()];
        let is_allowed = |number: &LineNumber| self.is_verbatim || can_be_typed(*number);
        let number = digits.parse().ok().map(LineNumber).filter(is_allowed);
        let Some(number) = number.filter(|_| !after.starts_with('.')) else {
            return Err(place(
                content,
                (0, "a line number is a whole number from 1 to 9999".into()),
            ));
        };
        let text = after.trim_start();
        let room = if self.is_verbatim {
            LONGEST_TYPED
        } else {
            room(number)
        };
        let stored = line::store(text, room).map_err(|fault| place(text, fault))?;

        let key = if self.is_verbatim {
            row
        } else {
            number.0.into()
        };
        let mut warn = |cause| self.warnings.push(place(content, (0, cause)));
        if let Some((earlier, bytes)) = self.lines.remove(&key) {
            self.size -= bytes.len();
            warn(format!(
                "the number {number} is on line {earlier} too; this later one wins"
            ));
        }
        if after.is_empty() && !self.is_verbatim {
            warn(format!(
                "a number alone stores no line {number}, as on the machine"
            ));
            return Ok(());
        }
        let bytes = Line::encode(number, &stored);
        self.size += bytes.len();
        self.lines.insert(key, (row, bytes));
        Ok(())
    }

    fn directive(
        &mut self,
        content: &str,
        place: impl Fn(&str, Fault) -> ListingError,
    ) -> Result<(), ListingError> {
        use directive::*;

        let rest = content.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let word = content[..content.len() - rest.len()].to_ascii_uppercase();
        let rest = rest.trim_start();
        match word.as_str() {
            AUTOSTART | AUTORUN | VERBATIM | UNTERMINATED if rest.is_empty() => {}
            BYTES_OFFSET if rest.trim_end().parse::<u32>().is_ok() => {}
            BYTES => {
                for (at, item) in
                    line::items(rest.trim_end()).map_err(|fault| place(rest, fault))?
                {
                    let Item::Stored(byte) = item else {
                        return Err(place(rest, (at, r"BYTES takes only \xNN escapes".into())));
                    };
                    self.tail.push(byte);
                    self.size += 1;
                }
            }
            _ => return Err(place(content, (0, "the line has no number".into()))),
        }
        Ok(())
    }
}

pub(super) fn can_be_typed(number: LineNumber) -> bool {
    (LineNumber::FIRST..=LineNumber::LAST).contains(&number)
}

/// How many characters can be typed after a line's number.
pub(super) fn room(number: LineNumber) -> usize {
    LONGEST_TYPED - number.to_string().len()
}
