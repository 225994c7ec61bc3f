//! Finding and recognising ROM sets.
#![allow(missing_docs)]
#[derive(Debug, thiserror::Error)]
#[error("no ROM")]
pub struct RomError;
impl RomError {
    pub fn is_absent(&self) -> bool {
        true
    }
}
#[derive(Clone)]
pub struct RomSet;
impl RomSet {
    pub fn version(&self) -> &str {
        "2.2"
    }
}
pub fn find(_: &str, _: Option<&std::path::Path>) -> Result<RomSet, RomError> {
    Err(RomError)
}
