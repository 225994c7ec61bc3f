//! The address decoder, an 82S100, whose fuse map MAME wants as a ROM.
//!
//! No dump is needed: this one is made from the machine's memory map, without a cartridge.

const TERMS: usize = 48;

// The inputs, as MAME wires them.
const CAS: u16 = 1 << 0;
const LORAM: u16 = 1 << 1;
const HIRAM: u16 = 1 << 2;
const CHAREN: u16 = 1 << 3;
const EVEN_BANK: u16 = 1 << 4;
const A15: u16 = 1 << 5;
const A14: u16 = 1 << 6;
const A13: u16 = 1 << 7;
const A12: u16 = 1 << 8;
const BUS_FREE: u16 = 1 << 9;
const VIC: u16 = 1 << 10;
const READ: u16 = 1 << 11;
const VA13: u16 = 1 << 14;
const VA12: u16 = 1 << 15;
/// The lines that are high from D000 to DFFF.
const D000: u16 = A15 | A14 | A12;

// The outputs. All but the first are inverted.
const NO_RAM: u8 = 1 << 0;
const BASIC: u8 = NO_RAM | 1 << 1;
const KERNAL: u8 = NO_RAM | 1 << 2;
const CHARACTERS: u8 = NO_RAM | 1 << 3;
const COLOUR_WRITE: u8 = 1 << 4;
const IO: u8 = NO_RAM | 1 << 5;

/// The inputs that must be high, those that must be low, and what is then selected.
const MAP: [(u16, u16, u8); 11] = [
    (LORAM | HIRAM | A15 | A13 | READ, A14 | VIC, BASIC),
    (HIRAM | A15 | A14 | A13 | READ, VIC, KERNAL),
    (LORAM | D000 | READ, CHAREN | A13 | VIC, CHARACTERS),
    (HIRAM | D000 | READ, CHAREN | A13 | VIC, CHARACTERS),
    (VIC | EVEN_BANK | VA12, VA13, CHARACTERS),
    (LORAM | CHAREN | D000 | BUS_FREE, A13 | VIC, IO),
    (HIRAM | CHAREN | D000 | BUS_FREE, A13 | VIC, IO),
    (LORAM | CHAREN | D000, A13 | VIC | READ, IO),
    (HIRAM | CHAREN | D000, A13 | VIC | READ, IO),
    (D000, CAS | A13 | VIC | READ, COLOUR_WRITE),
    (CAS, 0, NO_RAM),
];

/// The number of fuses, then a bit for each: 0 where it is whole.
pub(super) fn fuse_map() -> Vec<u8> {
    let unused = std::iter::repeat((u16::MAX, u16::MAX, 0));
    let mut fuses = Vec::new();
    for (high, low, outputs) in MAP.into_iter().chain(unused).take(TERMS) {
        let pair =
            |input: u32| u32::from((high >> input & 1) << 1 | low >> input & 1) << (2 * input);
        fuses.extend((!(0..16).map(pair).sum::<u32>()).to_le_bytes());
        fuses.push(!outputs);
    }
    fuses.push(!NO_RAM);
    [&(8 * fuses.len() as u32).to_be_bytes(), &fuses[..]].concat()
}
