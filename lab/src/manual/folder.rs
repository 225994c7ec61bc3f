//! The files of a manual, and their place on disk.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, bail};
use serde::{Deserialize, Serialize};

use crate::files::{self, Guard, Kind};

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
pub struct Folder(BTreeMap<String, Vec<u8>>);

impl Folder {
    pub(super) fn add(&mut self, name: String, bytes: impl Into<Vec<u8>>) {
        assert!(stays_inside(&name), "{name:?} is made of slugs");
        self.0.insert(name, bytes.into());
    }

    /// Writes the files, removes those of an earlier run that are no more, and gives their count.
    pub fn save(&self, folder: &Path, guard: &Guard) -> anyhow::Result<usize> {
        let own = written_before(folder);
        let manifest_file = guard.peek(&folder.join(MANIFEST), Kind::PAGE)?;
        let is_foreign = |name: &&str| match *name {
            MANIFEST => own.is_empty(),
            name => !own.contains(name),
        };
        let names = self.outdated(folder).map(String::as_str).chain([MANIFEST]);
        let mut foreign = names.filter(is_foreign).map(|name| folder.join(name));
        if let Some(path) = foreign.find(|path| path.exists()) {
            bail!(
                "cannot write {}: it was not written by `tvclab docs`; choose another folder",
                path.display()
            );
        }
        let leave = |name| Ok((name, guard.peek(&folder.join(name), Kind::PAGE)?));
        let outputs: anyhow::Result<Vec<(&String, _)>> = self.outdated(folder).map(leave).collect();
        let outputs = outputs?;
        files::create_folder(folder)?;
        for name in self.leftovers(folder) {
            let path = folder.join(name);
            fs::remove_file(&path).with_context(|| format!("cannot remove {}", path.display()))?;
        }
        for (name, output) in outputs {
            files::create_folder(files::folder_of(output.path()))?;
            output.write(&self.0[name])?;
        }
        let manifest = Manifest {
            version: VERSION,
            written_by_tvclab_docs: self.0.keys().cloned().collect(),
        };
        manifest_file.write(serde_json::to_string_pretty(&manifest)? + "\n")?;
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
        let is_left = |name: &String| {
            stays_inside(name) && !self.0.contains_key(name) && folder.join(name).is_file()
        };
        written_before(folder).into_iter().filter(is_left).collect()
    }
}

/// The files that an earlier run wrote.
fn written_before(folder: &Path) -> BTreeSet<String> {
    let bytes = files::read(&folder.join(MANIFEST)).unwrap_or_default();
    let manifest = serde_json::from_slice::<Manifest>(&bytes).ok();
    let manifest = manifest.filter(|manifest| manifest.version == VERSION);
    manifest.unwrap_or_default().written_by_tvclab_docs
}

fn stays_inside(name: &str) -> bool {
    let name = name.strip_prefix("pictures/").unwrap_or(name);
    name.starts_with(|first: char| first.is_ascii_alphanumeric())
        && name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '.'))
}
