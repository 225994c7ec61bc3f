//! The words that stand for a value, and the functions that give a number.

use std::cmp::Ordering;

use super::Value;
use crate::Keystroke;
use crate::homelab4::address::*;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::stack::Depth;
use crate::homelab4::interpreter::strings::Text;
use crate::homelab4::interpreter::{Basic, Unsupported, cost};
use crate::homelab4::number::{Function, Number, Random, Single};
use crate::homelab4::text::Token;
use crate::homelab4::{ErrorCode, quirk};

/// The function of this token, if both precisions have it.
pub(super) fn mathematical(token: Token) -> Option<Function> {
    Some(match token {
        Token::ABS => Function::Abs,
        Token::SGN => Function::Sgn,
        Token::INT => Function::Int,
        Token::SQR => Function::Sqr,
        Token::EXP => Function::Exp,
        Token::LOG => Function::Log,
        Token::SIN => Function::Sin,
        Token::COS => Function::Cos,
        Token::TAN => Function::Tan,
        Token::ATN => Function::Atn,
        _ => return None,
    })
}

/// The last 16 bits of the digits that `text` starts with, and how many digits there are.
fn unsigned(text: &[u8], radix: u16) -> (Single, u16) {
    let digit = |code: &u8| {
        char::from(*code)
            .to_digit(radix.into())
            .filter(|_| *code < b'a')
    };
    let next =
        |(word, count): (u16, u16), digit| (word.wrapping_mul(radix) | digit as u16, count + 1);
    let (word, count) = text.iter().take(0x4000).map_while(digit).fold((0, 0), next);
    (Single::signed(word), count)
}

impl Basic {
    /// The value of the operand that `token` began.
    pub(super) fn function(&mut self, token: Token, depth: Depth) -> Run<Value> {
        ensure(
            token < Token::KEY || !self.context.in_answer,
            ErrorCode::Syntax,
        )?;
        let unsigned_value = |word: u16| Single::from(i32::from(word));
        Ok(Value::Number(match token {
            Token::PI => Single::PI,
            Token::CR => unsigned_value(self.memory[COLOUR].into()),
            Token::HM => unsigned_value(self.memory.word(TOP)),
            Token::PRG => unsigned_value(self.memory[PAGE].into()),
            Token::INKEY => return self.inkey(depth),
            Token::BINARY | Token::HEXADECIMAL => {
                let radix = if token == Token::BINARY { 2 } else { 16 };
                let (number, length) = unsigned(self.memory.from(self.at), radix);
                self.clock.spend(u64::from(length) * cost::BYTE);
                self.at += length;
                number
            }
            _ => {
                let value = match self.string_function(token, depth)? {
                    Some(text) => Value::Text(text),
                    None => Value::Number(self.numeric_function(token, depth)?),
                };
                if token.implies_bracket() || token == Token::FORM {
                    self.context.gave_string = matches!(value, Value::Text(_));
                }
                return self.expect(b')').map(|()| value);
            }
        }))
    }

    fn inkey(&mut self, depth: Depth) -> Run<Value> {
        self.clock.spend(cost::FRAME / 2);
        let code = match self.keys().pop_front_if(|key| *key != Keystroke::Break) {
            Some(Keystroke::Code(code)) => code,
            _ => 0,
        };
        if !self.accept(b'$') {
            return Ok(Value::Number(i32::from(code).into()));
        }
        let (at, length) = (self.make_string(&[code], depth)?.at, u8::from(code != 0));
        Ok(Value::Text(Text { at, length }))
    }

