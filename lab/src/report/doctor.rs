//! What `doctor` finds, a line a trial, and how to mend it.

use std::io::{self, Write};

use super::terminal;
use super::text::{BOLD, GREEN, RED, YELLOW, printable, prose, visible};
use crate::doctor::{Finding, Trial};
use crate::exec::{Ability, Claims};

/// Tells one finding. `claims` are those of a subject in another process.
pub fn finding(
    out: &mut dyn Write,
    subject: &str,
    claims: Option<&Claims>,
    trial: &Trial,
    finding: &Finding,
) -> io::Result<()> {
    let spec = &trial.spec;
    let name = match trial.ability {
        Some(ability) => ability.to_string(),
        None => spec.id().to_owned(),
    };
    let (style, word) = match finding {
        Finding::Works => (GREEN, "ok"),
        Finding::Missing(_) => (YELLOW, "missing"),
        _ => (RED, "WRONG"),
    };
    let says = prose(spec.says());
    writeln!(
        out,
        "{style}{word:8}{style:#}{BOLD}{name:11}{BOLD:#} {says}"
    )?;
    match finding {
        Finding::Works => return Ok(()),
        Finding::Missing(reason) => writeln!(out, "  Not checked: {}.", visible(reason))?,
        Finding::Unproven(reason) => writeln!(out, "  Claimed, but: {}.", visible(reason))?,
        Finding::Broken(cause) => return writeln!(out, "  {}", printable(cause)),
        Finding::Wrong(failure) => {
            terminal::inputs(out, spec, failure.step)?;
            terminal::differences(out, ["expected", subject], &failure.differences)?;
        }
    }
    match claims.and_then(|claims| advice(claims, trial)) {
        Some(advice) => writeln!(out, "  To mend it: {advice}"),
        None => Ok(()),
    }
}

/// Tells whether scenarios start afresh.
pub fn freshness(out: &mut dyn Write, is_fresh: bool) -> io::Result<()> {
    let (style, word) = if is_fresh {
        (GREEN, "ok")
    } else {
        (RED, "WRONG")
    };
    let (name, says) = ("fresh", "A scenario leaves nothing behind for the next.");
    writeln!(
        out,
        "{style}{word:8}{style:#}{BOLD}{name:11}{BOLD:#} {says}"
    )?;
    if !is_fresh {
        let advice = "start each on a new machine, or on a `snapshot` that holds all its state.";
        writeln!(out, "  To mend it: {advice}")?;
    }
    Ok(())
}

fn advice(claims: &Claims, trial: &Trial) -> Option<String> {
    let general = |ability: Ability| ability.duty(claims.is_low_level).to_owned();
    let of_the_rom = trial.spec.note().filter(|_| !claims.is_low_level);
    let parts = [trial.ability.map(general), of_the_rom.map(prose)];
    let parts = Vec::from_iter(parts.into_iter().flatten());
    match (parts.is_empty(), claims.is_low_level) {
        (false, _) => Some(parts.join(" ")),
        (true, true) => Some(
            "The lab works this out from the stops of `run`, their registers, and the memories \
             of `read`: see docs/low-level.md."
                .into(),
        ),
        (true, false) => None,
    }
}
