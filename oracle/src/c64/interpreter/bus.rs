//! PEEK and POKE: which bytes the model knows, and which it may let a program change.

use std::ops::Range;
use std::sync::Arc;

use super::halt::Run;
use super::variables::UNSET;
use super::{Basic, Unsupported};
use crate::Address;
use crate::c64::address::*;
use crate::c64::chips::Reading;
use crate::c64::quirk;

/// The jump of a USR that is not set up, which leads to ILLEGAL QUANTITY.
pub(super) const USR_UNSET: [u8; 3] = [76, 72, 178];
/// The zero of VAL(""). The ROM's has stray bytes after its exponent; these stand for them wherever
/// they are stored, so that they are never vouched for.
pub(super) const STRAY_ZERO: [u8; 5] = [0, 0x5A, 0xC3, 0xA5, 0x3C];

/// The processor's port, with the I/O chips at D000h and with the character ROM there.
const PORT: Address = Address(1);
const WITH_CHIPS: u8 = 55;
const WITH_FONT: u8 = 51;

/// The bytes below the screen that a cold start leaves other than 0, but for the pointers and the editor's.
pub(super) const AT_START: &[(u16, &[u8])] = &[
    (0, &[47, WITH_CHIPS]),
    (145, &[255]),
    (OUTPUT_DEVICE.0, &[3]),
    (197, &[64]),
    (203, &[64]),
    (641, &[0, 8, 0, 160]),
    (COLOUR.0, &[14]),
    (SCREEN_PAGE.0, &[4, 10]),
    (678, &[1]),
    (
        768,
        &[139, 227, 131, 164, 124, 165, 26, 167, 228, 167, 134, 174],
    ),
    (USR_JUMP.0, &USR_UNSET),
    (INTERRUPT_VECTOR.0, &[49, 234, 102, 254, 71, 254]),
    (STOP_VECTOR.0, &[237, 246]),
];

/// What the model can do with a byte below the screen.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Access {
    /// It is free, or the model uses it as the ROM does.
    Full,
    /// Its value is known, but not what changing it would do.
    Read,
    /// The ROM soon overwrites it, or needs it only for keys that are held.
    Write,
    None,
}

fn access(address: Address) -> Access {
    match address.0 {
        2 | 19 | 43..=52 | 55..=66 | 139..=144 | 152 | 157 | 160..=162 | 186 => Access::Full,
        198 | 199 | 201 | 202 | 211 | 212 | 214 | 216 | 251..=254 | 512..=644 | 646 => Access::Full,
        649 | 650 | 657 | 679..=767 | 780..=787 | 792 | 793 | 820..=1023 => Access::Full,
        0 | 1 | 145 | 153 | 154 | 197 | 203 | 209 | 210 | 213 | 217..=241 | 648 => Access::Read,
        653 | 678 | 768..=779 | 788..=791 | 808 | 809 => Access::Read,
        647 | 651 | 652 => Access::Write,
        _ => Access::None,
    }
}

/// Whether these bytes are RAM that no ROM hides or uses for itself.
#[inline]
pub(super) fn is_plain(bytes: Range<Address>) -> bool {
    let within = |start, end| start <= bytes.start.0 && bytes.end.0 <= end;
    bytes.start <= bytes.end && (within(820, BASIC_ROM.0) || within(0xC000, 0xD000))
}

#[derive(Clone, Default)]
pub(super) struct Bus {
    pub font: Option<Arc<[u8; 4096]>>,
    /// The bytes that are known as a rule, but not now.
    doubts: Vec<Range<u16>>,
}

impl Bus {
    pub fn doubt(&mut self, start: Address, length: u16) {
        let bytes = start.0..start.0.saturating_add(length);
        if !self.doubts.contains(&bytes) {
            self.doubts.push(bytes);
        }
    }

    pub fn reset(&mut self) {
        self.doubts.clear();
    }
}

