//! `tvclab diff`: the same scenarios on two subjects.

mod specs;

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};

use super::input::InputArgs;
use super::subjects::{Contender, RomDir, SubjectName};
use super::suite::FilterArgs;
use super::{Exit, complain, parallel};
use crate::compare::{Comparison, Culprit, PixelDifference, locate};
use crate::report::text::{DIM, GREEN, RED, YELLOW, visible};
use crate::report::{json, terminal};
use crate::spec::Suite;
use crate::tvc::formats;
use crate::{Subject, Verdict, compare, files};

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
    /// A version (2.2, the default, or 1.2), or a folder or zip; give two to compare ROMs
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
    /// Over specs: show every divergence in full, and go on however many scenarios hang
    #[arg(short, long)]
    verbose: bool,
    #[command(flatten)]
    filters: FilterArgs,
}

#[derive(Default)]
struct Tally {
    agreed: usize,
    diverged: usize,
    obstacles: Vec<String>,
    unreadable: usize,
    not_run: usize,
}

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        if self.is_over_specs() {
            return self.run_specs(out);
        }
        ensure!(
            self.filters.is_empty(),
            "filters go with specs, not with programs or -e"
        );
        let files = self.scenario_files()?;
        let contenders = self.contenders()?;
        let subjects = contenders.each_ref().map(|contender| &*contender.subject);
        let names = subjects.map(Subject::name);
        let names = names.each_ref().map(String::as_str);

        let play = |file: &Option<PathBuf>| {
            let scenario = self.input.scenario(file.as_deref())?;
            let comparison = compare(&scenario, subjects[0], subjects[1]);
            let diverged = matches!(comparison.verdict, Verdict::Diverge(_));
            let culprit = diverged.then(|| locate(&scenario, subjects, &comparison));
            anyhow::Ok((comparison, culprit.flatten()))
        };
        let mut tally = Tally::default();
        parallel::in_order(&files, play, |file, played| match played {
            Ok((comparison, culprit)) => {
                tally.count(&comparison.verdict);
                self.report(out, file.as_deref(), names, &comparison, culprit.as_ref())?;
                self.save_picture(file.as_deref(), &comparison)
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
        Ok(match tally.unreadable {
            0 => Exit::failed_if(tally.diverged > 0),
            _ => Exit::BadInput,
        })
    }

    /// A folder that holds both programs and specs stands for its programs.
    fn is_over_specs(&self) -> bool {
        if self.files.is_empty() {
            let asked = self.rom.len() > 1 || !self.on.is_empty() || !self.filters.is_empty();
            return asked && self.input.lines.is_empty();
        }
        let only = |extensions| {
            let found = files::expand(&self.files, extensions);
            found.is_ok_and(|all| {
                all.iter()
                    .all(|file| files::has_extension(file, extensions))
            })
        };
        !only(formats::EXTENSIONS) && only(Suite::EXTENSIONS)
    }

    /// The program of each scenario; typed lines alone make one without.
    fn scenario_files(&self) -> anyhow::Result<Vec<Option<PathBuf>>> {
        if self.files.is_empty() {
            ensure!(
                !self.input.lines.is_empty(),
                "nothing to compare: give a file, -e LINE, or two ROMs"
            );
            return Ok(vec![None]);
        }
        let files = files::expand(&self.files, formats::EXTENSIONS)?;
        let files = Vec::from_iter(files.iter().flat_map(|path| formats::software::all(path)));
        ensure!(
            files.len() == 1 || self.png.is_none(),
            "--png takes one scenario; use --pictures"
        );
        Ok(files.into_iter().map(Some).collect())
    }

    fn contenders(&self) -> anyhow::Result<[Contender; 2]> {
        use SubjectName::{Emulator, Oracle};

        let [left, right] = match (&self.on[..], self.rom.len()) {
            (_, 3..) => bail!("give --rom once, or twice to compare two ROMs"),
            ([], 2) => [&Emulator, &Emulator],
            ([], _) => [&Emulator, &Oracle],
            ([both], 2) => [both, both],
            ([left, right], _) => [left, right],
            _ => bail!("give --on twice, once for each subject"),
        };
        let first = self.rom_dir.shelf(self.rom.first().map(String::as_str))?;
        let second = self
            .rom
            .get(1)
            .map(|rom| self.rom_dir.shelf(Some(rom)))
            .transpose()?;
        Ok([
            first.contender(left)?,
            second.as_ref().unwrap_or(&first).contender(right)?,
        ])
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
        Ok(())
    }

    fn save_picture(&self, file: Option<&Path>, comparison: &Comparison) -> anyhow::Result<()> {
        let Some([left, right]) = comparison.evidence() else {
            return Ok(());
        };
        let path = match (&self.png, &self.pictures, &comparison.verdict) {
            (Some(path), ..) => path.clone(),
            (_, Some(folder), Verdict::Diverge(all)) if all.iter().any(|d| d.pixels.is_some()) => {
                files::create_folder(folder)?;
                folder.join(picture_name(file))
            }
            _ => return Ok(()),
        };
        Ok(files::write(
            &path,
            &PixelDifference::picture(&left.video, &right.video).to_png(),
        )?)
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

impl Tally {
    fn count(&mut self, verdict: &Verdict) {
        match verdict {
            Verdict::Agree => self.agreed += 1,
            Verdict::Diverge(_) => self.diverged += 1,
            Verdict::Incomparable(obstacle) => self.obstacles.push(obstacle.reason.clone()),
        }
    }

    fn summarise(&self, out: &mut dyn Write) -> std::io::Result<()> {
        let Self {
            agreed,
            diverged,
            obstacles,
            unreadable,
            not_run,
        } = self;
        write!(
            out,
            "\n{agreed} agree, {diverged} diverge, {} incomparable",
            obstacles.len()
        )?;
        if *unreadable > 0 {
            write!(out, ", {unreadable} unreadable")?;
        }
        if *not_run > 0 {
            write!(out, ", {not_run} not run")?;
        }
        writeln!(out)?;
        terminal::reasons(out, obstacles.iter().map(String::as_str))
    }
}
