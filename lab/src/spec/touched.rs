//! Chooses what is worth recording of a step, and writes it.

use super::value::{Part, Seen};
use super::yaml::Yaml;
use super::{Field, Value};
use crate::Machine;
use crate::observation::{Observation, Status};

/// How many variables are recorded unasked, and when asked for.
const FEW_VARIABLES: usize = 12;
const MANY_VARIABLES: usize = 1000;

/// Whether a key says enough to record its values.
pub fn can_choose(key: Field) -> bool {
    !matches!(
        key,
        Field::Pixels | Field::Inked | Field::Extent | Field::Memory | Field::Keeps | Field::Quirks
    )
}

/// The step at `index`, among all that a subject showed.
pub struct Shown<'a> {
    pub machine: &'a dyn Machine,
    pub all: &'a [Observation],
    pub index: usize,
    /// Whether every subject stops at the same point if the step runs on.
    pub is_cut_exactly: bool,
}

impl Shown<'_> {
    pub fn seen(&self) -> &Observation {
        &self.all[self.index]
    }

    /// Whether the step ended at a point that depends on the subject's speed.
    pub fn is_adrift(&self) -> bool {
        self.seen().status == Status::Running && !self.is_cut_exactly
    }

    /// The values that the step touched, and those of the `wanted` keys. What lasts from step to step,
    /// the variables and the picture, is taken once, at the end.
    pub fn touched(&self, wanted: &[Field]) -> Vec<Value> {
        if self.is_adrift() {
            return self.values(Field::Status, 0);
        }
        let (seen, is_last) = (self.seen(), self.index + 1 == self.all.len());
        let facts = self.machine.facts();
        let values =
            |seen: &Observation| Vec::from_iter(seen.page().settings().into_iter().map(|it| it.1));
        let has_new_colours = match self.index.checked_sub(1) {
            Some(before) => values(seen) != values(&self.all[before]),
            None => !facts.settings.is_empty() && values(seen) != facts.cold_settings,
        };
        let changes = [
            (Field::Status, seen.status != Status::Prompt),
            (Field::Error, seen.error.is_some()),
            (
                Field::Output,
                !seen.output.trim_start_matches(facts.prompt).is_empty(),
            ),
            (Field::Variables, is_last),
            (
                Field::Picture,
                is_last && seen.page().has_more_than(&seen.screen),
            ),
            (Field::Colours, has_new_colours),
            (Field::Printer, !seen.printer.is_empty()),
            (Field::Serial, !seen.serial.is_empty()),
            (Field::Tones, !seen.tones.is_empty()),
            (Field::Saved, !seen.saved.is_empty()),
        ];
        let changed = changes
            .into_iter()
            .filter(|(key, is_changed)| *is_changed && !wanted.contains(key));
        let mut values =
            Vec::from_iter(changed.flat_map(|(key, _)| self.values(key, FEW_VARIABLES)));
        values.extend(
            wanted
                .iter()
                .flat_map(|&key| self.values(key, MANY_VARIABLES)),
        );
        values
    }

    pub fn values(&self, key: Field, most_variables: usize) -> Vec<Value> {
        let seen = self.seen();
        match key {
            Field::Screen => {
                // The first empty row after the text shows that nothing follows.
                let end = seen
                    .screen
                    .iter()
                    .rposition(|row| !row.is_empty())
                    .map_or(0, |last| last + 1);
                let rows = (0..seen.screen.len())
                    .filter(|&row| row == end || !seen.screen[row].is_empty());
                rows.map(|row| Value::part(key, row + 1, Part::Row(row)))
                    .collect()
            }
            Field::Variables => {
                let mut variables = Vec::from_iter(&seen.variables);
                variables.sort_by_key(|(_, variable)| !variable.bounds.is_empty());
                let elements = variables.into_iter().flat_map(|(name, variable)| {
                    let is_set = |value| variable.bounds.is_empty() || !matches!(value, "" | "0");
                    variable
                        .elements(name)
                        .filter(move |(_, value)| is_set(value))
                });
                let nameable = elements
                    .filter(|(name, _)| name.to_uppercase() == *name && !name.contains(' '));
                nameable
                    .take(most_variables)
                    .map(|(name, _)| Value::part(key, name, Part::Variable))
                    .collect()
            }
            Field::Colours => {
                let names = self.machine.facts().settings.iter();
                names
                    .map(|name| Value::part(key, name, Part::Setting))
                    .collect()
            }
            Field::Registers => {
                let calls = self.machine.dialect().and_then(|it| it.calls());
                let names = calls.iter().flat_map(|calls| calls.main_registers());
                names
                    .map(|name| Value::part(key, name, Part::Register))
                    .collect()
            }
            _ => vec![Value::whole(key)],
        }
    }

    /// What the step showed of `values`, as the keys of a spec. The first mention of each counts.
    pub fn written(&self, values: &[Value]) -> Vec<(String, Yaml)> {
        let mut chosen: Vec<&Value> = Vec::new();
        for value in values
            .iter()
            .filter(|value| self.seen().knows(value.facet()))
        {
            if !chosen.iter().any(|known| known.is_about(value)) {
                chosen.push(value);
            }
        }
        chosen.sort_by_key(|value| {
            (
                value.key,
                value
                    .name
                    .as_ref()
                    .map(|name| (name.parse::<u32>().ok(), name)),
            )
        });
        let entry = |group: &[&Value]| {
            let mut read = group.iter().filter_map(|value| {
                let Seen { yaml, .. } = value.read(self.seen(), self.machine);
                Some((value.name.as_ref(), yaml?))
            });
            let yaml = match read.next()? {
                (None, whole) => whole,
                first => Yaml::map(
                    [first]
                        .into_iter()
                        .chain(read)
                        .filter_map(|(name, yaml)| Some((name?, yaml))),
                ),
            };
            Some((group[0].key.to_string(), yaml))
        };
        chosen
            .chunk_by(|a, b| a.key == b.key)
            .filter_map(entry)
            .collect()
    }
}
