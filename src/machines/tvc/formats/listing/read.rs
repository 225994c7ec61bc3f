//! From the text of a listing to a program.

use std::collections::BTreeMap;

use lab::text::lines;
use tvclab_oracle::tvc::text::{Line, LineNumber};

use super::line::{self, Fault, Item, LONGEST_TYPED};
use super::{Listing, ListingError, directive};
use crate::machines::tvc::formats::cas::Program;

/// The program with its warnings, and all that is wrong.
pub(super) fn parse(text: &str) -> (Listing, Vec<ListingError>) {
    let has = |word| lines(text).any(|line| line.trim().eq_ignore_ascii_case(word));
    let is_terminated = !has(directive::UNTERMINATED);
    let mut reader = Reader {
        is_verbatim: has(directive::VERBATIM),
        ..Reader::default()
    };
    if let Some(row) = beyond_typing(text).filter(|_| !reader.is_verbatim) {
        (reader.is_verbatim, reader.row) = (true, (row, ""));
        reader.warn(
            "",
            "no such number can be typed, so all lines are stored as they stand",
        );
    }
    for (row, whole) in (1..).zip(lines(text)) {
        reader.row = (row, whole);
        let content = whole.trim_start();
        match without_address(content) {
            "" => {}
            rest if rest.starts_with(|c: char| c.is_ascii_digit()) => reader.line(content),
            rest => reader.directive(rest),
        }
        if reader.size + usize::from(is_terminated) > Program::LARGEST {
            let cause = format!("the program passes {} bytes here", Program::LARGEST);
            reader.refuse(content, (0, cause));
            break;
        }
    }
    if reader.size == 0 && reader.errors.is_empty() {
        reader.row = (1, "");
        reader.warn("", "the listing is empty");
    }
    let lines = reader.lines.into_values().flat_map(|(_, bytes)| bytes);
    let end = is_terminated.then_some(0);
    let listing = Listing {
        program: Program {
            payload: lines.chain(end).chain(reader.tail).collect(),
            autostart: has(directive::AUTOSTART) || has(directive::AUTORUN),
        },
        warnings: reader.warnings,
    };
    (listing, reader.errors)
}

/// The digits that a line begins with, and the rest.
fn numbered(content: &str) -> (&str, &str) {
    let after = content.trim_start_matches(|c: char| c.is_ascii_digit());
    content.split_at(content.len() - after.len())
}

fn is_bytes(content: &str) -> bool {
    let word = content.get(..directive::BYTES.len());
    word.is_some_and(|word| word.eq_ignore_ascii_case(directive::BYTES))
}

/// casbas may put a hex address before `BYTES`.
fn without_address(content: &str) -> &str {
    let rest = content.trim_start_matches(|c: char| c.is_ascii_hexdigit());
    let bytes = rest.strip_prefix(':').map(str::trim_start);
    let is_meant = |bytes: &&str| is_bytes(bytes) && bytes.contains(['\'', '\\']);
    bytes.filter(is_meant).unwrap_or(content)
}

/// The row of the first line with a number above 9999, in a listing that some tool has made.
fn beyond_typing(text: &str) -> Option<usize> {
    let rows = || lines(text).map(|row| without_address(row.trim_start()));
    let is_made = rows().any(|row| is_bytes(row) || row.contains(r"\x") || row.contains(r"\t"));
    let is_high = |row| {
        numbered(row)
            .0
            .parse()
            .is_ok_and(|it| LineNumber(it) > LineNumber::LAST)
    };
    rows()
        .position(is_high)
        .filter(|_| is_made)
        .map(|nth| nth + 1)
}

#[derive(Default)]
struct Reader<'a> {
    is_verbatim: bool,
    /// The row that is being read, with its number.
    row: (usize, &'a str),
    previous: Option<LineNumber>,
    /// The row and the bytes of each line, in the order that they are stored in.
    lines: BTreeMap<(LineNumber, usize), (usize, Vec<u8>)>,
    tail: Vec<u8>,
    /// The bytes of all lines and the tail.
    size: usize,
    warnings: Vec<ListingError>,
    errors: Vec<ListingError>,
}

