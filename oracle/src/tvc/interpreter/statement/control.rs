//! GOTO, IF, ELSE and ON.

use super::text_of;
use crate::tvc::interpreter::Basic;
use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::reader::{Item, ends_statement};
use crate::tvc::text::Token;
use crate::tvc::{Address, ErrorNumber, Quirk};

/// The keywords that begin a statement, and the colon that ends an empty one.
const STATEMENTS: std::ops::RangeInclusive<u8> = 0xCA..=Token::COLON.0;

/// How the search for an ELSE ends.
#[derive(Clone, Copy)]
enum Search {
    Found,
    Failed,
    /// There is none, and not even ON minds.
    GivenUp,
}

impl Basic {
    /// The line that the next item names, without reading past it.
    pub(in crate::tvc::interpreter) fn named_line(&mut self) -> Run<Address> {
        let number = self.literal()?;
        self.find_line(number)
    }

    pub(super) fn goto(&mut self) -> Run {
        let line = self.named_line()?;
        self.enter_line(line)
    }

    /// IF.
    pub(super) fn branch(&mut self) -> Run {
        let holds = !self.number()?.is_zero();
        self.check(Token::THEN)?;
        self.after_if = true;
        if holds {
            return self.take_branch();
        }
        self.advance()?;
        self.drop_literal()?;
        if self.at(Token::BANG) && self.version.is_lax_about_else() {
            return self.take_branch();
        }
        if self.at(Token::LINE_END) || self.at(Token::BANG) {
            return self.next_line();
        }
        let else_follows = self.memory[self.skip_spaces(self.cursor)] == Token::ELSE.0;
        self.touch_if(self.at(Token::COLON) && else_follows, Quirk::MISSED_ELSE);
        match self.find_else()? {
            Search::Found => self.take_branch(),
            Search::Failed | Search::GivenUp => self.next_line(),
        }
    }

    /// Goes on after THEN or ELSE, with a line number or a statement.
    fn take_branch(&mut self) -> Run {
        let statement = self.cursor;
        self.advance()?;
        if self.item == Item::Number {
            return self.goto();
        }
        self.cursor = statement;
        Ok(())
    }

    fn drop_literal(&mut self) -> Run {
        match self.item {
            Item::Number => self.pop_number().map(drop),
            Item::String => self.pop_string().map(drop),
            Item::Name(_) | Item::Token(_) => Ok(()),
        }
    }

    /// Moves the cursor past the next ELSE that begins a statement of this line.
    fn find_else(&mut self) -> Run<Search> {
        let (is_lax, mut miss) = (self.version.is_lax_about_else(), Search::Failed);
        loop {
            let separator = self.skip_to(self.cursor, ends_statement)?;
            if is_lax && self.memory[separator] == Token::BANG.0 {
                self.cursor = separator + 1;
                return Ok(Search::Found);
            }
            if self.memory[separator] != Token::COLON.0 {
                return Ok(miss);
            }
            self.cursor = self.skip_spaces(separator + 1);
            if self.memory[self.cursor] == Token::ELSE.0 {
                self.cursor += 1;
                return Ok(Search::Found);
            }
            if is_lax && STATEMENTS.contains(&self.memory[self.cursor]) {
                miss = Search::GivenUp;
            }
        }
    }

    /// An ELSE that is reached in the normal flow.
    pub(super) fn pass_else(&mut self) -> Run {
        if self.after_if {
            self.drop_literal()?;
            return self.next_line();
        }
        let start = text_of(self.begun.line);
        let before = self
            .memory
            .slice(start, self.begun.text.0.saturating_sub(start.0).into());
        let looped = before.contains(&Token::IF.0) && before.contains(&Token::FOR.0);
        self.touch_if(looped, Quirk::NEXT_FORGETS_IF);
        fail(ErrorNumber::NOT_UNDERSTOOD)
    }

    pub(super) fn on(&mut self) -> Run {
        if self.accept(Token::EXCEPTION)? {
            self.set_trap()?;
            return self.end_statement();
        }
        let choice = self.byte()?;
        let calls = self.at(Token::GOSUB);
        require(calls || self.at(Token::GOTO), ErrorNumber::NOT_UNDERSTOOD)?;
        self.after_if = true;
        if !self.find_entry(choice)? {
            self.cursor = self.token_address();
            return match self.find_else()? {
                Search::Found => self.take_branch(),
                Search::Failed => fail(ErrorNumber::BAD_ARGUMENT),
                Search::GivenUp => self.next_line(),
            };
        }
        let line = self.named_line()?;
        if !calls {
            return self.enter_line(line);
        }
        let separator = self.skip_to(self.cursor, ends_statement)?;
        self.call(line, separator)
    }

    /// Reads up to entry number `choice` of the list of an ON.
    fn find_entry(&mut self, choice: u8) -> Run<bool> {
        self.advance()?;
        for _ in 0..choice.wrapping_sub(1) {
            self.drop_literal()?;
            if !self.at(Token::LINE_END) {
                self.advance()?;
            }
            if !self.accept(Token::COMMA)? {
                self.check_statement_end()?;
                return Ok(false);
            }
        }
        Ok(true)
    }
}
