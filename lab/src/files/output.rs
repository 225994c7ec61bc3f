//! The only way to write a user's file, which refuses what would lose their work.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use same_file::is_same_file;

use super::source::Source;
use super::{FileError, Kind, as_on_disk, failed, folder_of, has_extension, has_tape_files};
use crate::Machine;

/// So much of a file tells what it is.
const HEAD: u64 = 16 << 20;

/// Knows what a command reads, and gives it leave to write. A command asks before it starts work.
#[derive(Clone)]
pub struct Guard {
    /// The kinds that no other kind may replace.
    kept: Vec<Kind>,
    /// Those whose files tell a recording from mere sound.
    machines: &'static [&'static dyn Machine],
    inputs: Vec<PathBuf>,
    outputs: Vec<PathBuf>,
}

/// Leave to write one file.
#[derive(Clone, Debug)]
pub struct Output(PathBuf);

impl Guard {
    /// A guard of these kinds, beside those that every machine has.
    pub fn of(kinds: &[Kind]) -> Self {
        Self {
            kept: [kinds, &Kind::KEPT].concat(),
            machines: &[],
            inputs: Vec::new(),
            outputs: Vec::new(),
        }
    }

    /// Keeps any WAV in which one of `machines` hears a file.
    pub(crate) fn hearing(self, machines: &'static [&'static dyn Machine]) -> Self {
        Self { machines, ..self }
    }

    /// Adds files that the command reads. One inside a container stands for the container.
    pub fn reading(mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let on_disk = |path: &Path| Some(path.ancestors().find(|path| path.is_file())?.to_owned());
        let found = paths
            .into_iter()
            .filter_map(|path| on_disk(&as_on_disk(path.as_ref())));
        self.inputs.extend(found);
        self
    }

    /// Leave to write a file of this `kind` at `path`.
    pub fn output(&mut self, path: &Path, kind: Kind) -> Result<Output, FileError> {
        let output = self.peek(path, kind)?;
        // A device, such as the null one, takes any number of outputs.
        if path.is_file() || !path.exists() {
            self.outputs.push(resolved(path));
        }
        Ok(output)
    }

    /// The same for an option that may not have been given.
    pub fn option(&mut self, path: Option<&Path>, kind: Kind) -> Result<Option<Output>, FileError> {
        path.map(|path| self.output(path, kind)).transpose()
    }

    /// Like [`Self::output`], for a file that may be written again.
    pub fn peek(&self, path: &Path, kind: Kind) -> Result<Output, FileError> {
        match self.objection(path, kind) {
            Some(cause) => Err(failed("write", path)(io::Error::other(cause))),
            None => Ok(Output(path.to_owned())),
        }
    }

    /// Leave to write a file that is what its name says, as a copy out of a container is.
    pub fn as_named(&self, path: &Path) -> Result<Output, FileError> {
        let kind = self.named(path).or_else(|| self.held(path));
        self.peek(path, kind.unwrap_or(Kind::OTHER))
    }

    /// The kind that the name of a file promises.
    fn named(&self, path: &Path) -> Option<Kind> {
        let mut kept = self.kept.iter().copied();
        kept.find(|kind| has_extension(path, kind.extensions))
    }

    fn objection(&self, path: &Path, kind: Kind) -> Option<String> {
        let target = resolved(path);
        let is_it = |input: &&PathBuf| path.is_file() && is_same_file(input, path).unwrap_or(false);
        if let Some(input) = self.inputs.iter().find(is_it) {
            return Some(format!("that would replace the input {}", input.display()));
        }
        if self.outputs.contains(&target) {
            return Some("another output goes there too".into());
        }
        let new = kind.name;
        if let Some(old) = self.held(&target).filter(|old| *old != kind) {
            return Some(format!("it is {}, which {new} would replace", old.name));
        }
        // Sound goes into a .wav as a tape does; only the bytes tell the two apart.
        let is_sound = kind == Kind::SOUND && has_extension(&target, &["wav"]);
        let mut named = [path, &target].into_iter().filter_map(|it| self.named(it));
        let other = named.find(|named| *named != kind && !is_sound)?;
        Some(format!(
            "that is the name of {}, and this is {new}",
            other.name
        ))
    }

    /// The kind of the file that is there now.
    fn held(&self, path: &Path) -> Option<Kind> {
        let head = path
            .is_file()
            .then(|| Source::open(path)?.head(HEAD))?
            .ok()?;
        if (Kind::RECORDING.fits)(&head) {
            let hearer = self.machines.iter().find(|it| has_tape_files(**it, path))?;
            return Some(hearer.format_of("tape.wav".as_ref())?.kind);
        }
        self.kept.iter().copied().find(|kind| (kind.fits)(&head))
    }
}

/// Where `path` leads, whether or not the file exists.
fn resolved(path: &Path) -> PathBuf {
    let by_folder = || {
        Some(
            fs::canonicalize(folder_of(path))
                .ok()?
                .join(path.file_name()?),
        )
    };
    let whole = fs::canonicalize(path).ok().or_else(by_folder);
    whole.unwrap_or_else(|| path.to_owned())
}

impl Output {
    /// Leave to write a file that the command has read in order to bring it up to date, or that
    /// lies in a folder of the lab's own.
    pub fn updating(path: &Path) -> Self {
        Self(path.to_owned())
    }

    /// Where it goes.
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Writes through a temporary file, so that a failure leaves the old file whole.
    pub fn write(&self, bytes: impl AsRef<[u8]>) -> Result<(), FileError> {
        self.copy(&mut bytes.as_ref())
    }

    /// The same for bytes that come as a stream.
    pub(super) fn copy(&self, bytes: &mut dyn Read) -> Result<(), FileError> {
        let mut write = || {
            let target = resolved(&self.0);
            let old = fs::metadata(&self.0).ok();
            if old.as_ref().is_some_and(|old| !old.is_file()) {
                // A device or a pipe must be written to, not replaced.
                return io::copy(bytes, &mut File::create(&self.0)?).map(drop);
            }
            let mut temporary = tempfile::Builder::new()
                .make_in(folder_of(&target), |name| File::create_new(name))?;
            io::copy(bytes, &mut temporary)?;
            if let Some(old) = old {
                temporary.as_file().set_permissions(old.permissions())?;
            }
            let persisted = temporary.persist(&target);
            persisted.map(drop).map_err(|failure| failure.error)
        };
        write().map_err(failed("write", &self.0))
    }
}
