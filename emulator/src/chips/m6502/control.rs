//! Jumps, interrupts and the flags that steer them.

use super::access::{Core, unfixed};
use super::registers::{BREAK, Next};
use super::{Bus, M6502, Mode};

const NMI_VECTOR: u16 = 0xFFFA;
const RESET_VECTOR: u16 = 0xFFFC;
const IRQ_VECTOR: u16 = 0xFFFE;

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn bpl(&mut self, _: Mode) {
        self.branch_if(!self.cpu.negative());
    }

    #[inline(always)]
    pub fn bmi(&mut self, _: Mode) {
        self.branch_if(self.cpu.negative());
    }

    #[inline(always)]
    pub fn bvc(&mut self, _: Mode) {
        let overflow = self.overflow();
        self.branch_if(!overflow);
    }

    #[inline(always)]
    pub fn bvs(&mut self, _: Mode) {
        let overflow = self.overflow();
        self.branch_if(overflow);
    }

    #[inline(always)]
    pub fn bcc(&mut self, _: Mode) {
        self.branch_if(!self.cpu.carry);
    }

    #[inline(always)]
    pub fn bcs(&mut self, _: Mode) {
        self.branch_if(self.cpu.carry);
    }

    #[inline(always)]
    pub fn bne(&mut self, _: Mode) {
        self.branch_if(!self.cpu.zero());
    }

    #[inline(always)]
    pub fn beq(&mut self, _: Mode) {
        self.branch_if(self.cpu.zero());
    }

    /// One that is taken within its page does not look for an interrupt again in its third cycle.
    #[inline(always)]
    fn branch_if(&mut self, is_taken: bool) {
        let offset = self.last_operand() as i8;
        let next = self.cpu.pc;
        if !is_taken {
            return self.jump(next);
        }
        self.bus.idle(next);
        let target = next.wrapping_add_signed(offset.into());
        if unfixed(next, target) != target {
            self.last(|bus| bus.idle(unfixed(next, target)));
        }
        self.jump(target);
    }

    #[inline(always)]
    fn jump(&mut self, target: u16) {
        self.cpu.pc = target;
        self.bus.branch(target);
    }

    #[inline(always)]
    pub fn jmp(&mut self, mode: Mode) {
        let bytes = if mode == Mode::Absolute {
            [self.operand(), self.last_operand()]
        } else {
            let pointer = self.word();
            let next = unfixed(pointer, pointer.wrapping_add(1));
            [self.bus.read(pointer), self.last(|bus| bus.read(next))]
        };
        self.jump(u16::from_le_bytes(bytes));
    }

    #[inline(always)]
    pub fn jsr(&mut self, _: Mode) {
        let low = self.operand();
        self.bus.idle(self.stack());
        self.push_pc();
        let high = self.last_operand();
        self.jump(u16::from_le_bytes([low, high]));
    }

    #[inline(always)]
    pub fn rts(&mut self, _: Mode) {
        self.prepare_to_pull();
        let before = u16::from_le_bytes([self.pull(), self.pull()]);
        self.last(|bus| bus.idle(before));
        self.jump(before.wrapping_add(1));
    }

    #[inline(always)]
    pub fn rti(&mut self, _: Mode) {
        self.prepare_to_pull();
        let p = self.pull();
        self.set_flags(p);
        self.cpu.pc = u16::from_le_bytes([self.pull(), self.last_pull()]);
    }

    #[inline(always)]
    pub fn brk(&mut self, _: Mode) {
        let skipped = self.advance();
        self.bus.idle(skipped);
        self.enter_handler(BREAK);
    }

    #[inline(always)]
    pub fn interrupt(&mut self) {
        self.cpu.next = Next::Instruction;
        self.bus.idle(self.cpu.pc);
        self.bus.idle(self.cpu.pc);
        self.enter_handler(0);
    }

    /// An NMI that has come by the time the flags are pushed takes the vector, whatever began this.
    /// The handler's first instruction always runs.
    #[inline(always)]
    fn enter_handler(&mut self, mark: u8) {
        self.push_pc();
        let is_nmi = self.bus.interrupts().has_nmi();
        let p = self.flags();
        self.push(p | mark);
        if is_nmi {
            self.bus.acknowledge_nmi();
        }
        self.follow(if is_nmi { NMI_VECTOR } else { IRQ_VECTOR });
    }

    pub fn reset(&mut self) {
        self.cpu.next = Next::Instruction;
        self.bus.idle(self.cpu.pc);
        for _ in 0..3 {
            self.bus.idle(self.stack());
            self.cpu.s = self.cpu.s.wrapping_sub(1);
        }
        self.follow(RESET_VECTOR);
    }

    #[inline(always)]
    fn follow(&mut self, vector: u16) {
        self.cpu.masked = true;
        self.cpu.pc = u16::from_le_bytes([self.bus.read(vector), self.bus.read(vector + 1)]);
    }

    #[inline(always)]
    fn push_pc(&mut self) {
        let [high, low] = self.cpu.pc.to_be_bytes();
        self.push(high);
        self.push(low);
    }

    #[inline(always)]
    pub fn jam(&mut self, _: Mode) {
        for address in [self.cpu.pc, 0xFFFF, 0xFFFE, 0xFFFE] {
            self.bus.idle(address);
        }
        self.cpu.next = Next::Nothing;
    }

    #[inline(always)]
    pub fn clc(&mut self, _: Mode) {
        self.implied();
        self.cpu.carry = false;
    }

    #[inline(always)]
    pub fn sec(&mut self, _: Mode) {
        self.implied();
        self.cpu.carry = true;
    }

    #[inline(always)]
    pub fn cld(&mut self, _: Mode) {
        self.implied();
        self.cpu.decimal = false;
    }

    #[inline(always)]
    pub fn sed(&mut self, _: Mode) {
        self.implied();
        self.cpu.decimal = true;
    }

    #[inline(always)]
    pub fn clv(&mut self, _: Mode) {
        self.implied();
        self.overwrite_overflow().overflow = false;
    }

    #[inline(always)]
    pub fn cli(&mut self, _: Mode) {
        self.set_mask(false);
    }

    #[inline(always)]
    pub fn sei(&mut self, _: Mode) {
        self.set_mask(true);
    }

    /// The old mask decides, but for the time that the CPU waits.
    #[inline(always)]
    fn set_mask(&mut self, is_masked: bool) {
        self.poll();
        self.cpu.masked = is_masked;
        self.bus.idle(self.cpu.pc);
        self.poll_held();
    }

    #[inline(always)]
    fn overflow(&mut self) -> bool {
        self.cpu.overflow |= self.bus.take_overflow();
        self.cpu.overflow
    }

    /// The registers, for something that is about to give V a new value.
    #[inline(always)]
    pub fn overwrite_overflow(&mut self) -> &mut M6502 {
        self.bus.take_overflow();
        self.cpu
    }

    #[inline(always)]
    pub fn flags(&mut self) -> u8 {
        self.overflow();
        self.cpu.p()
    }

    #[inline(always)]
    pub fn set_flags(&mut self, p: u8) {
        self.overwrite_overflow().set_p(p);
    }
}
