//! Expressions.
//!
//! An operator is applied as soon as the next one is seen to bind no tighter. Its left operand is rounded
//! before the right one is read, and the type of the right one is checked after.

mod function;
mod text;

use std::cmp::Ordering;

use super::halt::{Halt, Run};
use super::reader::{CLOSE, OPEN, QUOTE};
use super::stack::Level;
use super::strings::Text;
use super::{Basic, Unsupported, cost};
use crate::Address;
use crate::c64::chips::Reading;
use crate::c64::number::Number;
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

#[derive(Clone, Copy, Debug)]
#[repr(u64)]
pub(super) enum Value {
    Number(Number),
    Text(Text),
    /// What PEEK gave of a register with unknown bits. AND, OR and POKE may yet do away with those.
    Noisy(Reading),
}

impl Value {
    #[inline]
    pub fn text(self) -> Run<Text> {
        match self {
            Self::Text(text) => Ok(text),
            _ => Err(ErrorCode::TypeMismatch.into()),
        }
    }
}

impl From<Number> for Value {
    #[inline]
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl From<i32> for Value {
    #[inline]
    fn from(integer: i32) -> Self {
        Self::Number(integer.into())
    }
}

impl From<Reading> for Value {
    #[inline]
    fn from(reading: Reading) -> Self {
        match reading.unknown {
            0 => i32::from(reading.bits).into(),
            _ => Self::Noisy(reading),
        }
    }
}

/// How tightly an operator binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    None,
    Or,
    And,
    Not,
    Relation,
    Sum,
    Product,
    Minus,
    Power,
}

impl Rank {
    #[inline]
    fn of(token: Token) -> Self {
        match token {
            Token::PLUS | Token::MINUS => Self::Sum,
            Token::TIMES | Token::DIVIDE => Self::Product,
            Token::POWER => Self::Power,
            Token::AND => Self::And,
            Token::OR => Self::Or,
            Token::GREATER | Token::EQUAL | Token::LESS => Self::Relation,
            _ => Self::None,
        }
    }
}

/// The outcomes of a comparison that make a relation true, a bit each in the order of their tokens.
#[derive(Clone, Copy, Debug)]
struct Relation(u8);

impl Relation {
    #[inline]
    fn of(self, order: Ordering) -> Value {
        let holds = self.0 & 1 << (1 - order as i8) != 0;
        if holds { Number::TRUE } else { Number::ZERO }.into()
    }
}

impl Basic {
    #[inline]
    pub(super) fn expression(&mut self, level: Level) -> Run<Value> {
        self.tighter_than(Rank::None, level)
    }

    #[inline]
    pub(super) fn number(&mut self, level: Level) -> Run<Number> {
        let value = self.expression(level)?;
        self.to_number(value)
    }

    #[inline]
    pub(super) fn byte(&mut self, level: Level) -> Run<u8> {
        Ok(self.number(level)?.to_byte()?)
    }

