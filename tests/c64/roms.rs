//! The forms in which the ROMs come, and ROMs that are not Commodore's.

use std::fs;
use std::time::Duration;

use tempfile::{TempDir, tempdir};
use tvclab::lab::Scenario;
use tvclab::lab::emulation::Start;
use tvclab::lab::observation::{LineNumber, Status};
use tvclab::lab::scenario::{Action, Step};
use tvclab::machines::c64::C64;

use crate::session::{EMULATOR, typing};
use crate::support::{assert_mentions, data, http, said, serve, tvclab};

const OPEN_ROMS: &str = "/usr/share/open-roms/C64";

fn dumps() -> [Vec<u8>; 3] {
    ["basic", "kernal", "chargen"]
        .map(|name| fs::read(data(&format!("c64/roms/{name}.bin"))).unwrap())
}

fn folder_of(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn answer(folder: &TempDir, status: i32) -> String {
    let run = ["run", "--machine", "c64", "--json", "-e", "?6*7", "--rom"];
    said(tvclab().args(run).arg(folder.path()), status)
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_set_is_known_under_any_names_joined_patched_or_without_its_glyphs() {
    let [basic, kernal, glyphs] = &dumps();
    let (joined, mut patched) = ([&basic[..], kernal].concat(), kernal.clone());
    patched[0x480] ^= 1;
    for files in [
        &[("kernal", &basic[..]), ("basic", kernal), ("x", glyphs)][..],
        &[("both", &joined), ("x", glyphs)],
        &[("a", basic), ("b", &patched)],
    ] {
        assert_mentions(&answer(&folder_of(files), 0), &[" 42 ", "\"statements\":1"]);
    }
    assert_mentions(&answer(&folder_of(&[("a", basic)]), 2), &["901227-03.u4"]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_kernal_that_never_asks_for_a_line_is_reported() {
    let folder = folder_of(&[("basic", &dumps()[0]), ("kernal", &[0xF2; 0x2000])]);
    assert_mentions(
        &answer(&folder, 1),
        &["did not reach the prompt", "jammed before F2F3"],
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn fetch_takes_the_three_chips() {
    let site = serve(|path| {
        let names = ["c64_basic.bin", "c64_kernalv3.bin", "c64_char.bin"];
        let bytes = &dumps()[names.iter().position(|name| path.ends_with(name)).unwrap()];
        http("200 OK", bytes.len(), bytes)
    });
    let store = tempdir().unwrap();
    let lab = |line: &str| {
        let mut command = tvclab();
        command
            .env("TVCLAB_DATA_DIR", store.path())
            .env("NO_PROXY", "*");
        said(command.args(line.split(' ')).args(["--machine", "c64"]), 0)
    };
    lab(&format!("roms fetch --base-url {site}"));
    assert_mentions(&lab("run --on emulator -e ?6*7"), &[" 42 "]);
}

/// Commodore's own KERNAL, with so many bytes changed that these lines never use, that it is no longer known.
#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_documented_calls_show_what_the_landmarks_show() {
    let dialogues = [
        "PRINT \"A\";1/3\n\nX\n",
        "10 INPUT A$:PRINT A$:GOTO 10\nLIST\nRUN\nFIRST\n\n",
        "1 GET A$,B$,C$:PRINT A$\"-\"B$\"-\"C$:NEXT\nRUN\nA|B",
        "1 FOR I=0 TO 30:PRINT I:NEXT\nRUN\n{up}{up}\n",
        "1 GOTO 1\nRUN\n~",
    ];
    let scenarios = dialogues.map(|text| Scenario {
        steps: vec![typing(text)],
        ..Scenario::default()
    });
    let mut used = Vec::new();
    for scenario in &scenarios {
        let start = Start::PowerOn(&scenario.setup);
        let footprint = EMULATOR.borrow(start, |session| {
            session.set_coverage(true);
            session.play(&scenario.steps);
            session.play(&[Step {
                actions: vec![Action::Wait(Duration::from_secs(1))],
                ..Default::default()
            }]);
            session.footprint().unwrap()
        });
        let footprint = footprint.unwrap();
        used.extend(footprint.started.into_iter().chain(footprint.read));
    }
    let [basic, mut kernal, _] = dumps();
    // The last byte of a block is changed wherever that is of no use.
    for offset in (0x7F..0x2000).step_by(0x80) {
        kernal[offset] ^= u8::from(!used.contains(&(0x2000 + offset)));
    }
    let folder = folder_of(&[("basic", &basic), ("kernal", &kernal)]);
    let hardware = C64.hardware().unwrap();
    let rom = hardware
        .catalogue()
        .find(folder.path().to_str().unwrap(), None);
    let stranger = hardware.emulator(rom.unwrap());
    for (scenario, text) in scenarios.iter().zip(dialogues) {
        let [ours, theirs] = [&EMULATOR, &stranger].map(|it| it.run(scenario).unwrap().remove(0));
        assert_eq!(theirs.statements, None);
        let expected = ours.with(|seen| seen.statements = None);
        assert_eq!(theirs, expected, "{text}");
    }
}

#[test]
#[ignore = "needs Debian's open-roms"]
fn open_roms_runs_lists_breaks_and_reports_errors() {
    let hardware = C64.hardware().unwrap();
    let emulator = hardware.emulator(hardware.catalogue().find(OPEN_ROMS, None).unwrap());
    let steps = [
        "10 PRINT \"HI\":GOTO 20\nLIST\n",
        "RUN\n",
        "20 GOTO 20\nRUN\n~",
    ];
    let scenario = Scenario {
        steps: steps.map(typing).into(),
        ..Scenario::default()
    };
    let all = emulator.run(&scenario).unwrap();
    assert!(all.iter().all(|seen| seen.status == Status::Prompt));
    assert_eq!(all[0].output, "\n10 PRINT \"HI\":GOTO 20\nREADY.\n");
    let error = all[1].error.unwrap();
    assert_eq!((error.number.0, error.line), (17, LineNumber(10)));
    assert_mentions(&all[2].output, &["BREAK"]);
}
