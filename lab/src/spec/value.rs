//! One expected value, and its counterpart in an observation.

use std::collections::BTreeSet;

use super::Field;
use super::survey::Survey;
use super::yaml::Yaml;
use crate::Machine;
use crate::assembler::Calls;
use crate::compare::{Difference, spaced_hex};
use crate::observation::{Facet, Observation, Tone};
use crate::scenario::TapeFile;

pub(super) const ABSENT: &str = Difference::ABSENT;
const NO_RETURN: &str = "the call did not return";
pub(super) const KEPT: &str = "kept";
/// Marks a number on the stack that may be off by one in its last digit.
pub(super) const NEAR: char = '~';
pub(super) const SHORTEST_HASH: usize = 16;

/// One thing that a step should show.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Value {
    /// Its key in the spec.
    pub key: Field,
    /// Which row, variable, address or register it is, where the key has several.
    pub name: Option<String>,
    /// The value, in one or more lines.
    pub text: String,
    /// Its line in the spec file.
    pub line: usize,
    pub(super) part: Option<Part>,
}

/// Where a value with a name is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Row(usize),
    Variable,
    Pixels((usize, usize)),
    Inked(u8),
    Extent(u8),
    Setting,
    Probe(usize),
    Register,
    Kept,
}

/// A value as it was observed.
pub(super) struct Seen {
    pub text: String,
    /// How a spec says it, if one can.
    pub yaml: Option<Yaml>,
}

impl Seen {
    fn new(text: impl Into<String>, yaml: Yaml) -> Self {
        Self {
            text: text.into(),
            yaml: Some(yaml),
        }
    }

    fn text(text: String) -> Self {
        Self::new(text.clone(), Yaml::Text(text))
    }

    fn bare(value: impl ToString) -> Self {
        Self::new(value.to_string(), Yaml::bare(value))
    }

    fn lines(text: String, end: &str) -> Self {
        Self::new(text.clone(), Yaml::lines(&text, end))
    }

    fn nothing(why: &str) -> Self {
        Self {
            text: format!("({why})"),
            yaml: None,
        }
    }
}

impl Value {
    pub(super) fn whole(key: Field) -> Self {
        Self {
            key,
            name: None,
            text: String::new(),
            line: 0,
            part: None,
        }
    }

    pub(super) fn part(key: Field, name: impl ToString, part: Part) -> Self {
        Self {
            name: Some(name.to_string()),
            part: Some(part),
            ..Self::whole(key)
        }
    }

    /// Whether both speak of the same thing.
    pub(super) fn is_about(&self, other: &Self) -> bool {
        self.key == other.key && self.name == other.name
    }

    /// Whether a machine that did nothing at all might show it.
    pub(super) fn holds_of_nothing(&self) -> bool {
        let is_blank = self.key == Field::Pixels && self.text.trim_matches(['.', '\n']).is_empty();
        is_blank
            || matches!(self.key, Field::Status | Field::Quirks)
            || matches!(&*self.text, "" | ABSENT)
    }

    /// The part of an observation that it is read from.
    pub fn facet(&self) -> Facet {
        match self.key {
            Field::Status | Field::Quirks => Facet::Status,
            Field::Error => Facet::Error,
            Field::Output => Facet::Output,
            Field::Screen => Facet::Screen,
            Field::Variables => Facet::Variables,
            Field::Stored => Facet::Program,
            Field::Picture | Field::Pixels | Field::Inked | Field::Extent => Facet::Video,
            Field::Colours => Facet::Colours,
            Field::Printer => Facet::Printer,
            Field::Serial => Facet::Serial,
            Field::Tones => Facet::Tones,
            Field::Saved => Facet::Saved,
            Field::Memory | Field::Registers | Field::Keeps | Field::Stack => Facet::Memory,
        }
    }

    /// The value on the left and what was `seen` on the right, unless they agree.
    pub(super) fn difference(
        &self,
        seen: &Observation,
        machine: &dyn Machine,
    ) -> Option<Difference> {
        let found = self.read(seen, machine).text;
        let agrees = match self.key {
            Field::Output => seen
                .output
                .strip_prefix(&self.text)
                .is_some_and(|rest| rest.is_empty() || rest == machine.facts().prompt),
            Field::Error => seen
                .error
                .is_some_and(|error| self.text == machine.facts().error(error.number)),
            Field::Stack => {
                let agree = |(stated, found): (&str, &str)| match stated.strip_prefix(NEAR) {
                    Some(number) => is_near(number, found) == Some(true),
                    None => stated == found,
                };
                let (stated, found) = (self.text.lines(), found.lines());
                stated.clone().count() == found.clone().count() && stated.zip(found).all(agree)
            }
            _ => false,
        };
        (!agrees && self.text != found).then(|| Difference {
            name: self.label(),
            ..Difference::new(self.facet(), self.text.clone(), found)
        })
    }

