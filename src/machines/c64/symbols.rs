//! Reads BASIC's variables and arrays. Programs can POKE them, so nothing in them is trusted.

use std::collections::BTreeMap;

use lab::observation::{Value, Variable};
use lab::scenario::{Address, Span};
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

/// A variable or an array as it lies in memory.
struct Entry<'a> {
    name: String,
    kind: Kind,
    /// Those of an array's dimensions, the last first.
    lengths: Option<Vec<u16>>,
    values: &'a [u8],
}

/// The variables and arrays that a program would find by name.
pub(super) fn variables(ram: Ram) -> BTreeMap<String, Variable> {
    let mut variables = BTreeMap::new();
    for entry in entries(ram) {
        variables
            .entry(entry.name.clone())
            .or_insert_with(|| variable(ram, &entry));
    }
    variables
}

/// All the memory that those are read from.
pub(super) fn sources(ram: Ram<'_>) -> impl Iterator<Item = Span> {
    let strings = entries(ram).filter(|entry| matches!(entry.kind, Kind::String));
    let bodies = strings.flat_map(|entry| entry.values.as_chunks().0.iter().map(|&it| body(it)));
    let tables = [
        ram.between(ram::VARIABLES, ram::ARRAYS),
        ram.between(ram::ARRAYS, ram::ARRAYS_END),
    ];
    tables.into_iter().chain(bodies)
}

fn entries(ram: Ram<'_>) -> impl Iterator<Item = Entry<'_>> {
    let table = |start, end| {
        let Span { start, length } = ram.between(start, end);
        &ram.0[start.0.into()..][..length.into()]
    };
    let simple = table(ram::VARIABLES, ram::ARRAYS).as_chunks::<ENTRY>().0;
    let simple = simple
        .iter()
        .filter_map(|&[first, second, ref stored @ ..]| {
            let (name, kind) = name([first, second])?;
            Some(Entry {
                name,
                kind,
                lengths: None,
                values: &stored[..kind as usize],
            })
        });
    let mut rest = table(ram::ARRAYS, ram::ARRAYS_END);
    let arrays = std::iter::from_fn(move || {
        let &[first, second, low, high] = rest.first_chunk()?;
        let whole = rest.split_off(..usize::from(u16::from_le_bytes([low, high])))?;
        Some(array([first, second], whole.get(4..)?))
    });
    simple.chain(arrays.flatten())
}

fn array(stored_name: [u8; 2], stored: &[u8]) -> Option<Entry<'_>> {
    let (name, kind) = name(stored_name)?;
    let (&dimensions, rest) = stored.split_first()?;
    let (lengths, values) = rest.split_at_checked(2 * usize::from(dimensions))?;
    let lengths = Vec::from_iter(
        lengths
            .as_chunks()
            .0
            .iter()
            .map(|&it| u16::from_be_bytes(it)),
    );
    let size = lengths.iter().try_fold(kind as usize, |size, &length| {
        size.checked_mul(length.into())
    })?;
    Some(Entry {
        name: name + "()",
        kind,
        lengths: Some(lengths),
        values: values.get(..size)?,
    })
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

/// The machine runs the first subscript fastest, and an observation the last.
fn variable(ram: Ram, entry: &Entry) -> Variable {
    let (size, mut bytes) = (entry.kind as usize, Vec::new());
    let lengths = entry.lengths.as_deref().unwrap_or_default();
    let mut value = |nth: usize| {
        let step = |(place, rest), &length| {
            let length = usize::from(length);
            (place * length + rest % length, rest / length)
        };
        let (place, _) = lengths.iter().fold((0, nth), step);
        element(
            ram,
            entry.kind,
            &entry.values[place * size..][..size],
            &mut bytes,
        )
    };
    Variable {
        value: match entry.lengths {
            Some(_) => Value::Array((0..entry.values.len() / size).map(value).collect()),
            None => Value::Scalar(value(0)),
        },
        bytes,
        bounds: Vec::from_iter(lengths.iter().rev().map(|it| it.saturating_sub(1))),
    }
}

fn body([length, low, high]: [u8; 3]) -> Span {
    Span {
        start: Address(u16::from_le_bytes([low, high])),
        length: length.into(),
    }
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
            let Span { start, length } = body([stored[0], stored[1], stored[2]]);
            let characters = ram.bytes(start, length);
            bytes.extend(&characters);
            charset::decode(&characters)
        }
    }
}
