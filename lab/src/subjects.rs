//! Turns `--on` and `--rom` into subjects.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, anyhow};

use crate::Machine;
use crate::emulation::{Emulator, Hardware};
use crate::exec::Exec;
use crate::mame::Mame;
use crate::rom::RomError;
use crate::scenario::Budget;
use crate::subject::VersionedSubject;
use crate::vice::Vice;

const EXEC_TIMEOUT: Duration = Duration::from_secs(20);
/// MAME and VICE are slow to start on a busy machine.
const PEER_TIMEOUT: Duration = Duration::from_secs(180);

/// The value of `--on`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SubjectName {
    Oracle,
    Emulator,
    Mame,
    Vice,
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
            "vice" => Ok(Self::Vice),
            _ => match name.strip_prefix("exec:") {
                Some(command) => words(command).map(Self::Exec),
                None => Err("a subject is `oracle`, `emulator`, `mame`, `vice` or `exec:COMMAND`"),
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

/// The subjects that a machine has with one choice of ROM.
pub struct Subjects {
    pub machine: &'static dyn Machine,
    /// The emulator with that ROM, or why there is none.
    emulator: Result<Arc<dyn Emulator>, String>,
}

/// The hardware of `machine`, for a command that cannot do without.
pub fn hardware(machine: &dyn Machine) -> anyhow::Result<&dyn Hardware> {
    let title = machine.facts().title;
    machine
        .hardware()
        .with_context(|| format!("no ROM of the {title} is known, so nothing can be emulated"))
}

impl Subjects {
    /// Finds the ROM that `choice` names, or the default one. Only that one may be absent.
    pub fn find(
        machine: &'static dyn Machine,
        choice: Option<&str>,
        rom_dir: Option<&Path>,
    ) -> anyhow::Result<Self> {
        let found = hardware(machine).and_then(|hardware| {
            let (catalogue, default) = (hardware.catalogue(), machine.facts().default_version());
            match catalogue.find(choice.unwrap_or(default), rom_dir) {
                Err(error @ RomError::NoSuchChoice(_)) => {
                    let known = Vec::from_iter(catalogue.sets.iter().map(|set| set.version));
                    Err(anyhow!("{error} ({})", known.join(", ")))
                }
                found => Ok(hardware.emulator(found?)),
            }
        });
        let emulator = match found {
            Err(error)
                if choice.is_none() && (machine.hardware().is_none() || is_absent(&error)) =>
            {
                Err(error.to_string())
            }
            found => Ok(found?),
        };
        Ok(Self { machine, emulator })
    }

    pub fn has_rom(&self) -> bool {
        self.emulator.is_ok()
    }

    pub fn emulator(&self) -> anyhow::Result<&Arc<dyn Emulator>> {
        self.emulator.as_ref().map_err(|absent| anyhow!("{absent}"))
    }

    /// The files of the ROM, and those that the commands of the `named` subjects may be.
    pub fn files(&self, named: &[SubjectName]) -> Vec<PathBuf> {
        let words = named.iter().flat_map(|name| match name {
            SubjectName::Exec(command) => &command[..],
            _ => &[],
        });
        let chips = self
            .emulator
            .iter()
            .flat_map(|emulator| emulator.rom().files());
        words.map(PathBuf::from).chain(chips).collect()
    }

    /// The one subject that is meant where none is named.
    pub fn default_one(&self, wants_hardware: bool) -> SubjectName {
        match wants_hardware || self.machine.facts().modelled.is_empty() {
            true => SubjectName::Emulator,
            false => SubjectName::Oracle,
        }
    }

    /// Those of our own that can run: the oracle first.
    pub fn at_hand(&self) -> Vec<SubjectName> {
        let mut names = vec![self.default_one(false)];
        names.extend(self.has_rom().then_some(SubjectName::Emulator));
        names.dedup();
        names
    }

    pub fn start(&self, name: &SubjectName) -> anyhow::Result<VersionedSubject> {
        let at_hand = self.emulator.as_deref().ok();
        let version = at_hand.map_or(self.machine.facts().default_version(), |it| {
            it.rom().version()
        });
        let versioned = |subject, version: &str| VersionedSubject {
            subject,
            version: version.to_owned(),
        };
        Ok(match name {
            SubjectName::Oracle => self.machine.oracle(version, at_hand)?,
            SubjectName::Emulator => versioned(self.emulator()?.clone(), version),
            SubjectName::Mame => {
                let (rom, timeout) = (self.emulator()?.rom(), exec_timeout(PEER_TIMEOUT)?);
                versioned(Arc::new(Mame::start(self.machine, rom, timeout)?), version)
            }
            SubjectName::Vice => {
                let (rom, timeout) = (self.emulator()?.rom(), exec_timeout(PEER_TIMEOUT)?);
                versioned(Arc::new(Vice::start(self.machine, rom, timeout)?), version)
            }
            SubjectName::Exec(command) => {
                let subject = Arc::new(Exec::with_rom(
                    self.machine,
                    command.clone(),
                    exec_timeout(EXEC_TIMEOUT)?,
                    at_hand.map(|emulator| emulator.rom()),
                )?);
                if subject.is_low_level() {
                    let emulator = self.emulator();
                    emulator.context("a low-level adapter gets its ROM from the lab")?;
                }
                versioned(subject.clone(), subject.rom().unwrap_or(version))
            }
        })
    }
}

/// Whether `error` only says that a ROM is nowhere to be found.
pub fn is_absent(error: &anyhow::Error) -> bool {
    error
        .downcast_ref::<RomError>()
        .is_some_and(RomError::is_absent)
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
