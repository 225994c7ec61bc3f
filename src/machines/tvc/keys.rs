//! Turns text and seeds into keys of the TVC.

use lab::scenario::Key;
pub use lab::text::{NoSuchKey, entered_codes};
use tvclab_oracle::tvc::text::charset;

use super::TVC;

/// The RETURN key.
pub const RETURN: Key = Key::RETURN;

/// The machine's codes for `text`.
pub fn codes(text: &str) -> Result<Vec<u8>, NoSuchKey> {
    lab::text::encode_each(text, charset::from_char)
}

/// The keys that type `text`. A line break is RETURN.
pub fn typed(text: &str) -> Result<Vec<Key>, NoSuchKey> {
    TVC.typed(text)
}

/// The keys that type `line` and enter it.
pub fn entered(line: &str) -> Result<Vec<Key>, NoSuchKey> {
    TVC.entered(line)
}

/// What a person might press at a program that they do not know.
pub fn monkey(seed: u64) -> Vec<Key> {
    const STICK: &[u8] = &[0x04, 0x05, 0x06, 0x13, 0x18];
    // "Igen" and "nem" are yes and no.
    lab::text::monkey(seed, b"iinIN", STICK, b'a'..=b'z')
}
