//! What a campaign has counted and found.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Reproducer, Trial};

/// The sum of some trials.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// The cases tried.
    pub cases: u64,
    /// Those with a fault that no erratum explains.
    pub failed: u64,
    /// Those that could not be compared to their end, by reason.
    pub incomparable: BTreeMap<String, u64>,
    /// How many had something left out of their checks, by what that was.
    #[serde(default)]
    pub left_out: BTreeMap<String, u64>,
    /// The failed checks that an erratum explains, by erratum.
    pub known: BTreeMap<String, u64>,
    /// The largest error of each thing measured.
    pub worst: BTreeMap<String, Worst>,
    /// The findings, by kind.
    pub findings: BTreeMap<String, Finding>,
}

/// The largest error seen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Worst {
    /// The error in thousandths, which a file holds exactly.
    pub thousandths: u64,
    /// The most that is allowed.
    pub bound: f64,
    /// The case.
    pub case: String,
}

/// All failures of one kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    /// The id of its spec, and the stem of its file.
    pub id: String,
    /// The number of the first case that showed it, counted from 0.
    pub first: u64,
    /// How many cases did.
    pub cases: u64,
    /// The first of them, shrunk.
    #[serde(rename = "exhibit")]
    pub reproducer: Reproducer,
}

impl Tally {
    const MOST_FINDINGS: usize = 20;
    const FAILURES_TO_JUDGE_BY: u64 = 200;

    /// The share of cases that were compared to their end, in percent.
    pub fn comparable(&self) -> f64 {
        100.0 * self.compared() as f64 / self.cases.max(1) as f64
    }

    /// How many cases were compared to their end.
    pub fn compared(&self) -> u64 {
        self.cases.saturating_sub(self.incomparable.values().sum())
    }

    /// Whether under a tenth of the cases with a result to judge were compared. That is no pass.
    pub fn is_hollow(&self) -> bool {
        let watched = self.incomparable.get(Trial::ONLY_WATCHED).unwrap_or(&0);
        let due = self.cases.saturating_sub(*watched);
        self.compared() < due.div_ceil(10)
    }

    /// Whether so much is wrong that more cases would tell nothing.
    pub(super) fn is_hopeless(&self) -> bool {
        self.findings.len() >= Self::MOST_FINDINGS
            || self.failed >= Self::FAILURES_TO_JUDGE_BY.max(self.cases / 2)
    }

    /// Adds another shard. Of two findings of a kind, the shorter spec is kept.
    pub(super) fn absorb(&mut self, other: Self) {
        self.cases += other.cases;
        self.failed += other.failed;
        for (counts, more) in [
            (&mut self.incomparable, other.incomparable),
            (&mut self.left_out, other.left_out),
            (&mut self.known, other.known),
        ] {
            more.into_iter()
                .for_each(|(name, count)| *counts.entry(name).or_default() += count);
        }
        for (name, worst) in other.worst {
            if self
                .worst
                .get(&name)
                .is_none_or(|old| worst.thousandths > old.thousandths)
            {
                self.worst.insert(name, worst);
            }
        }
        let rank = |finding: &Finding| {
            (
                !finding.reproducer.reproduces,
                finding.reproducer.spec.len(),
            )
        };
        for (kind, mut finding) in other.findings {
            if let Some(old) = self.findings.remove(&kind) {
                let (first, cases) = (old.first.min(finding.first), old.cases + finding.cases);
                finding = Finding {
                    first,
                    cases,
                    ..std::cmp::min_by_key(old, finding, rank)
                };
            }
            self.findings.insert(kind, finding);
        }
    }
}
