//! `fuzz` and `mutate` do not flatter a ROM or a spec that is lazy, blind or lying.

use crate::support;
use std::fs;
use std::ops::Range;
use std::path::Path;

use crate::support::{EMULATOR, assert_mentions, file, json_of, said, tvclab, tvclab_with_roms};
use assert_cmd::Command;
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};
use tvclab::tvc::rom::{Bank, Place};

/// Places in ROM 2.2, as its catalog has them.
const COMMAND_READ: u16 = 0xD03B;
const STATEMENT: u16 = 0xD0E1;
const PRINT: u16 = 0xEC1A;
const ARITHMETIC: Range<u16> = 0xF0E4..0xF46F;

const RAISE_ERROR: u8 = 0xCF;
const CLEAR_A: u8 = 0xAF;
const JUMP: u8 = 0xC3;
const RETURN: u8 = 0xC9;

const TYPED: [&str; 7] = [
    "tokenizer",
    "expression",
    "using",
    "renumber",
    "graphics",
    "editor",
    "program",
];
const CALCULATED: [&str; 2] = ["math", "arithmetic"];

/// ROM 2.2 with other `bytes` from `start` on.
fn rom_with(start: u16, bytes: &[u8]) -> TempDir {
    let mut rom = EMULATOR.rom().clone();
    for (address, &byte) in (start..).zip(bytes) {
        rom = rom.with_byte(Place::new(Bank::Sys, address).unwrap(), byte);
    }
    let folder = tempdir().unwrap();
    for (name, chip) in rom.chips() {
        fs::write(folder.path().join(name), chip).unwrap();
    }
    folder
}

/// Refuses every statement.
fn lazy() -> TempDir {
    rom_with(STATEMENT, &[RAISE_ERROR, 1])
}

/// Answers every statement by waiting for the next command.
fn blind() -> TempDir {
    let [low, high] = COMMAND_READ.to_le_bytes();
    rom_with(STATEMENT, &[JUMP, low, high])
}

fn fuzz(words: &str, rom: &TempDir, out: &Path) -> Command {
    let mut command = tvclab_with_roms();
    command.arg("fuzz").args(words.split_whitespace());
    command.arg("--rom").arg(rom.path()).arg("--out").arg(out);
    command
}

#[track_caller]
fn assert_never_passes(rom: &TempDir, targets: &[&str]) {
    for target in targets {
        for only in ["", "--only differential", "--only truth"] {
            let (words, out) = (format!("{target} --cases 6 {only}"), tempdir().unwrap());
            let output = fuzz(&words, rom, out.path()).output().unwrap();
            let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            match output.status.code() {
                Some(1) => assert_mentions(&text, &["FOUND"]),
                Some(2) => assert_mentions(&text, &[" 0.0% comparable", "too few for a verdict"]),
                status => panic!("{words} ends with {status:?}:\n{text}"),
            }
        }
    }
}

#[test]
#[ignore = "needs the ROM"]
fn a_lazy_rom_passes_no_target() {
    assert_never_passes(&lazy(), &TYPED);
    let refusals = vec![RAISE_ERROR; ARITHMETIC.len()];
    assert_never_passes(&rom_with(ARITHMETIC.start, &refusals), &CALCULATED);
}

#[test]
#[ignore = "needs the ROM"]
fn a_blind_rom_passes_no_target() {
    assert_never_passes(&blind(), &TYPED);
    let returns = vec![RETURN; ARITHMETIC.len()];
    assert_never_passes(&rom_with(ARITHMETIC.start, &returns), &CALCULATED);
}

#[test]
#[ignore = "needs the ROM"]
fn a_lying_rom_is_found_out() {
    let flipped = |address| {
        let byte = EMULATOR.rom().byte(Place::new(Bank::Sys, address).unwrap());
        rom_with(address, &[byte ^ 1])
    };
    // It has 11+23 as 11.
    let bad_sums = flipped(0xF0FE);
    let swapped = |old: &[u8], new: &[u8]| support::patched_rom(old, new);
    let (bad_word, bad_error) = (
        swapped(b"RECTANGL", b"RECTANGK"),
        swapped(b"rgumen", b"rguman"),
    );
    // It takes every character to be printed, and shows none.
    let print = Place::new(Bank::Ext, PRINT).unwrap().offset();
    let blank_screen = swapped(
        &EMULATOR.rom().bytes(Bank::Ext)[print..][..16],
        &[CLEAR_A, RETURN],
    );
    let (both, differential) = (&["differential", "truth"][..], &["differential"][..]);
    for (words, rom, checks) in [
        ("math --cases 20", &bad_sums, both),
        ("arithmetic --cases 20", &bad_sums, both),
        ("expression --cases 200", &bad_sums, both),
        ("program --cases 10", &bad_sums, differential),
        ("using --cases 50", &bad_sums, differential),
        ("graphics --cases 6", &bad_word, differential),
        ("tokenizer --cases 200", &bad_word, differential),
        ("renumber --cases 50", &bad_error, differential),
        ("editor --cases 2", &blank_screen, differential),
    ] {
        for only in checks {
            let (words, out) = (format!("{words} --only {only}"), tempdir().unwrap());
            assert_mentions(&said(&mut fuzz(&words, rom, out.path()), 1), &["FOUND"]);
        }
    }
}

