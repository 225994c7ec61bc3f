//! PRINT and INPUT.

use crate::Address;
use crate::homelab4::address::*;
use crate::homelab4::interpreter::expression::Value;
use crate::homelab4::interpreter::halt::{Halt, Run};
use crate::homelab4::interpreter::output::Device;
use crate::homelab4::interpreter::variables::Target;
use crate::homelab4::interpreter::{Activity, Basic, Unsupported};
use crate::homelab4::screen::control::{BELL, EMPTY_CELL, FLUSH, NEW_LINE, TAB};
use crate::homelab4::screen::{FIRST, ROW};
use crate::homelab4::text::{LINE_END, Token, Tokenizer};
use crate::homelab4::{ErrorCode, quirk};

/// An INPUT that waits for its answer.
#[derive(Clone, Copy, Debug)]
pub(in crate::homelab4::interpreter) struct Question {
    target: Target,
    /// The variable's name in the statement.
    name: Address,
    /// The empty cell that keeps the prompt out of the answer.
    cursor: Address,
}

impl Basic {
    pub(super) fn print_statement(&mut self) -> Run {
        if self.accept(b'#') {
            match self.small(4)? {
                0 => {}
                1 => self.output.open(Device::Printer),
                _ if self.is_hooked(PRINT_VECTOR) => return self.stop(Unsupported::MachineCode),
                _ => return Err(ErrorCode::NoSuchLine.into()),
            }
        }
        self.print_items(Self::print_item)
    }

    /// Prints what `item` makes of each, ends the row unless the last keeps it, and returns to the screen.
    pub(super) fn print_items(&mut self, item: impl Fn(&mut Self) -> Run<bool>) -> Run {
        let mut keeps_row = false;
        while !self.is_at_statement_end() {
            keeps_row = self.separator()? || item(self)?;
        }
        self.print(if keeps_row { FLUSH } else { NEW_LINE })?;
        self.output.device = Device::Screen;
        Ok(())
    }

    /// Takes a `;` or a `,` if one comes next.
    fn separator(&mut self) -> Run<bool> {
        match self.accept(b',') {
            true => self.print(TAB).map(|()| true),
            false => Ok(self.accept(b';')),
        }
    }

    /// Prints an expression, or else obeys CUR and says so.
    fn print_item(&mut self) -> Run<bool> {
        if self.accept(Token::CUR.0) {
            return self.move_cursor().map(|()| true);
        }
        let text = match self.whole(4)? {
            Value::Text(text) => text,
            Value::Number(number) => {
                let digits = self.spell(number);
                self.jot(digits.as_bytes(), 0)?
            }
        };
        for offset in 0..text.length {
            self.print(self.memory[text.at + offset.into()])?;
        }
        Ok(false)
    }

    fn move_cursor(&mut self) -> Run {
        self.print(FLUSH)?;
        let column = u16::from(self.small(6)?) * self.screen.step % ROW;
        let row = match self.accept(b',') {
            true => FIRST + u16::from(self.small(8)? % 32) * ROW,
            false => Address(self.get(CURSOR).0 / ROW * ROW),
        };
        self.screen.set_cursor(&mut self.memory, row + column);
        Ok(())
    }

    pub(super) fn input(&mut self) -> Run {
        self.compact()?;
        if self.accept(b'#') && self.small(4)? != 0 {
            return self.stop(match self.is_hooked(INPUT_VECTOR) {
                true => Unsupported::MachineCode,
                false => Unsupported::Fault(quirk::INPUT_DEVICE_CRASHES),
            });
        }
        let start = self.at;
        while !self.is_at_statement_end() {
            if (0x40..0x80).contains(&self.byte()) {
                if self.at == start {
                    self.print(b'?')?;
                }
                return self.ask();
            }
            if !self.separator()? {
                self.print_item()?;
            }
        }
        Ok(())
    }

    fn ask(&mut self) -> Run {
        self.print(EMPTY_CELL)?;
        let name = self.at;
        let (target, cursor) = (self.target(12)?, self.get(CURSOR));

        self.start_editor(Activity::Answer(Question {
            target,
            name,
            cursor,
        }))
    }

    pub(in crate::homelab4::interpreter) fn take_answer(&mut self, question: Question) -> Run {
        let line = self.edit()?;
        let start = self.get(STRINGS_END);
        let mut tokenizer = Tokenizer::after(self.memory.array(start - 2));
        tokenizer.name = self.memory[NAME_STATE];
        let mut from = 0;
        if question.target.is_string {
            tokenizer.store(b'"');
            tokenizer.quoted = true;
        } else if line.is_empty() {
            // The first cell is never taken for the end.
            from = tokenizer.store(0);
        }
        self.tokenize(&mut tokenizer, &line, from)?;

        let resume = self.at;
        self.context.in_answer = true;
        let assigned = self
            .evaluate_answer(&tokenizer)
            .and_then(|value| self.assign(question.target, value));
        self.context.in_answer = false;
        if let Err(Halt::Error(_)) = assigned {
            self.context.abandon_val();
            self.screen.set_cursor(&mut self.memory, question.cursor);
            self.print(BELL)?;
            self.at = question.name;
            return self.ask();
        }
        assigned?;
        self.print(NEW_LINE)?;
        (self.at, self.activity) = (resume, Activity::Statement);
        self.input()?;
        self.record_quirks(self.line());
        self.next_statement()
    }

    /// The tokenized answer joins the strings, and is read there.
    fn evaluate_answer(&mut self, answer: &Tokenizer) -> Run<Value> {
        self.at = self.get(STRINGS_END);
        self.make_tokenizer_room(answer, 28)?;
        let end = self.at + answer.text().len() as u16;
        self.claim(self.at, answer.text().len(), 20)?;
        self.memory.write(self.at - 2, &answer.stored);
        self.memory[end] = LINE_END;
        self.set(STRINGS_END, end);
        self.whole(18)
    }
}
