//! Asks a ROM for one operation on all twelve digits, through the routines of `RST 18h`.
//!
//! This takes microseconds where typing the same line takes a millisecond. Operations without a
//! routine of their own go through the routines that evaluate an expression.

mod question;
mod spelling;

use std::time::Duration;

use tvclab_oracle::tvc::ErrorNumber;
use tvclab_oracle::tvc::number::{Number, Random};
use tvclab_oracle::tvc::text::{Token, charset, tokenize};

pub(crate) use question::codes;
pub use question::{Answer, Binary, Prediction, Question, Unary};
pub use spelling::spelled;

use crate::machines::tvc::subjects::emulator::{Ending, Session};
use lab::scenario::Address;

/// The routines, by their numbers in the notes on BASIC 2.0.
#[derive(Clone, Copy)]
enum Routine {
    Add = 0x00,
    Divide = 0x01,
    Multiply = 0x02,
    Subtract = 0x03,
    Negate = 0x04,
    PushY = 0x07,
    PopVariable = 0x0D,
    Sin = 0x16,
    Cos = 0x17,
    Atn = 0x18,
    Tan = 0x19,
    Exp = 0x1A,
    Int = 0x1B,
    Log = 0x1C,
    Sqr = 0x1D,
    Power = 0x1E,
    Compare = 0x1F,
    Format = 0x25,
    PushInteger = 0x26,
    PopInteger = 0x27,
    NumericExpression = 0x2B,
    StringExpression = 0x2C,
    NextItem = 0x2D,
}

const RST_18: u8 = 0xDF;
const RET: u8 = 0xC9;
/// Marks the last routine after an `RST 18h`.
const LAST: u8 = 0x80;
/// The size of a number on the BASIC stack.
const NUMBER_SIZE: u16 = 9;
/// The first byte of a string on the BASIC stack. Its length and its characters follow.
const STRING_TAG: u8 = 1;
/// Free RAM, for the text of an expression or for a variable.
const SPARE: Address = Address(0x4000);
/// Ten times what the slowest operation takes.
const LIMIT: Duration = Duration::from_secs(3);

/// The arithmetic of one ROM. Every question starts from the same machine.
#[derive(Clone)]
pub struct Calculator {
    start: Session,
    session: Session,
}

impl Calculator {
    /// Starts from a machine at its first prompt. If that collects coverage, each question's
    /// coverage is in [`Calculator::session`] afterwards.
    pub fn new(booted: &Session) -> Self {
        let mut start = booted.clone();
        let cpu = start.machine_mut().cpu_mut();
        (cpu.iff1, cpu.iff2) = (false, false);
        Self {
            session: start.clone(),
            start,
        }
    }

    /// The machine as the last question left it.
    pub fn session(&self) -> &Session {
        &self.session
    }

    /// The ROM's answer.
    pub fn ask(&mut self, question: &Question) -> Answer {
        self.session.clone_from(&self.start);
        let (Ok(answer) | Err(answer)) = self.put(question);
        let balanced = self.stack() == self.start.machine().cpu().iy;
        match answer {
            Answer::Number(_) | Answer::Text(_) if !balanced => {
                Answer::Broken(format!("{answer}, with the stack out of balance"))
            }
            answer => answer,
        }
    }

    /// The scratch register Y after a question that raised no error.
    pub fn scratch(&mut self) -> Answer {
        let (Ok(answer) | Err(answer)) = self.call(Routine::PushY).map(|()| self.pop_number());
        answer
    }

    /// Here and below, `Err` is an answer that came early.
    fn put(&mut self, question: &Question) -> Result<Answer, Answer> {
        match *question {
            Question::Binary(operation, a, b) => {
                if let Some(routine) = binary_routine(operation) {
                    return self.apply(routine, &[a, b]);
                }
            }
            Question::Unary(operation, x) => {
                if let Some(routine) = unary_routine(operation) {
                    return self.apply(routine, &[x]);
                }
            }
            Question::FromInteger(integer) => {
                self.session.machine_mut().cpu_mut().hl = integer.cast_unsigned();
                self.call(Routine::PushInteger)?;
                return Ok(self.pop_number());
            }
            Question::Rnd(random, _) => {
                self.session
                    .write(Address(Random::ADDRESS.0), &random.to_bytes());
            }
            Question::Literal(_) | Question::Val(_) | Question::Dec(_) => {}
        }
        self.evaluate(question)
    }

