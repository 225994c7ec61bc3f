//! The ways in which an activity can end early.

use super::{Activity, Basic};
use crate::homelab4::ErrorCode;
use crate::homelab4::screen::Astray;
use crate::{Address, Quirk};

/// What the model cannot know. It stops there rather than guess.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsupported {
    /// CALL, USR, the monitor, or a vector that was poked.
    #[error("machine code")]
    MachineCode,
    /// A read of a port, of the ROM, or of a byte that is private to it.
    #[error("a read of {0:?}, which the model does not know")]
    Read(Address),
    /// A write to a port, or to a byte that is private to the ROM.
    #[error("a write to {0:?}, whose effect the model does not know")]
    Write(Address),
    /// BASIC follows a line, an entry or a pointer that is malformed.
    #[error("a malformed program or variable table")]
    Corrupted,
    /// One statement takes many minutes of the machine's time.
    #[error("a statement that runs for minutes")]
    EndlessStatement,
    /// What the ROM does here depends on stray memory.
    #[error("wild in the ROM: {0}")]
    Wild(&'static str),
    /// A named fault that leaves no result to copy: the ROM hangs, crashes or reads stray memory.
    #[error("the ROM goes astray: {0}")]
    Fault(Quirk),
}

/// It is kept small, as every step of an expression returns it.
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
            self.quirks.touch(quirk);
        }
        self.leave_for(Activity::Stopped(reason))
    }

    #[inline]
    pub(super) fn stop_if(&mut self, condition: bool, reason: Unsupported) -> Run {
        if condition { self.stop(reason) } else { Ok(()) }
    }

    /// For the places where the work of a single statement has no other bound.
    pub(super) fn check_time(&mut self) -> Run {
        self.stop_if(self.clock.is_overdue(), Unsupported::EndlessStatement)
    }

    pub(super) fn on_screen<T>(&mut self, result: Result<T, Astray>) -> Run<T> {
        result.or_else(|astray| {
            self.stop(Unsupported::Wild(match astray {
                Astray::OffScreen => "the cursor or a line lies off the screen",
                Astray::StrayByte => "stray bytes of the line buffer come to the screen",
            }))
        })
    }
}
