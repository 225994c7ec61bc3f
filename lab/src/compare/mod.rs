//! Plays one scenario on two subjects and judges whether they agree.

mod difference;
mod locate;
mod pixels;
mod sign_on;

use std::fmt;

pub use difference::{Difference, differences, spaced_hex};
pub use locate::{Culprit, locate};
pub use pixels::PixelDifference;
#[doc(hidden)]
pub use sign_on::SignOn;

use crate::observation::{Facet, LineNumber, Status};
use crate::scenario::Cut;
use crate::subject::Breakdown;
use crate::{Machine, Observation, Scenario, Subject};

/// Whether two subjects agree on a scenario.
#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// All that both could tell is equal.
    Agree,
    /// They differ, in the first step that differs, in these ways.
    Diverge(Vec<Difference>),
    /// They agree as far as both could go, but one could not go to the end. This is not a pass.
    Incomparable(Obstacle),
}

impl Verdict {
    /// The word used in JSON and in summaries.
    pub fn word(&self) -> &'static str {
        match self {
            Self::Agree => "agree",
            Self::Diverge(_) => "diverge",
            Self::Incomparable(_) => "incomparable",
        }
    }
}

/// What kept a comparison from its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    /// The cause, without the place.
    pub reason: String,
    /// The program line, if any.
    pub line: Option<LineNumber>,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.reason)
    }
}

/// A verdict with its evidence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Comparison {
    /// The verdict.
    pub verdict: Verdict,
    /// The index of the step that decided it: the last one, if they agree.
    pub step: usize,
    /// What each subject showed up to that step, in the order in which they were given.
    pub observations: [Vec<Observation>; 2],
}

impl Comparison {
    /// What the two subjects showed at the deciding step, unless one broke down.
    pub fn evidence(&self) -> Option<[&Observation; 2]> {
        let [left, right] = &self.observations;
        Some([left.get(self.step)?, right.get(self.step)?])
    }

    /// Whether all is equal as far as the subjects went, but one left steps out.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.verdict == stopped(CUT_SHORT)
    }

    /// Whether anything at all was compared. That is so of most incomparable runs, up to where a
    /// subject stopped, but not if it refused the scenario or showed nothing.
    pub(crate) fn has_compared(&self) -> bool {
        let [left, right] = &self.observations;
        let has_compared = |(left, right): (&Observation, &Observation)| match [left, right]
            .into_iter()
            .find(|seen| gave_up(seen))
        {
            Some(seen) => seen.statements.is_some(),
            None => share_evidence(left, right),
        };
        !matches!(self.verdict, Verdict::Incomparable(_))
            || left.iter().zip(right).any(has_compared)
    }

    /// The facets that were left out, because a subject could not vouch for them.
    pub fn unchecked(&self) -> Vec<Facet> {
        let all = || self.observations.iter().flatten();
        let unknown = |facet: &&Facet| all().any(|seen| !seen.knows(**facet));
        Facet::ALL.iter().filter(unknown).copied().collect()
    }
}

/// Plays `scenario` on both subjects. A run that never waits is cut at the same statement on both.
pub fn compare(
    machine: &dyn Machine,
    scenario: &Scenario,
    left: &dyn Subject,
    right: &dyn Subject,
) -> Comparison {
    let whole = judge(machine, scenario, left, right);
    // A subject that gives up must not hide a difference that came before.
    match before_obstacle(scenario, &whole).map(|part| judge(machine, &part, left, right)) {
        Some(part) if matches!(part.verdict, Verdict::Diverge(_)) => part,
        _ => whole,
    }
}

type Answer = Result<Vec<Observation>, Breakdown>;

/// The subject with a clock goes first and tells the other where it was cut.
pub(crate) fn play(
    machine: &dyn Machine,
    scenario: &Scenario,
    left: &dyn Subject,
    right: &dyn Subject,
) -> [Answer; 2] {
    /// Room for a follower that is slower than a leader who finished; beyond it they differ.
    const SLACK: u64 = 10_000;

    if !left.keeps_time() && right.keeps_time() {
        let [right, left] = play(machine, scenario, right, left);
        return [left, right];
    }
    let mut scenario = scenario.clone();
    if !right.keeps_time() && scenario.setup.board.is_none() {
        scenario.setup.board = machine.facts().counted_board.map(Into::into);
    }
    for budget in scenario.steps.iter_mut().map(|step| &mut step.budget) {
        if budget.cut == Cut::Anywhere {
            budget.cut = Cut::NextStatement;
        }
    }
    let lead = left.run(&scenario);
    for (step, seen) in scenario.steps.iter_mut().zip(lead.iter().flatten()) {
        if let (Cut::NextStatement, Some(count)) = (step.budget.cut, seen.statements) {
            let slack = if seen.status == Status::Running {
                0
            } else {
                SLACK
            };
            step.budget.cut = Cut::AfterStatements(count.saturating_add(slack));
        }
    }
    [lead, right.run(&scenario)]
}

