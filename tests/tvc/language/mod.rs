//! The oracle's interpreter against the ROM.

use std::time::Duration;

use crate::support::{EMULATOR, ORACLE, assert_sample_agrees, entering};
use rayon::prelude::*;
use tvclab::scenario::{Action, Budget, Key, Step};
use tvclab::tvc::generators::expression::Expression;
use tvclab::tvc::generators::program::Program;
use tvclab::tvc::generators::{Case, seeded};
use tvclab::tvc::keys;
use tvclab::{Scenario, Subject, Verdict, compare};
use tvclab_oracle::text::{Token, lines, tokenize};

/// What is wrong, unless both subjects agree and begin the same number of statements.
fn disagreement(scenario: &Scenario) -> Option<String> {
    let comparison = compare(scenario, &*EMULATOR, &*ORACLE);
    let counts = comparison
        .observations
        .map(|seen| Vec::from_iter(seen.iter().map(|step| step.statements)));
    match comparison.verdict {
        Verdict::Agree if counts[0] == counts[1] => None,
        Verdict::Agree => Some(format!("statements: {counts:?}")),
        verdict => Some(format!("{verdict:#?}")),
    }
}

fn dialogue(text: &str) -> Scenario {
    let key = |character: char| match character {
        '¦' | '↵' => keys::RETURN,
        '⊘' => Key::Break,
        _ => keys::typed(&character.to_string()).expect("a character of the TVC")[0],
    };
    let (typed, played) = text.split_once(" «").unwrap_or((text, ""));
    let mut step = Step::typing(typed.chars().chain(['¦']).map(key).collect());
    step.actions
        .push(Action::Play(played.chars().map(key).collect()));
    step.budget = Budget::of(Duration::from_secs(10));
    Scenario {
        steps: vec![step],
        ..Scenario::default()
    }
}

#[test]
#[ignore = "needs the ROM"]
fn the_corners_of_every_statement_agree() {
    let dialogues = include_str!("dialogues.txt")
        .par_lines()
        .filter(|line| !line.starts_with('#'));
    let failure = |line| Some(format!("{line}\n{}", disagreement(&dialogue(line))?));
    let failures: Vec<_> = dialogues.filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs the ROM"]
fn the_limits_of_a_line_agree() {
    let nested = |depth| format!("A={}1{}", "(".repeat(depth), ")".repeat(depth));
    for line in [nested(94), nested(95), format!("A=1{}+2", " ".repeat(247))] {
        assert_eq!(disagreement(&entering(&[&line])), None, "{line}");
    }
}

#[test]
#[ignore = "needs the ROM"]
fn random_expressions_agree() {
    assert_sample_agrees::<Expression>(500, 95);
}

#[test]
#[ignore = "needs the ROM"]
fn random_programs_agree() {
    assert_sample_agrees::<Program>(300, 92);
}

#[test]
#[ignore = "needs the ROM"]
fn the_oracle_gets_at_least_as_far_as_the_rom_in_the_same_time() {
    let bodies = [
        "",
        "::::",
        "REM",
        "A=0",
        "A$=\"\"",
        "A=0+0*0^0",
        "A=SIN(0)",
        "PRINT #4:\"ab\"",
        "SOUND ;DURATION 2",
        "IF 0 THEN 1",
    ];
    for body in bodies {
        let mut scenario = entering(&[&format!("1 FOR I=0 TO 1 STEP 0:{body}"), "2 NEXT", "RUN"]);
        scenario.steps[0].budget = Budget::of(Duration::from_secs(8));
        let count = |subject: &dyn Subject| subject.run(&scenario).unwrap()[0].statements.unwrap();
        let (rom, oracle) = (count(&*EMULATOR), count(&*ORACLE));
        assert!(
            (rom..50 * rom).contains(&oracle),
            "{body}: {rom} against {oracle}"
        );
    }
}

#[test]
fn programs_reach_every_keyword() {
    let mut seen = [false; 256];
    for index in 0..2000 {
        let program: Program = seeded(1, index).unwrap();
        let stored = program.scenario().setup.program.unwrap();
        let typed = tokenize(program.commands.join(":").as_bytes());
        for &byte in lines(&stored).flat_map(|line| line.text).chain(&typed) {
            seen[usize::from(byte)] = true;
        }
    }
    let missing = Token::ALL
        .iter()
        .filter(|token| !seen[usize::from(token.stored().0)]);
    let missing = Vec::from_iter(missing.filter_map(|token| token.spelling()));
    assert!(missing.is_empty(), "{missing:?}");
}
