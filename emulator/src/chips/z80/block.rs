//! LDI, CPI, INI, OUTI and their kin. One that repeats is fetched anew for every byte.

use super::alu::{C, H, N, PV, S, X, XY, Y, Z, flag, logic, sign, sum};
use super::core::{CONTINUE, Core, Flow};
use super::registers::high;
use super::{BlockCopy, Bus, Z80};

/// Flags 3 and 5 of a block copy or search are bits 3 and 1 of a value inside the CPU.
#[inline(always)]
fn leaked(value: u8) -> u8 {
    value & X | value << 4 & Y
}

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn block(&mut self, op: u8) -> Flow {
        let step = if op & 0x08 == 0 { 1 } else { -1 };
        let unfinished = match op & 3 {
            0 => self.copy(step),
            1 => self.search(step),
            2 => self.block_input(step),
            _ => self.block_output(step),
        };
        if op & 0x10 != 0 && unfinished {
            self.bus.idle(5);
            self.cpu.pc = self.cpu.pc.wrapping_sub(2);
            self.cpu.memptr = self.cpu.pc.wrapping_add(1);
            let flags = if op & 2 == 0 {
                self.cpu.f
            } else {
                self.repeated_port_flags()
            };
            self.cpu.set_flags(flags & !XY | high(self.cpu.pc) & XY);
            if op & 3 == 0 {
                self.hurry_copy(op, step);
            }
        }
        CONTINUE
    }

    #[inline(always)]
    fn copy(&mut self, step: i16) -> bool {
        let cpu = &mut self.cpu;
        let value = self.bus.read(cpu.hl);
        self.bus.write(cpu.de, value);
        self.bus.idle(2);
        cpu.hl = cpu.hl.wrapping_add_signed(step);
        cpu.de = cpu.de.wrapping_add_signed(step);
        cpu.bc = cpu.bc.wrapping_sub(1);
        let kept = cpu.f & (S | Z | C);
        cpu.set_flags(kept | leaked(value.wrapping_add(cpu.a)) | flag(PV, cpu.bc != 0));
        cpu.bc != 0
    }

    /// A turn that repeats leaves the same flags as the one before, so only the counts change.
    #[inline(always)]
    fn hurry_copy(&mut self, opcode: u8, step: i16) {
        let Z80 {
            pc,
            hl: from,
            de: to,
            bc,
            ..
        } = self.cpu;
        let turns = self.bus.repeat_copy(BlockCopy {
            pc,
            opcode,
            from,
            to,
            step,
            turns: bc - 1,
        });
        let distance = turns.wrapping_mul(step as u16);
        self.cpu.hl = from.wrapping_add(distance);
        self.cpu.de = to.wrapping_add(distance);
        self.cpu.bc = bc.wrapping_sub(turns);
        self.fetches = self.fetches.wrapping_add((turns as u8).wrapping_mul(2));
    }

    #[inline(always)]
    fn search(&mut self, step: i16) -> bool {
        let cpu = &mut self.cpu;
        let (difference, flags) = sum(cpu.a, self.bus.read(cpu.hl), 0, true);
        self.bus.idle(5);
        cpu.hl = cpu.hl.wrapping_add_signed(step);
        cpu.memptr = cpu.memptr.wrapping_add_signed(step);
        cpu.bc = cpu.bc.wrapping_sub(1);
        let inner = difference.wrapping_sub(flag(1, flags & H != 0));
        cpu.set_flags(cpu.f & C | flags & (S | Z | H | N) | leaked(inner) | flag(PV, cpu.bc != 0));
        cpu.bc != 0 && difference != 0
    }

    #[inline(always)]
    fn block_input(&mut self, step: i16) -> bool {
        let cpu = &mut self.cpu;
        self.bus.idle(1);
        let value = self.bus.input(cpu.bc);
        self.bus.write(cpu.hl, value);
        cpu.memptr = cpu.bc.wrapping_add_signed(step);
        cpu.bc = cpu.bc.wrapping_sub(0x100);
        cpu.hl = cpu.hl.wrapping_add_signed(step);
        self.finish_port_byte(value, self.cpu.memptr as u8)
    }

    #[inline(always)]
    fn block_output(&mut self, step: i16) -> bool {
        let cpu = &mut self.cpu;
        self.bus.idle(1);
        let value = self.bus.read(cpu.hl);
        cpu.bc = cpu.bc.wrapping_sub(0x100);
        self.bus.output(cpu.bc, value);
        cpu.memptr = cpu.bc.wrapping_add_signed(step);
        cpu.hl = cpu.hl.wrapping_add_signed(step);
        self.finish_port_byte(value, self.cpu.l())
    }

    #[inline(always)]
    fn finish_port_byte(&mut self, value: u8, addend: u8) -> bool {
        let b = self.cpu.b();
        let (total, carry) = value.overflowing_add(addend);
        let parity = logic(total & 7 ^ b) & PV;
        self.cpu
            .set_flags(sign(b) | value >> 6 & N | flag(H | C, carry) | parity);
        b != 0
    }

    /// While it winds PC back, the ALU also counts B once more, which shows in H and P/V.
    #[inline(always)]
    fn repeated_port_flags(&self) -> u8 {
        let (f, b) = (self.cpu.f, self.cpu.b());
        let counted = match (f & C != 0, f & N != 0) {
            (false, _) => b,
            (true, false) => b.wrapping_add(1),
            (true, true) => b.wrapping_sub(1),
        };
        (f & !H | (b ^ counted) & H) ^ !logic(counted & 7) & PV
    }
}
