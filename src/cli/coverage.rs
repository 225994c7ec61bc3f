//! `tvclab coverage`: the claims and the parts of the ROM that the specs reach.

use std::io::Write;

use lab::emulation::Emulator;
use lab::emulation::coverage::Survey;
use lab::report::coverage::Report;
use lab::report::share::Share;
use lab::report::text::{BOLD, some_of};
use lab::spec::Spec;

use super::context::RomArgs;
use super::suite::SuiteArgs;
use super::{Context, Exit, warn};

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

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load(context)?;
        let groups = context.by_machine(&self.suite.select(&suite)?);
        let (is_many, mut reports) = (context.is_all() || groups.len() > 1, Vec::new());
        for (machine, specs) in groups {
            let subjects = self.rom.subjects(machine)?;
            let needs_rom = self.threshold.is_some() && (machine.hardware().is_some() || !is_many);
            let measure = || survey(&specs, &**subjects.emulator()?);
            let survey = (subjects.has_rom() || needs_rom)
                .then(measure)
                .transpose()?;
            let report = Report::new(machine, &specs, survey.as_ref());
            if !self.json {
                if is_many {
                    writeln!(out, "\n{BOLD}{}{BOLD:#}", machine.facts().title)?;
                }
                report.print(out, self.unused)?;
            }
            reports.push(report);
        }
        match (self.json, is_many) {
            (true, true) => writeln!(out, "{}", serde_json::to_string_pretty(&reports)?)?,
            (true, false) => writeln!(out, "{}", serde_json::to_string_pretty(&reports[0])?)?,
            (false, _) => {}
        }
        let falls_short = |report: &Report| {
            self.all_claims && !report.has_all_claims()
                || self
                    .threshold
                    .is_some_and(|percent| !report.reaches(percent))
        };
        Ok(Exit::failed_if(reports.iter().any(falls_short)))
    }
}

/// Profiles those of `specs` that are for the emulator's ROM, and warns of the ones that fail.
pub(super) fn survey<'a>(
    specs: &[&'a Spec],
    emulator: &'a dyn Emulator,
) -> anyhow::Result<Survey<'a>> {
    let survey = Survey::of(specs, emulator)?;
    if !survey.failing.is_empty() {
        let ids = some_of(
            &Vec::from_iter(survey.failing.iter().map(|spec| spec.id())),
            10,
        );
        warn(&format!(
            "left out, because they fail on ROM {}: {ids}",
            emulator.rom()
        ))?;
    }
    Ok(survey)
}
