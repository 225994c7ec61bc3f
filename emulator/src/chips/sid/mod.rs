//! What a program can read of the MOS 6581 SID: the wave and the envelope of voice 3.
//!
//! It makes no sound, and runs only when it is asked to catch up. Waves that are selected together
//! give their AND, which the real chip only comes near. No paddles are plugged in.

mod envelope;
mod oscillator;

use serde::{Deserialize, Serialize};

use envelope::Envelope;
use oscillator::Oscillator;

const REGISTERS_A_VOICE: u8 = 7;
/// For how many cycles the data lines keep their charge.
const ECHO: u64 = 0x1D00;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sid {
    /// How many cycles it has run.
    now: u64,
    /// All three, since each can reset the next.
    oscillators: [Oscillator; 3],
    envelope: Envelope,
    /// The last byte on the data lines, and when.
    echo: (u8, u64),
}

impl Sid {
    /// One that has just been reset, after so many cycles.
    pub fn new(now: u64) -> Self {
        Self {
            now,
            ..Self::default()
        }
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    /// Runs until `now` cycles have gone by.
    pub fn run_to(&mut self, now: u64) {
        let cycles = now.saturating_sub(self.now);
        self.now += cycles;
        self.envelope.pass(cycles);
        if !self.oscillators.iter().any(Oscillator::is_synchronised) {
            return self.oscillators.iter_mut().for_each(|it| it.pass(cycles));
        }
        for _ in 0..cycles {
            let rises = self.oscillators.each_mut().map(Oscillator::tick);
            let is_reset =
                |voice: usize| self.oscillators[voice].is_synchronised() && rises[source(voice)];
            // One that is reset as its top bit rises resets no other.
            let resets = [0, 1, 2].map(|voice| is_reset(voice) && !is_reset(source(voice)));
            for (oscillator, _) in self.oscillators.iter_mut().zip(resets).filter(|it| it.1) {
                oscillator.restart();
            }
        }
    }

    pub fn read(&mut self, register: u8) -> u8 {
        let value = match register & 0x1F {
            0x19 | 0x1A => 0xFF,
            0x1B => self.oscillators[2].wave(&self.oscillators[source(2)]),
            0x1C => self.envelope.level(),
            _ if self.now.saturating_sub(self.echo.1) < ECHO => return self.echo.0,
            _ => return 0,
        };
        self.echo = (value, self.now);
        value
    }

    pub fn write(&mut self, register: u8, value: u8) {
        self.echo = (value, self.now);
        let register = register & 0x1F;
        let (voice, register) = (register / REGISTERS_A_VOICE, register % REGISTERS_A_VOICE);
        if let Some(oscillator) = self.oscillators.get_mut(usize::from(voice)) {
            oscillator.write(register, value);
        }
        if voice == 2 {
            self.envelope.write(register, value);
        }
    }
}

/// The voice that synchronises and modulates this one.
fn source(voice: usize) -> usize {
    (voice + 2) % 3
}
