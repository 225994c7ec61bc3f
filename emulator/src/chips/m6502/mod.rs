//! The MOS 6502 (NMOS), with every bus cycle handed to a [`Bus`] in order. It is also the core of the 6510.
//!
//! All 256 opcodes are there, with their dummy reads and writes, decimal mode, and the cycle in
//! which each looks for an interrupt. The CPU keeps no time: the bus does, so it can put a read off
//! as RDY does. `ANE` and `LXA`, which vary from chip to chip, use the constant EEh.

mod access;
mod alu;
mod arithmetic;
mod control;
mod disassemble;
mod opcodes;
mod registers;
mod transfer;

use std::ops::BitOr;

use access::Core;
pub use disassemble::{Instruction, disassemble};
pub use opcodes::{Mode, Opcode};
pub use registers::M6502;
use registers::Next;

/// What a [`M6502`] is wired to. A call of one of the first five methods is one cycle.
pub trait Bus {
    /// Reads data.
    fn read(&mut self, address: u16) -> u8;
    /// Writes data.
    fn write(&mut self, address: u16, value: u8);

    /// Reads an opcode.
    #[inline(always)]
    fn fetch(&mut self, address: u16) -> u8 {
        self.read(address)
    }

    /// Reads a later byte of an instruction.
    #[inline(always)]
    fn operand(&mut self, address: u16) -> u8 {
        self.read(address)
    }

    /// Reads a byte that the CPU does not use.
    #[inline(always)]
    fn idle(&mut self, address: u16) {
        self.read(address);
    }

    /// What is requested now. An instruction asks once, as a rule just before its last cycle.
    #[inline(always)]
    fn interrupts(&mut self) -> Interrupts {
        Interrupts::NONE
    }

    /// The NMI that was requested is being taken.
    #[inline(always)]
    fn acknowledge_nmi(&mut self) {}

    /// If RDY put the latest read off, what was requested while it waited.
    #[inline(always)]
    fn held(&mut self) -> Option<Interrupts> {
        None
    }

    /// Whether the SO pin has fallen since the last call. Only what reads or writes V asks.
    #[inline(always)]
    fn take_overflow(&mut self) -> bool {
        false
    }

    /// Tells where a jump, call or return leads, whether it was taken or not.
    #[inline(always)]
    fn branch(&mut self, _to: u16) {}
}

/// Requests for an interrupt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Interrupts(u8);

impl Interrupts {
    /// There is none.
    pub const NONE: Self = Self(0);
    /// The IRQ line is low.
    pub const IRQ: Self = Self(1);
    /// The NMI line has fallen, and that has not been acknowledged.
    pub const NMI: Self = Self(2);

    /// [`Self::IRQ`] or none.
    #[inline(always)]
    pub fn irq(is_low: bool) -> Self {
        if is_low { Self::IRQ } else { Self::NONE }
    }

    /// [`Self::NMI`] or none.
    #[inline(always)]
    pub fn nmi(has_fallen: bool) -> Self {
        if has_fallen { Self::NMI } else { Self::NONE }
    }

    #[inline(always)]
    fn has_nmi(self) -> bool {
        self.0 & Self::NMI.0 != 0
    }
}

impl BitOr for Interrupts {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl M6502 {
    /// Executes one instruction, or enters the handler of the interrupt that is due. A jammed CPU
    /// spends one cycle.
    ///
    /// This is the whole CPU, inlined: call it in one place for each type of bus.
    #[inline(always)]
    pub fn step(&mut self, bus: &mut impl Bus) {
        let mut core = Core { cpu: self, bus };
        match core.cpu.next {
            Next::Instruction => {
                let opcode = core.fetch();
                core.execute(opcode);
            }
            Next::Interrupt => core.interrupt(),
            Next::Nothing => core.bus.idle(0xFFFF),
        }
    }

    /// The six cycles from the end of a reset to the first opcode.
    pub fn reset(&mut self, bus: &mut impl Bus) {
        Core { cpu: self, bus }.reset();
    }
}
