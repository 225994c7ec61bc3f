//! PRINT, OUTPUT and LPRINT.

use crate::tvc::ErrorNumber;
use crate::tvc::interpreter::halt::{Run, fail, require};
use crate::tvc::interpreter::system::Device;
use crate::tvc::interpreter::{Basic, stack};
use crate::tvc::number::{Printed, Using};
use crate::tvc::text::Token;

impl Basic {
    pub(super) fn print(&mut self, device: Device) -> Run {
        let (device, mut using) = self.print_header(device)?;
        if let Some(using) = &mut using {
            self.write(device, &using.start())?;
        }
        let mut ends_line = true;
        while !self.at_statement_end() {
            ends_line = !self.at(Token::SEMICOLON) && !self.at(Token::COMMA);
            match self.token() {
                Some(Token::SEMICOLON) => self.advance()?,
                Some(Token::COMMA) => {
                    self.write(device, b"\t")?;
                    self.advance()?;
                }
                Some(Token::TAB) => self.tab(device)?,
                _ => self.print_item(device, using.as_mut())?,
            }
        }
        if ends_line {
            self.write(device, b"\r\n")
        } else {
            Ok(())
        }
    }

    fn print_header(&mut self, mut device: Device) -> Run<(Device, Option<Using>)> {
        self.select(device);
        let mut using = None;
        loop {
            match self.token() {
                Some(Token::HASH) => device = self.device()?,
                Some(Token::AT) => {
                    self.advance()?;
                    let row = self.byte()?;
                    self.expect(Token::COMMA)?;
                    let column = self.byte()?;
                    self.position(device, row, column)?;
                }
                Some(Token::USING) => {
                    self.advance()?;
                    using = Some(Using::new(&self.string()?)?);
                }
                _ => return Ok((device, using)),
            }
            if !self.accept(Token::COMMA)? {
                self.close_header()?;
                return Ok((device, using));
            }
        }
    }

    fn tab(&mut self, device: Device) -> Run {
        self.advance()?;
        self.expect(Token::LEFT_PAREN)?;
        let column = self.byte()?;
        self.expect(Token::RIGHT_PAREN)?;
        self.position(device, 0, column)
    }

    fn print_item(&mut self, device: Device, mut using: Option<&mut Using>) -> Run {
        if let Some(using) = &mut using {
            self.write(device, &using.restart())?;
        }
        self.expression()?;
        require(
            self.token().is_some() && !self.at_string(),
            ErrorNumber::NOT_UNDERSTOOD,
        )?;
        let at = self.stack;
        if self.top_kind() == stack::STRING {
            let string = self.pop_string()?;
            let Some(using) = using else {
                return self.write(device, &string);
            };
            let printed = using.string(&string, &mut self.calculator.quirks);
            return self.print_formatted(device, printed);
        }
        let number = self.pop_number()?;
        if let Some(using) = using {
            let printed = using.number(number, at, &mut self.calculator.quirks);
            return self.print_formatted(device, printed);
        }
        if !number.is_negative() {
            self.write(device, b" ")?;
        }
        self.write(device, (number.to_text()? + " ").as_bytes())
    }

    fn print_formatted(&mut self, device: Device, printed: Printed) -> Run {
        if let Some(damage) = printed.damage {
            let bytes = damage.apply(&mut self.memory, &mut self.calculator.quirks);
            self.check_damage(bytes)?;
        }
        self.write(device, &printed.text)?;
        printed.error.map_or(Ok(()), fail)
    }
}
