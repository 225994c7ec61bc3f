//! `tvclab docs`: the manual.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::ensure;

use super::Exit;
use super::subjects::{Contender, RomDir, SubjectName};
use super::suite::SuiteArgs;
use crate::manual::{self, Bench, Manual, Witness};
use crate::report::text::{RED, YELLOW, some_of, visible};
use crate::tvc::glossary::EARLIER_VERSION;
use crate::tvc::rom::RomError;
use crate::tvc::subjects::Oracle;
use crate::tvc::{DEFAULT_VERSION, formats};

/// Write the manual of BASIC from the specs and a real run, as Markdown and as a site
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab docs --out manual/
  tvclab docs --out docs/manual --for-repository --require-rom --check")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Write only Markdown, with few pictures and none of the ROM's font
    #[arg(long)]
    for_repository: bool,
    /// Write nothing, and fail if the folder is out of date
    #[arg(long)]
    check: bool,
    /// A folder or zip with a set to use instead of the usual one of its version
    #[arg(long)]
    rom: Option<String>,
    #[command(flatten)]
    rom_dir: RomDir,
    /// Stop with status 2 unless both 2.2 and 1.2 are there
    #[arg(long)]
    require_rom: bool,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load()?;
        let specs = self.suite.select(&suite)?;
        let bench = Bench {
            witnesses: self.witnesses(out)?,
            illustrator: self.for_repository.then(oracle),
        };
        let Manual {
            folder,
            failing,
            unchecked,
        } = manual::write(&specs, &bench)?;
        ensure!(
            unchecked.len() < specs.len(),
            "no scenario could be checked, so there is no manual to write"
        );
        let place = visible(&self.out.display().to_string());
        let stale = if self.check {
            folder.stale(&self.out)
        } else {
            Vec::new()
        };
        let listed =
            |names: &[String]| some_of(&Vec::from_iter(names.iter().map(String::as_str)), 10);
        if !self.check {
            let guard = formats::guard().reading(suite.files());
            let (files, count) = (folder.save(&self.out, &guard)?, specs.len());
            writeln!(
                out,
                "Wrote {count} behaviours to {place}, in {files} files."
            )?;
        } else if stale.is_empty() {
            writeln!(out, "{place} is up to date.")?;
        } else {
            writeln!(out, "{RED}{place} is stale:{RED:#} {}", listed(&stale))?;
            writeln!(out, "The same command without --check renews it.")?;
        }
        if !unchecked.is_empty() {
            let (count, ids) = (unchecked.len(), listed(&unchecked));
            writeln!(
                out,
                "{YELLOW}{count} could not be checked, and the manual says so:{YELLOW:#} {ids}"
            )?;
        }
        if !failing.is_empty() {
            writeln!(
                out,
                "{RED}These fail, and the manual says so:{RED:#} {}",
                listed(&failing)
            )?;
        }
        Ok(Exit::failed_if(!stale.is_empty() || !failing.is_empty()))
    }

    fn witnesses(&self, out: &mut dyn Write) -> anyhow::Result<Vec<Witness>> {
        let witness = |choice: &str| {
            let shelf = self.rom_dir.shelf(Some(choice))?;
            let Contender { subject, version } = shelf.contender(&SubjectName::Emulator)?;
            anyhow::Ok(Witness {
                subject,
                version,
                has_rom: true,
            })
        };
        let mut chosen = self.rom.as_deref().map(witness).transpose()?;
        let mut witnesses = Vec::new();
        for version in [DEFAULT_VERSION, EARLIER_VERSION] {
            let found = chosen.take_if(|chosen| chosen.version == version);
            match found.map_or_else(|| witness(version), Ok) {
                Ok(found) => witnesses.push(found),
                Err(error)
                    if !self.require_rom
                        && error.downcast_ref().is_some_and(RomError::is_absent) =>
                {
                    let is_modelled = version == DEFAULT_VERSION;
                    let instead = if is_modelled {
                        "are played on the oracle"
                    } else {
                        "are not played"
                    };
                    writeln!(
                        out,
                        "{YELLOW}There is no ROM {version}: its scenarios {instead}.{YELLOW:#}"
                    )?;
                    witnesses.extend(is_modelled.then(oracle));
                }
                Err(error) => return Err(error),
            }
        }
        witnesses.extend(chosen);
        Ok(witnesses)
    }
}

/// The oracle with its own font.
fn oracle() -> Witness {
    Witness {
        subject: Arc::new(Oracle::new(None)),
        version: DEFAULT_VERSION.into(),
        has_rom: false,
    }
}
