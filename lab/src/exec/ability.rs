//! What a scenario may need of a subject beyond typing.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::scenario::{Action, Key};
use crate::{Machine, Scenario};

/// A part of a request that a subject need not understand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Ability {
    Program,
    Board,
    Cartridge,
    Cards,
    Tape,
    Seed,
    Break,
    Idle,
    Play,
    Hold,
    Wait,
    Poke,
    Receive,
    Reset,
    /// One of a later version, which this lab never needs.
    #[serde(other)]
    Other,
}

impl Ability {
    pub const ALL: [Self; 14] = [
        Self::Program,
        Self::Board,
        Self::Cartridge,
        Self::Cards,
        Self::Tape,
        Self::Seed,
        Self::Break,
        Self::Idle,
        Self::Play,
        Self::Hold,
        Self::Wait,
        Self::Poke,
        Self::Receive,
        Self::Reset,
    ];
}

impl fmt::Display for Ability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// All that a subject must be able to do to play `scenario` as it is meant.
pub(super) fn needed(machine: &dyn Machine, scenario: &Scenario) -> BTreeSet<Ability> {
    let setup = &scenario.setup;
    let actions = || scenario.steps.iter().flat_map(|step| &step.actions);
    let keys = actions().flat_map(|action| match action {
        Action::Type(keys) | Action::Play(keys) => &keys[..],
        _ => &[],
    });
    let keys = Vec::from_iter(keys.copied());
    let typed = keys.split(|&key| key == Key::RETURN);
    let typed = typed.map(|line| Vec::from_iter(line.iter().filter_map(|key| key.code())));
    let mut needs = Vec::from_iter(typed.map(|line| machine.needs(&line, false)));
    let program = setup.program.as_deref().unwrap_or_default();
    let stored = machine.lines(program).into_iter();
    needs.extend(stored.map(|line| machine.needs(&program[line.bytes], true)));
    let uses_tape = needs.iter().any(|needs| needs.tape);

    let of_setup = [
        (Ability::Program, setup.program.is_some()),
        (Ability::Board, setup.board.is_some()),
        (Ability::Cartridge, setup.cartridge.is_some()),
        (Ability::Cards, !setup.cards.is_empty()),
        (Ability::Tape, !setup.tape.is_empty() || uses_tape),
        (Ability::Seed, needs.iter().any(|needs| needs.seed)),
        (Ability::Break, keys.contains(&Key::Break)),
        (Ability::Idle, keys.contains(&Key::Idle)),
    ];
    let of_actions = actions().filter_map(|action| match action {
        Action::Type(_) => None,
        Action::Play(_) => Some(Ability::Play),
        Action::Hold(_) => Some(Ability::Hold),
        Action::Wait(_) => Some(Ability::Wait),
        Action::Poke(..) => Some(Ability::Poke),
        Action::Receive(_) => Some(Ability::Receive),
        Action::Reset => Some(Ability::Reset),
    });
    let of_setup = of_setup
        .into_iter()
        .filter_map(|(ability, used)| used.then_some(ability));
    of_setup.chain(of_actions).collect()
}
