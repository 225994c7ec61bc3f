//! What every oracle needs to be a subject.

use lab::observation::Status;
use lab::scenario::{Budget, Cut, Key, Step};
use lab::subject::Raw;
use lab::{Observation, Scenario};
use tvclab_oracle::{Keystroke, Limit};

/// Lets `play` take a `prepared` model through the steps, up to the first that it gives up on.
/// An error is the reason why it does.
pub(super) fn play_all<M>(
    prepared: Result<M, String>,
    scenario: &Scenario,
    play: impl Fn(&mut M, &Step) -> Result<(Observation, Raw), String>,
) -> Vec<(Observation, Raw)> {
    let refusal = |reason| (Observation::unsupported(reason), Raw::default());
    let mut model = match prepared {
        Ok(model) => model,
        Err(reason) => return vec![refusal(reason)],
    };
    let mut observations = Vec::new();
    for step in &scenario.steps {
        let (seen, raw) = play(&mut model, step).unwrap_or_else(refusal);
        let gave_up = matches!(seen.status, Status::Unsupported(_));
        observations.push((seen, raw));
        if gave_up {
            break;
        }
    }
    observations
}

pub(super) fn key(key: &Key) -> Keystroke {
    match *key {
        Key::Code(code) => Keystroke::Code(code),
        Key::Break => Keystroke::Break,
        Key::Idle => Keystroke::Idle,
    }
}

pub(super) fn limit(budget: Budget) -> Limit {
    match budget.cut {
        Cut::AfterStatements(count) => Limit::Statements(count),
        Cut::Anywhere | Cut::NextStatement => Limit::Time(budget.time),
    }
}
