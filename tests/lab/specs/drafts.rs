//! Any scenario survives being written as a spec.

use std::time::Duration;

use fastrand::Rng;
use tvclab::scenario::{Action, Address, Budget, Card, Cut, Key, Setup, Step, TapeFile};
use tvclab::spec::{Draft, Outcome, check};
use tvclab::tvc::formats::listing;
use tvclab::tvc::keys;
use tvclab::tvc::subjects::Oracle;
use tvclab::{Observation, Scenario, Subject};

use super::parse;
use crate::support;

/// Any bytes, or pieces of what YAML and the names of keys make special.
fn bytes(random: &mut Rng) -> Vec<u8> {
    const PIECES: &str =
        "<break>|<|>|lt| #|: |'|\"|\\|null|ON|.50|10|- |!|&a|*|,|[|{| |\r|\n|ok\n|A";
    let (pieces, is_any) = (Vec::from_iter(PIECES.split('|')), random.bool());
    let count = random.usize(..6);
    let piece = |_| match is_any {
        true => vec![random.u8(..)],
        false => pieces[random.usize(..pieces.len())].into(),
    };
    (0..count).flat_map(piece).collect()
}

fn action(random: &mut Rng) -> Action {
    let mut keys = Vec::from_iter(bytes(random).into_iter().map(Key::Code));
    keys.extend(
        random
            .choice([None, Some(keys::RETURN), Some(Key::Break), Some(Key::Idle)])
            .flatten(),
    );
    match random.u8(..10) {
        0 => Action::Play(keys),
        1 => Action::Hold(
            ["shift", "1", ",", "*", "-"].map(String::from)[..random.usize(..6)].into(),
        ),
        2 => Action::Wait(Duration::from_millis(random.u64(..5000))),
        3 => Action::Poke(Address(random.u16(..)), bytes(random)),
        4 => Action::Receive(bytes(random)),
        5 => Action::Reset,
        _ => Action::Type(keys),
    }
}

fn scenario(random: &mut Rng) -> Scenario {
    let setup = Setup {
        program: random.bool().then(|| bytes(random)),
        cartridge: random.bool().then(|| bytes(random)),
        cards: vec![Card::Serial, Card::Rom(bytes(random))],
        tape: vec![TapeFile {
            name: bytes(random),
            buffered: random.bool(),
            data: bytes(random),
        }],
        seed: random.u64(..),
        board: Some("64k+".into()),
    };
    let actions = (0..random.usize(..4)).map(|_| action(random)).collect();
    let budget = Budget {
        time: Duration::from_millis(random.u64(1..9999)),
        cut: Cut::AfterStatements(random.u64(..9)),
    };
    Scenario {
        setup,
        steps: vec![Step {
            actions,
            budget,
            ..Step::default()
        }],
    }
}

#[test]
fn any_scenario_is_read_back() {
    let random = &mut Rng::with_seed(support::seed());
    for _ in 0..support::cases(500) {
        let (scenario, mut seen) = (scenario(random), Observation::default());
        seen.output = String::from_iter(bytes(random).into_iter().map(char::from));
        seen.printer = bytes(random);
        seen.screen = vec![String::from_utf8_lossy(&bytes(random)).into()];
        let (says, shown) = (seen.output.clone(), [seen]);
        let yaml = Draft::new(&says, &says, &scenario)
            .recorded("2.2", &shown)
            .to_yaml(&says);
        let suite = parse(&yaml).unwrap_or_else(|error| panic!("{error}\n{yaml}"));
        let spec = &suite.specs()[0];
        assert_eq!(
            (spec.scenario(), spec.says()),
            (&scenario, &*says),
            "{yaml}"
        );
        assert_eq!(
            tvclab::spec::judge(spec, &shown, "2.2", false),
            Outcome::Passed,
            "{yaml}"
        );
    }
}

#[test]
fn a_draft_fails_when_the_program_changes() {
    let mut scenario = Scenario::typing(keys::entered("RUN").unwrap());
    scenario.setup.program = Some(listing::stored("10 CLS:PLOT 5,5:A=7:GET").unwrap());
    let oracle = Oracle::new(None);
    let shown = oracle.run(&scenario).unwrap();
    let draft = Draft::new("dot", "It plots.", &scenario).recorded("2.2", &shown);
    let yaml = draft.recording(&[]).to_yaml("Dot");
    let passes =
        |yaml: &str| check(&parse(yaml).unwrap().specs()[0], &oracle, "2.2") == Outcome::Passed;
    assert!(passes(&yaml), "{yaml}");
    for (from, to) in [("5,5", "9,5"), ("A=7", "A=8"), (":GET", "")] {
        assert!(!passes(&yaml.replace(from, to)), "{to}");
    }
}
