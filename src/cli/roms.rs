//! `tvclab roms`: list, import and download ROM sets.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::Exit;
use crate::report::text::printable;
use crate::tvc::rom::{self, RomSet, Survey, Version};

/// List, import or download the ROMs that the emulator runs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab roms
  tvclab roms import tvc64p.zip
  tvclab roms fetch 1.2")]
pub(super) struct Args {
    #[command(subcommand)]
    action: Option<Action>,
    /// A folder to look in, before TVCLAB_ROM_DIR and the data folder
    #[arg(long, value_name = "DIR", global = true)]
    rom_dir: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show the sets that are found, and where they are looked for (the default)
    List,
    /// Copy the sets in a folder, zip or image to the data folder
    Import {
        /// The folder, zip or image
        path: PathBuf,
    },
    /// Download a set to the data folder, if each file has the known SHA-256
    Fetch {
        /// The version
        #[arg(default_value_t)]
        version: Version,
        /// The folder on the web that holds the files
        #[arg(long, value_name = "URL", default_value = rom::DEFAULT_SITE)]
        base_url: String,
        /// Accept any certificate; the files are still checked by hash
        #[arg(long)]
        insecure: bool,
    },
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        match self.action.unwrap_or(Action::List) {
            Action::List => list(self.rom_dir.as_deref(), out)?,
            Action::Import { path } => {
                let Survey { sets, faults } = Survey::of_some(&path)?;
                sets.iter().try_for_each(|set| keep(set, out))?;
                for (_, fault) in faults {
                    writeln!(out, "Not imported: {}", printable(&fault.to_string()))?;
                }
            }
            Action::Fetch {
                version,
                base_url,
                insecure,
            } => {
                keep(&rom::fetch(version, &base_url, !insecure)?, out)?;
            }
        }
        Ok(Exit::Held)
    }
}

fn list(rom_dir: Option<&Path>, out: &mut dyn Write) -> anyhow::Result<()> {
    let mut any_found = false;
    for (origin, folder) in rom::search_path(rom_dir) {
        let mut lines = Vec::new();
        if folder.exists() || Some(&*folder) == rom_dir {
            let Survey { sets, faults } = Survey::of(&folder)?;
            any_found |= !sets.is_empty();
            lines.extend(
                sets.iter()
                    .map(|set| format!("{set:14} {}", set.source().display())),
            );
            lines.extend(
                faults
                    .iter()
                    .map(|(_, fault)| format!("{:14} {fault}", "unusable")),
            );
        }
        if lines.is_empty() {
            lines.push(
                if folder.exists() {
                    "no ROM set"
                } else {
                    "no such folder"
                }
                .to_owned(),
            );
        }
        writeln!(out, "{origin}: {}", printable(&folder.to_string_lossy()))?;
        lines
            .iter()
            .try_for_each(|line| writeln!(out, "  {}", printable(line)))?;
    }
    if !any_found {
        writeln!(
            out,
            "No ROM was found. Get one with `tvclab roms fetch` or `tvclab roms import PATH`, \
             or name a folder in TVCLAB_ROM_DIR."
        )?;
    }
    Ok(())
}

fn keep(set: &RomSet, out: &mut dyn Write) -> anyhow::Result<()> {
    let folder = rom::install(set, &rom::data_folder()?)?;
    Ok(writeln!(
        out,
        "ROM {set} is now in {}",
        printable(&folder.to_string_lossy())
    )?)
}
