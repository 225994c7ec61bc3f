//! Observations and differences for a person at a terminal.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use super::dialogue;
use super::text::{self, BOLD, DIM, GREEN, RED, YELLOW, printable, prose, visible};
use crate::Observation;
use crate::compare::{Culprit, Difference, Obstacle};
use crate::observation::Status;
use crate::spec::Spec;

/// Of many failures, so many are told in full, and so many more in a line each.
pub const MOST_IN_FULL: usize = 10;
pub const MOST_IN_BRIEF: usize = 30;

const MOST_DIFFERENCES: usize = 12;
const MOST_REASONS: usize = 12;

/// The differences between the two sides that `names` label.
pub fn differences(
    out: &mut dyn Write,
    names: [&str; 2],
    differences: &[Difference],
) -> io::Result<()> {
    let [left, right] = names.map(visible);
    writeln!(out, "  {GREEN}- {left}{GREEN:#}  {RED}+ {right}{RED:#}")?;
    for difference in differences.iter().take(MOST_DIFFERENCES) {
        write!(out, "  {BOLD}{}{BOLD:#}", visible(&difference.title()))?;
        if let Some(pixels) = difference.pixels {
            writeln!(out, ": {pixels}")?;
            continue;
        }
        writeln!(out)?;
        if difference.left.is_empty() {
            writeln!(out, "    {GREEN}- (empty){GREEN:#}")?;
        }
        for line in text::diff(&difference.left, &difference.right) {
            writeln!(out, "    {line}")?;
        }
        if difference.right.is_empty() {
            writeln!(out, "    {RED}+ (empty){RED:#}")?;
        }
    }
    if let more @ 1.. = differences.len().saturating_sub(MOST_DIFFERENCES) {
        writeln!(out, "  {DIM}… and {more} more differences{DIM:#}")?;
    }
    Ok(())
}

/// The statement to blame.
pub fn culprit(out: &mut dyn Write, culprit: &Culprit) -> io::Result<()> {
    write!(out, "  first differs after statement {}", culprit.statement)?;
    match (&culprit.text, culprit.line) {
        (Some(text), _) => writeln!(out, ", in\n    {BOLD}{}{BOLD:#}", visible(text)),
        (None, Some(line)) => writeln!(out, ", in line {line}"),
        (None, None) => writeln!(out, ", in a direct line"),
    }
}

/// What BASIC printed, ending in a line break.
pub fn output(out: &mut dyn Write, seen: &Observation) -> io::Result<()> {
    let output = printable(&seen.output);
    let end = if output.is_empty() || output.ends_with('\n') {
        ""
    } else {
        "\n"
    };
    write!(out, "{output}{end}")
}

/// The text screen.
pub fn screen(out: &mut dyn Write, seen: &Observation) -> io::Result<()> {
    seen.screen
        .iter()
        .try_for_each(|row| writeln!(out, "{}", visible(row)))
}

/// A remark beside the output.
pub fn note(out: &mut dyn Write, text: &str) -> io::Result<()> {
    writeln!(out, "{YELLOW}note:{YELLOW:#} {}", visible(text))
}

/// The faults of the ROM that a run touched, and why it ended if not at the prompt.
pub fn notes(out: &mut dyn Write, seen: &Observation) -> io::Result<()> {
    notes_advising(out, seen, "see --seconds")
}

/// The same with other `advice` on a program that runs on.
pub fn notes_advising(out: &mut dyn Write, seen: &Observation, advice: &str) -> io::Result<()> {
    let mut note = |text: String| note(out, &text);
    for quirk in &seen.quirks {
        note(quirk.to_string())?;
    }
    let reason = match &seen.status {
        Status::Prompt => return Ok(()),
        Status::Waiting => "the program waits for a key".to_owned(),
        Status::Running if let Some(name) = &seen.missing => missing(name),
        Status::Running => format!("still running at the end of the budget ({advice})"),
        Status::Unsupported(reason) => format!("unsupported: {reason}"),
    };
    note(
        Obstacle {
            reason,
            line: seen.line,
        }
        .to_string(),
    )
}

/// What is said of a file that a program searches for in vain.
pub fn missing(name: &str) -> String {
    match name {
        "" => "the program searches for a file, and none is there (see --tape)".into(),
        _ => {
            format!("the program searches for the file \"{name}\", which is not there (see --tape)")
        }
    }
}

/// A line of a spec's file, and what the scenario says.
pub fn place(out: &mut dyn Write, spec: &Spec, line: usize) -> io::Result<()> {
    writeln!(
        out,
        "  {}:{line}: {}",
        visible(spec.file()),
        prose(spec.says())
    )
}

/// What a spec does up to the end of a step.
pub fn inputs(out: &mut dyn Write, spec: &Spec, step: usize) -> io::Result<()> {
    for line in dialogue::leading_to(spec, step) {
        writeln!(out, "  {DIM}{}{DIM:#}{}", line.margin(), line.text)?;
    }
    Ok(())
}

/// How often each reason came up, the most frequent first.
pub fn reasons<'a>(
    out: &mut dyn Write,
    reasons: impl IntoIterator<Item = &'a str>,
) -> io::Result<()> {
    let mut counts = BTreeMap::<_, usize>::new();
    for reason in reasons {
        *counts.entry(reason).or_default() += 1;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| Reverse(count));
    if counts.len() > MOST_REASONS {
        let rest = counts
            .drain(MOST_REASONS - 1..)
            .map(|(_, count)| count)
            .sum();
        counts.push(("other reasons", rest));
    }
    for (reason, count) in counts {
        writeln!(
            out,
            "{DIM}{count:>6} incomparable: {}{DIM:#}",
            visible(reason)
        )?;
    }
    Ok(())
}
