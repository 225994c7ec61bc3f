//! Reads tokenized text an item at a time, always one item ahead of its use.
//!
//! Reading has effects: a literal is pushed on the stack, and a new name is created. A stray
//! literal thus takes the place of the operand before it, as it does on the machine.

use super::clock::cost;
use super::halt::{Run, fail, require};
use super::symbols::Symbol;
use super::{Basic, Unsupported, address};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber};

pub(super) const QUOTE: u8 = b'"';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Item {
    Token(Token),
    /// A numeric literal, which is on the stack.
    Number,
    /// A string literal, which is on the stack.
    String,
    Name(Symbol),
}

impl Item {
    pub const LINE_END: Self = Self::Token(Token::LINE_END);
}

/// Whether this is `:`, `!` or the line end.
pub(super) fn ends_statement(byte: u8) -> bool {
    byte >= Token::COLON.0
}

/// The true code of a character of stored text, where 80h to 9Fh are kept as 00h to 1Fh.
pub(super) fn raised(byte: u8) -> u8 {
    if byte < b' ' { byte | 0x80 } else { byte }
}

fn continues_name(byte: u8) -> bool {
    matches!(byte, b'?'..=b']' | b'0'..=b'9' | b'.' | b'_' | ..0x20 | 0xA9..=0xFC)
}

/// The value of the quoted string at the start of `text`, and how many bytes it takes.
pub(super) fn quoted(text: &[u8]) -> (Vec<u8>, u16) {
    let (mut value, mut at) = (Vec::new(), 1);
    while let Some(&byte) = text.get(at).filter(|&&byte| byte != Token::LINE_END.0) {
        at += 1;
        if byte == QUOTE {
            if text.get(at) != Some(&QUOTE) {
                break;
            }
            at += 1;
        }
        value.push(raised(byte));
    }
    (value, at as u16)
}

impl Basic {
    /// Reads the next item.
    pub(super) fn advance(&mut self) -> Run {
        self.clock.spend(cost::ITEM);
        self.cursor = self.skip_spaces(self.cursor);
        require(self.cursor < address::ROM, Unsupported::Corrupted)?;
        self.item = match self.memory[self.cursor] {
            byte @ 0x80.. => {
                self.cursor += 1;
                Item::Token(Token(byte))
            }
            b'A'..=b'Z' => Item::Name(self.read_name()?),
            QUOTE => {
                let (value, length) = quoted(self.text_at(self.cursor));
                self.cursor += length;
                self.push_string(&value)?;
                Item::String
            }
            _ => {
                self.clock.spend(cost::LITERAL);
                let scanned = self.calculator.scan(self.memory.from(self.cursor));
                self.cursor += scanned.length as u16;
                self.push_number(scanned.value?);
                Item::Number
            }
        };
        Ok(())
    }

    fn read_name(&mut self) -> Run<Symbol> {
        let start = self.cursor;
        let text = self.text_at(start);
        let letters = text
            .iter()
            .take_while(|&&byte| continues_name(byte))
            .count();
        let length = letters + usize::from(text.get(letters) == Some(&b'$'));
        self.cursor += length as u16;
        self.mention(start, length as u8)
    }

    /// As much text as a line can hold.
    pub(super) fn text_at(&self, start: Address) -> &[u8] {
        let text = self.memory.from(start);
        &text[..text.len().min(u8::MAX.into())]
    }

    pub(super) fn skip_spaces(&self, mut at: Address) -> Address {
        while self.memory[at] == b' ' {
            at += 1;
        }
        at
    }

    /// The first byte from `start` on that `stops`, or the line end.
    pub(super) fn skip_to(
        &mut self,
        start: Address,
        mut stops: impl FnMut(u8) -> bool,
    ) -> Run<Address> {
        let mut bytes = self.text_at(start).iter();
        let skipped = bytes.position(|&byte| byte == Token::LINE_END.0 || stops(byte));
        let skipped = skipped.ok_or(Unsupported::Corrupted)?;
        self.clock.spend(skipped as u64 * cost::BYTE);
        Ok(start + skipped as u16)
    }

    pub(super) fn token(&self) -> Option<Token> {
        match self.item {
            Item::Token(token) => Some(token),
            _ => None,
        }
    }

    pub(super) fn at(&self, token: Token) -> bool {
        self.token() == Some(token)
    }

    pub(super) fn at_literal(&self) -> bool {
        matches!(self.item, Item::Number | Item::String)
    }

    pub(super) fn at_statement_end(&self) -> bool {
        self.token().is_some_and(|token| ends_statement(token.0))
    }

    /// Passes `token` if it comes next.
    pub(super) fn accept(&mut self, token: Token) -> Run<bool> {
        let found = self.at(token);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Passes `token`, which must come next.
    pub(super) fn expect(&mut self, token: Token) -> Run {
        self.check(token)?;
        self.advance()
    }

    /// Insists on `token` without reading past it.
    pub(super) fn check(&self, token: Token) -> Run {
        require(self.at(token), ErrorNumber::NOT_UNDERSTOOD)
    }

    pub(super) fn check_statement_end(&self) -> Run {
        require(self.at_statement_end(), ErrorNumber::NOT_UNDERSTOOD)
    }

    /// The name that must come next, without reading past it.
    pub(super) fn name(&self) -> Run<Symbol> {
        match self.item {
            Item::Name(symbol) => Ok(symbol),
            _ => fail(ErrorNumber::NOT_UNDERSTOOD),
        }
    }

    /// The numeric literal that must come next, as an integer, without reading past it.
    pub(super) fn literal(&mut self) -> Run<u16> {
        require(self.item == Item::Number, ErrorNumber::NOT_UNDERSTOOD)?;
        Ok(self.pop_number()?.to_i16()? as u16)
    }
}
