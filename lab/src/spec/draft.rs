//! Writes a new spec file from a scenario and what a ROM showed of it.

use super::touched::{self, Shown};
use super::value::{self, Part};
use super::yaml::Yaml;
use super::{Field, Value, contrast, format, notation};
use crate::Machine;
use crate::compare::spaced_hex;
use crate::observation::{Observation, Status};
use crate::scenario::{self, Action, Budget, Card, Cut, Scenario, Setup, Step};

type Entries = Vec<(String, Yaml)>;

/// A spec of one scenario, ready to be written.
#[derive(Clone, Debug)]
pub struct Draft<'a> {
    machine: &'a dyn Machine,
    id: &'a str,
    says: &'a str,
    scenario: &'a Scenario,
    showings: Vec<(&'a str, &'a [Observation])>,
    wanted: &'a [Field],
    /// What the last step should show, and what it does.
    contrast: Option<[&'a Observation; 2]>,
    origins: Origins,
}

/// The files that a setup was read from, as paths from the folder of the spec.
#[derive(Clone, Debug, Default)]
pub struct Origins {
    /// Of the program, or else of the cartridge.
    pub software: Option<String>,
    /// The encoding of a listing, if it was named.
    pub encoding: Option<String>,
    /// Of each file on the tape.
    pub tape: Vec<String>,
    /// Of the disk in each drive.
    pub disks: Vec<String>,
}

impl<'a> Draft<'a> {
    /// A spec that does what `scenario` does. Characters that an id may not have become `-`.
    pub fn new(
        machine: &'a dyn Machine,
        id: &'a str,
        says: &'a str,
        scenario: &'a Scenario,
    ) -> Self {
        let wanted = &[
            Field::Output,
            Field::Screen,
            Field::Variables,
            Field::Stored,
            Field::Picture,
        ];
        Self {
            machine,
            id,
            says,
            scenario,
            showings: Vec::new(),
            wanted,
            contrast: None,
            origins: Origins::default(),
        }
    }

    /// Names the files of the setup, so that the spec follows them as they change.
    pub fn read_from(self, origins: Origins) -> Self {
        Self { origins, ..self }
    }

    /// Adds what this `version` of the ROM showed.
    pub fn recorded(mut self, version: &'a str, observations: &'a [Observation]) -> Self {
        self.showings.push((version, observations));
        self
    }

    /// Makes the last step state what it `should` show, as far as this `version` of the ROM was
    /// `seen` to show something else.
    pub fn stating(self, version: &'a str, should: &'a Observation, seen: &'a Observation) -> Self {
        Self {
            contrast: Some([should, seen]),
            ..self.recorded(version, &[])
        }
    }

    /// Sets the keys that the last step records even if it did not touch them. By default these are the
    /// output, the screen, the variables, the stored program and the picture.
    pub fn recording(self, wanted: &'a [Field]) -> Self {
        Self { wanted, ..self }
    }

    /// The text of a spec file with this `title`.
    pub fn to_yaml(&self, title: &str) -> String {
        let id = self
            .id
            .replace(|c: char| !c.is_alphanumeric() && !"_.".contains(c), "-");
        let id =
            Some(id.trim_start_matches(|c: char| !c.is_alphanumeric())).filter(|id| !id.is_empty());
        let mut scenario = entries([
            ("id", Yaml::text(id.unwrap_or("scenario"))),
            ("says", Yaml::text(self.says)),
        ]);
        if self
            .showings
            .iter()
            .any(|(version, _)| *version != self.machine.facts().default_version())
        {
            let roms = self.showings.iter().map(|(version, _)| Yaml::bare(version));
            scenario.push(("roms".into(), Yaml::List(roms.collect())));
        }
        scenario.extend(setup(self.machine, &self.scenario.setup, &self.origins));
        let steps = self
            .scenario
            .steps
            .iter()
            .enumerate()
            .map(|(index, step)| self.step(index, step));
        scenario.push(("steps".into(), Yaml::List(steps.collect())));
        let file = Yaml::map([
            ("version", Yaml::bare(format::VERSION)),
            ("machine", Yaml::text(self.machine.name())),
            ("title", Yaml::text(title)),
            ("scenarios", Yaml::List(vec![Yaml::Tall(scenario)])),
        ]);
        value::lines(file.body(0))
    }

