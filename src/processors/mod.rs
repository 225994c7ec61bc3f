//! The instructions of each processor, for the lab's assembler. Machines may share one.

pub(crate) mod m6502;
pub(crate) mod z80;
