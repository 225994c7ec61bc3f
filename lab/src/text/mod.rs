//! Text as people save it, and as the keys of a machine.

mod document;
mod encoding;
mod keys;
mod spelling;

pub(crate) use document::Saved;
pub use encoding::{Encoding, TextError, decode, lines};
pub use keys::{NoSuchKey, encode_each, entered_codes, monkey};
pub use spelling::{accented, composed, retype, short_hash, tidied};
