//! `tvclab export`: programs that print their own verdict.

use std::fs;
use std::path::Path;

use crate::support::{assert_mentions, file, patched_rom, said, tvclab, tvclab_with_roms};
use tempfile::{TempDir, tempdir};

/// The leading digits of PI as they are stored, and with 2 for the 3.
const PI: &[u8] = &[0x26, 0x59, 0x41, 0x31];
const WRONG_PI: &[u8] = &[0x26, 0x59, 0x41, 0x21];

/// One scenario for each kind of check, all of which depend on PI, and two that do not.
const SPECS: &str = r#"
machine: tvc
title: Kinds
scenarios:
  - {id: a-time, says: x, program: '10 IF PI<3 THEN 10', steps: [{enter: RUN, status: prompt}]}
  - {id: an-error, says: x, steps: [{enter: A=1/(INT(PI)-2), error: none}]}
  - {id: an-output, says: x, steps: [{enter: CLS, output: ''}, {enter: PRINT INT(PI), output: [' 3 ']}]}
  - {id: a-row, says: x, steps: [{enter: 'CLS:PRINT INT(PI)', screen: {1: ' 3'}}]}
  - {id: a-variable, says: x, steps: [{enter: 'A$=STR$(INT(PI))', variables: {A$: '3'}}]}
  - {id: a-program, says: x, program: 3 END, steps: [{enter: 'IF PI>3 THEN NEW', stored: '00'}]}
  - {id: a-picture, says: x, steps: [{enter: 'PLOT 100*INT(PI),0', pixels: {'300,0': '1'}}]}
  - {id: a-border, says: x, steps: [{enter: SET BORDER INT(PI), colours: {border: 1, palette: 0 80 68 65}}]}
  - {id: a-printout, says: x, steps: [{enter: LPRINT INT(PI), printer: [' 3 ']}]}
  - {id: a-tone, says: x, steps: [{enter: 'SOUND PITCH 9,VOLUME 1,DURATION INT(PI)', tones: [{pitch: 9, volume: 1, duration: 3}]}]}
  - {id: a-byte, says: x, steps: [{enter: 'POKE 16384,INT(PI)', memory: {4000h: '03'}}]}
  - {id: a-message, says: x, steps: [{enter: A=1/0, output: ['', '*** Cannot divide by 0.', A=1/0]}]}
  - {id: a-call, says: x, steps: [{call: 'LD B,7', registers: {B: 7}}]}
  - {id: a-key, says: x, steps: [{tap: [a], screen: {7: a}}]}
  - {id: a-lie, says: x, steps: [{enter: A=1, variables: {A: 2}}]}
  - {id: a-hog, says: x, steps: [{enter: 'DIM A(5000):B=1', variables: {B: 1}}]}
"#;

fn exported() -> (TempDir, String) {
    let folder = tempdir().unwrap();
    let specs = file(&folder, "kinds.yaml", SPECS);
    let mut command = tvclab_with_roms();
    command.arg("export").arg(specs);
    let summary = said(command.arg("--out").arg(folder.path()), 0);
    (folder, summary)
}

/// The screen after a run on the emulator.
fn screen_after(input: &[&str], program: &Path, rom: Option<&TempDir>) -> String {
    let mut command = tvclab_with_roms();
    command.args(["run", "--on", "emulator", "--seconds", "2000", "--json"]);
    if let Some(rom) = rom {
        command.arg("--rom").arg(rom.path());
    }
    let output = command.args(input).arg(program).output().unwrap();
    let seen: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(seen["status"], "prompt");
    seen["screen"].to_string()
}

#[test]
#[ignore = "needs the ROM"]
fn every_scenario_is_accounted_for() {
    let (folder, summary) = exported();
    assert_mentions(&summary, &["Exported 13 of 16 scenarios in 1 program."]);
    assert_mentions(
        &fs::read_to_string(folder.path().join("index.tsv")).unwrap(),
        &[
            "a-time\tSPEC01\t\n",
            "a-border\tSPEC01\tin part: no program can read the palette\n",
            "a-key\t\tleft out: it presses real keys\n",
            "a-lie\t\tleft out: it does not hold on this ROM\n",
            "a-hog\t\tleft out: it does not hold with the checker in memory\n",
        ],
    );
}

#[test]
#[ignore = "needs the ROM"]
fn the_recording_loads_and_passes() {
    let (folder, _) = exported();
    let tape = folder.path().join("spec01.wav");
    let screen = screen_after(&["-e", "LOAD", "--tape"], &tape, None);
    assert_mentions(&screen, &["SPEC01, ROM 2.2", "PASS: 13 of 13 scenarios"]);
}

#[test]
#[ignore = "needs the ROM"]
fn every_kind_of_check_fails_on_a_patched_rom() {
    let (folder, _) = exported();
    let program = folder.path().join("spec01.cas");
    let misspelt = patched_rom(b"divide", b"devide");
    assert_mentions(
        &screen_after(&[], &program, Some(&misspelt)),
        &["a-message, step 1 output", "FAIL: 1 of 13 scenarios"],
    );
    assert_mentions(
        &screen_after(&[], &program, Some(&patched_rom(PI, WRONG_PI))),
        &[
            "a-time, step 1 time",
            "an-error, step 1 error",
            "an-output, step 2 output",
            "a-row, step 1 screen",
            "a-variable, step 1 variables",
            "a-program, step 1 program",
            "a-picture, step 1 picture",
            "a-border, step 1 colours",
            "a-printout, step 1 printer",
            "a-tone, step 1 tones",
            "a-byte, step 1 memory",
            "FAIL: 11 of 13 scenarios",
        ],
    );
}

#[test]
#[ignore = "needs the ROM"]
fn built_in_specs_pass_on_either_rom() {
    for rom in ["1.2", "2.2"] {
        let folder = tempdir().unwrap();
        let mut command = tvclab_with_roms();
        command.args(["export", "--no-wav", "-f", "error-", "--rom", rom]);
        said(command.arg("--out").arg(folder.path()), 0);
        assert!(!folder.path().join("spec01.wav").exists());
        let screen = screen_after(&["--rom", rom], &folder.path().join("spec01.cas"), None);
        assert_mentions(&screen, &["PASS: "]);
    }
}

#[test]
fn it_needs_a_rom() {
    let folder = tempdir().unwrap();
    let message = said(tvclab().args(["export", "--out"]).arg(folder.path()), 2);
    assert_mentions(&message, &["ROM"]);
}

#[test]
#[ignore = "needs the ROM"]
fn the_hardware_has_programs_of_its_own_and_a_probe() {
    let folder = tempdir().unwrap();
    let mut command = tvclab_with_roms();
    command.args(["export", "--no-wav", "-f", "hw-im-*", "-f", "error-11"]);
    said(command.arg("--out").arg(folder.path()), 0);
    let screen = |name| screen_after(&[], &folder.path().join(name), None);
    assert_mentions(&screen("hw01.cas"), &["PASS: 3 of 3 scenarios"]);
    assert_mentions(&screen("spec01.cas"), &["PASS: 1 of 1 scenarios"]);

    // Each row ends in the machine's answer and the emulator's.
    let rows: Vec<String> = serde_json::from_str(&screen("probe.cas")).unwrap();
    let answers = rows[1..18].iter().map(|row| {
        let mut words = row.split_whitespace().rev();
        let (ours, here) = (words.next().unwrap(), words.next().unwrap());
        assert_eq!(ours, here, "{row}");
        here
    });
    assert_eq!(
        Vec::from_iter(answers).join(" "),
        "255 255 255 255 255 90 3 2826 20 0 328 1 0 18 0 0 40"
    );
}
