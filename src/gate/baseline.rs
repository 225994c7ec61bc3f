//! The failures that are known, each pinned to what the subject showed.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::Run;
use crate::files;
use crate::spec::Failure;

const VERSION: u32 = 1;

/// Known failures by subject and scenario.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Baseline {
    version: u32,
    known: BTreeMap<String, BTreeMap<String, Pin>>,
}

/// How a scenario fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pin {
    /// Counted from 1.
    pub step: usize,
    /// Each wrong value as `what: value`. A long one is cut, and ends in its hash.
    pub shows: Vec<String>,
}

impl Pin {
    pub fn of(failure: &Failure) -> Self {
        const LONGEST: usize = 200;

        let shown = failure.differences.iter().map(|wrong| {
            let text = format!("{}: {}", wrong.title(), wrong.right);
            match text.char_indices().nth(LONGEST) {
                Some((cut, _)) => {
                    format!(
                        "{}… {}",
                        &text[..cut],
                        hex::encode(&Sha256::digest(&text)[..8])
                    )
                }
                None => text,
            }
        });
        Self {
            step: failure.step + 1,
            shows: shown.collect(),
        }
    }
}

impl Default for Baseline {
    fn default() -> Self {
        Self {
            version: VERSION,
            known: BTreeMap::new(),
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
            let Versioned { version } = serde_json::from_slice(&bytes)?;
            ensure!(
                version == VERSION,
                "this tvclab reads version {VERSION}, not {version}"
            );
            Ok(serde_json::from_slice(&bytes)?)
        };
        parse().with_context(|| format!("cannot use the baseline {}", path.display()))
    }

    pub fn save(&self, path: &Path) -> anyhow::Result<()> {
        let text = serde_json::to_string_pretty(self)? + "\n";
        Ok(files::write(path, text.as_bytes())?)
    }

    /// The known failures of the subject of `run`, by id.
    pub fn of(&self, run: &Run) -> BTreeMap<String, Pin> {
        self.known.get(&key(run)).cloned().unwrap_or_default()
    }

    /// Makes the failures of `run` the known ones. Of the scenarios that it did not play, it
    /// forgets those that are `gone`.
    pub fn accept(&mut self, run: &mut Run, gone: impl Fn(&str) -> bool) {
        let known = self.known.entry(key(run)).or_default();
        known.retain(|id, _| !gone(id));
        for checked in run
            .results
            .iter_mut()
            .filter(|checked| checked.outcome.is_some())
        {
            checked.known = checked.failure().map(Pin::of);
            match &checked.known {
                Some(pin) => known.insert(checked.spec.id().to_owned(), pin.clone()),
                None => known.remove(checked.spec.id()),
            };
        }
        self.known.retain(|_, known| !known.is_empty());
    }
}

/// The subject's name without a remark in brackets, so that a patched ROM and the genuine one
/// share their known failures.
fn key(run: &Run) -> String {
    let name = run.subject.name();
    match name
        .strip_suffix(')')
        .and_then(|name| name.rsplit_once(" ("))
    {
        Some((bare, _)) => bare.to_owned(),
        None => name,
    }
}
