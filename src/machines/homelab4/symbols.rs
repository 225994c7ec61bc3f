//! Reads BASIC's table of variables. Programs can POKE it, so nothing in it is trusted.

use std::collections::BTreeMap;

use lab::observation::{Value, Variable};
use lab::scenario::Address;
use tvclab_oracle::homelab4::number::{Double, Single};

use super::{Ram, ram, text};

/// In the first byte of a name.
const STRING: u8 = 0x20;
/// In the second byte of a name; an array has it clear.
const SIMPLE: u8 = 0x40;
/// The low bits of a second byte that is no letter.
const NO_LETTER: u8 = 0x1F;
const DOUBLE_ARRAY: u8 = 0x1E;
/// The one entry that holds the simple doubles, from A to Z.
const DOUBLES: [u8; 2] = [0x40, NO_LETTER];

#[derive(Clone, Copy)]
enum Kind {
    String = 3,
    Single = 4,
    Double = 8,
}

/// The variables and arrays that a program would find by name.
pub(super) fn variables(ram: Ram) -> BTreeMap<String, Variable> {
    let start = ram.pointer(ram::PROGRAM_END) + 1;
    let size = ram.pointer(ram::VARIABLES_END).0.saturating_sub(start.0);
    let mut table = ram.from(start).get(..size.into()).unwrap_or_default();
    let mut variables = BTreeMap::new();
    while let Some(entry) = next_entry(ram, &mut table) {
        for (name, variable) in entry {
            variables.entry(name).or_insert(variable);
        }
    }
    variables
}

fn next_entry(ram: Ram, table: &mut &[u8]) -> Option<Vec<(String, Variable)>> {
    let &[first, second] = table.split_off(..2)?.first_chunk()?;
    let letters = [first & !STRING, second | SIMPLE];
    let (letters, sign, kind) = match (first & STRING != 0, second & NO_LETTER) {
        (false, _) if second == DOUBLE_ARRAY => (&letters[..1], "!", Kind::Double),
        (false, NO_LETTER) => (&letters[..1], "", Kind::Single),
        (false, _) => (&letters[..], "", Kind::Single),
        (true, NO_LETTER) => (&letters[..1], "$", Kind::String),
        (true, _) => (&letters[..], "$", Kind::String),
    };
    let name = text(letters) + sign;
    if second & SIMPLE != 0 {
        let stored = table.split_off(..kind as usize)?;
        return Some(vec![(name, scalar(ram, kind, stored))]);
    }
    let size = u16::from_le_bytes(*table.split_off(..2)?.first_chunk()?);
    let (&bounds, stored) = table.split_off(..usize::from(size))?.split_first_chunk()?;
    if [first, second] != DOUBLES {
        return Some(vec![(name + "()", array(ram, kind, bounds, stored))]);
    }
    let double = |(letter, stored)| (format!("{letter}!"), scalar(ram, Kind::Double, stored));
    let all = ('A'..='Z').zip(stored.chunks_exact(Kind::Double as usize));
    Some(all.map(double).collect())
}

fn scalar(ram: Ram, kind: Kind, stored: &[u8]) -> Variable {
    let mut bytes = Vec::new();
    Variable {
        value: Value::Scalar(element(ram, kind, stored, &mut bytes)),
        bytes,
        bounds: Vec::new(),
    }
}

/// The machine runs the first subscript fastest, and an observation the last.
fn array(ram: Ram, kind: Kind, bounds: [u8; 2], stored: &[u8]) -> Variable {
    let [rows, columns] = bounds.map(|bound| usize::from(bound) + 1);
    let (stored, mut bytes) = (
        Vec::from_iter(stored.chunks_exact(kind as usize)),
        Vec::new(),
    );
    let places = (0..rows * columns).map(|nth| nth / columns + nth % columns * rows);
    let elements = places
        .map_while(|place| stored.get(place))
        .map(|stored| element(ram, kind, stored, &mut bytes));
    Variable {
        value: Value::Array(elements.collect()),
        bytes,
        bounds: Vec::from_iter(bounds.map(u16::from).into_iter().take(columns.min(2))),
    }
}

/// The value as text. Its stored bytes, and the characters of a string, are added to `bytes`.
fn element(ram: Ram, kind: Kind, stored: &[u8], bytes: &mut Vec<u8>) -> String {
    bytes.extend(stored);
    let number = match kind {
        Kind::Single => Single::from_stored(std::array::from_fn(|at| stored[at])).to_string(),
        Kind::Double => Double::from_stored(std::array::from_fn(|at| stored[at])).to_string(),
        Kind::String => {
            let start = Address(u16::from_le_bytes([stored[1], stored[2]]));
            let characters = ram.bytes(start, stored[0].into());
            bytes.extend(&characters);
            return text(&characters);
        }
    };
    number.trim_start().to_owned()
}
