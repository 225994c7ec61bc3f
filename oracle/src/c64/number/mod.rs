//! Binary floating point, bit for bit, in integers alone.
//!
//! [`Number`] is the one numeric type of BASIC. Its operators and methods give exactly what the ROM
//! gives, faults included. A [`Calculator`] does the same and also tells which faults changed a result.
//!
//! ```
//! use tvclab_oracle::c64::number::Number;
//!
//! let (ten, tenth) = (Number::from(10), ".1".parse::<Number>()?);
//! assert_eq!((tenth * ten)?.int().to_string(), "1");
//! assert_eq!((ten * tenth)?.int().to_string(), "0");
//! assert_eq!(Number::from(7).pow(2.into())?.to_string(), "49.0000001");
//! assert_eq!(tenth.to_stored()?, [0x7D, 0x4C, 0xCC, 0xCC, 0xCD]);
//! # Ok::<(), tvclab_oracle::c64::ErrorCode>(())
//! ```

mod arithmetic;
mod calculator;
mod format;
mod functions;
mod integer;
mod random;
mod scan;

use std::fmt;

pub use calculator::Calculator;
pub use format::Digits;
pub use random::Random;

use super::ErrorCode;

type Result<T = Number> = std::result::Result<T, ErrorCode>;

/// The width of a mantissa with its rounding byte.
const WIDTH: u32 = 40;
/// The bit of it that is set in every number but zero.
const TOP: u64 = 1 << (WIDTH - 1);
const SIGN: u64 = 1 << (WIDTH + 8);
/// The exponent of the numbers from .5 up to 1.
const BIAS: i32 = 128;

/// A number as BASIC works with it: a sign, an exponent, a mantissa of 32 bits, and eight more bits, the
/// *rounding byte*, which are rounded away when it is stored or is the left operand.
///
/// Underflow gives zero, and the rest fails with BASIC's own [`ErrorCode`], so the operators yield a
/// `Result` and never panic. `==` compares the bits; [`compare`](Self::compare) is BASIC's comparison.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Number(u64);

impl Number {
    /// 0, which is also "false".
    pub const ZERO: Self = Self(0);
    /// 1.
    pub const ONE: Self = Self::constant(0x81_0000_0000);
    /// -1, the value of a true relation.
    pub const TRUE: Self = Self::constant(0x81_8000_0000);
    /// `π`.
    pub const PI: Self = Self::constant(0x82_490F_DAA1);
    /// The largest number that can be stored, 1.70141183E+38.
    pub const MAX: Self = Self::constant(0xFF_7FFF_FFFF);

    const HALF: Self = Self::constant(0x80_0000_0000);

    /// The number that five bytes of memory hold: the exponent, then the mantissa, with the sign in
    /// place of its top bit.
    #[inline]
    pub const fn from_stored([exponent, a, b, c, d]: [u8; 5]) -> Self {
        let mantissa = u32::from_be_bytes([a, b, c, d]) as u64;
        Self::new(mantissa >> 31 != 0, exponent, mantissa << 8 | TOP)
    }

    /// Its five bytes in memory, once it is [rounded](Self::rounded).
    #[inline]
    pub fn to_stored(self) -> Result<[u8; 5]> {
        Ok(self.rounded()?.packed())
    }

    /// This number with another rounding byte.
    #[must_use]
    pub const fn with_rounding_byte(self, byte: u8) -> Self {
        Self(self.0 & !0xFF | byte as u64)
    }

    /// The nearest number that can be stored. Halves go away from zero.
    #[inline]
    pub fn rounded(self) -> Result {
        if self.rounding_byte() < 0x80 || self.is_zero() {
            return Ok(self.with_rounding_byte(0));
        }
        let bits = (self.bits() | 0xFF) + 1;
        Self::carried(self.is_negative(), self.exponent().into(), bits)
    }

    /// The exponent byte: 81h from 1 up to 2, and 0 in zero.
    pub const fn exponent(self) -> u8 {
        (self.0 >> WIDTH) as u8
    }

    /// The mantissa, with its top bit. In zero it is whatever the operation left there.
    pub const fn mantissa(self) -> u32 {
        (self.0 >> 8) as u32
    }

    /// The eight bits below the mantissa.
    pub const fn rounding_byte(self) -> u8 {
        self.0 as u8
    }

    /// Whether it is zero, or "false".
    pub const fn is_zero(self) -> bool {
        self.exponent() == 0
    }

    /// Whether the sign is set. Only POKE gives a zero one.
    pub const fn is_negative(self) -> bool {
        self.0 & SIGN != 0
    }

    /// `ABS`.
    #[must_use]
    pub const fn abs(self) -> Self {
        Self(self.0 & !SIGN)
    }

    /// `SGN`.
    pub const fn signum(self) -> i8 {
        match (self.is_zero(), self.is_negative()) {
            (true, _) => 0,
            (false, true) => -1,
            (false, false) => 1,
        }
    }

    /// Its exact value, with the rounding byte.
    pub fn to_f64(self) -> f64 {
        let scale = 2f64.powi(i32::from(self.exponent()) - BIAS - WIDTH as i32);
        f64::from(self.signum()) * self.bits() as f64 * scale
    }

    /// The five stored bytes, written as one number.
    const fn constant(stored: u64) -> Self {
        let [_, _, _, bytes @ ..] = stored.to_be_bytes();
        Self::from_stored(bytes)
    }

    const fn new(is_negative: bool, exponent: u8, bits: u64) -> Self {
        Self((is_negative as u64 * SIGN) | (exponent as u64) << WIDTH | bits)
    }

    /// The mantissa and the rounding byte as one.
    const fn bits(self) -> u64 {
        self.0 & ((1 << WIDTH) - 1)
    }

    #[inline]
    fn packed(self) -> [u8; 5] {
        let mantissa = self.mantissa() & (u32::MAX >> 1) | u32::from(self.is_negative()) << 31;
        let [a, b, c, d] = mantissa.to_be_bytes();
        [self.exponent(), a, b, c, d]
    }

    /// Zero, with this number's mantissa left in it.
    const fn zeroed(self) -> Self {
        Self(self.bits())
    }

    /// The number of `bits` that may be one too wide.
    #[inline]
    fn carried(is_negative: bool, exponent: i32, bits: u64) -> Result {
        let carry = bits >> WIDTH;
        let exponent = u8::try_from(exponent + carry as i32).or(Err(ErrorCode::Overflow))?;
        Ok(Self::new(is_negative, exponent, bits >> carry))
    }

    /// The number of `bits` that may be too narrow. A rounding byte alone counts for nothing.
    #[inline]
    const fn normalized(is_negative: bool, exponent: u8, bits: u64) -> Self {
        if bits < 0x100 {
            return Self(bits << 32);
        }
        let shift = (bits.leading_zeros() - (u64::BITS - WIDTH)) as u8;
        match exponent > shift {
            true => Self::new(is_negative, exponent - shift, bits << shift),
            false => Self(bits << shift),
        }
    }
}

impl std::ops::Neg for Number {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(self.0 ^ if self.is_zero() { 0 } else { SIGN })
    }
}

/// The sign, the exponent, the mantissa and the rounding byte, as in `+ 7D CCCCCCCC 80`.
impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.is_negative() { '-' } else { '+' };
        let (exponent, mantissa, rest) = (self.exponent(), self.mantissa(), self.rounding_byte());
        write!(f, "{sign} {exponent:02X} {mantissa:08X} {rest:02X}")
    }
}
