//! A spec as the lines of a dialogue.

use serde::Serialize;

use super::text::visible;
use crate::spec::{Input, Spec, Turn};

/// One line, safe to print.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Line {
    pub voice: Voice,
    /// What kind of action or value it is; empty on the lines that continue one.
    pub label: String,
    pub text: String,
}

/// Who a line comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Voice {
    /// The program in memory.
    Listing,
    Typed,
    /// Anything else that is done to the machine.
    Action,
    Printed,
    /// Anything else that the machine shows.
    Value,
    /// What should have shown instead.
    Should,
    /// Lines that are left out.
    Gap,
}

impl Line {
    /// The lines of `text`, the first with the label.
    pub fn all(voice: Voice, label: &str, text: &str) -> Vec<Self> {
        let text = text.strip_suffix('\n').unwrap_or(text);
        let line = |(nth, text)| Self {
            voice,
            label: if nth == 0 {
                visible(label)
            } else {
                String::new()
            },
            text: visible(text),
        };
        text.split('\n').enumerate().map(line).collect()
    }

    /// What stands before the text where there are no colours to tell the voices apart.
    pub fn margin(&self) -> String {
        let sign = match self.voice {
            Voice::Listing => '|',
            Voice::Typed => '>',
            Voice::Action => '*',
            Voice::Printed | Voice::Gap => ' ',
            Voice::Value => '=',
            Voice::Should => '!',
        };
        match &self.label[..] {
            "" => format!("{sign} "),
            label => format!("{sign} {label}: "),
        }
    }
}

/// Keeps about `most` lines: the start and the end, with a gap between them.
pub fn abridge(mut lines: Vec<Line>, most: usize) -> Vec<Line> {
    if let left_out @ 3.. = lines.len().saturating_sub(most) {
        let gap = Line::all(Voice::Gap, "", &format!("… {left_out} more lines"));
        lines.splice(most / 2..most / 2 + left_out, gap);
    }
    lines
}

pub fn inputs(inputs: &[Input]) -> Vec<Line> {
    let lines = |input: &Input| match input.key {
        "program" => Line::all(Voice::Listing, "", &input.text),
        "enter" => Line::all(Voice::Typed, "", &input.text),
        key if input.text.trim_end().contains('\n') => {
            Line::all(Voice::Action, key, &format!("\n{}", input.text))
        }
        key => Line::all(Voice::Action, key, &input.text),
    };
    inputs.iter().flat_map(lines).collect()
}

/// What was done up to the end of a step.
pub fn leading_to(spec: &Spec, step: usize) -> Vec<Line> {
    const MOST_LINES: usize = 24;

    let turns = spec.turns().iter().take(step + 1).map(Turn::inputs);
    let lines = std::iter::once(spec.setup()).chain(turns).flat_map(inputs);
    abridge(lines.collect(), MOST_LINES)
}
