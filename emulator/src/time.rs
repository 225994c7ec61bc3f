//! What the time of any board can do.

/// Gives a `struct Time(pub u64)`, of which so many make a second, its seconds and its sum.
macro_rules! cycles {
    ($time:ident, $second:literal) => {
        impl $time {
            /// A second.
            pub const SECOND: Self = Self($second);

            /// The span nearest to so many `seconds`.
            pub fn from_seconds(seconds: f64) -> Self {
                Self((seconds * Self::SECOND.0 as f64).round() as u64)
            }

            /// This in seconds.
            pub fn seconds(self) -> f64 {
                self.0 as f64 / Self::SECOND.0 as f64
            }
        }

        impl std::ops::Add for $time {
            type Output = Self;

            fn add(self, span: Self) -> Self {
                Self(self.0.saturating_add(span.0))
            }
        }
    };
}

pub(crate) use cycles;
