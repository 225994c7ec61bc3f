//! `tvclab convert`: between listings, tape files and recordings, and out of containers.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Context as _;
use lab::drive;
use lab::files::{self, File, Kind};
use lab::report::tape;
use lab::report::text::visible;

use super::input::ReadArgs;
use super::{Context, Exit, complain, warn_of};

/// Convert between .bas, .cas and .wav, or list or extract a disk, a zip or a recording, or make a disk
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab convert game.cas game.bas
  tvclab convert game.bas game.wav
  tvclab convert games.dsk
  tvclab convert side-a.flac --blocks
  tvclab convert games.dsk extracted/
  tvclab convert games.zip/games.dsk/maze.cas maze.bas
  tvclab convert menu.bas maze.cas levels/ games.dsk")]
pub(super) struct Args {
    /// A file, or - for standard input; one inside a disk, a zip or a recording is named as if that were a folder
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// A .bas, .cas or .wav file, or a folder to extract into [default: list IN]
    #[arg(value_name = "OUT")]
    output: Option<PathBuf>,
    /// To make a disk of several files or folders, name them all and then the .dsk or .d64 file
    #[arg(value_name = "MORE")]
    more: Vec<PathBuf>,
    /// Say how good each block of a recording was
    #[arg(long, conflicts_with = "output")]
    blocks: bool,
    #[command(flatten)]
    read: ReadArgs,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let paths = Vec::from_iter(
            [&self.input]
                .into_iter()
                .chain(&self.output)
                .chain(&self.more)
                .cloned(),
        );
        let machine = context.machine(&paths)?;
        if let [inputs @ .., last] = &paths[..]
            && !inputs.is_empty()
            && !last.is_dir()
            && machine
                .drive()
                .is_some_and(|it| files::has_extension(last, it.kind().extensions))
        {
            let (guard, mut warnings) = (context.machines.guard(machine), Vec::new());
            let made = drive::compose(
                machine,
                inputs,
                last,
                self.read.encoding,
                guard,
                &mut warnings,
            );
            warn_of(warnings)?;
            return made.map(|()| Exit::Held);
        }
        anyhow::ensure!(
            self.more.is_empty(),
            "only a disk image is made of several files"
        );
        let guard = context.machines.guard(machine).reading([&self.input]);
        let convert = |to| {
            let mut warnings = Vec::new();
            let bytes = files::convert(machine, &self.input, to, self.read.encoding, &mut warnings);
            warn_of(warnings)?;
            bytes
        };
        let input = File::open(machine, &self.input)?;
        if self.blocks {
            let name = self.input.display();
            let side = input.side().with_context(|| name.to_string())?;
            let side = side.with_context(|| format!("{name}: --blocks is for a recording"))?;
            anyhow::ensure!(
                !side.blocks.is_empty(),
                "{name}: no block was found in this recording"
            );
            tape::blocks(out, &side.blocks)?;
            return Ok(Exit::Held);
        }
        let holds_files = input.holds_files();
        match (
            &self.output,
            self.output
                .as_deref()
                .and_then(|path| machine.format_of(path)),
        ) {
            (None, _) if holds_files => {
                for member in input.members()? {
                    let name = visible(member.name());
                    match member.damage() {
                        Some(damage) => writeln!(out, "{:>8}  {name}: {damage}", "damaged")?,
                        None => writeln!(out, "{:>8}  {name}", member.size())?,
                    }
                }
            }
            (None, _) => {
                let listing = convert(Kind::LISTING)?;
                out.write_all(
                    listing
                        .strip_prefix("\u{FEFF}".as_bytes())
                        .unwrap_or(&listing),
                )?;
            }
            (Some(folder), None)
                if holds_files && (folder.is_dir() || folder.extension().is_none()) =>
            {
                let errors = input.extract(folder, &guard)?;
                errors.iter().for_each(complain);
                return Ok(if errors.is_empty() {
                    Exit::Held
                } else {
                    Exit::BadInput
                });
            }
            (Some(path), format) => {
                let format = format.with_context(|| {
                    let known = machine.extensions().join(", .");
                    format!(
                        "cannot write {}: the name must end in .{known}",
                        path.display()
                    )
                })?;
                guard
                    .peek(path, format.kind)?
                    .write(convert(format.kind)?)?;
            }
        }
        Ok(Exit::Held)
    }
}
