//! The files of a manual, and their place on disk.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::Context;
use serde::{Deserialize, Serialize};

use crate::files;

/// Lists the files that were written, so that the next run removes these and no others.
const MANIFEST: &str = "manifest.json";
const VERSION: u32 = 1;

#[derive(Default, Serialize, Deserialize)]
struct Manifest {
    version: u32,
    written_by_tvclab_docs: BTreeSet<String>,
}

/// Contents by file name.
#[derive(Default)]
pub(crate) struct Folder(BTreeMap<String, Vec<u8>>);

impl Folder {
    pub(super) fn add(&mut self, name: String, bytes: impl Into<Vec<u8>>) {
        assert!(stays_inside(&name), "{name:?} is made of slugs");
        self.0.insert(name, bytes.into());
    }

    /// Writes the files, removes those of an earlier run that are no more, and gives their count.
    pub fn save(&self, folder: &Path) -> anyhow::Result<usize> {
        files::create_folder(folder)?;
        for name in self.leftovers(folder) {
            let path = folder.join(name);
            fs::remove_file(&path).with_context(|| format!("cannot remove {}", path.display()))?;
        }
        for name in self.outdated(folder) {
            let path = folder.join(name);
            files::create_folder(path.parent().unwrap_or(folder))?;
            files::write(&path, &self.0[name])?;
        }
        let manifest = Manifest {
            version: VERSION,
            written_by_tvclab_docs: self.0.keys().cloned().collect(),
        };
        files::write(
            &folder.join(MANIFEST),
            (serde_json::to_string_pretty(&manifest)? + "\n").as_bytes(),
        )?;
        Ok(self.0.len())
    }

    /// The files in `folder` that saving would write or remove.
    pub fn stale(&self, folder: &Path) -> Vec<String> {
        self.outdated(folder)
            .cloned()
            .chain(self.leftovers(folder))
            .collect()
    }

    fn outdated(&self, folder: &Path) -> impl Iterator<Item = &String> {
        let differs = move |name: &&String| {
            files::read(&folder.join(name)).ok().as_ref() != self.0.get(*name)
        };
        self.0.keys().filter(differs)
    }

    fn leftovers(&self, folder: &Path) -> Vec<String> {
        let bytes = files::read(&folder.join(MANIFEST)).unwrap_or_default();
        let manifest = serde_json::from_slice::<Manifest>(&bytes).ok();
        let manifest = manifest
            .filter(|manifest| manifest.version == VERSION)
            .unwrap_or_default();
        let is_left = |name: &String| {
            stays_inside(name) && !self.0.contains_key(name) && folder.join(name).is_file()
        };
        manifest
            .written_by_tvclab_docs
            .into_iter()
            .filter(is_left)
            .collect()
    }
}

fn stays_inside(name: &str) -> bool {
    let name = name.strip_prefix("pictures/").unwrap_or(name);
    name.starts_with(|first: char| first.is_ascii_alphanumeric())
        && name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '.'))
}
