//! The built-in functions.

use super::depth;
use crate::tvc::interpreter::clock::cost;
use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::reader::Item;
use crate::tvc::interpreter::symbols::kind;
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::number::{Calculator, Number, Random};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The words that `IO` reads.
const IO_AREA: Address = Address(0x1941);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub(in crate::tvc::interpreter) enum Function {
    Abs, Atn, Chr, Cos, Dec, Errlin, Errnum, Exp, Free, Hex, In, Int, Io, Len, Log, Ord, Peek, Pi,
    Rnd, Sgn, Sin, Sqr, Str, String, Tan, Usr, Val, Varptr, Vernum,
}

impl Function {
    /// ATN and ORD are tokens, not names.
    pub fn named(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"ABS" => Self::Abs,
            b"CHR$" => Self::Chr,
            b"COS" => Self::Cos,
            b"DEC" => Self::Dec,
            b"ERRLIN" => Self::Errlin,
            b"ERRNUM" => Self::Errnum,
            b"EXP" => Self::Exp,
            b"FREE" => Self::Free,
            b"HEX$" => Self::Hex,
            b"IN" => Self::In,
            b"INT" => Self::Int,
            b"IO" => Self::Io,
            b"LEN" => Self::Len,
            b"LOG" => Self::Log,
            b"PEEK" => Self::Peek,
            b"PI" => Self::Pi,
            b"RND" => Self::Rnd,
            b"SGN" => Self::Sgn,
            b"SIN" => Self::Sin,
            b"SQR" => Self::Sqr,
            b"STR$" => Self::Str,
            b"STRING$" => Self::String,
            b"TAN" => Self::Tan,
            b"USR" => Self::Usr,
            b"VAL" => Self::Val,
            b"VARPTR" => Self::Varptr,
            b"VERNUM" => Self::Vernum,
            _ => return None,
        })
    }
}

impl Basic {
    /// Passes the name and the arguments of a function, and pushes its value.
    pub(super) fn call_built_in(&mut self, function: Function) -> Run {
        self.advance()?;
        let string = match function {
            Function::Chr => vec![self.argument()?.to_u8()?],
            Function::Str => self.argument()?.to_text()?.into_bytes(),
            Function::String => self.repeated()?,
            Function::Hex => {
                let number = self.argument()?;
                self.calculator.hex(number)?.into_bytes()
            }
            _ => {
                let number = self.numeric_function(function)?;
                self.check_room_for(u8::from(matches!(function, Function::Dec | Function::Free)))?;
                self.push_number(number);
                return Ok(());
            }
        };
        self.push_string(&string)
    }

    fn numeric_function(&mut self, function: Function) -> Run<Number> {
        Ok(match function {
            Function::Abs => self.argument()?.abs(),
            Function::Int => self.argument()?.floor(),
            Function::Sgn => self.argument()?.signum(),
            Function::Atn => self.series(4, |_, x| x.atan())?,
            Function::Cos => self.series(4, Calculator::cos)?,
            Function::Exp => self.series(2, Calculator::exp)?,
            Function::Log => self.series(3, |_, x| x.ln())?,
            Function::Sin => self.series(4, Calculator::sin)?,
            Function::Sqr => self.series(3, Calculator::sqrt)?,
            Function::Tan => self.series(5, Calculator::tan)?,
            Function::Pi => Number::PI,
            Function::Rnd => self.random()?,
            Function::Free => self.free().into(),
            Function::Vernum => (20 + self.version.minor()).into(),
            Function::Errnum => self.traps.last.number.0.into(),
            Function::Errlin => (self.traps.last.line.0 as i16).into(),
            Function::Dec => Number::from_hex(&self.string_argument()?)?,
            Function::Len => (self.string_argument()?.len() as u8).into(),
            Function::Ord => (*self
                .string_argument()?
                .first()
                .ok_or(ErrorNumber::BAD_ARGUMENT)?)
            .into(),
            Function::Val => {
                let text = self.string_argument()?;
                self.calculator.val(&text)
            }
            Function::Peek => self.peek_function()?.into(),
            Function::Io => self.io_word()?.into(),
            Function::Varptr => self.variable_pointer()?.into(),
            Function::In => return fail(Unsupported::Port(self.argument()?.to_u8()?)),
            Function::Usr => return self.call_machine_code(),
            Function::Chr | Function::Hex | Function::Str | Function::String => {
                return fail(ErrorNumber::TYPE_MISMATCH);
            }
        })
    }

