//! `tvclab convert`: between listings, tape files and recordings, and out of containers.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use unicode_normalization::UnicodeNormalization;

use super::input::ReadArgs;
use super::{Exit, complain, warn};
use crate::files;
use crate::report::text::visible;
use crate::tvc::formats::container::File;
use crate::tvc::formats::software::{self, Software};
use crate::tvc::formats::{self, Kind, cas, listing, tape, wav};
use crate::tvc::keys;

/// Convert between .bas, .cas and .wav, or list or extract a disk, a zip or a recording
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab convert game.cas game.bas
  tvclab convert game.bas game.wav
  tvclab convert games.dsk
  tvclab convert games.dsk extracted/
  tvclab convert games.zip/games.dsk/maze.cas maze.bas")]
pub(super) struct Args {
    /// A file; one inside a .dsk, .zip or .wav is named as if that were a folder
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// A .bas, .cas or .wav file, or a folder to extract into [default: list IN]
    #[arg(value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    read: ReadArgs,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let holds_files = Kind::of(&self.input).is_some_and(Kind::holds_files);
        match (&self.output, self.output.as_deref().and_then(Kind::of)) {
            (None, _) if holds_files => {
                for member in File::open(&self.input)?.members()? {
                    writeln!(out, "{:>8}  {}", member.size, visible(&member.name))?;
                }
            }
            (None, _) => write!(out, "{}", self.listing(&software::single(&self.input)?)?)?,
            (Some(folder), None)
                if holds_files && (folder.is_dir() || folder.extension().is_none()) =>
            {
                return extract(&File::open(&self.input)?, folder);
            }
            (Some(path), kind) => {
                let output = formats::guard().reading([&self.input]).as_named(path)?;
                output.write(self.converted(path, kind)?)?;
            }
        }
        Ok(Exit::Held)
    }

    fn converted(&self, path: &Path, kind: Option<Kind>) -> anyhow::Result<Vec<u8>> {
        let file = software::single(&self.input)?;
        match kind {
            Some(Kind::Listing) => {
                let text = self.listing(&file)?;
                // TVCTape and old Windows editors know UTF-8 only by its mark.
                let mark = if text.is_ascii() { "" } else { "\u{FEFF}" };
                Ok(format!("{mark}{text}").into_bytes())
            }
            Some(Kind::Cas) => self.cas(&file),
            Some(Kind::Recording) => {
                let cas = self.cas(&file)?;
                if let Some(warning) = cas::surplus(&cas) {
                    warn(&format!("{}: {warning}", file.path.display()))?;
                }
                let recorded = tape::from_cas(tape_name(&file.path), &cas);
                let signal = recorded
                    .map_err(anyhow::Error::new)
                    .and_then(|one| Ok(tape::encode(&[one])?));
                Ok(wav::write_signal(
                    &signal.with_context(|| file.path.display().to_string())?,
                ))
            }
            Some(Kind::Cartridge) if file.kind() == kind => Ok(file.bytes),
            _ => bail!(
                "cannot write {}: the name must end in .bas, .cas or .wav",
                path.display()
            ),
        }
    }

    fn program(&self, file: &File) -> anyhow::Result<cas::Program> {
        match self.read.load(file)? {
            Software::Program(program) => Ok(program),
            Software::Cartridge(_) => {
                bail!("{} is a cartridge, not a program", file.path.display())
            }
        }
    }

    fn listing(&self, file: &File) -> anyhow::Result<String> {
        Ok(listing::write(&self.program(file)?))
    }

    /// A `.cas` file is passed on as it is, so that one with data in it converts too.
    fn cas(&self, file: &File) -> anyhow::Result<Vec<u8>> {
        if file.kind() == Some(Kind::Cas) && tape::from_cas(Vec::new(), &file.bytes).is_ok() {
            return Ok(file.bytes.clone());
        }
        Ok(self.program(file)?.to_cas())
    }
}

/// The file's name in capitals, as far as the TVC has its characters.
fn tape_name(path: &Path) -> Vec<u8> {
    let stem = path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .to_uppercase();
    let code = |character: char| keys::codes(&character.to_string()).unwrap_or(vec![b'_']);
    stem.nfc().flat_map(code).collect()
}

/// A file that cannot be read does not keep the others in.
fn extract(container: &File, folder: &Path) -> anyhow::Result<Exit> {
    let members = container.members()?;
    ensure!(
        !members.is_empty(),
        "{} holds no files",
        container.path.display()
    );
    let guard = formats::guard().reading([&container.path]);
    let outputs = members
        .iter()
        .map(|member| guard.as_named(&folder.join(&member.name)));
    let outputs = outputs.collect::<Result<Vec<_>, _>>()?;
    let mut exit = Exit::Held;
    for (member, output) in members.iter().zip(outputs) {
        match member.open() {
            Ok(file) => {
                files::create_folder(files::folder_of(output.path()))?;
                output.write(&file.bytes)?;
            }
            Err(error) => {
                complain(&error);
                exit = Exit::BadInput;
            }
        }
    }
    Ok(exit)
}
