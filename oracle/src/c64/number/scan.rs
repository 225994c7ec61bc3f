//! From text to a number: for literals, VAL, READ, INPUT and GET alike.

use super::{Calculator, Number, Result};
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

/// Text in which spaces do not count.
struct Text<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Text<'_> {
    #[inline]
    fn take(&mut self, is_wanted: impl Fn(u8) -> bool) -> Option<u8> {
        while self.bytes.get(self.at) == Some(&b' ') {
            self.at += 1;
        }
        let byte = self
            .bytes
            .get(self.at)
            .copied()
            .filter(|&it| is_wanted(it))?;
        self.at += 1;
        Some(byte)
    }

    #[inline]
    fn digit(&mut self) -> Option<u8> {
        self.take(|byte| byte.is_ascii_digit())
            .map(|byte| byte - b'0')
    }

    /// Appends the digits that come next to `number`, and tells how many there were.
    #[inline]
    fn digits(&mut self, number: &mut Number) -> Result<i32> {
        let mut count = 0;
        while let Some(digit) = self.digit() {
            *number = number
                .times_ten()?
                .rounded()?
                .plus(i32::from(digit).into())?;
            count += 1;
        }
        Ok(count)
    }
}

impl Calculator {
    /// The number that `text` begins with, and how many bytes it takes with the spaces after it. Every
    /// part of a number may be missing, so only OVERFLOW is an error.
    pub fn scan(&mut self, text: &[u8]) -> Result<(Number, usize)> {
        let mut text = Text { bytes: text, at: 0 };
        let is_negative = text.take(|byte| byte == b'+' || byte == b'-') == Some(b'-');
        // No step of the ROM's rounds as long as the digits are few.
        let mut whole = 0;
        while whole < 100_000_000
            && let Some(digit) = text.digit()
        {
            whole = whole * 10 + u32::from(digit);
        }
        let mut number = Number::whole(false, whole);
        let digits = text
            .digits(&mut number)
            .and_then(|_| match text.take(|byte| byte == b'.') {
                Some(_) => text.digits(&mut number),
                None => Ok(0),
            });
        let decimals = digits.inspect_err(|_| self.judge_digits(text.bytes))?;
        let power = match text.take(|byte| byte == b'E') {
            Some(_) => self.exponent(&mut text, number.is_zero())? - decimals,
            None => -decimals,
        };
        let wrapped = power as i8;
        let has_wrapped = wrapped > 0 && power < 0 && !number.is_zero();
        self.quirks
            .touch_if(has_wrapped, quirk::DECIMAL_EXPONENT_WRAPS);
        for _ in 0..wrapped.unsigned_abs() {
            number = if wrapped > 0 {
                number.times_ten()
            } else {
                number.tenth()
            }?;
        }
        Ok((if is_negative { -number } else { number }, text.at))
    }

    /// The digits of a number have overflowed as a whole one. That is too early if its point or its
    /// exponent would have scaled it down to 39 of them.
    #[cold]
    fn judge_digits(&mut self, bytes: &[u8]) {
        let mut text = Text { bytes, at: 0 };
        while text.take(|byte| b"+-0".contains(&byte)).is_some() {}
        let mut size = std::iter::from_fn(|| text.digit()).count() as i32;
        while text
            .take(|byte| byte == b'.' || byte.is_ascii_digit())
            .is_some()
        {}
        if text.take(|byte| byte == b'E').is_some() {
            size += self.exponent(&mut text, false).unwrap_or(100);
        }
        self.quirks.touch_if(size <= 39, quirk::EARLY_OVERFLOW);
    }

    fn exponent(&mut self, text: &mut Text, is_of_zero: bool) -> Result<i32> {
        let is_minus = |byte| byte == b'-' || Token(byte) == Token::MINUS;
        let is_plus = |byte| byte == b'+' || Token(byte) == Token::PLUS;
        let is_negative = text
            .take(|byte| is_minus(byte) || is_plus(byte))
            .is_some_and(is_minus);
        let mut power = 0;
        while let Some(digit) = text.digit() {
            power = match power {
                ..10 => power * 10 + i32::from(digit),
                _ if is_negative => 100,
                _ => {
                    self.quirks.touch_if(is_of_zero, quirk::ZERO_OVERFLOWS);
                    return Err(ErrorCode::Overflow);
                }
            };
        }
        Ok(if is_negative { -power } else { power })
    }
}
