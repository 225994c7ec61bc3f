//! `.bas`: a program as text.

use tvclab_oracle::text::{Entry, Program};

use crate::tvc::keys;

/// Why a listing is not a program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} of the listing, {cause}")]
pub struct ListingError {
    line: usize,
    cause: String,
}

/// The stored program that typing `listing` gives.
pub fn stored(listing: &str) -> Result<Vec<u8>, ListingError> {
    let mut program = Program::default();
    for (line, text) in (1..).zip(listing.lines()) {
        let fail = |cause: String| ListingError { line, cause };
        let codes = keys::codes(text).map_err(|cause| fail(cause.to_string()))?;
        if !text.trim().is_empty() && matches!(program.enter(&codes), Entry::Direct(..)) {
            return Err(fail("column 1: the line has no number".into()));
        }
    }
    Ok(program.as_bytes().to_vec())
}
