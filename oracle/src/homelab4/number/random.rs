//! RND: a shift register of 24 bits.

use super::Single;

/// The state of RND, which has the shape of a number: the register, and above it a byte that
/// RND(0) shows as the exponent and that the tokenizer uses too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Random(pub Single);

impl Random {
    /// Whether the register is zero, which it then stays.
    pub fn is_stuck(self) -> bool {
        self.0.with_exponent(0) == Single::ZERO
    }

    /// RND of `argument`.
    pub fn draw(&mut self, argument: Single) -> Single {
        if argument.is_negative() {
            self.0 = argument;
            return argument;
        }
        if argument.is_zero() {
            return self.0.abs();
        }
        let shifted = |bits: u32, _| (bits << 1 | (bits >> 20 ^ bits >> 16) & 1) & 0xFF_FFFF;
        let register = (0..8).fold(self.0.0, shifted);
        self.0 = Single(register).with_exponent(self.0.exponent());
        let scaled = (u64::from(register) * u64::from(argument.mantissa())) >> 23;
        Single::finish(false, argument.exponent(), scaled as u32)
    }
}
