//! Turns `--on` and `--rom` into subjects.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::anyhow;

use crate::Subject;
use crate::files::Guard;
use crate::scenario::Budget;
use crate::tvc::rom::{self, RomError, RomSet};
use crate::tvc::subjects::{Emulator, Exec, Mame, Oracle};
use crate::tvc::{DEFAULT_VERSION, formats};

const EXEC_TIMEOUT: Duration = Duration::from_secs(20);
/// MAME needs a second for each emulated minute, and much more on a busy machine.
const MAME_TIMEOUT: Duration = Duration::from_secs(180);

/// The value of `--on`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum SubjectName {
    Oracle,
    Emulator,
    Mame,
    /// A program and its arguments.
    Exec(Vec<String>),
}

impl FromStr for SubjectName {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "oracle" => Ok(Self::Oracle),
            "emulator" => Ok(Self::Emulator),
            "mame" => Ok(Self::Mame),
            _ => match name.strip_prefix("exec:") {
                Some(command) => words(command).map(Self::Exec),
                None => Err("a subject is `oracle`, `emulator`, `mame` or `exec:COMMAND`"),
            },
        }
    }
}

/// Splits a command as a shell would, quotes included, but expands nothing.
fn words(command: &str) -> Result<Vec<String>, &'static str> {
    // On Windows a backslash belongs to a path.
    let command = if cfg!(windows) {
        command.replace('\\', "/")
    } else {
        command.to_owned()
    };
    match shlex::split(&command) {
        None => Err("the command has a quote that is not closed"),
        Some(words) if words.is_empty() => Err("a command must follow `exec:`"),
        Some(words) => Ok(words),
    }
}

#[derive(clap::Args)]
pub(super) struct RomDir {
    /// A folder to look for ROM versions in, before TVCLAB_ROM_DIR and the data folder
    #[arg(long, value_name = "DIR")]
    rom_dir: Option<PathBuf>,
}

impl RomDir {
    /// The ROM that `--rom` names, or the default one. Only that one may be absent.
    pub fn shelf(&self, choice: Option<&str>) -> anyhow::Result<Shelf> {
        match rom::find(choice.unwrap_or(DEFAULT_VERSION), self.rom_dir.as_deref()) {
            Ok(rom) => Ok(Shelf(Ok((rom.clone(), Arc::new(Emulator::new(rom)))))),
            Err(error) if error.is_absent() && choice.is_none() => Ok(Shelf(Err(error))),
            Err(error) => Err(error.into()),
        }
    }
}

#[derive(clap::Args)]
pub(super) struct RomArgs {
    /// A version (2.2, the default, or 1.2), or a folder or zip that holds one set
    #[arg(long)]
    pub rom: Option<String>,
    #[command(flatten)]
    pub dir: RomDir,
}

impl RomArgs {
    pub fn shelf(&self) -> anyhow::Result<Shelf> {
        self.dir.shelf(self.rom.as_deref())
    }
}

/// A ROM with the emulator that boots it, or the reason why there is none.
pub(super) struct Shelf(Result<(RomSet, Arc<Emulator>), RomError>);

/// A subject and the version of the ROM that it stands for.
pub(super) struct Contender {
    pub subject: Arc<dyn Subject>,
    pub version: String,
}

impl Shelf {
    pub fn has_rom(&self) -> bool {
        self.0.is_ok()
    }

    /// A guard that knows the files of the ROM, and those that the subjects' commands name.
    pub fn guard(&self, subjects: &[SubjectName]) -> Guard {
        let words = subjects.iter().flat_map(|name| match name {
            SubjectName::Exec(command) => &command[..],
            _ => &[],
        });
        formats::guard().reading(words).reading(self.files())
    }

    pub fn files(&self) -> Vec<PathBuf> {
        self.0.as_ref().map_or(Vec::new(), |(rom, _)| rom.files())
    }

    pub fn require(&self) -> anyhow::Result<&(RomSet, Arc<Emulator>)> {
        self.0.as_ref().map_err(|absent| anyhow!("{absent}"))
    }

    pub fn contender(&self, name: &SubjectName) -> anyhow::Result<Contender> {
        Ok(match name {
            SubjectName::Oracle => {
                let font = self
                    .0
                    .as_ref()
                    .ok()
                    .and_then(|(_, emulator)| emulator.font().ok());
                Contender {
                    subject: Arc::new(Oracle::new(font)),
                    version: DEFAULT_VERSION.into(),
                }
            }
            SubjectName::Exec(command) => {
                let subject = Exec::start(command.clone(), exec_timeout(EXEC_TIMEOUT)?)?;
                let own = self.0.as_ref().map(|(rom, _)| rom.version().name());
                let version = subject
                    .rom()
                    .or(own.ok())
                    .unwrap_or(DEFAULT_VERSION)
                    .to_owned();
                Contender {
                    subject: Arc::new(subject),
                    version,
                }
            }
            SubjectName::Mame => {
                let (rom, _) = self.require()?;
                Contender {
                    subject: Arc::new(Mame::start(rom, exec_timeout(MAME_TIMEOUT)?)?),
                    version: rom.version().to_string(),
                }
            }
            SubjectName::Emulator => {
                let (rom, emulator) = self.require()?;
                Contender {
                    subject: emulator.clone(),
                    version: rom.version().to_string(),
                }
            }
        })
    }
}

/// How long a subject in another process may take over one answer.
fn exec_timeout(default: Duration) -> anyhow::Result<Duration> {
    const VARIABLE: &str = "TVCLAB_EXEC_TIMEOUT";
    let Ok(text) = std::env::var(VARIABLE) else {
        return Ok(default);
    };
    Budget::time_of(text.parse().unwrap_or(f64::NAN))
        .map_err(|cause| anyhow!("{VARIABLE}: {cause}"))
}
