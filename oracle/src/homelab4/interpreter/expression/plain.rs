//! Short cuts through the commonest expressions. They only save time.
//!
//! Each gives none, and reads nothing, wherever an error could come of it. So no result is passed on
//! that may be a string or an error, which costs more than the arithmetic does.

use crate::homelab4::interpreter::stack::Depth;
use crate::homelab4::interpreter::variables::Name;
use crate::homelab4::interpreter::{Basic, cost};
use crate::homelab4::number::Single;
use crate::homelab4::text::Token;

impl Basic {
    /// Reads a simple variable or a small whole number, if one comes next.
    #[inline(always)]
    pub(super) fn plain_operand(&mut self, depth: Depth) -> Option<Single> {
        if !self.has_room_as_before(depth + 6) {
            return None;
        }
        let text = self.memory.from(self.at).first_chunk::<8>()?;
        let (number, length) = match *text {
            [first @ 0x41..=0x5F, second @ 0x41..=0x5F, ..] => {
                (self.simple_number(Name([first, second]))?, 2)
            }
            [first @ 0x41..=0x5F, 0x20..=0xFF, ..] => (self.simple_number(Name::letter(first))?, 1),
            [b'0'..=b'9', ..] => Single::read_whole(text)?,
            _ => return None,
        };
        self.clock.spend(cost::OPERAND);
        self.at += length;
        Some(number)
    }

    #[inline(always)]
    fn simple_number(&mut self, name: Name) -> Option<Single> {
        Some(match self.search_table(name)? {
            Some(entry) => Single::from_stored(self.memory.array(entry + 2)),
            None => Single::ZERO,
        })
    }

    /// Adds or subtracts such an operand, if that is all that comes next. Else nothing is read.
    #[inline(always)]
    pub(super) fn plain_sum(&mut self, left: Single, depth: Depth) -> Option<Single> {
        let sign @ (Token::PLUS | Token::MINUS) = Token(self.byte()) else {
            return None;
        };
        let before = (self.at, self.clock.now);
        self.at += 1;
        if let Some(right) = self.plain_operand(depth + 6)
            && !self.is_at_token()
            && let Ok(sum) = left.plus(if sign == Token::PLUS { right } else { -right })
        {
            return Some(sum);
        }
        (self.at, self.clock.now) = before;
        None
    }

    /// Unless it is, no operator comes next.
    #[inline(always)]
    pub(super) fn is_at_token(&self) -> bool {
        Token(self.byte()) >= Token::POWER
    }
}
