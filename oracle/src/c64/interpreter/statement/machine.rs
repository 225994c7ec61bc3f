//! POKE and WAIT.

use crate::Address;
use crate::c64::address::{CLOCK, KEY_COUNT};
use crate::c64::interpreter::expression::Value;
use crate::c64::interpreter::halt::{Halt, Run};
use crate::c64::interpreter::reader::COMMA;
use crate::c64::interpreter::stack::Level;
use crate::c64::interpreter::{Activity, Basic, Status, Unsupported, cost};

/// What a WAIT waits for.
#[derive(Clone, Copy, Debug)]
pub(in crate::c64::interpreter) struct Condition {
    address: Address,
    mask: u8,
    flip: u8,
}

impl Basic {
    #[inline]
    fn address_and_comma(&mut self) -> Run<Address> {
        let address = self.number(Level::ARGUMENT)?.to_address()?;
        self.expect(COMMA).map(|()| address)
    }

    pub(super) fn poke_statement(&mut self) -> Run {
        let address = self.address_and_comma()?;
        let byte = match self.expression(Level::ARGUMENT)? {
            Value::Noisy(reading) => reading,
            value => self.to_number(value)?.to_byte()?.into(),
        };
        self.store(address, byte)
    }

    pub(super) fn wait(&mut self) -> Run {
        let address = self.address_and_comma()?;
        let (mask, mut flip) = (self.byte(Level::ARGUMENT)?, 0);
        if !self.is_at_end() {
            self.expect(COMMA)?;
            flip = self.byte(Level::ARGUMENT)?;
        }
        self.leave_for(Activity::Wait(Condition {
            address,
            mask,
            flip,
        }))
    }

    pub(in crate::c64::interpreter) fn resume_wait(&mut self, condition: Condition) -> Run {
        let Condition {
            address,
            mask,
            flip,
        } = condition;
        loop {
            let reading = self.peek(address)?;
            if (reading.bits ^ flip) & mask & !reading.unknown != 0 {
                return self.finish_statement();
            }
            self.stop_if(reading.unknown & mask != 0, Unsupported::Noise)?;
            if (CLOCK..CLOCK + 3).contains(&address) {
                self.tick();
                self.labour(cost::ENTRY)?;
            } else if address != KEY_COUNT || !self.offer_key() {
                return Err(Halt::Wait);
            }
        }
    }

    /// What a WAIT that is not over looks like.
    pub(in crate::c64::interpreter) fn status_in(&self, condition: Condition) -> Status {
        match condition.address == KEY_COUNT && self.has_room_for_key() {
            true => Status::Waiting,
            false => Status::Running,
        }
    }
}
