//! Typed characters into stored text.

use super::Token;
use crate::Quirks;
use crate::homelab4::quirk;

/// The ROM reads a line through a window of this many cells.
pub(crate) const WINDOW: usize = 63;
/// From this offset on a keyword might not fit, so the window is moved first.
const WINDOW_MARGIN: usize = 54;

/// The stored text of what is typed after a line's number, without the end mark.
pub fn tokenize(typed: &[u8]) -> Vec<u8> {
    let mut tokenizer = Tokenizer::default();
    tokenizer.read(typed, 0);
    tokenizer.text().to_vec()
}

/// The tokenizer with all of its state, some of which outlives a line.
#[derive(Clone, Debug)]
pub struct Tokenizer {
    /// The two bytes that lie before the text in memory, which it may read and change, then the text.
    pub(crate) stored: Vec<u8>,
    /// How much of a name has just been read. Each letter halves it.
    pub(crate) name: u8,
    pub(crate) quoted: bool,
    /// Whether the line is on a screen of 32 columns.
    pub(crate) narrow: bool,
    /// Where in the line the window starts.
    pub(crate) window: usize,
    /// What `name` was at the first test for room. Any byte has one, but for the start of a hex number.
    pub(crate) name_at_test: Option<u8>,
    /// The faults of the ROM that changed the text.
    pub quirks: Quirks,
}

impl Default for Tokenizer {
    fn default() -> Self {
        Self::after([0, 0])
    }
}

impl Tokenizer {
    /// The value of `name` outside any name.
    pub(crate) const NO_NAME: u8 = 0x33;

    /// A tokenizer whose text follows these bytes, such as those of a line number.
    pub fn after(before: [u8; 2]) -> Self {
        Self {
            stored: before.to_vec(),
            name: Self::NO_NAME,
            quoted: false,
            narrow: false,
            window: 0,
            name_at_test: None,
            quirks: Quirks::default(),
        }
    }

    /// The text stored so far.
    pub fn text(&self) -> &[u8] {
        &self.stored[2..]
    }

    /// Reads `cells` from `at` up to an empty one or their end, and tells where it stopped.
    pub fn read(&mut self, cells: &[u8], mut at: usize) -> usize {
        loop {
            if at >= self.window + WINDOW {
                self.window = at;
            }
            let Some(&code @ 1..) = cells.get(at) else {
                return at;
            };
            self.quoted ^= code == b'"';
            at += match code {
                _ if self.quoted || code >= 0x80 => self.store(code),
                b' ' => 1,
                b'?' => self.store(Token::PRINT.0),
                _ => self.item(cells, at),
            };
        }
    }

    /// Stores a byte that stands for one cell.
    pub(crate) fn store(&mut self, byte: u8) -> usize {
        self.push(byte, Self::NO_NAME);
        1
    }

    fn push(&mut self, byte: u8, name: u8) {
        self.stored.push(byte);
        self.name = name;
        self.name_at_test.get_or_insert(name);
    }

    /// Takes a keyword or a character, and tells how many cells that was.
    fn item(&mut self, cells: &[u8], at: usize) -> usize {
        let (code, rest) = (cells[at], &cells[at..]);
        if at >= self.window + WINDOW_MARGIN {
            self.window = at;
            if self.narrow && code == b'$' {
                self.quoted = true;
                self.quirks.touch(quirk::DOLLAR_AT_REFILL);
            }
        }
        if code == b'$' {
            let last = self.stored[self.stored.len() - 1];
            return match last == Token::INKEY.0 || (0x41..=0x5E).contains(&last) {
                true => self.character(code),
                false => self.hexadecimal(&rest[1..]) + 1,
            };
        }
        let found = Token::all().find_map(|token| Some((token, matched(token, rest)?)));
        let Some((token, length)) = found else {
            return self.character(code);
        };
        self.store(token.0);
        self.quoted |= token == Token::REM;
        if token.implies_bracket() && rest.get(length) != Some(&b'(') {
            self.quirks.touch(quirk::CHARACTER_AFTER_FUNCTION_DROPPED);
        }
        length + usize::from(token.implies_bracket())
    }

    fn hexadecimal(&mut self, digits: &[u8]) -> usize {
        let is_kept = |code: &&u8| code.is_ascii_digit() || **code > 0x40;
        let kept = digits.iter().take(2).take_while(is_kept).count();
        self.stored.push(Token::HEXADECIMAL.0);
        self.stored.extend(&digits[..kept]);
        kept
    }

    fn character(&mut self, code: u8) -> usize {
        let code = if code > 0x40 { code & !0x20 } else { code };
        let (in_name, one_letter) = (self.name & 0x02 == 0, self.name & 0x10 != 0);
        let last = self.stored.len() - 1;
        match code {
            b'A'..=b'Z' if self.name & 1 == 0 => {}
            b'A'..=b'Z' => self.push(code, self.name >> 1),
            b'$' if in_name => {
                self.stored[last - usize::from(!one_letter)] |= 0x20;
                self.name &= !1;
            }
            b'(' if in_name && one_letter => return self.store(0x1F),
            b'(' if in_name => {
                self.stored[last] &= 0x1F;
                self.name = Self::NO_NAME;
            }
            _ => return self.store(code),
        }
        1
    }
}

/// How many of `cells` spell the word of `token`, if they do.
fn matched(token: Token, cells: &[u8]) -> Option<usize> {
    let word = token.word()?.as_bytes();
    for (index, &letter) in word.iter().enumerate() {
        let cell = *cells.get(index)?;
        let case = if cell >= 0x40 { 0x20 } else { 0 };
        match (cell ^ letter) & !case {
            0 => {}
            0x80 if index + 1 < word.len() => return Some(index + 1),
            _ => return None,
        }
    }
    Some(word.len())
}
