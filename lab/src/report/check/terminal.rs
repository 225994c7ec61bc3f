//! A check as it goes, for a person at a terminal.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::gate::{Cause, Checked, Mark, Patience, Run};
use crate::report::terminal::{self, MOST_IN_BRIEF, MOST_IN_FULL};
use crate::report::text::{BOLD, DIM, RED, YELLOW, prose, some_of, visible};
use crate::spec::{Failure, Spec};

/// So many ids are named in one sentence.
const MOST_NAMED: usize = 4;

/// Tells what fails the gate: the first few in full, some more in a line each, the rest as a count.
pub struct Narrator {
    subject: String,
    verbose: bool,
    told: usize,
    /// Those told in full. A subject that breaks down does so in the same way every time.
    failures: Vec<Failure>,
}

impl Narrator {
    pub fn new(subject: String, verbose: bool) -> Self {
        Self {
            subject,
            verbose,
            told: 0,
            failures: Vec::new(),
        }
    }

    pub fn tell(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let mark = checked.mark();
        if !(mark.is_news() || self.verbose && mark == Mark::Known) {
            return Ok(());
        }
        self.told += 1;
        let is_repeat = |failure: &Failure| {
            self.failures
                .iter()
                .any(|told| told.differences == failure.differences)
        };
        if self.verbose || self.told <= MOST_IN_FULL && !checked.failure().is_some_and(is_repeat) {
            self.failures.extend(checked.failure().cloned());
            in_full(out, &self.subject, checked)
        } else if self.told <= MOST_IN_FULL + MOST_IN_BRIEF {
            headline(out, &self.subject, checked)?;
            if let Some(suspect) = checked.suspects.first() {
                write!(out, " {YELLOW}(see {}){YELLOW:#}", suspect.id())?;
            }
            writeln!(
                out,
                " {DIM}{}:{}{DIM:#}",
                visible(checked.spec.file()),
                checked.line()
            )
        } else {
            Ok(())
        }
    }

    pub fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        match self.told.saturating_sub(MOST_IN_FULL + MOST_IN_BRIEF) {
            more @ 1.. if !self.verbose => {
                writeln!(
                    out,
                    "{DIM}… and {more} more; --verbose shows them all{DIM:#}\n"
                )
            }
            _ => Ok(()),
        }
    }
}

fn headline(out: &mut dyn Write, subject: &str, checked: &Checked) -> io::Result<()> {
    let (style, word) = match checked.mark() {
        Mark::Known => (DIM, "KNOWN"),
        Mark::Changed => (RED, "CHANGED"),
        Mark::Lost => (RED, "LOST"),
        Mark::Fixed => (YELLOW, "FIXED"),
        _ => (RED, "FAILED"),
    };
    let [id, subject] = [checked.spec.id(), subject].map(visible);
    write!(
        out,
        "{style}{word}{style:#} {BOLD}{id}{BOLD:#} on {subject}"
    )
}

fn in_full(out: &mut dyn Write, subject: &str, checked: &Checked) -> io::Result<()> {
    headline(out, subject, checked)?;
    writeln!(out)?;
    explain(out, subject, checked)?;
    writeln!(out)
}

fn explain(out: &mut dyn Write, subject: &str, checked: &Checked) -> io::Result<()> {
    let spec = checked.spec;
    terminal::place(out, spec, checked.line())?;
    if let Some(failure) = checked.news() {
        terminal::inputs(out, spec, failure.step)?;
        terminal::differences(out, ["expected", subject], &failure.differences)?;
    }
    for remark in remarks(checked) {
        writeln!(out, "  {YELLOW}{}{YELLOW:#}", visible(&remark))?;
    }
    Ok(())
}

