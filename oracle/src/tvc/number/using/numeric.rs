//! A number in a field: rounding, the part before the mark, the fraction and the exponent.

use super::field::{EXPONENT_WIDTH, Field};
use super::{Damage, Printed, Result, is_place, repeat};
use crate::tvc::number::{CARRY, DIGITS, Number, ten_to};
use crate::tvc::{Address, ErrorNumber, Quirk, Quirks};

/// A count of 0 carets, run down in eight bits.
const WRAPPED_CARETS: usize = 256;

/// Prints `value` and gives the place in the format after the field.
pub(super) fn print(
    field: &Field,
    value: Number,
    stack: Address,
    printed: &mut Printed,
    quirks: &mut Quirks,
) -> Result<usize> {
    let scaled = field.carets > 0;
    let kept = if scaled {
        field.places
    } else {
        value.exponent() + 1 + field.decimals
    };
    let (rounded, carried) = match kept {
        _ if value.is_zero() => (value, false),
        -5..=11 => round(value, kept, quirks)?,
        _ => (value, false),
    };
    printed.damage = Damage::of_rounding(value, kept, stack);

    // Rounding borrows the registers that hold the count of carets and the fill.
    let negative = value.is_negative() && !value.is_zero();
    let carets = match (carried, negative) {
        (true, _) => usize::from(stack.0 >> 8),
        (false, true) => 0,
        (false, false) => field.carets,
    };
    let fill = field.fill.filter(|_| !negative);
    let text = &mut printed.text;
    let mut writer = Writer {
        field,
        value: rounded,
        carets,
        next_digit: 0,
        text,
        quirks,
    };
    writer.note(
        negative && scaled && !carried,
        Quirk::USING_NEGATIVE_EXPONENT_FORM,
    );
    if carried && !scaled {
        writer.check_carry();
    }

    // The low byte of the address lands on the fill, where a space asks for the prefix.
    if carried && stack.0 as u8 == b' ' {
        let prefix = writer.scaled_prefix()?.0;
        writer.note(!prefix.is_empty(), Quirk::USING_CARRY);
        writer.text.extend(prefix);
    }

    let exponent = if carets > 0 {
        writer.scaled_head()?
    } else {
        writer.fixed_head(fill)?
    };
    let end = writer.fraction();
    if field.format.get(end) != Some(&b'^') {
        return Ok(end);
    }
    writer.note(carried, Quirk::USING_LONG_EXPONENT);
    Ok(end + writer.exponent(exponent))
}

/// Rounds to `kept` digits, halves upwards. Also tells whether that made a digit more.
fn round(value: Number, kept: i32, quirks: &mut Quirks) -> Result<(Number, bool)> {
    let unit = ten_to((DIGITS as i32 - kept) as u32);
    let rest = value.mantissa % unit;
    let half = 2 * rest == unit;
    if half && value.is_negative() {
        quirks.touch(Quirk::USING_NEGATIVE_HALF);
    }
    let up = 2 * rest > unit || half && !value.is_negative();
    let mantissa = value.mantissa - rest + if up { unit } else { 0 };
    Ok((Number::normalised(value.head, mantissa)?, mantissa == CARRY))
}

struct Writer<'a> {
    field: &'a Field<'a>,
    value: Number,
    /// The layout is scaled if there are any, and else fixed.
    carets: usize,
    next_digit: usize,
    text: &'a mut Vec<u8>,
    quirks: &'a mut Quirks,
}

