//! Tapes, sound, cartridges and real programs.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use rayon::prelude::*;
use tvclab::observation::Status;
use tvclab::scenario::{Setup, Step, TapeFile};
use tvclab::tvc::formats::{cas, tape, wav};
use tvclab::tvc::subjects::emulator::Session;

use super::{both, play, raised, run, seconds, step};
use crate::support::{EMULATOR, data, tvclab_with_roms};

/// A program of two sectors, a data file of two, one of exactly one, and an empty one.
const WRITE: &[&str] = &[
    "1 REM ééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééééé",
    "10 SAVE \"próba\":OPEN OUTPUT \"long\":FOR I=1 TO 60:PRINT #5:I:NEXT:CLOSE OUTPUT",
    "20 OPEN OUTPUT \"full\":PRINT #5:STRING$(254,65):CLOSE OUTPUT",
    "30 OPEN OUTPUT \"none\":CLOSE OUTPUT",
    "RUN",
];

/// Each line of it, with the error that it ends in.
const READ: &[(&str, Option<u8>)] = &[
    ("LOAD", None),
    (
        "OPEN \"Long\":FOR I=1 TO 60:INPUT #5:A:S=S+A:E=E+PEEK(2926):NEXT",
        None,
    ),
    ("OPEN \"full\"", Some(235)),
    ("INPUT #5:A", Some(236)),
    ("CLOSE:GET #5:A$", Some(233)),
    ("OPEN \"full\":GET #5:A$:CLOSE", None),
    ("OPEN \"none\":INPUT #5:A", Some(236)),
    ("CLOSE:VERIFY \"PRÓBA\"", None),
    ("POKE 6650,65:VERIFY \"próba\"", Some(232)),
    ("OPEN \"próba\":FOR I=1 TO 99:GET #5:A$:NEXT", Some(231)),
    ("CLOSE:LOAD \"long\"", Some(16)),
];

fn patiently(lines: &[&str]) -> Step {
    Step {
        budget: seconds(300),
        ..step(lines)
    }
}

fn through_wav(signal: &tape::Signal) -> tape::Signal {
    wav::read_signal(&wav::write_signal(signal)).unwrap()
}

fn written_files() -> Vec<TapeFile> {
    let files = run(&EMULATOR, WRITE).saved;
    assert_eq!(
        Vec::from_iter(files.iter().map(|file| file.buffered)),
        [false, true, true, true]
    );
    files
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_signal_that_the_rom_writes_holds_the_served_files() {
    for emulator in both() {
        let mut session = emulator.session(&Setup::default()).unwrap();
        session.record_tape();
        assert_eq!(session.step(&patiently(WRITE)).status, Status::Prompt);
        assert_eq!(
            tape::decode(&through_wav(&session.take_tape())).unwrap(),
            written_files()
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_rom_reads_our_signal_as_it_reads_the_served_files() {
    let files = written_files();
    // A real tape does not rewind, so it has the files in the order in which they are asked for.
    let in_order = [0, 1, 2, 3, 0, 0, 0, 1].map(|nth| files[nth].clone());
    let signal = through_wav(&tape::encode(&in_order).unwrap());
    for emulator in both() {
        let mut served = emulator
            .session(&Setup {
                tape: files.clone(),
                ..Setup::default()
            })
            .unwrap();
        let mut real = emulator.session(&Setup::default()).unwrap();
        real.insert_tape(&signal);
        for (line, error) in READ {
            let after = |session: &mut Session| {
                let seen = session.step(&patiently(&[line]));
                (seen.status, seen.error, seen.program, seen.variables)
            };
            let seen = after(&mut real);
            assert_eq!(seen, after(&mut served), "{line}");
            assert_eq!(
                (seen.0, seen.1),
                (Status::Prompt, error.and_then(|number| raised(number, 0))),
                "{line}"
            );
        }
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_file_that_is_not_on_the_tape_is_searched_for_without_end() {
    let seen = play(
        &EMULATOR,
        Setup::default(),
        vec![Step {
            budget: seconds(2),
            ..step(&["LOAD \"X\""])
        }],
    )
    .remove(0);
    assert_eq!(
        (seen.status, &*seen.output),
        (Status::Running, "\nSearching\n")
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn the_command_saves_to_wav_loads_from_it_and_resumes() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(
        data("programs/basic/box.cas"),
        folder.path().join("box.cas"),
    )
    .unwrap();
    let program = |arguments: &[&str]| {
        let mut command = tvclab_with_roms();
        command
            .current_dir(&folder)
            .args(["run", "--json", "--seconds", "20", "--on", "emulator"]);
        let output = command
            .args(arguments)
            .assert()
            .success()
            .get_output()
            .stdout
            .clone();
        serde_json::from_slice::<serde_json::Value>(&output).unwrap()["program"].clone()
    };
    let original = program(&["box.cas", "-e", "SAVE \"B\"", "--tape-out", "b.wav"]);
    assert!(original.as_str().unwrap().len() > 1000);
    assert_eq!(
        program(&["--tape", "b.wav", "-e", "LOAD", "--save-state", "s"]),
        original
    );
    assert_eq!(program(&["--load-state", "s"]), original);
    assert_eq!(
        program(&["--tape", "box.cas", "-e", "LOAD \"box\""]),
        original
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_last_tone_is_recorded_whole_and_at_its_pitch() {
    let mut session = EMULATOR.session(&Setup::default()).unwrap();
    session.record_sound();
    session.step(&step(&["SOUND PITCH 3652,VOLUME 15,DURATION 50"]));
    let samples = session.take_sound();
    let rises = samples
        .windows(2)
        .filter(|pair| pair[0] < 16000 && pair[1] >= 16000)
        .count();
    // 195312.5 / (4096 - 3652) is 440 Hz, and 50 frames are a second to within a frame.
    assert!((430..=445).contains(&rises), "{rises} cycles");
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn cartridges_start_and_draw() {
    for name in ["pack_man", "space_invaders", "tetris"] {
        let setup = Setup {
            cartridge: Some(fs::read(data(&format!("media/{name}.crt"))).unwrap()),
            ..Setup::default()
        };
        let seen = play(
            &EMULATOR,
            setup,
            vec![Step {
                budget: seconds(10),
                ..Step::default()
            }],
        )
        .remove(0);
        assert!(
            seen.status != Status::Prompt && !seen.output.contains("BASIC"),
            "{name} left it to BASIC"
        );
        let patterns = BTreeSet::from_iter(&seen.video.bytes).len();
        assert!(
            patterns > 10,
            "{name} has drawn only {patterns} different bytes"
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn every_real_program_runs_or_is_refused_with_a_reason() {
    let files = walkdir::WalkDir::new(data("programs"))
        .into_iter()
        .map(|entry| entry.unwrap().into_path());
    let files = Vec::from_iter(files.filter(|path| path.is_file()));
    let ending = |path: &std::path::PathBuf| match cas::read(&fs::read(path).unwrap()) {
        Ok(program) => {
            let setup = Setup {
                program: Some(program.payload),
                ..Setup::default()
            };
            let step = Step {
                budget: seconds(30),
                photograph: true,
                ..step(&["RUN"])
            };
            play(&EMULATOR, setup, vec![step])[0].status.word()
        }
        Err(_) => "refused",
    };
    let mut counts = BTreeMap::<_, usize>::new();
    for ending in files.par_iter().map(ending).collect::<Vec<_>>() {
        *counts.entry(ending).or_default() += 1;
    }
    println!("{counts:?}");
    assert!(
        counts["running"] + counts["waiting"] > files.len() * 2 / 3,
        "{counts:?}"
    );
}
