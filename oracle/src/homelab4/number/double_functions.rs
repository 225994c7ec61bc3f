//! The functions of double precision.

use std::cmp::Ordering;

use super::{Computed, Double, Function, Number, Operator, Single, decimal};
use crate::Quirks;
use crate::homelab4::{ErrorCode, quirk};

const TWO: Double = Double(0x82 << 56);
/// Wrong from the eleventh digit.
const HALF_PI: Double = Double(0x8149_0FDA_A231_68C3);
const TURNS_PER_RADIAN: Double = Double(0x7E22_F983_6E4E_4416);
const LOG2_E: Double = Double(0x8138_AA3B_295C_17F0);
const LN_2: Double = Double(0x8031_7217_F7D1_CF79);
const ROOT_HALF: Double = Double(0x8035_04F3_33F9_DE66);
/// What LOG takes for -0.5 where the exponent is 80h.
const NEARLY_MINUS_HALF: Double = Double(0x8080_0000_0000_0040);

// Coefficients, from the highest power down. EXP and ATN are quotients of two polynomials.
#[rustfmt::skip]
const SIN: &[u64] = &[
    0x5B4E8DC34ABFCCF2, 0x62B7BCBB862CA668, 0x687479AF4EACD9E2, 0x6EF183A6EE8EB80E, 0x74283C1A428C8659,
    0x799969667313AA14, 0x7D2335E33BAD536F, 0x80A55DE7312DF291, 0x81490FDAA22168C2,
];
const EXP_ODD: &[u64] = &[0xA65712D4E2860265, 0xB037BC9977FF6545, 0xB657239BC73A3074];
const EXP_EVEN: &[u64] = &[0xAC1184E72A000000, 0xB4048CC4CE4C6003, 0xB81B30A7549B1F41];
#[rustfmt::skip]
const LOG: &[u64] = &[
    0x7E2D8CB8DE76F9F8, 0x7E3975D9BFCE9E4D, 0x7E63926B6041BB35, 0x7F12491E0EC66632, 0x7F4CCCCCD728EBFC,
    0x802AAAAAAAA709A3, 0x820000000000002F,
];
#[rustfmt::skip]
const ATN_ODD: &[u64] = &[
    0xA8634E5AF1C3C368, 0xAF4DF2E9CBE53952, 0xB35AEFEC9DE712F3, 0xB61E53C790D5F040, 0xB7443B64164E27A6,
    0xB7575EECFB2EC516, 0xB62BEA56EC50BDAC,
];
#[rustfmt::skip]
const ATN_EVEN: &[u64] = &[
    0xAC1184E72A000000, 0xB13586888DDB84FD, 0xB4707D07007C457D, 0xB7016EB796ECA782, 0xB80230D79BDAA126,
    0xB77405FB77E6E470, 0xB62BEA56EC50BDAC,
];

/// Where the ROM's INT never returns, this notes [`quirk::DOUBLE_INT_HANGS`] and goes on.
impl Number for Double {
    fn read(text: &[u8], quirks: &mut Quirks) -> Computed<(Self, usize)> {
        decimal::read(text, quirks)
    }

    fn apply(self, operator: Operator, right: Self, quirks: &mut Quirks) -> Computed<Self> {
        match operator {
            Operator::Add => Ok(self.sum(right, quirks)),
            Operator::Subtract => Ok(self.sum(right.with_sign(!right.is_negative()), quirks)),
            Operator::Multiply => Ok(self.times(right, quirks)),
            Operator::Divide => self.over(right, quirks),
            Operator::Power if self.is_zero() => {
                quirks.touch_if(right.is_zero() || right.is_negative(), quirk::INEXACT_POWER);
                Ok(Self::ZERO)
            }
            Operator::Power => {
                let is_whole = right.to_f64().fract() == 0.0;
                quirks.touch_if(self.is_negative() && is_whole, quirk::NEGATIVE_BASE);
                right.times(self.log(quirks)?, quirks).exp(quirks)
            }
            Operator::Compare(relation) => {
                let exact = relation.holds(self.compare(right));
                let truth = match self.passes_for(right) {
                    true => relation.holds(Ordering::Equal),
                    false => exact,
                };
                quirks.touch_if(truth != exact, quirk::DOUBLE_LOOSE_EQUALITY);
                let are_zeros =
                    self.is_zero() && right.is_zero() && self.is_negative() != right.is_negative();
                quirks.touch_if(
                    are_zeros && truth != relation.holds(Ordering::Equal),
                    quirk::NEGATIVE_ZERO,
                );
                Ok(Single::from(truth).into())
            }
        }
    }

    fn function(self, function: Function, quirks: &mut Quirks) -> Computed<Self> {
        match function {
            Function::Abs => Ok(self.abs()),
            Function::Sgn if self.is_zero() => Ok(Self::ZERO),
            Function::Sgn => Ok(Self::ONE.with_sign(self.is_negative())),
            Function::Int => {
                let whole = self.int(quirks);
                let is_off =
                    self.is_negative() && (self.is_zero() || whole.plus(Self::ONE) == self);
                quirks.touch_if(is_off && whole != self, quirk::DOUBLE_INT_NEGATIVE);
                Ok(whole)
            }
            Function::Sqr if self.is_zero() => Ok(self),
            Function::Sqr => match self.log(quirks)? {
                log if log.exponent() <= 1 => Self::ZERO.exp(quirks),
                log => log.scaled(-1).exp(quirks),
            },
            Function::Exp => self.exp(quirks),
            Function::Log => self.log(quirks),
            Function::Sin => Ok(self.quarters(quirks).folded().odd(SIN, quirks)),
            Function::Cos => Ok(self.quarters(quirks).cosine(quirks)),
            Function::Tan => {
                let quarters = self.quarters(quirks);
                let folded = quarters.folded();
                quirks.touch_if(folded != quarters, quirk::DOUBLE_WRONG_QUADRANT);
                folded.odd(SIN, quirks).over(folded.cosine(quirks), quirks)
            }
            Function::Atn => self.atn(quirks),
        }
    }
}