impl Writer<'_> {
    /// The digits before the point if the number is written out.
    fn whole_digits(&self) -> i32 {
        self.value.exponent() + 1
    }

    /// A carry forces the scaled layout, which is only right if the number fills the head.
    fn check_carry(&mut self) {
        let fills = self
            .scaled_prefix()
            .is_ok_and(|(_, digits)| digits as i32 == self.whole_digits());
        self.note(!fills, Quirk::USING_CARRY);
    }

    /// Right-aligns the whole part. Gives the exponent to show, should a caret follow.
    fn fixed_head(&mut self, fill: Option<u8>) -> Result<i32> {
        let prefix = self.field.prefix(self.value.is_negative());
        let tail = self.field.tail(self.whole_digits().max(0) as usize)?;
        let room = self.field.head.len() - tail.len();
        let pad = room
            .checked_sub(prefix.len())
            .ok_or(ErrorNumber::BAD_ARGUMENT)?;
        let zero = tail.is_empty() && pad > 0;
        let pad = pad - usize::from(zero);
        if let Some(fill) = fill {
            self.text.extend(prefix);
            repeat(self.text, fill, pad);
        } else {
            self.note(
                pad > 0 && self.field.fill.is_some(),
                Quirk::USING_LOSES_FILL,
            );
            self.note(zero && !prefix.is_empty(), Quirk::USING_LOSES_SIGN);
            repeat(self.text, b' ', pad);
            self.text.extend(if zero { &[][..] } else { &prefix });
        }
        self.text.extend(zero.then_some(b'0'));
        self.digits(tail);
        Ok(self.whole_digits())
    }

    /// The prefix, and the digits that fit the head beside it.
    fn scaled_prefix(&self) -> Result<(Vec<u8>, usize)> {
        let prefix = self.field.prefix(self.value.is_negative());
        let digits = self.field.whole_places().checked_sub(prefix.len());
        Ok((prefix, digits.ok_or(ErrorNumber::BAD_ARGUMENT)?))
    }

    /// Fills the head with digits. Gives the exponent that makes up for it.
    fn scaled_head(&mut self) -> Result<i32> {
        let (prefix, digits) = self.scaled_prefix()?;
        let exponent = self.whole_digits() - digits as i32;
        if exponent == 0 {
            self.note(!prefix.is_empty(), Quirk::USING_EXPONENT_ZERO_LOSES_SIGN);
        } else {
            self.text.extend(prefix);
        }
        self.digits(self.field.tail(digits)?);
        Ok(exponent)
    }

    fn digits(&mut self, places: &[u8]) {
        for &place in places {
            let code = if place == b',' {
                place
            } else {
                self.take_digit()
            };
            self.text.push(code);
        }
    }

    fn take_digit(&mut self) -> u8 {
        self.next_digit += 1;
        b'0' + self.value.digit(self.next_digit - 1)
    }

    /// Prints the point and the decimals, if there is a point. Gives the place after them.
    fn fraction(&mut self) -> usize {
        let mut at = self.field.mark;
        if self.field.format.get(at) != Some(&b'.') {
            return at;
        }
        self.text.push(b'.');
        let fixed = self.carets == 0;
        let tiny = fixed && self.value.exponent() < -self.field.decimals;
        let zeros = if fixed && !tiny {
            (-self.whole_digits()).max(0)
        } else {
            0
        };
        let mut place = 0;
        loop {
            at += 1;
            let code = match self.field.format.get(at) {
                Some(b',') => {
                    self.text.push(b',');
                    continue;
                }
                _ if place < zeros => b'0',
                Some(&code) if is_place(code) => {
                    let digit = self.take_digit();
                    let blanks = fixed && code != b'#';
                    let shown = if blanks {
                        self.blanked(place + 1, digit)
                    } else {
                        digit
                    };
                    self.note(tiny && shown > b'0', Quirk::USING_TINY_NUMBER);
                    self.note(
                        !tiny && shown != digit && (digit > b'0' || self.has_last_decimal()),
                        Quirk::USING_BLANKS_DIGIT,
                    );
                    shown
                }
                _ => return at,
            };
            self.text.push(code);
            place += 1;
        }
    }

    fn has_last_decimal(&self) -> bool {
        usize::try_from(self.value.exponent() + self.field.decimals)
            .is_ok_and(|at| self.value.digit(at) != 0)
    }

    /// What `*` or `%` shows at a decimal place, counted from 1. They should blank trailing zeros.
    fn blanked(&self, place: i32, digit: u8) -> u8 {
        let (exponent, decimals) = (self.value.exponent(), self.field.decimals);
        let is_set = |place: i32| {
            usize::try_from(exponent + place).is_ok_and(|at| self.value.digit(at) != 0)
        };
        if exponent < -decimals {
            return if place == 1 { digit } else { b' ' };
        }
        let searched = decimals - 1 + (-1 - exponent).max(0);
        match (1..=searched).rev().find(|&place| is_set(place)) {
            Some(last) if place <= last => digit,
            None if place == 1 && !(decimals == 1 && is_set(0)) => b'0',
            _ => b' ',
        }
    }

    /// Gives the characters of the format that the exponent uses up.
    fn exponent(&mut self, exponent: i32) -> usize {
        let width = if self.carets == 0 {
            WRAPPED_CARETS
        } else {
            self.carets
        };
        let exponent = if self.value.is_zero() { 0 } else { exponent };
        self.text
            .extend([b'E', if exponent < 0 { b'-' } else { b'+' }]);
        repeat(self.text, b'0', width.saturating_sub(EXPONENT_WIDTH));
        let magnitude = exponent.unsigned_abs();
        self.text
            .extend([magnitude / 10, magnitude % 10].map(|digit| b'0' + digit as u8));
        width
    }

    fn note(&mut self, changed_result: bool, quirk: Quirk) {
        if changed_result {
            self.quirks.touch(quirk);
        }
    }
}
