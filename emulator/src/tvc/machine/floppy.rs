//! The floppy card and its disks.

use super::Machine;
use crate::tvc::floppy::{DiskError, FloppyCard, ROM_SIZE};
use crate::tvc::location::{HALF_PAGE, Segment, Slot};
use crate::tvc::rom::ImageError;

/// The floppy card. Its [`Segment::Card`] is the page of its ROM that is selected, and then its RAM;
/// so watch points and coverage do not tell the pages apart.
impl Machine {
    /// Puts the one floppy card in a slot, with its ROM of 16 KiB and two empty drives.
    /// [`Self::insert_card_rom`] for that slot takes it out.
    pub fn insert_floppy_card(&mut self, slot: Slot, rom: &[u8]) -> Result<(), ImageError> {
        if rom.len() != ROM_SIZE {
            return Err(ImageError::new(Segment::Card(slot), rom.len(), "16384"));
        }
        if let Some((old, _)) = self.floppy_card() {
            self.insert_card_rom(old, &[])?;
        }
        // This gives the machine ROMs of its own, so that going back to a snapshot clears the slot.
        self.insert_card_rom(slot, &[])?;
        let card = FloppyCard {
            slot,
            rom: rom.into(),
            state: Default::default(),
        };
        card.map(&mut self.memory, &[0; HALF_PAGE]);
        self.memory.set_card_with_ram(Some(slot));
        self.board.floppy = Some(Box::new(card));
        Ok(())
    }

    /// The slot and the ROM of the floppy card, if there is one.
    pub fn floppy_card(&self) -> Option<(Slot, &[u8])> {
        let card = self.board.floppy.as_ref()?;
        Some((card.slot, &card.rom))
    }

    /// Puts the disk of a `.dsk` image into drive 0 or 1. An empty image takes the disk out.
    pub fn insert_disk(
        &mut self,
        drive: u8,
        image: &[u8],
        is_protected: bool,
    ) -> Result<(), DiskError> {
        let card = self.board.floppy.as_mut().ok_or(DiskError::NoCard)?;
        card.insert(self.now, drive, image, is_protected)
    }

    /// The image of the disk in a drive, as it is now.
    pub fn disk_image(&self, drive: u8) -> Option<Vec<u8>> {
        self.board.floppy.as_ref()?.image(drive)
    }
}
