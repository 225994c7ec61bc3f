//! Names for the memories of a machine and for places in them, whatever the paging.
//!
//! All memories lie end to end in one array, the *arena*: first ROM, then what stands in for
//! absent memory, then user RAM, and video RAM last, so that one comparison tells both that an
//! index is in bounds and that the access is not stretched.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

/// The size of a RAM bank, and of a window of the address space.
pub(crate) const BANK: usize = 0x4000;
/// The size of EXT and of a card's memory.
pub(crate) const PAGE: usize = 0x2000;
/// The smallest unit of paging: a card's memory may be half ROM and half RAM.
pub(crate) const HALF_PAGE: usize = PAGE / 2;

const EXT: usize = BANK;
const CARTRIDGE: usize = EXT + PAGE;
const CARDS: usize = CARTRIDGE + BANK;
pub(crate) const ROM_END: usize = CARDS + 4 * PAGE;
/// A bank of FF, read where there is no memory.
pub(crate) const OPEN_BUS: usize = ROM_END;
/// A bank that takes the writes to ROM and to absent memory.
pub(crate) const SINK: usize = OPEN_BUS + BANK;
pub(crate) const USER_RAM: usize = SINK + BANK;
pub(crate) const VIDEO_RAM: usize = USER_RAM + 4 * BANK;
pub(crate) const ARENA: usize = VIDEO_RAM + 4 * BANK;

macro_rules! one_of_four {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[allow(missing_docs)]
        pub enum $name { Zero, One, Two, Three }

        impl $name {
            /// All four, in order.
            pub const ALL: [Self; 4] = [Self::Zero, Self::One, Self::Two, Self::Three];

            /// The one that the low two bits name.
            pub(crate) fn from_bits(bits: u8) -> Self {
                Self::ALL[usize::from(bits & 3)]
            }
        }
    };
}

one_of_four! {
    /// One of the four 16 KiB banks of user RAM, or of video RAM.
    Bank
}
one_of_four! {
    /// One of the four expansion slots.
    Slot
}

/// One memory of the machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Segment {
    /// The 16 KiB system ROM, normally at C000.
    Sys,
    /// The 8 KiB extension ROM, at E000.
    Ext,
    /// The cartridge's 16 KiB.
    Cartridge,
    /// The 8 KiB of a card (IOMEM), at C000.
    Card(Slot),
    /// U0 to U3.
    User(Bank),
    /// A bank of video RAM.
    Video(Bank),
}

impl Segment {
    /// Its size in bytes.
    pub const fn size(self) -> usize {
        match self {
            Self::Ext | Self::Card(_) => PAGE,
            _ => BANK,
        }
    }

    pub(crate) const fn start(self) -> usize {
        match self {
            Self::Sys => 0,
            Self::Ext => EXT,
            Self::Cartridge => CARTRIDGE,
            Self::Card(slot) => CARDS + slot as usize * PAGE,
            Self::User(bank) => USER_RAM + bank as usize * BANK,
            Self::Video(bank) => VIDEO_RAM + bank as usize * BANK,
        }
    }

    pub(crate) const fn range(self) -> Range<usize> {
        self.start()..self.start() + self.size()
    }
}

impl fmt::Display for Segment {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Sys => write!(f, "SYS"),
            Self::Ext => write!(f, "EXT"),
            Self::Cartridge => write!(f, "CART"),
            Self::Card(slot) => write!(f, "CARD{}", slot as u8),
            Self::User(bank) => write!(f, "U{}", bank as u8),
            Self::Video(bank) => write!(f, "VID{}", bank as u8),
        }
    }
}

/// A byte of a segment, wherever that is paged in. It prints as `SYS:CAA3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    segment: Segment,
    offset: u16,
}

impl Location {
    /// The byte at `address`: either an offset, or an address at which the CPU sees it.
    pub const fn new(segment: Segment, address: u16) -> Self {
        Self {
            segment,
            offset: address % segment.size() as u16,
        }
    }

    /// The memory it is in.
    pub const fn segment(self) -> Segment {
        self.segment
    }

    /// Its distance from the start of the segment.
    pub const fn offset(self) -> u16 {
        self.offset
    }

    /// The address at which the CPU normally sees it.
    pub const fn address(self) -> u16 {
        self.offset
            + match self.segment {
                Segment::Sys | Segment::Cartridge | Segment::Card(_) => 0xC000,
                Segment::Ext => 0xE000,
                Segment::User(bank) => bank as u16 * BANK as u16,
                Segment::Video(_) => 0x8000,
            }
    }

    pub(crate) const fn index(self) -> usize {
        self.segment.start() + self.offset as usize
    }

    /// What lies at an index into the arena.
    pub(crate) fn at(index: usize) -> Option<Self> {
        let nth = |start: usize, size: usize| ((index - start) / size) as u8;
        let segment = match index {
            ..EXT => Segment::Sys,
            EXT..CARTRIDGE => Segment::Ext,
            CARTRIDGE..CARDS => Segment::Cartridge,
            CARDS..ROM_END => Segment::Card(Slot::from_bits(nth(CARDS, PAGE))),
            USER_RAM..VIDEO_RAM => Segment::User(Bank::from_bits(nth(USER_RAM, BANK))),
            VIDEO_RAM..ARENA => Segment::Video(Bank::from_bits(nth(VIDEO_RAM, BANK))),
            _ => return None,
        };
        Some(Self {
            segment,
            offset: (index - segment.start()) as u16,
        })
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&format!("{}:{:04X}", self.segment, self.address()))
    }
}
