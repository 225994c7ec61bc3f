//! Runs commands and programs.
//!
//! There is no parsed form. The stored bytes are read from left to right, and each thing is done as soon
//! as it has been read, so whatever comes before an error has happened. `reader` holds that rule.
//!
//! Program, variables, strings and the editor's state are bytes of [`Memory`]. Only the processor's
//! stack is kept apart (`stack`); what counts of it is its size.

mod arrays;
mod bus;
mod expression;
mod halt;
mod kernal;
mod program;
mod prompt;
mod reader;
mod stack;
mod statement;
mod strings;
mod transcript;
mod variables;

use std::sync::Arc;

use super::device::{Device, File};
use super::number::Calculator;
use super::screen::control;
use super::text::{LineNumber, charset};
use super::{Chips, address};
use crate::{Address, Keystroke, Limit, Memory, Quirk};
use halt::{Halt, Run};

pub use halt::Unsupported;
pub use transcript::Transcript;

/// What things cost on the machine, at the least, in periods of its clock.
mod cost {
    use crate::clock::Cycles;

    pub const SECOND: Cycles = 985_248;
    pub const STATEMENT: Cycles = 60;
    pub const OPERAND: Cycles = 250;
    /// SIN, LOG and their like.
    pub const SERIES: Cycles = 1000;
    /// Passing a variable, an array or a line in a search.
    pub const ENTRY: Cycles = 25;
    /// Looking at a descriptor in one pass of the garbage collection.
    pub const DESCRIPTOR: Cycles = 55;
    /// Scanning or copying a byte.
    pub const BYTE: Cycles = 10;
    pub const CHARACTER: Cycles = 60;
}

/// Why [`Basic::run`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// BASIC waits for a command, and no key is left.
    Prompt,
    /// INPUT, or a WAIT on the keyboard buffer, waits for a key, and none is left.
    Waiting,
    /// The limit was reached, just before a statement; or a WAIT is not over.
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
    Wait(statement::Condition),
    Stopped(Unsupported),
}

/// A Commodore 64 at the level of its BASIC, with a tape and with a printer as device 4. A clone is a
/// snapshot.
///
/// ```
/// use tvclab_oracle::Limit;
/// use tvclab_oracle::c64::{Basic, Status};
///
/// let mut basic = Basic::default();
/// basic.enter("10 INPUT N: PRINT N*N\rRUN")?;
/// assert_eq!(basic.run(Limit::default()), Status::Waiting);
/// basic.take_transcript();
///
/// basic.enter("12")?;
/// assert_eq!(basic.run(Limit::default()), Status::Prompt);
/// assert_eq!(basic.take_transcript().text(), " 144 \n\nREADY.\n");
/// # Ok::<(), tvclab_oracle::c64::text::charset::Unknown>(())
/// ```
#[derive(Clone)]
pub struct Basic {
    memory: Memory,
    chips: Chips,
    bus: bus::Bus,
    kernal: kernal::Kernal,
    stack: stack::Stack,
    /// It holds the quirks of the statement under way.
    calculator: Calculator,
    clock: crate::clock::Clock<{ cost::SECOND }>,
    transcript: Transcript,
    entropy: Arc<dyn Fn(u64) -> u32 + Send + Sync>,
    /// How often RND(0) has taken from it.
    draws: u64,
    /// How many have begun since power-on.
    statements: u64,

    activity: Activity,
    /// The byte of text that is looked at.
    at: Address,
    /// Where the next temporary descriptor goes.
    next_temporary: Address,
    /// Whether an answer has been read over the last direct line.
    is_command_overwritten: bool,
    /// Whether only an error in a direct line stands in the way of CONT.
    has_slip_ended_run: bool,
}

/// A machine whose RAM started as zeros.
impl Default for Basic {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl Basic {
    /// A machine at its first prompt. `ram` is what its memory held at power-on, from address 0;
    /// what it leaves out is zeros.
    pub fn new(ram: &[u8]) -> Self {
        let mut basic = Self {
            memory: Memory::default(),
            chips: Chips::default(),
            bus: bus::Bus::default(),
            kernal: kernal::Kernal::default(),
            stack: stack::Stack::default(),
            calculator: Calculator::default(),
            clock: Default::default(),
            transcript: Transcript::default(),
            entropy: Arc::new(|nth| (nth as u32 + 1).wrapping_mul(0x9E37_79B9)),
            draws: 0,
            statements: 0,
            activity: Activity::Prompt,
            at: address::PROGRAM,
            next_temporary: address::TEMPORARIES,
            is_command_overwritten: false,
            has_slip_ended_run: false,
        };
        basic.memory.write(Address(0), ram);
        basic.reset();
        basic.run(Limit::default());
        basic.take_transcript();
        basic
    }

