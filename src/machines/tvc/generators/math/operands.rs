//! Numbers at the edges: runs of nines, halves, extreme exponents and the thresholds of functions.

use std::ops::RangeInclusive;

use arbitrary::{Result, Unstructured};
use tvclab_oracle::tvc::ErrorNumber;
use tvclab_oracle::tvc::number::Number;

use super::Dice;
use crate::machines::tvc::calculator::{Binary, Unary};

const DIGITS: u32 = 12;
const UNIT: i64 = 10_i64.pow(DIGITS - 1);
const EXPONENTS: RangeInclusive<i32> = -64..=63;

/// Where `LOG` changes its scaling: √0.1.
const LOG_THRESHOLD: i64 = 316_227_766_017;
/// Where `ATN` changes its formula: 2 - √3, 1, and 2 + √3.
const ATN_THRESHOLDS: [(i64, i32); 3] = [(267_949_192_431, -1), (UNIT, 0), (373_205_080_757, 0)];
/// The period of `EXP`'s reduction: ln 10 / 2.
const EXP_PERIOD: (i64, i32) = (115_129_254_650, 0);

/// Twelve digits of which the first is not 0.
fn mantissa(u: &mut Unstructured) -> Result<i64> {
    let kind = u.int_in_range(0..=7)?;
    let random = u.int_in_range(UNIT..=10 * UNIT - 1)?;
    let place = 10_i64.pow(DIGITS - 1 - u.int_in_range(0..=DIGITS - 1)?);
    let short = random / place * place;
    Ok(match kind {
        0 | 1 => short,
        2 => short + place - 1,
        3 => short + (place / 2 + u.int_in_range(-1..=1)?).rem_euclid(place),
        4 => [UNIT + random % place, 10 * UNIT - 1 - random % place][u.int_in_range(0..=1)?],
        5 => (1..DIGITS).try_fold(random / UNIT, |digits, _| {
            Ok::<_, arbitrary::Error>(digits * 10 + u.choose(&[0, 9, 9, 0, 5, 4, 1])?)
        })?,
        _ => random,
    })
}

fn build((digits, exponent): (i64, i32)) -> Number {
    let exponent = exponent.clamp(*EXPONENTS.start(), *EXPONENTS.end());
    Number::new(digits, exponent).unwrap_or_default()
}

fn signed(number: Number, one_in: u8, u: &mut Unstructured) -> Result<Number> {
    Ok(if u.one_in(one_in)? { -number } else { number })
}

/// A number of either sign with an exponent in a range.
pub(in crate::machines::tvc::generators) fn scaled(
    exponents: RangeInclusive<i32>,
    u: &mut Unstructured,
) -> Result<Number> {
    let number = build((mantissa(u)?, u.int_in_range(exponents)?));
    signed(number, 3, u)
}

/// Any number.
pub(in crate::machines::tvc::generators) fn number(u: &mut Unstructured) -> Result<Number> {
    match u.int_in_range(0..=15)? {
        0 => signed(u.int_in_range(0..=12_u8)?.into(), 3, u),
        1..=6 => scaled(-2..=3, u),
        7..=10 => scaled(-13..=13, u),
        11 => scaled(-64..=-61, u),
        12 => scaled(60..=63, u),
        _ => scaled(EXPONENTS, u),
    }
}

/// The number, or a neighbour that differs from some digit on.
fn near(number: std::result::Result<Number, ErrorNumber>, u: &mut Unstructured) -> Result<Number> {
    let number = number.unwrap_or_default();
    let step = match u.int_in_range(0..=3)? {
        0 => return Ok(number),
        1 | 2 => build((u.int_in_range(1..=4)? * UNIT, number.exponent() - 11)),
        _ => scaled(number.exponent() - 12..=number.exponent() - 1, u)?,
    };
    Ok((number + signed(step, 2, u)?).unwrap_or(number))
}

