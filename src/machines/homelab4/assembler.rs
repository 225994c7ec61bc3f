//! Machine code for the Homelab: Zilog's syntax, and names for the published addresses.

use lab::assembler::{Dialect, Scope};
use lab::scenario::Address;

use super::ram;
use crate::processors::z80;

const NAMES: &[(&str, Address)] = &[
    ("USR_VECTOR", Address(0x4000)),
    ("INPUT_VECTOR", Address(0x400E)),
    ("PRINT_VECTOR", Address(0x4010)),
    ("CURSOR", Address(0x4014)),
    ("HM", ram::HM),
    ("PROGRAM_END", ram::PROGRAM_END),
    ("VARIABLES_END", ram::VARIABLES_END),
    ("STRINGS_END", ram::STRINGS_END),
    ("PROGRAM_START", ram::PROGRAM_START),
    ("KEYBOARD", Address(0xE800)),
    ("SCREEN", Address(0xF800)),
];

pub(super) struct Assembly;

impl Dialect for Assembly {
    /// Above a small program, on both pages, and below the stack of the smallest board.
    fn origin(&self) -> Address {
        Address(0x7000)
    }

    fn encode(&self, mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String> {
        z80::encode(mnemonic, operands, scope)
    }

    fn is_reserved(&self, name: &str) -> bool {
        z80::is_reserved(name)
    }

    fn address(&self, name: &str) -> Option<u16> {
        let row = NAMES.iter().find(|row| row.0 == name);
        row.map(|(_, address)| address.0)
    }
}
