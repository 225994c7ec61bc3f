//! The state of the CPU.

use serde::{Deserialize, Serialize};

/// How the CPU answers a maskable interrupt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum InterruptMode {
    /// It executes the byte on the bus.
    #[default]
    Zero,
    /// It calls 0038.
    One,
    /// It calls through the table that I points to.
    Two,
}

/// The last instruction, as far as it matters to an interrupt that follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Previous {
    /// Nothing special.
    #[default]
    Other,
    /// `EI`: the interrupt waits for one more instruction.
    Ei,
    /// A DD or FD prefix that does not change what follows: the interrupt waits too.
    Prefix,
    /// `LD A,I` or `LD A,R`: an interrupt now clears P/V.
    LoadIr,
}

/// A Z80: its registers, the hidden ones included. The default has them all at zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "the registers have Zilog's names")]
pub struct Z80 {
    pub a: u8,
    pub f: u8,
    pub bc: u16,
    pub de: u16,
    pub hl: u16,
    pub ix: u16,
    pub iy: u16,
    pub sp: u16,
    pub pc: u16,
    pub af_alt: u16,
    pub bc_alt: u16,
    pub de_alt: u16,
    pub hl_alt: u16,
    pub i: u8,
    pub r: u8,
    pub iff1: bool,
    pub iff2: bool,
    pub im: InterruptMode,
    /// Waiting for an interrupt, with `pc` after the `HALT`.
    pub halted: bool,
    /// The internal address latch, also known as WZ.
    pub memptr: u16,
    /// The flags that the last instruction computed, or 0 if it computed none.
    pub q: u8,
    pub previous: Previous,
}

macro_rules! halves {
    ($($pair:ident: $high:ident $set_high:ident, $low:ident $set_low:ident;)*) => {$(
        #[doc = concat!("The high byte of `", stringify!($pair), "`.")]
        #[inline(always)]
        pub fn $high(&self) -> u8 {
            high(self.$pair)
        }
        #[doc = concat!("The low byte of `", stringify!($pair), "`.")]
        #[inline(always)]
        pub fn $low(&self) -> u8 {
            self.$pair as u8
        }
        #[doc = concat!("Sets the high byte of `", stringify!($pair), "`.")]
        #[inline(always)]
        pub fn $set_high(&mut self, value: u8) {
            self.$pair = word(value, self.$low());
        }
        #[doc = concat!("Sets the low byte of `", stringify!($pair), "`.")]
        #[inline(always)]
        pub fn $set_low(&mut self, value: u8) {
            self.$pair = word(self.$high(), value);
        }
    )*};
}

impl Z80 {
    halves! {
        bc: b set_b, c set_c;
        de: d set_d, e set_e;
        hl: h set_h, l set_l;
    }

    /// A and F as a pair.
    #[inline(always)]
    pub fn af(&self) -> u16 {
        word(self.a, self.f)
    }

    /// Sets A and F.
    #[inline(always)]
    pub fn set_af(&mut self, value: u16) {
        [self.a, self.f] = value.to_be_bytes();
    }

    /// Does what the RESET pin does. The general registers keep their values.
    pub fn reset(&mut self) {
        self.set_af(0xFFFF);
        (self.sp, self.pc, self.memptr) = (0xFFFF, 0, 0);
        (self.i, self.r, self.q) = (0, 0, 0);
        (self.iff1, self.iff2, self.halted) = (false, false, false);
        self.im = InterruptMode::Zero;
        self.previous = Previous::Other;
    }

    /// Counts opcode fetches in the low seven bits of R.
    #[inline(always)]
    pub(crate) fn count_fetches(&mut self, fetches: u8) {
        self.r = self.r & 0x80 | self.r.wrapping_add(fetches) & 0x7F;
    }
}

#[inline(always)]
pub(super) fn high(pair: u16) -> u8 {
    (pair >> 8) as u8
}

#[inline(always)]
pub(super) fn word(high: u8, low: u8) -> u16 {
    u16::from(high) << 8 | u16::from(low)
}
