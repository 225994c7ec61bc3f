//! The little markup that the prose of a spec may have. All else in it is text.

use super::block::{Block, Row, Table};
use super::text::{Style, Text, plain, styled};
use crate::report::text::{prose, visible};

const INDENT: &str = "    ";

/// Paragraphs, blocks indented by four spaces, and tables between bars.
pub(super) fn blocks(source: &str) -> Vec<Block> {
    let lines = Vec::from_iter(source.lines());
    let groups = lines.split(|line| line.trim().is_empty());
    groups
        .filter(|lines| !lines.is_empty())
        .map(block)
        .collect()
}

fn block(lines: &[&str]) -> Block {
    let indented = lines
        .iter()
        .map(|line| line.strip_prefix(INDENT).map(visible));
    let is_rule = |line: &str| line.contains('-') && line.chars().all(|c| "|-: ".contains(c));
    match (indented.collect(), lines) {
        (Some(code), _) => Block::Code(code),
        (None, [head, rule, rows @ ..]) if head.starts_with('|') && is_rule(rule) => {
            Block::Table(Table {
                head: cells(head),
                rows: rows.iter().map(|row| Row::new(cells(row))).collect(),
            })
        }
        _ => Block::Paragraph(inline(&lines.join("\n"))),
    }
}

fn cells(row: &str) -> Vec<Text> {
    // No line holds a line break, so one can stand in for an escaped bar.
    let row = row.trim().replace("\\|", "\n");
    let row = row.strip_prefix('|').unwrap_or(&row);
    let cells = row.strip_suffix('|').unwrap_or(row).split('|');
    cells.map(|cell| inline(&cell.replace('\n', "|"))).collect()
}

/// A sentence with `` `code` `` and `*emphasis*`. A star within a word or by itself is a star.
pub(super) fn inline(source: &str) -> Text {
    let source = prose(source);
    let (mut text, mut done, mut at) = (Text::new(), 0, 0);
    while let Some(offset) = source[at..].find(['`', '*']) {
        at += offset;
        let Some((style, inner)) = marked(&source[..at], &source[at..]) else {
            at += 1;
            continue;
        };
        text.extend(plain(&source[done..at]));
        text.extend(styled(style, inner));
        at += inner.len() + 2;
        done = at;
    }
    text.extend(plain(&source[done..]));
    text
}

/// What the mark at the start of `rest` encloses.
fn marked<'a>(before: &str, rest: &'a str) -> Option<(Style, &'a str)> {
    let (mark, rest) = rest.split_at(1);
    let (inner, after) = rest
        .split_once(mark)
        .filter(|(inner, _)| !inner.is_empty())?;
    if mark == "`" {
        return Some((Style::Code, inner));
    }
    let opens = before.is_empty() || before.ends_with([' ', '(']);
    let closes = !inner.ends_with(' ') && !after.starts_with(char::is_alphanumeric);
    (opens && inner.starts_with(char::is_alphabetic) && closes).then_some((Style::Emphasis, inner))
}

#[cfg(test)]
mod tests {
    use super::super::text::code;
    use super::*;

    #[test]
    fn only_plain_marks_are_markup() {
        let emphasis = styled(Style::Emphasis, "No FOR");
        assert_eq!(
            inline("`A*B` gives *No FOR*."),
            [code("A*B"), plain(" gives "), emphasis, plain(".")].concat()
        );
        for text in ["A*B*C", "2 * 3 * 4", "*** Overflow ***", "a ` b", "``"] {
            assert_eq!(inline(text), plain(text));
        }
    }
}
