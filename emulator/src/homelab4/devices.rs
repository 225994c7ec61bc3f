//! All that is not memory: the keyboard area with its signals, and the ports.

use super::Time;
use super::keyboard::Keyboard;
use super::memory::UNDRIVEN;
use super::tape::{Player, Recorder};
use crate::Output;
use crate::chips::pio::Port;
use serde::{Deserialize, Serialize};

/// Bit 0 of this row is 1 in the blank.
pub(super) const BLANK_ROW: u16 = 2;
/// The lines of port B. The printer is never busy.
const STROBE: u8 = 1 << 6;
const BUSY: u8 = 1 << 7;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Devices {
    pub keyboard: Keyboard,
    /// The bit that drives both the speaker and the tape.
    pub sound: bool,
    pub player: Player,
    #[serde(skip)]
    pub recorder: Option<Recorder>,
    pio: [Port; 2],
    pub printed: Output,
}

impl Devices {
    /// Any access to the keyboard area sets the sound bit to bit 7 of its address.
    pub fn touch(&mut self, address: u16, now: Time) {
        let level = address & 0x80 != 0;
        if std::mem::replace(&mut self.sound, level) != level
            && let Some(recorder) = &mut self.recorder
        {
            recorder.flip(now);
        }
    }

    pub fn read(&mut self, address: u16, now: Time) -> u8 {
        self.touch(address, now);
        let row = address & 0x1F;
        let is_pulled_low = match row {
            BLANK_ROW => !now.is_in_blank(),
            _ => self.sound && row % 2 == 1 && !self.player.listen(now),
        };
        self.keyboard.read(row) & !u8::from(is_pulled_low)
    }

    pub fn input(&self, port: u16) -> u8 {
        match port & 0x43 {
            0 => self.pio[0].lines(UNDRIVEN),
            1 => self.pio[1].lines(!BUSY),
            _ => UNDRIVEN,
        }
    }

    pub fn output(&mut self, port: u16, value: u8) {
        let strobe = |pio: &[Port; 2]| pio[1].lines(!BUSY) & STROBE != 0;
        let was_high = strobe(&self.pio);
        let side = &mut self.pio[usize::from(port & 1)];
        match port & 0x42 {
            0 => side.write(value),
            2 => side.control(value),
            _ => return,
        }
        // Setting the port up may pull the line low too, which is no strobe of data.
        if was_high && !strobe(&self.pio) && port & 3 == 1 {
            self.printed.push(self.pio[0].lines(UNDRIVEN));
        }
    }
}
