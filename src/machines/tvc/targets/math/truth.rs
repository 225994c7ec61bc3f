//! The true value of each operation, and how far from it a twelve-digit result may lie.
//!
//! The four operations are done in integers, and the functions on 128 bits. Only the true value is
//! rounded to a double, whose error is a thousandth of the smallest unit here.

use astro_float::{BigFloat, Consts, RoundingMode};
use tvclab_oracle::tvc::ErrorNumber;
use tvclab_oracle::tvc::number::Number;

use crate::machines::tvc::calculator::{Answer, Binary, Question, Unary};

/// The least magnitude that is too large, and the least that is not too small.
const OVERFLOW: f64 = 1e63;
const SMALLEST: f64 = 1e-64;
/// The worth of the twelfth digit of 1.
const LAST_DIGIT: f64 = 1e-11;
/// An argument of EXP whose result is far out of range.
const FAR: f64 = 200.0;
/// The share of a bound that makes up for the rounding to doubles.
const SLACK: f64 = 1.005;

// The bounds of the functions, in 1E-11 of their scale. A quotient may have only eleven digits, and
// so be off by 10; a product is off by 2 and a sum by 1.

/// The last step of Newton's method halves the error of a quotient, and adds a sum and a product.
const SQR: f64 = 10.0;
/// A quotient, two sums and two products.
const LOG: f64 = 15.0;
/// Its quotients are at most a quarter of the result.
const ATN: f64 = 10.0;
/// A small negative argument loses digits in the reduction, and the quotient is doubled.
const EXP: f64 = 40.0;
/// The count of turns is a quotient. Where that is one too high, the sign of a small result flips.
const SINE: f64 = 30.0;
/// The errors of a sine and a cosine, of which the second may halve the divisor.
const TAN: f64 = 90.0;
/// That of EXP, or the 50 by which a power that counts as whole may be off.
const POWER: f64 = 80.0;

const BITS: usize = 128;
const ROUGHLY: RoundingMode = RoundingMode::None;

/// What an operation should give.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Truth {
    /// This `value`, to within `bound` times `unit`.
    Value {
        value: f64,
        unit: f64,
        bound: f64,
    },
    Text(String),
    Error(ErrorNumber),
}

/// An answer is not the truth.
#[derive(Debug, PartialEq)]
pub(super) struct Wrong;

impl Truth {
    fn exactly(value: impl Into<f64>) -> Self {
        Self::Value {
            value: value.into(),
            unit: 0.0,
            bound: 0.0,
        }
    }

    /// To within `bound` units of the twelfth digit of a number with this `exponent`.
    fn to_digits(value: f64, exponent: i32, bound: f64) -> Self {
        Self::Value {
            value,
            unit: scaled(LAST_DIGIT, exponent),
            bound,
        }
    }

    /// To within `bound` times 1E-11 of `scale`.
    fn to_scale(value: f64, scale: f64, bound: f64) -> Self {
        Self::Value {
            value,
            unit: LAST_DIGIT * scale.abs(),
            bound,
        }
    }

    /// The error of a right answer and its bound, unless it has to be exact or is out of range.
    pub fn error_of(&self, answer: &Answer) -> Result<Option<(f64, f64)>, Wrong> {
        let right_if = |is_right: bool| if is_right { Ok(None) } else { Err(Wrong) };
        let (truth, unit, bound) = match self {
            Self::Text(text) => {
                return right_if(matches!(answer, Answer::Text(given) if given == text));
            }
            Self::Error(error) => return right_if(*answer == Answer::Error(*error)),
            &Self::Value { value, unit, bound } => (value, unit, bound),
        };
        let tolerance = unit * bound * SLACK;
        let given = match answer {
            Answer::Number(number) => value(*number),
            Answer::Text(text) => text.parse().or(Err(Wrong))?,
            Answer::Error(ErrorNumber::OVERFLOW) => {
                return right_if(truth.abs() + tolerance >= OVERFLOW);
            }
            Answer::Error(_) | Answer::Broken(_) => return Err(Wrong),
        };
        let miss = (given - truth).abs();
        if miss > tolerance || truth.abs() - tolerance > OVERFLOW {
            return right_if(given == 0.0 && truth.abs() - tolerance < SMALLEST);
        }
        Ok((unit > 0.0 && given != 0.0).then_some((miss / unit, bound)))
    }

    /// The same, or the error for a value that is too large.
    pub fn in_range(&self) -> Self {
        match self {
            Self::Value { value, .. } if value.abs() >= OVERFLOW => {
                Self::Error(ErrorNumber::OVERFLOW)
            }
            other => other.clone(),
        }
    }
}

/// Works out truths.
pub(super) struct Judge(Consts);

impl Judge {
    pub fn new() -> Self {
        Self(Consts::new().expect("there is memory for a few constants"))
    }

