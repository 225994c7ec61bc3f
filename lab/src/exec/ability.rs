//! What a scenario may need of a subject beyond typing.

use std::collections::BTreeSet;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::scenario::{Action, Key};
use crate::{Machine, Scenario};

/// A part of a request that a subject need not understand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "docs/protocol.md has each under its name")]
pub enum Ability {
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
    Printer,
    Insert,
    /// Only of low-level adapters.
    Snapshot,
    /// One of a later version, which this lab never needs.
    #[serde(other)]
    Other,
}

impl Ability {
    /// All that a scenario may need.
    pub(super) const ALL: &[Self] = &[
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
        Self::Printer,
        Self::Insert,
    ];

    /// Those that the lab gives to a low-level adapter.
    pub(super) const OF_THE_LAB: &[Self] = &[
        Self::Program,
        Self::Tape,
        Self::Seed,
        Self::Break,
        Self::Idle,
        Self::Play,
        Self::Wait,
        Self::Poke,
    ];

    /// What an adapter must do to have it.
    pub(crate) fn duty(self, is_low_level: bool) -> &'static str {
        use Ability::*;

        match (self, is_low_level) {
            (Board | Cartridge | Cards, true) => "Build the machine as `power` describes it.",
            (Tape | Seed, true) => "Obey `set` for every register, and `poke` for every byte.",
            (Program | Break | Idle | Play, true) => "Obey `poke` and `peek` for every byte.",
            (Wait, true) => "Count `seconds` in emulated time, and `run` until it is `until`.",
            (Poke, true) => "Obey `write` for every byte, whatever the paging.",
            (Printer, _) => "Keep a printer ready, and report its bytes as `printer`.",
            (Hold, _) => "Hold exactly the keys of `hold` down in the matrix, until the next.",
            (Receive, _) => "Queue the bytes of `receive` for the serial line.",
            (Reset, _) => "At `reset`, do what the button does, and keep RAM.",
            (Insert, false) => {
                "Have the drives from the cold start, and put each disk into its own."
            }
            (Program, _) => {
                "Put `setup.program` into memory, and leave the pointers as LOAD would."
            }
            (Board, _) => "Build the board that `setup.board` names.",
            (Cartridge, _) => "Insert `setup.cartridge`, and start the first step at power-on.",
            (Cards, _) => "Fill the slots from `setup.cards`, and report `serial`.",
            (Tape, _) => "Serve the files of `setup.tape`, and keep those that are written.",
            (Seed, _) => "Give the nth RANDOMIZE the nth output of SplitMix64 from `setup.seed`.",
            (Break, _) => "Take \"break\" among the keys as the break key.",
            (Idle, _) => "Let a poll find nothing at \"idle\", and a read that waits pass over it.",
            (Play, _) => "Keep a second queue for `play`, which the prompt never reads.",
            (Wait, _) => "Run for the seconds of `wait`, even while a key is wanted.",
            (Poke, _) => "Write the bytes of `poke` into RAM.",
            _ => "See docs/protocol.md.",
        }
    }
}

/// What a subject in another process says of itself.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Claims {
    /// Its abilities, with those that the lab gives it.
    pub can: BTreeSet<Ability>,
    /// Whether it is a low-level adapter.
    pub is_low_level: bool,
}

impl fmt::Display for Ability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

/// All that a subject must be able to do to play `scenario` as it is meant.
pub(crate) fn needed(machine: &dyn Machine, scenario: &Scenario) -> BTreeSet<Ability> {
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
        (Ability::Printer, needs.iter().any(|needs| needs.printer)),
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
        Action::Insert(_) => Some(Ability::Insert),
    });
    let of_setup = of_setup
        .into_iter()
        .filter_map(|(ability, used)| used.then_some(ability));
    of_setup.chain(of_actions).collect()
}
