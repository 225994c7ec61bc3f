//! Turns a written scenario into one that a subject can play, and the values that it should show.

mod actions;
mod beside;
mod disk;
mod setup;
mod values;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::PathBuf;

pub(super) use beside::Embedded;

use super::format::{self, Expect, RomVersion};
use super::source::Source;
use super::{Field, Input, SpecError, Turn, Value, touched};
use crate::Machine;
use crate::assembler::Assembler;
use crate::scenario::{Budget, Cut, Scenario, Setup, Step};

type Result<T, E = SpecError> = std::result::Result<T, E>;

#[derive(Clone, Debug)]
pub(super) struct Compiled {
    pub roms: Vec<String>,
    /// The versions that it does not name, each with the one of `roms` whose values it takes.
    pub heirs: BTreeMap<String, String>,
    pub setup: Vec<Input>,
    pub turns: Vec<Turn>,
    pub scenario: Scenario,
    pub beside: beside::Beside,
    /// The setup by its own copies, if they differ from their files.
    pub copied: Option<Setup>,
}

/// A place in a spec file.
#[derive(Clone)]
struct Site<'a> {
    source: &'a Source,
    path: String,
}

impl Site<'_> {
    fn machine(&self) -> &'static dyn Machine {
        self.source.machine
    }

    fn at(&self, key: impl Display) -> Self {
        Self {
            path: format!("{}/{key}", self.path),
            ..*self
        }
    }

    fn line(&self) -> usize {
        self.source.outline.line(&self.path)
    }

    fn error(&self, cause: impl Display) -> SpecError {
        SpecError::new(&self.source.name, self.line(), cause)
    }

    /// Blames this place if `result` is a failure.
    fn blame<T>(&self, result: Result<T, impl Display>) -> Result<T> {
        result.map_err(|cause| self.error(cause))
    }

    fn require(&self, holds: bool, cause: impl Display) -> Result<()> {
        self.blame(holds.then_some(()).ok_or(cause))
    }
}

/// The scenario at `index` in `source`.
pub(super) fn scenario(source: &Source, index: usize) -> Result<Compiled> {
    let written = &source.file.scenarios[index];
    let site = Site {
        source,
        path: format!("scenarios/{index}"),
    };
    let roms = match &written.roms {
        Some(named) => named.iter().map(|version| version.0.clone()).collect(),
        None => vec![source.machine.facts().default_version().to_owned()],
    };
    check_heading(written, &roms, &site)?;
    let mut assembler = Assembler::new(source.machine);
    let mut beside = beside::Beside::default();
    let (setup, mut inputs) = setup::compile(written, &mut assembler, &mut beside, &site)?;
    let insert = |disk| disk::compile(disk, &mut inputs, &mut beside.paths, &site.at("disk"));
    let insert = written.disk.as_ref().map(insert).transpose()?;
    let by_copies = || {
        let beside = &mut beside::Beside {
            prefers_copies: true,
            ..Default::default()
        };
        setup::compile(written, &mut Assembler::new(source.machine), beside, &site)
            .map(|(setup, _)| setup)
    };
    let copied = (!beside.stale.is_empty()).then(by_copies).transpose()?;
    let mut compiled = Compiled {
        copied,
        heirs: heirs(source, &roms)?,
        roms,
        setup: inputs,
        turns: Vec::new(),
        beside,
        scenario: Scenario {
            setup,
            steps: Vec::new(),
        },
    };
    for (index, step) in written.steps.iter().enumerate() {
        let site = site.at("steps").at(index);
        let (played, mut turn) = self::step(
            step,
            &compiled.roms,
            &mut assembler,
            &mut compiled.beside.paths,
            &site,
        )?;
        turn.wanted
            .extend(written.record.iter().chain(&step.record).flatten());
        if let Some(key) = turn.wanted.iter().find(|key| !touched::can_choose(**key)) {
            let cure = "give it a placeholder under `recorded`, which says where to look";
            return Err(site
                .at("record")
                .error(format!("`{key}` cannot be recorded whole; {cure}")));
        }
        for values in [&mut turn.stated, &mut turn.recorded] {
            for (heir, model) in &compiled.heirs {
                values.extend(values.get(model).map(|all| (heir.clone(), all.clone())));
            }
        }
        compiled.scenario.steps.push(played);
        compiled.turns.push(turn);
    }
    compiled.scenario.steps[0].actions.splice(..0, insert);
    site.blame(compiled.scenario.dos())?;
    Ok(compiled)
}

fn heirs(source: &Source, roms: &[String]) -> Result<BTreeMap<String, String>> {
    let path = "alike".to_owned();
    let (site, mut heirs) = (Site { source, path }, BTreeMap::new());
    for (RomVersion(heir), RomVersion(model)) in &source.file.alike {
        for version in [heir, model] {
            site.blame(source.machine.facts().check_version(version))?;
        }
        if roms.contains(model) && !roms.contains(heir) {
            heirs.insert(heir.clone(), model.clone());
        }
    }
    Ok(heirs)
}

