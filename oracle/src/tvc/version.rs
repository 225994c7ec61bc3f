//! What sets one version of BASIC 2 apart from another.

/// A version that the model can stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Version {
    /// BASIC 2.1.
    V2_1,
    /// BASIC 2.2.
    #[default]
    V2_2,
}

impl std::fmt::Display for Version {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "2.{}", self.minor())
    }
}

impl Version {
    /// The digit after the point.
    pub(crate) fn minor(self) -> u8 {
        match self {
            Self::V2_1 => 1,
            Self::V2_2 => 2,
        }
    }

    /// Whether its search for an ELSE takes a `!` for one, and lets an ON without one pass if a
    /// keyword begins a later statement.
    pub(crate) fn is_lax_about_else(self) -> bool {
        self == Self::V2_1
    }

    /// The year in its sign-on.
    pub(crate) fn year(self) -> u16 {
        match self {
            Self::V2_1 => 1987,
            Self::V2_2 => 1988,
        }
    }
}