impl Reader<'_> {
    /// Locates a fault within `rest`, which is an ending of the row.
    fn place(&self, rest: &str, (at, cause): Fault) -> ListingError {
        let (line, whole) = self.row;
        let column = whole[..whole.len() - rest.len()].chars().count() + at + 1;
        ListingError {
            line,
            column,
            cause,
        }
    }

    fn refuse(&mut self, rest: &str, fault: Fault) {
        self.errors.push(self.place(rest, fault));
    }

    fn warn(&mut self, rest: &str, cause: impl Into<String>) {
        self.warnings.push(self.place(rest, (0, cause.into())));
    }

    fn line(&mut self, content: &str) {
        let (digits, after) = numbered(content);
        let is_allowed = |number: &LineNumber| self.is_verbatim || *number <= LineNumber::LAST;
        let number = digits.parse().ok().map(LineNumber).filter(is_allowed);
        let Some(number) = number.filter(|_| !after.starts_with('.')) else {
            let cause = "a line number is a whole number from 0 to 9999";
            return self.refuse(content, (0, cause.into()));
        };
        let text = after.trim_start();
        let room = match self.is_verbatim {
            true => LONGEST_TYPED,
            false => room(number),
        };
        let stored = line::store(text, room).unwrap_or_else(|faults| {
            faults
                .into_iter()
                .for_each(|fault| self.refuse(text, fault));
            Vec::new()
        });
        if let Some(fault) = line::broken_escape(text) {
            self.warnings.push(self.place(text, fault));
        }
        let row = self.row.0;
        // Line 0 cannot be typed, so none replaces another: programs have several as a title.
        let key = match number {
            _ if self.is_verbatim => (LineNumber(0), row),
            LineNumber(0) => (number, row),
            _ => (number, 0),
        };
        if !self.is_verbatim {
            self.doubt(content, number, key);
            if after.is_empty() {
                let cause = format!("a number alone stores no line {number}, as on the machine");
                return self.warn(content, cause);
            }
        }
        let bytes = Line::encode(number, &stored);
        self.size += bytes.len();
        self.lines.insert(key, (row, bytes));
    }

    /// Makes room for a line, and warns of what a scanner or a wrapped line may have made of it.
    fn doubt(&mut self, content: &str, number: LineNumber, key: (LineNumber, usize)) {
        let (digits, after) = numbered(content);
        let previous = self.previous.replace(number);
        if let Some((earlier, bytes)) = self.lines.remove(&key) {
            self.size -= bytes.len();
            let cause =
                format!("the number {number} is on line {earlier} too; this later one wins");
            self.warn(content, cause);
        } else if let Some(previous) = previous.filter(|&previous| previous > number) {
            let cause = format!(
                "the number {number} is out of order, after {previous}; the lines are sorted"
            );
            self.warn(content, cause);
        }
        let rest = after.trim_start_matches(|c: char| "OoIl".contains(c) || c.is_ascii_digit());
        let (letters, text) = (&after[..after.len() - rest.len()], after.trim_start());
        let is_word = |rest: &str| rest.trim_start().starts_with(char::is_alphabetic);
        if !letters.is_empty() && rest.starts_with(' ') && is_word(rest) {
            let cause = format!(
                "`{digits}{letters}` is read as line {number}; is a letter meant as a digit?"
            );
            self.warn(after, cause);
        }
        let sign = match text.chars().next() {
            Some(',') => "a comma".into(),
            Some('0'..='9') => "a digit".into(),
            Some(sign) if r#";.()"=+-/<>^&"#.contains(sign) => format!("`{sign}`"),
            _ => return,
        };
        let cause = format!(
            "no statement begins with {sign}; is line {number} the wrapped end of the one before?"
        );
        self.warn(text, cause);
    }

    fn directive(&mut self, content: &str) {
        use directive::*;

        let rest = content.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let word = content[..content.len() - rest.len()].to_ascii_uppercase();
        let rest = rest.trim_start();
        match word.as_str() {
            AUTOSTART | AUTORUN | VERBATIM | UNTERMINATED if rest.is_empty() => {}
            BYTES_OFFSET if rest.trim_end().parse::<u32>().is_ok() => {}
            BYTES => self.bytes(rest),
            _ => self.refuse(content, (0, "the line has no number".into())),
        }
    }

    /// TVCTape writes only escapes. casbas puts them in quotes, where text may stand too.
    fn bytes(&mut self, rest: &str) {
        let text = rest.trim_end();
        let quoted = text.strip_prefix('\'').and_then(|it| it.strip_suffix('\''));
        let (text, rest) = quoted.map_or((text, rest), |inner| (inner, &rest[1..]));
        let (items, mut faults) = line::items(text);
        faults.extend(line::broken_escape(text));
        for (at, item) in items {
            self.tail.push(match item {
                Item::Stored(byte) => byte,
                Item::Typed(code) if quoted.is_some() => line::stored_code(code),
                Item::Typed(_) => {
                    faults.push((at, r"BYTES takes only \xNN escapes, or text in '…'".into()));
                    break;
                }
            });
            self.size += 1;
        }
        faults
            .into_iter()
            .for_each(|fault| self.refuse(rest, fault));
    }
}

pub(super) fn can_be_typed(number: LineNumber) -> bool {
    (LineNumber::FIRST..=LineNumber::LAST).contains(&number)
}

/// How many characters can be typed after a line's number.
pub(super) fn room(number: LineNumber) -> usize {
    LONGEST_TYPED - number.to_string().len()
}
