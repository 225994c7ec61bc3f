//! The factor by which figures are stretched upwards.

/// An aspect ratio in 64ths. The driver uses the low seven bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Aspect(pub u8);

impl Aspect {
    /// What BASIC passes when none is given: a little under the 6/5 of the manual.
    pub const DEFAULT: Self = Self(76);

    fn ratio(self) -> i64 {
        i64::from(self.0 & 0x7F)
    }

    /// For straight sides the largest aspect counts as 2.
    fn side_ratio(self) -> i32 {
        match self.ratio() {
            127 => 128,
            ratio => ratio as i32,
        }
    }

    /// Scales the rise of a straight side. Bit 0 is added whatever the sign.
    pub(super) fn scale_side(self, rise: i16) -> i32 {
        let product = i32::from(rise).abs() * self.side_ratio();
        let even = 2 * ((product + 64) / 128);
        (if rise < 0 { -even } else { even }) + product / 32 % 2
    }

    /// Whether [`Aspect::scale_side`] is a whole unit or more from the true product.
    pub(super) fn is_inexact_for(self, rise: i16) -> bool {
        (64 * self.scale_side(rise) - i32::from(rise) * self.side_ratio()).abs() >= 64
    }

    /// Whether a term outgrows 32 bits when it is scaled twice.
    pub(super) fn overflows(self, term: i32) -> bool {
        i32::try_from((i64::from(term) * self.ratio().pow(2)) >> 12).is_err()
    }

    /// Scales a term of an ellipse, rounding its magnitude.
    pub(super) fn scale_term(self, term: i32) -> i32 {
        let term = i64::from(term);
        (term.signum() * ((term.abs() * self.ratio() + 32) >> 6)) as i32
    }
}
