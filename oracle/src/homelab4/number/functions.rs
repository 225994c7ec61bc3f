//! The functions of ordinary numbers.

use super::{Computed, Function, Number, Operator, Single, decimal};
use crate::Quirks;
use crate::homelab4::{ErrorCode, quirk};

const QUARTER: Single = Single(0x7F00_0000);
const HALF_PI: Single = Single(0x8149_0FDB);
const TURNS_PER_RADIAN: Single = Single(0x7E22_F984);
const LOG2_E: Single = Single(0x8138_AA3B);
const LN_2: Single = Single(0x8031_7218);
const ROOT_HALF: Single = Single(0x8035_04F3);
const ROOT_TWO: Single = Single(0x8135_04F3);

// Coefficients, from the highest power down.
#[rustfmt::skip]
const ATN: &[u32] = &[
    0x783AC537, 0x7B83A25C, 0x7C2EDD4D, 0x7D99B01E, 0x7D59ED24, 0x7E917200, 0x7E4CB973, 0x7FAAAA53, 0x81000000,
];
const SIN: &[u32] = &[0x861ED7FB, 0x87992665, 0x87233458, 0x86A55DE1, 0x83490FDB];
#[rustfmt::skip]
const EXP: &[u32] = &[0x7463908C, 0x77230CAB, 0x7A1E9400, 0x7C634280, 0x7E75FED0, 0x80317215, 0x81000000];
const LOG: &[u32] = &[0x80195662, 0x807622F3, 0x8238AA40];

impl Number for Single {
    #[inline]
    fn read(text: &[u8], quirks: &mut Quirks) -> Computed<(Self, usize)> {
        decimal::read(text, quirks)
    }

    #[inline(always)]
    fn apply(self, operator: Operator, right: Self, quirks: &mut Quirks) -> Computed<Self> {
        let mut overflowed = || quirks.touch(quirk::OVERFLOW_UNNOTICED);
        match operator {
            Operator::Add => self.plus(right).inspect_err(|_| overflowed()),
            Operator::Subtract => self.minus(right).inspect_err(|_| overflowed()),
            Operator::Multiply => self.times(right),
            Operator::Divide => self.quotient(right, quirks),
            Operator::Power => self.power(right, quirks),
            Operator::Compare(relation) => {
                let truth = relation.holds(self.compare(right));
                let zeros = self.is_zero() && right.is_zero();
                if zeros && self.is_negative() != right.is_negative() {
                    quirks.touch_if(truth != relation.holds(0.cmp(&0)), quirk::NEGATIVE_ZERO);
                }
                Ok(truth.into())
            }
        }
    }

    fn function(self, function: Function, quirks: &mut Quirks) -> Computed<Self> {
        match function {
            Function::Abs => Ok(self.abs()),
            Function::Sgn if self.is_zero() => Ok(self),
            Function::Sgn => Ok(Self::ONE.with_sign(self.is_negative())),
            Function::Int => self.int(quirks),
            Function::Sqr => self.power(Self::HALF, quirks),
            Function::Exp => self.exp(quirks),
            Function::Log => self.log(),
            Function::Sin => self.sin(),
            Function::Cos => self.cos(),
            Function::Tan => self.sin()?.over(self.cos()?),
            Function::Atn => self.atn(),
        }
    }
}

impl Single {
    /// FRA.
    pub fn fra(self, quirks: &mut Quirks) -> Computed<Self> {
        quirks.touch_if(self.is_zero() && self.is_negative(), quirk::NEGATIVE_ZERO);
        self.fraction()
    }

    /// MOD.
    pub fn modulo(self, divisor: Self, quirks: &mut Quirks) -> Computed<Self> {
        let times = self.quotient(divisor.abs(), quirks)?.int(quirks)?;
        self.minus(divisor.abs().times(times)?)
    }

    /// ROUND.
    pub fn round(self, places: Self, quirks: &mut Quirks) -> Computed<Self> {
        let scale = Self::TEN.power(places, quirks)?;
        let scaled = Self::HALF.plus(self.times(scale)?)?;
        scaled.int(quirks)?.quotient(scale, quirks)
    }

    #[inline]
    fn quotient(self, divisor: Self, quirks: &mut Quirks) -> Computed<Self> {
        let quotient = self.over(divisor)?;
        let wrapped = quotient.is_zero() && self.exponent() > divisor.exponent();
        quirks.touch_if(wrapped, quirk::OVERFLOW_UNNOTICED);
        Ok(quotient)
    }

    fn fraction(self) -> Computed<Self> {
        match (self.exponent(), self.is_negative()) {
            (..=0x80, false) => Ok(self),
            (..=0x80, true) => Self::ONE.plus(self),
            (0x98.., _) => Ok(Self::ZERO),
            (exponent, negative) => {
                let bits = self.mantissa() << (exponent - 0x80);
                let bits = if negative { bits.wrapping_neg() } else { bits };
                Ok(Self::finish(false, 0x80, (bits & 0xFF_FFFF) << 1))
            }
        }
    }

