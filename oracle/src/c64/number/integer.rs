//! To and from whole numbers. Every conversion goes down, and the rounding byte counts.

use super::{BIAS, Calculator, Number, Result, WIDTH};
use crate::Address;
use crate::c64::{ErrorCode, quirk};

/// From this exponent up, a mantissa has no fraction.
const WHOLE: u8 = BIAS as u8 + 32;

impl Number {
    /// `INT`.
    #[must_use]
    #[inline]
    pub fn int(self) -> Self {
        if self.exponent() >= WHOLE {
            return self;
        }
        let floor = self.floor();
        Self::whole(floor < 0, floor.unsigned_abs() as u32)
    }

    /// The operand of AND, OR or NOT.
    #[inline]
    pub fn to_i16(self) -> Result<i16> {
        const LEAST: Number = Number::constant(0x90_8000_0000);

        let fits = self.exponent() < LEAST.exponent() || self.against(LEAST).is_eq();
        in_range(fits).map(|()| self.floor() as i16)
    }

    /// A subscript.
    #[inline]
    pub fn to_index(self) -> Result<u16> {
        in_range(!self.is_negative())?;
        Ok(self.to_i16()? as u16)
    }

    /// The argument of CHR$, TAB and their like.
    #[inline]
    pub fn to_byte(self) -> Result<u8> {
        u8::try_from(self.to_index()?).or(Err(ErrorCode::IllegalQuantity))
    }

    /// The address of PEEK or POKE.
    #[inline]
    pub fn to_address(self) -> Result<Address> {
        in_range(!self.is_negative() && i32::from(self.exponent()) <= BIAS + 16)?;
        Ok(Address(self.floor() as u16))
    }

    /// The floor of a number below 2^40.
    #[inline]
    pub(super) fn floor(self) -> i64 {
        let shift = (BIAS + WIDTH as i32 - i32::from(self.exponent())).clamp(0, 63);
        (i64::from(self.signum()) * self.bits() as i64) >> shift
    }

    /// Whether it has no fraction, in its rounding byte either.
    pub(super) fn is_whole(self) -> bool {
        let fraction = BIAS + WIDTH as i32 - i32::from(self.exponent());
        self.is_zero() || self.bits().trailing_zeros() as i32 >= fraction
    }

    #[inline]
    pub(super) const fn whole(is_negative: bool, size: u32) -> Self {
        Self::normalized(is_negative, WHOLE, (size as u64) << 8)
    }
}

#[inline]
fn in_range(fits: bool) -> Result<()> {
    fits.then_some(()).ok_or(ErrorCode::IllegalQuantity)
}

impl From<i32> for Number {
    #[inline]
    fn from(integer: i32) -> Self {
        Self::whole(integer < 0, integer.unsigned_abs())
    }
}

impl Calculator {
    /// `INT`.
    #[inline]
    pub fn int(&mut self, number: Number) -> Number {
        let floor = number.int();
        if number.rounding_byte() != 0 && number.exponent() < WHOLE {
            let differs = number.rounded().is_ok_and(|rounded| rounded.int() != floor);
            self.quirks.touch_if(differs, quirk::INT_OF_UNROUNDED);
        }
        floor
    }

    /// What an integer variable gets. Rounding leaves the rounding byte behind, doubled.
    #[inline]
    pub fn integer(&mut self, number: Number) -> Result<i16> {
        let (rounded, rest) = (number.rounded()?, number.rounding_byte());
        let has_grown = rounded.exponent() != number.exponent();
        let left_over = if has_grown { rest & 0x7F } else { rest << 1 };
        let stored = rounded.with_rounding_byte(left_over).to_i16();
        let is_too_low = left_over != 0 && stored != rounded.to_i16();
        self.quirks
            .touch_if(is_too_low, quirk::INTEGER_STORE_TOO_LOW);
        stored
    }
}