    fn numeric_function(&mut self, token: Token, depth: Depth) -> Run<Single> {
        let first = depth + 8;
        if let Some(function) = mathematical(token) {
            let argument = self.number(first)?;
            self.clock.spend(cost::SERIES);
            return Ok(argument.function(function, &mut self.quirks)?);
        }
        Ok(match token {
            Token::FRA => self.number(first)?.fra(&mut self.quirks)?,
            Token::MOD => {
                let dividend = self.number(first)?;
                self.expect(b',')?;
                dividend.modulo(self.number(depth + 14)?, &mut self.quirks)?
            }
            Token::ROUND => {
                let number = self.number(first)?;
                let places = if self.accept(b',') {
                    self.number(depth + 12)?
                } else {
                    Single::ZERO
                };
                number.round(places, &mut self.quirks)?
            }
            Token::MIN => self.extreme(Ordering::Less, depth)?,
            Token::MAX => self.extreme(Ordering::Greater, depth)?,
            Token::FSW => self.switch(depth)?,
            Token::RND => self.number(first).map(|argument| self.random(argument))?,
            Token::LEN => i32::from(self.expression(first)?.text()?.length).into(),
            Token::ASC => {
                let text = self.expression(first)?.text()?;
                i32::from(*self.codes(text).first().ok_or(ErrorCode::IllegalQuantity)?).into()
            }
            Token::DEC => {
                let text = self.expression(first)?.text()?;
                let digits = [self.codes(text), &[0]].concat();
                self.jot(&digits, depth)?;
                let spaces = digits.iter().take_while(|&&code| code == b' ').count();
                unsigned(&digits[spaces..], 16).0
            }
            Token::VAL => {
                let text = self.expression(first)?.text()?;
                let value = self.value_of(text, depth)?;
                self.check_numeric(value)?
            }
            Token::VAR => {
                let reference = self.reference(depth + 14)?;
                Single::signed(self.locate(reference)?.unwrap_or_default().0)
            }
            Token::PEEK => {
                let location = self.number(first).and_then(Self::location)?;
                i32::from(self.read(location).or_else(|reason| self.stop(reason))?).into()
            }
            Token::POINT => {
                let (cell, dot) = self.dot(first, depth + 12)?;
                let cell = self.screen.cell(cell);
                self.check_numeric((cell >= 0xC0 && cell & dot != 0).into())?
            }
            Token::FRE => {
                let hangs = self.number(first)?.is_negative();
                self.stop_if(hangs, Unsupported::Fault(quirk::NEGATIVE_FRE_HANGS))?;
                self.make_room(depth + 10, 0)?;
                self.gap(self.get(STRINGS_END), depth + 96).into()
            }
            Token::USR => {
                self.word(first)?;
                self.stop_if(self.is_hooked(USR_VECTOR), Unsupported::MachineCode)?;
                return Err(ErrorCode::NoSuchLine.into());
            }
            Token::SPARE_1 | Token::SPARE_2 | Token::SPARE_3 | Token(0xE5..) => {
                return self.stop(Unsupported::Wild("a byte that is no token is run"));
            }
            _ => return Err(ErrorCode::Syntax.into()),
        })
    }

    /// VAL and POINT take the type of their result from the last function within them.
    fn check_numeric(&mut self, number: Single) -> Run<Single> {
        self.stop_if(
            self.context.gave_string,
            Unsupported::Wild("a number is taken for a string"),
        )?;
        Ok(number)
    }

    /// MIN or MAX.
    fn extreme(&mut self, wanted: Ordering, depth: Depth) -> Run<Single> {
        let mut best = self.number(depth + 8)?;
        while self.accept(b',') {
            let next = self.number(depth + 14)?;
            if next.compare(best) == wanted {
                best = next;
            }
        }
        Ok(best)
    }

    /// FSW.
    fn switch(&mut self, depth: Depth) -> Run<Single> {
        let selector = self.number(depth + 8)?;
        let (chosen, depths) = match (selector.is_negative(), selector.is_zero()) {
            (true, _) => (2, [10, 10, 8]),
            (false, true) => (0, [12, 14, 12]),
            (false, false) => (1, [10, 12, 12]),
        };
        self.quirks.touch_if(
            selector.is_negative() && selector.is_zero(),
            quirk::NEGATIVE_ZERO,
        );
        self.expect(b',')?;
        let if_zero = self.number(depth + depths[0])?;
        self.expect(b',')?;
        let if_positive = self.number(depth + depths[1])?;
        let if_negative = if self.accept(b',') {
            self.number(depth + depths[2])?
        } else {
            if_positive
        };
        Ok([if_zero, if_positive, if_negative][chosen])
    }

    fn random(&mut self, argument: Single) -> Single {
        let [high, exponent, low, middle] = self.memory.array(RANDOM);
        let mut state = Random(Single::from_stored([exponent, high, low, middle]));
        let drawn = state.draw(argument);
        let [exponent, high, low, middle] = state.0.stored();
        self.memory.write(RANDOM, &[high, exponent, low, middle]);
        if argument.is_negative() {
            self.doubts.give(RANDOM);
        }
        self.quirks
            .touch_if(state.is_stuck(), quirk::RND_STUCK_AT_ZERO);
        self.quirks
            .touch_if(!self.doubts.is_given(RANDOM), quirk::POWER_ON_RAM);
        drawn
    }
}
