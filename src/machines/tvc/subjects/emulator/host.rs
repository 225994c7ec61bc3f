//! What the lab does when the ROM comes to a landmark.

use serde::{Deserialize, Serialize};
use tvclab_emulator::tvc::Time;

use super::boot::place;
use super::cassette::Cassette;
use super::computer::Computer;
use super::keyboard::{Keyboard, hand_over};
use crate::machines::tvc::rom::{Landmark, Place, RomSet};
use crate::machines::tvc::{printed, text};
use lab::emulation::Cutoff;
use lab::observation::{ErrorNumber, LineNumber, Observation, Raised, Tone};
use lab::scenario::{Key, Setup, TapeFile};

/// RND's state: bits 16-23, then bits 0-15 as a word.
const RANDOM_STATE: u16 = 0x1709;
/// The low byte of the count of interrupts.
const TICKS: u16 = 0x0B1D;
const STOP: ErrorNumber = ErrorNumber(245);

/// What ends a run before its deadline.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Until {
    /// Nothing does.
    Deadline,
    /// BASIC is about to read a command.
    Command,
    /// The same, or an error, or a key is wanted and none is left.
    Return,
    /// A key is wanted and none is left, or the run is cut between statements.
    Key(Cutoff<Time>),
}

/// What has happened since the last observation.
#[derive(Clone, Default)]
pub(super) struct Events {
    pub output: Vec<u8>,
    pub error: Option<Raised>,
    pub printer: Vec<u8>,
    pub serial: Vec<u8>,
    pub tones: Vec<Tone>,
    pub saved: Vec<TapeFile>,
    pub statements: u64,
}

/// All that the lab keeps beside the machine.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Host {
    pub keyboard: Keyboard,
    pub cassette: Cassette,
    #[serde(skip)]
    pub events: Events,
    /// The codes that the last step printed.
    #[serde(skip)]
    pub output_codes: Vec<u8>,
    #[serde(skip)]
    pub landmarks: &'static [(Landmark, Place)],
    /// The landmark before which the last run ended. The next run serves it first.
    #[serde(skip)]
    pub pending: Option<Landmark>,
    /// A program that is to be put into memory at the first prompt.
    pub program: Option<Vec<u8>>,
    /// Whether it is BASIC's command line that reads keys, and not a statement.
    pub at_prompt: bool,
    /// While the cursor blinks, the count of interrupts at which it began.
    pub cursor: Option<u16>,
    has_booted: bool,
    seed: u64,
    randomized: u64,
}

impl Host {
    pub fn new(rom: &RomSet) -> Self {
        let mut host = Self {
            landmarks: rom.landmarks(),
            ..Self::default()
        };
        host.keyboard.has_function_keys = rom.version().is_basic_2();
        host
    }

    /// Runs a cold start until BASIC is about to read its first command, and tells whether it is.
    pub fn boot(&mut self, machine: &mut impl Computer, deadline: Time) -> bool {
        let has_booted = self.run(machine, deadline, Until::Command).is_some();
        self.events = Events::default();
        has_booted
    }

    /// Takes the part of `setup` that is not hardware. Its program waits for the first prompt.
    pub fn take_inputs(
        &mut self,
        machine: &mut impl Computer,
        setup: &Setup,
    ) -> Result<(), String> {
        self.cassette.files.clone_from(&setup.tape);
        self.seed = setup.seed;
        match &setup.program {
            Some(program) if self.has_booted => return place(machine, program),
            program => self.program.clone_from(program),
        }
        Ok(())
    }

    /// `seen` with what has happened since the last observation.
    pub fn add_events(&mut self, seen: Observation) -> Observation {
        let events = std::mem::take(&mut self.events);
        self.output_codes = events.output;
        seen.with(|seen| {
            seen.output = printed(&self.output_codes);
            seen.error = events.error;
            seen.printer = events.printer;
            seen.serial = events.serial;
            seen.tones = events.tones;
            seen.saved = events.saved;
            seen.missing = self.cassette.sought.as_deref().map(text);
            seen.statements = Some(events.statements);
        })
    }

    pub fn place_of(&self, landmark: Landmark) -> Place {
        let row = self.landmarks.iter().find(|(known, _)| *known == landmark);
        row.expect("a version that can be watched has this landmark")
            .1
    }

