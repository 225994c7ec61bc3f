//! What a spec needs to show a fault.

use super::{Conduct, Mishap};
use crate::compare::Comparison;
use crate::observation::Status;
use crate::scenario::{Address, Budget, Cut, Span};
use crate::{Observation, Scenario, Verdict};

/// A fault as a spec needs it.
pub struct Evidence {
    /// What is wrong, in a sentence.
    pub says: String,
    /// The fault shows in its last step.
    pub scenario: Scenario,
    /// What that step should show.
    pub should: Observation,
    /// What it shows.
    pub seen: Observation,
}

impl Evidence {
    /// The ROM is the first subject of `comparison`, and `reference` the name of the second.
    pub fn of_divergence(scenario: &Scenario, comparison: &Comparison, reference: &str) -> Self {
        let [seen, should] = &comparison.observations;
        let differences = match &comparison.verdict {
            Verdict::Diverge(differences) => &differences[..],
            _ => &[],
        };
        let Some([last_seen, last_should]) = comparison.evidence() else {
            let [breakdown] = differences else {
                unreachable!("a subject that shows nothing has broken down")
            };
            return Self::new(
                format!("The subjects cannot be compared: {}.", breakdown.right),
                scenario,
                seen,
            );
        };
        let mut facets = Vec::from_iter(
            differences
                .iter()
                .map(|difference| difference.facet.to_string()),
        );
        facets.dedup();
        let says = format!(
            "The ROM should agree with {reference} in: {}.",
            facets.join(", ")
        );
        let evidence = Self {
            seen: last_seen.clone(),
            ..Self::new(says, scenario, &should[..=comparison.step])
        };

        let bytes = last_should.memory.iter().zip(&last_seen.memory);
        let changed = scenario.steps[comparison.step]
            .probes
            .iter()
            .zip(bytes)
            .find_map(|(span, (should, seen))| {
                let at = should
                    .iter()
                    .zip(seen)
                    .position(|(should, seen)| should != seen)?;
                Some((span.start + at as u16, should[at], seen[at]))
            });
        match changed {
            Some((address, should, seen)) => evidence.probing(address, should, seen),
            None => evidence,
        }
    }

    /// Evidence that is yet without a fault: `scenario` as far as it was `shown`, with each step that
    /// ran on cut where it was.
    fn new(says: String, scenario: &Scenario, shown: &[Observation]) -> Self {
        let mut scenario = scenario.clone();
        scenario.steps.truncate(shown.len());
        for (step, shown) in scenario.steps.iter_mut().zip(shown) {
            step.probes.clear();
            if let (Status::Running, Some(count)) = (&shown.status, shown.statements) {
                step.budget.cut = Cut::AfterStatements(count);
            }
        }
        let last = shown.last().cloned().unwrap_or_default();
        Self {
            says,
            scenario,
            should: last.clone(),
            seen: last,
        }
    }

    /// The mishap came in the last step that was `seen`, of which the oracle showed `model`.
    pub(super) fn of_mishap(
        scenario: &Scenario,
        conduct: Conduct,
        seen: &[Observation],
        model: Option<&Observation>,
        mishap: Mishap,
    ) -> Self {
        let mut evidence = Self::new(String::new(), scenario, seen);
        match mishap {
            Mishap::Stuck => {
                evidence.says = "The statement should end, but the ROM hangs.".to_owned();
                evidence.should.status = if conduct == Conduct::Slow {
                    Status::Waiting
                } else {
                    Status::Prompt
                };
                evidence
                    .scenario
                    .steps
                    .last_mut()
                    .into_iter()
                    .for_each(|step| step.budget = Budget::default());
                evidence
            }
            Mishap::Reset => {
                evidence.says = "The ROM should not start over.".to_owned();
                // Only the oracle can tell what should show instead.
                let model = model.filter(|model| !matches!(model.status, Status::Unsupported(_)));
                evidence.should = model.cloned().unwrap_or(evidence.should);
                evidence
            }
            Mishap::Stray(address, before) => {
                evidence.says = format!(
                    "The byte at {:04X}h, which is not the statement's own, should stay as it was.",
                    address.0
                );
                evidence.probing(address, before, !before)
            }
        }
    }

    fn probing(mut self, start: Address, should: u8, seen: u8) -> Self {
        if let Some(step) = self.scenario.steps.last_mut() {
            step.probes = vec![Span { start, length: 1 }];
        }
        (self.should.memory, self.seen.memory) = (vec![vec![should]], vec![vec![seen]]);
        self
    }
}
