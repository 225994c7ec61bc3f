//! The faults of the ROM that the model reproduces, each stated once.

use crate::quirk::Quirk;

/// Declares `NAME = "id", "what happened";` rows as constants, and `ALL` of them.
macro_rules! quirks {
    ($($name:ident = $id:literal, $says:literal;)*) => {
        impl super::Quirk {
            $(#[doc = $says] pub const $name: Self = Self { id: $id, says: $says };)*
        }

        pub(super) const ALL: &[super::Quirk] = &[$(super::Quirk::$name),*];
    };
}

mod graphics;
mod language;
mod numbers;
mod text;

impl Quirk {
    /// Every quirk that the model of the TVC knows.
    pub fn all() -> impl Iterator<Item = Quirk> {
        [language::ALL, text::ALL, numbers::ALL, graphics::ALL]
            .into_iter()
            .flatten()
            .copied()
    }
}