    fn argument(&mut self) -> Run<Number> {
        self.expect(Token::LEFT_PAREN)?;
        self.nested(depth::ARGUMENT, Self::numeric_expression)?;
        self.expect(Token::RIGHT_PAREN)?;
        self.pop_number()
    }

    fn string_argument(&mut self) -> Run<Vec<u8>> {
        self.expect(Token::LEFT_PAREN)?;
        self.nested(depth::STRING_ARGUMENT, Self::string_expression)?;
        self.expect(Token::RIGHT_PAREN)?;
        self.pop_string()
    }

    /// `work_space` is how many numbers the ROM has on the stack when it last checks for room.
    fn series(
        &mut self,
        work_space: u8,
        function: fn(&mut Calculator, Number) -> Result<Number, ErrorNumber>,
    ) -> Run<Number> {
        let argument = self.argument()?;
        self.clock.spend(cost::SERIES);
        let result = function(&mut self.calculator, argument)?;
        self.check_room_for(if argument.is_zero() { 0 } else { work_space })?;
        Ok(result)
    }

    fn random(&mut self) -> Run<Number> {
        let limit = self
            .at(Token::LEFT_PAREN)
            .then(|| self.argument())
            .transpose()?;
        let mut random = Random::from_bytes(self.memory.array(Random::ADDRESS));
        let number = match limit {
            Some(limit) => random.below(limit)?,
            None => self.check_room_for(2).map(|()| random.fraction())?,
        };
        self.memory.write(Random::ADDRESS, &random.to_bytes());
        Ok(number)
    }

    /// `STRING$`.
    fn repeated(&mut self) -> Run<Vec<u8>> {
        self.expect(Token::LEFT_PAREN)?;
        let count = self.nested(depth::INDEX, Self::byte)?;
        self.expect(Token::COMMA)?;
        let code = if self.at_string() {
            self.nested(depth::STRING_ARGUMENT, Self::string)?
                .first()
                .copied()
        } else {
            Some(self.nested(depth::INDEX + depth::OPERAND, Self::byte)?)
        };
        self.expect(Token::RIGHT_PAREN)?;
        Ok(code.as_slice().repeat(count.into()))
    }

    fn peek_function(&mut self) -> Run<u8> {
        let number = self.argument()?;
        let signed_pointer =
            self.memory[address::TYPE] != 0 && number.to_i16().is_ok_and(|n| n < 0);
        self.touch_if(signed_pointer, Quirk::SIGNED_VARPTR);
        let address = self.calculator.address(number)?;
        Ok(self.peek(address)?)
    }

    fn io_word(&mut self) -> Run<i16> {
        let at = IO_AREA + 2 * u16::from(self.argument()?.to_u8()?);
        Ok(i16::from_le_bytes([self.peek(at)?, self.peek(at + 1)?]))
    }

    fn variable_pointer(&mut self) -> Run<i16> {
        self.expect(Token::LEFT_PAREN)?;
        let Item::Name(symbol) = self.item else {
            return fail(ErrorNumber::BAD_ARGUMENT);
        };
        self.memory[address::TYPE] = symbol.kind & !kind::FRESH;
        require(
            !symbol.is(kind::DEF | kind::BUILT_IN),
            ErrorNumber::BAD_ARGUMENT,
        )?;
        let place = self.place(symbol)?;
        self.expect(Token::RIGHT_PAREN)?;
        Ok(place.data.0 as i16)
    }

    fn call_machine_code(&mut self) -> Run<Number> {
        self.expect(Token::LEFT_PAREN)?;
        self.address()?;
        if self.accept(Token::COMMA)? {
            self.int()?;
        }
        fail(Unsupported::MachineCode)
    }
}
