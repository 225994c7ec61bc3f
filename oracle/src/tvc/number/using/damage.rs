//! The stray write of PRINT USING's rounding.
//!
//! Rounding works on the number's nibbles where it lies on the stack, counted in eight bits from
//! the high one of its exponent byte. It clears the first nibble that is not kept, and if that was
//! 5 or more it carries into those before. Nothing keeps either inside the number.

use std::ops::RangeInclusive;

use crate::tvc::number::Number;
use crate::tvc::{Address, Memory, Quirk, Quirks};

/// From here up the ROM is paged in, and writes are lost.
const RAM_END: Address = Address(0xC000);
/// The offset of a stack number's exponent byte.
const EXPONENT_OFFSET: u8 = 8;
/// The nibbles before the first digit: the exponent byte and the carry byte.
const LEADING: i32 = 4;
/// The nibbles of a stack number.
const NIBBLES: u8 = 18;
/// The least nibble that rounds up.
const HALF: u8 = 5;

/// PRINT USING rounding at a place that lies 137 to 255 bytes above the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Damage {
    stack: Address,
    /// The first nibble outside the number that is changed.
    nibble: u8,
    /// Whether it is the one cleared, and not one that takes a carry.
    clears: bool,
}

impl Damage {
    pub(super) fn of_rounding(value: Number, kept: i32, stack: Address) -> Option<Self> {
        let nibble = (kept + LEADING) as u8;
        if value.is_zero() {
            None
        } else if nibble >= NIBBLES {
            Some(Self {
                stack,
                nibble,
                clears: true,
            })
        } else {
            carries_out(value, nibble).then_some(Self {
                stack,
                nibble: u8::MAX,
                clears: false,
            })
        }
    }

    /// The first byte that is written.
    pub fn address(self) -> Address {
        self.locate(self.nibble).0
    }

    /// Does the damage, and tells the bytes above the number that it was done to.
    pub fn apply(self, memory: &mut Memory, quirks: &mut Quirks) -> RangeInclusive<Address> {
        let mut last = self.address();
        for nibble in (NIBBLES..=self.nibble).rev() {
            let (address, shift) = self.locate(nibble);
            if address >= RAM_END {
                break;
            }
            let old = memory[address] >> shift & 0xF;
            let (new, carry) = match self.clears && nibble == self.nibble {
                true => (0, old >= HALF),
                false => increment(old),
            };
            memory[address] ^= (old ^ new) << shift;
            last = address;
            if new != old {
                quirks.touch(Quirk::USING_DAMAGES_MEMORY);
            }
            if !carry {
                break;
            }
        }
        self.address()..=last
    }

    fn locate(self, nibble: u8) -> (Address, u8) {
        let offset = EXPONENT_OFFSET.wrapping_sub(nibble / 2);
        (
            self.stack + offset.into(),
            if nibble & 1 == 0 { 4 } else { 0 },
        )
    }
}

/// The next digit, and whether there is a carry. A nibble that is no digit swallows the carry.
fn increment(nibble: u8) -> (u8, bool) {
    match nibble {
        0..9 => (nibble + 1, false),
        9 => (0, true),
        _ => (nibble, false),
    }
}

/// Whether the nibble cleared is one of the exponent byte's, and the carry runs out of that.
fn carries_out(value: Number, nibble: u8) -> bool {
    let (high, low) = (value.head >> 4, value.head & 0xF);
    match nibble {
        0 => high >= HALF,
        1 => low >= HALF && increment(high).1,
        _ => false,
    }
}
