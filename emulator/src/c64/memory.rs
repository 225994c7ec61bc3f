//! RAM, the three ROMs, and which of them the CPU and the VIC see.

use super::port::Port;
use crate::chips::vic::View;

/// All memories lie in one array. An index into it is a place.
const BASIC: usize = 0;
const KERNAL: usize = 0x2000;
/// The end of the ROMs that hold code.
pub const CHARACTERS: usize = 0x4000;
const COLOURS: usize = 0x5000;
const USED: usize = 0x5400;
const RAM: usize = 0x1_0000;
const PLACES: usize = 2 * RAM;

/// Below this address there is only RAM.
const BANKED: u16 = 0xA000;
const IO_PAGE: u16 = 0xD;

/// Why the fast loop ends before an instruction at some address.
const WATCHED_IN_RAM: u8 = 1;
const WATCHED_IN_ROM: u8 = 2;
const AWKWARD: u8 = 4;

/// The three ROMs.
#[derive(Clone, Copy)]
pub struct Roms<'a> {
    /// At A000h.
    pub basic: &'a [u8; 0x2000],
    /// At E000h.
    pub kernal: &'a [u8; 0x2000],
    /// The glyphs.
    pub characters: &'a [u8; 0x1000],
}

/// An address, with the memory that is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    /// In one of the ROMs.
    Rom(u16),
    /// In RAM.
    Ram(u16),
}

impl Location {
    /// Where the CPU sees it.
    pub fn address(self) -> u16 {
        let (Self::Rom(address) | Self::Ram(address)) = self;
        address
    }

    fn mark(self) -> u8 {
        match self {
            Self::Rom(_) => WATCHED_IN_ROM,
            Self::Ram(_) => WATCHED_IN_RAM,
        }
    }
}

#[derive(Clone)]
pub(super) struct Memory {
    bytes: [u8; PLACES],
    /// What is added to an address in each page of 4k to give its place.
    offsets: [u32; 16],
    has_io: bool,
    port: Port,
    marks: [u8; 0x1_0000],
    watches: Vec<Location>,
}

impl Memory {
    pub fn new(roms: Roms) -> Box<Self> {
        let mut memory = Box::new(Self {
            bytes: [0; _],
            offsets: [0; _],
            has_io: false,
            port: Port::default(),
            marks: [0; _],
            watches: Vec::new(),
        });
        memory.bytes[..COLOURS]
            .copy_from_slice(&[&roms.basic[..], roms.kernal, roms.characters].concat());
        // Each make of RAM comes on with stripes of its own. These are the ones that VICE has.
        for (address, byte) in memory.ram_mut().iter_mut().enumerate() {
            *byte = 0xFF * (((address + 2) >> 2 ^ address >> 14) & 1) as u8;
        }
        // An instruction here may reach into another memory, or lie in the registers of a chip.
        for addresses in [
            0x9FFE..0xA000,
            0xBFFE..0xC000,
            0xCFFE..0xE000,
            0xFFFE..0x1_0000,
        ] {
            memory.marks[addresses].fill(AWKWARD);
        }
        memory.change_port(|_| ());
        memory
    }

    /// Becomes like `source`, and copies no more than that takes.
    pub fn copy_from(&mut self, source: &Self) {
        self.bytes[..USED].copy_from_slice(&source.bytes[..USED]);
        self.ram_mut().copy_from_slice(source.ram());
        (self.offsets, self.has_io, self.port) = (source.offsets, source.has_io, source.port);
        self.set_watches(&source.watches);
    }

    pub fn roms(&self) -> &[u8] {
        &self.bytes[..COLOURS]
    }

    /// Its first two bytes are what the port reads as.
    pub fn ram(&self) -> &[u8; 0x1_0000] {
        self.chunk(RAM)
    }

    pub fn ram_mut(&mut self) -> &mut [u8] {
        &mut self.bytes[RAM..]
    }

    pub fn colours(&self) -> &[u8; 0x400] {
        self.chunk(COLOURS)
    }

