//! `tvclab fuzz`, as a user runs it.

use crate::support;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::support::{
    EMULATOR, assert_mentions, patched_rom, rom_dir, said, tvclab, tvclab_with_roms,
};
use tempfile::{TempDir, tempdir};
use tvclab::spec::Suite;
use tvclab::tvc::rom::{Bank, Place};
use tvclab_oracle::number::Number;

const BINARY: &str = env!("CARGO_BIN_EXE_tvclab");

/// `tvclab fuzz` with these words, writing into `out`.
fn fuzz(words: &str, out: &Path) -> assert_cmd::Command {
    let mut command = tvclab_with_roms();
    command
        .arg("fuzz")
        .args(words.split(' '))
        .arg("--out")
        .arg(out);
    command
}

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let all = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut files =
        Vec::from_iter(all.filter(|path| path.extension().is_some_and(|it| it == extension)));
    files.sort();
    files
}

/// The specs and the states in a folder, by name.
fn contents(folder: &TempDir) -> BTreeMap<String, String> {
    let files = ["yaml", "campaign"]
        .into_iter()
        .flat_map(|extension| files(folder.path(), extension));
    let read = |path: PathBuf| {
        (
            path.file_name().unwrap().display().to_string(),
            fs::read_to_string(&path).unwrap(),
        )
    };
    files.map(read).collect()
}

/// Checks a spec on the emulator, with the real ROM or another.
#[track_caller]
fn assert_check(spec: &Path, rom: Option<&Path>, status: i32) {
    let mut command = tvclab_with_roms();
    command
        .args(["check", "--on", "emulator", "--rom"])
        .arg(rom.unwrap_or(Path::new("2.2")));
    said(command.arg(spec), status);
}

#[test]
fn bad_usage_is_named() {
    for (words, message) in [
        ("", "<TARGET>"),
        ("maths", "math"),
        ("math --cases 0", "--cases"),
        ("math --time 0", "--time"),
        ("math --shard 3/2", "I/N"),
        ("math", "2.2"),
        ("merge nowhere", "nowhere"),
    ] {
        assert_mentions(
            &said(tvclab().arg("fuzz").args(words.split_whitespace()), 2),
            &[message],
        );
    }
}

#[test]
#[ignore = "needs the ROM"]
fn every_target_holds_on_the_real_rom() {
    let here = tempdir().unwrap();
    for (target, cases) in [
        ("tokenizer", 200),
        ("math", 1000),
        ("arithmetic", 5000),
        ("expression", 200),
        ("using", 200),
        ("renumber", 150),
        ("graphics", 20),
        ("editor", 20),
        ("program", 60),
    ] {
        let (cases, seed) = (
            support::cases(cases).to_string(),
            support::seed().to_string(),
        );
        let mut command = tvclab_with_roms();
        command
            .current_dir(&here)
            .args(["fuzz", target, "--cases", &cases, "--seed", &seed]);
        assert_mentions(
            &said(&mut command, 0),
            &[&format!("{cases} cases"), "0 findings"],
        );
    }
    assert_eq!(
        fs::read_dir(&here).unwrap().count(),
        0,
        "nothing was found, so nothing is written"
    );
}

#[test]
#[ignore = "needs the ROM"]
fn without_errata_the_truth_exposes_the_known_faults() {
    let errata = Suite::built_in().unwrap();
    for (words, faults) in [
        ("math --cases 200", &["xor-high-byte"][..]),
        ("using --cases 100", &["using-carry"]),
        ("renumber --cases 30", &["renumber-misses-goto"]),
        ("graphics --cases 18", &["line-of-256-pixels"]),
        ("graphics --cases 4 --seed 17", &["runaway-ellipse"]),
    ] {
        let out = tempdir().unwrap();
        said(
            &mut fuzz(&format!("{words} --only truth --no-errata"), out.path()),
            1,
        );
        let specs = files(out.path(), "yaml");
        for fault in faults {
            let spec = specs
                .iter()
                .find(|path| path.to_string_lossy().ends_with(&format!("{fault}.yaml")));
            let spec = spec.unwrap_or_else(|| panic!("{fault} is not among {specs:?}"));
            let text = fs::read_to_string(spec).unwrap();
            assert!(text.lines().count() <= 20, "{text}");
            assert_check(spec, None, 1);
            assert!(
                errata
                    .specs()
                    .iter()
                    .any(|spec| spec.erratum() == Some(fault))
            );
        }
    }
}