    /// What a report needs beside the facet to tell which value is meant.
    fn label(&self) -> Option<String> {
        match (self.key, &self.name) {
            (Field::Screen, Some(row)) => Some(format!("row {row}")),
            (Field::Variables | Field::Colours | Field::Memory, name) => name.clone(),
            (key, Some(name)) => Some(format!("({key} {name})")),
            (key @ (Field::Stack | Field::Quirks), None) => Some(format!("({key})")),
            (_, None) => None,
        }
    }

    pub(super) fn read(&self, seen: &Observation, machine: &dyn Machine) -> Seen {
        match self.part {
            Some(part) => self.read_part(part, seen, machine),
            None => self.read_whole(seen, machine),
        }
    }

    fn read_whole(&self, seen: &Observation, machine: &dyn Machine) -> Seen {
        let (shown, facts) = (|| seen.show(self.facet(), machine), machine.facts());
        match self.key {
            Field::Error => Seen::new(
                shown(),
                seen.error.map_or(Yaml::bare("none"), |error| {
                    Yaml::map([
                        match facts.error_name(error.number) {
                            Some(name) => ("name", Yaml::text(name)),
                            None => ("number", Yaml::bare(error.number.0)),
                        },
                        ("line", Yaml::bare(error.line)),
                    ])
                }),
            ),
            Field::Output => {
                // A recorded output leaves out the prompt too, unless it could then not be told apart.
                let short = seen
                    .output
                    .strip_suffix(facts.prompt)
                    .filter(|short| !short.ends_with(facts.prompt));
                Seen::lines(short.unwrap_or(&seen.output).to_owned(), "\n")
            }
            Field::Stored => Seen::text(spaced_hex(&seen.program)),
            Field::Picture => Seen::text(shown()[..self.text.len().max(SHORTEST_HASH)].to_owned()),
            Field::Printer | Field::Serial => Seen::lines(shown(), facts.line_end),
            Field::Tones => Seen::new(shown(), Yaml::List(seen.tones.iter().map(tone).collect())),
            Field::Saved => Seen::new(
                shown(),
                Yaml::List(seen.saved.iter().map(|it| file(machine, it)).collect()),
            ),
            Field::Stack => called(seen, machine, |call, report| {
                let items = call.decode(call.stack(report)?);
                Ok(Seen::new(
                    lines(&items),
                    Yaml::List(items.into_iter().map(Yaml::Text).collect()),
                ))
            }),
            Field::Quirks => Seen {
                text: set(seen.quirks.iter().map(|quirk| quirk.id.as_str())),
                yaml: None,
            },
            _ => Seen::bare(shown()),
        }
    }

    fn read_part(&self, part: Part, seen: &Observation, machine: &dyn Machine) -> Seen {
        let (survey, name) = (
            Survey::of(seen.page(), machine),
            self.name.as_deref().unwrap_or_default(),
        );
        let before_and_after = |call: &dyn Calls, report: &[u8]| {
            let both = call.register(report, name).ok_or(NO_RETURN)?;
            Ok(both.map(|value| register(value, call.bits(name).unwrap_or(16))))
        };
        match part {
            Part::Row(row) => seen
                .screen
                .get(row)
                .cloned()
                .map_or(Seen::nothing("no row"), Seen::text),
            Part::Variable => variable(seen, name),
            Part::Pixels(corner) => pixels(&survey, corner, &self.text),
            Part::Inked(colour) => Seen::bare(survey.inked(colour).len()),
            Part::Extent(colour) => {
                let (xs, ys): (Vec<_>, Vec<_>) = survey.inked(colour).into_iter().unzip();
                let sides = [
                    xs.iter().min(),
                    ys.iter().min(),
                    xs.iter().max(),
                    ys.iter().max(),
                ];
                let sides = Vec::from_iter(sides.into_iter().flatten().map(usize::to_string));
                Seen::text(if sides.is_empty() {
                    "none".into()
                } else {
                    sides.join(" ")
                })
            }
            Part::Setting => seen
                .page()
                .setting(name)
                .map_or(Seen::nothing("not reported"), Seen::bare),
            Part::Probe(index) => {
                let bytes = seen.memory.get(index).map(|bytes| spaced_hex(bytes));
                bytes.map_or(Seen::nothing("not reported"), Seen::text)
            }
            Part::Register => called(seen, machine, |call, report| {
                before_and_after(call, report).map(|[_, after]| Seen::bare(after))
            }),
            Part::Kept => called(seen, machine, |call, report| {
                let [before, after] = before_and_after(call, report)?;
                let text = if before == after {
                    KEPT.into()
                } else {
                    format!("changed from {before} to {after}")
                };
                Ok(Seen { text, yaml: None })
            }),
        }
    }
}

