//! Turns paths and filters into scenarios.

use std::path::PathBuf;

use lab::gate::Selection;
use lab::spec::{Spec, Suite};

use super::{Context, warn_of};

#[derive(clap::Args)]
pub(super) struct SuiteArgs {
    /// Spec files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    filters: FilterArgs,
}

impl SuiteArgs {
    pub fn is_built_in(&self) -> bool {
        self.paths.is_empty()
    }

    pub fn load(&self, context: &Context) -> anyhow::Result<Suite> {
        load(context, &self.paths)
    }

    pub fn select<'a>(&self, suite: &'a Suite) -> anyhow::Result<Vec<&'a Spec>> {
        self.filters.select(suite)
    }
}

/// The specs at `paths`, or the built-in ones if there are none.
pub(super) fn load(context: &Context, paths: &[PathBuf]) -> anyhow::Result<Suite> {
    let mut suite = match paths {
        [] => Suite::built_in(&context.several()?)?,
        paths => Suite::load(context.machines.all(), paths)?,
    };
    if context.named.is_some() {
        let machines = context.several()?;
        suite.retain(|spec| machines.contains(&spec.machine()));
    }
    anyhow::ensure!(
        !suite.specs().is_empty(),
        "there is no spec for this machine"
    );
    warn_of(suite.specs().iter().flat_map(Spec::warnings))?;
    Ok(suite)
}

#[derive(clap::Args)]
pub(super) struct FilterArgs {
    /// Take the scenarios whose id holds this text, or fits it if it has a *; may be repeated
    #[arg(short, long, value_name = "PATTERN")]
    filter: Vec<String>,
    /// Take the scenarios that check this claim; may be repeated
    #[arg(long, value_name = "ID")]
    claim: Vec<String>,
    /// Leave out the scenarios whose id matches; may be repeated
    #[arg(long, value_name = "PATTERN")]
    skip: Vec<String>,
}

impl FilterArgs {
    pub fn is_empty(&self) -> bool {
        self.filter.is_empty() && self.claim.is_empty() && self.skip.is_empty()
    }

    pub fn select<'a>(&self, suite: &'a Suite) -> anyhow::Result<Vec<&'a Spec>> {
        let selection = Selection {
            ids: &self.filter,
            claims: &self.claim,
            skip: &self.skip,
        };
        Ok(selection.of(suite.specs())?)
    }
}
