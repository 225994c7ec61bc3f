//! Evaluates expressions by recursive descent, on the BASIC stack.
//!
//! ```text
//! expression = and { (OR | XOR) and }
//! and        = not { AND not }
//! not        = NOT not | sum [ relation sum ] | string [ relation string ]
//! sum        = [ + | - ] term { (+ | -) term }
//! term       = power { (* | /) power }
//! power      = primary { ^ primary }
//! primary    = literal | variable | function | "(" expression ")"
//! ```

mod def;
mod function;
mod string;

use std::cmp::Ordering;

use super::clock::cost;
use super::halt::{Run, fail, require};
use super::reader::Item;
use super::symbols::{NUMBER_SIZE, Symbol, kind};
use super::{Basic, Unsupported, address, stack};
use crate::tvc::number::{Calculator, Number};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

pub(super) use function::Function;

/// Bytes of the processor's stack that each kind of nesting takes, as measured by how deep a DEF
/// can recurse through it before *No memory*.
mod depth {
    pub const EXPRESSION: u16 = 18;
    /// A sum, or the right operand of NOT, OR or a relation.
    pub const OPERAND: u16 = 2;
    pub const ARGUMENT: u16 = 2;
    pub const STRING_ARGUMENT: u16 = 10;
    pub const INDEX: u16 = 10;
    pub const SUBSCRIPT: u16 = 14;
    pub const DEF_ARGUMENT: u16 = 6;
    pub const DEF_BODY: u16 = 14;
}

type Operation = fn(&mut Calculator, Number, Number) -> Result<Number, ErrorNumber>;

impl Basic {
    /// Evaluates a numeric expression.
    pub(super) fn number(&mut self) -> Run<Number> {
        self.numeric_expression()?;
        self.pop_number()
    }

    /// Evaluates an argument from -32768 to 32767.
    pub(super) fn int(&mut self) -> Run<i16> {
        Ok(self.number()?.to_i16()?)
    }

    /// Evaluates an argument from 0 to 255.
    pub(super) fn byte(&mut self) -> Run<u8> {
        Ok(self.number()?.to_u8()?)
    }

    /// Evaluates an argument from 0 to 65535.
    pub(super) fn address(&mut self) -> Run<Address> {
        let number = self.number()?;
        Ok(self.calculator.address(number)?)
    }

    /// Pushes the value of a numeric expression.
    pub(super) fn numeric_expression(&mut self) -> Run {
        self.expression()?;
        self.check_numeric()
    }

    /// Pushes the value of an expression of either type.
    pub(super) fn expression(&mut self) -> Run {
        self.nested(depth::EXPRESSION, Self::disjunction)
    }

    /// Whether the next item begins a string.
    pub(super) fn at_string(&self) -> bool {
        match self.item {
            Item::String | Item::Token(Token::INKEY) => true,
            Item::Name(symbol) => !symbol.is(kind::NUMERIC),
            Item::Number | Item::Token(_) => false,
        }
    }

    fn nested<T>(&mut self, depth: u16, parse: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        self.nesting += depth;
        require(
            self.nesting <= 2 * stack::PROCESSOR_STACK,
            Unsupported::Corrupted,
        )?;

        let result = parse(self);
        self.nesting -= depth;
        result
    }

    fn check_numeric(&self) -> Run {
        require(self.top_kind() == stack::NUMBER, ErrorNumber::TYPE_MISMATCH)
    }

    fn disjunction(&mut self) -> Run {
        let alternative = |basic: &mut Self| basic.nested(depth::OPERAND, Self::conjunction);
        self.conjunction()?;
        loop {
            match self.token() {
                Some(Token::OR) => self.logic(alternative, |_, a, b| a | b)?,
                Some(Token::XOR) => self.logic(alternative, Calculator::xor)?,
                _ => return Ok(()),
            }
        }
    }

    fn conjunction(&mut self) -> Run {
        self.negation()?;
        while self.at(Token::AND) {
            self.logic(Self::negation, |_, a, b| a & b)?;
        }
        Ok(())
    }

    fn logic(&mut self, operand: fn(&mut Self) -> Run, operation: Operation) -> Run {
        let checked = |basic: &mut Self| {
            operand(basic)?;
            basic.check_numeric()?;
            // The right operand is made an integer before the left is looked at.
            let right = basic.pop_number()?;
            right.to_i16()?;
            basic.check_numeric()?;
            basic.push_number(right);
            Ok(())
        };
        self.binary(checked, operation)
    }

    fn negation(&mut self) -> Run {
        if !self.accept(Token::NOT)? {
            return self.relation();
        }
        self.nested(depth::OPERAND, Self::negation)?;
        self.check_numeric()?;
        self.unary(|_, x| !x)
    }

