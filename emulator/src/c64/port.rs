//! The 6510's own port, at addresses 0 and 1.

use serde::{Deserialize, Serialize};

/// The three lines that choose the memories, and the key of the tape deck.
const PULLED_UP: u8 = 0x17;
const TAPE_KEY: u8 = 0x10;
/// As inputs, these keep the level that they last put out.
const FLOATING: u8 = 0xC8;
/// Those two have no pin, and lose their charge after so many periods of the mains.
const FADING: [u8; 2] = [0x40, 0x80];
const PERIODS_OF_CHARGE: u8 = 18;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Port {
    direction: u8,
    data: u8,
    charge: u8,
    ages: [u8; 2],
    pub is_tape_key_down: bool,
}

impl Port {
    pub fn reset(&mut self) {
        (self.direction, self.data, self.charge) = (0, 0, 0);
    }

    /// What the two addresses read as.
    pub fn bytes(self) -> [u8; 2] {
        let inputs =
            PULLED_UP & !(TAPE_KEY * u8::from(self.is_tape_key_down)) | self.charge & FLOATING;
        [
            self.direction,
            self.data & self.direction | inputs & !self.direction,
        ]
    }

    pub fn write(&mut self, address: u16, value: u8) {
        match address {
            0 => self.direction = value,
            _ => self.data = value,
        }
        self.charge = self.data & self.direction | self.charge & !self.direction;
        for (age, bit) in self.ages.iter_mut().zip(FADING) {
            *age *= u8::from(self.direction & bit == 0);
        }
    }

    /// A period of the mains ends.
    pub fn mains(&mut self) {
        for (age, bit) in self.ages.iter_mut().zip(FADING) {
            *age = age.saturating_add((self.direction & bit == 0).into());
            if *age >= PERIODS_OF_CHARGE {
                self.charge &= !bit;
            }
        }
    }
}
