//! The JSON of `run` and `diff`. Scripts are written against it: keys may be added, never changed.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::compare::{Comparison, Culprit, Difference, Obstacle};
use crate::observation::{Facet, LineNumber, QuirkNote, Raised, Status, Tone, Variable};
use crate::{Machine, Observation, Verdict};

/// One observation.
#[derive(Serialize)]
pub struct Run<'a> {
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    line: Option<LineNumber>,
    output: &'a str,
    screen: &'a [String],
    video_sha256: String,
    program: String,
    variables: &'a BTreeMap<String, Variable>,
    error: Option<NamedError>,
    #[serde(skip_serializing_if = "Option::is_none")]
    missing_file: Option<&'a str>,
    printer: String,
    serial: String,
    tones: &'a [Tone],
    quirks: &'a [QuirkNote],
    statements: Option<u64>,
    unknown: &'a [Facet],
}

#[derive(Serialize)]
struct NamedError {
    #[serde(flatten)]
    raised: Raised,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'static str>,
}

impl<'a> Run<'a> {
    pub fn new(machine: &dyn Machine, seen: &'a Observation) -> Self {
        let reason = match &seen.status {
            Status::Unsupported(reason) => Some(reason.clone()),
            _ => None,
        };
        Self {
            status: seen.status.word(),
            reason: reason.map(|reason| {
                Obstacle {
                    reason,
                    line: seen.line,
                }
                .to_string()
            }),
            line: seen.line,
            output: &seen.output,
            screen: &seen.screen,
            video_sha256: seen.page().sha256(),
            program: hex::encode(&seen.program),
            variables: &seen.variables,
            error: seen.error.map(|raised| NamedError {
                raised,
                name: machine.facts().error_name(raised.number),
            }),
            missing_file: seen.missing.as_deref(),
            printer: hex::encode(&seen.printer),
            serial: hex::encode(&seen.serial),
            tones: &seen.tones,
            quirks: &seen.quirks,
            statements: seen.statements,
            unknown: &seen.unknown,
        }
    }
}

/// One comparison.
#[derive(Serialize)]
pub struct Diff<'a> {
    file: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    differences: &'a [Difference],
    #[serde(skip_serializing_if = "Option::is_none")]
    first_difference: Option<&'a Culprit>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub only_sign_on: bool,
    subjects: [&'a str; 2],
    unchecked: Vec<Facet>,
}

impl<'a> Diff<'a> {
    pub fn new(
        file: Option<&'a str>,
        subjects: [&'a str; 2],
        comparison: &'a Comparison,
        first_difference: Option<&'a Culprit>,
    ) -> Self {
        let (reason, differences) = match &comparison.verdict {
            Verdict::Agree => (None, &[][..]),
            Verdict::Diverge(differences) => (None, &differences[..]),
            Verdict::Incomparable(obstacle) => (Some(obstacle.to_string()), &[][..]),
        };
        Self {
            file,
            id: None,
            verdict: comparison.verdict.word(),
            reason,
            differences,
            first_difference,
            only_sign_on: false,
            subjects,
            unchecked: comparison.unchecked(),
        }
    }

    /// Names the scenario within the file.
    pub fn of_spec(self, id: &'a str) -> Self {
        Self {
            id: Some(id),
            ..self
        }
    }
}
