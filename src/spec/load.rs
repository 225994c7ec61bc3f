//! Reads spec files and turns their scenarios into ones that a subject can play.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use include_dir::{Dir, include_dir};

use super::format;
use super::outline::Outline;
use crate::files;
use crate::scenario::{Budget, Scenario, Setup, Step};
use crate::tvc::formats::listing;
use crate::tvc::{DEFAULT_VERSION, keys};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs");

const EXTENSIONS: &[&str] = &["yaml", "yml"];

/// Why specs could not be loaded. The message names the file and the line.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct SpecError(String);

/// The scenarios of some spec files, in order.
#[derive(Clone, Debug)]
pub struct Suite {
    specs: Vec<Spec>,
}

/// One scenario of a spec file, with what it expects.
#[derive(Clone, Debug)]
pub struct Spec {
    source: Arc<Source>,
    index: usize,
    scenario: Scenario,
}

#[derive(Debug)]
struct Source {
    name: String,
    file: format::File,
    outline: Outline,
}

impl Suite {
    /// The specs that come with the lab.
    pub fn built_in() -> Result<Self, SpecError> {
        let mut files = Vec::from_iter(BUILT_IN.files());
        files.sort_by_key(|file| file.path());
        let name = |file: &include_dir::File| format!("specs/{}", file.path().display());
        Self::parse(files.into_iter().map(|file| (name(file), file.contents())))
    }

    /// The specs in these files, and in the YAML files below these folders.
    pub fn load(paths: &[PathBuf]) -> Result<Self, SpecError> {
        let read = |path: PathBuf| Ok((path.display().to_string(), files::read(&path)?));
        let sources: Result<Vec<_>, files::FileError> =
            files::expand(paths, EXTENSIONS).and_then(|all| all.into_iter().map(read).collect());
        Self::parse(sources.map_err(|error| SpecError(error.to_string()))?)
    }

    /// The specs in these files, each given by its name and its bytes.
    pub fn parse(
        sources: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>,
    ) -> Result<Self, SpecError> {
        let mut specs = Vec::new();
        for (name, bytes) in sources {
            let source = Arc::new(Source::parse(name, bytes.as_ref())?);
            for index in 0..source.file.scenarios.len() {
                specs.push(Spec::new(Arc::clone(&source), index)?);
            }
        }
        let mut ids = HashMap::new();
        for spec in &specs {
            if let Some(first) = ids.insert(spec.id(), spec) {
                let first = format!("{}:{}", first.file(), first.line("id"));
                return Err(spec.error(
                    "id",
                    format!("the id `{}` is used at {first} too", spec.id()),
                ));
            }
        }
        Ok(Self { specs })
    }

    /// The scenarios.
    pub fn specs(&self) -> &[Spec] {
        &self.specs
    }
}

impl Source {
    fn parse(name: String, bytes: &[u8]) -> Result<Self, SpecError> {
        let fail = |line, cause: String| SpecError(format!("{name}:{line}: {cause}"));
        let text = str::from_utf8(bytes).map_err(|error| {
            let line = bytes[..error.valid_up_to()]
                .split(|&byte| byte == b'\n')
                .count();
            fail(line, "the text is not UTF-8".into())
        })?;
        let file: format::File = serde_yaml::from_str(text).map_err(|error| {
            fail(
                error.location().map_or(1, |at| at.line()),
                error.to_string(),
            )
        })?;
        let outline = Outline::of(text);
        if let Some(version) = file.version.filter(|&version| version != format::VERSION) {
            let cause = format!(
                "this tvclab reads version {}, not {version}",
                format::VERSION
            );
            return Err(fail(outline.line("version"), cause));
        }
        if file.scenarios.is_empty() {
            return Err(fail(
                outline.line("scenarios"),
                "there are no scenarios".into(),
            ));
        }
        Ok(Self {
            name,
            file,
            outline,
        })
    }
}

impl Spec {
    fn new(source: Arc<Source>, index: usize) -> Result<Self, SpecError> {
        let mut spec = Self {
            source,
            index,
            scenario: Scenario::default(),
        };
        let written = spec.written();
        let expects = |step: &format::Step| {
            !step.stated().is_empty() || step.recorded.values().any(|values| !values.is_empty())
        };
        if !written.steps.iter().any(expects) {
            return Err(spec.error("id", format!("`{}` expects nothing", written.id)));
        }
        let program = written.program.as_deref().map(listing::stored).transpose();
        let program = program.map_err(|cause| spec.error("program", cause))?;
        let steps = (0..written.steps.len()).map(|index| spec.step(index));
        spec.scenario = Scenario {
            setup: Setup {
                program,
                ..Setup::default()
            },
            steps: steps.collect::<Result<_, _>>()?,
        };
        Ok(spec)
    }

    fn step(&self, index: usize) -> Result<Step, SpecError> {
        let written = &self.written().steps[index];
        let fail = |key: &str, cause: String| self.error(&format!("steps.{index}.{key}"), cause);
        let mut typed = Vec::new();
        if let Some(format::Text(lines)) = &written.enter {
            let keys = keys::entered(lines.strip_suffix('\n').unwrap_or(lines));
            typed.extend(keys.map_err(|cause| fail("enter", cause.to_string()))?);
        }
        if let Some(text) = &written.press {
            typed.extend(keys::typed(text).map_err(|cause| fail("press", cause.to_string()))?);
        }
        let time = written.seconds.map(Budget::time_of).transpose();
        let time: Option<Duration> = time.map_err(|cause| fail("seconds", cause))?;
        Ok(Step {
            budget: time.map(Budget::of).unwrap_or_default(),
            ..Step::typing(typed)
        })
    }

    /// The name that no other scenario of the suite has.
    pub fn id(&self) -> &str {
        &self.written().id
    }

    /// The behaviour, in a sentence.
    pub fn says(&self) -> &str {
        &self.written().says
    }

    /// The title of its file.
    pub fn topic(&self) -> &str {
        &self.source.file.title
    }

    /// The claims of the manuals that it checks.
    pub fn claims(&self) -> &[String] {
        &self.written().claims
    }

    /// Whether it holds for this version of the ROM.
    pub fn is_for(&self, version: &str) -> bool {
        match &self.written().roms[..] {
            [] => version == DEFAULT_VERSION,
            versions => versions.iter().any(|named| named == version),
        }
    }

    /// The name of its file.
    pub fn file(&self) -> &str {
        &self.source.name
    }

    /// What a subject plays.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    pub(crate) fn written(&self) -> &format::Scenario {
        &self.source.file.scenarios[self.index]
    }

    /// The line of a part of the scenario, such as `steps.0.output`.
    pub(crate) fn line(&self, path: &str) -> usize {
        self.source
            .outline
            .line(&format!("scenarios.{}.{path}", self.index))
    }

    fn error(&self, path: &str, cause: impl std::fmt::Display) -> SpecError {
        SpecError(format!("{}:{}: {cause}", self.file(), self.line(path)))
    }
}
