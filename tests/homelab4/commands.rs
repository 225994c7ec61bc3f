//! The real ROM through the commands.

use assert_cmd::Command;
use tempfile::{TempDir, tempdir};
use tvclab::lab::spec::Suite;
use tvclab::machines::homelab4::HOMELAB4;

use crate::support::{assert_mentions, data, said, tvclab};

/// The words of `line`, on a Homelab with its ROMs, in `folder`.
fn homelab(folder: &TempDir, line: &str) -> Command {
    let mut command = tvclab();
    command
        .env("TVCLAB_ROM_DIR", data("homelab4/roms"))
        .current_dir(folder);
    command
        .args(shlex::split(line).unwrap())
        .args(["--machine", "homelab4"]);
    command
}

#[test]
fn every_claim_and_every_quirk_has_a_spec() {
    let suite = Suite::parse(&[HOMELAB4], HOMELAB4.specs()).unwrap();
    assert_eq!(HOMELAB4.claims().len(), 312);
    for claim in HOMELAB4.claims() {
        assert!(suite.covering(claim.id).next().is_some(), "{}", claim.id);
    }
    for quirk in tvclab_oracle::homelab4::quirk::ALL {
        assert!(
            suite
                .specs()
                .iter()
                .any(|spec| spec.erratum() == Some(quirk.id)),
            "{}",
            quirk.id
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_rom_reads_our_signal_and_we_read_its() {
    let folder = tempdir().unwrap();
    let lab = |line| said(&mut homelab(&folder, line), 0);
    lab(r#"run -e '10 ?6*7' -e 'SAVE"A"' --tape-out own.wav"#);
    assert_mentions(&lab("run --tape own.wav -e LOAD -e RUN"), &[" 42\n"]);
    lab("convert own.wav a.bas");
    lab("convert a.bas ours.wav");
    assert_mentions(&lab("run --tape ours.wav -e LOAD -e RUN"), &[" 42\n"]);
    let real = data("homelab4/programs/homelab2/TEHEN.wav");
    assert_mentions(
        &said(
            homelab(&folder, "run -e LOAD -e LIST")
                .arg("--tape")
                .arg(real),
            0,
        ),
        &["Goto 1700"],
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_note_sounds_at_its_pitch() {
    let folder = tempdir().unwrap();
    said(
        &mut homelab(&folder, "run -e 'BEEP CHR$(58,164,32)' --sound a.wav"),
        0,
    );
    let mut wav = hound::WavReader::open(folder.path().join("a.wav")).unwrap();
    let samples = Vec::from_iter(wav.samples::<i16>().map(Result::unwrap));
    let rises = (1..samples.len()).filter(|&at| samples[at - 1] <= 0 && samples[at] > 0);
    let rises = Vec::from_iter(rises);
    let hertz = 44_100.0 * 400.0 / (rises[410] - rises[10]) as f64;
    // The period is 52 T-states for each step above 32, and 14 more.
    assert!((hertz - 3e6 / (52.0 * 132.0 + 14.0)).abs() < 0.5, "{hertz}");
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_saved_state_keeps_the_board_the_tape_and_a_half_answered_input() {
    let folder = tempdir().unwrap();
    let first =
        r#"run --board 16k-32col -e '10 ?HM' -e 'SAVE"A"' -e NEW -e 'INPUT A:?A*2' --save-state s"#;
    said(&mut homelab(&folder, first), 0);
    let text = said(
        &mut homelab(&folder, "run --load-state s -e 21 -e LOAD -e RUN"),
        0,
    );
    assert_mentions(&text, &[" 42\n", " 32767\n"]);
    let other = said(&mut homelab(&folder, "run --load-state s --rom 3.1"), 2);
    assert_mentions(&other, &["another ROM"]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and MAME"]
fn the_doctor_finds_nothing_wrong() {
    let folder = tempdir().unwrap();
    let served = format!(
        "exec:{} serve --machine homelab4 --on emulator",
        env!("CARGO_BIN_EXE_tvclab")
    );
    for subject in ["emulator", "mame", &served] {
        said(homelab(&folder, "doctor").args(["--on", subject]), 0);
    }
}
