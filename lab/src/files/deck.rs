//! Recordings, as a machine's tape deck hears them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, SystemTime};

use anyhow::Context;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::audio::{Band, Input, Pulses};
use super::source::Source;
use super::wav::{Signal, WavError};
use super::{Entry, File, Kind, read};
use crate::Machine;
use crate::report::text::visible;

/// How a machine's recordings are read. With one, its formats include
/// [`Format::RECORDING`](super::Format::RECORDING) and [`Format::RIP`](super::Format::RIP).
#[derive(Clone, Copy, Debug)]
pub struct Deck {
    /// What is let through to the decoder, if not all.
    pub band: Option<Band>,
    /// Decodes the pulses of a [`Signal`], which may be too many to keep.
    pub decode: fn(&mut dyn Iterator<Item = u32>) -> Side,
}

/// All that was found on one side of a tape.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Side {
    /// Its files, the damaged ones too.
    pub files: Vec<Recorded>,
    /// The blocks that they came in.
    pub blocks: Vec<BlockReport>,
}

/// A file on a tape.
#[derive(Clone, Debug, PartialEq)]
pub struct Recorded {
    /// Its name on the tape, in the machine's codes.
    pub label: Vec<u8>,
    /// Its name as a file, with the extension of its format.
    pub name: String,
    /// The file in that format, or what is wrong with it and where.
    pub bytes: Result<Vec<u8>, String>,
}

/// How good a block on a tape was.
#[derive(Clone, Debug, PartialEq)]
pub struct BlockReport {
    /// Where its bytes begin, from the start of the recording.
    pub seconds: f64,
    /// What it is, and of which file.
    pub title: String,
    /// The tape's speed, where 1 is the right one.
    pub speed: f64,
    /// How far its worst bit was from being misread: 1 is perfect, and 0 a toss-up.
    pub margin: f64,
    /// What is wrong with it.
    pub fault: Option<String>,
}

impl Deck {
    /// What is on the WAV, FLAC or MP3 `file`.
    pub fn listen(&self, file: Input) -> Result<Side, WavError> {
        let mut pulses = Pulses::open(file, self.band)?;
        let side = (self.decode)(&mut pulses);
        pulses.finish().map(|()| side)
    }
}

impl Side {
    /// Its files as those of a container.
    pub fn entries(&self) -> Vec<Entry<'static>> {
        let entry = |file: &Recorded| {
            let (bytes, name) = (file.bytes.clone(), file.name.replace(['/', '\\'], "_"));
            let size = bytes.as_ref().map_or(0, Vec::len) as u64;
            let unpack = move || bytes.clone().map_err(anyhow::Error::msg);
            Entry {
                label: Some(file.label.clone()),
                damage: file.bytes.as_ref().err().cloned(),
                ..Entry::new(&name, size, unpack)
            }
        };
        self.files.iter().map(entry).collect()
    }
}

impl File {
    /// What is on it, if it is a recording. A command decodes each only once.
    pub fn side(&self) -> anyhow::Result<Option<Arc<Side>>> {
        type Key = (&'static str, PathBuf, u64, Option<SystemTime>);
        static HEARD: Mutex<BTreeMap<Key, Arc<Side>>> = Mutex::new(BTreeMap::new());

        let (true, Some(deck)) = (self.is_recording(), self.machine.deck()) else {
            return Ok(None);
        };
        let on_disk = self.path.ancestors().find(|path| path.is_file());
        let changed = on_disk.and_then(|path| path.metadata().ok()?.modified().ok());
        let key = (
            self.machine.name(),
            self.path.clone(),
            self.source.size,
            changed,
        );
        let mut heard = HEARD.lock().unwrap_or_else(PoisonError::into_inner);
        if !heard.contains_key(&key) {
            let side = watched(&self.source, &self.path, |file| Ok(deck.listen(file)?))?;
            heard.insert(key.clone(), Arc::new(side));
        }
        Ok(heard.get(&key).cloned())
    }

    /// The square wave of a recording, as far as the first pulse past `longest`.
    pub fn signal(&self, longest: Duration) -> anyhow::Result<Signal> {
        let band = self.machine.deck().and_then(|deck| deck.band);
        let mut left = longest.as_secs_f64() * f64::from(Signal::RATE);
        let is_wanted = |&pulse: &u32| {
            left -= f64::from(pulse);
            left + f64::from(pulse) >= 0.0
        };
        let signal = watched(&self.source, &self.path, |file| {
            let mut all = Pulses::open(file, band)?;
            let pulses = all.by_ref().take_while(is_wanted).collect();
            Ok(all.finish().map(|()| Signal { pulses })?)
        });
        signal.with_context(|| self.path.display().to_string())
    }
}

/// Whether the WAV at `path` has files of `machine`. One that cannot be read here may still be
/// somebody's only copy.
pub(crate) fn has_tape_files(machine: &'static dyn Machine, path: &Path) -> bool {
    if machine.deck().is_some() {
        let side = File::open(machine, path).and_then(|file| file.side());
        return !side.is_ok_and(|side| side.is_none_or(|side| side.blocks.is_empty()));
    }
    let fits = |kind: Kind| read(path).map_or(true, |bytes| (kind.fits)(&bytes));
    let format = machine.format_of("tape.wav".as_ref());
    format.is_some_and(|format| fits(format.kind))
}

/// Lends `work` the bytes of `source`. A terminal shows how far it has come, if they are many.
fn watched<T>(
    source: &Source,
    path: &Path,
    work: impl FnOnce(Input) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    const MANY: u64 = 4 << 20;

    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left")?;
    let bar = match source.size {
        ..MANY => ProgressBar::hidden(),
        size => ProgressBar::new(size),
    };
    let name = visible(&path.file_name().unwrap_or_default().to_string_lossy());
    let bar = bar.with_style(style).with_message(name);
    let bar = bar.with_finish(ProgressFinish::AndClear);
    source.read(|file| work(&mut bar.wrap_read(file)))?
}
