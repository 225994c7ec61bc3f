//! `tvclab fuzz`: a reproducible campaign, and the merging of its shards.

use std::collections::HashSet;
use std::io::Write;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use clap::builder::{PossibleValue, PossibleValuesParser};
use cpu_time::ProcessTime;
use indicatif::ProgressBar;

use super::context::RomArgs;
use super::{Context, Exit, STATUS_INTERRUPTED};
use lab::campaign::{
    self, Campaign, Change, Ending, Event, Folder, Kept, Limits, Plan, Tally, Target,
};
use lab::fuzz::{Checks, Sides, TargetKind};
use lab::gate::Shard;
use lab::machine::Machines;
use lab::report::campaign as report;
use lab::report::text::{DIM, RED, YELLOW, printable, visible};
use lab::scenario::Budget;
use lab::subject::Breakdown;

const DEFAULT_CASES: u64 = 5000;
const DEFAULT_FOLDER: &str = "findings";

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Runs a reproducible fuzz campaign, and writes each finding as a small spec
#[derive(clap::Args)]
#[command(
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    disable_help_subcommand = true
)]
#[command(after_help = "Examples:
  tvclab fuzz math --seed 7 --cases 100000
  tvclab fuzz graphics --time 600 --rom patched/ --out campaigns/
  tvclab fuzz using --no-errata
  tvclab fuzz program --shard 2/8 --out shards/
  tvclab fuzz merge shards/")]
pub(super) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    /// What to fuzz
    #[arg(required = true)]
    target: Option<String>,
    /// Names the sequence of cases
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// How many cases in all, over every shard and resumed run [default: 5000, or no limit with --time]
    #[arg(long, value_name = "N")]
    cases: Option<NonZeroU64>,
    /// Stop after this many seconds by the clock
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time: Option<Duration>,
    /// Keep findings and the state to resume from here [default: findings/, without state]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    rom: RomArgs,
    /// Compare with this ROM, not with the oracle
    #[arg(long, value_name = "ROM")]
    against: Option<String>,
    /// Make only one kind of check
    #[arg(long, value_name = "KIND", value_parser = ["differential", "truth"])]
    only: Option<String>,
    /// Report the ROM's known faults too
    #[arg(long)]
    no_errata: bool,
    /// Try only share I of N of the cases
    #[arg(long, value_name = "I/N", default_value_t, hide_default_value = true)]
    shard: Shard,
    /// How many threads to use [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Adds up the shards of campaigns, and keeps one spec for each kind of finding
    Merge {
        /// The folders that the shards wrote
        #[arg(required = true, value_name = "DIR")]
        folders: Vec<PathBuf>,
        /// Where to write the specs
        #[arg(long, value_name = "DIR", default_value = DEFAULT_FOLDER)]
        out: PathBuf,
    },
}

/// The targets of all `machines`, each name once.
pub(super) fn targets(machines: Machines) -> PossibleValuesParser {
    let (all, mut names) = (
        machines.all().iter().flat_map(|machine| machine.targets()),
        HashSet::new(),
    );
    let each = all.filter(|kind| names.insert(kind.name));
    PossibleValuesParser::new(each.map(|kind| PossibleValue::new(kind.name).help(kind.about)))
}

fn seconds(text: &str) -> Result<Duration, String> {
    Budget::time_of(text.parse().map_err(|_| "it is not a number")?)
}

