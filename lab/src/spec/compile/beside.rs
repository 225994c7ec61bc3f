//! The files that a scenario names, and its own copies of them.

use std::path::{Path, PathBuf};

use super::{Result, Site};
use crate::files::as_on_disk;
use crate::spec::format::Word;

/// What came of looking for the files of a scenario.
#[derive(Clone, Debug, Default)]
pub struct Beside {
    /// Whether a copy is taken even if its file is there.
    pub prefers_copies: bool,
    pub paths: Vec<PathBuf>,
    pub warnings: Vec<String>,
    pub stale: Vec<Embedded>,
}

/// A part of a setup that a spec may hold a copy of.
#[derive(Clone, Copy, Debug)]
pub enum Embedded {
    Program,
    Cartridge,
    Card(usize),
    Tape(usize),
}

impl Beside {
    /// What the `file` holds if one is named and is there, or else the `copy`.
    pub(super) fn choose<T: PartialEq>(
        &mut self,
        (part, site): (Embedded, &Site),
        file: Option<&Word>,
        copy: Option<T>,
        read: impl FnOnce(&Path, &mut Vec<String>) -> anyhow::Result<T>,
    ) -> Result<Option<T>> {
        let Some(Word(name)) = file.filter(|_| !self.prefers_copies || copy.is_none()) else {
            return Ok(copy);
        };
        let path = site
            .source
            .folder
            .as_ref()
            .map(|folder| as_on_disk(&folder.join(name)));
        // The file may lie in a container.
        let is_there = |path: &PathBuf| path.ancestors().any(Path::is_file);
        let Some(path) = path.filter(is_there) else {
            let missing = format!("there is no {name} beside the spec");
            site.require(copy.is_some(), &missing)?;
            let warning = site.error(format!("{missing}, so it ran its own copy"));
            self.warnings.push(warning.to_string());
            return Ok(copy);
        };
        let found = read(&path, &mut self.warnings).map_err(|cause| format!("{cause:#}"));
        let found = site.blame(found)?;
        self.paths.push(path);
        if copy.is_some_and(|copy| copy != found) {
            self.stale.push(part);
            let differs = format!(
                "{name} is not what the spec has a copy of, so both are checked; \
                 `tvclab record` renews the copy"
            );
            self.warnings.push(site.error(differs).to_string());
        }
        Ok(Some(found))
    }
}
