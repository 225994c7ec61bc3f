//! The sum of many comparisons.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::terminal;
use super::text::YELLOW;
use crate::Verdict;
use crate::compare::Comparison;
use crate::observation::Facet;

#[derive(Default)]
pub struct Tally {
    agreed: usize,
    pub diverged: usize,
    /// Those that differ in nothing but the sign-on, which are counted apart.
    pub signed_on: usize,
    obstacles: Vec<String>,
    pub unreadable: usize,
    pub not_run: usize,
    /// In how many of the scenarios that agree each facet was left out.
    unchecked: BTreeMap<Facet, usize>,
    /// Whether anything at all was compared.
    pub has_compared: bool,
}

impl Tally {
    pub fn count(&mut self, comparison: &Comparison) {
        self.has_compared |= comparison.has_compared();
        match &comparison.verdict {
            Verdict::Agree => {
                self.agreed += 1;
                for facet in comparison.unchecked() {
                    *self.unchecked.entry(facet).or_default() += 1;
                }
            }
            Verdict::Diverge(_) => self.diverged += 1,
            Verdict::Incomparable(obstacle) => self.obstacles.push(obstacle.reason.clone()),
        }
    }

    pub fn incomparable(&self) -> usize {
        self.obstacles.len()
    }

    pub fn summarise(&self, out: &mut dyn Write) -> io::Result<()> {
        let (agreed, diverged, incomparable) = (self.agreed, self.diverged, self.incomparable());
        write!(
            out,
            "\n{agreed} agree, {diverged} diverge, {incomparable} incomparable"
        )?;
        for (count, words) in [
            (self.signed_on, "differ only in the sign-on"),
            (self.unreadable, "unreadable"),
            (self.not_run, "not run"),
        ] {
            if count > 0 {
                write!(out, ", {count} {words}")?;
            }
        }
        writeln!(out)?;
        if !self.unchecked.is_empty() {
            let told = |(facet, count)| format!("{facet} in {count}");
            let facets = Vec::from_iter(self.unchecked.iter().map(told)).join(", ");
            writeln!(
                out,
                "{YELLOW}Of those that agree, not compared:{YELLOW:#} {facets}"
            )?;
        }
        terminal::reasons(out, self.obstacles.iter().map(String::as_str))
    }
}