impl Args {
    pub fn run(self, context: &Context, out: &mut (dyn Write + Send)) -> anyhow::Result<Exit> {
        if let Some(Command::Merge {
            folders,
            out: folder,
        }) = &self.command
        {
            return merge(folders, folder, out);
        }
        let machine = context.machine(&[])?;
        let kind = TargetKind::named(machine, self.target.as_deref().unwrap_or_default())?;
        let subjects = self.rom.subjects(machine)?;
        let emulator = machine
            .hardware()
            .map(|_| subjects.emulator().cloned())
            .transpose()?;
        let rival = |name| {
            self.rom
                .dir
                .subjects(machine, Some(name))?
                .emulator()
                .cloned()
        };
        let rival = self.against.as_deref().map(rival).transpose()?;
        let checks = Checks {
            differential: self.only.as_deref() != Some("truth"),
            truth: self.only.as_deref() != Some("differential"),
            errata: !self.no_errata,
        };
        anyhow::ensure!(
            checks.differential || rival.is_none(),
            "--only truth leaves nothing to compare --against"
        );
        let sides = match Sides::new(machine, emulator, rival, checks) {
            Ok(sides) => sides,
            Err(error) => {
                let breakdown: Breakdown = error.downcast()?;
                writeln!(out, "{RED}FAILED{RED:#} {}", printable(&breakdown.0))?;
                return Ok(Exit::Failed);
            }
        };
        let plan = Plan {
            target: kind.name.into(),
            seed: self.seed,
            setting: sides.setting(),
            roms: sides.hashes(),
        };
        let threads =
            rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, NonZeroUsize::get));
        threads
            .build()?
            .install(|| self.campaign(plan, &*kind.target(&sides), out))
    }

    fn campaign(
        &self,
        plan: Plan,
        target: &dyn Target,
        out: &mut dyn Write,
    ) -> anyhow::Result<Exit> {
        let unbounded = if self.time.is_some() {
            u64::MAX
        } else {
            DEFAULT_CASES
        };
        let cases = self.cases.map_or(unbounded, NonZeroU64::get);
        let stop = || {
            if INTERRUPTED.swap(true, Ordering::Relaxed) {
                std::process::exit(STATUS_INTERRUPTED);
            }
        };
        match ctrlc::set_handler(stop) {
            // An earlier campaign of this process has set it.
            Ok(()) | Err(ctrlc::Error::MultipleHandlers) => {}
            Err(error) => return Err(error.into()),
        }
        let mut campaign = Campaign::new(plan, self.shard, campaign::fingerprint(target));
        let (folder, change) = match &self.out {
            Some(path) => Folder::open(path, &mut campaign, target, cases)?,
            None => (Folder::for_findings(Path::new(DEFAULT_FOLDER)), None),
        };
        introduce(&campaign, change, &folder, out)?;

        let (began, cpu, before) = (Instant::now(), ProcessTime::now(), campaign.tally.cases);
        let rate = |campaign: &Campaign, time: Duration| {
            (campaign.tally.cases - before) as f64 / time.as_secs_f64().max(1e-3)
        };
        let limits = Limits {
            cases,
            deadline: self.time.map(|time| began + time),
            interrupted: &INTERRUPTED,
        };
        let (line, mut printed) = (ProgressBar::new_spinner(), Ok(()));
        let ending = campaign.run(target, limits, &folder, |event| match event {
            Event::Progress(_) if line.is_hidden() => {}
            Event::Progress(campaign) => {
                let counts = report::counts(&campaign.tally, campaign.edges());
                line.set_message(format!(
                    "{:.0}/s, {counts}",
                    rate(campaign, began.elapsed())
                ));
            }
            Event::Found(finding) => {
                printed = line.suspend(|| report::finding(out, finding, &folder))
            }
        });
        line.finish_and_clear();
        let ending = ending?;
        printed?;

        report::summary(out, &campaign.tally, &campaign.kept, campaign.edges())?;
        let [clock, cpu] = [began.elapsed(), cpu.elapsed()].map(|time| rate(&campaign, time));
        if campaign.tally.cases > before {
            writeln!(
                super::stderr(),
                "{DIM}{clock:.0} cases a second, {cpu:.0} a CPU second{DIM:#}"
            )?;
        }
        match ending {
            Ending::Bound => {}
            Ending::Hopeless => writeln!(
                out,
                "stopped early: too much is wrong for more cases to tell anything"
            )?,
            Ending::Interrupted if self.out.is_some() => {
                writeln!(out, "interrupted: the same command resumes")?
            }
            Ending::Interrupted => writeln!(out, "interrupted: a campaign needs --out to resume")?,
        }
        if ending == Ending::Interrupted && !has_failed(&campaign.tally, &campaign.kept) {
            out.flush()?;
            std::process::exit(STATUS_INTERRUPTED);
        }
        verdict(&campaign.tally, &campaign.kept)
    }
}

fn has_failed(tally: &Tally, kept: &[Kept]) -> bool {
    !tally.findings.is_empty() || kept.iter().any(|kept| kept.stands)
}

/// To find nothing is a pass only if enough was checked.
fn verdict(tally: &Tally, kept: &[Kept]) -> anyhow::Result<Exit> {
    let failed = has_failed(tally, kept);
    anyhow::ensure!(
        failed || !tally.is_hollow(),
        "only {} of {} cases could be checked, which is too few for a verdict",
        tally.compared(),
        tally.cases
    );
    Ok(Exit::failed_if(failed))
}

/// Says what is run, and what an earlier run of it has found.
fn introduce(
    campaign: &Campaign,
    change: Option<Change>,
    folder: &Folder,
    out: &mut dyn Write,
) -> anyhow::Result<()> {
    write!(out, "fuzz {}", campaign.plan)?;
    if campaign.shard != Shard::default() {
        write!(out, ", shard {}", campaign.shard)?;
    }
    if campaign.next > 0 {
        write!(out, ", resumed at case {}", campaign.next)?;
    }
    writeln!(out)?;
    if let Some(change) = change {
        report::change(out, change)?;
    }
    report::kept(out, &campaign.kept, folder)?;
    for finding in campaign.tally.findings.values() {
        report::finding(out, finding, folder)?;
    }
    Ok(())
}

fn merge(folders: &[PathBuf], into: &Path, out: &mut dyn Write) -> anyhow::Result<Exit> {
    let (folder, mut verdicts) = (Folder::for_findings(into), Vec::new());
    for mut merged in campaign::merge(folders)? {
        folder.write_findings(&mut merged.tally, &mut merged.kept)?;
        writeln!(
            out,
            "fuzz {}, shards 1 to {}",
            visible(&merged.plan.to_string()),
            merged.shards
        )?;
        if merged.is_mixed {
            let note = "The generators changed between these shards, so no one build makes all their cases.";
            writeln!(out, "{YELLOW}{note}{YELLOW:#}")?;
        }
        report::kept(out, &merged.kept, &folder)?;
        for finding in merged.tally.findings.values() {
            report::finding(out, finding, &folder)?;
        }
        report::summary(out, &merged.tally, &merged.kept, merged.edges)?;
        verdicts.push(verdict(&merged.tally, &merged.kept));
    }
    // A finding counts for more than a campaign that has no verdict.
    if verdicts.iter().any(|it| matches!(it, Ok(Exit::Failed))) {
        return Ok(Exit::Failed);
    }
    verdicts.into_iter().try_for_each(|it| it.map(drop))?;
    Ok(Exit::Held)
}
