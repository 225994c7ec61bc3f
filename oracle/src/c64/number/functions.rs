//! The functions that are series. The order of the operands matters in every step.

use super::{BIAS, Calculator, Number, Result, TOP, WIDTH};
use crate::c64::{ErrorCode, quirk};

const QUARTER: Number = Number::constant(0x7F_0000_0000);
const ROOT_OF_HALF: Number = Number::constant(0x80_3504_F334);
const ROOT_OF_TWO: Number = Number::constant(0x81_3504_F334);
const LN_2: Number = Number::constant(0x80_3172_17F8);
const LOG2_E: Number = Number::constant(0x81_38AA_3B29);
const HALF_PI: Number = Number::constant(0x81_490F_DAA2);
const TWO_PI: Number = Number::constant(0x83_490F_DAA2);

/// Declares the coefficients of a polynomial, highest power first.
macro_rules! polynomials {
    ($($name:ident = $($stored:literal)*;)*) => {
        $(const $name: &[Number] = &[$(Number::constant($stored)),*];)*
    };
}

polynomials! {
    LOGARITHM = 0x7F_5E56_CB79 0x80_139B_0B64 0x80_7638_9316 0x82_38AA_3B20;
    POWER_OF_TWO = 0x71_3458_3E56 0x74_167E_B31B 0x77_2FEE_E385 0x7A_1D84_1C2A 0x7C_6359_580A
        0x7E_75FD_E7C6 0x80_3172_1810 0x81_0000_0000;
    SINE = 0x84_E61A_2D1B 0x86_2807_FBF8 0x87_9968_8901 0x87_2335_DFE1 0x86_A55D_E728 0x83_490F_DAA2;
    ARCTANGENT = 0x76_B383_BDD3 0x79_1EF4_A6F5 0x7B_83FC_B010 0x7C_0C1F_67CA 0x7C_DE53_CBC1
        0x7D_1464_704C 0x7D_B7EA_517A 0x7D_6330_887E 0x7E_9244_993A 0x7E_4CCC_91C7 0x7F_AAAA_AA13
        0x81_0000_0000;
}

impl Calculator {
    /// `LOG`.
    pub fn log(&mut self, x: Number) -> Result {
        self.judged(|it| it.logarithm(x))
    }

    /// `EXP`.
    pub fn exp(&mut self, x: Number) -> Result {
        self.judged(|it| it.exponential(x))
    }

    /// `↑`. The ROM leaves the sign to chance where [`Number::is_parity_lost`].
    pub fn power(&mut self, base: Number, exponent: Number) -> Result {
        self.judged(|it| it.raised(base, exponent))
    }

    /// `SIN`.
    pub fn sin(&mut self, x: Number) -> Result {
        self.judged(|it| it.sine(x))
    }

    /// `TAN`.
    pub fn tan(&mut self, x: Number) -> Result {
        self.judged(|it| it.tangent(x))
    }

    /// `ATN`.
    pub fn atn(&mut self, x: Number) -> Result {
        self.judged(|it| it.arctangent(x))
    }

    /// `SQR`.
    pub fn sqr(&mut self, x: Number) -> Result {
        self.power(x.rounded()?, Number::HALF)
    }

    /// `COS`.
    pub fn cos(&mut self, x: Number) -> Result {
        self.sin(HALF_PI.plus(x)?)
    }

    fn logarithm(&mut self, x: Number) -> Result {
        if x.signum() <= 0 {
            return Err(ErrorCode::IllegalQuantity);
        }
        let fraction = Number::new(false, BIAS as u8, x.bits());
        let quotient = self.divide(ROOT_OF_TWO, ROOT_OF_HALF.plus(fraction)?)?;
        let series = self.odd(LOGARITHM, Number::ONE.plus(-quotient)?)?;
        let of_fraction = (-Number::HALF).plus(series)?.rounded()?;
        self.times(
            LN_2,
            of_fraction.plus((i32::from(x.exponent()) - BIAS).into())?,
        )
    }

    fn exponential(&mut self, x: Number) -> Result {
        let y = self.exponent_of_power(LOG2_E, x)?;
        if y.is_zero() {
            return Ok(Number::ONE);
        }
        let (mut exponent, mut bits) = (i32::from(y.exponent()), y.bits() + 80);
        if bits >> WIDTH != 0 {
            (exponent, bits) = (exponent + 1, bits - TOP);
        }
        let y = Number::carried(y.is_negative(), exponent, bits)?;
        if exponent >= BIAS + 8 {
            return y
                .is_negative()
                .then_some(y.zeroed())
                .ok_or(ErrorCode::Overflow);
        }
        let whole = y.with_rounding_byte(0).floor() as i32;
        if whole == 127 {
            return Err(ErrorCode::Overflow);
        }
        let power = self.polynomial(POWER_OF_TWO, -Number::from(whole).plus(-y)?)?;
        match whole {
            -128 => Ok(power.zeroed()),
            _ => Number::carried(false, i32::from(power.exponent()) + whole, power.bits()),
        }
    }

