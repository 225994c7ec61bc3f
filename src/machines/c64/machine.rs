//! The Commodore 64 as the lab sees it.

use std::str::FromStr;
use std::time::Duration;

use lab::assembler::Dialect;
use lab::emulation::Hardware;
use lab::machine::{Dump, Facts, Line};
use lab::observation::{ErrorNumber, LineNumber};
use lab::scenario::Key;
use lab::text::NoSuchKey;
use lab::{Machine, Observation};
use tvclab_emulator::c64::MatrixKey;
use tvclab_oracle::c64::ErrorCode;
use tvclab_oracle::c64::text::{charset, lines, list};

use super::{DEFAULT_VERSION, assembler, board, screen, state, subjects};

static FACTS: Facts = Facts {
    name: "c64",
    title: "Commodore 64",
    versions: &[DEFAULT_VERSION],
    modelled: &[],
    prompt: "\nREADY.\n",
    line_end: "\r",
    direct_line: state::DIRECT,
    error_names: &ERROR_NAMES,
    named_keys: &[
        ("down", Key::Code(0x11)),
        ("up", Key::Code(0x91)),
        ("right", Key::Code(0x1D)),
        ("left", Key::Code(0x9D)),
        ("home", Key::Code(0x13)),
        ("clear", Key::Code(0x93)),
        ("del", Key::Code(0x14)),
        ("ins", Key::Code(0x94)),
        ("f1", Key::Code(0x85)),
        ("f2", Key::Code(0x89)),
        ("f3", Key::Code(0x86)),
        ("f4", Key::Code(0x8A)),
        ("f5", Key::Code(0x87)),
        ("f6", Key::Code(0x8B)),
        ("f7", Key::Code(0x88)),
        ("f8", Key::Code(0x8C)),
    ],
    // Three scans of the keyboard.
    keystroke: Duration::from_millis(50),
    rows: screen::ROWS,
    plot_size: screen::SIZE,
    colours: 16,
    settings: &screen::SETTINGS,
    cold_settings: &screen::COLD_SETTINGS,
    boards: &board::NAMES,
    counted_board: Some(board::COUNTED),
    ..Facts::PLAIN
};

const ERROR_NAMES: [(ErrorNumber, &str); ErrorCode::ALL.len()] = {
    let (mut names, mut nth) = ([(ErrorNumber(0), ""); _], 0);
    while nth < ErrorCode::ALL.len() {
        let error = ErrorCode::ALL[nth];
        names[nth] = (ErrorNumber(error.code()), error.message());
        nth += 1;
    }
    names
};

pub(super) struct C64;

impl Machine for C64 {
    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, NoSuchKey> {
        charset::encode(text)
            .map_err(|charset::Unknown { character, column }| NoSuchKey { character, column })
    }

    fn decode(&self, codes: &[u8]) -> String {
        charset::decode(codes)
    }

    fn store(&self, _listing: &str) -> anyhow::Result<Vec<u8>> {
        anyhow::bail!("listings of the Commodore 64 cannot be read; type the lines with -e")
    }

    fn lines(&self, program: &[u8]) -> Vec<Line> {
        let all = lines(program).map(|line| Line {
            number: LineNumber(line.number.0),
            bytes: line.start..line.end(),
            listed: format!("{} {}", line.number.0, charset::decode(&list(line.text))),
        });
        all.collect()
    }

    fn hardware(&self) -> Option<&dyn Hardware> {
        Some(&subjects::Board)
    }

    fn dialect(&self) -> Option<&dyn Dialect> {
        Some(&assembler::Assembly)
    }

    fn check_key(&self, name: &str) -> Result<(), String> {
        MatrixKey::from_str(name)
            .map(drop)
            .map_err(|it| it.to_string())
    }

    fn printed(&self, codes: &[u8]) -> String {
        charset::printed(codes)
    }

    fn observe(&self, dump: Dump) -> Result<Observation, String> {
        state::of_dump(dump)
    }
}
