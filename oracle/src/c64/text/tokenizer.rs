//! From typed codes to stored text.

use super::Token;

const SHIFT: u8 = 0x80;

/// The stored form of what is typed after a line's number. A code 0 ends it.
pub fn tokenize(typed: &[u8]) -> Vec<u8> {
    let mut tokenizer = Tokenizer::default();
    tokenizer.read(typed);
    tokenizer.stored
}

/// What the text that is being read belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Mode {
    #[default]
    Code,
    Data,
    Remark,
}

/// The tokenizer, for a line that comes in pieces. No keyword spans two of them.
#[derive(Clone, Debug, Default)]
pub struct Tokenizer {
    stored: Vec<u8>,
    mode: Mode,
    is_quoted: bool,
    has_miscounted: bool,
}

impl Tokenizer {
    /// Reads the next piece, up to a code 0.
    pub fn read(&mut self, mut typed: &[u8]) {
        while let Some(&code @ 1..) = typed.first() {
            let (stored, length) = match code {
                _ if self.is_quoted || self.is_in_remark() || Token(code) == Token::PI => {
                    (Some(code), 1)
                }
                SHIFT.. => (None, 1),
                _ if self.mode == Mode::Data => (Some(code), 1),
                b'?' => (Some(Token::PRINT.0), 1),
                b' ' | b'"' | b'0'..=b';' => (Some(code), 1),
                _ => match Token::at(typed) {
                    Some((token, length)) => {
                        self.has_miscounted |= !token.is_spelled_by(&typed[..length]);
                        (Some(token.0), length)
                    }
                    None => (Some(code), 1),
                },
            };
            stored.into_iter().for_each(|byte| self.store(byte));
            typed = &typed[length..];
        }
    }

    /// Stores a byte as it is, as if typing had given it.
    pub fn store(&mut self, byte: u8) {
        self.stored.push(byte);
        match Token(byte) {
            _ if self.mode == Mode::Remark => {}
            Token(b'"') => self.is_quoted ^= true,
            _ if self.is_quoted => {}
            Token(b':') => self.mode = Mode::Code,
            Token::DATA => self.mode = Mode::Data,
            Token::REM => self.mode = Mode::Remark,
            _ => {}
        }
    }

    /// Whether the next code is in a remark.
    pub fn is_in_remark(&self) -> bool {
        self.mode == Mode::Remark
    }

    /// Whether keywords are looked for in what comes next.
    pub fn is_in_code(&self) -> bool {
        !self.is_quoted && self.mode == Mode::Code
    }

    /// What has been stored so far.
    pub fn stored(&self) -> &[u8] {
        &self.stored
    }

    /// Whether a keyword got the token of another.
    pub fn has_miscounted(&self) -> bool {
        self.has_miscounted
    }
}

impl Token {
    /// The token that `typed` begins with, and how many codes it takes.
    ///
    /// The keywords lie in a row, each with its last letter shifted. Equal codes go on, even into the
    /// next keyword, which is then not counted; codes that differ in the shift alone are a match.
    pub fn at(typed: &[u8]) -> Option<(Self, usize)> {
        let (mut token, mut length) = (Self::END, 0);
        'keywords: for keyword in Self::KEYWORDS {
            for (place, letter) in (1..).zip(keyword.bytes()) {
                let letter = letter | if place == keyword.len() { SHIFT } else { 0 };
                let difference = typed.get(length).unwrap_or(&0) ^ letter;
                length += 1;
                if difference == SHIFT {
                    return Some((token, length));
                } else if difference != 0 {
                    (token, length) = (Self(token.0 + 1), 0);
                    continue 'keywords;
                }
            }
        }
        None
    }

    /// Whether `typed` is its keyword or the start of it, with any shifts.
    pub fn is_spelled_by(self, typed: &[u8]) -> bool {
        let letters = self.keyword().unwrap_or_default().bytes().take(typed.len());
        letters.eq(typed.iter().map(|code| code & !SHIFT))
    }
}
