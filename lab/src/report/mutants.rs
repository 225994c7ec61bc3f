//! How many one-bit faults in the ROM the specs catch.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use super::share::{Interval, Share};
use super::text::{BOLD, DIM, RED, YELLOW, some_of};
use crate::emulation::coverage::Survey;
use crate::emulation::mutation::{Fate, Mutant};
use crate::rom::{Area, Part};
use crate::spec::Spec;

#[derive(Serialize)]
pub struct Report<'a> {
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
    pub caught: Share,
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
pub struct Trial<'a> {
    mutant: String,
    address: String,
    bit: u8,
    area: Area,
    part: &'static str,
    pub caught_by: Option<&'a str>,
    /// Of a survivor, the scenarios that use its byte, cheapest first.
    used_by: Vec<&'a str>,
    used_at_start: bool,
    starts: bool,
}

impl<'a> Trial<'a> {
    pub fn new(mutant: Mutant, fate: Fate<'a>, survey: &Survey<'a>, parts: &[Part]) -> Self {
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

    pub fn print(&self, out: &mut dyn Write) -> io::Result<()> {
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
    pub fn new(survey: &Survey<'a>, drawn: Option<(u64, usize)>, mutants: Vec<Trial<'a>>) -> Self {
        let caught = |counts: &dyn Fn(&&Trial) -> bool| -> Share {
            let trials = mutants.iter().filter(counts);
            trials.map(|trial| trial.caught_by.is_some()).collect()
        };
        let of_area = |area| (area, caught(&|trial| trial.area == area));
        let (seed, population) = drawn.unzip();
        Self {
            version: 1,
            rom: survey.rom().to_string(),
            scenarios: survey.profiles.len(),
            incomparable: survey.incomparable(),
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

    pub fn summarise(&self, out: &mut dyn Write) -> io::Result<()> {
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
