//! Files served at the ROM's cassette calls, in no time and without the driver's messages.
//!
//! The answers are those of the ROM's driver. A call that this tape has no part in, such as the
//! search for a file that is not on it, is left to that driver and the real signal.

use serde::{Deserialize, Serialize};

use super::computer::Computer;
use super::dos_names::{self, is_on_disk};
use crate::machines::tvc::formats::cas::PROGRAM_HEADER;
use crate::machines::tvc::formats::tape::LONGEST_NAME;
use crate::machines::tvc::rom::TapeCall;
use lab::scenario::TapeFile;

const IS_BUFFERED: u16 = 0x0B6B;
const AT_END: u16 = 0x0B6E;
const INPUT_NAME: u16 = 0x0BF4;
const OUTPUT_NAME: u16 = 0x0D15;
/// What the driver leaves in [`IS_BUFFERED`] when it opens a data file.
const BUFFERED_INPUT: u8 = 0xF0;
const INPUT_CALL: u8 = 0x80;

/// The driver's error codes.
#[derive(Clone, Copy)]
enum Fault {
    Length = 0xE7,
    Verify = 0xE8,
    AlreadyOpen = 0xEB,
    EndOfFile = 0xEC,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Cassette {
    pub files: Vec<TapeFile>,
    /// Whether writing is left to the ROM, so that its signal can be recorded.
    #[serde(skip)]
    pub writes_signal: bool,
    /// The name that the ROM's driver is searching for, since no file here has it.
    #[serde(skip)]
    pub sought: Option<Vec<u8>>,
    /// The file that lies before the head.
    next: usize,
    input: Option<Input>,
    output: Option<TapeFile>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Input {
    file: TapeFile,
    position: usize,
}

impl Cassette {
    pub fn drop_open_files(&mut self) {
        (self.input, self.output, self.sought) = (None, None, None);
    }

    /// Answers the call at which `machine` stands, and returns the file that it finished, if any.
    pub fn serve(&mut self, call: TapeCall, machine: &mut impl Computer) -> Option<TapeFile> {
        let cpu = *machine.cpu();
        let mut finished = None;
        self.sought = None;
        let result = match (call, cpu.a & INPUT_CALL != 0) {
            (TapeCall::Open, true) => self.open(machine),
            (TapeCall::Open, false) => self.create(machine),
            // The driver's own close moves no tape when it has opened nothing.
            (TapeCall::Close, true) => self.input.take().and(None),
            (TapeCall::Close, false) => return self.finish(),
            (TapeCall::Character, true) => {
                self.input.as_mut().map(|input| input.character(machine))
            }
            (TapeCall::Block, true) => self.input.as_mut().map(|input| input.block(machine, store)),
            (TapeCall::Verify, _) => self
                .input
                .as_mut()
                .map(|input| input.block(machine, verify)),
            (TapeCall::Character, false) => self.write([cpu.c()]),
            (TapeCall::Block, false) => {
                let result = self.write(bytes(machine, cpu.de, cpu.bc));
                // An unbuffered file has one block, which ends it.
                if self.output.as_ref().is_some_and(|file| !file.buffered) {
                    finished = self.finish();
                }
                result
            }
        };
        give_back(machine, result?);
        finished
    }

    /// The tape is a loop: the search goes once round, and no name asks for the next file.
    fn open(&mut self, machine: &mut impl Computer) -> Option<Result<(), Fault>> {
        // A disk takes no offence at a second file.
        if self.input.as_ref().is_some_and(|it| !is_on_disk(&it.file)) {
            return Some(Err(Fault::AlreadyOpen));
        }
        let whole = whole_name(machine);
        let name = capitals(&whole);
        let ahead = || (self.next..self.files.len()).chain(0..self.next.min(self.files.len()));
        let is_it = |&nth: &usize| {
            let file = &self.files[nth];
            !is_on_disk(file) && (name.is_empty() || capitals(&file.name) == name)
        };
        let found = ahead().find(is_it);
        let found = found.or_else(|| dos_names::find(&self.files, &whole));
        let Some(found) = found.or_else(|| ahead().next().filter(|_| name.is_empty())) else {
            (self.input, self.sought) = (None, Some(whole));
            return None;
        };
        let file = self.files[found].clone();
        show_name(machine, INPUT_NAME, &capitals(&file.name));
        machine.poke(IS_BUFFERED, if file.buffered { BUFFERED_INPUT } else { 0 });
        machine.poke(AT_END, 0);
        (self.next, self.input) = (found + 1, Some(Input { file, position: 0 }));
        Some(Ok(()))
    }

    fn create(&mut self, machine: &mut impl Computer) -> Option<Result<(), Fault>> {
        if self.output.is_some() {
            return Some(Err(Fault::AlreadyOpen));
        }
        if self.writes_signal {
            return None;
        }
        let name = capitals(&whole_name(machine));
        show_name(machine, OUTPUT_NAME, &name);
        let buffered = machine.peek(IS_BUFFERED) != 0;
        self.output = Some(TapeFile {
            name,
            buffered,
            data: Vec::new(),
        });
        Some(Ok(()))
    }

    fn write(&mut self, bytes: impl IntoIterator<Item = u8>) -> Option<Result<(), Fault>> {
        self.output.as_mut()?.data.extend(bytes);
        Some(Ok(()))
    }

    /// A new file takes the place of one with its name, or else goes at the end.
    fn finish(&mut self) -> Option<TapeFile> {
        let file = self.output.take()?;
        match self
            .files
            .iter_mut()
            .find(|old| capitals(&old.name) == file.name)
        {
            Some(old) => old.clone_from(&file),
            None => self.files.push(file.clone()),
        }
        Some(file)
    }
}

impl Input {
    fn character(&mut self, machine: &mut impl Computer) -> Result<(), Fault> {
        // The body of an unbuffered file comes only as a block.
        if !self.file.buffered && self.position >= PROGRAM_HEADER {
            return Err(Fault::Length);
        }
        let byte = self.byte(machine)?;
        machine.cpu_mut().set_c(byte);
        Ok(())
    }

    fn block<C: Computer>(&mut self, machine: &mut C, take: Take<C>) -> Result<(), Fault> {
        let (start, length) = (machine.cpu().de, machine.cpu().bc);
        if !self.file.buffered && self.position + usize::from(length) != self.file.data.len() {
            return Err(Fault::Length);
        }
        (0..length).try_for_each(|offset| {
            let byte = self.byte(machine)?;
            take(machine, start.wrapping_add(offset), byte)
        })
    }

    fn byte(&mut self, machine: &mut impl Computer) -> Result<u8, Fault> {
        let byte = *self.file.data.get(self.position).ok_or(Fault::EndOfFile)?;
        self.position += 1;
        if self.position == self.file.data.len() {
            machine.poke(AT_END, u8::MAX);
        }
        Ok(byte)
    }
}

/// What is done with each byte of a block that is read.
type Take<C> = fn(&mut C, u16, u8) -> Result<(), Fault>;

fn store(machine: &mut impl Computer, address: u16, byte: u8) -> Result<(), Fault> {
    machine.poke(address, byte);
    Ok(())
}

fn verify(machine: &mut impl Computer, address: u16, byte: u8) -> Result<(), Fault> {
    if machine.peek(address) == byte {
        Ok(())
    } else {
        Err(Fault::Verify)
    }
}

/// Returns from the driver with `result` in A.
fn give_back(machine: &mut impl Computer, result: Result<(), Fault>) {
    let caller = machine.peek_word(machine.cpu().sp);
    let cpu = machine.cpu_mut();
    cpu.a = result.map_or_else(|fault| fault as u8, |()| 0);
    (cpu.pc, cpu.sp) = (caller, cpu.sp.wrapping_add(2));
}

fn bytes(machine: &impl Computer, start: u16, length: u16) -> Vec<u8> {
    Vec::from_iter((0..length).map(|offset| machine.peek(start.wrapping_add(offset))))
}

fn whole_name(machine: &impl Computer) -> Vec<u8> {
    let at = machine.cpu().de;
    bytes(machine, at.wrapping_add(1), machine.peek(at).into())
}

fn show_name(machine: &mut impl Computer, at: u16, name: &[u8]) {
    for (address, &byte) in (at..).zip([name.len() as u8].iter().chain(name)) {
        machine.poke(address, byte);
    }
    machine.cpu_mut().de = at;
}

/// A name as the driver keeps it: cut short, and in capitals, the accented letters too.
fn capitals(name: &[u8]) -> Vec<u8> {
    name.iter()
        .copied()
        .take(LONGEST_NAME)
        .map(capital)
        .collect()
}

pub(super) fn capital(code: u8) -> u8 {
    match code {
        0x90..=0x98 => code - 0x10,
        _ => code.to_ascii_uppercase(),
    }
}
