//! `.bas`: a program as text, in either letter case and with the braces of `petcat` or CBM prg Studio.
//!
//! What typing cannot give is written as bytes in braces and as directives, so any `.prg` comes back
//! from its listing.
//!
//! ```
//! use tvclab::machines::c64::formats::listing;
//!
//! let prg = listing::parse("10 pO53280,0:?\"{clear}{down*2}Hi\"")?.prg;
//! assert_eq!(listing::write(&prg), "10 POKE53280,0:PRINT\"{clr}{down}{down}\u{1FB74}I\"\n");
//! # Ok::<(), tvclab::lab::text::TextError>(())
//! ```

mod line;
mod read;
mod write;

pub use read::{Listing, parse, read};
pub use write::write;

/// The words that may follow [`MARK`](directive::MARK) on lines of their own, which other tools take for
/// comments.
mod directive {
    pub const MARK: &str = ";!";
    /// The lines are stored as they stand, whatever their order and their numbers.
    pub const VERBATIM: &str = "verbatim";
    /// In hex, the links of the lines, where they are not those that LOAD would make.
    pub const LINKS: &str = "links";
    /// In hex, what follows the last line, if that is not just two zeros.
    pub const END: &str = "end";
}

const PLAIN_END: [u8; 2] = [0, 0];
