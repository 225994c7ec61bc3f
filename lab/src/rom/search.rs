//! Where sets are looked for, and which of those found is taken.

use std::path::{Path, PathBuf};

use super::group::{FileGroup, groups};
use super::identify::{Intent, Inventory};
use super::{Catalogue, Rom, RomError};

const FOLDER_VARIABLE: &str = "TVCLAB_ROM_DIR";

impl Catalogue {
    /// The set that `choice` names: a version, or a folder, zip or image that holds one set.
    ///
    /// A version is looked for in `rom_dir`, in `TVCLAB_ROM_DIR`, then in the user's data folder.
    /// A damaged set in one of them is an error, and never passed over in silence.
    pub fn find(&self, choice: &str, rom_dir: Option<&Path>) -> Result<Rom, RomError> {
        let found = match self.set(choice) {
            Some(set) => self.find_version(set.version, rom_dir),
            None if Path::new(choice).exists() => self.find_at(Path::new(choice), rom_dir),
            None => Err(RomError::NoSuchChoice(choice.to_owned())),
        };
        found.map(|rom| rom.found_with(rom_dir))
    }

    fn find_version(&self, version: &'static str, rom_dir: Option<&Path>) -> Result<Rom, RomError> {
        for (_, folder) in search_path(rom_dir) {
            if !folder.exists() && Some(&*folder) != rom_dir {
                continue;
            }
            let mut survey = Survey::with_spares(self, &folder, rom_dir)?;
            survey.sets.retain(|set| set.version() == version);
            if let Some(set) = survey.sets.into_iter().min_by_key(Rom::is_patched) {
                return Ok(set);
            }
            if let Some((_, fault)) = survey.faults.into_iter().find(|(of, _)| *of == version) {
                return Err(fault);
            }
        }
        Err(RomError::Absent { version })
    }

    /// Of several sets side by side a patched one is meant, since a genuine one goes by its version.
    fn find_at(&self, place: &Path, rom_dir: Option<&Path>) -> Result<Rom, RomError> {
        let groups = self.groups(place)?;
        for group in &groups {
            let mut inventory = Inventory::of(self, group);
            inventory.rom_dir = rom_dir;
            let found = self
                .sets
                .iter()
                .filter_map(|row| inventory.set(row, Intent::Place));
            let sets = found.collect::<Result<Vec<_>, _>>()?;
            if let Some(set) = sets.into_iter().min_by_key(|set| !set.is_patched()) {
                return Ok(self.completed(&set).unwrap_or(set));
            }
        }
        Err(self.no_set(place, &groups))
    }

    /// An image that was named alone, with the character ROM of a set beside it or in the usual places.
    fn completed(&self, image: &Rom) -> Option<Rom> {
        let beside = std::path::absolute(image.source())
            .ok()?
            .parent()?
            .to_owned();
        let usual = search_path(None).into_iter().map(|(_, folder)| folder);
        let folders = [beside]
            .into_iter()
            .chain(usual)
            .filter(|_| image.lacks_chips());
        let surveys = folders.flat_map(|folder| Survey::of(self, &folder));
        surveys
            .flat_map(|survey| survey.sets)
            .find_map(|other| image.with_unseen(&other))
    }

    fn no_set(&self, place: &Path, groups: &[FileGroup]) -> RomError {
        const MOST_NAMED: usize = 6;
        let files = Vec::from_iter(groups.iter().flat_map(|group| &group.files));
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
            seen: format!("a set is {}; found {}", self.shape, seen.join(", ")),
        }
    }

    pub(super) fn groups(&self, place: &Path) -> Result<Vec<FileGroup>, RomError> {
        groups(place, self.largest() as u64)
    }
}

/// The folders in which versions are looked for, in order, each with what chose it.
pub fn search_path(rom_dir: Option<&Path>) -> Vec<(&'static str, PathBuf)> {
    let listed = std::env::var_os(FOLDER_VARIABLE).unwrap_or_default();
    let listed = std::env::split_paths(&listed).filter(|folder| !folder.as_os_str().is_empty());
    let mut folders = Vec::from_iter(rom_dir.map(|folder| ("--rom-dir", folder.to_owned())));
    folders.extend(listed.map(|folder| (FOLDER_VARIABLE, folder)));
    folders.extend(data_folder().map(|folder| ("data folder", folder)));
    folders
}

/// A warning for each folder that the environment lists and that does not exist.
pub fn missing_folders() -> Vec<String> {
    let mut listed = search_path(None);
    listed.retain(|(source, folder)| *source == FOLDER_VARIABLE && !folder.exists());
    let warning = |(source, folder): (_, PathBuf)| {
        format!("{source} names {}, which does not exist", folder.display())
    };
    listed.into_iter().map(warning).collect()
}

/// Where imported and downloaded sets are kept.
pub fn data_folder() -> Result<PathBuf, RomError> {
    let chosen = std::env::var_os("TVCLAB_DATA_DIR").filter(|value| !value.is_empty());
    let folder = chosen
        .map(PathBuf::from)
        .or_else(|| Some(dirs::data_dir()?.join("tvclab")));
    Ok(folder.ok_or(RomError::NoDataFolder)?.join("roms"))
}

/// All that one folder or zip holds.
#[derive(Default)]
pub struct Survey {
    /// The sets that can be used.
    pub sets: Vec<Rom>,
    /// What is wrong with each set that is there but cannot be used.
    pub faults: Vec<(&'static str, RomError)>,
}

impl Survey {
    /// What `place` holds of the sets in `catalogue`.
    pub fn of(catalogue: &Catalogue, place: &Path) -> Result<Self, RomError> {
        Self::with_spares(catalogue, place, None)
    }

    /// The same, where a chip that two sets share may also lie in `rom_dir`.
    pub fn with_spares(
        catalogue: &Catalogue,
        place: &Path,
        rom_dir: Option<&Path>,
    ) -> Result<Self, RomError> {
        Self::sifted(catalogue, place, rom_dir, |_, _| true)
    }

    /// The same, of only those files that `keeps`, given the path and the first bytes of each.
    pub(crate) fn sifted(
        catalogue: &Catalogue,
        place: &Path,
        rom_dir: Option<&Path>,
        mut keeps: impl FnMut(&Path, &[u8]) -> bool,
    ) -> Result<Self, RomError> {
        let mut survey = Self::default();
        for mut group in catalogue.groups(place)? {
            group.files.retain(|file| keeps(&file.path, &file.bytes));
            let mut inventory = Inventory::of(catalogue, &group);
            inventory.rom_dir = rom_dir;
            for row in catalogue.sets {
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
    pub fn of_some(catalogue: &Catalogue, place: &Path) -> Result<Self, RomError> {
        let survey = Self::of(catalogue, place)?;
        if !survey.sets.is_empty() {
            return Ok(survey);
        }
        Ok(Self {
            sets: vec![catalogue.find_at(place, None)?],
            faults: Vec::new(),
        })
    }
}
