//! From a number to text.

use std::fmt;
use std::ops::Deref;

use super::{BIAS, Calculator, Number, Result, WIDTH};
use crate::c64::quirk;

const BILLION: Number = Number::constant(0x9E_6E6B_2800);
/// A number is scaled by tens until it lies above the first of these and not above the second.
const LOW: Number = Number::constant(0x9B_3EBC_1FFD);
const HIGH: Number = Number::constant(0x9E_6E6B_27FD);

/// The text of a number as STR$ gives it, with a space or a minus first. It reads as its bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Digits {
    bytes: [u8; 16],
    length: usize,
}

impl Deref for Digits {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

impl Digits {
    fn push(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
    }
}

impl Calculator {
    /// `STR$`. It overflows only where rounding the number would.
    pub fn format(&mut self, number: Number) -> Result<Digits> {
        let mut text = Digits::default();
        text.push(if number.is_negative() { b"-" } else { b" " });
        if number.is_zero() {
            text.push(b"0");
            return Ok(text);
        }
        let (mut rest, power) = self.significant(number.abs())?;
        self.quirks
            .touch_if(is_stray(number, rest, power), quirk::STRAY_LAST_DIGIT);
        let mut digits = [0; 9];
        for digit in digits.iter_mut().rev() {
            (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
        let count = digits
            .iter()
            .rposition(|&digit| digit != b'0')
            .map_or(0, |last| last + 1);
        let is_plain = (-2..=8).contains(&power);
        let whole = if is_plain {
            (power + 1).max(0) as usize
        } else {
            1
        };
        text.push(&digits[..whole]);
        if count > whole {
            text.push(if power == -2 { b".0" } else { b"." });
            text.push(&digits[whole..count]);
        }
        if !is_plain {
            let (sign, size) = (if power < 0 { b'-' } else { b'+' }, power.unsigned_abs());
            text.push(&[b'E', sign, b'0' + size / 10, b'0' + size % 10]);
        }
        Ok(text)
    }

    /// The nine digits of a positive number, and the power of ten of the first.
    fn significant(&mut self, mut number: Number) -> Result<(u32, i8)> {
        if number.exponent() < HIGH.exponent() && number.is_whole() {
            // No step below would round.
            let whole = (number.floor() as u32).max(1);
            return Ok((whole * 10_u32.pow(8 - whole.ilog10()), whole.ilog10() as i8));
        }
        let mut power = 8;
        if i32::from(number.exponent()) <= BIAS {
            (number, power) = (self.multiply(BILLION, number)?, -1);
        }
        while number.against(HIGH).is_gt() {
            (number, power) = (number.tenth()?, power + 1);
        }
        if number.against(HIGH).is_ne() {
            while number.against(LOW).is_le() {
                (number, power) = (number.times_ten()?, power - 1);
            }
            number = Number::HALF.plus(number)?;
        }
        Ok((number.floor() as u32, power))
    }
}

/// Whether the nine `digits` of a number would end in zeros if they were rounded rightly.
fn is_stray(number: Number, digits: u32, power: i8) -> bool {
    if !matches!((digits % 1000, power), (1 | 2 | 998 | 999, -9..8)) {
        return false;
    }
    let scaled = u128::from(number.bits()) * 10_u128.pow((8 - power) as u32);
    let halves = scaled >> (BIAS as u32 + WIDTH - 1 - u32::from(number.exponent()));
    halves.div_ceil(2).is_multiple_of(1000)
}

/// As PRINT shows it, without the space in front.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let format = |number| Calculator::default().format(number);
        let text = format(*self).or_else(|_| format(self.with_rounding_byte(0)));
        f.pad(String::from_utf8_lossy(&text.unwrap_or_default()).trim_start())
    }
}
