//! The moments at which the ROM can be watched from outside.

use serde::{Deserialize, Serialize};

/// Something the ROM is about to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Landmark {
    /// BASIC asks for a command.
    Prompt,
    /// The editor looks for a key, and will look again until there is one.
    KeyWait,
    /// The editor has taken a RETURN.
    LineEntered,
    /// GET looks for a key.
    Get,
    /// The KERNAL is asked whether STOP is down.
    Stop,
    /// A statement begins. The one after THEN is part of the IF.
    Statement,
    /// BASIC reports the error in X.
    Error,
    /// The code in A goes to the output device.
    Print,
    /// WAIT looks at its address, and will look again until it is satisfied.
    Wait,
    /// The interrupt counts a jiffy.
    Jiffy,
    /// RND(0) has put four registers of CIA 1 into the mantissa.
    Chance,
}

pub const LANDMARKS: [(u16, Landmark); 11] = [
    (0xA43A, Landmark::Error),
    (0xA480, Landmark::Prompt),
    (0xA7E4, Landmark::Statement),
    (0xB840, Landmark::Wait),
    (0xE0BB, Landmark::Chance),
    (0xE5CD, Landmark::KeyWait),
    (0xE602, Landmark::LineEntered),
    (0xF142, Landmark::Get),
    (0xF1CA, Landmark::Print),
    (0xF69B, Landmark::Jiffy),
    (0xF6ED, Landmark::Stop),
];

pub const COLD_START: u16 = 0xFCE2;

/// Where the ROM goes on when the lab has served a landmark in its place.
pub mod resume {
    /// From `Stop`, with the column of the keyboard that STOP is in in A.
    pub const WITH_STOP_COLUMN: u16 = 0xF6EF;
    /// From `Jiffy`.
    pub const WITHOUT_COUNTING: u16 = 0xF6BC;
}
