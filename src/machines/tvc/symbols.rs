//! Reads BASIC's symbol table. Programs can POKE it, so nothing in it is trusted.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::{Ram, text};
use lab::observation::{Value, Variable};
use lab::scenario::Address;

const NEWEST_SYMBOL: Address = Address(0x1724);
/// Links from here up lead to the names in the ROM.
const BUILT_IN: Address = Address(0xC000);

const ARRAY: u8 = 1 << 0;
const NUMERIC: u8 = 1 << 1;
const FUNCTION: u8 = 1 << 2;
const HIDDEN: u8 = 1 << 6;

const NUMBER_SIZE: u16 = 6;

/// The variables and arrays that a program would find by name. DEF functions are not among them.
pub(super) fn variables(ram: Ram) -> BTreeMap<String, Variable> {
    read(ram, &mut Vec::new())
}

/// The room past the end of each of their strings, which holds leftovers.
pub(super) fn slack(ram: Ram) -> Vec<Range<Address>> {
    let mut slack = Vec::new();
    read(ram, &mut slack);
    slack
}

fn read(ram: Ram, slack: &mut Vec<Range<Address>>) -> BTreeMap<String, Variable> {
    let mut names = BTreeSet::new();
    let mut variables = BTreeMap::new();
    // Older symbols lie lower, and none reaches into the next. That also ends a chain that loops.
    let (mut entry, mut limit) = (ram.pointer(NEWEST_SYMBOL), BUILT_IN);
    while entry < limit {
        let length = u16::from(ram.byte(entry + 2));
        let name = spelled(&ram.bytes(entry + 3, length));
        let kind = ram.byte(entry + 3 + length);
        if kind & HIDDEN == 0 && names.insert(name.clone()) && kind & FUNCTION == 0 {
            let at = entry + 4 + length;
            let data = Data {
                ram,
                at,
                limit,
                slack,
            };
            variables.insert(name, data.variable(kind));
        }
        (entry, limit) = (ram.pointer(entry), entry);
    }
    variables
}

fn spelled(name: &[u8]) -> String {
    text(&tvclab_oracle::tvc::text::list(name))
}

/// The unread part of one symbol's data.
struct Data<'a> {
    ram: Ram<'a>,
    at: Address,
    limit: Address,
    slack: &'a mut Vec<Range<Address>>,
}

impl Data<'_> {
    fn variable(mut self, kind: u8) -> Variable {
        let mut bytes = Vec::new();
        if kind & ARRAY == 0 {
            let value = Value::Scalar(self.element(kind, &mut bytes));
            let bounds = Vec::new();
            return Variable {
                value,
                bytes,
                bounds,
            };
        }
        let dimensions = self.take(1)[0];
        let sizes = Vec::from_iter((0..dimensions).map(|_| self.word()));
        let count = sizes
            .iter()
            .fold(1, |count: u16, &size| count.saturating_mul(size));
        let mut elements = Vec::new();
        while elements.len() < count.into() && self.at < self.limit {
            elements.push(self.element(kind, &mut bytes));
        }
        Variable {
            value: Value::Array(elements),
            bytes,
            bounds: sizes.iter().map(|size| size.wrapping_sub(1)).collect(),
        }
    }

    fn element(&mut self, kind: u8, bytes: &mut Vec<u8>) -> String {
        if kind & NUMERIC != 0 {
            let stored = self.take(NUMBER_SIZE);
            bytes.extend(&stored);
            return number(&stored);
        }
        let [capacity, length] = self.word().to_le_bytes();
        let characters = self.ram.bytes(self.at, length.into());
        self.slack
            .push(self.at + length.into()..self.at + capacity.into());
        self.at = self.at + capacity.into();
        bytes.extend([capacity, length].iter().chain(&characters));
        text(&characters)
    }

    fn word(&mut self) -> u16 {
        let bytes = self.take(2);
        u16::from_le_bytes([bytes[0], bytes[1]])
    }

    fn take(&mut self, length: u16) -> Vec<u8> {
        let bytes = self.ram.bytes(self.at, length);
        self.at = self.at + length;
        bytes
    }
}

fn number(stored: &[u8]) -> String {
    tvclab_oracle::tvc::number::Number::from_variable(std::array::from_fn(|at| stored[at]))
        .to_string()
}
