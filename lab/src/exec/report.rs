//! An observation as it travels. What a subject leaves out is not compared.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use super::protocol::Reply;
use crate::machine::Dump;
use crate::observation::{Facet, LineNumber, QuirkNote, Raised, Status, Tone, Variable};
use crate::scenario::{Step, TapeFile};
use crate::subject::Raw;
use crate::wire::optional_hex;
use crate::{Machine, Observation, Scenario};

/// One step's observation. An emulator gives `ram`, from which the lab reads the screen, the
/// program, the variables and the probes; a model may give those instead.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Report {
    status: String,
    reason: Option<String>,
    #[serde(with = "optional_hex")]
    ram: Option<Vec<u8>>,
    #[serde(with = "optional_hex")]
    video: Option<Vec<u8>>,
    /// Those of the machine, each a number or a list of them.
    #[serde(flatten)]
    settings: BTreeMap<String, Value>,
    #[serde(with = "optional_hex")]
    output_codes: Option<Vec<u8>>,
    output: Option<String>,
    /// Absent if unknown, null if there was none.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    error: Option<Option<Raised>>,
    #[serde(with = "optional_hex")]
    printer: Option<Vec<u8>>,
    #[serde(with = "optional_hex")]
    serial: Option<Vec<u8>>,
    tones: Option<Vec<Tone>>,
    saved: Option<Vec<TapeFile>>,
    statements: Option<u64>,
    quirks: Vec<QuirkNote>,
    line: Option<LineNumber>,
    screen: Option<Vec<String>>,
    #[serde(with = "optional_hex")]
    program: Option<Vec<u8>>,
    variables: Option<BTreeMap<String, Variable>>,
    memory: Option<Vec<Probed>>,
}