    /// Queues the keys that type `line`, and RETURN. If it cannot be typed, nothing is queued.
    pub fn enter(&mut self, line: &str) -> Result<(), charset::Unknown> {
        let codes = charset::encode(line)?.into_iter().chain([control::RETURN]);
        self.press(codes.map(Keystroke::Code));
        Ok(())
    }

    /// Queues keys. Every read of an empty keyboard buffer takes the next, GET too.
    pub fn press(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.kernal.keyboard.typed.extend(keys);
    }

    /// Adds keys for a running program that has used up those of [`press`](Self::press). What is left of
    /// them is dropped when a run ends at the prompt.
    pub fn play(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.kernal.keyboard.played.extend(keys);
    }

    /// Decides what the nth RND(0) finds in the [timers](super::number::Random::Timers).
    pub fn set_entropy(&mut self, entropy: impl Fn(u64) -> u32 + Send + Sync + 'static) {
        self.entropy = Arc::new(entropy);
    }

    /// Gives it the character ROM, for the programs that copy it.
    pub fn set_font(&mut self, font: Arc<[u8; 4096]>) {
        self.bus.font = Some(font);
    }

    /// Puts a file at the end of the tape.
    pub fn add_to_tape(&mut self, file: File) {
        self.kernal.tape.add(file);
    }

    /// Plugs `device` into the serial bus, in place of any that has this number.
    pub fn attach(&mut self, number: u8, device: Box<dyn Device>) {
        self.kernal.serial.attach(number, device);
    }

    /// The device of this `number`, if it is a `D`.
    pub fn device<D: Device>(&mut self, number: u8) -> Option<&mut D> {
        (self.kernal.serial.device(number)? as &mut dyn std::any::Any).downcast_mut()
    }

    /// Presses a reset button, which is a cold start that leaves most of RAM as it is.
    pub fn reset(&mut self) {
        if !matches!(self.activity, Activity::Stopped(_)) {
            self.kernal.serial.reset();
            let started = self.cold_start();
            self.settle(started);
        }
    }

    /// Runs until a key is wanted and none is left, or up to `limit`. The next call goes on from there.
    pub fn run(&mut self, limit: Limit) -> Status {
        self.clock.set_limit(limit);
        loop {
            let (result, if_waiting) = match self.activity {
                Activity::Stopped(reason) => return Status::Unsupported(reason),
                Activity::Statement => (self.run_statements(), Status::Running),
                Activity::Prompt => (self.prompt(), Status::Running),
                Activity::Command => (self.take_command(), Status::Prompt),
                Activity::Answer(question) => (self.resume_input(question), Status::Waiting),
                Activity::Wait(condition) => {
                    (self.resume_wait(condition), self.status_in(condition))
                }
            };
            self.settle(result);
            if result == Err(Halt::Wait) {
                if if_waiting == Status::Prompt {
                    self.kernal.keyboard.played.clear();
                }
                return if_waiting;
            }
        }
    }

    /// Hands over what has happened since the last call.
    pub fn take_transcript(&mut self) -> Transcript {
        self.kernal.deliver(&mut self.transcript.products);
        self.transcript.tones = self.chips.take_tones();
        std::mem::take(&mut self.transcript)
    }

    /// RAM. Only the bytes that [`knows`](Self::knows) vouches for are sure to be the machine's.
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Colour RAM and the registers.
    pub fn chips(&self) -> &Chips {
        &self.chips
    }

    /// The program line under way, or last under way; none since a line was typed.
    pub fn line(&self) -> Option<LineNumber> {
        (!self.is_direct()).then(|| LineNumber(self.memory.word(address::LINE)))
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

    fn record_quirks(&mut self, line: Option<LineNumber>) {
        for quirk in self.calculator.quirks.take() {
            let known = &mut self.transcript.quirks;
            if !known.iter().any(|it| it.1 == line && it.0.id == quirk.id) {
                known.push((quirk, line));
            }
        }
    }

    #[inline]
    fn touch_if(&mut self, changed_result: bool, quirk: Quirk) {
        self.calculator.quirks.touch_if(changed_result, quirk);
    }

    #[inline]
    fn is_direct(&self) -> bool {
        self.memory[address::LINE + 1] == 0xFF
    }

    #[inline]
    fn get(&self, pointer: Address) -> Address {
        Address(self.memory.word(pointer))
    }

    #[inline]
    fn set(&mut self, pointer: Address, to: Address) {
        self.memory.set_word(pointer, to.0);
    }

    #[inline]
    fn copy_word(&mut self, from: Address, to: Address) {
        self.set(to, self.get(from));
    }
}