    fn int(self, quirks: &mut Quirks) -> Computed<Self> {
        let whole = self.minus(self.fra(quirks)?)?;
        let missed = self.is_negative() && self.exponent() <= 0x80 && whole != -Self::ONE;
        quirks.touch_if(missed, quirk::INT_NEAR_MINUS_ONE);
        Ok(whole)
    }

    fn polynomial(self, coefficients: &[u32]) -> Computed<Self> {
        let step = |sum, &next| Self(next).plus(self.times(sum)?);
        coefficients[1..]
            .iter()
            .try_fold(Self(coefficients[0]), step)
    }

    fn odd_polynomial(self, coefficients: &[u32]) -> Computed<Self> {
        self.times(self.times(self)?.polynomial(coefficients)?)
    }

    /// The sine of this many turns.
    fn wave(mut self) -> Computed<Self> {
        if self.exponent() >= QUARTER.exponent() {
            self = Self::HALF.minus(self)?;
            if self.is_negative() && self.exponent() >= QUARTER.exponent() {
                self = (-Self::HALF).minus(self)?;
            }
        }
        self.odd_polynomial(SIN)
    }

    fn turns(self) -> Computed<Self> {
        TURNS_PER_RADIAN.times(self.abs())?.fraction()
    }

    fn sin(self) -> Computed<Self> {
        let turns = self.turns()?;
        let sine = turns.wave()?;
        Ok(if self.is_negative() && !turns.is_zero() {
            -sine
        } else {
            sine
        })
    }

    fn cos(self) -> Computed<Self> {
        QUARTER.plus(self.turns()?)?.wave()
    }

    fn atn(self) -> Computed<Self> {
        if self.exponent() <= 0x80 {
            return self.odd_polynomial(ATN);
        }
        let rest = Self::ONE.over(self)?.odd_polynomial(ATN)?;
        HALF_PI.with_sign(self.is_negative()).minus(rest)
    }

    /// A product on the way to a power. It may overflow though the power is all but zero.
    fn power_product(self, other: Self, quirks: &mut Quirks) -> Computed<Self> {
        let is_tiny = self.is_negative() != other.is_negative();
        self.times(other)
            .inspect_err(|_| quirks.touch_if(is_tiny, quirk::TINY_POWER_OVERFLOWS))
    }

    fn exp(self, quirks: &mut Quirks) -> Computed<Self> {
        let twos = LOG2_E.power_product(self, quirks)?;
        match (twos.exponent(), twos.is_negative()) {
            (0x88.., true) => return Ok(Self::ZERO),
            (0x88.., false) => return Err(ErrorCode::Overflow),
            _ => {}
        }
        let whole = twos.to_word()? as i16 - i16::from(twos.is_negative());
        let fraction = twos.fraction()?;
        quirks.touch_if(twos.is_negative() && fraction.is_zero(), quirk::EXP_HALVED);
        let power = fraction.polynomial(EXP)?;
        let exponent = i16::from(power.exponent()) + whole;
        quirks.touch_if(exponent > 0xFF, quirk::OVERFLOW_UNNOTICED);
        Ok(power.with_exponent(exponent as u8))
    }

    fn log(self) -> Computed<Self> {
        if self.is_zero() || self.is_negative() {
            return Err(ErrorCode::IllegalQuantity);
        }
        let ratio = ROOT_TWO.over(ROOT_HALF.plus(self.with_exponent(0x80))?)?;
        let fraction = (-Self::HALF).plus(Self::ONE.minus(ratio)?.odd_polynomial(LOG)?)?;
        LN_2.times(fraction.plus((i32::from(self.exponent()) - 128).into())?)
    }

    fn is_whole(self) -> bool {
        self.abs().fraction().is_ok_and(Self::is_zero)
    }

    #[inline(never)]
    fn power(self, exponent: Self, quirks: &mut Quirks) -> Computed<Self> {
        if self.is_zero() {
            quirks.touch_if(
                exponent.is_zero() || exponent.is_negative(),
                quirk::INEXACT_POWER,
            );
            return Ok(self);
        }
        quirks.touch_if(
            self.is_negative() && exponent.is_whole(),
            quirk::NEGATIVE_BASE,
        );
        let power = exponent.power_product(self.log()?, quirks)?.exp(quirks)?;
        if self.is_whole() && power.exponent() <= 0x98 {
            let exact = match exponent {
                Self::HALF => self.to_f64().sqrt(),
                _ => self.to_f64().powf(exponent.to_f64()),
            };
            let missed = exact >= 1.0 && exact.fract() == 0.0 && exact != power.to_f64();
            quirks.touch_if(missed && !power.is_zero(), quirk::INEXACT_POWER);
        }
        Ok(power)
    }
}
