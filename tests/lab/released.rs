//! What a release wrote opens in every later build. These tests are kept for good.

use crate::support;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{assert_mentions, data, patched_rom, said, tvclab_with_roms};
use assert_cmd::Command;
use tempfile::{TempDir, tempdir};

const RELEASE: &str = "released/03d4736";
const CAMPAIGN: &str = "fuzz math --no-errata --seed 3 --out campaign";

/// The files below `folder`, relative to it.
fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter();
    let files = entries.map(Result::unwrap).filter(|it| it.path().is_file());
    files
        .map(|it| it.path().strip_prefix(folder).unwrap().to_owned())
        .collect()
}

/// A copy of the release's files that can be written to.
fn copy() -> TempDir {
    let (release, here) = (data(RELEASE), tempdir().unwrap());
    for name in files(&release) {
        let path = here.path().join(&name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, fs::read(release.join(name)).unwrap()).unwrap();
    }
    here
}

fn tvclab_in(here: &TempDir, words: &str) -> Command {
    let mut command = tvclab_with_roms();
    command.current_dir(here).args(words.split(' '));
    command
}

/// Asserts that `folder` holds each of the release's findings as it was written.
#[track_caller]
fn assert_has_the_findings(folder: &Path) {
    let release = data(RELEASE).join("campaign");
    let mut specs = files(&release);
    specs.retain(|name| name.extension().unwrap() == "yaml");
    assert_eq!(specs.len(), 8);
    for name in specs {
        let text = |folder: &Path| fs::read_to_string(folder.join(&name)).unwrap();
        assert_eq!(text(folder), text(&release));
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn no_file_of_the_release_is_without_a_test() {
    let mut names = files(&data(RELEASE));
    names.retain(|name| !name.starts_with("campaign"));
    assert_eq!(
        names,
        ["baseline.json", "machine.state", "recorded.yaml"].map(PathBuf::from)
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and the ROM"]
fn the_recorded_spec_holds_and_can_fail() {
    let here = copy();
    for subject in ["oracle", "emulator"] {
        let mut check = tvclab_in(&here, "check recorded.yaml --on");
        assert_mentions(&said(check.arg(subject), 0), &["1 passed"]);
    }
    let path = here.path().join("recorded.yaml");
    let text = fs::read_to_string(&path).unwrap();
    fs::write(path, text.replace("C: '11'", "C: '12'")).unwrap();
    said(&mut tvclab_in(&here, "check recorded.yaml"), 1);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and the ROM"]
fn the_baseline_excuses_its_failures_and_no_others() {
    let here = copy();
    let text = fs::read_to_string(here.path().join("baseline.json")).unwrap();
    let baseline: serde_json::Value = serde_json::from_str(&text).unwrap();
    let known = baseline["known"]["emulator 2.2"].as_object().unwrap();
    let check = |words: &str, spelling: &[u8], status| {
        let (mut command, rom) = (tvclab_in(&here, words), patched_rom(b"divide", spelling));
        // Scenarios that were added since may show the word too.
        command.args(known.keys().flat_map(|id| ["--filter", id]));
        said(
            command.args(["--on", "emulator", "--rom"]).arg(rom.path()),
            status,
        )
    };
    assert_mentions(
        &check("check --baseline baseline.json", b"bivide", 0),
        &["11 known"],
    );
    check("check", b"bivide", 1);
    check("check --baseline baseline.json", b"divode", 1);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and the ROM"]
fn the_saved_state_goes_on() {
    let here = copy();
    let mut run = tvclab_in(&here, "run --load-state machine.state -e");
    assert_mentions(&said(run.arg("GOTO 10"), 0), &[" 42 kept"]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and the ROM"]
fn the_findings_still_fail() {
    let text = said(&mut tvclab_in(&copy(), "check campaign --on emulator"), 1);
    assert_mentions(&text, &["8 failed"]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_campaign_merges() {
    let here = copy();
    let mut merge = support::tvclab();
    let text = said(
        merge.current_dir(&here).args(["fuzz", "merge", "campaign"]),
        1,
    );
    assert_mentions(&text, &["3000 cases", "8 findings"]);
    assert_has_the_findings(&here.path().join("findings"));
}

/// A change to the generator of `math` ends the resuming. Expect the eight as `KEPT` from then on.
#[test]
#[ignore = "needs TVCLAB_TEST_DATA and the ROM"]
fn the_campaign_resumes() {
    let here = copy();
    for (cases, from) in [(3000, 3000), (3200, 3000), (3300, 3200)] {
        let text = said(
            &mut tvclab_in(&here, &format!("{CAMPAIGN} --cases {cases}")),
            1,
        );
        let (resumed, count) = (format!("resumed at case {from}"), format!("{cases} cases"));
        assert_mentions(&text, &[&resumed, &count, "8 findings"]);
        assert_has_the_findings(&here.path().join("campaign"));
    }
}
