//! From stored text back to characters.

use super::{QUOTE, Token};

/// The characters that `LIST` shows for stored text. No spaces are added.
///
/// ```
/// # use tvclab_oracle::text::{list, tokenize};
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
        match token.spelling().filter(|_| !quoted && !verbatim) {
            Some(spelling) => {
                listed.extend_from_slice(spelling.as_bytes());
                verbatim = matches!(token, Token::REM | Token::BANG | Token::DATA);
            }
            None if byte < b' ' => listed.push(byte + 0x80),
            None => listed.push(byte),
        }
    }
    listed
}
