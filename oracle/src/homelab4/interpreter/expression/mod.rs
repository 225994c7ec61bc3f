//! Expressions.
//!
//! Each is evaluated at a [`Depth`], which decides what FRE gives and where memory runs out.

mod double;
mod function;
mod plain;
mod string;

pub(super) use double::SIMPLE_DOUBLES;

use super::halt::{Halt, Run, ensure};
use super::stack::Depth;
use super::strings::Text;
use super::variables::starts_name;
use super::{Basic, Unsupported, cost};
use crate::homelab4::ErrorCode;
use crate::homelab4::address::{STRINGS_END, TEMPORARY_END};
use crate::homelab4::number::{Number, Operator, Relation, Single};
use crate::homelab4::text::Token;

#[derive(Clone, Copy, Debug)]
pub(super) enum Value {
    Number(Single),
    Text(Text),
}

impl Value {
    #[inline]
    pub fn number(self) -> Run<Single> {
        match self {
            Self::Number(number) => Ok(number),
            Self::Text(_) => Err(ErrorCode::TypeMismatch.into()),
        }
    }

    pub fn text(self) -> Run<Text> {
        match self {
            Self::Text(text) => Ok(text),
            Self::Number(_) => Err(ErrorCode::TypeMismatch.into()),
        }
    }
}

/// What an expression is part of.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Context {
    /// An answer to INPUT, in which the extension's functions are errors.
    pub in_answer: bool,
    strings: Strings,
    /// Whether the function that ended last gives a string.
    pub gave_string: bool,
    /// How often VAL has given up temporary strings.
    strings_given_up: u8,
}

impl Context {
    /// An error in an answer is not reported, and so nothing ends a VAL that it broke off.
    pub fn abandon_val(&mut self) {
        if self.strings == Strings::Refused {
            self.strings = Strings::LeftRefused;
        }
    }
}

/// Whether string literals and variables may be operands. VAL refuses them until any VAL ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Strings {
    #[default]
    Allowed,
    Refused,
    LeftRefused,
}

/// How tightly an operator binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Priority {
    None,
    Or,
    And,
    Not,
    Relation,
    Sum,
    Product,
    Power,
}

#[derive(Clone, Copy)]
enum Infix {
    Arithmetic(Operator),
    And,
    Or,
}

impl Basic {
    /// An expression that is no part of another, so that no temporary string is needed any more.
    #[inline]
    pub(super) fn whole(&mut self, depth: Depth) -> Run<Value> {
        self.set(TEMPORARY_END, self.get(STRINGS_END));
        self.expression(depth)
    }

    pub(super) fn expression(&mut self, depth: Depth) -> Run<Value> {
        self.operations(depth, Priority::None)
    }

    #[inline(always)]
    pub(super) fn number(&mut self, depth: Depth) -> Run<Single> {
        let Some(mut number) = self.plain_operand(depth) else {
            return self.operations_from(None, depth, Priority::None)?.number();
        };
        while self.is_at_token() {
            let Some(sum) = self.plain_sum(number, depth) else {
                return self
                    .operations_from(Some(number), depth, Priority::None)?
                    .number();
            };
            number = sum;
        }
        Ok(number)
    }

    #[inline(always)]
    pub(super) fn word(&mut self, depth: Depth) -> Run<u16> {
        Ok(self.number(depth)?.to_word()?)
    }

    pub(super) fn whole_word(&mut self, depth: Depth) -> Run<u16> {
        Ok(self.whole(depth)?.number()?.to_word()?)
    }

    /// A small argument, which wraps.
    #[inline(always)]
    pub(super) fn small(&mut self, depth: Depth) -> Run<u8> {
        Ok(self.word(depth)? as u8)
    }

    /// An operand, and all operations on it that bind tighter than `waiting`.
    #[inline(always)]
    fn operations(&mut self, depth: Depth, waiting: Priority) -> Run<Value> {
        let plain = self.plain_operand(depth);
        self.operations_from(plain, depth, waiting)
    }

    /// The same, after a first operand that may have been read as a `plain` one.
    fn operations_from(
        &mut self,
        plain: Option<Single>,
        depth: Depth,
        waiting: Priority,
    ) -> Run<Value> {
        let mut left = match plain {
            Some(number) => Value::Number(number),
            None => self.operand(depth)?,
        };
        while let Some((infix, priority)) = self.infix_above(waiting)? {
            let given_up = self.context.strings_given_up;
            let right = match self.plain_operand(depth + 6) {
                Some(number) if !self.is_at_token() => Value::Number(number),
                plain => match self.operations_from(plain, depth + 6, priority) {
                    Ok(right) => right,
                    Err(halt) => return self.abandon(left, halt),
                },
            };
            left = match (left, infix, right) {
                (Value::Number(left), _, Value::Number(right)) => Value::Number(match infix {
                    Infix::Arithmetic(operator) => left.apply(operator, right, &mut self.quirks)?,
                    Infix::And => Single::signed(left.to_word()? & right.to_word()?),
                    Infix::Or => Single::signed(left.to_word()? | right.to_word()?),
                }),
                (Value::Text(left), Infix::Arithmetic(operator), Value::Text(right)) => {
                    self.note_overwritten(left, given_up);
                    self.string_operation(left, operator, right, depth)?
                }
                _ => return Err(ErrorCode::TypeMismatch.into()),
            };
        }
        Ok(left)
    }

