//! Makes a disk image of a user's files.

use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};

use super::{DiskFile, Drive};
use crate::Machine;
use crate::files::{File, Guard};
use crate::text::Encoding;

/// Writes an image to `path` that holds `inputs`. A folder or a container stands for its files.
pub fn compose(
    machine: &'static dyn Machine,
    inputs: &[PathBuf],
    path: &Path,
    encoding: Option<Encoding>,
    guard: Guard,
    warnings: &mut Vec<String>,
) -> anyhow::Result<()> {
    let drive = super::of(machine, 0)?;
    let mut paths = Vec::new();
    for input in inputs {
        paths.extend(files_at(input, warnings)?);
    }
    let output = guard.reading(&paths).peek(path, drive.kind())?;
    let mut composer = Composer {
        drive,
        encoding,
        warnings,
        files: Vec::new(),
    };
    for path in &paths {
        composer.add(&File::open(machine, path)?)?;
    }
    let image = drive.format(&composer.files, None);
    let image = image.with_context(|| format!("cannot write {}", path.display()))?;
    refuse_loss(machine, path, &composer.files)?;
    Ok(output.write(image)?)
}

struct Composer<'a> {
    drive: &'a dyn Drive,
    encoding: Option<Encoding>,
    warnings: &'a mut Vec<String>,
    files: Vec<DiskFile>,
}

impl Composer<'_> {
    fn add(&mut self, file: &File) -> anyhow::Result<()> {
        if file.holds_files() {
            for member in file.members()? {
                if member.name().contains('/') {
                    let path = member.path();
                    let warning = format!("{} is taken out of its folder", path.display());
                    self.warnings.push(warning);
                }
                self.add(&member.open()?)?;
            }
            return Ok(());
        }
        let (name, mut odd) = (file.path.display().to_string(), Vec::new());
        let stored = self.drive.stored(file, self.encoding, &mut odd);
        let named = odd.iter().map(|warning| format!("{name}: {warning}"));
        self.warnings.extend(named);
        self.files.push(stored.context(name)?);
        Ok(())
    }
}

/// `path`, or the files directly in that folder that are not hidden.
fn files_at(path: &Path, warnings: &mut Vec<String>) -> anyhow::Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    let walk = walkdir::WalkDir::new(path).min_depth(1).max_depth(1);
    for entry in walk.sort_by_file_name() {
        let entry = entry?;
        match entry.path() {
            _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
            file if file.is_file() => files.push(entry.into_path()),
            other => warnings.push(format!("{} is no file, and is left out", other.display())),
        }
    }
    ensure!(!files.is_empty(), "{} holds no file", path.display());
    Ok(files)
}

/// One who names a disk that exists may mean to add to it.
fn refuse_loss(machine: &'static dyn Machine, path: &Path, new: &[DiskFile]) -> anyhow::Result<()> {
    let Some(old) = path.is_file().then(|| File::open(machine, path)) else {
        return Ok(());
    };
    for member in old?.members().unwrap_or_default() {
        if new.iter().all(|file| file.name != member.name()) {
            bail!(
                "cannot write {}: its {} would be lost; to add to a disk, give it as an input too \
                 and write a new one",
                path.display(),
                member.name()
            );
        }
    }
    Ok(())
}
