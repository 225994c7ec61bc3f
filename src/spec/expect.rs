//! Holds an observation against expected values.

use super::format::{Error, Expect, Status};
use crate::Observation;
use crate::compare::Difference;
use crate::observation::{Facet, Raised};
use crate::tvc;

/// One expected value beside what was seen.
pub(super) struct Reading {
    /// The key in the spec that holds the value.
    pub key: &'static str,
    /// The expected value on the left, the observed one on the right.
    pub values: Difference,
}

impl Reading {
    pub fn holds(&self) -> bool {
        self.values.left == self.values.right
    }
}

impl Expect {
    /// Every expected value with its observed counterpart.
    pub(super) fn read(&self, seen: &Observation) -> Vec<Reading> {
        let mut readings = Vec::new();
        let mut add = |key, values| readings.push(Reading { key, values });
        let whole =
            |facet, expected: &str| Difference::new(facet, expected.into(), seen.show(facet));

        if let Some(status) = self.status {
            add("status", whole(Facet::Status, status.word()));
        }
        if let Some(error) = self.error {
            add("error", read_error(error, seen));
        }
        if let Some(text) = &self.output {
            let printed = match seen.output.strip_suffix(tvc::PROMPT) {
                Some(before) if before == text.0 || !text.0.ends_with(tvc::PROMPT) => before,
                _ => &seen.output,
            };
            add(
                "output",
                Difference::new(Facet::Output, text.0.clone(), printed.into()),
            );
        }
        for (&row, text) in self.screen.iter().flatten() {
            let shown = seen.screen.get(row.wrapping_sub(1)).map(String::as_str);
            add(
                "screen",
                part(Facet::Screen, format!("row {row}"), Some(text), shown),
            );
        }
        for (name, value) in self.variables.iter().flatten() {
            add(
                "variables",
                part(
                    Facet::Variables,
                    name.clone(),
                    value.as_deref(),
                    element(seen, name),
                ),
            );
        }
        if let Some(stored) = &self.stored {
            let expected = String::from_iter(stored.split_whitespace()).to_lowercase();
            add(
                "stored",
                Difference::new(Facet::Program, expected, hex::encode(&seen.program)),
            );
        }
        if let Some(hash) = &self.picture {
            add("picture", whole(Facet::Video, hash));
        }
        readings
    }

    pub(super) fn is_empty(&self) -> bool {
        self.read(&Observation::default()).is_empty()
    }
}

impl Status {
    fn word(self) -> &'static str {
        match self {
            Self::Prompt => "prompt",
            Self::Waiting => "waiting",
            Self::Running => "running",
        }
    }
}

fn part(facet: Facet, name: String, expected: Option<&str>, seen: Option<&str>) -> Difference {
    let [expected, seen] = [expected, seen].map(|text| text.unwrap_or(Difference::ABSENT).into());
    Difference::new(facet, expected, seen).named(name)
}

fn element<'a>(seen: &'a Observation, wanted: &str) -> Option<&'a str> {
    let (name, variable) = seen.variables.get_key_value(wanted.split('(').next()?)?;
    let found = variable
        .elements(name)
        .find(|(element, _)| element == wanted);
    found
        .map(|(_, value)| value)
        .or((name == wanted).then_some("(an array)"))
}

fn read_error(expected: Error, seen: &Observation) -> Difference {
    let expected = match (expected, seen.error) {
        (Error::None, _) => Difference::ABSENT.to_owned(),
        (Error::Anywhere(number), None) => format!("error {}", number.0),
        (Error::Anywhere(number), Some(Raised { line, .. })) | (Error::In(number, line), _) => {
            Raised { number, line }.to_string()
        }
    };
    Difference::new(Facet::Error, expected, seen.show(Facet::Error))
}
