//! `run`, `diff` and `check` as a user meets them.

use std::path::Path;

use crate::support::{assert_mentions, file, json_of, patched_rom, said, tvclab, tvclab_with_roms};
use serde_json::{Value, json};
use tempfile::tempdir;

const SPEC: &str = "machine: tvc
title: Sums
scenarios:
  - id: sum
    says: One and one make two.
    steps:
      - enter: A=1+1:PRINT A
        output: [' 2 ']
        variables: {A: '2'}
";

#[test]
fn without_a_rom_check_holds_the_oracle_and_says_how_to_get_one() {
    let text = said(tvclab().arg("check"), 0);
    assert_mentions(
        &text,
        &[
            "oracle: ",
            " 0 failed",
            "The emulator did not run",
            "roms fetch",
        ],
    );
    said(tvclab().args(["check", "--require-rom"]), 2);
}

#[test]
fn a_failure_shows_place_input_and_both_values() {
    let folder = tempdir().unwrap();
    let spec = file(
        &folder,
        "sums.yaml",
        &SPEC.replace("' 2 '", "' 2'").replace("'2'", "'3'"),
    );
    let text = said(tvclab().arg("check").arg(spec), 1);
    let shown = [
        "sums.yaml:8",
        "> A=1+1:PRINT A",
        "- ·2↵",
        "+ ·2·↵",
        "variables A",
        "- 3",
        "+ 2",
    ];
    assert_mentions(&text, &shown);
}

#[test]
fn bad_input_is_named_with_its_place() {
    let folder = tempdir().unwrap();
    let spec = file(&folder, "typo.yaml", &SPEC.replace("output", "outptu"));
    assert_mentions(
        &said(tvclab().arg("check").arg(spec), 2),
        &["typo.yaml:8", "outptu"],
    );
    assert_mentions(
        &said(tvclab().args(["run", "absent.cas"]), 2),
        &["absent.cas"],
    );
    assert_mentions(
        &said(tvclab().args(["check", "absent.yaml"]), 2),
        &["absent.yaml"],
    );
    assert_mentions(
        &said(tvclab().args(["run", "-e", "A$=\"€\""]), 2),
        &["column 5", "€"],
    );
    assert_mentions(
        &said(tvclab().args(["run", "--seconds", "nan"]), 2),
        &["--seconds"],
    );
}

#[test]
fn json_has_the_keys_of_the_contract() {
    let lines = ["10 A=-123:B$=\"é\":DIM C(1):PRINT 1/0", "RUN"];
    let seen = json_of(tvclab().args(["run", "-e", lines[0], "-e", lines[1]]), 0);
    assert_eq!(seen["status"], "prompt");
    assert_eq!(
        seen["output"],
        format!("\n*** Cannot divide by 0.\n{}\n", lines[0])
    );
    assert_eq!(seen["screen"].as_array().unwrap().len(), 24);
    assert_eq!(seen["video_sha256"].as_str().unwrap().len(), 64);
    assert!(
        seen["program"]
            .as_str()
            .unwrap()
            .ends_with("dd2031a130ff00")
    );
    assert_eq!(seen["error"], json!({"number": 11, "line": 10}));
    let variables = json!({
        "A": {"value": "-123", "bytes": "0000003012c2"},
        "B$": {"value": "é", "bytes": "120191"},
        "C": {"value": ["0", "0"], "bytes": "0".repeat(24), "bounds": [1]},
    });
    assert_eq!(seen["variables"], variables);
}

#[test]
fn run_tells_of_the_faults_that_it_touched() {
    let lines = ["-e", "10 IF 1 THEN GOTO 10", "-e", "RENUMBER AT 40"];
    let text = said(tvclab().arg("run").args(lines), 0);
    assert_mentions(
        &text,
        &["line 40: RENUMBER left this GOTO unchanged (a fault of the ROM)"],
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn an_endless_loop_ends_at_its_budget_the_same_way_every_time() {
    for subject in ["oracle", "emulator"] {
        let lines = ["-e", "10 RANDOMIZE:PRINT RND:GOTO 10", "-e", "RUN"];
        let options = ["--on", subject, "--seconds", "2", "--json"];
        let run = || said(tvclab_with_roms().arg("run").args(lines).args(options), 0);
        assert_mentions(&run(), &[r#""status":"running""#]);
        assert_eq!(run(), run());
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn one_changed_letter_in_the_rom_fails_the_check_and_shows() {
    let rom = patched_rom(b"divide", b"divode");
    let text = said(tvclab().args(["check", "--rom"]).arg(rom.path()), 1);
    assert_mentions(
        &text,
        &[
            "patched",
            "+ *** Cannot divode by 0.↵\n                    ^\n",
        ],
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn diff_goes_through_a_folder_in_order_and_counts_the_reasons() {
    let folder = tempdir().unwrap();
    file(&folder, "a.bas", "10 I=I+1:GOTO 10\n");
    file(&folder, "b.BAS", "10 A=USR(0)\n");
    file(&folder, "c.bas", "10 PRINT 1\n");
    let text = said(
        tvclab_with_roms()
            .args(["diff", "--json"])
            .arg(folder.path()),
        0,
    );
    let verdict = |line| {
        let line: Value = serde_json::from_str(line).unwrap();
        let name = Path::new(line["file"].as_str().unwrap())
            .file_name()
            .unwrap()
            .to_owned();
        format!("{} {}", name.display(), line["verdict"].as_str().unwrap())
    };
    let verdicts = Vec::from_iter(text.lines().map(verdict));
    assert_eq!(
        verdicts,
        ["a.bas agree", "b.BAS incomparable", "c.bas agree"]
    );

    file(&folder, "broken.cas", "");
    let text = said(tvclab_with_roms().arg("diff").arg(folder.path()), 2);
    let summary = "2 agree, 0 diverge, 1 incomparable, 1 unreadable";
    assert_mentions(&text, &["broken.cas", summary, "1 incomparable: "]);
}
