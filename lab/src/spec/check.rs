//! Plays a spec on a subject and judges the answer.

use super::{Field, Spec, Value};
use crate::compare::Difference;
use crate::observation::{Facet, Status};
use crate::{Observation, Scenario, Subject};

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
    /// The later steps that went wrong too.
    pub later: Vec<Failure>,
    /// How many of the scenario's values could not be checked.
    pub unchecked: usize,
}

impl Failure {
    fn new(step: usize, line: usize, differences: Vec<Difference>) -> Self {
        Self {
            step,
            line,
            differences,
            mended: false,
            later: Vec::new(),
            unchecked: 0,
        }
    }

    /// This step, and the later ones that went wrong.
    pub(crate) fn steps(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(&self.later)
    }
}

/// Holds `subject`, which stands for this `version` of the ROM, against `spec`.
pub fn check(spec: &Spec, subject: &dyn Subject, version: &str) -> Outcome {
    played(spec, subject, version).outcome
}

/// An outcome with its evidence.
pub(crate) struct Played {
    pub outcome: Outcome,
    /// One for each step that was played.
    pub observations: Vec<Observation>,
}

impl Played {
    /// Whether the subject answered, and a value was held against its answer.
    pub fn has_checked(&self) -> bool {
        !self.observations.is_empty() && !matches!(self.outcome, Outcome::Incomparable(_))
    }
}

/// Gives the outcome of [`check`], with its evidence.
pub(crate) fn played(spec: &Spec, subject: &dyn Subject, version: &str) -> Played {
    let play = |scenario: &Scenario| {
        let answer = subject.run(scenario);
        let outcome = match &answer {
            Ok(seen) => judge(spec, seen, version, subject.notes_quirks()),
            Err(breakdown) => Outcome::Failed(heading(spec, "id", "prompt", &breakdown.0)),
        };
        let observations = answer.unwrap_or_default();
        Played {
            outcome,
            observations,
        }
    };
    // Nothing tells whether a file or its copy was edited, so neither may be wrong.
    let fails = |played: &Played| matches!(played.outcome, Outcome::Failed(_));
    let own = play(spec.scenario());
    let copied = spec.copied().filter(|_| !fails(&own));
    copied.as_ref().map(play).filter(fails).unwrap_or(own)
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
    let is_asked = |value: &&Value| notes_quirks || value.key != Field::Quirks;
    let written = spec.turns().iter();
    let written =
        written.flat_map(|turn| turn.stated(version).iter().chain(turn.recorded(version)));
    let mut unchecked = written.filter(is_asked).count();
    let (mut failures, mut is_wrong) = (Vec::new(), false);
    for (index, (turn, seen)) in spec.turns().iter().zip(observations).enumerate() {
        if let Status::Unsupported(reason) = &seen.status {
            obstacle = Some(reason.clone());
            break;
        }
        let (stated, recorded) = (stated(spec, index, seen, version), turn.recorded(version));
        let written = turn.stated(version).iter().chain(recorded).filter(is_asked);
        unchecked -= written.filter(|value| seen.knows(value.facet())).count();
        let mut wrong = |values: &[Value]| {
            let asked = values.iter().filter(is_asked);
            let (known, unknown): (Vec<_>, Vec<_>) =
                asked.partition(|value| seen.knows(value.facet()));
            if let Some(value) = unknown.first() {
                obstacle = Some(format!("its {} is not known", value.facet()));
            }
            let placed = |value: &Value| {
                Some((
                    value.key,
                    value.line,
                    value.difference(seen, spec.machine())?,
                ))
            };
            Vec::from_iter(known.into_iter().filter_map(placed))
        };
        let (mut wrong, wrongly_recorded) = (wrong(&stated), wrong(recorded));
        is_wrong |= wrong.iter().any(|(key, ..)| *key != Field::Quirks);
        if is_erratum && !recorded.is_empty() {
            wrong.retain(|(key, ..)| *key == Field::Quirks);
        }
        wrong.extend(wrongly_recorded);
        if let Some(&(_, line, _)) = wrong.first() {
            let differences = wrong.into_iter().map(|(.., difference)| difference);
            failures.push(Failure::new(index, line, differences.collect()));
        }
    }
    let all_stated_hold = is_erratum && !is_wrong && obstacle.is_none();
    let mended = all_stated_hold && shows_the_cure(spec, observations, version);
    let mut failures = failures.into_iter();
    match (failures.next(), obstacle) {
        (Some(first), _) => Outcome::Failed(Failure {
            mended,
            later: failures.collect(),
            unchecked,
            ..first
        }),
        (None, Some(reason)) => Outcome::Incomparable(reason),
        _ if all_stated_hold => Outcome::Failed(Failure {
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

/// Whether a subject that shows every stated value of an erratum does so because it lacks the fault.
/// A lost key avoids the fault too: all that can be stated of a hang or a crash then holds.
fn shows_the_cure(spec: &Spec, observations: &[Observation], version: &str) -> bool {
    spec.turns().iter().zip(observations).all(|(turn, seen)| {
        let (stated, recorded) = (turn.stated(version), turn.recorded(version));
        let is_stated = |value: &Value| stated.iter().any(|stated| stated.is_about(value));
        let is_expected = |key| stated.iter().chain(recorded).any(|value| value.key == key);
        let is_proof = |value: &Value| !value.holds_of_nothing();
        // An error or a hang may go, and its report with it, if something shows that the work was done.
        let goes_with_the_fault = |value: &Value| match value.key {
            Field::Error => seen.error.is_none(),
            Field::Status => seen.status == Status::Prompt,
            Field::Output => seen.error.is_none() && is_expected(Field::Error),
            _ => true,
        };
        let has_proof = stated.iter().any(is_proof);
        let has_ended =
            seen.knows(Facet::Output) && seen.output.ends_with(spec.machine().facts().prompt);
        let is_explained = |value: &Value| match is_stated(value) {
            true => has_proof || has_ended,
            false => has_proof && goes_with_the_fault(value),
        };
        let mut changed = recorded
            .iter()
            .filter(|value| value.difference(seen, spec.machine()).is_some());
        let is_new_error =
            seen.error.is_some() && !is_expected(Field::Error) && !is_expected(Field::Output);
        changed.all(is_explained) && !is_new_error
    })
}

/// The stated values of a step, with the one that goes without saying: that it comes to an end.
pub(super) fn stated(spec: &Spec, index: usize, seen: &Observation, version: &str) -> Vec<Value> {
    let turn = &spec.turns()[index];
    let mut stated = turn.stated(version).to_vec();
    let has_status = |values: &[Value]| values.iter().any(|value| value.key == Field::Status);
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
                ..Value::whole(Field::Status)
            },
        );
    }
    stated
}

/// An erratum that the model knows as a quirk stands only if the model says that it touched it.
fn standing(spec: &Spec, observations: &[Observation]) -> Outcome {
    let id = spec.erratum().unwrap_or_default();
    let mut touched = observations.iter().flat_map(|seen| &seen.quirks);
    if spec.machine().quirk(id).is_none() || touched.any(|quirk| quirk.id == id) {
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
    let difference = Difference::new(Facet::Status, expected.into(), found.into());
    Failure::new(0, spec.line(key), vec![difference])
}
