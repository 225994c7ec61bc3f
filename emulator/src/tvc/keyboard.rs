//! The keyboard and joysticks: a matrix of ten rows (port 03) and eight columns (port 58).
//!
//! The keys have no diodes, so a row also sees every column that a chain of pressed keys leads to.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

const ROWS: usize = 10;

#[rustfmt::skip]
const NAMES: [[&str; 8]; ROWS] = [
    ["5",   "3",   "2",     "0",     "6",      "í",      "1",     "4"],
    ["^",   "8",   "9",     "ü",     "*",      "ó",      "ö",     "7"],
    ["t",   "e",   "w",     ";",     "z",      "@",      "q",     "r"],
    ["]",   "i",   "o",     "ő",     "[",      "ú",      "p",     "u"],
    ["g",   "d",   "s",     "\\",    "h",      "<",      "a",     "f"],
    ["del", "k",   "l",     "á",     "return", "ű",      "é",     "j"],
    ["b",   "c",   "x",     "shift", "n",      "lock",   "y",     "v"],
    ["alt", ",",   ".",     "esc",   "ctrl",   "space",  "-",     "m"],
    ["ins", "up",  "down",  "fire",  "button", "right",  "left",  ""],
    ["",    "up2", "down2", "fire2", "button2", "right2", "left2", ""],
];

/// A key, or a contact of a joystick.
///
/// It is parsed, in either case, from its unshifted character or its name: `del`, `return`,
/// `shift`, `lock`, `alt`, `esc`, `ctrl`, `space`, `ins`; `up`, `down`, `left`, `right`, `fire`
/// and `button` for the built-in and first joystick; and `up2` and so on for the second.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MatrixKey {
    row: u8,
    column: u8,
}

#[allow(missing_docs, reason = "named as on the keyboard")]
impl MatrixKey {
    pub const RETURN: Self = Self { row: 5, column: 4 };
    pub const SHIFT: Self = Self { row: 6, column: 3 };
    pub const LOCK: Self = Self { row: 6, column: 5 };
    pub const ALT: Self = Self { row: 7, column: 0 };
    pub const ESC: Self = Self { row: 7, column: 3 };
    pub const CTRL: Self = Self { row: 7, column: 4 };
    pub const SPACE: Self = Self { row: 7, column: 5 };
}

impl MatrixKey {
    /// Every key, in the order of the matrix.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ROWS as u8)
            .flat_map(|row| (0..8).map(move |column| Self { row, column }))
            .filter(|key| !key.name().is_empty())
    }

    /// The row that port 03 selects for it.
    pub fn row(self) -> u8 {
        self.row
    }

    /// Its bit of port 58.
    pub fn column(self) -> u8 {
        self.column
    }

    /// The name that it is parsed from.
    pub fn name(self) -> &'static str {
        NAMES[usize::from(self.row)][usize::from(self.column)]
    }
}

/// A name that no key has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no key is named {0:?}; the keys are: {names}", names = key_names())]
pub struct UnknownKey(String);

fn key_names() -> String {
    let mut names: Vec<_> = MatrixKey::all().map(MatrixKey::name).collect();
    names.sort_by_key(|name| (name.chars().count() > 1, *name));
    names.join(" ")
}

impl FromStr for MatrixKey {
    type Err = UnknownKey;

    fn from_str(name: &str) -> Result<Self, UnknownKey> {
        let lower = name.to_lowercase();
        Self::all()
            .find(|key| key.name() == lower)
            .ok_or_else(|| UnknownKey(name.into()))
    }
}

impl fmt::Display for MatrixKey {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for MatrixKey {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Key").field(&self.name()).finish()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Keyboard {
    pressed: [u8; ROWS],
    selected: u8,
}

impl Keyboard {
    pub fn set(&mut self, key: MatrixKey, pressed: bool) {
        let row = &mut self.pressed[usize::from(key.row)];
        *row = *row & !(1 << key.column) | u8::from(pressed) << key.column;
    }

    pub fn release_all(&mut self) {
        self.pressed = [0; ROWS];
    }

    pub fn select(&mut self, port_03: u8) {
        self.selected = port_03 & 0x0F;
    }

    /// The columns of the selected row, 0 for pressed.
    pub fn read(&self) -> u8 {
        let mut columns = self
            .pressed
            .get(usize::from(self.selected))
            .copied()
            .unwrap_or(0);
        loop {
            let joined = self.pressed.iter().filter(|&row| row & columns != 0);
            let reached = joined.fold(columns, |all, row| all | row);
            if reached == columns {
                return !columns;
            }
            columns = reached;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(keys: &[&str], row: u8) -> u8 {
        let mut keyboard = Keyboard::default();
        keys.iter()
            .for_each(|name| keyboard.set(name.parse().unwrap(), true));
        keyboard.select(row);
        keyboard.read()
    }

    #[test]
    fn a_key_pulls_its_column_low_in_its_row_alone() {
        assert_eq!(row(&["CTRL", "esc"], 7), !0x18);
        assert_eq!(row(&["CTRL", "esc"], 6), 0xFF);
        assert_eq!(row(&["fire2"], 9), !0x08);
        assert_eq!(row(&["Ő"], 3), !0x08);
        assert_eq!(row(&["5"], 10), 0xFF);
    }

    #[test]
    fn three_corners_of_a_rectangle_press_the_fourth() {
        assert_eq!(row(&["a", "d", "e"], 2), row(&["e", "q"], 2));
        assert_eq!(row(&["t", "g", "d", "k", "j"], 2), row(&["t", "e", "r"], 2));
    }

    #[test]
    fn names_are_unique_and_match_the_constants() {
        assert!(MatrixKey::all().all(|key| key.name().parse() == Ok(key)));
        let keys = [
            MatrixKey::RETURN,
            MatrixKey::SHIFT,
            MatrixKey::LOCK,
            MatrixKey::ALT,
            MatrixKey::ESC,
            MatrixKey::CTRL,
            MatrixKey::SPACE,
        ];
        assert_eq!(
            keys.map(MatrixKey::name).join(" "),
            "return shift lock alt esc ctrl space"
        );
    }

    #[test]
    fn an_unknown_name_lists_the_known_ones() {
        let message = "enter".parse::<MatrixKey>().unwrap_err().to_string();
        assert!(
            message.contains("\"enter\"") && message.contains(" return "),
            "{message}"
        );
        assert!("".parse::<MatrixKey>().is_err());
    }
}
