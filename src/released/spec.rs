//! Specs: YAML files in which each documented behaviour is a dialogue with the machine.
//!
//! A [`Suite`] reads them, [`check()`] holds a subject against one, and a [`Draft`] writes a new one.

use std::path::PathBuf;

pub use lab::spec::{
    Failure, Field as Key, Input, Outcome, Spec, SpecError, Turn, Value, check, judge,
};
use lab::{Observation, Scenario};

use crate::machines::ALL;
use crate::tvc::TVC;

/// The catalogue of what the manuals of the TVC state.
pub mod claims {
    pub use lab::spec::claims::{Claim, Source, VERSION};

    use super::TVC;

    /// Every claim, by topic.
    pub fn all() -> &'static [Claim] {
        TVC.claims()
    }

    /// The claim with this id.
    pub fn find(id: &str) -> Option<&'static Claim> {
        TVC.claim(id)
    }
}

/// The JSON Schema of a spec file.
pub fn schema() -> String {
    lab::spec::schema(ALL)
}

/// The scenarios of some spec files, in order.
#[derive(Clone, Debug)]
pub struct Suite(lab::spec::Suite);

impl Suite {
    /// The specs of the TVC that come with the lab.
    pub fn built_in() -> Result<Self, SpecError> {
        lab::spec::Suite::built_in(&[TVC]).map(Self)
    }

    /// The specs in these files, and in the YAML files below these folders.
    pub fn load(paths: &[PathBuf]) -> Result<Self, SpecError> {
        lab::spec::Suite::load(ALL.all(), paths).map(Self)
    }

    /// The specs in these files, each given by its name and its bytes.
    pub fn parse(
        sources: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>,
    ) -> Result<Self, SpecError> {
        lab::spec::Suite::parse(ALL.all(), sources).map(Self)
    }

    /// The scenarios.
    pub fn specs(&self) -> &[Spec] {
        self.0.specs()
    }

    /// The scenarios that check the claim with this id.
    pub fn covering<'a>(&'a self, claim: &'a str) -> impl Iterator<Item = &'a Spec> {
        self.0.covering(claim)
    }
}

/// A spec of one scenario on the TVC, ready to be written.
///
/// ```
/// use tvclab::spec::{Draft, Outcome, Suite, check};
/// use tvclab::tvc::{keys, subjects::Oracle};
/// use tvclab::{Scenario, Subject};
///
/// let (oracle, scenario) = (Oracle::new(None), Scenario::typing(keys::entered("PRINT 1/4")?));
/// let shown = oracle.run(&scenario)?;
/// let yaml = Draft::new("quarter", "A quarter is .25.", &scenario).recorded("2.2", &shown).to_yaml("Division");
/// let suite = Suite::parse([("division.yaml".to_owned(), yaml)])?;
/// assert_eq!(check(&suite.specs()[0], &oracle, "2.2"), Outcome::Passed);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Draft<'a>(lab::spec::Draft<'a>);

impl<'a> Draft<'a> {
    /// A spec that does what `scenario` does. Characters that an id may not have become `-`.
    pub fn new(id: &'a str, says: &'a str, scenario: &'a Scenario) -> Self {
        Self(lab::spec::Draft::new(TVC, id, says, scenario))
    }

    /// Adds what this `version` of the ROM showed.
    pub fn recorded(self, version: &'a str, observations: &'a [Observation]) -> Self {
        Self(self.0.recorded(version, observations))
    }

    /// Makes the last step state what it `should` show, where this `version` was `seen` to differ.
    pub fn stating(self, version: &'a str, should: &'a Observation, seen: &'a Observation) -> Self {
        Self(self.0.stating(version, should, seen))
    }

    /// Sets the keys that the last step records even if it did not touch them.
    pub fn recording(self, wanted: &'a [Key]) -> Self {
        Self(self.0.recording(wanted))
    }

    /// The text of a spec file with this `title`.
    pub fn to_yaml(&self, title: &str) -> String {
        self.0.to_yaml(title)
    }
}
