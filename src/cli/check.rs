//! `tvclab check`: specs on one or more subjects.

use std::collections::HashSet;
use std::io::Write;
use std::path::PathBuf;

use anyhow::anyhow;

use super::subjects::{Contender, RomArgs, Shelf, SubjectName};
use super::suite::SuiteArgs;
use super::{Exit, complain, parallel, warn};
use crate::files::Kind;
use crate::gate::{Baseline, Checked, Patience, Played, Run, Shard, Shortfall, excess, play};
use crate::report::check::{self as report, Log, Narrator, github, json, summary};
use crate::report::dialogue::shows_picture;
use crate::report::text::{YELLOW, some_of, visible};
use crate::spec::{Outcome, Spec, Suite, played};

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
        let mut guard = shelf.guard(&self.on).reading(suite.files());
        let updated = self.baseline.as_deref().filter(|_| self.update_baseline);
        let updated = guard.option(updated, Kind::BASELINE)?;
        let mut guard = guard.reading(&self.baseline);
        let junit = guard.option(self.reports.junit.as_deref(), Kind::REPORT)?;
        let html = guard.option(self.reports.html.as_deref(), Kind::REPORT)?;
        let contenders = self.contenders(&shelf)?;
        let mut baseline = match &self.baseline {
            Some(path) if path.exists() || !self.update_baseline => Baseline::load(path)?,
            _ => Baseline::default(),
        };

        let mut log = Log::new(out, self.reports.json, self.reports.github)?;
        let mut runs = Vec::new();
        // Nobody asked for the oracle that comes with the emulator, and it cannot run machine code.
        let excused = usize::from(self.on.is_empty() && shelf.has_rom());
        for (nth, contender) in contenders.into_iter().enumerate() {
            let (mut run, has_checked) = self.hold(contender, &specs, &baseline, &mut log)?;
            // One shard may well get nothing that a sound subject can check.
            let is_sharded = specs.len() < selected.len();
            let is_sound = nth < excused || has_checked || is_sharded && can_check(&run, &selected);
            run.shortfall = excess(run.incomparable(), self.max_incomparable)
                .or((!is_sound).then_some(Shortfall::Nothing));
            runs.push(run);
        }
        let updated = updated.filter(|_| runs.iter().all(|run| run.shortfall.is_none()));
        if self.baseline.is_some() {
            self.review(&mut baseline, &mut runs, &suite, updated.is_some())?;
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
        if let Some(output) = updated {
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

    /// The run of one subject, and whether anything in it was checked.
    fn hold<'a>(
        &self,
        Contender { subject, version }: Contender,
        all: &[&'a Spec],
        baseline: &Baseline,
        log: &mut Log,
    ) -> anyhow::Result<(Run<'a>, bool)> {
        let specs = Vec::from_iter(all.iter().copied().filter(|spec| spec.is_for(&version)));
        let mut run = Run {
            subject: subject.clone(),
            version: version.clone(),
            results: Vec::new(),
            for_other_versions: all.len() - specs.len(),
            shortfall: None,
        };
        let (known, held) = (baseline.known(&run), baseline.held(&run));
        let mut has_checked = false;
        let patience = Patience::new(self.keep_going || self.update_baseline);
        let mut narrator = Narrator::new(subject.name(), self.reports.verbose);
        let work = |spec: &&Spec| {
            let is_pinned = self.update_baseline || known.contains_key(spec.id());
            let play = if is_pinned { played } else { play };
            patience.lasts().then(|| play(spec, &*subject, &version))
        };
        parallel::in_order(&specs, work, |&spec, played| {
            let played = played.filter(|_| patience.lasts());
            has_checked |= played.as_ref().is_some_and(Played::has_checked);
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
                known: known.get(spec.id()).cloned(),
                held: held.is_some_and(|held| held.contains(spec.id())),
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
        Ok((run, has_checked))
    }

    /// Brings the baseline up to date if it is to be saved, or else warns of what it lacks.
    fn review(
        &self,
        baseline: &mut Baseline,
        runs: &mut [Run],
        suite: &Suite,
        is_accepted: bool,
    ) -> anyhow::Result<()> {
        let ids = HashSet::<_>::from_iter(suite.specs().iter().map(Spec::id));
        // Paths may name just a part of the specs that the baseline is for.
        let gone = |id: &str| self.suite.is_built_in() && !ids.contains(id);
        if is_accepted {
            runs.iter_mut().for_each(|run| baseline.accept(run, gone));
        }
        // A subject that changes its name or its ROM must not slip out of its baseline.
        let subjects = baseline.subjects();
        let is_foreign =
            !subjects.is_empty() && runs.iter().all(|run| baseline.held(run).is_none());
        for run in runs {
            let known = baseline.known(run);
            let dead = Vec::from_iter(known.keys().map(String::as_str).filter(|id| gone(id)));
            if !dead.is_empty() {
                warn(&format!(
                    "the baseline lists unknown scenarios: {}",
                    some_of(&dead, 10)
                ))?;
            }
            if let Some(gap) = baseline.gap(run).filter(|_| !self.update_baseline) {
                warn(&gap)?;
            }
            if is_foreign && run.incomparable() > 0 {
                run.shortfall
                    .get_or_insert(Shortfall::Stranger(subjects.join(", ")));
            }
        }
        Ok(())
    }
}

/// Whether the subject of `run` can check any of `specs`.
fn can_check(run: &Run, specs: &[&Spec]) -> bool {
    let mut own = specs.iter().filter(|spec| spec.is_for(&run.version));
    own.any(|spec| play(spec, &*run.subject, &run.version).has_checked())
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
