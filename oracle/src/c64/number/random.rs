//! RND.

use super::{BIAS, Calculator, Number, Result};
use crate::c64::quirk;

const FACTOR: Number = Number::constant(0x98_3544_7A00);
const SUMMAND: Number = Number::constant(0x68_28B1_4600);

/// What RND makes its result from. The sign of the argument chooses.
///
/// ```
/// use tvclab_oracle::c64::number::{Calculator, Random};
///
/// let next = Calculator::default().random(Random::Next(Random::FIRST_SEED))?;
/// assert_eq!(next.to_string(), ".185564016");
/// # Ok::<(), tvclab_oracle::c64::ErrorCode>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Random {
    /// A positive argument goes on from this seed.
    Next(Number),
    /// A negative argument starts anew from itself.
    Seeded(Number),
    /// Zero takes the registers DC04h, DC08h, DC05h and DC09h, the first as the highest byte.
    Timers(u32),
}

impl Random {
    /// The seed after a cold start.
    pub const FIRST_SEED: Number = Number::constant(0x80_4FC7_5258);
}

impl Calculator {
    /// `RND`. The result is the new seed too.
    pub fn random(&mut self, source: Random) -> Result {
        let scrambled = |it: Number| (it.mantissa().swap_bytes(), it.exponent());
        let (mantissa, rest) = match source {
            // A slip in the product makes the result no less random.
            Random::Next(seed) => scrambled(SUMMAND.plus((FACTOR * seed)?)?),
            Random::Seeded(argument) => scrambled(argument),
            Random::Timers(registers) => (registers, 0),
        };
        let bits = u64::from(mantissa) << 8 | u64::from(rest);
        let result = Number::normalized(false, BIAS as u8, bits).rounded()?;
        self.quirks
            .touch_if(result == Number::ONE, quirk::RND_GIVES_ONE);
        Ok(result)
    }
}
