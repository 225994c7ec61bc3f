//! Runs one statement, and finds the next.

mod command;
mod control;
mod data;
mod file;
mod frame;
mod input;
mod machine;
mod print;
mod sound;
mod variable;

use super::clock::cost;
use super::halt::{Run, fail, require};
use super::program::digits;
use super::system::Device;
use super::trap::ResumePoint;
use super::{Activity, Basic, Unsupported, address};
use crate::tvc::text::{Line, Token};
use crate::tvc::{Address, ErrorNumber, Quirk};

pub(super) use data::DataPointer;

impl Basic {
    /// Runs the statement at the cursor.
    pub(super) fn run_statement(&mut self) -> Run {
        self.transcript.statements += 1;
        self.clock.begin_statement(cost::STATEMENT);
        self.cursor = self.skip_spaces(self.cursor);

        (self.nesting, self.dimensioning) = (0, false);

        let keyword = Token(self.memory[self.cursor]);
        if keyword > Token::COLON {
            return self.next_line();
        }
        self.begun = self.point_at(self.cursor);
        if keyword < Token::EXCEPTION {
            self.advance()?;
            self.assign()?;
            return self.end_statement();
        }
        self.traps.leaks = 0;
        self.check_break()?;
        self.cursor += 1;
        match keyword {
            Token::COLON => Ok(()),
            Token::REM => self.next_line(),
            Token::DATA => self.skip_data(),
            _ => {
                self.advance()?;
                self.dispatch(keyword)
            }
        }
    }

    /// The statements that choose for themselves where to go on.
    fn dispatch(&mut self, keyword: Token) -> Run {
        match keyword {
            Token::CONTINUE => self.resume(),
            Token::DEF => self.define(),
            Token::DELETE => self.delete(),
            Token::ELSE => self.pass_else(),
            Token::END => {
                self.note_leak();
                self.end()
            }
            Token::EXCEPTION => self.exception(),
            Token::GET => self.get(),
            Token::GOSUB => self.gosub(),
            Token::GOTO => self.goto(),
            Token::IF => self.branch(),
            Token::INPUT => self.input(),
            Token::LOAD => self.transfer(Self::load_file),
            Token::NEW => self.new_program(),
            Token::NEXT => self.next(),
            Token::OK => {
                self.note_leak();
                (self.activity, self.auto) = (Activity::Command, None);
                Ok(())
            }
            Token::ON => self.on(),
            Token::RENUMBER => self.renumber(),
            Token::RETURN => self.return_from_gosub(),
            Token::RUN => self.run_program(),
            Token::STOP => self.stop_statement(),
            _ => {
                self.plain_statement(keyword)?;
                self.end_statement()
            }
        }
    }

    /// The statements after which the next one follows.
    fn plain_statement(&mut self, keyword: Token) -> Run {
        match keyword {
            Token::AUTO => self.auto(),
            Token::CLOSE => self.close(),
            Token::CLS => self.cls(),

            Token::DIM => self.dim(),
            Token::EXT => self.ext(),
            Token::FKEY => self.function_key(),
            Token::FOR => self.begin_loop(),
            Token::GRAPHICS => self.graphics(),
            Token::LET => self.assign(),
            Token::LIST => self.list(Device::Editor),
            Token::LLIST => self.list(Device::Printer),
            Token::LOMEM => self.lomem(),
            Token::LPRINT => self.print(Device::Printer),
            Token::OPEN => self.open(),
            Token::OUT => self.out(),
            Token::OUTPUT | Token::PRINT => self.print(Device::Editor),
            Token::PLOT => self.plot(),
            Token::POKE => self.poke_statement(),
            Token::RANDOMIZE => self.randomize(),
            Token::READ => self.read(),
            Token::RESTORE => self.restore(),
            Token::SAVE => self.transfer(Self::save),
            Token::SET => self.set(),
            Token::SOUND => self.sound(),
            Token::TRACE => self.set_trace(),
            Token::VERIFY => self.transfer(Self::verify),
            _ => fail(ErrorNumber::NOT_UNDERSTOOD),
        }
    }

    /// Goes on after a statement, whose last item has been read.
    pub(super) fn end_statement(&mut self) -> Run {
        self.check_statement_end()?;
        if self.at(Token::COLON) {
            Ok(())
        } else {
            self.next_line()
        }
    }

    /// Where to go on after the `:` or the line end at `separator`. The line end then counts as a
    /// statement.
    pub(super) fn statement_after(&self, separator: Address) -> Address {
        separator + u16::from(self.memory[separator] == Token::COLON.0)
    }

    /// Where the token that has just been read stands.
    pub(super) fn token_address(&self) -> Address {
        self.cursor - 1
    }

    pub(super) fn next_line(&mut self) -> Run {
        let next = self.line_after(self.current_line())?;
        self.enter_line(next)
    }

    /// Starts the line at `line`, or ends the run at the program's closing zero.
    pub(super) fn enter_line(&mut self, line: Address) -> Run {
        if self.memory[line] == 0 {
            return self.run_out();
        }
        let last = self.line_after(line)? - 1;
        require(
            self.memory[last] == Token::LINE_END.0,
            Unsupported::Corrupted,
        )?;
        self.clock.spend(cost::LINK);
        self.go_to(ResumePoint::start_of(line, self.stack));
        match (self.trace, self.line()) {
            (Some(device), Some(number)) => {
                self.select(device);
                self.write(device, &[b"<", &digits(number)[..], b">"].concat())
            }
            _ => Ok(()),
        }
    }

    /// Makes the statement at `point` the next, without a change to the stack.
    pub(super) fn go_to(&mut self, point: ResumePoint) {
        self.set_pointer(address::START, point.line);
        (self.cursor, self.after_if) = (point.text, point.after_if);
        (self.activity, self.prompted) = (Activity::Statement, false);
    }

    fn note_leak(&mut self) {
        self.touch_if(self.at_literal(), Quirk::LEAKED_LITERAL);
    }

    fn run_out(&mut self) -> Run {
        self.drop_direct_frames();
        self.begun.stack = self.stack;
        if self.is_direct() {
            self.prompt()
        } else {
            self.end()
        }
    }

    fn end(&mut self) -> Run {
        self.traps.forget();
        self.prompt()
    }

    fn set_trace(&mut self) -> Run {
        let device = self.device_prefix(Device::Editor)?;
        self.trace = match self.token() {
            Some(Token::ON) => Some(device),
            Some(Token::OFF) => None,
            _ => return fail(ErrorNumber::NOT_UNDERSTOOD),
        };
        self.advance()
    }
}

/// Where the text of the line at `line` starts.
pub(super) fn text_of(line: Address) -> Address {
    line + Line::HEADER as u16
}