/// A 16-bit integer, often next to a power of two.
pub(super) fn word(u: &mut Unstructured) -> Result<i16> {
    if u.one_in(4)? {
        let power = 1_i16 << u.int_in_range(0..=15)?;
        return Ok(power.wrapping_sub(u.int_in_range(0..=1)?) ^ -u.int_in_range(0..=1)?);
    }
    Ok(u.arbitrary::<i16>()? >> u.choose(&[0, 0, 4, 8])?)
}

/// Mostly a 16-bit integer; else close to one, or to the limits of addresses.
pub(super) fn integer(u: &mut Unstructured) -> Result<Number> {
    match u.int_in_range(0..=15)? {
        0..=10 => Ok(word(u)?.into()),
        11 | 12 => near(Ok(word(u)?.into()), u),
        13 => near(
            Ok((*u.choose(&[-32769, -32768, -1, 1, 32768, 65535, 65536])?).into()),
            u,
        ),
        _ => scaled(-2..=4, u),
    }
}

pub(super) fn pair(operation: Binary, u: &mut Unstructured) -> Result<(Number, Number)> {
    let a = match operation {
        Binary::And | Binary::Or | Binary::Xor => return Ok((integer(u)?, integer(u)?)),
        Binary::Power => return power(u),
        _ => number(u)?,
    };
    let around = |exponent: i32, reach: i32| exponent - reach..=exponent + reach;
    let limit = *u.choose(&[-64, 63])?;
    let b = match (u.int_in_range(0..=4)?, operation) {
        (0 | 1, _) => number(u)?,
        (2, _) => near(Ok(signed(a, 2, u)?), u)?,
        (3, Binary::Multiply) => scaled(around(limit - a.exponent(), 2), u)?,
        (3, Binary::Divide) => scaled(around(a.exponent() - limit, 2), u)?,
        (3, _) => scaled(around(a.exponent(), 1), u)?,
        _ => scaled(around(a.exponent(), 13), u)?,
    };
    Ok((a, b))
}

fn power(u: &mut Unstructured) -> Result<(Number, Number)> {
    let base = match u.int_in_range(0..=3)? {
        0 => number(u)?,
        1 => near(Ok(signed(Number::ONE, 3, u)?), u)?,
        _ => signed(scaled(-1..=1, u)?.abs(), 8, u)?,
    };
    let exponent = match u.int_in_range(0..=7)? {
        0 | 1 => u.int_in_range(0..=70)?.into(),
        2 => near(Ok(u.edgy(0..=1003)?.into()), u)?,
        3 => near(Ok(u.int_in_range(1..=9)?.into()), u)?,
        4 => number(u)?,
        _ => scaled(-2..=1, u)?,
    };
    Ok((base, signed(exponent, 3, u)?))
}

pub(super) fn argument(operation: Unary, u: &mut Unstructured) -> Result<Number> {
    use Unary::*;
    let multiple = |limit: i32, u: &mut Unstructured| signed(u.edgy(0..=limit)?.into(), 2, u);
    match (operation, u.int_in_range(0..=3)?) {
        (_, 0) => number(u),
        (Sqr, 1) => {
            let root = scaled(-3..=5, u)?;
            near(root * root, u)
        }
        (Log, 1) => {
            let digits = *u.choose(&[UNIT, LOG_THRESHOLD])?;
            near(Ok(build((digits, u.int_in_range(-2..=2)?))), u)
        }
        (Sqr | Log, _) => Ok(number(u)?.abs()),
        (Exp, 1) => near(multiple(128, u)? * build(EXP_PERIOD), u),
        (Sin | Cos | Tan, 1) => {
            let quarters = multiple(*u.choose(&[8, 400, 1_000_000])?, u)?;
            near(quarters * Number::PI / Number::from(2), u)
        }
        (Atn, 1) => near(Ok(signed(build(*u.choose(&ATN_THRESHOLDS)?), 2, u)?), u),
        (Exp | Sin | Cos | Tan | Atn, _) => scaled(-1..=1, u),
        (Hex, 1 | 2) => Ok(word(u)?.cast_unsigned().into()),
        (Hex | Not | ToInteger, _) | (Int, 1) => integer(u),
        (Int | Str, _) => scaled(-12..=12, u),
        (Abs | Sgn | Negate | Store, _) => number(u),
    }
}
