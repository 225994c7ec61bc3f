//! `tvclab docs`: the manual.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::ensure;
use lab::Machine;
use lab::manual::{self, Manual, Witness, Witnesses};
use lab::report::text::{RED, YELLOW, some_of, visible};
use lab::spec::Spec;

use super::context::RomDir;
use super::suite::SuiteArgs;
use super::{Context, Exit};

/// Write the manual of BASIC from the specs and a real run, as Markdown and as a site
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab docs --out manual/
  tvclab docs --out docs/tvc/manual --for-repository --require-rom --check")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The folder to write to; each of several machines gets one in it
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
    /// Stop with status 2 unless every ROM that the manual is about is there
    #[arg(long)]
    require_rom: bool,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load(context)?;
        let groups = context.by_machine(&self.suite.select(&suite)?);
        let (is_many, mut exit) = (context.is_all() || groups.len() > 1, Exit::Held);
        for (machine, specs) in groups {
            let path = if is_many {
                self.out.join(machine.name())
            } else {
                self.out.clone()
            };
            exit = exit.max(self.write(context, machine, &specs, &path, out)?);
        }
        Ok(exit)
    }

    fn write(
        &self,
        context: &Context,
        machine: &'static dyn Machine,
        specs: &[&Spec],
        path: &Path,
        out: &mut dyn Write,
    ) -> anyhow::Result<Exit> {
        let absent = |version: &str, is_modelled, error| {
            if self.require_rom && (machine.hardware().is_some() || !context.is_all()) {
                return Err(error);
            }
            let instead = if is_modelled {
                "are played on the oracle"
            } else {
                "are not played"
            };
            Ok(writeln!(
                out,
                "{YELLOW}There is no ROM {version}: its scenarios {instead}.{YELLOW:#}"
            )?)
        };
        let mut witnesses = Witnesses::find(
            machine,
            self.rom.as_deref(),
            self.rom_dir.rom_dir.as_deref(),
            absent,
        )?;
        if self.for_repository {
            witnesses.illustrator =
                Some(Witness::oracle(machine, machine.facts().default_version())?);
        }
        let Manual {
            folder,
            failing,
            unchecked,
        } = manual::write(specs, &witnesses)?;
        ensure!(
            unchecked.len() < specs.len(),
            "no scenario could be checked, so there is no manual to write"
        );
        let place = visible(&path.display().to_string());
        let stale = if self.check {
            folder.stale(path)
        } else {
            Vec::new()
        };
        let listed =
            |names: &[String]| some_of(&Vec::from_iter(names.iter().map(String::as_str)), 10);
        if !self.check {
            let guard = context.machines.guard(machine);
            let (files, count) = (folder.save(path, &guard)?, specs.len());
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
}
