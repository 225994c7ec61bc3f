//! From a program to a listing that gives the same bytes again.

use tvclab_oracle::tvc::text::{Line, Token, lines};

use super::line::{self, Item};
use super::{directive, read};
use crate::machines::tvc::formats::cas::Program;

const BYTES_A_LINE: usize = 16;

/// The listing of `program`, whatever its bytes.
pub fn write(program: &Program) -> String {
    let payload = &program.payload[..];
    // A line's own `text` ends at its first FFh, but machine code in a remark may go on.
    let body = |line: &Line| &payload[line.offset + Line::HEADER..line.end()];
    let whole = lines(payload)
        .map_while(|line| Some((line, body(&line).strip_suffix(&[Token::LINE_END.0])?)));
    let whole = Vec::from_iter(whole.map(|(line, stored)| (line, line::spell(stored))));

    let mut rows = Vec::from_iter(
        whole
            .iter()
            .map(|(line, text)| format!("{:4} {text}", line.number.0)),
    );
    let is_ordinary = |(line, text): &(Line, String)| {
        read::can_be_typed(line.number) && line::store(text, read::room(line.number)).is_ok()
    };
    if !whole.iter().all(is_ordinary) || !whole.is_sorted_by(|a, b| a.0.number < b.0.number) {
        rows.push(directive::VERBATIM.into());
    }
    let rest = &payload[whole.last().map_or(0, |(line, _)| line.end())..];
    let tail = rest.strip_prefix(&[0]).unwrap_or_else(|| {
        rows.push(directive::UNTERMINATED.into());
        rest
    });
    if !tail.is_empty() {
        rows.push(format!(
            "{} {}",
            directive::BYTES_OFFSET,
            payload.len() - tail.len()
        ));
    }
    rows.extend(tail.chunks(BYTES_A_LINE).map(|bytes| {
        let escapes = bytes.iter().map(|&byte| line::written(Item::Stored(byte)));
        format!("{} {}", directive::BYTES, String::from_iter(escapes))
    }));
    rows.extend(program.autostart.then(|| directive::AUTOSTART.into()));
    rows.into_iter().map(|row| row + "\n").collect()
}
