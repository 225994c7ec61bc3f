//! The claims and the parts of the ROM that specs reach.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::ops::RangeInclusive;

use serde::Serialize;

use super::share::Share;
use super::text::{BOLD, DIM, YELLOW, some_of};
use crate::Machine;
use crate::emulation::coverage::Survey;
use crate::rom::{Area, Part, Place};
use crate::spec::Spec;

#[derive(Serialize)]
pub struct Report {
    version: u32,
    machine: &'static str,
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

impl Report {
    pub fn new(machine: &dyn Machine, specs: &[&Spec], survey: Option<&Survey>) -> Self {
        let ids = || machine.claims().iter().map(|claim| claim.id);
        let checked = |id: &str| {
            specs
                .iter()
                .any(|spec| spec.claims().iter().any(|c| c == id))
        };
        Self {
            version: 1,
            machine: machine.name(),
            claims: ids().map(checked).collect(),
            claims_without_scenario: ids().filter(|id| !checked(id)).collect(),
            rom: survey.map(Usage::of),
        }
    }

    pub fn has_all_claims(&self) -> bool {
        self.claims.reaches(100.0)
    }

    /// Whether at least this share of the code is executed, if that was measured.
    pub fn reaches(&self, percent: f64) -> bool {
        self.rom.iter().all(|usage| usage.code.reaches(percent))
    }

    pub fn print(&self, out: &mut dyn Write, with_gaps: bool) -> io::Result<()> {
        writeln!(out, "{BOLD}Claims with a scenario:{BOLD:#} {}", self.claims)?;
        if let missing @ [_, ..] = &self.claims_without_scenario[..] {
            writeln!(out, "  without: {}", some_of(missing, 20))?;
        }
        let Some(usage) = &self.rom else {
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
                for Gap { addresses, after } in part.unused.iter().filter(|_| with_gaps) {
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
        let before = first.back(1);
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
        let footprint = survey.usage();
        let executed = footprint.executed(survey.emulator);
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
        let parts = Vec::from_iter(survey.rom().parts().iter().map(usage));
        let total = |counts: &dyn Fn(&&PartUsage) -> bool| {
            parts.iter().filter(counts).map(|part| part.used).sum()
        };
        let of_area = |area| (area, total(&|part| part.is_code && part.area == area));
        Self {
            name: survey.rom().to_string(),
            scenarios: survey.profiles.len(),
            code: total(&|part| part.is_code),
            tables: total(&|part| !part.is_code),
            code_by_area: parts.iter().map(|part| of_area(part.area)).collect(),
            parts,
        }
    }
}
