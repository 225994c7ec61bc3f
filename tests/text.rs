//! The oracle's tokenizer, LIST and RENUMBER against the ROM's.

mod support;

use rayon::prelude::*;
use support::{EMULATOR, assert_sample_agrees, cases, seed};
use tvclab::Subject;
use tvclab::tvc::generators::renumber::Renumbering;
use tvclab::tvc::generators::tokenizer::TypedLine;
use tvclab::tvc::generators::{Case, seeded};
use tvclab::tvc::rom::{Bank, Place};
use tvclab::tvc::subjects::Emulator;
use tvclab_oracle::text::{Program, Token};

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
