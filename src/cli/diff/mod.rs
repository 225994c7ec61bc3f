//! `tvclab diff`: the same scenarios on two subjects.

mod specs;

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail, ensure};

use super::context::RomDir;
use super::input::{InputArgs, serve_beside};
use super::suite::FilterArgs;
use super::{Context, Exit, complain};
use lab::compare::{Comparison, Culprit, PixelDifference, locate};
use lab::files::{Guard, Kind, Output};
use lab::gate::excess;
use lab::report::diff::Tally;
use lab::report::text::{DIM, GREEN, RED, YELLOW, visible};
use lab::report::{json, terminal};
use lab::spec::Suite;
use lab::subject::VersionedSubject;
use lab::subjects::SubjectName;
use lab::{Machine, Subject, Verdict, compare, files, parallel};

/// Compare two subjects on programs, typed lines or specs
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab diff -e 'PRINT SQR(9)=3'
  tvclab diff programs/ --monkey 1 --pictures differences/
  tvclab diff game.cas --rom 2.2 --rom patched/
  tvclab diff --rom 2.2 --rom patched/")]
pub(super) struct Args {
    /// Programs, or folders of them; each is a scenario. Or spec files [default, with two ROMs or
    /// subjects: the built-in suite]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
    /// A subject; give two [default: the emulator and the oracle]
    #[arg(long, value_name = "SUBJECT")]
    on: Vec<SubjectName>,
    /// A version, or a folder or zip; give two to compare ROMs
    #[arg(long)]
    rom: Vec<String>,
    #[command(flatten)]
    rom_dir: RomDir,
    /// Print a line of JSON for each scenario
    #[arg(long)]
    json: bool,
    /// Save both pictures and their difference, for a single scenario
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// Save such a PNG in this folder for each scenario whose pictures differ
    #[arg(long, value_name = "DIR", conflicts_with = "png")]
    pictures: Option<PathBuf>,
    /// Exit with 1 if more than this many scenarios are incomparable
    #[arg(long, value_name = "N")]
    max_incomparable: Option<usize>,
    /// Over specs: show every divergence in full, and go on however many scenarios hang
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    filters: FilterArgs,
}

