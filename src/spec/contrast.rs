//! Chooses the values that tell what a step should show from what it does show.

use super::touched::Shown;
use super::value::Part;
use super::yaml::Yaml;
use super::{Key, Value};
use crate::observation::Observation;
use crate::tvc::Video;
use crate::tvc::survey::PLOT_SIZE;

/// How many rows or variables are stated.
const MOST_PARTS: usize = 4;

/// The keys of a step that hold for `should` and not for `seen`, or the status if there are none.
/// `probed` are the step's values of memory.
pub fn stated(should: &Observation, seen: &Observation, probed: Vec<Value>) -> Vec<(String, Yaml)> {
    let [right, wrong] = [should, seen].map(|it| Shown {
        all: std::slice::from_ref(it),
        index: 0,
        is_cut_exactly: true,
    });
    let differs = |value: &Value| {
        should.knows(value.facet()) && value.read(should).text != value.read(seen).text
    };
    let of_key = |key| {
        let all = [right.values(key, usize::MAX), wrong.values(key, usize::MAX)].concat();
        all.into_iter().filter(differs).take(MOST_PARTS)
    };
    let keys = [
        Key::Status,
        Key::Error,
        Key::Output,
        Key::Variables,
        Key::Stored,
        Key::Colours,
    ];
    let devices = [Key::Printer, Key::Serial, Key::Tones, Key::Saved];
    let mut values = Vec::from_iter(keys.into_iter().chain(devices).flat_map(of_key));
    values.extend(probed.into_iter().filter(differs));
    // The screen and the picture follow the output, so they would mostly say the same again.
    if values.is_empty() {
        values.extend(of_key(Key::Screen));
    }
    if values.is_empty() {
        values.push(pixel(&should.video, &seen.video).unwrap_or(Value::whole(Key::Status)));
    }
    right.written(&values)
}

/// The first pixel that differs.
fn pixel(should: &Video, seen: &Video) -> Option<Value> {
    let width = should.mode.width();
    let mut all = (0..Video::HEIGHT).flat_map(|row| (0..width).map(move |column| (column, row)));
    let (column, row) =
        all.find(|&(column, row)| should.pixel(column, row) != seen.pixel(column, row))?;
    let (x, y) = (
        column * PLOT_SIZE.0 / width,
        (Video::HEIGHT - 1 - row) * PLOT_SIZE.1 / Video::HEIGHT,
    );
    Some(Value {
        text: ".".to_owned(),
        ..Value::part(Key::Pixels, format!("{x},{y}"), Part::Pixels((x, y)))
    })
}
