//! The loop over statements, and which keyword does what.

mod command;
mod control;
mod data;
mod double;
mod machine;
mod print;
mod stale;
mod tape;

pub(super) use print::Question;
pub(super) use tape::Tape;
pub use tape::TapeFile;

use super::halt::{Halt, Run};
use super::reader::BRANCH;
use super::{Basic, Unsupported, cost};
use crate::homelab4::ErrorCode;
use crate::homelab4::address::{INTERRUPT, LINE, PROGRAM_END};
use crate::homelab4::text::{LINE_END, LineNumber, Token};
use crate::{Address, Keystroke};

/// Where a statement leaves the text.
#[derive(Clone, Copy)]
pub(super) enum Flow {
    /// At what should be the end of a statement.
    Done,
    /// At the start of a statement.
    Jumped,
}

impl Basic {
    /// Runs until the limit is reached, or the machine turns to something else.
    pub(super) fn run_statements(&mut self) -> Run {
        // No key comes during a run.
        let may_break = self
            .typed
            .iter()
            .chain(&self.played)
            .any(|key| *key == Keystroke::Break);
        while !self.clock.is_up() {
            self.clock.begin_statement(cost::STATEMENT);
            self.transcript.statements += 1;
            let line = self.line();
            if may_break
                && line < LineNumber::DIRECT
                && self
                    .keys()
                    .pop_front_if(|key| *key == Keystroke::Break)
                    .is_some()
            {
                return self.take_break();
            }
            let flow = if self.memory[INTERRUPT] >= 0x80 {
                self.interrupt()
            } else if self.at > self.get(PROGRAM_END) {
                self.stale_statement()
            } else {
                self.statement()
            };
            if !self.quirks.as_slice().is_empty() {
                self.record_quirks(line);
            }
            if let Flow::Done = flow? {
                self.next_statement()?;
            }
        }
        Err(Halt::Wait)
    }

    #[inline]
    pub(super) fn next_statement(&mut self) -> Run {
        match self.take() {
            b':' => Ok(()),
            LINE_END => self.enter_line(self.at),
            BRANCH => {
                self.skip_line()?;
                self.enter_line(self.at + 1)
            }
            _ => Err(ErrorCode::Syntax.into()),
        }
    }

    /// Goes to the first statement of a line, or ends at the end of a page.
    #[inline]
    pub(super) fn enter_line(&mut self, line: Address) -> Run {
        let number = self.number_at(line);
        if number > LineNumber::DIRECT {
            return self.end();
        }
        self.memory.set_word(LINE, number.0);
        self.at = line + 2;
        Ok(())
    }

    #[inline(always)]
    fn statement(&mut self) -> Run<Flow> {
        if self.byte() >= Token::PI.0 {
            let keyword = Token(self.take());
            return self.keyword(keyword);
        }
        if self.accept_double_mark() {
            return self.double_statement(0).map(|()| Flow::Done);
        }
        let target = self.target(10)?;
        self.expect(Token::EQUAL.0)?;
        let value = self.whole(6)?;
        self.assign(target, value).map(|()| Flow::Done)
    }

    /// [`Self::keyword`] for a branch, which may hold another. The loop has its own copy, for speed.
    #[inline(never)]
    fn shared_keyword(&mut self, keyword: Token) -> Run<Flow> {
        self.keyword(keyword)
    }

    /// Runs the statement of `keyword`, whose arguments come next.
    #[inline(always)]
    fn keyword(&mut self, keyword: Token) -> Run<Flow> {
        match keyword {
            Token::IF => return self.branch_if(),
            Token::ON => return self.branch_on(),
            Token::GOTO => return self.goto(2),
            Token::GOSUB => return self.gosub(),
            Token::GOTO_PAGE => return self.goto_page(4),
            Token::GOSUB_PAGE => return self.gosub_page(),
            Token::RETURN | Token::OLD_RETURN => return self.come_back(keyword),
            Token::RUN => return self.run_program(),
            Token::CONT => return self.go_on(),
            Token::FOR => self.begin_loop(),
            Token::NEXT => self.next(),
            Token::REPEAT => self.repeat(),
            Token::UNTIL => self.until(),
            Token::POP => self.drop_frame(),
            Token::END => self.end(),
            Token::REM => self.skip_line(),
            Token::DATA => self.skip_data(),
            Token::READ => self.read_data(),
            Token::RESTORE => self.restore_data(),
            Token::DIM => self.dimension(),
            Token::PRINT => self.print_statement(),
            Token::INPUT => self.input(),
            Token::PLOT => self.plot(),
            Token::CR => self.set_colour(),
            Token::HM => self.set_top(),
            Token::POKE => self.poke_statement(),
            Token::CALL => self.call(),
            Token::BEEP => self.beep(),
            // It changes only which codes the function keys give.
            Token::KEY => Ok(()),
            Token::LIST => self.list(),
            Token::DELETE => self.delete(),
            Token::EDIT => self.edit_page(),
            Token::NEW | Token::OLD_NEW => self.new_program(keyword),
            Token::SAVE
            | Token::ESAVE
            | Token::LOAD
            | Token::ELOAD
            | Token::VERIFY
            | Token::MERGE => self.tape_statement(keyword),
            Token::OLD_EXT => self.warm_start(),
            Token::EXT | Token::MON => self.stop(Unsupported::MachineCode),
            _ => Err(ErrorCode::Syntax.into()),
        }
        .map(|()| Flow::Done)
    }
}
