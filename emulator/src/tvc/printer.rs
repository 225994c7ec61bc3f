//! The parallel port (ports 01, 06 and 59), and a printer that acknowledges each byte in 10 µs.

use crate::tvc::time::Time;
use serde::{Deserialize, Serialize};

const ACKNOWLEDGE_DELAY: Time = Time::from_t_states(31);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Printer {
    pub data: u8,
    strobing: bool,
    ready_at: Time,
    offline: bool,
}

impl Printer {
    pub fn reset(&mut self) {
        *self = Self {
            offline: self.offline,
            ..Self::default()
        };
    }

    /// Takes port 06, and gives the byte that is printed if the strobe falls.
    pub fn strobe(&mut self, now: Time, port_06: u8) -> Option<u8> {
        let was_strobing = std::mem::replace(&mut self.strobing, port_06 & 0x80 == 0);
        if was_strobing || !self.strobing {
            return None;
        }
        self.ready_at = if self.offline {
            Time::NEVER
        } else {
            now + ACKNOWLEDGE_DELAY
        };
        (!self.offline).then_some(self.data)
    }

    /// Gives the byte that was kept waiting, if the printer comes on line to one.
    pub fn set_online(&mut self, now: Time, online: bool) -> Option<u8> {
        self.offline = !online;
        (online && self.ready_at == Time::NEVER).then(|| {
            self.ready_at = now + ACKNOWLEDGE_DELAY;
            self.data
        })
    }

    pub fn is_ready(&self, now: Time) -> bool {
        now >= self.ready_at
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_falling_strobe_prints_once_and_is_acknowledged() {
        let mut printer = Printer {
            data: b'A',
            ..Printer::default()
        };
        let printed = [0x80, 0x00, 0x00, 0x80].map(|value| printer.strobe(Time::ZERO, value));
        assert_eq!(printed, [None, Some(b'A'), None, None]);
        assert!(!printer.is_ready(Time::ZERO) && printer.is_ready(ACKNOWLEDGE_DELAY));
    }

    #[test]
    fn off_line_it_keeps_the_byte_waiting() {
        let mut printer = Printer {
            data: b'A',
            ..Printer::default()
        };
        printer.set_online(Time::ZERO, false);
        assert_eq!(printer.strobe(Time::ZERO, 0), None);
        assert!(!printer.is_ready(Time::SECOND));
        assert_eq!(printer.set_online(Time::SECOND, true), Some(b'A'));
        assert!(printer.is_ready(Time::SECOND + ACKNOWLEDGE_DELAY));
    }
}
