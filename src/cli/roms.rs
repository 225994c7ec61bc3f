//! `tvclab roms`: list, import and download ROM sets.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, anyhow};
use lab::report::text::{BOLD, printable};
use lab::rom::{self, Catalogue, Rom, Survey};
use lab::subjects::hardware;

use super::{Context, Exit};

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
        /// The version [default: the usual one]
        version: Option<String>,
        /// The folder on the web that holds the files [default: where the community keeps them]
        #[arg(long, value_name = "URL")]
        base_url: Option<String>,
        /// Accept any certificate; the files are still checked by hash
        #[arg(long)]
        insecure: bool,
    },
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        // A file or the name of a version tells its machine.
        let is_told = matches!(
            self.action,
            Some(
                Action::Import { .. }
                    | Action::Fetch {
                        version: Some(_),
                        ..
                    }
            )
        );
        let mut machines = match context.named {
            None if is_told => context.machines.all().to_vec(),
            _ => context.several()?,
        };
        if machines.len() > 1 {
            machines.retain(|machine| machine.hardware().is_some());
        }
        let (mut refusal, mut is_done) = (None, false);
        for machine in machines {
            let catalogue = hardware(machine)?.catalogue();
            match self.action.as_ref().unwrap_or(&Action::List) {
                Action::List => {
                    if context.is_all() {
                        writeln!(out, "{BOLD}{}{BOLD:#}", machine.facts().title)?;
                    }
                    list(catalogue, self.rom_dir.as_deref(), out)?;
                }
                Action::Import { path } => match Survey::of_some(catalogue, path) {
                    Ok(survey) => import(catalogue, survey, out)?,
                    Err(error) => {
                        refusal.get_or_insert(error.into());
                        continue;
                    }
                },
                Action::Fetch {
                    version,
                    base_url,
                    insecure,
                } => {
                    let version = version
                        .as_deref()
                        .unwrap_or(machine.facts().default_version());
                    if let Err(cause) = machine.facts().check_version(version) {
                        refusal.get_or_insert(anyhow!(cause));
                        continue;
                    }
                    let set = catalogue
                        .set(version)
                        .with_context(|| format!("no dump of {version} is known"))?;
                    let site = base_url.as_deref().unwrap_or(catalogue.site);
                    keep(catalogue, &set.fetch(site, !insecure)?, out)?;
                }
            }
            is_done = true;
        }
        refusal.filter(|_| !is_done).map_or(Ok(Exit::Held), Err)
    }
}

fn import(
    catalogue: &Catalogue,
    Survey { sets, faults }: Survey,
    out: &mut dyn Write,
) -> anyhow::Result<()> {
    sets.iter().try_for_each(|set| keep(catalogue, set, out))?;
    for (_, fault) in faults {
        writeln!(out, "Not imported: {}", printable(&fault.to_string()))?;
    }
    Ok(())
}

fn list(catalogue: &Catalogue, rom_dir: Option<&Path>, out: &mut dyn Write) -> anyhow::Result<()> {
    let mut any_found = false;
    for (origin, folder) in rom::search_path(rom_dir) {
        let mut lines = Vec::new();
        if folder.exists() || Some(&*folder) == rom_dir {
            let Survey { sets, faults } = Survey::of(catalogue, &folder)?;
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

fn keep(catalogue: &Catalogue, set: &Rom, out: &mut dyn Write) -> anyhow::Result<()> {
    let folder = rom::install(catalogue, set, &rom::data_folder()?)?;
    Ok(writeln!(
        out,
        "ROM {set} is now in {}",
        printable(&folder.to_string_lossy())
    )?)
}
