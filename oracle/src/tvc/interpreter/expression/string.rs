//! String expressions.
//!
//! ```text
//! string = part { & part }
//! part   = ( literal | variable | function ) { slice }
//! slice  = "(" expression ")" | "(" [ expression ] ":" [ expression ] ")"
//! ```

use crate::tvc::interpreter::Basic;
use crate::tvc::interpreter::halt::{Run, fail};
use crate::tvc::interpreter::reader::Item;
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

/// The characters that a slice selects.
#[derive(Clone, Copy, Debug)]
pub(in crate::tvc::interpreter) struct Slice {
    first: u8,
    last: u8,
}

impl Slice {
    /// What stands before, in and after the slice.
    pub fn split(self, string: &[u8]) -> [&[u8]; 3] {
        let start = usize::from(self.first.saturating_sub(1)).min(string.len());
        let end = usize::from(self.last).clamp(start, string.len());
        [&string[..start], &string[start..end], &string[end..]]
    }
}

impl Basic {
    /// Evaluates a string expression.
    pub(in crate::tvc::interpreter) fn string(&mut self) -> Run<Vec<u8>> {
        self.string_expression()?;
        self.pop_string()
    }

    /// Pushes the value of a string expression.
    pub(in crate::tvc::interpreter) fn string_expression(&mut self) -> Run {
        self.part()?;
        while self.accept(Token::AMPERSAND)? {
            self.part()?;
            let (right, left) = (self.pop_string()?, self.pop_string()?);
            self.push_string(&[left, right].concat())?;
        }
        Ok(())
    }

    fn part(&mut self) -> Run {
        self.check_room()?;
        match self.item {
            Item::String => self.advance()?,
            Item::Token(Token::INKEY) => {
                let key = self.poll_key()?;
                self.advance()?;
                self.push_string(key.as_slice())?;
            }
            Item::Name(symbol) if self.at_string() => self.named_value(symbol)?,
            Item::Name(_) | Item::Number => return fail(ErrorNumber::TYPE_MISMATCH),
            Item::Token(_) => return self.no_operand(),
        }
        while self.at(Token::LEFT_PAREN) {
            let slice = self.slice()?;
            let string = self.pop_string()?;
            self.push_string(slice.split(&string)[1])?;
        }
        Ok(())
    }

    /// Passes a slice.
    pub(in crate::tvc::interpreter) fn slice(&mut self) -> Run<Slice> {
        self.expect(Token::LEFT_PAREN)?;
        let first = if self.at(Token::COLON) {
            1
        } else {
            self.index()?
        };
        let last = match self.accept(Token::COLON)? {
            false => first,
            true if self.at(Token::RIGHT_PAREN) => u8::MAX,
            true => self.index()?,
        };
        self.expect(Token::RIGHT_PAREN)?;
        Ok(Slice { first, last })
    }

    fn index(&mut self) -> Run<u8> {
        let index = self.nested(super::depth::INDEX, Self::int)?;
        self.touch_if(index < -256, Quirk::SLICE_INDEX_WRAPS);
        Ok(match index {
            -256..0 => 0,
            _ => u8::try_from(index).unwrap_or(u8::MAX),
        })
    }
}
