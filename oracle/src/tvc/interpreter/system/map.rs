//! Which bytes of memory the model knows, and which it lets a program change.

use std::ops::RangeInclusive;

use crate::tvc::interpreter::{Activity, Basic, Unsupported, address};
use crate::tvc::screen::address::GLYPHS;
use crate::tvc::screen::{Font, Glyph};
use crate::tvc::{Address, Memory};

const COLD_HIMEM: Address = Address(0xBF9B);
const NO_CARD: u8 = 0xFF;
/// The values of the keyboard lock. The next interrupt changes any other.
const LOCKS: [u8; 4] = [0, 1, 2, 8];
const FIRST_DEFINABLE: usize = 0x80;
/// How far below its newest entry the ROM's arithmetic may use the stack.
const STACK_SCRATCH: u16 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Access {
    /// The model keeps the byte, and obeys any value.
    Plain,
    /// The model keeps the byte, but does not know what another value would do.
    ReadOnly,
    /// The byte changes with time, and nothing but PEEK depends on it.
    Timer,
}

use Access::{Plain, ReadOnly, Timer};

/// The bytes of the system area that are not private to the ROM, with their first values where
/// these are not zero and no driver sets them.
#[rustfmt::skip]
const SYSTEM_AREA: &[(RangeInclusive<u16>, Access, &[u8])] = &[
    (0x0000..=0x0002, ReadOnly, &[]),
    (0x0021..=0x002E, Plain, &[]),                        // USRTAB
    (0x0040..=0x006F, ReadOnly, &[NO_CARD]),              // the four slots, which a PEEK just above
    (0x0070..=0x009F, ReadOnly, &[NO_CARD]),              // the text screen reaches
    (0x00A0..=0x00CF, ReadOnly, &[NO_CARD]),
    (0x00D0..=0x00FF, ReadOnly, &[NO_CARD]),
    (0x0100..=0x06FF, Plain, &[]),                        // the text copy
    (0x0740..=0x0AFF, Plain, &[]),                        // glyphs
    (0x0B00..=0x0B07, ReadOnly, &[0xFF, 1, 2, 0xFF, 0xFF, 5, 6, 0xFF]), // devices for input
    (0x0B08..=0x0B0F, ReadOnly, &[0, 0xFF, 2, 0xFF, 4, 5, 6, 0xFF]),    // and for output
    (0x0B16..=0x0B16, Plain, &[]),                        // a pending break
    (0x0B17..=0x0B18, ReadOnly, &[0x23, 0x0F]),           // the floor of the processor's stack
    (0x0B19..=0x0B1A, Plain, &COLD_HIMEM.0.to_le_bytes()),
    (0x0B1B..=0x0B1B, Plain, &[]),                        // the test of the top RAM
    (0x0B1D..=0x0B1E, Timer, &[]),                        // the interrupt counter
    (0x0B21..=0x0B22, Plain, &[]),                        // what a reset is to do
    (0x0B4B..=0x0B50, Plain, &[]),                        // MODE, STYLE, INK, PAPER, BORDER, text flags
    (0x0B51..=0x0B64, ReadOnly, &[]),                     // the keys that are down: none
    (0x0B65..=0x0B68, Plain, &[30, 0, 3, 0]),             // DELAY, lock, RATE, CTRL+P
    (0x0B69..=0x0B6A, Plain, &[4, 0xEE]),                 // serial speed and format
    (0x0B6C..=0x0B6D, Plain, &[0x80, 0]),                 // tape motor and copy protection
    (0x0B6E..=0x0B6E, ReadOnly, &[]),                     // the end of a file
    (0x0B6F..=0x0B70, Plain, &[]),                        // the seed of the tape's checksum
    (0x0B73..=0x0B74, ReadOnly, &[]),                     // the video mode
    (0x0B7C..=0x0B7F, ReadOnly, &[]),                     // the beam
    (0x0BE5..=0x0BE5, ReadOnly, &[]),                     // a key waits: only during a read
    (0x0BE8..=0x0BE8, ReadOnly, &[]),                     // SHIFT, CTRL or ALT is down: no
    (0x0BE9..=0x0BE9, Plain, &[]),                        // the last key
    (0x0E49..=0x0E4A, Plain, &[]),                        // the cursor
    (0x0E50..=0x0E67, Plain, &[]),                        // the lengths of the rows
    (0x0EB2..=0x0EB7, Plain, &[0, 0xFF]),                 // BLINK, start-up flags, VERSION
    (0x1703..=0x1703, Plain, &[]),                        // protection of the program
    (0x1707..=0x170B, Plain, &[]),                        // AUTO, TYPE, the state of RND
    (0x170C..=0x170D, ReadOnly, &[]),                     // START
    (0x1720..=0x1723, Plain, &address::USER_AREA.0.to_le_bytes()), // VLOMEM, TEXT
    (0x1724..=0x1727, ReadOnly, &[]),                     // CHAIN, TOP
    (0x1941..=0x19BF, Plain, &[]),                        // the parameters of SET and PLOT
];

