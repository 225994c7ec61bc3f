//! The functions of one argument, and FN.

use super::Value;
use crate::c64::address::{COLUMN, FREE, HEAP, SEED, USR_JUMP};
use crate::c64::interpreter::bus::{STRAY_ZERO, USR_UNSET};
use crate::c64::interpreter::halt::{Halt, Run, ensure};
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::strings::Text;
use crate::c64::interpreter::{Basic, Unsupported, cost};
use crate::c64::number::{Calculator, Number, Random};
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

impl Basic {
    pub(super) fn function(&mut self, function: Token, level: Level) -> Run<Value> {
        let argument = self.bracketed(level + Level::FUNCTION)?;
        match (function, argument) {
            (Token::USR, _) => {
                self.stop_if(
                    self.memory.array(USR_JUMP) != USR_UNSET,
                    Unsupported::MachineCode,
                )?;
                Err(ErrorCode::IllegalQuantity.into())
            }
            (Token::FRE, _) => self.free_bytes(argument),
            (Token::POS, _) => {
                let is_kept = argument.text().is_ok_and(Text::is_temporary);
                self.touch_if(is_kept, quirk::POS_KEEPS_STRING);
                Ok(i32::from(self.memory[COLUMN]).into())
            }
            (Token::LEN, _) => Ok(i32::from(self.release(argument.text()?)?.length).into()),
            (Token::ASC, _) => {
                let body = self.release(argument.text()?)?;
                let first = self.bytes(body).first().ok_or(ErrorCode::IllegalQuantity)?;
                Ok(i32::from(*first).into())
            }
            (Token::VAL, _) => self.value_of(argument.text()?).map(Value::Number),
            // These work on stray bytes before the type is checked, and may fail or leave traces.
            (
                Token::PEEK | Token::RND | Token::SQR | Token::LOG | Token::EXP | Token::TAN,
                Value::Text(_),
            ) => self.miss_type_check(),
            _ => {
                let number = self.to_number(argument)?;
                self.function_of_number(function, number)
            }
        }
    }

    #[inline]
    fn function_of_number(&mut self, function: Token, x: Number) -> Run<Value> {
        let series = match function {
            Token::SGN => return Ok(i32::from(x.signum()).into()),
            Token::INT => return Ok(self.calculator.int(x).into()),
            Token::ABS => return Ok(x.abs().into()),
            Token::RND => return self.random(x).map(Value::Number),
            Token::PEEK => return self.peek(x.to_address()?).map(Value::from),
            Token::CHR => return self.new_text(&[x.to_byte()?]).map(Value::Text),
            Token::STR => {
                let digits = self.calculator.format(x)?;
                return self.new_text(&digits).map(Value::Text);
            }
            Token::SQR => Calculator::sqr,
            Token::LOG => Calculator::log,
            Token::EXP => Calculator::exp,
            Token::COS => Calculator::cos,
            Token::SIN => Calculator::sin,
            Token::TAN => Calculator::tan,
            _ => Calculator::atn,
        };
        self.clock.spend(if x.is_zero() { 0 } else { cost::SERIES });
        Ok(series(&mut self.calculator, x)?.into())
    }

    fn random(&mut self, argument: Number) -> Run<Number> {
        let source = match argument.signum() {
            1 => Random::Next(Number::from_stored(self.memory.array(SEED))),
            0 => {
                self.draws += 1;
                Random::Timers((self.entropy)(self.draws - 1))
            }
            _ => Random::Seeded(argument),
        };
        let random = self.calculator.random(source)?;
        self.memory.write(SEED, &random.to_stored()?);
        Ok(random)
    }

    fn free_bytes(&mut self, argument: Value) -> Run<Value> {
        if let Value::Text(text) = argument {
            self.release(text)?;
        }
        self.collect_garbage()?;
        let (heap, free) = (self.get(HEAP), self.get(FREE));
        let signed = heap.0.wrapping_sub(free.0) as i16;
        self.touch_if(signed < 0 && heap > free, quirk::FRE_NEGATIVE);
        Ok(i32::from(signed).into())
    }

    /// VAL ends its text with a zero for as long as it reads.
    fn value_of(&mut self, text: Text) -> Run<Number> {
        let body = self.release(text)?;
        if body.length == 0 {
            return Ok(Number::from_stored(STRAY_ZERO));
        }
        let scanned = self
            .calculator
            .scan(self.memory.slice(body.start, body.length.into()));
        if scanned.is_err() {
            let is_in_use = body.end() < self.get(FREE) && self.memory[body.end()] != 0;
            self.touch_if(is_in_use, quirk::VAL_LEAVES_ZERO);
            self.memory[body.end()] = 0;
        }
        Ok(scanned?.0)
    }

    /// FN. The parameter is an ordinary variable, which is lent for the time of the call.
    pub(super) fn call(&mut self, level: Level) -> Run<Value> {
        let entry = self.function_entry()?;
        let argument = self.bracketed(level + Level::FN_ARGUMENT)?;
        let argument = self.to_number(argument)?;
        let (body, parameter) = (self.get(entry), self.get(entry + 2));
        ensure(parameter.0 >> 8 != 0, ErrorCode::UndefinedFunction)?;
        self.check_place(body)?;
        self.check_place(parameter)?;
        self.labour(cost::OPERAND)?;

        let (saved, caller): ([u8; 5], _) = (self.memory.array(parameter), self.at);
        self.memory.write(parameter, &argument.to_stored()?);
        self.at = self.past_spaces(body);
        let result = self.number(level + Level::FN_BODY);
        let result = result.and_then(|it| ensure(self.is_at_end(), ErrorCode::Syntax).map(|()| it));
        let is_kept =
            matches!(result, Err(Halt::Error(_))) && self.memory.array(parameter) != saved;
        self.touch_if(is_kept, quirk::FN_KEEPS_ARGUMENT);
        let result = result?;
        self.memory.write(parameter, &saved);
        self.at = caller;
        Ok(result.into())
    }
}
