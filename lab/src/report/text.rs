//! Text on a terminal: invisible characters made visible, and differences marked.

use anstyle::{AnsiColor, Style};
use serde::Serialize;
use similar::{ChangeTag, TextDiff};

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const RED: Style = AnsiColor::Red.on_default();
pub const GREEN: Style = AnsiColor::Green.on_default();
pub const YELLOW: Style = AnsiColor::Yellow.on_default();

const CONTEXT_LINES: usize = 2;
const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 400;

/// `text` with a visible stand-in, one for one, for every character that would not show or would
/// command the terminal.
fn stand_ins(text: &str) -> impl Iterator<Item = char> {
    const CONTROL_PICTURES: u32 = 0x2400;
    text.chars().map(|character| match u32::from(character) {
        code @ ..0x20 => char::from_u32(CONTROL_PICTURES + code).unwrap_or(character),
        // XML has no way to write these two.
        0xFFFE | 0xFFFF => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    })
}

/// One line of untrusted text, safe to print. Private-use characters are spelled out.
pub fn visible(line: &str) -> String {
    let spell = |character| match character {
        '\u{E000}'..='\u{F8FF}' => format!("\\u{:04X}", u32::from(character)),
        _ => character.to_string(),
    };
    stand_ins(line).map(spell).collect()
}

/// Like [`visible`], for text of several lines, which keeps its line breaks and tabs.
pub fn printable(text: &str) -> String {
    let line = |line: &str| Vec::from_iter(line.split('\t').map(visible)).join("\t");
    Vec::from_iter(text.split('\n').map(line)).join("\n")
}

/// A sentence on one line, safe to print.
pub fn prose(text: &str) -> String {
    visible(&Vec::from_iter(text.lines().map(str::trim)).join(" "))
}

/// A number of things, as in `1 file` and `2 files`.
pub fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// The first `most` of `names`, safe to print, and how many more there are.
pub fn some_of(names: &[&str], most: usize) -> String {
    let shown = visible(&names[..most.min(names.len())].join(", "));
    match names.len().saturating_sub(most) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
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

/// What a line of a diff is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Change {
    Same,
    Removed,
    Added,
    Carets,
    Note,
}

/// [`changes`] in colour.
pub fn diff(left: &str, right: &str) -> Vec<String> {
    let coloured = |(change, line)| {
        let style = match change {
            Change::Same | Change::Note => DIM,
            // The left side is what was expected, so the wrong value is never green.
            Change::Removed => GREEN,
            Change::Added => RED,
            Change::Carets => YELLOW,
        };
        format!("{style}{line}{style:#}")
    };
    changes(left, right).into_iter().map(coloured).collect()
}

/// The lines that differ, `-` for `left` and `+` for `right`, with some context. Where one line
/// replaces another, carets point at the characters that changed.
pub fn changes(left: &str, right: &str) -> Vec<(Change, String)> {
    let (sides, mut more) = near_first_difference([left, right]);
    let diff = TextDiff::from_lines(&sides[0], &sides[1]);
    let mut lines = Vec::new();
    for group in diff.grouped_ops(CONTEXT_LINES) {
        if !lines.is_empty() {
            lines.push((Change::Note, "  …".to_owned()));
        }
        for op in group {
            let changes =
                Vec::from_iter(diff.iter_changes(&op).map(|c| (c.tag(), exact(c.value()))));
            lines.extend(changes.iter().map(|(tag, line)| match tag {
                ChangeTag::Equal => (Change::Same, format!("  {}", shortened(line))),
                ChangeTag::Delete => (Change::Removed, format!("- {}", shortened(line))),
                ChangeTag::Insert => (Change::Added, format!("+ {}", shortened(line))),
            }));
            if let [(ChangeTag::Delete, old), (ChangeTag::Insert, new)] = &changes[..] {
                lines.extend(carets(old, new).map(|line| (Change::Carets, shortened(&line))));
            }
        }
    }
    more += lines.len().saturating_sub(MOST_LINES);
    lines.truncate(MOST_LINES);
    if more > 0 {
        lines.push((Change::Note, format!("  … and {more} more lines")));
    }
    lines
}

/// A runaway prints far more than can be shown, or compared in good time. Gives the start of each
/// side, and the number of lines that are left of the longer one.
fn near_first_difference(sides: [&str; 2]) -> ([String; 2], usize) {
    let [left, right] = sides.map(|side| side.split_inclusive('\n'));
    let kept = left.zip(right).take_while(|(a, b)| a == b).count() + 10 * MOST_LINES;
    let longer = sides[0].lines().count().max(sides[1].lines().count());
    let starts = sides.map(|side| side.split_inclusive('\n').take(kept).collect());
    (starts, longer.saturating_sub(kept))
}

/// The start of a line that is too long to be of use.
pub fn shortened(line: &str) -> String {
    match line.char_indices().nth(LONGEST_LINE) {
        Some((cut, _)) => format!("{}…", &line[..cut]),
        None => line.to_owned(),
    }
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
    (start + end > 2).then(|| " ".repeat(2 + start) + &"^".repeat(width))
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
    fn a_flood_is_cut_short() {
        let lines = plain("1\n", &"2\n".repeat(100_000));
        assert_eq!(lines.len(), MOST_LINES + 1);
        assert_eq!(lines[MOST_LINES], "  … and 99961 more lines");
        assert!(plain("1", &"2".repeat(100_000))[1].len() < 2 * LONGEST_LINE);
    }

    #[test]
    fn invisible_characters_show() {
        assert_eq!(plain(" 1 \n", "\t1\u{E0A0}"), ["- ·1·↵", "+ ␉1\\uE0A0"]);
        assert_eq!(printable("a\x1b[2J\tb\n\u{9b}"), "a␛[2J\tb\n\u{FFFD}");
    }
}
