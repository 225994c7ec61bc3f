//! Conversions to and from integers, logic, `HEX$` and `DEC`.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::{BIAS, DIGITS, Number, Result, ten_to};
use crate::tvc::{Address, ErrorNumber};

impl Number {
    /// The number without its fraction, if that fits 32 bits; else *Bad argument*.
    #[inline]
    pub fn to_i32(self) -> Result<i32> {
        let magnitude = match self.exponent() {
            ..0 => 0,
            exponent @ 0..10 => (self.mantissa / ten_to(DIGITS - 1 - exponent as u32)) as i64,
            _ => return Err(ErrorNumber::BAD_ARGUMENT),
        };
        narrow(if self.is_negative() {
            -magnitude
        } else {
            magnitude
        })
    }

    /// The number without its fraction, as subscripts and logic take it.
    #[inline]
    pub fn to_i16(self) -> Result<i16> {
        narrow(self.to_i32()?)
    }

    /// The number without its fraction, as `CHR$` takes it.
    #[inline]
    pub fn to_u8(self) -> Result<u8> {
        narrow(self.to_i32()?)
    }

    /// The number as `PEEK` and `HEX$` take it. Below 32768 a fraction rounds up.
    pub fn to_address(self) -> Result<Address> {
        let offset = (self + Self::from(i16::MIN))?.to_i16()?;
        Ok(Address(offset.wrapping_sub(i16::MIN).cast_unsigned()))
    }

    /// `HEX$`.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// assert_eq!(Number::from(48879).to_hex()?, "BEEF");
    /// assert_eq!(Number::from_hex(b"beef")?, Number::from(48879));
    /// # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
    /// ```
    pub fn to_hex(self) -> Result<String> {
        Ok(format!("{:04X}", self.to_address()?.0))
    }

    /// `DEC`.
    pub fn from_hex(text: &[u8]) -> Result<Self> {
        let value = text.iter().try_fold(0_u16, |value, &code| {
            Some(value.checked_mul(16)? + char::from(code).to_digit(16)? as u16)
        });
        value
            .filter(|_| !text.is_empty())
            .map(Self::from)
            .ok_or(ErrorNumber::BAD_ARGUMENT)
    }

    /// Exact for up to twelve digits.
    #[inline]
    fn from_integer(value: i64) -> Self {
        let magnitude = value.unsigned_abs();
        let Some(exponent) = magnitude.checked_ilog10() else {
            return Self::ZERO;
        };
        let mantissa = magnitude * ten_to(DIGITS - 1 - exponent);
        Self::signed(value < 0, BIAS + exponent as i32, mantissa)
    }
}

#[inline]
fn narrow<T, U: TryFrom<T>>(value: T) -> Result<U> {
    U::try_from(value).map_err(|_| ErrorNumber::BAD_ARGUMENT)
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Number {
            #[inline]
            fn from(value: $integer) -> Self {
                Self::from_integer(value.into())
            }
        }
    )*};
}

from_integers!(u8, i8, u16, i16, u32, i32);

/// -1 for true and 0 for false, as relations give.
impl From<bool> for Number {
    #[inline]
    fn from(holds: bool) -> Self {
        if holds { Self::TRUE } else { Self::ZERO }
    }
}

/// `AND`, on 16 bits.
impl BitAnd for Number {
    type Output = Result<Self>;
    fn bitand(self, other: Self) -> Result<Self> {
        Ok((self.to_i16()? & other.to_i16()?).into())
    }
}

/// `OR`, on 16 bits.
impl BitOr for Number {
    type Output = Result<Self>;
    fn bitor(self, other: Self) -> Result<Self> {
        Ok((self.to_i16()? | other.to_i16()?).into())
    }
}

/// `XOR`, which is exclusive in the low byte only: the high bytes are joined with OR.
impl BitXor for Number {
    type Output = Result<Self>;
    fn bitxor(self, other: Self) -> Result<Self> {
        const HIGH_BYTE: i16 = !0xFF;
        let (a, b) = (self.to_i16()?, other.to_i16()?);
        Ok(((a ^ b) | (a & b & HIGH_BYTE)).into())
    }
}

/// `NOT`, on 16 bits.
impl Not for Number {
    type Output = Result<Self>;
    fn not(self) -> Result<Self> {
        Ok((!self.to_i16()?).into())
    }
}
