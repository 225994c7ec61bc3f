//! INPUT and GET. Each is split at the point where it may have to wait for a key.

use super::data::string_item;
use crate::tvc::interpreter::halt::{Halt, Run, require};
use crate::tvc::interpreter::symbols::kind;
use crate::tvc::interpreter::system::Device;
use crate::tvc::interpreter::{Activity, Basic, Unsupported};
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

impl Basic {
    pub(super) fn input(&mut self) -> Run {
        let (mut device, mut prompt) = (self.select(Device::Editor), None);
        if self.at(Token::HASH) || self.at(Token::PROMPT) {
            loop {
                if self.at(Token::HASH) {
                    device = self.device()?;
                    let spoiled = prompt.is_some() && device == Device::Editor;
                    require(!spoiled, Unsupported::Undefined(Quirk::PROMPT_OVERWRITTEN))?;
                } else {
                    self.expect(Token::PROMPT)?;
                    prompt = Some(self.string()?);
                }
                if !self.accept(Token::COMMA)? {
                    break;
                }
            }
            self.close_header()?;
        }
        if device == Device::Editor {
            self.write(device, prompt.as_deref().unwrap_or(b"? "))?;
            self.editor().set_mark()?;
        }
        self.activity = Activity::Input(device);
        Ok(())
    }

    pub(in crate::tvc::interpreter) fn finish_input(&mut self, device: Device) -> Run {
        let line = self.read_line(device)?;
        self.activity = Activity::Statement;
        let mut rest = line.as_slice();
        while !self.at_statement_end() {
            let place = self.target()?;
            self.check_room()?;
            rest = &rest[rest.iter().take_while(|&&byte| byte == b' ').count()..];
            if place.numeric {
                let number = self.calculator.val(rest);
                self.push_number(number);
            } else {
                let (value, length) = string_item(rest);
                rest = &rest[length.into()..];
                self.push_string(&value)?;
            }
            self.store(place)?;
            let comma = rest.iter().position(|&byte| byte == b',');
            rest = comma.map_or(&[], |comma| &rest[comma + 1..]);
            if !self.accept(Token::COMMA)? {
                break;
            }
        }
        self.end_statement()
    }

    pub(super) fn get(&mut self) -> Run {
        self.activity = Activity::Get(self.device_prefix(Device::Keyboard)?);
        Ok(())
    }

    pub(in crate::tvc::interpreter) fn finish_get(&mut self, device: Device) -> Run {
        let code = match self.read_code(device) {
            Err(Halt::Error(ErrorNumber::END_OF_FILE)) => None,
            other => Some(other?),
        };
        self.activity = Activity::Statement;
        if !self.at_statement_end() {
            require(!self.name()?.is(kind::NUMERIC), ErrorNumber::NOT_UNDERSTOOD)?;
            self.push_string(code.as_slice())?;
            let place = self.target()?;
            self.touch_if(self.at_literal(), Quirk::STRAY_LITERAL);
            self.store(place)?;
        }
        self.end_statement()
    }
}
