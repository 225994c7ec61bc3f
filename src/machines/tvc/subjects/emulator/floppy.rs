//! Gives a scenario with disks the floppy card.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use lab::Scenario;
use lab::rom::Rom;
use lab::scenario::{Card, Setup};

use crate::machines::tvc::rom::{FLOPPY, is_floppy_rom};

/// The card's ROMs by the version that was asked for. Each is looked for once, when first needed.
#[derive(Default)]
pub(super) struct CardRoms(Mutex<BTreeMap<Option<String>, Result<Rom, String>>>);

impl CardRoms {
    /// The setup of `scenario`, with the card in the next slot if it needs one and has none.
    pub fn equip(&self, scenario: &Scenario, system: &Rom) -> Result<Setup, String> {
        let mut setup = scenario.setup.clone();
        if scenario.disks().next().is_none() {
            return Ok(setup);
        }
        let is_floppy = |card: &Card| matches!(card, Card::Rom(image) if is_floppy_rom(image));
        match (setup.cards.iter().any(is_floppy), scenario.dos()?) {
            (true, None) => {}
            (true, Some(dos)) => {
                return Err(format!("{dos} is named beside a floppy card's own ROM"));
            }
            (false, dos) => {
                let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
                let rom = known.entry(dos.map(str::to_owned));
                let rom = rom.or_insert_with(|| FLOPPY.find(dos, system)).clone()?;
                setup.cards.push(Card::Rom(rom.image().to_vec()));
            }
        }
        Ok(setup)
    }
}
