//! Operands that lean on the edges of the format and on the thresholds of the functions.

use std::fmt;

use arbitrary::{Result, Unstructured};
use lab::fuzz::Dice;
use tvclab_oracle::c64::number::Number;

use super::Operation;

/// The five stored bytes of a number and its rounding byte, as one word.
type Bits = u64;

const SIGN: Bits = 1 << 39;
const FRACTION: Bits = SIGN - 1;
/// Up to this exponent, a rounding byte is too small to be a number of its own.
const LEAST_FINE: u8 = 40;

/// Numbers at which something changes its way: powers of two, quarter turns, the ends of integers, of EXP
/// and of the ways to print, and the roots that LOG uses.
#[rustfmt::skip]
const THRESHOLDS: &[Bits] = &[
    0x81_0000_0000, 0x80_7FFF_FFFF, 0x81_490F_DAA2, 0x82_490F_DAA2, 0x83_16CB_E3FA, 0x83_490F_DAA2, 0x80_3172_17F8,
    0x87_300F_33C8, 0x87_3172_17F8, 0x80_3504_F334, 0x90_0000_0000, 0x8F_7FFF_FFFF, 0x89_0000_0000, 0xA0_0000_0000,
    0x9E_6E6B_27FD, 0x9B_3EBC_1FFD, 0x7A_23D7_0A3D, 0xFF_7FFF_FFFF, 0x01_0000_0000,
];

/// What an operation is done on.
#[derive(Clone, Debug, Default)]
pub struct Operands {
    /// The left operand, which BASIC always rounds.
    pub a: Number,
    /// The right operand or the only one. It may have a rounding byte.
    pub b: Number,
    /// The text of a literal or of VAL.
    pub text: String,
}

impl fmt::Display for Operands {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let told = |it: Number| format!("{:e} ({it:?})", it.to_f64());
        match (&self.text[..], self.a) {
            ("", Number::ZERO) => f.write_str(&told(self.b)),
            ("", a) => write!(f, "{} and {}", told(a), told(self.b)),
            (text, _) => write!(f, "\"{text}\""),
        }
    }
}

impl Operands {
    /// Zero bytes give 1 and 1, with which every operation succeeds.
    pub(super) fn draw(operation: Operation, is_fine: bool, u: &mut Unstructured) -> Result<Self> {
        use Operation::*;

        let mut operands = Self::default();
        if let Literal | Val = operation {
            operands.text = numeral(u, operation == Val)?;
            return Ok(operands);
        }
        let a = match operation {
            And | Or | Not | Integer if !u.one_in(4)? => almost_whole(u, -32770, 32770)?,
            Byte if !u.one_in(4)? => almost_whole(u, -1, 257)?,
            _ => number(u)?,
        };
        let b = match (operation, u.int_in_range(0..=7)?) {
            _ if !operation.form().contains('a') => a,
            (Power, 3..) => whole(u.int_in_range(-8..=12)?),
            (And | Or, 2..) => almost_whole(u, -32770, 32770)?,
            (Less | Equal | Greater | Loop, 2..) | (_, 5..) => near(u, a)?,
            _ => number(u)?,
        };
        let [a, b] = [a, b].map(|bits| {
            let [_, _, stored @ .., rest] = bits.to_be_bytes();
            let has_rest = is_fine && stored[0] > LEAST_FINE;
            Number::from_stored(stored).with_rounding_byte(if has_rest { rest } else { 0 })
        });
        if operation.form().contains('a') {
            operands.a = a.with_rounding_byte(0);
        }
        operands.b = b;
        // The ROM takes the sign of such a power from stray memory.
        if operation == Power && a.is_negative() && b.rounded().is_ok_and(Number::is_parity_lost) {
            operands.a = operands.a.abs();
        }
        Ok(operands)
    }

    /// The number that gives `b` its rounding byte, when it is added to the rest of it.
    pub(super) fn rest(&self) -> [u8; 5] {
        let byte = i32::from(self.b.rounding_byte()) * i32::from(self.b.signum());
        let [_, _, mut stored @ .., _] = whole(byte).to_be_bytes();
        if byte != 0 {
            stored[0] = stored[0] - 128 + (self.b.exponent() - LEAST_FINE);
        }
        stored
    }
}

