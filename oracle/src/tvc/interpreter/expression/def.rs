//! Functions that a program defines. The symbol of one holds its line and the text after its name.

use super::depth;
use crate::tvc::interpreter::halt::{Run, require};
use crate::tvc::interpreter::symbols::{Place, Symbol, kind};
use crate::tvc::interpreter::{Basic, address};
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

impl Basic {
    /// DEF.
    pub(in crate::tvc::interpreter) fn define(&mut self) -> Run {
        if !self.is_direct() {
            require(!self.at(Token::INKEY), ErrorNumber::DECLARED_TWICE)?;
            let symbol = self.name()?;
            require(symbol.is(kind::FRESH), ErrorNumber::DECLARED_TWICE)?;
            self.set_kind(symbol, symbol.kind & kind::NUMERIC | kind::DEF);
            self.set_pointer(symbol.data, self.current_line());
            self.set_pointer(symbol.data + 2, self.cursor);
            self.set_pointer(address::TOP, symbol.data + 4);
        } else if !self.at(Token::INKEY) {
            self.name()?;
        }
        let mut open = 0_u8;
        let separator = self.skip_to(self.cursor, |byte| {
            match Token(byte) {
                Token::LEFT_PAREN => open = open.wrapping_add(1),
                Token::RIGHT_PAREN => open = open.wrapping_sub(1),
                _ => {}
            }
            byte == Token::BANG.0 || byte == Token::COLON.0 && open == 0
        })?;
        self.cursor = self.statement_after(separator);
        Ok(())
    }

    /// Passes the name and the argument of a function, and pushes its value.
    pub(super) fn call_def(&mut self, function: Symbol) -> Run {
        self.check_time()?;
        self.advance()?;
        let has_argument = self.accept(Token::LEFT_PAREN)?;
        let is_string = self.at_string();
        if has_argument {
            self.nested(depth::DEF_ARGUMENT, |basic| {
                if is_string {
                    basic.nested(depth::EXPRESSION, Self::string_expression)
                } else {
                    basic.numeric_expression()
                }
            })?;
            self.expect(Token::RIGHT_PAREN)?;
        }
        let (item, cursor) = (self.item, self.cursor);
        let saved = [address::START, address::CHAIN, address::TOP].map(|at| (at, self.pointer(at)));
        self.set_pointer(address::START, self.pointer(function.data));
        self.cursor = self.pointer(function.data + 2);
        self.advance()?;
        let hides_variable = has_argument
            && self.nested(depth::DEF_BODY, |basic| basic.bind_parameter(is_string))?;
        let result = self.nested(depth::DEF_BODY, |basic| basic.evaluate_body(function));
        self.touch_if(hides_variable && result.is_err(), Quirk::PARAMETER_STAYS);
        result?;
        (self.item, self.cursor) = (item, cursor);
        for (variable, value) in saved {
            self.set_pointer(variable, value);
        }
        Ok(())
    }

    /// Tells whether the parameter hides another symbol.
    fn bind_parameter(&mut self, is_string: bool) -> Run<bool> {
        self.expect(Token::LEFT_PAREN)?;
        let mut parameter = self.name()?;
        let hides = !parameter.is(kind::FRESH);
        if hides {
            parameter = self.create(parameter)?;
        }
        let numeric = parameter.is(kind::NUMERIC);
        require(numeric != is_string, ErrorNumber::TYPE_MISMATCH)?;
        self.store(Place {
            data: parameter.data,
            numeric,
        })?;
        self.advance()?;
        self.expect(Token::RIGHT_PAREN)?;
        Ok(hides)
    }

    fn evaluate_body(&mut self, function: Symbol) -> Run {
        self.expect(Token::EQUAL)?;
        if function.is(kind::NUMERIC) {
            self.numeric_expression()
        } else {
            self.nested(depth::EXPRESSION, Self::string_expression)
        }
    }
}
