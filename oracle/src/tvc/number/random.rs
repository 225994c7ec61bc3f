//! The generator behind `RND`.

use super::{Number, Result};
use crate::tvc::{Address, ErrorNumber};

/// The state of `RND`, a shift register of 24 bits. The default is the state after `RUN`.
///
/// ```
/// # use tvclab_oracle::tvc::number::Random;
/// assert_eq!(Random::default().fraction().to_string(), ".8434448242");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Random(u32);

impl Default for Random {
    fn default() -> Self {
        Self(0x09_1709)
    }
}

impl Random {
    /// Where BASIC keeps the three bytes of the state.
    pub const ADDRESS: Address = Address(0x1709);

    /// Reads the state as it lies at [`Random::ADDRESS`].
    pub fn from_bytes([top, low, middle]: [u8; 3]) -> Self {
        Self(u32::from_le_bytes([low, middle, top, 0]))
    }

    /// The state as it lies at [`Random::ADDRESS`].
    pub fn to_bytes(self) -> [u8; 3] {
        let [low, middle, top, _] = self.0.to_le_bytes();
        [top, low, middle]
    }

    /// `RANDOMIZE`, given the processor's refresh register and the interrupt counter.
    pub fn randomized(refresh: u8, interrupts: u16) -> Self {
        let mut random = Self(u32::from(refresh) << 16 | u32::from(interrupts));
        random.draw();
        random
    }

    /// `RND`: a multiple of 1/65536, from 0 and below 1.
    pub fn fraction(&mut self) -> Number {
        (Number::from(self.draw() ^ 0x8000) / Number::from(0x1_0000)).unwrap_or_default()
    }

    /// `RND(limit)`: an integer from 0 and below the limit, which must be at least 1.
    pub fn below(&mut self, limit: Number) -> Result<Number> {
        let limit @ 1.. = limit.to_i16()? else {
            return Err(ErrorNumber::BAD_ARGUMENT);
        };
        // No state repeats a draw with its top bit set for ever, so this ends.
        loop {
            let value = self.draw() >> limit.leading_zeros();
            if value < limit.unsigned_abs() {
                return Ok(value.into());
            }
        }
    }

    /// Sixteen shifts at once: both taps lie above the bits that come in.
    fn draw(&mut self) -> u16 {
        let fresh = (self.0 >> 2 ^ self.0 >> 7) as u16;
        self.0 = (self.0 & 0xFF) << 16 | u32::from(fresh);
        fresh
    }
}
