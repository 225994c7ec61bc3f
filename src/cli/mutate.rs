//! `tvclab mutate`: how many one-bit faults in the ROM the specs catch.

use std::io::Write;

use anyhow::{anyhow, ensure};
use lab::emulation::mutation::{self, Mutant};
use lab::gate::Shard;
use lab::parallel;
use lab::report::mutants::{Report, Trial};
use lab::report::share::Share;
use lab::rom::Rom;
use lab::subjects::hardware;

use super::context::RomArgs;
use super::coverage::survey;
use super::suite::SuiteArgs;
use super::{Context, Exit};

/// Flip single bits in the ROM, rerun the specs, and list the mutants that survive
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab mutate --threshold 85
  tvclab mutate --part RENUMBER --count 100
  tvclab mutate my-specs/ --mutant SYS:D123.4")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    #[command(flatten)]
    rom: RomArgs,
    /// Decides which mutants are drawn
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many are drawn
    #[arg(long, value_name = "N", default_value = "500")]
    count: std::num::NonZeroUsize,
    /// Draw from the parts of `tvclab coverage` whose area or name holds this text; may be repeated
    /// [default: the code of BASIC and its graphics]
    #[arg(long, value_name = "TEXT")]
    part: Vec<String>,
    /// Try these mutants instead of drawing any
    #[arg(long, value_name = "ROM:ADDRESS.BIT", value_delimiter = ',')]
    #[arg(conflicts_with_all = ["seed", "count", "part"])]
    mutant: Vec<String>,
    /// Try only this share of the mutants
    #[arg(long, value_name = "I/N", default_value_t)]
    shard: Shard,
    /// Fail if less than this share is caught
    #[arg(long, value_name = "PERCENT", value_parser = Share::parse_percent)]
    threshold: Option<f64>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load(context)?;
        let specs = self.suite.select(&suite)?;
        let subjects = self.rom.subjects(context.machine_of(&specs)?)?;
        let (emulator, hardware) = (&**subjects.emulator()?, hardware(subjects.machine)?);
        let rom = emulator.rom();
        let (mutants, population) = self.mutants(rom)?;
        let mut mutants = Vec::from_iter(self.shard.pick(mutants));
        mutants.sort();
        ensure!(
            !mutants.is_empty() || self.threshold.is_none(),
            "shard {} has no mutant to hold against the threshold",
            self.shard
        );
        let (survey, parts) = (survey(&specs, emulator)?, rom.parts());
        ensure!(
            survey.incomparable().len() < survey.profiles.len(),
            "no scenario could be checked on ROM {rom}; `tvclab check --incomparable` says why"
        );
        let mut trials = Vec::new();
        parallel::in_order(
            &mutants,
            |mutant| mutant.fate(&survey, hardware),
            |&mutant, fate| {
                let trial = Trial::new(mutant, fate, &survey, &parts);
                if !self.json && trial.caught_by.is_none() {
                    trial.print(out)?;
                }
                trials.push(trial);
                Ok(())
            },
        )?;
        let report = Report::new(&survey, population.map(|size| (self.seed, size)), trials);
        if self.json {
            writeln!(out, "{}", serde_json::to_string_pretty(&report)?)?;
        } else {
            report.summarise(out)?;
        }
        Ok(Exit::failed_if(
            self.threshold
                .is_some_and(|percent| !report.caught.reaches(percent)),
        ))
    }

    /// The mutants, and of how many they are a sample, unless they are named.
    fn mutants(&self, rom: &Rom) -> anyhow::Result<(Vec<Mutant>, Option<usize>)> {
        if !self.mutant.is_empty() {
            let named = self
                .mutant
                .iter()
                .map(|text| Mutant::parse(text, rom.set().banks));
            return Ok((
                named
                    .collect::<Result<_, _>>()
                    .map_err(|cause| anyhow!(cause))?,
                None,
            ));
        }
        let population = mutation::population(&mutation::parts(rom, &self.part)?);
        let size = population.len();
        Ok((
            mutation::sample(population, self.seed, self.count.get()),
            Some(size),
        ))
    }
}
