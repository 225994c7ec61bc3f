//! Reading and writing the user's files, with errors that name them.

mod audio;
mod container;
mod deck;
mod format;
mod kind;
mod names;
mod output;
mod served;
mod software;
mod source;
pub mod wav;

use std::fs;
use std::io;
use std::path::{Component, Path, PathBuf};

pub use audio::{Band, Pulses};
pub use container::{File, Member};
pub(crate) use deck::has_tape_files;
pub use deck::{BlockReport, Deck, Recorded, Side};
pub use format::{Entry, Format};
pub use kind::Kind;
pub use names::as_on_disk;
pub use output::{Guard, Output};
pub use served::{beside, tape_file, tape_files};
pub use software::{Software, chip, convert, load, runnable, single};
use source::Source;

/// No input of the lab comes near this; an hour of tape as WAV is about 300 MiB.
const LARGEST_FILE: u64 = 512 << 20;
/// The limit on a file of no known format.
const LARGEST_OTHER: u64 = 64 << 20;

/// A file or folder could not be used.
#[derive(Debug, thiserror::Error)]
#[error("cannot {action} {}: {cause}", path.display())]
pub struct FileError {
    action: &'static str,
    path: PathBuf,
    cause: io::Error,
}

fn failed<'a>(action: &'static str, path: &'a Path) -> impl Fn(io::Error) -> FileError + 'a {
    move |cause| FileError {
        action,
        path: path.to_owned(),
        cause,
    }
}

/// The bytes of a file, which may lie in a zip. Standard input is `-`.
pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    read_at_most(path, LARGEST_FILE)
}

/// The bytes of a file that may not be larger than `limit`.
pub fn read_at_most(path: &Path, limit: u64) -> Result<Vec<u8>, FileError> {
    let bytes = Source::find(&as_on_disk(path)).and_then(|source| source.bytes(limit));
    bytes.map_err(failed("read", path))
}

/// Makes a folder and those above it.
pub fn create_folder(path: &Path) -> Result<(), FileError> {
    fs::create_dir_all(path).map_err(failed("create", path))
}

/// Whether the file name ends in one of `extensions`, in any letter case.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let matches =
        |found: &std::ffi::OsStr| extensions.iter().any(|e| found.eq_ignore_ascii_case(e));
    path.extension().is_some_and(matches)
}

/// `paths` in order, each folder replaced by the files below it that have one of `extensions` and
/// are not hidden, sorted by name. A folder without any is an error. Unless zips are asked for,
/// one counts as a folder.
pub fn expand(paths: &[PathBuf], extensions: &[&str]) -> Result<Vec<PathBuf>, FileError> {
    let mut files = Vec::new();
    for path in paths {
        let before = files.len();
        if path.is_dir() {
            let is_shown = |entry: &walkdir::DirEntry| {
                entry.depth() == 0 || !names::is_hidden(&entry.file_name().to_string_lossy())
            };
            let walk = walkdir::WalkDir::new(path).sort_by_file_name();
            for entry in walk.into_iter().filter_entry(is_shown) {
                let entry = entry.map_err(|cause| failed("read", path)(cause.into()))?;
                if has_extension(entry.path(), extensions) && entry.path().is_file() {
                    files.push(entry.into_path());
                }
            }
        } else if has_extension(path, Kind::ZIP.extensions) && !extensions.contains(&"zip") {
            let zipped = Source::open(path).and_then(|zip| zip.unzip());
            let zipped = zipped.map_err(failed("read", path))?.into_iter();
            let inner = zipped.map(|(name, _)| path.join(name));
            files.extend(inner.filter(|file| has_extension(file, extensions)));
            files[before..].sort();
        } else {
            files.push(path.clone());
        }
        if files.len() == before {
            let cause = format!("it holds no .{} file", extensions.join(" or ."));
            return Err(failed("use", path)(io::Error::other(cause)));
        }
    }
    Ok(files)
}

/// The path that leads from `folder` to `file`, with forward slashes, as every system reads it.
pub fn way_from(folder: &Path, file: &Path) -> Result<String, FileError> {
    let start = fs::canonicalize(folder).map_err(failed("use", folder))?;
    // The file may be a link, or lie in a container, so only the folders above it are resolved.
    let whole = std::path::absolute(file).map_err(failed("use", file))?;
    let resolved = whole.ancestors().skip(1).find_map(|above| {
        let real = fs::canonicalize(above).ok().filter(|real| real.is_dir())?;
        Some(real.join(whole.strip_prefix(above).ok()?))
    });
    let goal = resolved.unwrap_or(whole);
    let same = |(a, b): &(Component, Component)| a == b;
    let shared = start
        .components()
        .zip(goal.components())
        .take_while(same)
        .count();
    let up = start
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let parts = up.chain(goal.components().skip(shared));
    Ok(Vec::from_iter(parts.map(|part| part.as_os_str().to_string_lossy())).join("/"))
}

/// The folder that a file lies in.
pub fn folder_of(path: &Path) -> &Path {
    let named = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    named.unwrap_or(Path::new("."))
}