/// What there is to say of a result, besides its differences.
pub(super) fn remarks(checked: &Checked) -> Vec<String> {
    let mut remarks = Vec::new();
    if checked.failure().is_some_and(|failure| failure.mended) {
        remarks.push("The erratum no longer stands: the subject does what should happen.".into());
    }
    if !checked.suspects.is_empty() {
        let suspects = ids(&checked.suspects);
        remarks.push(format!(
            "A fault of the hardware may explain it: {suspects}."
        ));
    }
    remarks.extend(
        checked
            .reason()
            .map(|reason| format!("Incomparable: {reason}.")),
    );
    match (checked.mark(), &checked.known) {
        (Mark::Fixed, _) => {
            remarks.push("This known failure now passes; --update-baseline forgets it.".into());
        }
        (Mark::Lost, _) => remarks.push("By the baseline, it could be checked and held.".into()),
        (Mark::Changed, Some(known)) => {
            for (step, shows) in known.steps() {
                remarks.push(format!("By the baseline, step {step} should fail with:"));
                remarks.extend(shows.iter().map(|shown| shown.replace('\n', "↵")));
            }
            let now = checked.failure().map(|failure| failure.unchecked);
            if let Some((now, then)) = now.zip(known.unchecked).filter(|(now, then)| now > then) {
                remarks.push(format!(
                    "Values that could not be checked: {now}, against {then}."
                ));
            }
        }
        _ => {}
    }
    remarks
}

fn ids(specs: &[&Spec]) -> String {
    some_of(&Vec::from_iter(specs.iter().map(|it| it.id())), MOST_NAMED)
}

/// What should hold of the hardware, and which other failures may come of it.
pub(super) fn diagnosis(Cause { spec, effects }: &Cause) -> String {
    let reach = match effects.len() {
        0 => String::new(),
        1 => format!(" It may explain the failure of {}.", ids(effects)),
        count => format!(" It may explain {count} more failures: {}.", ids(effects)),
    };
    format!("{}{reach}", prose(spec.says()))
}

/// What the terminal is told under the headline, without colours.
pub(super) fn explanation(subject: &str, checked: &Checked) -> String {
    let mut text = Vec::new();
    explain(&mut text, subject, checked).expect("memory takes any write");
    anstream::adapter::strip_str(&String::from_utf8_lossy(&text)).to_string()
}

/// The counts of a run, and its reasons for being incomparable, with their scenarios if `listed`.
pub fn summary(out: &mut dyn Write, run: &Run, listed: bool) -> io::Result<()> {
    let tallies = Vec::from_iter(run.tallies().map(|(_, words)| words));
    write!(out, "{}: {}", visible(&run.name), tallies.join(", "))?;
    if let others @ 1.. = run.for_other_versions {
        write!(out, "; {others} for another ROM version left out")?;
    }
    writeln!(out)?;
    let causes = run.causes();
    if !causes.is_empty() {
        writeln!(
            out,
            "{YELLOW}Mend the hardware first. These do not hold:{YELLOW:#}"
        )?;
    }
    for cause in causes.iter().take(MOST_IN_FULL) {
        let id = cause.spec.id();
        writeln!(out, "  {BOLD}{id}{BOLD:#}: {}", diagnosis(cause))?;
    }
    if let more @ 1.. = causes.len().saturating_sub(MOST_IN_FULL) {
        writeln!(out, "  {DIM}… and {more} more{DIM:#}")?;
    }
    if run.count(Mark::NotRun) > 0 {
        let note = format!(
            "Gave up after {} hangs; --keep-going runs the rest.",
            Patience::HANGS
        );
        writeln!(out, "{YELLOW}{note}{YELLOW:#}")?;
    }
    if run.is_mostly_unchecked() {
        writeln!(
            out,
            "{YELLOW}Most of its scenarios could not be checked.{YELLOW:#}"
        )?;
    }
    let incomparable = run
        .results
        .iter()
        .filter(|c| matches!(c.mark(), Mark::Incomparable | Mark::Lost));
    let reasons = incomparable.filter_map(|checked| Some((checked.reason()?, checked)));
    if !listed {
        return terminal::reasons(out, reasons.map(|(reason, _)| reason));
    }
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (reason, checked) in reasons {
        groups.entry(reason).or_default().push(checked);
    }
    for (reason, group) in groups {
        writeln!(out, "{:>6} incomparable: {}", group.len(), visible(reason))?;
        for checked in group {
            let (id, file) = (checked.spec.id(), visible(checked.spec.file()));
            writeln!(out, "{:9}{id} {DIM}{file}:{}{DIM:#}", "", checked.line())?;
        }
    }
    Ok(())
}
