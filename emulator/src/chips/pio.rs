//! The Zilog Z80 PIO: two ports of eight lines, each with a mode and an output register.
//!
//! A control word with the low bits 1111 sets the mode from its top two: output, input, both ways,
//! or line by line, in which case the next word has a 1 for each input. One that ends in 0111 and
//! has bit 4 set is followed by a mask. Left out are the handshake lines and interrupts: their
//! words are taken and forgotten.

use serde::{Deserialize, Serialize};

/// One of the two ports. It starts as an input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Port {
    register: u8,
    /// A 1 for each line that the port drives.
    driven: u8,
    next: Word,
}

/// What the next control word is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Word {
    #[default]
    Command,
    Directions,
    InterruptMask,
}

impl Port {
    /// Takes a control word.
    pub fn control(&mut self, word: u8) {
        match (std::mem::take(&mut self.next), word & 0x0F, word >> 6) {
            (Word::Directions, ..) => self.driven = !word,
            (Word::Command, 0x0F, 0) => self.driven = 0xFF,
            (Word::Command, 0x0F, 1 | 2) => self.driven = 0,
            (Word::Command, 0x0F, _) => self.next = Word::Directions,
            (Word::Command, 0x07, _) if word & 0x10 != 0 => self.next = Word::InterruptMask,
            _ => {}
        }
    }

    /// Sets the output register.
    pub fn write(&mut self, value: u8) {
        self.register = value;
    }

    /// The levels of its lines, which a read gives too, if those that it leaves alone are `outside`.
    pub fn lines(&self, outside: u8) -> u8 {
        self.register & self.driven | outside & !self.driven
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mask_is_never_taken_for_a_mode() {
        let mut port = Port::default();
        port.write(0x55);
        assert_eq!(port.lines(0xF0), 0xF0);
        [0xCF, 0x0F].into_iter().for_each(|word| port.control(word));
        assert_eq!(port.lines(0x0A), 0x5A);
        [0x17, 0x0F].into_iter().for_each(|word| port.control(word));
        assert_eq!(port.lines(0x0A), 0x5A);
        port.control(0x0F);
        assert_eq!(port.lines(0x0A), 0x55);
    }
}
