//! `SQR`, `EXP`, `LOG` and `^`. Every step truncates, so no formula here may be simplified.

use super::{BIAS, Number, Result};
use crate::tvc::ErrorNumber;

/// 2 / ln 10.
const TWICE_LOG_E: Number = Number::constant(868_588_963_807, -1);
const LN_10: Number = Number::constant(230_258_509_299, 0);
/// √0.1.
const ROOT_TENTH: Number = Number::constant(316_227_766_017, -1);

const SQR_SLOPE: Number = Number::constant(894_427_000_000, -1);
const SQR_OFFSET: Number = Number::constant(223_607_000_000, -1);
const SQR_ITERATIONS: usize = 4;

/// ln 10 / 2 in two parts, of which the first multiplies exactly.
const HALF_LN_10: [Number; 2] = [
    Number::constant(115_100_000_000, 0),
    Number::constant(292_546_497_023, -4),
];
const EXP_P: [Number; 3] = [
    Number::constant(332_873_646_516, -2),
    Number::constant(140_082_997_563, 1),
    Number::constant(504_464_889_506, 2),
];
const EXP_Q: [Number; 3] = [
    Number::ONE,
    Number::constant(112_094_081_097, 2),
    Number::constant(100_892_977_901, 3),
];

const LOG_P: [Number; 3] = [
    Number::constant(-673_581_601_478, -1),
    Number::constant(316_303_491_557, 0),
    Number::constant(-291_568_143_790, 0),
];
const LOG_Q: [Number; 4] = [
    Number::ONE,
    Number::constant(-819_080_045_467, 0),
    Number::constant(169_669_814_021, 1),
    Number::constant(-100_704_069_542, 1),
];

impl Number {
    /// `SQR`. Most perfect squares come out slightly low.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// assert_eq!(Number::from(9).sqrt()?.floor(), Number::from(2));
    /// # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
    /// ```
    pub fn sqrt(self) -> Result<Self> {
        if self.is_negative() {
            return Err(ErrorNumber::BAD_ARGUMENT);
        }
        if self.is_zero() {
            return Ok(self);
        }
        let fraction = self.with_exponent(-1);
        let mut root = (fraction * SQR_SLOPE + SQR_OFFSET)?;
        for _ in 0..SQR_ITERATIONS {
            root = (root + (fraction / root - root) * Self::HALF)?;
        }
        root.times_root_of_ten_to(self.exponent() + 1)
    }

    /// `EXP`.
    pub fn exp(self) -> Result<Self> {
        self.exp_with(&mut None)
    }

    /// `LOG`, the natural logarithm.
    pub fn ln(self) -> Result<Self> {
        if self.is_zero() || self.is_negative() {
            return Err(ErrorNumber::BAD_ARGUMENT);
        }
        let scale = if self.with_exponent(-1) > ROOT_TENTH {
            -1
        } else {
            0
        };
        let m = self.with_exponent(scale);
        let t = ((m - Self::HALF - Self::HALF) / (m + Self::ONE)?)?;
        let w = (t * t)?;
        let ratio = w.polynomial(&LOG_P) * w / w.polynomial(&LOG_Q)?;
        (t * (ratio + TWICE_LOG_E) + Self::from(self.exponent() - scale)) * LN_10
    }

    /// `^`: by repeated squaring for whole powers below 1000, else through `LOG` and `EXP`.
    pub fn pow(self, power: Self) -> Result<Self> {
        self.pow_with(power, &mut None)
    }

    pub(super) fn exp_with(self, scratch: &mut Option<Self>) -> Result<Self> {
        let n = (self * TWICE_LOG_E)?.floor();
        if n < Self::from(-126) {
            return Ok(Self::ZERO);
        }
        if n > Self::from(125) {
            return Err(ErrorNumber::OVERFLOW);
        }
        let g = ((self - n * HALF_LN_10[0])? - n * HALF_LN_10[1])?;
        let z = (g * g)?;
        let p = (z.polynomial(&EXP_P) * g)?;
        let q = *scratch.insert(z.polynomial(&EXP_Q)?);
        let half = (p / (q - p) + Self::HALF)?;
        (half + half)?.times_root_of_ten_to(n.to_i32()?)
    }

    pub(super) fn pow_with(self, power: Self, scratch: &mut Option<Self>) -> Result<Self> {
        if power.is_zero() {
            return Ok(Self::ONE);
        }
        if self.is_zero() {
            return Ok(self);
        }
        match power.small_integer() {
            Some(n @ 0..) => self.by_squaring(n.unsigned_abs()),
            Some(n) => Self::ONE / *scratch.insert(self.by_squaring(n.unsigned_abs())?),
            None => (self.ln() * power)?.exp_with(scratch),
        }
    }

    /// The power as an integer, if `^` takes it for one.
    pub(super) fn small_integer(self) -> Option<i16> {
        let whole = self.to_i16().ok().filter(|_| self.exponent() < 3)?;
        (self.round10() == Ok(whole.into())).then_some(whole)
    }

    fn by_squaring(self, mut bits: u16) -> Result<Self> {
        let (mut result, mut square) = (Self::ONE, self);
        loop {
            if bits & 1 != 0 {
                result = (result * square)?;
            }
            bits >>= 1;
            if bits == 0 {
                return Ok(result);
            }
            square = (square * square)?;
        }
    }

    /// Horner's rule, highest coefficient first.
    pub(super) fn polynomial(self, coefficients: &[Self]) -> Result<Self> {
        coefficients
            .iter()
            .try_fold(Self::ZERO, |sum, &coefficient| sum * self + coefficient)
    }

    /// The exponent wraps instead of being checked.
    pub(super) fn with_exponent(self, exponent: i32) -> Self {
        Self::signed(self.is_negative(), exponent + BIAS, self.mantissa)
    }

    fn times_root_of_ten_to(self, power: i32) -> Result<Self> {
        let scaled = if power & 1 == 0 {
            self
        } else {
            (self * ROOT_TENTH)?
        };
        Ok(scaled.with_exponent(scaled.exponent() + ((power + 1) >> 1)))
    }
}
