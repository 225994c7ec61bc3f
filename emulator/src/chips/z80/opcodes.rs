//! The main opcode table, alone or behind DD and FD, and the CB table.
//!
//! An opcode is `xxyyyzzz`, and `y` is `ppq`.

use super::core::{CONTINUE, Core, Flow, Index, MEMORY, PAUSE, specialise};
use super::registers::{high, word};
use super::{Bus, Previous};
use std::mem::swap;

/// Whether a DD or FD prefix changes what `op` does.
#[inline(always)]
pub(super) const fn takes_index(op: u8) -> bool {
    let (source, target) = (matches!(op & 7, 4..=6), matches!(op >> 3 & 7, 4..=6));
    match op {
        0x76 => false,
        0x40..=0x7F => source || target,
        0x80..=0xBF => source,
        0x09 | 0x19 | 0x21..=0x26 | 0x29..=0x2E | 0x34..=0x36 | 0x39 => true,
        0xCB | 0xE1 | 0xE3 | 0xE5 | 0xE9 | 0xF9 => true,
        _ => false,
    }
}

impl<B: Bus> Core<'_, B> {
    /// Executes any opcode but a prefix.
    #[inline(always)]
    pub fn execute(&mut self, op: u8, index: Index) -> Flow {
        let (y, z) = (op >> 3 & 7, op & 7);
        match op {
            0x76 => {
                self.cpu.halted = true;
                return PAUSE;
            }
            0xFB => {
                (self.cpu.iff1, self.cpu.iff2) = (true, true);
                self.cpu.previous = Previous::Ei;
                return PAUSE;
            }
            0x00..=0x3F => self.first_quarter(y, z, index),
            0x40..=0x7F => self.load(y, z, index),
            0x80..=0xBF => {
                let value = self.operand(z, index);
                self.cpu.arithmetic(y, value);
            }
            0xC0..=0xFF => self.last_quarter(y, z, index),
        }
        CONTINUE
    }

    #[inline(always)]
    fn first_quarter(&mut self, y: u8, z: u8, index: Index) {
        let p = y >> 1;
        match (z, y) {
            (0, 0) => {}
            (0, 1) => {
                let af = self.cpu.af();
                self.cpu.set_af(self.cpu.af_alt);
                self.cpu.af_alt = af;
            }
            (0, 2) => {
                self.bus.idle(1);
                self.cpu.bc = self.cpu.bc.wrapping_sub(0x100);
                self.jump_relative(self.cpu.b() != 0);
            }
            (0, 3) => self.jump_relative(true),
            (0, _) => self.jump_relative(self.cpu.condition(y - 4)),
            (1, 0 | 2 | 4 | 6) => *self.pair(p, index) = self.immediate_word(),
            (1, _) => {
                self.bus.idle(7);
                let (a, b) = (*self.hl(index), *self.pair(p, index));
                *self.hl(index) = self.cpu.add_words(a, b);
            }
            (2, _) => self.load_indirect(y, index),
            (3, _) => {
                self.bus.idle(2);
                let pair = self.pair(p, index);
                *pair = pair.wrapping_add_signed(if y & 1 == 0 { 1 } else { -1 });
            }
            (4 | 5, _) => self.count(y, index, z == 5),
            (6, _) => self.load_immediate(y, index),
            _ => self.cpu.accumulator(y, self.last_q),
        }
    }

    #[inline(always)]
    fn last_quarter(&mut self, y: u8, z: u8, index: Index) {
        let p = y >> 1;
        match (z, y) {
            (0, _) => {
                self.bus.idle(1);
                self.return_if(self.cpu.condition(y));
            }
            (1, 1) => self.return_if(true),
            (1, 3) => {
                swap(&mut self.cpu.bc, &mut self.cpu.bc_alt);
                swap(&mut self.cpu.de, &mut self.cpu.de_alt);
                swap(&mut self.cpu.hl, &mut self.cpu.hl_alt);
            }
            (1, 5) => {
                self.cpu.pc = *self.hl(index);
                self.bus.branch(self.cpu.pc);
            }
            (1, 6) => {
                let value = self.pop();
                self.cpu.set_af(value);
            }
            (1, 7) => {
                self.bus.idle(2);
                self.cpu.sp = *self.hl(index);
            }
            (1, _) => *self.pair(p, index) = self.pop(),
            (2, _) => self.jump(self.cpu.condition(y), false),
            (3, 0) => self.jump(true, false),
            (3, 2 | 3) => self.immediate_port(y == 3),
            (3, 4) => self.exchange_with_stack(index),
            (3, 5) => swap(&mut self.cpu.de, &mut self.cpu.hl),
            (3, _) => (self.cpu.iff1, self.cpu.iff2) = (false, false),
            (4, _) => self.jump(self.cpu.condition(y), true),
            (5, 1) => self.jump(true, true),
            (5, _) => {
                let value = if p == 3 {
                    self.cpu.af()
                } else {
                    *self.pair(p, index)
                };
                self.push(value);
            }
            (6, _) => {
                let value = self.immediate();
                self.cpu.arithmetic(y, value);
            }
            _ => {
                self.push(self.cpu.pc);
                self.go_to(u16::from(y) * 8);
                self.bus.branch(self.cpu.pc);
            }
        }
    }

    /// Beside `(IX+d)`, H and L are themselves and not the halves of IX.
    #[inline(always)]
    fn load(&mut self, target: u8, source: u8, index: Index) {
        if target == MEMORY {
            let (address, value) = (self.address(index), self.register(source, Index::Hl));
            self.bus.write(address, value);
        } else {
            let value = self.operand(source, index);
            self.set_register(
                target,
                if source == MEMORY { Index::Hl } else { index },
                value,
            );
        }
    }

    #[inline(always)]
    fn load_immediate(&mut self, target: u8, index: Index) {
        if target != MEMORY {
            let value = self.immediate();
            self.set_register(target, index, value);
        } else if index == Index::Hl {
            let value = self.immediate();
            self.bus.write(self.cpu.hl, value);
        } else {
            let (address, value) = (self.displaced(index), self.immediate());
            self.bus.idle(2);
            self.bus.write(address, value);
        }
    }

    /// Loads and stores through `(BC)`, `(DE)` and `(nn)`.
    #[inline(always)]
    fn load_indirect(&mut self, y: u8, index: Index) {
        let address = match y {
            0 | 1 => self.cpu.bc,
            2 | 3 => self.cpu.de,
            4 => {
                let value = *self.hl(index);
                return self.store_word(value);
            }
            5 => return *self.hl(index) = self.load_word(),
            _ => self.immediate_word(),
        };
        if y & 1 == 0 {
            self.bus.write(address, self.cpu.a);
            self.cpu.memptr = word(self.cpu.a, address.wrapping_add(1) as u8);
        } else {
            self.cpu.a = self.bus.read(address);
            self.cpu.memptr = address.wrapping_add(1);
        }
    }

    #[inline(always)]
    fn count(&mut self, field: u8, index: Index, down: bool) {
        if field == MEMORY {
            let address = self.address(index);
            let result = self.cpu.count(self.bus.read(address), down);
            self.bus.idle(1);
            self.bus.write(address, result);
        } else {
            let value = self.register(field, index);
            let result = self.cpu.count(value, down);
            self.set_register(field, index, result);
        }
    }

    #[inline(always)]
    fn exchange_with_stack(&mut self, index: Index) {
        let old = *self.hl(index);
        self.cpu.memptr = self.pop();
        self.push(old);
        self.bus.idle(2);
        *self.hl(index) = self.cpu.memptr;
    }

    #[inline(always)]
    fn immediate_port(&mut self, input: bool) {
        let port = word(self.cpu.a, self.immediate());
        if input {
            self.cpu.a = self.bus.input(port);
            self.cpu.memptr = port.wrapping_add(1);
        } else {
            self.bus.output(port, self.cpu.a);
            self.cpu.memptr = word(self.cpu.a, port.wrapping_add(1) as u8);
        }
    }

    #[inline(always)]
    fn go_to(&mut self, address: u16) {
        self.cpu.pc = address;
        self.cpu.memptr = address;
    }

    #[inline(always)]
    fn jump_relative(&mut self, taken: bool) {
        let displacement = self.immediate() as i8;
        if taken {
            self.bus.idle(5);
            self.go_to(self.cpu.pc.wrapping_add_signed(displacement.into()));
        }
        self.bus.branch(self.cpu.pc);
    }

    #[inline(always)]
    fn jump(&mut self, taken: bool, call: bool) {
        self.cpu.memptr = self.immediate_word();
        if taken {
            if call {
                self.push(self.cpu.pc);
            }
            self.cpu.pc = self.cpu.memptr;
        }
        self.bus.branch(self.cpu.pc);
    }

    #[inline(always)]
    pub fn return_if(&mut self, taken: bool) {
        if taken {
            let address = self.pop();
            self.go_to(address);
        }
        self.bus.branch(self.cpu.pc);
    }

    /// A prefix without effect counts as an instruction, so no run of them can hold up the host.
    #[inline(always)]
    pub fn index_prefix(&mut self, index: Index) -> Flow {
        let op = self.bus.peek(self.cpu.pc);
        if !takes_index(op) {
            self.cpu.previous = Previous::Prefix;
            self.cpu.q = self.last_q;
            return PAUSE;
        }
        self.fetch();
        specialise!(op as OP => if const { OP == 0xCB } {
            self.indexed_bits(index)
        } else if const { takes_index(OP) } {
            self.execute(OP, index)
        } else {
            CONTINUE
        })
    }

    #[inline(always)]
    pub fn bit_prefix(&mut self) -> Flow {
        let op = self.fetch();
        specialise!(op as OP => self.bits(OP));
        CONTINUE
    }

    #[inline(always)]
    fn bits(&mut self, op: u8) {
        let field = op & 7;
        if field == MEMORY {
            self.bits_in_memory(op, self.cpu.hl);
            return;
        }
        let value = self.register(field, Index::Hl);
        if op >> 6 == 1 {
            self.cpu.test_bit(op, value, value);
        } else {
            let result = self.cpu.change_bits(op, value);
            self.set_register(field, Index::Hl, result);
        }
    }

    /// DD CB: the result goes to memory and also to the register that the opcode names.
    #[inline(always)]
    fn indexed_bits(&mut self, index: Index) -> Flow {
        let (address, op) = (self.displaced(index), self.immediate());
        self.bus.idle(2);
        if let Some(result) = self.bits_in_memory(op, address) {
            self.set_register(op & 7, Index::Hl, result);
        }
        CONTINUE
    }

    #[inline(always)]
    fn bits_in_memory(&mut self, op: u8, address: u16) -> Option<u8> {
        let value = self.bus.read(address);
        self.bus.idle(1);
        if op >> 6 == 1 {
            self.cpu.test_bit(op, value, high(self.cpu.memptr));
            return None;
        }
        let result = self.cpu.change_bits(op, value);
        self.bus.write(address, result);
        Some(result)
    }
}
