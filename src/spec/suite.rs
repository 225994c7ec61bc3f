//! The scenarios of several files.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use include_dir::{Dir, File, include_dir};
use rayon::prelude::*;

use super::source::Source;
use super::{Spec, SpecError, claims};
use crate::files;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs");

/// The scenarios of some spec files, in order.
#[derive(Clone, Debug)]
pub struct Suite {
    specs: Vec<Spec>,
}

impl Suite {
    /// The extensions of a spec file.
    pub(crate) const EXTENSIONS: &[&str] = &["yaml", "yml"];

    /// The specs that come with the lab.
    pub fn built_in() -> Result<Self, SpecError> {
        let mut files = files_below(&BUILT_IN);
        files.retain(|file| files::has_extension(file.path(), Self::EXTENSIONS));
        files.sort_by_key(|file| file.path());
        let name = |file: &File| format!("specs/{}", file.path().display());
        let suite = Self::parse(files.into_iter().map(|file| (name(file), file.contents())))?;
        for spec in &suite.specs {
            if let Some(id) = spec.claims().iter().find(|id| claims::find(id).is_none()) {
                return Err(spec.error("claims", format!("the catalogue has no claim `{id}`")));
            }
        }
        Ok(suite)
    }

    /// The specs in these files, and in the YAML files below these folders.
    pub fn load(paths: &[PathBuf]) -> Result<Self, SpecError> {
        let paths =
            files::expand(paths, Self::EXTENSIONS).map_err(|error| SpecError(error.to_string()))?;
        let compile = |path: &PathBuf| Spec::all_of(Source::read(path)?);
        Self::of(paths.par_iter().map(compile).collect())
    }

    /// The specs in these files, each given by its name and its bytes.
    pub fn parse(
        sources: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>,
    ) -> Result<Self, SpecError> {
        let sources = Vec::from_iter(
            sources
                .into_iter()
                .map(|(name, bytes)| (name, bytes.as_ref().to_vec())),
        );
        let compile =
            |(name, bytes): (String, Vec<u8>)| Spec::all_of(Source::parse(name, None, &bytes)?);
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

    /// The scenarios.
    pub fn specs(&self) -> &[Spec] {
        &self.specs
    }

    /// The files on disk that it was read from, and those that its scenarios name.
    pub(crate) fn files(&self) -> BTreeSet<PathBuf> {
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
        if let Some(first) = ids.insert(spec.id(), spec) {
            let first = format!("{}:{}", first.file(), first.line("id"));
            return Err(spec.error(
                "id",
                format!("the id `{}` is used at {first} too", spec.id()),
            ));
        }
    }
    Ok(())
}

fn files_below<'a>(folder: &Dir<'a>) -> Vec<&'a File<'a>> {
    folder
        .files()
        .chain(folder.dirs().flat_map(files_below))
        .collect()
}
