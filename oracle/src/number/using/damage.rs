//! The stray write of PRINT USING's rounding.

use crate::{Address, Memory, Quirk, Quirks};

/// From here up the ROM is paged in, and writes are lost.
const RAM_END: Address = Address(0xC000);
/// The offset of a stack number's exponent byte, from which its nibbles are counted downwards.
const EXPONENT_OFFSET: u8 = 8;

/// PRINT USING rounding a digit that lies outside the number, 137 to 255 bytes above it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Damage {
    pub(super) stack: Address,
    /// The nibble, counted from the high one of the exponent byte.
    pub(super) nibble: u8,
}

impl Damage {
    /// The byte in which a nibble is cleared.
    pub fn address(self) -> Address {
        self.locate(self.nibble).0
    }

    /// Clears the nibble, and carries into those before it if it was 5 or more.
    pub fn apply(self, memory: &mut Memory, quirks: &mut Quirks) {
        let mut carry = self.replace(self.nibble, memory, quirks, |_| 0) >= 5;
        for nibble in (0..self.nibble).rev() {
            if !carry {
                break;
            }
            let next = |digit| if digit >= 9 { 0 } else { digit + 1 };
            carry = self.replace(nibble, memory, quirks, next) >= 9;
        }
    }

    /// Gives the nibble's old value.
    fn replace(
        self,
        nibble: u8,
        memory: &mut Memory,
        quirks: &mut Quirks,
        new: fn(u8) -> u8,
    ) -> u8 {
        let (address, shift) = self.locate(nibble);
        if address >= RAM_END {
            return 0;
        }
        let old = memory[address] >> shift & 0xF;
        if new(old) != old {
            memory[address] ^= (old ^ new(old)) << shift;
            quirks.touch(Quirk::USING_DAMAGES_MEMORY);
        }
        old
    }

    fn locate(self, nibble: u8) -> (Address, u8) {
        let offset = EXPONENT_OFFSET.wrapping_sub(nibble / 2);
        (
            self.stack + offset.into(),
            if nibble & 1 == 0 { 4 } else { 0 },
        )
    }
}
