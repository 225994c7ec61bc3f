//! How one subject did on a suite.

use std::sync::Arc;

use serde::Serialize;

use super::Pin;
use crate::observation::Page;
use crate::spec::{Failure, Outcome, Spec};
use crate::{Machine, Subject};

/// The results of one subject.
pub struct Run<'a> {
    pub machine: &'static dyn Machine,
    /// Tells the subject from those of other machines too.
    pub name: String,
    pub subject: Arc<dyn Subject>,
    /// The version of the ROM that the subject stands for.
    pub version: String,
    /// In the order of the suite, but with the specs of the bare hardware first.
    pub results: Vec<Checked<'a>>,
    /// How many scenarios were left out as being for other versions.
    pub for_other_versions: usize,
    /// Why too little was checked, if it was.
    pub shortfall: Option<Shortfall>,
}

/// Why a run proves too little, though nothing in it may have failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Shortfall {
    #[error("no scenario could be checked")]
    Nothing,
    #[error("{count} incomparable, where --max-incomparable allows {most}")]
    TooMany { count: usize, most: usize },
    #[error("the baseline does not say which scenarios it may leave unchecked; it is of {0}")]
    Stranger(String),
}

/// The shortfall of `count` incomparable scenarios, if they are more than `most`.
pub fn excess(count: usize, most: Option<usize>) -> Option<Shortfall> {
    let most = most.filter(|&most| count > most)?;
    Some(Shortfall::TooMany { count, most })
}

/// The result of one scenario.
pub struct Checked<'a> {
    pub spec: &'a Spec,
    /// Nothing, if the run was given up before it.
    pub outcome: Option<Outcome>,
    /// How it fails according to the baseline.
    pub known: Option<Pin>,
    /// Whether it holds according to the baseline.
    pub held: bool,
    /// The screen at the step that failed, or else at the last that expects a picture.
    pub screen: Option<Arc<dyn Page>>,
    /// If it failed, the failed specs of the bare hardware that may explain that.
    pub suspects: Vec<&'a Spec>,
}

/// An outcome in the light of the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    Passed,
    Failed,
    Incomparable,
    Erratum,
    /// It fails just as the baseline says.
    Known,
    /// The baseline lists it, but it now fails in another way, or cannot be checked.
    Changed,
    /// The baseline lists it, but it now holds.
    Fixed,
    /// It held when the baseline was made, and now cannot be checked.
    Lost,
    NotRun,
}

impl Mark {
    pub const ALL: [Self; 9] = [
        Self::Passed,
        Self::Failed,
        Self::Incomparable,
        Self::Erratum,
        Self::Known,
        Self::Changed,
        Self::Fixed,
        Self::Lost,
        Self::NotRun,
    ];

    /// Whether it fails the gate.
    pub fn is_news(self) -> bool {
        matches!(
            self,
            Self::Failed | Self::Changed | Self::Fixed | Self::Lost
        )
    }

    /// The words that follow a count.
    fn counted(self, count: usize) -> &'static str {
        match (self, count) {
            (Self::Passed, _) => "passed",
            (Self::Failed, _) => "failed",
            (Self::Incomparable, _) => "incomparable",
            (Self::Erratum, 1) => "erratum stands",
            (Self::Erratum, _) => "errata stand",
            (Self::Known, 1) => "known failure",
            (Self::Known, _) => "known failures",
            (Self::Changed, 1) => "known failure changed",
            (Self::Changed, _) => "known failures changed",
            (Self::Fixed, 1) => "known failure now passes",
            (Self::Fixed, _) => "known failures now pass",
            (Self::Lost, _) => "no longer checked",
            (Self::NotRun, _) => "not run",
        }
    }

    /// The words for one scenario.
    pub fn words(self) -> &'static str {
        self.counted(1)
    }
}

impl Checked<'_> {
    pub fn mark(&self) -> Mark {
        match (&self.outcome, &self.known) {
            (None, _) => Mark::NotRun,
            (Some(Outcome::Passed), None) => Mark::Passed,
            (Some(Outcome::Erratum), None) => Mark::Erratum,
            (Some(Outcome::Incomparable(_)), None) if self.held => Mark::Lost,
            (Some(Outcome::Incomparable(_)), None) => Mark::Incomparable,
            (Some(Outcome::Failed(_)), None) => Mark::Failed,
            (Some(Outcome::Passed | Outcome::Erratum), Some(_)) => Mark::Fixed,
            (Some(Outcome::Failed(now)), Some(known)) if known.covers(now) => Mark::Known,
            (Some(_), Some(_)) => Mark::Changed,
        }
    }

    pub fn failure(&self) -> Option<&Failure> {
        match &self.outcome {
            Some(Outcome::Failed(failure)) => Some(failure),
            _ => None,
        }
    }

    /// Each step that failed.
    pub fn failures(&self) -> impl Iterator<Item = &Failure> {
        self.failure().into_iter().flat_map(Failure::steps)
    }

    /// The first failing step that the baseline does not foresee, or else the first.
    pub fn news(&self) -> Option<&Failure> {
        let is_known = |step: &Failure| self.known.as_ref().is_some_and(|pin| pin.foresees(step));
        self.failures()
            .find(|step| !is_known(step))
            .or(self.failure())
    }

    /// Why it is incomparable.
    pub fn reason(&self) -> Option<&str> {
        match &self.outcome {
            Some(Outcome::Incomparable(reason)) => Some(reason),
            _ => None,
        }
    }

    /// The line of the spec file to look at.
    pub fn line(&self) -> usize {
        self.news()
            .map_or_else(|| self.spec.line("id"), |failure| failure.line)
    }
}

impl<'a> Run<'a> {
    pub fn count(&self, mark: Mark) -> usize {
        self.results
            .iter()
            .filter(|checked| checked.mark() == mark)
            .count()
    }

    /// How many scenarios are incomparable, whatever the baseline says of them.
    pub fn incomparable(&self) -> usize {
        self.results.iter().filter_map(Checked::reason).count()
    }

    pub fn is_mostly_unchecked(&self) -> bool {
        2 * self.incomparable() > self.results.len()
    }

    /// Whether it passes the gate.
    pub fn holds(&self) -> bool {
        self.shortfall.is_none() && self.news().next().is_none()
    }

    /// The results that fail the gate.
    pub fn news(&self) -> impl Iterator<Item = &Checked<'a>> {
        self.results
            .iter()
            .filter(|checked| checked.mark().is_news())
    }

    /// As in `3 passed`. Passes, failures and incomparable ones are told even if there are none.
    pub fn tallies(&self) -> impl Iterator<Item = (Mark, String)> {
        Mark::ALL.into_iter().filter_map(|mark| {
            let count = self.count(mark);
            (count > 0 || mark <= Mark::Incomparable)
                .then(|| (mark, format!("{count} {}", mark.counted(count))))
        })
    }
}
