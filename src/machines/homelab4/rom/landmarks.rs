//! The moments at which the ROM can be watched from outside. Both versions have them at the same addresses.

use serde::{Deserialize, Serialize};

/// Something the ROM is about to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Landmark {
    /// BASIC comes to its prompt.
    Prompt,
    /// The editor looks for a key, and will look again until there is one. The cursor is at HL, and
    /// hides the code in C.
    KeyWait,
    /// The editor has put the cursor away, and acts on the key in E.
    KeyTaken,
    /// The editor hands over a line.
    LineEntered,
    /// INKEY has the code of the key that is down in A.
    Inkey,
    /// A statement begins, with a look at the keys that break.
    Statement,
    /// BASIC reports the error in A.
    Error,
    /// The code in A goes to the screen.
    Print,
    /// BEEP plays a note of period A and length C.
    Note,
    /// A bit is wanted from the tape.
    TapeBit,
    /// The byte in A goes to the tape.
    TapeByte,
}

pub const LANDMARKS: [(u16, Landmark); 11] = [
    (0x0284, Landmark::Print),
    (0x0556, Landmark::KeyWait),
    (resume::WITH_KEY, Landmark::KeyTaken),
    (0x05C6, Landmark::LineEntered),
    (0x0686, Landmark::TapeBit),
    (0x06C9, Landmark::TapeByte),
    (0x1434, Landmark::Prompt),
    (0x166C, Landmark::Statement),
    (0x171F, Landmark::Inkey),
    (0x18E1, Landmark::Note),
    (0x2090, Landmark::Error),
];

/// Where the ROM goes on when the lab has served a landmark in its place.
pub mod resume {
    /// From `KeyWait`, with the key in E and the count of frames until it repeats in D.
    pub const WITH_KEY: u16 = 0x05AD;
    /// From `Statement`, with the row of F1 and F2 in A.
    pub const WITH_BREAK_KEYS: u16 = 0x1671;
    /// From `TapeBit`, with the bit in the carry.
    pub const WITH_BIT: u16 = 0x0698;
    /// From `TapeByte`.
    pub const AFTER_BYTE: u16 = 0x06E6;
}
