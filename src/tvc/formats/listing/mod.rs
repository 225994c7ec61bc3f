//! `.bas`: a program as text, with the escapes and directives of TVCTape.

mod encoding;
mod line;
mod read;
mod write;

use std::fmt;

pub use encoding::Encoding;
pub use write::write;

use super::cas::Program;

/// Something wrong with a listing, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ListingError {
    line: usize,
    column: usize,
    cause: String,
}

impl fmt::Display for ListingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "line {}, column {}: {}",
            self.line, self.column, self.cause
        )
    }
}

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
    read::parse(&encoding::decode(file, encoding)?)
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
