//! Reads the text that is being run.
//!
//! `at` rests on the first byte that has not been used, and never on a space. Nothing looks further
//! ahead than that byte, so an error in the text is met only when all before it has been done.

use super::halt::{Run, ensure};
use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::c64::number::Number;
use crate::c64::text::{LineNumber, Token};
use crate::c64::{ErrorCode, address, quirk};

pub(super) const COMMA: Token = Token(b',');
pub(super) const SEMICOLON: Token = Token(b';');
pub(super) const QUOTE: Token = Token(b'"');
pub(super) const OPEN: Token = Token(b'(');
pub(super) const CLOSE: Token = Token(b')');

/// Whether `byte` ends a statement.
#[inline]
pub(super) fn is_end(byte: u8) -> bool {
    byte == 0 || byte == b':'
}

/// Whether text there is a direct line or an answer, which the next one will overwrite.
#[inline]
pub(super) fn is_in_buffer(place: Address) -> bool {
    place.0 >> 8 == address::BUFFER.0 >> 8
}

impl Basic {
    #[inline]
    pub(super) fn token(&self) -> Token {
        Token(self.memory[self.at])
    }

    #[inline]
    pub(super) fn is_at_end(&self) -> bool {
        is_end(self.token().0)
    }

    /// The first byte from `place` on that is no space.
    #[inline]
    pub(super) fn past_spaces(&mut self, mut place: Address) -> Address {
        loop {
            self.clock.spend(cost::BYTE);
            if self.memory[place] != b' ' {
                return place;
            }
            place += 1;
        }
    }

    #[inline]
    pub(super) fn advance(&mut self) {
        self.at = self.past_spaces(self.at + 1);
    }

    /// Passes `token`, if that comes next.
    #[inline]
    pub(super) fn take(&mut self, token: Token) -> bool {
        let is_next = self.token() == token;
        if is_next {
            self.advance();
        }
        is_next
    }

    #[inline]
    pub(super) fn expect(&mut self, token: Token) -> Run {
        ensure(self.take(token), ErrorCode::Syntax)
    }

    /// How many bytes lie between `from` and the first zero or one that `is_last`. The ROM counts them
    /// in a byte.
    #[inline]
    pub(super) fn span(&mut self, from: Address, mut is_last: impl FnMut(u8) -> bool) -> Run<u8> {
        let bytes = self.memory.slice(from, 256);
        match bytes.iter().position(|&byte| byte == 0 || is_last(byte)) {
            Some(length) => Ok(length as u8),
            None => self.stop(Unsupported::Wild("a line of more than 255 bytes")),
        }
    }

    /// The next colon outside quotes, or the zero that ends the line.
    #[inline]
    pub(super) fn statement_end(&mut self, from: Address) -> Run<Address> {
        let mut is_quoted = false;
        let is_last = |byte| {
            is_quoted ^= byte == b'"';
            byte == b':' && !is_quoted
        };
        Ok(from + self.span(from, is_last)?.into())
    }

    pub(super) fn skip_statement(&mut self) -> Run {
        self.at = self.statement_end(self.at)?;
        Ok(())
    }

    #[inline]
    pub(super) fn skip_line(&mut self) -> Run {
        let length = self.span(self.at, |_| false)?;
        self.at += length.into();
        Ok(())
    }

    /// Reads the digits of a line number. None give 0.
    #[inline]
    pub(super) fn line_number(&mut self) -> Run<LineNumber> {
        let mut number = LineNumber(0);
        while let digit @ b'0'..=b'9' = self.token().0 {
            let Some(longer) = number.followed_by(digit) else {
                let crashes = Token(number.0.to_be_bytes()[0]) == Token::GOTO;
                self.stop_if(crashes, Unsupported::Fault(quirk::LINE_NUMBER_CRASHES))?;
                return Err(ErrorCode::Syntax.into());
            };
            number = longer;
            self.advance();
        }
        Ok(number)
    }

    /// The number at `place`, and the first byte after it that is no space.
    #[inline]
    pub(super) fn number_at(&mut self, place: Address) -> Run<(Number, Address)> {
        let (number, length) = self.calculator.scan(self.memory.from(place))?;
        self.clock.spend(length as u64 * cost::BYTE);
        Ok((number, place + length as u16))
    }
}
