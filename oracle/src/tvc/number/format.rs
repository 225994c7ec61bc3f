//! Numbers as text.

use std::fmt::{self, Write};

use super::{CARRY, Number, Result, UNIT};

/// The digits that `PRINT` shows.
const SHOWN: i32 = 10;

impl Number {
    /// `STR$`. Unlike `to_string`, it fails where rounding overflows.
    ///
    /// `PRINT` shows the same text with a space after it, and one before it unless the number
    /// [is negative](Number::is_negative).
    pub fn to_text(self) -> Result<String> {
        self.round10()?;
        Ok(self.shortest())
    }

    fn shortest(self) -> String {
        if self.is_zero() {
            return "0".into();
        }
        let exponent = self.exponent() + i32::from(self.mantissa + 50 >= CARRY);
        let rounded = ((self.mantissa + 50) / 100).to_string();
        let digits = rounded.trim_end_matches('0');
        let count = digits.len() as i32;

        let mut text = String::from(if self.is_negative() { "-" } else { "" });
        if (0..SHOWN).contains(&exponent) {
            push_with_point(&mut text, digits, exponent as usize + 1);
        } else if exponent < 0 && count - exponent - 1 <= SHOWN {
            text.push('.');
            text.extend((exponent + 1..0).map(|_| '0'));
            text.push_str(digits);
        } else {
            push_with_point(&mut text, digits, 1);
            let _ = write!(text, "E{exponent:+03}");
        }
        text
    }
}

/// Pads `digits` to `whole` places, or puts a point after that many.
fn push_with_point(text: &mut String, digits: &str, whole: usize) {
    let (before, after) = digits.split_at(whole.min(digits.len()));
    text.push_str(before);
    text.extend((before.len()..whole).map(|_| '0'));
    if !after.is_empty() {
        text.push('.');
        text.push_str(after);
    }
}

/// The text of `STR$`: at most ten digits, and no zero before the point.
///
/// ```
/// # use tvclab_oracle::tvc::number::Number;
/// assert_eq!((Number::ONE / Number::from(-8))?.to_string(), "-.125");
/// assert_eq!((Number::ONE / Number::from(30))?.to_string(), "3.333333333E-02");
/// # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
/// ```
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.shortest();
        match text.strip_prefix('-') {
            Some(magnitude) => f.pad_integral(false, "", magnitude),
            None => f.pad_integral(true, "", &text),
        }
    }
}

/// All twelve digits, as in `3.14159265359e0`.
impl fmt::LowerExp for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let exponent = if *self == Self::ZERO {
            0
        } else {
            self.exponent()
        };
        let (first, rest) = (self.mantissa / UNIT, self.mantissa % UNIT);
        let text = format!("{first}.{rest:011}e{exponent}");
        f.pad_integral(!self.is_negative(), "", &text)
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(self, f)
    }
}
