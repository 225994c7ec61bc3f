//! `tvclab record`: what the ROM shows, into specs.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context as _, bail, ensure};
use clap::ValueEnum;
use lab::Machine;
use lab::emulation::Emulator;
use lab::files::{self, File, Kind, Output};
use lab::report::record::contradictions;
use lab::report::terminal;
use lab::report::text::{counted, visible};
use lab::scenario::{Action, Cut, Scenario};
use lab::spec::record::{Recording, place, show};
use lab::spec::{Draft, Field, Origins, Spec, Suite};
use lab::text::{composed, short_hash};

use super::context::RomArgs;
use super::input::InputArgs;
use super::{Context, Exit, unless_broken, warn_of};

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
    /// A file for the new spec's program to read, served under its name; or a disk or a zip of them
    #[arg(long = "tape", value_name = "FILE")]
    tapes: Vec<PathBuf>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    rom: RomArgs,
}

/// The emulators by machine and version.
type Emulators = BTreeMap<(&'static str, String), Arc<dyn Emulator>>;

impl Args {
    pub fn run(self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        let is_program = |path: &PathBuf| {
            let holds_program = |&machine: &&'static dyn Machine| {
                let by_content = || File::open(machine, path).is_ok_and(|it| it.kind().is_some());
                machine.format_of(path).is_some() || by_content()
            };
            !files::has_extension(path, Suite::EXTENSIONS)
                && context.machines.all().iter().any(holds_program)
        };
        let result = match &self.paths[..] {
            [] => self.draft(context, None, out),
            [path] if is_program(path) => self.draft(context, Some(path), out),
            paths if paths.iter().any(is_program) => {
                bail!("a new spec is made of one program, given alone")
            }
            paths => self.refresh(context, paths, out),
        };
        unless_broken(result)
    }

    fn draft(
        &self,
        context: &Context,
        program: Option<&Path>,
        out: &mut dyn Write,
    ) -> anyhow::Result<Exit> {
        ensure!(!self.check, "--check is for specs that exist");
        let machine = context.machine(&self.paths)?;
        let subjects = self.rom.subjects(machine)?;
        let mut guard = context
            .guard(&subjects, &[])
            .reading(program)
            .reading(&self.tapes)
            .reading(&self.input.disks);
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
        let mut scenario = self.input.scenario(machine, program)?;
        scenario.steps[0].budget.cut = Cut::NextStatement;
        // A spec can follow a single file. Of those in a container it keeps only copies.
        let holds_files =
            |path: &&PathBuf| File::open(machine, path).is_ok_and(|it| it.holds_files());
        let (containers, singles): (Vec<_>, Vec<_>) = self.tapes.iter().partition(holds_files);
        let mut warnings = Vec::new();
        for path in singles.iter().chain(&containers) {
            scenario
                .setup
                .tape
                .extend(files::tape_files(machine, path, &mut warnings)?);
        }
        let origins = self.origins(program, &singles)?;
        let emulator = subjects.emulator()?;
        let (rom, mut shown) = (emulator.rom(), show(&**emulator, &scenario)?);
        if let Some(path) = program.filter(|_| shown.iter().any(|seen| seen.missing.is_some())) {
            scenario
                .setup
                .tape
                .extend(files::beside(machine, path, &mut warnings)?);
            shown = show(&**emulator, &scenario)?;
        }
        let missing = shown.iter().filter_map(|seen| seen.missing.as_deref());
        warn_of(warnings.into_iter().chain(missing.map(terminal::missing)))?;

        let name = self.name(program);
        let says = format!("It does what it did on ROM {}.", rom.version());
        let yaml_of = |scenario: &Scenario| {
            Draft::new(machine, &name, &says, scenario)
                .recorded(rom.version(), &shown)
                .read_from(origins.clone())
                .recording(&[Field::Error, Field::Output, Field::Screen])
                .to_yaml(&name)
        };
        let yaml = yaml_of(&scenario);
        // The spec lies nowhere yet, and so cannot find its disks.
        let actions = &mut scenario.steps[0].actions;
        actions.retain(|action| !matches!(action, Action::Insert(_)));
        Suite::parse(
            &[machine],
            [("the new spec".to_owned(), &yaml_of(&scenario))],
        )
        .context("try fewer --seconds")?;
        match output {
            Some(output) => output.write(yaml)?,
            None => write!(out, "{yaml}")?,
        }
        Ok(Exit::Held)
    }

    /// The name of a new spec, which no recording of something else gets too.
    fn name(&self, program: Option<&Path>) -> String {
        let stem = |path: &Path| Some(composed(&path.file_stem()?.to_string_lossy()));
        let program = program
            .filter(|path| path.as_os_str() != "-")
            .and_then(stem);
        let lines = self.input.lines.join("\n");
        let told_apart = |name: &str| format!("{name} {}", short_hash(&lines));
        match (self.out.as_deref().and_then(stem), program) {
            (Some(out), _) => out,
            (None, Some(program)) if lines.is_empty() => program,
            (None, program) => told_apart(program.as_deref().unwrap_or("typed lines")),
        }
    }

    /// The files of a new spec, as it will find them. A printed one is taken to be kept here.
    fn origins(&self, program: Option<&Path>, tapes: &[&PathBuf]) -> anyhow::Result<Origins> {
        let folder = self.out.as_deref().map_or(Path::new("."), files::folder_of);
        let way = |path: &Path| files::way_from(folder, path);
        let encoding = self
            .input
            .read
            .encoding
            .and_then(|it| it.to_possible_value());
        let disks = self.input.disks.iter().map(|path| way(path));
        Ok(Origins {
            disks: disks.collect::<Result<_, _>>()?,
            software: program
                .filter(|path| path.ancestors().any(Path::is_file))
                .map(way)
                .transpose()?,
            encoding: encoding.map(|value| value.get_name().to_owned()),
            tape: tapes
                .iter()
                .map(|path| way(path))
                .collect::<Result<_, _>>()?,
        })
    }

    fn refresh(
        &self,
        context: &Context,
        paths: &[PathBuf],
        out: &mut dyn Write,
    ) -> anyhow::Result<Exit> {
        ensure!(
            self.out.is_none()
                && self.input.lines.is_empty()
                && self.tapes.is_empty()
                && self.input.disks.is_empty(),
            "-o, -e, --tape and --disk make a new spec, of a program or of typed lines"
        );
        let paths = files::expand(paths, Suite::EXTENSIONS)?;
        let recordings = Recording::open(context.machines.all(), &paths)?;
        let emulators = self.emulators(&recordings)?;
        let (mut changed, mut contradicted) = (0, 0);
        for (path, recording) in paths.iter().zip(&recordings) {
            warn_of(recording.specs().iter().flat_map(Spec::warnings))?;
            let showings = recording
                .play(|spec, version| &*emulators[&(spec.machine().name(), version.to_owned())])?;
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
                    "{}: {verb} {}",
                    visible(&path.display().to_string()),
                    counted(rewritten.steps, "step")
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
                contradicted += contradictions(spec, showings, out)?;
            }
        }
        let verb = if self.check { "stale" } else { "changed" };
        writeln!(
            out,
            "{}, {changed} {verb}, {}",
            counted(paths.len(), "file"),
            counted(contradicted, "contradiction")
        )?;
        Ok(Exit::failed_if(
            contradicted > 0 || self.check && changed > 0,
        ))
    }

    /// An emulator for each version that a scenario names; `--rom` gives the one of its version.
    fn emulators(&self, recordings: &[Recording]) -> anyhow::Result<Emulators> {
        let mut emulators = Emulators::new();
        for spec in recordings.iter().flat_map(Recording::specs) {
            let machine = spec.machine();
            if self.rom.rom.is_some() && emulators.keys().all(|(name, _)| *name != machine.name()) {
                let chosen = self.rom.subjects(machine)?.emulator()?.clone();
                emulators.insert((machine.name(), chosen.rom().version().to_owned()), chosen);
            }
            for version in spec.roms() {
                if let Entry::Vacant(entry) = emulators.entry((machine.name(), version.clone())) {
                    let subjects = self
                        .rom
                        .dir
                        .subjects(machine, Some(version))
                        .with_context(|| place(spec))?;
                    entry.insert(subjects.emulator()?.clone());
                }
            }
        }
        Ok(emulators)
    }
}
