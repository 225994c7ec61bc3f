//! Arithmetic, logic and the flags they set.

use super::Z80;
use super::registers::high;

pub(super) const C: u8 = 0x01;
pub(super) const N: u8 = 0x02;
pub(super) const PV: u8 = 0x04;
pub(super) const X: u8 = 0x08;
pub(super) const H: u8 = 0x10;
pub(super) const Y: u8 = 0x20;
pub(super) const Z: u8 = 0x40;
pub(super) const S: u8 = 0x80;
pub(super) const XY: u8 = X | Y;

/// A table of flags with an entry for each byte.
macro_rules! table {
    ($value:ident => $flags:expr) => {{
        let mut table = [0; 256];
        let mut at = 0;
        while at < table.len() {
            let $value = at as u8;
            table[at] = $flags;
            at += 1;
        }
        table
    }};
}

/// By result: sign, zero, and flags 3 and 5.
const SIGN: [u8; 256] = table!(value => value & (S | XY) | flag(Z, value == 0));
const LOGIC: [u8; 256] =
    table!(value => SIGN[value as usize] | flag(PV, value.count_ones().is_multiple_of(2)));
const INCREMENTED: [u8; 256] =
    table!(value => SIGN[value as usize] | flag(H, value & 15 == 0) | flag(PV, value == 0x80));
const DECREMENTED: [u8; 256] =
    table!(value => SIGN[value as usize] | flag(H, value & 15 == 15) | flag(PV, value == 0x7F) | N);
/// H, overflow and C, by the carries into bits 1 to 8 of a sum.
const CARRIES: [u8; 256] = table!(
    into => flag(H, into & 8 != 0) | flag(PV, (into >> 6 ^ into >> 7) & 1 != 0) | into >> 7
);

#[inline(always)]
pub(super) const fn flag(mask: u8, set: bool) -> u8 {
    if set { mask } else { 0 }
}

/// S, Z, and flags 3 and 5 of a result.
#[inline(always)]
pub(super) fn sign(value: u8) -> u8 {
    SIGN[usize::from(value)]
}

/// Those of [`sign`], and parity.
#[inline(always)]
pub(super) fn logic(value: u8) -> u8 {
    LOGIC[usize::from(value)]
}

/// The result and flags of an 8-bit addition or subtraction.
#[inline(always)]
pub(super) fn sum(a: u8, b: u8, carry: u8, subtract: bool) -> (u8, u8) {
    let (a, b, carry) = (u32::from(a), u32::from(b), u32::from(carry));
    let wide = if subtract {
        a.wrapping_sub(b + carry)
    } else {
        a + b + carry
    };
    let carries = CARRIES[usize::from(((a ^ b ^ wide) >> 1) as u8)];
    (wide as u8, sign(wide as u8) | carries | flag(N, subtract))
}

/// The result and carry of RLC, RRC, RL, RR, SLA, SRA, SLL or SRL.
#[inline(always)]
fn shifted(operation: u8, value: u8, carry: u8) -> (u8, u8) {
    let result = match operation {
        0 => value.rotate_left(1),
        1 => value.rotate_right(1),
        2 => value << 1 | carry,
        3 => value >> 1 | carry << 7,
        4 => value << 1,
        5 => value >> 1 | value & 0x80,
        6 => value << 1 | 1,
        _ => value >> 1,
    };
    (
        result,
        if operation & 1 == 0 {
            value >> 7
        } else {
            value & 1
        },
    )
}

impl Z80 {
    #[inline(always)]
    pub(super) fn set_flags(&mut self, flags: u8) {
        self.f = flags;
        self.q = flags;
    }

    /// NZ, Z, NC, C, PO, PE, P or M.
    #[inline(always)]
    pub(super) fn condition(&self, field: u8) -> bool {
        let mask = [Z, C, PV, S][usize::from(field >> 1 & 3)];
        (self.f & mask != 0) == (field & 1 != 0)
    }

