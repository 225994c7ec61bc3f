//! Double precision and its four operations. No overflow is an error.

use std::cmp::Ordering;
use std::ops::Neg;

use super::{Computed, Single, range};
use crate::Quirks;
use crate::homelab4::{ErrorCode, quirk};

const TOP: u64 = 1 << 55;
const MANTISSA: u64 = 2 * TOP - 1;

/// A [`Single`] with 32 more bits of mantissa.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Double(pub u64);

impl Double {
    /// 0.
    pub const ZERO: Self = Self(0);
    /// 1.
    pub const ONE: Self = Self(0x81 << 56);
    /// The value of PI, which is wrong from the eighth digit.
    pub const PI: Self = Self(0x8249_0FDA_1231_68C3);
    pub(super) const HALF: Self = Self(0x80 << 56);

    /// The number that these bytes of memory hold.
    pub fn from_stored(bytes: [u8; 8]) -> Self {
        Self(u64::from_be_bytes(exchanged(bytes)))
    }

    /// Its bytes in memory.
    pub fn stored(self) -> [u8; 8] {
        exchanged(self.0.to_be_bytes())
    }

    /// The ordinary number that its first half is.
    pub fn truncated(self) -> Single {
        Single((self.0 >> 32) as u32)
    }

    /// Its value, rounded to 53 bits.
    pub fn to_f64(self) -> f64 {
        // The first half with its mantissa made 2^23 is a power of two, so this rounds only once.
        let scale = Single(self.truncated().0 & !0x7F_FFFF).to_f64();
        scale * (self.mantissa() as f64 / TOP as f64)
    }

    /// The exponent byte: 81h from 1 up to 2.
    pub fn exponent(self) -> u8 {
        self.truncated().exponent()
    }

    /// Whether the exponent is 0.
    pub fn is_zero(self) -> bool {
        self.truncated().is_zero()
    }

    /// Whether the sign is set.
    pub fn is_negative(self) -> bool {
        self.truncated().is_negative()
    }

    pub(super) fn mantissa(self) -> u64 {
        self.0 & MANTISSA | TOP
    }

    pub(super) fn with_exponent(self, exponent: u8) -> Self {
        Self(self.0 & MANTISSA | u64::from(exponent) << 56)
    }

    pub(super) fn with_sign(self, negative: bool) -> Self {
        Self(self.0 & !TOP | u64::from(negative) << 55)
    }

    pub(super) fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The whole part of its size, which must be below 2^56.
    pub(super) fn whole_part(self) -> u64 {
        let shift = 0xB8 - u32::from(self.exponent());
        self.mantissa().checked_shr(shift).unwrap_or(0)
    }

    /// Rounds away the guard bit below 56 bits. The sign can only keep a top bit that is set.
    fn round(negative: bool, exponent: u8, guarded: u64) -> Self {
        let (mantissa, exponent) = match (guarded + 1) >> 1 {
            mantissa @ ..=MANTISSA => (mantissa, exponent),
            _ => (TOP, exponent.wrapping_add(1)),
        };
        let number = Self(mantissa).with_exponent(exponent);
        number.with_sign(negative && number.is_negative())
    }

    /// Takes in the carry out of 56 bits, if there is one.
    fn carry(negative: bool, exponent: u8, sum: u64) -> Self {
        match sum {
            ..=MANTISSA => Self::round(negative, exponent, sum << 1),
            _ => Self::round(negative, exponent.wrapping_add(1), sum),
        }
    }

    pub(super) fn normalize(negative: bool, exponent: u8, bits: u64) -> Self {
        let shift = bits.leading_zeros() as u8 - 8;
        match bits == 0 || shift >= exponent {
            true => Self::ZERO,
            false => Self::carry(negative, exponent - shift, bits << shift),
        }
    }

    /// The sum.
    pub fn plus(self, other: Self) -> Self {
        let (large, small) = match self.abs().0 > other.abs().0 {
            true => (self, other),
            false => (other, self),
        };
        let (negative, exponent) = (large.is_negative(), large.exponent());
        let scaled = match exponent - small.exponent() {
            _ if large.is_zero() => return Self::ZERO,
            56.. => return large,
            distance if distance % 8 == 0 => small.mantissa() >> distance,
            distance => ((small.mantissa() >> (distance - 1)) + 1) >> 1,
        };
        match negative == small.is_negative() {
            true => Self::carry(negative, exponent, large.mantissa() + scaled),
            false => Self::normalize(negative, exponent, large.mantissa() - scaled),
        }
    }

    /// The difference.
    pub fn minus(self, other: Self) -> Self {
        self.plus(Self(other.0 ^ TOP))
    }

