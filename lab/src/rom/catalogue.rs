//! What is known of the ROMs of a machine, as data.

use std::fmt;
use std::ops::Range;

use super::parts::Heading;

/// The ROM sets of a machine.
#[derive(Debug)]
pub struct Catalogue {
    /// A row for each version, in the order of preference.
    pub sets: &'static [Set],
    /// What a set is, for one who has none: "three chips of 8192 bytes, apart or joined".
    pub shape: &'static str,
    /// The folders on the web that are tried first, in order.
    pub mirrors: &'static [Mirror],
    /// The folder on the web that is tried last.
    pub site: &'static str,
    /// What the names of its folders in the user's data begin with.
    pub prefix: &'static str,
    /// Whether a file of a chip's size is known to be something else, such as a cartridge.
    pub is_foreign: fn(&[u8]) -> bool,
}

/// A folder on the web that holds some of the chips, under names of its own.
#[derive(Debug)]
pub struct Mirror {
    /// Its address.
    pub folder: &'static str,
    /// Each file, as bytes or hex text, with the [file names](Chip::file_name) of the chips that it joins.
    pub files: &'static [(&'static str, &'static [&'static str])],
}

/// What is known of one version.
#[derive(Debug)]
pub struct Set {
    /// Its name.
    pub version: &'static str,
    /// Its chips. One after the other, they are its image.
    pub chips: &'static [Chip],
    /// The customary names of files that join some of the chips.
    pub images: &'static [(&'static str, Range<usize>)],
    /// How the processor sees the image.
    pub banks: &'static [Bank],
    /// What lies where, in the order of the image.
    pub parts: &'static [Heading],
}

/// What is known of one chip.
#[derive(Debug)]
pub struct Chip {
    /// Its name in MAME, and in the user's data folder.
    pub file_name: &'static str,
    /// Its name at the download site. Neighbours that share one are joined there.
    pub site_name: &'static str,
    /// How many bytes it has.
    pub size: usize,
    /// In lower-case hex.
    pub sha256: &'static str,
    /// The [fingerprint](super::fingerprint) by which a patched copy is known.
    pub blocks: &'static str,
}

impl Chip {
    /// The [site name](Self::site_name) of one that the site is not known to have.
    pub const NOT_AT_SITE: &str = "";
}

/// A run of an image that the processor sees in one piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bank {
    /// Where it begins in the image.
    pub offset: usize,
    /// Its name in reports, in capitals.
    pub name: &'static str,
    /// The address of its first byte.
    pub origin: u16,
    /// How many bytes it has.
    pub size: usize,
}

impl Bank {
    /// The byte at `address`.
    ///
    /// # Panics
    /// If the bank does not hold it.
    pub const fn at(self, address: u16) -> Place {
        assert!(self.holds(address), "a place lies in its bank");
        Place {
            bank: self,
            address,
        }
    }

    /// The byte at `address`, if the bank holds it.
    pub fn get(self, address: u16) -> Option<Place> {
        self.holds(address).then(|| self.at(address))
    }

    /// Its last byte.
    pub fn last(self) -> Place {
        self.at(self.origin + (self.size - 1) as u16)
    }

    const fn holds(self, address: u16) -> bool {
        address >= self.origin && ((address - self.origin) as usize) < self.size
    }
}

/// A byte of a ROM set, by the address that it has while the ROM runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    bank: Bank,
    address: u16,
}

impl Place {
    /// The bank that holds the byte.
    pub fn bank(self) -> Bank {
        self.bank
    }

    /// The address that the processor sees.
    pub fn address(self) -> u16 {
        self.address
    }

    /// The distance from the start of the image.
    pub fn offset(self) -> usize {
        self.bank.offset + usize::from(self.address - self.bank.origin)
    }

    /// The byte so far before it, if that is in the same bank.
    pub(crate) fn back(self, distance: u16) -> Option<Self> {
        self.bank.get(self.address.checked_sub(distance)?)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:04X}", self.bank.name, self.address)
    }
}

impl Set {
    /// Where those chips begin in the image that the processor never sees, such as a character ROM.
    /// A set runs without them, and then has them erased.
    pub(super) fn unseen(&self) -> usize {
        let ends = self.banks.iter().map(|bank| bank.offset + bank.size);
        ends.max().unwrap_or(size_of(self.chips))
    }
}

impl Catalogue {
    /// The set of the version with this name.
    pub fn set(&self, version: &str) -> Option<&'static Set> {
        self.sets.iter().find(|set| set.version == version)
    }

    pub(super) fn chips(&self) -> impl Iterator<Item = &'static Chip> + Clone + use<> {
        self.sets.iter().flat_map(|set| set.chips)
    }

    /// The size of the largest image.
    pub(super) fn largest(&self) -> usize {
        self.sets
            .iter()
            .map(|set| size_of(set.chips))
            .max()
            .unwrap_or(0)
    }
}

pub(super) fn size_of(chips: &[Chip]) -> usize {
    chips.iter().map(|chip| chip.size).sum()
}
