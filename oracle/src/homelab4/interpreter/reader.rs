//! Reading the stored text.

use super::halt::{Run, ensure};
use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::homelab4::address::{BUFFER, FILLED_FROM};
use crate::homelab4::screen::MIRROR;
use crate::homelab4::text::{LINE_END, LineNumber, Token};
use crate::homelab4::{ErrorCode, quirk};

/// Ends a branch of IF or ON, and begins the next.
pub(super) const BRANCH: u8 = b'\'';

impl Basic {
    #[inline]
    pub(super) fn byte(&self) -> u8 {
        self.memory[self.at]
    }

    #[inline]
    pub(super) fn take(&mut self) -> u8 {
        self.at += 1;
        self.memory[self.at - 1]
    }

    /// Steps over `byte` if it comes next.
    #[inline]
    pub(super) fn accept(&mut self, byte: u8) -> bool {
        let is_next = self.byte() == byte;
        if is_next {
            self.at += 1;
        }
        is_next
    }

    #[inline]
    pub(super) fn expect(&mut self, byte: u8) -> Run {
        ensure(self.accept(byte), ErrorCode::Syntax)
    }

    pub(super) fn is_at_statement_end(&self) -> bool {
        matches!(self.byte(), b':' | BRANCH | LINE_END)
    }

    /// The first `wanted` byte from `start` on, or else the end of the line.
    pub(super) fn find(&mut self, start: Address, wanted: u8) -> Run<Address> {
        let mut bytes = self.memory.from(start).iter();
        let Some(offset) = bytes.position(|&byte| byte == wanted || byte == LINE_END) else {
            return self.stop(Unsupported::Corrupted);
        };
        self.clock.spend(offset as u64 * cost::BYTE);
        Ok(start + offset as u16)
    }

    pub(super) fn skip_line(&mut self) -> Run {
        self.at = self.find(self.at, LINE_END)?;
        Ok(())
    }

    /// A line number in digits, if one comes next. The ROM reads it as it reads a typed line, so at
    /// the end of a stored one it fetches more from the screen, and goes on in the line buffer.
    #[inline]
    pub(super) fn line_digits(&mut self) -> Run<Option<LineNumber>> {
        let from_screen = matches!(self.byte(), b' ' | LINE_END) && self.skip_spaces()?;
        let mut number = None;
        while self.byte().is_ascii_digit() {
            self.quirks
                .touch_if(from_screen, quirk::LIST_RANGE_FROM_SCREEN);
            number = Some(number.unwrap_or(LineNumber(0)).followed_by(self.take())?);
        }
        Ok(number)
    }

    /// Tells whether that led to the screen.
    fn skip_spaces(&mut self) -> Run<bool> {
        let mut from_screen = false;
        loop {
            while self.accept(b' ') {}
            if self.byte() != LINE_END {
                return Ok(from_screen);
            }
            let offset = (self.at - BUFFER.0).0.wrapping_mul(self.screen.step) % 256;
            let from = self.get(FILLED_FROM) + offset;
            let is_lost = self.at == BUFFER || (Address(0x110)..MIRROR).contains(&from);
            self.stop_if(is_lost, Unsupported::Fault(quirk::LIST_RANGE_FROM_SCREEN))?;
            self.screen.fill_buffer(&mut self.memory, from);
            (self.at, from_screen) = (BUFFER, true);
        }
    }

    /// The first and the last line of LIST or DELETE.
    pub(super) fn line_range(&mut self) -> Run<[LineNumber; 2]> {
        let first = self.line_digits()?;
        let last = if self.accept(Token::MINUS.0) {
            self.line_digits()?
        } else {
            first
        };
        Ok([
            first.unwrap_or(LineNumber(0)),
            last.unwrap_or(LineNumber(LineNumber::DIRECT.0 - 1)),
        ])
    }
}
