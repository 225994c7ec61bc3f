//! A tape of whole blocks, which goes round.
//!
//! A file is a header of 192 bytes, and then its program in one block or its data in blocks of 192.

use std::collections::VecDeque;

use lab::scenario::{Address, TapeFile};
use serde::{Deserialize, Serialize};

use super::{Computer, raise, succeed};

// The KERNAL's variables.
const IS_VERIFYING: Address = Address(0x93);
const BUFFER_INDEX: Address = Address(0xA6);
const END: Address = Address(0xAE);
const BUFFER: Address = Address(0xB2);
const START: Address = Address(0xC1);
/// The bit of ST.
const MISMATCH: u8 = 0x10;

const BLOCK: usize = 192;
// What the first byte of such a block says.
const PROGRAM: u8 = 1;
const DATA: u8 = 2;
const FIXED_PROGRAM: u8 = 3;
const DATA_HEADER: u8 = 4;
const END_OF_TAPE: u8 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// Asks whether PLAY is down, as each command does first.
    PlayKey,
    Read,
    Write,
    /// Waits for a key after FOUND.
    Pause,
}

#[derive(Clone, Serialize, Deserialize)]
struct Recording {
    /// The first byte of its header.
    kind: u8,
    file: TapeFile,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Tape {
    recordings: Vec<Recording>,
    /// The file that is heard next, and how many have been heard in this command.
    next: usize,
    heard: usize,
    /// What follows the last header: the blocks of a data file, or a program with its address.
    data: VecDeque<Vec<u8>>,
    program: Option<(u16, Vec<u8>)>,
    /// The file whose header was written last.
    written: Option<Recording>,
}

fn block(kind: u8, content: &[u8], filler: u8) -> Vec<u8> {
    let mut block = [&[kind], content].concat();
    block.resize(BLOCK, filler);
    block
}

impl Tape {
    /// A program that begins where some BASIC's text does, just past a page's start, may be moved.
    pub fn add(&mut self, files: &[TapeFile]) {
        let record = |file: &TapeFile| Recording {
            kind: match file.data.first() {
                _ if file.buffered => DATA_HEADER,
                Some(1) => PROGRAM,
                _ => FIXED_PROGRAM,
            },
            file: file.clone(),
        };
        self.recordings.extend(files.iter().map(record));
    }

    pub fn reset(&mut self) {
        self.written = None;
    }

    /// Gives the file that is complete now, if one is.
    pub fn serve(&mut self, call: Call, machine: &mut impl Computer) -> Option<TapeFile> {
        let (start, end) = (machine.word(START), machine.word(END));
        let addresses = (0..end.wrapping_sub(start)).map(|nth| Address(start) + nth);
        let is_buffer = start == machine.word(BUFFER) && addresses.len() == BLOCK;
        let mut complete = None;
        match call {
            Call::PlayKey => (self.heard, self.data, self.program) = Default::default(),
            Call::Pause => {}
            Call::Read => {
                let program = self.program.take().filter(|it| !is_buffer || it.0 == start);
                let bytes = program.map_or_else(|| self.next_block(), |(_, bytes)| bytes);
                let mut pairs = addresses.zip(bytes);
                if machine.peek(IS_VERIFYING) == 0 {
                    pairs.for_each(|(address, byte)| machine.poke(address, byte));
                } else if pairs.any(|(address, byte)| machine.peek(address) != byte) {
                    raise(machine, MISMATCH);
                }
            }
            Call::Write => {
                let bytes = Vec::from_iter(addresses.map(|address| machine.peek(address)));
                complete = self.record(&bytes, machine.peek(BUFFER_INDEX).into());
            }
        }
        succeed(machine, 0);
        complete
    }

    /// A command hears each file once at most, and after that the mark of the tape's end.
    fn next_block(&mut self) -> Vec<u8> {
        if let Some(block) = self.data.pop_front() {
            return block;
        } else if self.heard >= self.recordings.len() {
            return block(END_OF_TAPE, &[], b' ');
        }
        let nth = self.next % self.recordings.len();
        (self.next, self.heard) = (nth + 1, self.heard + 1);
        let Recording { kind, file } = &self.recordings[nth];
        let (start, length) = if *kind == DATA_HEADER {
            let bytes = [&file.data[..], &[0]].concat();
            let blocks = bytes.chunks(BLOCK - 1);
            self.data = blocks.map(|content| block(DATA, content, b' ')).collect();
            (0x033C, BLOCK)
        } else {
            let (address, bytes) = file.data.split_first_chunk().unwrap_or((&[1, 8], &[]));
            let start = u16::from_le_bytes(*address);
            self.program = Some((start, bytes.into()));
            (start, bytes.len())
        };
        let range = [start, start.wrapping_add(length as u16)].map(u16::to_le_bytes);
        block(*kind, &[range.as_flattened(), &file.name].concat(), b' ')
    }

    /// Takes a block. In the last of a data file, the buffer's `index` points at the closing 0.
    fn record(&mut self, bytes: &[u8], index: usize) -> Option<TapeFile> {
        match (&mut self.written, bytes) {
            (Some(Recording { file, .. }), _) if !file.buffered => file.data.extend(bytes),
            (Some(Recording { file, .. }), [DATA, content @ ..]) => {
                file.data
                    .extend(content.iter().take(index.saturating_sub(1)));
                if index >= BLOCK {
                    return None;
                }
            }
            (
                _,
                &[
                    kind @ (PROGRAM | FIXED_PROGRAM | DATA_HEADER),
                    low,
                    high,
                    _,
                    _,
                    ref name @ ..,
                ],
            ) => {
                let end = name.iter().rposition(|&code| code != b' ');
                let buffered = kind == DATA_HEADER;
                let file = TapeFile {
                    name: name[..end.map_or(0, |last| last + 1)].into(),
                    buffered,
                    data: if buffered { vec![] } else { vec![low, high] },
                };
                self.written = Some(Recording { kind, file });
                return None;
            }
            _ => return None,
        }
        let new = self.written.take()?;
        match (self.recordings.iter_mut()).find(|old| old.file.name == new.file.name) {
            Some(old) => old.clone_from(&new),
            None => self.recordings.push(new.clone()),
        }
        Some(new.file)
    }
}