/// The value of a register of so many `bits`, as the assembler reads it.
pub(super) fn register(value: u16, bits: u32) -> String {
    let digits = bits as usize / 4;
    match format!("{value:0digits$X}h") {
        _ if bits == 1 => value.to_string(),
        text if text.starts_with(char::is_alphabetic) => format!("0{text}"),
        text => text,
    }
}

/// Whether the number `seen` is within one unit of the last digit of the number `stated`.
fn is_near(stated: &str, seen: &str) -> Option<bool> {
    let (digits, exponent) = stated.split_once(['e', 'E']).unwrap_or((stated, "0"));
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    let unit = 10_f64.powf(exponent.parse::<f64>().ok()? - decimals as f64);
    let distance = stated.parse::<f64>().ok()? - seen.parse::<f64>().ok()?;
    // The slack only absorbs the error of binary fractions.
    Some(distance.abs() <= unit * 1.001)
}

pub(super) fn lines(items: impl IntoIterator<Item = impl ToString>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string() + "\n")
        .collect()
}

pub(super) fn set<'a>(ids: impl Iterator<Item = &'a str>) -> String {
    lines(BTreeSet::from_iter(ids))
}

/// Reads the report of the step's call, which is its last probe.
fn called(
    seen: &Observation,
    machine: &dyn Machine,
    read: impl FnOnce(&dyn Calls, &[u8]) -> Result<Seen, &'static str>,
) -> Seen {
    let both = machine
        .dialect()
        .and_then(|it| it.calls())
        .zip(seen.memory.last());
    let read = both.map_or(Err(NO_RETURN), |(call, report)| read(call, report));
    read.unwrap_or_else(Seen::nothing)
}

fn variable(seen: &Observation, wanted: &str) -> Seen {
    let name = wanted.split('(').next().unwrap_or_default();
    let array = seen.variables.get(&format!("{name}()"));
    let variable = array
        .filter(|_| name != wanted)
        .or(seen.variables.get(name));
    match variable.and_then(|variable| {
        variable
            .elements(name)
            .find(|(element, _)| element == wanted)
    }) {
        Some((_, value)) => Seen::text(value.to_owned()),
        None if variable.is_some() && name == wanted => Seen::nothing("an array"),
        None => Seen::new(ABSENT, Yaml::bare("null")),
    }
}

/// The pixels under a pattern that has its top left at `corner`.
fn pixels(survey: &Survey, corner: (usize, usize), pattern: &str) -> Seen {
    let digit = |right, down| match survey.colour_near(corner, right, down)? {
        0 => Some('.'),
        colour => char::from_digit(colour.into(), 16).map(|digit| digit.to_ascii_uppercase()),
    };
    let row = |(down, row): (usize, &str)| {
        (0..row.len())
            .map(|right| digit(right, down))
            .collect::<Option<String>>()
    };
    match pattern
        .lines()
        .enumerate()
        .map(row)
        .collect::<Option<Vec<_>>>()
    {
        Some(rows) => Seen::lines(lines(rows), "\n"),
        None => Seen::nothing("partly off the screen"),
    }
}

fn tone(tone: &Tone) -> Yaml {
    let numbers = [tone.pitch, tone.volume.into(), tone.duration.into()];
    Yaml::map(
        ["pitch", "volume", "duration"]
            .into_iter()
            .zip(numbers.map(Yaml::bare)),
    )
}

pub(super) fn file(machine: &dyn Machine, file: &TapeFile) -> Yaml {
    let content = match file.buffered {
        true => (
            "text",
            Yaml::lines(&machine.decode(&file.data), machine.facts().line_end),
        ),
        false => ("bytes", Yaml::Text(spaced_hex(&file.data))),
    };
    Yaml::map([("name", Yaml::Text(machine.decode(&file.name))), content])
}

#[cfg(test)]
mod tests {
    use super::is_near;

    #[test]
    fn near_means_the_last_digit() {
        assert_eq!(is_near("1.25E3", "1259.9"), Some(true));
        assert_eq!(is_near("1.25E3", "1261"), Some(false));
    }
}
