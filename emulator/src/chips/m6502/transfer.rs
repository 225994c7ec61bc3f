//! The instructions that move bytes.

use super::access::{Core, unfixed};
use super::registers::BREAK;
use super::{Bus, Mode};

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn lda(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.a = self.cpu.test(value);
    }

    #[inline(always)]
    pub fn ldx(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.x = self.cpu.test(value);
    }

    #[inline(always)]
    pub fn ldy(&mut self, mode: Mode) {
        let value = self.load(mode);
        self.cpu.y = self.cpu.test(value);
    }

    #[inline(always)]
    pub fn lax(&mut self, mode: Mode) {
        self.lda(mode);
        self.cpu.x = self.cpu.a;
    }

    #[inline(always)]
    pub fn las(&mut self, mode: Mode) {
        let value = self.load(mode) & self.cpu.s;
        self.cpu.test(value);
        (self.cpu.a, self.cpu.x, self.cpu.s) = (value, value, value);
    }

    #[inline(always)]
    pub fn sta(&mut self, mode: Mode) {
        self.store(mode, self.cpu.a);
    }

    #[inline(always)]
    pub fn stx(&mut self, mode: Mode) {
        self.store(mode, self.cpu.x);
    }

    #[inline(always)]
    pub fn sty(&mut self, mode: Mode) {
        self.store(mode, self.cpu.y);
    }

    #[inline(always)]
    pub fn sax(&mut self, mode: Mode) {
        self.store(mode, self.cpu.a & self.cpu.x);
    }

    #[inline(always)]
    pub fn sha(&mut self, mode: Mode) {
        self.store_with_page(mode, self.cpu.a & self.cpu.x);
    }

    #[inline(always)]
    pub fn shx(&mut self, mode: Mode) {
        self.store_with_page(mode, self.cpu.x);
    }

    #[inline(always)]
    pub fn shy(&mut self, mode: Mode) {
        self.store_with_page(mode, self.cpu.y);
    }

    #[inline(always)]
    pub fn tas(&mut self, mode: Mode) {
        self.cpu.s = self.cpu.a & self.cpu.x;
        self.store_with_page(mode, self.cpu.s);
    }

    /// The value meets the next page's number on an inner bus, unless RDY keeps the two apart.
    #[inline(always)]
    fn store_with_page(&mut self, mode: Mode, value: u8) {
        let (base, address) = self.indexed(mode);
        self.bus.idle(unfixed(base, address));
        let mixed = value & ((base >> 8) as u8).wrapping_add(1);
        let address = match unfixed(base, address) == address {
            true => address,
            false => u16::from_le_bytes([address as u8, mixed]),
        };
        let value = self.bus.held().map_or(mixed, |_| value);
        self.last_write(address, value);
    }

    #[inline(always)]
    pub fn tax(&mut self, _: Mode) {
        self.implied();
        self.cpu.x = self.cpu.test(self.cpu.a);
    }

    #[inline(always)]
    pub fn tay(&mut self, _: Mode) {
        self.implied();
        self.cpu.y = self.cpu.test(self.cpu.a);
    }

    #[inline(always)]
    pub fn txa(&mut self, _: Mode) {
        self.implied();
        self.cpu.a = self.cpu.test(self.cpu.x);
    }

    #[inline(always)]
    pub fn tya(&mut self, _: Mode) {
        self.implied();
        self.cpu.a = self.cpu.test(self.cpu.y);
    }

    #[inline(always)]
    pub fn tsx(&mut self, _: Mode) {
        self.implied();
        self.cpu.x = self.cpu.test(self.cpu.s);
    }

    #[inline(always)]
    pub fn txs(&mut self, _: Mode) {
        self.implied();
        self.cpu.s = self.cpu.x;
    }

    #[inline(always)]
    pub fn pha(&mut self, _: Mode) {
        self.bus.idle(self.cpu.pc);
        self.poll();
        self.push(self.cpu.a);
    }

    #[inline(always)]
    pub fn php(&mut self, _: Mode) {
        self.bus.idle(self.cpu.pc);
        self.poll();
        let p = self.flags();
        self.push(p | BREAK);
    }

    #[inline(always)]
    pub fn pla(&mut self, _: Mode) {
        self.prepare_to_pull();
        let value = self.last_pull();
        self.cpu.a = self.cpu.test(value);
    }

    #[inline(always)]
    pub fn plp(&mut self, _: Mode) {
        self.prepare_to_pull();
        let p = self.last_pull();
        self.set_flags(p);
    }

    #[inline(always)]
    pub fn nop(&mut self, mode: Mode) {
        match mode {
            Mode::Implied => self.implied(),
            _ => _ = self.load(mode),
        }
    }
}
