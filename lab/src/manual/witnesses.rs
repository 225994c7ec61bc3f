//! The subjects that a manual is made with.

use std::path::Path;
use std::sync::Arc;

use crate::subject::VersionedSubject;
use crate::subjects::{SubjectName, Subjects, is_absent};
use crate::{Machine, Subject};

/// A subject that speaks for a version of the ROM.
pub struct Witness {
    pub subject: Arc<dyn Subject>,
    pub version: String,
    /// Whether it runs that ROM, and is no model of it.
    pub has_rom: bool,
}

/// The subjects that a manual is made with.
pub struct Witnesses {
    pub machine: &'static dyn Machine,
    /// The newest version first.
    pub all: Vec<Witness>,
    /// For the copy that goes into a repository: draws its pictures without the ROM's font.
    pub illustrator: Option<Witness>,
}

impl Witness {
    fn new(VersionedSubject { subject, version }: VersionedSubject, has_rom: bool) -> Self {
        Self {
            subject,
            version,
            has_rom,
        }
    }

    /// The oracle with its own font.
    pub fn oracle(machine: &dyn Machine, version: &str) -> anyhow::Result<Self> {
        Ok(Self::new(machine.oracle(version, None)?, false))
    }
}

impl Witnesses {
    /// The ROMs of the versions that the manual of `machine` is about, with the set `choice` in place of
    /// the usual one of its version. `absent` is told of each ROM that is missing, and whether the oracle
    /// plays instead.
    pub fn find(
        machine: &'static dyn Machine,
        choice: Option<&str>,
        rom_dir: Option<&Path>,
        mut absent: impl FnMut(&str, bool, anyhow::Error) -> anyhow::Result<()>,
    ) -> anyhow::Result<Self> {
        let witness = |choice: &str| {
            let subjects = Subjects::find(machine, Some(choice), rom_dir)?;
            anyhow::Ok(Witness::new(subjects.start(&SubjectName::Emulator)?, true))
        };
        let (facts, glossary, mut all) = (machine.facts(), machine.glossary(), Vec::new());
        let mut chosen = choice.map(witness).transpose()?;
        for version in [facts.default_version()]
            .into_iter()
            .chain(glossary.near_versions.iter().copied())
            .chain(glossary.earlier_version)
        {
            let found = chosen.take_if(|chosen| chosen.version == version);
            match found.map_or_else(|| witness(version), Ok) {
                Ok(found) => all.push(found),
                // Few have such a ROM, and its few scenarios say that they were not run.
                Err(error) if glossary.near_versions.contains(&version) && is_absent(&error) => {}
                Err(error) if machine.hardware().is_none() || is_absent(&error) => {
                    let is_modelled = facts.modelled.contains(&version);
                    absent(version, is_modelled, error)?;
                    all.extend(
                        is_modelled
                            .then(|| Witness::oracle(machine, version))
                            .transpose()?,
                    );
                }
                Err(error) => return Err(error),
            }
        }
        all.extend(chosen);
        Ok(Self {
            machine,
            all,
            illustrator: None,
        })
    }
}
