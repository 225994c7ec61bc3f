//! From a program to a listing that gives the same bytes again.

use anyhow::ensure;
use tvclab_oracle::homelab4::text::{PAGE_END, lines};

use super::directive::*;
use super::line;
use crate::machines::homelab4::formats::Saved;

const BYTES_A_LINE: usize = 32;

/// The listing of `saved`, if its program is made of whole lines.
pub fn write(saved: &Saved) -> anyhow::Result<String> {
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
        ensure!(
            rest.first() == Some(&PAGE_END),
            "the program is damaged: no whole line begins at its byte {}",
            saved.program.len() - rest.len()
        );
        rest = &rest[1..];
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
            let chunks = part
                .chunks(BYTES_A_LINE)
                .chain(part.is_empty().then_some(&[][..]));
            rows.extend(chunks.map(|bytes| format!("{word} {}", hex::encode_upper(bytes))));
        }
    }
    Ok(rows.into_iter().map(|row| row + "\n").collect())
}
