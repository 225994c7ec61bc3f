//! The statements of double precision, which begin with `!`.

use crate::homelab4::ErrorCode;

use crate::homelab4::interpreter::Basic;
use crate::homelab4::interpreter::expression::{SIMPLE_DOUBLES, Value};
use crate::homelab4::interpreter::halt::Run;
use crate::homelab4::interpreter::output::Device;
use crate::homelab4::screen::control::FLUSH;
use crate::homelab4::text::Token;

impl Basic {
    pub(super) fn double_statement(&mut self) -> Run {
        if self.accept(Token::PRINT.0) {
            return self.print_doubles();
        }
        if self.accept(Token::DIM.0) {
            return self.dimension_doubles();
        }
        if let Some(at) = self.double_variable(0)? {
            self.expect(Token::EQUAL.0)?;
            let number = self.double(0)?;
            self.memory.write(at, &number.stored());
            return Ok(());
        }
        self.check_double_room(0, 0)?;
        let target = self.target(10)?;
        self.expect(Token::EQUAL.0)?;
        if !target.is_string {
            let number = self.double(0)?.truncated();
            self.memory.write(target.at, &number.stored());
            return Ok(());
        }
        self.expect(Token::STR.0)?;
        let digits = self.double(0)?.to_string();
        self.expect(b')')?;
        let text = self.make_string(digits.as_bytes(), 0)?;
        self.assign(target, Value::Text(text))
    }

    fn print_doubles(&mut self) -> Run {
        if self.accept(b'#') {
            let device = self.small(4)?;
            self.expect(b';')?;
            if device != 0 {
                self.output.open(Device::Printer);
            }
        }
        self.print_items(|basic| {
            basic.print(FLUSH)?;
            let number = basic.double(0)?;
            basic.say(number).map(|()| false)
        })
    }

    fn dimension_doubles(&mut self) -> Run {
        loop {
            let name = self.double_name().ok_or(ErrorCode::Syntax)?;
            let (name, bounds, size) = match self.accept(b'(') {
                true => (name, self.subscripts(24)?, 8),
                false => SIMPLE_DOUBLES,
            };
            if let Some(entry) = self.find_entry(name)? {
                self.element(entry, bounds, size)?;
                return Err(ErrorCode::Redimensioned.into());
            }
            self.create_doubles((name, bounds, size), 0)?;
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }
}
