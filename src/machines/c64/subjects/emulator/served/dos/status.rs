//! What channel 15 says.

/// The outcomes that files alone can have, by the DOS's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Ok = 0,
    Scratched = 1,
    Syntax = 30,
    UnknownCommand = 31,
    LongLine = 32,
    Wildcard = 33,
    NoName = 34,
    NoRecord = 50,
    Overflow = 51,
    TooLarge = 52,
    Unclosed = 60,
    NotFound = 62,
    Exists = 63,
    TypeMismatch = 64,
    NoChannel = 70,
    Full = 72,
    Started = 73,
    NotReady = 74,
}

impl Status {
    /// The whole line, with a `count` in place of the track.
    pub fn line(self, count: usize) -> Vec<u8> {
        use Status::*;

        let text = match self {
            Ok => " OK",
            Scratched => " FILES SCRATCHED",
            Syntax | UnknownCommand | LongLine | Wildcard | NoName => "SYNTAX ERROR",
            NoRecord => " RECORD NOT PRESENT",
            Overflow => "OVERFLOW IN RECORD",
            TooLarge => " FILE TOO LARGE",
            Unclosed => " WRITE FILE OPEN",
            NotFound => " FILE NOT FOUND",
            Exists => " FILE EXISTS",
            TypeMismatch => " FILE TYPE MISMATCH",
            NoChannel => "NO CHANNEL",
            Full => " DISK FULL",
            Started => "CBM DOS V2.6 1541",
            NotReady => "DRIVE NOT READY",
        };
        format!("{:02},{text},{count:02},00\r", self as u8).into()
    }
}
