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

/// Evaluates `$body` with `$op` as a constant, in a `match` of 256 arms.
macro_rules! specialise {
    ($op:ident => $body:expr) => {
        specialise!(@rows $op, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@rows $op:ident, $body:expr, $($row:literal)*) => {
        specialise!(@arms $op, $body, $($row [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15])*)
    };
    (@arms $op:ident, $body:expr, $($row:literal [$($column:literal)*])*) => {
        match $op {
            $($(op if op == $row * 16 + $column => {
                let $op: u8 = $row * 16 + $column;
                $body
            })*)*
            _ => unreachable!(),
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
            core.count_fetch();
            core.last_q = std::mem::take(&mut core.cpu.q);
            let flow = specialise!(op => match op {
                0xCB => core.bit_prefix(),
                0xDD => core.index_prefix(Index::Ix),
                0xED => core.extended_prefix(),
                0xFD => core.index_prefix(Index::Iy),
                _ => core.execute(op, Index::Hl),
            });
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

    #[inline(always)]
    fn count_fetch(&mut self) {
        self.cpu.pc = self.cpu.pc.wrapping_add(1);
        self.fetches = self.fetches.wrapping_add(1);
    }

    #[inline(always)]
    pub fn settle_r(&mut self) {
        self.cpu.refresh(std::mem::take(&mut self.fetches));
    }

    #[inline(always)]
    pub fn fetch(&mut self) -> u8 {
        let op = self.bus.fetch(self.cpu.pc);
        self.count_fetch();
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
