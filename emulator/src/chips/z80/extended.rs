//! The ED opcode table. Its holes do nothing for 8 T.

use super::alu::{C, PV, flag, logic, sign};
use super::core::{CONTINUE, Core, Flow, Index, MEMORY, PAUSE, specialise};
use super::{Bus, InterruptMode, Previous};

impl<B: Bus> Core<'_, B> {
    #[inline(always)]
    pub fn extended_prefix(&mut self) -> Flow {
        let op = self.fetch();
        specialise!(op as OP => if const { OP >> 6 == 1 } {
            self.extended(OP >> 3 & 7, OP & 7)
        } else if const { OP & 0xE4 == 0xA0 } {
            self.block(OP)
        } else {
            CONTINUE
        })
    }

    #[inline(always)]
    fn extended(&mut self, y: u8, z: u8) -> Flow {
        let p = y >> 1;
        match (z, y) {
            (0, _) => {
                let value = self.bus.input(self.cpu.bc);
                self.cpu.memptr = self.cpu.bc.wrapping_add(1);
                self.cpu.set_flags(self.cpu.f & C | logic(value));
                self.set_register(y, Index::Hl, value);
            }
            (1, _) => {
                let value = if y == MEMORY {
                    0
                } else {
                    self.register(y, Index::Hl)
                };
                self.bus.output(self.cpu.bc, value);
                self.cpu.memptr = self.cpu.bc.wrapping_add(1);
            }
            (2, _) => {
                self.bus.idle(7);
                let value = *self.pair(p, Index::Hl);
                self.cpu.sum_words(value, y & 1 == 0);
            }
            (3, 0 | 2 | 4 | 6) => {
                let value = *self.pair(p, Index::Hl);
                self.store_word(value);
            }
            (3, _) => *self.pair(p, Index::Hl) = self.load_word(),
            (4, _) => {
                let value = std::mem::take(&mut self.cpu.a);
                self.cpu.arithmetic(2, value);
            }
            (5, _) => {
                self.cpu.iff1 = self.cpu.iff2;
                self.return_if(true);
                return PAUSE;
            }
            (6, 2 | 6) => self.cpu.im = InterruptMode::One,
            (6, 3 | 7) => self.cpu.im = InterruptMode::Two,
            (6, _) => self.cpu.im = InterruptMode::Zero,
            (_, 0..=3) => return self.load_special(y),
            (_, 4 | 5) => self.rotate_digits(y == 5),
            _ => {}
        }
        CONTINUE
    }

    /// Loads between A and I or R.
    #[inline(always)]
    fn load_special(&mut self, y: u8) -> Flow {
        self.bus.idle(1);
        self.settle_r();
        let cpu = &mut self.cpu;
        match y {
            0 => cpu.i = cpu.a,
            1 => cpu.r = cpu.a,
            _ => {
                cpu.a = if y == 2 { cpu.i } else { cpu.r };
                cpu.set_flags(cpu.f & C | sign(cpu.a) | flag(PV, cpu.iff2));
                cpu.previous = Previous::LoadIr;
                return PAUSE;
            }
        }
        CONTINUE
    }

    /// RLD or RRD.
    #[inline(always)]
    fn rotate_digits(&mut self, left: bool) {
        let (a, value) = (self.cpu.a, self.bus.read(self.cpu.hl));
        let (stored, digit) = match left {
            true => (value << 4 | a & 15, value >> 4),
            false => (a << 4 | value >> 4, value & 15),
        };
        self.bus.idle(4);
        self.bus.write(self.cpu.hl, stored);
        self.cpu.a = a & 0xF0 | digit;
        self.cpu.memptr = self.cpu.hl.wrapping_add(1);
        self.cpu.set_flags(self.cpu.f & C | logic(self.cpu.a));
    }
}
