//! The faults of a ROM that a model reproduces. Each machine has its own table of them.

use std::fmt;

/// A named fault of a ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Quirk {
    /// The stable name, which the erratum in the specs shares.
    pub id: &'static str,
    /// What happened, as a clause that reads well after "line 40: ".
    pub says: &'static str,
}

/// Declares `NAME = "id", "what happened";` rows as constants of a module, and `ALL` of them.
macro_rules! table {
    ($($name:ident = $id:literal, $says:literal;)*) => {
        $(#[doc = $says] pub const $name: $crate::Quirk = $crate::Quirk { id: $id, says: $says };)*

        /// Every quirk that this model knows.
        pub const ALL: &[$crate::Quirk] = &[$($name),*];
    };
}
pub(crate) use table;

impl fmt::Display for Quirk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.says)
    }
}

/// The quirks that changed the result of some operation, in the order first met.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Quirks(Vec<Quirk>);

impl Quirks {
    /// Notes that `quirk` changed a result.
    pub fn touch(&mut self, quirk: Quirk) {
        if !self.0.contains(&quirk) {
            self.0.push(quirk);
        }
    }

    /// Notes `quirk` if it `changed_result`.
    #[inline]
    pub fn touch_if(&mut self, changed_result: bool, quirk: Quirk) {
        if changed_result {
            self.touch(quirk);
        }
    }

    /// The quirks noted so far.
    pub fn as_slice(&self) -> &[Quirk] {
        &self.0
    }

    /// Hands over the quirks noted so far and forgets them.
    pub fn take(&mut self) -> Vec<Quirk> {
        std::mem::take(&mut self.0)
    }
}
