//! Text on a terminal: invisible characters made visible, and differences marked.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use similar::{ChangeTag, TextDiff};

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const RED: Style = AnsiColor::Red.on_default();
pub(crate) const GREEN: Style = AnsiColor::Green.on_default();
pub(crate) const YELLOW: Style = AnsiColor::Yellow.on_default();

const CONTEXT_LINES: usize = 2;
const MOST_LINES: usize = 40;

/// `text` with a visible stand-in, one for one, for every character that would not show or would
/// command the terminal.
fn stand_ins(text: &str) -> impl Iterator<Item = char> {
    const CONTROL_PICTURES: u32 = 0x2400;
    text.chars().map(|character| match u32::from(character) {
        code @ ..0x20 => char::from_u32(CONTROL_PICTURES + code).unwrap_or(character),
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    })
}

/// One line of untrusted text, safe to print. Private-use characters are spelled out.
pub(crate) fn visible(line: &str) -> String {
    let spell = |character| match character {
        '\u{E000}'..='\u{F8FF}' => format!("\\u{:04X}", u32::from(character)),
        _ => character.to_string(),
    };
    stand_ins(line).map(spell).collect()
}

/// Like [`visible`], for text of several lines, which keeps its line breaks and tabs.
pub(crate) fn printable(text: &str) -> String {
    let line = |line: &str| Vec::from_iter(line.split('\t').map(visible)).join("\t");
    Vec::from_iter(text.split('\n').map(line)).join("\n")
}

/// A line of a diff, where a space at either end and the line break count too.
fn exact(line: &str) -> String {
    let (body, end) = line
        .strip_suffix('\n')
        .map_or((line, ""), |body| (body, "↵"));
    let inner = body.trim_matches(' ');
    let before = body.len() - body.trim_start_matches(' ').len();
    let after = body.len() - before - inner.len();
    format!(
        "{}{}{}{end}",
        "·".repeat(before),
        visible(inner),
        "·".repeat(after)
    )
}

/// The lines that differ, `-` for `left` and `+` for `right`, with some context. Where one line
/// replaces another, carets point at the characters that changed.
pub(crate) fn diff(left: &str, right: &str) -> Vec<String> {
    let diff = TextDiff::from_lines(left, right);
    let mut lines = Vec::new();
    for group in diff.grouped_ops(CONTEXT_LINES) {
        if !lines.is_empty() {
            lines.push(format!("{DIM}  …{DIM:#}"));
        }
        for op in group {
            let changes =
                Vec::from_iter(diff.iter_changes(&op).map(|c| (c.tag(), exact(c.value()))));
            lines.extend(changes.iter().map(|(tag, line)| match tag {
                ChangeTag::Equal => format!("{DIM}  {line}{DIM:#}"),
                ChangeTag::Delete => format!("{RED}- {line}{RED:#}"),
                ChangeTag::Insert => format!("{GREEN}+ {line}{GREEN:#}"),
            }));
            if let [(ChangeTag::Delete, old), (ChangeTag::Insert, new)] = &changes[..] {
                lines.extend(carets(old, new));
            }
        }
    }
    if lines.len() > MOST_LINES {
        let more = lines.split_off(MOST_LINES).len();
        lines.push(format!("{DIM}  … and {more} more lines{DIM:#}"));
    }
    lines
}

/// Marks what lies between the common start and the common end, unless that is everything.
fn carets(old: &str, new: &str) -> Option<String> {
    let same = |(a, b): &(char, char)| a == b;
    let start = old.chars().zip(new.chars()).take_while(same).count();
    let end = old
        .chars()
        .rev()
        .zip(new.chars().rev())
        .take_while(same)
        .count();
    let width = new.chars().count().saturating_sub(start + end).max(1);
    let mut line = " ".repeat(2 + start);
    write!(line, "{YELLOW}{}{YELLOW:#}", "^".repeat(width)).ok()?;
    (start + end > 2).then_some(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(left: &str, right: &str) -> Vec<String> {
        let strip = |line: String| anstream::adapter::strip_str(&line).to_string();
        diff(left, right).into_iter().map(strip).collect()
    }

    #[test]
    fn a_caret_points_at_the_changed_letter() {
        assert_eq!(
            plain("divide\n", "divode\n"),
            ["- divide↵", "+ divode↵", "     ^"]
        );
    }

    #[test]
    fn invisible_characters_show() {
        assert_eq!(plain(" 1 \n", "\t1\u{E0A0}"), ["- ·1·↵", "+ ␉1\\uE0A0"]);
        assert_eq!(printable("a\x1b[2J\tb\n\u{9b}"), "a␛[2J\tb\n\u{FFFD}");
    }
}
