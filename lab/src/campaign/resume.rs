//! Takes up a campaign that another build may have written.

use serde::{Deserialize, Serialize};

use super::{Campaign, Finding, Target, Worker};

/// Why a campaign starts again from its first case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The same seed makes other cases.
    Generators,
    /// The case of a finding no longer has its fault.
    Checks,
}

/// A finding from before a campaign started again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kept {
    /// The kind of its fault.
    pub kind: String,
    /// The finding as it was.
    pub finding: Finding,
    /// Whether the fault was still there when it was last checked.
    pub stands: bool,
}

impl Campaign {
    /// Checks the findings again. If the counts no longer hold for `target`, whose fingerprint is
    /// `generators`, the campaign starts again and keeps only its findings.
    pub(super) fn review(&mut self, target: &dyn Target, generators: &str) -> Option<Change> {
        let worker = &mut *target.worker();
        let is_same = self.generators == generators;
        let found = self.tally.findings.iter().map(|(kind, finding)| Kept {
            kind: kind.clone(),
            finding: finding.clone(),
            stands: !is_same || self.recurs(kind, finding.first, target, worker),
        });
        let found = Vec::from_iter(found);
        let change = match is_same {
            true => (found.iter().any(|kept| !kept.stands)).then_some(Change::Checks),
            false => Some(Change::Generators),
        };
        if change.is_some() {
            self.kept.extend(found);
            self.generators = generators.to_owned();
            self.rewind();
        }
        for kept in self.kept.iter_mut().filter(|kept| kept.stands) {
            kept.stands = !worker.is_mended(&kept.kind, &kept.finding.reproducer);
        }
        change
    }

    /// Goes back to before the first case.
    pub(super) fn rewind(&mut self) {
        *self = Self {
            kept: std::mem::take(&mut self.kept),
            ..Self::new(self.plan.clone(), self.shard, self.generators.clone())
        };
    }

    /// Whether the case numbered `case` has a fault of this `kind`.
    fn recurs(&self, kind: &str, case: u64, target: &dyn Target, worker: &mut dyn Worker) -> bool {
        let mut input = vec![0; target.input_size()];
        let horizon = case - case % target.batch_size();
        self.corpus.draw(self.plan.seed, case, horizon, &mut input);
        worker.try_input(&input).faults.iter().any(|it| it == kind)
    }
}
