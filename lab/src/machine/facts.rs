//! What can be said of a machine in plain data.

use std::time::Duration;

use crate::observation::{ErrorNumber, LineNumber, Raised};
use crate::scenario::Key;

/// The names, versions and sizes of a machine. Fill the rest in from [`Facts::PLAIN`], as more may come.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    /// The name that `--machine` and specs know it by.
    pub name: &'static str,
    /// Its full name, to follow "the".
    pub title: &'static str,
    /// The versions of its BASIC that a spec may name. The first is the default.
    pub versions: &'static [&'static str],
    /// Those that the oracle models; none, if there is no oracle.
    pub modelled: &'static [&'static str],
    /// The versions that only its manuals describe.
    pub undumped: &'static [&'static str],
    /// What BASIC prints when it is ready for a command.
    pub prompt: &'static str,
    /// What ends a line on the printer and in a data file.
    pub line_end: &'static str,
    /// The number that a direct line has in an error.
    pub direct_line: LineNumber,
    /// The names of its errors, if they go by name, each with the number that stands for it.
    pub error_names: &'static [(ErrorNumber, &'static str)],
    /// The keys that specs name in angle brackets, beside `break`, `idle`, `return` and `lt`.
    pub named_keys: &'static [(&'static str, Key)],
    /// How long `tap` keeps a real key down, and then up, for the ROM to take it once.
    pub keystroke: Duration,
    /// The rows of the text screen.
    pub rows: usize,
    /// The width and the height of the picture in the units of specs, which count from the bottom left.
    pub plot_size: (usize, usize),
    /// How many colour numbers a pixel can have.
    pub colours: u16,
    /// The names of the [settings](crate::observation::Page::settings) of its page.
    pub settings: &'static [&'static str],
    /// Their values after a cold start.
    pub cold_settings: &'static [&'static [u8]],
    /// The boards that a scenario may ask for.
    pub boards: &'static [&'static str],
    /// The one among them whose clock counts statements, if BASIC can read the time. A comparison with
    /// a subject that [keeps no time](crate::Subject::keeps_time) runs on it, unless it names a board.
    pub counted_board: Option<&'static str>,
    /// How many cards it takes.
    pub slots: usize,
    /// The size of the largest cartridge, or 0 if it takes none.
    pub cartridge_size: u64,
    /// The size of the largest ROM on a card.
    pub card_size: u64,
}

impl Facts {
    /// A machine with a text screen and nothing else.
    pub const PLAIN: Self = Self {
        name: "",
        title: "",
        versions: &["1"],
        modelled: &["1"],
        undumped: &[],
        prompt: "",
        line_end: "\r\n",
        direct_line: LineNumber(0),
        error_names: &[],
        named_keys: &[],
        keystroke: Duration::from_millis(45),
        rows: 24,
        plot_size: (0, 0),
        colours: 2,
        settings: &[],
        cold_settings: &[],
        boards: &[],
        counted_board: None,
        slots: 0,
        cartridge_size: 0,
        card_size: 0,
    };

    /// The version that is meant where none is named.
    pub fn default_version(&self) -> &'static str {
        self.versions.first().copied().unwrap_or_default()
    }

    /// Refuses a version that is not known.
    pub fn check_version(&self, name: &str) -> Result<(), String> {
        let known = self.versions.join(", ");
        let refusal = || format!("no ROM version is called {name:?}: the known ones are {known}");
        self.versions
            .contains(&name)
            .then_some(())
            .ok_or_else(refusal)
    }

    /// Refuses a board that is not known.
    pub fn check_board(&self, name: &str) -> Result<(), String> {
        match self.boards {
            known if known.contains(&name) => Ok(()),
            [] => Err(format!("the {} has only one board", self.title)),
            known => Err(format!(
                "no board is called {name:?}: the boards are {}",
                known.join(", ")
            )),
        }
    }

    /// The name of an error, if errors go by name.
    pub fn error_name(&self, number: ErrorNumber) -> Option<&'static str> {
        let row = self.error_names.iter().find(|row| row.0 == number);
        row.map(|row| row.1)
    }

    /// An error in whatever line, as reports tell it.
    pub fn error(&self, number: ErrorNumber) -> String {
        match self.error_name(number) {
            Some(name) => format!("error {name}"),
            None => format!("error {}", number.0),
        }
    }

    /// An error with its line, as reports tell it.
    pub fn raised(&self, Raised { number, line }: Raised) -> String {
        match line == self.direct_line {
            true => format!("{} in a direct line", self.error(number)),
            false => format!("{} in line {line}", self.error(number)),
        }
    }
}
