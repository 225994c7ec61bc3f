//! Low-level adapters and `doctor`. A faulty adapter is a good one behind `sed`.

#![cfg(target_os = "linux")]

use std::path::Path;

use serde_json::{Value, json};

use crate::support::{assert_mentions, said, tvclab, tvclab_with_roms};

const TVCLAB: &str = env!("CARGO_BIN_EXE_tvclab");

fn example() -> String {
    let path = Path::new(TVCLAB).with_file_name("examples/low_level");
    shlex::try_quote(path.to_str().unwrap()).unwrap().into()
}

fn served(subject: &str) -> String {
    format!("{} serve --on {subject}", shlex::try_quote(TVCLAB).unwrap())
}

/// The `--on` of `adapter` with its requests and its answers edited.
fn edited(requests: &str, adapter: &str, answers: &str) -> String {
    let mut pipe = format!("sed -uE '{requests}' | {adapter}");
    // An unbuffered `sed` is slow at whole memories.
    if !answers.is_empty() {
        pipe += &format!(" | stdbuf -oL sed -E '{answers}'");
    }
    format!("--on=exec:sh -c {}", shlex::try_quote(&pipe).unwrap())
}

/// The names of the trials that `doctor` finds wrong, and all that it says.
#[track_caller]
fn doctor(words: &[&str], status: i32) -> (String, String) {
    let text = said(tvclab_with_roms().arg("doctor").args(words), status);
    let wrong = text.lines().filter_map(|line| line.strip_prefix("WRONG"));
    let names = Vec::from_iter(wrong.filter_map(|line| line.split_whitespace().next()));
    (names.join(" "), text)
}

#[test]
fn the_example_is_short() {
    assert!(include_str!("../../examples/low_level.rs").lines().count() < 80);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_example_passes_every_spec_that_needs_no_card() {
    let on = format!("--on=exec:{}", example());
    let text = said(tvclab_with_roms().args(["check", &on]), 0);
    assert_mentions(&text, &["exec:example: ", " 0 failed"]);
    for (_, reason) in text
        .lines()
        .filter_map(|it| it.split_once(" incomparable: "))
    {
        let lacks = |ability| reason.ends_with(&format!("lacks `{ability}`"));
        assert!(lacks("cards") || lacks("insert"), "{text}");
    }
    assert_mentions(&doctor(&[&on, "--rom", "1.2"], 0).1, &[" 0 wrong"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn an_adapter_that_claims_nothing_still_has_what_the_lab_gives() {
    let bare = edited("", &example(), r#"1s/"can":\[[^]]*\]/"can":[]/"#);
    let mut check = tvclab_with_roms();
    check.args(["check", &bare, "--filter", "sweep-rnd"]);
    assert_mentions(
        &said(check.args(["--filter", "rnd"]), 0),
        &[" 0 failed", "lacks `printer`"],
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn our_own_subjects_are_healthy() {
    for rom in ["2.2", "1.2"] {
        let (_, text) = doctor(&["--on", "emulator", "--rom", rom], 0);
        assert_mentions(&text, &["0 missing, 0 wrong"]);
    }
    let (_, text) = doctor(&[&format!("--on=exec:{}", served("oracle"))], 0);
    assert_mentions(&text, &["ok      tape", "missing hold"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn doctor_names_what_a_high_level_adapter_ignores() {
    let ignored =
        r#"s/,"break"|"break",?//; s/"seed":[0-9]+/"seed":0/; s/"tape":\[[^]]*\]/"tape":[]/"#;
    let (wrong, text) = doctor(&[&edited(ignored, &served("emulator"), "")], 1);
    assert_eq!(wrong, "tape seed break");
    assert_mentions(&text, &["0B16h", "SYS E015h"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn doctor_names_what_a_low_level_adapter_ignores() {
    let ignored = r#"s/"keys":\[[^]]*\]/"keys":[]/; s/"board":"32k"/"board":null/"#;
    assert_eq!(
        doctor(&[&edited(ignored, &example(), "")], 1).0,
        "board hold"
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_low_level_adapter_that_cannot_boot_is_told_why() {
    for (requests, answers, cause) in [
        (
            r#"s/"addresses":\[[^]]*\]/"addresses":[]/"#,
            "",
            "never stopped",
        ),
        (
            r#"s/"until":[0-9.]+/"until":0/"#,
            "",
            "came back at 0 without a stop",
        ),
        (
            "",
            r#"s/"code":"[0-9a-f]*"/"code":"0000000000000000"/"#,
            "no stop was in ROM 2.2",
        ),
        ("", r#"s/"hl":/"HL":/"#, "without the register `hl`"),
        ("", r#"s/^\[null,/[/"#, "with a list of as many"),
    ] {
        let (wrong, text) = doctor(&[&edited(requests, &example(), answers)], 1);
        assert_eq!(wrong, "typing");
        assert_mentions(&text, &[cause]);
    }
}

#[test]
fn a_low_level_adapter_needs_the_rom() {
    let on = format!("--on=exec:{}", example());
    assert_mentions(&said(tvclab().args(["doctor", &on]), 2), &["roms fetch"]);
}

#[test]
fn a_printer_that_is_not_claimed_is_tried() {
    let unclaimed = r#"1s/,"printer"//"#;
    let hanging = format!(r#"{unclaimed}; s/"prompt"/"running"/"#);
    for (answers, expected) in [(unclaimed, " 1 passed"), (&hanging, "lacks `printer`")] {
        let mut check = tvclab();
        check.args(["check", &edited("", &served("oracle"), answers)]);
        let output = check.args(["--filter", "sweep-rnd"]).output().unwrap();
        assert_mentions(&String::from_utf8_lossy(&output.stdout), &[expected]);
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn serve_shows_ram_and_codes() {
    let step = json!({"actions": [{"poke": [0x4000, "2a"]}, {"type": b"PRINT 7\r"}]});
    let request = format!(
        "{{\"protocol\":1}}\n{}\n",
        json!({"setup": {}, "steps": [step]})
    );
    let seen = |subject| {
        let mut serve = tvclab_with_roms();
        let text = said(
            serve
                .args(["serve", "--on", subject])
                .write_stdin(&*request),
            0,
        );
        let reply: Value = serde_json::from_str(text.lines().nth(1).unwrap()).unwrap();
        reply["observations"][0].clone()
    };
    let (emulator, oracle) = (seen("emulator"), seen("oracle"));
    let ram = hex::decode(emulator["ram"].as_str().unwrap()).unwrap();
    assert_eq!((ram.len(), ram[0x4000]), (0x1_0000, 0x2A));
    assert!(
        emulator["output_codes"]
            .as_str()
            .unwrap()
            .starts_with("203720")
    );
    assert_eq!(emulator["output_codes"], oracle["output_codes"]);
}
