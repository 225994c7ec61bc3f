//! Reads the files that might be ROMs, within bounds: a folder may hold anything.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::{RomError, text};

/// How many entries of a zip are read.
const MOST_ENTRIES: usize = 1024;
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";

/// The files of one folder or one zip. A set is never put together from two groups.
pub(super) struct FileGroup {
    pub place: PathBuf,
    pub files: Vec<Item>,
}

/// A file, or an entry of a zip.
pub(super) struct Item {
    pub path: PathBuf,
    pub size: u64,
    /// The first bytes, at most as many as a whole set has, so that a zip cannot swell.
    pub bytes: Vec<u8>,
}

impl Item {
    fn read(path: PathBuf, size: u64, mut content: impl Read, most: u64) -> io::Result<Self> {
        let mut bytes = Vec::new();
        content.by_ref().take(most).read_to_end(&mut bytes)?;
        if size <= most * text::MOST_CHARACTERS_A_BYTE && text::may_be_hex(&bytes) {
            let mut whole = bytes.clone();
            content.take(size).read_to_end(&mut whole)?;
            if let Some(mut bytes) = text::from_hex(&whole) {
                let size = bytes.len() as u64;
                bytes.truncate(most as usize);
                return Ok(Self { path, size, bytes });
            }
        }
        // A zip may lie about a size, and the bytes that came out are the truth.
        let read = bytes.len() as u64;
        let size = if read < most { read } else { size.max(read) };
        Ok(Self { path, size, bytes })
    }

    fn open(path: &Path, most: u64) -> io::Result<Self> {
        // Opening a pipe would wait for a writer.
        let about = fs::metadata(path)?;
        if !about.is_file() {
            return Err(io::Error::other("not a regular file"));
        }
        Self::read(path.to_owned(), about.len(), File::open(path)?, most)
    }

    /// Whether the file is called `name`, in either case.
    pub fn is_named(&self, name: &str) -> bool {
        self.path
            .file_name()
            .is_some_and(|own| own.eq_ignore_ascii_case(name))
    }
}

/// The groups at `path`, with the first `most` bytes of each file: a file or zip itself; or a folder, then the zips and folders in it.
pub(super) fn groups(path: &Path, most: u64) -> Result<Vec<FileGroup>, RomError> {
    let read = || {
        if path.is_dir() {
            return folder(path, true, most);
        }
        let file = Item::open(path, most)?;
        Ok(vec![match file.bytes.starts_with(ZIP_MAGIC) {
            true => zip(path, most)?,
            false => FileGroup {
                place: path.to_owned(),
                files: vec![file],
            },
        }])
    };
    read().map_err(|cause| RomError::Io {
        path: path.to_owned(),
        cause,
    })
}

/// What cannot be read inside a folder is passed over like any stray file.
fn folder(path: &Path, with_subfolders: bool, most: u64) -> io::Result<Vec<FileGroup>> {
    let mut paths = Vec::from_iter(fs::read_dir(path)?.flatten().map(|entry| entry.path()));
    paths.sort();
    let mut groups = vec![FileGroup {
        place: path.to_owned(),
        files: Vec::new(),
    }];
    for path in paths {
        match Item::open(&path, most) {
            Ok(file) if file.bytes.starts_with(ZIP_MAGIC) => groups.extend(zip(&path, most)),
            Ok(file) => groups[0].files.push(file),
            Err(_) if with_subfolders => {
                groups.extend(folder(&path, false, most).into_iter().flatten())
            }
            Err(_) => {}
        }
    }
    Ok(groups)
}

fn zip(path: &Path, most: u64) -> io::Result<FileGroup> {
    let mut archive = zip::ZipArchive::new(io::BufReader::new(File::open(path)?))?;
    let mut files = Vec::new();
    for index in 0..archive.len().min(MOST_ENTRIES) {
        let Ok(entry) = archive.by_index(index) else {
            continue;
        };
        if entry.is_file() {
            let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
            let size = entry.size();
            files.push(Item::read(
                path.join(name.trim_start_matches('/')),
                size,
                entry,
                most,
            )?);
        }
    }
    Ok(FileGroup {
        place: path.to_owned(),
        files,
    })
}
