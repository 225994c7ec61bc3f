//! Finding the ROM of a drive, which lies in the same folders as the system's.

use std::path::{Path, PathBuf};

use crate::rom::{self, Catalogue, Rom, RomError, Survey};

/// What is known of the ROMs of a drive, or of its card.
#[derive(Debug)]
pub struct DriveRoms {
    /// What they belong to, to follow "the".
    pub title: &'static str,
    /// The good dumps. The names of their versions differ from those of the system's.
    pub catalogue: Catalogue,
    /// The versions that serve where none is named, the best first.
    pub usual: &'static [&'static str],
    /// The dumps in circulation that do not work.
    pub bad: &'static [BadDump],
}

/// A dump that is known not to work.
#[derive(Debug)]
pub struct BadDump {
    /// What it was meant to be a dump of.
    pub of: &'static str,
    /// What is wrong with it.
    pub fault: &'static str,
    /// In lower-case hex.
    pub sha256: &'static str,
}

impl std::fmt::Display for BadDump {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "a bad dump of {}: {}", self.of, self.fault)
    }
}

/// What one folder or zip holds of a drive's ROMs.
pub struct Found {
    /// The sets, and the faults of those that are incomplete.
    pub survey: Survey,
    /// The files that are bad dumps.
    pub bad: Vec<(PathBuf, &'static BadDump)>,
}

impl Found {
    /// What is wrong with each file or set that cannot be used.
    pub fn complaints(&self) -> Vec<String> {
        let bad = self.bad.iter();
        let bad = bad.map(|(path, dump)| format!("{} is {dump}", path.display()));
        let faults = self.survey.faults.iter();
        bad.chain(faults.map(|(_, fault)| fault.to_string()))
            .collect()
    }
}

impl DriveRoms {
    /// The bad dump that `bytes` are, if they are one.
    pub fn bad_dump(&self, bytes: &[u8]) -> Option<&'static BadDump> {
        let hash = rom::sha256(bytes);
        self.bad.iter().find(|dump| dump.sha256 == hash)
    }

    /// Refuses a version that is not known.
    pub fn check_version(&self, name: &str) -> Result<(), String> {
        let known = Vec::from_iter(self.catalogue.sets.iter().map(|set| set.version));
        known.contains(&name).then_some(()).ok_or_else(|| {
            let (title, known) = (self.title, known.join(", "));
            format!("no ROM of the {title} is called {name:?}: the known ones are {known}")
        })
    }

    /// What `place` holds. A bad dump is never taken for a patched set, whatever its name.
    pub fn survey(&self, place: &Path) -> Result<Found, RomError> {
        let mut bad = Vec::new();
        let survey = Survey::sifted(&self.catalogue, place, None, |path, bytes| {
            let dump = self.bad_dump(bytes);
            bad.extend(dump.map(|dump| (path.to_owned(), dump)));
            dump.is_none()
        })?;
        Ok(Found { survey, bad })
    }

    /// The set of `version`, or else a usual one, from the first place that has one: the folders in
    /// which `system` was looked for, and then its own. Otherwise it says what to do.
    pub fn find(&self, version: Option<&str>, system: &Rom) -> Result<Rom, String> {
        version.map_or(Ok(()), |name| self.check_version(name))?;
        let wanted = version.as_ref().map_or(self.usual, std::slice::from_ref);
        let folders = rom::search_path(system.rom_dir()).into_iter();
        let places = folders.map(|(_, folder)| folder);
        let mut complaints = Vec::new();
        for place in places.chain([system.source().to_owned()]) {
            let Ok(found) = self.survey(&place) else {
                continue;
            };
            complaints.extend(found.complaints());
            let rank = |set: &Rom| wanted.iter().position(|&name| name == set.version());
            let sets = found.survey.sets.into_iter();
            let sets = sets.filter(|set| rank(set).is_some());
            if let Some(set) = sets.min_by_key(|set| (set.is_patched(), rank(set))) {
                return Ok(set);
            }
        }
        let seen = complaints.first().map(|first| format!(" ({first})"));
        let (title, name, seen) = (self.title, wanted[0], seen.unwrap_or_default());
        Err(format!(
            "a disk needs the ROM of the {title}, and no {name} was found{seen}: get it with \
             `tvclab roms fetch {name}` or `tvclab roms import PATH`"
        ))
    }
}
