//! `.bas`: a program as text. What typing cannot give is written as escapes and directives.

mod line;
mod read;
mod write;

pub use read::{Listing, parse, read};
pub use write::write;

/// The words that may begin lines of their own.
mod directive {
    /// The lines that follow are on the next page.
    pub const PAGE: &str = "PAGE";
    /// The lines are stored as they stand, whatever their order.
    pub const VERBATIM: &str = "VERBATIM";
    /// Bytes at the end of the program that are no whole line, in hex.
    pub const BYTES: &str = "BYTES";
    pub const AUTORUN: &str = "AUTORUN";
    /// These four are followed by the parts of a [`Saved`](super::super::Saved), all but the name in hex.
    pub const NAME: &str = "NAME";
    pub const SYSTEM: &str = "SYSTEM";
    pub const BEYOND: &str = "BEYOND";
    pub const REST: &str = "REST";
}
