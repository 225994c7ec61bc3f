//! Memory and paging (ports 02, 03 and 0C to 0F), and the marks of watch points.
//!
//! | Port 02 | Window | Values |
//! |---|---|---|
//! | bits 4-3 | 0000 | SYS, cartridge, U0, U3 (U0 on the 64k board) |
//! | bit 2 | 4000 | U1, video RAM (64k+ only) |
//! | bit 5 | 8000 | video RAM, U2 |
//! | bits 7-6 | C000 | cartridge, SYS, U3, a card's memory and EXT |

use crate::tvc::location::{
    ARENA, BANK, Bank, HALF_PAGE, OPEN_BUS, PAGE, ROM_END, SINK, Segment, Slot, USER_RAM,
};
use crate::tvc::rom::Rom;
use bytemuck::Zeroable;
use serde::{Deserialize, Serialize};

/// A main board.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, Zeroable)]
#[non_exhaustive]
#[repr(u8)]
pub enum Model {
    /// 32 KiB of user RAM and one video bank.
    Tvc32k,
    /// 64 KiB of user RAM and one video bank.
    Tvc64k,
    /// 64 KiB of user RAM and four video banks.
    #[default]
    Tvc64kPlus,
}

/// The paging registers, and the board that gives them their meaning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Zeroable)]
pub(crate) struct Paging {
    pub model: Model,
    /// Port 02.
    pub windows: u8,
    /// Port 03, bits 7-6.
    pub slot: u8,
    /// Port 0C.
    pub video_banks: u8,
}

impl Paging {
    fn video_bank(self, shift: u8) -> Bank {
        match self.model {
            Model::Tvc64kPlus => Bank::from_bits(self.video_banks >> shift),
            _ => Bank::Zero,
        }
    }

    pub fn displayed_bank(self) -> Bank {
        self.video_bank(4)
    }

    /// The segment at the start of each window.
    #[inline]
    fn segments(self) -> [Segment; 4] {
        use Segment::{Card, Cartridge, Sys, User, Video};
        let (bits, plus) = (self.windows, self.model == Model::Tvc64kPlus);
        [
            match bits >> 3 & 3 {
                0 => Sys,
                1 => Cartridge,
                3 if self.model != Model::Tvc64k => User(Bank::Three),
                _ => User(Bank::Zero),
            },
            if plus && bits & 0x04 != 0 {
                Video(self.video_bank(0))
            } else {
                User(Bank::One)
            },
            if bits & 0x20 == 0 {
                Video(self.video_bank(2))
            } else {
                User(Bank::Two)
            },
            match bits >> 6 {
                0 => Cartridge,
                1 => Sys,
                2 => User(Bank::Three),
                _ => Card(Slot::from_bits(self.slot)),
            },
        ]
    }

    #[inline]
    fn start_of(self, segment: Segment) -> usize {
        match (self.model, segment) {
            (Model::Tvc32k, Segment::User(Bank::Two | Bank::Three)) => OPEN_BUS,
            _ => segment.start(),
        }
    }
}

/// For each 4 KiB of the address space, what to add to an address to get its index in the arena.
type PageTable = [u32; 16];

/// All memory. It is one block, so that the CPU's loop needs one pointer for it.
///
/// ROM is copied in from the shared images, which spares every access a choice of array.
#[derive(Zeroable)]
#[repr(C, align(64))]
pub(crate) struct Memory {
    pub arena: [u8; ARENA],
    reads: PageTable,
    writes: PageTable,
    /// For each byte of the arena, whether it is a watch point.
    pub watched: [bool; ARENA],
    paging: Paging,
    /// For each slot, whether the upper half of its card's memory is RAM.
    has_ram: [bool; 4],
}

impl Memory {
    /// Built in place: it would not fit on a small stack.
    pub fn new(model: Model, rom: &Rom) -> Box<Self> {
        let mut memory = bytemuck::zeroed_box::<Self>();
        memory.arena[OPEN_BUS..SINK].fill(0xFF);
        memory.load_rom(rom);
        memory.set_paging(Paging {
            model,
            ..Paging::default()
        });
        memory
    }

    pub fn load_rom(&mut self, rom: &Rom) {
        self.arena[..ROM_END].copy_from_slice(rom.bytes());
    }