    /// None where mathematics has nothing to say, or an operand is beyond BASIC's range.
    pub fn truth(&mut self, question: &Question) -> Option<Truth> {
        let is_in_range = |number: Number| number.exponent() <= Number::MAX.exponent();
        match *question {
            Question::Binary(operation, a, b) if is_in_range(a) && is_in_range(b) => {
                self.binary(operation, a, b)
            }
            Question::Unary(operation, x) if is_in_range(x) => self.unary(operation, x),
            Question::FromInteger(integer) => Some(Truth::exactly(integer)),
            Question::Literal(ref text) => Some(read(text.parse().ok()?)),
            // VAL gives the largest number in place of an error.
            Question::Val(ref text) => {
                let largest = value(Number::MAX);
                Some(read(
                    text.trim_start()
                        .parse::<f64>()
                        .ok()?
                        .clamp(-largest, largest),
                ))
            }
            Question::Dec(ref text) => u16::from_str_radix(text, 16).ok().map(Truth::exactly),
            Question::Binary(..) | Question::Unary(..) | Question::Rnd(..) => None,
        }
    }

    fn binary(&mut self, operation: Binary, a: Number, b: Number) -> Option<Truth> {
        let (x, y) = (value(a), value(b));
        let bits = |combine: fn(i16, i16) -> i16| {
            integer(word(x).zip(word(y)).map(|(a, b)| combine(a, b)))
        };
        Some(match operation {
            Binary::Add => sum(a, b),
            Binary::Subtract => sum(a, -b),
            Binary::Multiply => exact(digits(a) * digits(b), place(a) + place(b), i32::MIN, 2.0),
            Binary::Divide if y == 0.0 => Truth::Error(ErrorNumber::DIVISION_BY_ZERO),
            // A quotient below 1 has only eleven digits.
            Binary::Divide => exact(
                digits(a) * 10_i128.pow(24) / digits(b),
                place(a) - place(b) - 24,
                i32::MIN,
                10.0,
            ),
            Binary::Power => return self.power(a, b),
            Binary::Compare => Truth::exactly(x.partial_cmp(&y)? as i8),
            Binary::And => bits(|a, b| a & b),
            Binary::Or => bits(|a, b| a | b),
            Binary::Xor => bits(|a, b| a ^ b),
        })
    }

    fn unary(&mut self, operation: Unary, number: Number) -> Option<Truth> {
        let (x, constants) = (value(number), &mut self.0);
        let relative =
            |value: BigFloat, bound| Truth::to_scale(double(&value), double(&value), bound);
        // Whole turns are taken off on twelve digits, so the error grows with the angle.
        let angular = |value: BigFloat| Truth::to_scale(double(&value), 1.0 + x.abs(), SINE);
        Some(match operation {
            Unary::Sqr if x < 0.0 => Truth::Error(ErrorNumber::BAD_ARGUMENT),
            Unary::Log if x <= 0.0 => Truth::Error(ErrorNumber::BAD_ARGUMENT),
            Unary::Sqr => relative(big(number).sqrt(BITS, ROUGHLY), SQR),
            Unary::Log => relative(big(number).ln(BITS, ROUGHLY, constants), LOG),
            Unary::Atn => relative(big(number).atan(BITS, ROUGHLY, constants), ATN),
            Unary::Exp => {
                let power = double(&self.exp(&big(number)));
                Truth::to_scale(power, power * (1.0 + x.abs().min(FAR)), EXP)
            }
            Unary::Sin => angular(big(number).sin(BITS, ROUGHLY, constants)),
            Unary::Cos => angular(big(number).cos(BITS, ROUGHLY, constants)),
            Unary::Tan => {
                let tangent = double(&big(number).tan(BITS, ROUGHLY, constants));
                let slope = 1.0 + tangent * tangent;
                // Where the error of the cosine could reach half of it, any answer is as good.
                let is_defined = SINE * LAST_DIGIT * (1.0 + x.abs()) * slope.sqrt() < 0.5;
                is_defined.then(|| Truth::to_scale(tangent, (1.0 + x.abs()) * slope, TAN))?
            }
            Unary::Int => Truth::exactly(x.floor()),
            Unary::Abs => Truth::exactly(x.abs()),
            Unary::Sgn => Truth::exactly(x.partial_cmp(&0.0)? as i8),
            Unary::Negate => Truth::exactly(-x),
            Unary::Not => integer(word(x).map(|word| !word)),
            Unary::ToInteger => integer(word(x)),
            Unary::Store | Unary::Str => Truth::to_digits(x, number.exponent(), 50.0),
            Unary::Hex => (0.0..65536.0)
                .contains(&x)
                .then(|| Truth::Text(format!("{:04X}", x as u16)))?,
        })
    }