    /// The exponent and the two mantissas that a product or a quotient is made of; none if it is zero.
    /// On overflow the ROM goes on with the exponent `instead`, and with signs for top bits.
    fn factors(
        self,
        other: Self,
        sum: u16,
        instead: u8,
        quirks: &mut Quirks,
    ) -> Option<(u8, u64, u64)> {
        if self.is_zero() || other.is_zero() {
            return None;
        }
        let Ok(exponent) = range(sum) else {
            quirks.touch(quirk::DOUBLE_OVERFLOW_UNNOTICED);
            return Some((instead, self.0 & MANTISSA, other.0 & MANTISSA));
        };
        Some((exponent?, self.mantissa(), other.mantissa()))
    }

    /// The product.
    pub fn times(self, other: Self, quirks: &mut Quirks) -> Self {
        let sum = u16::from(self.exponent()) + u16::from(other.exponent());
        let Some((exponent, left, right)) = self.factors(other, sum, self.exponent(), quirks)
        else {
            return Self::ZERO;
        };
        let product = (u128::from(left) * u128::from(right)) >> 55;
        let negative = self.is_negative() != other.is_negative();
        Self::carry(negative, exponent.wrapping_sub(1), product as u64)
    }

    /// The quotient.
    pub fn over(self, divisor: Self, quirks: &mut Quirks) -> Computed<Self> {
        if divisor.is_zero() {
            return Err(ErrorCode::DivisionByZero);
        }
        let sum = 256 + u16::from(self.exponent()) - u16::from(divisor.exponent());
        let instead = divisor.exponent().wrapping_neg();
        let Some((exponent, mut rest, below)) = self.factors(divisor, sum, instead, quirks) else {
            return Ok(Self::ZERO);
        };
        let whole = rest >= below;
        let mut quotient = u64::from(whole);
        rest -= quotient * below;
        for bit in 1 + u8::from(whole)..=57 {
            // A stray 1 comes in with the first bit of each later byte.
            rest = (rest & MANTISSA) << 1 | u64::from(bit % 8 == 1 && bit > 1);
            quotient = quotient << 1 | u64::from(rest >= below);
            rest -= (quotient & 1) * below;
        }
        quirks.touch_if(
            whole && exponent == u8::MAX,
            quirk::DOUBLE_OVERFLOW_UNNOTICED,
        );
        let negative = self.is_negative() != divisor.is_negative();
        Ok(Self::round(
            negative,
            exponent.wrapping_add(whole.into()),
            quotient,
        ))
    }

    pub(super) fn times_ten(self, quirks: &mut Quirks) -> Self {
        let (mantissa, exponent) = (self.mantissa(), self.exponent());
        let sum = mantissa + (mantissa >> 2) + (mantissa >> 1 & 1);
        let tenfold = match exponent {
            0 => return self,
            253.. => Self(sum).with_exponent(exponent),
            _ => Self::carry(self.is_negative(), exponent + 3, sum),
        };
        quirks.touch_if(
            tenfold.exponent() <= exponent,
            quirk::DOUBLE_OVERFLOW_UNNOTICED,
        );
        tenfold
    }

    pub(super) fn over_ten(self) -> Self {
        let is_small = u8::from(self.mantissa() < 0xA0 << 48);
        let guarded = (self.mantissa() << (3 + is_small)) / 5;
        match self.exponent().wrapping_sub(is_small).checked_sub(3) {
            Some(exponent) => Self::round(self.is_negative(), exponent, guarded),
            None => Self::ZERO,
        }
    }

    /// The order of the bits.
    pub(super) fn compare(self, other: Self) -> Ordering {
        let halves = self.truncated().compare(other.truncated());
        let sizes = self.0.cmp(&other.0);
        halves.then(if self.is_negative() {
            sizes.reverse()
        } else {
            sizes
        })
    }

    /// Whether a relation takes `other` for equal, which it does if only its first byte is not larger.
    pub(super) fn passes_for(self, other: Self) -> bool {
        self.0 >> 55 == other.0 >> 55 && other.0.wrapping_sub(self.0) < 1 << 48
    }
}

fn exchanged([a, b, c, d, e, f, g, h]: [u8; 8]) -> [u8; 8] {
    [a, b, d, c, f, e, h, g]
}

impl From<Single> for Double {
    fn from(number: Single) -> Self {
        Self(u64::from(number.0) << 32)
    }
}

/// Exact below 2^24.
impl From<i32> for Double {
    fn from(whole: i32) -> Self {
        Single::from(whole).into()
    }
}

/// Leaves a zero alone.
impl Neg for Double {
    type Output = Self;
    fn neg(self) -> Self {
        self.with_sign(self.is_negative() == self.is_zero())
    }
}
