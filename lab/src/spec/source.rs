//! One spec file.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use super::format;
use super::yaml::{Node, Outline};
use crate::files::Kind;
use crate::text::{Saved, composed};
use crate::{Machine, files, machine};

/// The largest file, in bytes.
const LARGEST: usize = 4 << 20;

/// Why specs could not be loaded. The message names the file and the line.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct SpecError(pub(super) String);

impl SpecError {
    pub(super) fn new(file: &str, line: usize, cause: impl Display) -> Self {
        Self(format!("{file}:{line}: {cause}"))
    }
}

#[derive(Debug)]
pub(super) struct Source {
    pub machine: &'static dyn Machine,
    pub name: String,
    /// Where the files that it names lie, if it was read from disk.
    pub folder: Option<PathBuf>,
    pub text: String,
    pub encoding: Saved,
    pub outline: Outline,
    pub file: format::File,
}

impl Source {
    pub fn read(machines: &[&'static dyn Machine], path: &Path) -> Result<Self, SpecError> {
        let read = files::read_at_most(path, LARGEST as u64);
        let head = read.as_deref().unwrap_or_default();
        let is_spec = files::has_extension(path, Kind::SPEC.extensions) || (Kind::SPEC.fits)(head);
        let is_program = |machine: &&dyn Machine| machine.format_by_content(path, head).is_some();
        if !is_spec && machines.iter().any(is_program) && (read.is_ok() || path.exists()) {
            let path = path.display();
            return Err(SpecError(format!(
                "{path} is not a spec. This is a program: use `run` or `record`"
            )));
        }
        let bytes = read.map_err(|error| SpecError(error.to_string()))?;
        let folder = path.parent().map(Path::to_owned);
        Self::parse(machines, path.display().to_string(), folder, &bytes)
    }

    pub fn parse(
        machines: &[&'static dyn Machine],
        name: String,
        folder: Option<PathBuf>,
        bytes: &[u8],
    ) -> Result<Self, SpecError> {
        let refuse = |(line, cause): (usize, String)| SpecError::new(&name, line, cause);
        if bytes.len() > LARGEST {
            return Err(refuse((
                1,
                format!("it is larger than the limit of {LARGEST} bytes"),
            )));
        }
        let (text, encoding) = Saved::decode(bytes).map_err(|it| refuse((it.line, it.cause)))?;
        let text = composed(&text);
        let outline = Outline::of(&text).map_err(refuse)?;
        let file = serde_yaml::from_str::<format::File>(&text).map_err(|error| {
            // A later format may have keys that this one lacks, so its version is the better news.
            let later = serde_yaml::from_str::<Versioned>(&text).ok();
            let line = error.location().map_or(1, |at| at.line());
            let is_later = later.and_then(|file| other_version(file.version, &outline));
            refuse(is_later.unwrap_or((line, error.to_string())))
        })?;
        if let Some(refusal) = other_version(file.version, &outline) {
            return Err(refuse(refusal));
        }
        if file.scenarios.is_empty() {
            return Err(refuse((
                outline.line("scenarios"),
                "there are no scenarios".into(),
            )));
        }
        let machine = machine::named(machines, &file.machine);
        Ok(Self {
            machine: machine.map_err(|cause| refuse((outline.line("machine"), cause)))?,
            name,
            folder,
            text,
            encoding,
            outline,
            file,
        })
    }
}

#[derive(serde::Deserialize)]
struct Versioned {
    version: Option<u32>,
}

fn other_version(version: Option<u32>, outline: &Outline) -> Option<(usize, String)> {
    let version = version.filter(|&version| version != format::VERSION)?;
    let cause = format!(
        "this tvclab reads version {}, not {version}",
        format::VERSION
    );
    Some((outline.line("version"), cause))
}

impl Source {
    pub fn column(&self, node: &Node) -> usize {
        let start = node.range.start;
        start
            - self.text[..start]
                .rfind(['\r', '\n'])
                .map_or(0, |at| at + 1)
    }

    /// The file's own line end, and the spaces up to the column `indent`.
    pub fn line_break(&self, indent: usize) -> String {
        let mut ends = ["\r\n", "\n", "\r"].into_iter();
        let end = ends.find(|end| self.text.contains(end)).unwrap_or("\n");
        format!("{end}{:indent$}", "")
    }
}
