//! A campaign's files: a spec for each finding, and the state to resume from.
//!
//! Their names begin with a hash of the plan, so campaigns can share a folder.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};

use super::{Campaign, Change, Finding, Kept, Tally, Target, fingerprint};
use crate::files::{self, Output};

const FORMAT: u32 = 2;
pub(super) const EXTENSION: &str = "campaign";

#[derive(Serialize, Deserialize)]
struct Saved<C> {
    version: u32,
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

    /// A folder that keeps the state too. If it has one of the fresh `campaign`, that takes its
    /// place, ready to go on up to `cases`. Also gives the reason why it starts again, if it does.
    pub fn open(
        path: &Path,
        campaign: &mut Campaign,
        target: &dyn Target,
        cases: u64,
    ) -> anyhow::Result<(Self, Option<Change>)> {
        files::create_folder(path)?;
        let mut folder = Self {
            path: path.to_owned(),
            keeps_state: true,
        };
        let state = folder.state_of(campaign);
        if !state.exists() {
            return Ok((folder, None));
        }
        let mut old = read(&state)?;
        ensure!(
            (&old.plan, old.shard) == (&campaign.plan, campaign.shard),
            "{} is the state of another campaign",
            state.display()
        );
        let change = old.review(target, &campaign.generators);
        // A campaign that has come further cannot tell the verdict on its first cases alone.
        if old.next > cases {
            folder.keeps_state = false;
            old.rewind();
        }
        folder.write_findings(&mut old.tally, &mut old.kept)?;
        *campaign = old;
        Ok((folder, change))
    }

    /// Where the spec of `finding` is.
    pub fn file_of(&self, finding: &Finding) -> PathBuf {
        self.path.join(format!("{}.yaml", finding.id))
    }

    /// Writes the specs, and then the state that counts on them.
    pub(super) fn save(&self, campaign: &mut Campaign) -> anyhow::Result<()> {
        self.write_findings(&mut campaign.tally, &mut campaign.kept)?;
        if self.keeps_state {
            let saved = Saved {
                version: FORMAT,
                campaign: &*campaign,
            };
            Output::updating(&self.state_of(campaign)).write(serde_json::to_vec(&saved)?)?;
        }
        Ok(())
    }

    /// Writes the specs that are not there yet. One that was found again is no longer `kept`.
    pub fn write_findings(&self, tally: &mut Tally, kept: &mut Vec<Kept>) -> anyhow::Result<()> {
        for old in kept.iter_mut() {
            self.write_finding(&mut old.finding)?;
        }
        for finding in tally.findings.values_mut() {
            self.write_finding(finding)?;
            kept.retain(|old| old.finding.id != finding.id);
        }
        Ok(())
    }

    /// Replaces nothing: where its name is taken by something else, the finding gets another.
    fn write_finding(&self, finding: &mut Finding) -> anyhow::Result<()> {
        let (id, spec) = (finding.id.clone(), finding.reproducer.spec.clone());
        for number in 2_u64.. {
            let (file, text) = (self.file_of(finding), finding.reproducer.spec.as_bytes());
            if file.symlink_metadata().is_err() {
                files::create_folder(&self.path)?;
                Output::updating(&file).write(text)?;
                break;
            }
            if file.is_file() && files::read(&file).is_ok_and(|old| old == text) {
                break;
            }
            // The id changes too, as no two specs of a folder may share one.
            finding.id = format!("{id}-{number}");
            finding.reproducer.spec = spec.replacen(&id, &finding.id, 1);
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

/// The campaign in a state file of any format so far.
pub(super) fn read(path: &Path) -> anyhow::Result<Campaign> {
    #[derive(Deserialize)]
    struct Head {
        version: u32,
    }
    let (bytes, name) = (files::read(path)?, path.display());
    let damaged = || format!("{name} is damaged; delete it to start that campaign again");
    let Head { version } = serde_json::from_slice(&bytes).with_context(damaged)?;
    ensure!(
        (1..=FORMAT).contains(&version),
        "{name} is in format version {version}, but this tvclab reads versions 1 to {FORMAT}"
    );
    let Saved::<Campaign> { mut campaign, .. } =
        serde_json::from_slice(&bytes).with_context(damaged)?;
    if version == 1 {
        campaign.generators = fingerprint::of_format_1(&campaign.plan.target).to_owned();
    }
    // These become the names of files.
    let is_plain = |name: &str| {
        name.bytes()
            .all(|code| code.is_ascii_alphanumeric() || code == b'-')
    };
    let kept = campaign.kept.iter().map(|kept| (&kept.kind, &kept.finding));
    let mut findings = campaign.tally.findings.iter().chain(kept);
    ensure!(
        findings.all(|(kind, finding)| is_plain(kind) && is_plain(&finding.id)),
        damaged()
    );
    Ok(campaign)
}

/// Stores a shard as `I/N`.
pub(super) mod as_text {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    use crate::gate::Shard;

    pub fn serialize<S: Serializer>(shard: &Shard, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(shard)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Shard, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(D::Error::custom)
    }
}
