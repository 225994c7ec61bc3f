//! The bus cycles of each addressing mode, and the look for an interrupt before the last.

use super::registers::Next;
use super::{Bus, Interrupts, M6502, Mode};

const STACK: u16 = 0x100;

/// A CPU on its bus. All its methods are inlined, so that each opcode is straight code.
pub(super) struct Core<'a, B> {
    pub cpu: &'a mut M6502,
    pub bus: &'a mut B,
}

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn fetch(&mut self) -> u8 {
        let address = self.advance();
        self.bus.fetch(address)
    }

    #[inline(always)]
    pub fn operand(&mut self) -> u8 {
        let address = self.advance();
        self.bus.operand(address)
    }

    #[inline(always)]
    pub fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.operand(), self.operand()])
    }

    #[inline(always)]
    pub fn advance(&mut self) -> u16 {
        let pc = self.cpu.pc;
        self.cpu.pc = pc.wrapping_add(1);
        pc
    }

    /// Decides whether an interrupt follows this instruction.
    #[inline(always)]
    pub fn poll(&mut self) {
        let requested = self.bus.interrupts();
        self.consider(requested);
    }

    /// A CPU that waits for RDY goes on looking.
    #[inline(always)]
    pub fn poll_held(&mut self) {
        if let Some(requested) = self.bus.held() {
            self.consider(requested);
        }
    }

    #[inline(always)]
    fn consider(&mut self, requested: Interrupts) {
        if requested != Interrupts::NONE {
            std::hint::cold_path();
            if requested.has_nmi() || !self.cpu.masked {
                self.cpu.next = Next::Interrupt;
            }
        }
    }

    /// The read after whose start an interrupt comes too late.
    #[inline(always)]
    pub fn last<T>(&mut self, read: impl FnOnce(&mut B) -> T) -> T {
        self.poll();
        let value = read(self.bus);
        self.poll_held();
        value
    }

    #[inline(always)]
    pub fn last_operand(&mut self) -> u8 {
        let address = self.advance();
        self.last(|bus| bus.operand(address))
    }

    #[inline(always)]
    pub fn last_write(&mut self, address: u16, value: u8) {
        self.poll();
        self.bus.write(address, value);
    }

    /// The second and last cycle of an instruction without an operand.
    #[inline(always)]
    pub fn implied(&mut self) {
        let pc = self.cpu.pc;
        self.last(|bus| bus.idle(pc));
    }

    #[inline(always)]
    pub fn stack(&self) -> u16 {
        STACK | u16::from(self.cpu.s)
    }

    #[inline(always)]
    pub fn push(&mut self, value: u8) {
        self.bus.write(self.stack(), value);
        self.cpu.s = self.cpu.s.wrapping_sub(1);
    }

    /// The two cycles before anything is pulled.
    #[inline(always)]
    pub fn prepare_to_pull(&mut self) {
        self.bus.idle(self.cpu.pc);
        self.bus.idle(self.stack());
    }

    #[inline(always)]
    pub fn pull(&mut self) -> u8 {
        self.cpu.s = self.cpu.s.wrapping_add(1);
        self.bus.read(self.stack())
    }

    #[inline(always)]
    pub fn last_pull(&mut self) -> u8 {
        self.poll();
        let value = self.pull();
        self.poll_held();
        value
    }

    /// All cycles after the opcode of an instruction that reads.
    #[inline(always)]
    pub fn load(&mut self, mode: Mode) -> u8 {
        if mode == Mode::Immediate {
            return self.last_operand();
        }
        let address = self.address(mode, false);
        self.last(|bus| bus.read(address))
    }

    /// Those of one that writes.
    #[inline(always)]
    pub fn store(&mut self, mode: Mode, value: u8) {
        let address = self.address(mode, true);
        self.last_write(address, value);
    }

    /// Those of one that reads, writes the same back, and writes what `change` makes of it.
    #[inline(always)]
    pub fn modify(&mut self, mode: Mode, change: impl FnOnce(&mut M6502, u8) -> u8) -> u8 {
        if mode == Mode::Accumulator {
            self.implied();
            self.cpu.a = change(self.cpu, self.cpu.a);
            return self.cpu.a;
        }
        let address = self.address(mode, true);
        let old = self.bus.read(address);
        self.bus.write(address, old);
        let new = change(self.cpu, old);
        self.last_write(address, new);
        new
    }

    /// The cycles up to the one that has the data.
    #[inline(always)]
    fn address(&mut self, mode: Mode, writes: bool) -> u16 {
        match mode {
            Mode::ZeroPage => self.operand().into(),
            Mode::ZeroPageX => self.in_zero_page(self.cpu.x).into(),
            Mode::ZeroPageY => self.in_zero_page(self.cpu.y).into(),
            Mode::Absolute => self.word(),
            Mode::IndirectX => {
                let pointer = self.in_zero_page(self.cpu.x);
                self.pointer(pointer)
            }
            _ => {
                let (base, address) = self.indexed(mode);
                if writes || unfixed(base, address) != address {
                    self.bus.idle(unfixed(base, address));
                }
                address
            }
        }
    }

    /// The address before and after the index is added, in a mode that may cross a page.
    #[inline(always)]
    pub fn indexed(&mut self, mode: Mode) -> (u16, u16) {
        let (base, index) = match mode {
            Mode::AbsoluteX => (self.word(), self.cpu.x),
            Mode::AbsoluteY => (self.word(), self.cpu.y),
            _ => {
                let pointer = self.operand();
                (self.pointer(pointer), self.cpu.y)
            }
        };
        (base, base.wrapping_add(index.into()))
    }

    #[inline(always)]
    fn in_zero_page(&mut self, index: u8) -> u8 {
        let base = self.operand();
        self.bus.idle(base.into());
        base.wrapping_add(index)
    }

    #[inline(always)]
    fn pointer(&mut self, at: u8) -> u16 {
        let low = self.bus.read(at.into());
        u16::from_le_bytes([low, self.bus.read(at.wrapping_add(1).into())])
    }
}

/// `address` before the carry has reached its high byte.
#[inline(always)]
pub(super) fn unfixed(base: u16, address: u16) -> u16 {
    base & 0xFF00 | address & 0x00FF
}
