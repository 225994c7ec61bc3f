//! The ways in which two observations differ.

use std::collections::BTreeSet;

use serde::Serialize;

use super::PixelDifference;
use crate::observation::{Facet, Variable};
use crate::{Machine, Observation};

/// One thing that differs, with both sides as text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Difference {
    /// The part of the observation.
    pub facet: Facet,
    /// Which variable, row or address, where the facet has several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// What the first subject has, or what a spec expects.
    pub left: String,
    /// What the second subject has.
    pub right: String,
    /// Where two pictures differ.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pixels: Option<PixelDifference>,
}

impl Difference {
    /// How a variable, an error or a file that does not exist is shown.
    pub(crate) const ABSENT: &str = "(none)";

    pub(crate) fn new(facet: Facet, left: String, right: String) -> Self {
        Self {
            facet,
            name: None,
            left,
            right,
            pixels: None,
        }
    }

    /// The facet, with the name if there is one.
    pub(crate) fn title(&self) -> String {
        match &self.name {
            Some(name) => format!("{} {name}", self.facet),
            None => self.facet.to_string(),
        }
    }

    pub(crate) fn named(self, name: String) -> Self {
        Self {
            name: Some(name),
            ..self
        }
    }
}

/// All that differs in the facets that both observations vouch for.
pub fn differences(
    machine: &dyn Machine,
    left: &Observation,
    right: &Observation,
) -> Vec<Difference> {
    let mut found = Vec::new();
    for &facet in Facet::ALL {
        if !left.knows(facet) || !right.knows(facet) || equal(facet, left, right) {
            continue;
        }
        let whole =
            || Difference::new(facet, left.show(facet, machine), right.show(facet, machine));
        match facet {
            Facet::Variables => found.extend(variables(left, right)),
            Facet::Video => found.push(Difference {
                pixels: PixelDifference::between(left.page(), right.page()),
                ..whole()
            }),
            _ => found.push(whole()),
        }
    }
    found
}

fn equal(facet: Facet, left: &Observation, right: &Observation) -> bool {
    let (a, b) = (left.page(), right.page());
    match facet {
        Facet::Status => left.status == right.status,
        Facet::Error => left.error == right.error,
        Facet::Output => left.output == right.output,
        Facet::Screen => left.screen == right.screen,
        Facet::Video => a.bytes() == b.bytes(),
        Facet::Colours => a.settings() == b.settings(),
        Facet::Program => left.program == right.program,
        Facet::Variables => left.variables == right.variables,
        Facet::Printer => left.printer == right.printer,
        Facet::Serial => left.serial == right.serial,
        Facet::Tones => left.tones == right.tones,
        Facet::Saved => left.saved == right.saved,
        Facet::Memory => left.memory == right.memory,
    }
}

impl Observation {
    /// A whole facet as text, for a report or a spec.
    pub(crate) fn show(&self, facet: Facet, machine: &dyn Machine) -> String {
        match facet {
            Facet::Status => self.status.word().to_owned(),
            Facet::Error => self.error.map_or(Difference::ABSENT.into(), |error| {
                machine.facts().raised(error)
            }),
            Facet::Output => self.output.clone(),
            Facet::Screen => lines(&self.screen),
            Facet::Video => self.page().sha256(),
            Facet::Colours => self.page().colours(),
            Facet::Program => {
                let mut parts = Vec::from_iter(
                    machine
                        .lines(&self.program)
                        .into_iter()
                        .map(|line| line.bytes),
                );
                parts.push(parts.last().map_or(0, |last| last.end)..self.program.len());
                lines(
                    parts
                        .into_iter()
                        .map(|part| spaced_hex(&self.program[part])),
                )
            }
            Facet::Variables => lines(self.variables.iter().flat_map(|(name, variable)| {
                variable
                    .elements(name)
                    .map(|(name, value)| format!("{name} = {value}"))
            })),
            Facet::Printer => machine.decode(&self.printer),
            Facet::Serial => machine.decode(&self.serial),
            Facet::Tones => lines(&self.tones),
            Facet::Saved => lines(self.saved.iter().map(|file| {
                let kind = if file.buffered { "data" } else { "program" };
                format!(
                    "{kind} \"{}\": {}",
                    machine.decode(&file.name),
                    spaced_hex(&file.data)
                )
            })),
            Facet::Memory => lines(self.memory.iter().map(|bytes| spaced_hex(bytes))),
        }
    }
}

fn lines(items: impl IntoIterator<Item = impl ToString>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string() + "\n")
        .collect()
}

/// Bytes as hex pairs between spaces.
pub fn spaced_hex(bytes: &[u8]) -> String {
    Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))).join(" ")
}

fn variables(left: &Observation, right: &Observation) -> Vec<Difference> {
    let names = BTreeSet::from_iter(left.variables.keys().chain(right.variables.keys()));
    let differing = names.into_iter().filter_map(|name| {
        let both = [left, right].map(|seen| seen.variables.get(name));
        (both[0] != both[1]).then(|| variable(name, both))
    });
    differing.collect()
}

/// The first element that prints differently, or else the bytes that do not show in print.
fn variable(name: &str, both: [Option<&Variable>; 2]) -> Difference {
    let difference = |name: String, [left, right]: [String; 2]| {
        Difference::new(Facet::Variables, left, right).named(name)
    };
    let [Some(left), Some(right)] = both else {
        let first = |variable: Option<&Variable>| {
            let Some(variable) = variable else {
                return Difference::ABSENT.to_owned();
            };
            let element = variable.elements(name).next();
            element
                .map_or("(an array without elements)", |(_, value)| value)
                .to_owned()
        };
        return difference(name.to_owned(), both.map(first));
    };
    if left.bounds != right.bounds {
        let bounds = [left, right].map(|array| format!("{:?}", array.bounds));
        return difference(format!("{name} (bounds)"), bounds);
    }
    match left
        .elements(name)
        .zip(right.elements(name))
        .find(|(a, b)| a != b)
    {
        Some(((element, a), (_, b))) => difference(element, [a, b].map(str::to_owned)),
        None => {
            let bytes = [left, right].map(|variable| spaced_hex(&variable.bytes));
            difference(format!("{name} (stored bytes)"), bytes)
        }
    }
}
