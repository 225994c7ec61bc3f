//! The subject's side of the protocol.

use std::io::{BufRead, Write};

use anyhow::{Context, ensure};
use serde::Serialize;

use super::ability::Ability;
use super::protocol::{Greeting, Hello, Kind, Reply, VERSION};
use super::report::Report;
use crate::observation::Status;
use crate::scenario::{Action, Disk, Step};
use crate::{Machine, Observation, Scenario, Subject};

/// Answers for `subject`, which stands for the version `rom`, until `input` ends.
pub fn serve(
    machine: &dyn Machine,
    subject: &dyn Subject,
    rom: &str,
    input: impl BufRead,
    out: &mut dyn Write,
) -> anyhow::Result<()> {
    let mut lines = input.split(b'\n');
    let Some(hello) = lines.next().transpose()? else {
        return Ok(());
    };
    let Hello { protocol } = serde_json::from_slice(&hello)
        .with_context(|| format!("the first line of input must be {{\"protocol\":{VERSION}}}"))?;
    ensure!(
        protocol >= VERSION,
        "there is no version {protocol} of the protocol"
    );
    let greeting = Greeting {
        protocol: VERSION,
        name: subject.name(),
        kind: Kind::HighLevel,
        machine: Some(machine.name().to_owned()),
        rom: Some(rom.to_owned()),
        // Our subjects say for themselves what else they do not support.
        can: Ability::ALL
            .iter()
            .copied()
            .filter(|&it| it != Ability::Insert || has_drive(subject))
            .collect(),
        clockless: !subject.keeps_time(),
        notes_quirks: subject.notes_quirks(),
    };
    send(&greeting, out)?;
    for (number, line) in (2..).zip(lines) {
        let played = serde_json::from_slice(&line?)
            .map_err(|cause| format!("line {number} of the input is no scenario: {cause}"))
            .and_then(|scenario| subject.run_raw(&scenario).map_err(|breakdown| breakdown.0));
        let reply = match played {
            Ok(all) => Reply::Observations(all.into_iter().map(Report::from).collect()),
            Err(cause) => Reply::Broken(cause),
        };
        send(&reply, out)?;
    }
    Ok(())
}

/// Whether it has a drive depends on the ROMs at hand.
fn has_drive(subject: &dyn Subject) -> bool {
    let scenario = Scenario {
        steps: vec![Step {
            actions: vec![Action::Insert(Disk::default())],
            ..Step::default()
        }],
        ..Scenario::default()
    };
    let is_refused = |seen: &Observation| matches!(seen.status, Status::Unsupported(_));
    subject
        .run(&scenario)
        .is_ok_and(|all| !all.iter().any(is_refused))
}

fn send(message: &impl Serialize, out: &mut dyn Write) -> anyhow::Result<()> {
    writeln!(out, "{}", serde_json::to_string(message)?)?;
    Ok(out.flush()?)
}
