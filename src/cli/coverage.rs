//! `tvclab coverage`: the claims and the parts of the ROM that the specs reach.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::ops::RangeInclusive;

use anyhow::{Context, ensure};
use serde::Serialize;

use super::subjects::RomArgs;
use super::suite::SuiteArgs;
use super::{Exit, parallel, stderr};
use crate::report::share::Share;
use crate::report::text::{BOLD, DIM, YELLOW, some_of};
use crate::spec::{Spec, claims};
use crate::tvc::coverage::{Profile, Survey};
use crate::tvc::rom::{Area, Part, Place};
use crate::tvc::subjects::Emulator;

/// Show which claims the specs check, and which share of the ROM they execute
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab coverage
  tvclab coverage my-specs/ --unused
  tvclab coverage --all-claims --threshold 90")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    #[command(flatten)]
    rom: RomArgs,
    /// List the code that no scenario executes, and the bytes of tables that none reads
    #[arg(long)]
    unused: bool,
    /// Fail if a claim has no scenario
    #[arg(long)]
    all_claims: bool,
    /// Fail if less than this share of the ROM's code is executed
    #[arg(long, value_name = "PERCENT", value_parser = Share::parse_percent)]
    threshold: Option<f64>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    version: u32,
    claims: Share,
    claims_without_scenario: Vec<&'static str>,
    rom: Option<Usage>,
}

#[derive(Serialize)]
struct Usage {
    name: String,
    scenarios: usize,
    code: Share,
    tables: Share,
    code_by_area: BTreeMap<Area, Share>,
    parts: Vec<PartUsage>,
}

#[derive(Serialize)]
struct PartUsage {
    area: Area,
    name: &'static str,
    is_code: bool,
    addresses: String,
    /// The bytes that were executed, or of a table those that were read.
    used: Share,
    unused: Vec<Gap>,
}

#[derive(Serialize)]
struct Gap {
    addresses: String,
    /// The cheapest few scenarios that run the code before it, and so come closest.
    after: Vec<String>,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load()?;
        let specs = self.suite.select(&suite)?;
        let shelf = self.rom.shelf()?;
        let rom = if shelf.has_rom() || self.threshold.is_some() {
            Some(Usage::of(&survey(&specs, &shelf.require()?.1)?))
        } else {
            None
        };
        let ids = || claims::all().iter().map(|claim| claim.id);
        let checked = |id: &str| {
            specs
                .iter()
                .any(|spec| spec.claims().iter().any(|c| c == id))
        };
        let report = Report {
            version: 1,
            claims: ids().map(checked).collect(),
            claims_without_scenario: ids().filter(|id| !checked(id)).collect(),
            rom,
        };
        if self.json {
            writeln!(out, "{}", serde_json::to_string_pretty(&report)?)?;
        } else {
            self.print(out, &report)?;
        }
        let mut bars = report.rom.iter().zip(self.threshold);
        Ok(Exit::failed_if(
            self.all_claims && !report.claims.reaches(100.0)
                || bars.any(|(usage, percent)| !usage.code.reaches(percent)),
        ))
    }

    fn print(&self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        writeln!(
            out,
            "{BOLD}Claims with a scenario:{BOLD:#} {}",
            report.claims
        )?;
        if let missing @ [_, ..] = &report.claims_without_scenario[..] {
            writeln!(out, "  without: {}", some_of(missing, 20))?;
        }
        let Some(usage) = &report.rom else {
            let note = "The share of the ROM was not measured: there is no ROM.";
            return writeln!(out, "{YELLOW}{note}{YELLOW:#}");
        };
        let Usage {
            name,
            scenarios,
            code,
            tables,
            ..
        } = usage;
        let title = format!(
            "ROM {name}: the bytes of code that {scenarios} scenarios execute, and of tables that they read"
        );
        writeln!(out, "\n{BOLD}{title}{BOLD:#}")?;
        for (area, share) in &usage.code_by_area {
            writeln!(
                out,
                "\n{BOLD}{:<62}{share:5}{BOLD:#}",
                format!("{area}, code")
            )?;
            for part in usage.parts.iter().filter(|part| part.area == *area) {
                let kind = if part.is_code { "" } else { " (table)" };
                let lack = if part.is_code {
                    "not executed"
                } else {
                    "not read"
                };
                let name = format!("{}{kind}", part.name);
                writeln!(
                    out,
                    "  {DIM}{}{DIM:#}  {name:<45}{:5}",
                    part.addresses, part.used
                )?;
                for Gap { addresses, after } in part.unused.iter().filter(|_| self.unused) {
                    let near = if after.is_empty() { "" } else { ", next to " };
                    writeln!(
                        out,
                        "    {YELLOW}{addresses} {lack}{YELLOW:#}{near}{}",
                        after.join(", ")
                    )?;
                }
            }
        }
        writeln!(out, "\n{BOLD}{:<62}{code:5}{BOLD:#}", "All code")?;
        if tables.of > 0 {
            writeln!(out, "{BOLD}{:<62}{tables:5}{BOLD:#}", "All tables")?;
        }
        Ok(())
    }
}

