//! Reading and printing, which go the same way in both precisions.

use std::fmt::{self, Write};

use super::{Computed, Double, Single};
use crate::Quirks;
use crate::homelab4::text::Token;
use crate::homelab4::{ErrorCode, quirk};

/// The steps in which the precisions differ.
pub(super) trait Decimal: Copy + From<i32> {
    /// How many digits are printed.
    const DIGITS: usize;
    /// The size that is scaled to for printing: from the first, and below the second.
    const PRINTED: [Self; 2];
    /// The error of an exponent above 39.
    const BAD_EXPONENT: ErrorCode;
    /// Whether a point may follow a point.
    const POINTS_IN_A_ROW: bool;

    fn tenfold(self, quirks: &mut Quirks) -> Computed<Self>;
    fn tenth(self, quirks: &mut Quirks) -> Computed<Self>;
    fn plus_digit(self, digit: u8) -> Computed<Self>;
    fn is_below(self, other: Self) -> bool;
    /// The nearest whole number.
    fn rounded(self) -> Computed<u64>;
}

impl Decimal for Single {
    const DIGITS: usize = 6;
    const PRINTED: [Self; 2] = [Self(0x9143_4FF9), Self(0x9474_23F8)];
    const BAD_EXPONENT: ErrorCode = ErrorCode::IllegalQuantity;
    const POINTS_IN_A_ROW: bool = false;

    fn tenfold(self, _: &mut Quirks) -> Computed<Self> {
        Self::TEN.times(self)
    }

    fn tenth(self, _: &mut Quirks) -> Computed<Self> {
        Self(0x7D4C_CCCD).times(self)
    }

    fn plus_digit(self, digit: u8) -> Computed<Self> {
        Self::from(i32::from(digit)).plus(self)
    }

    fn is_below(self, other: Self) -> bool {
        self.0 < other.0
    }

    fn rounded(self) -> Computed<u64> {
        Ok(Self::HALF.plus(self)?.whole_part().into())
    }
}

impl Decimal for Double {
    const DIGITS: usize = 14;
    const PRINTED: [Self; 2] = [Self(0xAC11_84E7_29FF_FF33), Self(0xAF35_E620_F47F_FF00)];
    const BAD_EXPONENT: ErrorCode = ErrorCode::Overflow;
    const POINTS_IN_A_ROW: bool = true;

    fn tenfold(self, quirks: &mut Quirks) -> Computed<Self> {
        Ok(self.times_ten(quirks))
    }

    fn tenth(self, quirks: &mut Quirks) -> Computed<Self> {
        let tenth = self.over_ten();
        quirks.touch_if(self.is_zero() && !tenth.is_zero(), quirk::DOUBLE_ZERO_TENTH);
        Ok(tenth)
    }

    fn plus_digit(self, digit: u8) -> Computed<Self> {
        Ok(self.plus(i32::from(digit).into()))
    }

    fn is_below(self, other: Self) -> bool {
        self.0 < other.0
    }

    fn rounded(self) -> Computed<u64> {
        Ok(Self::HALF.plus(self).whole_part())
    }
}

impl Single {
    /// The literal at the start of `text` and its length, if it is a whole number of up to six digits.
    #[inline(always)]
    pub(in crate::homelab4) fn read_whole(text: &[u8]) -> Option<(Self, u16)> {
        let (whole, length) = first_digits(text);
        let goes_on = matches!(text.get(length), Some(b'0'..=b'9' | b'.' | b'E'));
        (!goes_on).then(|| (whole.into(), length as u16))
    }
}

/// The value and the count of up to six digits, for which the ROM's steps are exact.
#[inline(always)]
fn first_digits(text: &[u8]) -> (i32, usize) {
    let (mut whole, mut at) = (0, 0);
    while let Some(&digit @ b'0'..=b'9') = text.get(at).filter(|_| at < 6) {
        whole = whole * 10 + i32::from(digit - b'0');
        at += 1;
    }
    (whole, at)
}

/// The literal at the start of `text`, and its length.
pub(super) fn read<N: Decimal>(text: &[u8], quirks: &mut Quirks) -> Computed<(N, usize)> {
    let (whole, mut at) = first_digits(text);
    let mut value = N::from(whole);
    let byte = |at: usize| text.get(at).copied().unwrap_or_default();
    let (mut tens, mut after_point) = (0, false);
    loop {
        while byte(at) == b'.' {
            (at, after_point) = (at + 1, true);
            if !N::POINTS_IN_A_ROW {
                break;
            }
        }
        if !byte(at).is_ascii_digit() {
            break;
        }
        value = value.tenfold(quirks)?.plus_digit(byte(at) - b'0')?;
        tens -= i32::from(after_point);
        at += 1;
    }
    if byte(at) == b'E' {
        at += 1;
        while byte(at) == Token::PLUS.0 {
            at += 1;
        }
        let negative = byte(at) == Token::MINUS.0;
        at += usize::from(negative);
        let mut exponent = 0;
        while byte(at).is_ascii_digit() {
            if exponent >= 4 {
                return Err(N::BAD_EXPONENT);
            }
            exponent = exponent * 10 + i32::from(byte(at) - b'0');
            at += 1;
        }
        tens += if negative { -exponent } else { exponent };
    }
    // The count is kept in a byte.
    let tens = tens as i8;
    let scale = if tens < 0 { N::tenth } else { N::tenfold };
    for _ in 0..tens.unsigned_abs() {
        value = scale(value, quirks)?;
    }
    Ok((value, at))
}

/// The digits D and the power k of a positive `size`, which is about 0.D times ten to the k.
pub(super) fn digits<N: Decimal>(mut size: N) -> Computed<(String, i32)> {
    let (mut tens, quirks) = (N::DIGITS as i32, &mut Quirks::default());
    while size.is_below(N::PRINTED[0]) {
        (size, tens) = (size.tenfold(quirks)?, tens - 1);
    }
    while !size.is_below(N::PRINTED[1]) {
        (size, tens) = (size.tenth(quirks)?, tens + 1);
    }
    let digits = size.rounded()? % 10u64.pow(N::DIGITS as u32);
    Ok((format!("{digits:0width$}", width = N::DIGITS), tens))
}

fn print<N: Decimal>(f: &mut fmt::Formatter<'_>, negative: bool, size: Option<N>) -> fmt::Result {
    f.write_char(if negative { '-' } else { ' ' })?;
    let Some(size) = size else {
        return f.write_char('0');
    };
    let (digits, tens) = digits(size).or(Err(fmt::Error))?;
    let plain = usize::try_from(tens).ok().filter(|&tens| tens <= N::DIGITS);
    let (whole, fraction) = digits.split_at(plain.unwrap_or(1));
    f.write_str(whole)?;
    match fraction.trim_end_matches('0') {
        "" => {}
        fraction => write!(f, ".{fraction}")?,
    }
    match plain {
        Some(_) => Ok(()),
        None => write!(f, "E{:+}", tens - 1),
    }
}

/// As PRINT shows it, with a space or a minus sign first.
impl fmt::Display for Single {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        print(f, self.is_negative(), (!self.is_zero()).then(|| self.abs()))
    }
}

/// As PRINT shows it, with a space or a minus sign first.
impl fmt::Display for Double {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        print(f, self.is_negative(), (!self.is_zero()).then(|| self.abs()))
    }
}