impl Basic {
    /// Whether this byte of [`memory`](Self::memory) is sure to be the machine's.
    pub fn knows(&self, address: Address) -> bool {
        let is_modelled =
            address.0 >= 1024 || matches!(access(address), Access::Full | Access::Read);
        let is_doubted = self
            .bus
            .doubts
            .iter()
            .any(|bytes| bytes.contains(&address.0));
        is_modelled && address != BASIC_ROM && !is_doubted && !self.is_in_tail(address, STRAY_ZERO)
    }

    /// Whether all these bytes are, but for the mantissa of a zero.
    pub fn knows_run(&self, start: Address, length: u16) -> bool {
        let is_sure = start.0 >= 1024 && is_plain(start..start + length);
        is_sure || (0..length).all(|nth| self.knows(start + nth))
    }

    /// Whether `address` lies in the mantissa of such a `zero`.
    #[inline]
    fn is_in_tail(&self, address: Address, zero: [u8; 5]) -> bool {
        let byte = self.memory[address];
        (1..5).any(|nth| byte == zero[usize::from(nth)] && self.memory.array(address - nth) == zero)
    }

    /// Writes a byte of RAM from outside, whatever is mapped over it.
    pub fn poke(&mut self, address: Address, byte: u8) -> Result<(), Unsupported> {
        let is_harmless = match (address, byte) {
            _ if address.0 >= 1024 || matches!(access(address), Access::Full | Access::Write) => {
                true
            }
            _ if access(address) == Access::Read && self.memory[address] == byte => true,
            // The interrupt would crash without its chips.
            (PORT, WITH_FONT) => !self.chips.interrupts(),
            (PORT, WITH_CHIPS) | (STOP_VECTOR, 237 | 239) | (INTERRUPT_VECTOR, 49 | 52) => true,
            (SCREEN_PAGE, page) => page % 4 == 0 && is_plain(screen(page)),
            (Address(197 | 203), _) => {
                self.bus.doubt(address, 1);
                true
            }
            (Address(204), 1..) => true,
            _ => false,
        };
        if is_harmless {
            self.memory[address] = byte;
        }
        is_harmless.then_some(()).ok_or(Unsupported::Write(address))
    }

    #[inline]
    pub(super) fn peek(&mut self, address: Address) -> Run<Reading> {
        let reading = match address.0 {
            0xA000..0xC000 | 0xE000.. => None,
            0xD000..0xE000 if self.has_chips() => self.chips.read(address.0),
            0xD000..0xE000 => {
                let font = self.bus.font.as_ref();
                font.map(|font| font[usize::from(address.0 & 0xFFF)].into())
            }
            _ => {
                let byte = self.memory[address];
                let is_stray =
                    byte != 0 && address < self.get(FREE) && self.is_in_tail(address, UNSET);
                self.touch_if(is_stray, quirk::UNSET_ZERO_TAIL);
                self.knows(address).then_some(byte.into())
            }
        };
        reading.map_or_else(|| self.stop(Unsupported::Read(address)), Ok)
    }

    /// What POKE does.
    #[inline]
    pub(super) fn store(&mut self, address: Address, byte: Reading) -> Run {
        if (0xD000..0xE000).contains(&address.0) && self.has_chips() {
            let is_written = self.chips.write(address.0, byte).is_some();
            return self.stop_if(!is_written, Unsupported::Write(address));
        }
        self.stop_if(byte.unknown != 0, Unsupported::Noise)?;
        self.poke(address, byte.bits)
            .or_else(|reason| self.stop(reason))
    }

    #[inline]
    pub(super) fn has_chips(&self) -> bool {
        self.memory[PORT] == WITH_CHIPS
    }

    /// Stops unless BASIC's text or variables can lie at `place`.
    #[inline]
    pub(super) fn check_place(&mut self, place: Address) -> Run {
        let is_known = is_plain(place..place + 1) || (BUFFER - 1..FILE_NUMBERS).contains(&place);
        self.stop_if(!is_known, Unsupported::Corrupted)
    }
}

fn screen(page: u8) -> Range<Address> {
    let start = Address(u16::from(page) << 8);
    start..start + 1024
}
