//! The tape, as whole files on a loop, and its statements. Each ends in a warm start.

use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::{Activity, Basic, Unsupported, cost};
use crate::homelab4::screen::control::NEW_LINE;
use crate::homelab4::text::{PAGE_END, Token};
use crate::homelab4::{ErrorCode, quirk};

/// What ends the leader of a block.
const MARK: u8 = 0xA5;
/// The fewest zeros that make a leader.
const LEADER: usize = 128;
const BYTE_TIME: u64 = cost::SECOND / 100;

/// A file on the tape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TapeFile {
    /// Its name, in the machine's codes.
    pub name: Vec<u8>,
    /// All bytes after the 0 that closes the name: address, length, data, checksum, and later blocks.
    pub data: Vec<u8>,
}

#[derive(Clone, Debug, Default)]
pub(in crate::homelab4::interpreter) struct Tape {
    files: Vec<TapeFile>,
    /// The file after the one that was last begun.
    next: usize,
}

struct Block<'a> {
    start: Address,
    bytes: &'a [u8],
    is_sound: bool,
    /// The rest of the tape, if another block is announced.
    more: Option<&'a [u8]>,
}

impl<'a> Block<'a> {
    fn read(data: &'a [u8]) -> Option<Self> {
        let (&[low, high, short, long], rest) = data.split_first_chunk()?;
        let (bytes, rest) = rest.split_at_checked(u16::from_le_bytes([short, long]).into())?;
        let (&[sum, more], rest) = rest.split_first_chunk()?;
        Some(Self {
            start: Address(u16::from_le_bytes([low, high])),
            bytes,
            is_sound: sum == checksum(bytes),
            more: (more != 0).then_some(rest),
        })
    }

    /// The block that follows a leader and an empty name.
    fn read_later(data: &'a [u8]) -> Option<Self> {
        let zeros = data.iter().take_while(|&&byte| byte == 0).count();
        Self::read(
            data[zeros..]
                .strip_prefix(&[MARK, 0])
                .filter(|_| zeros >= LEADER)?,
        )
    }
}

fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, &byte| sum.wrapping_add(byte))
}

impl Basic {
    /// Adds a file to the end of the tape.
    pub fn add_file(&mut self, file: TapeFile) {
        self.tape.files.push(file);
    }

    pub(super) fn tape_statement(&mut self, keyword: Token) -> Run {
        let is_plain = matches!(keyword, Token::SAVE | Token::LOAD);
        if !is_plain && (matches!(keyword, Token::ESAVE | Token::ELOAD) || self.byte() != b'"') {
            let device = self.small(4)?;
            self.expect(b',')?;
            self.stop_if(
                device != 0 && self.is_hooked(DEVICE_VECTOR),
                Unsupported::MachineCode,
            )?;
            self.stop_if(device != 0, Unsupported::Fault(quirk::TAPE_DEVICE_RESTARTS))?;
        }
        ensure(self.accept(b'"') || is_plain, ErrorCode::Syntax)?;
        let length = (self.find(self.at, b'"')? - self.at.0).0;
        let name = self.memory.slice(self.at, length.into()).to_vec();
        if let Token::SAVE | Token::ESAVE = keyword {
            self.save(name);
        } else {
            let data = self.search_tape(&name)?;
            let block = self.whole_block(Block::read(&data))?;
            match keyword {
                Token::VERIFY => self.verify(&block)?,
                Token::MERGE => self.merge(&block)?,
                _ => self.load_blocks(block)?,
            }
        }
        self.stack.leak(2);
        self.warm_start()
    }

    fn save(&mut self, name: Vec<u8>) {
        let length = (self.get(PROGRAM_END) - TOP.0).0;
        let bytes = self.memory.slice(TOP, length.into());
        let data = [
            &TOP.0.to_le_bytes(),
            &length.to_le_bytes(),
            bytes,
            &[checksum(bytes), 0, 0],
        ]
        .concat();
        self.clock.spend(data.len() as u64 * BYTE_TIME);
        let file = TapeFile { name, data };
        match self.tape.files.iter_mut().find(|old| old.name == file.name) {
            Some(old) => old.clone_from(&file),
            None => self.add_file(file.clone()),
        }
        self.transcript.saved.push(file);
    }

    /// Shows the name of each file up to one that agrees with `name` as far as the shorter goes.
    fn search_tape(&mut self, name: &[u8]) -> Run<Vec<u8>> {
        for _ in 0..self.tape.files.len() {
            self.print(NEW_LINE)?;
            let index = self.tape.next % self.tape.files.len();
            self.tape.next = index + 1;
            let (file, mut at) = (&self.tape.files[index], self.get(CURSOR));
            for &code in &file.name {
                self.screen.set_cell(at, code);
                at += self.screen.step;
            }
            self.clock
                .spend((LEADER + file.data.len()) as u64 * BYTE_TIME);
            if file
                .name
                .iter()
                .zip(name)
                .all(|(heard, wanted)| heard == wanted)
            {
                return Ok(file.data.clone());
            }
        }
        self.print(NEW_LINE)?;
        self.leave_for(Activity::Searching)
    }

    fn whole_block<'a>(&mut self, block: Option<Block<'a>>) -> Run<Block<'a>> {
        block.map_or_else(
            || self.stop(Unsupported::Wild("a file on the tape is cut short")),
            Ok,
        )
    }

    fn load_blocks(&mut self, mut block: Block) -> Run {
        loop {
            for (offset, &byte) in block.bytes.iter().enumerate() {
                let at = block.start + offset as u16;
                if (TOP..PROGRAM).contains(&at) {
                    self.memory[at] = byte;
                } else {
                    self.poke(at, byte).or_else(|reason| self.stop(reason))?;
                }
            }
            match block.more {
                Some(rest) if block.is_sound => {
                    block = self.whole_block(Block::read_later(rest))?
                }
                _ => break,
            }
        }
        if !block.is_sound {
            self.say(" error!\r")?;
        }
        for setting in [RANDOM, COLOUR, FORM_STYLE] {
            self.doubts.give(setting);
        }
        let end = self.get(PROGRAM_END);
        let is_sound = (PROGRAM..=end).contains(&self.get(PAGE_START)) && end < self.stack.reach();
        self.stop_if(!is_sound, Unsupported::Corrupted)?;
        self.lines.forget();
        self.memory[end] = PAGE_END;
        self.clear_variables();
        self.restore();
        Ok(())
    }

    /// The first difference is an error, unless it is the VERIFY command itself.
    fn verify(&mut self, block: &Block) -> Run {
        let places = (0..=u16::MAX)
            .map(|offset| block.start + offset)
            .zip(block.bytes);
        let mut differences = places.filter(|&(at, &byte)| at > PROGRAM && self.memory[at] != byte);
        let Some((at, _)) = differences.next() else {
            return Ok(());
        };
        self.stop_if(!self.knows(at), Unsupported::Read(at))?;
        ensure(
            self.memory.array(at - 1) == [b':', Token::VERIFY.0],
            ErrorCode::Syntax,
        )
    }

    fn merge(&mut self, block: &Block) -> Run {
        ensure(block.start == TOP, ErrorCode::Syntax)?;
        let from = |at: Address| block.bytes.get(usize::from((at - TOP.0).0)..);
        let start = from(PAGE_START).and_then(<[u8]>::first_chunk);
        let Some(text) = start.and_then(|&start| from(Address(u16::from_le_bytes(start)))) else {
            return self.stop(Unsupported::Corrupted);
        };
        self.open_pages(&[text, &[PAGE_END]].concat())
    }
}
