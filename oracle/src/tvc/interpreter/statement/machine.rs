//! The statements that reach past BASIC to the machine.

use std::ops::RangeInclusive;

use crate::tvc::ErrorNumber;
use crate::tvc::interpreter::halt::{Run, require};
use crate::tvc::interpreter::{Basic, Unsupported, address};
use crate::tvc::number::Random;
use crate::tvc::text::Token;

const VIDEO_PAGE_PORTS: RangeInclusive<u8> = 0x0C..=0x0F;
const EXT_ENTRIES: u8 = 7;
const EXT_REGISTERS: usize = 3;

impl Basic {
    pub(super) fn randomize(&mut self) -> Run {
        let bits = (self.entropy)(self.randomizations);
        self.randomizations += 1;
        let random = Random::randomized((bits >> 16) as u8, bits as u16);
        self.memory.write(Random::ADDRESS, &random.to_bytes());
        Ok(())
    }

    pub(super) fn poke_statement(&mut self) -> Run {
        let address = self.address()?;
        self.expect(Token::COMMA)?;
        let value = self.byte()?;
        Ok(self.poke(address, value)?)
    }

    pub(super) fn out(&mut self) -> Run {
        let port = self.byte()?;
        self.expect(Token::COMMA)?;
        let value = self.byte()?;
        require(VIDEO_PAGE_PORTS.contains(&port), Unsupported::Port(port))?;
        self.screen.out(port, value);
        Ok(())
    }

    pub(super) fn ext(&mut self) -> Run {
        let entry = self.byte()?;
        require(entry < EXT_ENTRIES, ErrorNumber::BAD_ARGUMENT)?;
        for _ in 0..EXT_REGISTERS {
            if self.accept(Token::COMMA)? {
                self.int()?;
            }
        }
        let target = self.memory.word(address::USRTAB + 2 * u16::from(entry));
        require(target == 0, Unsupported::MachineCode)
    }

    pub(super) fn function_key(&mut self) -> Run {
        let key = self.byte()?;
        self.expect(Token::COMMA)?;
        let text = self.string()?;
        self.keyboard.define(key, &text)
    }
}
