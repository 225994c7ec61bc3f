//! `.bas`: a program as text, with the escapes and directives of TVCTape and casbas.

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

/// Reads a listing file, in the given encoding or else in the one that its bytes show. The cause
/// of an error goes on with any later ones.
pub fn read(file: &[u8], encoding: Option<Encoding>) -> Result<Listing, ListingError> {
    let (listing, error) = read_all(file, encoding)?;
    error.map_or(Ok(listing), Err)
}

/// The same, with the warnings even if there are errors.
pub(super) fn read_all(
    file: &[u8],
    encoding: Option<Encoding>,
) -> Result<(Listing, Option<ListingError>), ListingError> {
    let (text, retyped) = lab::text::retype(&lab::text::decode(file, encoding, &has)?, &has);
    let (mut listing, errors) = read::parse(&text);
    listing.warnings.splice(..0, retyped);
    Ok((listing, ListingError::together(errors)))
}

/// The stored program of a listing that is text already. Having no warnings to give, it refuses
/// typeset characters.
pub fn stored(text: &str) -> Result<Vec<u8>, ListingError> {
    let (listing, errors) = read::parse(&lab::text::accented(&lab::text::tidied(text), &has));
    ListingError::together(errors).map_or(Ok(listing.program.payload), Err)
}

fn has(character: char) -> bool {
    charset::from_char(character).is_some()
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
