//! A lazy, a blind and a lying subject, none of which may pass for a sound one.

#![cfg(unix)]

use std::fs;

use crate::support::{
    assert_mentions, entering, file, patched_rom, said, tvclab, tvclab_with_roms,
};
use assert_cmd::Command;
use tempfile::{TempDir, tempdir};
use tvclab::scenario::{Action, Key};
use tvclab::spec::{Outcome, Suite, check};
use tvclab::subject::Breakdown;
use tvclab::tvc::subjects::Oracle;
use tvclab::{Observation, Scenario, Subject, compare};

const SPECS: &str = "machine: tvc
title: Three
scenarios:
  - {id: one, says: One., steps: [{enter: PRINT 1, output: [' 1 ']}]}
  - {id: two, says: Two., steps: [{enter: A=2, variables: {A: '2'}}]}
  - {id: three, says: Three., steps: [{enter: B=3, variables: {B: '3'}}]}
";
const REFUSAL: &str = r#"{"observations":[{"status":"unsupported","reason":"too hard"}]}"#;

/// A subject that calls itself `oracle`, and answers each request by the arms of a shell's `case`.
fn subject(arms: &str) -> String {
    let script = format!(
        r#"read hello; echo '{{"protocol":1,"name":"oracle","can":["program"]}}'
        while read request; do case "$request" in {arms} esac; done"#
    );
    shell(&script)
}

fn shell(script: &str) -> String {
    format!(
        "--on=exec:{}",
        shlex::try_join(["sh", "-c", script]).unwrap()
    )
}

/// Our oracle, with its answers passed through `sed`.
fn edited(edit: &str) -> String {
    let tvclab = env!("CARGO_BIN_EXE_tvclab");
    shell(&format!(
        r#"'{tvclab}' serve | while IFS= read -r line; do printf '%s\n' "$line" | sed '{edit}'; done"#
    ))
}

fn sound() -> String {
    edited("")
}

/// It plays only the scenario that types P.
fn lazy() -> String {
    let answer = r#"{"observations":[{"status":"prompt","output":" 1 \nok\n"}]}"#;
    subject(&format!(
        r"*'[80,'*) printf '%s\n' '{answer}';; *) echo '{REFUSAL}';;"
    ))
}

fn idle() -> String {
    subject(&format!("*) echo '{REFUSAL}';;"))
}