/// Where the pictures of differences go.
struct Pictures {
    guard: Guard,
    single: Option<Output>,
}

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let machine = context.machine(&self.files)?;
        if self.is_over_specs(machine) {
            return self.run_specs(context, out);
        }
        ensure!(
            self.filters.is_empty(),
            "filters go with specs, not with programs or -e"
        );
        let files = self.scenario_files(machine)?;
        let (sides, pictures) = self.prepare(context, machine, files.iter().flatten())?;
        let subjects = sides.each_ref().map(|side| &*side.subject);
        let names = subjects.map(Subject::name);
        let names = names.each_ref().map(String::as_str);

        let play = |file: &Option<PathBuf>| {
            let mut scenario = self.input.scenario(machine, file.as_deref())?;
            // A damaged file is told of in its own turn.
            let inputs = (&mut scenario.setup, &self.input.lines[..]);
            serve_beside(machine, file.as_deref(), inputs, &self.on)?;
            let comparison = compare(machine, &scenario, subjects[0], subjects[1]);
            let diverged = matches!(comparison.verdict, Verdict::Diverge(_));
            let culprit = diverged.then(|| locate(machine, &scenario, subjects, &comparison));
            anyhow::Ok((comparison, culprit.flatten()))
        };
        let mut tally = Tally::default();
        parallel::in_order(&files, play, |file, played| match played {
            Ok((comparison, culprit)) => {
                tally.count(&comparison);
                self.report(out, file.as_deref(), names, &comparison, culprit.as_ref())?;
                self.save_picture(&pictures, file.as_deref(), &comparison)
            }
            Err(error) if files.len() == 1 => Err(error),
            Err(error) => {
                tally.unreadable += 1;
                complain(&error);
                Ok(())
            }
        })?;
        if !self.json {
            tally.summarise(out)?;
        }
        self.conclude(&tally)
    }

    fn conclude(&self, tally: &Tally) -> anyhow::Result<Exit> {
        let excess = excess(tally.incomparable(), self.max_incomparable);
        if let Some(excess) = &excess {
            complain(&anyhow!("{excess}"));
        }
        // Our own two subjects say why they stop, and that is an answer.
        ensure!(
            tally.has_compared || self.on.is_empty() || excess.is_some(),
            "nothing could be compared on these subjects"
        );
        Ok(match tally.unreadable {
            0 => Exit::failed_if(tally.diverged + tally.signed_on > 0 || excess.is_some()),
            _ => Exit::BadInput,
        })
    }

    /// A folder that holds both programs and specs stands for its programs.
    fn is_over_specs(&self, machine: &dyn Machine) -> bool {
        if self.files.is_empty() {
            let asked = self.rom.len() > 1 || !self.on.is_empty() || !self.filters.is_empty();
            return asked && self.input.lines.is_empty();
        }
        let only = |extensions: &[&str]| {
            let found = files::expand(&self.files, extensions);
            found.is_ok_and(|all| {
                all.iter()
                    .all(|file| files::has_extension(file, extensions))
            })
        };
        !only(&machine.extensions()) && only(Suite::EXTENSIONS)
    }

    /// The program of each scenario; typed lines alone make one without.
    fn scenario_files(
        &self,
        machine: &'static dyn Machine,
    ) -> anyhow::Result<Vec<Option<PathBuf>>> {
        if self.files.is_empty() {
            ensure!(
                !self.input.lines.is_empty(),
                "nothing to compare: give a file, -e LINE, or two ROMs"
            );
            return Ok(vec![None]);
        }
        let files = files::expand(&self.files, &machine.extensions())?;
        let files = Vec::from_iter(files.iter().flat_map(|path| files::runnable(machine, path)));
        ensure!(
            files.len() == 1 || self.png.is_none(),
            "--png takes one scenario; use --pictures"
        );
        Ok(files.into_iter().map(Some).collect())
    }

    fn prepare(
        &self,
        context: &Context,
        machine: &'static dyn Machine,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> anyhow::Result<([VersionedSubject; 2], Pictures)> {
        use SubjectName::{Emulator, Oracle};

        let [left, right] = match (&self.on[..], self.rom.len()) {
            (_, 3..) => bail!("give --rom once, or twice to compare two ROMs"),
            ([], 2) => [&Emulator, &Emulator],
            ([], _) => [&Emulator, &Oracle],
            ([both], 2) => [both, both],
            ([left, right], _) => [left, right],
            _ => bail!("give --on twice, once for each subject"),
        };
        let first = self
            .rom_dir
            .subjects(machine, self.rom.first().map(String::as_str))?;
        let second = self
            .rom
            .get(1)
            .map(|rom| self.rom_dir.subjects(machine, Some(rom)))
            .transpose()?;
        let second = second.as_ref().unwrap_or(&first);
        let mut guard = context
            .guard(&first, &self.on)
            .reading(second.files(&[]))
            .reading(inputs);
        let single = guard.option(self.png.as_deref(), Kind::PICTURE)?;
        let sides = [first.start(left)?, second.start(right)?];
        Ok((sides, Pictures { guard, single }))
    }

    fn report(
        &self,
        out: &mut dyn Write,
        file: Option<&Path>,
        names: [&str; 2],
        comparison: &Comparison,
        culprit: Option<&Culprit>,
    ) -> anyhow::Result<()> {
        let file = file.map(|path| path.display().to_string());
        if self.json {
            let line = json::Diff::new(file.as_deref(), names, comparison, culprit);
            return Ok(writeln!(out, "{}", serde_json::to_string(&line)?)?);
        }
        let file = visible(file.as_deref().unwrap_or("the typed lines"));
        match &comparison.verdict {
            Verdict::Agree => {
                write!(out, "{GREEN}agree{GREEN:#}        {file}")?;
                let unchecked =
                    Vec::from_iter(comparison.unchecked().iter().map(ToString::to_string));
                if !unchecked.is_empty() {
                    write!(out, " {DIM}(not compared: {}){DIM:#}", unchecked.join(", "))?;
                }
                writeln!(out)?;
            }
            Verdict::Incomparable(obstacle) => {
                let obstacle = visible(&obstacle.to_string());
                writeln!(out, "{YELLOW}incomparable{YELLOW:#} {file}: {obstacle}")?;
            }
            Verdict::Diverge(differences) => {
                writeln!(out, "{RED}diverge{RED:#}      {file}")?;
                if let Some(culprit) = culprit {
                    terminal::culprit(out, culprit)?;
                }
                terminal::differences(out, names, differences)?;
            }
        }
        let mut seen = comparison.evidence().into_iter().flatten();
        if let Some(name) = seen.find_map(|seen| seen.missing.as_deref()) {
            terminal::note(out, &terminal::missing(name))?;
        }
        Ok(())
    }

    fn save_picture(
        &self,
        pictures: &Pictures,
        file: Option<&Path>,
        comparison: &Comparison,
    ) -> anyhow::Result<()> {
        let Some([left, right]) = comparison.evidence() else {
            return Ok(());
        };
        let output = match (&pictures.single, &self.pictures, &comparison.verdict) {
            (Some(output), ..) => output.clone(),
            (_, Some(folder), Verdict::Diverge(all)) if all.iter().any(|d| d.pixels.is_some()) => {
                files::create_folder(folder)?;
                pictures
                    .guard
                    .peek(&folder.join(picture_name(file)), Kind::PICTURE)?
            }
            _ => return Ok(()),
        };
        Ok(output.write(PixelDifference::picture(left.page(), right.page()).to_png())?)
    }
}

/// The whole path goes into the name, so that programs of one name in two folders stay apart.
fn picture_name(file: Option<&Path>) -> String {
    let parts = file
        .unwrap_or(Path::new("lines"))
        .components()
        .filter_map(|part| match part {
            std::path::Component::Normal(name) => Some(name.to_string_lossy()),
            _ => None,
        });
    Vec::from_iter(parts).join("-") + ".png"
}