#[test]
#[ignore = "needs the ROM"]
fn a_changed_byte_is_found_and_leaves_no_stale_verdict() {
    let ln_10 = Number::new(230_258_509_299, 0).unwrap().to_register();
    let mut other = ln_10;
    other[0] -= 1;
    let pentagon = [0xF7F5, 0xF7F6, 0xF7F7, 0xF7F8]
        .map(|at| EMULATOR.rom().byte(Place::new(Bank::Ext, at).unwrap()));
    let out = tempdir().unwrap();
    for (words, rom) in [
        ("math --cases 200", patched_rom(&ln_10, &other)),
        (
            "tokenizer --cases 200",
            patched_rom(b"RECTANGL", b"RECTANGK"),
        ),
        (
            "graphics --cases 20",
            patched_rom(&pentagon, &[pentagon[0], pentagon[1] ^ 8]),
        ),
    ] {
        let before = files(out.path(), "yaml");
        for _ in 0..2 {
            assert_mentions(
                &said(fuzz(words, out.path()).arg("--rom").arg(rom.path()), 1),
                &["FOUND"],
            );
        }
        said(&mut fuzz(words, out.path()), 0);
        for spec in files(out.path(), "yaml")
            .iter()
            .filter(|spec| !before.contains(spec))
        {
            assert_check(spec, Some(rom.path()), 1);
            assert_check(spec, None, 0);
        }
    }
}

/// It takes more than one batch, so that coverage has a say.
const LONG: &str = "arithmetic --no-errata --cases 12000";

fn start(out: &Path) -> Child {
    let mut command = Command::new(BINARY);
    command
        .env("TVCLAB_ROM_DIR", rom_dir())
        .arg("fuzz")
        .args(LONG.split(' '));
    let child = command
        .arg("--out")
        .arg(out)
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let has_found = (0..60_000).any(|_| {
        std::thread::sleep(Duration::from_millis(5));
        !files(out, "yaml").is_empty()
    });
    assert!(has_found);
    child
}

#[test]
#[ignore = "needs the ROM"]
fn threads_pauses_and_kills_change_nothing() {
    let [whole, paused, killed] = [(); 3].map(|()| tempdir().unwrap());
    said(&mut fuzz(&format!("{LONG} --jobs 1"), whole.path()), 1);
    assert!(contents(&whole).len() > 2);

    said(
        &mut fuzz(
            "arithmetic --no-errata --cases 5000 --jobs 5",
            paused.path(),
        ),
        1,
    );
    assert_mentions(
        &said(&mut fuzz(&format!("{LONG} --jobs 3"), paused.path()), 1),
        &["resumed at case 5000"],
    );
    assert_eq!(contents(&paused), contents(&whole));

    let mut child = start(killed.path());
    child.kill().unwrap();
    child.wait().unwrap();
    #[cfg(unix)]
    {
        files(killed.path(), "yaml")
            .iter()
            .for_each(|spec| fs::remove_file(spec).unwrap());
        let mut child = start(killed.path());
        // The handler is in place before anything is written.
        Command::new("sh")
            .arg("-c")
            .arg(format!("kill -INT {}", child.id()))
            .status()
            .unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(1));
    }
    said(&mut fuzz(LONG, killed.path()), 1);
    assert_eq!(contents(&killed), contents(&whole));

    // The first case alone is sound, whatever came after it.
    assert_mentions(
        &said(
            &mut fuzz("arithmetic --no-errata --cases 1", whole.path()),
            0,
        ),
        &["1 cases"],
    );
    assert_eq!(contents(&killed), contents(&whole));
}

