//! The four operations and the comparison.

use std::cmp::Ordering;

use super::{BIAS, Calculator, Number, Result, TOP};
use crate::c64::{ErrorCode, quirk};

impl Calculator {
    /// `+`.
    #[inline]
    pub fn add(&mut self, left: Number, right: Number) -> Result {
        left.plus(right)
    }

    /// `-`.
    #[inline]
    pub fn subtract(&mut self, left: Number, right: Number) -> Result {
        left.plus(-right)
    }

    /// `*`: the exact product, cut to 40 bits, unless the right factor has two zero bytes in a row.
    #[inline]
    pub fn multiply(&mut self, left: Number, right: Number) -> Result {
        self.judged(|it| it.times(left, right))
    }

    /// Does `work`, and names the fault of the multiplication if the rounded result is the worse for it.
    #[inline]
    pub(super) fn judged(&mut self, work: impl Fn(&mut Self) -> Result) -> Result {
        self.has_slipped = false;
        let result = work(self);
        if self.has_slipped {
            self.judge(result, &work);
        }
        result
    }

    #[cold]
    fn judge(&mut self, result: Result, work: &dyn Fn(&mut Self) -> Result) {
        let mut mended = Self {
            is_mended: true,
            ..Self::default()
        };
        let differs =
            work(&mut mended).and_then(Number::rounded) != result.and_then(Number::rounded);
        self.quirks.touch_if(differs, quirk::MULTIPLY_ZERO_BYTES);
    }

    #[inline]
    pub(super) fn times(&mut self, left: Number, right: Number) -> Result {
        let exponent = i32::from(left.exponent()) + i32::from(right.exponent()) - BIAS;
        if right.is_zero() {
            return Ok(right);
        } else if left.is_zero() || exponent < 0 {
            return Ok(right.zeroed());
        }
        let (factor, bits) = (u64::from(left.mantissa()), right.bits());
        let (high, low) = (bits >> 32, bits as u32);
        let mut product = ((u64::from(low) * factor) >> 32) + high * factor;
        if (low >> 16 == 0 || low & 0xFF_FF00 == 0) && low & 0xFFFF != 0 {
            product = self.faulty_product(factor, bits, product);
        }
        let is_negative = left.is_negative() != right.is_negative();
        let exponent = self.in_range(exponent, product)?;
        Ok(Number::normalized(is_negative, exponent, product))
    }

    /// A zero byte that follows another shifts the sum so far by nine bits and not by eight.
    #[cold]
    fn faulty_product(&mut self, factor: u64, bits: u64, exact: u64) -> u64 {
        let bytes = bits.to_le_bytes().map(u64::from);
        let mut sum = 0;
        for place in 0..4 {
            let is_second_zero = place > 0 && bytes[place] | bytes[place - 1] == 0;
            sum = (sum + bytes[place] * factor) >> (8 + u8::from(is_second_zero));
        }
        sum += bytes[4] * factor;
        self.has_slipped |= sum != exact;
        if self.is_mended { exact } else { sum }
    }

    /// `/`.
    #[inline]
    pub fn divide(&mut self, left: Number, right: Number) -> Result {
        if right.is_zero() {
            return Err(ErrorCode::DivisionByZero);
        }
        let right = right.rounded()?;
        let exponent = i32::from(left.exponent()) - i32::from(right.exponent()) + BIAS + 1;
        if left.is_zero() || exponent < 1 {
            return Ok(right.zeroed());
        }
        let quotient = quotient(left.mantissa(), right.mantissa());
        let is_negative = left.is_negative() != right.is_negative();
        let loses_sign = exponent == 1 && is_negative && quotient >= TOP;
        self.quirks.touch_if(loses_sign, quirk::QUOTIENT_LOSES_SIGN);
        let exponent = self.in_range(exponent, quotient)?;
        Ok(Number::normalized(
            is_negative && exponent > 1,
            exponent,
            quotient,
        ))
    }