    pub fn set_colour(&mut self, cell: u16, colour: u8) {
        self.bytes[COLOURS + usize::from(cell & 0x3FF)] = colour & 0x0F;
    }

    fn chunk<const SIZE: usize>(&self, place: usize) -> &[u8; SIZE] {
        self.bytes[place..]
            .first_chunk()
            .expect("every memory lies in the array")
    }

    /// What the VIC sees, by the levels on port A of CIA 2.
    pub fn view(&self, port: u8) -> View<'_> {
        let bank = usize::from(!port & 3);
        let quarter = |nth: usize| match (bank % 2, nth) {
            (0, 1) => self.chunk(CHARACTERS),
            _ => self.chunk(RAM + 0x4000 * bank + 0x1000 * nth),
        };
        View {
            quarters: std::array::from_fn(quarter),
            colours: self.colours(),
        }
    }

    pub fn port(&self) -> Port {
        self.port
    }

    /// Changes the port, and with it what the CPU sees.
    pub fn change_port(&mut self, change: impl FnOnce(&mut Port)) {
        change(&mut self.port);
        let bytes = self.port.bytes();
        self.ram_mut()[..2].copy_from_slice(&bytes);
        let [low, high, io] = [1, 2, 4].map(|bit| bytes[1] & bit != 0);
        self.has_io = (low || high) && io;
        self.offsets = [RAM as u32; _];
        for (is_mapped, place, pages) in [
            (low && high, BASIC, 0xA..0xC),
            ((low || high) && !io, CHARACTERS, 0xD..0xE),
            (high, KERNAL, 0xE..0x10),
        ] {
            if is_mapped {
                let offset = place.wrapping_sub(pages.start << 12);
                self.offsets[pages].fill(offset as u32);
            }
        }
    }

    #[inline(always)]
    pub fn is_io(&self, address: u16) -> bool {
        address >> 12 == IO_PAGE && self.has_io
    }

    /// What [`place`] needs for the page of `address`.
    #[inline(always)]
    pub fn offset(&self, address: u16) -> u32 {
        self.offsets[usize::from(address >> 12)]
    }

    /// The place that the CPU reads at `address`, unless a chip is there.
    #[inline(always)]
    pub fn place(&self, address: u16) -> usize {
        match address < BANKED {
            true => RAM + usize::from(address),
            false => place(address, self.offset(address)),
        }
    }

    #[inline(always)]
    pub fn at(&self, place: usize) -> u8 {
        self.bytes[place]
    }

    /// Writes where there is no chip. Under a ROM there is RAM.
    #[inline(always)]
    pub fn write(&mut self, address: u16, value: u8) {
        if address < 2 {
            self.write_port(address, value);
        } else {
            self.bytes[RAM + usize::from(address)] = value;
        }
    }

    #[cold]
    #[inline(never)]
    fn write_port(&mut self, address: u16, value: u8) {
        self.change_port(|port| port.write(address, value));
    }

    pub fn location(&self, address: u16) -> Location {
        match self.place(address) < RAM {
            true => Location::Rom(address),
            false => Location::Ram(address),
        }
    }

    pub fn set_watches(&mut self, watches: &[Location]) {
        if self.watches != watches {
            for old in self.watches.drain(..) {
                self.marks[usize::from(old.address())] &= AWKWARD;
            }
            for new in watches {
                self.marks[usize::from(new.address())] |= new.mark();
            }
            self.watches.extend(watches);
        }
    }

    #[inline(always)]
    pub fn is_marked(&self, address: u16) -> bool {
        self.marks[usize::from(address)] != 0
    }

    pub fn is_awkward(&self, address: u16) -> bool {
        self.marks[usize::from(address)] & AWKWARD != 0
    }

    pub fn is_watched(&self, address: u16) -> bool {
        self.is_marked(address)
            && self.marks[usize::from(address)] & self.location(address).mark() != 0
    }
}

/// The place of `address` in a page that has this `offset`.
#[inline(always)]
pub(super) fn place(address: u16, offset: u32) -> usize {
    offset.wrapping_add(address.into()) as usize % PLACES
}
