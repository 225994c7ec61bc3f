//! The four operations, rounding and `INT`.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{BIAS, CARRY, DIGITS, MAX_BIASED, Number, Result, SIGN, UNIT, ten_to};
use crate::tvc::ErrorNumber;

/// One unit of the tenth digit.
const GUARD: u64 = 100;

impl Number {
    /// The sum. The smaller operand is cut to the larger one's last digit first.
    #[inline]
    pub fn checked_add(self, other: Self) -> Result<Self> {
        let (large, small) = if self.biased() >= other.biased() {
            (self, other)
        } else {
            (other, self)
        };
        let aligned = match (large.biased() - small.biased()) as u32 {
            0 => small.mantissa,
            shift @ ..DIGITS => small.mantissa / ten_to(shift),
            _ => 0,
        };
        if large.is_negative() == small.is_negative() {
            Self::normalised(large.head, large.mantissa + aligned)
        } else if large.mantissa >= aligned {
            Self::normalised(large.head, large.mantissa - aligned)
        } else {
            Self::normalised(large.head ^ SIGN, aligned - large.mantissa)
        }
    }

    /// The difference.
    #[inline]
    pub fn checked_sub(self, other: Self) -> Result<Self> {
        self.checked_add(-other)
    }

    /// The product, which can be one unit below the truncated exact one.
    #[inline]
    pub fn checked_mul(self, other: Self) -> Result<Self> {
        let biased = self.biased() + other.biased() - BIAS;
        if self.is_zero() || other.is_zero() || biased < 0 {
            return Ok(Self::ZERO);
        }
        if biased > MAX_BIASED {
            return Err(ErrorNumber::OVERFLOW);
        }
        let sign = (self.head ^ other.head) & SIGN;
        Self::normalised(sign | biased as u8, product(self.mantissa, other.mantissa))
    }

    /// The quotient. One that is too large is never an error, and is zero from 1E+64 on.
    #[inline]
    pub fn checked_div(self, other: Self) -> Result<Self> {
        if other.is_zero() {
            return Err(ErrorNumber::DIVISION_BY_ZERO);
        }
        if self.is_zero() {
            return Ok(self);
        }
        let biased = self.biased() - other.biased() + BIAS;
        if !(0..=MAX_BIASED + 1).contains(&biased) {
            return Ok(Self::ZERO);
        }
        let sign = (self.head ^ other.head) & SIGN;
        Self::normalised(sign | biased as u8, quotient(self.mantissa, other.mantissa))
    }

    /// Rounds to the ten digits of a variable, halves away from zero.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// let two_thirds = (Number::from(2) / Number::from(3))?;
    /// assert_eq!(two_thirds.mantissa(), 666_666_666_660);
    /// assert_eq!(two_thirds.round10()?.mantissa(), 666_666_666_700);
    /// # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
    /// ```
    #[inline]
    pub fn round10(self) -> Result<Self> {
        let guard = self.mantissa % GUARD;
        if guard < GUARD / 2 {
            Ok(Self::raw(self.head, self.mantissa - guard))
        } else {
            Self::normalised(self.head, self.mantissa - guard + GUARD)
        }
    }

    /// `INT`: the largest integer that is not above the number.
    #[must_use]
    pub fn floor(self) -> Self {
        let Ok(exponent) = u32::try_from(self.exponent()) else {
            return Self::from(self.is_negative());
        };
        let one = ten_to((DIGITS - 1).saturating_sub(exponent));
        let fraction = self.mantissa % one;
        if self.is_negative() && fraction != 0 {
            Self::rescaled(self.head, self.mantissa - fraction + one)
        } else {
            Self::raw(self.head, self.mantissa - fraction)
        }
    }

    /// The step that ends every operation.
    #[inline]
    pub(super) fn normalised(head: u8, mantissa: u64) -> Result<Self> {
        if mantissa >= CARRY && i32::from(head & !SIGN) == MAX_BIASED {
            return Err(ErrorNumber::OVERFLOW);
        }
        Ok(Self::rescaled(head, mantissa))
    }

    /// Brings a mantissa of up to thirteen digits to twelve.
    #[inline]
    pub(super) fn rescaled(head: u8, mantissa: u64) -> Self {
        match mantissa {
            UNIT..CARRY => Self::raw(head, mantissa),
            // The sign bit takes the carry out of an exponent of 63.
            CARRY.. => Self::raw(head.wrapping_add(1), mantissa / 10),
            0 => Self::ZERO,
            _ => {
                let shift = DIGITS - 1 - mantissa.ilog10();
                if u32::from(head & !SIGN) < shift {
                    return Self::ZERO;
                }
                Self::raw(head - shift as u8, mantissa * ten_to(shift))
            }
        }
    }
}

/// Long multiplication without the nine lowest columns and their carries.
#[inline]
fn product(a: u64, b: u64) -> u64 {
    const DROPPED: u64 = 1_000_000_000;
    let mut sum = a * (b / DROPPED);
    let (mut row, mut rest) = (a, b % DROPPED);
    while rest != 0 {
        row /= 10;
        rest *= 10;
        sum += row * (rest / DROPPED);
        rest %= DROPPED;
    }
    sum / 100
}

/// `a · UNIT / b`, in two steps that each fit 64 bits.
#[inline]
fn quotient(a: u64, b: u64) -> u64 {
    const FIRST: u64 = 1_000_000;
    const SECOND: u64 = UNIT / FIRST;
    let (high, rest) = (a * FIRST / b, a * FIRST % b);
    (high * SECOND + rest * SECOND / b) % (CARRY * 10)
}

/// Zero has no negative.
impl Neg for Number {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        if self.is_zero() {
            self
        } else {
            Self::raw(self.head ^ SIGN, self.mantissa)
        }
    }
}

/// Each operator also takes a `Result` on either side, so that a formula needs one `?` only.
macro_rules! operators {
    ($($operator:ident, $method:ident, $checked:ident;)*) => {$(
        impl $operator for Number {
            type Output = Result<Number>;
            #[inline]
            fn $method(self, other: Number) -> Result<Number> {
                self.$checked(other)
            }
        }

        impl $operator<Result<Number>> for Number {
            type Output = Result<Number>;
            #[inline]
            fn $method(self, other: Result<Number>) -> Result<Number> {
                self.$checked(other?)
            }
        }

        impl $operator<Number> for Result<Number> {
            type Output = Result<Number>;
            #[inline]
            fn $method(self, other: Number) -> Result<Number> {
                self?.$checked(other)
            }
        }
    )*};
}

operators! {
    Add, add, checked_add;
    Sub, sub, checked_sub;
    Mul, mul, checked_mul;
    Div, div, checked_div;
}
