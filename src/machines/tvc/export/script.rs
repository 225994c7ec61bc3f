//! The language of the typist, which `typist.asm` interprets on the machine.

use std::sync::LazyLock;

use crate::machines::tvc::TVC;
use lab::assembler::Assembler;
use lab::scenario::{Address, Key};

/// Between BASIC's variables, which grow up, and its stack, which grows down, in a page that the
/// ROM never pages out. Nothing is reserved, so FREE stays as it is.
const HOME: Address = Address(0x5800);

struct Typist {
    code: Vec<u8>,
    labels: Assembler,
}

static TYPIST: LazyLock<Typist> = LazyLock::new(|| {
    let mut labels = Assembler::new(TVC);
    let chunks = labels.assemble(include_str!("typist.asm"), HOME);
    let code = chunks.expect("the typist assembles").remove(0).1;
    Typist { code, labels }
});

/// The value of a label of the typist.
pub(super) fn label(name: &str) -> u16 {
    let value = TYPIST.labels.value(name, 16);
    value.expect("the typist has this label")
}

/// How many bytes of script fit behind the typist.
pub(super) fn room() -> usize {
    (label("SCRIPT_END") - label("script")).into()
}

/// The typist followed by `script`, as it lies in memory.
pub(super) fn image(script: &Script) -> Vec<u8> {
    [&TYPIST.code[..], &script.0].concat()
}

/// What a check can find wrong with a step. Number 1 is the typist's own `TIMED_OUT`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Error = 2,
    Output,
    Screen,
    Variables,
    Program,
    Picture,
    Colours,
    Printer,
    Tones,
    Memory,
}

impl Fault {
    /// The word for each number.
    pub const WORDS: &str =
        "time error output screen variables program picture colours printer tones memory";
}

/// A comparison of a run of memory with what it should hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Check {
    pub fault: Fault,
    pub start: u16,
    pub bytes: Vec<u8>,
}

/// Keys and operations, in the typist's code.
#[derive(Clone, Debug, Default)]
pub(super) struct Script(Vec<u8>);

impl Script {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn append(&mut self, other: &Self) {
        self.0.extend(&other.0);
    }

    pub fn keys(&mut self, keys: &[Key]) {
        for key in keys {
            match *key {
                Key::Code(code) if u16::from(code) < label("KEY_OP") => self.0.push(code),
                Key::Code(code) => self.op("KEY_OP", "op_key", &[code]),
                Key::Break => self.op("KEY_OP", "op_break", &[]),
                Key::Idle => self.op("KEY_OP", "op_idle", &[]),
            }
        }
    }

    /// Notes the state of the machine that every scenario starts from.
    pub fn keep(&mut self) {
        self.op("STEP_OP", "op_keep", &[]);
    }

    /// Goes back to the kept state and plays `body`, which is left if a step of it times out.
    /// This script must be the one that follows the typist.
    pub fn scenario(&mut self, body: &Self) {
        self.op("STEP_OP", "op_begin", &[]);
        let next = usize::from(label("script")) + self.len() + size_of::<u16>() + body.len();
        self.word(next as u16);
        self.append(body);
    }

    /// Begins a step that may take this many interrupts.
    pub fn step(&mut self, number: u8, ticks: u16) {
        self.op("STEP_OP", "op_step", &[number]);
        self.word(ticks);
    }

    pub fn poke(&mut self, start: Address, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.op("STEP_OP", "op_poke", &[]);
            self.word(bytes.len() as u16);
            self.word(start.0);
            self.0.extend(bytes);
        }
    }

    pub fn check(&mut self, check: &Check) {
        const WITH_VIDEO: u8 = 0x90;
        const ALL_RAM: u8 = 0xB0;

        let is_video = check.fault == Fault::Picture;
        let paging = if is_video { WITH_VIDEO } else { ALL_RAM };
        self.op("STEP_OP", "op_check", &[paging]);
        for word in [check.bytes.len() as u16, check.start, crc(&check.bytes)] {
            self.word(word);
        }
        self.0.push(check.fault as u8);
    }

    /// Presses RETURN, and leaves the machine to itself.
    pub fn finish(&mut self) {
        self.op("KEY_OP", "op_finish", b"\r");
    }

    fn op(&mut self, kind: &str, routine: &str, operands: &[u8]) {
        self.0.push(label(kind) as u8);
        self.word(label(routine));
        self.0.extend(operands);
    }

    fn word(&mut self, word: u16) {
        self.0.extend(word.to_le_bytes());
    }
}

/// The typist's checksum: CRC-16 with the polynomial 1021h, from FFFFh.
pub(super) fn crc(bytes: &[u8]) -> u16 {
    bytes.iter().fold(0xFFFF, |crc, &byte| {
        let shift = |crc: u16, _| crc << 1 ^ if crc & 0x8000 == 0 { 0 } else { 0x1021 };
        (0..8).fold(crc ^ u16::from(byte) << 8, shift)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_checksum_is_the_standard_one() {
        assert_eq!(crc(b"123456789"), 0x29B1);
    }

    #[test]
    fn the_faults_are_numbered_as_the_typist_and_the_report_have_them() {
        assert_eq!(Fault::Error as u16, label("TIMED_OUT") + 1);
        assert_eq!(Fault::WORDS.split(' ').count(), Fault::Memory as usize);
    }
}
