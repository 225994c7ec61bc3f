//! Runs commands and programs.
//!
//! The program, the variable table, the strings and the line buffer are bytes of [`Memory`], and
//! most of the ROM's faults follow from how they share it. Only the processor's stack is kept apart
//! (`stack`); what counts of it is its size.

mod bus;
mod expression;
mod halt;
mod output;
mod program;
mod prompt;
mod reader;
mod stack;
mod statement;
mod strings;
mod transcript;
mod variables;

use std::collections::VecDeque;
use std::time::Duration;

use super::address;
use super::screen::{self, Screen};
use super::text::{LineNumber, charset};
use crate::{Address, Keystroke, Limit, Memory, Quirks};
use halt::{Halt, Run};

pub use halt::Unsupported;
pub use statement::TapeFile;
pub use transcript::{Note, Transcript};

/// What things cost on the machine, at the least, in periods of its clock.
mod cost {
    use crate::clock::Cycles;

    pub const SECOND: Cycles = 3_000_000;
    pub const FRAME: Cycles = 61_440;
    pub const BELL: Cycles = 15 * FRAME;
    pub const STATEMENT: Cycles = 150;
    pub const OPERAND: Cycles = 200;
    /// SIN, LOG and their like.
    pub const SERIES: Cycles = 500;
    /// Passing an entry of the variable table, or a string in it.
    pub const ENTRY: Cycles = 40;
    /// Scanning or copying a byte.
    pub const BYTE: Cycles = 16;
    pub const CHARACTER: Cycles = 100;
}

/// How a machine is built.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Board {
    /// 16k of RAM, and not 64k.
    pub small: bool,
    /// 32 columns, and not 64.
    pub narrow: bool,
}

impl Board {
    /// The last byte of RAM.
    fn top(self) -> Address {
        Address(if self.small { 0x7FFF } else { 0xFFFF })
    }
}

/// Why [`Basic::run`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// BASIC waits for a command, and no key is left.
    Prompt,
    /// INPUT waits for a key, and none is left.
    Waiting,
    /// The limit was reached, just before a statement; or the tape is searched in vain.
    Running,
    /// The model cannot know what happens next, and goes no further.
    Unsupported(Unsupported),
}

/// What the machine does next.
#[derive(Clone, Copy, Debug)]
enum Activity {
    Prompt,
    Command,
    Statement,
    Answer(statement::Question),
    /// The tape is heard for a file that never comes.
    Searching,
    Stopped(Unsupported),
}

/// A Homelab 4 at the level of its BASIC. A clone is a snapshot.
///
/// ```
/// use tvclab_oracle::Limit;
/// use tvclab_oracle::homelab4::{Basic, Status};
///
/// let mut basic = Basic::default();
/// basic.enter("INPUT N: PRINT N*N")?;
/// assert_eq!(basic.run(Limit::default()), Status::Waiting);
/// basic.take_transcript();
///
/// basic.enter("12")?;
/// assert_eq!(basic.run(Limit::default()), Status::Prompt);
/// assert_eq!(basic.take_transcript().text(), " 144\n\nOk\n");
/// # Ok::<(), char>(())
/// ```
#[derive(Clone)]
pub struct Basic {
    board: Board,
    memory: Memory,
    doubts: bus::Doubts,
    screen: Screen,
    output: output::Output,
    stack: stack::Stack,
    lines: program::LineCache,
    tape: statement::Tape,
    typed: VecDeque<Keystroke>,
    played: VecDeque<Keystroke>,
    clock: crate::clock::Clock<{ cost::SECOND }>,
    /// Those of the statement under way.
    quirks: Quirks,
    transcript: Transcript,

    activity: Activity,
    /// The next byte of text to read.
    at: Address,
    context: expression::Context,
    /// Whether `CALL 12288` has switched double precision on.
    has_double: bool,
}

/// The largest board, with RAM that starts as zeros.
impl Default for Basic {
    fn default() -> Self {
        Self::new(Board::default(), &[])
    }
}

