//! The notes that a program begins on the SID.

use lab::observation::Tone;
use serde::{Deserialize, Serialize};
use tvclab_emulator::c64::SidWrite;

const REGISTERS_A_VOICE: usize = 7;
const CONTROL: usize = 4;
const GATE: u8 = 0x01;
const VOLUME: usize = 0x18;

/// The registers as they were last written.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Voices([u8; 32]);

impl Voices {
    /// The tone that `write` begins, if it opens a gate. How long that will last is not known yet.
    pub fn hear(&mut self, write: SidWrite) -> Option<Tone> {
        let register = usize::from(write.register);
        let before = std::mem::replace(&mut self.0[register], write.value);
        let is_control = register < VOLUME && register % REGISTERS_A_VOICE == CONTROL;
        (is_control && write.value & !before & GATE != 0).then(|| Tone {
            pitch: u16::from_le_bytes([0, 1].map(|half| self.0[register - CONTROL + half])),
            volume: self.0[VOLUME] & 0x0F,
            duration: 0,
        })
    }
}
