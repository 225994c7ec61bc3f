//! The statements that choose what is run next.

use crate::c64::address::*;
use crate::c64::interpreter::expression::Value;
use crate::c64::interpreter::halt::{Run, ensure};
use crate::c64::interpreter::reader::{COMMA, is_in_buffer};
use crate::c64::interpreter::stack::{Level, Loop, Place};
use crate::c64::interpreter::variables::Kind;
use crate::c64::interpreter::{Basic, Unsupported};
use crate::c64::number::Number;
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

impl Basic {
    /// IF. It tells whether a statement follows that is to be run.
    #[inline]
    pub(super) fn condition(&mut self) -> Run<bool> {
        let value = self.expression(Level::IF)?;
        if self.token() != Token::GOTO {
            self.expect(Token::THEN)?;
        }
        let holds = match value {
            Value::Text(text) => {
                self.stop_if(
                    !text.is_temporary(),
                    Unsupported::Fault(quirk::IF_STRING_VARIABLE),
                )?;
                self.touch_if(true, quirk::IF_KEEPS_STRING);
                self.body(text).length > 0
            }
            _ => !self.to_number(value)?.is_zero(),
        };
        match (holds, self.token().0) {
            (false, _) => self.skip_line().map(|()| false),
            (true, b'0'..=b'9') => self.go_to().map(|()| false),
            (true, _) => Ok(true),
        }
    }

    /// What follows the number is never looked at.
    pub(super) fn go_to(&mut self) -> Run {
        let number = self.line_number()?;
        let start = if number.0 > self.memory.word(LINE) {
            self.skip_line()?;
            self.at + 1
        } else {
            self.get(TEXT)
        };
        let line = self.find_line(start, number)?;
        ensure(
            self.number_of(line) == Some(number),
            ErrorCode::UndefinedStatement,
        )?;
        self.at = line - 1;
        Ok(())
    }

    pub(super) fn go_sub(&mut self) -> Run {
        self.stack.call(Place {
            line: self.memory.word(LINE),
            at: self.at,
        })?;
        self.go_to()
    }

    pub(super) fn go_back(&mut self) -> Run {
        let caller = self
            .stack
            .leave_call()
            .ok_or(ErrorCode::ReturnWithoutGosub)?;
        self.return_to(caller);
        self.skip_statement()
    }

    #[inline]
    fn return_to(&mut self, place: Place) {
        self.memory.set_word(LINE, place.line);
        self.at = place.at;
    }

    /// ON.
    pub(super) fn branch(&mut self) -> Run {
        let mut choice = self.byte(Level::ARGUMENT)?;
        let is_call = self.take(Token::GOSUB);
        if !is_call {
            self.expect(Token::GOTO)?;
        }
        while choice != 1 {
            self.line_number()?;
            if !self.take(COMMA) {
                return Ok(());
            }
            choice = choice.wrapping_sub(1);
        }
        if is_call { self.go_sub() } else { self.go_to() }
    }

    pub(super) fn begin_loop(&mut self) -> Run {
        let name = self.plain_name()?;
        let variable = self.simple_target(name)?;
        self.assign_next(variable, Level::FOR)?;
        self.stack.prepare_loop(variable.place)?;
        let body = Place {
            line: self.memory.word(LINE),
            at: self.statement_end(self.at)?,
        };
        self.expect(Token::TO)?;
        ensure(variable.kind == Kind::Real, ErrorCode::TypeMismatch)?;
        let limit = self.number(Level::FOR)?;
        let limit = self.calculator.loop_limit(limit)?;
        let step = match self.take(Token::STEP) {
            true => self.number(Level::STEP)?.rounded()?,
            false => Number::ONE,
        };
        let beyond = step.signum().cmp(&0);
        self.stack.begin_loop(Loop {
            variable: variable.place,
            limit,
            step,
            beyond,
            body,
        });
        Ok(())
    }

    #[inline]
    pub(super) fn next(&mut self) -> Run {
        let mut is_named = !self.is_at_end();
        loop {
            let variable = if is_named {
                Some(self.target(Level::TARGET)?.place)
            } else {
                None
            };
            let open = self
                .stack
                .unwind_to(variable)
                .ok_or(ErrorCode::NextWithoutFor)?;
            let value = Number::from_stored(self.memory.array(open.variable));
            let value = value.plus(open.step)?.rounded()?;
            self.memory.write(open.variable, &value.to_stored()?);
            if value.against(open.limit) != open.beyond {
                self.return_to(open.body);
                return Ok(());
            }
            self.stack.end_loop();
            if !self.take(COMMA) {
                return Ok(());
            }
            is_named = true;
        }
    }

    /// RUN.
    pub(super) fn start(&mut self) -> Run {
        self.memory[MESSAGES] = 0;
        self.clear()?;
        if !self.is_at_end() {
            return self.go_to();
        }
        self.at = self.get(TEXT) - 1;
        Ok(())
    }

    /// CONT.
    pub(super) fn resume(&mut self) -> Run {
        if self.memory[CONT_POSITION + 1] == 0 {
            self.touch_if(self.has_slip_ended_run, quirk::SLIP_FORBIDS_CONT);
            return Err(ErrorCode::CannotContinue.into());
        }
        self.touch_if(!is_in_buffer(self.at), quirk::CONT_LOOPS);
        self.copy_word(CONT_LINE, LINE);
        self.at = self.get(CONT_POSITION);
        self.check_place(self.at)
    }
}
