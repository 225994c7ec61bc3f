//! Where sets are looked for, and which of those found is taken.

use std::path::{Path, PathBuf};

use super::catalog::ROWS;
use super::identify::{Intent, Inventory};
use super::shelf::{Shelf, shelves};
use super::{RomError, RomSet, Version};

const FOLDER_VARIABLE: &str = "TVCLAB_ROM_DIR";

/// The set that `choice` names: a version, or a folder, zip or image that holds one set.
///
/// A version is looked for in `rom_dir`, in `TVCLAB_ROM_DIR`, then in the user's data folder.
/// A damaged set in one of them is an error, and never passed over in silence.
pub fn find(choice: &str, rom_dir: Option<&Path>) -> Result<RomSet, RomError> {
    match choice.parse() {
        Ok(version) => find_version(version, rom_dir),
        Err(_) if Path::new(choice).exists() => find_at(Path::new(choice)),
        Err(_) => Err(RomError::NoSuchChoice(choice.to_owned())),
    }
}

fn find_version(version: Version, rom_dir: Option<&Path>) -> Result<RomSet, RomError> {
    for (_, folder) in search_path(rom_dir) {
        if !folder.exists() && Some(&*folder) != rom_dir {
            continue;
        }
        let mut survey = Survey::of(&folder)?;
        survey.sets.retain(|set| set.version() == version);
        if let Some(set) = survey.sets.into_iter().min_by_key(RomSet::is_patched) {
            return Ok(set);
        }
        if let Some((_, fault)) = survey.faults.into_iter().find(|(of, _)| *of == version) {
            return Err(fault);
        }
    }
    Err(RomError::Absent { version })
}

/// Of several sets side by side a patched one is meant, since a genuine one goes by its version.
fn find_at(place: &Path) -> Result<RomSet, RomError> {
    let shelves = shelves(place)?;
    for shelf in &shelves {
        let inventory = Inventory::of(shelf);
        let found = ROWS
            .iter()
            .filter_map(|row| inventory.set(row, Intent::Place));
        let sets = found.collect::<Result<Vec<_>, _>>()?;
        if let Some(set) = sets.into_iter().min_by_key(|set| !set.is_patched()) {
            return Ok(set);
        }
    }
    Err(no_set(place, &shelves))
}

fn no_set(place: &Path, shelves: &[Shelf]) -> RomError {
    const MOST_NAMED: usize = 6;
    let files = Vec::from_iter(shelves.iter().flat_map(|shelf| &shelf.files));
    let mut seen = Vec::from_iter(files.iter().take(MOST_NAMED).map(|file| {
        let name = file.path.file_name().unwrap_or_default();
        format!("{} ({} bytes)", name.display(), file.size)
    }));
    match files.len() {
        0 => seen.push("no files".to_owned()),
        1..=MOST_NAMED => {}
        count => seen.push(format!("{} more", count - MOST_NAMED)),
    }
    RomError::NoSet {
        place: place.to_owned(),
        seen: seen.join(", "),
    }
}

/// The folders in which versions are looked for, in order, each with what chose it.
pub(crate) fn search_path(rom_dir: Option<&Path>) -> Vec<(&'static str, PathBuf)> {
    let from_variable = std::env::var_os(FOLDER_VARIABLE).filter(|value| !value.is_empty());
    let folders = [
        ("--rom-dir", rom_dir.map(Path::to_owned)),
        (FOLDER_VARIABLE, from_variable.map(PathBuf::from)),
        ("data folder", data_folder().ok()),
    ];
    Vec::from_iter(
        folders
            .into_iter()
            .filter_map(|(origin, folder)| Some((origin, folder?))),
    )
}

/// Where imported and downloaded sets are kept.
pub(crate) fn data_folder() -> Result<PathBuf, RomError> {
    let chosen = std::env::var_os("TVCLAB_DATA_DIR").filter(|value| !value.is_empty());
    let folder = chosen
        .map(PathBuf::from)
        .or_else(|| Some(dirs::data_dir()?.join("tvclab")));
    Ok(folder.ok_or(RomError::NoDataFolder)?.join("roms"))
}

/// All that one folder or zip holds.
#[derive(Default)]
pub(crate) struct Survey {
    pub sets: Vec<RomSet>,
    /// What is wrong with each set that is there but cannot be used.
    pub faults: Vec<(Version, RomError)>,
}

impl Survey {
    pub fn of(place: &Path) -> Result<Self, RomError> {
        let mut survey = Self::default();
        for shelf in shelves(place)? {
            let inventory = Inventory::of(&shelf);
            for row in &ROWS {
                match inventory.set(row, Intent::Version) {
                    Some(Ok(set)) => survey.sets.push(set),
                    Some(Err(fault)) => survey.faults.push((row.version, fault)),
                    None => {}
                }
            }
        }
        Ok(survey)
    }

    /// The same, of a place that must hold one usable set at least.
    pub fn of_some(place: &Path) -> Result<Self, RomError> {
        let survey = Self::of(place)?;
        if !survey.sets.is_empty() {
            return Ok(survey);
        }
        Ok(Self {
            sets: vec![find_at(place)?],
            faults: Vec::new(),
        })
    }
}
