//! Gives a scenario with disks the ROM that its drive needs.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use super::DriveRoms;
use crate::Scenario;
use crate::rom::Rom;
use crate::scenario::{Card, Setup};

/// Does what [`Emulator::equip`](crate::emulation::Emulator::equip) asks. A drive's ROM stands in a
/// setup as that of a card.
pub struct Outfitter {
    roms: &'static DriveRoms,
    is_its: fn(&[u8]) -> bool,
    /// By the version that was asked for. Each is looked for once, when first needed.
    known: Mutex<BTreeMap<Option<String>, Result<Rom, String>>>,
}

impl Outfitter {
    /// One for a drive with these `roms`. `is_its` tells any ROM of the drive from those of other cards.
    pub fn new(roms: &'static DriveRoms, is_its: fn(&[u8]) -> bool) -> Self {
        Self {
            roms,
            is_its,
            known: Mutex::default(),
        }
    }

    /// The setup of `scenario`, with the drive's ROM in the next slot if it needs one and has none.
    pub fn equip(&self, scenario: &Scenario, system: &Rom) -> Result<Setup, String> {
        let mut setup = scenario.setup.clone();
        if scenario.disks().next().is_none() {
            return Ok(setup);
        }
        let is_its = |card: &Card| matches!(card, Card::Rom(image) if (self.is_its)(image));
        match (setup.cards.iter().any(is_its), scenario.dos()?) {
            (true, None) => {}
            (true, Some(dos)) => {
                return Err(format!(
                    "{dos} is named beside a {}'s own ROM",
                    self.roms.title
                ));
            }
            (false, dos) => {
                let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
                let rom = known.entry(dos.map(str::to_owned));
                let rom = rom.or_insert_with(|| self.roms.find(dos, system)).clone()?;
                setup.cards.push(Card::Rom(rom.image().to_vec()));
            }
        }
        Ok(setup)
    }
}
