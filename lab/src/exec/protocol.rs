//! The messages. A request is a [`Scenario`](crate::Scenario) as it is.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::ability::Ability;
use super::report::Report;

pub(super) const VERSION: u32 = 1;

/// The lab's first line.
#[derive(Serialize, Deserialize)]
pub(super) struct Hello {
    pub protocol: u32,
}

/// The subject's first line.
#[derive(Serialize, Deserialize)]
#[serde(expecting = "a greeting with `protocol` and `name`")]
pub(super) struct Greeting {
    pub protocol: u32,
    pub name: String,
    #[serde(default)]
    pub kind: Kind,
    pub machine: Option<String>,
    pub rom: Option<String>,
    #[serde(default)]
    pub can: BTreeSet<Ability>,
    #[serde(default)]
    pub clockless: bool,
    #[serde(default)]
    pub notes_quirks: bool,
}

/// Who knows the ROM.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Kind {
    /// The subject, which plays whole scenarios.
    #[default]
    HighLevel,
    /// The lab.
    LowLevel,
}

/// The subject's answer to a scenario.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Reply {
    Observations(Vec<Report>),
    Broken(String),
}