    /// An error in an answer unwinds the stack up to a mark, which a waiting operand can look like.
    #[cold]
    fn abandon(&mut self, waiting: Value, halt: Halt) -> Run<Value> {
        let is_like_mark = match waiting {
            Value::Number(number) => matches!(number.0 as u16, 0x0001 | 0x0100 | 0x0101),
            Value::Text(text) => text.length == 1,
        };
        let is_wild = is_like_mark && self.context.in_answer && halt != Halt::Left;
        self.stop_if(
            is_wild,
            Unsupported::Wild("an error in an answer leaves an operand on the stack"),
        )?;
        Err(halt)
    }

    /// Reads the next operator, if there is one that binds tighter than `waiting`.
    #[inline(always)]
    fn infix_above(&mut self, waiting: Priority) -> Run<Option<(Infix, Priority)>> {
        let arithmetic = |operator, priority| (Infix::Arithmetic(operator), priority);
        let mut length = 1;
        let (infix, priority) = match Token(self.byte()) {
            Token::PLUS => arithmetic(Operator::Add, Priority::Sum),
            Token::MINUS => arithmetic(Operator::Subtract, Priority::Sum),
            Token::TIMES => arithmetic(Operator::Multiply, Priority::Product),
            Token::DIVIDE => arithmetic(Operator::Divide, Priority::Product),
            Token::POWER => arithmetic(Operator::Power, Priority::Power),
            Token::AND => (Infix::And, Priority::And),
            Token::OR => (Infix::Or, Priority::Or),
            Token::GREATER | Token::LESS | Token::EQUAL => {
                let relation = self.relation()?;
                length = relation.0.count_ones() as u16;
                arithmetic(Operator::Compare(relation), Priority::Relation)
            }
            _ => return Ok(None),
        };
        if priority <= waiting {
            return Ok(None);
        }
        self.at += length;
        Ok(Some((infix, priority)))
    }

    /// The run of `>`, `<` and `=` that comes next.
    fn relation(&self) -> Run<Relation> {
        let (mut signs, mut at) = (0, self.at);
        while let sign @ 0..3 = self.memory[at].wrapping_sub(Token::GREATER.0) {
            ensure(signs & 1 << sign == 0, ErrorCode::Syntax)?;
            (signs, at) = (signs | 1 << sign, at + 1);
        }
        Ok(Relation(signs))
    }

    #[inline(never)]
    fn operand(&mut self, depth: Depth) -> Run<Value> {
        self.clock.spend(cost::OPERAND);
        self.test_room(depth + 6, 0)?;
        match self.byte() {
            b'0'..=b'9' | b'.' => self.literal().map(Value::Number),
            first if starts_name(first) => self.variable(depth),
            _ => self.other_operand(depth),
        }
    }

    fn literal<N: Number>(&mut self) -> Run<N> {
        let (number, length) = N::read(self.memory.from(self.at), &mut self.quirks)?;
        self.clock.spend(length as u64 * cost::BYTE);
        self.at += length as u16;
        Ok(number)
    }

    /// The value of a variable. One that does not exist is 0 or empty, and is not made.
    fn variable(&mut self, depth: Depth) -> Run<Value> {
        if self.byte() > 0x60 {
            self.refuse_in_val()?;
        }
        let reference = self.reference(depth + 14)?;
        Ok(
            match (self.locate(reference)?, reference.name.is_string()) {
                (Some(at), false) => Value::Number(Single::from_stored(self.memory.array(at))),
                (Some(at), true) => Value::Text(self.text_at(at)),
                (None, false) => Value::Number(Single::ZERO),
                (None, true) => Value::Text(Text::default()),
            },
        )
    }

    fn other_operand(&mut self, depth: Depth) -> Run<Value> {
        Ok(Value::Number(match Token(self.take()) {
            Token::PLUS => {
                while self.accept(Token::PLUS.0) {}
                return self.operand(depth);
            }
            Token::MINUS => -self.operations(depth + 2, Priority::Product)?.number()?,
            Token::NOT => Single::signed(
                !self
                    .operations(depth + 2, Priority::Not)?
                    .number()?
                    .to_word()?,
            ),
            Token(b'(') => {
                let value = self.expression(depth + 8)?;
                return self.expect(b')').map(|()| value);
            }
            Token(b'"') => return self.string_literal().map(Value::Text),
            token => return self.function(token, depth),
        }))
    }
}