impl Basic {
    /// A machine at its first prompt. `ram` is what its memory held at power-on, from address 0;
    /// what it leaves out is zeros.
    pub fn new(board: Board, ram: &[u8]) -> Self {
        let mut memory = Memory::default();
        memory.write(Address(0), ram);
        let mut basic = Self {
            board,
            memory,
            doubts: bus::Doubts::default(),
            screen: Screen::new(1 + u16::from(board.narrow)),
            output: output::Output::default(),
            stack: stack::Stack::new(board.top()),
            lines: program::LineCache::default(),
            tape: statement::Tape::default(),
            typed: VecDeque::new(),
            played: VecDeque::new(),
            clock: Default::default(),
            quirks: Quirks::default(),
            transcript: Transcript::default(),
            activity: Activity::Prompt,
            at: address::PROGRAM,
            context: expression::Context::default(),
            has_double: false,
        };
        let started = basic.cold_start();
        basic.settle(started);
        basic.run(Limit::default());
        basic.take_transcript();
        basic
    }

    /// Queues the keys that type `line`, and CR.
    ///
    /// # Errors
    /// The first character that the machine does not have. Nothing is queued then.
    pub fn enter(&mut self, line: &str) -> Result<(), char> {
        let mut codes = charset::encode(line)?;
        codes.push(screen::control::NEW_LINE);
        self.press(codes.into_iter().map(Keystroke::Code));
        Ok(())
    }

    /// Queues keys. Every read of the keyboard takes the next, INKEY too.
    pub fn press(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.typed.extend(keys);
    }

    /// Sets the keys for a running program that has used up those of [`press`](Self::press).
    pub fn play(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.played = VecDeque::from_iter(keys);
    }

    /// Presses the RESET button, which keeps the program and the variables.
    pub fn reset(&mut self) {
        if !matches!(self.activity, Activity::Stopped(_)) {
            let started = self.restart();
            self.settle(started);
        }
    }

    /// Runs until a key is wanted and none is left, or up to `limit`. The next call goes on from there.
    pub fn run(&mut self, limit: Limit) -> Status {
        self.clock.set_limit(limit);
        loop {
            let (result, if_waiting) = match self.activity {
                Activity::Stopped(reason) => return Status::Unsupported(reason),
                Activity::Searching => return Status::Running,
                Activity::Statement => (self.run_statements(), Status::Running),
                Activity::Prompt => (self.prompt(), Status::Running),
                Activity::Command => (self.take_command(), Status::Prompt),
                Activity::Answer(question) => (self.take_answer(question), Status::Waiting),
            };
            self.settle(result);
            if result == Err(Halt::Wait) {
                return if_waiting;
            }
        }
    }

    /// A low estimate of the time that the machine has taken since power-on.
    pub fn elapsed(&self) -> Duration {
        Duration::from_secs_f64(self.clock.now as f64 / cost::SECOND as f64)
    }

    /// Hands over what has happened since the last call.
    pub fn take_transcript(&mut self) -> Transcript {
        std::mem::take(&mut self.transcript)
    }

    /// Page 0. Only the bytes that [`knows`](Self::knows) vouches for are sure to be the machine's.
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Screen RAM: 32 rows of 64 addresses. With 32 columns, both addresses of a cell hold it.
    pub fn screen(&self) -> &[u8; screen::SIZE] {
        &self.screen.cells
    }

    /// Reports the error, if that is how an activity ended.
    fn settle(&mut self, result: Run) {
        let line = self.line();
        if let Err(Halt::Error(error)) = result {
            // A report can fail only by stopping the model, which is then noted already.
            let _ = self.report(error);
        }
        self.record_quirks(line);
    }

    fn record_quirks(&mut self, line: LineNumber) {
        for quirk in self.quirks.take() {
            let touched = (quirk, (line < LineNumber::DIRECT).then_some(line));
            if !self.transcript.quirks.contains(&touched) {
                self.transcript.quirks.push(touched);
            }
        }
    }

    fn line(&self) -> LineNumber {
        LineNumber(self.memory.word(address::LINE))
    }

    #[inline]
    fn get(&self, pointer: Address) -> Address {
        Address(self.memory.word(pointer))
    }

    #[inline]
    fn set(&mut self, pointer: Address, to: Address) {
        self.memory.set_word(pointer, to.0);
    }

    /// The queue that a running program reads next.
    fn keys(&mut self) -> &mut VecDeque<Keystroke> {
        if self.typed.is_empty() {
            &mut self.played
        } else {
            &mut self.typed
        }
    }
}
