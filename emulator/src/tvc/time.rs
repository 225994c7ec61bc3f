//! Emulated time.

use serde::{Deserialize, Serialize};
use std::ops::{Add, AddAssign, Mul, Sub};

/// A moment since power-on, or a span, in half T-states. Its arithmetic saturates.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Time(pub(crate) u64);

impl Time {
    /// The CPU's clock rate.
    pub const T_STATES_PER_SECOND: u64 = 3_125_000;
    /// Power-on, or no time at all.
    pub const ZERO: Self = Self(0);
    /// A frame as the ROM sets the 6845 up: 314 lines of 200 T.
    pub const FRAME: Self = Self::from_t_states(62_800);
    /// One second.
    pub const SECOND: Self = Self::from_t_states(Self::T_STATES_PER_SECOND);
    /// A moment that never comes.
    pub const NEVER: Self = Self(u64::MAX);

    /// So many CPU clock periods.
    pub const fn from_t_states(t_states: u64) -> Self {
        Self(t_states.saturating_mul(2))
    }

    /// So many seconds; none if the number is negative or NaN.
    pub fn from_seconds(seconds: f64) -> Self {
        Self((seconds * Self::SECOND.0 as f64).round() as u64)
    }

    /// In half T-states: exact.
    pub const fn half_t_states(self) -> u64 {
        self.0
    }

    /// In whole T-states, rounded down.
    pub const fn t_states(self) -> u64 {
        self.0 / 2
    }

    /// In seconds.
    pub fn seconds(self) -> f64 {
        self.0 as f64 / Self::SECOND.0 as f64
    }
}

impl Add for Time {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Time {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Time {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Mul<u64> for Time {
    type Output = Self;
    fn mul(self, times: u64) -> Self {
        Self(self.0.saturating_mul(times))
    }
}
