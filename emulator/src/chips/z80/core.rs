//! The instruction loop, and the operands and bus cycles that instructions are made of.
//!
//! Opcodes are decoded by their bit fields, as the chip does it. [`specialise`] calls a decoder
//! once for each constant opcode, so the compiler folds the decoding away and leaves a jump table.
//! That is why all of this is `inline(always)`: one real call would force the CPU's registers out
//! of the host's.

use super::registers::{high, word};
use super::{Bus, Z80};
use std::ops::ControlFlow;

/// Whether the instruction loop may go on without a look at interrupts.
pub(super) type Flow = ControlFlow<()>;
pub(super) const CONTINUE: Flow = ControlFlow::Continue(());
pub(super) const PAUSE: Flow = ControlFlow::Break(());

/// The register field that stands for `(HL)`.
pub(super) const MEMORY: u8 = 6;

/// Evaluates `$body` with the value of `$op` as `$constant`, in a `match` of 256 arms.
macro_rules! specialise {
    ($op:ident as $constant:ident => $body:expr) => {
        specialise!($op, $constant, $body,
            0x00 0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x08 0x09 0x0A 0x0B 0x0C 0x0D 0x0E 0x0F
            0x10 0x11 0x12 0x13 0x14 0x15 0x16 0x17 0x18 0x19 0x1A 0x1B 0x1C 0x1D 0x1E 0x1F
            0x20 0x21 0x22 0x23 0x24 0x25 0x26 0x27 0x28 0x29 0x2A 0x2B 0x2C 0x2D 0x2E 0x2F
            0x30 0x31 0x32 0x33 0x34 0x35 0x36 0x37 0x38 0x39 0x3A 0x3B 0x3C 0x3D 0x3E 0x3F
            0x40 0x41 0x42 0x43 0x44 0x45 0x46 0x47 0x48 0x49 0x4A 0x4B 0x4C 0x4D 0x4E 0x4F
            0x50 0x51 0x52 0x53 0x54 0x55 0x56 0x57 0x58 0x59 0x5A 0x5B 0x5C 0x5D 0x5E 0x5F
            0x60 0x61 0x62 0x63 0x64 0x65 0x66 0x67 0x68 0x69 0x6A 0x6B 0x6C 0x6D 0x6E 0x6F
            0x70 0x71 0x72 0x73 0x74 0x75 0x76 0x77 0x78 0x79 0x7A 0x7B 0x7C 0x7D 0x7E 0x7F
            0x80 0x81 0x82 0x83 0x84 0x85 0x86 0x87 0x88 0x89 0x8A 0x8B 0x8C 0x8D 0x8E 0x8F
            0x90 0x91 0x92 0x93 0x94 0x95 0x96 0x97 0x98 0x99 0x9A 0x9B 0x9C 0x9D 0x9E 0x9F
            0xA0 0xA1 0xA2 0xA3 0xA4 0xA5 0xA6 0xA7 0xA8 0xA9 0xAA 0xAB 0xAC 0xAD 0xAE 0xAF
            0xB0 0xB1 0xB2 0xB3 0xB4 0xB5 0xB6 0xB7 0xB8 0xB9 0xBA 0xBB 0xBC 0xBD 0xBE 0xBF
            0xC0 0xC1 0xC2 0xC3 0xC4 0xC5 0xC6 0xC7 0xC8 0xC9 0xCA 0xCB 0xCC 0xCD 0xCE 0xCF
            0xD0 0xD1 0xD2 0xD3 0xD4 0xD5 0xD6 0xD7 0xD8 0xD9 0xDA 0xDB 0xDC 0xDD 0xDE 0xDF
            0xE0 0xE1 0xE2 0xE3 0xE4 0xE5 0xE6 0xE7 0xE8 0xE9 0xEA 0xEB 0xEC 0xED 0xEE 0xEF
            0xF0 0xF1 0xF2 0xF3 0xF4 0xF5 0xF6 0xF7 0xF8 0xF9 0xFA 0xFB 0xFC 0xFD 0xFE 0xFF
        )
    };
    ($op:ident, $constant:ident, $body:expr, $($value:literal)*) => {
        match $op {
            $($value => {
                const $constant: u8 = $value;
                $body
            })*
        }
    };
}
pub(super) use specialise;

/// The register that takes the place of HL.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Index {
    Hl,
    Ix,
    Iy,
}

/// A CPU at work.
pub(super) struct Core<'a, B> {
    pub cpu: Z80,
    pub bus: &'a mut B,
    /// Opcode fetches that are not yet counted in R.
    pub fetches: u8,
    /// Q as the instruction before this one left it.
    pub last_q: u8,
}

impl<'a, B: Bus> Core<'a, B> {
    #[inline(always)]
    pub fn run(cpu: &mut Z80, bus: &'a mut B) {
        let mut core = Core {
            cpu: *cpu,
            bus,
            fetches: 0,
            last_q: 0,
        };
        let mut op = core.bus.fetch(core.cpu.pc);
        loop {
            let flow = specialise!(op as OP => { core.begin(); if const { OP == 0xCB } {
                core.bit_prefix()
            } else if const { OP == 0xDD } {
                core.index_prefix(Index::Ix)
            } else if const { OP == 0xED } {
                core.extended_prefix()
            } else if const { OP == 0xFD } {
                core.index_prefix(Index::Iy)
            } else {
                core.execute(OP, Index::Hl)
            }});
            if flow.is_break() {
                break;
            }
            match core.bus.fetch_next(core.cpu.pc) {
                Some(next) => op = next,
                None => break,
            }
        }
        core.settle_r();
        *cpu = core.cpu;
    }

