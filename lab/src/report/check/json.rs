//! A check as JSON. Scripts are written against it: keys may be added, never changed.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::gate::{Checked, Mark, Run};
use crate::observation::Facet;
use crate::spec::Failure;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    held: bool,
    subjects: Vec<Subject<'a>>,
}

#[derive(Serialize)]
struct Subject<'a> {
    name: String,
    machine: &'static str,
    rom: &'a str,
    counts: BTreeMap<Mark, usize>,
    for_other_versions: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    shortfall: Option<String>,
    scenarios: Vec<Scenario<'a>>,
}

#[derive(Serialize)]
struct Scenario<'a> {
    id: &'a str,
    file: &'a str,
    line: usize,
    claims: &'a [String],
    outcome: Mark,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    differences: Vec<Wrong<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    later: Vec<LaterStep<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    suspects: Vec<&'a str>,
}

#[derive(Serialize)]
struct LaterStep<'a> {
    step: usize,
    differences: Vec<Wrong<'a>>,
}

#[derive(Serialize)]
struct Wrong<'a> {
    facet: Facet,
    name: Option<&'a str>,
    expected: &'a str,
    seen: &'a str,
}

pub fn json(runs: &[Run]) -> serde_json::Result<String> {
    serde_json::to_string_pretty(&Report {
        version: 1,
        held: runs.iter().all(Run::holds),
        subjects: runs.iter().map(subject).collect(),
    })
}

fn subject<'a>(run: &'a Run) -> Subject<'a> {
    Subject {
        name: run.subject.name(),
        machine: run.machine.name(),
        rom: &run.version,
        counts: Mark::ALL.map(|mark| (mark, run.count(mark))).into(),
        for_other_versions: run.for_other_versions,
        shortfall: run.shortfall.as_ref().map(ToString::to_string),
        scenarios: run.results.iter().map(scenario).collect(),
    }
}

fn scenario<'a>(checked: &'a Checked) -> Scenario<'a> {
    let later = |failure: &'a Failure| LaterStep {
        step: failure.step + 1,
        differences: wrongs(failure),
    };
    Scenario {
        id: checked.spec.id(),
        file: checked.spec.file(),
        line: checked.line(),
        claims: checked.spec.claims(),
        outcome: checked.mark(),
        reason: checked.reason(),
        step: checked.failure().map(|failure| failure.step + 1),
        differences: checked.failure().map(wrongs).unwrap_or_default(),
        later: checked.failures().skip(1).map(later).collect(),
        suspects: checked.suspects.iter().map(|spec| spec.id()).collect(),
    }
}

fn wrongs(failure: &Failure) -> Vec<Wrong<'_>> {
    Vec::from_iter(failure.differences.iter().map(|wrong| Wrong {
        facet: wrong.facet,
        name: wrong.name.as_deref(),
        expected: &wrong.left,
        seen: &wrong.right,
    }))
}
