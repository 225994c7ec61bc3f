//! The HBF floppy card: a WD1793 with two drives, 16 KiB of ROM in four pages, and 4 KiB of RAM.
//!
//! | Port of the slot | Write | Read |
//! |---|---|---|
//! | +0 to +3 | the WD1793 | the WD1793 |
//! | +4 | bits 0-3 select a drive, 5 single density, 7 side | bit 7 DRQ, bit 0 INTRQ |
//! | +8 | bits 5-4 the ROM's page | |
//!
//! The card's memory is its segment of the arena: a copy of the page at C000, and the RAM at D000.
//! So a machine without the card pays nothing for it.

mod image;

pub use image::DiskError;

use crate::chips::wd1793::{Cable, Drive, Microseconds, Wd1793};
use crate::tvc::board::UNDRIVEN;
use crate::tvc::location::{HALF_PAGE, Segment, Slot};
use crate::tvc::memory::Memory;
use crate::tvc::time::Time;
use image::Origin;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub(crate) const ROM_SIZE: usize = 4 * HALF_PAGE;
const DRIVES: usize = 2;

const SINGLE_DENSITY: u8 = 0x20;

#[derive(Clone)]
pub(crate) struct FloppyCard {
    pub slot: Slot,
    pub rom: Arc<[u8]>,
    pub state: CardState,
}

/// All of the card that changes, but for its RAM.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct CardState {
    controller: Wd1793,
    drives: [Drive; DRIVES],
    origins: [Origin; DRIVES],
    latch: u8,
    page: u8,
}

impl CardState {
    /// Whether a card can have come to it, as it must have in a saved state.
    pub fn is_sound(&self) -> bool {
        self.page < 4 && self.origins.iter().all(Origin::is_sound)
    }

    /// The controller, having caught up to `now`, with its lines and that moment on its clock.
    fn at(&mut self, now: Time) -> (&mut Wd1793, Cable<'_>, Microseconds) {
        // 6.25 half T-states make a microsecond.
        let now = now.half_t_states() * 4 / 25;
        let mut cable = Cable {
            drive: self.drives.get_mut(self.latch.trailing_zeros() as usize),
            side: self.latch >> 7,
            is_double_density: self.latch & SINGLE_DENSITY == 0,
        };
        self.controller.catch_up(now, &mut cable);
        (&mut self.controller, cable, now)
    }
}

impl FloppyCard {
    /// The two bits by which port 5A tells it.
    pub const ID: u8 = 0b10;

    pub fn has_port(&self, port: u8) -> bool {
        port >> 4 == self.slot as u8 + 1
    }

    /// The RAM and the disks stay as they are.
    pub fn reset(&mut self, now: Time, memory: &mut Memory) {
        *self.state.at(now).0 = Wd1793::default();
        (self.state.latch, self.state.page) = (0, 0);
        self.show_page(memory);
    }

    pub fn read(&mut self, now: Time, port: u8) -> u8 {
        let (controller, mut cable, now) = self.state.at(now);
        match port & 0x0C {
            0 => controller.read(now, &mut cable, port),
            4 => u8::from(controller.wants_data) << 7 | u8::from(controller.has_ended),
            _ => UNDRIVEN,
        }
    }

    pub fn write(&mut self, now: Time, memory: &mut Memory, port: u8, value: u8) {
        let (controller, mut cable, now) = self.state.at(now);
        match port & 0x0C {
            0 => controller.write(now, &mut cable, port, value),
            4 => self.state.latch = value,
            8 => {
                self.state.page = value >> 4 & 3;
                self.show_page(memory);
            }
            _ => {}
        }
    }

    fn show_page(&self, memory: &mut Memory) {
        let page = &self.rom[usize::from(self.state.page) * HALF_PAGE..][..HALF_PAGE];
        memory.arena[Segment::Card(self.slot).range()][..HALF_PAGE].copy_from_slice(page);
    }

    pub fn ram<'a>(&self, memory: &'a Memory) -> &'a [u8] {
        &memory.arena[Segment::Card(self.slot).range()][HALF_PAGE..]
    }

    /// Puts its page, and `ram` as its RAM, into `memory`.
    pub fn map(&self, memory: &mut Memory, ram: &[u8]) {
        self.show_page(memory);
        memory.arena[Segment::Card(self.slot).range()][HALF_PAGE..].copy_from_slice(ram);
    }

    /// An empty `image` leaves the drive empty.
    pub fn insert(
        &mut self,
        now: Time,
        drive: u8,
        image: &[u8],
        is_protected: bool,
    ) -> Result<(), DiskError> {
        let nth = usize::from(drive);
        if nth >= DRIVES {
            return Err(DiskError::NoDrive(drive));
        }
        let new = (!image.is_empty()).then(|| image::disk(image));
        let (mut disk, origin) = new.transpose()?.unzip();
        if let Some(disk) = &mut disk {
            disk.is_protected = is_protected;
        }
        self.state.at(now);
        self.state.drives[nth].disk = disk;
        self.state.origins[nth] = origin.unwrap_or_default();
        Ok(())
    }

    pub fn image(&self, drive: u8) -> Option<Vec<u8>> {
        let nth = usize::from(drive);
        let disk = self.state.drives.get(nth)?.disk.as_ref()?;
        Some(image::of(disk, self.state.origins[nth]))
    }
}

/// Fails unless a drive of the floppy card takes this `.dsk` image.
pub fn check_disk(image: &[u8]) -> Result<(), DiskError> {
    image::disk(image).map(drop)
}
