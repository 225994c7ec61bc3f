//! The Homelab 4 as the lab sees it.

use std::sync::{Arc, LazyLock};

use include_dir::{Dir, include_dir};
use lab::assembler::Dialect;
use lab::emulation::{Emulator, Hardware};
use lab::files::{Deck, File, Format, Kind, Software};
use lab::fuzz::{Mishap, TargetKind};
use lab::machine::{Dump, Facts, Glossary, Line, Needs, Quirk};
use lab::observation::{ErrorNumber, LineNumber};
use lab::scenario::{Key, TapeFile};
use lab::spec::claims::{self, Claim};
use lab::subject::VersionedSubject;
use lab::text::{Encoding, NoSuchKey};
use lab::{Machine, Observation};
use tvclab_emulator::homelab4::MatrixKey;
use tvclab_oracle::homelab4::quirk;
use tvclab_oracle::homelab4::text::{Token, charset, lines, list, tokenize};

use super::formats::{self, Saved, listing};
use super::{DEFAULT_VERSION, assembler, board, glossary, screen, state, subjects, targets, text};

static FACTS: Facts = Facts {
    name: "homelab4",
    title: "Homelab 4",
    versions: &[DEFAULT_VERSION, "3.1"],
    modelled: &[DEFAULT_VERSION],
    prompt: "\nOk\n",
    line_end: "\r",
    direct_line: state::DIRECT,
    error_names: &[
        (ErrorNumber(0xC9), "DD"),
        (ErrorNumber(0xCA), "CN"),
        (ErrorNumber(0xCB), "PP"),
        (ErrorNumber(0xCC), "OD"),
        (ErrorNumber(0xCD), "UF"),
        (ErrorNumber(0xCE), "SN"),
        (ErrorNumber(0xCF), "TM"),
        (ErrorNumber(0xD0), "US"),
        (ErrorNumber(0xD1), "/0"),
        (ErrorNumber(0xD2), "IQ"),
        (ErrorNumber(0xD3), "OM"),
        (ErrorNumber(0xD4), "OV"),
        (ErrorNumber(0xD5), "SL"),
        (ErrorNumber(0xD6), "BS"),
    ],
    named_keys: &[
        ("bell", Key::Code(0x05)),
        ("ins", Key::Code(0x06)),
        ("del", Key::Code(0x07)),
        ("down", Key::Code(0x08)),
        ("up", Key::Code(0x09)),
        ("left", Key::Code(0x0A)),
        ("right", Key::Code(0x0B)),
        ("clear", Key::Code(0x0C)),
        ("tab", Key::Code(0x0E)),
        ("home", Key::Code(0x0F)),
    ],
    // The click and the echo of a key take five frames.
    keystroke: std::time::Duration::from_millis(100),
    rows: screen::ROWS,
    plot_size: screen::SIZE,
    settings: &["columns"],
    cold_settings: &[&[64]],
    boards: &board::NAMES,
    ..Facts::PLAIN
};

static SPECS: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs/homelab4");

static CLAIMS: LazyLock<Vec<Claim>> = LazyLock::new(|| {
    let text = include_str!("../../../specs/homelab4/claims.tsv");
    claims::parse(text).expect("a test reads the catalogue")
});

pub(super) struct Homelab4;

impl Machine for Homelab4 {
    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, NoSuchKey> {
        lab::text::encode_each(text, charset::from_char)
    }

    fn decode(&self, codes: &[u8]) -> String {
        text(codes)
    }

    fn store(&self, listing: &str) -> anyhow::Result<Vec<u8>> {
        Ok(listing::parse(listing)?.saved.program)
    }

    /// The command that is kept as the last line is left out, as LIST does.
    fn lines(&self, program: &[u8]) -> Vec<Line> {
        let all = lines(program).map(|line| {
            let listed = list(line.text).unwrap_or_else(|| line.text.to_vec());
            Line {
                number: LineNumber(line.number.0),
                bytes: line.start..line.end(),
                listed: format!("{} {}", line.number, text(&listed)),
            }
        });
        all.filter(|line| line.number != state::DIRECT).collect()
    }

