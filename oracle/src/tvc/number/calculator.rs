//! The operations again, with an eye on the faults that they run into.

use super::trigonometry::HALF_PI;
use super::{BIAS, DIGITS, MAX_BIASED, Number, Result, Scanned, UNIT, ten_to};
use crate::tvc::{Address, ErrorNumber, Quirk, Quirks};

/// The natural logarithm of the least number, 1E-64.
const LOG_OF_LEAST: Number = Number::constant(-147_365_445_952, 2);

/// Computes as the methods of [`Number`] do, and notes their side effects.
///
/// Operations that have neither a fault nor a side effect, such as `LOG`, are not repeated here.
///
/// ```
/// use tvclab_oracle::tvc::{Quirk, number::Calculator};
///
/// let mut calculator = Calculator::default();
/// assert_eq!(calculator.xor(3.into(), 5.into()), Ok(6.into()));
/// assert_eq!(calculator.quirks.as_slice(), []);
/// assert_eq!(calculator.xor(256.into(), 256.into()), Ok(256.into()));
/// assert_eq!(calculator.quirks.as_slice(), [Quirk::XOR_HIGH_BYTE]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Calculator {
    /// The faults that changed a result.
    pub quirks: Quirks,
    /// What `SQR`, `EXP`, `TAN` or `^` last left in the scratch register, in which `RECTANGLE` and
    /// `POLYGON` also keep their first argument.
    pub scratch: Option<Number>,
}

impl Calculator {
    /// `a + b`.
    #[inline]
    pub fn add(&mut self, a: Number, b: Number) -> Result<Number> {
        let sum = (a + b)?;
        let alike = a.is_negative() == b.is_negative();
        let flipped = alike && sum.is_negative() != a.is_negative() && !sum.is_zero();
        self.note(flipped, Quirk::CARRY_INTO_SIGN);
        Ok(sum)
    }

    /// `a - b`.
    #[inline]
    pub fn sub(&mut self, a: Number, b: Number) -> Result<Number> {
        self.add(a, -b)
    }

    /// `a * b`.
    #[inline]
    pub fn mul(&mut self, a: Number, b: Number) -> Result<Number> {
        if a.biased() + b.biased() == BIAS - 1 {
            let tenfold = (a.with_exponent(a.exponent() + 1) * b)?;
            self.note(tenfold.biased() > 0, Quirk::EARLY_UNDERFLOW);
        }
        a * b
    }

    /// `a / b`.
    #[inline]
    pub fn div(&mut self, a: Number, b: Number) -> Result<Number> {
        let quotient = (a / b)?;
        let biased = a.biased() - b.biased() + BIAS - i32::from(a.mantissa < b.mantissa);
        self.note(biased > MAX_BIASED, Quirk::DIVISION_OVERFLOW);
        Ok(quotient)
    }

    /// `a ^ b`.
    pub fn pow(&mut self, a: Number, b: Number) -> Result<Number> {
        let power = a.pow_with(b, &mut self.scratch);
        if a.is_zero() {
            self.note(
                b.is_negative() && !b.is_zero(),
                Quirk::ZERO_TO_NEGATIVE_POWER,
            );
        } else if power.is_err() {
            match b.small_integer() {
                // Too small a result is no error, and too large a one is no division by zero.
                Some(n) => self.note(n < 0, Quirk::NEGATIVE_POWER_FAILS),
                None if a.is_negative() => {
                    self.note(b.floor() == b, Quirk::LARGE_POWER_OF_NEGATIVE)
                }
                None => self.note(
                    (a < Number::ONE) != b.is_negative(),
                    Quirk::HUGE_POWER_OVERFLOWS,
                ),
            }
        } else if power.is_ok_and(|power| power.is_zero() || power.biased() > MAX_BIASED) {
            let logarithm = (a.abs().ln() * b).unwrap_or(-Number::MAX);
            if logarithm > Number::ZERO {
                self.quirks.touch(Quirk::DIVISION_OVERFLOW);
            } else {
                self.note(logarithm > LOG_OF_LEAST, Quirk::EARLY_UNDERFLOW);
            }
        }
        power
    }

    /// `a XOR b`.
    pub fn xor(&mut self, a: Number, b: Number) -> Result<Number> {
        let result = (a ^ b)?;
        let exclusive = a.to_i16()? ^ b.to_i16()?;
        self.note(result != exclusive.into(), Quirk::XOR_HIGH_BYTE);
        Ok(result)
    }

    /// `SQR(x)`.
    pub fn sqrt(&mut self, x: Number) -> Result<Number> {
        let root = x.sqrt()?;
        if !x.is_zero() {
            self.scratch = Some(root);
            let square =
                u128::from(x.mantissa) * u128::from(UNIT) * [1, 10][x.biased() as usize & 1];
            let exact = square.isqrt();
            let missed = exact * exact == square && exact != u128::from(root.mantissa);
            self.note(missed, Quirk::INEXACT_SQUARE_ROOT);
        }
        Ok(root)
    }

    /// `EXP(x)`.
    pub fn exp(&mut self, x: Number) -> Result<Number> {
        let power = x.exp_with(&mut self.scratch)?;
        self.note(power.is_zero() && x > LOG_OF_LEAST, Quirk::EARLY_UNDERFLOW);
        if !power.is_zero() && !self.quirks.as_slice().contains(&Quirk::EXP_LAST_DIGIT) {
            let wrong = power
                .round10()
                .is_ok_and(|shown| shown.mantissa != true_exp_digits(x));
            self.note(wrong, Quirk::EXP_LAST_DIGIT);
        }
        Ok(power)
    }

