//! Machine code for the Commodore 64: the syntax of MOS, and the published names of the KERNAL's calls.

use lab::assembler::{Dialect, Scope};
use lab::scenario::Address;

use crate::processors::m6502;

/// The jump table, which has an entry every three bytes.
const FIRST_CALL: u16 = 0xFF81;
const CALLS: &str = "CINT IOINIT RAMTAS RESTOR VECTOR SETMSG SECOND TKSA MEMTOP MEMBOT SCNKEY SETTMO \
    ACPTR CIOUT UNTLK UNLSN LISTEN TALK READST SETLFS SETNAM OPEN CLOSE CHKIN CHKOUT CLRCHN CHRIN CHROUT \
    LOAD SAVE SETTIM RDTIM STOP GETIN CLALL UDTIM SCREEN PLOT IOBASE";
const CHIPS: [(&str, u16); 5] = [
    ("VIC", 0xD000),
    ("SID", 0xD400),
    ("COLOURS", 0xD800),
    ("CIA1", 0xDC00),
    ("CIA2", 0xDD00),
];

pub(super) struct Assembly;

impl Dialect for Assembly {
    /// The 4k that BASIC never uses: `SYS 49152`.
    fn origin(&self) -> Address {
        Address(0xC000)
    }

    fn encode(&self, mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String> {
        m6502::encode(mnemonic, operands, scope)
    }

    fn is_reserved(&self, name: &str) -> bool {
        m6502::is_reserved(name)
    }

    fn address(&self, name: &str) -> Option<u16> {
        let calls = CALLS.split(' ').zip((FIRST_CALL..).step_by(3));
        calls
            .chain(CHIPS)
            .find(|row| row.0 == name)
            .map(|row| row.1)
    }
}
