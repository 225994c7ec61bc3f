//! The one clock, and the mains beside it.

use serde::{Deserialize, Serialize};

use crate::chips::vic::{CYCLES, LINES};

/// A moment since power-on, or a span, in cycles of the CPU.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Time(pub u64);

crate::time::cycles!(Time, 985_248);

impl Time {
    /// 312 lines of 63 cycles. The first begins at power-on.
    pub const FRAME: Self = Self(LINES as u64 * CYCLES as u64);

    /// The end of the first period of the mains after this.
    pub(super) fn next_mains(self) -> Self {
        const HERTZ: u64 = 50;
        let (seconds, rest) = (self.0 / Self::SECOND.0, self.0 % Self::SECOND.0);
        let periods = rest * HERTZ / Self::SECOND.0 + 1;
        Self(seconds * Self::SECOND.0 + (periods * Self::SECOND.0).div_ceil(HERTZ))
    }
}
