//! The one clock, and the frame that is divided from it.

use serde::{Deserialize, Serialize};

/// A moment since power-on, or a span, in T-states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Time(pub u64);

crate::time::cycles!(Time, 3_000_000);

const LINE: u64 = 192;
const SHOWN: u64 = 256 * LINE;

impl Time {
    /// 256 lines that are shown, and then 64 that are blank.
    pub const FRAME: Self = Self(320 * LINE);

    pub(super) fn is_in_blank(self) -> bool {
        self.0 % Self::FRAME.0 >= SHOWN
    }

    /// When the blank next begins or ends.
    pub(super) fn next_blank_edge(self) -> Self {
        let edge = if self.is_in_blank() {
            Self::FRAME.0
        } else {
            SHOWN
        };
        Self(self.0 - self.0 % Self::FRAME.0 + edge)
    }
}
