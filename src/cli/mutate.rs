//! `tvclab mutate`: how many one-bit faults in the ROM the specs catch.

use std::collections::BTreeMap;
use std::io::{self, Write};

use anyhow::ensure;
use serde::Serialize;

use super::coverage::survey;
use super::subjects::RomArgs;
use super::suite::SuiteArgs;
use super::{Exit, parallel};
use crate::gate::{Shard, play};
use crate::report::share::{Interval, Share};
use crate::report::text::{BOLD, DIM, RED, YELLOW, some_of};
use crate::spec::{Outcome, Spec};
use crate::tvc::coverage::Survey;
use crate::tvc::mutation::{self, Fate, Mutant};
use crate::tvc::rom::{Area, Part, RomSet};
use crate::tvc::subjects::Emulator;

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
    /// Those of them that cannot be checked to their end.
    incomparable: Vec<&'a str>,
    /// The scenarios that are not among them, as they fail on the ROM as it is.
    failing: Vec<&'a str>,
    /// The seed and the number of bits that were drawn from, unless the mutants were named.
    seed: Option<u64>,
    population: Option<usize>,
    caught: Share,
    /// The 95% interval of that share, in percent, unless the mutants were named.
    caught_interval: Option<Interval>,
    /// The share of the mutants that reach the first prompt.
    caught_of_starting: Share,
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
    starts: bool,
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
        ensure!(
            !mutants.is_empty() || self.threshold.is_none(),
            "shard {} has no mutant to hold against the threshold",
            self.shard
        );

        let (survey, parts) = (survey(&specs, emulator)?, rom.parts());
        let incomparable = incomparable(&survey, emulator)?;
        let mut trials = Vec::new();
        parallel::in_order(
            &mutants,
            |mutant| mutant.fate(&survey),
            |&mutant, fate| {
                let trial = Trial::new(mutant, fate, &survey, &parts);
                if !self.json && fate.catcher.is_none() {
                    trial.print(out)?;
                }
                trials.push(trial);
                Ok(())
            },
        )?;
        let report = Report::new(
            &survey,
            incomparable,
            size.map(|size| (self.seed, size)),
            trials,
        );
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

/// The scenarios of `survey` that cannot be checked to their end. They may not be all.
fn incomparable<'a>(survey: &Survey<'a>, emulator: &Emulator) -> anyhow::Result<Vec<&'a str>> {
    let (rom, mut ids) = (&survey.rom, Vec::new());
    parallel::in_order(
        &survey.profiles,
        |profile| play(profile.spec, emulator, rom.version().name()).outcome,
        |profile, outcome| {
            if matches!(outcome, Outcome::Incomparable(_)) {
                ids.push(profile.spec.id());
            }
            Ok(())
        },
    )?;
    ensure!(
        ids.len() < survey.profiles.len(),
        "no scenario could be checked on ROM {rom}; `tvclab check --incomparable` says why"
    );
    Ok(ids)
}

impl<'a> Trial<'a> {
    fn new(mutant: Mutant, fate: Fate<'a>, survey: &Survey<'a>, parts: &[Part]) -> Self {
        let (Mutant { place, bit }, Fate { catcher, starts }) = (mutant, fate);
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
            starts,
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
    fn new(
        survey: &Survey<'a>,
        incomparable: Vec<&'a str>,
        drawn: Option<(u64, usize)>,
        mutants: Vec<Trial<'a>>,
    ) -> Self {
        let caught = |counts: &dyn Fn(&&Trial) -> bool| -> Share {
            let trials = mutants.iter().filter(counts);
            trials.map(|trial| trial.caught_by.is_some()).collect()
        };
        let of_area = |area| (area, caught(&|trial| trial.area == area));
        let (seed, population) = drawn.unzip();
        Self {
            version: 1,
            rom: survey.rom.to_string(),
            scenarios: survey.profiles.len(),
            incomparable,
            failing: survey.failing.iter().map(|spec| spec.id()).collect(),
            seed,
            population,
            caught: caught(&|_| true),
            caught_interval: drawn.and(caught(&|_| true).interval()),
            caught_of_starting: caught(&|trial| trial.starts),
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
        if let Some(interval) = self.caught_interval {
            writeln!(out, "  {:<24}{interval}", "95% interval")?;
        }
        for (area, share) in &self.caught_by_area {
            writeln!(out, "  {:<24}{share:4}", area.to_string())?;
        }
        for (name, share) in [
            ("that reach the prompt", self.caught_of_starting),
            ("in bytes that are used", self.caught_of_used),
        ] {
            writeln!(out, "  {name:<24}{share:4}")?;
        }
        for (ids, what) in [
            (
                &self.incomparable,
                "incomparable, and so not checked to the end",
            ),
            (&self.failing, "left out, as failing without a mutant"),
        ] {
            if !ids.is_empty() {
                writeln!(
                    out,
                    "{YELLOW}{} {what}:{YELLOW:#} {}",
                    ids.len(),
                    some_of(ids, 4)
                )?;
            }
        }
        Ok(())
    }
}
