//! The one scanner behind literals, `VAL`, `READ` and `INPUT`.

use std::str::FromStr;

use super::{BIAS, DIGITS, MAX_BIASED, Number, Result, SIGN, ten_to};
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

/// The significant digits that are read. Later ones are cut off.
const KEPT: u32 = 10;

/// What [`Number::scan`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scanned {
    /// The number; *Not understood* if there is none, *Overflow* if it is too large.
    pub value: Result<Number>,
    /// The bytes read, leading spaces included.
    pub length: usize,
    /// The fault that changed the value or the length.
    pub quirk: Option<Quirk>,
}

impl Number {
    /// Reads the number at the start of plain or tokenized text: spaces, a sign, digits with a
    /// point, and an exponent. Any part may be missing, but there must be a digit, a point or `E`.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// let scanned = Number::scan(b"12.5E1,7");
    /// assert_eq!((scanned.value, scanned.length), (Ok(Number::from(125)), 6));
    /// ```
    #[inline]
    pub fn scan(text: &[u8]) -> Scanned {
        let mut reader = Reader { text, at: 0 };
        while reader.take(b" ") {}
        let negative = !reader.take(b"+") && reader.take(b"-");
        let start = reader.at;
        let (mantissa, biased) = reader.digits();
        let (head, quirk) = if reader.take(b"Ee") {
            reader.exponent(biased, mantissa == 0)
        } else {
            let wraps = mantissa != 0 && !(0..=MAX_BIASED).contains(&biased);
            (
                Ok(Some(biased as u8)),
                wraps.then_some(Quirk::LONG_LITERAL_WRAPS),
            )
        };
        let value = match head {
            _ if reader.at == start => Err(ErrorNumber::NOT_UNDERSTOOD),
            Ok(Some(head)) if mantissa != 0 => Ok(Self::raw(
                if negative { head ^ SIGN } else { head },
                mantissa,
            )),
            Ok(_) => Ok(Self::ZERO),
            Err(error) => Err(error),
        };
        Scanned {
            value,
            length: reader.at,
            quirk,
        }
    }

    /// `VAL`: the number at the start of the text, 0 if there is none, [`Number::MAX`] if it is
    /// too large.
    pub fn val(text: &[u8]) -> Self {
        Self::scan(text).lenient()
    }
}

impl Scanned {
    pub(super) fn lenient(self) -> Number {
        match self.value {
            Ok(value) => value,
            Err(ErrorNumber::OVERFLOW) => Number::MAX,
            Err(_) => Number::ZERO,
        }
    }
}

/// Reads a whole text as [`Number::scan`] does, so ten significant digits count.
///
/// ```
/// # use tvclab_oracle::tvc::{ErrorNumber, number::Number};
/// assert_eq!("-1.5E3".parse(), Ok(Number::from(-1500)));
/// assert_eq!("1E63".parse::<Number>(), Err(ErrorNumber::OVERFLOW));
/// assert_eq!("1x".parse::<Number>(), Err(ErrorNumber::NOT_UNDERSTOOD));
/// ```
impl FromStr for Number {
    type Err = ErrorNumber;

    fn from_str(text: &str) -> Result<Self> {
        let scanned = Self::scan(text.as_bytes());
        let value = scanned.value?;
        (scanned.length == text.len())
            .then_some(value)
            .ok_or(ErrorNumber::NOT_UNDERSTOOD)
    }
}

struct Reader<'a> {
    text: &'a [u8],
    at: usize,
}

impl Reader<'_> {
    #[inline]
    fn take<const N: usize>(&mut self, any_of: &[u8; N]) -> bool {
        let found = self
            .text
            .get(self.at)
            .is_some_and(|code| any_of.iter().any(|it| it == code));
        self.at += usize::from(found);
        found
    }

    #[inline]
    fn digit(&self) -> Option<u8> {
        let digit = self.text.get(self.at)?.wrapping_sub(b'0');
        (digit < 10).then_some(digit)
    }

    /// Whether the exponent has a minus. Only here may a sign be a token, even in a string.
    #[inline]
    fn exponent_sign(&mut self) -> bool {
        !self.take(&[b'+', Token::PLUS.0]) && self.take(&[b'-', Token::MINUS.0])
    }

    /// The mantissa and its true biased exponent.
    #[inline]
    fn digits(&mut self) -> (u64, i32) {
        let (mut mantissa, mut kept, mut biased) = (0, 0, BIAS - 1);
        let mut after_point = false;
        loop {
            if let Some(digit) = self.digit() {
                self.at += 1;
                let significant = mantissa != 0 || digit != 0;
                if significant && kept < KEPT {
                    mantissa = mantissa * 10 + u64::from(digit);
                    kept += 1;
                }
                biased = biased.wrapping_add(i32::from(significant) - i32::from(after_point));
            } else if !after_point && self.take(b".") {
                after_point = true;
            } else {
                return (mantissa * ten_to(DIGITS - kept), biased);
            }
        }
    }

    /// Reads what follows the `E`, in eight bits. Gives the exponent byte, or none on underflow.
    fn exponent(&mut self, biased: i32, zero: bool) -> (Result<Option<u8>>, Option<Quirk>) {
        let negative = self.exponent_sign();
        let out_of_range = if negative {
            Ok(None)
        } else {
            Err(ErrorNumber::OVERFLOW)
        };
        let sign = if negative { -1 } else { 1 };
        let digits = self.text[self.at..]
            .iter()
            .take_while(|code| code.is_ascii_digit());
        let exact = digits.fold(0_i32, |exact, code| {
            exact
                .saturating_mul(10)
                .saturating_add((code - b'0').into())
        });
        let meant = match biased.saturating_add(sign * exact) {
            ..0 => Ok(None),
            meant @ 0..=MAX_BIASED => Ok(Some(meant as u8)),
            _ => Err(ErrorNumber::OVERFLOW),
        };
        let mut written = 0_u8;
        while let Some(digit) = self.digit() {
            written = written.wrapping_mul(10).wrapping_add(digit);
            if written & SIGN != 0 {
                let quirk = match (negative, zero) {
                    (_, false) if meant != out_of_range => Some(Quirk::EXPONENT_WRAPS),
                    (true, _) => Some(Quirk::EXPONENT_DIGIT_LEFT_OVER),
                    (false, true) => Some(Quirk::ZERO_OVERFLOWS),
                    (false, false) => None,
                };
                return (out_of_range, quirk);
            }
            self.at += 1;
        }
        let head = biased.wrapping_add(sign * i32::from(written)) as u8;
        let found = if i32::from(head) > MAX_BIASED {
            out_of_range
        } else {
            Ok(Some(head))
        };
        let quirk = if zero {
            found.is_err().then_some(Quirk::ZERO_OVERFLOWS)
        } else {
            (found != meant).then_some(Quirk::EXPONENT_WRAPS)
        };
        (found, quirk)
    }
}
