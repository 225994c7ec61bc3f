//! The last instructions, for crash reports.

use crate::chips::z80::{Instruction, Z80, disassemble};
use crate::tvc::location::Location;
use crate::tvc::time::Time;
use std::fmt;

/// An instruction, and the CPU just before it. It prints as one line of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceEntry {
    /// When it started.
    pub time: Time,
    /// Where it was, unless there is no memory at that address.
    pub location: Option<Location>,
    /// The four bytes at PC; the instruction may be shorter.
    pub bytes: [u8; 4],
    /// The registers.
    pub cpu: Z80,
}

impl TraceEntry {
    /// The instruction, decoded.
    pub fn instruction(&self) -> Instruction {
        disassemble(self.cpu.pc, self.bytes)
    }
}

impl fmt::Display for TraceEntry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let instruction = self.instruction();
        let segment = self
            .location
            .map_or("-".into(), |place| place.segment().to_string());
        let bytes = self.bytes[..instruction.length].iter();
        let bytes: String = bytes.map(|byte| format!("{byte:02X}")).collect();
        let (
            af,
            Z80 {
                bc,
                de,
                hl,
                ix,
                iy,
                sp,
                pc,
                ..
            },
        ) = (self.cpu.af(), self.cpu);
        write!(
            f,
            "{segment:>5}:{pc:04X}  {bytes:8}  {instruction:18} AF={af:04X} BC={bc:04X} "
        )?;
        write!(
            f,
            "DE={de:04X} HL={hl:04X} IX={ix:04X} IY={iy:04X} SP={sp:04X}"
        )
    }
}

pub(crate) type Trace = crate::trace::Trace<TraceEntry>;
