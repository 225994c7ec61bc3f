//! `tvclab check`: specs on one or more subjects.

use std::io::Write;
use std::path::PathBuf;

use anyhow::ensure;

use super::subjects::{Contender, RomArgs, SubjectName};
use super::{Exit, parallel};
use crate::report::terminal;
use crate::report::text::{YELLOW, visible};
use crate::spec::{Outcome, Spec, Suite, check};

/// Hold subjects against specs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab check
  tvclab check --require-rom --rom patched/
  tvclab check my-specs/ --on oracle")]
pub(super) struct Args {
    /// Spec files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// A subject; may be repeated [default: the oracle, and the emulator if there is a ROM]
    #[arg(long, value_name = "SUBJECT")]
    on: Vec<SubjectName>,
    #[command(flatten)]
    rom: RomArgs,
    /// Stop with status 2 if there is no ROM
    #[arg(long)]
    require_rom: bool,
}

#[derive(Default)]
struct Tally {
    passed: usize,
    errata: usize,
    failed: usize,
    obstacles: Vec<String>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = match &self.paths[..] {
            [] => Suite::built_in()?,
            paths => Suite::load(paths)?,
        };
        let shelf = self.rom.shelf()?;
        if self.require_rom {
            shelf.require()?;
        }
        let names = match &self.on[..] {
            [] if shelf.has_rom() => &[SubjectName::Oracle, SubjectName::Emulator],
            [] => &[SubjectName::Oracle][..],
            named => named,
        };
        let contenders = names.iter().map(|name| shelf.contender(name));
        let contenders = contenders.collect::<Result<Vec<_>, _>>()?;
        let tallies = contenders
            .iter()
            .map(|contender| hold(contender, &suite, out));
        let tallies = tallies.collect::<Result<Vec<_>, _>>()?;

        for (contender, tally) in contenders.iter().zip(&tallies) {
            let Tally {
                passed,
                errata,
                failed,
                obstacles,
            } = tally;
            let (name, incomparable) = (visible(&contender.subject.name()), obstacles.len());
            writeln!(
                out,
                "{name}: {passed} passed, {failed} failed, {incomparable} incomparable, {errata} errata"
            )?;
            terminal::reasons(out, obstacles.iter().map(String::as_str))?;
        }
        if self.on.is_empty() && !shelf.has_rom() {
            let how = "get one with `tvclab roms fetch` or `tvclab roms import PATH`";
            writeln!(
                out,
                "{YELLOW}The emulator did not run: there is no ROM; {how}.{YELLOW:#}"
            )?;
        }
        let checked = tallies
            .iter()
            .any(|tally| tally.passed + tally.errata + tally.failed > 0);
        ensure!(checked, "no scenario could be checked on these subjects");
        Ok(Exit::failed_if(
            tallies.iter().any(|tally| tally.failed > 0),
        ))
    }
}

fn hold(contender: &Contender, suite: &Suite, out: &mut dyn Write) -> anyhow::Result<Tally> {
    let Contender { subject, version } = contender;
    let specs: Vec<&Spec> = suite
        .specs()
        .iter()
        .filter(|spec| spec.is_for(version))
        .collect();
    let mut tally = Tally::default();
    let play = |spec: &&Spec| check(spec, &**subject, version);
    parallel::in_order(&specs, play, |spec, outcome| {
        match outcome {
            Outcome::Passed => tally.passed += 1,
            Outcome::Erratum => tally.errata += 1,
            Outcome::Incomparable(reason) => tally.obstacles.push(reason),
            Outcome::Failed(failure) => {
                tally.failed += 1;
                terminal::failure(out, spec, &subject.name(), &failure)?;
            }
        }
        Ok(())
    })?;
    Ok(tally)
}
