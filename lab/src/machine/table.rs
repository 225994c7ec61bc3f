//! The machines that a program knows.

use std::path::{Path, PathBuf};

use super::Machine;
use crate::files::{self, Guard};

/// Some machines, of which the first is the default.
#[derive(Clone, Copy, Debug)]
pub struct Machines(&'static [&'static dyn Machine]);

impl Machines {
    /// # Panics
    /// If there are none.
    pub const fn new(machines: &'static [&'static dyn Machine]) -> Self {
        assert!(!machines.is_empty(), "one machine is the default");
        Self(machines)
    }

    /// All of them.
    pub fn all(self) -> &'static [&'static dyn Machine] {
        self.0
    }

    /// The one that is meant where none is named.
    pub fn default(self) -> &'static dyn Machine {
        self.0[0]
    }

    /// The one with this name.
    pub fn named(self, name: &str) -> Result<&'static dyn Machine, String> {
        named(self.0, name)
    }

    /// The one that the kinds of these files, or of those in these folders, belong to.
    pub fn of_files(self, paths: &[PathBuf]) -> &'static dyn Machine {
        let owner = |path: &Path| {
            let mut owners = self
                .0
                .iter()
                .filter(|machine| machine.format_of(path).is_some());
            owners.next().copied().filter(|_| owners.next().is_none())
        };
        let extensions = Vec::from_iter(self.0.iter().flat_map(|machine| machine.extensions()));
        let files = files::expand(paths, &extensions).unwrap_or_default();
        let mut names = files.iter().flat_map(|file| file.ancestors());
        names.find_map(owner).unwrap_or(self.default())
    }

    /// A name that tells a subject of `machine` from those of the others.
    pub fn qualified(self, machine: &dyn Machine, subject: String) -> String {
        match machine.facts().name {
            name if name == self.default().name() => subject,
            name => format!("{name} {subject}"),
        }
    }

    /// A guard of the files that their users keep, which asks `first` what a file is.
    pub fn guard(self, first: &dyn Machine) -> Guard {
        let others = self.0.iter().flat_map(|machine| machine.formats());
        Guard::of(&Vec::from_iter(
            first
                .formats()
                .iter()
                .chain(others)
                .map(|format| format.kind),
        ))
        .hearing(self.0)
    }
}

pub(crate) fn named(
    machines: &[&'static dyn Machine],
    name: &str,
) -> Result<&'static dyn Machine, String> {
    let found = machines
        .iter()
        .copied()
        .find(|machine| machine.name() == name);
    found.ok_or_else(|| {
        let known = Vec::from_iter(machines.iter().map(|machine| machine.name())).join(", ");
        format!("no machine is called `{name}`; the lab knows {known}")
    })
}