    fn power(&mut self, base: Number, power: Number) -> Option<Truth> {
        let (a, b) = (value(base), value(power));
        let is_whole = power.exponent() >= 11 || b.fract() == 0.0;
        Some(match () {
            () if b == 0.0 => Truth::exactly(1),
            () if a == 0.0 && b < 0.0 => Truth::Error(ErrorNumber::DIVISION_BY_ZERO),
            () if a == 0.0 => Truth::exactly(0),
            // A power that is whole to ten digits may count as whole.
            () if a < 0.0 && !is_whole => ((b / b.round() - 1.0).abs() > 1e-9)
                .then_some(Truth::Error(ErrorNumber::BAD_ARGUMENT))?,
            () => {
                let logarithm =
                    big(base.abs())
                        .ln(BITS, ROUGHLY, &mut self.0)
                        .mul(&big(power), BITS, ROUGHLY);
                let is_odd = power.exponent() <= 11 && b % 2.0 != 0.0;
                let value =
                    double(&self.exp(&logarithm)) * if a < 0.0 && is_odd { -1.0 } else { 1.0 };
                // Each multiplication adds its error, and EXP magnifies that of its argument.
                let growth = 1.0 + b.abs().min(1000.0) + double(&logarithm).abs().min(FAR);
                Truth::to_scale(value, value * growth, POWER)
            }
        })
    }

    fn exp(&mut self, x: &BigFloat) -> BigFloat {
        let far = BigFloat::from_f64(FAR, BITS);
        x.clamp(&far.neg(), &far).exp(BITS, ROUGHLY, &mut self.0)
    }
}

/// The smaller operand is cut at the last digit of the larger, and the sum at its own.
fn sum(a: Number, b: Number) -> Truth {
    const GUARD_DIGITS: i32 = 20;
    let exponent = a.exponent().max(b.exponent());
    let aligned = |number: Number| match GUARD_DIGITS - (exponent - number.exponent()) {
        shift @ 0.. => digits(number) * 10_i128.pow(shift as u32),
        _ => 0,
    };
    exact(
        aligned(a) + aligned(b),
        exponent - 11 - GUARD_DIGITS,
        exponent,
        1.0,
    )
}

/// `digits` whose last has the exponent `place`. The unit is that of the result, or of a number
/// with the exponent `least` if that is larger.
fn exact(digits: i128, place: i32, least: i32, bound: f64) -> Truth {
    match digits.unsigned_abs().checked_ilog10() {
        Some(more) => Truth::to_digits(
            scaled(digits as f64, place),
            least.max(place + more as i32),
            bound,
        ),
        None => Truth::exactly(0),
    }
}

/// A written number is cut to ten digits.
fn read(written: f64) -> Truth {
    let written = written.clamp(-OVERFLOW * OVERFLOW, OVERFLOW * OVERFLOW);
    Truth::to_digits(
        written,
        written.abs().max(SMALLEST).log10().floor() as i32,
        100.0,
    )
}

fn word(x: f64) -> Option<i16> {
    i16::try_from(x as i64).ok()
}

fn integer(word: Option<i16>) -> Truth {
    word.map_or(Truth::Error(ErrorNumber::BAD_ARGUMENT), Truth::exactly)
}

fn digits(number: Number) -> i128 {
    i128::from(number.mantissa()) * if number.is_negative() { -1 } else { 1 }
}

/// The exponent of the last digit.
fn place(number: Number) -> i32 {
    number.exponent() - 11
}

/// Exact for the whole numbers that a double holds.
pub(in crate::machines::tvc::targets) fn value(number: Number) -> f64 {
    scaled(digits(number) as f64, place(number))
}

/// The twelve-digit number nearest to `value`, or 0 if it is out of range.
pub(super) fn nearest(value: f64) -> Number {
    let text = format!("{value:.11e}").replace('.', "");
    let number = text
        .split_once('e')
        .and_then(|(digits, exponent)| Number::new(digits.parse().ok()?, exponent.parse().ok()?));
    number.unwrap_or_default()
}

fn scaled(x: f64, exponent: i32) -> f64 {
    let power = 10_f64.powi(exponent.abs());
    if exponent < 0 { x / power } else { x * power }
}

fn big(number: Number) -> BigFloat {
    let digits = BigFloat::from_i64(digits(number) as i64, BITS);
    let power =
        BigFloat::from_u8(10, BITS).powi(place(number).unsigned_abs() as usize, BITS, ROUGHLY);
    match place(number) {
        ..0 => digits.div(&power, BITS, ROUGHLY),
        0.. => digits.mul(&power, BITS, ROUGHLY),
    }
}

fn double(big: &BigFloat) -> f64 {
    let (words, _, sign, exponent, _) = big.as_raw_parts().expect("every truth is a finite number");
    let word = 2_f64.powi(astro_float::WORD_BIT_SIZE as i32);
    let fraction = words
        .iter()
        .fold(0.0, |fraction, &next| (fraction + next as f64) / word);
    fraction * 2_f64.powi(exponent) * f64::from(sign.to_int())
}
