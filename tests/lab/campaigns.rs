//! A campaign outlives the build that began it, and no finding is ever lost.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{assert_mentions, rom_dir, said, tvclab, tvclab_with_roms};
use assert_cmd::Command;
use serde_json::{Value, json};
use tempfile::{TempDir, tempdir, tempdir_in};

/// It has two findings.
const CAMPAIGN: &str = "fuzz arithmetic --no-errata --cases 3000";

fn fuzz(out: &Path) -> Command {
    let mut command = tvclab_with_roms();
    command.args(CAMPAIGN.split(' ')).arg("--out").arg(out);
    command
}

fn finished() -> TempDir {
    let out = tempdir().unwrap();
    said(&mut fuzz(out.path()), 1);
    out
}

fn contents(folder: &Path, extension: &str) -> BTreeMap<PathBuf, String> {
    let paths = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    let paths = paths.filter(|path| path.extension().is_some_and(|it| it == extension));
    paths
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// Makes the first state in `folder` look as another build would have left it, specs and all.
fn rewrite(folder: &Path, change: impl FnOnce(&mut Value)) {
    let (path, text) = contents(folder, "campaign").pop_first().unwrap();
    let mut state: Value = serde_json::from_str(&text).unwrap();
    change(&mut state["campaign"]);
    fs::write(path, state.to_string()).unwrap();
    for finding in state["campaign"]["tally"]["findings"]
        .as_object()
        .unwrap()
        .values()
    {
        let name = format!("{}.yaml", finding["id"].as_str().unwrap());
        fs::write(
            folder.join(name),
            finding["exhibit"]["spec"].as_str().unwrap(),
        )
        .unwrap();
    }
}

/// A finding whose spec says that 1+1 is `sum`.
fn finding(id: &str, sum: u8) -> Value {
    let step = json!({"enter": "PRINT 1+1", "output": [format!(" {sum} ")]});
    let scenario = json!({"id": id, "says": "It adds.", "steps": [step]});
    let spec = json!({"machine": "tvc", "title": "Old", "scenarios": [scenario]}).to_string();
    let exhibit = json!({"says": "It adds.", "lines": [], "spec": spec, "reproduces": true});
    json!({"id": id, "first": 0, "cases": 1, "exhibit": exhibit})
}

#[track_caller]
fn assert_still_there(specs: &BTreeMap<PathBuf, String>) {
    for (path, text) in specs {
        assert_eq!(&fs::read_to_string(path).unwrap(), text);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn a_copy_of_the_command_resumes_with_a_copy_of_the_rom() {
    let (out, elsewhere) = (finished(), tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
    let before = ["yaml", "campaign"].map(|extension| contents(out.path(), extension));
    let binary = Path::new(env!("CARGO_BIN_EXE_tvclab"));
    let copy = elsewhere.path().join(binary.file_name().unwrap());
    // A file that this process writes may be busy while another test starts a child.
    said(Command::new("cp").arg(binary).arg(&copy), 0);
    said(
        Command::new("cp")
            .arg("-R")
            .arg(rom_dir().join("."))
            .arg(elsewhere.path()),
        0,
    );
    let mut command = Command::new(copy);
    command
        .env("TVCLAB_ROM_DIR", elsewhere.path())
        .args(CAMPAIGN.split(' '));
    let text = said(command.arg("--out").arg(out.path()), 1);
    assert_mentions(&text, &["resumed at case 3000", "2 findings"]);
    before.iter().for_each(assert_still_there);
}

#[test]
#[ignore = "needs the ROM"]
fn other_generators_start_again_and_keep_every_finding() {
    let out = finished();
    rewrite(out.path(), |campaign| {
        campaign["generators"] = "other".into();
        let findings = &mut campaign["tally"]["findings"];
        // The campaign will find this kind again, with another case.
        let id = findings["early-underflow"]["id"]
            .as_str()
            .unwrap()
            .to_owned();
        findings["early-underflow"] = finding(&id, 3);
        findings["mended"] = finding("mended", 2);
    });
    let before = contents(out.path(), "yaml");
    let text = said(&mut fuzz(out.path()), 1);
    assert_mentions(
        &text,
        &[
            "generators have changed",
            "early-underflow-2.yaml",
            "3000 cases",
        ],
    );
    let again = said(&mut fuzz(out.path()), 1);
    assert_mentions(&again, &["resumed at case 3000"]);
    for text in [text, again] {
        let kept = [
            "early-underflow.yaml still stands",
            "mended.yaml no longer",
            "1 of 2 kept",
        ];
        assert_mentions(&text, &kept);
    }
    assert_still_there(&before);
    assert_eq!(contents(out.path(), "yaml").len(), 4);
    let mut check = tvclab_with_roms();
    let text = said(check.args(["check", "--on", "emulator"]).arg(out.path()), 1);
    assert_mentions(&text, &["1 passed", "3 failed"]);
}

#[test]
#[ignore = "needs the ROM"]
fn a_kept_finding_fails_a_campaign_for_as_long_as_it_stands() {
    // Where the ROM and the oracle now agree, a divergence is gone whatever its spec says.
    for (kind, sum, status) in [("add", 3, 1), ("add", 2, 0), ("add-differs", 3, 0)] {
        let out = tempdir().unwrap();
        let mut command = tvclab_with_roms();
        command
            .args(["fuzz", "arithmetic", "--cases", "9", "--out"])
            .arg(out.path());
        said(&mut command, 0);
        rewrite(out.path(), |campaign| {
            campaign["generators"] = "other".into();
            campaign["tally"]["findings"][kind] = finding("old", sum);
        });
        said(&mut command, status);
        let mut merge = tvclab();
        merge.current_dir(&out).args(["fuzz", "merge", "."]);
        assert_mentions(&said(&mut merge, status), &["KEPT"]);
        assert!(out.path().join("findings/old.yaml").exists());
    }
}

#[test]
#[ignore = "needs the ROM"]
fn a_finding_that_its_case_no_longer_shows_starts_the_campaign_again() {
    let out = finished();
    rewrite(out.path(), |it| {
        it["tally"]["findings"]["add"] = finding("old", 3)
    });
    let before = contents(out.path(), "yaml");
    let text = said(&mut fuzz(out.path()), 1);
    assert_mentions(
        &text,
        &["checks have changed", "old.yaml no longer", "2 findings"],
    );
    assert_eq!(contents(out.path(), "yaml"), before);
}

#[test]
#[ignore = "needs the ROM"]
fn an_edited_finding_is_never_overwritten() {
    let here = tempdir().unwrap();
    let folder = here.path().join("findings");
    said(&mut fuzz(&folder), 1);
    for (path, text) in contents(&folder, "yaml") {
        fs::write(path, text + "# Looked into.\n").unwrap();
    }
    let edited = contents(&folder, "yaml");
    for words in [
        "fuzz merge findings",
        CAMPAIGN,
        &format!("{CAMPAIGN} --out findings"),
    ] {
        said(
            tvclab_with_roms().current_dir(&here).args(words.split(' ')),
            1,
        );
        assert_still_there(&edited);
        assert_eq!(contents(&folder, "yaml").len(), 4);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn shards_of_other_generators_merge_with_a_note() {
    let out = tempdir().unwrap();
    for shard in ["1/2", "2/2"] {
        said(fuzz(out.path()).args(["--shard", shard]), 1);
    }
    let merge = || said(tvclab().current_dir(&out).args(["fuzz", "merge", "."]), 1);
    assert!(!merge().contains("generators"));
    rewrite(out.path(), |campaign| {
        campaign["generators"] = "other".into()
    });
    assert_mentions(
        &merge(),
        &["generators changed", "3000 cases", "2 findings"],
    );
}