#[derive(Serialize, Deserialize)]
struct Probed(#[serde(with = "hex")] Vec<u8>);

fn present<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Option<Raised>>, D::Error> {
    Option::deserialize(from).map(Some)
}

impl From<(Observation, Raw)> for Report {
    fn from((seen, raw): (Observation, Raw)) -> Self {
        let is_played = !matches!(seen.status, Status::Unsupported(_));
        let (page, settings) = (seen.page().bytes().to_vec(), seen.page().settings());
        let setting = |(name, values): (&str, Vec<u8>)| match values[..] {
            [value] => (name.to_owned(), value.into()),
            _ => (name.to_owned(), values.into()),
        };
        let unknown = seen.unknown;
        let knows = |facet| !unknown.contains(&facet);
        Self {
            status: seen.status.word().into(),
            reason: if let Status::Unsupported(reason) = seen.status {
                Some(reason)
            } else {
                None
            },
            video: knows(Facet::Video)
                .then_some(page)
                .filter(|page| !page.is_empty()),
            settings: settings
                .into_iter()
                .filter(|_| knows(Facet::Colours))
                .map(setting)
                .collect(),
            output: knows(Facet::Output).then_some(seen.output),
            error: knows(Facet::Error).then_some(seen.error),
            printer: knows(Facet::Printer).then_some(seen.printer),
            serial: knows(Facet::Serial).then_some(seen.serial),
            tones: knows(Facet::Tones).then_some(seen.tones),
            saved: knows(Facet::Saved).then_some(seen.saved),
            statements: seen.statements,
            quirks: seen.quirks,
            line: seen.line,
            screen: knows(Facet::Screen).then_some(seen.screen),
            program: knows(Facet::Program).then_some(seen.program),
            variables: knows(Facet::Variables).then_some(seen.variables),
            memory: knows(Facet::Memory).then(|| seen.memory.into_iter().map(Probed).collect()),
            ram: raw.ram.filter(|_| is_played),
            output_codes: raw.output_codes,
        }
    }
}

impl Report {
    /// The observation of `step`, or what is wrong with this report.
    pub fn read(self, machine: &dyn Machine, step: &Step) -> Result<Observation, String> {
        self.check_probes(step)?;
        let settings = self.settings(machine)?;
        let mut seen = machine.observe(Dump {
            status: self.status()?,
            ram: self.ram.as_deref(),
            video: self.video.as_deref(),
            settings: &settings,
            probes: &step.probes,
        })?;
        let has_ram = self.ram.is_some();
        let has_colours = settings.len() == machine.facts().settings.len();
        let output = self
            .output
            .or(self.output_codes.map(|codes| machine.printed(&codes)));
        let memory = self
            .memory
            .map(|all| all.into_iter().map(|probed| probed.0).collect());
        let known = [
            (Facet::Error, fill(&mut seen.error, self.error)),
            (Facet::Output, fill(&mut seen.output, output)),
            (
                Facet::Screen,
                fill(&mut seen.screen, self.screen) || has_ram,
            ),
            (Facet::Video, self.video.is_some()),
            (Facet::Colours, has_colours),
            (
                Facet::Program,
                fill(&mut seen.program, self.program) || has_ram,
            ),
            (
                Facet::Variables,
                fill(&mut seen.variables, self.variables) || has_ram,
            ),
            (Facet::Printer, fill(&mut seen.printer, self.printer)),
            (Facet::Serial, fill(&mut seen.serial, self.serial)),
            (Facet::Tones, fill(&mut seen.tones, self.tones)),
            (Facet::Saved, fill(&mut seen.saved, self.saved)),
            (
                Facet::Memory,
                fill(&mut seen.memory, memory) || has_ram || step.probes.is_empty(),
            ),
        ];
        let unknown = known.iter().filter(|(_, known)| !known);
        seen.unknown = unknown.map(|(facet, _)| *facet).collect();
        seen.line = self.line.or(seen.line);
        (seen.statements, seen.quirks) = (self.statements, self.quirks);
        Ok(seen)
    }

    fn status(&self) -> Result<Status, String> {
        let reason = self
            .reason
            .clone()
            .unwrap_or_else(|| "no reason given".into());
        [
            Status::Prompt,
            Status::Waiting,
            Status::Running,
            Status::Unsupported(reason),
        ]
        .into_iter()
        .find(|status| status.word() == self.status)
        .ok_or_else(|| "`status` must be prompt, waiting, running or unsupported".into())
    }

    fn settings(&self, machine: &dyn Machine) -> Result<BTreeMap<String, Vec<u8>>, String> {
        let mut settings = BTreeMap::new();
        for (name, value) in &self.settings {
            if !machine.facts().settings.contains(&name.as_str()) {
                return Err(format!("unknown field `{name}`"));
            }
            let values = match value {
                Value::Null => continue,
                Value::Array(_) => Vec::deserialize(value),
                _ => u8::deserialize(value).map(|value| vec![value]),
            };
            settings.insert(
                name.clone(),
                values.map_err(|cause| format!("`{name}`: {cause}"))?,
            );
        }
        Ok(settings)
    }

    fn check_probes(&self, step: &Step) -> Result<(), String> {
        let asked = step.probes.iter().map(|span| usize::from(span.length));
        let is_short = |all: &Vec<Probed>| !all.iter().map(|probed| probed.0.len()).eq(asked);
        if self.reason.is_none() && self.memory.as_ref().is_some_and(is_short) {
            return Err("`memory` does not match the step's probes".into());
        }
        Ok(())
    }
}

/// The observations of `scenario`, or what is wrong with `reply`.
pub(super) fn read_all(
    machine: &dyn Machine,
    reply: Reply,
    scenario: &Scenario,
) -> Result<Vec<Observation>, String> {
    let reports = match reply {
        Reply::Observations(reports) => reports,
        Reply::Broken(cause) => return Err(format!("broke down: {cause}")),
    };
    let (given, asked) = (reports.len(), scenario.steps.len());
    let read = reports
        .into_iter()
        .zip(&scenario.steps)
        .map(|(report, step)| report.read(machine, step));
    let observations: Result<Vec<_>, _> = read.collect();
    let observations =
        observations.map_err(|cause| format!("sent a wrong observation: {cause}"))?;
    let gave_up = observations
        .iter()
        .position(|seen| matches!(seen.status, Status::Unsupported(_)));
    if given != gave_up.map_or(asked, |step| step + 1) {
        return Err(format!("sent {given} observations for {asked} steps"));
    }
    Ok(observations)
}

/// Stores a value that was given, and tells whether it was.
fn fill<T>(place: &mut T, given: Option<T>) -> bool {
    given.map(|value| *place = value).is_some()
}
