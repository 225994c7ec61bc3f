//! PRINT, CMD and PRINT#.

use crate::c64::address::{COLUMN, OUTPUT_DEVICE, QUOTE, SELECTED_FILE};
use crate::c64::interpreter::Basic;
use crate::c64::interpreter::expression::Value;
use crate::c64::interpreter::halt::Run;
use crate::c64::interpreter::kernal::SCREEN;
use crate::c64::interpreter::reader::{CLOSE, COMMA, SEMICOLON};
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::strings::Text;
use crate::c64::quirk;
use crate::c64::screen::control::RIGHT;
use crate::c64::text::Token;

const ZONE: u8 = 10;

impl Basic {
    /// Commas and TAB count from the cursor on the screen, even in a file.
    pub(super) fn print(&mut self, level: Level) -> Run {
        let mut is_line_open = false;
        while !self.is_at_end() {
            let token = self.token();
            is_line_open = matches!(token, SEMICOLON | COMMA | Token::TAB | Token::SPC);
            if !is_line_open {
                self.print_item(level)?;
                continue;
            }
            self.advance();
            let steps = match token {
                SEMICOLON => 0,
                COMMA => ZONE - self.memory[COLUMN] % ZONE,
                _ => {
                    let count = self.byte(level + Level::TAB)?;
                    self.expect(CLOSE)?;
                    count.saturating_sub(if token == Token::TAB {
                        self.memory[COLUMN]
                    } else {
                        0
                    })
                }
            };
            (0..steps).try_for_each(|_| self.step())?;
        }
        if is_line_open {
            Ok(())
        } else {
            self.new_line()
        }
    }

    fn print_item(&mut self, level: Level) -> Run {
        let number = match self.expression(level)? {
            Value::Text(text) => return self.print_text(text),
            value => self.to_number(value)?,
        };
        let digits = self.calculator.format(number)?;
        self.say(&digits)?;
        self.step()
    }

    pub(super) fn print_text(&mut self, text: Text) -> Run {
        let body = self.release(text)?;
        (0..body.length).try_for_each(|nth| self.put(self.memory[body.start + nth.into()]))
    }

    /// Leaves a gap: on the screen without erasing anything.
    pub(super) fn step(&mut self) -> Run {
        if self.memory[SELECTED_FILE] != 0 {
            return self.put(b' ');
        }
        let is_shown = self.memory[QUOTE] != 0 && self.memory[OUTPUT_DEVICE] == SCREEN;
        self.touch_if(is_shown, quirk::QUOTE_MODE_SHOWS_STEP);
        self.put(RIGHT)
    }

    /// CMD, with so much `more` on the stack.
    pub(super) fn redirect(&mut self, more: u16) -> Run {
        let file = self.byte(Level::ARGUMENT + more)?;
        if !self.is_at_end() {
            self.expect(COMMA)?;
        }
        self.memory[SELECTED_FILE] = file;
        self.select_output(file)?;
        self.print(Level::PRINT + more)
    }

    pub(super) fn print_to_file(&mut self) -> Run {
        self.redirect(Level::CALL)?;
        self.deselect()
    }
}
