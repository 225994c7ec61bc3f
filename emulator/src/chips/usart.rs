//! The Intel 8251A USART, with data at an even address and control at an odd one.
//!
//! The far end is always ready, and sends only while RTS is active. Bytes move at once, so the baud
//! rate, parity and line errors are left out, and so is the synchronous mode but for its set-up bytes.

use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

const TRANSMITTER_READY: u8 = 0x01;
const RECEIVER_READY: u8 = 0x02;
const TRANSMITTER_EMPTY: u8 = 0x04;
const DATA_SET_READY: u8 = 0x80;

const ENABLE_TRANSMITTER: u8 = 0x01;
const ENABLE_RECEIVER: u8 = 0x04;
const REQUEST_TO_SEND: u8 = 0x20;
const INTERNAL_RESET: u8 = 0x40;

/// What the next write to the control port means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
enum NextControl {
    #[default]
    Mode,
    TwoSyncBytes,
    SyncByte,
    Command,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Usart {
    next_control: NextControl,
    mode: u8,
    command: u8,
    received: u8,
    is_unread: bool,
    /// A byte written while the transmitter was disabled.
    unsent: Option<u8>,
}

impl Usart {
    /// Characters have five to eight bits.
    fn character(&self, byte: u8) -> u8 {
        byte & 0xFF >> (3 - (self.mode >> 2 & 3))
    }

    fn receives(&self) -> bool {
        self.command & ENABLE_RECEIVER != 0 && self.command & REQUEST_TO_SEND != 0
    }

    pub fn read(&mut self, address: u8, line: &mut VecDeque<u8>) -> u8 {
        if self.receives()
            && !self.is_unread
            && let Some(byte) = line.pop_front()
        {
            (self.received, self.is_unread) = (self.character(byte), true);
        }
        if address & 1 != 0 {
            let sent = if self.unsent.is_none() {
                TRANSMITTER_READY | TRANSMITTER_EMPTY
            } else {
                0
            };
            let waiting = if self.is_unread { RECEIVER_READY } else { 0 };
            return DATA_SET_READY | sent | waiting;
        }
        self.is_unread = false;
        self.received
    }

    /// Gives the byte that goes out on the line, if one does.
    pub fn write(&mut self, address: u8, value: u8) -> Option<u8> {
        if address & 1 == 0 {
            self.unsent = Some(self.character(value));
        } else {
            self.control(value);
        }
        self.unsent
            .take_if(|_| self.command & ENABLE_TRANSMITTER != 0)
    }

    fn control(&mut self, value: u8) {
        match self.next_control {
            NextControl::Mode => {
                self.mode = value;
                self.next_control = match value & 0x83 {
                    0x00 => NextControl::TwoSyncBytes,
                    0x80 => NextControl::SyncByte,
                    _ => NextControl::Command,
                };
            }
            NextControl::TwoSyncBytes => self.next_control = NextControl::SyncByte,
            NextControl::SyncByte => self.next_control = NextControl::Command,
            NextControl::Command if value & INTERNAL_RESET != 0 => *self = Self::default(),
            NextControl::Command => self.command = value,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DATA: u8 = 0;
    const CONTROL: u8 = 1;

    /// Three zeros and a reset command bring the chip back from any state.
    fn set_up(mode: u8) -> Usart {
        let mut usart = Usart::default();
        for value in [0, 0, 0, INTERNAL_RESET, mode] {
            assert_eq!(usart.write(CONTROL, value), None);
        }
        usart
    }

    #[test]
    fn a_byte_waits_for_the_transmitter() {
        let mut usart = set_up(0xEE);
        assert_eq!(usart.write(DATA, 0xC1), None);
        assert_eq!(usart.read(CONTROL, &mut VecDeque::new()), 0x80);
        assert_eq!(usart.write(CONTROL, 0x05), Some(0xC1));
        assert_eq!(usart.write(DATA, 0xC2), Some(0xC2));
    }

    #[test]
    fn received_characters_have_the_set_length() {
        let (mut usart, mut line) = (set_up(0x4A), VecDeque::from([0xC1]));
        assert_eq!(usart.read(CONTROL, &mut line), 0x85);
        usart.write(CONTROL, 0x05);
        assert_eq!(usart.read(CONTROL, &mut line), 0x85, "RTS is inactive");
        usart.write(CONTROL, 0x25);
        let read = [CONTROL, DATA, CONTROL].map(|address| usart.read(address, &mut line));
        assert_eq!(read, [0x87, 0x41, 0x85]);
    }
}
