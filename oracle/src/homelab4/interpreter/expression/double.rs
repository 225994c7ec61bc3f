//! Expressions and variables of double precision.

use std::ops::Range;

use super::function::mathematical;
use super::{Infix, Priority};
use crate::Address;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::stack::Depth;
use crate::homelab4::interpreter::variables::{Name, starts_name};
use crate::homelab4::interpreter::{Basic, Unsupported, cost};
use crate::homelab4::number::{Double, Function, Number, Operator};
use crate::homelab4::text::Token;
use crate::homelab4::{ErrorCode, quirk};

/// The name of an entry, its bounds, and the size of a value.
type Shape = (Name, [u8; 2], u16);

/// The 26 simple variables share an entry that looks like an ordinary array of 52 numbers.
pub(in crate::homelab4::interpreter) const SIMPLE_DOUBLES: Shape = (Name([0x40, 0x1F]), [51, 0], 4);
/// The second byte of an array's name.
const ARRAY: u8 = 0x1E;
/// What a waiting operator, a bracket or a function adds to the depth.
const STEP: Depth = 10;
/// The offsets of the line buffer at which the package does its arithmetic.
const REGISTERS: Range<u16> = 32..56;
/// Those that powers and series take as well.
const SERIES_REGISTER: Range<u16> = 56..64;

impl Basic {
    pub(in crate::homelab4::interpreter) fn double(&mut self, depth: Depth) -> Run<Double> {
        self.double_operations(depth, Priority::None)
    }

    fn double_operations(&mut self, depth: Depth, waiting: Priority) -> Run<Double> {
        let mut left = self.double_operand(depth)?;
        self.screen.spoil(REGISTERS);
        // AND and OR end the expression.
        while let Some((Infix::Arithmetic(operator), priority)) =
            self.infix_above(waiting.max(Priority::And))?
        {
            let right = self.double_operations(depth + STEP, priority)?;
            if operator == Operator::Power {
                self.screen.spoil(SERIES_REGISTER);
            }
            left = left.apply(operator, right, &mut self.quirks)?;
            self.check_double()?;
        }
        Ok(left)
    }

    fn check_double(&mut self) -> Run {
        let hangs = self.quirks.as_slice().contains(&quirk::DOUBLE_INT_HANGS);
        self.stop_if(hangs, Unsupported::Fault(quirk::DOUBLE_INT_HANGS))
    }

    fn double_operand(&mut self, depth: Depth) -> Run<Double> {
        self.clock.spend(cost::OPERAND);
        self.test_room(depth + 5, 0)?;
        while self.accept(Token::PLUS.0) {}
        if let Some(at) = self.double_variable(depth)? {
            return Ok(Double::from_stored(self.memory.array(at)));
        }
        match self.byte() {
            b'0'..=b'9' | b'.' => return self.literal(),
            0x61..=0x7F => return Err(ErrorCode::TypeMismatch.into()),
            first if starts_name(first) => return Ok(self.variable(depth)?.number()?.into()),
            _ => {}
        }
        let inner = depth + STEP;
        let value = match Token(self.take()) {
            Token::MINUS => return Ok(-self.double_operations(depth + 2, Priority::Sum)?),
            Token::PI => {
                self.quirks.touch(quirk::DOUBLE_PI);
                return Ok(Double::PI);
            }
            Token(b'(') => self.double(inner)?,
            Token::VAL => {
                let text = self.whole(depth + 6)?.text()?;
                self.expect(b')')?;
                return self.evaluate_text(text, depth + 18, |basic| basic.double(inner));
            }
            Token::ASC | Token::LEN | Token::PEEK | Token::RND | Token::USR | Token::POINT => {
                self.double(inner)?;
                self.quirks.touch(quirk::DOUBLE_BLANK_ERROR);
                return Err(ErrorCode::NoSuchFunction.into());
            }
            token => {
                let function = mathematical(token).ok_or(ErrorCode::Syntax)?;
                let argument = self.double(inner)?;
                self.clock.spend(cost::SERIES);
                if !matches!(function, Function::Abs | Function::Sgn | Function::Int) {
                    self.screen.spoil(SERIES_REGISTER);
                }
                argument.function(function, &mut self.quirks)?
            }
        };
        self.check_double()?;
        self.expect(b')').map(|()| value)
    }

    pub(in crate::homelab4::interpreter) fn create_doubles(
        &mut self,
        (name, bounds, size): Shape,
        depth: Depth,
    ) -> Run<Address> {
        let [i, j] = bounds.map(i32::from);
        ensure(j * (i + 1) < 8448, ErrorCode::OutOfMemory)?;
        self.create_array(name, bounds, size, depth)
    }

    /// The letter of a double variable, if one comes next.
    pub(in crate::homelab4::interpreter) fn double_name(&mut self) -> Option<Name> {
        let [letter @ 0x41..=0x5F, b'!'] = self.memory.array(self.at) else {
            return None;
        };
        self.at += 2;
        Some(Name([letter, ARRAY]))
    }

    /// The place of the double variable that comes next, if one does.
    pub(in crate::homelab4::interpreter) fn double_variable(
        &mut self,
        depth: Depth,
    ) -> Run<Option<Address>> {
        let Some(name) = self.double_name() else {
            return Ok(None);
        };
        if self.accept(b'(') {
            let subscripts = self.subscripts(depth + 14)?;
            let entry = self.find_entry(name)?.ok_or(ErrorCode::BadSubscript)?;
            return self.element(entry, subscripts, 8).map(Some);
        }
        let entry = match self.find_entry(SIMPLE_DOUBLES.0)? {
            Some(entry) => entry,
            None => self.create_doubles(SIMPLE_DOUBLES, depth + 16)?,
        };
        self.element(entry, [2 * (name.0[0] - b'A'), 0], 4)
            .map(Some)
    }
}
