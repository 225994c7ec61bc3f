//! The YAML form of a spec file. Its comments are the descriptions in the JSON Schema.

mod forms;
mod step;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

pub(super) use forms::{Lines, RomVersion, Word, WordOr};
pub use step::Field;
pub(super) use step::{Actions, Expect, Placed, Step};

use crate::machine::Machines;

/// The version of this format. A file that names none has version 1.
pub(super) const VERSION: u32 = 1;

/// What the id of a spec of the bare hardware begins with.
pub(super) const HARDWARE: &str = "hw-";

/// The JSON Schema of a spec file for any of `machines`.
pub fn schema(machines: Machines) -> String {
    let settings = schemars::generate::SchemaSettings::draft07();
    let schema = settings.into_generator().into_root_schema_for::<File>();
    let mut schema = schema.to_value();
    schema["properties"]["machine"]["enum"] = machines.all().iter().map(|it| it.name()).collect();
    format!("{schema:#}\n")
}

/// The scenarios of one topic.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(
    deny_unknown_fields,
    expecting = "a spec with `machine`, `title` and `scenarios`"
)]
#[schemars(title = "tvclab spec")]
pub(super) struct File {
    /// The version of the format.
    #[schemars(range(min = 1, max = VERSION))]
    pub version: Option<u32>,
    /// The machine that the scenarios are for.
    pub machine: String,
    /// The topic.
    pub title: String,
    /// The group of pages that it belongs to in the manual.
    pub section: Option<String>,
    /// The paragraphs that open its page.
    pub intro: Option<String>,
    /// Versions that behave like another, as `{2.1: 2.2}`: a scenario that names only the second
    /// holds for the first too, with the same values.
    #[serde(default)]
    pub alike: BTreeMap<RomVersion, RomVersion>,
    /// The scenarios.
    pub scenarios: Vec<Scenario>,
}

/// One behaviour, as a dialogue that starts at the first prompt.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(
    deny_unknown_fields,
    expecting = "a scenario with `id`, `says` and `steps`"
)]
pub(super) struct Scenario {
    /// A name that no other scenario has.
    pub id: String,
    /// The behaviour, in a sentence.
    pub says: String,
    /// More about it.
    pub note: Option<String>,
    /// The claims of the manuals that it checks.
    #[serde(default)]
    pub claims: Vec<String>,
    /// For a spec of the bare hardware, whose id begins with `hw-`: patterns for the ids or file names
    /// of the scenarios that may fail when it does. By default any may.
    pub explains: Option<Vec<String>>,
    /// The ROM versions that it holds for; the machine's default if none is named.
    pub roms: Option<Vec<RomVersion>>,
    /// The version that the claim is about, if no dump of it is known.
    pub undumped: Option<Word>,
    /// The id of the ROM's fault. Stated values say what should happen, recorded ones what does.
    pub erratum: Option<String>,
    /// The versions that have the fault, if not all of `roms`.
    pub faulty: Option<Vec<RomVersion>>,
    /// Whether it runs through many cases of one rule, so that the manual folds it away.
    #[serde(default)]
    pub sweep: bool,
    /// Keys that `tvclab record` should record in every step.
    pub record: Option<Vec<Field>>,
    /// A listing, put into memory without touching the screen.
    pub program: Option<String>,
    /// The same as stored bytes.
    pub program_bytes: Option<Word>,
    /// The program's file, from the spec's folder. The two keys above are then a copy to fall back on.
    pub program_file: Option<Word>,
    /// The encoding of that file, if it is a listing whose bytes do not tell.
    pub encoding: Option<String>,
    /// The board, if not the usual one.
    pub board: Option<String>,
    /// The seed behind what the machine takes from chance.
    #[serde(default)]
    pub seed: u64,
    /// The files on the tape.
    pub tape: Option<Vec<TapeFile>>,
    /// A cartridge. The first step then starts at power-on.
    pub cartridge: Option<Rom>,
    /// The expansion cards, from slot 0 up: `serial`, or a ROM.
    pub cards: Option<Vec<WordOr<Rom>>>,
    /// A disk for a real drive: its image, from the spec's folder, or a map.
    pub disk: Option<WordOr<Disk>>,
    /// The turns of the dialogue.
    pub steps: Vec<Step>,
}

/// The ROM of a cartridge or a card.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a ROM with `code` or `file`")]
pub(super) struct Rom {
    /// Its image, from the spec's folder. `code` is then a copy to fall back on.
    pub file: Option<Word>,
    /// Machine code, assembled where such a ROM begins.
    pub code: Option<String>,
    /// A listing, stored after the code between the labels `program` and `program_end`.
    pub program: Option<String>,
}

/// A disk in a real drive. Without `file` or `bytes` it is newly formatted.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a disk with `file` or `files`")]
pub(super) struct Disk {
    /// Its image, from the spec's folder, which is never written; or `none` for an empty drive.
    pub file: Option<Word>,
    /// The bytes of its image.
    pub bytes: Option<Word>,
    /// The files on a new disk, as BASIC would have saved them.
    pub files: Option<Vec<TapeFile>>,
    /// The sides of a new disk; by default as few as its files need.
    pub sides: Option<u8>,
    /// The drive, counted from 0.
    #[serde(default)]
    pub drive: u8,
    /// Whether it is protected against writing.
    #[serde(default)]
    pub protected: bool,
    /// The version of the drive's ROM, if it must be a certain one.
    pub dos: Option<String>,
}

/// A file on tape, with one of `program`, `text` and `bytes`.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a file with `name`")]
pub(super) struct TapeFile {
    /// Its name.
    pub name: Word,
    /// A file, from the spec's folder. The other keys are then a copy to fall back on.
    pub file: Option<Word>,
    /// The listing of a saved program.
    pub program: Option<String>,
    /// Whether that program runs itself when loaded.
    #[serde(default)]
    pub autostart: bool,
    /// The text of a data file; each line of a list ends in CR LF.
    pub text: Option<Lines>,
    /// Its bytes, with the header of a saved program.
    pub bytes: Option<Word>,
    /// Whether it is a data file. By default only one with `text` is.
    pub buffered: Option<bool>,
}
