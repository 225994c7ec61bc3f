//! Fills in and refreshes the `recorded` keys of a spec file, and touches nothing else.

use std::ops::Range;
use std::path::Path;

use anyhow::Context;
use rayon::prelude::*;

use super::copies::renewal;
use super::source::Source;
use super::touched::Shown;
use super::value::{NEAR, Part};
use super::yaml::{Node, Yaml};
use super::{Field, Spec, SpecError, Value, check, suite};
use crate::observation::Status;
use crate::scenario::Cut;
use crate::{Machine, Observation, Scenario, Subject};

const RECORDED: &str = "recorded";

/// A spec file whose scenarios may not expect anything yet.
pub struct Recording {
    specs: Vec<Spec>,
}

/// What each version of the ROM showed of one scenario, in the order of its `roms`.
pub type Showings = Vec<Vec<Observation>>;

/// A file after recording.
pub struct Rewritten {
    /// Its bytes, if they differ.
    pub bytes: Option<Vec<u8>>,
    /// How many steps have new values.
    pub steps: usize,
    /// Its scenarios.
    pub specs: Vec<Spec>,
}

impl Recording {
    pub fn open(
        machines: &[&'static dyn Machine],
        paths: &[impl AsRef<Path>],
    ) -> Result<Vec<Self>, SpecError> {
        let open = |path: &Path| Self::of(Source::read(machines, path)?);
        let all: Vec<Self> = paths
            .iter()
            .map(|path| open(path.as_ref()))
            .collect::<Result<_, _>>()?;
        suite::refuse_duplicates(all.iter().flat_map(Self::specs))?;
        Ok(all)
    }

    fn of(source: Source) -> Result<Self, SpecError> {
        Ok(Self {
            specs: Spec::all_of(source)?,
        })
    }

    /// Its scenarios, of which there is at least one.
    pub fn specs(&self) -> &[Spec] {
        &self.specs
    }

    /// The file with what the ROMs showed of each scenario.
    pub fn rewrite(&self, showings: &[Showings]) -> Result<Rewritten, SpecError> {
        let source = self.specs[0].source();
        let mut edits = Vec::new();
        for (spec, showings) in self.specs.iter().zip(showings) {
            for index in 0..spec.turns().len() {
                edits.extend(edit(spec, index, showings)?);
            }
        }
        let steps = edits.len();
        for spec in &self.specs {
            edits.extend(
                spec.stale_copies()
                    .iter()
                    .filter_map(|&part| renewal(spec, part)),
            );
        }
        edits.sort_by_key(|(range, _)| range.start);
        let mut text = source.text.clone();
        for (range, replacement) in edits.iter().rev() {
            text.replace_range(range.clone(), replacement);
        }
        let bytes = source.encoding.encode(&text);
        let again = Source::parse(
            &[source.machine],
            source.name.clone(),
            source.folder.clone(),
            &bytes,
        );
        let again = again
            .and_then(Self::of)
            .and_then(|again| self.compare(again));
        let cannot = |cause| {
            SpecError(format!(
                "{} is left as it was, because with its recordings {cause}",
                source.name
            ))
        };
        Ok(Rewritten {
            specs: again.map_err(cannot)?.specs,
            bytes: (!edits.is_empty()).then_some(bytes),
            steps,
        })
    }

    /// Makes sure that the rewritten file still does and states the same.
    fn compare(&self, again: Self) -> Result<Self, SpecError> {
        let meaning = |spec: &Spec| {
            let turns = spec.turns().iter().map(|turn| {
                let stated = turn
                    .stated
                    .values()
                    .flatten()
                    .map(|value| value.text.clone());
                (turn.inputs.clone(), Vec::from_iter(stated))
            });
            Vec::from_iter(turns)
        };
        match self
            .specs
            .iter()
            .zip(&again.specs)
            .find(|(old, new)| meaning(old) != meaning(new))
        {
            Some((old, _)) => Err(old.error(
                "id",
                "a step would change its meaning; end it with a key on one line",
            )),
            None => Ok(again),
        }
    }
}

/// The change to one step, if it needs one.
fn edit(
    spec: &Spec,
    index: usize,
    showings: &Showings,
) -> Result<Option<(Range<usize>, String)>, SpecError> {
    let is_cut_exactly = matches!(
        spec.scenario().steps[index].budget.cut,
        Cut::AfterStatements(_)
    );
    let (mut versions, mut is_stale) = (Vec::new(), false);
    for (version, all) in spec.roms().iter().zip(showings) {
        let shown = Shown {
            machine: spec.machine(),
            all,
            index,
            is_cut_exactly,
        };
        let old = spec.turns()[index].recorded(version);
        let entries = shown.written(&chosen(spec, &shown, version));
        is_stale |= entries != shown.written(old)
            || old
                .iter()
                .any(|value| value.difference(shown.seen(), spec.machine()).is_some());
        versions.extend((!entries.is_empty()).then(|| (version.clone(), Yaml::Map(entries))));
    }
    let path = format!("steps/{index}");
    match spec.node(&path) {
        _ if !is_stale => Ok(None),
        Ok(step) if !step.is_shared => Ok(Some(splice(spec.source(), step, versions))),
        // One text stands for several steps, so it cannot hold what one of them showed.
        _ if spec.turns()[index].recorded.is_empty() => Ok(None),
        _ => Err(spec.error(
            &path,
            "a step that an alias shares cannot be recorded; write it out",
        )),
    }
}

/// The values that a step should record of one version.
fn chosen(spec: &Spec, shown: &Shown, version: &str) -> Vec<Value> {
    let (turn, seen) = (&spec.turns()[shown.index], shown.seen());
    let stated = check::stated(spec, shown.index, seen, version);
    let mut values = turn.recorded(version).to_vec();
    if spec.is_faulty_in(version) {
        for value in stated
            .iter()
            .filter(|value| value.difference(seen, spec.machine()).is_some())
        {
            values.push(match value.part {
                _ if shown.is_adrift() => Value::whole(Field::Status),
                Some(Part::Kept) => Value {
                    key: Field::Registers,
                    part: Some(Part::Register),
                    ..value.clone()
                },
                _ => value.clone(),
            });
        }
    }
    // A number that is only stated roughly is worth having exactly.
    let rough = stated
        .iter()
        .filter(|value| value.key == Field::Stack && value.text.contains(NEAR));
    values.extend(rough.cloned());
    let is_stated = |value: &Value| stated.iter().any(|stated| stated.is_about(value));
    values.extend(
        shown
            .touched(&turn.wanted)
            .into_iter()
            .filter(|value| !is_stated(value)),
    );
    let is_silent =
        |turn: &super::Turn| turn.stated(version).is_empty() && turn.recorded(version).is_empty();
    let is_end = shown.index + 1 == shown.all.len() && !shown.is_adrift();
    if values.is_empty() && is_end && spec.turns().iter().all(is_silent) {
        values.push(Value::whole(Field::Output));
    }
    values
}

/// The text that gives `step` these recorded `versions`, and the range that it replaces.
fn splice(source: &Source, step: &Node, versions: Vec<(String, Yaml)>) -> (Range<usize>, String) {
    let text = &source.text;
    let recorded = if versions.is_empty() {
        Yaml::Map(versions)
    } else {
        Yaml::Tall(versions)
    };
    let old = step.child(RECORDED).map(|old| old.range.clone());
    let end = step
        .children
        .last()
        .map_or(step.range.end - 1, |last| last.range.end);
    if step.is_flow {
        let comma = if old.is_some() || step.children.is_empty() {
            ""
        } else {
            ", "
        };
        return (
            old.unwrap_or(end..end),
            format!("{comma}{RECORDED}: {}", recorded.flow()),
        );
    }
    let indent = source.column(&step.children[0]);
    let line_break = source.line_break(indent);
    let lines = recorded.entry(RECORDED, indent).join(&line_break);
    match old {
        Some(old) => {
            let comments = source.outline.comments(text, old.clone());
            let comments = String::from_iter(
                comments
                    .into_iter()
                    .flat_map(|comment| [comment, &line_break]),
            );
            (old, comments + &lines)
        }
        None => {
            let end = text[end..]
                .find(['\r', '\n'])
                .map_or(text.len(), |length| end + length);
            (end..end, line_break + &lines)
        }
    }
}

/// What `subject` shows of a scenario that is to be recorded, and so must be played to its end.
pub fn show(subject: &dyn Subject, scenario: &Scenario) -> anyhow::Result<Vec<Observation>> {
    let shown = subject.run(scenario)?;
    match shown.last().map(|seen| &seen.status) {
        Some(Status::Unsupported(reason)) => anyhow::bail!("{reason}"),
        _ => Ok(shown),
    }
}

/// The start of an error about the recording of `spec`.
pub fn place(spec: &Spec) -> String {
    format!(
        "{}:{}: cannot record `{}`",
        spec.file(),
        spec.line("id"),
        spec.id()
    )
}

impl Recording {
    /// Plays each scenario on the subject that `rom` gives for each of its versions.
    pub fn play<'a>(
        &self,
        rom: impl Sync + Fn(&Spec, &str) -> &'a dyn Subject,
    ) -> anyhow::Result<Vec<Showings>> {
        let play = |spec: &Spec| {
            let play = |version: &String| {
                show(rom(spec, version), spec.scenario()).with_context(|| place(spec))
            };
            spec.roms().iter().map(play).collect()
        };
        let all: Vec<anyhow::Result<Showings>> = self.specs.par_iter().map(play).collect();
        all.into_iter().collect()
    }
}
