//! The moments at which a ROM can be watched from outside.

use serde::{Deserialize, Serialize};

/// Something the ROM is about to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Landmark {
    /// The logo of a cold start looks for a key.
    Logo,
    /// BASIC reads a command line.
    CommandRead,
    /// A statement begins.
    Statement,
    /// BASIC raises the error in A.
    Error,
    /// BASIC reports STOP, in a version where that is not an error.
    Stop,
    /// RANDOMIZE has taken its bits from chance, in A and HL, and is about to draw from them.
    Randomize,
    /// The keyboard driver is asked whether a key waits.
    KeyPoll,
    /// The keyboard driver looks for a key, and will look again until there is one.
    KeyWait,
    /// The cursor starts to blink.
    CursorOn,
    /// The cursor is gone from video RAM.
    CursorOff,
    /// The editor prints the code in C.
    Print,
    /// The sound driver begins a tone: pitch DE, volume C, duration B.
    Tone,
    /// The cassette driver is called. Bit 7 of A means input.
    Tape(TapeCall),
}

/// A function of the cassette driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TapeCall {
    /// Opens the file named at DE.
    Open,
    Close,
    /// Moves the byte in C.
    Character,
    /// Moves BC bytes at DE.
    Block,
    /// Compares BC bytes at DE.
    Verify,
}

/// One of the two ROMs of a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Bank {
    /// The system ROM, at C000h-FFFFh.
    Sys,
    /// The extension ROM, at E000h-FFFFh.
    Ext,
}

impl Bank {
    /// The address of the first byte.
    pub const fn origin(self) -> u16 {
        self.layout().origin
    }

    pub(crate) const fn layout(self) -> lab::rom::Bank {
        let (offset, name, origin, size) = match self {
            Self::Sys => (0, "SYS", 0xC000, 0x4000),
            Self::Ext => (0x4000, "EXT", 0xE000, 0x2000),
        };
        lab::rom::Bank {
            offset,
            name,
            origin,
            size,
        }
    }
}

/// A byte of a ROM set, by the address that it has while the ROM runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    bank: Bank,
    address: u16,
}

impl Place {
    /// The byte at `address`, if `bank` reaches down that far.
    pub fn new(bank: Bank, address: u16) -> Option<Self> {
        (address >= bank.origin()).then_some(Self { bank, address })
    }

    /// The ROM that holds the byte.
    pub fn bank(self) -> Bank {
        self.bank
    }

    /// The address that the processor sees.
    pub fn address(self) -> u16 {
        self.address
    }

    /// The place as the lab has that of any machine.
    pub(crate) fn in_image(self) -> lab::rom::Place {
        self.bank.layout().at(self.address)
    }

    /// The distance from the start of its ROM.
    pub fn offset(self) -> usize {
        usize::from(self.address - self.bank.origin())
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.in_image().fmt(f)
    }
}

pub(super) const fn sys(address: u16) -> Place {
    Place {
        bank: Bank::Sys,
        address,
    }
}

pub(super) const fn ext(address: u16) -> Place {
    Place {
        bank: Bank::Ext,
        address,
    }
}
