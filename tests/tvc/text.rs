//! The oracle's tokenizer, LIST and RENUMBER against the ROM's.

use crate::support;
use crate::support::{EMULATOR, ORACLE, assert_agree, assert_sample_agrees, cases, seed};
use rayon::prelude::*;
use tvclab::tvc::generators::renumber::Renumbering;
use tvclab::tvc::generators::tokenizer::TypedLine;
use tvclab::tvc::generators::{Case, seeded};
use tvclab::tvc::rom::{Bank, Place};
use tvclab::tvc::subjects::Emulator;
use tvclab::{Subject, Verdict, compare};
use tvclab_oracle::text::{LineNumber, Program, Token};

#[test]
#[ignore = "needs the ROM"]
fn typed_lines_are_stored_and_listed_alike() {
    assert_sample_agrees::<TypedLine>(600, 100);
}

#[test]
#[ignore = "needs the ROM"]
fn renumber_agrees() {
    assert_sample_agrees::<Renumbering>(600, 95);
}

#[test]
#[ignore = "needs the ROM"]
fn renumber_agrees_at_its_edges() {
    for lines in [
        // Memory runs out on the same line on which the numbers do.
        "9985 REM¦9986 REM¦9987 REM¦LOMEM -16769¦RENUMBER",
        // The text shrinks, so the table alone decides.
        "1000 GOTO 1000,1000,1000¦LOMEM -16767¦RENUMBER AT 1",
        // The growth of the very line that is refused is counted.
        "1 GOTO 1,1,1:GOTO 5¦RENUMBER AT 1000¦1 REM¦LOMEM -16761¦RENUMBER",
        // A backward range holds no line, not even the one just below it.
        "9 REM¦10 GOTO 9¦RENUMBER 10-5,AT 100",
        // A new name is refused before it is found to be no literal.
        "90 READ A:PRINT A¦LOMEM -16759¦RENUMBER STEP A",
        "RENUMBER 10-¦RENUMBER AT 5",
        "10 GOTO 5¦RENUMBER¦CONTINUE",
    ] {
        assert_agree(&lines.split('¦').collect::<Vec<_>>());
    }
}

#[test]
#[ignore = "needs the ROM"]
fn a_remark_token_between_quotes_ends_the_spelling_of_keywords() {
    for token in ["REM", "DATA", "!"] {
        assert_agree(&[&format!("10 \u{E0A2}{token}\"\u{E0D3}\""), "LIST"]);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn lines_that_cannot_be_typed_are_listed_alike() {
    let mut program = Program::default();
    for byte in (0..0x80).chain(0x8F..=0xFE) {
        let text = [byte, Token::END.0, b'"', byte, Token::COLON.0, byte];
        program.store(LineNumber(u16::from(byte) * 128 + 1), &text);
    }
    let mut scenario = support::entering(&["LLIST"]);
    scenario.setup.program = Some(program.as_bytes().to_vec());
    assert_eq!(
        compare(&scenario, &*EMULATOR, &*ORACLE).verdict,
        Verdict::Agree
    );
}

#[test]
#[ignore = "needs the ROM"]
fn variables_overwrite_a_line_with_the_highest_number() {
    for last in [u16::MAX - 1, u16::MAX] {
        let mut program = Program::default();
        program.enter(b"1 A=FREE:END");
        program.store(LineNumber(last), &[b'X'; 30]);
        let mut scenario = support::entering(&["RUN"]);
        scenario.setup.program = Some(program.as_bytes().to_vec());
        let verdict = compare(&scenario, &*EMULATOR, &*ORACLE).verdict;
        assert_eq!(verdict, Verdict::Agree, "{last}");
    }
}

#[test]
#[ignore = "needs the ROM"]
fn the_longest_direct_line_runs_whole() {
    for start in ["A=1", "FOR I=1 TO 2:A=1", "0"] {
        assert_agree(&["10 PRINT 9", &format!("{start:247}:C=123"), "PRINT A;C"]);
    }
}

/// The place of each letter of each keyword, found by its spelling whatever the top bits.
fn letters() -> Vec<Place> {
    let table: String = Token::ALL
        .iter()
        .filter_map(|token| token.spelling())
        .collect();
    let rom = EMULATOR.rom().bytes(Bank::Sys);
    let plain: Vec<u8> = rom.iter().map(|byte| byte & 0x7F).collect();
    let start = plain
        .windows(12)
        .position(|it| it == &table.as_bytes()[..12]);
    let mut places = (start.expect("the keyword table")..).zip(&plain[start.unwrap()..]);
    let place_of = |letter: u8| {
        let (offset, _) = places.find(|&(_, &code)| code == letter).unwrap();
        Place::new(Bank::Sys, Bank::Sys.origin() + offset as u16).unwrap()
    };
    table.bytes().map(place_of).collect()
}

#[test]
#[ignore = "needs the ROM"]
fn a_changed_letter_of_any_keyword_shows_within_5000_cases() {
    let mut letters = letters();
    fastrand::Rng::with_seed(seed()).shuffle(&mut letters);
    letters.truncate(cases(8) as usize);
    let found_at = |&place: &Place| {
        let mutant = Emulator::new(
            EMULATOR
                .rom()
                .with_byte(place, EMULATOR.rom().byte(place) ^ 1),
        );
        let shows = |&index: &u64| {
            let case: TypedLine = seeded(seed(), index).unwrap();
            let mut expected = Program::default();
            expected.enter(&case.codes);
            mutant.run(&case.scenario()).unwrap()[0].program != expected.as_bytes()
        };
        (0..5_000)
            .find(shows)
            .unwrap_or_else(|| panic!("a change at {place} does not show"))
    };
    let last = letters.par_iter().map(found_at).max();
    eprintln!("{} changes, the last found by case {last:?}", letters.len());
}
