//! Tries cases in batches, side by side, and counts them in order.
//!
//! A case depends only on the seed, its number and the batches before its own. So neither the
//! number of threads nor where a campaign was stopped and resumed changes what it finds.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::corpus::{Corpus, Feature};
use super::tally::Worst;
use super::{Finding, Folder, Kept, Plan, Tally, Target, Trial, Worker};
use crate::gate::Shard;

/// The most work that a kill can undo.
const SAVE_EVERY: Duration = Duration::from_secs(3);

/// A campaign, as far as it has come.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Campaign {
    /// What it does.
    pub plan: Plan,
    /// Its share of the cases.
    #[serde(with = "super::store::as_text")]
    pub shard: Shard,
    /// The [fingerprint](super::fingerprint()) of what made its cases.
    #[serde(default)]
    pub generators: String,
    /// The number of the first case that has not had its turn.
    pub next: u64,
    /// Whether its last run came to its bound, and was not stopped.
    pub finished: bool,
    /// What it has counted and found.
    pub tally: Tally,
    /// What it found before it started again.
    #[serde(default)]
    pub kept: Vec<Kept>,
    pub(super) corpus: Corpus,
}

/// When a run ends.
#[derive(Clone, Copy, Debug)]
pub struct Limits<'a> {
    /// Before the case with this number. All shards count together.
    pub cases: u64,
    /// At this time.
    pub deadline: Option<Instant>,
    /// When this is set.
    pub interrupted: &'a AtomicBool,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It has had its cases or its time.
    Bound,
    /// So much is wrong that more cases would tell nothing.
    Hopeless,
    /// The user stopped it.
    Interrupted,
}

/// News of a run.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// A batch has been counted.
    Progress(&'a Campaign),
    /// A new kind of fault has been shrunk and written.
    Found(&'a Finding),
}

/// A case that waits to be counted.
struct Tried {
    case: u64,
    input: Vec<u8>,
    trial: Trial,
    news: Vec<Feature>,
}

impl Limits<'_> {
    fn ending(&self) -> Option<Ending> {
        if self.interrupted.load(Ordering::Relaxed) {
            return Some(Ending::Interrupted);
        }
        self.deadline
            .filter(|&deadline| Instant::now() >= deadline)
            .map(|_| Ending::Bound)
    }
}

impl Campaign {
    /// A campaign that has not begun.
    pub fn new(plan: Plan, shard: Shard, generators: String) -> Self {
        Self {
            plan,
            shard,
            generators,
            next: 0,
            finished: false,
            tally: Tally::default(),
            kept: Vec::new(),
            corpus: Corpus::default(),
        }
    }

    /// How many edges its cases have taken.
    pub fn edges(&self) -> usize {
        self.corpus.edges()
    }

    /// Goes on to one of the `limits`, on the threads of the current pool.
    pub fn run(
        &mut self,
        target: &dyn Target,
        limits: Limits,
        folder: &Folder,
        mut tell: impl FnMut(Event),
    ) -> anyhow::Result<Ending> {
        let mut workers =
            Vec::from_iter((0..rayon::current_num_threads()).map(|_| target.worker()));
        self.finished = false;
        folder.save(self)?;
        let mut saved = Instant::now();
        let ending = loop {
            if let Some(ending) = self.ending(limits) {
                break ending;
            }
            let horizon = self.next - self.next % target.batch_size();
            let end = limits
                .cases
                .min(horizon.saturating_add(target.batch_size()));
            let cases = Vec::from_iter((self.next..end).filter(|&case| self.shard.holds(case)));
            let mut counted = 0;
            for tried in self.try_all(&cases, horizon, target.input_size(), &mut workers, limits) {
                counted += 1;
                for kind in self.count(tried, &mut *workers[0]) {
                    folder.save(self)?;
                    tell(Event::Found(&self.tally.findings[&kind]));
                }
                if self.tally.is_hopeless() || limits.ending() == Some(Ending::Interrupted) {
                    break;
                }
            }
            self.next = cases.get(counted).copied().unwrap_or(end);
            tell(Event::Progress(self));
            if saved.elapsed() >= SAVE_EVERY {
                folder.save(self)?;
                saved = Instant::now();
            }
        };
        self.finished = ending != Ending::Interrupted;
        folder.save(self)?;
        Ok(ending)
    }

    fn ending(&self, limits: Limits) -> Option<Ending> {
        if self.next >= limits.cases {
            Some(Ending::Bound)
        } else if self.tally.is_hopeless() {
            Some(Ending::Hopeless)
        } else {
            // A run that is out of time before its first case must not pass without one.
            limits
                .ending()
                .filter(|&ending| ending != Ending::Bound || self.tally.cases > 0)
        }
    }

    /// Tries `cases`, or as many of the first as the limits allow.
    fn try_all(
        &self,
        cases: &[u64],
        horizon: u64,
        size: usize,
        workers: &mut [Box<dyn Worker + '_>],
        limits: Limits,
    ) -> Vec<Tried> {
        let taken = AtomicUsize::new(0);
        let work = |worker: &mut Box<dyn Worker + '_>| {
            let mut done = Vec::new();
            while let Some(&case) = cases.get(taken.fetch_add(1, Ordering::Relaxed)) {
                let mut input = vec![0; size];
                self.corpus.draw(self.plan.seed, case, horizon, &mut input);
                let trial = worker.try_input(&input);
                let news = self.corpus.news(worker.edges());
                done.push(Tried {
                    case,
                    input,
                    trial,
                    news,
                });
                if limits.ending().is_some() {
                    break;
                }
            }
            done
        };
        let mut all: Vec<Tried> = workers.par_iter_mut().flat_map_iter(work).collect();
        all.sort_unstable_by_key(|tried| tried.case);
        all
    }

    /// Adds a case to the tally, and gives the kinds of fault that it is the first to show.
    fn count(
        &mut self,
        Tried {
            case,
            input,
            trial,
            news,
        }: Tried,
        worker: &mut dyn Worker,
    ) -> Vec<String> {
        self.next = case + 1;
        self.corpus.offer(case, &input, &news);
        let tally = &mut self.tally;
        tally.cases += 1;
        tally.failed += u64::from(!trial.faults.is_empty());
        trial
            .obstacle
            .iter()
            .for_each(|reason| add_one(&mut tally.incomparable, reason));
        for part in &trial.left_out {
            add_one(&mut tally.left_out, part);
        }
        trial
            .known
            .iter()
            .for_each(|erratum| add_one(&mut tally.known, erratum));
        if let Some(measure) = trial.measure {
            let thousandths = (measure.error * 1000.0).round() as u64;
            if tally
                .worst
                .get(measure.of)
                .is_none_or(|worst| thousandths > worst.thousandths)
            {
                let worst = Worst {
                    thousandths,
                    bound: measure.bound,
                    case: worker.describe(&input),
                };
                tally.worst.insert(measure.of.to_owned(), worst);
            }
        }
        let mut new = Vec::new();
        for kind in trial.faults {
            let found = || {
                new.push(kind.clone());
                let id = format!("{}-{kind}", self.plan.name(self.shard));
                let reproducer = worker.reproducer(&input, &kind, &id);
                Finding {
                    id,
                    first: case,
                    cases: 0,
                    reproducer,
                }
            };
            tally
                .findings
                .entry(kind.clone())
                .or_insert_with(found)
                .cases += 1;
        }
        new
    }
}

fn add_one(counts: &mut BTreeMap<String, u64>, name: &str) {
    *counts.entry(name.to_owned()).or_default() += 1;
}
