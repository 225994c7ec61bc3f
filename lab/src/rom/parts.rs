//! What lies where in a ROM set.

use serde::{Serialize, Serializer};

use super::{Bank, Place};

/// The program that a part belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Area {
    /// Its place in reports.
    pub rank: u8,
    /// Its name.
    pub name: &'static str,
    /// Whether its code is mutated where no part is named.
    pub is_mutated: bool,
}

impl Area {
    /// The interpreter.
    pub const BASIC: Self = Self {
        rank: 0,
        name: "BASIC",
        is_mutated: true,
    };
    /// A whole bank, of a version that has not been mapped.
    pub const UNMAPPED: Self = Self {
        rank: u8::MAX,
        name: "unmapped",
        is_mutated: false,
    };
}

impl std::fmt::Display for Area {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name)
    }
}

impl Serialize for Area {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.name)
    }
}

/// The start of a part, which lasts until the next one or the end of its bank.
#[derive(Clone, Copy, Debug)]
pub struct Heading {
    start: Place,
    area: Area,
    name: &'static str,
    is_code: bool,
}

/// The start of code, with whatever small tables lie within.
pub const fn code(start: Place, area: Area, name: &'static str) -> Heading {
    Heading {
        start,
        area,
        name,
        is_code: true,
    }
}

/// The start of a table.
pub const fn table(start: Place, area: Area, name: &'static str) -> Heading {
    Heading {
        start,
        area,
        name,
        is_code: false,
    }
}

/// A stretch of one ROM that has one job.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    /// The program that it belongs to.
    pub area: Area,
    /// Its job.
    pub name: &'static str,
    /// Whether it is code, with whatever small tables lie within, or a table alone.
    pub is_code: bool,
    /// Its first byte.
    pub first: Place,
    /// Its last byte.
    pub last: Place,
}

impl Part {
    /// The parts that these headings begin.
    pub fn all(headings: &[Heading]) -> Vec<Self> {
        let part = |(index, heading): (usize, &Heading)| {
            let next = headings.get(index + 1).map(|next| next.start);
            let next = next.filter(|next| next.bank() == heading.start.bank());
            let last = next.and_then(|next| next.back(1));
            Self {
                area: heading.area,
                name: heading.name,
                is_code: heading.is_code,
                first: heading.start,
                last: last.unwrap_or(heading.start.bank().last()),
            }
        };
        headings.iter().enumerate().map(part).collect()
    }

    /// Its bytes, in order.
    pub fn places(&self) -> impl Iterator<Item = Place> + use<> {
        let bank: Bank = self.first.bank();
        (self.first.address()..=self.last.address()).map(move |at| bank.at(at))
    }

    /// Whether the byte at `place` is one of its own.
    pub fn holds(&self, place: Place) -> bool {
        (self.first..=self.last).contains(&place)
    }
}

impl std::fmt::Display for Part {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {}", self.area, self.name)
    }
}
