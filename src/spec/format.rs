//! The YAML form of a spec file.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::observation::{ErrorNumber, LineNumber};

/// The version of this format. A file that names none has version 1.
pub(super) const VERSION: u32 = 1;

/// The scenarios of one topic.
#[derive(Clone, Debug, Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = "a spec with `machine`, `title` and `scenarios`"
)]
pub(crate) struct File {
    /// The version of the format.
    pub version: Option<u32>,
    /// The machine that the scenarios are for.
    #[expect(dead_code, reason = "there is one machine")]
    pub machine: Machine,
    /// The topic.
    pub title: String,
    /// The scenarios.
    pub scenarios: Vec<Scenario>,
}

/// A machine that the lab knows.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Machine {
    /// The Videoton TV Computer.
    Tvc,
}

/// One behaviour, as a dialogue that starts at the first prompt.
#[derive(Clone, Debug, Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = "a scenario with `id`, `says` and `steps`"
)]
pub(crate) struct Scenario {
    /// A name that no other scenario has.
    pub id: String,
    /// The behaviour, in a sentence.
    pub says: String,
    /// The claims of the manuals that it checks.
    #[serde(default)]
    pub claims: Vec<String>,
    /// The ROM versions that it holds for; 2.2 if none is named.
    #[serde(default)]
    pub roms: Vec<String>,
    /// A listing, put into memory without touching the screen.
    pub program: Option<String>,
    /// The turns of the dialogue.
    pub steps: Vec<Step>,
}

/// Declares `Expect`, and `Step` with the same keys beside its own. Serde's `flatten` would lose
/// the report of unknown keys and their places.
macro_rules! expectations {
    ($($(#[$doc:meta])* $key:ident: $type:ty,)*) => {
        /// What a machine should show after a step.
        #[derive(Clone, Debug, Default, Deserialize)]
        #[serde(deny_unknown_fields, expecting = "expected values, such as `output`")]
        pub(crate) struct Expect {
            $($(#[$doc])* pub $key: Option<$type>,)*
        }

        /// One turn: what is done, and what the documentation says will show.
        #[derive(Clone, Debug, Deserialize)]
        #[serde(deny_unknown_fields, expecting = "a step, such as `enter: RUN`")]
        pub(crate) struct Step {
            /// Lines to type, each followed by RETURN.
            pub enter: Option<Text>,
            /// Keys to type after those, with no RETURN added.
            pub press: Option<String>,
            /// The most emulated time that the step may take.
            pub seconds: Option<f64>,
            $($(#[$doc])* pub $key: Option<$type>,)*
            /// What a ROM showed, by its version.
            #[serde(default)]
            pub recorded: BTreeMap<String, Expect>,
        }

        impl Step {
            /// The values that were written from the documentation.
            pub(crate) fn stated(&self) -> Expect {
                Expect { $($key: self.$key.clone(),)* }
            }
        }
    };
}

expectations! {
    /// Why the step ended. Unless it says `running`, the step must end within its budget.
    status: Status,
    /// All that was printed. A closing `ok` may be left out.
    output: Text,
    /// Text rows by number, from 1, without trailing spaces.
    screen: BTreeMap<usize, String>,
    /// Printed values by name, such as `A$` or `B(1,2)`; null for one that must not exist.
    variables: BTreeMap<String, Option<String>>,
    /// The last error of the step: its number, its `number` and `line`, or `none`.
    error: Error,
    /// The stored program with its closing zero, in hex.
    stored: String,
    /// The SHA-256 of the visible video RAM.
    picture: String,
}

/// Why a step ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    /// BASIC waits for a command.
    Prompt,
    /// A program waits for a key.
    Waiting,
    /// The budget is used up.
    Running,
}

/// A string as it is, or a list of lines, each of which ends in a line break.
#[derive(Clone, Debug)]
pub(crate) struct Text(pub String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct TextVisitor;

        impl<'de> Visitor<'de> for TextVisitor {
            type Value = Text;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("text or a list of lines; put the value in single quotes")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Text, E> {
                Ok(Text(text.to_owned()))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut lines: A) -> Result<Text, A::Error> {
                let mut text = String::new();
                while let Some(line) = lines.next_element::<String>()? {
                    text.extend([&line, "\n"]);
                }
                Ok(Text(text))
            }
        }

        deserializer.deserialize_any(TextVisitor)
    }
}

/// The error that a step should end with.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Error {
    /// No error at all.
    None,
    /// This error, in any line.
    Anywhere(ErrorNumber),
    /// This error in this line.
    In(ErrorNumber, LineNumber),
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Placed {
            number: ErrorNumber,
            line: LineNumber,
        }

        struct ErrorVisitor;

        impl<'de> Visitor<'de> for ErrorVisitor {
            type Value = Error;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a number from 0 to 255, `{number: N, line: L}` or `none`")
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<Error, E> {
                u8::try_from(number)
                    .map(|number| Error::Anywhere(ErrorNumber(number)))
                    .map_err(|_| E::invalid_value(de::Unexpected::Unsigned(number), &self))
            }

            fn visit_str<E: de::Error>(self, word: &str) -> Result<Error, E> {
                match word {
                    "none" => Ok(Error::None),
                    _ => Err(E::invalid_value(de::Unexpected::Str(word), &self)),
                }
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Error, A::Error> {
                let placed = Placed::deserialize(de::value::MapAccessDeserializer::new(map))?;
                Ok(Error::In(placed.number, placed.line))
            }
        }

        deserializer.deserialize_any(ErrorVisitor)
    }
}
