//! What channel 15 says.

use super::disk::Place;
use super::{RETURN, Reader};
use crate::c64::device::Unknowable;

/// The number of a status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Code {
    Ok = 0,
    Scratched = 1,
    NoSync = 21,
    WriteProtected = 26,
    Syntax = 30,
    UnknownCommand = 31,
    TooLong = 32,
    PatternInName = 33,
    NoName = 34,
    RecordNotPresent = 50,
    RecordOverflow = 51,
    TooLarge = 52,
    WriteFileOpen = 60,
    NotFound = 62,
    Exists = 63,
    TypeMismatch = 64,
    NoBlock = 65,
    IllegalPlace = 66,
    NoChannel = 70,
    DiskFull = 72,
    Version = 73,
    NotReady = 74,
}

impl Code {
    fn text(self) -> &'static str {
        use Code::*;

        match self {
            Ok => " OK",
            Scratched => " FILES SCRATCHED",
            NoSync => "READ ERROR",
            WriteProtected => " WRITE PROTECT ON",
            Syntax | UnknownCommand | TooLong | PatternInName | NoName => "SYNTAX ERROR",
            NotFound => " FILE NOT FOUND",
            RecordNotPresent => " RECORD NOT PRESENT",
            RecordOverflow => "OVERFLOW IN RECORD",
            TooLarge => " FILE TOO LARGE",
            WriteFileOpen => " WRITE FILE OPEN",
            Exists => " FILE EXISTS",
            TypeMismatch => " FILE TYPE MISMATCH",
            NoBlock => "NO BLOCK",
            IllegalPlace => "ILLEGAL TRACK OR SECTOR",
            NoChannel => "NO CHANNEL",
            DiskFull => " DISK FULL",
            Version => "CBM DOS V2.6 1541",
            NotReady => "DRIVE NOT READY",
        }
    }

    pub fn message(self) -> Reader {
        self.message_at(Place::NONE)
    }

    /// Of a number above 99, the last two digits show.
    pub fn message_at(self, Place { track, sector }: Place) -> Reader {
        let text = format!(
            "{:02},{},{:02},{:02}",
            self as u8,
            self.text(),
            track % 100,
            sector % 100
        );
        Reader::of(text.bytes().chain([RETURN]).map(Some))
    }

    pub fn at<T>(self, place: Place) -> Outcome<T> {
        Err(Stop::Status(self, place))
    }

    /// Ends the work with this status if `condition` holds.
    pub fn when(self, condition: bool) -> Outcome {
        if condition { Err(self.into()) } else { Ok(()) }
    }
}

/// Why a piece of work ends with anything but `00, OK`.
#[derive(Clone, Copy, Debug)]
pub(super) enum Stop {
    Status(Code, Place),
    Unknowable(Unknowable),
}

pub(super) type Outcome<T = ()> = Result<T, Stop>;

impl From<Code> for Stop {
    fn from(code: Code) -> Self {
        Self::Status(code, Place::NONE)
    }
}

impl From<Unknowable> for Stop {
    fn from(why: Unknowable) -> Self {
        Self::Unknowable(why)
    }
}

pub(super) fn unknowable<T>(why: &'static str) -> Outcome<T> {
    Err(Unknowable(why).into())
}

pub(super) fn unknowable_if(condition: bool, why: &'static str) -> Outcome {
    if condition { unknowable(why) } else { Ok(()) }
}