    #[inline]
    #[allow(
        clippy::wrong_self_convention,
        reason = "it is the value that is converted"
    )]
    pub(super) fn to_number(&mut self, value: Value) -> Run<Number> {
        match value {
            Value::Number(number) => Ok(number),
            Value::Text(_) => Err(ErrorCode::TypeMismatch.into()),
            Value::Noisy(_) => self.stop(Unsupported::Noise),
        }
    }

    /// An operand, with all the operators after it that bind tighter than the `pending` one.
    fn tighter_than(&mut self, pending: Rank, level: Level) -> Run<Value> {
        self.stack.check(level)?;
        let mut value = self.operand(level)?;
        loop {
            let (token, inner) = (self.token(), level + Level::OPERATOR);
            value = match (Rank::of(token), value) {
                (Rank::None, _) => return Ok(value),
                (Rank::Relation, _) => {
                    let (relation, after) = self.relation()?;
                    if pending >= Rank::Relation {
                        return Ok(value);
                    }
                    self.at = after;
                    self.compare(value, relation, inner)?
                }
                (_, Value::Text(left)) if token == Token::PLUS => self.join(left, level)?,
                (rank, _) if rank <= pending => return Ok(value),
                (rank @ (Rank::And | Rank::Or), _) => self.logic(value, rank, inner)?,
                (rank, _) => {
                    let left = self.to_number(value)?.rounded()?;
                    self.advance();
                    let right = self.right_number(rank, inner)?;
                    self.calculate(left, token, right)?.into()
                }
            };
        }
    }

    #[inline(always)]
    fn operand(&mut self, level: Level) -> Run<Value> {
        self.clock.spend(cost::OPERAND);
        match self.token() {
            Token(b'A'..=b'Z') => self.variable(level),
            Token(b'0'..=b'9' | b'.') => {
                let number;
                (number, self.at) = self.number_at(self.at)?;
                Ok(number.into())
            }
            _ => self.other_operand(level),
        }
    }

    fn other_operand(&mut self, level: Level) -> Run<Value> {
        let token = self.token();
        match token {
            QUOTE => return self.constant().map(Value::Text),
            OPEN => return self.bracketed(level + Level::BRACKETS),
            _ => self.advance(),
        }
        let inner = level + Level::OPERATOR;
        match token {
            Token::PI => Ok(Number::PI.into()),
            Token::PLUS => {
                while self.take(Token::PLUS) {}
                self.operand(level)
            }
            Token::MINUS => Ok((-self.right_number(Rank::Minus, inner)?).into()),
            Token::NOT => Ok(i32::from(!self.right_number(Rank::Not, inner)?.to_i16()?).into()),
            Token::FN => self.call(level),
            _ if token >= Token::LEFT => self.cut(token, level),
            _ if token >= Token::SGN => self.function(token, level),
            _ => Err(ErrorCode::Syntax.into()),
        }
    }

    #[inline]
    fn bracketed(&mut self, level: Level) -> Run<Value> {
        self.expect(OPEN)?;
        let value = self.expression(level)?;
        self.expect(CLOSE).map(|()| value)
    }

    /// The right operand of an operator of this `rank` that wants a number.
    #[inline]
    fn right_number(&mut self, rank: Rank, level: Level) -> Run<Number> {
        match self.tighter_than(rank, level)? {
            Value::Text(_) if self.is_relation_next() => self.miss_type_check(),
            value => self.to_number(value),
        }
    }

    /// A relation notes the type of what stands before it, and the pending operator then checks none.
    fn is_relation_next(&self) -> bool {
        Rank::of(self.token()) == Rank::Relation
    }

    fn miss_type_check<T>(&mut self) -> Run<T> {
        self.stop(Unsupported::Fault(quirk::TYPE_CHECK_MISSED))
    }

    #[inline]
    fn calculate(&mut self, left: Number, operator: Token, right: Number) -> Run<Number> {
        Ok(match operator {
            Token::PLUS => self.calculator.add(left, right),
            Token::MINUS => self.calculator.subtract(left, right),
            Token::TIMES => self.calculator.multiply(left, right),
            Token::DIVIDE => self.calculator.divide(left, right),
            _ => return self.power(left, right),
        }?)
    }

    fn power(&mut self, base: Number, exponent: Number) -> Run<Number> {
        let power = self.calculator.power(base, exponent)?;
        let is_unsigned =
            base.signum() < 0 && !power.is_zero() && exponent.rounded()?.is_parity_lost();
        self.stop_if(
            is_unsigned,
            Unsupported::Wild("the sign of a huge power of a negative number"),
        )?;
        Ok(power)
    }

    /// The run of `<`, `=` and `>` that comes next, and where it ends.
    #[inline]
    fn relation(&mut self) -> Run<(Relation, Address)> {
        let (mut outcomes, mut place) = (0, self.at);
        while let nth @ ..3 = self.memory[place].wrapping_sub(Token::GREATER.0) {
            if outcomes & 1 << nth != 0 {
                return Err(Halt::Error(ErrorCode::Syntax));
            }
            (outcomes, place) = (outcomes | 1 << nth, self.past_spaces(place + 1));
        }
        Ok((Relation(outcomes), place))
    }

    #[inline]
    fn compare(&mut self, left: Value, relation: Relation, level: Level) -> Run<Value> {
        if let Value::Text(left) = left {
            return Ok(relation.of(self.compare_texts(left, level)?));
        }
        let left = self.to_number(left)?.rounded()?;
        let right = self.right_number(Rank::Relation, level)?;
        Ok(relation.of(self.calculator.compare(left, right)))
    }

    /// AND and OR, through which the unknown bits of a register are followed.
    fn logic(&mut self, left: Value, rank: Rank, level: Level) -> Run<Value> {
        let left = match left {
            Value::Noisy(_) => left,
            _ => self.to_number(left)?.rounded()?.into(),
        };
        self.advance();
        let right = self.tighter_than(rank, level)?;
        let mut bounds = |value| -> Run<[i16; 2]> {
            Ok(match value {
                Value::Noisy(it) => [it.bits.into(), (it.bits | it.unknown).into()],
                _ => [self.to_number(value)?.to_i16()?; 2],
            })
        };
        let (right, left) = (bounds(right)?, bounds(left)?);
        let [least, most] = [0, 1].map(|at| match rank {
            Rank::And => left[at] & right[at],
            _ => left[at] | right[at],
        });
        match u8::try_from(least) {
            _ if least == most => Ok(i32::from(least).into()),
            Ok(bits) => Ok(Reading::but_for((least ^ most) as u8, bits).into()),
            Err(_) => self.stop(Unsupported::Noise),
        }
    }
}