impl Gap {
    fn new(gap: RangeInclusive<Place>, survey: &Survey) -> Self {
        const MOST_NAMED: usize = 3;

        let (first, last) = gap.into_inner();
        let before = Place::new(first.bank(), first.address() - 1);
        let users = before.into_iter().flat_map(|place| survey.runners(place));
        Self {
            addresses: format!("{first}-{:04X}", last.address()),
            after: users
                .take(MOST_NAMED)
                .map(|spec| spec.id().to_owned())
                .collect(),
        }
    }
}

impl Usage {
    fn of(survey: &Survey) -> Self {
        let footprint = survey.footprint();
        let executed = footprint.executed(&survey.rom);
        let usage = |part: &Part| {
            let used = if part.is_code {
                &executed
            } else {
                &footprint.used
            };
            PartUsage {
                area: part.area,
                name: part.name,
                is_code: part.is_code,
                addresses: format!("{}-{:04X}", part.first, part.last.address()),
                used: part.places().map(|place| used.holds(place)).collect(),
                unused: used
                    .gaps(part)
                    .into_iter()
                    .map(|gap| Gap::new(gap, survey))
                    .collect(),
            }
        };
        let parts = Vec::from_iter(survey.rom.parts().iter().map(usage));
        let total = |counts: &dyn Fn(&&PartUsage) -> bool| {
            parts.iter().filter(counts).map(|part| part.used).sum()
        };
        let of_area = |area| (area, total(&|part| part.is_code && part.area == area));
        Self {
            name: survey.rom.to_string(),
            scenarios: survey.profiles.len(),
            code: total(&|part| part.is_code),
            tables: total(&|part| !part.is_code),
            code_by_area: parts.iter().map(|part| of_area(part.area)).collect(),
            parts,
        }
    }
}

/// Profiles those of `specs` that are for the emulator's ROM, and warns of the ones that fail.
pub(super) fn survey<'a>(specs: &[&'a Spec], emulator: &Emulator) -> anyhow::Result<Survey<'a>> {
    let rom = emulator.rom();
    emulator.booted()?;
    let specs = Vec::from_iter(
        specs
            .iter()
            .filter(|spec| spec.is_for(rom.version().name())),
    );
    let mut profiles = Vec::new();
    parallel::in_order(
        &specs,
        |spec| Profile::of(spec, emulator),
        |spec, profile| {
            profiles.push(profile.with_context(|| format!("cannot play `{}`", spec.id()))?);
            Ok(())
        },
    )?;
    let survey = Survey::new(rom, profiles)?;
    if !survey.failing.is_empty() {
        let ids = some_of(
            &Vec::from_iter(survey.failing.iter().map(|spec| spec.id())),
            10,
        );
        let note = format!("left out, because they fail on ROM {rom}: {ids}");
        writeln!(stderr(), "{YELLOW}warning:{YELLOW:#} {note}")?;
    }
    ensure!(
        !survey.profiles.is_empty(),
        "no scenario holds on ROM {rom}"
    );
    Ok(survey)
}
