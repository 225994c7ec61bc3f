//! What answers at each address.
//!
//! | Addresses | 16k | 64k, page 0 | 64k, page 1 |
//! |---|---|---|---|
//! | 0000-3FFF | ROM | ROM | ROM |
//! | 4000-7FFF | RAM | RAM | The same RAM |
//! | 8000-BFFF | Nothing | RAM | Further RAM |
//! | C000-DFFF | Nothing | RAM | Nothing |
//! | E000-EFFF | Keyboard | RAM | Keyboard |
//! | F000-FFFF | Screen, twice | RAM | Screen, twice |

use serde::{Deserialize, Serialize};

/// The bytes of the ROM, which begins at address 0.
pub const ROM_SIZE: usize = 0x4000;
/// The bytes of screen RAM: 32 rows of 64 addresses.
pub const SCREEN_SIZE: usize = 0x800;

pub(super) const UNDRIVEN: u8 = 0xFF;
/// The end of what both pages share.
const SHARED_END: usize = 0x8000;
const PAGE_END: usize = 0x10000;
/// The arena holds page 0 at its own addresses, and then these.
const FURTHER_RAM: usize = PAGE_END;
const SCREEN: usize = FURTHER_RAM + 0x4000;
const ARENA: usize = SCREEN + SCREEN_SIZE;

/// How much RAM is fitted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ram {
    /// 16k, and no paging.
    Small,
    /// 64k.
    #[default]
    Full,
}

/// The position of the switch for the width of the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Columns {
    /// Address bit 0 is ignored, so two addresses make one wide cell.
    ThirtyTwo,
    /// A cell for each address.
    #[default]
    SixtyFour,
}

/// A way in which the board can be set up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Model {
    /// Its RAM.
    pub ram: Ram,
    /// Its screen.
    pub columns: Columns,
}

#[derive(Clone)]
pub(super) struct Memory {
    pub arena: [u8; ARENA],
    /// Addresses below this are those of the arena.
    pub flat_end: usize,
    pub model: Model,
}

impl Memory {
    pub fn new(model: Model, rom: &[u8; ROM_SIZE]) -> Box<Self> {
        let mut memory = Box::new(Self {
            arena: [0; ARENA],
            flat_end: 0,
            model,
        });
        memory.arena[..ROM_SIZE].copy_from_slice(rom);
        memory.select_page(false);
        memory
    }

    pub fn select_page(&mut self, is_second: bool) {
        let is_flat = self.model.ram == Ram::Full && !is_second;
        self.flat_end = if is_flat { PAGE_END } else { SHARED_END };
    }

    pub fn shows_devices(&self) -> bool {
        self.flat_end == SHARED_END
    }

    pub fn is_keyboard(&self, address: u16) -> bool {
        self.shows_devices() && address >> 12 == 0xE
    }

    /// The size of page 0 with the ROM, as far as it has RAM.
    pub fn ram_end(&self) -> usize {
        match self.model.ram {
            Ram::Small => SHARED_END,
            Ram::Full => PAGE_END,
        }
    }

    pub fn screen(&self) -> &[u8; SCREEN_SIZE] {
        self.arena.last_chunk().expect("the screen comes last")
    }

    /// Where the byte at `address` is kept, if memory answers there.
    pub fn place(&self, address: u16) -> Option<usize> {
        let address = usize::from(address);
        match address {
            _ if address < self.flat_end => Some(address),
            0x8000..0xC000 if self.model.ram == Ram::Full => {
                Some(FURTHER_RAM + address - SHARED_END)
            }
            0xF000.. => Some(SCREEN + address % SCREEN_SIZE),
            _ => None,
        }
    }

    pub fn peek(&self, address: u16) -> u8 {
        self.place(address)
            .map_or(UNDRIVEN, |place| self.arena[place])
    }

    pub fn poke(&mut self, address: u16, value: u8) {
        match self.place(address) {
            None | Some(..ROM_SIZE) => {}
            Some(place @ SCREEN..) if self.model.columns == Columns::ThirtyTwo => {
                self.arena[place & !1..=place | 1].fill(value);
            }
            Some(place) => self.arena[place] = value,
        }
    }
}
