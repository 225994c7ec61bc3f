//! Who computes, and the plain operators and methods that need nobody to.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};
use std::str::FromStr;

use super::{Number, Result};
use crate::Quirks;
use crate::c64::ErrorCode;

/// Computes as the ROM does, and notes each of its faults that changes a result.
///
/// A left operand must be [rounded](Number::rounded) already, as BASIC does that before it looks at the
/// right one.
///
/// ```
/// use tvclab_oracle::c64::number::{Calculator, Number};
/// use tvclab_oracle::c64::quirk;
///
/// let mut calculator = Calculator::default();
/// let product = calculator.multiply(Number::ONE, 16_777_217.into())?;
/// assert_eq!(product.to_string(), "16777216.5");
/// assert_eq!(calculator.quirks.take(), [quirk::MULTIPLY_ZERO_BYTES]);
/// # Ok::<(), tvclab_oracle::c64::ErrorCode>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    /// The faults met so far.
    pub quirks: Quirks,
    /// Whether it multiplies rightly, which shows what the fault has changed.
    pub(super) is_mended: bool,
    pub(super) has_slipped: bool,
}

macro_rules! operators {
    ($($name:ident $method:ident $operation:ident)*) => {$(
        impl $name for Number {
            type Output = Result;

            fn $method(self, right: Self) -> Result {
                Calculator::default().$operation(self.rounded()?, right)
            }
        }
    )*};
}

operators!(Add add add  Sub sub subtract  Mul mul multiply  Div div divide);

macro_rules! functions {
    ($($method:ident $keyword:literal)*) => {
        impl Number {$(
            #[doc = concat!("`", $keyword, "`.")]
            pub fn $method(self) -> Result {
                Calculator::default().$method(self)
            }
        )*}
    };
}

functions!(sqr "SQR" log "LOG" exp "EXP" sin "SIN" cos "COS" tan "TAN" atn "ATN");

impl Number {
    /// `↑`.
    pub fn pow(self, exponent: Self) -> Result {
        Calculator::default().power(self.rounded()?, exponent)
    }

    /// How this number lies to `right` for `<`, `=` and `>`.
    pub fn compare(self, right: Self) -> Result<Ordering> {
        Ok(Calculator::default().compare(self.rounded()?, right))
    }
}

/// Reads a number as VAL does, but refuses anything after it as SYNTAX.
impl FromStr for Number {
    type Err = ErrorCode;

    fn from_str(text: &str) -> Result {
        let (number, length) = Calculator::default().scan(text.to_ascii_uppercase().as_bytes())?;
        (length == text.len())
            .then_some(number)
            .ok_or(ErrorCode::Syntax)
    }
}
