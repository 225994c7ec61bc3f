//! What the end-to-end tests share: outside files, the two subjects and the command.

#![allow(dead_code, reason = "each test file uses its own part")]

pub mod referee;

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::path::PathBuf;
use std::sync::LazyLock;

use assert_cmd::Command;
use rayon::prelude::*;
use serde_json::Value;
use tempfile::{TempDir, tempdir};
use tvclab::tvc::generators::{Case, seeded};
use tvclab::tvc::subjects::{Emulator, Oracle};
use tvclab::tvc::{keys, rom};
use tvclab::{Scenario, Verdict, compare};

fn folder(variable: &str) -> PathBuf {
    let folder = std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} is not set"));
    PathBuf::from(folder)
}

fn number(variable: &str) -> Option<u64> {
    let text = std::env::var(variable).ok()?;
    Some(
        text.parse()
            .unwrap_or_else(|_| panic!("{variable} is not a number")),
    )
}

/// The folder with the TVC's chips: the first that `TVCLAB_ROM_DIR` lists.
pub fn rom_dir() -> PathBuf {
    let mut listed = Vec::from_iter(std::env::split_paths(&folder("TVCLAB_ROM_DIR")));
    listed.swap_remove(0)
}

/// A file or folder of the outside test data, which must exist.
pub fn data(relative: &str) -> PathBuf {
    let path = folder("TVCLAB_TEST_DATA").join(relative);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

/// The emulator with the real 2.2 ROM.
pub static EMULATOR: LazyLock<Emulator> =
    LazyLock::new(|| Emulator::new(rom::find("2.2", Some(&rom_dir())).expect("ROM 2.2")));

/// The oracle with the glyphs of that ROM.
pub static ORACLE: LazyLock<Oracle> =
    LazyLock::new(|| Oracle::new(Some(EMULATOR.font().expect("the ROM's glyphs"))));

/// The scenario that enters `lines`.
pub fn entering(lines: &[&str]) -> Scenario {
    Scenario::typing(keys::entered(&lines.join("\n")).expect("characters of the TVC"))
}

/// Asserts that the oracle and the ROM agree on `lines`.
#[track_caller]
pub fn assert_agree(lines: &[&str]) {
    let verdict = compare(&entering(lines), &*EMULATOR, &*ORACLE).verdict;
    assert_eq!(verdict, Verdict::Agree, "{lines:#?}");
}

/// The seed of random tests: `TVCLAB_SEED`, or 1.
pub fn seed() -> u64 {
    number("TVCLAB_SEED").unwrap_or(1)
}

/// How many random cases to try: `TVCLAB_CASES`, or `quick`.
pub fn cases(quick: u64) -> u64 {
    number("TVCLAB_CASES").unwrap_or(quick)
}

/// Asserts that no seeded case diverges and that at least `percent` of them could be compared.
/// Prints the count of each verdict.
#[track_caller]
pub fn assert_sample_agrees<C: Case>(quick: u64, percent: u64) {
    const SHOWN: usize = 5;

    let case = |index| seeded::<C>(seed(), index).expect("any bytes make a case");
    let verdict = |index| compare(&case(index).scenario(), &*EMULATOR, &*ORACLE).verdict;
    let total = cases(quick);
    let others: Vec<_> = (0..total)
        .into_par_iter()
        .map(|index| (index, verdict(index)))
        .filter(|(_, verdict)| *verdict != Verdict::Agree)
        .collect();

    let (mut reasons, mut diverged) = (BTreeMap::<_, u64>::new(), 0);
    for (index, verdict) in &others {
        if let Verdict::Incomparable(obstacle) = verdict {
            *reasons.entry(&obstacle.reason).or_default() += 1;
            continue;
        }
        diverged += 1;
        if diverged <= SHOWN {
            eprintln!("case {index}: {:?}\n{verdict:#?}", case(*index));
        }
    }
    let agreed = total - others.len() as u64;
    eprintln!("{agreed} agree, {diverged} diverge, incomparable: {reasons:#?}");
    assert_eq!(diverged, 0, "cases diverge");
    assert!(
        agreed * 100 >= total * percent,
        "too few cases could be compared"
    );
}

/// The `tvclab` command, which sees no ROM unless it is given one.
pub fn tvclab() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tvclab"));
    let nowhere = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("no-data");
    command
        .env_remove("TVCLAB_ROM_DIR")
        .env("TVCLAB_DATA_DIR", nowhere);
    command
}

/// The `tvclab` command with the real ROMs.
pub fn tvclab_with_roms() -> Command {
    let mut command = tvclab();
    command.env("TVCLAB_ROM_DIR", folder("TVCLAB_ROM_DIR"));
    command
}

/// Standard output and standard error of a command that must exit with `status`.
#[track_caller]
pub fn said(command: &mut Command, status: i32) -> String {
    let output = command.assert().code(status).get_output().clone();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[track_caller]
pub fn json_of(command: &mut Command, status: i32) -> Value {
    serde_json::from_str(&said(command.arg("--json"), status)).unwrap()
}

#[track_caller]
pub fn assert_mentions(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

pub fn file(folder: &TempDir, name: &str, text: &str) -> PathBuf {
    let path = folder.path().join(name);
    fs::write(&path, text).unwrap();
    path
}

/// A copy of ROM 2.2 in which the first `old` reads `new`.
pub fn patched_rom(old: &[u8], new: &[u8]) -> TempDir {
    let folder = tempdir().unwrap();
    let mut found = false;
    for entry in fs::read_dir(rom_dir()).unwrap().map(Result::unwrap) {
        if entry
            .file_name()
            .to_string_lossy()
            .to_lowercase()
            .starts_with("tvc22")
        {
            let mut bytes = fs::read(entry.path()).unwrap();
            if let Some(at) = bytes.windows(old.len()).position(|window| window == old) {
                bytes[at..][..new.len()].copy_from_slice(new);
                found = true;
            }
            fs::write(folder.path().join(entry.file_name()), bytes).unwrap();
        }
    }
    assert!(found, "the ROM has no such bytes");
    folder
}

/// Answers requests on loopback, and returns the base URL.
pub fn serve(reply: impl Fn(&str) -> Vec<u8> + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/roms/", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let lines = BufReader::new(&stream).lines().map_while(Result::ok);
            let request = Vec::from_iter(lines.take_while(|line| !line.is_empty()));
            let _ = stream.write_all(&reply(request[0].split(' ').nth(1).unwrap()));
        }
    });
    url
}

pub fn http(status: &str, promised: usize, body: &[u8]) -> Vec<u8> {
    let head =
        format!("HTTP/1.1 {status}\r\nContent-Length: {promised}\r\nConnection: close\r\n\r\n");
    [head.as_bytes(), body].concat()
}
