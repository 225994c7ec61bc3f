//! Files open as people keep them, and messages show the way on.

use std::fs;
use std::io::{Cursor, Write};

use crate::support::{assert_mentions, data, file, said, tvclab, tvclab_with_roms};
use tempfile::{TempDir, tempdir};
use unicode_normalization::UnicodeNormalization;

const SPEC: &str = "machine: tvc\ntitle: T\nscenarios:
  - id: tűz
    says: A.
    steps: [{enter: 'A$=\"tűző\":PRINT A$', output: [tűző], variables: {A$: tűző}}]\n";

#[track_caller]
fn say(folder: &TempDir, line: &str, status: i32) -> String {
    let words = shlex::split(line).unwrap();
    said(tvclab().current_dir(folder).args(words), status)
}

#[track_caller]
fn say_with_roms(folder: &TempDir, line: &str, status: i32) -> String {
    let words = shlex::split(line).unwrap();
    said(tvclab_with_roms().current_dir(folder).args(words), status)
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let options = zip::write::SimpleFileOptions::default();
        writer.start_file(*name, options).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn savings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let dos = |it: char| {
        "űő"
            .chars()
            .position(|known| known == it)
            .map_or(it as u8, |nth| b"\xFB\x8B"[nth])
    };
    vec![
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        String::from_iter(text.nfd()).into(),
        encoding_rs::WINDOWS_1250.encode(text).0.into(),
        text.chars().map(dos).chain([0x1A]).collect(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
    ]
}

#[test]
fn a_spec_and_a_baseline_give_one_result_however_they_were_saved() {
    let folder = tempdir().unwrap();
    let write = |name, bytes| fs::write(folder.path().join(name), bytes).unwrap();
    let through_latin_1 = SPEC.replace("tűző", "tûzõ").into();
    for spec in savings(SPEC).into_iter().chain([through_latin_1]) {
        write("s.yaml", spec);
        assert_mentions(&say(&folder, "check s.yaml -f tűz", 0), &["1 passed"]);
    }
    write("s.yaml", SPEC.replace("[tűző]", "[x]").into());
    say(
        &folder,
        "check s.yaml --baseline b.json --update-baseline",
        0,
    );
    let expected = say(&folder, "check s.yaml --baseline b.json", 0);
    for baseline in savings(&fs::read_to_string(folder.path().join("b.json")).unwrap()) {
        write("b.json", baseline);
        assert_eq!(say(&folder, "check s.yaml --baseline b.json", 0), expected);
    }
    assert_eq!(
        say(&folder, "run -e 'PRINT \"tu\u{30B}zõ\"'", 0),
        "tűző\nok\n"
    );
}

#[test]
fn hidden_files_and_folders_are_passed_over() {
    let folder = tempdir().unwrap();
    fs::create_dir(folder.path().join(".github")).unwrap();
    file(&folder, ".github/ci.yml", "on: push");
    file(&folder, "._a.bas", "\0\x05");
    file(&folder, "a.bas", "10 END");
    file(&folder, "s.yaml", SPEC);
    say(&folder, "check .", 0);
    say(&folder, "diff . --on oracle --on oracle", 0);
}

#[test]
fn a_kind_is_told_by_content_where_the_name_does_not_say() {
    let folder = tempdir().unwrap();
    file(&folder, "listing.txt", "10 PRINT 5\n");
    say(&folder, "convert listing.txt a.cas", 0);
    let cas = fs::read(folder.path().join("a.cas")).unwrap();
    let zipped = zip(&[("README", b"Hello"), ("GAME", &cas)]);
    for bytes in [b"10 PRINT 5".to_vec(), cas, zipped] {
        fs::write(folder.path().join("download"), &bytes).unwrap();
        assert_eq!(say(&folder, "run download", 0), " 5 \nok\n");
        assert_eq!(
            said(tvclab().args(["run", "-"]).write_stdin(bytes), 0),
            " 5 \nok\n"
        );
    }
    said(tvclab().args(["check", "-"]).write_stdin(SPEC), 0);
}

#[test]
fn names_in_a_zip_are_found_in_any_spelling() {
    let folder = tempdir().unwrap();
    let mut bytes = zip(&[
        ("t#z%.bas", b"1 PRINT 1"),
        ("e\u{301}v.bas", b"1 PRINT 2"),
        ("s.yaml", SPEC.as_bytes()),
        ("b.json", br#"{"version": 1, "known": {}}"#),
    ]);
    while let Some(at) = bytes.windows(4).position(|name| name == b"t#z%") {
        bytes[at..][..4].copy_from_slice(b"t\xFBz\x8B");
    }
    fs::write(folder.path().join("a.zip"), bytes).unwrap();
    assert_mentions(&say(&folder, "convert a.zip", 0), &["tűző.bas", "év.bas"]);
    assert_eq!(say(&folder, "run a.zip/TU\u{30B}ZŐ", 0), " 1 \nok\n");
    assert_eq!(say(&folder, "run a.zip/év", 0), " 2 \nok\n");
    say(&folder, "check a.zip/s.yaml --baseline a.zip/b.json", 0);
    say(&folder, "check a.zip", 0);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn hardware_options_take_files_in_a_zip() {
    let folder = tempdir().unwrap();
    let say = |line| say_with_roms(&folder, line, 0);
    let write = |name, bytes| fs::write(folder.path().join(name), bytes).unwrap();
    write("c.zip", zip(&[("loop.rom", b"MOPS\x18\xFE")]));
    let expected = say("run c.zip --seconds 8 --json");
    assert_mentions(&expected, &[r#""status":"running""#]);
    assert_eq!(say("run --cartridge c.zip --seconds 8 --json"), expected);
    assert_eq!(
        say("run --cartridge c.zip/loop.rom --seconds 8 --json"),
        expected
    );

    say("run -e A=7 --save-state s");
    write(
        "s.zip",
        zip(&[("s", &fs::read(folder.path().join("s")).unwrap())]),
    );
    assert_eq!(say("run --load-state s.zip/s -e 'PRINT A'"), " 7 \nok\n");
}

#[test]
fn messages_show_the_way_on() {
    let folder = tempdir().unwrap();
    file(&folder, "port.bas", "10 OUT 0,1\n");
    assert_mentions(&say(&folder, "run port.bas", 0), &["--on emulator"]);
    assert_mentions(
        &say(&folder, "check port.bas", 2),
        &["This is a program: use `run` or `record`"],
    );
    assert_mentions(&say(&folder, "run", 2), &["Usage:"]);
    let mut lost = tvclab();
    lost.env("TVCLAB_ROM_DIR", "nowhere")
        .args(["run", "-e", "CLS"]);
    assert_mentions(&said(&mut lost, 0), &["TVCLAB_ROM_DIR names nowhere"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn break_stops_a_loop_on_both_subjects_and_a_dialogue_is_saved_again() {
    let folder = tempdir().unwrap();
    let lines = "10 GOTO 10\nRUN\n:break\n:save d.yaml\nPRINT 42\n:save d.yaml\n";
    let mut repl = tvclab_with_roms();
    repl.current_dir(&folder).args(["repl", "--seconds=1"]);
    let text = said(repl.write_stdin(lines), 0);
    assert_mentions(&text, &[":break stops it", "STOP", " 42 "]);
    assert!(
        !["error", "differ", "not compared"]
            .iter()
            .any(|it| text.contains(it)),
        "{text}"
    );
    assert_mentions(
        &fs::read_to_string(folder.path().join("d.yaml")).unwrap(),
        &["PRINT 42"],
    );
    say_with_roms(&folder, "check d.yaml", 0);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn recordings_are_blocks_with_ids_of_their_own() {
    let folder = tempdir().unwrap();
    let say = |line| say_with_roms(&folder, line, 0);
    file(&folder, "a.bas", "10 PRINT \"\\ta0\" \n20 END\n");
    let spec = say("record a.bas");
    assert_mentions(&spec, &["program: |\n"]);
    file(&folder, "0.yaml", &spec);
    file(&folder, "1.yaml", &say("record -e CLS"));
    file(&folder, "2.yaml", &say("record -e NEW"));
    say("record a.bas -o 3.yaml");
    assert_mentions(&say("check ."), &["oracle: 4 passed"]);
    assert_eq!(
        say("record 3.yaml"),
        "1 file, 0 changed, 0 contradictions\n"
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn between_two_versions_the_real_changes_stand_out() {
    let folder = tempdir().unwrap();
    let scenario = |id, steps| format!("  - {{id: {id}, says: A., steps: [{steps}]}}\n");
    let spec = [
        "machine: tvc\ntitle: T\nscenarios:\n".into(),
        scenario("same", "{enter: PRINT 1, error: none}"),
        scenario(
            "scrolled",
            "{enter: 'FOR I=1 TO 16:PRINT:NEXT', error: none}",
        ),
        scenario(
            "later",
            "{enter: PRINT 1}, {enter: DIM E$*255, error: none}",
        ),
    ];
    file(&folder, "s.yaml", &spec.concat());
    let text = say_with_roms(&folder, "diff s.yaml --rom 1.2 --rom 2.2", 1);
    assert_mentions(
        &text,
        &[
            "1 diverge",
            "2 differ only in the sign-on",
            "without elements",
            "(none)",
        ],
    );
    assert_eq!(text.matches("Copyright 1985").count(), 1, "{text}");
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and TVCLAB_ROM_DIR"]
fn a_picture_at_the_prompt_keeps_its_raster_colours() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("x.png");
    let mut run = tvclab_with_roms();
    run.args(["run", "--rom=1.2", "--png"]).arg(&path);
    said(run.arg(data("programs/other/raszter.cas")), 0);
    let decoder = png::Decoder::new(Cursor::new(fs::read(path).unwrap()));
    let mut reader = decoder.read_info().unwrap();
    let mut colours = std::collections::BTreeSet::new();
    while let Some(row) = reader.next_row().unwrap() {
        colours.extend(row.data().chunks(3).map(<[u8]>::to_vec));
    }
    // The mode has two colours, and the program changes one of them three times in each frame.
    assert_eq!(colours.len(), 5, "{colours:?}");
}
