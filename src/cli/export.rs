//! `tvclab export`: specs as programs that check themselves.

use std::io::Write;
use std::path::PathBuf;

use anyhow::ensure;
use lab::emulation::Export;
use lab::files::{self, Kind};
use lab::report::export::{index, tally};
use lab::report::text::visible;

use super::context::RomArgs;
use super::suite::SuiteArgs;
use super::{Context, Exit};

const INDEX: &str = "index.tsv";

/// Write specs as programs that print their own verdict on a real TVC or any emulator
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab export --out tapes/
  tvclab export --filter renumber --rom 1.2 --no-wav --out tapes/")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The folder for the programs, and for an index of what became of each scenario
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
    /// Write no recordings, which take 4 MB a program
    #[arg(long)]
    no_wav: bool,
    #[command(flatten)]
    rom: RomArgs,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load(context)?;
        let mut specs = self.suite.select(&suite)?;
        let subjects = self.rom.subjects(context.machine_of(&specs)?)?;
        let emulator = subjects.emulator()?;
        let version = emulator.rom().version();
        specs.retain(|spec| spec.is_for(version));
        specs.sort_by_key(|spec| !spec.is_of_hardware());
        ensure!(!specs.is_empty(), "no scenario is for ROM {version}");

        let guard = context.guard(&subjects, &[]).reading(suite.files());
        let index_file = guard.peek(&self.out.join(INDEX), Kind::REPORT)?;
        files::create_folder(&self.out)?;
        let Export { programs, fates } = emulator.export(&specs, !self.no_wav)?;
        let mut outputs = Vec::new();
        for program in &programs {
            for (extension, bytes) in &program.files {
                let path = self
                    .out
                    .join(program.name.to_lowercase())
                    .with_extension(extension);
                outputs.push((guard.as_named(&path)?, bytes));
            }
        }
        outputs
            .iter()
            .try_for_each(|(output, bytes)| output.write(bytes))?;
        index_file.write(index(&specs, &fates, &programs))?;
        tally(out, &fates, programs.len())?;
        let index = visible(&index_file.path().display().to_string());
        writeln!(out, "{index} lists what became of each.")?;
        ensure!(!programs.is_empty(), "no scenario could be exported");
        Ok(Exit::Held)
    }
}