#[test]
#[ignore = "needs the ROM"]
fn two_roms_that_give_no_answer_do_not_agree() {
    let out = tempdir().unwrap();
    let [low, high] = STATEMENT.to_le_bytes();
    for (target, rom, reason) in [
        (
            "arithmetic",
            rom_with(ARITHMETIC.start, &vec![RETURN; ARITHMETIC.len()]),
            "neither ROM gives an answer",
        ),
        (
            "expression",
            rom_with(STATEMENT + 1, &[0, 0, 0, JUMP, low + 4, high]),
            "both ROMs hang",
        ),
    ] {
        let mut command = fuzz(
            &format!("{target} --cases 3 --only differential"),
            &rom,
            out.path(),
        );
        assert_mentions(
            &said(command.arg("--against").arg(rom.path()), 2),
            &[reason],
        );
    }
}

#[test]
#[ignore = "needs the ROM"]
fn the_summary_says_what_was_not_compared() {
    let (out, rom) = (tempdir().unwrap(), lazy());
    let mut command = fuzz("renumber --cases 5", &rom, out.path());
    let text = said(command.arg("--against").arg(rom.path()), 0);
    assert_mentions(
        &text,
        &["5 not compared: the truth, as the ROM renumbered nothing"],
    );

    let real = rom_with(STATEMENT, &[]);
    let text = said(
        &mut fuzz("expression --cases 200 --only truth", &real, out.path()),
        0,
    );
    assert_mentions(&text, &["only watched"]);
}

#[test]
#[ignore = "needs the ROM"]
fn shards_that_checked_nothing_do_not_merge_into_a_pass() {
    let (out, rom) = (tempdir().unwrap(), lazy());
    for shard in ["1/2", "2/2"] {
        let words = format!("renumber --cases 6 --only truth --shard {shard}");
        said(&mut fuzz(&words, &rom, out.path()), 2);
    }
    let text = said(tvclab().args(["fuzz", "merge"]).arg(out.path()), 2);
    assert_mentions(&text, &["only 0 of 6 cases"]);
}

fn scenario(id: &str, step: Value) -> Value {
    json!({"id": id, "says": "It holds.", "steps": [step]})
}

fn honest() -> Value {
    scenario("honest", json!({"enter": "PRINT 1/2", "output": [" .5 "]}))
}

fn lying() -> Value {
    scenario("lying", json!({"enter": "PRINT 1/2", "output": [" .6 "]}))
}

/// Its program does not fit into the machine.
fn incomparable() -> Value {
    let mut scenario = scenario("too-large", json!({"enter": "RUN", "output": []}));
    let lines = (1..=200).map(|number| format!("{number} REM {}\n", "X".repeat(200)));
    scenario["program"] = String::from_iter(lines).into();
    scenario["cartridge"] = json!({"code": "NOP"});
    scenario["board"] = "32k".into();
    scenario
}

fn mutate(folder: &TempDir, scenarios: &[Value], words: &str) -> Command {
    let spec = json!({"machine": "tvc", "title": "Test", "scenarios": scenarios});
    let mut command = tvclab_with_roms();
    command
        .arg("mutate")
        .arg(file(folder, "test.yaml", &format!("{spec:#}")));
    command.args(words.split_whitespace());
    command
}

#[test]
#[ignore = "needs the ROM"]
fn specs_that_check_nothing_get_no_share_of_mutants() {
    let folder = tempdir().unwrap();
    for (scenario, message) in [
        (
            scenario("empty", json!({"enter": "PRINT 1"})),
            "expects nothing",
        ),
        (lying(), "no scenario holds"),
        (incomparable(), "no scenario could be checked"),
    ] {
        let text = said(&mut mutate(&folder, &[scenario], "--count 5"), 2);
        assert_mentions(&text, &[message]);
    }
    let no_mutant = "--count 1 --shard 2/2 --threshold 85";
    assert_mentions(
        &said(&mut mutate(&folder, &[honest()], no_mutant), 2),
        &["no mutant"],
    );
}

#[test]
#[ignore = "needs the ROM"]
fn a_blind_spec_gets_no_credit_for_mutants_that_do_not_start() {
    let folder = tempdir().unwrap();
    let blind = scenario("blind", json!({"enter": "REM", "status": "prompt"}));
    let words = "--part logo --count 30 --threshold 85";
    let report = json_of(&mut mutate(&folder, &[blind], words), 1);
    let count = |share: &str| report[share]["count"].as_u64().unwrap();
    assert!(count("caught_of_starting") < count("caught"), "{report}");
}

#[test]
#[ignore = "needs the ROM"]
fn mutate_gives_its_interval_and_the_specs_that_it_could_not_use() {
    let folder = tempdir().unwrap();
    let all = [honest(), lying(), incomparable()];
    let words = "--part PAINT --count 20";
    let text = said(&mut mutate(&folder, &all, words), 0);
    assert_mentions(
        &text,
        &[
            "0 of 20",
            "95% interval",
            "0.0% to 16.2%",
            "1 incomparable",
            "1 left out",
        ],
    );

    let output = mutate(&folder, &all, words).arg("--json").output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["caught_interval"], json!({"low": 0.0, "high": 16.2}));
    assert_eq!(report["incomparable"], json!(["too-large"]));
    assert_eq!(report["failing"], json!(["lying"]));

    // Mutants that were picked are no sample.
    let report = json_of(&mut mutate(&folder, &[honest()], "--mutant SYS:F0FE.0"), 0);
    assert_eq!(report["caught_interval"], Value::Null);
}
