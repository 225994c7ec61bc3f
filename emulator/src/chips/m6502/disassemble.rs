//! Instructions as text, in the syntax of MOS.

use std::fmt;

use super::{Mode, Opcode};

/// One instruction. It prints as `LDA ($FB),Y`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    address: u16,
    bytes: [u8; 3],
}

/// Decodes the instruction that `bytes` begin with, when they are at `address`.
pub fn disassemble(address: u16, bytes: [u8; 3]) -> Instruction {
    Instruction { address, bytes }
}

impl Instruction {
    /// Its one to three bytes.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..Opcode(self.bytes[0]).mode().length()]
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [opcode, byte, high] = self.bytes;
        let word = u16::from_le_bytes([byte, high]);
        let operand = match Opcode(opcode).mode() {
            Mode::Implied => String::new(),
            Mode::Accumulator => " A".into(),
            Mode::Immediate => format!(" #${byte:02X}"),
            Mode::ZeroPage => format!(" ${byte:02X}"),
            Mode::ZeroPageX => format!(" ${byte:02X},X"),
            Mode::ZeroPageY => format!(" ${byte:02X},Y"),
            Mode::Absolute => format!(" ${word:04X}"),
            Mode::AbsoluteX => format!(" ${word:04X},X"),
            Mode::AbsoluteY => format!(" ${word:04X},Y"),
            Mode::Indirect => format!(" (${word:04X})"),
            Mode::IndirectX => format!(" (${byte:02X},X)"),
            Mode::IndirectY => format!(" (${byte:02X}),Y"),
            Mode::Relative => {
                let distance = i16::from(byte as i8) + 2;
                format!(" ${:04X}", self.address.wrapping_add_signed(distance))
            }
        };
        f.pad(&(Opcode(opcode).mnemonic().to_uppercase() + &operand))
    }
}
