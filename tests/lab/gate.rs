//! `check` as a gate, `diff` over specs, `coverage` and `mutate`.

use crate::support;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{assert_mentions, file, json_of, patched_rom, said, tvclab, tvclab_with_roms};
use assert_cmd::Command;
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

/// A scenario that enters a line and expects one line of output.
fn scenario(id: &str, line: &str, output: &str) -> Value {
    json!({"id": id, "says": "It prints.", "steps": [{"enter": line, "output": [output]}]})
}

/// A spec file. JSON is YAML too.
fn spec(folder: &TempDir, scenarios: impl IntoIterator<Item = Value>) -> PathBuf {
    let scenarios = Vec::from_iter(scenarios);
    let text = json!({"machine": "tvc", "title": "Test", "scenarios": scenarios});
    let text = format!("{text:#}").replace('\u{FFFF}', "\\uFFFF");
    file(folder, "test.yaml", &text)
}

fn check(spec: &Path) -> Command {
    let mut command = tvclab();
    command.arg("check").arg(spec);
    command
}

/// One scenario of each kind.
fn mixed(folder: &TempDir) -> PathBuf {
    let mut old = scenario("old", "PRINT VERNUM", " 12 ");
    old["roms"] = json!(["1.2"]);
    let mut good = scenario("sum-good", "PRINT 1+1", " 2 ");
    good["claims"] = json!(["adding"]);
    let bad = scenario("sum-bad", "PRINT 1+2", " 2 ");
    spec(
        folder,
        [good, bad, scenario("usr", "PRINT USR(0)", ""), old],
    )
}

#[test]
fn the_hardware_comes_first_and_is_named_beside_what_it_may_explain() {
    let folder = tempdir().unwrap();
    let wrong = |id| scenario(id, "PRINT 1+2", " 2 ");
    let mut timer = wrong("hw-timer");
    timer["explains"] = json!(["sound", "hw-timer-*"]);
    let scenarios = [
        wrong("sum"),
        wrong("sound-waits"),
        timer,
        wrong("hw-timer-too"),
    ];
    let spec = spec(&folder, scenarios);

    let page = folder.path().join("report.html");
    let text = said(check(&spec).arg("--html").arg(&page), 1);
    assert!(text.starts_with("FAILED hw-timer on"), "{text}");
    let diagnosis = "It may explain 2 more failures: hw-timer-too, sound-waits.";
    assert_mentions(&text, &["sound-waits on oracle (see hw-timer)", diagnosis]);
    let remark = "A fault of the hardware may explain it: hw-timer.";
    assert_mentions(&fs::read_to_string(page).unwrap(), &[remark, diagnosis]);

    let suspects = |skipped: &str| {
        let report = json_of(check(&spec).args(["--skip", skipped]), 1);
        let all = report["subjects"][0]["scenarios"]
            .as_array()
            .unwrap()
            .iter();
        Value::from_iter(all.map(|it| json!([it["id"], it["suspects"]])))
    };
    assert_eq!(
        suspects("too"),
        json!([
            ["hw-timer", null],
            ["sum", null],
            ["sound-waits", ["hw-timer"]]
        ])
    );
    // One that does not say what it explains may explain anything.
    assert_eq!(suspects("*timer")[1], json!(["sum", ["hw-timer-too"]]));
}

#[test]
fn only_a_spec_of_the_hardware_explains_others() {
    let folder = tempdir().unwrap();
    let mut sum = scenario("sum", "PRINT 1+1", " 2 ");
    sum["explains"] = json!(["*"]);
    assert_mentions(&said(&mut check(&spec(&folder, [sum])), 2), &["`hw-`"]);
}

#[test]
fn filters_select_and_one_that_matches_nothing_is_an_error() {
    let folder = tempdir().unwrap();
    let spec = mixed(&folder);
    let ids = |filters: &[&str]| {
        let text = said(check(&spec).arg("--list").args(filters), 0);
        Vec::from_iter(
            text.lines()
                .map(|line| line.split('\t').next().unwrap().to_owned()),
        )
    };
    assert_eq!(ids(&["-f", "sum"]), ["sum-good", "sum-bad"]);
    assert_eq!(ids(&["-f", "*d", "--skip", "bad"]), ["sum-good", "old"]);
    assert_eq!(
        ids(&["--claim", "adding", "-f", "usr"]),
        ["sum-good", "usr"]
    );
    assert_eq!(ids(&["--shard", "1/2"]), ["sum-good", "usr"]);
    assert_eq!(ids(&["--shard", "2/2"]), ["sum-bad", "old"]);
    for option in ["--filter", "--claim", "--skip", "--shard"] {
        assert_mentions(
            &said(check(&spec).args([option, "nonesuch"]), 2),
            &["nonesuch"],
        );
    }
    said(check(&spec).args(["-f", "sum", "--skip", "sum"]), 2);
    said(check(&spec).args(["-f", "usr"]), 2);
    said(check(&spec).args(["--shard", "9/9"]), 0);
}