    fn step(&self, index: usize, step: &Step) -> Yaml {
        let mut written = actions(self.machine, &step.actions, &self.origins);
        if step.budget.time != Budget::DEFAULT_TIME {
            written.push(("seconds".into(), Yaml::bare(step.budget.time.as_secs_f64())));
        }
        let first = self.showings.first().and_then(|(_, all)| all.get(index));
        let statements = match step.budget.cut {
            Cut::AfterStatements(count) => Some(count),
            Cut::NextStatement => first
                .filter(|seen| seen.status == Status::Running)
                .and_then(|seen| seen.statements),
            Cut::Anywhere => None,
        };
        written.extend(statements.map(|count| ("statements".into(), Yaml::bare(count))));

        let is_last = index + 1 == self.scenario.steps.len();
        if let Some([should, seen]) = self.contrast.filter(|_| is_last) {
            written.extend(contrast::stated(
                self.machine,
                should,
                seen,
                probed(step).collect(),
            ));
        }
        let is_wanted = |key: &Field| {
            is_last && touched::can_choose(*key) && !matches!(key, Field::Registers | Field::Stack)
        };
        let wanted = Vec::from_iter(self.wanted.iter().copied().filter(is_wanted));
        let recorded = self.showings.iter().filter_map(|&(version, all)| {
            all.get(index)
                .filter(|seen| !matches!(seen.status, Status::Unsupported(_)))?;
            let shown = Shown {
                machine: self.machine,
                all,
                index,
                is_cut_exactly: statements.is_some(),
            };
            let mut values = shown.touched(&wanted);
            values.extend(probed(step).filter(|_| !shown.is_adrift()));
            let entries = shown.written(&values);
            (!entries.is_empty()).then(|| (version.to_owned(), Yaml::Map(entries)))
        });
        let recorded = Vec::from_iter(recorded);
        written.extend((!recorded.is_empty()).then(|| ("recorded".into(), Yaml::Tall(recorded))));
        Yaml::Tall(written)
    }
}

fn probed(step: &Step) -> impl Iterator<Item = Value> {
    let spans = step
        .probes
        .iter()
        .enumerate()
        .filter(|(_, span)| span.length > 0);
    spans.map(|(probe, span)| {
        Value::part(
            Field::Memory,
            format!("0{:04X}h", span.start.0),
            Part::Probe(probe),
        )
    })
}

fn entries(pairs: impl IntoIterator<Item = (&'static str, Yaml)>) -> Entries {
    pairs
        .into_iter()
        .map(|(key, value)| (key.to_owned(), value))
        .collect()
}

fn setup(machine: &dyn Machine, setup: &Setup, origins: &Origins) -> Entries {
    let software = origins.software.as_ref();
    let tape = setup.tape.iter().enumerate();
    let tape = tape.map(|(nth, file)| with_file(value::file(machine, file), origins.tape.get(nth)));
    let cartridge = setup.cartridge.as_deref().map(rom);
    let list = |items: Vec<Yaml>| (!items.is_empty()).then_some(Yaml::List(items));
    let card = |card: &Card| match card {
        Card::Serial => Yaml::text("serial"),
        Card::Rom(image) => rom(image),
    };
    let hardware = [
        ("board", setup.board.as_ref().map(Yaml::text)),
        ("seed", (setup.seed != 0).then(|| Yaml::bare(setup.seed))),
        ("tape", list(tape.collect())),
        ("cartridge", cartridge.map(|rom| with_file(rom, software))),
        ("cards", list(setup.cards.iter().map(card).collect())),
        (
            "program_file",
            setup.program.as_ref().and(software).map(Yaml::text),
        ),
        ("encoding", origins.encoding.as_ref().map(Yaml::text)),
    ];
    let hardware = hardware
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)));
    entries(hardware.chain(setup.program.as_deref().map(|it| program(machine, it))))
}

