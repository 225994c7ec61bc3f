//! Chooses what is worth recording of a step, and writes it.

use super::value::{Part, SETTINGS, Seen};
use super::yaml::Yaml;
use super::{Key, Value};
use crate::observation::{Observation, Status};
use crate::tvc::{PROMPT, Video};

/// How many variables are recorded unasked, and when asked for.
const FEW_VARIABLES: usize = 12;
const MANY_VARIABLES: usize = 1000;

/// Whether a key says enough to record its values.
pub fn can_choose(key: Key) -> bool {
    !matches!(
        key,
        Key::Pixels | Key::Inked | Key::Extent | Key::Memory | Key::Keeps | Key::Quirks
    )
}

/// The step at `index`, among all that a subject showed.
pub struct Shown<'a> {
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
    pub fn touched(&self, wanted: &[Key]) -> Vec<Value> {
        if self.is_adrift() {
            return self.values(Key::Status, 0);
        }
        let (seen, is_last) = (self.seen(), self.index + 1 == self.all.len());
        let before = self
            .index
            .checked_sub(1)
            .map(|index| self.all[index].video.colours());
        let changes = [
            (Key::Status, seen.status != Status::Prompt),
            (Key::Error, seen.error.is_some()),
            (
                Key::Output,
                !seen.output.trim_start_matches(PROMPT).is_empty(),
            ),
            (Key::Variables, is_last),
            (
                Key::Picture,
                is_last && seen.video.has_more_than(&seen.screen),
            ),
            (
                Key::Colours,
                seen.video.colours() != before.unwrap_or_else(|| Video::cold().colours()),
            ),
            (Key::Printer, !seen.printer.is_empty()),
            (Key::Serial, !seen.serial.is_empty()),
            (Key::Tones, !seen.tones.is_empty()),
            (Key::Saved, !seen.saved.is_empty()),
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

    pub fn values(&self, key: Key, most_variables: usize) -> Vec<Value> {
        let seen = self.seen();
        match key {
            Key::Screen => {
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
            Key::Variables => {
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
            Key::Colours => SETTINGS
                .map(|(name, part)| Value::part(key, name, part))
                .into(),
            Key::Registers => {
                let pair =
                    |name: &str| Some(Value::part(key, name, Part::Register(name.parse().ok()?)));
                ["AF", "BC", "DE", "HL"]
                    .into_iter()
                    .filter_map(pair)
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
                let Seen { yaml, .. } = value.read(self.seen());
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
