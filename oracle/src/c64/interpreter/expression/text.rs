//! What expressions do with strings. The order of allocating and releasing decides where each one lies.

use std::cmp::Ordering;

use super::{Rank, Value};
use crate::Address;
use crate::c64::interpreter::halt::{Run, ensure};
use crate::c64::interpreter::reader::{CLOSE, COMMA, OPEN, QUOTE};
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::strings::{Body, Text};
use crate::c64::interpreter::{Basic, Unsupported};
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

impl Basic {
    /// The string after the quote at `place`, and the first byte after it that is no space.
    #[inline]
    pub(in crate::c64::interpreter) fn quoted_at(
        &mut self,
        place: Address,
    ) -> Run<(Text, Address)> {
        let start = place + 1;
        let body = Body {
            start,
            length: self.span(start, |byte| byte == QUOTE.0)?,
        };
        let after = body.end() + u16::from(self.memory[body.end()] == QUOTE.0);
        Ok((self.spelled(body)?, self.past_spaces(after)))
    }

    #[inline]
    pub(in crate::c64::interpreter) fn constant(&mut self) -> Run<Text> {
        let text;
        (text, self.at) = self.quoted_at(self.at)?;
        Ok(text)
    }

    /// `+` after a string, which takes a single operand whatever operator is pending.
    pub(super) fn join(&mut self, left: Text, level: Level) -> Run<Value> {
        while self.take(Token::PLUS) {}
        let has_prefix = matches!(self.token(), Token::MINUS | Token::NOT);
        let right = self.operand(level + Level::JOIN)?;
        self.stop_if(
            has_prefix,
            Unsupported::Fault(quirk::PREFIX_AFTER_STRING_PLUS),
        )?;
        let right = right.text()?;
        let length = self.body(left).length.checked_add(self.body(right).length);
        let sum = self.allocate(length.ok_or(ErrorCode::StringTooLong)?)?;
        let (right, left) = (self.release(right)?, self.release(left)?);
        self.copy_body(left, sum.start);
        self.copy_body(right, sum.start + left.length.into());
        self.temporary(sum).map(Value::Text)
    }

    /// Reads the right side of a relation, and tells how `left` lies to it.
    pub(super) fn compare_texts(&mut self, left: Text, level: Level) -> Run<Ordering> {
        let right = self.tighter_than(Rank::Relation, level)?.text()?;
        // A second relation makes the first take its left side for a number.
        let is_chained = self.is_relation_next();
        self.touch_if(is_chained, quirk::CHAINED_STRING_RELATION);
        ensure(!is_chained, ErrorCode::TypeMismatch)?;
        let (right, left) = (self.release(right)?, self.release(left)?);
        Ok(self.bytes(left).iter().cmp(self.bytes(right)))
    }

    /// LEFT$, RIGHT$ and MID$, and every byte above them that is taken for their like.
    pub(super) fn cut(&mut self, function: Token, level: Level) -> Run<Value> {
        self.expect(OPEN)?;
        let source = self.expression(level + Level::CUT[0])?;
        self.expect(COMMA)?;
        let source = source.text()?;
        let first = self.byte(level + Level::CUT[1])?;
        self.stop_if(
            function > Token::MID,
            Unsupported::Fault(quirk::GO_AS_FUNCTION),
        )?;
        let most = match function == Token::MID && self.take(COMMA) {
            true => self.byte(level + Level::CUT[2])?,
            false => u8::MAX,
        };
        self.expect(CLOSE)?;
        let whole = self.body(source).length;
        let (skipped, length) = match function {
            Token::LEFT => (0, first.min(whole)),
            Token::RIGHT => (whole.saturating_sub(first), first.min(whole)),
            _ => {
                ensure(first > 0, ErrorCode::IllegalQuantity)?;
                (
                    whole.min(first - 1),
                    whole.saturating_sub(first - 1).min(most),
                )
            }
        };
        let part = self.allocate(length)?;
        let start = self.release(source)?.start + skipped.into();
        self.copy_body(Body { start, length }, part.start);
        self.temporary(part).map(Value::Text)
    }
}