    fn oracle(&self, _: &str, rom: Option<&dyn Emulator>) -> anyhow::Result<VersionedSubject> {
        let font = rom.map(|rom| subjects::Emulator::behind(rom).font());
        Ok(VersionedSubject {
            subject: Arc::new(subjects::Oracle::new(font)),
            version: DEFAULT_VERSION.into(),
        })
    }

    fn quirks(&self) -> Vec<Quirk> {
        crate::machines::model::quirks(quirk::ALL)
    }

    fn targets(&self) -> &'static [TargetKind] {
        targets::ALL
    }

    fn errata_of(&self, mishap: Mishap) -> &'static [&'static str] {
        targets::errata_of(mishap)
    }

    fn hardware(&self) -> Option<&dyn Hardware> {
        Some(&subjects::Board)
    }

    fn dialect(&self) -> Option<&dyn Dialect> {
        Some(&assembler::Assembly)
    }

    fn specs(&self) -> Vec<(String, &'static [u8])> {
        lab::spec::embedded(&SPECS, "specs/homelab4")
    }

    fn claims(&self) -> &'static [Claim] {
        &CLAIMS
    }

    fn trials(&self) -> Option<&'static str> {
        Some(include_str!("trials.yaml"))
    }

    fn glossary(&self) -> Glossary {
        glossary::glossary()
    }

    fn formats(&self) -> &'static [Format] {
        formats::ALL
    }

    fn deck(&self) -> Option<Deck> {
        Some(formats::tape::DECK)
    }

    fn load(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Software> {
        formats::load(&formats::tape_of(file, encoding, warnings)?, warnings)
    }

    fn convert(
        &self,
        file: &File,
        to: Kind,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Vec<u8>> {
        formats::write(&formats::tape_of(file, encoding, warnings)?, to)
    }

    /// A tape that has a name of its own keeps it.
    fn tape_file(&self, file: &File, name: Vec<u8>) -> anyhow::Result<TapeFile> {
        let tape = formats::tape_of(file, None, &mut Vec::new())?;
        let is_named = !tape.name.is_empty() || file.kind() != Some(Kind::LISTING);
        Ok(if is_named {
            tape
        } else {
            TapeFile { name, ..tape }
        })
    }

    fn saved_program(&self, program: Vec<u8>, autostart: bool) -> anyhow::Result<Vec<u8>> {
        let mut saved = Saved::of(program);
        if autostart {
            saved.set_autorun();
        }
        Ok(saved.write()?.data)
    }

    fn check_key(&self, name: &str) -> Result<(), String> {
        name.parse::<MatrixKey>()
            .map(drop)
            .map_err(|it| it.to_string())
    }

    /// "Igen" and "nem" are yes and no. The arrows are left out: at an INPUT they would leave the answer.
    fn monkey(&self, seed: u64) -> Vec<Key> {
        lab::text::monkey(seed, b"IIINY", b"ASDW\r", b'A'..=b'Z')
    }

    fn needs(&self, line: &[u8], is_stored: bool) -> Needs {
        let text = match is_stored {
            true => line.get(2..).unwrap_or_default().to_vec(),
            false => tokenize(line),
        };
        let mut unquoted = text.split(|&byte| byte == b'"').step_by(2).flatten();
        let tape = [
            Token::SAVE,
            Token::LOAD,
            Token::ESAVE,
            Token::ELOAD,
            Token::MERGE,
            Token::VERIFY,
        ];
        Needs {
            tape: unquoted.any(|&byte| tape.contains(&Token(byte))),
            seed: false,
            printer: text
                .windows(2)
                .any(|pair| pair == b"#1" || pair == [Token::LIST.0, b'#']),
        }
    }

    fn printed(&self, codes: &[u8]) -> String {
        state::printed(codes)
    }

    fn observe(&self, dump: Dump) -> Result<Observation, String> {
        state::of_dump(dump)
    }
}
