//! A campaign's files: a spec for each finding, and the state to resume from.
//!
//! Their names begin with a hash of the plan, so campaigns can share a folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use serde::{Deserialize, Serialize};

use super::corpus::Corpus;
use super::{Campaign, Finding, Plan, Tally};
use crate::files;
use crate::gate::Shard;

const FORMAT: u32 = 1;
const EXTENSION: &str = "campaign";

#[derive(Serialize, Deserialize)]
struct Saved<C> {
    version: u32,
    /// Another build may judge differently, so it does not resume.
    build: String,
    campaign: C,
}

/// Where a campaign writes.
#[derive(Clone, Debug)]
pub struct Folder {
    path: PathBuf,
    keeps_state: bool,
}

impl Folder {
    /// A folder that gets only specs, and is made when the first is found.
    pub fn for_findings(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            keeps_state: false,
        }
    }

    /// A folder that keeps the state too, and the campaign to go on with, up to `cases`.
    pub fn open(
        path: &Path,
        plan: Plan,
        shard: Shard,
        cases: u64,
    ) -> anyhow::Result<(Self, Campaign)> {
        files::create_folder(path)?;
        let mut folder = Self {
            path: path.to_owned(),
            keeps_state: true,
        };
        let fresh = Campaign::new(plan, shard);
        let state = folder.state_of(&fresh);
        if !state.exists() {
            return Ok((folder, fresh));
        }
        let Saved {
            build,
            campaign: old,
            ..
        } = read(&state)?;
        ensure!(
            (&old.plan, old.shard) == (&fresh.plan, shard),
            "{} is the state of another campaign",
            state.display()
        );
        if build != this_build() {
            for kind in old.tally.findings.keys() {
                let stale = folder
                    .path
                    .join(format!("{}-{kind}.yaml", old.plan.name(shard)));
                // One that is gone already needs no removing.
                let _ = std::fs::remove_file(stale);
            }
            return Ok((folder, fresh));
        }
        // A campaign that has come further cannot tell the verdict on its first cases alone.
        folder.keeps_state = old.next <= cases;
        let campaign = if folder.keeps_state { old } else { fresh };
        Ok((folder, campaign))
    }

    /// Where the spec of `finding` is.
    pub fn file_of(&self, finding: &Finding) -> PathBuf {
        self.path.join(format!("{}.yaml", finding.id))
    }

    /// Writes the specs, and then the state that counts on them.
    pub(super) fn save(&self, campaign: &Campaign) -> anyhow::Result<()> {
        self.write_findings(&campaign.tally)?;
        if self.keeps_state {
            let saved = Saved {
                version: FORMAT,
                build: this_build(),
                campaign,
            };
            files::Output::updating(&self.state_of(campaign)).write(serde_json::to_vec(&saved)?)?;
        }
        Ok(())
    }

    /// Writes the specs that are not there yet.
    pub fn write_findings(&self, tally: &Tally) -> anyhow::Result<()> {
        for finding in tally.findings.values() {
            let (file, spec) = (self.file_of(finding), finding.exhibit.spec.as_bytes());
            if !files::read(&file).is_ok_and(|old| old == spec) {
                files::create_folder(&self.path)?;
                files::Output::updating(&file).write(spec)?;
            }
        }
        Ok(())
    }

    fn state_of(&self, campaign: &Campaign) -> PathBuf {
        self.path.join(format!(
            "{}.{EXTENSION}",
            campaign.plan.name(campaign.shard)
        ))
    }
}

fn this_build() -> String {
    let program = std::env::current_exe().and_then(std::fs::metadata);
    let stamp = program.and_then(|file| Ok((file.len(), file.modified()?)));
    let (size, time) = stamp.unwrap_or((0, std::time::SystemTime::now()));
    let age = time
        .duration_since(std::time::UNIX_EPOCH)
        .unwrap_or_default();
    format!("{} {size} {}", env!("CARGO_PKG_VERSION"), age.as_nanos())
}

fn read(path: &Path) -> anyhow::Result<Saved<Campaign>> {
    #[derive(Deserialize)]
    struct Head {
        version: u32,
    }
    let (bytes, name) = (files::read(path)?, path.display());
    let damaged = || format!("{name} is damaged; delete it to start that campaign again");
    let Head { version } = serde_json::from_slice(&bytes).with_context(damaged)?;
    ensure!(
        version == FORMAT,
        "{name} is in format version {version}, but this tvclab reads version {FORMAT}"
    );
    let saved: Saved<Campaign> = serde_json::from_slice(&bytes).with_context(damaged)?;
    // These become the names of files.
    let is_plain = |name: &str| {
        name.bytes()
            .all(|code| code.is_ascii_alphanumeric() || code == b'-')
    };
    let findings = &saved.campaign.tally.findings;
    ensure!(
        findings
            .iter()
            .all(|(kind, finding)| is_plain(kind) && is_plain(&finding.id)),
        damaged()
    );
    Ok(saved)
}

/// The shards of one campaign, added up.
#[derive(Clone, Debug)]
pub struct Merged {
    /// What they did.
    pub plan: Plan,
    /// How many there are.
    pub shards: usize,
    /// How many edges they took.
    pub edges: usize,
    /// What they counted and found.
    pub tally: Tally,
}

/// Adds up the campaigns whose states are among `paths`. Each must have every shard, finished.
pub fn merge(paths: &[PathBuf]) -> anyhow::Result<Vec<Merged>> {
    let mut groups = BTreeMap::<_, BTreeMap<u64, Campaign>>::new();
    for path in files::expand(paths, &[EXTENSION])? {
        let campaign = read(&path)?.campaign;
        let (name, shard) = (path.display(), campaign.shard);
        ensure!(
            campaign.finished,
            "{name} has not finished; run its command again"
        );
        let group = groups
            .entry((campaign.plan.clone(), shard.count()))
            .or_default();
        ensure!(
            group.insert(shard.index(), campaign).is_none(),
            "{name} is shard {shard} once more"
        );
    }
    let add_up = |((plan, count), shards): ((Plan, u64), BTreeMap<u64, Campaign>)| {
        if let Some(index) = (1..=count).find(|index| !shards.contains_key(index)) {
            bail!("shard {index}/{count} is missing: {plan}");
        }
        let (mut tally, mut corpus) = (Tally::default(), Corpus::default());
        for campaign in shards.into_values() {
            corpus.cover(&campaign.corpus);
            tally.absorb(campaign.tally);
        }
        Ok(Merged {
            plan,
            shards: count as usize,
            edges: corpus.edges(),
            tally,
        })
    };
    groups.into_iter().map(add_up).collect()
}

/// Stores a shard as `I/N`.
pub(super) mod as_text {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    use super::Shard;

    pub fn serialize<S: Serializer>(shard: &Shard, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(shard)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Shard, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(D::Error::custom)
    }
}