    /// Done in every arm rather than once before them, where it merges with the arm's own sums.
    #[inline(always)]
    fn begin(&mut self) {
        self.finish_fetch();
        self.last_q = std::mem::take(&mut self.cpu.q);
    }

    #[inline(always)]
    fn finish_fetch(&mut self) {
        self.bus.refresh();
        self.cpu.pc = self.cpu.pc.wrapping_add(1);
        self.fetches = self.fetches.wrapping_add(1);
    }

    #[inline(always)]
    pub fn settle_r(&mut self) {
        self.cpu.count_fetches(std::mem::take(&mut self.fetches));
    }

    #[inline(always)]
    pub fn fetch(&mut self) -> u8 {
        let op = self.bus.fetch(self.cpu.pc);
        self.finish_fetch();
        op
    }

    #[inline(always)]
    pub fn immediate(&mut self) -> u8 {
        let value = self.bus.read(self.cpu.pc);
        self.cpu.pc = self.cpu.pc.wrapping_add(1);
        value
    }

    #[inline(always)]
    pub fn immediate_word(&mut self) -> u16 {
        let low = self.immediate();
        word(self.immediate(), low)
    }

    /// Reads the word at an immediate address.
    #[inline(always)]
    pub fn load_word(&mut self) -> u16 {
        let address = self.immediate_word();
        self.cpu.memptr = address.wrapping_add(1);
        let low = self.bus.read(address);
        word(self.bus.read(self.cpu.memptr), low)
    }

    /// Writes a word to an immediate address.
    #[inline(always)]
    pub fn store_word(&mut self, value: u16) {
        let address = self.immediate_word();
        self.cpu.memptr = address.wrapping_add(1);
        self.bus.write(address, value as u8);
        self.bus.write(self.cpu.memptr, high(value));
    }

    #[inline(always)]
    pub fn push(&mut self, value: u16) {
        self.bus.idle(1);
        self.bus.write(self.cpu.sp.wrapping_sub(1), high(value));
        self.cpu.sp = self.cpu.sp.wrapping_sub(2);
        self.bus.write(self.cpu.sp, value as u8);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> u16 {
        let low = self.bus.read(self.cpu.sp);
        let value = word(self.bus.read(self.cpu.sp.wrapping_add(1)), low);
        self.cpu.sp = self.cpu.sp.wrapping_add(2);
        value
    }

    /// BC, DE, HL or SP.
    #[inline(always)]
    pub fn pair(&mut self, field: u8, index: Index) -> &mut u16 {
        match field {
            0 => &mut self.cpu.bc,
            1 => &mut self.cpu.de,
            2 => self.hl(index),
            _ => &mut self.cpu.sp,
        }
    }

    #[inline(always)]
    pub fn hl(&mut self, index: Index) -> &mut u16 {
        match index {
            Index::Hl => &mut self.cpu.hl,
            Index::Ix => &mut self.cpu.ix,
            Index::Iy => &mut self.cpu.iy,
        }
    }

    /// B, C, D, E, H, L or A.
    #[inline(always)]
    pub fn register(&mut self, field: u8, index: Index) -> u8 {
        match field {
            0 | 2 | 4 => high(*self.pair(field >> 1, index)),
            1 | 3 | 5 => *self.pair(field >> 1, index) as u8,
            _ => self.cpu.a,
        }
    }

    /// Sets B, C, D, E, H, L or A; a value for [`MEMORY`] is dropped.
    #[inline(always)]
    pub fn set_register(&mut self, field: u8, index: Index, value: u8) {
        let hl = *self.hl(index);
        match field {
            0 => self.cpu.set_b(value),
            1 => self.cpu.set_c(value),
            2 => self.cpu.set_d(value),
            3 => self.cpu.set_e(value),
            4 => *self.hl(index) = word(value, hl as u8),
            5 => *self.hl(index) = word(high(hl), value),
            MEMORY => {}
            _ => self.cpu.a = value,
        }
    }

    /// Reads the displacement of `(IX+d)` and adds it.
    #[inline(always)]
    pub fn displaced(&mut self, index: Index) -> u16 {
        let displacement = self.immediate() as i8;
        self.cpu.memptr = self.hl(index).wrapping_add_signed(displacement.into());
        self.cpu.memptr
    }

    /// The address of `(HL)` or `(IX+d)`.
    #[inline(always)]
    pub fn address(&mut self, index: Index) -> u16 {
        if index == Index::Hl {
            return self.cpu.hl;
        }
        let address = self.displaced(index);
        self.bus.idle(5);
        address
    }

    /// A register or the byte at `(HL)`.
    #[inline(always)]
    pub fn operand(&mut self, field: u8, index: Index) -> u8 {
        if field == MEMORY {
            let address = self.address(index);
            self.bus.read(address)
        } else {
            self.register(field, index)
        }
    }
}
