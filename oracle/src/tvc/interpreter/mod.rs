//! Runs direct lines and programs.
//!
//! The interpreter works as the description of the ROM's does, so that its faults follow from its
//! shape: it reads the tokenized text one item ahead (`reader`), keeps names in a linked table
//! (`symbols`) and operands and frames on one stack (`stack`), all of them in [`Memory`].

mod address;
mod clock;
mod expression;
mod graphics;
mod halt;
mod program;
mod prompt;
mod reader;
mod stack;
mod statement;
mod symbols;
mod system;
mod transcript;
mod trap;

use std::sync::Arc;

use crate::tvc::number::Calculator;
use crate::tvc::screen::{Font, Screen};
use crate::tvc::text::{LineNumber, charset};
use crate::tvc::{Address, ErrorNumber, Memory, Quirk, Version};
use clock::Clock;
use halt::{Halt, Run};
use reader::Item;
use system::{Device, Keyboard, Tape, UnknownMemory};

pub use crate::{Keystroke, Limit};
pub use halt::Unsupported;
pub use system::TapeFile;
pub use transcript::{Raised, Tone, Touched, Transcript};

/// Why [`Basic::run`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// BASIC waits for a command, and no key is left.
    Prompt,
    /// A statement waits for a key, and none is left.
    Waiting,
    /// The limit was reached, just before a statement; or the tape is searched in vain.
    Running,
    /// The model cannot know what happens next, and goes no further.
    Unsupported(Unsupported),
}

/// What the machine does next. Keys are only ever awaited between two of these.
#[derive(Clone, Copy, Debug)]
enum Activity {
    Command,
    Statement,
    Input(Device),
    Get(Device),
    /// The tape driver listens for a file that never comes.
    Searching,
    Stopped(Unsupported),
}

/// A TV Computer at the level of its BASIC. A clone is a snapshot.
///
/// Queue keys, [`run`](Self::run) the machine, and look at what it did:
///
/// ```
/// use tvclab_oracle::tvc::{Basic, Limit, Status};
///
/// let mut basic = Basic::default();
/// basic.enter("10 INPUT N: PRINT N; \"squared is\"; N*N")?;
/// basic.enter("RUN")?;
/// assert_eq!(basic.run(Limit::default()), Status::Waiting);
///
/// basic.enter("12")?;
/// assert_eq!(basic.run(Limit::default()), Status::Prompt);
/// assert_eq!(basic.take_transcript().text(), "?  12 squared is 144 \nok\n");
/// # Ok::<(), char>(())
/// ```
#[derive(Clone)]
pub struct Basic {
    version: Version,
    memory: Memory,
    unknown: UnknownMemory,
    screen: Screen,
    keyboard: Keyboard,
    tape: Tape,
    calculator: Calculator,
    clock: Clock,
    tone_ends: clock::Cycles,
    entropy: Arc<dyn Fn(u64) -> u32 + Send + Sync>,
    randomizations: u64,
    transcript: Transcript,

    activity: Activity,
    /// The item that has been read but not yet used.
    item: Item,
    /// The text after that item.
    cursor: Address,
    /// The newest byte of the BASIC stack.
    stack: Address,
    /// Bytes of the processor's stack that nested expressions hold.
    nesting: u16,
    /// The start of the statement under way.
    begun: trap::ResumePoint,
    /// Whether an IF or ON has run since the line was entered.
    after_if: bool,
    /// Whether the run has ended with a prompt or a report, which OK does not give.
    prompted: bool,
    /// Whether DIM is reading its bounds, during which no symbol can be made.
    dimensioning: bool,
    data: statement::DataPointer,
    traps: trap::Traps,
    trace: Option<Device>,
    auto: Option<prompt::Auto>,
    /// The part of a line that has been read so far.
    typed: Vec<u8>,
    renumber_growth: i16,
}

/// A machine with the [stand-in font](Font::stand_in).
impl Default for Basic {
    fn default() -> Self {
        Self::new(Font::stand_in())
    }
}

impl Basic {
    /// A machine at its first prompt after a cold start, with the sign-on still on the screen.
    pub fn new(font: Font) -> Self {
        Self::of(Version::default(), font)
    }

    /// The same with another `version` than 2.2.
    pub fn of(version: Version, font: Font) -> Self {
        let mut memory = Memory::default();
        system::power_on(&mut memory);
        memory[address::VERSION] = 0x20 + version.minor();
        let mut basic = Self {
            version,
            unknown: UnknownMemory::new(&font),
            screen: Screen::new(font, &mut memory),
            keyboard: Keyboard::default(),
            tape: Tape::default(),
            calculator: Calculator::default(),
            clock: Clock::default(),
            tone_ends: 0,
            entropy: Arc::new(|nth| nth as u32 + 1),
            randomizations: 0,
            transcript: Transcript::default(),
            activity: Activity::Command,
            item: Item::LINE_END,
            cursor: address::COMMAND,
            stack: Address(memory.word(address::HIMEM)),
            nesting: 0,
            begun: trap::ResumePoint::default(),
            after_if: false,
            prompted: false,
            dimensioning: false,
            data: statement::DataPointer::default(),
            traps: trap::Traps::default(),
            trace: None,
            auto: None,
            typed: Vec::new(),
            renumber_growth: 0,
            memory,
        };
        basic.erase_program();
        let signed_on = basic.sign_on();
        basic.settle(signed_on);
        basic.take_transcript();
        basic
    }