    /// `SIN(x)`.
    pub fn sin(&mut self, x: Number) -> Result<Number> {
        let sine = x.sin()?;
        self.note(sine.abs() > Number::ONE, Quirk::SINE_ABOVE_ONE);
        self.check_reduction(x)?;
        self.check_small_angle(x, sine, Number::sin);
        Ok(sine)
    }

    /// `COS(x)`.
    pub fn cos(&mut self, x: Number) -> Result<Number> {
        let cosine = x.cos()?;
        self.note(cosine.abs() > Number::ONE, Quirk::SINE_ABOVE_ONE);
        self.check_reduction((x + HALF_PI)?)?;
        Ok(cosine)
    }

    /// `TAN(x)`.
    pub fn tan(&mut self, x: Number) -> Result<Number> {
        self.scratch = Some(x);
        let tangent = x.tan()?;
        let flipped = sign_goes_wrong(x)? != sign_goes_wrong((x + HALF_PI)?)?;
        self.note(flipped && !tangent.is_zero(), Quirk::SINE_WRONG_SIGN);
        self.check_small_angle(x, tangent, Number::tan);
        Ok(tangent)
    }

    /// [`Number::round10`].
    #[inline]
    pub fn round10(&mut self, x: Number) -> Result<Number> {
        let rounded = x.round10()?;
        self.note(
            rounded.is_negative() != x.is_negative(),
            Quirk::CARRY_INTO_SIGN,
        );
        Ok(rounded)
    }

    /// [`Number::to_address`].
    pub fn address(&mut self, x: Number) -> Result<Address> {
        let address = x.to_address()?;
        self.note(x.to_i32() != Ok(address.0.into()), Quirk::ADDRESS_ROUNDS_UP);
        Ok(address)
    }

    /// `HEX$(x)`.
    pub fn hex(&mut self, x: Number) -> Result<String> {
        self.address(x)?;
        x.to_hex()
    }

    /// [`Number::scan`], for a literal or a `READ` item.
    #[inline]
    pub fn scan(&mut self, text: &[u8]) -> Scanned {
        let scanned = Number::scan(text);
        if let Some(quirk) = scanned.quirk {
            self.quirks.touch(quirk);
        }
        scanned
    }

    /// `VAL(text)`, or an `INPUT` item.
    pub fn val(&mut self, text: &[u8]) -> Number {
        let scanned = Number::scan(text);
        // What follows the number is ignored here, so a digit left over does no harm.
        if let Some(quirk) = scanned.quirk {
            self.note(quirk != Quirk::EXPONENT_DIGIT_LEFT_OVER, quirk);
        }
        let negative = text.trim_ascii_start().starts_with(b"-");
        let too_large = scanned.value == Err(ErrorNumber::OVERFLOW);
        self.note(negative && too_large, Quirk::VAL_LOSES_SIGN);
        scanned.lenient()
    }

    fn check_reduction(&mut self, angle: Number) -> Result<()> {
        self.note(sign_goes_wrong(angle)?, Quirk::SINE_WRONG_SIGN);
        Ok(())
    }

    /// A negative angle has a turn added, which costs a small one the digits that its opposite keeps.
    fn check_small_angle(&mut self, x: Number, result: Number, odd: fn(Number) -> Result<Number>) {
        if x.is_negative() && x.exponent() < -1 {
            let lost = odd(-x).and_then(Number::round10) != (-result).round10();
            self.note(lost, Quirk::SMALL_NEGATIVE_ANGLE);
        }
    }

    #[inline]
    fn note(&mut self, changed_result: bool, quirk: Quirk) {
        if changed_result {
            self.quirks.touch(quirk);
        }
    }
}

fn sign_goes_wrong(angle: Number) -> Result<bool> {
    Ok(angle.is_negative() && angle.within_turn()?.is_negative() && !angle.sin()?.is_zero())
}

/// The mantissa of e^x rounded correctly to ten digits, from a series in fixed point; |x| < 1000.
fn true_exp_digits(x: Number) -> u64 {
    const PLACES: i32 = 18;
    const ONE: i128 = 10_i128.pow(PLACES as u32);
    const LN_10: i128 = 2_302_585_092_994_045_684;
    let shift = (x.exponent() + PLACES + 1 - DIGITS as i32).clamp(-19, 19);
    let (mantissa, scale) = (
        i128::from(x.mantissa),
        i128::from(ten_to(shift.unsigned_abs())),
    );
    let magnitude = if shift < 0 {
        mantissa / scale
    } else {
        mantissa * scale
    };
    let rest = if x.is_negative() {
        -magnitude
    } else {
        magnitude
    }
    .rem_euclid(LN_10);
    let (mut sum, mut term, mut n) = (0, ONE, 0);
    while term != 0 {
        sum += term;
        n += 1;
        term = term * rest / (ONE * n);
    }
    let tenth_digit = ONE / 1_000_000_000;
    let rounded = ((sum + tenth_digit / 2) / tenth_digit) as u64;
    Number::rescaled(0, rounded * 100).mantissa
}
