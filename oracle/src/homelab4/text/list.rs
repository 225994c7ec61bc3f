//! LIST: stored text back into characters.

use super::Token;

/// What stands for the bracket after an array's name of one letter.
const BRACKET: u8 = 0x1F;

/// What LIST shows of the stored `text` of a line. None if it holds a byte that is no token.
pub fn list(text: &[u8]) -> Option<Vec<u8>> {
    spell(text, &[])
}

/// The same, with `flush` after each word that LIST follows with the code 0.
pub(crate) fn spell(mut text: &[u8], flush: &[u8]) -> Option<Vec<u8>> {
    let mut shown = Vec::new();
    while let Some((&byte, rest)) = text.split_first() {
        text = rest;
        match byte {
            0x80.. => {
                let token = Token(byte);
                let word = token.word()?.as_bytes();
                shown.extend(match byte {
                    _ if token.implies_bracket() => [word, b"("].concat(),
                    0x80..=0x8C | 0xD7.. => [word, flush].concat(),
                    _ => [b" ", word, b" "].concat(),
                });
                if token == Token::REM {
                    shown.extend(std::mem::take(&mut text));
                }
            }
            b'"' => {
                let length = text.iter().take_while(|&&code| code != b'"').count();
                shown.extend([b"\"", &text[..length], b"\""].concat());
                text = text.get(length + 1..).unwrap_or_default();
            }
            0x61..=0x7F => {
                shown.push(byte & !0x20);
                match text.first() {
                    Some(&second @ 0x41..=0x5F) => shown.extend([second, b'$']),
                    Some(&BRACKET) => shown.extend(b"$("),
                    Some(&second @ ..BRACKET) => shown.extend([second + 0x40, b'$', b'(']),
                    _ => {
                        shown.push(b'$');
                        continue;
                    }
                }
                text = &text[1..];
            }
            BRACKET => shown.push(b'('),
            ..BRACKET => shown.extend([byte + 0x40, b'(']),
            _ => shown.push(byte),
        }
    }
    Some(shown)
}