pub(in crate::tvc::interpreter) fn power_on(memory: &mut Memory) {
    for (bytes, _, values) in SYSTEM_AREA {
        memory.write(Address(*bytes.start()), values);
    }
}

/// Where the machine has other bytes than the model, beyond its private variables.
#[derive(Clone, Debug)]
pub(in crate::tvc::interpreter) struct UnknownMemory {
    /// The lowest place that the stack has reached.
    deepest_stack: Address,
    /// Where the work space of RENUMBER has begun, at the lowest.
    stale: Address,
    /// The part of the stack that a refused RENUMBER has written over.
    pub spoiled_frames: std::ops::Range<Address>,
    /// The font, if it is not the real one.
    stand_in: Option<Font>,
}

impl UnknownMemory {
    pub fn new(font: &Font) -> Self {
        Self {
            deepest_stack: COLD_HIMEM,
            stale: address::ROM,
            spoiled_frames: Default::default(),
            stand_in: font.is_stand_in().then(|| font.clone()),
        }
    }
    pub fn note_stack(&mut self, stack: Address) {
        self.deepest_stack = self.deepest_stack.min(stack);
    }

    pub fn forget_free_space(&mut self, from: Address) {
        self.stale = self.stale.min(from);
    }
}

impl Basic {
    /// What `PEEK` gives: RAM below C000h, and video RAM from there up.
    ///
    /// # Errors
    /// Why the model does not know the byte.
    pub fn peek(&self, at: Address) -> Result<u8, Unsupported> {
        if let Some(offset) = at.0.checked_sub(address::ROM.0) {
            if self.screen.draws_on_stand_in() {
                return Err(Unsupported::Font);
            }
            return Ok(self.screen.drawn_page()[usize::from(offset)]);
        }
        if self.is_stand_in_glyph(at) {
            return Err(Unsupported::Font);
        }
        match self.access(at) {
            Some(Plain | ReadOnly) => Ok(self.memory[at]),
            Some(Timer) => Err(Unsupported::Timer),
            None => Err(Unsupported::Peek(at)),
        }
    }

    /// Does what `POKE` does.
    ///
    /// # Errors
    /// Why the model does not know the effect. Nothing is changed then.
    pub fn poke(&mut self, at: Address, value: u8) -> Result<(), Unsupported> {
        if let Some(offset) = at.0.checked_sub(address::ROM.0) {
            self.screen.drawn_page_mut()[usize::from(offset)] = value;
            return Ok(());
        }
        // BASIC cannot work with its areas among the system's variables or under the ROM.
        let is_page = [address::HIMEM, address::VLOMEM, address::TEXT].contains(&(at - 1));
        let pages = address::USER_AREA.0 >> 8..address::ROM.0 >> 8;
        match self.access(at) {
            _ if is_page && !pages.contains(&value.into()) => return Err(Unsupported::Poke(at)),
            Some(Plain | Timer) => self.memory[at] = value,
            Some(ReadOnly) if self.memory[at] == value => {}
            _ => return Err(Unsupported::Poke(at)),
        }
        Ok(())
    }

    /// Whether `at` may still hold a row of a stand-in glyph.
    fn is_stand_in_glyph(&self, at: Address) -> bool {
        let Some(font) = &self.unknown.stand_in else {
            return false;
        };
        let offset = usize::from(at.0.wrapping_sub(GLYPHS.0));
        let (nth, row) = (offset / size_of::<Glyph>(), offset % size_of::<Glyph>());
        let glyph = u8::try_from(nth + FIRST_DEFINABLE)
            .ok()
            .and_then(|code| font.glyph(code));
        glyph.is_some_and(|glyph| glyph[row] == self.memory[at])
    }

    fn access(&self, at: Address) -> Option<Access> {
        let is_reading = !matches!(self.activity, Activity::Statement | Activity::Stopped(_));
        if is_reading && [address::BLINK, address::START, address::START + 1].contains(&at) {
            return None;
        }
        if at == address::LOCK && !LOCKS.contains(&self.memory[at]) {
            return Some(Timer);
        }
        if at < address::USER_AREA {
            let row = SYSTEM_AREA.iter().find(|(bytes, ..)| bytes.contains(&at.0));
            return row.map(|&(_, access, _)| access);
        }
        let stale = at >= self.unknown.deepest_stack - STACK_SCRATCH || at >= self.unknown.stale;
        (at < self.pointer(address::TOP) || !stale).then_some(Plain)
    }
}
