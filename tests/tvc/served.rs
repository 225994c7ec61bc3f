//! A program is served the files beside it.

use std::fs;

use crate::formats::{disk, zip};
use crate::support::{assert_mentions, data, json_of, said, tvclab, tvclab_with_roms};
use tempfile::{TempDir, tempdir};
use tvclab::tvc::formats::{listing, tape, wav};

fn cas(text: &str) -> Vec<u8> {
    listing::read(text.as_bytes(), None)
        .unwrap()
        .program
        .to_cas()
}

/// A line that asks for a file, and what is then printed or noted.
const ASKED: [(&str, &str); 14] = [
    (r#"LOAD "part2""#, "SECOND"),
    (r#"LOAD "b:Part2.cas""#, "SECOND"),
    (r#"LOAD "P?RT*""#, "SECOND"),
    (r#"LOAD "LONGNAMES""#, "EIGHT"),
    (r#"LOAD "LONGNAME2""#, "WHOLE"),
    (r#"LOAD "\SUB\DEEP""#, "BELOW"),
    (r#"LOAD "tűz""#, "FIRE"),
    ("LOAD", "STARTED"),
    (r#"OPEN "D.TXT":INPUT #5:A$:PRINT A$;A$"#, "rawraw"),
    (
        r#"OPEN "D.TXT":OPEN "D.TXT":INPUT #5:A$:PRINT A$;A$"#,
        "rawraw",
    ),
    (r#"OPEN "DATA":INPUT #5:A$:PRINT A$"#, "seventeen letters"),
    (r#"LOAD "D""#, r#"the file "D", which is not there"#),
    (r#"LOAD "DEEP""#, r#"the file "DEEP", which is not there"#),
    (r#"LOAD "OTHER""#, r#"the file "OTHER", which is not there"#),
];

fn game() -> TempDir {
    let says = |word: &str| cas(&format!("10 PRINT \"{word}\"\nAUTOSTART"));
    let data = [&[0x11][..], &[0; 127], b"seventeen letters\r\n"].concat();
    let files = zip(&[
        ("game/menu.cas", &says("MENU")),
        ("game/part2.cas", &says("SECOND")),
        ("game/longname.cas", &says("EIGHT")),
        ("game/longname2.cas", &says("WHOLE")),
        ("game/sub/deep.cas", &says("BELOW")),
        ("game/tu\u{30B}z.cas", &says("FIRE")),
        ("game/start.cas", &says("STARTED")),
        ("game/d.txt", b"raw\r\n"),
        ("game/data.cas", &data),
        ("other.cas", &says("OTHER")),
    ]);
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("g.zip"), files).unwrap();
    folder
}

#[test]
fn names_match_as_on_a_disk() {
    let folder = game();
    for (line, answer) in ASKED {
        let words = ["run", "g.zip/game/menu", "-e", line];
        assert_mentions(
            &said(tvclab().current_dir(&folder).args(words), 0),
            &[answer],
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_rom_is_served_the_same() {
    let folder = game();
    let say = |words: &[&str]| said(tvclab_with_roms().current_dir(&folder).args(words), 0);
    for (line, answer) in ASKED {
        let words = [
            "run",
            "g.zip/game/menu",
            "--on=emulator",
            "--seconds=1",
            "-e",
            line,
        ];
        assert_mentions(&say(&words), &[answer]);
    }
    say(&[
        "record",
        "g.zip/game/menu",
        "-e",
        ASKED[0].0,
        "-o",
        "g.yaml",
    ]);
    assert_mentions(&say(&["check", "g.yaml"]), &["oracle: 1 passed"]);
}

#[test]
fn a_disk_and_a_recording_are_served_too() {
    let folder = tempdir().unwrap();
    let on_tape = |name: &str, text| tape::from_cas(name.into(), &cas(text)).unwrap();
    let files = [
        on_tape("A", "10 LOAD"),
        on_tape("B", "10 PRINT \"NEXT\"\nAUTOSTART"),
    ];
    let side = wav::write_signal(&tape::encode(&files).unwrap());
    fs::write(folder.path().join("s.wav"), side).unwrap();
    fs::write(folder.path().join("d.img"), disk(0xFFF)).unwrap();
    let say = |words: &[&str]| said(tvclab().current_dir(&folder).args(words), 0);
    assert_eq!(say(&["run", "s.wav/A"]), "NEXT\nok\n");
    for source in ["d.img/one", "--tape=d.img"] {
        assert_eq!(
            say(&["run", source, "-e", "LOAD \"two\"", "-e", "RUN"]),
            "ok\nTWO\nok\n"
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and TVCLAB_ROM_DIR"]
fn a_real_game_loads_its_other_parts() {
    let mut run = tvclab_with_roms();
    // Its loader jumps into the ROM of 1.2.
    run.args(["run", "--rom=1.2", "--seconds=10"]);
    let seen = json_of(run.arg(data("media/5labdajatek.dsk")), 0);
    assert_eq!(seen["missing_file"], serde_json::Value::Null);
    let title = "780e933e436846068c7863adfa896227bba3657497718d0b424cfe236275d132";
    assert_eq!(seen["video_sha256"], title);
}
