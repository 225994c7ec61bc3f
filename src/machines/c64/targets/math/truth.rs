//! The true value of each operation, and how far from it a result may lie.
//!
//! Truths are worked out in `f64`, which has 21 bits more than a stored number.

use std::ops::Range;

use lab::fuzz::math::Truth;
use tvclab_oracle::c64::number::Number;

use crate::machines::c64::generators::math::{Operands, Operation};

/// The least size that cannot be stored.
const HUGE: f64 = (1u128 << 127) as f64;
/// Rounding to a stored number changes it by at most this share.
const UNIT: f64 = 1.0 / (1u64 << 32) as f64;
/// A product is taken for zero by its factors' exponents, which costs the lowest one.
pub(super) const RANGE: Range<f64> = 1.0 / HUGE..HUGE;

/// None where mathematics has nothing to say: of a negative zero, which only POKE makes, and of an
/// operand that is too large to store.
pub(super) fn of(operation: Operation, operands: &Operands) -> Option<Truth> {
    use Operation::*;

    let is_odd =
        |it: Number| it.is_zero() && it.is_negative() || rounded(it.to_f64()).abs() >= HUGE;
    if is_odd(operands.a) || is_odd(operands.b) {
        return None;
    }
    let (x, y) = (operands.a.to_f64(), operands.b.to_f64());
    let relative =
        |value: f64, growth: f64, bound| within(value, value * (1.0 + growth.abs()), bound);
    let exactly = |value: f64| within(rounded(value), 0.0, 0.0);
    let holds = |condition: bool| exactly(-f64::from(condition));
    let integer = |it: f64| Some(it.floor()).filter(|it| (-32768.0..32768.0).contains(it));
    let bitwise = |combine: fn(i32, i32) -> i32| match (integer(x), integer(y)) {
        (Some(x), Some(y)) => exactly(combine(x as i32, y as i32).into()),
        _ => Truth::Error,
    };
    Some(match operation {
        Add => within(x + y, x.abs().max(y.abs()), 2.1),
        Subtract => within(x - y, x.abs().max(y.abs()), 2.1),
        Multiply => relative(x * y, 0.0, 1.1),
        Divide => relative(x / y, 0.0, 2.1),
        Power if x == 0.0 || y == 0.0 => exactly(x.powf(y)),
        // With such an exponent, the last bit of the base decides all.
        Power
            if y.abs() * UNIT > 0.01 && (x.abs().ln() * y).abs() < 90.0 + 8.0 * UNIT * y.abs() =>
        {
            return None;
        }
        Power => relative(x.powf(rounded(y)), y * (1.0 + x.abs().ln().abs()), 8.0),
        Less => holds(x < rounded(y)),
        Equal => holds(x == rounded(y)),
        Greater => holds(x > rounded(y)),
        And => bitwise(|x, y| x & y),
        Or => bitwise(|x, y| x | y),
        Not => bitwise(|_, y| !y),
        Negate => exactly(-y),
        Abs => exactly(y.abs()),
        Sgn => exactly(if y == 0.0 { 0.0 } else { y.signum() }),
        // From 2^31 on, a stored number has no fraction to drop.
        Int if y.abs() * UNIT >= 0.5 => exactly(y),
        Int => exactly(y.floor()),
        Sqr => relative(y.sqrt(), y.max(RANGE.start).ln(), 5.0),
        Exp => relative(y.exp(), y, 5.0),
        Log => within(y.ln(), 1.0 + y.ln().abs(), 5.0),
        Sin => within(y.sin(), 1.0 + y.abs(), 6.0),
        Cos => within(y.cos(), 1.0 + y.abs(), 10.0),
        // Near a pole, the error of the angle decides all.
        Tan if y.cos().abs() < 50.0 * UNIT * (1.0 + y.abs()) => return None,
        Tan => within(y.tan(), (1.0 + y.abs()) / y.cos().powi(2), 8.0),
        Atn => relative(y.atan(), 0.0, 6.0),
        // All that is known is that it lies from 0 up to 1.
        Rnd | Seed if y != 0.0 => Truth::Value {
            value: (1.0 - UNIT) / 2.0,
            unit: (1.0 - UNIT) / 2.0,
            bound: 1.0,
        },
        Rnd | Seed => return None,
        // Half of the ninth digit, and the steps of scaling.
        Str => relative(y, 0.0, 48.0),
        // Each digit and each power of ten is a rounded step.
        Literal | Val => relative(parsed(&operands.text)?, 0.0, 40.0),
        Integer => integer(rounded(y)).map_or(Truth::Error, exactly),
        Byte if (0.0..256.0).contains(&y) => exactly(y.floor()),
        Byte => Truth::Error,
        // The step counts beside such a number.
        Loop if x.abs() < 1e-25 => return None,
        Loop => exactly(if x > rounded(y) { 1.0 } else { 2.0 }),
    })
}

/// `value`, to within `bound` units of `scale`.
fn within(value: f64, scale: f64, bound: f64) -> Truth {
    match value.is_nan() || value.abs() > 2.0 * HUGE {
        true => Truth::Error,
        false => Truth::Value {
            value,
            unit: UNIT * scale.abs(),
            bound,
        },
    }
}

/// The nearest number of 32 bits. Halves go away from zero.
fn rounded(value: f64) -> f64 {
    f64::from_bits((value.to_bits() + (1 << 20)) >> 21 << 21)
}

/// The five bytes of the number nearest to `value`.
pub(super) fn stored(value: f64) -> [u8; 5] {
    let bits = rounded(value).to_bits();
    let exponent = (bits >> 52 & 0x7FF).saturating_sub(1023 - 0x81).min(0xFF);
    let [_, _, _, stored @ ..] =
        (exponent << 32 | bits >> 63 << 31 | bits << 12 >> 33).to_be_bytes();
    stored
}

fn parsed(text: &str) -> Option<f64> {
    let text = text.replace(' ', "");
    let is_negative = text.starts_with('-');
    let size: f64 = format!("0{}", text.trim_start_matches(['+', '-']))
        .parse()
        .ok()?;
    Some(if is_negative { -size } else { size })
}

#[cfg(test)]
mod tests {
    use lab::fuzz::math::Wrong;

    use super::*;

    #[test]
    fn the_faulty_product_is_wrong() {
        let operands = Operands {
            a: 1.into(),
            b: 16_777_217.into(),
            ..Operands::default()
        };
        let product = of(Operation::Multiply, &operands).unwrap();
        assert!(product.judge(Some(16_777_217.0), RANGE).is_ok());
        assert_eq!(product.judge(Some(16_777_216.5), RANGE), Err(Wrong));
        assert_eq!(product.judge(None, RANGE), Err(Wrong));
    }

    #[test]
    fn a_tenth_is_stored_rounded() {
        assert_eq!(stored(-0.1), [0x7D, 0xCC, 0xCC, 0xCC, 0xCD]);
    }
}
