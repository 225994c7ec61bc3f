//! A program behaves the same after RENUMBER.

use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::text::lines;

use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::renumber::Renumbering;
use crate::machines::tvc::keys;
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::{plainer, shorter};
use lab::fuzz::{Check, Checker, Conduct, Evidence, Reach};
use lab::observation::{LineNumber, Raised, Status};
use lab::scenario::{Budget, Cut, Setup, Step};
use lab::{Observation, Scenario};

/// How far a run that does not end is followed.
const STATEMENTS: u64 = 60;

const NOT_RENUMBERED: Reach = Reach::Missed("the ROM renumbered nothing");

const SAME_RUN: Check = Check {
    name: "renumber-changes-run",
    errata: &[
        Quirk::RENUMBER_MISSES_GOTO.id,
        Quirk::RENUMBER_MISSES_AFTER_SLICE.id,
        Quirk::RENUMBER_MISSES_AFTER_COLON.id,
        Quirk::RENUMBER_MISSES_EXCEPTION.id,
        Quirk::RENUMBER_BELOW_RANGE.id,
        Quirk::RENUMBER_WRAPS_REFERENCE.id,
    ],
};

impl CheckedCase for Renumbering {
    const BATCH: u64 = 128;

    fn check(&self, checker: &mut Checker) {
        let scenario = self.scenario();
        let Some(mut seen) = checker.play(&scenario, Conduct::Brief, |_| "renumber") else {
            return;
        };
        checker.reach = NOT_RENUMBERED;
        let has_changed = |seen: Observation| {
            seen.status == Status::Prompt && Some(seen.program) != scenario.setup.program
        };
        if seen.pop().is_some_and(has_changed) {
            check_same_run(
                checker,
                scenario.setup,
                &self.commands,
                Step::typing(keys::entered_codes(["RUN"])),
            );
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let parts = |text: &str, separator: &str| {
            let forms = shorter(&Vec::from_iter(text.split(separator))).into_iter();
            Vec::from_iter(
                forms
                    .map(|parts| parts.join(separator).trim().to_owned())
                    .filter(|text| !text.is_empty()),
            )
        };
        let simpler_line = |(number, text): &(_, String)| {
            parts(text, ":")
                .into_iter()
                .map(|text| (*number, text))
                .collect()
        };
        let simpler_command = |command: &String| {
            let arguments = command.trim_start_matches("RENUMBER ");
            parts(arguments, ",")
                .into_iter()
                .map(|arguments| format!("RENUMBER {arguments}"))
                .collect()
        };
        let mut forms = Vec::from_iter(self.free.map(|_| Self {
            free: None,
            ..self.clone()
        }));
        forms.extend(
            plainer(&self.lines, simpler_line)
                .into_iter()
                .map(|lines| Self {
                    lines,
                    ..self.clone()
                }),
        );
        forms.extend(
            plainer(&self.commands, simpler_command)
                .into_iter()
                .map(|commands| Self {
                    commands,
                    ..self.clone()
                }),
        );
        forms.retain(|form| !form.lines.is_empty() && !form.commands.is_empty());
        forms
    }
}

/// Checks that the step `run` does the same whether `commands` come before it or not.
pub(super) fn check_same_run(
    checker: &mut Checker,
    setup: Setup,
    commands: &[impl AsRef<[u8]>],
    run: Step,
) {
    let budget = Budget {
        cut: Cut::AfterStatements(STATEMENTS),
        ..Budget::default()
    };
    let mut scenario = Scenario {
        setup,
        steps: vec![Step { budget, ..run }],
    };
    let before = checker.try_out(&scenario);
    scenario
        .steps
        .insert(0, Step::typing(keys::entered_codes(commands)));
    checker.reach = NOT_RENUMBERED;
    let ([before], [renumbered, seen]) = (&before[..], &checker.try_out(&scenario)[..]) else {
        return;
    };
    // A refusal leaves the program alone, and is not a wrong result.
    if Some(&renumbered.program) == scenario.setup.program.as_ref() {
        return;
    }
    // Two runs that were refused, or that showed nothing, are alike whatever RENUMBER did.
    let is_refused = before
        .error
        .is_some_and(|error| error.line == LineNumber(0));
    let is_blank = before.output.is_empty() && before.variables.is_empty();
    checker.reach = match is_refused || is_blank {
        true => Reach::Missed("the run showed nothing"),
        false => Reach::Judged,
    };
    let mut pairs = lines(&before.program).zip(lines(&renumbered.program));
    let failed = before
        .error
        .and_then(|error| pairs.find(|(old, _)| old.number.0 == error.line.0));
    let error = before.error.map(|error| Raised {
        line: failed.map_or(error.line, |(_, new)| LineNumber(new.number.0)),
        ..error
    });
    // A report shows its line, which is meant to change.
    let output = match (split_report(before), split_report(seen), failed) {
        ((printed, Some(_)), (_, Some(report)), _) if error == seen.error => {
            printed.to_owned() + report
        }
        ((printed, Some(report)), _, Some((old, new))) => {
            printed.to_owned() + &report.replace(&old.to_string(), &new.to_string())
        }
        _ => before.output.clone(),
    };
    let should = seen.clone().with(|should| {
        should.status = before.status.clone();
        should.error = error;
        should.output = output;
        should.variables = before.variables.clone();
    });
    if should != *seen {
        let says = "A program should run after RENUMBER as it did before.".to_owned();
        checker.refuted(
            SAME_RUN,
            Evidence {
                says,
                scenario,
                should,
                seen: seen.clone(),
            },
        );
    }
}

/// What a run printed, and the report of the error or STOP that ended it.
fn split_report(seen: &Observation) -> (&str, Option<&str>) {
    let start = ["\n*** ", "\nSTOP"]
        .iter()
        .filter_map(|mark| seen.output.rfind(mark))
        .max();
    match start.filter(|_| seen.error.is_some()) {
        Some(start) => (&seen.output[..start], Some(&seen.output[start..])),
        None => (&seen.output, None),
    }
}
