//! The keys and the joysticks, on the two ports of CIA 1.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A row for each line of port A, with a column for each of port B. Then what is not in the matrix.
const NAMES: [&str; 11] = [
    "del return right f7 f1 f3 f5 down",
    "3 w a 4 z s e shift",
    "5 r d 6 c f t x",
    "7 y g 8 b h u v",
    "9 i j 0 m k o n",
    "plus p l - . : @ ,",
    "£ * ; home shift2 = ↑ /",
    "1 ← ctrl 2 space cbm q stop",
    "up1 down1 left1 right1 fire1",
    "up2 down2 left2 right2 fire2",
    "restore",
];
const JOYSTICK_1: usize = 8;
const JOYSTICK_2: usize = 9;
const RESTORE: usize = 10;

/// A key, or a contact of a joystick.
///
/// It is parsed, in either case, from its unshifted character or its name: `del`, `return`, `right`,
/// `down`, `f1` to `f7`, `shift`, `shift2` (the right one), `plus`, `home`, `ctrl`, `space`, `cbm`,
/// `stop`, `restore`; and `up1`, `down1`, `left1`, `right1`, `fire1`, and the same with 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MatrixKey {
    name: &'static str,
    row: u8,
    column: u8,
}

impl MatrixKey {
    /// Every key, in the order of the matrix.
    pub fn all() -> impl Iterator<Item = Self> {
        let rows = (0..).zip(NAMES);
        rows.flat_map(|(row, names)| {
            let keys = (0..).zip(names.split(' '));
            keys.map(move |(column, name)| Self { name, row, column })
        })
    }

    /// Its line of port A, and that of port B. The joysticks have rows 8 and 9, and RESTORE row 10.
    pub fn place(self) -> (u8, u8) {
        (self.row, self.column)
    }

    /// The name that it is parsed from.
    pub fn name(self) -> &'static str {
        self.name
    }
}

/// A name that no key has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no key is named {0:?}; the keys are: {all}", all = NAMES.join(" "))]
pub struct UnknownKey(String);

impl FromStr for MatrixKey {
    type Err = UnknownKey;

    fn from_str(given: &str) -> Result<Self, UnknownKey> {
        let name = if given == "+" { "plus" } else { given };
        let found = Self::all().find(|key| key.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| UnknownKey(given.into()))
    }
}

/// The keys that are down, a byte for each row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Keyboard([u8; NAMES.len()]);

impl Keyboard {
    pub fn holding(keys: &[MatrixKey]) -> Self {
        let mut rows = [0; _];
        for key in keys {
            rows[usize::from(key.row)] |= 1 << key.column;
        }
        Self(rows)
    }

    pub fn has_restore(self) -> bool {
        self.0[RESTORE] != 0
    }

    /// The levels on ports A and B, from what the CIA puts out. The keys have no diodes, so a low
    /// spreads along any chain of them.
    pub fn pins(self, [a, b]: [u8; 2]) -> [u8; 2] {
        let mut low = [!a | self.0[JOYSTICK_2], !b | self.0[JOYSTICK_1]];
        loop {
            let before = low;
            for (line, &keys) in self.0[..8].iter().enumerate() {
                if low[0] >> line & 1 != 0 || low[1] & keys != 0 {
                    low = [low[0] | 1 << line, low[1] | keys];
                }
            }
            if low == before {
                return low.map(|lines| !lines);
            }
        }
    }
}
