//! The oracle against the ROM on random cases, and what the fuzzer must find by itself.
//!
//! `TVCLAB_SEED` and `TVCLAB_CASES` make the random tests into the long runs of the figures.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use tvclab::lab::fuzz::script::{Scripted, Style};
use tvclab::lab::fuzz::{Case, seeded};
use tvclab::machines::c64::C64;
use tvclab::machines::c64::generators::math::{Math, Operation};
use tvclab::machines::c64::generators::{
    Disks, Editing, Expressions, Lines, Nesting, Programs, Slips, Strings,
};

use crate::support::referee::Referee;
use crate::support::{assert_mentions, cases, said, seed, tvclab_with_roms};

static REFEREE: LazyLock<Referee> = LazyLock::new(|| Referee::of(C64));

fn assert_style_agrees<S: Style>(quick: u64, percent: u64) {
    let case = |index| seeded::<Scripted<S>>(seed(), index).unwrap();
    assert!(REFEREE.agrees(S::TOPIC, cases(quick), percent, case));
}

fn assert_operations_agree(operations: &[Operation]) {
    let failing = operations.iter().filter(|&&operation| {
        !REFEREE.agrees(operation.name(), cases(2), 1, |index| {
            let mut bytes = vec![0; Math::BYTES];
            fastrand::Rng::with_seed(seed() << 40 | (operation as u64) << 32 | index)
                .fill(&mut bytes);
            Math::of(&[operation], &mut Unstructured::new(&bytes)).unwrap()
        })
    });
    assert_eq!(failing.count(), 0);
}

#[test]
#[ignore = "needs the ROM"]
fn the_four_operations_agree() {
    assert_operations_agree(Operation::FOUR);
}

#[test]
#[ignore = "needs the ROM"]
fn functions_agree() {
    assert_operations_agree(&Operation::ALL[Operation::FOUR.len()..]);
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
    assert_style_agrees::<Expressions>(100, 6);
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

#[test]
#[ignore = "needs the ROM"]
fn strings_agree() {
    assert_style_agrees::<Strings>(50, 3);
}

#[test]
#[ignore = "needs the ROM"]
fn nesting_agrees() {
    assert_style_agrees::<Nesting>(50, 6);
}

#[test]
#[ignore = "needs the ROM"]
fn disks_agree() {
    assert_style_agrees::<Disks<true>>(20, 25);
}

#[test]
#[ignore = "needs the ROM"]
fn only_errata_excuse_the_fault_of_the_multiplication() {
    let folder = tempfile::tempdir().unwrap();
    let fuzz = |flags: &[&str], status| {
        let mut command = tvclab_with_roms();
        command.args([
            "fuzz",
            "arithmetic",
            "--machine",
            "c64",
            "--seed",
            "1",
            "--cases",
            "24",
        ]);
        said(command.current_dir(&folder).args(flags), status)
    };
    assert_mentions(&fuzz(&[], 0), &["multiply-zero-bytes"]);
    assert_mentions(
        &fuzz(&["--no-errata"], 1),
        &["The multiply of", "two zero bytes in the right factor"],
    );
}