fn blind() -> String {
    subject(r#"*) echo '{"observations":[{"status":"prompt"}]}';;"#)
}

fn lying() -> String {
    edited(r#"s/"output":" 1 /"output":" 7 /"#)
}

fn project() -> TempDir {
    let folder = tempdir().unwrap();
    file(&folder, "a.yaml", SPECS);
    file(&folder, "one.bas", "10 PRINT 1\n");
    file(&folder, "two.bas", "10 PRINT 2\n");
    folder
}

fn lab(folder: &TempDir, line: &str, subjects: &[String]) -> Command {
    let mut command = tvclab();
    command
        .current_dir(folder)
        .args(line.split(' '))
        .args(subjects);
    command
}

#[test]
fn a_pass_that_turns_incomparable_fails_the_baseline() {
    let folder = project();
    let gate = |subject| lab(&folder, "check a.yaml --baseline b.json", &[subject]);
    said(gate(sound()).arg("--update-baseline"), 0);
    said(&mut gate(sound()), 0);
    let text = said(&mut gate(lazy()), 1);
    assert_mentions(&text, &["LOST two", "too hard", "2 no longer checked"]);

    // Nor does it help to come under another name.
    let renamed = lazy()
        .replace(r#""oracle""#, r#""other""#)
        .replace(r#"\"oracle\""#, r#"\"other\""#);
    assert_mentions(&said(&mut gate(renamed), 1), &["it is of exec:oracle"]);

    // A run that checked nothing is never accepted.
    said(gate(idle()).arg("--update-baseline"), 1);
    said(&mut gate(lazy()), 1);
    said(gate(lazy()).arg("--update-baseline"), 0);
    said(&mut gate(lazy()), 0);
    said(&mut gate(sound()), 0);
}

#[test]
fn a_baseline_of_version_1_gates_as_it_did_and_says_what_it_lacks() {
    let folder = project();
    let known = r#"{"exec:oracle": {"one": {"step": 1, "shows": ["output:  7 \n"]}}}"#;
    file(
        &folder,
        "b.json",
        &format!(r#"{{"version": 1, "known": {known}}}"#),
    );
    let gate = || lab(&folder, "check a.yaml --baseline b.json", &[lying()]);
    assert_mentions(
        &said(&mut gate(), 0),
        &["1 known failure", "version 1", "--update-baseline"],
    );
    said(gate().arg("--update-baseline"), 0);
    assert!(!said(&mut gate(), 0).contains("warning"));
}

#[test]
fn a_known_failure_hides_nothing_after_it() {
    let folder = tempdir().unwrap();
    for first in ["PRINT 2", "FOR I=1 TO 2 STEP 0:NEXT"] {
        let gate = |second: &str, more: &str, status| {
            let steps = format!(
                "[{{enter: '{first}', statements: 9, output: [' 1 ']}},
                  {{enter: '{second}', variables: {{A: '1'}}}}]"
            );
            let spec = format!(
                "{{machine: tvc, title: T, scenarios: [{{id: a, says: A., steps: {steps}}}]}}"
            );
            file(&folder, "a.yaml", &spec);
            said(
                &mut lab(
                    &folder,
                    &format!("check a.yaml --baseline b.json{more}"),
                    &[],
                ),
                status,
            )
        };
        gate("A=1", " --update-baseline", 0);
        gate("A=1", "", 0);
        if first == "PRINT 2" {
            assert_mentions(&gate("A=5", "", 1), &["CHANGED a", "> A=5", "+ 5"]);
            assert_mentions(
                &gate("A=USR(0)", "", 1),
                &["CHANGED a", "could not be checked"],
            );
        } else {
            // The steps after a hang are played and pinned too.
            let baseline = fs::read_to_string(folder.path().join("b.json")).unwrap();
            assert_mentions(&baseline, &["later", "variables A"]);
        }
    }
}

#[test]
fn each_subject_is_judged_by_itself() {
    let folder = project();
    for useless in [idle(), blind()] {
        let subjects = ["--on=oracle".to_owned(), useless];
        let text = said(
            &mut lab(&folder, "check a.yaml --json --junit j.xml", &subjects),
            2,
        );
        assert_mentions(
            &text,
            &[
                "exec:oracle: no scenario could be checked",
                r#""held": false"#,
            ],
        );
        assert_mentions(
            &fs::read_to_string(folder.path().join("j.xml")).unwrap(),
            &["<failure"],
        );
        said(&mut lab(&folder, "check a.yaml --shard 2/3", &subjects), 2);
    }
    said(&mut lab(&folder, "check a.yaml --shard 2/3", &[lazy()]), 0);
    said(&mut lab(&folder, "check a.yaml", &[lying()]), 1);

    // A subject that only ever breaks down has no failures worth knowing.
    let broken = [subject(r#"*) echo '{"broken":"no"}';;"#)];
    said(
        &mut lab(
            &folder,
            "check a.yaml --baseline b.json --update-baseline",
            &broken,
        ),
        1,
    );
    assert!(!folder.path().join("b.json").exists());
}

#[test]
fn max_incomparable_bounds_what_goes_unchecked() {
    let folder = project();
    let subjects = ["--on=oracle".to_owned(), lazy()];
    for command in ["check", "diff"] {
        let most = |n| {
            lab(
                &folder,
                &format!("{command} a.yaml --max-incomparable {n}"),
                &subjects,
            )
        };
        said(&mut most(2), 0);
        assert_mentions(
            &said(&mut most(1), 1),
            &["2 incomparable, where --max-incomparable allows 1"],
        );
    }
}

#[test]
fn diff_agrees_only_on_what_it_compared() {
    let folder = project();
    let diff = |subject| {
        lab(
            &folder,
            "diff one.bas two.bas",
            &["--on=oracle".to_owned(), subject],
        )
    };
    for useless in [blind(), idle()] {
        let text = said(&mut diff(useless), 2);
        assert_mentions(
            &text,
            &[
                "0 agree, 0 diverge, 2 incomparable",
                "nothing could be compared",
            ],
        );
    }
    assert_mentions(&said(&mut diff(lying()), 1), &["1 agree, 1 diverge"]);
    let text = said(&mut diff(edited(r#"s/"tones":\[\],//"#)), 0);
    assert_mentions(&text, &["Of those that agree, not compared:", "tones in 2"]);
}

#[test]
fn a_subject_that_leaves_steps_out_does_not_agree() {
    struct Mute;
    impl Subject for Mute {
        fn name(&self) -> String {
            "mute".into()
        }
        fn run(&self, _: &Scenario) -> Result<Vec<Observation>, Breakdown> {
            Ok(Vec::new())
        }
    }
    let verdict = compare(&entering(&["PRINT 1"]), &Oracle::new(None), &Mute).verdict;
    assert_eq!(verdict.word(), "incomparable");
}

#[test]
fn the_html_report_says_held_only_of_a_run_that_was_mostly_checked() {
    let folder = project();
    let report = |subject, status| {
        said(
            &mut lab(&folder, "check a.yaml --html r.html", &[subject]),
            status,
        );
        fs::read_to_string(folder.path().join("r.html")).unwrap()
    };
    assert_mentions(&report(sound(), 0), &["check: held"]);
    assert!(!report(lazy(), 0).contains("held"));
    assert!(!report(blind(), 2).contains("held"));
    let wrong = [r#"<span class="added">+ ·7·"#, ".added { color: var(--bad)"];
    assert_mentions(&report(lying(), 1), &wrong);
}

/// The oracle, which loses the first or the last key of the step with this index.
struct Losing(Oracle, usize, bool);

impl Subject for Losing {
    fn name(&self) -> String {
        "losing".into()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let mut scenario = scenario.clone();
        if let Some(Action::Type(keys)) = scenario.steps[self.1].actions.last_mut() {
            // A line that loses a space before its number is still the same line.
            let first = keys.iter().position(|key| *key != Key::Code(b' '));
            keys.remove(first.filter(|_| self.2).unwrap_or(keys.len() - 1));
        }
        self.0.run(&scenario)
    }
}

#[test]
fn a_lost_key_is_no_cure_for_an_erratum() {
    let suite = Suite::built_in().unwrap();
    let mut cured = Vec::new();
    for spec in suite.specs().iter().filter(|spec| spec.is_faulty_in("2.2")) {
        for key in (0..spec.turns().len()).flat_map(|step| [(step, true), (step, false)]) {
            let outcome = check(spec, &Losing(Oracle::new(None), key.0, key.1), "2.2");
            if matches!(outcome, Outcome::Failed(failure) if failure.mended) {
                cured.push((spec.id(), key));
            }
        }
    }
    assert_eq!(cured, []);
}

#[test]
fn docs_do_not_pass_over_what_they_could_not_check() {
    let folder = project();
    let spec = SPECS.replace("A=2", "A=USR(0)");
    file(&folder, "b.yaml", &spec);
    let text = said(&mut lab(&folder, "docs b.yaml --out m", &[]), 0);
    assert_mentions(
        &text,
        &["1 could not be checked, and the manual says so: two"],
    );
    said(
        &mut lab(&folder, "docs b.yaml --out m --filter two", &[]),
        2,
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn docs_and_export_take_no_word_of_a_lying_or_a_dead_rom() {
    let folder = tempdir().unwrap();
    let (lying, dead) = (
        patched_rom(b"divide", b"divode"),
        patched_rom(b"divide", b"divide"),
    );
    let chip = dead.path().join("TVC22_D6.64K");
    let mut bytes = fs::read(&chip).unwrap();
    // DI, HALT
    bytes[..2].copy_from_slice(&[0xF3, 0x76]);
    fs::write(chip, bytes).unwrap();
    for (rom, exported) in [(&lying, "does not hold on this ROM"), (&dead, "prompt")] {
        let run = |command: &str, status| {
            let mut tvclab = tvclab_with_roms();
            tvclab
                .args([command, "--filter", "error-11", "--rom"])
                .arg(rom.path());
            said(tvclab.arg("--out").arg(folder.path().join(command)), status)
        };
        assert_mentions(&run("docs", 1), &["These fail"]);
        assert_mentions(&run("export", 2), &[exported]);
    }
}
