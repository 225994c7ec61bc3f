//! `tvclab check`: specs on one or more subjects.

use std::io::Write;
use std::path::PathBuf;

use anyhow::anyhow;
use lab::files::Kind;
use lab::gate::{Baseline, Entrant, Gate, Run, Shard, Shortfall};
use lab::report::check::{self as report, Log, Narrator, github, json, summary};
use lab::report::text::{YELLOW, visible};
use lab::subjects::{SubjectName, Subjects};

use super::context::RomArgs;
use super::suite::SuiteArgs;
use super::{Context, Exit, complain, warn_of};

/// Hold subjects against specs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab check
  tvclab check my-specs/ --on oracle --filter renumber
  tvclab check --rom patched/ --baseline known.json --update-baseline
  tvclab check --require-rom --shard 1/4 --junit junit.xml --html report.html")]
pub(super) struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    /// Take only this share of the scenarios
    #[arg(long, value_name = "I/N", default_value_t)]
    shard: Shard,
    /// List the scenarios instead of running them
    #[arg(long, conflicts_with_all = ["json", "junit", "html", "baseline"])]
    list: bool,
    /// A subject; may be repeated [default: the oracle, and the emulator if there is a ROM]
    #[arg(long, value_name = "SUBJECT")]
    on: Vec<SubjectName>,
    #[command(flatten)]
    rom: RomArgs,
    /// Stop with status 2 if there is no ROM
    #[arg(long)]
    require_rom: bool,
    /// A file of known failures; only what differs from it fails the check
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write this run's results to the baseline
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
    /// Exit with 1 if more than this many scenarios are incomparable on any one subject
    #[arg(long, value_name = "N")]
    max_incomparable: Option<usize>,
    /// Run every scenario, however many of them hang
    #[arg(long)]
    keep_going: bool,
    #[command(flatten)]
    reports: ReportArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
struct ReportArgs {
    /// Show every failure in full, known ones too
    #[arg(short, long)]
    verbose: bool,
    /// List the incomparable scenarios, each under its reason
    #[arg(long)]
    incomparable: bool,
    /// Print JSON instead of text
    #[arg(long)]
    json: bool,
    /// Add annotations for GitHub Actions to the text
    #[arg(long, conflicts_with = "json")]
    github: bool,
    /// Write a JUnit report
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write a report with the pictures, as one HTML file
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load(context)?;
        let selected = self.suite.select(&suite)?;
        if self.list {
            for spec in self.shard.pick(selected) {
                writeln!(
                    out,
                    "{}\t{}:{}",
                    spec.id(),
                    visible(spec.file()),
                    spec.line("id")
                )?;
            }
            return Ok(Exit::Held);
        }
        let machines = context.by_machine(&selected).into_iter();
        let all = machines
            .map(|(machine, _)| self.rom.subjects(machine))
            .collect::<Result<Vec<_>, _>>()?;
        let chips = all.iter().flat_map(|subjects| subjects.files(&[]));
        let mut guard = context
            .guard(&all[0], &self.on)
            .reading(chips)
            .reading(suite.files());
        let updated = self.baseline.as_deref().filter(|_| self.update_baseline);
        let updated = guard.option(updated, Kind::BASELINE)?;
        let mut guard = guard.reading(&self.baseline);
        let junit = guard.option(self.reports.junit.as_deref(), Kind::REPORT)?;
        let html = guard.option(self.reports.html.as_deref(), Kind::REPORT)?;
        let mut entrants = Vec::new();
        for subjects in &all {
            entrants.extend(self.entrants(context, subjects)?);
        }
        let mut gate = self.gate()?;

        let mut log = Log::new(out, self.reports.json, self.reports.github)?;
        let mut runs = Vec::new();
        for entrant in entrants {
            let mut narrator = Narrator::new(entrant.name.clone(), self.reports.verbose);
            runs.push(gate.hold(entrant, &selected, |checked| {
                narrator.tell(&mut log, checked)
            })?);
            narrator.finish(&mut log)?;
        }
        let updated = updated.filter(|_| gate.accepts(&runs));
        // Paths may name just a part of the specs that the baseline is for.
        warn_of(gate.review(&mut runs, self.suite.is_built_in().then(|| suite.specs())))?;
        for run in &runs {
            summary(&mut log, run, self.reports.incomparable)?;
        }
        let lacks_rom =
            |it: &&Subjects| self.on.is_empty() && !it.has_rom() && it.machine.hardware().is_some();
        for subjects in all.iter().filter(lacks_rom) {
            let emulator = context
                .machines
                .qualified(subjects.machine, "emulator".into());
            let how = "get one with `tvclab roms fetch` or `tvclab roms import PATH`";
            writeln!(
                log,
                "{YELLOW}The {emulator} did not run: there is no ROM; {how}.{YELLOW:#}"
            )?;
        }
        if let Some((output, baseline)) = updated.zip(gate.baseline) {
            baseline.save(&output)?;
            let path = visible(&output.path().display().to_string());
            writeln!(log, "Wrote the baseline {path}.")?;
        }
        drop(log);
        self.reports.print(out, &runs)?;
        if let Some(output) = junit {
            output.write(report::junit(&runs)?)?;
        }
        if let Some(output) = html {
            output.write(report::html(&runs)?)?;
        }
        Ok(conclude(&runs))
    }

    fn gate(&self) -> anyhow::Result<Gate> {
        let load = |path: &PathBuf| match path.exists() || !self.update_baseline {
            true => Baseline::load(path),
            false => Ok(Baseline::default()),
        };
        Ok(Gate {
            baseline: self.baseline.as_ref().map(load).transpose()?,
            is_updating: self.update_baseline,
            keep_going: self.keep_going,
            max_incomparable: self.max_incomparable,
            shard: self.shard,
        })
    }

    fn entrants(&self, context: &Context, subjects: &Subjects) -> anyhow::Result<Vec<Entrant>> {
        let machine = subjects.machine;
        if self.require_rom && (machine.hardware().is_some() || !context.is_all()) {
            subjects.emulator()?;
        }
        let names = if self.on.is_empty() {
            subjects.at_hand()
        } else {
            self.on.clone()
        };
        let entrant = |name: &SubjectName| {
            let subject = subjects.start(name)?;
            Ok(Entrant {
                machine,
                name: context.machines.qualified(machine, subject.subject.name()),
                subject,
                // The oracle that only comes along with the emulator cannot run machine code.
                is_excused: self.on.is_empty()
                    && subjects.has_rom()
                    && *name == SubjectName::Oracle,
            })
        };
        names.iter().map(entrant).collect()
    }
}

/// Tells why too little was checked, and gives the status. A failure outweighs an error of use.
fn conclude(runs: &[Run]) -> Exit {
    let mut exits = Vec::new();
    for run in runs {
        exits.extend(run.news().next().map(|_| Exit::Failed));
        if let Some(shortfall) = &run.shortfall {
            complain(&anyhow!("{}: {shortfall}", run.subject.name()));
            exits.push(match shortfall {
                Shortfall::TooMany { .. } | Shortfall::Stranger(_) => Exit::Failed,
                Shortfall::Nothing => Exit::BadInput,
            });
        }
    }
    exits.into_iter().min().unwrap_or(Exit::Held)
}

impl ReportArgs {
    fn print(&self, out: &mut dyn Write, runs: &[Run]) -> anyhow::Result<()> {
        if self.json {
            writeln!(out, "{}", json(runs)?)?;
        }
        if self.github {
            github(out, runs)?;
        }
        Ok(())
    }
}
