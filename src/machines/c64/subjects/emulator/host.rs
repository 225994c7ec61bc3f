//! What the lab does when the ROM comes to a landmark.

use lab::emulation::KeyQueue;
use lab::observation::{ErrorNumber, Raised, Tone};
use lab::scenario::{Address, Key, TapeFile};
use serde::{Deserialize, Serialize};
use tvclab_emulator::c64::Time;

use super::computer::Computer;
use super::documented::Interface;
use super::inputs::Inputs;
use super::served::Served;
use super::tones::Voices;
use crate::machines::c64::rom::{Landmark, resume};
use crate::machines::c64::{ram, state};

pub const RETURN: u8 = b'\r';
pub const SCREEN: u8 = 3;
/// The column of the keyboard, with STOP alone down.
const STOP_IS_DOWN: u8 = 0x7F;

pub type Until = lab::emulation::Until<Time>;

/// What has happened since the last observation.
#[derive(Clone, Default)]
pub struct Events {
    pub output: Vec<u8>,
    pub error: Option<Raised>,
    pub tones: Vec<Tone>,
    pub statements: u64,
    pub printer: Vec<u8>,
    pub saved: Vec<TapeFile>,
    /// Why the scenario cannot go on.
    pub refusal: Option<String>,
}

/// All that the lab keeps beside the machine.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Host {
    pub keys: KeyQueue,
    pub inputs: Inputs,
    pub voices: Voices,
    pub served: Served,
    /// A program that is to be put into memory at the first prompt.
    pub program: Option<Vec<u8>>,
    /// How a ROM without landmarks is followed.
    pub interface: Option<Interface>,
    pub progress: Progress,
    #[serde(skip)]
    pub events: Events,
    /// The codes that the last step printed.
    #[serde(skip)]
    pub output_codes: Vec<u8>,
}

/// Where the ROM is in its dialogue. A reset forgets this.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Progress {
    /// Whether it is BASIC's command line that reads keys, and not a statement.
    pub at_prompt: bool,
    /// The landmark before which the last run ended. The next run serves it first.
    pub pending: Option<Landmark>,
    /// How many statements have begun since the prompt, as far as a byte counts.
    statements: u8,
    /// A line has just been entered. The editor does not echo RETURN, so a line end now stands for that.
    pub is_echo_due: bool,
    /// The statement under way is a WAIT for something that the lab has no part in.
    waits_alone: bool,
}

impl Host {
    /// Whether anything would be done at `landmark` now. A stop costs more than many instructions.
    pub fn watches(&self, landmark: Landmark, until: Until) -> bool {
        let next = self.keys.peek(self.progress.at_prompt);
        let can_act = next.is_some() || matches!(until, Until::Key(_));
        match landmark {
            Landmark::KeyWait => can_act,
            Landmark::Get => next.is_some(),
            Landmark::Stop => self.is_break_due(),
            Landmark::Wait => !self.progress.waits_alone,
            Landmark::Jiffy => self.inputs.counts_statements(),
            _ => true,
        }
    }

    /// The command that starts a program is spared, so that one step can start and break it.
    fn is_break_due(&self) -> bool {
        self.progress.statements >= 2 && self.keys.peek(false) == Some(Key::Break)
    }

    /// Does what `landmark` calls for and returns true, or finds that the run ends before it.
    pub fn serve(&mut self, landmark: Landmark, machine: &mut impl Computer, until: Until) -> bool {
        let goes_on_without_keys = matches!(until, Until::Deadline);
        match landmark {
            Landmark::Prompt => self.prompt(machine),
            Landmark::KeyWait => {
                return machine.byte(ram::KEY_COUNT) != 0
                    || self.hand_over_code(machine)
                    || goes_on_without_keys;
            }
            Landmark::LineEntered => self.progress.is_echo_due = true,
            Landmark::Get => self.get(machine),
            Landmark::Stop => {
                self.keys.next(false);
                let cpu = machine.cpu();
                (cpu.a, cpu.pc) = (STOP_IS_DOWN, resume::WITH_STOP_COLUMN);
            }
            Landmark::Statement => return self.statement(machine, until),
            Landmark::Error => {
                self.events.error = Some(Raised {
                    number: ErrorNumber(machine.cpu().x),
                    line: state::line(machine.word(ram::LINE)),
                });
            }
            Landmark::Print => self.print(machine),
            Landmark::Wait => return self.wait(machine) || goes_on_without_keys,
            Landmark::Jiffy => machine.cpu().pc = resume::WITHOUT_COUNTING,
            Landmark::Chance => self.inputs.draw(machine),
        }
        true
    }

    pub fn prompt(&mut self, machine: &mut impl Computer) {
        (self.progress.at_prompt, self.progress.statements) = (true, 0);
        self.inputs.start_clock(machine);
        // A program that does not fit stays here, and the observation says so.
        self.program
            .take_if(|program| super::steps::place(machine, program).is_ok());
    }

    /// Puts the next key that has a code into the ROM's buffer, and tells whether there was one.
    pub fn hand_over_code(&mut self, machine: &mut impl Computer) -> bool {
        let mut entries = std::iter::from_fn(|| self.keys.next(self.progress.at_prompt));
        entries
            .find_map(Key::code)
            .inspect(|&code| append(machine, code))
            .is_some()
    }

    pub fn get(&mut self, machine: &mut impl Computer) {
        if machine.byte(ram::KEY_COUNT) == 0
            && self.keys.peek(false) != Some(Key::Break)
            && let Some(Key::Code(code)) = self.keys.next(false)
        {
            append(machine, code);
        }
    }

    fn statement(&mut self, machine: &mut impl Computer, until: Until) -> bool {
        self.progress = Progress {
            statements: self.progress.statements,
            ..Progress::default()
        };
        if let Until::Key(Some(cutoff)) = until
            && cutoff.is_before_statement(machine.now(), self.events.statements)
        {
            return false;
        }
        self.events.statements += 1;
        self.progress.statements = self.progress.statements.saturating_add(1);
        self.inputs.count_statement(machine);
        true
    }

    pub fn print(&mut self, machine: &mut impl Computer) {
        let code = machine.cpu().a;
        let is_echo = std::mem::take(&mut self.progress.is_echo_due) && code == RETURN;
        if !is_echo && machine.byte(ram::OUTPUT_DEVICE) == SCREEN {
            self.events.output.push(code);
        }
    }

    /// Gives WAIT the keys or the time that it is for. It tells whether that did not fail for want of keys.
    fn wait(&mut self, machine: &mut impl Computer) -> bool {
        let address = Address(machine.word(ram::ARGUMENT));
        let [mask, inverted] = machine.word(ram::WAIT_MASKS).to_le_bytes();
        let is_satisfied = |byte: u8| (byte ^ inverted) & mask != 0;
        while address == ram::KEY_COUNT
            && let count @ ..ram::MOST_KEYS = machine.byte(address)
            && !is_satisfied(count)
        {
            if !self.hand_over_code(machine) {
                return false;
            }
        }
        self.inputs.await_clock(machine, address, is_satisfied);
        self.progress.waits_alone = true;
        true
    }
}

fn append(machine: &mut impl Computer, code: u8) {
    let count = machine.byte(ram::KEY_COUNT);
    machine.write(ram::KEYS + count.into(), &[code]);
    machine.write(ram::KEY_COUNT, &[count + 1]);
}
