//! READ, INPUT and GET, which all walk through some text, an item for each variable.

use crate::Address;
use crate::c64::address::*;
use crate::c64::interpreter::expression::Value;
use crate::c64::interpreter::halt::{Halt, Run};
use crate::c64::interpreter::kernal::{Asker, status};
use crate::c64::interpreter::program::HEAD;
use crate::c64::interpreter::reader::{self, COMMA, SEMICOLON, is_end};
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::strings::Body;
use crate::c64::interpreter::variables::{Kind, Target};
use crate::c64::interpreter::{Activity, Basic, cost};
use crate::c64::text::Token;
use crate::c64::{ErrorCode, quirk};

/// The separator before the first item of a line in the buffer.
const BEFORE_BUFFER: Address = Address(BUFFER.0 - 1);
/// What a GET that fails leaves as the number of the line.
const NO_LINE: u16 = 0xFF40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Source {
    Data,
    /// INPUT.
    Lines,
    /// INPUT#.
    FileLines,
    Keys,
}

/// An INPUT that waits for a line.
#[derive(Clone, Copy, Debug)]
pub(in crate::c64::interpreter) struct Question {
    source: Source,
    /// The variable that the lines so far did not reach, unless this is the first.
    target: Option<Target>,
}

impl Basic {
    pub(super) fn read_data(&mut self) -> Run {
        self.fill(Source::Data, None, self.get(DATA_POSITION))
    }

    pub(super) fn input(&mut self) -> Run {
        if self.token() == reader::QUOTE {
            let prompt = self.constant()?;
            self.expect(SEMICOLON)?;
            self.print_text(prompt)?;
        }
        self.forbid_direct()?;
        self.ask(Source::Lines, None)
    }

    pub(super) fn input_from_file(&mut self) -> Run {
        self.select_source()?;
        self.forbid_direct()?;
        self.ask(Source::FileLines, None)
    }

    pub(super) fn get_statement(&mut self) -> Run {
        self.forbid_direct()?;
        if self.take(Token(b'#')) {
            self.select_source()?;
        }
        self.memory[BUFFER + 1] = 0;
        self.fill(Source::Keys, None, BUFFER + 1)
    }

    fn select_source(&mut self) -> Run {
        let file = self.byte(Level::ARGUMENT)?;
        self.expect(COMMA)?;
        self.memory[SELECTED_FILE] = file;
        self.select_input(file)
    }

    fn has_file(&self) -> bool {
        self.memory[SELECTED_FILE] != 0
    }

    fn ask(&mut self, source: Source, target: Option<Target>) -> Run {
        if !self.has_file() {
            self.put_all(if target.is_some() { b"??" } else { b"?" })?;
            self.step()?;
        }
        self.leave_for(Activity::Answer(Question { source, target }))
    }

    pub(in crate::c64::interpreter) fn resume_input(&mut self, question: Question) -> Run {
        let Question { source, target } = question;
        self.read_line(Asker::Program)?;
        self.is_command_overwritten = true;
        let (is_first, is_empty) = (target.is_none(), self.memory[BUFFER] == 0);
        if is_first && self.has_file() && self.memory[STATUS] & status::TIMED_OUT != 0 {
            self.deselect()?;
            self.skip_statement()?;
        } else if is_first && is_empty && self.has_file() {
            return self.labour(cost::OPERAND);
        } else if is_first && is_empty {
            self.skip_statement()?;
        } else {
            self.memory[BEFORE_BUFFER] = COMMA.0;
            self.fill(source, target, BEFORE_BUFFER)?;
        }
        if source == Source::FileLines {
            self.deselect()?;
        }
        self.finish_statement()
    }

