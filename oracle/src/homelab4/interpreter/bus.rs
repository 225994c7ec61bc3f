//! What PEEK and POKE reach, and which bytes the model can vouch for.

use std::ops::Range;

use super::{Basic, Unsupported};
use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::screen::MIRROR;

/// Addresses below this are ports to PEEK and POKE.
const PORTS_END: Address = Address(0x1000);
const KEYBOARD: Address = Address(0xE000);
/// What a row without a key down, or an address without a chip, reads as.
const OPEN: u8 = 0xFF;

/// System variables, with their sizes, that a program may read and change.
const SETTINGS: [(Address, u16); 8] = [
    (CURSOR, 2),
    (TOP, 2),
    (READ_POINTER, 2),
    (RANDOM, 4),
    (FORM_STYLE, 1),
    (INTERRUPT, 1),
    (PROTECTION, 1),
    (COLOUR, 1),
];
/// Those that it may only read.
const POINTERS: [(Address, u16); 5] = [
    (STEP, 1),
    (PROGRAM_END, 6),
    (LINE, 4),
    (PAGE, 1),
    (PROGRAM_START, 2),
];
/// Those that it may change, and read once it has.
const HOOKS: [(Address, u16); 5] = [
    (USR_VECTOR, 2),
    (CAPITALS, 1),
    (INPUT_VECTOR, 2),
    (PRINT_VECTOR, 2),
    (DEVICE_VECTOR, 2),
];

fn holds(variables: &[(Address, u16)], at: Address) -> bool {
    variables
        .iter()
        .any(|&(start, size)| (start..start + size).contains(&at))
}

/// Where the ROM has left bytes that the model does not follow.
#[derive(Clone, Debug, Default)]
pub(super) struct Doubts {
    /// Where the stack has been, before HM was moved.
    old_stacks: Vec<Range<Address>>,
    /// The end of the work that has been done beyond the strings.
    scratch_end: Address,
    /// The end of what entering a line has left beyond the strings, until other work is done there.
    pub leftovers_end: Address,
    /// A bit for each byte from the start of RAM up to the program, set once it has been given a value.
    given: [u64; 3],
}

impl Doubts {
    pub fn add(&mut self, range: Range<Address>) {
        match self
            .old_stacks
            .iter_mut()
            .find(|old| old.start <= range.end && range.start <= old.end)
        {
            Some(old) => *old = old.start.min(range.start)..old.end.max(range.end),
            None => self.old_stacks.push(range),
        }
    }

    #[inline]
    pub fn work_up_to(&mut self, end: Address) {
        self.scratch_end = self.scratch_end.max(end);
        self.leftovers_end = Address(0);
    }

    pub fn give(&mut self, variable: Address) {
        let offset = (variable - RAM.0).0;
        if let Some(bits) = self.given.get_mut(usize::from(offset / 64)) {
            *bits |= 1 << (offset % 64);
        }
    }

    /// A start sets all system variables below HM anew.
    pub fn unhook(&mut self) {
        self.given[0] &= u64::MAX << (TOP.0 - RAM.0);
    }

    /// Whether a system variable holds other than what power-on and the start left in it.
    pub fn is_given(&self, variable: Address) -> bool {
        let offset = (variable - RAM.0).0;
        self.given[usize::from(offset / 64)] >> (offset % 64) & 1 != 0
    }
}

/// A place that PEEK or POKE names.
#[derive(Clone, Copy)]
pub(super) struct Location {
    pub at: Address,
    pub on_page_1: bool,
}

enum Chip {
    Ram,
    Screen,
    Keyboard,
    None,
    Unknown,
}

impl Basic {
    /// Whether the byte of [`memory`](Self::memory) at this address is the machine's.
    pub fn knows(&self, at: Address) -> bool {
        if at < PROGRAM {
            let is_hooked = holds(&HOOKS, at) && self.doubts.is_given(at);
            return holds(&SETTINGS, at) || holds(&POINTERS, at) || is_hooked;
        }
        if self.get(VARIABLES_END) < at && at < self.get(STRINGS_END) {
            // What lies between the strings was copied from stray memory.
            let mut texts = self
                .walk_strings()
                .into_iter()
                .flatten()
                .map(|value| self.text_at(value));
            return texts.any(|text| (text.at..text.end()).contains(&at));
        }
        let is_used = at < self.get(STRINGS_END).max(self.doubts.leftovers_end);
        let is_junk = at < self.doubts.scratch_end
            || (self.stack.reach()..self.stack.top).contains(&at)
            || self.doubts.old_stacks.iter().any(|old| old.contains(&at));
        at <= self.board.top() && (is_used || !is_junk)
    }

    /// Writes a byte of page 0, as POKE does.
    ///
    /// # Errors
    /// If the model cannot tell what would come of it.
    pub fn poke(&mut self, at: Address, byte: u8) -> Result<(), Unsupported> {
        self.write(
            Location {
                at,
                on_page_1: false,
            },
            byte,
        )
    }

    fn chip(&self, Location { at, on_page_1 }: Location) -> Chip {
        let is_paged = on_page_1 || self.board.small;
        match at.0 {
            _ if at < RAM => Chip::Unknown,
            _ if at.0 < 0x8000 || !is_paged => Chip::Ram,
            _ if at >= MIRROR => Chip::Screen,
            _ if at >= KEYBOARD => Chip::Keyboard,
            ..0xC000 if !self.board.small => Chip::Unknown,
            _ => Chip::None,
        }
    }

    pub(super) fn read(&self, location: Location) -> Result<u8, Unsupported> {
        let at = location.at;
        match self.chip(location) {
            Chip::Ram if self.knows(at) => Ok(self.memory[at]),
            Chip::Screen => Ok(self.screen.cell(at)),
            // Two rows hold the frame signal and the tape.
            Chip::Keyboard if !matches!(at.0 % 32, 2 | 3) => Ok(OPEN),
            Chip::None => Ok(OPEN),
            _ => Err(Unsupported::Read(at)),
        }
    }

    pub(super) fn write(&mut self, location: Location, byte: u8) -> Result<(), Unsupported> {
        let at = location.at;
        let is_private = match at < PROGRAM {
            true => !holds(&SETTINGS, at) && !holds(&HOOKS, at),
            false => (self.stack.reach()..self.stack.top).contains(&at),
        };
        match self.chip(location) {
            Chip::Ram if !is_private => {
                self.memory[at] = byte;
                self.doubts.give(at);
                if at <= self.get(PROGRAM_END) {
                    self.lines.forget();
                }
            }
            Chip::Screen => self.screen.set_cell(at, byte),
            Chip::Keyboard | Chip::None => {}
            Chip::Unknown if (PORTS_END..RAM).contains(&at) => {}
            _ => return Err(Unsupported::Write(at)),
        }
        Ok(())
    }

    /// Whether a program has pointed this vector at code of its own.
    pub(super) fn is_hooked(&self, vector: Address) -> bool {
        self.doubts.is_given(vector) || self.doubts.is_given(vector + 1)
    }
}
