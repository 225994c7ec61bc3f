//! From stored text back to characters.

use super::{QUOTE, Token};

/// The characters that `LIST` shows for stored text. No spaces are added.
///
/// ```
/// # use tvclab_oracle::tvc::text::{list, tokenize};
/// assert_eq!(list(&tokenize(b"if a=>b then print\"ok\"")), b"IF A>=B THEN PRINT\"ok\"");
/// ```
pub fn list(text: &[u8]) -> Vec<u8> {
    let mut listed = Vec::with_capacity(text.len() * 2);
    let (mut quoted, mut verbatim) = (false, false);
    for &byte in text {
        let token = Token(byte);
        if token == Token::COLON {
            (quoted, verbatim) = (false, false);
        }
        quoted ^= byte == QUOTE;
        match word(token).filter(|_| !quoted && !verbatim) {
            Some(spelling) => listed.extend_from_slice(spelling.as_bytes()),
            None if byte < b' ' => listed.push(byte + 0x80),
            None => listed.push(byte),
        }
        // These bytes count even between quotes.
        verbatim |= matches!(token, Token::REM | Token::BANG | Token::DATA);
    }
    listed
}

/// Besides the keywords, the table holds pieces of error messages and fillers for unused tokens.
/// No typed line has those, but a loaded one can.
fn word(token: Token) -> Option<&'static str> {
    match token.0 {
        0x8F => Some("Cannot "),
        0x90 => Some("No "),
        0x91 => Some("Bad "),
        0x92 => Some("rgument"),
        0x93 => Some(" missing"),
        0x94 => Some("\x7F"),
        0xA9 | 0xAA | 0xCA | 0xCB => Some("!"),
        _ => token.spelling(),
    }
}
