//! A scenario as it was read: what it is about, what it does and what it expects.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::compile::{self, Compiled, Embedded};
use super::source::Source;
use super::yaml::Node;
use super::{Field, SpecError, Value, format};
use crate::observation::Facet;
use crate::{Machine, Scenario};

/// One scenario of a spec file, with what it expects.
#[derive(Clone, Debug)]
pub struct Spec {
    source: Arc<Source>,
    index: usize,
    compiled: Compiled,
}

/// Something that a scenario does or provides, as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Input {
    /// Its key, such as `program`, `enter` or `call`.
    pub key: &'static str,
    /// Its value, in one or more lines.
    pub text: String,
}

/// One step of a spec.
#[derive(Clone, Debug, Default)]
pub struct Turn {
    pub(super) inputs: Vec<Input>,
    pub(super) stated: BTreeMap<String, Vec<Value>>,
    pub(super) recorded: BTreeMap<String, Vec<Value>>,
    /// The keys that are to be recorded whether or not the step touches them.
    pub(super) wanted: Vec<Field>,
}

impl Turn {
    /// Whether it expects something that is best told by a picture.
    pub(crate) fn shows_picture(&self, version: &str) -> bool {
        let mut values = self.stated(version).iter().chain(self.recorded(version));
        values.any(|value| value.facet() == Facet::Video)
    }

    /// What is done, in order.
    pub fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    /// What the author of the spec expects this version of the ROM to show.
    pub fn stated(&self, version: &str) -> &[Value] {
        self.stated.get(version).map_or(&[], Vec::as_slice)
    }

    /// What this version of the ROM showed.
    pub fn recorded(&self, version: &str) -> &[Value] {
        self.recorded.get(version).map_or(&[], Vec::as_slice)
    }
}

impl Spec {
    pub(super) fn all_of(source: Source) -> Result<Vec<Self>, SpecError> {
        let source = Arc::new(source);
        let spec = |index| {
            let compiled = compile::scenario(&source, index)?;
            Ok(Self {
                source: Arc::clone(&source),
                index,
                compiled,
            })
        };
        (0..source.file.scenarios.len()).map(spec).collect()
    }

    /// Refuses a scenario that no machine could fail.
    pub(super) fn refuse_if_vacuous(&self) -> Result<(), SpecError> {
        let expects = |version: &str| {
            let mut values = self
                .turns()
                .iter()
                .flat_map(|turn| turn.stated(version).iter().chain(turn.recorded(version)));
            values.any(|value| value.key != Field::Quirks)
        };
        match self.roms().iter().find(|version| !expects(version)) {
            None => Ok(()),
            Some(version) => Err(self.error(
                "id",
                format!(
                    "`{}` expects nothing of ROM {version}; state a value, or run `tvclab record`",
                    self.id()
                ),
            )),
        }
    }

    /// The machine that it is for.
    pub fn machine(&self) -> &'static dyn Machine {
        self.source.machine
    }

    /// The name that no other scenario of the suite has.
    pub fn id(&self) -> &str {
        &self.written().id
    }

    /// The behaviour, in a sentence.
    pub fn says(&self) -> &str {
        &self.written().says
    }

    /// More about it.
    pub fn note(&self) -> Option<&str> {
        self.written().note.as_deref()
    }

    /// The title of its file.
    pub fn topic(&self) -> &str {
        &self.source.file.title
    }

    /// The group of topics that its file belongs to.
    pub fn section(&self) -> Option<&str> {
        self.source.file.section.as_deref()
    }

    /// The paragraphs that introduce its topic.
    pub fn intro(&self) -> Option<&str> {
        self.source.file.intro.as_deref()
    }

    /// The ids of the claims of the manuals that it checks.
    pub fn claims(&self) -> &[String] {
        &self.written().claims
    }

    /// Whether it is about the bare hardware: its id begins with `hw-`.
    pub fn is_of_hardware(&self) -> bool {
        self.id().starts_with(format::HARDWARE)
    }

    /// Patterns for the ids or file names of the scenarios that may fail when it does, if it says.
    pub fn explains(&self) -> Option<&[String]> {
        self.written().explains.as_deref()
    }

    /// The versions of the ROM that it names. It also holds for those that its file calls `alike`.
    pub fn roms(&self) -> &[String] {
        &self.compiled.roms
    }

    /// Whether it holds for this version of the ROM.
    pub fn is_for(&self, version: &str) -> bool {
        self.roms().iter().any(|named| named == version)
            || self.compiled.heirs.contains_key(version)
    }

    /// The version that it is about, if no dump of that is known and it runs on the nearest.
    pub fn undumped(&self) -> Option<&str> {
        self.written().undumped.as_ref().map(|word| word.0.as_str())
    }

    /// The id of the fault of the ROM that it shows.
    pub fn erratum(&self) -> Option<&str> {
        self.written().erratum.as_deref()
    }

    /// Whether it is an erratum of this version.
    pub fn is_faulty_in(&self, version: &str) -> bool {
        let version = self.compiled.heirs.get(version).map_or(version, |it| it);
        let mut named = self.written().faulty.iter().flatten();
        let has_fault = self.written().faulty.is_none() || named.any(|named| named.0 == version);
        self.erratum().is_some() && self.is_for(version) && has_fault
    }

    /// Whether it runs through many cases of one rule.
    pub fn is_sweep(&self) -> bool {
        self.written().sweep
    }

    /// The name of its file.
    pub fn file(&self) -> &str {
        &self.source.name
    }

    /// What the machine holds at the start.
    pub fn setup(&self) -> &[Input] {
        &self.compiled.setup
    }

    /// The steps.
    pub fn turns(&self) -> &[Turn] {
        &self.compiled.turns
    }

    /// What a subject plays.
    pub fn scenario(&self) -> &Scenario {
        &self.compiled.scenario
    }

    /// What there is to say of the files that it names: that one is missing, or odd.
    pub fn warnings(&self) -> &[String] {
        &self.compiled.beside.warnings
    }

    /// Its own file and those that it names, as far as they lie on disk.
    pub(super) fn files(&self) -> impl Iterator<Item = PathBuf> {
        let own = self.source.folder.as_ref().map(|_| self.file().into());
        own.into_iter()
            .chain(self.compiled.beside.paths.iter().cloned())
    }

    /// The scenario by its own copies of its files, if that is another.
    pub(super) fn copied(&self) -> Option<Scenario> {
        Some(Scenario {
            setup: self.compiled.copied.clone()?,
            steps: self.scenario().steps.clone(),
        })
    }

    /// The copies in it that are no longer what their files hold.
    pub(super) fn stale_copies(&self) -> &[Embedded] {
        &self.compiled.beside.stale
    }

    /// The line of a part of the scenario, such as `id` or `steps/0/output`.
    pub fn line(&self, path: &str) -> usize {
        self.node(path).unwrap_or_else(|around| around).line
    }

    pub(super) fn node(&self, path: &str) -> Result<&Node, &Node> {
        let path = format!("scenarios/{}/{path}", self.index);
        self.source.outline.find(path.trim_end_matches('/'))
    }

    pub(super) fn source(&self) -> &Source {
        &self.source
    }

    pub(super) fn error(&self, path: &str, cause: impl std::fmt::Display) -> SpecError {
        SpecError::new(self.file(), self.line(path), cause)
    }

    pub(super) fn written(&self) -> &format::Scenario {
        &self.source.file.scenarios[self.index]
    }
}
