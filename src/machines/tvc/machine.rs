//! The TVC as the lab sees it.

use std::sync::{Arc, LazyLock};

use include_dir::{Dir, include_dir};
use lab::assembler::Dialect;
use lab::drive::Drive;
use lab::emulation::{Emulator, Hardware};
use lab::files::{Deck, File, Format, Kind, Software};
use lab::fuzz::{Mishap, TargetKind};
use lab::machine::{Dump, Facts, Glossary, Line, Needs, Quirk};
use lab::observation::LineNumber;
use lab::scenario::{Action, Address, Key, TapeFile};
use lab::spec::claims::{self, Claim};
use lab::subject::VersionedSubject;
use lab::text::{Encoding, NoSuchKey};
use lab::{Machine, Observation};
use tvclab_oracle::tvc::Version;
use tvclab_oracle::tvc::text::{Token, lines, tokenize};

use super::formats::{self, cas, listing};
use super::{DEFAULT_VERSION, PROMPT, assembler, glossary, keys, state, subjects, targets, text};

static FACTS: Facts = Facts {
    name: "tvc",
    title: "Videoton TV Computer",
    versions: &[DEFAULT_VERSION, "2.1", "1.2", "1.2ru"],
    modelled: &[DEFAULT_VERSION, "2.1"],
    undumped: &["1.3", "2.0"],
    prompt: PROMPT,
    named_keys: &[
        ("esc", Key::Code(0x1B)),
        ("del", Key::Code(0x08)),
        ("ins", Key::Code(0x16)),
        ("up", Key::Code(0x05)),
        ("down", Key::Code(0x18)),
        ("left", Key::Code(0x13)),
        ("right", Key::Code(0x04)),
    ],
    rows: state::ROWS as usize,
    plot_size: (1024, 960),
    colours: 16,
    settings: &["mode", "palette", "border"],
    cold_settings: &[&[4], &[0x00, 0x50, 0x44, 0x41], &[0]],
    boards: &["32k", "64k", "64k+"],
    slots: 4,
    cartridge_size: formats::CARTRIDGE_SIZE,
    card_size: 16 << 10,
    ..Facts::PLAIN
};

static SPECS: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs/tvc");

static CLAIMS: LazyLock<Vec<Claim>> = LazyLock::new(|| {
    claims::parse(include_str!("../../../specs/tvc/claims.tsv"))
        .expect("a test reads the catalogue")
});

pub(super) struct Tvc;

impl Machine for Tvc {
    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, NoSuchKey> {
        keys::codes(text)
    }

    fn decode(&self, codes: &[u8]) -> String {
        text(codes)
    }

    fn store(&self, listing: &str) -> anyhow::Result<Vec<u8>> {
        Ok(listing::stored(listing)?)
    }

    fn lines(&self, program: &[u8]) -> Vec<Line> {
        Vec::from_iter(lines(program).map(|line| Line {
            number: LineNumber(line.number.0),
            bytes: line.offset..line.end(),
            listed: text(&line.listed()).trim_start().to_owned(),
        }))
    }

    fn oracle(
        &self,
        version: &str,
        rom: Option<&dyn Emulator>,
    ) -> anyhow::Result<VersionedSubject> {
        let font = rom.and_then(|rom| subjects::Emulator::behind(rom).font().ok());
        let (model, version) = match version {
            "2.1" => (Version::V2_1, version),
            _ => (Version::V2_2, DEFAULT_VERSION),
        };
        Ok(VersionedSubject {
            subject: Arc::new(subjects::Oracle::of(model, font)),
            version: version.into(),
        })
    }

    fn quirks(&self) -> Vec<Quirk> {
        let all = tvclab_oracle::tvc::Quirk::all();
        all.map(|quirk| Quirk {
            id: quirk.id,
            says: quirk.says,
        })
        .collect()
    }

    fn hardware(&self) -> Option<&dyn Hardware> {
        Some(&subjects::Board)
    }

    fn drive(&self) -> Option<&dyn Drive> {
        Some(&super::drive::FloppyCard)
    }

    fn dialect(&self) -> Option<&dyn Dialect> {
        Some(&assembler::Assembly)
    }

    fn specs(&self) -> Vec<(String, &'static [u8])> {
        lab::spec::embedded(&SPECS, "specs/tvc")
    }

    fn trials(&self) -> Option<&'static str> {
        Some(include_str!("trials.yaml"))
    }

    fn claims(&self) -> &'static [Claim] {
        &CLAIMS
    }

    fn glossary(&self) -> Glossary {
        glossary::glossary()
    }

    fn targets(&self) -> &'static [TargetKind] {
        targets::ALL
    }

    fn errata_of(&self, mishap: Mishap) -> &'static [&'static str] {
        targets::errata_of(mishap)
    }

    fn formats(&self) -> &'static [Format] {
        formats::ALL
    }

    fn deck(&self) -> Option<Deck> {
        Some(formats::wav::DECK)
    }

    fn load(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Software> {
        formats::load(file, encoding, warnings)
    }

    fn is_data(&self, file: &File) -> bool {
        file.kind() == Some(formats::CAS)
            && cas::read(&file.bytes) == Err(cas::CasError::NotAProgram)
    }

    fn convert(
        &self,
        file: &File,
        to: Kind,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Vec<u8>> {
        formats::convert(file, to, encoding, warnings)
    }

    fn tape_file(&self, file: &File, name: Vec<u8>) -> anyhow::Result<TapeFile> {
        formats::tape_file(file, name)
    }

    fn served(&self, file: &File, path: &str) -> Option<TapeFile> {
        formats::served(file, path)
    }

    fn saved_program(&self, payload: Vec<u8>, autostart: bool) -> anyhow::Result<Vec<u8>> {
        anyhow::ensure!(
            payload.len() <= cas::Program::LARGEST,
            "the program is too long"
        );
        Ok(cas::Program { payload, autostart }.saved())
    }

    fn check_key(&self, name: &str) -> Result<(), String> {
        let key = name.parse::<tvclab_emulator::tvc::MatrixKey>();
        key.map(drop).map_err(|cause| cause.to_string())
    }

    fn interrupt(&self) -> Vec<Action> {
        /// What the keyboard's driver sets when it sees the break key.
        const STOP_FLAG: Address = Address(0x0B16);

        vec![Action::Poke(STOP_FLAG, vec![u8::MAX])]
    }

    fn monkey(&self, seed: u64) -> Vec<Key> {
        keys::monkey(seed)
    }

    fn needs(&self, line: &[u8], is_stored: bool) -> Needs {
        /// Where the text of a stored line begins.
        const TEXT: usize = 3;

        let text = if is_stored {
            line.get(TEXT..).unwrap_or_default().to_vec()
        } else {
            tokenize(line)
        };
        let unquoted = Vec::from_iter(
            text.split(|&byte| byte == b'"')
                .step_by(2)
                .flatten()
                .copied(),
        );
        let says = |tokens: &[Token]| tokens.iter().any(|token| unquoted.contains(&token.0));
        Needs {
            tape: says(&[Token::SAVE, Token::LOAD, Token::VERIFY, Token::OPEN]),
            seed: says(&[Token::RANDOMIZE]),
            printer: says(&[Token::LPRINT, Token::LLIST])
                || unquoted.windows(2).any(|it| it == [Token::HASH.0, b'4']),
        }
    }

    fn printed(&self, codes: &[u8]) -> String {
        state::printed(codes)
    }

    fn observe(&self, dump: Dump) -> Result<Observation, String> {
        state::of_dump(dump)
    }
}