/// A map with the key `file` before its own, if there is a `path`.
pub(super) fn with_file(copy: Yaml, path: Option<&String>) -> Yaml {
    match (copy, path) {
        (Yaml::Map(own) | Yaml::Tall(own), Some(path)) => {
            Yaml::Tall([entries([("file", Yaml::text(path))]), own].concat())
        }
        (copy, _) => copy,
    }
}

/// The listing of a program, if that gives the same bytes again.
pub(super) fn program(machine: &dyn Machine, stored: &[u8]) -> (&'static str, Yaml) {
    let text = value::lines(machine.lines(stored).into_iter().map(|line| line.listed));
    match machine.store(&text) {
        Ok(again) if again == stored => ("program", Yaml::Block(text)),
        _ => (
            "program_bytes",
            Yaml::Block(value::lines(stored.chunks(32).map(hex::encode))),
        ),
    }
}

pub(super) fn rom(image: &[u8]) -> Yaml {
    let line = |bytes: &[u8]| {
        format!(
            "DB {}",
            Vec::from_iter(bytes.iter().map(u8::to_string)).join(",")
        )
    };
    Yaml::Tall(entries([(
        "code",
        Yaml::Block(value::lines(image.chunks(16).map(line))),
    )]))
}

/// The last action is the step's own, and those before it are its `do`.
fn actions(machine: &dyn Machine, actions: &[Action], origins: &Origins) -> Entries {
    let mut written = entries(actions.iter().map(|it| action(machine, it, origins)));
    let last = written.pop();
    let first = Vec::from_iter(written.into_iter().map(|entry| Yaml::Tall(vec![entry])));
    let first = (!first.is_empty()).then(|| ("do".to_owned(), Yaml::List(first)));
    first.into_iter().chain(last).collect()
}

fn action(machine: &dyn Machine, action: &Action, origins: &Origins) -> (&'static str, Yaml) {
    match action {
        Action::Type(keys) => match entered(machine, keys) {
            Some(mut lines) if lines.len() == 1 => ("enter", lines.remove(0)),
            Some(lines) => ("enter", Yaml::List(lines)),
            None => ("press", Yaml::Text(notation::spelled(machine, keys))),
        },
        Action::Play(keys) => ("play", Yaml::Text(notation::spelled(machine, keys))),
        Action::Hold(names) => ("hold", Yaml::List(names.iter().map(Yaml::text).collect())),
        Action::Wait(time) => ("wait", Yaml::bare(time.as_secs_f64())),
        Action::Poke(start, bytes) => (
            "poke",
            Yaml::map([(format!("0{:04X}h", start.0), Yaml::Text(spaced_hex(bytes)))]),
        ),
        Action::Receive(bytes) => ("receive", Yaml::Text(machine.decode(bytes))),
        Action::Reset => ("reset", Yaml::bare(true)),
        Action::Insert(it) => ("disk", disk(it, origins.disks.get(usize::from(it.drive)))),
    }
}

fn disk(disk: &scenario::Disk, path: Option<&String>) -> Yaml {
    let bytes = || Yaml::Block(value::lines(disk.image.chunks(32).map(hex::encode)));
    let image = match path {
        _ if disk.image.is_empty() => ("file", Yaml::text("none")),
        Some(path) => ("file", Yaml::text(path)),
        None => ("bytes", bytes()),
    };
    let details = [
        (disk.drive != 0).then(|| ("drive", Yaml::bare(disk.drive))),
        disk.protected.then(|| ("protected", Yaml::bare(true))),
        disk.dos.as_ref().map(|dos| ("dos", Yaml::text(dos))),
    ];
    Yaml::Tall(entries(
        [image].into_iter().chain(details.into_iter().flatten()),
    ))
}

/// The lines that `keys` enter, if that is all they do.
fn entered(machine: &dyn Machine, keys: &[scenario::Key]) -> Option<Vec<Yaml>> {
    let line = |keys: &[scenario::Key]| {
        let codes: Option<Vec<u8>> = keys
            .iter()
            .map(|&key| notation::printable(machine, key))
            .collect();
        Some(Yaml::Text(machine.decode(&codes?)))
    };
    keys.strip_suffix(&[scenario::Key::RETURN])?
        .split(|&key| key == scenario::Key::RETURN)
        .map(line)
        .collect()
}
