//! What a machine brings to the lab.

mod facts;
mod glossary;
mod table;

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;

use anyhow::{bail, ensure};

pub use facts::Facts;
pub use glossary::{ErrorEntry, Glossary, Keyword};
pub use table::Machines;
pub(crate) use table::named;

use crate::Observation;
use crate::assembler::Dialect;
use crate::drive::Drive;
use crate::emulation::{Emulator, Hardware};
use crate::files::{Deck, File, Format, Kind, Software};
use crate::fuzz::{Mishap, TargetKind};
use crate::observation::{LineNumber, RawPage, Status};
use crate::scenario::{Action, Key, Span, TapeFile};
use crate::spec::claims::Claim;
use crate::subject::VersionedSubject;
use crate::text::{self, Encoding, NoSuchKey};

/// A computer with its BASIC. Only the first five methods are required; a command that needs a part
/// which a machine lacks says so.
pub trait Machine: Send + Sync {
    /// Its names, versions and sizes.
    fn facts(&self) -> &'static Facts;

    /// Its codes for `text`. A line break stays code 10.
    fn encode(&self, text: &str) -> Result<Vec<u8>, NoSuchKey>;

    /// The text that [`Self::encode`] reads as these `codes`.
    fn decode(&self, codes: &[u8]) -> String;

    /// The stored program of a listing.
    fn store(&self, listing: &str) -> anyhow::Result<Vec<u8>>;

    /// The whole lines of a stored program, which may be any bytes.
    fn lines(&self, program: &[u8]) -> Vec<Line>;

    /// The model of its BASIC that comes nearest to `version`. It may take its glyphs from `rom`.
    fn oracle(
        &self,
        _version: &str,
        _rom: Option<&dyn Emulator>,
    ) -> anyhow::Result<VersionedSubject> {
        bail!("the {} has no oracle", self.facts().title)
    }

    /// The faults of the ROM that the oracle can name.
    fn quirks(&self) -> Vec<Quirk> {
        Vec::new()
    }

    /// Its ROMs, and what runs them.
    fn hardware(&self) -> Option<&dyn Hardware> {
        None
    }

    /// Its disk drives, if the emulator has them.
    fn drive(&self) -> Option<&dyn Drive> {
        None
    }

    /// How its machine code is written in specs.
    fn dialect(&self) -> Option<&dyn Dialect> {
        None
    }

    /// Its built-in spec files, each with its name.
    fn specs(&self) -> Vec<(String, &'static [u8])> {
        Vec::new()
    }

    /// The spec file that `doctor` tries an adapter with: a small scenario for each ability, with a
    /// `note` on how to give it. Without one, `doctor` takes a few of [`Self::specs`].
    fn trials(&self) -> Option<&'static str> {
        None
    }

    /// What its manuals state.
    fn claims(&self) -> &'static [Claim] {
        &[]
    }

    /// The tables of its generated manual.
    fn glossary(&self) -> Glossary {
        Glossary::default()
    }

    /// What can be fuzzed.
    fn targets(&self) -> &'static [TargetKind] {
        &[]
    }

    /// The ids of the quirks that can explain a mishap in a campaign.
    fn errata_of(&self, _mishap: Mishap) -> &'static [&'static str] {
        &[]
    }

    /// The kinds of file that hold something to run, beside zips.
    fn formats(&self) -> &'static [Format] {
        &[Format::LISTING]
    }

    /// How its recordings are read.
    fn deck(&self) -> Option<Deck> {
        None
    }

    /// What a file of one of those kinds holds. What is odd about it goes into `warnings`.
    fn load(
        &self,
        file: &File,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Software> {
        let has = |character: char| self.encode(&character.to_string()).is_ok();
        let (listing, retyped) = text::retype(&text::decode(&file.bytes, encoding, &has)?, &has);
        warnings.extend(retyped.map(|warning| warning.to_string()));
        Ok(Software::Program(self.store(&listing)?))
    }

    /// Whether a file of a kind that may be run only holds data for some program.
    fn is_data(&self, _file: &File) -> bool {
        false
    }

    /// `file` as a file of the kind `to`.
    fn convert(
        &self,
        file: &File,
        to: Kind,
        encoding: Option<Encoding>,
        warnings: &mut Vec<String>,
    ) -> anyhow::Result<Vec<u8>> {
        ensure!(to == Kind::LISTING, "it cannot be written as {}", to.name);
        let program = self.load(file, encoding, warnings)?.into_program()?;
        let lines = self.lines(&program).into_iter();
        Ok(String::from_iter(lines.map(|line| line.listed + "\n")).into())
    }

    /// `file` as it would lie on a tape under this `name`.
    fn tape_file(&self, file: &File, name: Vec<u8>) -> anyhow::Result<TapeFile> {
        let program = self.load(file, None, &mut Vec::new())?.into_program()?;
        let data = self.saved_program(program, false)?;
        Ok(TapeFile {
            name,
            buffered: false,
            data,
        })
    }

    /// `file` as a program finds it that lies beside it on a disk or in a zip, where it has this
    /// `path` with forward slashes.
    fn served(&self, file: &File, path: &str) -> Option<TapeFile> {
        let stem = std::path::Path::new(path).file_stem()?.to_string_lossy();
        file.kind()?;
        self.tape_file(file, self.encode(&stem).ok()?).ok()
    }

    /// The data of a tape file that holds the stored `program`.
    fn saved_program(&self, program: Vec<u8>, autostart: bool) -> anyhow::Result<Vec<u8>> {
        ensure!(!autostart, "no saved program runs itself on this machine");
        Ok(program)
    }

    /// Refuses a name that no key of the real keyboard has.
    fn check_key(&self, name: &str) -> Result<(), String> {
        Err(format!(
            "the keys of this machine have no names, and so none is `{name}`"
        ))
    }

    /// What stops a program that runs on and reads no key.
    fn interrupt(&self) -> Vec<Action> {
        vec![Action::Type(vec![Key::Break])]
    }

    /// What a person might press at a program that they do not know.
    fn monkey(&self, seed: u64) -> Vec<Key> {
        text::monkey(seed, b"YYNIJ", b"ASDW\r", b'A'..=b'Z')
    }

    /// What a line that is typed, or else one that is stored, needs of a subject in another process.
    fn needs(&self, _line: &[u8], _is_stored: bool) -> Needs {
        Needs::default()
    }

    /// Printed codes as [`Observation::output`] has them.
    fn printed(&self, codes: &[u8]) -> String {
        self.decode(codes).replace(self.facts().line_end, "\n")
    }

    /// The page that a subject in another process reports, and all that can be read out of its RAM.
    fn observe(&self, dump: Dump) -> Result<Observation, String> {
        if dump.ram.is_some() {
            return Err("the lab cannot read the `ram` of this machine".into());
        }
        let names = self.facts().settings.iter();
        let settings = names.filter_map(|&name| Some((name, dump.settings.get(name)?.clone())));
        let page = RawPage {
            bytes: dump.video.unwrap_or_default().to_vec(),
            settings: settings.collect(),
        };
        Ok(Observation::default()
            .with(|seen| seen.status = dump.status)
            .showing(page))
    }
}