    fn apply(&mut self, routine: Routine, operands: &[Number]) -> Result<Answer, Answer> {
        for operand in operands {
            self.move_stack(NUMBER_SIZE.wrapping_neg());
            self.session
                .write(Address(self.stack()), &operand.to_stack());
        }
        self.session.machine_mut().cpu_mut().hl = SPARE.0;
        self.call(routine)?;
        let cpu = *self.session.machine().cpu();
        Ok(match routine {
            Routine::Compare => Answer::Number(cpu.a.cast_signed().signum().into()),
            Routine::PopInteger => Answer::Number(cpu.hl.cast_signed().into()),
            Routine::PopVariable => {
                let [a, b, c, d, e, head] = self.read(SPARE.0);
                number([NUMBER_SIZE as u8, 0, a, b, c, d, e, 0, head])
            }
            Routine::Format => {
                self.move_stack(NUMBER_SIZE);
                self.string(cpu.hl)
            }
            _ => self.pop_number(),
        })
    }

    fn evaluate(&mut self, question: &Question) -> Result<Answer, Answer> {
        let mut text = tokenize(&codes(&question.expression()));
        text.push(Token::LINE_END.0);
        self.session.write(SPARE, &text);
        self.session.machine_mut().cpu_mut().hl_alt = SPARE.0;
        self.call(Routine::NextItem)?;
        if !matches!(question, Question::Unary(Unary::Hex, _)) {
            self.call(Routine::NumericExpression)?;
            return Ok(self.pop_number());
        }
        self.call(Routine::StringExpression)?;
        let [STRING_TAG, length] = self.read(self.stack()) else {
            return Err(Answer::Broken("no string on the stack".into()));
        };
        let string = self.string(self.stack().wrapping_add(1));
        self.move_stack(u16::from(length) + 2);
        Ok(string)
    }

    fn call(&mut self, routine: Routine) -> Result<(), Answer> {
        match self
            .session
            .call_code(&[RST_18, routine as u8 | LAST, RET], LIMIT)
            .ending
        {
            Ending::Returned => Ok(()),
            Ending::Raised(error) => Err(Answer::Error(ErrorNumber(error.0))),
            _ => Err(Answer::Broken("the routine did not return".into())),
        }
    }

    fn pop_number(&mut self) -> Answer {
        let bytes = self.read(self.stack());
        self.move_stack(NUMBER_SIZE);
        number(bytes)
    }

    /// The string whose length byte is at `address`.
    fn string(&self, address: u16) -> Answer {
        let byte = |offset: u8| {
            self.session
                .machine()
                .peek(address.wrapping_add(offset.into()))
        };
        Answer::Text((1..=byte(0)).map(byte).map(charset::to_char).collect())
    }

    fn read<const N: usize>(&self, address: u16) -> [u8; N] {
        std::array::from_fn(|offset| {
            self.session
                .machine()
                .peek(address.wrapping_add(offset as u16))
        })
    }

    fn stack(&self) -> u16 {
        self.session.machine().cpu().iy
    }

    fn move_stack(&mut self, up: u16) {
        self.session.machine_mut().cpu_mut().iy = self.stack().wrapping_add(up);
    }
}

/// Every byte counts: one that [`Number`] would not keep makes the answer broken.
fn number(bytes: [u8; NUMBER_SIZE as usize]) -> Answer {
    let number = Number::from_stack(bytes);
    if number.to_stack() == bytes {
        Answer::Number(number)
    } else {
        Answer::Broken(format!("the malformed number {}", hex::encode(bytes)))
    }
}

fn binary_routine(operation: Binary) -> Option<Routine> {
    Some(match operation {
        Binary::Add => Routine::Add,
        Binary::Subtract => Routine::Subtract,
        Binary::Multiply => Routine::Multiply,
        Binary::Divide => Routine::Divide,
        Binary::Power => Routine::Power,
        Binary::Compare => Routine::Compare,
        Binary::And | Binary::Or | Binary::Xor => return None,
    })
}

fn unary_routine(operation: Unary) -> Option<Routine> {
    Some(match operation {
        Unary::Sqr => Routine::Sqr,
        Unary::Exp => Routine::Exp,
        Unary::Log => Routine::Log,
        Unary::Sin => Routine::Sin,
        Unary::Cos => Routine::Cos,
        Unary::Tan => Routine::Tan,
        Unary::Atn => Routine::Atn,
        Unary::Int => Routine::Int,
        Unary::Negate => Routine::Negate,
        Unary::Store => Routine::PopVariable,
        Unary::ToInteger => Routine::PopInteger,
        Unary::Str => Routine::Format,
        Unary::Abs | Unary::Sgn | Unary::Not | Unary::Hex => return None,
    })
}
