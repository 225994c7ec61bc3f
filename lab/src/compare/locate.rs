//! Finds the first statement after which two subjects differ.

use serde::Serialize;

use super::{Comparison, Verdict, judge};
use crate::observation::LineNumber;
use crate::scenario::{Budget, Cut, Step};
use crate::{Machine, Scenario, Subject};

/// How many states are compared in one run. They are all held in memory.
const BATCH: u64 = 256;

/// Up to here every statement is looked at, so that even a difference that is soon overwritten is
/// found. Each batch replays the run so far, so later statements are sampled and then narrowed.
const EXHAUSTIVE: u64 = 32 * BATCH;

/// The statement after which two subjects first differ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Culprit {
    /// Its place among the statements that the step executed, counted from 1.
    pub statement: u64,
    /// Its line, unless it is in a direct line.
    pub line: Option<LineNumber>,
    /// That line as LIST shows it.
    pub text: Option<String>,
}

/// The statement to blame for a divergence. There is none if the subjects differ before any
/// statement has run, or if one cannot count statements.
pub fn locate(
    machine: &dyn Machine,
    scenario: &Scenario,
    [left, right]: [&dyn Subject; 2],
    divergence: &Comparison,
) -> Option<Culprit> {
    let [a, b] = divergence.evidence()?;
    let (mut agreed, mut end) = (0, a.statements?.max(b.statements?));
    while agreed < end {
        let stride = if agreed < EXHAUSTIVE {
            1
        } else {
            (end - agreed).div_ceil(BATCH)
        };
        let samples = BATCH.min((end - agreed).div_ceil(stride));
        let sampled = sampled(scenario, divergence.step, agreed, stride, samples);
        let found = judge(machine, &sampled, left, right);
        match found.verdict {
            Verdict::Agree => agreed += samples * stride,
            Verdict::Incomparable(_) => return None,
            Verdict::Diverge(_) => {
                agreed += stride * found.step.checked_sub(divergence.step + 1)? as u64;
                end = agreed + stride;
                if stride == 1 {
                    // A cut lies at the start of the next statement, so it knows that one's line.
                    let before = &found.observations[0][found.step - 1];
                    let mut lines = machine.lines(&before.program).into_iter();
                    return Some(Culprit {
                        statement: end,
                        line: before.line,
                        text: lines
                            .find(|line| Some(line.number) == before.line)
                            .map(|line| line.listed),
                    });
                }
            }
        }
    }
    None
}

/// `scenario` with one step cut after `first` statements, then after each `stride` more.
fn sampled(scenario: &Scenario, step: usize, first: u64, stride: u64, samples: u64) -> Scenario {
    let mut scenario = scenario.clone();
    scenario.steps.truncate(step + 1);
    let cut = &mut scenario.steps[step];
    cut.budget.cut = Cut::AfterStatements(first);
    let sample = Step {
        budget: Budget {
            cut: Cut::AfterStatements(stride),
            ..cut.budget
        },
        probes: cut.probes.clone(),
        ..Step::default()
    };
    scenario
        .steps
        .extend(std::iter::repeat_n(sample, samples as usize));
    scenario
}
