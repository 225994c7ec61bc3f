//! The Zilog Z80 (NMOS), with every bus cycle handed to a [`Bus`] in order.
//!
//! All opcodes are there, the undocumented ones too, with flags 3 and 5, MEMPTR, Q and the
//! flags of a block instruction that is about to repeat. The CPU keeps no time: the bus does,
//! so it can stretch a cycle by any amount. Left out are the address lines during refresh and
//! internal cycles, BUSRQ, and mode 0 interrupts that supply anything but an `RST`.

mod alu;
mod block;
mod core;
mod disassemble;
mod extended;
mod opcodes;
mod registers;

use self::core::Core;
pub use disassemble::{Instruction, disassemble};
pub use registers::{InterruptMode, Previous, Z80};

/// What a [`Z80`] is wired to. Each call is one machine cycle, of the length it states.
pub trait Bus {
    /// The first half of an opcode fetch (M1).
    fn fetch(&mut self, address: u16) -> u8;
    /// The second half, which always follows. The two take 4 T together.
    fn refresh(&mut self);
    /// A memory read: 3 T.
    fn read(&mut self, address: u16) -> u8;
    /// A memory write: 3 T.
    fn write(&mut self, address: u16, value: u8);
    /// A port read: 4 T.
    fn input(&mut self, port: u16) -> u8;
    /// A port write: 4 T.
    fn output(&mut self, port: u16, value: u8);
    /// T-states in which the CPU works inside and leaves the bus alone.
    fn idle(&mut self, t_states: u8);
    /// What a fetch from `address` would give. It takes no time and has no effect.
    fn peek(&self, address: u16) -> u8;

    /// Fetches the first byte of a further instruction, or ends [`Z80::run`] with `None`.
    #[inline(always)]
    fn fetch_next(&mut self, _address: u16) -> Option<u8> {
        None
    }

    /// May do the bus cycles of further turns of a block copy at once, and tells how many it did.
    #[inline(always)]
    fn repeat_copy(&mut self, _copy: BlockCopy) -> u16 {
        0
    }

    /// Tells where a jump, call or return leads, whether it was taken or not.
    #[inline(always)]
    fn branch(&mut self, _to: u16) {}
}

/// The turns that an `LDIR` or `LDDR` has still to make, but for its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlockCopy {
    /// Where the instruction is.
    pub pc: u16,
    /// Its second byte.
    pub opcode: u8,
    /// The address of the next read.
    pub from: u16,
    /// The address of the next write.
    pub to: u16,
    /// 1 or -1.
    pub step: i16,
    /// How many turns.
    pub turns: u16,
}

impl Z80 {
    /// Executes one instruction with all its prefixes, or one idle fetch if halted.
    pub fn step(&mut self, bus: &mut impl Bus) {
        loop {
            self.run(bus);
            if self.previous != Previous::Prefix {
                return;
            }
        }
    }

    /// Executes one instruction, then more for as long as [`Bus::fetch_next`] supplies them.
    ///
    /// It also returns after anything that bears on interrupts (`EI`, `RETN`, `HALT`, `LD A,I`,
    /// `LD A,R`, a prefix without effect), so that the loop itself never has to look for one.
    #[inline(always)]
    pub fn run(&mut self, bus: &mut impl Bus) {
        self.previous = Previous::Other;
        if self.halted {
            bus.fetch(self.pc);
            bus.refresh();
            self.count_fetches(1);
            self.q = 0;
        } else {
            Core::run(self, bus);
        }
    }

    /// Whether a maskable interrupt would be taken now.
    pub fn accepts_interrupt(&self) -> bool {
        self.iff1 && !matches!(self.previous, Previous::Ei | Previous::Prefix)
    }

    /// Takes a maskable interrupt, with `data` on the bus. Ask [`Self::accepts_interrupt`] first.
    pub fn interrupt(&mut self, bus: &mut impl Bus, data: u8) {
        if self.previous == Previous::LoadIr {
            // IFF2 is cleared before the instruction has copied it.
            self.f &= !alu::PV;
        }
        self.iff2 = false;
        bus.idle(7);
        self.enter_handler(bus);
        self.pc = match self.im {
            InterruptMode::Zero => u16::from(data & 0x38),
            InterruptMode::One => 0x0038,
            InterruptMode::Two => {
                let vector = u16::from_be_bytes([self.i, data]);
                u16::from_le_bytes([bus.read(vector), bus.read(vector.wrapping_add(1))])
            }
        };
        self.memptr = self.pc;
    }

    /// Takes a non-maskable interrupt.
    pub fn nmi(&mut self, bus: &mut impl Bus) {
        bus.fetch(self.pc);
        bus.refresh();
        bus.idle(1);
        self.enter_handler(bus);
        self.pc = 0x0066;
        self.memptr = self.pc;
    }

    fn enter_handler(&mut self, bus: &mut impl Bus) {
        self.iff1 = false;
        self.halted = false;
        self.previous = Previous::Other;
        self.q = 0;
        self.count_fetches(1);
        for byte in self.pc.to_be_bytes() {
            self.sp = self.sp.wrapping_sub(1);
            bus.write(self.sp, byte);
        }
    }
}
