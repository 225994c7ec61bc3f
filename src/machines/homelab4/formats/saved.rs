//! A program as SAVE writes it: one block from the system variables on.

use anyhow::{Context, ensure};
use lab::scenario::{Address, TapeFile};
use tvclab_oracle::homelab4::text::PAGE_END;

use super::htp::{self, Block};
use crate::machines::homelab4::{Ram, ram};

/// What follows the checksum of a SAVE.
pub(super) const ENDING: [u8; 2] = [0, 0];

/// The parts of a tape that holds a program. Together they give all its bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Saved {
    /// The name on the tape.
    pub name: Vec<u8>,
    /// All before the program: the system variables, the line buffer and what NEW has reserved.
    pub system: Vec<u8>,
    /// The pages of the program, each with its closing mark.
    pub program: Vec<u8>,
    /// What the block holds from the last mark on. SAVE stops before it.
    pub beyond: Vec<u8>,
    /// All that follows the block's checksum.
    pub rest: Vec<u8>,
}

impl Saved {
    /// The most bytes of a program.
    pub const LARGEST: usize = 0x10000 - ram::PROGRAM.0 as usize;

    /// A tape without a name, as if from a machine with 64k.
    pub fn of(program: Vec<u8>) -> Self {
        let mut saved = Self {
            name: Vec::new(),
            system: vec![0; offset(ram::PROGRAM)],
            program,
            beyond: Vec::new(),
            rest: ENDING.into(),
        };
        saved.set(ram::HM, &[0xFF; 2]);
        // The interrupt flag and the autorun byte, as NEW leaves them.
        saved.set(Address(ram::AUTORUN.0 - 1), &[0x18, 0x05]);
        saved.point_at_program();
        saved
    }

    /// The program on `tape`.
    pub fn read(tape: &TapeFile) -> anyhow::Result<Self> {
        let Block {
            address,
            bytes,
            rest,
        } = htp::blocks(tape)?[0];
        ensure!(
            address == ram::HM
                && (offset(ram::PROGRAM)..=0x10000 - usize::from(address.0)).contains(&bytes.len()),
            "the tape holds no BASIC program, but {} bytes for address {:04X}: give it with --tape, and type LOAD\"\"",
            bytes.len(),
            address.0
        );
        let memory = [&vec![0; address.0.into()], bytes].concat();
        let page = Ram(&memory).byte(ram::PAGE);
        let first = if page == 0 {
            ram::PROGRAM_START
        } else {
            ram::FIRST_PAGE
        };
        let [start, end] = [first, ram::PROGRAM_END].map(|it| Ram(&memory).pointer(it));
        let lines = memory
            .get(start.0.into()..end.0.into())
            .filter(|_| start >= ram::PROGRAM);
        let lines = lines.with_context(|| {
            format!(
                "the tape puts its program at {:04X}-{:04X}, outside its block",
                start.0, end.0
            )
        })?;
        Ok(Self {
            name: tape.name.clone(),
            system: bytes[..offset(start)].to_vec(),
            program: [lines, &[PAGE_END]].concat(),
            beyond: bytes[offset(end)..].to_vec(),
            rest: rest.to_vec(),
        })
    }

    /// The tape. If the program has changed its size, the pointers follow it.
    pub fn write(mut self) -> anyhow::Result<TapeFile> {
        self.program.pop_if(|last| *last == PAGE_END);
        let size = self.system.len() + self.program.len();
        ensure!(
            usize::from(ram::HM.0) + size + self.beyond.len().max(1) <= 0x10000,
            "the program is too long for the machine's memory"
        );
        ensure!(
            self.system.len() >= offset(ram::PROGRAM),
            "the system variables are incomplete"
        );
        if self.system[offset(ram::PROGRAM_END)..][..2] != (ram::HM + size as u16).0.to_le_bytes() {
            self.program.push(PAGE_END);
            self.point_at_program();
            self.program.pop();
        }
        let block = Block {
            address: ram::HM,
            bytes: &[self.system, self.program, self.beyond].concat(),
            rest: &self.rest,
        };
        Ok(TapeFile {
            name: self.name,
            buffered: false,
            data: block.to_data(),
        })
    }

    /// Whether the program starts when it is loaded.
    pub fn runs_itself(&self) -> bool {
        self.system.get(offset(ram::AUTORUN)) == Some(&0)
    }

    /// Makes it do so.
    pub fn set_autorun(&mut self) {
        self.set(ram::AUTORUN, &[0]);
    }

    /// Whether LOAD would bring more than the program: reserved memory, code after it, or blocks.
    pub fn has_more(&self) -> bool {
        /// Tools for the PC add the marks that close the program and the variables, and a zero.
        const MARKS: usize = 3;

        self.system.len() > offset(ram::PROGRAM)
            || self.beyond.len() > MARKS
            || self.rest.iter().any(|&byte| byte != 0)
    }

    fn point_at_program(&mut self) {
        let start = ram::HM + self.system.len() as u16;
        let end = start + self.program.len().saturating_sub(1) as u16;
        for (pointer, value) in ram::pointers(start, end) {
            self.set(pointer, &value.0.to_le_bytes());
        }
        self.set(ram::PAGE, &[0]);
    }

    fn set(&mut self, address: Address, bytes: &[u8]) {
        let kept = self.system.iter_mut().skip(offset(address));
        kept.zip(bytes).for_each(|(kept, byte)| *kept = *byte);
    }
}

fn offset(address: Address) -> usize {
    usize::from(address.0 - ram::HM.0)
}
