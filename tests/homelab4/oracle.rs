//! The oracle against the ROM: on dialogues that once told them apart, and on random cases.
//!
//! `TVCLAB_SEED` and `TVCLAB_CASES` make the random tests into the long runs of the figures.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use rayon::prelude::*;
use tvclab::lab::fuzz::script::{Script, Scripted, Style};
use tvclab::lab::fuzz::{Case, CheckedCase, seeded};
use tvclab::machines::homelab4::HOMELAB4;
use tvclab::machines::homelab4::generators::math::{Math, Operation};
use tvclab::machines::homelab4::generators::{
    Editing, Expressions, Homelab, Lines, Programs, Slips,
};
use tvclab::machines::homelab4::subjects::Oracle;
use tvclab::observation::Status;
use tvclab::{Scenario, Subject, Verdict};

use crate::support::referee::{Referee, told};
use crate::support::{cases, seed};

const BOARDS: [Option<&str>; 4] = [None, Some("16k"), Some("64k-32col"), Some("16k-32col")];

static REFEREE: LazyLock<Referee> = LazyLock::new(|| Referee::of(HOMELAB4));

fn verdict(scenario: &Scenario) -> Verdict {
    REFEREE.verdict(scenario)
}

/// Plays `count` cases on the default board and a tenth as many on each other one. Tells whether none
/// diverges, and under `percent` of them are incomparable.
fn agrees<C: CheckedCase + Send>(
    name: &str,
    count: u64,
    percent: u64,
    case: impl Fn(u64, Option<&'static str>) -> C + Sync,
) -> bool {
    let few = count.div_ceil(10);
    let case = |index: u64| {
        case(
            index,
            BOARDS[index.checked_sub(count).map_or(0, |past| 1 + past / few) as usize],
        )
    };
    REFEREE.agrees(name, count + 3 * few, percent, case)
}

fn assert_style_agrees<S: Style + Send>(quick: u64, percent: u64) {
    let case = |index, board| {
        let script = seeded::<Scripted<S>>(seed(), index).unwrap().0;
        Scripted::<S>::from(Script { board, ..script })
    };
    assert!(agrees(S::TOPIC, cases(quick), percent, case));
}

fn assert_operations_agree(are_basic: bool) {
    let chosen = Operation::all()
        .into_iter()
        .filter(|it| it.is_basic() == are_basic);
    let failing = (0..).zip(chosen).filter(|&(nth, operation)| {
        !agrees(operation.name(), cases(1), 1, |index, board| {
            let mut bytes = vec![0; Math::BYTES];
            fastrand::Rng::with_seed(seed() << 40 | nth << 32 | index).fill(&mut bytes);
            let case = Math::of(&[operation], &mut Unstructured::new(&bytes)).unwrap();
            Math { board, ..case }
        })
    });
    assert_eq!(failing.count(), 0);
}

#[test]
#[ignore = "needs the ROM"]
fn the_four_operations_agree() {
    assert_operations_agree(true);
}

#[test]
#[ignore = "needs the ROM"]
fn functions_agree() {
    assert_operations_agree(false);
}

#[test]
#[ignore = "needs the ROM"]
fn programs_agree() {
    assert_style_agrees::<Programs>(200, 3);
}

#[test]
#[ignore = "needs the ROM"]
fn slips_agree() {
    assert_style_agrees::<Slips>(100, 6);
}

#[test]
#[ignore = "needs the ROM"]
fn expressions_agree() {
    assert_style_agrees::<Expressions>(100, 3);
}

#[test]
#[ignore = "needs the ROM"]
fn lines_agree() {
    assert_style_agrees::<Lines>(100, 3);
}

#[test]
#[ignore = "needs the ROM"]
fn editing_agrees() {
    assert_style_agrees::<Editing>(100, 6);
}

/// A dialogue with `¦` for CR.
fn typing(dialogue: &str, board: Option<&'static str>) -> Scenario {
    let typed = dialogue.split('¦').map(|line| HOMELAB4.encode(line));
    let script = Script {
        board,
        typed: Vec::from_iter(typed.map(Result::unwrap)),
        ..Script::default()
    };
    script.scenario::<Homelab>()
}

#[test]
#[ignore = "needs the ROM"]
fn dialogues_agree_on_every_board() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/homelab4/dialogues.txt");
    let mut failures = String::new();
    for dialogue in std::fs::read_to_string(file)
        .unwrap()
        .lines()
        .filter(|line| !line.starts_with('#'))
    {
        let failure = BOARDS.into_iter().find_map(|board| {
            let verdict = verdict(&typing(dialogue, board));
            (verdict != Verdict::Agree)
                .then(|| format!("{dialogue} on {board:?}: {}\n", told(&verdict)))
        });
        failures.extend(failure);
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
#[ignore = "needs the ROM"]
fn the_oracle_stops_where_it_cannot_know() {
    for (dialogue, cause) in [
        ("CALL 12288¦!A=1/3:POKE 16404,63,250:?", None),
        (
            "CALL 12288¦!A=1/3:?CUR 50,20;:POKE 16404,0:?",
            Some("stray bytes of the line buffer"),
        ),
        ("CALL 12288¦!!A=1", Some("returns to nowhere")),
        ("HM=30100:POP", Some("taken for the frame")),
        ("HM=30163:UNTIL 0", Some("taken for the frame")),
        ("HM=30168:RETURN", Some("taken for the frame")),
        ("HM=30169:CONT", Some("taken for the frame")),
        ("A=1:POKE VAR(A)-1,129¦?1", Some("malformed")),
        ("?STRING$(253,5)", None),
        ("REPEAT:?STRING$(253,5):UNTIL 0", Some("minutes longer")),
    ] {
        match (verdict(&typing(dialogue, None)), cause) {
            (Verdict::Agree, None) => {}
            (Verdict::Incomparable(obstacle), Some(cause)) if obstacle.reason.contains(cause) => {}
            (verdict, _) => panic!("{dialogue}: {}", told(&verdict)),
        }
    }
}

/// Programs whose bytes, pointers and variable table are damaged at random.
#[test]
fn no_input_makes_the_oracle_panic_or_outlive_its_budget() {
    let oracle = Oracle::new(None);
    (0..cases(500)).into_par_iter().for_each(|index| {
        let mut random = fastrand::Rng::with_seed(seed() << 32 | index);
        let mut script = seeded::<Scripted<Slips>>(seed(), index).unwrap().0;
        for _ in 0..3 {
            let places = [
                "16404",
                "16406",
                "16439",
                "16444",
                "16460",
                "PEEK(16408)+256*PEEK(16409)+",
                "VAR(A$)+",
            ];
            let place = places[random.usize(..places.len())];
            let offset = if place.ends_with('+') {
                random.u8(..40).to_string()
            } else {
                String::new()
            };
            let poke = format!("POKE {place}{offset},{},{}", random.u8(..), random.u8(..));
            script
                .typed
                .insert(random.usize(..=script.typed.len()), poke.into_bytes());
        }
        script
            .typed
            .push(Vec::from_iter((0..random.u8(..)).map(|_| random.u8(..))));
        let mut scenario = script.scenario::<Homelab>();
        let program = scenario.setup.program.as_mut().unwrap();
        for _ in 0..random.u8(..20) {
            let at = random.usize(..program.len());
            program[at] = random.u8(..);
        }
        let seen = oracle.run(&scenario).unwrap();
        let gave_up = matches!(seen.last().unwrap().status, Status::Unsupported(_));
        assert!(gave_up || seen.len() == scenario.steps.len());
        assert!(seen.iter().all(|seen| seen.statements <= Some(120)));
    });
}
