//! No command destroys a user's file, and a recorded spec follows its program.

use crate::support;
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use crate::support::{assert_mentions, file, said, tvclab, tvclab_with_roms};
use tempfile::{TempDir, tempdir};
use tvclab::scenario::TapeFile;
use tvclab::tvc::formats::{tape, wav};

const SPEC: &str = "machine: tvc\ntitle: T\nscenarios:
  - {id: a, says: A., steps: [{enter: PRINT 5, output: [' 5 ']}]}\n";

fn project() -> TempDir {
    let folder = tempdir().unwrap();
    for name in ["game.bas", "listing.txt"] {
        file(&folder, name, "10 PRINT 5\n");
    }
    for name in ["good.yaml", "other.spec"] {
        file(&folder, name, SPEC);
    }
    file(&folder, "known.json", r#"{"version": 1, "known": {}}"#);
    file(&folder, "README.md", "Mine");
    let saved = |name: &str| TapeFile {
        name: name.into(),
        buffered: true,
        data: b"DATA".into(),
    };
    let side = wav::write_signal(&tape::encode(&[saved("ONE"), saved("TWO")]).unwrap());
    fs::write(folder.path().join("side.wav"), side).unwrap();
    ok(&folder, "convert game.bas game.cas");
    folder
}

fn contents(folder: &TempDir) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .map(|path| (path.clone(), fs::read(path).unwrap_or_default()))
        .collect()
}

#[track_caller]
fn ends(folder: &TempDir, line: &str, status: i32) -> String {
    let has_roms = std::env::var_os("TVCLAB_ROM_DIR").is_some();
    let mut command = if has_roms {
        tvclab_with_roms()
    } else {
        tvclab()
    };
    said(
        command
            .current_dir(folder)
            .args(shlex::split(line).unwrap()),
        status,
    )
}

#[track_caller]
fn ok(folder: &TempDir, line: &str) -> String {
    ends(folder, line, 0)
}

#[track_caller]
fn assert_refused(folder: &TempDir, lines: &[&str]) {
    let before = contents(folder);
    for line in lines {
        let text = ends(folder, line, 2);
        let is_first = text
            .lines()
            .any(|line| line.starts_with("error: cannot write"));
        assert!(
            is_first && !text.contains("passed") && !text.contains("ok\n"),
            "{line}: {text}"
        );
        assert!(contents(folder) == before, "{line} changed a file");
    }
}

#[test]
fn an_output_never_replaces_an_input_or_another_kind_of_file() {
    assert_refused(
        &project(),
        &[
            "run --png game.bas",
            "run game.bas --png ./game.bas",
            "run -e CLS --png listing.txt",
            "run -e CLS --png game.cas",
            "run -e CLS --save-state game.bas",
            "run -e CLS --sound side.wav",
            "run -e CLS --sound new.wav --tape-out new.wav",
            "run --tape side.wav --tape-out side.wav -e 'PRINT 1'",
            "run --tape-out game.cas -e '10 PRINT 5' -e SAVE",
            "run --tape-out new.cas -e '10 PRINT 5' -e SAVE",
            "check --junit good.yaml",
            "check good.yaml --html good.yaml",
            "check good.yaml --html other.spec",
            "check good.yaml --junit r --html r",
            "check good.yaml --junit known.json",
            "check good.yaml --baseline game.bas --update-baseline",
            "diff game.bas --on oracle --on oracle --png game.bas",
            "record game.bas -o game.bas --force",
            "record game.bas -o game.cas --force",
            "convert side.wav/ONE side.wav",
            "convert game.bas game.bas",
            "docs good.yaml --out .",
        ],
    );
}

#[cfg(unix)]
#[test]
fn a_link_is_no_way_round() {
    let folder = project();
    let at = |name: &str| folder.path().join(name);
    std::os::unix::fs::symlink("game.bas", at("soft.png")).unwrap();
    std::os::unix::fs::symlink("side.wav", at("soft.wav")).unwrap();
    std::os::unix::fs::symlink(".", at("here")).unwrap();
    fs::hard_link(at("side.wav"), at("hard.wav")).unwrap();
    assert_refused(
        &folder,
        &[
            "run -e CLS --png soft.png",
            "convert side.wav/ONE soft.wav",
            "convert side.wav/ONE hard.wav",
            "convert side.wav/ONE here/side.wav",
        ],
    );
    ok(
        &folder,
        "check good.yaml --junit /dev/null --html /dev/null",
    );
}

