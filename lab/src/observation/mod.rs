//! What a subject shows after a step.

mod page;
mod video;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use page::{Page, RawPage, Settings};
pub use video::{Mode, Video};

use crate::picture::Picture;
use crate::scenario::TapeFile;

/// The state of a machine after a step, and what happened during that step.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Observation {
    /// Why the step ended.
    pub status: Status,
    /// The program line last entered, while a program is under way.
    pub line: Option<LineNumber>,
    /// What BASIC printed through the editor during the step, typing excluded.
    pub output: String,
    /// The text rows, without trailing spaces.
    pub screen: Vec<String>,
    /// The displayed page, cursor hidden, if it is of this kind. [`Self::page`] serves every machine.
    pub video: Video,
    /// The stored program with its closing zero.
    pub program: Vec<u8>,
    /// The visible variables by name. Where an array may share its name with a variable, `()` follows it.
    pub variables: BTreeMap<String, Variable>,
    /// The last error raised during the step, trapped or not.
    pub error: Option<Raised>,
    /// What the printer got during the step.
    pub printer: Vec<u8>,
    /// What the serial card sent during the step.
    pub serial: Vec<u8>,
    /// The tones begun during the step.
    pub tones: Vec<Tone>,
    /// The files written to tape and closed during the step.
    pub saved: Vec<TapeFile>,
    /// The name of a file that the machine is searching for and that is not there, if the subject
    /// can tell. It is empty if any file would do.
    pub missing: Option<String>,
    /// The bytes of each of the step's probes.
    pub memory: Vec<Vec<u8>>,
    /// How many statements began during the step, if the subject can tell.
    pub statements: Option<u64>,
    /// The faults of the ROM that shaped the step, if the subject can tell.
    pub quirks: Vec<QuirkNote>,
    /// The monitor's picture, if the step asked for it and it is more than [`Page::picture`].
    pub photograph: Option<Picture>,
    /// The facets that the subject cannot vouch for. They are never counted as equal.
    pub unknown: Vec<Facet>,
    other_page: Option<Arc<dyn Page>>,
}

impl Observation {
    /// The reason of a model that stops at machine code.
    pub const MACHINE_CODE: &str = "machine code";

    /// This observation after `change`.
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    /// This observation with `page` as its displayed page.
    pub fn showing(self, page: impl Page + 'static) -> Self {
        self.with(|seen| seen.other_page = Some(Arc::new(page)))
    }

    /// The displayed page, cursor hidden.
    pub fn page(&self) -> &dyn Page {
        self.other_page.as_deref().unwrap_or(&self.video)
    }

    /// The same, to be kept without the rest.
    pub(crate) fn kept_page(&self) -> Arc<dyn Page> {
        self.other_page
            .clone()
            .unwrap_or_else(|| Arc::new(self.video.clone()))
    }

    /// The answer of a subject that cannot even begin a step.
    pub fn unsupported(reason: impl Into<String>) -> Self {
        Self {
            status: Status::Unsupported(reason.into()),
            ..Self::default()
        }
    }

    /// Whether the subject vouches for `facet`.
    pub fn knows(&self, facet: Facet) -> bool {
        !self.unknown.contains(&facet)
    }

    /// The best picture of the screen that the subject gave.
    pub fn picture(&self) -> Picture {
        self.photograph
            .clone()
            .unwrap_or_else(|| self.page().picture())
    }
}

/// Why a step ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Status {
    /// BASIC waits for a command.
    #[default]
    Prompt,
    /// A program waits for a key.
    Waiting,
    /// The budget is used up.
    Running,
    /// The subject cannot know what happens next. The reason names no line, so that equal causes
    /// can be counted; the place is [`Observation::line`].
    Unsupported(String),
}

impl Status {
    /// The word used in JSON and in specs.
    pub fn word(&self) -> &'static str {
        match self {
            Self::Prompt => "prompt",
            Self::Waiting => "waiting",
            Self::Running => "running",
            Self::Unsupported(_) => "unsupported",
        }
    }
}

