//! Plays a spec on a subject and judges the answer.

use super::Spec;
use super::format::{self, Expect};
use crate::compare::Difference;
use crate::observation::{Facet, Status};
use crate::{Observation, Subject};

/// How a subject did on a spec.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outcome {
    /// Every expected value held.
    Passed,
    /// No value was wrong, but not all could be checked, for this reason. This is not a pass.
    Incomparable(String),
    /// A value was wrong.
    Failed(Failure),
}

/// The first step of a spec that went wrong.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Failure {
    /// The index of the step.
    pub step: usize,
    /// The line of the spec file that holds the first wrong value.
    pub line: usize,
    /// The expected values on the left, the observed ones on the right.
    pub differences: Vec<Difference>,
}

/// Holds `subject`, which stands for this `version` of the ROM, against `spec`.
pub fn check(spec: &Spec, subject: &dyn Subject, version: &str) -> Outcome {
    let observations = match subject.run(spec.scenario()) {
        Ok(observations) => observations,
        Err(breakdown) => {
            let difference = Difference::new(Facet::Status, "prompt".into(), breakdown.to_string());
            let (line, differences) = (spec.line("id"), vec![difference]);
            return Outcome::Failed(Failure {
                step: 0,
                line,
                differences,
            });
        }
    };
    let mut outcome = Outcome::Passed;
    for (index, seen) in observations.iter().enumerate() {
        match check_step(spec, index, seen, version) {
            Outcome::Passed => {}
            failed @ Outcome::Failed(_) => return failed,
            incomparable => outcome = incomparable,
        }
    }
    outcome
}

fn check_step(spec: &Spec, index: usize, seen: &Observation, version: &str) -> Outcome {
    if let Status::Unsupported(reason) = &seen.status {
        return Outcome::Incomparable(reason.clone());
    }
    let step = &spec.written().steps[index];
    let mut stated = step.stated();
    let recorded = step.recorded.get(version).cloned().unwrap_or_default();
    if seen.status == Status::Running && recorded.status.is_none() {
        stated.status.get_or_insert(format::Status::Prompt);
    }
    let read = |values: Expect, within: String| {
        let line = move |key| spec.line(&format!("steps.{index}.{within}{key}"));
        values
            .read(seen)
            .into_iter()
            .map(move |reading| (line(reading.key), reading))
    };
    let (known, unknown): (Vec<_>, Vec<_>) = read(stated, String::new())
        .chain(read(recorded, format!("recorded.{version}.")))
        .partition(|(_, reading)| seen.knows(reading.values.facet));
    let wrong = known.into_iter().filter(|(_, reading)| !reading.holds());
    let (lines, differences): (Vec<_>, _) = wrong.map(|(line, wrong)| (line, wrong.values)).unzip();
    match (lines.first(), unknown.first()) {
        (Some(&line), _) => Outcome::Failed(Failure {
            step: index,
            line,
            differences,
        }),
        (None, Some((_, unread))) => {
            Outcome::Incomparable(format!("its {} is not known", unread.values.facet))
        }
        (None, None) => Outcome::Passed,
    }
}
