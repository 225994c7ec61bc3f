//! What every oracle needs to be a subject.

use lab::observation::{LineNumber, QuirkNote, Status};
use lab::scenario::{self, Budget, Cut, Key, Setup, Step};
use lab::subject::Raw;
use lab::{Observation, Scenario};
use tvclab_oracle::{Address, Keystroke, Limit, Quirk};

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

/// What a scenario's seed gives for the nth draw from chance.
pub(super) fn entropy(setup: &Setup) -> impl Fn(u64) -> u32 + Send + Sync + 'static {
    let chance = Setup {
        seed: setup.seed,
        ..Setup::default()
    };
    move |nth| chance.entropy(nth)
}

/// Has a model `write` the bytes of a poke, up to the first that it refuses.
pub(super) fn poke<E: ToString>(
    start: scenario::Address,
    bytes: &[u8],
    mut write: impl FnMut(Address, u8) -> Result<(), E>,
) -> Result<(), String> {
    let places = (0..=u16::MAX).map(|offset| Address(start.0) + offset);
    let poked = places
        .zip(bytes)
        .try_for_each(|(at, &byte)| write(at, byte));
    poked.map_err(|reason| reason.to_string())
}

pub(super) fn quirks(table: &[Quirk]) -> Vec<lab::machine::Quirk> {
    let named = |&Quirk { id, says }| lab::machine::Quirk { id, says };
    table.iter().map(named).collect()
}

pub(super) fn note(quirk: Quirk, line: Option<u16>) -> QuirkNote {
    QuirkNote {
        id: quirk.id.to_owned(),
        says: quirk.says.to_owned(),
        line: line.map(LineNumber),
    }
}
