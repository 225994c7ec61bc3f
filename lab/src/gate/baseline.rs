//! What a subject did when its results were accepted: which scenarios held, and how the rest failed.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Mark, Run};
use crate::files::{self, Output};
use crate::spec::Failure;
use crate::text::{Saved, composed};

const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    version: u32,
    /// The known failures, by subject and scenario.
    known: BTreeMap<String, BTreeMap<String, Pin>>,
    /// The scenarios that held, by subject and version of the ROM. Version 1 has none.
    #[serde(default)]
    held: BTreeMap<String, BTreeMap<String, BTreeSet<String>>>,
}

/// How a scenario fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pin {
    /// The first step that fails, counted from 1.
    step: usize,
    /// Each wrong value as `what: value`. A long one is cut, and ends in its hash.
    shows: Vec<String>,
    /// The same of each later step that fails.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    later: BTreeMap<usize, Vec<String>>,
    /// How many values could not be checked. A pin of version 1 has none, and gates one step alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unchecked: Option<usize>,
}

impl Pin {
    fn of(failure: &Failure) -> Self {
        let later = failure.steps().skip(1);
        Self {
            step: failure.step + 1,
            shows: shown(failure),
            later: later.map(|step| (step.step + 1, shown(step))).collect(),
            unchecked: Some(failure.unchecked),
        }
    }

    /// Each failing step with what it shows.
    pub fn steps(&self) -> impl Iterator<Item = (&usize, &Vec<String>)> {
        [(&self.step, &self.shows)].into_iter().chain(&self.later)
    }

    /// Whether this one step fails as it should.
    pub fn foresees(&self, failure: &Failure) -> bool {
        let now = (&(failure.step + 1), &shown(failure));
        self.steps().any(|step| step == now)
    }

    /// Whether the scenario fails as it should, and in no other way.
    pub fn covers(&self, failure: &Failure) -> bool {
        let now = Self::of(failure);
        match self.unchecked {
            Some(most) => self.steps().eq(now.steps()) && failure.unchecked <= most,
            None => self.foresees(failure),
        }
    }
}

fn shown(failure: &Failure) -> Vec<String> {
    const LONGEST: usize = 200;

    let shown = failure.differences.iter().map(|wrong| {
        let text = format!("{}: {}", wrong.title(), wrong.right);
        match text.char_indices().nth(LONGEST) {
            Some((cut, _)) => {
                let hash = hex::encode(&Sha256::digest(&text)[..8]);
                format!("{}… {hash}", &text[..cut])
            }
            None => text,
        }
    });
    shown.collect()
}

impl Default for Baseline {
    fn default() -> Self {
        Self {
            version: VERSION,
            known: BTreeMap::new(),
            held: BTreeMap::new(),
        }
    }
}

impl Baseline {
    pub fn load(path: &Path) -> anyhow::Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }

        let bytes = files::read(path)?;
        let parse = || {
            let text = composed(&Saved::decode(&bytes)?.0);
            let Versioned { version } = serde_json::from_str(&text)?;
            ensure!(
                (1..=VERSION).contains(&version),
                "this tvclab reads versions 1 to {VERSION}, not {version}"
            );
            Ok(serde_json::from_str(&text)?)
        };
        parse().with_context(|| format!("cannot use the baseline {}", path.display()))
    }

    pub fn save(&self, output: &Output) -> anyhow::Result<()> {
        Ok(output.write(serde_json::to_string_pretty(self)? + "\n")?)
    }

    /// The known failures of the subject of `run`, by id.
    pub fn known(&self, run: &Run) -> BTreeMap<String, Pin> {
        self.known.get(&key(run)).cloned().unwrap_or_default()
    }

    /// The scenarios that held on the subject of `run`, unless the baseline does not say.
    pub fn held(&self, run: &Run) -> Option<&BTreeSet<String>> {
        self.held.get(&key(run))?.get(&run.version)
    }

    /// The subjects of which it says what held.
    pub fn subjects(&self) -> Vec<String> {
        let named = |(subject, versions): (&String, &BTreeMap<String, _>)| {
            Vec::from_iter(versions.keys().map(|rom| format!("{subject} (ROM {rom})")))
        };
        self.held.iter().flat_map(named).collect()
    }

    /// What it cannot gate of `run`, and how to gain that.
    pub fn gap(&self, run: &Run) -> Option<String> {
        const CURE: &str = "run this once with --update-baseline";

        let name = key(run);
        if self.version == 1 || self.known(run).values().any(|pin| pin.unchecked.is_none()) {
            return Some(format!(
                "the baseline of {name} is of version 1, so a pass that turns incomparable, or a \
                 new failure after a known one, goes unseen; {CURE}"
            ));
        }
        let is_new = self.held(run).is_none();
        is_new.then(|| format!("the baseline does not say what held on {name}; {CURE}"))
    }

    /// Makes the results of `run` the accepted ones. Of the scenarios that it did not play, it
    /// forgets those that are `gone`.
    pub fn accept(&mut self, run: &mut Run, gone: impl Fn(&str) -> bool) {
        self.version = VERSION;
        let known = self.known.entry(key(run)).or_default();
        let held = self.held.entry(key(run)).or_default();
        let held = held.entry(run.version.clone()).or_default();
        known.retain(|id, _| !gone(id));
        held.retain(|id| !gone(id));
        for checked in run.results.iter_mut().filter(|it| it.outcome.is_some()) {
            let id = checked.spec.id();
            (checked.known, checked.held) = (checked.failure().map(Pin::of), false);
            match &checked.known {
                Some(pin) => known.insert(id.to_owned(), pin.clone()),
                None => known.remove(id),
            };
            match checked.mark() {
                Mark::Passed | Mark::Erratum => held.insert(id.to_owned()),
                _ => held.remove(id),
            };
        }
        self.known.retain(|_, known| !known.is_empty());
    }
}

/// The subject's name without a remark in brackets, so that a patched ROM and the genuine one
/// share their known failures.
fn key(run: &Run) -> String {
    let name = run.name.clone();
    match name
        .strip_suffix(')')
        .and_then(|name| name.rsplit_once(" ("))
    {
        Some((bare, _)) => bare.to_owned(),
        None => name,
    }
}
