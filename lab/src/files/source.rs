//! Where the bytes of a file come from: a disk, a pipe, a zip or memory.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, BufReader, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use zip::ZipArchive;

use super::audio::Input;
use super::names::{folded, harmless};
use crate::text::{Encoding, composed};

/// The most files in one container.
pub(super) const MOST_FILES: usize = 20_000;
/// The name of standard input.
const STANDARD_INPUT: &str = "-";
/// A pipe may never end.
const LONGEST_PIPE: u64 = 4 << 30;

type Shared<T> = Arc<Mutex<T>>;

/// Bytes that can be read from their start any number of times.
#[derive(Clone)]
pub(super) struct Source {
    pub size: u64,
    place: Place,
}

#[derive(Clone)]
enum Place {
    Disk(Shared<fs::File>),
    Zip(Shared<ZipArchive<BufReader<fs::File>>>, usize),
    Memory(Arc<[u8]>),
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The part of `path` that names something other than a folder, and the rest, which lies within.
pub(super) fn split(path: &Path) -> (&Path, String) {
    let is_file =
        |outer: &&Path| outer.as_os_str() == STANDARD_INPUT || outer.exists() && !outer.is_dir();
    let outer = path.ancestors().find(is_file).unwrap_or(path);
    let inner = path.iter().skip(outer.iter().count());
    let inner = Vec::from_iter(inner.map(|part| part.to_string_lossy()));
    (outer, inner.join("/"))
}

impl Source {
    pub fn open(path: &Path) -> io::Result<Self> {
        /// A pipe gives its bytes only once, so they are kept in a temporary file.
        static PIPES: Mutex<BTreeMap<PathBuf, Source>> = Mutex::new(BTreeMap::new());

        let is_input = path.as_os_str() == STANDARD_INPUT;
        if !is_input && fs::metadata(path)?.is_file() {
            return Self::on_disk(fs::File::open(path)?);
        }
        let mut pipes = lock(&PIPES);
        if let Some(known) = pipes.get(path) {
            return Ok(known.clone());
        }
        let source = match is_input {
            true => Self::piped(io::stdin())?,
            false => Self::piped(fs::File::open(path)?)?,
        };
        Ok(pipes.entry(path.to_owned()).or_insert(source).clone())
    }

    /// Only a recording or a zip may be long.
    fn piped(mut pipe: impl Read) -> io::Result<Self> {
        let (mut head, mut copy) = (Vec::new(), tempfile::tempfile()?);
        pipe.by_ref().take(16).read_to_end(&mut head)?;
        let long = [super::Kind::RECORDING, super::Kind::RIP, super::Kind::ZIP];
        let may_be_long = long.iter().any(|kind| (kind.fits)(&head));
        let limit = if may_be_long {
            LONGEST_PIPE
        } else {
            super::LARGEST_OTHER
        };
        match io::copy(&mut head.chain(pipe).take(limit + 1), &mut copy)? > limit {
            true => Err(too_large(limit)),
            false => Self::on_disk(copy),
        }
    }

    fn on_disk(file: fs::File) -> io::Result<Self> {
        Ok(Self {
            size: file.metadata()?.len(),
            place: Place::Disk(Arc::new(Mutex::new(file))),
        })
    }

    pub fn in_memory(bytes: Vec<u8>) -> Self {
        Self {
            size: bytes.len() as u64,
            place: Place::Memory(bytes.into()),
        }
    }

    /// Lends `work` the bytes as a stream.
    pub fn read<T>(&self, work: impl FnOnce(Input) -> T) -> io::Result<T> {
        Ok(match &self.place {
            Place::Disk(file) => {
                let mut file = lock(file);
                file.rewind()?;
                work(&mut *file)
            }
            // A zip may lie about a size.
            Place::Zip(archive, index) => {
                let most = self.size.saturating_add(1);
                work(&mut lock(archive).by_index(*index)?.take(most))
            }
            Place::Memory(bytes) => work(&mut &bytes[..]),
        })
    }

    /// The first bytes, at `most` so many.
    pub fn head(&self, most: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.read(|file| file.take(most).read_to_end(&mut bytes))??;
        Ok(bytes)
    }

    /// All the bytes, which may not be more than `limit`.
    pub fn bytes(&self, limit: u64) -> io::Result<Vec<u8>> {
        if self.size > limit {
            return Err(too_large(limit));
        }
        let bytes = self.head(limit + 1)?;
        match (&self.place, bytes.len() as u64) {
            (Place::Zip(..), length) if length != self.size => Err(io::Error::other(format!(
                "it does not unpack to its stated {} bytes",
                self.size
            ))),
            (_, length) if length > limit => Err(too_large(limit)),
            _ => Ok(bytes),
        }
    }

    /// The files in a zip by name, without the hidden ones.
    pub fn unzip(&self) -> io::Result<Vec<(String, Self)>> {
        let Place::Disk(file) = &self.place else {
            return Err(io::Error::other("it is nested too deep; extract it first"));
        };
        let archive = ZipArchive::new(BufReader::new(lock(file).try_clone()?))
            .map_err(|cause| io::Error::other(format!("not a zip that can be read: {cause}")))?;
        let (count, archive) = (archive.len(), Arc::new(Mutex::new(archive)));
        if count > MOST_FILES {
            let cause = format!("it holds more than {MOST_FILES} files");
            return Err(io::Error::other(cause));
        }
        let mut files = Vec::new();
        for index in 0..count {
            let (place, mut archive) = (Place::Zip(archive.clone(), index), lock(&archive));
            let packed = archive.by_index_raw(index)?;
            // Not every packer that writes UTF-8 says so. The rest write the code page of DOS.
            let name = match str::from_utf8(packed.name_raw()) {
                Ok(name) => harmless(&composed(name)),
                Err(_) => harmless(&Encoding::Cp852.decode(packed.name_raw())),
            };
            let is_hidden = name.split('/').any(super::names::is_hidden);
            if packed.is_file() && !name.is_empty() && !is_hidden {
                let size = packed.size();
                files.push((name, Self { size, place }));
            }
        }
        Ok(files)
    }

    /// The file at `path`, which may lie in a zip.
    pub fn find(path: &Path) -> io::Result<Self> {
        let (outer, inner) = split(path);
        let source = Self::open(outer)?;
        if inner.is_empty() {
            return Ok(source);
        }
        let mut files = source.unzip()?;
        files.retain(|(name, _)| folded(name) == folded(&inner));
        let best = files.into_iter().min_by_key(|(name, _)| *name != inner);
        let absent = || io::Error::new(io::ErrorKind::NotFound, "the zip holds no such file");
        Ok(best.ok_or_else(absent)?.1)
    }
}

fn too_large(limit: u64) -> io::Error {
    io::Error::other(format!("it is larger than the limit of {limit} bytes"))
}
