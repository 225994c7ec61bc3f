//! The statements of double precision, which begin with `!`.

use crate::homelab4::interpreter::expression::{SIMPLE_DOUBLES, Value};
use crate::homelab4::interpreter::halt::Run;
use crate::homelab4::interpreter::output::Device;
use crate::homelab4::interpreter::stack::Depth;
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::screen::control::FLUSH;
use crate::homelab4::text::Token;
use crate::homelab4::{ErrorCode, quirk};

impl Basic {
    /// The ROM looks for the `!` wherever it wants a variable to assign to.
    #[inline]
    pub(super) fn accept_double_mark(&mut self) -> bool {
        self.has_double && self.accept(b'!')
    }

    /// One in place of the variable of FOR, or of another such statement. It returns to a stray address.
    pub(super) fn misplaced_double_statement(&mut self, depth: Depth) -> Run {
        self.double_statement(depth)?;
        self.stop(Unsupported::Fault(quirk::DOUBLE_MARK_CRASHES))
    }

    pub(super) fn double_statement(&mut self, depth: Depth) -> Run {
        if self.accept(Token::PRINT.0) {
            return self.print_doubles(depth);
        }
        if self.accept(Token::DIM.0) {
            return self.dimension_doubles(depth);
        }
        if let Some(at) = self.double_variable(depth - 2)? {
            self.expect(Token::EQUAL.0)?;
            let number = self.double(depth + 8)?;
            self.memory.write(at, &number.stored());
            return Ok(());
        }
        if self.memory[self.at + 1] != b'!' && self.accept_double_mark() {
            return self.misplaced_double_statement(depth);
        }
        let is_string = self.byte() > 0x60;
        let target = self.target(depth + if is_string { 10 } else { 12 })?;
        self.expect(Token::EQUAL.0)?;
        if !is_string {
            let number = self.double(depth + 8)?.truncated();
            self.memory.write(target.at, &number.stored());
            return Ok(());
        }
        self.expect(Token::STR.0)?;
        let digits = self.double(depth + 6)?.to_string();
        self.expect(b')')?;
        let text = self.make_string(digits.as_bytes(), depth)?;
        self.assign(target, Value::Text(text))
    }

    fn print_doubles(&mut self, mut depth: Depth) -> Run {
        if self.accept(b'#') {
            let device = self.small(depth + 4)?;
            self.expect(b';')?;
            if device != 0 {
                self.output.open(Device::Printer);
                depth += 2;
            }
        }
        self.print_items(|basic| {
            basic.print(FLUSH)?;
            let number = basic.double(depth + 8)?;
            basic.say_number(number).map(|()| false)
        })
    }

    fn dimension_doubles(&mut self, depth: Depth) -> Run {
        loop {
            let name = self.double_name().ok_or(ErrorCode::Syntax)?;
            let (name, bounds, size) = match self.accept(b'(') {
                true => (name, self.subscripts(depth + 10)?, 8),
                false => SIMPLE_DOUBLES,
            };
            if let Some(entry) = self.find_entry(name)? {
                self.element(entry, bounds, size)?;
                return Err(ErrorCode::Redimensioned.into());
            }
            self.create_doubles((name, bounds, size), depth + 12)?;
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }
}