fn whole(number: i32) -> Bits {
    let stored = Number::from(number).to_stored().unwrap_or_default();
    stored
        .iter()
        .fold(0, |bits, &byte| (bits | Bits::from(byte)) << 8)
}

/// A whole number, or one that is a little more or less.
fn almost_whole(u: &mut Unstructured, low: i32, high: i32) -> Result<Bits> {
    let bits = whole(if u.one_in(2)? {
        u.edgy(low..=high)?
    } else {
        u.int_in_range(1..=20)?
    });
    let off = u.arbitrary::<u64>()? >> u.int_in_range(30..=63)?;
    Ok(match u.int_in_range(0..=2)? {
        1 if bits != 0 => bits & SIGN | bits.saturating_sub(off + (bits & SIGN)) & !SIGN,
        2 if bits != 0 => bits ^ off,
        _ => bits,
    })
}

fn number(u: &mut Unstructured) -> Result<Bits> {
    let exponent = match u.int_in_range(0..=15)? {
        0 => return almost_whole(u, -70000, 70000),
        1 => {
            let threshold = *u.choose(THRESHOLDS)? << 8;
            return near(u, threshold);
        }
        2..=8 => u.int_in_range(0x7A..=0x88)?,
        9..=11 => u.int_in_range(0x60..=0xA8)?,
        _ => u.edgy(0..=0xFF)? as Bits,
    };
    let random = u.arbitrary::<u64>()? & FRACTION;
    let low = FRACTION >> u.int_in_range(0..=39)?;
    let fraction = match u.int_in_range(0..=11)? {
        0 => random & !low,
        1 => random | low,
        2 => random & low,
        3 => random | FRACTION & !low,
        // Arithmetic goes byte by byte, so whole bytes are edges too.
        4 | 5 => (0..5).try_fold(random, |bits, nth| {
            let byte = 0xFF << (8 * nth) & FRACTION;
            Ok(*u.choose(&[bits, bits & !byte, bits & !byte, bits | byte])?)
        })?,
        _ => random,
    };
    Ok(exponent << 40 | if u.one_in(3)? { SIGN } else { 0 } | fraction)
}

/// `bits` with other last ones, and perhaps another sign or a smaller exponent.
fn near(u: &mut Unstructured, bits: Bits) -> Result<Bits> {
    let noise = match u.one_in(2)? {
        true => u.int_in_range(0..=0x3FF)?,
        false => u.arbitrary::<u64>()? >> u.int_in_range(25..=63)?,
    };
    let lower = u.rarely(5, |u| u.int_in_range(0..=42u64))?.unwrap_or(0) << 40;
    let sign = if u.one_in(4)? { SIGN } else { 0 };
    Ok((bits ^ noise ^ sign).saturating_sub(lower))
}

/// A number as text. Any part of it may be missing, or longer than it can be.
fn numeral(u: &mut Unstructured, is_signed: bool) -> Result<String> {
    let digits = |u: &mut Unstructured, least| {
        let most = if u.one_in(12)? { 42 } else { 10 };
        let signs = *u.choose(&[
            "1234567890",
            "1234567890",
            "1234567890 ",
            "00000001",
            "99999995",
        ])?;
        let digits = u.several(least..=most, |u| u.choose(signs.as_bytes()).copied())?;
        Ok(String::from_iter(digits.into_iter().map(char::from)))
    };
    let sign = if is_signed {
        u.choose(&["", "-", "+", " "])?
    } else {
        ""
    };
    let mut text = match u.int_in_range(0..=3)? {
        0 => format!("{sign}{}{}", u.int_in_range(0..=9)?, digits(u, 0)?),
        1 => format!("{sign}.{}", digits(u, 0)?),
        _ => format!("{sign}{}.{}", digits(u, 1)?, digits(u, 0)?),
    };
    if u.one_in(2)? {
        let most = if u.one_in(8)? { 105 } else { 40 };
        text += &format!("E{}{}", u.choose(&["", "-", "-", "+"])?, u.edgy(0..=most)?);
    }
    Ok(text)
}
