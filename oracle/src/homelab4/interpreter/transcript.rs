//! What a run leaves behind besides the state of the machine.

use super::TapeFile;
use crate::Quirk;
use crate::homelab4::ErrorCode;
use crate::homelab4::text::{LineNumber, charset};

/// What has happened since [`Basic::take_transcript`](super::Basic::take_transcript) was last called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcript {
    /// The codes that went to the screen, but for 0, typed keys and the new line that follows CR.
    pub output: Vec<u8>,
    /// The bytes that the printer got.
    pub printer: Vec<u8>,
    /// What BEEP played.
    pub notes: Vec<Note>,
    /// What SAVE wrote.
    pub saved: Vec<TapeFile>,
    /// The last error that was reported, with its line.
    pub error: Option<(ErrorCode, LineNumber)>,
    /// The faults of the ROM that changed a result, each with its program line, in the order first met.
    pub quirks: Vec<(Quirk, Option<LineNumber>)>,
    /// How many statements began.
    pub statements: u64,
}

/// A note of BEEP. In both fields 0 stands for 256.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Note {
    /// Its period, in units of 52 cycles.
    pub period: u8,
    /// Its length in half frames.
    pub length: u8,
}

impl Transcript {
    /// The [output](Self::output) as Unicode, with `\n` for a new line and `\t` for a tab.
    pub fn text(&self) -> String {
        let text = charset::decode(&self.output);
        text.replace('\r', "\n").replace('\x0E', "\t")
    }
}
