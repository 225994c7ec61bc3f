//! From a program to a listing that gives the same bytes again.

use tvclab_oracle::homelab4::text::{PAGE_END, lines};

use super::directive::*;
use super::line;
use crate::machines::homelab4::formats::Saved;

const BYTES_A_LINE: usize = 32;

/// The listing of `saved`, whatever its bytes.
pub fn write(saved: &Saved) -> String {
    let (mut rows, mut is_verbatim, mut rest) = (Vec::new(), false, &saved.program[..]);
    while !rest.is_empty() {
        let page = Vec::from_iter(lines(rest));
        is_verbatim |= !page.is_sorted_by(|a, b| a.number < b.number);
        is_verbatim |= page.iter().any(|line| line.text.is_empty());
        rows.extend(
            page.iter()
                .map(|it| format!("{} {}", it.number, line::spell(it.number, it.text))),
        );
        rest = &rest[page.last().map_or(0, |line| line.end())..];
        let Some(next) = rest.strip_prefix(&[PAGE_END]) else {
            rows.extend(in_hex(
                BYTES,
                rest.strip_suffix(&[PAGE_END]).unwrap_or(rest),
            ));
            break;
        };
        rest = next;
        rows.extend((!rest.is_empty()).then(|| PAGE.to_owned()));
    }
    rows.extend(is_verbatim.then(|| VERBATIM.to_owned()));

    let mut plain = Saved::of(saved.program.clone());
    if saved.runs_itself() {
        plain.set_autorun();
        rows.push(AUTORUN.into());
    }
    let name = line::written(&saved.name);
    if !name.is_empty() {
        let is_plain = name.trim() == name;
        rows.push(format!(
            "{NAME} {}",
            if is_plain {
                name
            } else {
                line::escaped(&saved.name)
            }
        ));
    }
    for (word, part, plain) in [
        (SYSTEM, &saved.system, plain.system),
        (BEYOND, &saved.beyond, plain.beyond),
        (REST, &saved.rest, plain.rest),
    ] {
        if *part != plain {
            rows.extend(in_hex(word, part));
        }
    }
    rows.into_iter().map(|row| row + "\n").collect()
}

fn in_hex(word: &str, bytes: &[u8]) -> Vec<String> {
    let rows = bytes
        .chunks(BYTES_A_LINE)
        .chain(bytes.is_empty().then_some(bytes));
    Vec::from_iter(rows.map(|bytes| format!("{word} {}", hex::encode_upper(bytes))))
}
