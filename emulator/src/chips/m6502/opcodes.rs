//! The one table of opcodes, which the CPU, the disassembler and assemblers all go by.

use super::Bus;
use super::access::Core;

/// Where an instruction finds its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// It has none.
    Implied,
    /// `A`
    Accumulator,
    /// `#$12`
    Immediate,
    /// `$12`
    ZeroPage,
    /// `$12,X`
    ZeroPageX,
    /// `$12,Y`
    ZeroPageY,
    /// `$1234`
    Absolute,
    /// `$1234,X`
    AbsoluteX,
    /// `$1234,Y`
    AbsoluteY,
    /// `($1234)`
    Indirect,
    /// `($12,X)`
    IndirectX,
    /// `($12),Y`
    IndirectY,
    /// The target of a branch.
    Relative,
}

impl Mode {
    /// How many bytes an instruction has, with its opcode.
    pub fn length(self) -> usize {
        match self {
            Self::Implied | Self::Accumulator => 1,
            Self::Absolute | Self::AbsoluteX | Self::AbsoluteY | Self::Indirect => 3,
            _ => 2,
        }
    }
}

/// The first byte of an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opcode(pub u8);

impl Opcode {
    /// Its three letters, in lower case.
    pub fn mnemonic(self) -> &'static str {
        TABLE[usize::from(self.0)].0
    }

    /// Its addressing mode.
    pub fn mode(self) -> Mode {
        TABLE[usize::from(self.0)].1
    }

    /// Whether it is one of the 151 in the data sheet.
    pub fn is_documented(self) -> bool {
        match self.mnemonic() {
            "nop" => self.0 == 0xEA,
            "jam" | "shx" | "shy" => false,
            _ => self.0 & 3 != 3,
        }
    }
}

macro_rules! opcodes {
    ($($code:literal $name:ident $mode:ident,)*) => {
        static TABLE: [(&str, Mode); 256] = [$((stringify!($name), Mode::$mode)),*];

        impl<B: Bus> Core<'_, B> {
            #[inline(always)]
            pub fn execute(&mut self, opcode: u8) {
                match opcode {
                    $($code => self.$name(Mode::$mode),)*
                }
            }
        }
    };
}

