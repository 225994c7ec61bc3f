//! Text as people save it, and as the keys of a machine.

mod encoding;
mod keys;

pub use encoding::{Encoding, TextError, decode, lines, tidied};
pub use keys::{NoSuchKey, encode_each, entered_codes, monkey};
