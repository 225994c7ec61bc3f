//! Decimal floating point, digit for digit.
//!
//! [`Number`] is the one numeric type of BASIC. Its methods give exactly what the ROM gives, faults
//! included. A [`Calculator`] does the same and also tells which of those faults changed a result.
//!
//! ```
//! use tvclab_oracle::tvc::number::Number;
//!
//! let three = Number::from(3);
//! let almost_one = ((Number::ONE / three)? * three)?;
//! assert_eq!(almost_one.to_string(), "1");
//! assert_eq!(format!("{almost_one:e}"), "9.99999999990e-1");
//! assert!(almost_one < Number::ONE);
//! # Ok::<(), tvclab_oracle::tvc::ErrorNumber>(())
//! ```

mod arithmetic;
mod calculator;
mod format;
mod functions;
mod integer;
mod layout;
mod random;
mod scan;
mod trigonometry;
mod using;

use std::cmp::Ordering;

use crate::tvc::ErrorNumber;

pub use calculator::Calculator;
pub use random::Random;
pub use scan::Scanned;
pub use using::{Damage, Printed, Using};

type Result<T, E = ErrorNumber> = std::result::Result<T, E>;

/// The digits of a mantissa.
const DIGITS: u32 = 12;
/// The least normalised mantissa.
const UNIT: u64 = 10_u64.pow(DIGITS - 1);
/// The least mantissa that does not fit.
const CARRY: u64 = 10_u64.pow(DIGITS);
/// The biased exponent of the numbers from 1 to 10.
const BIAS: i32 = 64;
/// The largest biased exponent that the ROM means to produce.
const MAX_BIASED: i32 = 126;
/// The sign bit of the exponent byte.
const SIGN: u8 = 0x80;

/// A number of BASIC: a sign, twelve decimal digits and a power of ten from -64 to 63.
///
/// Operations truncate, underflow to zero and fail with BASIC's own [`ErrorNumber`], so the
/// operators yield a `Result` and never panic. Comparison is exact on all twelve digits, while
/// [`Display`](std::fmt::Display) rounds to ten as `STR$` does.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Number {
    /// Always below `CARRY`; below `UNIT` only in zero and in planted bytes.
    mantissa: u64,
    /// The sign bit and the biased exponent.
    head: u8,
}

impl Number {
    /// 0, which is also "false".
    pub const ZERO: Self = Self::raw(0, 0);
    /// 1.
    pub const ONE: Self = Self::constant(100_000_000_000, 0);
    /// -1, the value of a true relation.
    pub const TRUE: Self = Self::constant(-100_000_000_000, 0);
    /// `PI`.
    pub const PI: Self = Self::constant(314_159_265_359, 0);
    /// The largest number that a variable is meant to hold, 9.999999999E+62.
    pub const MAX: Self = Self::constant(999_999_999_900, 62);

    const HALF: Self = Self::constant(500_000_000_000, -1);

    /// The number `d.ddddddddddd × 10^exponent` whose twelve digits and sign are `digits`.
    ///
    /// `None` unless there are exactly twelve digits and the exponent is in `-64..=63`.
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// assert_eq!(Number::new(314_159_265_359, 0), Some(Number::PI));
    /// assert_eq!(Number::new(314, 0), None);
    /// ```
    pub const fn new(digits: i64, exponent: i32) -> Option<Self> {
        let mantissa = digits.unsigned_abs();
        if mantissa < UNIT || mantissa >= CARRY || exponent < -BIAS || exponent >= BIAS {
            return None;
        }
        Some(Self::signed(digits < 0, exponent + BIAS, mantissa))
    }

    /// The twelve digits as an integer, without the sign.
    pub const fn mantissa(self) -> u64 {
        self.mantissa
    }

    /// The power of ten of the first digit; -64 for zero.
    pub const fn exponent(self) -> i32 {
        self.biased() - BIAS
    }

    /// Whether the sign bit is set.
    pub const fn is_negative(self) -> bool {
        self.head & SIGN != 0
    }

    /// Whether BASIC takes this for zero, or "false". It looks at the first two digits only.
    pub const fn is_zero(self) -> bool {
        self.mantissa < UNIT / 10
    }

    /// `ABS`.
    #[must_use]
    pub const fn abs(self) -> Self {
        Self::raw(self.head & !SIGN, self.mantissa)
    }

    /// `SGN`.
    #[must_use]
    pub const fn signum(self) -> Self {
        match (self.is_zero(), self.is_negative()) {
            (true, _) => self,
            (false, true) => Self::TRUE,
            (false, false) => Self::ONE,
        }
    }

    const fn constant(digits: i64, exponent: i32) -> Self {
        Self::new(digits, exponent).expect("a constant has twelve digits")
    }

    const fn raw(head: u8, mantissa: u64) -> Self {
        Self { mantissa, head }
    }

    /// Takes the biased exponent modulo 128.
    const fn signed(negative: bool, biased: i32, mantissa: u64) -> Self {
        let sign = if negative { SIGN } else { 0 };
        Self::raw(sign | (biased as u8 & !SIGN), mantissa)
    }

    const fn biased(self) -> i32 {
        (self.head & !SIGN) as i32
    }

    /// An integer that sorts as the number does.
    const fn rank(self) -> i64 {
        let magnitude = self.biased() as i64 * CARRY as i64 + self.mantissa as i64;
        if self.is_negative() {
            !magnitude
        } else {
            magnitude
        }
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.rank().cmp(&other.rank())
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Ten to a power of at most 19.
#[inline]
fn ten_to(power: u32) -> u64 {
    const POWERS: [u64; 20] = {
        let mut powers = [1; 20];
        let mut power = 1;
        while power < powers.len() {
            powers[power] = powers[power - 1] * 10;
            power += 1;
        }
        powers
    };
    POWERS[power as usize]
}
