//! `tvclab export`: specs as programs that check themselves.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use anyhow::ensure;

use super::Exit;
use super::subjects::RomArgs;
use super::suite::SuiteArgs;
use crate::files::{self, Guard, Kind, Output};
use crate::report::text::visible;
use crate::spec::Spec;
use crate::tvc::export::{Export, Exported, Fate, export};
use crate::tvc::formats::{tape, wav};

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
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load()?;
        let mut specs = self.suite.select(&suite)?;
        let shelf = self.rom.shelf()?;
        let (rom, emulator) = shelf.require()?;
        let version = rom.version().name();
        specs.retain(|spec| spec.is_for(version));
        ensure!(!specs.is_empty(), "no scenario is for ROM {version}");

        let guard = shelf.guard(&[]).reading(suite.files());
        let index_file = guard.peek(&self.out.join(INDEX), Kind::REPORT)?;
        files::create_folder(&self.out)?;
        let Export { programs, fates } = export(&specs, emulator)?;
        let mut tapes = Vec::new();
        for program in &programs {
            tapes.extend(self.tapes(program, &guard)?);
        }
        for (output, bytes) in tapes {
            output.write(bytes)?;
        }
        index_file.write(index(&specs, &fates, &programs))?;
        tally(out, &fates, programs.len())?;
        let index = visible(&self.out.join(INDEX).display().to_string());
        writeln!(out, "{index} lists what became of each.")?;
        ensure!(!programs.is_empty(), "no scenario could be exported");
        Ok(Exit::Held)
    }

    fn tapes(
        &self,
        Exported { name, program }: &Exported,
        guard: &Guard,
    ) -> anyhow::Result<Vec<(Output, Vec<u8>)>> {
        let path = self.out.join(name.to_lowercase());
        let cas = program.to_cas();
        let mut tapes = Vec::new();
        if !self.no_wav {
            let signal = tape::encode(&[tape::from_cas(name.clone().into(), &cas)?])?;
            let output = guard.as_named(&path.with_extension("wav"))?;
            tapes.push((output, wav::write_signal(&signal)));
        }
        tapes.push((guard.as_named(&path.with_extension("cas"))?, cas));
        Ok(tapes)
    }
}

fn remark(fate: &Fate) -> Option<String> {
    match fate {
        Fate::Exported { lacks_palette, .. } => {
            lacks_palette.then(|| "in part: no program can read the palette".into())
        }
        Fate::LeftOut(reason) => Some(format!("left out: {}", visible(reason))),
    }
}

fn index(specs: &[&Spec], fates: &[Fate], programs: &[Exported]) -> String {
    let mut index = "scenario\tprogram\tremark\n".to_owned();
    for (spec, fate) in specs.iter().zip(fates) {
        let program = match fate {
            Fate::Exported { program, .. } => programs[*program].name.as_str(),
            Fate::LeftOut(_) => "",
        };
        let remark = remark(fate).unwrap_or_default();
        index += &format!("{}\t{program}\t{remark}\n", spec.id());
    }
    index
}

fn tally(out: &mut dyn Write, fates: &[Fate], programs: usize) -> std::io::Result<()> {
    let is_exported = |fate: &&Fate| matches!(fate, Fate::Exported { .. });
    let (exported, all) = (fates.iter().filter(is_exported).count(), fates.len());
    let noun = if programs == 1 { "program" } else { "programs" };
    writeln!(
        out,
        "Exported {exported} of {all} scenarios in {programs} {noun}."
    )?;
    let mut counts = BTreeMap::<_, usize>::new();
    for remark in fates.iter().filter_map(remark) {
        *counts.entry(remark).or_default() += 1;
    }
    counts
        .iter()
        .try_for_each(|(remark, count)| writeln!(out, "{count:>6} {remark}"))
}
