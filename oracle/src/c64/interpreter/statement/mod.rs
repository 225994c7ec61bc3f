//! Statements, and what happens between them.

mod control;
mod file;
mod input;
mod list;
mod machine;
mod print;

pub(super) use input::Question;
pub(super) use machine::Condition;

use super::halt::{Halt, Run, ensure};
use super::program::HEAD;
use super::reader::{CLOSE, COMMA, OPEN, is_in_buffer};
use super::stack::Level;
use super::variables::{Kind, Target};
use super::{Activity, Basic, Unsupported, cost};
use crate::c64::address::{CONT_POSITION, LINE};
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

impl Basic {
    /// Runs statements from the one after the byte that is looked at.
    pub(super) fn run_statements(&mut self) -> Run {
        while !self.clock.is_up() {
            self.clock.begin_statement(cost::STATEMENT);
            self.transcript.statements += 1;
            self.count_statement();
            let line = self.line();
            self.advance();
            let result = self.statement();
            if !self.calculator.quirks.as_slice().is_empty() {
                self.record_quirks(line);
            }
            result?;
            self.go_on()?;
        }
        Err(Halt::Wait)
    }

    /// Ends a statement that has had to wait.
    fn finish_statement(&mut self) -> Run {
        self.go_on()?;
        self.leave_for(Activity::Statement)
    }

    /// Passes from the end of a statement to the start of the next. Only here is it seen whether a
    /// statement has left anything unread.
    #[inline]
    fn go_on(&mut self) -> Run {
        if self.is_break_due() {
            return self.interrupt();
        }
        if is_in_buffer(self.at) {
            self.touch_if(self.is_command_overwritten, quirk::INPUT_OVERWRITES_COMMAND);
        } else {
            self.set(CONT_POSITION, self.at);
        }
        if self.token().0 != 0 {
            return ensure(self.token().0 == b':', ErrorCode::Syntax);
        }
        self.check_place(self.at)?;
        let Some(number) = self.number_of(self.at + 1) else {
            return self.leave_for(Activity::Prompt);
        };
        self.memory.set_word(LINE, number.0);
        self.at += HEAD;
        Ok(())
    }

    #[inline]
    fn statement(&mut self) -> Run {
        loop {
            let keyword = self.token();
            match keyword.0 {
                0 | b':' => return Ok(()),
                ..0x80 => return self.assignment(),
                _ => self.advance(),
            }
            return match keyword {
                Token::IF if self.condition()? => continue,
                Token::IF => Ok(()),
                Token::LET => self.assignment(),
                Token::FOR => self.begin_loop(),
                Token::NEXT => self.next(),
                Token::GOTO => self.go_to(),
                Token::GOSUB => self.go_sub(),
                Token::POKE => self.poke_statement(),
                Token::PRINT => self.print(Level::PRINT),
                _ => self.rarer_statement(keyword),
            };
        }
    }

    #[inline(never)]
    fn rarer_statement(&mut self, keyword: Token) -> Run {
        match keyword {
            // These do nothing if anything follows them.
            Token::END | Token::STOP | Token::CONT | Token::NEW | Token::CLR | Token::RETURN
                if !self.is_at_end() =>
            {
                Ok(())
            }
            Token::END | Token::STOP => self.end_run(keyword == Token::STOP),
            Token::CONT => self.resume(),
            Token::NEW => self.new_program(),
            Token::CLR => self.clear(),
            Token::RETURN => self.go_back(),
            Token::RUN => self.start(),
            Token::ON => self.branch(),
            Token::GO => self.expect(Token::TO).and_then(|()| self.go_to()),
            Token::REM => self.skip_line(),
            Token::DATA => self.skip_statement(),
            Token::DIM => self.dimensions(),
            Token::DEF => self.define(),
            Token::RESTORE => {
                self.restore();
                Ok(())
            }
            Token::READ => self.read_data(),
            Token::INPUT => self.input(),
            Token::INPUT_FILE => self.input_from_file(),
            Token::GET => self.get_statement(),
            Token::PRINT_FILE => self.print_to_file(),
            Token::CMD => self.redirect(0),
            Token::LIST => self.list(),
            Token::OPEN => self.open_statement(),
            Token::CLOSE => self.close_statement(),
            Token::LOAD | Token::VERIFY => self.load_statement(keyword == Token::VERIFY),
            Token::SAVE => self.save_statement(),
            Token::WAIT => self.wait(),
            Token::SYS => {
                self.number(Level::LET)?.to_address()?;
                self.stop(Unsupported::MachineCode)
            }
            _ => Err(ErrorCode::Syntax.into()),
        }
    }

    /// The variable exists before its value is worked out.
    #[inline]
    fn assignment(&mut self) -> Run {
        let target = self.target(Level::TARGET)?;
        self.assign_next(target, Level::LET)
    }

    #[inline]
    fn assign_next(&mut self, target: Target, level: Level) -> Run {
        self.expect(Token::EQUAL)?;
        let value = self.expression(level)?;
        self.assign(target, value)
    }

    fn dimensions(&mut self) -> Run {
        loop {
            self.dimension()?;
            if self.is_at_end() {
                return Ok(());
            }
            self.expect(COMMA)?;
        }
    }

    /// DEF notes where the body is, and does not read it.
    fn define(&mut self) -> Run {
        self.expect(Token::FN)?;
        let entry = self.function_entry()?;
        self.forbid_direct()?;
        self.expect(OPEN)?;
        let name = self.plain_name()?;
        let parameter = self.simple_target(name)?;
        ensure(parameter.kind == Kind::Real, ErrorCode::TypeMismatch)?;
        self.expect(CLOSE)?;
        self.expect(Token::EQUAL)?;
        self.set(entry, self.at);
        self.set(entry + 2, parameter.place);
        self.memory[entry + 4] = self.token().0;
        self.skip_statement()
    }

    fn forbid_direct(&self) -> Run {
        ensure(!self.is_direct(), ErrorCode::IllegalDirect)
    }
}