    /// Whether a stop at `landmark` is worth its time, until the next stop.
    pub fn heeds(&self, landmark: Landmark, until: Until) -> bool {
        let has_key = self.keyboard.has_key(self.at_prompt);
        match landmark {
            Landmark::KeyPoll => has_key,
            Landmark::KeyWait => has_key || !matches!(until, Until::Deadline | Until::Command),
            // With a key to come, the cursor goes as soon as it is there.
            Landmark::CursorOn => !matches!(self.keyboard.queue.typed.front(), Some(Key::Code(_))),
            Landmark::CursorOff => self.cursor.is_some(),
            _ => true,
        }
    }

    /// Forgets what the ROM forgets at a reset.
    pub fn reset(&mut self) {
        (self.at_prompt, self.cursor) = (false, None);
        self.cassette.drop_open_files();
    }

    /// Whether an interrupt may have drawn the cursor into video RAM.
    pub fn cursor_may_show(&self, machine: &impl Computer) -> bool {
        self.cursor
            .is_some_and(|since| since != machine.peek_word(TICKS))
    }

    /// Does what `landmark` calls for and returns true, or finds that the run ends before it.
    pub fn serve(&mut self, landmark: Landmark, machine: &mut impl Computer, until: Until) -> bool {
        let waits_in_vain = matches!(until, Until::Deadline | Until::Command);
        let cpu = *machine.cpu();
        match landmark {
            Landmark::Logo => return self.logo(machine) || waits_in_vain,
            Landmark::KeyWait => {
                return self.keyboard.read(machine, self.at_prompt) || waits_in_vain;
            }
            Landmark::KeyPoll => self.keyboard.poll(machine, self.at_prompt),
            Landmark::CommandRead => {
                self.command(machine);
                return !matches!(until, Until::Command | Until::Return);
            }
            Landmark::Statement => return self.statement(machine.now(), until),
            Landmark::Error => {
                self.raise(ErrorNumber(cpu.a), machine);
                return until != Until::Return;
            }
            Landmark::Stop => self.raise(STOP, machine),
            Landmark::Randomize => self.randomize(machine),
            Landmark::CursorOn => self.cursor = Some(machine.peek_word(TICKS)),
            Landmark::CursorOff => self.cursor = None,
            Landmark::Print => self.events.output.push(cpu.c()),
            Landmark::Tone => self.events.tones.push(Tone {
                pitch: cpu.de,
                volume: cpu.c(),
                duration: cpu.b(),
            }),
            Landmark::Tape(call) => self.events.saved.extend(self.cassette.serve(call, machine)),
        }
        true
    }

    /// The logo swallows a key, so it gets one of its own. After a reset it stays on the screen
    /// until there is something to type.
    fn logo(&mut self, machine: &mut impl Computer) -> bool {
        self.reset();
        let is_dismissed = !self.has_booted || !self.keyboard.queue.typed.is_empty();
        if is_dismissed {
            hand_over(machine, Key::Code(b' '));
        }
        is_dismissed
    }

    fn command(&mut self, machine: &mut impl Computer) {
        (self.at_prompt, self.has_booted) = (true, true);
        self.cassette.sought = None;
        // A program that does not fit stays here, and the observation says so.
        self.program
            .take_if(|program| place(machine, program).is_ok());
    }

    fn statement(&mut self, now: Time, until: Until) -> bool {
        self.at_prompt = false;
        self.cassette.sought = None;
        let begun = self.events.statements;
        let is_cut = matches!(until, Until::Key(cutoff) if cutoff.is_before_statement(now, begun));
        self.events.statements += u64::from(!is_cut);
        !is_cut
    }

    fn raise(&mut self, number: ErrorNumber, machine: &impl Computer) {
        let line = machine.current_line();
        let line = if self.at_prompt { LineNumber(0) } else { line };
        self.events.error = Some(Raised { number, line });
    }

    /// One version draws from the registers and another from RAM, so both get the bits.
    fn randomize(&mut self, machine: &mut impl Computer) {
        let entropy = Setup {
            seed: self.seed,
            ..Setup::default()
        }
        .entropy(self.randomized);
        self.randomized += 1;
        let [low, high, refresh, _] = entropy.to_le_bytes();
        for (address, byte) in (RANDOM_STATE..).zip([refresh, low, high]) {
            machine.poke(address, byte);
        }
        (machine.cpu_mut().a, machine.cpu_mut().hl) = (refresh, entropy as u16);
    }
}
