//! From a program to a listing that gives the same bytes again.

use tvclab_oracle::c64::text::{Line, LineNumber, lines};

use super::directive::*;
use super::{PLAIN_END, line};
use crate::machines::c64::formats::Prg;

const BYTES_A_ROW: usize = 32;

/// The listing of `prg`, whatever its bytes.
pub fn write(prg: &Prg) -> String {
    let all = Vec::from_iter(lines(&prg.bytes));
    let heading = (prg.address != Prg::BASIC).then(|| format!(";=={:04x}==", prg.address.0));
    let mut rows = Vec::from_iter(heading);
    rows.extend(
        all.iter()
            .map(|it| format!("{} {}", it.number, line::spell(it.text))),
    );

    let is_in_order = all.is_sorted_by(|a, b| a.number < b.number);
    if !is_in_order || all.iter().any(|line| line.number > LineNumber::MAX) {
        rows.push(format!("{MARK}{VERBATIM}"));
    }
    let link = |line: &Line| [prg.bytes[line.start], prg.bytes[line.start + 1]];
    if all
        .iter()
        .any(|line| link(line) != (prg.address + line.end() as u16).0.to_le_bytes())
    {
        rows.extend(in_hex(LINKS, &Vec::from_iter(all.iter().flat_map(link))));
    }
    let end = &prg.bytes[all.last().map_or(0, Line::end)..];
    if end != PLAIN_END {
        rows.extend(in_hex(END, end));
    }
    rows.into_iter().map(|row| row + "\n").collect()
}

fn in_hex(word: &str, bytes: &[u8]) -> Vec<String> {
    let rows = bytes
        .chunks(BYTES_A_ROW)
        .chain(bytes.is_empty().then_some(bytes));
    Vec::from_iter(rows.map(|bytes| format!("{MARK}{word} {}", hex::encode(bytes))))
}
