//! The keyboard: sixteen rows of four keys, chosen by the low bits of the address.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

#[rustfmt::skip]
const NAMES: [&str; 64] = [
    "down", "up", "right", "left",    "space", "return", "", "",
    "", "shift", "shift2", "alt",     "", "f2", "f1", "",
    "0", "1", "2", "3",               "4", "5", "6", "7",
    "8", "9", ":", ";",               ",", "=", ".", "?",
    "^", "a", "á", "b",               "c", "d", "e", "é",
    "f", "g", "h", "i",               "j", "k", "l", "m",
    "n", "o", "ó", "ö",               "p", "q", "r", "s",
    "t", "u", "ü", "v",               "w", "x", "y", "z",
];

/// A key. It is parsed, in either case, from its unshifted character or its name: `up`, `down`,
/// `left`, `right`, `space`, `return`, `shift`, `shift2` (the right one), `alt`, `f1`, `f2`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct MatrixKey(usize);

impl MatrixKey {
    /// Every key, in the order of the matrix.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..NAMES.len())
            .map(Self)
            .filter(|key| !key.name().is_empty())
    }

    /// Its row, and its bit in that row.
    pub fn place(self) -> (u8, u8) {
        (self.0 as u8 / 4, self.0 as u8 % 4)
    }

    /// The name that it is parsed from.
    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }
}

/// A name that no key has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no key is named {0:?}; the keys are: {all:?}", all = Vec::from_iter(MatrixKey::all()))]
pub struct UnknownKey(String);

impl FromStr for MatrixKey {
    type Err = UnknownKey;

    fn from_str(name: &str) -> Result<Self, UnknownKey> {
        let key = Self::all().find(|key| key.name() == name.to_lowercase());
        key.ok_or_else(|| UnknownKey(name.into()))
    }
}

impl fmt::Debug for MatrixKey {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A bit for each key that is down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Keyboard(u64);

impl Keyboard {
    pub fn holding(keys: &[MatrixKey]) -> Self {
        Self(keys.iter().fold(0, |down, key| down | 1 << key.0))
    }

    /// A key that is down reads 0. Rows from 16 up have none, and nothing drives the high bits.
    pub fn read(self, row: u16) -> u8 {
        !(self.0.checked_shr(4 * u32::from(row)).unwrap_or(0) as u8 & 0x0F)
    }
}
