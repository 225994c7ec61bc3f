//! From stored text to what LIST sends.

use super::Token;

/// What LIST sends for the stored `text` of a line. A byte that it cannot list is left as it is.
pub fn list(text: &[u8]) -> Vec<u8> {
    let (mut listed, mut is_quoted) = (Vec::new(), false);
    for &byte in text {
        is_quoted ^= byte == b'"';
        match spelling(byte).filter(|_| !is_quoted) {
            Some(keyword) => listed.extend(keyword.bytes()),
            None => listed.push(byte),
        }
    }
    listed
}

/// The keyword that LIST sends for a byte outside quotes. Past the last one they begin again.
pub(crate) fn spelling(byte: u8) -> Option<&'static str> {
    match byte {
        0xCD..=0xFE => Token(byte - 0x4C).keyword(),
        _ => Token(byte).keyword(),
    }
}
