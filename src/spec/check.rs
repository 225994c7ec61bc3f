//! Plays a spec on a subject and judges the answer.

use tvclab_oracle::Quirk;

use super::{Key, Spec, Value};
use crate::compare::Difference;
use crate::observation::{Facet, Status};
use crate::{Observation, Subject};

/// How a subject did on a spec.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Outcome {
    /// Every expected value held.
    Passed,
    /// The subject has the known fault of the ROM, exactly as recorded. This is not a pass.
    Erratum,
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
    /// Whether this is an erratum whose stated values all hold: the subject does not have the fault.
    pub mended: bool,
}

/// Holds `subject`, which stands for this `version` of the ROM, against `spec`.
pub fn check(spec: &Spec, subject: &dyn Subject, version: &str) -> Outcome {
    match subject.run(spec.scenario()) {
        Ok(observations) => judge(spec, &observations, version, subject.notes_quirks()),
        Err(breakdown) => Outcome::Failed(heading(spec, "id", "prompt", &breakdown.to_string())),
    }
}

/// Judges what a subject showed of the steps of `spec`, or of the first few. Quirks are expected only
/// of a subject that [`notes_quirks`](Subject::notes_quirks).
pub fn judge(
    spec: &Spec,
    observations: &[Observation],
    version: &str,
    notes_quirks: bool,
) -> Outcome {
    let is_erratum = spec.is_faulty_in(version);
    let mut obstacle =
        (observations.len() < spec.turns().len()).then(|| "not every step was played".to_owned());
    let (mut failure, mut is_wrong) = (None, false);
    for (index, (turn, seen)) in spec.turns().iter().zip(observations).enumerate() {
        if let Status::Unsupported(reason) = &seen.status {
            obstacle = Some(reason.clone());
            break;
        }
        let (stated, recorded) = (stated(spec, index, seen, version), turn.recorded(version));
        let mut wrong = |values: &[Value]| {
            let asked = values
                .iter()
                .filter(|value| notes_quirks || value.key != Key::Quirks);
            let (known, unknown): (Vec<_>, Vec<_>) =
                asked.partition(|value| seen.knows(value.facet()));
            if let Some(value) = unknown.first() {
                obstacle = Some(format!("its {} is not known", value.facet()));
            }
            let placed = |value: &Value| Some((value.key, value.line, value.difference(seen)?));
            Vec::from_iter(known.into_iter().filter_map(placed))
        };
        let (mut wrong, wrongly_recorded) = (wrong(&stated), wrong(recorded));
        is_wrong |= wrong.iter().any(|(key, ..)| *key != Key::Quirks);
        if is_erratum && !recorded.is_empty() {
            wrong.retain(|(key, ..)| *key == Key::Quirks);
        }
        wrong.extend(wrongly_recorded);
        if let (None, Some(&(_, line, _))) = (&failure, wrong.first()) {
            let differences = wrong
                .into_iter()
                .map(|(.., difference)| difference)
                .collect();
            failure = Some(Failure {
                step: index,
                line,
                differences,
                mended: false,
            });
        }
    }
    let mended = is_erratum && !is_wrong && obstacle.is_none();
    match (failure, obstacle) {
        (Some(failure), _) => Outcome::Failed(Failure { mended, ..failure }),
        (None, Some(reason)) => Outcome::Incomparable(reason),
        _ if mended => Outcome::Failed(Failure {
            mended,
            ..heading(
                spec,
                "erratum",
                "a stated value that does not hold",
                "every stated value holds",
            )
        }),
        _ if is_erratum && notes_quirks => standing(spec, observations),
        _ if is_erratum => Outcome::Erratum,
        _ => Outcome::Passed,
    }
}

/// The stated values of a step, with the one that goes without saying: that it comes to an end.
pub(super) fn stated(spec: &Spec, index: usize, seen: &Observation, version: &str) -> Vec<Value> {
    let turn = &spec.turns()[index];
    let mut stated = turn.stated(version).to_vec();
    let has_status = |values: &[Value]| values.iter().any(|value| value.key == Key::Status);
    let is_excused =
        has_status(&stated) || has_status(turn.recorded(version)) && !spec.is_faulty_in(version);
    if seen.status == Status::Running && !is_excused {
        let (text, line) = (
            Status::Prompt.word().to_owned(),
            spec.line(&format!("steps/{index}")),
        );
        stated.insert(
            0,
            Value {
                text,
                line,
                ..Value::whole(Key::Status)
            },
        );
    }
    stated
}

/// An erratum that the model knows as a quirk stands only if the model says that it touched it.
fn standing(spec: &Spec, observations: &[Observation]) -> Outcome {
    let id = spec.erratum().unwrap_or_default();
    let mut touched = observations.iter().flat_map(|seen| &seen.quirks);
    if Quirk::all().all(|quirk| quirk.id != id) || touched.any(|quirk| quirk.id == id) {
        return Outcome::Erratum;
    }
    Outcome::Failed(heading(
        spec,
        "erratum",
        &format!("the quirk {id}"),
        "no note of it",
    ))
}

/// A failure of the scenario as a whole.
fn heading(spec: &Spec, key: &str, expected: &str, found: &str) -> Failure {
    Failure {
        step: 0,
        line: spec.line(key),
        differences: vec![Difference::new(
            Facet::Status,
            expected.into(),
            found.into(),
        )],
        mended: false,
    }
}
