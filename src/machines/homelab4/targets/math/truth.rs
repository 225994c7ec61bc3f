//! The true value of each operation, and how far from it a result may lie.
//!
//! Truths are worked out in `f64`. That is far finer than an ordinary number, and about thirty times as
//! fine as the unit in which double precision is judged.

use std::ops::Range;

use lab::fuzz::math::Truth;
use tvclab_oracle::homelab4::number::{Function, Operator};

use crate::machines::homelab4::generators::math::{Operands, Operation, Precision, Work};

/// Results from here on may be refused as too large, and from twice this on they must be.
const LARGE: f64 = (1u128 << 126) as f64;
/// Results below this may be taken for zero.
const TINY: f64 = 2.0 / LARGE;
pub(super) const RANGE: Range<f64> = TINY..LARGE;

/// None where mathematics has nothing to say: of chance, of layout, and of a zero with stray bits.
pub(super) fn of(operation: Operation, operands: &Operands) -> Option<Truth> {
    let is_stray = |bits: u64| bits >> 56 == 0 && bits << 9 != 0;
    if is_stray(operands.a.0) || is_stray(operands.b.0) {
        return None;
    }
    let (x, y) = (operands.a.to_f64(), operands.b.to_f64());
    let is_double = operation.precision == Precision::Double;
    let unit = if is_double {
        2f64.powi(-48)
    } else {
        2f64.powi(-23)
    };
    let within = |value: f64, scale: f64, bound| match value.is_nan() || value.abs() > 4.0 * LARGE {
        true => Truth::Error,
        false => Truth::Value {
            value,
            unit: unit * scale.abs(),
            bound,
        },
    };
    let relative =
        |value: f64, growth: f64, bound| within(value, value * (1.0 + growth.abs()), bound);
    let exactly = |value: f64| within(value, 0.0, 0.0);
    let bits = |combine: fn(i32, i32) -> i32| match x.abs().max(y.abs()) < 65536.0 {
        true => exactly((combine(x as i32, y as i32) as i16).into()),
        false => Truth::Error,
    };
    // The last three bits of a double are lost here, and they may decide these.
    let is_blurred = operands.a.0 & 7 != 0 || operands.b.0 & 7 != 0;
    Some(match operation.work {
        Work::Operator(Operator::Compare(_)) if is_blurred && x == y => return None,
        Work::Function(Function::Int) if is_blurred && x.fract() == 0.0 => return None,
        Work::Operator(Operator::Add) => within(x + y, x.abs().max(y.abs()), 2.0),
        Work::Operator(Operator::Subtract) => within(x - y, x.abs().max(y.abs()), 2.0),
        Work::Operator(Operator::Multiply) => relative(x * y, 0.0, 1.0),
        Work::Operator(Operator::Divide) => relative(x / y, 0.0, 1.0),
        Work::Operator(Operator::Power) if x == 0.0 => exactly(x.powf(y)),
        // With such an exponent, the last bit of the base decides all.
        Work::Operator(Operator::Power) if (x - 1.0).abs() < 8.0 * unit && y.abs() * unit > 0.1 => {
            return None;
        }
        Work::Operator(Operator::Power) => relative(x.powf(y), y * (1.0 + x.abs().ln().abs()), 6.0),
        Work::Operator(Operator::Compare(relation)) => {
            exactly(relation.holds(x.partial_cmp(&y)?).into())
        }
        Work::Function(Function::Abs) => exactly(x.abs()),
        Work::Function(Function::Sgn) => exactly(if x == 0.0 { 0.0 } else { x.signum() }),
        Work::Function(Function::Int) => exactly(x.floor()),
        Work::Function(Function::Sqr) => relative(x.sqrt(), x.max(TINY).ln(), 4.0),
        Work::Function(Function::Exp) => relative(x.exp(), x, 4.0),
        Work::Function(Function::Log) => within(x.ln(), 1.0 + x.ln().abs(), 4.0),
        Work::Function(Function::Sin) => within(x.sin(), 1.0 + x.abs(), 6.0),
        Work::Function(Function::Cos) => within(x.cos(), 1.0 + x.abs(), 6.0),
        // Near a pole, the error of the angle decides all.
        Work::Function(Function::Tan) if x.cos().abs() < 50.0 * unit * (1.0 + x.abs()) => {
            return None;
        }
        Work::Function(Function::Tan) => within(x.tan(), (1.0 + x.abs()) / x.cos().powi(2), 8.0),
        Work::Function(Function::Atn) => relative(x.atan(), 0.0, 4.0),
        // An exponent goes up to 39.
        Work::Literal if operands.literal.contains('E') && operands.literal.ends_with("40") => {
            Truth::Error
        }
        // Each digit and each power of ten is a rounded step.
        Work::Literal => relative(operands.literal.parse().ok()?, 0.0, 40.0),
        // Half of the last digit, and the steps of scaling.
        Work::Str => relative(x, 0.0, if is_double { 16.0 } else { 70.0 }),
        Work::Fra => within(x - x.floor(), 1.0, 1.0),
        Work::Min => exactly(x.min(y)),
        Work::Max => exactly(x.max(y)),
        Work::And => bits(|x, y| x & y),
        Work::Or => bits(|x, y| x | y),
        Work::Not if x.abs() < 65536.0 => exactly((!(x as i32) as i16).into()),
        Work::Not => Truth::Error,
        Work::Mod | Work::Round | Work::Fsw | Work::Rnd | Work::Hex | Work::Form => {
            return None;
        }
    })
}

#[cfg(test)]
mod tests {
    use lab::fuzz::math::Wrong;

    use super::*;

    #[test]
    fn a_third_may_be_off_by_its_last_bit_and_no_more() {
        let operation = Operation {
            work: Work::Operator(Operator::Divide),
            precision: Precision::Single,
        };
        let over = |b: i32| Operands {
            a: 1.into(),
            b: b.into(),
            ..Operands::default()
        };
        let third = of(operation, &over(3)).unwrap();
        assert!(third.judge(Some(0.333_333_34), RANGE).is_ok());
        assert_eq!(third.judge(Some(0.333_333_4), RANGE), Err(Wrong));
        assert_eq!(third.judge(None, RANGE), Err(Wrong));
        assert_eq!(of(operation, &over(0)), Some(Truth::Error));
    }
}