    /// Fills the variables that the statement lists, beginning with any that is `waiting`, from the
    /// text after the `separator`.
    fn fill(&mut self, source: Source, mut waiting: Option<Target>, mut separator: Address) -> Run {
        let is_indirect = matches!(source, Source::FileLines | Source::Keys);
        let level = Level::TARGET + if is_indirect { Level::CALL } else { 0 };
        let mut is_first = true;
        loop {
            let target = waiting.take().map_or_else(|| self.target(level), Ok)?;
            separator = self.past_spaces(separator);
            if is_end(self.memory[separator]) {
                separator = match source {
                    Source::Data => self.next_data(separator, is_first)?,
                    Source::Keys => self.next_key()?,
                    _ => return self.ask(source, Some(target)),
                };
            }
            let stored = self.store_item(source, target, separator + 1);
            let overflows = stored == Err(Halt::Error(ErrorCode::Overflow));
            self.touch_if(
                overflows && source == Source::Lines,
                quirk::ANSWER_OVERFLOWS,
            );
            separator = stored?;
            if !is_end(self.memory[separator]) && self.memory[separator] != COMMA.0 {
                self.touch_if(
                    source == Source::Data && !is_first,
                    quirk::FAILED_READ_REWINDS,
                );
                return self.refuse(source, target);
            }
            if self.is_at_end() {
                return self.finish_items(source, separator);
            }
            self.expect(COMMA)?;
            is_first = false;
        }
    }

    /// Stores the item at `start`, whether or not it is well ended, and tells where it ends.
    fn store_item(&mut self, source: Source, target: Target, start: Address) -> Run<Address> {
        let item = self.past_spaces(start);
        self.clock.spend(cost::OPERAND);
        let (value, end) = if target.kind != Kind::Text {
            let (number, end) = self.number_at(item)?;
            (number.into(), end)
        } else if source != Source::Keys && self.memory[item] == reader::QUOTE.0 {
            let (text, end) = self.quoted_at(item)?;
            (Value::Text(text), end)
        } else {
            let is_key = source == Source::Keys;
            let start = if is_key { start } else { item };
            let length = self.span(start, |byte| !is_key && (byte == COMMA.0 || byte == b':'))?;
            let body = Body { start, length };
            (Value::Text(self.spelled(body)?), body.end())
        };
        self.assign(target, value).map(|()| end)
    }

    /// The token of the next statement that begins with DATA.
    fn next_data(&mut self, mut end: Address, is_first_item: bool) -> Run<Address> {
        loop {
            self.check_place(end)?;
            if self.memory[end] == 0 {
                let Some(number) = self.number_of(end + 1) else {
                    self.touch_if(!is_first_item, quirk::FAILED_READ_REWINDS);
                    return Err(ErrorCode::OutOfData.into());
                };
                self.memory.set_word(DATA_LINE, number.0);
                end += HEAD;
            }
            let start = self.past_spaces(end + 1);
            if Token(self.memory[start]) == Token::DATA {
                return Ok(start);
            }
            end = self.statement_end(start)?;
            self.labour(cost::ENTRY + u64::from(end.0.wrapping_sub(start.0)) * cost::BYTE)?;
        }
    }

    fn next_key(&mut self) -> Run<Address> {
        self.memory[BUFFER] = self.poll()?;
        self.is_command_overwritten = true;
        Ok(BEFORE_BUFFER)
    }

    fn refuse(&mut self, source: Source, target: Target) -> Run {
        match source {
            Source::Data => self.copy_word(DATA_LINE, LINE),
            Source::Keys => {
                self.touch_if(true, quirk::GET_LOSES_LINE);
                self.memory.set_word(LINE, NO_LINE);
            }
            _ if self.has_file() => return Err(ErrorCode::FileData.into()),
            _ => {
                self.say(b"?REDO FROM START\r")?;
                self.at = self.get(CONT_POSITION);
                let start = self.at
                    + if self.memory[self.at] == 0 {
                        HEAD + 1
                    } else {
                        1
                    };
                let start = self.past_spaces(start);
                let is_after_if = Token(self.memory[start]) == Token::IF;
                self.touch_if(is_after_if, quirk::REDO_REPEATS_IF);
                self.touch_if(target.kind != Kind::Text, quirk::REFUSED_ANSWER_STORED);
                return self.check_place(self.at);
            }
        }
        Err(ErrorCode::Syntax.into())
    }

    fn finish_items(&mut self, source: Source, end: Address) -> Run {
        match source {
            Source::Data => self.set(DATA_POSITION, end),
            Source::Keys if self.has_file() => self.deselect()?,
            _ if self.memory[end] != 0 && !self.has_file() => self.say(b"?EXTRA IGNORED\r")?,
            _ => {}
        }
        Ok(())
    }
}