    /// The exponent is judged before `bits` are normalized.
    #[inline]
    fn in_range(&mut self, exponent: i32, bits: u64) -> Result<u8> {
        u8::try_from(exponent).map_err(|_| {
            self.quirks
                .touch_if(exponent == 256 && bits < TOP, quirk::EARLY_OVERFLOW);
            ErrorCode::Overflow
        })
    }

    /// How `left` lies to `right`.
    #[inline]
    pub fn compare(&mut self, left: Number, right: Number) -> Ordering {
        let order = right.against(left);
        if right.bits() & 0xFF80 == 0xFF80 {
            let fair = right.rounded().map_or(order, |right| right.against(left));
            self.quirks
                .touch_if(order != fair, quirk::COMPARISON_CARRY_LOST);
        }
        order.reverse()
    }

    /// The limit that FOR keeps.
    pub fn loop_limit(&mut self, limit: Number) -> Result {
        if limit.signum() > 0 && limit.bits() >> 7 == (1 << 33) - 1 {
            self.quirks.touch(quirk::FOR_LIMIT_SIGN);
            return Ok(Number::new(true, limit.exponent(), TOP));
        }
        limit.rounded()
    }
}

/// 34 bits of the quotient of two mantissas, in the place of a mantissa and its rounding byte.
#[inline]
fn quotient(dividend: u32, divisor: u32) -> u64 {
    // A mantissa without its top bit is zero's, and is no divisor.
    let (dividend, divisor) = (u64::from(dividend) << 32, u64::from(divisor | 1 << 31));
    (2 * (dividend / divisor) + u64::from(2 * (dividend % divisor) >= divisor)) << 6
}

impl Number {
    /// The sum of this rounded number and `right`.
    #[inline]
    pub(crate) fn plus(self, right: Self) -> Result {
        if right.is_zero() {
            return Ok(self);
        } else if self.is_zero() {
            return Ok(right);
        }
        let (big, small) = match self.exponent() > right.exponent() {
            true => (self, right),
            false => (right, self),
        };
        let distance = big.exponent() - small.exponent();
        let aligned = small.bits() >> distance.min(63);
        if big.is_negative() == small.is_negative() {
            let sum = big.bits() + aligned + u64::from(distance == 0);
            return Self::carried(big.is_negative(), big.exponent().into(), sum);
        }
        let is_negative = big.is_negative() != (aligned > big.bits());
        Ok(Self::normalized(
            is_negative,
            big.exponent(),
            big.bits().abs_diff(aligned),
        ))
    }

    /// How this number lies to a `stored` one. Its rounding byte carries into its lowest byte alone.
    #[inline]
    pub(crate) fn against(self, stored: Self) -> Ordering {
        let larger = if self.is_negative() {
            Ordering::Less
        } else {
            Ordering::Greater
        };
        if stored.is_zero() {
            return self.signum().cmp(&0);
        } else if self.is_negative() != stored.is_negative() {
            return larger;
        }
        let (own, other) = (self.0 >> 8, stored.0 >> 8);
        let carried = (own & 0xFF) + u64::from(self.rounding_byte() >> 7);
        let size = match (own >> 8).cmp(&(other >> 8)) {
            Ordering::Equal if carried & 0xFF == other & 0xFF => Ordering::Equal,
            Ordering::Equal => carried.cmp(&(other & 0xFF)),
            unequal => unequal,
        };
        if self.is_negative() {
            size.reverse()
        } else {
            size
        }
    }

    #[inline]
    pub(super) fn times_ten(self) -> Result {
        match self.rounded()? {
            zero if zero.is_zero() => Ok(zero),
            it => Self::carried(
                it.is_negative(),
                i32::from(it.exponent()) + 3,
                it.bits() / 4 * 5,
            ),
        }
    }

    /// A tenth of its size.
    #[inline]
    pub(super) fn tenth(self) -> Result {
        const TEN: Number = Number::constant(0x84_2000_0000);

        let it = self.rounded()?;
        Ok(match it.exponent().checked_sub(3) {
            Some(exponent @ 1..) => {
                Self::normalized(false, exponent, quotient(it.mantissa(), TEN.mantissa()))
            }
            _ => TEN.zeroed(),
        })
    }
}
