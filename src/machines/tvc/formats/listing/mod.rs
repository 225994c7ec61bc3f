//! `.bas`: a program as text, with the escapes and directives of TVCTape.

mod line;
mod read;
mod write;

pub use lab::text::{Encoding, TextError as ListingError};
use tvclab_oracle::tvc::text::charset;
pub use write::write;

use super::cas::Program;

/// What a listing gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listing {
    /// The program.
    pub program: Program,
    /// What was odd but has a clear meaning, such as two lines of one number.
    pub warnings: Vec<ListingError>,
}

/// Reads a listing file, in the given encoding or else in the one that its bytes show.
pub fn read(file: &[u8], encoding: Option<Encoding>) -> Result<Listing, ListingError> {
    let has = |character| charset::from_char(character).is_some();
    read::parse(&lab::text::decode(file, encoding, &has)?)
}

/// The stored program of a listing that is text already.
pub fn stored(text: &str) -> Result<Vec<u8>, ListingError> {
    Ok(read::parse(text)?.program.payload)
}

/// The words that may stand on lines of their own. The last two are ours.
mod directive {
    pub const AUTOSTART: &str = "AUTOSTART";
    pub const AUTORUN: &str = "AUTORUN";
    /// Bytes that follow the closing zero.
    pub const BYTES: &str = "BYTES";
    /// Where those begin; only a remark.
    pub const BYTES_OFFSET: &str = "BYTESOFFSET";
    /// The lines are stored as they stand, whatever their numbers and order.
    pub const VERBATIM: &str = "VERBATIM";
    /// No zero closes the lines.
    pub const UNTERMINATED: &str = "UNTERMINATED";
}