/// A line of a stored program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Its number.
    pub number: LineNumber,
    /// Where it lies in the program.
    pub bytes: Range<usize>,
    /// The line as LIST shows it, from its number on.
    pub listed: String,
}

/// A named fault of a ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quirk {
    /// The name that its erratum shares.
    pub id: &'static str,
    /// What happens. An oracle that stops at it ends its reason in these words.
    pub says: &'static str,
}

/// What BASIC text may take from outside the machine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Needs {
    /// It reads or writes files.
    pub tape: bool,
    /// It takes something from chance.
    pub seed: bool,
    /// It prints.
    pub printer: bool,
}

/// The raw state that a subject in another process reports after a step.
#[derive(Debug)]
#[non_exhaustive]
pub struct Dump<'a> {
    /// Why the step ended.
    pub status: Status,
    /// The RAM, from address 0.
    pub ram: Option<&'a [u8]>,
    /// The displayed page.
    pub video: Option<&'a [u8]>,
    /// Those of [`Facts::settings`] that it gave.
    pub settings: &'a BTreeMap<String, Vec<u8>>,
    /// What the step wants to see of the RAM.
    pub probes: &'a [Span],
}

impl Dump<'_> {
    /// The setting of this `name`, if it was given. It must have `N` values.
    pub fn setting<const N: usize>(&self, name: &str) -> Result<Option<[u8; N]>, String> {
        let values = self.settings.get(name).map(|values| values[..].try_into());
        values
            .transpose()
            .map_err(|_| format!("`{name}` must have {N} numbers"))
    }
}

impl dyn Machine + '_ {
    /// The name that `--machine` and specs know it by.
    pub fn name(&self) -> &'static str {
        self.facts().name
    }

    /// The keys that type `text`. A line break is RETURN.
    pub fn typed(&self, text: &str) -> Result<Vec<Key>, NoSuchKey> {
        let key = |code| {
            if code == b'\n' {
                Key::RETURN
            } else {
                Key::Code(code)
            }
        };
        let codes = self.encode(&text.replace("\r\n", "\n"))?;
        Ok(codes.into_iter().map(key).collect())
    }

    /// The keys that type `line` and enter it.
    pub fn entered(&self, line: &str) -> Result<Vec<Key>, NoSuchKey> {
        let mut keys = self.typed(line)?;
        keys.push(Key::RETURN);
        Ok(keys)
    }

    /// The claim with this id.
    pub fn claim(&self, id: &str) -> Option<&'static Claim> {
        self.claims().iter().find(|claim| claim.id == id)
    }

    /// The quirk with this id.
    pub fn quirk(&self, id: &str) -> Option<Quirk> {
        self.quirks().into_iter().find(|quirk| quirk.id == id)
    }
}

impl PartialEq for dyn Machine + '_ {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl fmt::Debug for dyn Machine + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
