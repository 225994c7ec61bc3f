//! `tvclab record`: what the ROM shows, into specs.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, bail, ensure};
use clap::ValueEnum;
use rayon::prelude::*;

use super::input::InputArgs;
use super::subjects::RomArgs;
use super::{Exit, complain, suite};
use crate::files::{Kind, Output};
use crate::observation::Status;
use crate::report::terminal;
use crate::report::text::{BOLD, RED, visible};
use crate::scenario::Cut;
use crate::spec::record::{Recording, Showings};
use crate::spec::{Draft, Key, Origins, Outcome, Spec, Suite, judge};
use crate::subject::Breakdown;
use crate::tvc::formats::{self, software};
use crate::tvc::subjects::Emulator;
use crate::{Observation, Scenario, Subject, files};

/// Record what the ROM shows into specs, or make a new spec of a program or typed lines
#[derive(clap::Args)]
#[command(after_help = "Examples:
  tvclab record my-specs/
  tvclab record game.bas -o game.yaml
  tvclab record -e 'PRINT 1/3' -o third.yaml")]
pub(super) struct Args {
    /// Spec files or folders of them to refresh, or one program to make a spec of
    #[arg(value_name = "PATH", required_unless_present = "lines")]
    paths: Vec<PathBuf>,
    /// Write nothing, and exit with 1 if a spec would change
    #[arg(long)]
    check: bool,
    /// Where to write a new spec [default: standard output]
    #[arg(short, long, value_name = "FILE", conflicts_with = "check")]
    out: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long, requires = "out")]
    force: bool,
    /// A .cas file for the new spec's program to read, served under its file name
    #[arg(long = "tape", value_name = "FILE")]
    tapes: Vec<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    rom: RomArgs,
}

/// The emulators by version.
type Machines = BTreeMap<String, Arc<Emulator>>;