    /// ADD, ADC, SUB, SBC, AND, XOR, OR or CP.
    #[inline(always)]
    pub(super) fn arithmetic(&mut self, operation: u8, value: u8) {
        let (a, carry) = (self.a, self.f & C);
        let (result, flags) = match operation {
            0 => sum(a, value, 0, false),
            1 => sum(a, value, carry, false),
            2 => sum(a, value, 0, true),
            3 => sum(a, value, carry, true),
            4 => (a & value, logic(a & value) | H),
            5 => (a ^ value, logic(a ^ value)),
            6 => (a | value, logic(a | value)),
            _ => (a, sum(a, value, 0, true).1 & !XY | value & XY),
        };
        self.a = result;
        self.set_flags(flags);
    }

    /// INC or DEC of a byte.
    #[inline(always)]
    pub(super) fn count(&mut self, value: u8, down: bool) -> u8 {
        let (result, table) = match down {
            false => (value.wrapping_add(1), &INCREMENTED),
            true => (value.wrapping_sub(1), &DECREMENTED),
        };
        self.set_flags(self.f & C | table[usize::from(result)]);
        result
    }

    /// RLCA, RRCA, RLA, RRA, DAA, CPL, SCF or CCF.
    #[inline(always)]
    pub(super) fn accumulator(&mut self, operation: u8, last_q: u8) {
        let (kept, carry) = (self.f & (S | Z | PV), self.f & C);
        let leaked = (last_q ^ self.f | self.a) & XY;
        let flags = match operation {
            0..=3 => {
                let (result, carry) = shifted(operation, self.a, carry);
                self.a = result;
                kept | result & XY | carry
            }
            4 => self.decimal_adjust(),
            5 => {
                self.a = !self.a;
                kept | carry | self.a & XY | H | N
            }
            6 => kept | leaked | C,
            _ => kept | leaked | carry << 4 | carry ^ C,
        };
        self.set_flags(flags);
    }

    #[inline(always)]
    fn decimal_adjust(&mut self) -> u8 {
        let (a, f) = (self.a, self.f);
        let low = (f & H != 0) | (a & 15 > 9);
        let carry = (f & C != 0) | (a > 0x99);
        let correction = flag(0x06, low) | flag(0x60, carry);
        self.a = if f & N == 0 {
            a.wrapping_add(correction)
        } else {
            a.wrapping_sub(correction)
        };
        logic(self.a) | (a ^ self.a) & H | f & N | flag(C, carry)
    }

    /// The shift, RES or SET that a CB opcode names.
    #[inline(always)]
    pub(super) fn change_bits(&mut self, op: u8, value: u8) -> u8 {
        let field = op >> 3 & 7;
        match op >> 6 {
            0 => {
                let (result, carry) = shifted(field, value, self.f & C);
                self.set_flags(logic(result) | carry);
                result
            }
            2 => value & !(1 << field),
            _ => value | 1 << field,
        }
    }

    /// BIT; flags 3 and 5 come from `leaked`.
    #[inline(always)]
    pub(super) fn test_bit(&mut self, op: u8, value: u8, leaked: u8) {
        let bit = value & 1 << (op >> 3 & 7);
        self.set_flags(logic(bit) & !XY | leaked & XY | H | self.f & C);
    }

    /// ADD HL.
    #[inline(always)]
    pub(super) fn add_words(&mut self, a: u16, b: u16) -> u16 {
        let (result, carry) = a.overflowing_add(b);
        self.memptr = a.wrapping_add(1);
        let half = high(a ^ b ^ result) & H;
        self.set_flags(self.f & (S | Z | PV) | high(result) & XY | half | flag(C, carry));
        result
    }

    /// ADC HL or SBC HL.
    #[inline(always)]
    pub(super) fn sum_words(&mut self, value: u16, subtract: bool) {
        let (low, flags) = sum(self.l(), value as u8, self.f & C, subtract);
        let (upper, flags) = sum(self.h(), high(value), flags & C, subtract);
        self.memptr = self.hl.wrapping_add(1);
        self.hl = u16::from_le_bytes([low, upper]);
        self.set_flags(flags & !flag(Z, low != 0));
    }
}
