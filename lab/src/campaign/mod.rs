//! Fuzz campaigns: seeded, guided by coverage, and the same on any number of threads.
//!
//! The engine knows a case only as raw bytes. A [`Target`] turns them into a [`Trial`], and a
//! failed one into a small spec.

mod corpus;
mod fingerprint;
mod merge;
mod resume;
mod run;
mod store;
mod tally;

use std::fmt;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

pub use fingerprint::fingerprint;
pub use merge::merge;
pub use resume::{Change, Kept};
pub use run::{Campaign, Ending, Event, Limits};
pub use store::Folder;
pub use tally::{Finding, Tally};

use crate::gate::Shard;

/// A generator with its checks.
pub trait Target: Sync {
    /// How many raw bytes make a case of full size.
    fn input_size(&self) -> usize;

    /// How many cases are tried before their coverage guides later ones.
    fn batch_size(&self) -> u64;

    /// All that the case of `input` puts to a machine, in a form that is the same everywhere.
    fn generate(&self, input: &[u8]) -> Vec<u8>;

    /// The machines for one thread.
    fn worker(&self) -> Box<dyn Worker + '_>;
}

/// Tries cases. What it answers depends on the input alone.
pub trait Worker: Send {
    /// Makes a case of `input` and checks it.
    fn try_input(&mut self, input: &[u8]) -> Trial;

    /// How often the last case took each edge. Their number is a multiple of 16.
    fn edges(&self) -> &[u8];

    /// The case in a line.
    fn describe(&self, input: &[u8]) -> String;

    /// Shrinks a case that has a fault of this `kind`, and writes it as the spec `id`.
    fn reproducer(&mut self, input: &[u8], kind: &str, id: &str) -> Reproducer;

    /// Whether `reproducer` once showed a fault of this `kind`, and is seen to show it no longer.
    fn is_mended(&self, kind: &str, reproducer: &Reproducer) -> bool;
}

/// What came of one case.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    /// Why it could not be compared to its end.
    pub obstacle: Option<String>,
    /// What was left out of its checks.
    pub left_out: Vec<String>,
    /// The errata that explain its failed checks.
    pub known: Vec<&'static str>,
    /// The kinds of its other failures. Failures of one kind are one finding.
    pub faults: Vec<String>,
    /// How far a result lay from the truth.
    pub measure: Option<Measure>,
}

impl Trial {
    /// The obstacle of a case that, whatever the ROM does, has no result to be judged.
    pub const ONLY_WATCHED: &str = "only watched for hangs, resets and stray writes";
}

/// An error within its bound.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    /// What was measured.
    pub of: &'static str,
    /// The error.
    pub error: f64,
    /// The most that is allowed.
    pub bound: f64,
}

/// A fault in its smallest form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reproducer {
    /// What is wrong, in a sentence.
    pub says: String,
    /// The lines that show it.
    pub lines: Vec<String>,
    /// The text of the spec file.
    pub spec: String,
    /// Whether that spec was seen to fail.
    pub reproduces: bool,
}

/// All that decides a campaign's cases and verdicts, the shard aside.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Plan {
    /// The name of the target.
    pub target: String,
    /// Names the sequence of cases.
    pub seed: u64,
    /// What is checked against what, in words.
    pub setting: String,
    /// The hashes of the ROMs.
    pub roms: Vec<String>,
}

impl Plan {
    /// What the names of the campaign's files and specs begin with. No other campaign has it.
    fn name(&self, shard: Shard) -> String {
        let key = Sha256::digest(format!("{self} {}", self.roms.join(" ")));
        let name = format!("{}-{}", self.target, hex::encode(&key[..5]));
        match shard == Shard::default() {
            true => name,
            false => format!("{name}-{}", shard.to_string().replace('/', "of")),
        }
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, seed {}, {}", self.target, self.seed, self.setting)
    }
}
