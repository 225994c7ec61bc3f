//! Chooses the values that tell what a step should show from what it does show.

use super::survey::Survey;
use super::touched::Shown;
use super::value::Part;
use super::yaml::Yaml;
use super::{Field, Value};
use crate::{Machine, Observation};

/// How many rows or variables are stated.
const MOST_PARTS: usize = 4;

/// The keys of a step that hold for `should` and not for `seen`, or the status if there are none.
/// `probed` are the step's values of memory.
pub fn stated(
    machine: &dyn Machine,
    should: &Observation,
    seen: &Observation,
    probed: Vec<Value>,
) -> Vec<(String, Yaml)> {
    let [right, wrong] = [should, seen].map(|it| Shown {
        machine,
        all: std::slice::from_ref(it),
        index: 0,
        is_cut_exactly: true,
    });
    let differs = |value: &Value| {
        should.knows(value.facet())
            && value.read(should, machine).text != value.read(seen, machine).text
    };
    let of_key = |key| {
        let all = [right.values(key, usize::MAX), wrong.values(key, usize::MAX)].concat();
        all.into_iter().filter(differs).take(MOST_PARTS)
    };
    let keys = [
        Field::Status,
        Field::Error,
        Field::Output,
        Field::Variables,
        Field::Stored,
        Field::Colours,
    ];
    let devices = [Field::Printer, Field::Serial, Field::Tones, Field::Saved];
    let mut values = Vec::from_iter(keys.into_iter().chain(devices).flat_map(of_key));
    values.extend(probed.into_iter().filter(differs));
    // The screen and the picture follow the output, so they would mostly say the same again.
    if values.is_empty() {
        values.extend(of_key(Field::Screen));
    }
    if values.is_empty() {
        values.push(pixel(machine, should, seen).unwrap_or(Value::whole(Field::Status)));
    }
    right.written(&values)
}

/// The first pixel that differs.
fn pixel(machine: &dyn Machine, should: &Observation, seen: &Observation) -> Option<Value> {
    let (should, seen) = (should.page(), seen.page());
    let differs = |column, row| should.pixel(column, row) != seen.pixel(column, row);
    let &(x, y) = Survey::of(should, machine).points(differs).first()?;
    Some(Value {
        text: ".".to_owned(),
        ..Value::part(Field::Pixels, format!("{x},{y}"), Part::Pixels((x, y)))
    })
}
