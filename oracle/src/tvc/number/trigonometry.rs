//! `SIN`, `COS`, `TAN` and `ATN`. Every step truncates, so no formula here may be simplified.

use super::{Number, Result, SIGN};

const TWO_PI: Number = Number::constant(628_318_530_718, 0);
pub(super) const HALF_PI: Number = Number::constant(157_079_632_679, 0);
const THIRD_PI: Number = Number::constant(104_719_755_120, 0);
const SIXTH_PI: Number = Number::constant(523_598_775_598, -1);

const ROOT_3: Number = Number::constant(173_205_080_757, 0);
const ROOT_3_LESS_1: Number = Number::constant(732_050_807_569, -1);
const TWO_LESS_ROOT_3: Number = Number::constant(267_949_192_431, -1);

const SIN_P: [Number; 5] = [
    Number::constant(-238_683_464_060, -8),
    Number::constant(275_239_710_678, -6),
    Number::constant(-198_408_328_231, -4),
    Number::constant(833_333_072_056, -3),
    Number::constant(-166_666_666_088, -1),
];
const ATN_P: [Number; 2] = [
    Number::constant(-720_026_848_898, -1),
    Number::constant(-144_008_344_874, 0),
];
const ATN_Q: [Number; 3] = [
    Number::ONE,
    Number::constant(475_222_584_599, 0),
    Number::constant(432_025_038_919, 0),
];

impl Number {
    /// `SIN`, of radians. The result can exceed 1.
    pub fn sin(self) -> Result<Self> {
        if self.head == 0 {
            return Ok(self);
        }
        let mut r = self.within_turn()?;
        // Truncation can leave a negative rest, whose sine then gets the wrong sign.
        let mut negate = r.is_negative();
        if negate && r > -HALF_PI {
            (r, negate) = ((r - Self::PI)?, false);
        }
        while r > HALF_PI {
            (r, negate) = ((r - Self::PI)?, !negate);
        }
        while r < -HALF_PI {
            (r, negate) = ((r + Self::PI)?, !negate);
        }
        let z = (r * r)?;
        let sine = (r + r * (z.polynomial(&SIN_P) * z))?;
        Ok(if negate { -sine } else { sine })
    }

    /// `COS`, of radians.
    pub fn cos(self) -> Result<Self> {
        if self.head == 0 {
            return Ok(Self::ONE);
        }
        (self + HALF_PI)?.sin()
    }

    /// `TAN`, of radians.
    pub fn tan(self) -> Result<Self> {
        self.sin()? / (self + HALF_PI)?.sin()
    }

    /// `ATN`, in radians.
    pub fn atan(self) -> Result<Self> {
        let inverted = self.abs() > Self::ONE;
        let mut t = if inverted {
            (Self::ONE / self.abs())?
        } else {
            self.abs()
        };
        let turned = t > TWO_LESS_ROOT_3;
        if turned {
            t = ((ROOT_3_LESS_1 * t - Self::HALF - Self::HALF + t) / (ROOT_3 + t)?)?;
        }
        let z = (t * t)?;
        let r = (t + t * (z.polynomial(&ATN_P) * z / z.polynomial(&ATN_Q)?))?;
        let angle = match (inverted, turned) {
            (false, false) => r,
            (false, true) => (r + SIXTH_PI)?,
            (true, false) => (-r + HALF_PI)?,
            (true, true) => (-r + THIRD_PI)?,
        };
        Ok(Self::raw(angle.head ^ (self.head & SIGN), angle.mantissa))
    }

    /// What is left of the angle after whole turns, or 0 where too few digits are left to tell.
    pub(super) fn within_turn(self) -> Result<Self> {
        let rest = (self - TWO_PI * (self / TWO_PI)?.floor())?;
        Ok(if rest.abs() >= TWO_PI {
            Self::ZERO
        } else {
            rest
        })
    }
}
