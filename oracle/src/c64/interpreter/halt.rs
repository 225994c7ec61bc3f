//! The ways in which an activity can end early.

use super::{Activity, Basic};
use crate::c64::ErrorCode;
use crate::{Address, Quirk};

/// What the model cannot know. It stops there rather than guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsupported {
    /// SYS, or a USR that is set up.
    #[error("machine code")]
    MachineCode,
    /// A read of live hardware, of a ROM, or of a byte that is private to it.
    #[error("a read of {}, which the model does not know", .0.0)]
    Read(Address),
    /// A write to a timer, a vector, or a byte that is private to the ROM.
    #[error("a write to {}, whose effect the model does not know", .0.0)]
    Write(Address),
    /// The use of bits that follow the beam or a bus, such as the upper four of colour RAM.
    #[error("the bits of a register that change by themselves")]
    Noise,
    /// BASIC follows a line, an entry or a pointer that is malformed.
    #[error("a malformed program or variable table")]
    Corrupted,
    /// One statement takes many minutes of the machine's time.
    #[error("a statement that runs for minutes")]
    EndlessStatement,
    /// The model of a device does not reach this far.
    #[error("{0}")]
    Device(&'static str),
    /// What the ROM does here depends on stray memory.
    #[error("wild in the ROM: {0}")]
    Wild(&'static str),
    /// A named fault that leaves no result to copy: the ROM crashes or reads stray memory.
    #[error("the ROM goes astray: {0}")]
    Fault(Quirk),
}

/// It fits into a register, as every step of an expression returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    Error(ErrorCode),
    /// Keys or time are used up.
    Wait,
    /// The machine has gone on to another activity.
    Left,
}

pub(super) type Run<T = ()> = Result<T, Halt>;

impl From<ErrorCode> for Halt {
    fn from(error: ErrorCode) -> Self {
        Self::Error(error)
    }
}

/// Raises `error` unless `condition` holds.
#[inline]
pub(super) fn ensure(condition: bool, error: ErrorCode) -> Run {
    if condition { Ok(()) } else { Err(error.into()) }
}

impl Basic {
    pub(super) fn leave_for<T>(&mut self, activity: Activity) -> Run<T> {
        self.activity = activity;
        Err(Halt::Left)
    }

    #[cold]
    pub(super) fn stop<T>(&mut self, reason: Unsupported) -> Run<T> {
        if let Unsupported::Fault(quirk) = reason {
            self.touch_if(true, quirk);
        }
        self.leave_for(Activity::Stopped(reason))
    }

    #[inline]
    pub(super) fn stop_if(&mut self, condition: bool, reason: Unsupported) -> Run {
        if condition { self.stop(reason) } else { Ok(()) }
    }

    /// Spends time in a place where the work of a single statement has no other bound.
    #[inline]
    pub(super) fn labour(&mut self, cycles: u64) -> Run {
        self.clock.spend(cycles);
        self.stop_if(self.clock.is_overdue(), Unsupported::EndlessStatement)
    }
}
