//! The instructions that calculate.

use super::access::Core;
use super::{Bus, M6502, Mode};

/// The bits of A that `ANE` and `LXA` take as set.
const MAGIC: u8 = 0xEE;

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn ora(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.a = self.cpu.test(self.cpu.a | value);
    }

    #[inline(always)]
    pub fn and(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.a = self.cpu.test(self.cpu.a & value);
    }

    #[inline(always)]
    pub fn eor(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.a = self.cpu.test(self.cpu.a ^ value);
    }

    #[inline(always)]
    pub fn adc(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.overwrite_overflow().add(value);
    }

    #[inline(always)]
    pub fn sbc(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.overwrite_overflow().subtract(value);
    }

    #[inline(always)]
    pub fn cmp(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.compare(self.cpu.a, value);
    }

    #[inline(always)]
    pub fn cpx(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.compare(self.cpu.x, value);
    }

    #[inline(always)]
    pub fn cpy(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.compare(self.cpu.y, value);
    }

    #[inline(always)]
    pub fn bit(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.overwrite_overflow().overflow = value & 0x40 != 0;
        self.cpu.set_apart(value, self.cpu.a & value != 0);
    }

    #[inline(always)]
    pub fn asl(&mut self, mode: Mode) {
        self.modify(mode, M6502::shift_left);
    }

    #[inline(always)]
    pub fn lsr(&mut self, mode: Mode) {
        self.modify(mode, M6502::shift_right);
    }

    #[inline(always)]
    pub fn rol(&mut self, mode: Mode) {
        self.modify(mode, M6502::rotate_left);
    }

    #[inline(always)]
    pub fn ror(&mut self, mode: Mode) {
        self.modify(mode, M6502::rotate_right);
    }

    #[inline(always)]
    pub fn inc(&mut self, mode: Mode) {
        self.modify(mode, M6502::increment);
    }

    #[inline(always)]
    pub fn dec(&mut self, mode: Mode) {
        self.modify(mode, M6502::decrement);
    }

    #[inline(always)]
    pub fn inx(&mut self, _: Mode) {
        self.implied();
        self.cpu.x = self.cpu.increment(self.cpu.x);
    }

    #[inline(always)]
    pub fn iny(&mut self, _: Mode) {
        self.implied();
        self.cpu.y = self.cpu.increment(self.cpu.y);
    }

    #[inline(always)]
    pub fn dex(&mut self, _: Mode) {
        self.implied();
        self.cpu.x = self.cpu.decrement(self.cpu.x);
    }

    #[inline(always)]
    pub fn dey(&mut self, _: Mode) {
        self.implied();
        self.cpu.y = self.cpu.decrement(self.cpu.y);
    }

    #[inline(always)]
    pub fn slo(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::shift_left);
        self.cpu.a = self.cpu.test(self.cpu.a | value);
    }

    #[inline(always)]
    pub fn rla(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::rotate_left);
        self.cpu.a = self.cpu.test(self.cpu.a & value);
    }

    #[inline(always)]
    pub fn sre(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::shift_right);
        self.cpu.a = self.cpu.test(self.cpu.a ^ value);
    }

    #[inline(always)]
    pub fn rra(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::rotate_right);
        self.overwrite_overflow().add(value);
    }

    #[inline(always)]
    pub fn dcp(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::decrement);
        self.cpu.compare(self.cpu.a, value);
    }

    #[inline(always)]
    pub fn isc(&mut self, mode: Mode) {
        let value = self.modify(mode, M6502::increment);
        self.overwrite_overflow().subtract(value);
    }

    #[inline(always)]
    pub fn anc(&mut self, mode: Mode) {
        self.and(mode);
        self.cpu.carry = self.cpu.negative();
    }

    #[inline(always)]
    pub fn alr(&mut self, mode: Mode) {
        self.and(mode);
        self.cpu.a = self.cpu.shift_right(self.cpu.a);
    }

    #[inline(always)]
    pub fn arr(&mut self, mode: Mode) {
        self.and(mode);
        self.overwrite_overflow().rotate_through_adder();
    }

    #[inline(always)]
    pub fn sbx(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.x = self.cpu.compare(self.cpu.a & self.cpu.x, value);
    }

    #[inline(always)]
    pub fn ane(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.a = self.cpu.test((self.cpu.a | MAGIC) & self.cpu.x & value);
    }

    #[inline(always)]
    pub fn lxa(&mut self, mode: Mode) {
        self.cpu.a |= MAGIC;
        self.and(mode);
        self.cpu.x = self.cpu.a;
    }
}