#[test]
#[ignore = "needs the ROM and GNU parallel"]
fn shards_spread_over_gnu_parallel_and_merge() {
    let here = tempdir().unwrap();
    let mut parallel = assert_cmd::Command::new("parallel");
    parallel
        .current_dir(&here)
        .env("TVCLAB_ROM_DIR", rom_dir())
        .env("HOME", here.path());
    parallel.args(["--quote", BINARY]).args(
        "fuzz arithmetic --no-errata --cases 3000 --shard {}/3 --out shards ::: 1 2 3".split(' '),
    );
    // It counts the jobs that failed.
    said(&mut parallel, 3);
    let (shards, merged) = (here.path().join("shards"), here.path().join("findings"));
    let merge = |status| {
        said(
            tvclab()
                .current_dir(&here)
                .args(["fuzz", "merge", "shards"]),
            status,
        )
    };
    assert_mentions(&merge(1), &["3000 cases", "2 findings"]);
    assert_eq!(
        (files(&shards, "yaml").len(), files(&merged, "yaml").len()),
        (6, 2)
    );
    assert_check(&merged, None, 1);

    let state = &files(&shards, "campaign")[1];
    let text = fs::read_to_string(state).unwrap();
    for (spoiled, message) in [
        (
            text.replace("\"finished\":true", "\"finished\":false"),
            "has not finished",
        ),
        (
            text.replace("\"version\":2", "\"version\":9"),
            "format version 9",
        ),
        (text[..100].to_owned(), "is damaged"),
    ] {
        fs::write(state, spoiled).unwrap();
        assert_mentions(&merge(2), &[message]);
    }
    fs::remove_file(state).unwrap();
    assert_mentions(&merge(2), &["shard 2/3 is missing"]);
}

#[test]
#[ignore = "needs the ROM"]
fn one_rom_is_held_against_another() {
    let out = tempdir().unwrap();
    said(
        &mut fuzz(
            "using --cases 50 --rom 1.2 --against 1.2 --only differential",
            out.path(),
        ),
        0,
    );
    said(&mut fuzz("using --cases 20 --against 1.2", out.path()), 1);
    assert_check(&files(out.path(), "yaml")[0], None, 1);
}

#[test]
#[ignore = "needs the ROM"]
fn time_bounds_a_campaign_and_a_dead_rom_fails_it() {
    let out = tempdir().unwrap();
    assert_mentions(
        &said(&mut fuzz("math --time 0.2", out.path()), 0),
        &["0 findings"],
    );
    // DI and HALT where the processor starts.
    let dead = patched_rom(&EMULATOR.rom().bytes(Bank::Sys)[..8], &[0xF3, 0x76]);
    let report = said(fuzz("math", out.path()).arg("--rom").arg(dead.path()), 1);
    assert_mentions(&report, &["did not reach the prompt"]);
}

/// Where campaigns have found the oracle wrong, and the neighbours of each.
#[test]
#[ignore = "needs the ROM"]
fn the_oracle_is_mended_where_campaigns_faulted_it() {
    for statement in [
        "ON 3 GOSUB",
        "ON 0 GOTO",
        "ON 3 GOTO 20,",
        "ON 3 GOTO !",
        "ON 3 GOTO :ELSE 20",
        "GET C$ \"xy\"",
        "GET #2:A$:INPUT PROMPT \"\":B$",
        "PRINT \"\" AND 40000",
        "PRINT \"\" OR 1",
        "PRINT \"\" OR 1 2",
        "PRINT Y$ OR 40000 1",
        "PRINT 1 OR \"a\" 2",
        "CLOSE #0:O",
        "CLOSE #0:INPUT 1",
        "DIM Y(0)0",
        "DIM W(3,32767)",
        "DIM W(32767)",
        "DIM W(32767,32767)",
        "PRINT C INKEY$",
    ] {
        support::assert_agree(&[&format!("10 {statement}"), "20 PRINT 20", "RUN", "1", "9"]);
    }
}

#[test]
#[ignore = "needs the ROM"]
fn trapped_assignments_leak_only_until_a_keyword() {
    for handler in ["20 N=N+1:J=1/INT(N/12)", "20 N=N+1:LET J=1/INT(N/200)"] {
        support::assert_agree(&["10 ON EXCEPTION GOTO 20", handler, "RUN", "GOTO 10"]);
    }
}

#[test]
fn the_oracle_stops_at_a_frame_that_renumber_has_spoiled() {
    let status = |last| {
        let scenario = support::entering(&["10 RENUMBER", "GOSUB 10", last]);
        let oracle = tvclab::tvc::subjects::Oracle::new(None);
        tvclab::Subject::run(&oracle, &scenario).unwrap()[0]
            .status
            .word()
    };
    assert_eq!(
        [status("RETURN"), status("PRINT FREE")],
        ["unsupported", "prompt"]
    );
}
