//! DATA, READ and RESTORE.

use super::text_of;
use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::reader::{Item, QUOTE, ends_statement, quoted, raised};

use crate::tvc::interpreter::{Basic, address};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// Where READ goes on.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::tvc::interpreter) struct DataPointer {
    line: Address,
    /// The next item; none before the line has been searched.
    item: Option<Address>,
}

impl DataPointer {
    pub fn start_of(line: Address) -> Self {
        Self { line, item: None }
    }
}

/// The value of the string item at the start of `text`, and how many bytes it takes.
pub(super) fn string_item(text: &[u8]) -> (Vec<u8>, u16) {
    if text.first() == Some(&QUOTE) {
        return quoted(text);
    }
    let item = text.iter().take_while(|&&byte| !ends_item(byte));
    let value: Vec<u8> = item.copied().map(raised).collect();
    let length = value.len() as u16;
    (value, length)
}

fn ends_item(byte: u8) -> bool {
    byte == b',' || byte == b'!' || ends_statement(byte)
}

impl Basic {
    pub(super) fn skip_data(&mut self) -> Run {
        self.cursor = self.skip_to(self.cursor, ends_statement)?;
        Ok(())
    }

    pub(super) fn restore(&mut self) -> Run {
        if self.item != Item::Number {
            self.data = DataPointer::start_of(self.pointer(address::TEXT));
            return Ok(());
        }
        self.data = DataPointer::start_of(self.named_line()?);
        self.advance()
    }

    pub(super) fn read(&mut self) -> Run {
        while !self.at_statement_end() {
            self.read_item()?;
            if !self.accept(Token::COMMA)? {
                break;
            }
        }
        Ok(())
    }

    fn read_item(&mut self) -> Run {
        if !self.at(Token::INKEY) {
            self.name()?;
        }
        let item = self.find_item()?;
        let place = self.target()?;
        self.check_room()?;
        let length = if place.numeric {
            let scanned = self.calculator.scan(self.memory.from(item));
            self.push_number(scanned.value.map_err(|error| match error {
                ErrorNumber::NOT_UNDERSTOOD => ErrorNumber::CANNOT_READ,
                error => error,
            })?);
            scanned.length as u16
        } else {
            let (value, length) = string_item(self.text_at(item));
            self.push_string(&value)?;
            length
        };
        self.store(place)?;
        let end = self.skip_spaces(item + length);
        let follower = self.memory[end];
        require(
            ends_item(follower) || follower >= 0x80,
            ErrorNumber::CANNOT_READ,
        )?;
        self.data.item = Some(end + u16::from(follower == b','));
        Ok(())
    }

    /// Moves the pointer's line on, but not its item: that waits until the item has been read.
    fn find_item(&mut self) -> Run<Address> {
        let mut next = self.data.item;
        let is_stale =
            next.is_some_and(|item| item < self.data.line) && self.memory[self.data.line] != 0;
        self.touch_if(is_stale, Quirk::FAILED_READ_SKIPS_LINE);
        loop {
            let line = self.data.line;
            if self.memory[line] == 0 {
                return fail(ErrorNumber::NO_DATA);
            }
            let statement = match next.map(|item| self.skip_spaces(item)) {
                None => Some(text_of(line)),
                Some(at) if self.memory[at] == Token::COLON.0 => Some(at + 1),
                Some(at) if self.memory[at] == b'!' || ends_statement(self.memory[at]) => None,
                Some(item) => return Ok(item),
            };
            next = statement
                .map(|at| self.find_data(at))
                .transpose()?
                .flatten();
            if next.is_none() {
                self.data.line = self.line_after(line)?;
            }
        }
    }

    /// The text after the first DATA that is found in a line, from the statement at `at` on.
    fn find_data(&mut self, mut at: Address) -> Run<Option<Address>> {
        loop {
            at = self.skip_spaces(at);
            match Token(self.memory[at]) {
                Token::DATA => return Ok(Some(at + 1)),
                Token::BANG | Token::LINE_END => return Ok(None),
                Token::COLON if self.memory[self.skip_spaces(at + 1)] == Token::DATA.0 => {
                    self.touch(Quirk::HIDDEN_DATA);
                }
                _ => {}
            }
            let separator = self.skip_to(at + 1, ends_statement)?;
            if self.memory[separator] != Token::COLON.0 {
                return Ok(None);
            }
            at = separator + 1;
        }
    }
}