#[test]
fn every_report_tells_the_same_outcomes() {
    let folder = tempdir().unwrap();
    let spec = mixed(&folder);
    let text = said(check(&spec).arg("--incomparable"), 1);
    let summary = "oracle: 1 passed, 1 failed, 1 incomparable; 1 for another ROM version left out";
    assert_mentions(&text, &["FAILED sum-bad", summary, "  usr "]);

    let junit = folder.path().join("junit.xml");
    let report = json_of(check(&spec).arg("--junit").arg(&junit), 1);
    let scenarios = report["subjects"][0]["scenarios"].as_array().unwrap();
    let outcomes = Vec::from_iter(scenarios.iter().map(|one| one["outcome"].as_str().unwrap()));
    assert_eq!(outcomes, ["passed", "failed", "incomparable"]);
    assert_eq!(scenarios[1]["differences"][0]["seen"], " 3 \n");
    assert_eq!(
        (&report["version"], &report["held"]),
        (&json!(1), &json!(false))
    );
    let counts = [r#"tests="3""#, r#"failures="1""#, "<skipped", "+ ·3·↵"];
    assert_mentions(&fs::read_to_string(junit).unwrap(), &counts);
}

#[test]
fn text_from_a_spec_stays_text() {
    let folder = tempdir().unwrap();
    let mut hostile = scenario("odd", "PRINT \"<script>\"", "::error::x");
    hostile["says"] = json!("<script>&]]> 100%\n::warning::y \u{1b}[2J\u{FFFF}");
    let [junit, html] = ["junit.xml", "report.html"].map(|name| folder.path().join(name));
    let mut command = check(&spec(&folder, [hostile]));
    let log = said(
        command
            .arg("--github")
            .arg("--junit")
            .arg(&junit)
            .arg("--html")
            .arg(&html),
        1,
    );

    let token = log
        .lines()
        .next()
        .unwrap()
        .strip_prefix("::stop-commands::")
        .unwrap();
    let (_, obeyed) = log.split_once(&format!("\n::{token}::\n")).unwrap();
    assert!(
        obeyed.starts_with("::error file=") && obeyed.lines().count() == 1,
        "{obeyed}"
    );
    assert_mentions(obeyed, &["100%25", "title=odd on oracle%3A failed"]);
    let [junit, html] = [junit, html].map(|path| fs::read_to_string(path).unwrap());
    assert_mentions(&html, &["data:image/png;base64,"]);
    for report in [junit, html] {
        assert_mentions(&report, &["&lt;script&gt;&amp;"]);
        assert!(!report.contains("<script") && !report.contains(['\u{1b}', '\u{FFFF}']));
    }
}

#[test]
fn a_baseline_lets_only_the_known_failures_through() {
    let folder = tempdir().unwrap();
    let baseline = folder.path().join("known.json");
    let gate = |lines: [&str; 2], options: &[&str], status| {
        let spec = spec(
            &folder,
            [
                scenario("a", lines[0], " 1 "),
                scenario("b", lines[1], " 1 "),
            ],
        );
        said(
            check(&spec).arg("--baseline").arg(&baseline).args(options),
            status,
        )
    };
    assert_mentions(&gate(["PRINT 2", "PRINT 1"], &[], 2), &["known.json"]);
    gate(["PRINT 2", "PRINT 1"], &["--update-baseline"], 0);
    assert_mentions(
        &gate(["PRINT 2", "PRINT 1"], &[], 0),
        &["1 passed", "1 known failure"],
    );
    assert_mentions(&gate(["PRINT 2", "PRINT 2"], &[], 1), &["FAILED b"]);
    assert_mentions(
        &gate(["PRINT 3", "PRINT 1"], &[], 1),
        &["CHANGED a", "output:  2 "],
    );
    assert_mentions(&gate(["PRINT USR(0)", "PRINT 1"], &[], 1), &["CHANGED a"]);
    assert_mentions(&gate(["PRINT 1", "PRINT 1"], &[], 1), &["FIXED a"]);

    // An update leaves alone what it did not run.
    gate(["PRINT 2", "PRINT 2"], &["--update-baseline", "-f", "b"], 0);
    assert_mentions(&gate(["PRINT 2", "PRINT 2"], &[], 0), &["2 known failures"]);
    fs::write(&baseline, r#"{"version": 3}"#).unwrap();
    assert_mentions(
        &gate(["PRINT 1"; 2], &["--update-baseline"], 2),
        &["versions 1 to 2, not 3"],
    );
}

#[test]
fn many_failures_do_not_flood_the_terminal() {
    let folder = tempdir().unwrap();
    let wrong = |n| scenario(&format!("n{n}"), &format!("PRINT {n}"), "no");
    let spec = spec(&folder, (0..300).map(wrong));
    let text = said(&mut check(&spec), 1);
    assert_mentions(&text, &["300 failed", "and 260 more"]);
    assert!(text.lines().count() < 150);
    assert_eq!(
        said(check(&spec).arg("-v"), 1).matches("> PRINT").count(),
        300
    );
}

#[test]
fn a_subject_that_keeps_hanging_is_given_up() {
    let folder = tempdir().unwrap();
    let hang = |n| {
        let mut hang = scenario(&format!("n{n}"), "FOR I=1 TO 2 STEP 0:NEXT", "");
        hang["steps"][0]["seconds"] = json!(1);
        hang
    };
    let spec = spec(&folder, (0..25).map(hang));
    assert_mentions(
        &said(&mut check(&spec), 1),
        &["10 failed", "15 not run", "--keep-going"],
    );
    assert_mentions(&said(check(&spec).arg("--keep-going"), 1), &["25 failed"]);
}

fn division(folder: &TempDir) -> PathBuf {
    let mut by_zero = scenario("by-zero", "PRINT 1/0", "");
    by_zero["steps"][0]["output"] = json!(["", "*** Cannot divide by 0.", "PRINT 1/0"]);
    spec(folder, [scenario("half", "PRINT 1/2", " .5 "), by_zero])
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn diff_over_specs_shows_what_a_patch_changed() {
    let (folder, rom) = (tempdir().unwrap(), patched_rom(b"divide", b"divode"));
    let diff = |other: &Path| {
        let mut command = tvclab_with_roms();
        command.args(["diff", "--rom", "2.2", "--rom"]).arg(other);
        command
    };
    let text = said(diff(rom.path()).arg(division(&folder)), 1);
    assert_mentions(
        &text,
        &["by-zero", "+ *** Cannot divode by 0.", "1 agree, 1 diverge"],
    );
    said(diff(Path::new("2.2")).arg(division(&folder)), 0);
    let built_in = said(diff(rom.path()).args(["--claim", "error-11", "--json"]), 1);
    assert_mentions(&built_in, &[r#""id":"#, r#""verdict":"diverge""#]);
}

#[test]
fn coverage_counts_claims_without_a_rom() {
    let folder = tempdir().unwrap();
    let mut one = scenario("one", "PRINT 1", " 1 ");
    one["claims"] = json!(["error-1", "my-own"]);
    let spec = spec(&folder, [one]);
    let report = json_of(tvclab().arg("coverage").arg(&spec).arg("--all-claims"), 1);
    assert_eq!(
        (&report["claims"]["count"], &report["rom"]),
        (&json!(1), &Value::Null)
    );
    said(
        tvclab()
            .arg("coverage")
            .arg(&spec)
            .args(["--threshold", "1"]),
        2,
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn coverage_finds_the_part_that_a_scenario_runs() {
    let folder = tempdir().unwrap();
    let used_of_paint = |line| {
        let spec = spec(&folder, [scenario("one", line, " 1 ")]);
        let report = json_of(
            tvclab_with_roms()
                .arg("coverage")
                .arg(spec)
                .args(["--threshold", "90"]),
            1,
        );
        let mut parts = report["rom"]["parts"].as_array().unwrap().iter();
        parts.find(|part| part["name"] == "PAINT").unwrap()["used"]["count"]
            .as_u64()
            .unwrap()
    };
    assert_eq!(used_of_paint("PRINT 1"), 0);
    assert!(used_of_paint("PLOT 9,9,PAINT:PRINT 1") > 200);
}

/// `mutate` leaves runs out. Its verdicts must still be those of `check` on each mutated ROM.
#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn mutate_agrees_with_checking_every_spec_on_every_mutant() {
    use tvclab::spec::{Outcome, Suite, check};
    use tvclab::tvc::rom::{Bank, Place};
    use tvclab::tvc::subjects::Emulator;

    let folder = tempdir().unwrap();
    let spec = division(&folder);
    let mut command = tvclab_with_roms();
    command
        .arg("mutate")
        .arg(&spec)
        .args(["--part", "arithmetic", "--part", "start-up and logo"]);
    command.args(["--threshold", "100", "--seed", &support::seed().to_string()]);
    let report = json_of(
        command.args(["--count", &support::cases(24).to_string()]),
        1,
    );
    assert!(report["caught"]["count"].as_u64().unwrap() > 0);

    let (suite, rom) = (Suite::load(&[spec]).unwrap(), support::EMULATOR.rom());
    for mutant in report["mutants"].as_array().unwrap() {
        let address = mutant["address"]
            .as_str()
            .unwrap()
            .strip_prefix("SYS ")
            .unwrap();
        let place = Place::new(Bank::Sys, u16::from_str_radix(address, 16).unwrap()).unwrap();
        let flipped = rom.byte(place) ^ 1 << mutant["bit"].as_u64().unwrap();
        let emulator = Emulator::new(rom.with_byte(place, flipped));
        let fails = |spec| matches!(check(spec, &emulator, "2.2"), Outcome::Failed(_));
        assert_eq!(
            suite.specs().iter().any(fails),
            mutant["caught_by"].is_string(),
            "{mutant}"
        );
    }
}
