//! The floppy card with the real VT-DOS, and disk images against Debian's `mtools`.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use tempfile::{TempDir, tempdir};

use crate::support::{
    assert_mentions, data, file, json_of, rom_dir, said, tvclab, tvclab_with_roms,
};

const SPECS: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/specs/tvc/5-machine/44-floppy.yaml"
);

fn doing(mut command: Command, folder: &TempDir, line: &str) -> Command {
    command
        .current_dir(folder)
        .args(shlex::split(line).unwrap());
    command
}

#[track_caller]
fn ends(folder: &TempDir, line: &str, status: i32) -> String {
    said(&mut doing(tvclab_with_roms(), folder, line), status)
}

#[track_caller]
fn ends_without_roms(folder: &TempDir, line: &str, status: i32) -> String {
    said(&mut doing(tvclab(), folder, line), status)
}

/// A folder with `a.dsk`, on which `P.CAS` prints 42.
fn with_disk() -> TempDir {
    let folder = tempdir().unwrap();
    file(&folder, "p.bas", "10 PRINT 42\n");
    ends_without_roms(&folder, "convert p.bas a.dsk", 0);
    folder
}

fn read(folder: &TempDir, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}

/// A file of an image, as `mtools` reads it.
#[track_caller]
fn by_mtools(folder: &TempDir, image: &str, name: &str) -> Vec<u8> {
    let mut mcopy = Command::new("mcopy");
    mcopy
        .current_dir(folder)
        .args(["-i", image, &format!("::{name}"), "-"]);
    mcopy.assert().success().get_output().stdout.clone()
}

/// The command that sees the system's ROMs, and of the card's only copies of these.
fn seeing(folder: &TempDir, dumps: &[(&str, &str)], line: &str) -> Command {
    let own = folder.path().join("roms");
    fs::create_dir_all(&own).unwrap();
    for (dump, name) in dumps {
        fs::write(own.join(name), fs::read(data("floppy").join(dump)).unwrap()).unwrap();
    }
    let mut command = doing(tvclab(), folder, line);
    command
        .env("TVCLAB_ROM_DIR", rom_dir())
        .arg("--rom-dir")
        .arg(own);
    command
}

