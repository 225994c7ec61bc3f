//! What lies where in a ROM set.

use serde::Serialize;

use super::{Bank, Place};

/// The program that a part belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) enum Area {
    #[serde(rename = "BASIC")]
    Basic,
    #[serde(rename = "video driver")]
    Video,
    #[serde(rename = "editor")]
    Editor,
    #[serde(rename = "devices")]
    Devices,
    #[serde(rename = "kernel")]
    Kernel,
    /// A whole ROM, of a version that has not been mapped.
    #[serde(rename = "unmapped")]
    Unmapped,
}

impl std::fmt::Display for Area {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// The start of a part, which lasts until the next one or the end of its ROM.
#[derive(Clone, Copy, Debug)]
pub(super) struct Heading {
    start: Place,
    area: Area,
    name: &'static str,
    is_code: bool,
}

pub(super) const fn code(start: Place, area: Area, name: &'static str) -> Heading {
    Heading {
        start,
        area,
        name,
        is_code: true,
    }
}

pub(super) const fn table(start: Place, area: Area, name: &'static str) -> Heading {
    Heading {
        start,
        area,
        name,
        is_code: false,
    }
}

/// A stretch of one ROM that has one job.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Part {
    pub area: Area,
    pub name: &'static str,
    /// Whether it is code, with whatever small tables lie within, or a table alone.
    pub is_code: bool,
    pub first: Place,
    pub last: Place,
}

impl Part {
    pub(super) fn all(headings: &[Heading]) -> Vec<Self> {
        let part = |(index, heading): (usize, &Heading)| {
            let next = headings.get(index + 1).map(|next| next.start);
            let next = next.filter(|next| next.bank() == heading.start.bank());
            let last = next.map_or(u16::MAX, |next| next.address() - 1);
            Self {
                area: heading.area,
                name: heading.name,
                is_code: heading.is_code,
                first: heading.start,
                last: Place::new(heading.start.bank(), last).expect("headings ascend"),
            }
        };
        headings.iter().enumerate().map(part).collect()
    }

    /// Its bytes, in order.
    pub fn places(&self) -> impl Iterator<Item = Place> + use<> {
        let bank: Bank = self.first.bank();
        (self.first.address()..=self.last.address()).filter_map(move |at| Place::new(bank, at))
    }

    pub fn holds(&self, place: Place) -> bool {
        (self.first..=self.last).contains(&place)
    }
}

impl std::fmt::Display for Part {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {}", self.area, self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::super::{CHIP_SIZE, catalog::ROWS};
    use super::*;

    #[test]
    fn the_parts_of_each_version_hold_every_byte_once() {
        for row in &ROWS {
            let places = Vec::from_iter(Part::all(row.parts).iter().flat_map(Part::places));
            assert_eq!(places.len(), 3 * CHIP_SIZE);
            assert!(places.is_sorted_by(|a, b| a < b));
        }
    }
}
