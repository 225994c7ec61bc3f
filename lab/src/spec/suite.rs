//! The scenarios of several files.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use rayon::prelude::*;

use super::source::Source;
use super::{Spec, SpecError};
use crate::{Machine, files};

/// The scenarios of some spec files, in order.
#[derive(Clone, Debug)]
pub struct Suite {
    specs: Vec<Spec>,
}

impl Suite {
    /// The extensions of a spec file.
    pub const EXTENSIONS: &[&str] = &["yaml", "yml"];

    /// The specs that come with `machines`.
    pub fn built_in(machines: &[&'static dyn Machine]) -> Result<Self, SpecError> {
        let suite = Self::parse(
            machines,
            machines.iter().flat_map(|machine| machine.specs()),
        )?;
        for spec in &suite.specs {
            if let Some(id) = spec
                .claims()
                .iter()
                .find(|id| spec.machine().claim(id).is_none())
            {
                return Err(spec.error("claims", format!("the catalogue has no claim `{id}`")));
            }
        }
        Ok(suite)
    }

    /// The specs in these files, and in the YAML files below these folders.
    pub fn load(machines: &[&'static dyn Machine], paths: &[PathBuf]) -> Result<Self, SpecError> {
        let paths =
            files::expand(paths, Self::EXTENSIONS).map_err(|error| SpecError(error.to_string()))?;
        let compile = |path: &PathBuf| Spec::all_of(Source::read(machines, path)?);
        Self::of(paths.par_iter().map(compile).collect())
    }

    /// The specs in these files, each given by its name and its bytes.
    pub fn parse(
        machines: &[&'static dyn Machine],
        sources: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>,
    ) -> Result<Self, SpecError> {
        let sources = Vec::from_iter(
            sources
                .into_iter()
                .map(|(name, bytes)| (name, bytes.as_ref().to_vec())),
        );
        let compile = |(name, bytes): (String, Vec<u8>)| {
            Spec::all_of(Source::parse(machines, name, None, &bytes)?)
        };
        Self::of(sources.into_par_iter().map(compile).collect())
    }

    fn of(files: Vec<Result<Vec<Spec>, SpecError>>) -> Result<Self, SpecError> {
        let mut specs = Vec::new();
        for file in files {
            specs.extend(file?);
        }
        refuse_duplicates(&specs)?;
        specs.iter().try_for_each(Spec::refuse_if_vacuous)?;
        Ok(Self { specs })
    }

    /// Leaves out the scenarios that are not wanted.
    pub fn retain(&mut self, is_wanted: impl FnMut(&Spec) -> bool) {
        self.specs.retain(is_wanted);
    }

    /// The scenarios.
    pub fn specs(&self) -> &[Spec] {
        &self.specs
    }

    /// The files on disk that it was read from, and those that its scenarios name.
    pub fn files(&self) -> BTreeSet<PathBuf> {
        self.specs.iter().flat_map(Spec::files).collect()
    }

    /// The scenarios that check the claim with this id.
    pub fn covering<'a>(&'a self, claim: &'a str) -> impl Iterator<Item = &'a Spec> {
        let covers = move |spec: &&Spec| spec.claims().iter().any(|id| id == claim);
        self.specs.iter().filter(covers)
    }
}

pub(super) fn refuse_duplicates<'a>(
    specs: impl IntoIterator<Item = &'a Spec>,
) -> Result<(), SpecError> {
    let mut ids = HashMap::new();
    for spec in specs {
        if let Some(first) = ids.insert((spec.machine().name(), spec.id()), spec) {
            let first = format!("{}:{}", first.file(), first.line("id"));
            return Err(spec.error(
                "id",
                format!("the id `{}` is used at {first} too", spec.id()),
            ));
        }
    }
    Ok(())
}
