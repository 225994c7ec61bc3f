//! The YAML form of a step.

use std::collections::BTreeMap;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Disk, Lines, RomVersion, TapeFile, Word, WordOr};

/// Declares `Actions`, `Expect`, and `Step` with the keys of both beside its own. Serde's `flatten`
/// would lose the report of unknown keys and their places.
macro_rules! step {
    (
        actions { $($(#[$action_doc:meta])* $action:ident: $input:ty,)* }
        expect { $($(#[$doc:meta])* $variant:ident $key:ident: $value:ty,)* }
    ) => {
        /// What is done to the machine, in the order of these keys.
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields, expecting = "actions, such as `enter: RUN`")]
        pub struct Actions {
            $($(#[$action_doc])* pub $action: Option<$input>,)*
        }

        /// What the machine should show after a step.
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields, expecting = "expected values, such as `output`")]
        pub struct Expect {
            $($(#[$doc])* pub $key: Option<$value>,)*
        }

        /// The key of an expected value.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "lowercase")]
        #[non_exhaustive]
        pub enum Field {
            $($(#[$doc])* $variant,)*
        }

        /// One turn: what is done, and what is expected to show.
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields, expecting = "a step, such as `enter: RUN`")]
        pub struct Step {
            /// Groups of actions that come before the step's own.
            #[serde(rename = "do")]
            pub first: Option<Vec<Actions>>,
            $($(#[$action_doc])* pub $action: Option<$input>,)*
            /// The most emulated time that the step may take.
            pub seconds: Option<f64>,
            /// Ends the step after this many statements.
            pub statements: Option<u64>,
            $($(#[$doc])* pub $key: Option<$value>,)*
            /// Stated values that hold for one ROM version alone.
            pub stated: Option<BTreeMap<RomVersion, Expect>>,
            /// Keys that `tvclab record` should add to its own choice.
            pub record: Option<Vec<Field>>,
            /// What a ROM showed, by its version.
            pub recorded: Option<BTreeMap<RomVersion, Expect>>,
        }

        impl Step {
            pub fn actions(&self) -> Actions {
                Actions { $($action: self.$action.clone(),)* }
            }

            /// The stated values that hold for every version.
            pub fn expect(&self) -> Expect {
                Expect { $($key: self.$key.clone(),)* }
            }
        }
    };
}

step! {
    actions {
        /// A disk to put into a real drive, in place of the one that is there.
        disk: WordOr<Disk>,
        /// Presses the reset button.
        reset: bool,
        /// Bytes to write into RAM, by address.
        poke: BTreeMap<String, Word>,
        /// Machine code to put into RAM.
        code: String,
        /// Text to send to the serial card; each line of a list ends in CR LF.
        receive: Lines,
        /// The real keys to hold down from now on.
        hold: Vec<Word>,
        /// Lines to type, each followed by RETURN.
        enter: Lines,
        /// What to put on BASIC's stack before the call, bottom first.
        push: Vec<Word>,
        /// Machine code to call from BASIC.
        call: String,
        /// Text and named keys to type, with no RETURN added.
        press: Word,
        /// Text and named keys that only a running program reads.
        play: Word,
        /// Real keys to press and release, such as `shift+a`.
        tap: Vec<Word>,
        /// Seconds to let pass, even if the machine only waits for a key.
        wait: f64,
    }
    expect {
        /// Why the step ended. Unless it says `running`, the step must end within its budget.
        Status status: Status,
        /// The last error of the step: its number or name, that with its `line`, or `none`.
        Error error: WordOr<Placed>,
        /// All that was printed. A closing `ok` may be left out.
        Output output: Lines,
        /// Text rows by number, from 1, without trailing spaces.
        Screen screen: BTreeMap<usize, Word>,
        /// Printed values by name, such as `A$` or `B(1,2)`; null for one that must not exist.
        Variables variables: BTreeMap<String, Option<Word>>,
        /// The bytes of the stored program, with its closing zero.
        Stored stored: Word,
        /// The SHA-256 of the visible video RAM, or at least its first 16 digits.
        Picture picture: Word,
        /// Colour numbers rightwards and downwards from `x,y`, a hex digit each and `.` for 0.
        Pixels pixels: BTreeMap<String, Lines<true>>,
        /// How many pixels have a colour.
        Inked inked: BTreeMap<u8, usize>,
        /// The left, bottom, right and top of the pixels that have a colour.
        Extent extent: BTreeMap<u8, Word>,
        /// The settings of the page by name, such as `mode`, `palette` and `border`.
        Colours colours: BTreeMap<String, Word>,
        /// What the printer got; each line of a list ends in CR LF.
        Printer printer: Lines,
        /// What the serial card sent; each line of a list ends in CR LF.
        Serial serial: Lines,
        /// The tones begun.
        Tones tones: Vec<Tone>,
        /// The files written.
        Saved saved: Vec<TapeFile>,
        /// Bytes of RAM, by address.
        Memory memory: BTreeMap<String, Word>,
        /// The registers that the call left, by name.
        Registers registers: BTreeMap<String, Word>,
        /// The registers that the call left as they were.
        Keeps keeps: Vec<String>,
        /// What the call left on BASIC's stack, bottom first.
        Stack stack: Vec<Word>,
        /// The ids of all the faults of the ROM that the step touches.
        Quirks quirks: Vec<String>,
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// Why a step ended.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// BASIC waits for a command.
    Prompt,
    /// A program waits for a key.
    Waiting,
    /// The budget is used up.
    Running,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// An error in a certain line.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Placed {
    /// The number of the error.
    pub number: Option<u8>,
    /// Or its name, where errors go by name.
    pub name: Option<Word>,
    /// The number of the line; 0 for a direct one.
    pub line: u16,
}

/// A tone as the sound driver is asked for it.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`pitch`, `volume` and `duration`")]
pub struct Tone {
    /// The value for the divider.
    pub pitch: u16,
    /// The amplitude.
    pub volume: u8,
    /// The length in frames.
    pub duration: u8,
}
