//! A chip that a set shares with a more common one often does not come with it.

use std::path::Path;

use super::identify::Inventory;
use super::{Catalogue, Chip, Set, search_path};

impl Catalogue {
    /// A genuine copy of `chip` from where versions are looked for, if a set before `row` has it too.
    pub(super) fn spare(&self, row: &Set, chip: &Chip, rom_dir: Option<&Path>) -> Option<Vec<u8>> {
        let earlier = self.sets.iter().take_while(|it| it.version != row.version);
        let mut chips = earlier.flat_map(|set| set.chips);
        chips.find(|other| other.sha256 == chip.sha256)?;
        let folders = search_path(rom_dir).into_iter();
        let mut groups = folders.flat_map(|(_, folder)| self.groups(&folder).unwrap_or_default());
        groups.find_map(|group| Inventory::of(self, &group).genuine(chip))
    }
}
