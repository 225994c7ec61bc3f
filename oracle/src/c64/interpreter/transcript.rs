//! What a run leaves behind besides the state of the machine.

use crate::Quirk;
use crate::c64::device::Products;
use crate::c64::text::{LineNumber, charset};
use crate::c64::{ErrorCode, Tone};

/// What has happened since [`Basic::take_transcript`](super::Basic::take_transcript) was last called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcript {
    /// The codes that were sent to the screen, but for typed keys and the new line that follows RETURN.
    pub output: Vec<u8>,
    /// What was printed on paper and saved.
    pub products: Products,
    /// The tones that were begun.
    pub tones: Vec<Tone>,
    /// The last error that was reported, with its program line.
    pub error: Option<(ErrorCode, Option<LineNumber>)>,
    /// The faults of the ROM that changed a result, each with its program line, in the order first met.
    pub quirks: Vec<(Quirk, Option<LineNumber>)>,
    /// How many statements began. One after THEN counts with its IF.
    pub statements: u64,
}

impl Transcript {
    /// The [output](Self::output) as [it reads](charset::printed).
    pub fn text(&self) -> String {
        charset::printed(&self.output)
    }
}
