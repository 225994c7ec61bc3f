//! The three layouts of a number in memory: packed decimal, low byte first, then the exponent.

use super::{CARRY, Number, Result, UNIT};

/// The first byte of a number on the BASIC stack, which is also its size.
const STACK_TAG: u8 = 9;

impl Number {
    /// Reads the six bytes of a variable. See [`Number::from_register`] for malformed ones.
    #[inline]
    pub fn from_variable([a, b, c, d, e, head]: [u8; 6]) -> Self {
        Self::from_register([0, a, b, c, d, e, head])
    }

    /// The six bytes of a variable, after [`Number::round10`].
    ///
    /// ```
    /// # use tvclab_oracle::tvc::number::Number;
    /// assert_eq!(Number::from(-123).to_variable(), Ok([0, 0, 0, 0x30, 0x12, 0xC2]));
    /// ```
    #[inline]
    pub fn to_variable(self) -> Result<[u8; 6]> {
        let [_, bytes @ ..] = self.round10()?.to_register();
        Ok(bytes)
    }

    /// Reads the seven bytes of a calculator register.
    ///
    /// Any bytes give some number, but the ROM's results are only modelled for those that
    /// [`Number::is_well_formed`] accepts.
    #[inline]
    pub fn from_register([a, b, c, d, e, f, head]: [u8; 7]) -> Self {
        let packed = u64::from_le_bytes([a, b, c, d, e, f, 0, 0]);
        Self::raw(head, unpack(packed).min(CARRY - 1))
    }

    /// The seven bytes of a calculator register, with all twelve digits.
    #[inline]
    pub fn to_register(self) -> [u8; 7] {
        let [a, b, c, d, e, f, ..] = pack(self.mantissa).to_le_bytes();
        [a, b, c, d, e, f, self.head]
    }

    /// Reads nine bytes of the BASIC stack, ignoring the tag and the carry byte.
    #[inline]
    pub fn from_stack([_, a, b, c, d, e, f, _, head]: [u8; 9]) -> Self {
        Self::from_register([a, b, c, d, e, f, head])
    }

    /// The nine bytes on the BASIC stack, with all twelve digits.
    #[inline]
    pub fn to_stack(self) -> [u8; 9] {
        let [a, b, c, d, e, f, head] = self.to_register();
        [STACK_TAG, a, b, c, d, e, f, 0, head]
    }

    /// Whether a variable's bytes are ones that BASIC could have stored, rather than `POKE`:
    /// decimal digits of which the first is not 0, or all zeros.
    #[inline]
    pub fn is_well_formed(bytes: [u8; 6]) -> bool {
        const NIBBLE_TOPS: u64 = 0x88_8888_8888;
        let [a, b, c, d, e, _] = bytes;
        let packed = u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]);
        let above_nine = packed & (packed << 1 | packed << 2) & NIBBLE_TOPS;
        above_nine == 0 && (e >= 0x10 || bytes == [0; 6])
    }

    /// The digit at `place`, 0 being the first; 0 beyond the twelfth.
    pub(super) fn digit(self, place: usize) -> u8 {
        match 10_u64
            .checked_pow(place.min(20) as u32)
            .map(|power| UNIT / power)
        {
            None | Some(0) => 0,
            Some(weight) => (self.mantissa / weight % 10) as u8,
        }
    }
}

/// Joins neighbouring nibbles, then bytes, then words, all at once.
#[inline]
fn unpack(nibbles: u64) -> u64 {
    let bytes = nibbles - (nibbles >> 4 & 0x0F0F_0F0F_0F0F) * (0x10 - 10);
    let words = bytes - (bytes >> 8 & 0x00FF_00FF_00FF) * (0x100 - 100);
    (words & 0xFFFF) + (words >> 16 & 0xFFFF) * 10_000 + (words >> 32) * 100_000_000
}

#[inline]
fn pack(mantissa: u64) -> u64 {
    let four_digits = |n: u64| {
        let n = n as u32;
        u64::from(n + 6 * (n / 10) + 0x60 * (n / 100) + 0x600 * (n / 1000))
    };
    four_digits(mantissa % 10_000)
        | four_digits(mantissa / 10_000 % 10_000) << 16
        | four_digits(mantissa / 100_000_000) << 32
}
