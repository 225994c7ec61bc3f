//! Ordinary numbers and their four operations, none of which is correctly rounded.

use std::cmp::Ordering;
use std::ops::Neg;

use super::{Computed, range};
use crate::homelab4::ErrorCode;

const TOP: u32 = 1 << 23;

/// An exponent byte, a sign, and 23 bits of a mantissa whose top bit is implied. 1 is `0x81000000`.
///
/// Any number with the exponent 0 counts as zero in arithmetic, but not in a comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Single(pub u32);

impl Single {
    /// 0.
    pub const ZERO: Self = Self(0);
    /// 1.
    pub const ONE: Self = Self(0x8100_0000);
    /// The value of PI.
    pub const PI: Self = Self(0x8249_0FDB);
    pub(super) const HALF: Self = Self(0x8000_0000);
    pub(super) const TEN: Self = Self(0x8420_0000);

    /// The number that these bytes of memory hold.
    #[inline]
    pub fn from_stored(bytes: [u8; 4]) -> Self {
        Self(Self::reordered(u32::from_le_bytes(bytes).rotate_left(16)))
    }

    /// Its bytes in memory: the exponent, then the high, the low and the middle one of the rest.
    #[inline]
    pub fn stored(self) -> [u8; 4] {
        Self::reordered(self.0).rotate_left(16).to_le_bytes()
    }

    /// With the upper two bytes exchanged.
    #[inline]
    fn reordered(bits: u32) -> u32 {
        u32::from(((bits >> 16) as u16).swap_bytes()) << 16 | bits & 0xFFFF
    }

    /// Its exact value.
    pub fn to_f64(self) -> f64 {
        let unit = f64::from_bits((u64::from(self.exponent()) + 1023 - 152) << 52);
        let size = match self.is_zero() {
            true => 0.0,
            false => f64::from(self.mantissa()) * unit,
        };
        if self.is_negative() { -size } else { size }
    }

    /// The exponent byte: 81h from 1 up to 2.
    pub fn exponent(self) -> u8 {
        (self.0 >> 24) as u8
    }

    /// Whether it counts as zero in arithmetic.
    pub fn is_zero(self) -> bool {
        self.exponent() == 0
    }

    /// Whether the sign is set, as it may be in a zero.
    pub fn is_negative(self) -> bool {
        self.0 & TOP != 0
    }

    pub(super) fn mantissa(self) -> u32 {
        self.0 & (TOP - 1) | TOP
    }

    pub(super) fn with_exponent(self, exponent: u8) -> Self {
        Self(self.0 & 0xFF_FFFF | u32::from(exponent) << 24)
    }

    pub(super) fn with_sign(self, negative: bool) -> Self {
        Self(self.0 & !TOP | u32::from(negative) << 23)
    }

    pub(super) fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// Normalizes 24 bits and a guard bit, which rounds only if nothing had to be shifted.
    #[inline]
    pub(super) fn finish(negative: bool, exponent: u8, guarded: u32) -> Self {
        let shift = guarded.leading_zeros() - 7;
        if guarded == 0 || (shift > 0 && shift >= exponent.into()) {
            return Self::ZERO;
        }
        let mantissa = ((guarded << shift) + 1) >> 1;
        Self(mantissa)
            .with_exponent(exponent - shift as u8)
            .with_sign(negative)
    }

    /// The sum. Overflow is IQ.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Computed<Self> {
        if other.is_zero() {
            return Ok(self);
        }
        let (large, small) = match self.exponent() > other.exponent() {
            true => (self, other),
            false => (other, self),
        };
        let (negative, exponent) = (large.is_negative(), large.exponent());
        let distance = exponent - small.exponent();
        if small.is_zero() || distance >= 24 {
            return Ok(large);
        }
        let (kept, scaled) = (
            large.mantissa(),
            ((small.mantissa() << 1 >> distance) + 1) >> 1,
        );
        if negative != small.is_negative() {
            let difference = kept.abs_diff(scaled) << 1;
            return Ok(Self::finish(
                negative ^ (kept < scaled),
                exponent,
                difference,
            ));
        }
        Ok(match kept + scaled {
            sum if sum < 2 * TOP => Self(sum).with_exponent(exponent).with_sign(negative),
            _ if exponent == u8::MAX => return Err(ErrorCode::IllegalQuantity),
            sum => Self::finish(negative, exponent + 1, sum),
        })
    }

    /// The difference.
    #[inline]
    pub fn minus(self, other: Self) -> Computed<Self> {
        self.plus(-other)
    }

    /// The product.
    #[inline]
    pub fn times(self, other: Self) -> Computed<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        let exponent = range(u16::from(self.exponent()) + u16::from(other.exponent()))?;
        let product = (u64::from(self.mantissa()) * u64::from(other.mantissa())) >> 23;
        let negative = self.is_negative() != other.is_negative();
        Ok(exponent.map_or(Self::ZERO, |exponent| {
            Self::finish(negative, exponent, product as u32)
        }))
    }

    /// The quotient. Its exponent may wrap to 0.
    #[inline]
    pub fn over(self, divisor: Self) -> Computed<Self> {
        if divisor.is_zero() {
            return Err(ErrorCode::DivisionByZero);
        }
        let exponent = range(256 + u16::from(self.exponent()) - u16::from(divisor.exponent()))?;
        let Some(exponent) = exponent.filter(|_| !self.is_zero()) else {
            return Ok(Self::ZERO);
        };
        let (above, below) = (u64::from(self.mantissa()), u64::from(divisor.mantissa()));
        let whole = u8::from(above >= below);
        let quotient = (above << (25 - whole)) / below;
        let negative = self.is_negative() != divisor.is_negative();
        Ok(Self::finish(
            negative,
            exponent.wrapping_add(whole),
            quotient as u32,
        ))
    }

    /// The order of the bits, in which -0 is less than 0.
    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        match (self.is_negative(), other.is_negative()) {
            (false, false) => self.0.cmp(&other.0),
            (true, true) => other.0.cmp(&self.0),
            (left, right) => right.cmp(&left),
        }
    }

    /// The whole part of its size, which must be below 2^24.
    pub(super) fn whole_part(self) -> u32 {
        self.mantissa() >> (0x98 - self.exponent()).min(24)
    }

    /// The number cut toward zero, modulo 65536. From 65536 on it is IQ.
    #[inline]
    pub fn to_word(self) -> Computed<u16> {
        if self.exponent() > 0x90 {
            return Err(ErrorCode::IllegalQuantity);
        }
        let size = self.whole_part() as u16;
        Ok(if self.is_negative() {
            size.wrapping_neg()
        } else {
            size
        })
    }

    /// The value of a word that has a sign.
    pub fn signed(word: u16) -> Self {
        i32::from(word as i16).into()
    }
}

/// Exact below 2^24, and cut toward zero above.
impl From<i32> for Single {
    #[inline]
    fn from(whole: i32) -> Self {
        let size = whole.unsigned_abs();
        let Some(top) = size.checked_ilog2() else {
            return Self::ZERO;
        };
        Self(size << (31 - top) >> 8)
            .with_exponent(0x81 + top as u8)
            .with_sign(whole < 0)
    }
}

impl From<bool> for Single {
    fn from(truth: bool) -> Self {
        if truth { Self::ONE } else { Self::ZERO }
    }
}

impl Neg for Single {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0 ^ TOP)
    }
}