/// A part of an observation that is compared as a whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Facet {
    /// [`Observation::status`].
    Status,
    /// [`Observation::error`].
    Error,
    /// [`Observation::output`].
    Output,
    /// [`Observation::screen`].
    Screen,
    /// The bytes of [`Observation::page`].
    Video,
    /// The settings of [`Observation::page`].
    Colours,
    /// [`Observation::program`].
    Program,
    /// [`Observation::variables`].
    Variables,
    /// [`Observation::printer`].
    Printer,
    /// [`Observation::serial`].
    Serial,
    /// [`Observation::tones`].
    Tones,
    /// [`Observation::saved`].
    Saved,
    /// [`Observation::memory`].
    Memory,
}

impl Facet {
    /// Every facet, in the order of reports.
    pub const ALL: &[Self] = &[
        Self::Status,
        Self::Error,
        Self::Output,
        Self::Screen,
        Self::Video,
        Self::Colours,
        Self::Program,
        Self::Variables,
        Self::Printer,
        Self::Serial,
        Self::Tones,
        Self::Saved,
        Self::Memory,
    ];
}

impl fmt::Display for Facet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// The number of a program line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct LineNumber(pub u16);

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The number of an error. A machine whose errors go by name gives each a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ErrorNumber(pub u8);

/// An error and where it arose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Raised {
    /// Which error.
    pub number: ErrorNumber,
    /// Its line.
    pub line: LineNumber,
}

impl fmt::Display for Raised {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            LineNumber(0) => write!(f, "error {} in a direct line", self.number.0),
            line => write!(f, "error {} in line {line}", self.number.0),
        }
    }
}

/// A variable or an array.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Variable {
    /// The value as `STR$` or PRINT spells it.
    pub value: Value,
    /// The stored bytes of every element, without the junk past the end of a string.
    #[serde(with = "hex")]
    pub bytes: Vec<u8>,
    /// The highest subscript of each dimension of an array.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub bounds: Vec<u16>,
}

impl Variable {
    /// Each value with the name that BASIC has for it: `A`, or `A(0,0)`, `A(0,1)` and so on.
    pub fn elements<'a>(&'a self, name: &'a str) -> impl Iterator<Item = (String, &'a str)> {
        let name = name.strip_suffix("()").unwrap_or(name);
        let values = match &self.value {
            Value::Scalar(value) => std::slice::from_ref(value),
            Value::Array(values) => values,
        };
        let named = move |(index, value): (usize, &'a String)| {
            (format!("{name}{}", self.subscripts(index)), value.as_str())
        };
        values.iter().enumerate().map(named)
    }

    fn subscripts(&self, mut index: usize) -> String {
        if self.bounds.is_empty() {
            return String::new();
        }
        let mut subscripts = Vec::new();
        for size in self
            .bounds
            .iter()
            .rev()
            .map(|&bound| usize::from(bound) + 1)
        {
            subscripts.insert(0, (index % size).to_string());
            index /= size;
        }
        format!("({})", subscripts.join(","))
    }
}

/// The printed value of a variable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    /// A number or a string.
    Scalar(String),
    /// The elements of an array, last subscript fastest.
    Array(Vec<String>),
}

/// A tone as the sound driver is asked for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tone {
    /// The value for the divider.
    pub pitch: u16,
    /// The amplitude.
    pub volume: u8,
    /// The length in frames.
    pub duration: u8,
}

impl fmt::Display for Tone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            pitch,
            volume,
            duration,
        } = self;
        write!(f, "PITCH {pitch},VOLUME {volume},DURATION {duration}")
    }
}

/// A fault of the ROM that a run touched.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuirkNote {
    /// The quirk's stable name.
    pub id: String,
    /// What happened.
    pub says: String,
    /// The program line concerned, if any.
    pub line: Option<LineNumber>,
}

impl fmt::Display for QuirkNote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        write!(f, "{} (a fault of the ROM)", self.says)
    }
}
