//! The ways in which a statement can fail to complete.

use crate::tvc::screen::Fault;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// What the model cannot know. It stops there rather than guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsupported {
    /// USR, EXT or a hook.
    #[error("machine code")]
    MachineCode,
    /// IN, or OUT to anything but the video page register.
    #[error("raw port {0:02X}h")]
    Port(u8),
    /// A PEEK of a variable that changes with time.
    #[error("a timer read")]
    Timer,
    /// A read of a byte that is private to the ROM.
    #[error("PEEK of {0:?}, which the model does not know")]
    Peek(Address),
    /// A write to a byte that is private to the ROM.
    #[error("POKE to {0:?}, whose effect the model does not know")]
    Poke(Address),
    /// A PEEK of pixels or glyphs while the real font is missing.
    #[error("PEEK of a glyph, without the ROM's font")]
    Font,
    /// SET with the number of a system function that is not modelled.
    #[error("system function {0:02X}h")]
    SystemCall(u8),

    /// BASIC follows a line, a link or a pointer that is malformed.
    #[error("a malformed program or symbol table")]
    Corrupted,
    /// One statement takes many minutes of the machine's time.
    #[error("a statement that runs for minutes")]
    EndlessStatement,
    /// The ROM never returns from here.
    #[error("the ROM hangs: {0}")]
    Hang(Quirk),
    /// What the ROM does here depends on stray memory.
    #[error("undefined in the ROM: {0}")]
    Undefined(Quirk),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Error(ErrorNumber),
    Unsupported(Unsupported),
    /// The activity waits for something from outside.
    Wait,
}

pub(super) type Run<T = ()> = Result<T, Halt>;

/// Fails with an error or as unsupported.
pub(super) fn fail<T>(reason: impl Into<Halt>) -> Run<T> {
    Err(reason.into())
}

/// Fails unless `condition` holds.
pub(super) fn require(condition: bool, reason: impl Into<Halt>) -> Run {
    if condition { Ok(()) } else { fail(reason) }
}

impl From<ErrorNumber> for Halt {
    fn from(number: ErrorNumber) -> Self {
        Self::Error(number)
    }
}

impl From<Unsupported> for Halt {
    fn from(reason: Unsupported) -> Self {
        Self::Unsupported(reason)
    }
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Error(number) => number.into(),
            Fault::Hang(quirk) => Unsupported::Hang(quirk).into(),
            Fault::Unspecified(quirk) => Unsupported::Undefined(quirk).into(),
            Fault::Poked(address) => Unsupported::Poke(address).into(),
        }
    }
}