    pub fn ram(&self) -> &[u8] {
        &self.arena[USER_RAM..]
    }

    pub fn restore(&mut self, ram: &[u8], paging: Paging) {
        self.arena[USER_RAM..].copy_from_slice(ram);
        self.set_paging(paging);
    }

    pub fn set_card_with_ram(&mut self, slot: Option<Slot>) {
        self.has_ram = Slot::ALL.map(|each| Some(each) == slot);
        self.set_paging(self.paging);
    }

    pub fn paging(&self) -> Paging {
        self.paging
    }

    pub fn set_paging(&mut self, paging: Paging) {
        self.paging = paging;
        for (window, segment) in paging.segments().into_iter().enumerate() {
            let start = paging.start_of(segment);
            let shift = |start: usize| start.wrapping_sub(window * BANK) as u32;
            let pages = 4 * window..4 * window + 4;
            self.reads[pages.clone()].fill(shift(start));
            self.writes[pages].fill(shift(if start < USER_RAM { SINK } else { start }));
            if let Segment::Card(slot) = segment {
                self.reads[4 * window + 2..][..2].fill(shift(Segment::Ext.start() - PAGE));
                if self.has_ram[slot as usize] {
                    self.writes[4 * window + 1] = shift(start);
                }
            }
        }
    }

    /// Where in the arena a read of `address` goes.
    #[inline(always)]
    pub fn read_index(&self, address: u16) -> usize {
        translate(&self.reads, address)
    }

    /// Where in the arena a write to `address` goes.
    #[inline(always)]
    pub fn write_index(&self, address: u16) -> usize {
        translate(&self.writes, address)
    }

    #[inline(always)]
    pub fn peek(&self, address: u16) -> u8 {
        self.arena[self.read_index(address)]
    }

    pub fn poke(&mut self, address: u16, value: u8) {
        self.arena[self.write_index(address)] = value;
    }

    pub fn displayed(&self) -> &[u8] {
        &self.arena[Segment::Video(self.paging.displayed_bank()).range()]
    }
}

#[inline(always)]
fn translate(table: &PageTable, address: u16) -> usize {
    table[usize::from(address) / HALF_PAGE].wrapping_add(address.into()) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tvc::location::Location;

    fn memory(model: Model, windows: u8) -> Box<Memory> {
        let mut memory = Memory::new(model, &Rom::new(&[1; BANK], &[2; PAGE]).unwrap());
        memory.set_paging(Paging {
            model,
            windows,
            slot: 2,
            video_banks: 0b01_10_11,
        });
        memory
    }

    #[test]
    fn each_board_pages_as_its_manual_says() {
        use Model::{Tvc32k, Tvc64k, Tvc64kPlus};
        for (model, windows, expected) in [
            (Tvc64kPlus, 0x00, "SYS U1 VID2 CART CART"),
            (Tvc64kPlus, 0x70, "U0 U1 U2 SYS SYS"),
            (Tvc64kPlus, 0xEC, "CART VID3 U2 CARD2 EXT"),
            (Tvc64kPlus, 0x98, "U3 U1 VID2 U3 U3"),
            (Tvc64k, 0x9C, "U0 U1 VID0 U3 U3"),
            (Tvc32k, 0xB0, "U0 U1 - - -"),
            (Tvc32k, 0x78, "- U1 - SYS SYS"),
        ] {
            let memory = memory(model, windows);
            let found = [0x0000, 0x7FFF, 0x8000, 0xDFFF, 0xE000].map(|address| {
                let Some(location) = Location::at(memory.read_index(address)) else {
                    return "-".into();
                };
                assert_eq!(location, Location::new(location.segment(), address));
                location.segment().to_string()
            });
            assert_eq!(found.join(" "), expected, "{model:?} with {windows:02X}");
        }
    }

    #[test]
    fn rom_and_absent_memory_ignore_writes() {
        let mut memory = memory(Model::Tvc32k, 0xE0);
        let read = [0x0000, 0x4000, 0x8000, 0xC000, 0xFFFF].map(|address| {
            memory.poke(address, 7);
            memory.peek(address)
        });
        assert_eq!(read, [1, 7, 0xFF, 0xFF, 2]);
    }
}
