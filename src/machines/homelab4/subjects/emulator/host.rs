//! What the lab does when the ROM comes to a landmark.

use lab::emulation::KeyQueue;
use lab::observation::{ErrorNumber, LineNumber, Raised, Tone};
use lab::scenario::{Key, TapeFile};
use serde::{Deserialize, Serialize};
use tvclab_emulator::homelab4::Time;

use super::cassette::Cassette;
use super::computer::Computer;
use crate::machines::homelab4::ram;
use crate::machines::homelab4::rom::{Landmark, resume};
use crate::machines::homelab4::state::DIRECT;

const FRAMES_UNTIL_REPEAT: u8 = 25;
/// The row of F1 and F2, with both down.
const BREAK_KEYS: u8 = 0xF9;
const CARRY: u8 = 1;

pub type Until = lab::emulation::Until<Time>;

/// What has happened since the last observation.
#[derive(Clone, Default)]
pub struct Events {
    pub output: Vec<u8>,
    pub error: Option<Raised>,
    pub printer: Vec<u8>,
    pub tones: Vec<Tone>,
    pub saved: Vec<TapeFile>,
    pub statements: u64,
}

/// Whose doing it is when a code is printed.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Printing {
    #[default]
    Output,
    Typing,
    /// A line has just been entered. The editor does not echo RETURN, so a line end now stands for that.
    Return,
}

/// All that the lab keeps beside the machine.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Host {
    pub keys: KeyQueue,
    pub cassette: Cassette,
    #[serde(skip)]
    pub events: Events,
    /// A program that is to be put into memory at the first prompt.
    pub program: Option<Vec<u8>>,
    /// Whether it is BASIC's command line that reads keys, and not a statement.
    pub at_prompt: bool,
    /// While the cursor blinks, its address and the code that it hides.
    pub cursor: Option<(u16, u8)>,
    /// The landmark before which the last run ended. The next run serves it first.
    pub pending: Option<Landmark>,
    printing: Printing,
    /// The codes that the last step printed.
    #[serde(skip)]
    pub output_codes: Vec<u8>,
}

impl Host {
    /// Forgets what the ROM forgets at a reset.
    pub fn reset(&mut self) {
        (self.at_prompt, self.cursor, self.pending) = (false, None, None);
        self.printing = Printing::Output;
        self.cassette.written.clear();
        self.cassette.stop();
    }

    /// Does what `landmark` calls for and returns true, or finds that the run ends before it.
    pub fn serve(&mut self, landmark: Landmark, machine: &mut impl Computer, until: Until) -> bool {
        let cpu = *machine.cpu();
        match landmark {
            Landmark::Prompt => {
                self.at_prompt = true;
                self.events.saved.extend(self.cassette.stop());
                // A program that does not fit stays here, and the observation says so.
                self.program
                    .take_if(|program| super::steps::place(machine, program).is_ok());
            }
            Landmark::KeyWait => return self.key(machine) || matches!(until, Until::Deadline),
            Landmark::KeyTaken => self.cursor = None,
            Landmark::LineEntered => self.printing = Printing::Return,
            Landmark::Inkey if self.keys.peek(false) == Some(Key::Break) => {}
            Landmark::Inkey => {
                if let Some(key) = self.keys.next(false) {
                    machine.cpu().a = key.code().unwrap_or(0);
                }
            }
            Landmark::Statement => return self.statement(machine, until),
            Landmark::Error => {
                self.events.error = Some(Raised {
                    number: ErrorNumber(cpu.a),
                    line: current_line(machine),
                });
            }
            Landmark::Print => self.print(cpu.a),
            Landmark::Note => self.events.tones.push(Tone {
                pitch: cpu.a.into(),
                volume: 1,
                duration: cpu.c(),
            }),
            Landmark::TapeBit => {
                if let Some(bit) = self.cassette.bit() {
                    let cpu = machine.cpu();
                    (cpu.pc, cpu.f) = (resume::WITH_BIT, cpu.f & !CARRY | u8::from(bit));
                }
            }
            Landmark::TapeByte => {
                self.cassette.written.push(cpu.a);
                if !self.cassette.writes_signal {
                    machine.cpu().pc = resume::AFTER_BYTE;
                }
            }
        }
        true
    }

    /// Hands the editor a key, and tells whether there was one.
    fn key(&mut self, machine: &mut impl Computer) -> bool {
        let (cell, hidden) = (machine.cpu().hl, machine.cpu().c());
        (self.printing, self.cursor) = (Printing::Typing, Some((cell, hidden)));
        self.events.saved.extend(self.cassette.stop());
        let mut entries = std::iter::from_fn(|| self.keys.next(self.at_prompt));
        let Some(code) = entries.find_map(Key::code) else {
            return false;
        };
        machine.poke(cell, hidden);
        let cpu = machine.cpu();
        cpu.de = u16::from_be_bytes([FRAMES_UNTIL_REPEAT, code]);
        cpu.pc = resume::WITH_KEY;
        true
    }

    fn statement(&mut self, machine: &mut impl Computer, until: Until) -> bool {
        self.at_prompt = false;
        self.events.saved.extend(self.cassette.stop());
        if let Until::Key(Some(cutoff)) = until
            && cutoff.is_before_statement(machine.now(), self.events.statements)
        {
            return false;
        }
        self.events.statements += 1;
        // The command that starts a program is spared, so that one step can start and break it.
        if self.keys.peek(false) == Some(Key::Break) && current_line(machine) != DIRECT {
            self.keys.next(false);
            let cpu = machine.cpu();
            (cpu.a, cpu.pc) = (BREAK_KEYS, resume::WITH_BREAK_KEYS);
        }
        true
    }

    fn print(&mut self, code: u8) {
        match (self.printing, code) {
            (Printing::Typing, _) | (_, 0) => return,
            (Printing::Return, b'\r') => {}
            _ => self.events.output.push(code),
        }
        self.printing = Printing::Output;
    }
}

fn current_line(machine: &mut impl Computer) -> LineNumber {
    LineNumber(machine.word(ram::LINE)).min(DIRECT)
}