impl Args {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let is_program = |path: &PathBuf| files::has_extension(path, formats::EXTENSIONS);
        let result = match &self.paths[..] {
            [] => self.draft(None, out),
            [path] if is_program(path) => self.draft(Some(path), out),
            paths if paths.iter().any(is_program) => {
                bail!("a new spec is made of one program, given alone")
            }
            paths => self.refresh(paths, out),
        };
        result.or_else(|error| match error.is::<Breakdown>() {
            true => {
                complain(&error);
                Ok(Exit::Failed)
            }
            false => Err(error),
        })
    }

    fn draft(&self, program: Option<&Path>, out: &mut dyn Write) -> anyhow::Result<Exit> {
        ensure!(!self.check, "--check is for specs that exist");
        let shelf = self.rom.shelf()?;
        let mut guard = shelf.guard(&[]).reading(program).reading(&self.tapes);
        let output = guard.option(self.out.as_deref(), Kind::SPEC)?;
        if let Some(path) = self
            .out
            .as_ref()
            .filter(|path| path.is_file() && !self.force)
        {
            bail!(
                "{} exists; refresh it with `tvclab record` alone, or replace it with --force",
                path.display()
            );
        }
        let mut scenario = self.input.scenario(program)?;
        scenario.steps[0].budget.cut = Cut::NextStatement;
        for path in &self.tapes {
            scenario.setup.tape.push(software::tape_file(path, None)?);
        }
        let origins = self.origins(program)?;
        let (rom, emulator) = shelf.require()?;
        let shown = play(emulator, &scenario)?;

        let stem = program.or(self.out.as_deref()).and_then(Path::file_stem);
        let name = stem.map_or("typed lines".into(), |stem| stem.to_string_lossy());
        let says = format!("It does what it did on ROM {}.", rom.version());
        let draft = Draft::new(&name, &says, &scenario).recorded(rom.version().name(), &shown);
        let yaml = draft
            .read_from(origins)
            .recording(&[Key::Error, Key::Output, Key::Screen])
            .to_yaml(&name);
        Suite::parse([("the new spec".to_owned(), &yaml)]).context("try fewer --seconds")?;
        match output {
            Some(output) => output.write(yaml)?,
            None => write!(out, "{yaml}")?,
        }
        Ok(Exit::Held)
    }

    /// The files of a new spec, as it will find them. A printed one is taken to be kept here.
    fn origins(&self, program: Option<&Path>) -> anyhow::Result<Origins> {
        let folder = self.out.as_deref().map_or(Path::new("."), files::folder_of);
        let way = |path: &Path| files::way_from(folder, path);
        let encoding = self
            .input
            .read
            .encoding
            .and_then(|it| it.to_possible_value());
        Ok(Origins {
            software: program.map(way).transpose()?,
            encoding: encoding.map(|value| value.get_name().to_owned()),
            tape: self
                .tapes
                .iter()
                .map(|path| way(path))
                .collect::<Result<_, _>>()?,
        })
    }

    fn refresh(&self, paths: &[PathBuf], out: &mut dyn Write) -> anyhow::Result<Exit> {
        ensure!(
            self.out.is_none() && self.input.lines.is_empty() && self.tapes.is_empty(),
            "-o, -e and --tape make a new spec, of a .bas or .cas file or of typed lines"
        );
        let paths = files::expand(paths, Suite::EXTENSIONS)?;
        let recordings = Recording::open(&paths)?;
        let machines = self.machines(&recordings)?;
        let (mut changed, mut contradicted) = (0, 0);
        for (path, recording) in paths.iter().zip(&recordings) {
            suite::warn_of(recording.specs())?;
            let showings: Vec<_> = recording
                .specs()
                .par_iter()
                .map(|spec| show(spec, &machines))
                .collect();
            let showings = showings.into_iter().collect::<Result<Vec<_>, _>>()?;
            let rewritten = recording.rewrite(&showings)?;
            if let Some(bytes) = &rewritten.bytes {
                if !self.check {
                    Output::updating(path).write(bytes)?;
                }
                let verb = if self.check {
                    "would record"
                } else {
                    "recorded"
                };
                writeln!(
                    out,
                    "{}: {verb} {} steps",
                    visible(&path.display().to_string()),
                    rewritten.steps
                )?;
                changed += 1;
            }
            // The lines of a report must be those of the file on disk.
            let specs = if self.check {
                recording.specs()
            } else {
                &rewritten.specs
            };
            for (spec, showings) in specs.iter().zip(&showings) {
                contradicted += report(spec, showings, out)?;
            }
        }
        let verb = if self.check { "stale" } else { "changed" };
        writeln!(
            out,
            "{} files, {changed} {verb}, {contradicted} contradictions",
            paths.len()
        )?;
        Ok(Exit::failed_if(
            contradicted > 0 || self.check && changed > 0,
        ))
    }

    /// An emulator for each version that a scenario names; `--rom` gives the one of its version.
    fn machines(&self, recordings: &[Recording]) -> anyhow::Result<Machines> {
        let mut machines = Machines::new();
        if self.rom.rom.is_some() {
            let (rom, emulator) = self.rom.shelf()?.require()?.clone();
            machines.insert(rom.version().to_string(), emulator);
        }
        for spec in recordings.iter().flat_map(Recording::specs) {
            for version in spec.roms() {
                if !machines.contains_key(version) {
                    let shelf = self
                        .rom
                        .dir
                        .shelf(Some(version))
                        .with_context(|| place(spec))?;
                    machines.insert(version.clone(), shelf.require()?.1.clone());
                }
            }
        }
        Ok(machines)
    }
}

fn place(spec: &Spec) -> String {
    format!(
        "{}:{}: cannot record `{}`",
        spec.file(),
        spec.line("id"),
        spec.id()
    )
}

fn play(emulator: &Emulator, scenario: &Scenario) -> anyhow::Result<Vec<Observation>> {
    let shown = emulator.run(scenario)?;
    match shown.last().map(|seen| &seen.status) {
        Some(Status::Unsupported(reason)) => bail!("{reason}"),
        _ => Ok(shown),
    }
}

fn show(spec: &Spec, machines: &Machines) -> anyhow::Result<Showings> {
    let play = |version| play(&machines[version], spec.scenario()).with_context(|| place(spec));
    spec.roms().iter().map(play).collect()
}

/// Reports each version that contradicts what `spec` states, and counts them.
fn report(spec: &Spec, showings: &Showings, out: &mut dyn Write) -> anyhow::Result<usize> {
    let mut count = 0;
    for (version, shown) in spec.roms().iter().zip(showings) {
        if let Outcome::Failed(failure) = judge(spec, shown, version, false) {
            let [id, file] = [spec.id(), spec.file()].map(visible);
            writeln!(
                out,
                "{RED}CONTRADICTED{RED:#} {BOLD}{id}{BOLD:#} by ROM {version}\n  {file}:{}",
                failure.line
            )?;
            terminal::differences(out, ["spec", "ROM"], &failure.differences)?;
            count += 1;
        }
    }
    Ok(count)
}