    /// The version that it stands for.
    pub fn version(&self) -> Version {
        self.version
    }

    /// Replaces the program by a stored one, as LOAD does but without touching the screen.
    ///
    /// # Errors
    /// *No memory* if it does not fit. There is then no program.
    pub fn load(&mut self, program: &[u8]) -> Result<(), ErrorNumber> {
        self.replace_program(program)
    }

    /// Queues the keys that type `line`, and RETURN.
    ///
    /// # Errors
    /// The first character that the machine does not have. Nothing is queued then.
    pub fn enter(&mut self, line: &str) -> Result<(), char> {
        let codes = charset::encode(line)?;
        self.press(codes.into_iter().chain([b'\r']).map(Keystroke::Code));
        Ok(())
    }

    /// Queues keys. Every read of the keyboard takes the next, `INKEY$` too.
    pub fn press(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.keyboard.typed.extend(keys);
    }

    /// Sets the keys that a running program gets once those of [`press`](Self::press) are used
    /// up. The prompt never reads them.
    pub fn play(&mut self, keys: impl IntoIterator<Item = Keystroke>) {
        self.keyboard.played = keys.into_iter().collect();
    }

    /// Adds a file to the end of the tape.
    pub fn add_file(&mut self, file: TapeFile) {
        self.tape.add(file);
    }

    /// Sets what the nth RANDOMIZE, counted from 0, takes from chance: the interrupt counter in
    /// bits 0 to 15 and the processor's refresh register in bits 16 to 23.
    pub fn set_entropy(&mut self, entropy: impl Fn(u64) -> u32 + Send + Sync + 'static) {
        self.entropy = Arc::new(entropy);
    }

    /// Runs until a key is wanted and none is left, or up to `limit`. The next call goes on from
    /// exactly there.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::{Basic, Limit, Status, Unsupported};
    /// let mut basic = Basic::default();
    /// basic.enter("FOR I=1 TO 100: NEXT: PRINT USR(0)")?;
    /// assert_eq!(basic.run(Limit::Statements(50)), Status::Running);
    /// assert_eq!(basic.run(Limit::default()), Status::Unsupported(Unsupported::MachineCode));
    /// # Ok::<(), char>(())
    /// ```
    pub fn run(&mut self, limit: Limit) -> Status {
        self.clock.set_limit(limit);
        loop {
            let result = match self.activity {
                Activity::Stopped(reason) => return Status::Unsupported(reason),
                Activity::Searching => return Status::Running,
                Activity::Statement if self.clock.is_up() => return Status::Running,
                Activity::Statement => self.run_statement(),
                Activity::Command => self.read_command(),
                Activity::Input(device) => self.finish_input(device),
                Activity::Get(device) => self.finish_get(device),
            };
            self.settle(result);
            match (result, self.activity) {
                (Err(Halt::Wait), Activity::Command) => return Status::Prompt,
                (Err(Halt::Wait), Activity::Input(_) | Activity::Get(_)) => return Status::Waiting,
                _ => {}
            }
        }
    }

    /// Hands over what has happened since the last call.
    pub fn take_transcript(&mut self) -> Transcript {
        std::mem::take(&mut self.transcript)
    }

    /// User RAM. Only the bytes that [`peek`](Self::peek) gives are sure to be the machine's.
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    /// Video RAM and the video registers.
    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    /// The program line that BASIC is in; none in a direct line or at the prompt.
    pub fn line(&self) -> Option<LineNumber> {
        self.number_if_stored(self.current_line())
            .filter(|_| !self.prompted)
    }

    /// Deals with the outcome of an activity, and with the errors that this raises in turn.
    fn settle(&mut self, mut result: Run) {
        loop {
            self.record_quirks();
            match result {
                Err(Halt::Error(number)) => result = self.raise(number),
                Err(Halt::Unsupported(reason)) => return self.stop(reason),
                Ok(()) | Err(Halt::Wait) => return,
            }
        }
    }

    fn stop(&mut self, reason: Unsupported) {
        if let Unsupported::Hang(quirk) | Unsupported::Undefined(quirk) = reason {
            self.touch(quirk);
            self.record_quirks();
        }
        self.activity = Activity::Stopped(reason);
    }

    /// Notes that `quirk` changed a result of the statement under way.
    fn touch(&mut self, quirk: Quirk) {
        self.calculator.quirks.touch(quirk);
    }

    fn touch_if(&mut self, changed_result: bool, quirk: Quirk) {
        if changed_result {
            self.touch(quirk);
        }
    }

    fn record_quirks(&mut self) {
        if !self.calculator.quirks.as_slice().is_empty() {
            let line = self.begun.number;
            for quirk in self.calculator.quirks.take() {
                self.transcript.touch(quirk, line);
            }
        }
    }

    fn pointer(&self, variable: Address) -> Address {
        Address(self.memory.word(variable))
    }

    fn set_pointer(&mut self, variable: Address, target: Address) {
        self.memory.set_word(variable, target.0);
    }
}
