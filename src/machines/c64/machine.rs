//! The Commodore 64 as the lab sees it.

use std::str::FromStr;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use include_dir::{Dir, include_dir};
use lab::assembler::Dialect;
use lab::drive::Drive;
use lab::emulation::{Emulator, Hardware};
use lab::files::{File, Format, Kind, Software};
use lab::fuzz::{Mishap, TargetKind};
use lab::machine::{Dump, Facts, Glossary, Line, Needs, Quirk};
use lab::observation::{ErrorNumber, LineNumber};
use lab::scenario::{Key, TapeFile};
use lab::spec::claims::{self, Claim};
use lab::subject::VersionedSubject;
use lab::text::{Encoding, NoSuchKey};
use lab::{Machine, Observation};
use tvclab_emulator::c64::MatrixKey;
use tvclab_oracle::c64::text::{charset, lines, list};
use tvclab_oracle::c64::{ErrorCode, quirk};

use super::formats::{FileType, containers, t64};
use super::{
    DEFAULT_VERSION, assembler, board, drive, formats, glossary, needs, screen, state, subjects,
};
use crate::machines::model;

static FACTS: Facts = Facts {
    name: "c64",
    title: "Commodore 64",
    versions: &[DEFAULT_VERSION],
    modelled: &[DEFAULT_VERSION],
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

static SPECS: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs/c64");

static CLAIMS: LazyLock<Vec<Claim>> = LazyLock::new(|| {
    let text = include_str!("../../../specs/c64/claims.tsv");
    claims::parse(text).expect("a test reads the catalogue")
});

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

    fn store(&self, listing: &str) -> anyhow::Result<Vec<u8>> {
        Ok(formats::listing::parse(listing)?.prg.bytes)
    }

    fn lines(&self, program: &[u8]) -> Vec<Line> {
        let all = lines(program).map(|line| Line {
            number: LineNumber(line.number.0),
            bytes: line.start..line.end(),
            listed: format!("{} {}", line.number.0, charset::decode(&list(line.text))),
        });
        all.collect()
    }

    fn oracle(&self, _: &str, rom: Option<&dyn Emulator>) -> anyhow::Result<VersionedSubject> {
        let font = rom.and_then(|emulator| screen::font_of(emulator.rom()));
        Ok(VersionedSubject {
            subject: Arc::new(subjects::Oracle::new(font)),
            version: DEFAULT_VERSION.into(),
        })
    }

    fn quirks(&self) -> Vec<Quirk> {
        model::quirks(quirk::ALL)
    }

    fn hardware(&self) -> Option<&dyn Hardware> {
        Some(&subjects::Board)
    }

    fn drive(&self) -> Option<&dyn Drive> {
        Some(&drive::Floppy)
    }

    fn trials(&self) -> Option<&'static str> {
        Some(include_str!("trials.yaml"))
    }

    fn dialect(&self) -> Option<&dyn Dialect> {
        Some(&assembler::Assembly)
    }

    fn specs(&self) -> Vec<(String, &'static [u8])> {
        lab::spec::embedded(&SPECS, "specs/c64")
    }

    fn claims(&self) -> &'static [Claim] {
        &CLAIMS
    }

    fn glossary(&self) -> Glossary {
        glossary::glossary()
    }

    fn formats(&self) -> &'static [Format] {
        formats::ALL
    }

    fn load(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Software> {
        let prg = formats::prg_of(file, encoding, warnings)?;
        Ok(Software::Program(prg.into_program(warnings)?))
    }

    fn is_data(&self, file: &File) -> bool {
        containers::is_data(file)
            || formats::prg_of(file, None, &mut Vec::new()).is_ok_and(|prg| !prg.is_basic())
    }

    fn convert(
        &self,
        file: &File,
        to: Kind,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Vec<u8>> {
        if to == containers::T64.kind {
            return t64::write(&[containers::stored(file, encoding, warnings)?]);
        }
        formats::write(&formats::prg_of(file, encoding, warnings)?, to)
    }

    fn tape_file(&self, file: &File, name: Vec<u8>) -> anyhow::Result<TapeFile> {
        if containers::is_data(file) {
            let mut stored = containers::stored(file, None, &mut Vec::new())?;
            if !matches!(stored.file_type, FileType::Relative(_)) {
                stored.name = name;
            }
            return Ok(stored.into());
        }
        let data = formats::prg_of(file, None, &mut Vec::new())?.write();
        Ok(TapeFile {
            name,
            buffered: false,
            data,
        })
    }

    fn served(&self, file: &File, _path: &str) -> Option<TapeFile> {
        Some(containers::stored(file, None, &mut Vec::new()).ok()?.into())
    }

    fn needs(&self, line: &[u8], is_stored: bool) -> Needs {
        needs::of(line, is_stored)
    }

    fn saved_program(&self, program: Vec<u8>, autostart: bool) -> anyhow::Result<Vec<u8>> {
        anyhow::ensure!(!autostart, "no saved program runs itself on this machine");
        Ok(formats::Prg::of(program).write())
    }

    fn targets(&self) -> &'static [TargetKind] {
        super::targets::ALL
    }

    fn errata_of(&self, mishap: Mishap) -> &'static [&'static str] {
        super::targets::errata_of(mishap)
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