fn check_heading(written: &format::Scenario, roms: &[String], site: &Site) -> Result<()> {
    let is_id = |id: &str| {
        id.starts_with(char::is_alphanumeric)
            && id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    };
    let form = "an id begins with a letter or digit, and holds only those, `-`, `_` and `.`";
    site.at("id").require(is_id(&written.id), form)?;
    site.at("erratum")
        .require(written.erratum.as_deref().is_none_or(is_id), form)?;
    site.at("explains").require(
        written.explains.is_none() || written.id.starts_with(format::HARDWARE),
        "`explains` is for specs of the bare hardware, whose ids begin with `hw-`",
    )?;
    site.at("steps").require(
        !written.steps.is_empty(),
        format!("`{}` has no steps, and so expects nothing", written.id),
    )?;
    site.at("roms")
        .require(!roms.is_empty(), "no version is named")?;
    let facts = site.machine().facts();
    for version in roms {
        site.at("roms").blame(facts.check_version(version))?;
    }
    let is_undumped = written
        .undumped
        .as_ref()
        .is_none_or(|word| facts.undumped.contains(&&*word.0));
    site.at("undumped").require(
        is_undumped,
        format!("the undumped versions are {}", facts.undumped.join(" and ")),
    )?;
    if let Some(faulty) = &written.faulty {
        let site = site.at("faulty");
        site.require(
            written.erratum.is_some() && !faulty.is_empty(),
            "`faulty` names the versions that have an `erratum`",
        )?;
        faulty
            .iter()
            .try_for_each(|version| check_named(version, roms, &site))?;
    }
    Ok(())
}

fn check_named(RomVersion(version): &RomVersion, roms: &[String], site: &Site) -> Result<()> {
    site.blame(site.machine().facts().check_version(version))?;
    site.require(
        roms.contains(version),
        format!("{version} would never be checked: add it to the scenario's `roms`"),
    )
}

fn step(
    written: &format::Step,
    roms: &[String],
    assembler: &mut Assembler,
    paths: &mut Vec<PathBuf>,
    site: &Site,
) -> Result<(Step, Turn)> {
    let mut script = actions::Script::default();
    for (index, actions) in written.first.iter().flatten().enumerate() {
        script.add(actions, assembler, &site.at("do").at(index))?;
    }
    script.add(&written.actions(), assembler, site)?;
    paths.append(&mut script.paths);

    let mut reader = values::Reader {
        machine: site.machine(),
        assembler,
        call: site
            .machine()
            .dialect()
            .and_then(|it| it.calls())
            .filter(|_| script.has_call()),
        probes: Vec::new(),
    };
    let common = reader.read(&written.expect(), site)?;
    let mut by_version = |key, values: &Option<BTreeMap<RomVersion, Expect>>| {
        let read = |(version, expect): (&RomVersion, _)| {
            let site = site.at(key).at(&version.0);
            check_named(version, roms, &site)?;
            Ok((version.0.clone(), reader.read(expect, &site)?))
        };
        values
            .iter()
            .flatten()
            .map(read)
            .collect::<Result<BTreeMap<_, Vec<Value>>>>()
    };
    let mut stated = by_version("stated", &written.stated)?;
    let recorded = by_version("recorded", &written.recorded)?;
    for version in roms {
        let own = stated.entry(version.clone()).or_default();
        let inherited = common
            .iter()
            .filter(|value| !own.iter().any(|own| own.is_about(value)));
        own.splice(..0, Vec::from_iter(inherited.cloned()));
    }
    let wants_report = written
        .record
        .iter()
        .flatten()
        .any(|key| matches!(key, Field::Registers | Field::Stack));
    site.at("record")
        .require(!wants_report || reader.call.is_some(), values::NEEDS_CALL)?;

    let time = written.seconds.map(Budget::time_of).transpose();
    let budget = Budget {
        time: site
            .at("seconds")
            .blame(time)?
            .unwrap_or(Budget::DEFAULT_TIME),
        cut: written
            .statements
            .map_or(Cut::Anywhere, Cut::AfterStatements),
    };
    let played = Step {
        actions: script.actions,
        budget,
        probes: reader.into_probes(),
        ..Step::default()
    };
    Ok((
        played,
        Turn {
            inputs: script.inputs,
            stated,
            recorded,
            wanted: Vec::new(),
        },
    ))
}

/// Notes an input without the line break that closes a block.
fn note(inputs: &mut Vec<Input>, key: &'static str, text: impl Display) {
    let text = text.to_string();
    let text = text.strip_suffix('\n').unwrap_or(&text).to_owned();
    inputs.push(Input { key, text });
}
