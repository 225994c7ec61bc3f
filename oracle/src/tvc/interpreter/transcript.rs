//! What a run leaves behind besides the state of the machine.

use super::TapeFile;
use crate::tvc::text::{LineNumber, charset};
use crate::tvc::{ErrorNumber, Quirk};

/// What has happened during some runs. See [`Basic::take_transcript`](super::Basic::take_transcript).
///
/// ```
/// use tvclab_oracle::tvc::{Basic, Limit, Quirk};
///
/// let mut basic = Basic::default();
/// basic.enter("40 PRINT 256 XOR 256")?;
/// basic.enter("RUN")?;
/// basic.run(Limit::default());
///
/// let transcript = basic.take_transcript();
/// assert_eq!(transcript.text(), " 256 \nok\n");
/// assert_eq!(transcript.quirks[0].quirk, Quirk::XOR_HIGH_BYTE);
/// assert_eq!(transcript.quirks[0].line.map(|line| line.0), Some(40));
/// # Ok::<(), char>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcript {
    /// The codes that BASIC sent to the editor, prompts and reports included, typing not.
    pub output: Vec<u8>,
    /// The codes that went to the printer.
    pub printer: Vec<u8>,
    /// The tones that were begun.
    pub tones: Vec<Tone>,
    /// The files that were written and closed.
    pub saved: Vec<TapeFile>,
    /// The last error, trapped or not. STOP and the break key count as errors.
    pub error: Option<Raised>,
    /// The faults of the ROM that changed a result, once a line, in the order first met.
    pub quirks: Vec<Touched>,
    /// How many statements began.
    pub statements: u64,
}

/// An error and where it arose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Raised {
    /// `ERRNUM`.
    pub number: ErrorNumber,
    /// The line; 0 for a direct line, and while a command is being read.
    pub line: LineNumber,
}

/// A tone as the sound driver is asked for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tone {
    /// The value for the divider.
    pub pitch: u16,
    /// The amplitude.
    pub volume: u8,
    /// The length in frames.
    pub duration: u8,
}

/// A fault of the ROM and where it changed a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Touched {
    /// The fault.
    pub quirk: Quirk,
    /// The program line, or none for a direct line.
    pub line: Option<LineNumber>,
}

impl Transcript {
    /// The [output](Self::output) as Unicode, with `\n` for a line end and without the code that
    /// erases the rest of a line.
    pub fn text(&self) -> String {
        let text = charset::decode(&self.output);
        text.replace('\x0B', "").replace("\r\n", "\n")
    }

    pub(super) fn touch(&mut self, quirk: Quirk, line: Option<LineNumber>) {
        let touched = Touched { quirk, line };
        if !self.quirks.contains(&touched) {
            self.quirks.push(touched);
        }
    }
}
