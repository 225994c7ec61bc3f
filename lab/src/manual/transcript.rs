//! The dialogue of a scenario as it went, or as its spec has it where it could not be played.

use crate::Observation;
use crate::observation::Status;
use crate::report::dialogue::{Line, Voice, abridge, inputs};
use crate::report::text::shortened;
use crate::spec::{Failure, Field, Outcome, Played, Spec, Turn, Value};

/// Of what one step prints, or of one value.
const MOST_LINES: usize = 30;
/// Short values share a line up to this length.
const WIDTH: usize = 64;

pub(super) fn transcript(spec: &Spec, version: &str, played: Option<&Played>) -> Vec<Line> {
    let mut lines = inputs(spec.setup());
    for (step, turn) in spec.turns().iter().enumerate() {
        lines.extend(inputs(turn.inputs()));
        let seen = played.and_then(|played| played.observations.get(step));
        let seen = seen.filter(|seen| !matches!(seen.status, Status::Unsupported(_)));
        let (wishes, facts) = sort(turn, version, spec.is_faulty_in(version));
        let output = match seen {
            Some(seen) => &seen.output,
            None => facts
                .iter()
                .find(|v| v.key == Field::Output)
                .map_or("", |v| &v.text),
        };
        if !output.is_empty() {
            lines.extend(said(Voice::Printed, "", output));
        }
        if let Some(Outcome::Failed(failure)) = played.map(|played| &played.outcome)
            && failure.step == step
        {
            lines.extend(failed(failure));
            break;
        }
        let told = |value: &&Value| is_told(value, output, seen);
        lines.extend(values(
            Voice::Value,
            facts.into_iter().filter(|value| !told(value)),
        ));
        lines.extend(values(Voice::Should, wishes));
        lines.extend(seen.and_then(ending).into_iter().flatten());
    }
    lines
}

/// What should show and does not, and what shows.
fn sort<'a>(turn: &'a Turn, version: &str, is_faulty: bool) -> (Vec<&'a Value>, Vec<&'a Value>) {
    let recorded = turn.recorded(version);
    let hangs = recorded
        .iter()
        .any(|value| value.key == Field::Status && value.text == "running");
    let (mut wishes, mut facts) = (Vec::new(), Vec::new());
    for stated in turn.stated(version) {
        match recorded
            .iter()
            .find(|value| value.key == stated.key && value.name == stated.name)
        {
            Some(value) if is_faulty && value.text != stated.text => wishes.push(stated),
            Some(_) => {}
            None if is_faulty && hangs => wishes.push(stated),
            None => facts.push(stated),
        }
    }
    facts.extend(recorded);
    (wishes, facts)
}

/// Whether the output or the picture shows this value already, or it is for the lab alone.
fn is_told(value: &Value, output: &str, seen: Option<&Observation>) -> bool {
    match value.key {
        Field::Output | Field::Picture | Field::Quirks => true,
        Field::Status => seen.is_some(),
        Field::Error => seen.is_some_and(|seen| seen.error.is_none()) || output.contains("***"),
        _ => false,
    }
}

fn ending(seen: &Observation) -> Option<Vec<Line>> {
    let words = match seen.status {
        Status::Waiting => "(waits for a key)",
        Status::Running => "(still running)",
        _ => return None,
    };
    Some(Line::all(Voice::Gap, "", words))
}

fn said(voice: Voice, label: &str, text: &str) -> Vec<Line> {
    let mut lines = abridge(Line::all(voice, label, text), MOST_LINES);
    for line in &mut lines {
        line.text = shortened(&line.text);
    }
    lines
}

fn values<'a>(voice: Voice, values: impl IntoIterator<Item = &'a Value>) -> Vec<Line> {
    let mut entries = Vec::<(Field, String)>::new();
    for value in values {
        let (key, text) = (value.key, spelled(value));
        match entries.last_mut() {
            Some((last, line)) if *last == key && key != Field::Screen && fits(line, &text) => {
                line.extend([", ", &text]);
            }
            _ => entries.push((key, text)),
        }
    }
    let verb = if voice == Voice::Should {
        " should be"
    } else {
        ""
    };
    let lines = |(key, text): &(Field, String)| said(voice, &format!("{key}{verb}"), text);
    entries.iter().flat_map(lines).collect()
}

fn spelled(value: &Value) -> String {
    let text = match value.text.strip_suffix('\n').unwrap_or(&value.text) {
        "" => "(nothing)".to_owned(),
        text if value.key == Field::Stack => text.replace('\n', ", "),
        text if text.contains('\n') => format!("\n{text}"),
        text => text.to_owned(),
    };
    match (value.key, &value.name) {
        (_, None) => text,
        (Field::Keeps, Some(register)) => register.clone(),
        (Field::Screen, Some(row)) => format!("row {row} = {text}"),
        (Field::Pixels, Some(corner)) => format!("from {corner} = {text}"),
        (Field::Extent | Field::Inked, Some(colour)) => format!("colour {colour} = {text}"),
        (_, Some(name)) => format!("{name} = {text}"),
    }
}

fn fits(line: &str, more: &str) -> bool {
    line.len() + more.len() < WIDTH && !line.contains('\n') && !more.contains('\n')
}

fn failed(failure: &Failure) -> Vec<Line> {
    let both = failure.differences.iter().flat_map(|wrong| {
        let title = wrong.title();
        let expected = said(Voice::Should, &format!("expected {title}"), &wrong.left);
        [said(Voice::Value, &title, &wrong.right), expected].concat()
    });
    both.collect()
}
