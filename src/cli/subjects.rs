//! Turns `--on` and `--rom` into subjects.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;

use crate::Subject;
use crate::tvc::DEFAULT_VERSION;
use crate::tvc::rom::{self, RomError, RomSet};
use crate::tvc::subjects::{Emulator, Oracle};

/// The value of `--on`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum SubjectName {
    Oracle,
    Emulator,
}

impl FromStr for SubjectName {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "oracle" => Ok(Self::Oracle),
            "emulator" => Ok(Self::Emulator),
            _ => Err("a subject is `oracle` or `emulator`"),
        }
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

    pub fn require(&self) -> anyhow::Result<&(RomSet, Arc<Emulator>)> {
        self.0
            .as_ref()
            .map_err(|absent| anyhow::anyhow!("{absent}"))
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
