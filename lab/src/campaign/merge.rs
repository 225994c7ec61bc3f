//! Adds up the shards of a campaign.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::{bail, ensure};

use super::corpus::Corpus;
use super::store::{EXTENSION, read};
use super::{Campaign, Kept, Plan, Tally};
use crate::files;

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
    /// What they found before they started again.
    pub kept: Vec<Kept>,
    /// Whether they were not all made by the same generators.
    pub is_mixed: bool,
}

/// Adds up the campaigns whose states are among `paths`. Each must have every shard, finished.
pub fn merge(paths: &[PathBuf]) -> anyhow::Result<Vec<Merged>> {
    let mut groups = BTreeMap::<_, BTreeMap<u64, Campaign>>::new();
    for path in files::expand(paths, &[EXTENSION])? {
        let campaign = read(&path)?;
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
        let (mut kept, mut generators) = (Vec::new(), BTreeSet::new());
        for campaign in shards.into_values() {
            kept.extend(campaign.kept);
            generators.insert(campaign.generators);
            corpus.cover(&campaign.corpus);
            tally.absorb(campaign.tally);
        }
        Ok(Merged {
            plan,
            shards: count as usize,
            edges: corpus.edges(),
            tally,
            kept,
            is_mixed: generators.len() > 1,
        })
    };
    groups.into_iter().map(add_up).collect()
}