fn quoted(path: &Path) -> String {
    shlex::try_quote(path.to_str().unwrap())
        .unwrap()
        .into_owned()
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR, TVCLAB_TEST_DATA and mtools"]
fn mtools_reads_what_vt_dos_writes() {
    let lines = r#"-e '10 PRINT "HELLO"' -e 'SAVE "HELLO"'
        -e 'OPEN OUTPUT "D.TXT":FOR I=1 TO 3000:PRINT #5:STR$(I):NEXT:CLOSE OUTPUT' --seconds 200"#;
    let numbers = String::from_iter((1..=3000).map(|number| format!("{number}\r\n")));
    for (dos, image, kept) in [
        ("1.2", "21.dsk", "21.CAS"),
        ("1.1", "demo01.dsk", "STATUS.CAS"),
    ] {
        let folder = tempdir().unwrap();
        let before = fs::read(data("media").join(image)).unwrap();
        fs::write(folder.path().join("in.dsk"), &before).unwrap();
        let line = format!("run --dos vt-dos-{dos} --disk in.dsk --disk-out out.dsk {lines}");
        assert_eq!(ends(&folder, &line, 0), "ok\nok\n");

        let hello = by_mtools(&folder, "out.dsk", "HELLO.CAS");
        assert_eq!(
            (hello.len(), &hello[..6]),
            (158, &[0x11, 0, 1, 0, 0x1E, 0][..])
        );
        assert_eq!(
            ends(&folder, "convert out.dsk/hello", 0),
            "  10 PRINT \"HELLO\"\n"
        );
        assert!(by_mtools(&folder, "out.dsk", "D.TXT") == numbers.as_bytes());
        assert!(by_mtools(&folder, "out.dsk", kept) == by_mtools(&folder, "in.dsk", kept));
        assert!(read(&folder, "in.dsk") == before);
        assert_eq!(read(&folder, "out.dsk").len(), before.len());
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and mtools"]
fn format_gives_an_image_its_new_shape() {
    for (option, size, media) in [("", 737_280, 0xF9), ("/H", 368_640, 0xFD)] {
        let folder = with_disk();
        fs::write(folder.path().join("b.dsk"), vec![0; 368_640]).unwrap();
        let line = format!(
            "run --disk a.dsk --disk b.dsk --disk-out a2.dsk --disk-out b2.dsk --seconds 200 \
             -e 'EXT 2' -e 'FORMAT B: {option}' -e 'YCOPY A:P.CAS B:'"
        );
        ends(&folder, &line, 0);
        let image = read(&folder, "b2.dsk");
        assert_eq!((image.len(), image[0x15]), (size, media));
        assert_eq!(
            by_mtools(&folder, "b2.dsk", "P.CAS"),
            by_mtools(&folder, "a.dsk", "P.CAS")
        );
        assert!(read(&folder, "a2.dsk") == read(&folder, "a.dsk"));
        let again = ends(&folder, r#"run --disk b2.dsk -e 'LOAD "P"' -e RUN"#, 0);
        assert_eq!(again, "ok\n 42 \nok\n");
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn a_game_of_three_files_reaches_its_title_screen() {
    let (folder, disk) = (tempdir().unwrap(), quoted(&data("media/5labdajatek.dsk")));
    // Its loader jumps into BASIC 1.2.
    let line = format!(r#"run --rom 1.2 --disk {disk} -e 'LOAD "*"'"#);
    let seen = json_of(&mut doing(tvclab_with_roms(), &folder, &line), 0);
    assert_eq!(
        (&seen["status"], &seen["line"]),
        (&"waiting".into(), &200.into())
    );
    assert_eq!(
        seen["video_sha256"],
        "780e933e436846068c7863adfa896227bba3657497718d0b424cfe236275d132"
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_state_goes_on_in_the_middle_of_a_save() {
    let folder = with_disk();
    let save = r#"run --disk a.dsk -e 'LOAD "P"' -e 'SAVE "Q"'"#;
    ends(&folder, &format!("{save} --disk-out whole.dsk"), 0);
    let cut = ends(&folder, &format!("{save} --seconds 1.5 --save-state s"), 0);
    assert_mentions(&cut, &["ok\n", "still running"]);
    assert!(read(&folder, "s").starts_with(br#"{"format":"tvclab state","version":2"#));
    assert_eq!(
        ends(&folder, "run --load-state s --disk-out resumed.dsk", 0),
        "ok\n"
    );
    assert!(read(&folder, "resumed.dsk") == read(&folder, "whole.dsk"));

    ends(&folder, "run --save-state plain", 0);
    assert!(read(&folder, "plain").starts_with(br#"{"format":"tvclab state","version":1"#));
    let refusal = ends(&folder, "run --load-state plain --disk a.dsk", 0);
    assert_mentions(&refusal, &["no floppy card"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn the_rom_is_told_by_its_hash_and_a_bad_dump_is_named() {
    let (folder, ask) = (with_disk(), "run --disk a.dsk -e 'EXT 2'");
    let check = format!("check {} --on emulator", quoted(SPECS.as_ref()));
    let absent = said(
        &mut seeing(&folder, &[], &format!("{check} --max-incomparable 0")),
        1,
    );
    assert_mentions(
        &absent,
        &[
            "no vt-dos-1.2 was found",
            "0 passed, 0 failed, 15 incomparable",
        ],
    );

    let bad = [
        ("bad/D_DOS12.128", "D_TVCDOS.128"),
        ("bad/C_DOS12.128", "c"),
    ];
    let named = ["D_TVCDOS.128 is a bad dump of the floppy card's VT-DOS 1.2"];
    assert_mentions(&said(&mut seeing(&folder, &bad, ask), 2), &named);
    assert_mentions(
        &said(&mut seeing(&folder, &[], "roms import roms"), 2),
        &named,
    );
    let listed = said(&mut seeing(&folder, &[], "roms"), 0);
    assert_mentions(
        &listed,
        &[named[0], "c is a bad dump of the VT-DOS 1.2 cartridge"],
    );
    let as_card = said(&mut seeing(&folder, &[], "run --card roms/D_TVCDOS.128"), 2);
    assert_mentions(&as_card, &["bad dump"]);

    let old = said(&mut seeing(&folder, &[("VT-DOS11-DISK.ROM", "x")], ask), 0);
    assert_mentions(&old, &["VT-DOS CLI 1.1"]);
    let on_old = said(&mut seeing(&folder, &[], &check), 0);
    assert_mentions(&on_old, &["14 passed, 0 failed, 1 incomparable"]);
    let new = said(&mut seeing(&folder, &[("D_TVCDOS.128", "y")], ask), 0);
    assert_mentions(&new, &["VT-DOS CLI 1.2"]);

    let store: PathBuf = folder.path().join("data");
    let mut import = seeing(&folder, &[], "roms import roms");
    let imported = said(import.env("TVCLAB_DATA_DIR", &store), 0);
    assert_mentions(
        &imported,
        &[
            "ROM vt-dos-1.2 is now in",
            "ROM vt-dos-1.1 is now in",
            named[0],
        ],
    );
    let mut run = doing(tvclab(), &folder, ask);
    run.env("TVCLAB_DATA_DIR", store)
        .env("TVCLAB_ROM_DIR", rom_dir());
    assert_mentions(&said(&mut run, 0), &["VT-DOS CLI 1.2"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn the_card_works_in_any_slot() {
    let (folder, rom) = (with_disk(), quoted(&data("floppy/D_TVCDOS.128")));
    let line = format!(r#"run --card serial --card {rom} --card serial --disk a.dsk"#);
    assert_mentions(&ends(&folder, &line, 2), &["only one serial card"]);
    for card in [String::new(), format!("--card {rom}")] {
        let line = format!(
            r#"run --card serial {card} --disk a.dsk -e 'LOAD "P"' -e RUN -e 'PRINT IN(90)'"#
        );
        assert_eq!(ends(&folder, &line, 0), "ok\n 42 \nok\n 248 \nok\n");
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_recorded_spec_names_its_disk() {
    let folder = with_disk();
    ends(
        &folder,
        r#"record --disk a.dsk -e 'LOAD "P"' -e RUN -o s.yaml"#,
        0,
    );
    assert_mentions(
        &String::from_utf8(read(&folder, "s.yaml")).unwrap(),
        &["file: a.dsk", " 42 "],
    );
    let check = "check s.yaml --on emulator --max-incomparable 0";
    ends(&folder, check, 0);
    file(&folder, "p.bas", "10 PRINT 43\n");
    ends(&folder, "convert p.bas a.dsk", 0);
    assert_mentions(&ends(&folder, check, 1), &["·43"]);
}

#[test]
fn what_cannot_go_into_a_drive_is_refused_with_its_cause() {
    let folder = with_disk();
    file(&folder, "text.dsk", "no disk");
    for (line, status, cause) in [
        ("--disk a.dsk --on oracle", 0, "a disk drive"),
        ("--disk text.dsk", 2, "text.dsk: not a disk image"),
        ("--disk a.dsk --disk a.dsk --disk a.dsk", 2, "no drive 2"),
        ("--disk a.dsk --dos 3", 2, "vt-dos-1.2, vt-dos-1.1"),
        (
            "--disk a.dsk --disk-out a.dsk",
            2,
            "would replace the input",
        ),
        ("--disk a.dsk --disk-out p.bas", 2, "it is a listing"),
        (
            "--disk a.dsk --disk-out b.dsk --on oracle",
            2,
            "needs --on emulator",
        ),
    ] {
        assert_mentions(
            &ends_without_roms(&folder, &format!("run {line}"), status),
            &[cause],
        );
    }
    for (disk, cause) in [
        ("lost.dsk", "lost.dsk"),
        ("{file: a.dsk, sides: 1}", "a disk has `file`"),
        ("{sides: 3}", "1 or 2 sides"),
        (
            "{files: [{name: a b, text: x}]}",
            "no file called \"A B.CAS\"",
        ),
    ] {
        let spec = format!(
            "machine: tvc\ntitle: t\nscenarios:\n- id: a\n  says: b\n  disk: {disk}\n  steps: [{{output: ''}}]\n"
        );
        file(&folder, "s.yaml", &spec);
        let refusal = ends_without_roms(&folder, "check s.yaml --on oracle", 2);
        assert_mentions(&refusal, &["s.yaml:6", cause]);
    }
}

#[test]
#[ignore = "needs mtools"]
fn convert_makes_a_disk_that_mtools_reads() {
    let mut random = fastrand::Rng::with_seed(1);
    let folder = with_disk();
    fs::create_dir(folder.path().join("more")).unwrap();
    for (last, size) in [(349 << 10, 368_640), ((349 << 10) + 1, 737_280)] {
        let files = [
            ("EMPTY", 0),
            ("ONE.DAT", 1024),
            ("THREE.DAT", 2049),
            ("Z.BIN", last),
        ];
        let files =
            files.map(|(name, length)| (name, Vec::from_iter((0..length).map(|_| random.u8(..)))));
        for (name, bytes) in &files {
            fs::write(folder.path().join("more").join(name), bytes).unwrap();
        }
        assert_eq!(
            ends_without_roms(&folder, "convert a.dsk more all.dsk", 0),
            ""
        );
        assert_eq!(read(&folder, "all.dsk").len(), size);
        for (name, bytes) in &files {
            assert!(by_mtools(&folder, "all.dsk", name) == *bytes, "{name}");
        }
        assert_eq!(
            ends_without_roms(&folder, "convert all.dsk/p", 0),
            "  10 PRINT 42\n"
        );
    }
}

#[test]
fn convert_loses_no_file_and_no_name_in_silence() {
    let folder = with_disk();
    for name in ["árvíz.bas", "a long name.bas", "a long night.bas"] {
        file(&folder, name, "10 REM\n");
    }
    fs::write(folder.path().join("big"), vec![0; 714 << 10]).unwrap();
    for (line, status, words) in [
        (
            "árvíz.bas 'a long name.bas' b.dsk",
            0,
            "it is called A_LONG_N.CAS",
        ),
        ("b.dsk", 0, "ÁRVÍZ.CAS"),
        (
            "'a long name.bas' 'a long night.bas' c.dsk",
            2,
            "both be called A_LONG_N.CAS",
        ),
        ("big c.dsk", 2, "take 714 KiB, and the disk holds 713"),
        ("árvíz.bas a.dsk", 2, "its P.CAS would be lost"),
        ("a.dsk árvíz.bas a.dsk", 2, "would replace the input"),
        ("p.bas árvíz.bas c.cas", 2, "only a disk image"),
    ] {
        assert_mentions(
            &ends_without_roms(&folder, &format!("convert {line}"), status),
            &[words],
        );
    }
    assert!(!folder.path().join("c.dsk").exists());
}