opcodes! {
    0x00 brk Implied,     0x01 ora IndirectX,   0x02 jam Implied,     0x03 slo IndirectX,
    0x04 nop ZeroPage,    0x05 ora ZeroPage,    0x06 asl ZeroPage,    0x07 slo ZeroPage,
    0x08 php Implied,     0x09 ora Immediate,   0x0A asl Accumulator, 0x0B anc Immediate,
    0x0C nop Absolute,    0x0D ora Absolute,    0x0E asl Absolute,    0x0F slo Absolute,
    0x10 bpl Relative,    0x11 ora IndirectY,   0x12 jam Implied,     0x13 slo IndirectY,
    0x14 nop ZeroPageX,   0x15 ora ZeroPageX,   0x16 asl ZeroPageX,   0x17 slo ZeroPageX,
    0x18 clc Implied,     0x19 ora AbsoluteY,   0x1A nop Implied,     0x1B slo AbsoluteY,
    0x1C nop AbsoluteX,   0x1D ora AbsoluteX,   0x1E asl AbsoluteX,   0x1F slo AbsoluteX,
    0x20 jsr Absolute,    0x21 and IndirectX,   0x22 jam Implied,     0x23 rla IndirectX,
    0x24 bit ZeroPage,    0x25 and ZeroPage,    0x26 rol ZeroPage,    0x27 rla ZeroPage,
    0x28 plp Implied,     0x29 and Immediate,   0x2A rol Accumulator, 0x2B anc Immediate,
    0x2C bit Absolute,    0x2D and Absolute,    0x2E rol Absolute,    0x2F rla Absolute,
    0x30 bmi Relative,    0x31 and IndirectY,   0x32 jam Implied,     0x33 rla IndirectY,
    0x34 nop ZeroPageX,   0x35 and ZeroPageX,   0x36 rol ZeroPageX,   0x37 rla ZeroPageX,
    0x38 sec Implied,     0x39 and AbsoluteY,   0x3A nop Implied,     0x3B rla AbsoluteY,
    0x3C nop AbsoluteX,   0x3D and AbsoluteX,   0x3E rol AbsoluteX,   0x3F rla AbsoluteX,
    0x40 rti Implied,     0x41 eor IndirectX,   0x42 jam Implied,     0x43 sre IndirectX,
    0x44 nop ZeroPage,    0x45 eor ZeroPage,    0x46 lsr ZeroPage,    0x47 sre ZeroPage,
    0x48 pha Implied,     0x49 eor Immediate,   0x4A lsr Accumulator, 0x4B alr Immediate,
    0x4C jmp Absolute,    0x4D eor Absolute,    0x4E lsr Absolute,    0x4F sre Absolute,
    0x50 bvc Relative,    0x51 eor IndirectY,   0x52 jam Implied,     0x53 sre IndirectY,
    0x54 nop ZeroPageX,   0x55 eor ZeroPageX,   0x56 lsr ZeroPageX,   0x57 sre ZeroPageX,
    0x58 cli Implied,     0x59 eor AbsoluteY,   0x5A nop Implied,     0x5B sre AbsoluteY,
    0x5C nop AbsoluteX,   0x5D eor AbsoluteX,   0x5E lsr AbsoluteX,   0x5F sre AbsoluteX,
    0x60 rts Implied,     0x61 adc IndirectX,   0x62 jam Implied,     0x63 rra IndirectX,
    0x64 nop ZeroPage,    0x65 adc ZeroPage,    0x66 ror ZeroPage,    0x67 rra ZeroPage,
    0x68 pla Implied,     0x69 adc Immediate,   0x6A ror Accumulator, 0x6B arr Immediate,
    0x6C jmp Indirect,    0x6D adc Absolute,    0x6E ror Absolute,    0x6F rra Absolute,
    0x70 bvs Relative,    0x71 adc IndirectY,   0x72 jam Implied,     0x73 rra IndirectY,
    0x74 nop ZeroPageX,   0x75 adc ZeroPageX,   0x76 ror ZeroPageX,   0x77 rra ZeroPageX,
    0x78 sei Implied,     0x79 adc AbsoluteY,   0x7A nop Implied,     0x7B rra AbsoluteY,
    0x7C nop AbsoluteX,   0x7D adc AbsoluteX,   0x7E ror AbsoluteX,   0x7F rra AbsoluteX,
    0x80 nop Immediate,   0x81 sta IndirectX,   0x82 nop Immediate,   0x83 sax IndirectX,
    0x84 sty ZeroPage,    0x85 sta ZeroPage,    0x86 stx ZeroPage,    0x87 sax ZeroPage,
    0x88 dey Implied,     0x89 nop Immediate,   0x8A txa Implied,     0x8B ane Immediate,
    0x8C sty Absolute,    0x8D sta Absolute,    0x8E stx Absolute,    0x8F sax Absolute,
    0x90 bcc Relative,    0x91 sta IndirectY,   0x92 jam Implied,     0x93 sha IndirectY,
    0x94 sty ZeroPageX,   0x95 sta ZeroPageX,   0x96 stx ZeroPageY,   0x97 sax ZeroPageY,
    0x98 tya Implied,     0x99 sta AbsoluteY,   0x9A txs Implied,     0x9B tas AbsoluteY,
    0x9C shy AbsoluteX,   0x9D sta AbsoluteX,   0x9E shx AbsoluteY,   0x9F sha AbsoluteY,
    0xA0 ldy Immediate,   0xA1 lda IndirectX,   0xA2 ldx Immediate,   0xA3 lax IndirectX,
    0xA4 ldy ZeroPage,    0xA5 lda ZeroPage,    0xA6 ldx ZeroPage,    0xA7 lax ZeroPage,
    0xA8 tay Implied,     0xA9 lda Immediate,   0xAA tax Implied,     0xAB lxa Immediate,
    0xAC ldy Absolute,    0xAD lda Absolute,    0xAE ldx Absolute,    0xAF lax Absolute,
    0xB0 bcs Relative,    0xB1 lda IndirectY,   0xB2 jam Implied,     0xB3 lax IndirectY,
    0xB4 ldy ZeroPageX,   0xB5 lda ZeroPageX,   0xB6 ldx ZeroPageY,   0xB7 lax ZeroPageY,
    0xB8 clv Implied,     0xB9 lda AbsoluteY,   0xBA tsx Implied,     0xBB las AbsoluteY,
    0xBC ldy AbsoluteX,   0xBD lda AbsoluteX,   0xBE ldx AbsoluteY,   0xBF lax AbsoluteY,
    0xC0 cpy Immediate,   0xC1 cmp IndirectX,   0xC2 nop Immediate,   0xC3 dcp IndirectX,
    0xC4 cpy ZeroPage,    0xC5 cmp ZeroPage,    0xC6 dec ZeroPage,    0xC7 dcp ZeroPage,
    0xC8 iny Implied,     0xC9 cmp Immediate,   0xCA dex Implied,     0xCB sbx Immediate,
    0xCC cpy Absolute,    0xCD cmp Absolute,    0xCE dec Absolute,    0xCF dcp Absolute,
    0xD0 bne Relative,    0xD1 cmp IndirectY,   0xD2 jam Implied,     0xD3 dcp IndirectY,
    0xD4 nop ZeroPageX,   0xD5 cmp ZeroPageX,   0xD6 dec ZeroPageX,   0xD7 dcp ZeroPageX,
    0xD8 cld Implied,     0xD9 cmp AbsoluteY,   0xDA nop Implied,     0xDB dcp AbsoluteY,
    0xDC nop AbsoluteX,   0xDD cmp AbsoluteX,   0xDE dec AbsoluteX,   0xDF dcp AbsoluteX,
    0xE0 cpx Immediate,   0xE1 sbc IndirectX,   0xE2 nop Immediate,   0xE3 isc IndirectX,
    0xE4 cpx ZeroPage,    0xE5 sbc ZeroPage,    0xE6 inc ZeroPage,    0xE7 isc ZeroPage,
    0xE8 inx Implied,     0xE9 sbc Immediate,   0xEA nop Implied,     0xEB sbc Immediate,
    0xEC cpx Absolute,    0xED sbc Absolute,    0xEE inc Absolute,    0xEF isc Absolute,
    0xF0 beq Relative,    0xF1 sbc IndirectY,   0xF2 jam Implied,     0xF3 isc IndirectY,
    0xF4 nop ZeroPageX,   0xF5 sbc ZeroPageX,   0xF6 inc ZeroPageX,   0xF7 isc ZeroPageX,
    0xF8 sed Implied,     0xF9 sbc AbsoluteY,   0xFA nop Implied,     0xFB isc AbsoluteY,
    0xFC nop AbsoluteX,   0xFD sbc AbsoluteX,   0xFE inc AbsoluteX,   0xFF isc AbsoluteX,
}
