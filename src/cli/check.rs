//! `tvclab check`: specs on one or more subjects.

use std::collections::HashSet;
use std::io::Write;
use std::path::PathBuf;

use anyhow::ensure;

use super::subjects::{Contender, RomArgs, Shelf, SubjectName};
use super::suite::SuiteArgs;
use super::{Exit, parallel, stderr};
use crate::files;
use crate::gate::{Baseline, Checked, Mark, Patience, Run, Shard, play};
use crate::report::check::{Log, Narrator, github, html, json, junit, summary};
use crate::report::dialogue::shows_picture;
use crate::report::text::{YELLOW, some_of, visible};
use crate::spec::{Outcome, Spec, Suite};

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
    /// Write this run's failures to the baseline
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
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
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let suite = self.suite.load()?;
        let selected = self.suite.select(&suite)?;
        let specs = Vec::from_iter(self.shard.pick(selected.iter().copied()));
        if self.list {
            for spec in specs {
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
        let shelf = self.rom.shelf()?;
        let contenders = self.contenders(&shelf)?;
        let mut baseline = match &self.baseline {
            Some(path) if path.exists() || !self.update_baseline => Baseline::load(path)?,
            _ => Baseline::default(),
        };

        let mut log = Log::new(out, self.reports.json, self.reports.github)?;
        let mut runs = Vec::new();
        for contender in contenders {
            let mut run = self.hold(contender, &specs, &baseline, &mut log)?;
            self.review(&mut baseline, &mut run, &suite)?;
            runs.push(run);
        }
        for run in &runs {
            summary(&mut log, run, self.reports.incomparable)?;
        }
        if self.on.is_empty() && !shelf.has_rom() {
            let how = "get one with `tvclab roms fetch` or `tvclab roms import PATH`";
            writeln!(
                log,
                "{YELLOW}The emulator did not run: there is no ROM; {how}.{YELLOW:#}"
            )?;
        }
        if let Some(path) = self.baseline.as_ref().filter(|_| self.update_baseline) {
            baseline.save(path)?;
            writeln!(
                log,
                "Wrote the baseline {}.",
                visible(&path.display().to_string())
            )?;
        }
        drop(log);
        self.reports.write(out, &runs)?;

        // One shard may well get nothing that its subjects can check.
        let mut results = runs.iter().flat_map(|run| &run.results);
        ensure!(
            specs.len() < selected.len() || results.any(|c| c.mark() != Mark::Incomparable),
            "no scenario could be checked on these subjects"
        );
        Ok(Exit::failed_if(
            runs.iter().any(|run| run.news().next().is_some()),
        ))
    }

    fn contenders(&self, shelf: &Shelf) -> anyhow::Result<Vec<Contender>> {
        if self.require_rom {
            shelf.require()?;
        }
        let names = match &self.on[..] {
            [] if shelf.has_rom() => &[SubjectName::Oracle, SubjectName::Emulator],
            [] => &[SubjectName::Oracle][..],
            named => named,
        };
        names.iter().map(|name| shelf.contender(name)).collect()
    }

    fn hold<'a>(
        &self,
        Contender { subject, version }: Contender,
        all: &[&'a Spec],
        baseline: &Baseline,
        log: &mut Log,
    ) -> anyhow::Result<Run<'a>> {
        let specs = Vec::from_iter(all.iter().copied().filter(|spec| spec.is_for(&version)));
        let mut run = Run {
            subject: subject.clone(),
            version: version.clone(),
            results: Vec::new(),
            for_other_versions: all.len() - specs.len(),
        };
        let mut known = baseline.of(&run);
        let patience = Patience::new(self.keep_going || self.update_baseline);
        let mut narrator = Narrator::new(subject.name(), self.reports.verbose);
        let work = |spec: &&Spec| patience.lasts().then(|| play(spec, &*subject, &version));
        parallel::in_order(&specs, work, |&spec, played| {
            let played = played.filter(|_| patience.lasts());
            let (outcome, seen) = played.map(|p| (p.outcome, p.observations)).unzip();
            let seen = seen.unwrap_or_default();
            let pictured = match &outcome {
                Some(Outcome::Failed(failure)) => Some(failure.step),
                Some(Outcome::Incomparable(_)) => None,
                _ => spec
                    .turns()
                    .iter()
                    .rposition(|turn| shows_picture(turn, &version)),
            };
            let screen = pictured.and_then(|step| Some(seen.get(step)?.video.clone()));
            let checked = Checked {
                spec,
                outcome,
                known: known.remove(spec.id()),
                screen,
            };
            if checked.mark().is_news() && checked.failure().is_some() {
                patience.suffer(&seen);
            }
            narrator.tell(log, &checked)?;
            run.results.push(checked);
            Ok(())
        })?;
        narrator.finish(log)?;
        Ok(run)
    }

    /// Brings the baseline up to date if that was asked for, or else warns of its dead entries.
    fn review(&self, baseline: &mut Baseline, run: &mut Run, suite: &Suite) -> anyhow::Result<()> {
        let ids = HashSet::<_>::from_iter(suite.specs().iter().map(Spec::id));
        // Paths may name just a part of the specs that the baseline is for.
        let gone = |id: &str| self.suite.is_built_in() && !ids.contains(id);
        if self.update_baseline {
            baseline.accept(run, gone);
        }
        let known = baseline.of(run);
        let dead = Vec::from_iter(known.keys().map(String::as_str).filter(|id| gone(id)));
        if !dead.is_empty() {
            let note = format!(
                "the baseline lists unknown scenarios: {}",
                some_of(&dead, 10)
            );
            writeln!(stderr(), "{YELLOW}warning:{YELLOW:#} {note}")?;
        }
        Ok(())
    }
}

impl ReportArgs {
    fn write(&self, out: &mut dyn Write, runs: &[Run]) -> anyhow::Result<()> {
        if self.json {
            writeln!(out, "{}", json(runs)?)?;
        }
        if self.github {
            github(out, runs)?;
        }
        if let Some(path) = &self.junit {
            files::write(path, junit(runs)?.as_bytes())?;
        }
        if let Some(path) = &self.html {
            files::write(path, html(runs)?.as_bytes())?;
        }
        Ok(())
    }
}
