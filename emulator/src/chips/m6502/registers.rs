//! All that the CPU remembers.

use std::fmt;

use serde::{Deserialize, Serialize};

const CARRY: u8 = 0x01;
const ZERO: u8 = 0x02;
const MASKED: u8 = 0x04;
const DECIMAL: u8 = 0x08;
/// Only a pushed copy has this bit, which tells BRK and PHP from an interrupt.
pub(super) const BREAK: u8 = 0x10;
const ALWAYS: u8 = 0x20;
const OVERFLOW: u8 = 0x40;
const NEGATIVE: u8 = 0x80;

/// What the next step does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Next {
    #[default]
    Instruction,
    Interrupt,
    Nothing,
}

/// A 6502. It prints as its registers, without PC.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct M6502 {
    /// The program counter.
    pub pc: u16,
    /// The accumulator.
    pub a: u8,
    /// The first index register.
    pub x: u8,
    /// The second.
    pub y: u8,
    /// The stack pointer, within page 1.
    pub s: u8,
    /// The latest result, which N and Z are read from. Bit 15 sets N whatever the low byte is.
    pub(super) result: u16,
    pub(super) carry: bool,
    pub(super) overflow: bool,
    pub(super) decimal: bool,
    pub(super) masked: bool,
    pub(super) next: Next,
}

impl M6502 {
    /// The flags, with bit 5 set and bit 4 clear.
    #[inline(always)]
    pub fn p(&self) -> u8 {
        let flag = |is_set: bool, bit: u8| u8::from(is_set) * bit;
        ALWAYS
            | flag(self.carry, CARRY)
            | flag(self.zero(), ZERO)
            | flag(self.masked, MASKED)
            | flag(self.decimal, DECIMAL)
            | flag(self.overflow, OVERFLOW)
            | flag(self.negative(), NEGATIVE)
    }

    /// Sets the flags. Bits 4 and 5 do not count.
    #[inline(always)]
    pub fn set_p(&mut self, p: u8) {
        self.carry = p & CARRY != 0;
        self.masked = p & MASKED != 0;
        self.decimal = p & DECIMAL != 0;
        self.overflow = p & OVERFLOW != 0;
        self.set_apart(p, p & ZERO == 0);
    }

    /// The carry flag.
    pub fn carry(&self) -> bool {
        self.carry
    }

    /// Sets the carry flag.
    pub fn set_carry(&mut self, carry: bool) {
        self.carry = carry;
    }

    /// Whether the next step enters the handler of an interrupt, and executes no instruction.
    #[inline(always)]
    pub fn is_interrupted(&self) -> bool {
        self.next == Next::Interrupt
    }

    /// Whether it has met one of the opcodes that stop it until a reset.
    #[inline(always)]
    pub fn is_jammed(&self) -> bool {
        self.next == Next::Nothing
    }

    /// Whether the next step executes the instruction at PC.
    #[inline(always)]
    pub fn is_at_instruction(&self) -> bool {
        self.next == Next::Instruction
    }

    #[inline(always)]
    pub(super) fn zero(&self) -> bool {
        self.result as u8 == 0
    }

    #[inline(always)]
    pub(super) fn negative(&self) -> bool {
        self.result & 0x8080 != 0
    }

    /// Takes N and Z from `value`, and gives that back.
    #[inline(always)]
    pub(super) fn test(&mut self, value: u8) -> u8 {
        self.result = value.into();
        value
    }

    /// Sets N and Z where no one value explains both.
    #[inline(always)]
    pub(super) fn set_apart(&mut self, sign: u8, is_not_zero: bool) {
        self.result = u16::from(sign) << 8 | u16::from(is_not_zero);
    }
}

impl PartialEq for M6502 {
    fn eq(&self, other: &Self) -> bool {
        let all = |it: &Self| (it.pc, it.a, it.x, it.y, it.s, it.p(), it.next);
        all(self) == all(other)
    }
}

impl Eq for M6502 {}

impl fmt::Display for M6502 {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Self { a, x, y, s, .. }, p) = (self, self.p());
        write!(f, "A={a:02X} X={x:02X} Y={y:02X} S={s:02X} P={p:02X}")
    }
}