    fn relation(&mut self) -> Run {
        let strings = self.at_string();
        let operand = if strings {
            Self::string_expression
        } else {
            |basic: &mut Self| basic.nested(depth::OPERAND, Self::sum)
        };
        operand(self)?;
        let holds = match self.token() {
            Some(Token::LESS) => Ordering::is_lt,
            Some(Token::EQUAL) => Ordering::is_eq,
            Some(Token::LESS_EQUAL) => Ordering::is_le,
            Some(Token::GREATER) => Ordering::is_gt,
            Some(Token::NOT_EQUAL) => Ordering::is_ne,
            Some(Token::GREATER_EQUAL) => Ordering::is_ge,
            _ => return Ok(()),
        };
        self.advance()?;
        self.nested(depth::OPERAND, operand)?;
        let right_to_left = if strings {
            self.pop_string()?.cmp(&self.pop_string()?)
        } else {
            self.pop_number()?.cmp(&self.pop_number()?)
        };
        self.push_number(holds(right_to_left.reverse()).into());
        Ok(())
    }

    fn sum(&mut self) -> Run {
        let negative = self.at(Token::MINUS);
        if negative || self.at(Token::PLUS) {
            self.advance()?;
        }
        self.term()?;
        if negative {
            self.unary(|_, x| Ok(-x))?;
        }
        loop {
            match self.token() {
                Some(Token::PLUS) => self.binary(Self::term, Calculator::add)?,
                Some(Token::MINUS) => self.binary(Self::term, Calculator::sub)?,
                _ => return Ok(()),
            }
        }
    }

    fn term(&mut self) -> Run {
        self.power()?;
        loop {
            match self.token() {
                Some(Token::STAR) => self.binary(Self::power, Calculator::mul)?,
                Some(Token::SLASH) => self.binary(Self::power, Calculator::div)?,
                _ => return Ok(()),
            }
        }
    }

    fn power(&mut self) -> Run {
        self.primary()?;
        while self.at(Token::CARET) {
            self.binary(
                |basic| basic.primary().and_then(|()| basic.check_room_for(1)),
                Calculator::pow,
            )?;
        }
        Ok(())
    }

    /// Passes an operator and its right operand, and applies it.
    fn binary(&mut self, operand: impl FnOnce(&mut Self) -> Run, operation: Operation) -> Run {
        self.advance()?;
        operand(self)?;
        self.clock.spend(cost::OPERATION);
        let (right, left) = (self.pop_number()?, self.pop_number()?);
        let result = operation(&mut self.calculator, left, right)?;
        self.push_number(result);
        Ok(())
    }

    fn unary(
        &mut self,
        operation: fn(&mut Calculator, Number) -> Result<Number, ErrorNumber>,
    ) -> Run {
        let operand = self.pop_number()?;
        let result = operation(&mut self.calculator, operand)?;
        self.push_number(result);
        Ok(())
    }

    fn primary(&mut self) -> Run {
        self.check_room()?;
        match self.item {
            _ if self.at_string() => fail(ErrorNumber::TYPE_MISMATCH),
            Item::Number => self.advance(),
            Item::Name(symbol) => self.named_value(symbol),
            Item::Token(Token::LEFT_PAREN) => self.group(),
            Item::Token(Token::ATN) => self.call_built_in(Function::Atn),
            Item::Token(Token::ORD) => self.call_built_in(Function::Ord),
            _ => self.no_operand(),
        }
    }

    fn group(&mut self) -> Run {
        self.advance()?;
        self.numeric_expression()?;
        match self.item {
            Item::Name(symbol) if symbol.is(kind::NUMERIC) => {
                self.touch(Quirk::NAME_CLOSES_PARENTHESIS);
                self.named_value(symbol)
            }
            _ => self.expect(Token::RIGHT_PAREN),
        }
    }

    fn no_operand(&self) -> Run {
        require(!self.at_statement_end(), ErrorNumber::ARGUMENT_MISSING)?;
        fail(ErrorNumber::NOT_UNDERSTOOD)
    }

    fn named_value(&mut self, symbol: Symbol) -> Run {
        if let Some(function) = symbol.function {
            return self.call_built_in(function);
        }
        if symbol.is(kind::DEF) {
            return self.call_def(symbol);
        }
        let place = self.place(symbol)?;
        self.fetch(place)
    }

    /// Passes the subscripts of `array`, and gives the data of that element.
    pub(super) fn element(&mut self, array: Symbol) -> Run<Address> {
        let dimensions = u16::from(self.memory[array.data]);
        let mut index: u16 = 0;
        for dimension in 0..dimensions {
            self.expect(if dimension == 0 {
                Token::LEFT_PAREN
            } else {
                Token::COMMA
            })?;
            let subscript = self.nested(depth::SUBSCRIPT, Self::int)? as u16;
            let size = self.memory.word(array.data + 1 + 2 * dimension);
            require(subscript < size, ErrorNumber::BAD_SUBSCRIPT)?;
            index = index.wrapping_mul(size).wrapping_add(subscript);
        }
        self.expect(Token::RIGHT_PAREN)?;
        let first = array.data + 1 + 2 * dimensions;
        let size = if array.is(kind::NUMERIC) {
            NUMBER_SIZE
        } else {
            u16::from(self.memory[first]) + 2
        };
        let element = first + index.wrapping_mul(size);
        require(
            (first..address::ROM).contains(&element),
            Unsupported::Corrupted,
        )?;
        Ok(element)
    }
}