#[test]
fn an_output_may_replace_its_own_kind() {
    let folder = project();
    for line in [
        "run game.bas --png out.png",
        "check good.yaml --junit out.xml --html out.html --baseline known.json --update-baseline",
        "convert game.bas game.cas",
        "convert game.cas game.bas",
        "convert game.cas game.wav",
        "convert side.wav side",
        "docs good.yaml --out manual",
    ] {
        ok(&folder, line);
        ok(&folder, line);
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn recorders_replace_only_what_they_made() {
    let folder = project();
    for _ in 0..2 {
        ok(&folder, "run -e SOUND --sound out.wav --save-state s");
    }
    ok(&folder, "run -e 'A=1' --load-state s --save-state s");
    let before = contents(&folder);
    assert_mentions(
        &ends(&folder, "run -e CLS --tape-out side.wav", 2),
        &["nothing was saved"],
    );
    assert!(contents(&folder) == before);

    let rom = support::patched_rom(b"divide", b"divode");
    assert_refused(&rom, &["run --rom . -e CLS --png TVC22_D4.64K"]);
}

#[test]
fn a_picture_with_the_header_of_an_empty_program_is_kept_whole() {
    let folder = tempdir().unwrap();
    let data = Vec::from_iter([0, 1, 0, 0].into_iter().chain((0..700).map(|n| n as u8)));
    let mut cas = vec![0x11, 0, 6, 0, 64];
    cas.resize(128, 0);
    cas.extend(&data);
    fs::write(
        folder.path().join("p.cas"),
        [&cas[..], &[0x1A; 64]].concat(),
    )
    .unwrap();
    ok(&folder, "convert p.cas p.wav");
    ok(&folder, "convert p.wav/P back.cas");
    assert_eq!(fs::read(folder.path().join("back.cas")).unwrap(), cas);
    assert_mentions(&ends(&folder, "convert p.cas p.bas", 2), &["holds data"]);

    cas[130] = 1;
    fs::write(folder.path().join("p.cas"), cas).unwrap();
    assert_mentions(&ok(&folder, "convert p.cas p.wav"), &["687 bytes follow"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_recorded_spec_follows_its_program() {
    let folder = project();
    let at = |name: &str| folder.path().join(name);
    fs::create_dir_all(at("specs")).unwrap();
    fs::create_dir_all(at("far/away")).unwrap();
    ok(&folder, "record game.bas -o specs/game.yaml");
    assert!(!ok(&folder, "check specs").contains("own copy"));

    file(&folder, "game.bas", "10 PRINT 1/0\n");
    assert_mentions(
        &ends(&folder, "check specs", 1),
        &["Cannot divide", "../game.bas"],
    );
    fs::copy(at("specs/game.yaml"), at("far/away/game.yaml")).unwrap();
    assert_mentions(
        &ok(&folder, "check far"),
        &["../game.bas", "ran its own copy"],
    );

    // Recording again renews the copy too.
    ends(&folder, "record specs --check", 1);
    ok(&folder, "record specs");
    fs::copy(at("specs/game.yaml"), at("far/away/game.yaml")).unwrap();
    ok(&folder, "check far");
    assert_mentions(
        &fs::read_to_string(at("far/away/game.yaml")).unwrap(),
        &["10 PRINT 1/0"],
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_recorded_spec_follows_its_tape() {
    let folder = project();
    ok(
        &folder,
        "record --tape game.cas -e 'LOAD \"GAME\"' -e RUN -o t.yaml",
    );
    ok(&folder, "check t.yaml");
    file(&folder, "game.bas", "10 PRINT 6\n");
    ok(&folder, "convert game.bas game.cas");
    ends(&folder, "check t.yaml", 1);
    ok(&folder, "record t.yaml");
    fs::remove_file(folder.path().join("game.cas")).unwrap();
    assert_mentions(&ok(&folder, "check t.yaml"), &["ran its own copy"]);
}

#[test]
fn a_file_that_a_spec_names_must_be_there_unless_it_has_a_copy() {
    let folder = project();
    let spec = SPEC.replace(
        "steps: [{enter: PRINT 5",
        "program_file: game.bas, steps: [{enter: RUN",
    );
    file(&folder, "good.yaml", &spec);
    ok(&folder, "check good.yaml");
    fs::remove_file(folder.path().join("game.bas")).unwrap();
    assert_mentions(
        &ends(&folder, "check good.yaml", 2),
        &["good.yaml:4", "no game.bas"],
    );
}