const CUT_SHORT: &str = "not every step was played";
const BLIND: &str = "a subject shows nothing to compare but its status";

fn judge(
    machine: &dyn Machine,
    scenario: &Scenario,
    left: &dyn Subject,
    right: &dyn Subject,
) -> Comparison {
    let answers = play(machine, scenario, left, right);
    let broken = answers.iter().any(Result::is_err).then(|| {
        let [left, right] = answers.each_ref().map(|answer| match answer {
            Ok(_) => "played the scenario".to_owned(),
            Err(breakdown) => breakdown.to_string(),
        });
        Verdict::Diverge(vec![Difference::new(Facet::Status, left, right)])
    });
    let observations = answers.map(Result::unwrap_or_default);
    let [left, right] = &observations;
    let played = left.len().min(right.len());
    let verdicts = || {
        left.iter()
            .zip(right)
            .map(|(left, right)| judge_step(machine, left, right))
    };
    // A step that shows nothing must not hide a difference in a later one.
    let is_decisive = |verdict: &Verdict| *verdict != Verdict::Agree && *verdict != stopped(BLIND);
    let (step, verdict) = broken
        .map(|verdict| (0, verdict))
        .or_else(|| {
            verdicts()
                .enumerate()
                .find(|(_, verdict)| is_decisive(verdict))
        })
        .or_else(|| {
            verdicts()
                .enumerate()
                .find(|(_, verdict)| *verdict != Verdict::Agree)
        })
        .or_else(|| (played < scenario.steps.len()).then(|| (played, stopped(CUT_SHORT))))
        .unwrap_or((played.saturating_sub(1), Verdict::Agree));
    Comparison {
        verdict,
        step,
        observations,
    }
}

/// The verdict on one step.
pub(crate) fn judge_step(
    machine: &dyn Machine,
    left: &Observation,
    right: &Observation,
) -> Verdict {
    for seen in [left, right] {
        if let Status::Unsupported(reason) = &seen.status {
            let (reason, line) = (reason.clone(), seen.line);
            return Verdict::Incomparable(Obstacle { reason, line });
        }
    }
    let both = [left, right];
    if both.iter().all(|seen| seen.status == Status::Running)
        && both.iter().any(|seen| seen.statements.is_none())
    {
        return stopped("still running, and a subject cannot be cut at a statement");
    }
    match differences(machine, left, right) {
        some if !some.is_empty() => Verdict::Diverge(some),
        _ if share_evidence(left, right) => Verdict::Agree,
        _ => stopped(BLIND),
    }
}

fn stopped(reason: &str) -> Verdict {
    let reason = reason.to_owned();
    Verdict::Incomparable(Obstacle { reason, line: None })
}

fn gave_up(seen: &Observation) -> bool {
    matches!(seen.status, Status::Unsupported(_))
}

/// Whether both show something that a subject cannot get right by doing nothing.
fn share_evidence(left: &Observation, right: &Observation) -> bool {
    let tells = |facet| match facet {
        Facet::Status | Facet::Colours => false,
        Facet::Error => left.error.is_some(),
        Facet::Printer => !left.printer.is_empty(),
        Facet::Serial => !left.serial.is_empty(),
        Facet::Tones => !left.tones.is_empty(),
        Facet::Saved => !left.saved.is_empty(),
        Facet::Memory => !left.memory.is_empty(),
        Facet::Output | Facet::Screen | Facet::Video | Facet::Program | Facet::Variables => true,
    };
    let mut facets = Facet::ALL.iter().copied();
    facets.any(|facet| left.knows(facet) && right.knows(facet) && tells(facet))
}

/// The part of `scenario` that ends just before the statement at which a subject gave up.
fn before_obstacle(scenario: &Scenario, whole: &Comparison) -> Option<Scenario> {
    let evidence = whole.evidence()?;
    let completed = evidence
        .into_iter()
        .find(|seen| gave_up(seen))?
        .statements?
        .checked_sub(1)?;
    evidence
        .iter()
        .all(|seen| seen.statements.is_some())
        .then(|| {
            let mut part = scenario.clone();
            part.steps.truncate(whole.step + 1);
            part.steps[whole.step].budget.cut = Cut::AfterStatements(completed);
            part
        })
}
