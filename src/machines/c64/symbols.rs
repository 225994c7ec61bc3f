//! Reads BASIC's variables and arrays. Programs can POKE them, so nothing in them is trusted.

use std::collections::BTreeMap;

use lab::observation::{Value, Variable};
use lab::scenario::Address;
use tvclab_oracle::c64::number::Number;
use tvclab_oracle::c64::text::charset;

use super::{Ram, ram};

/// Two bytes of name and five of value.
const ENTRY: usize = 7;
/// In the bytes of a name, it tells the kind.
const MARK: u8 = 0x80;

/// Each with the size of its value.
#[derive(Clone, Copy)]
enum Kind {
    Integer = 2,
    String = 3,
    Real = 5,
}

/// The variables and arrays that a program would find by name.
pub(super) fn variables(ram: Ram) -> BTreeMap<String, Variable> {
    let part = |start, end| {
        let [start, end] = [start, end].map(|pointer| usize::from(ram.pointer(pointer).0));
        ram.0.get(start..end).unwrap_or_default()
    };
    let mut variables = BTreeMap::new();
    for &[first, second, ref stored @ ..] in
        part(ram::VARIABLES, ram::ARRAYS).as_chunks::<ENTRY>().0
    {
        if let Some((name, kind)) = name([first, second]) {
            variables
                .entry(name)
                .or_insert_with(|| scalar(ram, kind, &stored[..kind as usize]));
        }
    }
    let mut arrays = part(ram::ARRAYS, ram::ARRAYS_END);
    while let [first, second, low, high, ..] = *arrays
        && let Some([_, _, _, _, rest @ ..]) =
            arrays.split_off(..usize::from(u16::from_le_bytes([low, high])))
    {
        if let Some((name, kind)) = name([first, second])
            && let Some(array) = array(ram, kind, rest)
        {
            variables.entry(name + "()").or_insert(array);
        }
    }
    variables
}

/// The entry of an FN has none.
fn name(stored: [u8; 2]) -> Option<(String, Kind)> {
    let (sign, kind) = match stored.map(|byte| byte & MARK != 0) {
        [false, false] => ("", Kind::Real),
        [false, true] => ("$", Kind::String),
        [true, true] => ("%", Kind::Integer),
        [true, false] => return None,
    };
    let letters = stored.map(|byte| byte & !MARK);
    Some((
        charset::decode(letters.strip_suffix(&[0]).unwrap_or(&letters)) + sign,
        kind,
    ))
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
fn array(ram: Ram, kind: Kind, stored: &[u8]) -> Option<Variable> {
    let (&dimensions, rest) = stored.split_first()?;
    let (lengths, stored) = rest.split_at_checked(2 * usize::from(dimensions))?;
    let lengths = Vec::from_iter(
        lengths
            .as_chunks()
            .0
            .iter()
            .map(|&it| u16::from_be_bytes(it)),
    );
    let count = lengths
        .iter()
        .try_fold(1_usize, |count, &length| count.checked_mul(length.into()))?;
    let stored = stored.get(..count.checked_mul(kind as usize)?)?;
    let place = |nth: usize| {
        let step = |(place, rest), &length| {
            let length = usize::from(length);
            (place * length + rest % length, rest / length)
        };
        lengths.iter().fold((0, nth), step).0
    };
    let mut bytes = Vec::new();
    let stored = (0..count).map(|nth| &stored[place(nth) * kind as usize..][..kind as usize]);
    Some(Variable {
        value: Value::Array(
            stored
                .map(|stored| element(ram, kind, stored, &mut bytes))
                .collect(),
        ),
        bytes,
        bounds: lengths
            .iter()
            .rev()
            .map(|length| length.saturating_sub(1))
            .collect(),
    })
}

/// The value as text. Its stored bytes, and the characters of a string, are added to `bytes`.
fn element(ram: Ram, kind: Kind, stored: &[u8], bytes: &mut Vec<u8>) -> String {
    let mut stored: [u8; 5] = std::array::from_fn(|at| stored.get(at).copied().unwrap_or(0));
    // The mantissa of a zero is junk, and after VAL("") it is chance.
    if let (Kind::Real, [0, sign, ..]) = (kind, stored) {
        stored = [0, sign & MARK, 0, 0, 0];
    }
    bytes.extend(&stored[..kind as usize]);
    match kind {
        Kind::Real => Number::from_stored(stored).to_string(),
        Kind::Integer => i16::from_be_bytes([stored[0], stored[1]]).to_string(),
        Kind::String => {
            let characters = ram.bytes(
                Address(u16::from_le_bytes([stored[1], stored[2]])),
                stored[0].into(),
            );
            bytes.extend(&characters);
            charset::decode(&characters)
        }
    }
}