impl Double {
    fn sum(self, other: Self, quirks: &mut Quirks) -> Self {
        let sum = self.plus(other);
        let grows = self.is_negative() == other.is_negative();
        let wrapped = grows && sum.exponent() < self.exponent().max(other.exponent());
        quirks.touch_if(wrapped, quirk::DOUBLE_OVERFLOW_UNNOTICED);
        sum
    }

    /// Adds to the exponent, unchecked.
    fn scaled(self, twos: i16) -> Self {
        self.with_exponent(self.exponent().wrapping_add(twos as u8))
    }

    fn int(self, quirks: &mut Quirks) -> Self {
        if self.exponent() >= 0xB8 {
            return self;
        }
        let size = self.whole_part() + u64::from(self.is_negative());
        quirks.touch_if(size == 1 << 55, quirk::DOUBLE_INT_HANGS);
        Self::normalize(self.is_negative(), 0xB8, size)
    }

    fn even(self, coefficients: &[u64], quirks: &mut Quirks) -> Self {
        let square = self.times(self, quirks);
        let step = |sum, &next| Self(next).plus(square.times(sum, quirks));
        coefficients[1..].iter().fold(Self(coefficients[0]), step)
    }

    fn odd(self, coefficients: &[u64], quirks: &mut Quirks) -> Self {
        self.times(self.even(coefficients, quirks), quirks)
    }

    /// The distance from the nearest whole number.
    fn centred(self, quirks: &mut Quirks) -> Self {
        match self.minus(self.int(quirks)) {
            fraction if fraction.exponent() < 0x80 => fraction,
            fraction => Self::ONE.minus(fraction).with_sign(true),
        }
    }

    /// This angle in quarter turns, from -2 to 2.
    fn quarters(self, quirks: &mut Quirks) -> Self {
        let turns = TURNS_PER_RADIAN.times(self, quirks).centred(quirks);
        if turns.is_zero() {
            turns
        } else {
            turns.scaled(2)
        }
    }

    /// The quarter turns from -1 to 1 that have the same sine.
    fn folded(self) -> Self {
        match self.exponent() {
            0x81.. => TWO.with_sign(self.is_negative()).minus(self),
            _ => self,
        }
    }

    /// The cosine of this many quarter turns.
    fn cosine(self, quirks: &mut Quirks) -> Self {
        Self::ONE.plus(self).folded().odd(SIN, quirks)
    }

    fn atn(self, quirks: &mut Quirks) -> Computed<Self> {
        let is_steep = self.exponent() >= 0x81;
        let slope = if is_steep {
            Self::ONE.over(self, quirks)?
        } else {
            self
        };
        let angle = slope
            .odd(ATN_ODD, quirks)
            .over(slope.even(ATN_EVEN, quirks), quirks)?;
        if !is_steep {
            return Ok(angle);
        }
        quirks.touch_if(self.is_negative(), quirk::DOUBLE_WRONG_QUADRANT);
        quirks.touch(quirk::DOUBLE_HALF_PI);
        Ok(HALF_PI.minus(angle))
    }

    fn exp(self, quirks: &mut Quirks) -> Computed<Self> {
        let twos = LOG2_E.times(self, quirks);
        let whole = twos.int(quirks);
        match (whole.exponent(), whole.is_negative()) {
            (0x88.., true) => return Ok(Self::ZERO),
            (0x88.., false) => return Err(ErrorCode::IllegalQuantity),
            _ => {}
        }
        let fraction = twos.centred(quirks);
        let whole = whole.truncated().to_word()? as i16 + i16::from(fraction.is_negative());
        let odd = fraction.odd(EXP_ODD, quirks);
        let half_difference = (-odd.minus(fraction.even(EXP_EVEN, quirks))).scaled(-1);
        let power = Self::ONE.plus(odd.over(half_difference, quirks)?);
        let wraps = i16::from(power.exponent()) + whole > 0xFF;
        quirks.touch_if(wraps, quirk::DOUBLE_OVERFLOW_UNNOTICED);
        Ok(power.scaled(whole))
    }

    fn log(self, quirks: &mut Quirks) -> Computed<Self> {
        if self.is_zero() || self.is_negative() {
            return Err(ErrorCode::IllegalQuantity);
        }
        let mantissa = self.with_exponent(0x80);
        let ratio = (-ROOT_HALF)
            .plus(mantissa)
            .over(ROOT_HALF.plus(mantissa), quirks)?;
        let twos = match self.exponent() {
            0x80 => NEARLY_MINUS_HALF,
            exponent => Self::from(2 * i32::from(exponent) - 257).scaled(-1),
        };
        Ok(ratio.odd(LOG, quirks).plus(LN_2.times(twos, quirks)))
    }
}
