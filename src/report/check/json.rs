//! A check as JSON. Scripts are written against it: keys may be added, never changed.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::gate::{Checked, Mark, Run};
use crate::observation::Facet;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    held: bool,
    subjects: Vec<Subject<'a>>,
}

#[derive(Serialize)]
struct Subject<'a> {
    name: String,
    rom: &'a str,
    counts: BTreeMap<Mark, usize>,
    for_other_versions: usize,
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
}

#[derive(Serialize)]
struct Wrong<'a> {
    facet: Facet,
    name: Option<&'a str>,
    expected: &'a str,
    seen: &'a str,
}

pub(crate) fn json(runs: &[Run]) -> serde_json::Result<String> {
    serde_json::to_string_pretty(&Report {
        version: 1,
        held: runs.iter().all(|run| run.news().next().is_none()),
        subjects: runs.iter().map(subject).collect(),
    })
}

fn subject<'a>(run: &'a Run) -> Subject<'a> {
    Subject {
        name: run.subject.name(),
        rom: &run.version,
        counts: Mark::ALL.map(|mark| (mark, run.count(mark))).into(),
        for_other_versions: run.for_other_versions,
        scenarios: run.results.iter().map(scenario).collect(),
    }
}

fn scenario<'a>(checked: &'a Checked) -> Scenario<'a> {
    let differences = checked.failure().into_iter().flat_map(|f| &f.differences);
    Scenario {
        id: checked.spec.id(),
        file: checked.spec.file(),
        line: checked.line(),
        claims: checked.spec.claims(),
        outcome: checked.mark(),
        reason: checked.reason(),
        step: checked.failure().map(|failure| failure.step + 1),
        differences: Vec::from_iter(differences.map(|wrong| Wrong {
            facet: wrong.facet,
            name: wrong.name.as_deref(),
            expected: &wrong.left,
            seen: &wrong.right,
        })),
    }
}
