//! Disks and archives on the command line.

use std::fs;

use tempfile::{TempDir, tempdir};

use crate::support::{assert_mentions, file, said, tvclab, tvclab_with_roms};

#[track_caller]
fn ends(mut command: assert_cmd::Command, folder: &TempDir, line: &str, status: i32) -> String {
    said(
        command
            .current_dir(folder)
            .args(shlex::split(line).unwrap()),
        status,
    )
}

/// A folder with `a.d64`, on which `MENU` prints the first line of `NOTES`.
fn with_disk() -> TempDir {
    let folder = tempdir().unwrap();
    file(
        &folder,
        "menu.bas",
        "10 open2,8,2,\"notes,s\":input#2,a$:close2:print \"<\"a$\">\"\n",
    );
    file(&folder, "notes.seq", "10 APPLES\r");
    ends(tvclab(), &folder, "convert menu.bas notes.seq a.d64", 0);
    folder
}

#[test]
fn disks_and_archives_are_made_listed_and_taken_apart() {
    let folder = with_disk();
    let convert = |line: &str| ends(tvclab(), &folder, &format!("convert {line}"), 0);
    assert_mentions(&convert("a.d64"), &["  MENU.prg\n", "10  NOTES.seq\n"]);
    convert("a.d64 out");
    convert("out b.d64");
    let read = |name| fs::read(folder.path().join(name)).unwrap();
    assert!(read("a.d64") == read("b.d64"));
    convert("a.d64/menu c.t64");
    convert("c.t64 c.prg");
    assert_eq!(read("c.prg"), read("out/MENU.prg"));
    fs::write(folder.path().join("bare"), read("c.prg")).unwrap();
    convert("bare d.d64");
    assert_mentions(&convert("d.d64"), &["  BARE.prg\n"]);
    assert_mentions(&convert("c.t64"), &["  MENU.prg\n"]);
}

#[test]
fn bad_images_are_refused_with_the_cause() {
    let folder = with_disk();
    let image = fs::read(folder.path().join("a.d64")).unwrap();
    fs::write(folder.path().join("cut.d64"), &image[..100_000]).unwrap();
    file(&folder, "cut.t64", "C64 tape image file");
    file(&folder, "tap.t64", "C64-TAPE-RAW");
    file(&folder, "people.rel", "");
    for (line, cause) in [
        (
            "convert cut.d64",
            "cut.d64: not a .d64 image: it has 100000 bytes",
        ),
        (
            "convert cut.t64",
            "cut.t64: the archive is cut short: it has 19 bytes",
        ),
        ("convert tap.t64", "the pulses of a tape"),
        ("convert people.rel b.d64", "the length of its records"),
        (
            "convert menu.bas a.d64 b.d64",
            "MENU.prg and MENU.prg have the same name",
        ),
        ("convert menu.bas a.d64", "its NOTES.seq would be lost"),
    ] {
        assert_mentions(&ends(tvclab(), &folder, line, 2), &[cause]);
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn a_program_finds_its_files_with_either_drive() {
    let folder = with_disk();
    for line in [
        "run --on emulator a.d64",
        r#"run --on emulator --tape a.d64 -e 'LOAD"*",8' -e RUN"#,
        r#"run --disk a.d64 -e 'LOAD"*",8' -e RUN"#,
    ] {
        assert_mentions(
            &ends(tvclab_with_roms(), &folder, line, 0),
            &["<10 APPLES>"],
        );
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn what_the_drive_wrote_reads_back_even_through_a_saved_state() {
    let folder = with_disk();
    let run = |line: &str, status| ends(tvclab_with_roms(), &folder, line, status);
    let before = fs::read(folder.path().join("a.d64")).unwrap();
    run(
        r#"run --disk a.d64 -e '1 PRINT 6*7' -e 'SAVE"NEW",8' --seconds 1.3 --save-state s"#,
        0,
    );
    run("run --machine c64 --load-state s --disk-out b.d64", 0);
    assert_mentions(
        &run("convert b.d64/new", 0).to_uppercase(),
        &["1 PRINT 6*7"],
    );
    assert_mentions(
        &run(r#"run --disk b.d64 -e 'LOAD"NEW",8' -e RUN"#, 0),
        &[" 42"],
    );
    assert!(fs::read(folder.path().join("a.d64")).unwrap() == before);
}

#[test]
#[ignore = "needs the ROMs"]
fn a_spec_has_a_disk() {
    let folder = with_disk();
    let spec = r#"machine: c64
title: Disks
scenarios:
  - id: own
    says: A new disk has its files, and gives way to an image.
    disk: {files: [{name: P, program: 10 PRINT 5}]}
    steps:
      - {enter: 'LOAD"P",8', status: prompt}
      - {enter: RUN, output: [' 5 ']}
      - {disk: a.d64, enter: 'LOAD"MENU",8', status: prompt}
      - {enter: RUN, output: ['<10 APPLES>']}
"#;
    file(&folder, "spec.yaml", spec);
    ends(
        tvclab_with_roms(),
        &folder,
        "check spec.yaml --on emulator --max-incomparable 0",
        0,
    );
}

#[test]
#[ignore = "needs the ROMs and Debian's open-roms"]
fn a_replacement_rom_has_only_the_real_drive() {
    let folder = with_disk();
    let run = |rest: &str, status| {
        let line =
            format!(r#"run --rom /usr/share/open-roms/C64 -e 'LOAD"MENU",8' -e LIST {rest}"#);
        ends(tvclab_with_roms(), &folder, &line, status)
    };
    assert_mentions(&run("--disk a.d64", 0), &["NOTES,S"]);
    assert_mentions(&run("--tape a.d64", 2), &["give this one --disk"]);
}
