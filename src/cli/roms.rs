//! `tvclab roms`: list, import and download ROM sets.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context as _, anyhow};
use lab::drive::DriveRoms;
use lab::report::text::{BOLD, printable};
use lab::rom::{self, Catalogue, Rom, RomError, Survey};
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
        /// A folder on the web that holds the files; several are tried in order [default: where the
        /// community keeps them]
        #[arg(long, value_name = "URL")]
        base_url: Vec<String>,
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
            let drive = machine.drive().map(|drive| drive.roms());
            match self.action.as_ref().unwrap_or(&Action::List) {
                Action::List => {
                    if context.is_all() {
                        writeln!(out, "{BOLD}{}{BOLD:#}", machine.facts().title)?;
                    }
                    list(catalogue, drive, self.rom_dir.as_deref(), out)?;
                }
                Action::Import { path } => {
                    if let Err(error) = import(catalogue, drive, path, out)? {
                        refusal.get_or_insert(error);
                        continue;
                    }
                }
                Action::Fetch {
                    version,
                    base_url,
                    insecure,
                } => {
                    let version = version
                        .as_deref()
                        .unwrap_or(machine.facts().default_version());
                    let of_drive = drive.filter(|roms| roms.check_version(version).is_ok());
                    let catalogue = of_drive.map_or(catalogue, |roms| &roms.catalogue);
                    if let (None, Err(cause)) = (of_drive, machine.facts().check_version(version)) {
                        refusal.get_or_insert(anyhow!(cause));
                        continue;
                    }
                    let set = catalogue
                        .set(version)
                        .with_context(|| format!("no dump of {version} is known"))?;
                    keep(catalogue, &catalogue.fetch(set, base_url, !insecure)?, out)?;
                }
            }
            is_done = true;
        }
        refusal.filter(|_| !is_done).map_or(Ok(Exit::Held), Err)
    }
}

/// Keeps the sets at `path`, of the system and of the `drive`. The inner error is that there is none.
fn import(
    catalogue: &Catalogue,
    drive: Option<&DriveRoms>,
    path: &Path,
    out: &mut dyn Write,
) -> anyhow::Result<anyhow::Result<()>> {
    let (mut sets, mut complaints) = (Vec::new(), Vec::new());
    let system = Survey::of_some(catalogue, path).map(|survey| {
        sets.extend(survey.sets.into_iter().map(|set| (catalogue, set)));
        complaints.extend(survey.faults.iter().map(|(_, fault)| fault.to_string()));
    });
    if let Some(roms) = drive
        && let Ok(found) = roms.survey(path)
    {
        complaints.extend(found.complaints());
        let found = found.survey.sets.into_iter();
        sets.extend(found.map(|set| (&roms.catalogue, set)));
    }
    match system {
        Err(RomError::NoSet { .. }) if !(sets.is_empty() && complaints.is_empty()) => {}
        Err(error) => complaints.insert(0, error.to_string()),
        Ok(()) => {}
    }
    if sets.is_empty() {
        return Ok(Err(anyhow!(complaints.join("\n"))));
    }
    for (catalogue, set) in &sets {
        keep(catalogue, set, out)?;
    }
    for complaint in complaints {
        writeln!(out, "Not imported: {}", printable(&complaint))?;
    }
    Ok(Ok(()))
}

fn list(
    catalogue: &Catalogue,
    drive: Option<&DriveRoms>,
    rom_dir: Option<&Path>,
    out: &mut dyn Write,
) -> anyhow::Result<()> {
    let mut any_found = false;
    for (origin, folder) in rom::search_path(rom_dir) {
        let mut lines = Vec::new();
        if folder.exists() || Some(&*folder) == rom_dir {
            let Survey { mut sets, faults } = Survey::with_spares(catalogue, &folder, rom_dir)?;
            any_found |= !sets.is_empty();
            let mut complaints = Vec::from_iter(faults.iter().map(|(_, fault)| fault.to_string()));
            if let Some(found) = drive.map(|roms| roms.survey(&folder)).transpose()? {
                complaints.extend(found.complaints());
                sets.extend(found.survey.sets);
            }
            lines.extend(
                sets.iter()
                    .map(|set| format!("{set:14} {}", set.source().display())),
            );
            lines.extend(
                complaints
                    .iter()
                    .map(|fault| format!("{:14} {fault}", "unusable")),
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