    /// A product that is to be an exponent. If it is negative, its overflow is that of a power near zero.
    fn exponent_of_power(&mut self, left: Number, right: Number) -> Result {
        let is_negative = left.is_negative() != right.is_negative();
        self.times(left, right)
            .inspect_err(|_| self.quirks.touch_if(is_negative, quirk::EARLY_OVERFLOW))
    }

    fn raised(&mut self, base: Number, exponent: Number) -> Result {
        if exponent.is_zero() {
            return Ok(Number::ONE);
        } else if base.is_zero() {
            self.quirks
                .touch_if(exponent.is_negative(), quirk::ZERO_TO_NEGATIVE_POWER);
            return Ok(exponent.zeroed());
        }
        let exponent = exponent.rounded()?;
        if base.is_negative() && !exponent.is_whole() {
            return Err(ErrorCode::IllegalQuantity);
        }
        let logarithm = self.logarithm(base.abs())?;
        let product = self.exponent_of_power(exponent, logarithm)?;
        let size = self.exponential(product)?;
        let is_missed =
            whole_power(base.abs(), exponent).is_some_and(|exact| size.rounded() != Ok(exact));
        self.quirks.touch_if(is_missed, quirk::INEXACT_POWER);
        let is_odd = !exponent.is_parity_lost() && exponent.floor() & 1 != 0;
        Ok(if base.is_negative() && is_odd {
            -size
        } else {
            size
        })
    }

    fn sine(&mut self, x: Number) -> Result {
        let (turn, _) = self.reduced(x)?;
        self.odd(SINE, turn)
    }

    fn tangent(&mut self, x: Number) -> Result {
        let (turn, is_left) = self.reduced(x)?;
        let sine = self.odd(SINE, turn)?.rounded()?;
        let complement = QUARTER.plus(-turn.rounded()?.abs())?;
        let cosine = self.odd(SINE, if is_left { -complement } else { complement })?;
        self.divide(sine, cosine)
    }

    fn arctangent(&mut self, x: Number) -> Result {
        let angle = if x.exponent() < Number::ONE.exponent() {
            self.odd(ARCTANGENT, x.abs())?
        } else {
            let inverse = self.divide(Number::ONE, x.abs())?;
            HALF_PI.plus(-self.odd(ARCTANGENT, inverse)?)?
        };
        Ok(if x.is_negative() { -angle } else { angle })
    }

    /// The part of a turn, a quarter at most, that has the sine of `x`; and whether the cosine is negative.
    fn reduced(&mut self, x: Number) -> Result<(Number, bool)> {
        let is_extreme = !x.is_zero() && (i32::from(x.exponent()) - BIAS).abs() > 16;
        self.quirks.touch_if(is_extreme, quirk::SINE_LOSES_DIGITS);
        let turns = self.divide(x.rounded()?, TWO_PI)?.rounded()?;
        let to_top = QUARTER.plus(-turns.plus(-turns.int())?)?;
        if !to_top.is_negative() {
            return Ok((QUARTER.plus(-to_top)?, false));
        }
        let to_bottom = Number::HALF.plus(to_top)?;
        Ok((-QUARTER.plus(-to_bottom.abs())?, !to_bottom.is_negative()))
    }

    fn polynomial(&mut self, coefficients: &[Number], x: Number) -> Result {
        let x = x.rounded()?;
        let mut sum = coefficients[1].plus(self.times(coefficients[0], x)?)?;
        for coefficient in &coefficients[2..] {
            sum = coefficient.plus(self.times(x, sum)?)?;
        }
        Ok(sum)
    }

    /// A polynomial that has only odd powers.
    fn odd(&mut self, coefficients: &[Number], x: Number) -> Result {
        let x = x.rounded()?;
        let square = self.times(x, x)?;
        let even = self.polynomial(coefficients, square)?;
        self.times(x, even)
    }
}

impl Number {
    /// Whether it is too large an exponent for `↑` to tell odd from even.
    pub fn is_parity_lost(self) -> bool {
        i32::from(self.exponent()) >= BIAS + 32
    }
}

/// The true power or square root of a whole number, if that is whole and fits into a mantissa.
fn whole_power(base: Number, exponent: Number) -> Option<Number> {
    let whole = |it: Number| u32::try_from(it.floor()).ok().filter(|_| it.is_whole());
    let base = whole(base)?;
    let exact = match exponent {
        Number::HALF => Some(base.isqrt()).filter(|root| root * root == base),
        _ => base.checked_pow(whole(exponent)?),
    };
    Some(Number::whole(false, exact?))
}
