//! `tvclab mutate`: how many one-bit faults in the ROM the specs catch.

use std::collections::BTreeMap;
use std::io::{self, Write};

use anyhow::ensure;
use serde::Serialize;

use super::coverage::survey;
use super::subjects::RomArgs;
use super::suite::SuiteArgs;
use super::{Exit, parallel};
use crate::gate::Shard;
use crate::report::share::Share;
use crate::report::text::{BOLD, DIM, RED, some_of};
use crate::spec::Spec;
use crate::tvc::coverage::Survey;
use crate::tvc::mutation::{self, Mutant};
use crate::tvc::rom::{Area, Part, RomSet};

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
    /// [default: the code of BASIC and the video driver]
    #[arg(long, value_name = "TEXT")]
    part: Vec<String>,
    /// Try these mutants instead of drawing any
    #[arg(long, value_name = "ROM:ADDRESS.BIT", value_delimiter = ',')]
    #[arg(conflicts_with_all = ["seed", "count", "part"])]
    mutant: Vec<Mutant>,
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

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    rom: String,
    scenarios: usize,
    /// The seed and the number of bits that were drawn from, unless the mutants were named.
    seed: Option<u64>,
    population: Option<usize>,
    caught: Share,
    /// The same, of the mutants in bytes that the specs use.
    caught_of_used: Share,
    caught_by_area: BTreeMap<Area, Share>,
    mutants: Vec<Trial<'a>>,
}

#[derive(Serialize)]
struct Trial<'a> {
    mutant: String,
    address: String,
    bit: u8,
    area: Area,
    part: &'static str,
    caught_by: Option<&'a str>,
    /// Of a survivor, the scenarios that use its byte, cheapest first.
    used_by: Vec<&'a str>,
    used_at_start: bool,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load()?;
        let specs = self.suite.select(&suite)?;
        let shelf = self.rom.shelf()?;
        let (rom, emulator) = shelf.require()?;
        let (mut mutants, population) = (self.mutant.clone(), self.population(rom)?);
        let size = population.as_ref().map(Vec::len);
        if let Some(population) = population {
            mutants = mutation::sample(population, self.seed, self.count.get());
        }
        let mut mutants = Vec::from_iter(self.shard.pick(mutants));
        mutants.sort();

        let (survey, parts) = (survey(&specs, emulator)?, rom.parts());
        let mut trials = Vec::new();
        parallel::in_order(
            &mutants,
            |mutant| mutant.catcher(&survey),
            |&mutant, catcher| {
                let trial = Trial::new(mutant, catcher, &survey, &parts);
                if !self.json && catcher.is_none() {
                    trial.print(out)?;
                }
                trials.push(trial);
                Ok(())
            },
        )?;
        let report = Report::new(&survey, size.map(|size| (self.seed, size)), trials);
        if self.json {
            writeln!(out, "{}", serde_json::to_string_pretty(&report)?)?;
        } else {
            report.summarise(out)?;
        }
        let falls_short = |percent| !report.caught.reaches(percent);
        Ok(Exit::failed_if(self.threshold.is_some_and(falls_short)))
    }

    /// What to draw from, unless the mutants are named.
    fn population(&self, rom: &RomSet) -> anyhow::Result<Option<Vec<Mutant>>> {
        if !self.mutant.is_empty() {
            return Ok(None);
        }
        let mut parts = rom.parts();
        let named = |part: &Part, text: &str| {
            part.to_string()
                .to_lowercase()
                .contains(&text.to_lowercase())
        };
        for text in &self.part {
            ensure!(
                parts.iter().any(|part| named(part, text)),
                "no part of ROM {rom} matches `{text}`; `tvclab coverage` lists them"
            );
        }
        parts.retain(|part| match &self.part[..] {
            [] => mutation::is_default_target(part),
            texts => texts.iter().any(|text| named(part, text)),
        });
        ensure!(
            !parts.is_empty(),
            "ROM {rom} is not mapped: give --part SYS or --part EXT"
        );
        Ok(Some(mutation::population(&parts)))
    }
}

impl<'a> Trial<'a> {
    fn new(mutant: Mutant, catcher: Option<&'a Spec>, survey: &Survey<'a>, parts: &[Part]) -> Self {
        let Mutant { place, bit } = mutant;
        let part = parts.iter().find(|part| part.holds(place));
        let part = part.expect("the parts hold every byte");
        let users = survey.users(place).filter(|_| catcher.is_none());
        Self {
            mutant: mutant.to_string(),
            address: place.to_string(),
            bit,
            area: part.area,
            part: part.name,
            caught_by: catcher.map(Spec::id),
            used_by: users.map(Spec::id).collect(),
            used_at_start: survey.start.used.holds(place),
        }
    }

    fn is_used(&self) -> bool {
        self.caught_by.is_some() || self.used_at_start || !self.used_by.is_empty()
    }

    fn print(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self {
            mutant, area, part, ..
        } = self;
        let start = self.used_at_start.then_some("the cold start");
        let users = match &Vec::from_iter(start.into_iter().chain(self.used_by.clone()))[..] {
            [] => "no scenario".to_owned(),
            users => some_of(users, 4),
        };
        writeln!(
            out,
            "{RED}survived{RED:#} {BOLD}{mutant}{BOLD:#} in {area}: {part}"
        )?;
        writeln!(out, "  {DIM}used by {users}{DIM:#}")
    }
}

impl<'a> Report<'a> {
    fn new(survey: &Survey, drawn: Option<(u64, usize)>, mutants: Vec<Trial<'a>>) -> Self {
        let caught = |counts: &dyn Fn(&&Trial) -> bool| {
            let trials = mutants.iter().filter(counts);
            trials.map(|trial| trial.caught_by.is_some()).collect()
        };
        let of_area = |area| (area, caught(&|trial| trial.area == area));
        let (seed, population) = drawn.unzip();
        Self {
            version: 1,
            rom: survey.rom.to_string(),
            scenarios: survey.profiles.len(),
            seed,
            population,
            caught: caught(&|_| true),
            caught_of_used: caught(&|trial| trial.is_used()),
            caught_by_area: mutants.iter().map(|trial| of_area(trial.area)).collect(),
            mutants,
        }
    }

    fn summarise(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self {
            rom,
            scenarios,
            caught,
            ..
        } = self;
        write!(
            out,
            "\n{BOLD}{scenarios} scenarios caught {caught} mutants{BOLD:#} of ROM {rom}"
        )?;
        if let Some((seed, bits)) = self.seed.zip(self.population) {
            write!(out, ", drawn with seed {seed} from {bits} bits")?;
        }
        writeln!(out)?;
        for (area, share) in &self.caught_by_area {
            writeln!(out, "  {:<24}{share:4}", area.to_string())?;
        }
        writeln!(
            out,
            "  {:<24}{:4}",
            "in bytes that are used", self.caught_of_used
        )
    }
}
