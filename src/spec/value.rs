//! One expected value, and its counterpart in an observation.

use std::collections::BTreeSet;

use super::Key;
use super::yaml::Yaml;
use crate::compare::{Difference, spaced_hex};
use crate::observation::{ErrorNumber, Facet, Observation, Tone};
use crate::scenario::TapeFile;
use crate::tvc::assembler::call::{Register, Report};
use crate::tvc::assembler::stack;
use crate::tvc::{self, Video};

pub(super) const ABSENT: &str = Difference::ABSENT;
pub(super) const KEPT: &str = "kept";
/// Marks a number on the stack that may be off by one in its last digit.
pub(super) const NEAR: char = '~';
pub(super) const SHORTEST_HASH: usize = 16;
pub(super) const SETTINGS: [(&str, Part); 3] = [
    ("mode", Part::Mode),
    ("palette", Part::Palette),
    ("border", Part::Border),
];

/// One thing that a step should show.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Value {
    /// Its key in the spec.
    pub key: Key,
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
    Mode,
    Palette,
    Border,
    Probe(usize),
    Register(Register),
    Kept(Register),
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
    pub(super) fn whole(key: Key) -> Self {
        Self {
            key,
            name: None,
            text: String::new(),
            line: 0,
            part: None,
        }
    }

    pub(super) fn part(key: Key, name: impl ToString, part: Part) -> Self {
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
        let is_blank = self.key == Key::Pixels && self.text.trim_matches(['.', '\n']).is_empty();
        is_blank
            || matches!(self.key, Key::Status | Key::Quirks)
            || matches!(&*self.text, "" | ABSENT)
    }

    /// The part of an observation that it is read from.
    pub fn facet(&self) -> Facet {
        match self.key {
            Key::Status | Key::Quirks => Facet::Status,
            Key::Error => Facet::Error,
            Key::Output => Facet::Output,
            Key::Screen => Facet::Screen,
            Key::Variables => Facet::Variables,
            Key::Stored => Facet::Program,
            Key::Picture | Key::Pixels | Key::Inked | Key::Extent => Facet::Video,
            Key::Colours => Facet::Colours,
            Key::Printer => Facet::Printer,
            Key::Serial => Facet::Serial,
            Key::Tones => Facet::Tones,
            Key::Saved => Facet::Saved,
            Key::Memory | Key::Registers | Key::Keeps | Key::Stack => Facet::Memory,
        }
    }

    /// The value on the left and what was `seen` on the right, unless they agree.
    pub(super) fn difference(&self, seen: &Observation) -> Option<Difference> {
        let found = self.read(seen).text;
        let agrees = match self.key {
            Key::Output => matches!(seen.output.strip_prefix(&self.text), Some("" | tvc::PROMPT)),
            Key::Error => seen
                .error
                .is_some_and(|error| self.text == anywhere(error.number)),
            Key::Stack => {
                let agree = |(stated, found): (&str, &str)| match stated.strip_prefix(NEAR) {
                    Some(number) => stack::is_near(number, found) == Some(true),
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
            (Key::Screen, Some(row)) => Some(format!("row {row}")),
            (Key::Variables | Key::Colours | Key::Memory, name) => name.clone(),
            (key, Some(name)) => Some(format!("({key} {name})")),
            (key @ (Key::Stack | Key::Quirks), None) => Some(format!("({key})")),
            (_, None) => None,
        }
    }

    pub(super) fn read(&self, seen: &Observation) -> Seen {
        match self.part {
            Some(part) => self.read_part(part, seen),
            None => self.read_whole(seen),
        }
    }

    fn read_whole(&self, seen: &Observation) -> Seen {
        let shown = || seen.show(self.facet());
        match self.key {
            Key::Error => Seen::new(
                shown(),
                seen.error.map_or(Yaml::bare("none"), |error| {
                    Yaml::map([
                        ("number", Yaml::bare(error.number.0)),
                        ("line", Yaml::bare(error.line)),
                    ])
                }),
            ),
            Key::Output => {
                // A recorded output leaves out the prompt too, unless it could then not be told apart.
                let short = seen
                    .output
                    .strip_suffix(tvc::PROMPT)
                    .filter(|short| !short.ends_with(tvc::PROMPT));
                Seen::lines(short.unwrap_or(&seen.output).to_owned(), "\n")
            }
            Key::Stored => Seen::text(spaced_hex(&seen.program)),
            Key::Picture => Seen::text(shown()[..self.text.len().max(SHORTEST_HASH)].to_owned()),
            Key::Printer | Key::Serial => Seen::lines(shown(), "\r\n"),
            Key::Tones => Seen::new(shown(), Yaml::List(seen.tones.iter().map(tone).collect())),
            Key::Saved => Seen::new(shown(), Yaml::List(seen.saved.iter().map(file).collect())),
            Key::Stack => called(seen, |report| match report.stack().map(stack::decode) {
                Some(items) => Seen::new(
                    lines(&items),
                    Yaml::List(items.into_iter().map(Yaml::Text).collect()),
                ),
                None => Seen::nothing("IY lies outside the stack"),
            }),
            Key::Quirks => Seen {
                text: set(seen.quirks.iter().map(|quirk| quirk.id.as_str())),
                yaml: None,
            },
            _ => Seen::bare(shown()),
        }
    }

    fn read_part(&self, part: Part, seen: &Observation) -> Seen {
        let video = &seen.video;
        match part {
            Part::Row(row) => seen
                .screen
                .get(row)
                .cloned()
                .map_or(Seen::nothing("no row"), Seen::text),
            Part::Variable => variable(seen, self.name.as_deref().unwrap_or_default()),
            Part::Pixels(corner) => pixels(video, corner, &self.text),
            Part::Inked(colour) => Seen::bare(video.points(colour).len()),
            Part::Extent(colour) => {
                let (xs, ys): (Vec<_>, Vec<_>) = video.points(colour).into_iter().unzip();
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
            Part::Mode => Seen::bare(video.mode.colours()),
            Part::Palette => Seen::bare(video.palette.map(|entry| entry.to_string()).join(" ")),
            Part::Border => Seen::bare(video.border),
            Part::Probe(index) => {
                let bytes = seen.memory.get(index).map(|bytes| spaced_hex(bytes));
                bytes.map_or(Seen::nothing("not reported"), Seen::text)
            }
            Part::Register(register) => called(seen, |report| {
                Seen::bare(register.show(report.after(register)))
            }),
            Part::Kept(register) => called(seen, |report| {
                let [before, after] = [report.before(register), report.after(register)]
                    .map(|value| register.show(value));
                let text = if before == after {
                    KEPT.into()
                } else {
                    format!("changed from {before} to {after}")
                };
                Seen { text, yaml: None }
            }),
        }
    }
}

/// An error in whatever line.
pub(super) fn anywhere(number: ErrorNumber) -> String {
    format!("error {}", number.0)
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
fn called(seen: &Observation, read: impl FnOnce(Report) -> Seen) -> Seen {
    let report = seen.memory.last().and_then(|bytes| Report::read(bytes));
    report.map_or(Seen::nothing("the call did not return"), read)
}

fn variable(seen: &Observation, wanted: &str) -> Seen {
    let name = wanted.split('(').next().unwrap_or_default();
    let variable = seen.variables.get(name);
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
fn pixels(video: &Video, corner: (usize, usize), pattern: &str) -> Seen {
    let digit = |right, down| match video.colour_near(corner, right, down)? {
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

pub(super) fn file(file: &TapeFile) -> Yaml {
    let content = match file.buffered {
        true => ("text", Yaml::lines(&tvc::text(&file.data), "\r\n")),
        false => ("bytes", Yaml::Text(spaced_hex(&file.data))),
    };
    Yaml::map([("name", Yaml::Text(tvc::text(&file.name))), content])
}
