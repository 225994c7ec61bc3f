//! Listings, tapes, disks and zips as users bring them.

use crate::support;
use std::fs;
use std::io::{Cursor, Write};

use crate::support::{assert_mentions, data, file, said, tvclab, tvclab_with_roms};
use proptest::prelude::*;
use tempfile::tempdir;
use tvclab::tvc::formats::cas::{self, Program};
use tvclab::tvc::formats::listing::{self, Encoding};
use tvclab_oracle::text::{Line, LineNumber};
use unicode_normalization::UnicodeNormalization;

const LISTING: &str = "10 PRINT \"árvíztűrő TÜKÖRFÚRÓGÉP\"\n20 ÉV=1\n";

fn read(file: impl AsRef<[u8]>) -> Result<Program, String> {
    let listing = listing::read(file.as_ref(), None);
    listing
        .map(|listing| listing.program)
        .map_err(|error| error.to_string())
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A disk with `ONE.CAS` in cluster 2 and `TWO.CAS` in cluster 3, whose successor is `next`.
pub fn disk(next: u16) -> Vec<u8> {
    let mut image = vec![0; 720 * 512];
    image[0x0B..0x18].copy_from_slice(&[0, 2, 2, 1, 0, 2, 112, 0, 0xD0, 2, 0xF8, 2, 0]);
    image[512 + 3..][..3].copy_from_slice(&(0xFFF | u32::from(next) << 12).to_le_bytes()[..3]);
    for (index, name) in ["ONE", "TWO"].into_iter().enumerate() {
        let cas = read(format!("10 PRINT \"{name}\"")).unwrap().to_cas();
        let entry = &mut image[5 * 512 + 32 * index..];
        entry[..11].copy_from_slice(format!("{name:8}CAS").as_bytes());
        (entry[0x1A], entry[0x1C]) = (2 + index as u8, cas.len() as u8);
        image[12 * 512 + 1024 * index..][..cas.len()].copy_from_slice(&cas);
    }
    image
}

#[test]
fn a_listing_gives_one_program_however_it_was_saved() {
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark| {
        Vec::from_iter(format!("{mark}{LISTING}").encode_utf16().flat_map(bytes))
    };
    let variants: [Vec<u8>; _] = [
        format!("\u{FEFF}{LISTING}").into(),
        String::from_iter(LISTING.nfd()).into(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
        encoding_rs::ISO_8859_2.encode(LISTING).0.into(),
        encoding_rs::WINDOWS_1250.encode(LISTING).0.into(),
        b"10 PRINT \"\xA0rv\xA1zt\xFBr\x8B T\x9AK\x99RF\xE9R\xE0G\x90P\"\r\n20 \x90V=1\r\n\x1A"
            .into(),
        LISTING.replace('ő', "õ").replace('ű', "û").into(),
        LISTING.replace('\n', "\r").into(),
        LISTING
            .replace("10 PRINT", "\n  0010\tprint")
            .replace("ÉV", "év")
            .into(),
    ];
    let expected = read(LISTING).unwrap();
    assert_eq!(
        expected.payload[..9],
        [30, 10, 0, 0xDD, b' ', b'"', 0x10, b'r', b'v']
    );
    for variant in variants {
        assert_eq!(read(&variant).as_ref(), Ok(&expected), "{variant:?}");
    }
}

#[test]
fn an_ambiguous_encoding_is_asked_for() {
    let file = b"10 PRINT \"\xE9\"";
    assert_mentions(
        &read(file).unwrap_err(),
        &["line 1, column 11", "--encoding cp852"],
    );
    let dos = listing::read(file, Some(Encoding::Cp852)).unwrap().program;
    assert_eq!(Ok(dos), read("10 PRINT \"Ú\""));
    assert_eq!(read(b"10 PRINT \"n\xE9v\""), read("10 PRINT \"név\""));
}

#[test]
fn faults_have_their_line_and_column() {
    let long = format!("1 END\n10 REM{}", "x".repeat(248));
    let faults = [
        (long.as_str(), "line 2, column 254: the line is too long"),
        (
            "1 END\n\n  PRINT",
            "line 3, column 3: the line has no number",
        ),
        (
            "1 PRINT «A»",
            "line 1, column 9: the TVC has no character '«'",
        ),
        (
            "1 A\x07B",
            "line 1, column 4: the TVC has no character '\\u{7}'",
        ),
        ("10000 END", "line 1, column 1: a line number"),
        ("BYTES \\x00 1", "line 1, column 11: BYTES takes"),
    ];
    for (text, message) in faults {
        assert_mentions(&read(text).unwrap_err(), &[message]);
    }
}

#[test]
fn of_two_lines_the_later_wins_with_a_warning() {
    let folder = tempdir().unwrap();
    let twice = file(&folder, "twice.BAS", "10 PRINT 1\n10 PRINT 2\n");
    let text = said(tvclab().arg("run").arg(twice), 0);
    assert_eq!(text.lines().next(), Some(" 2 "));
    assert_mentions(&text, &["warning: ", "twice.BAS: line 2", "line 1 too"]);
}

#[test]
fn escapes_and_directives_are_those_of_tvctape() {
    let text = "  10 PRINT\"\\x09\\\\\":\\x54O\nBYTESOFFSET 13\nBYTES \\xC9\\x00\nAUTOSTART\n";
    let payload = b"\x0C\x0A\x00\xDD\"\x09\\\"\xFDTO\xFF\x00\xC9\x00".to_vec();
    let program = Program {
        payload,
        autostart: true,
    };
    assert_eq!(
        read(text.replace("AUTOSTART", "autorun")).as_ref(),
        Ok(&program)
    );
    assert_eq!(listing::write(&program), text);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: proptest::test_runner::RngSeed::Fixed(support::seed()),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_bytes_survive_a_listing(
        lines in prop::collection::vec((any::<u16>(), prop::collection::vec(any::<u8>(), 0..=251)), 0..3),
        tail in prop::collection::vec(any::<u8>(), 0..20),
        autostart: bool,
    ) {
        let lines = lines.iter().flat_map(|(number, text)| Line::encode(LineNumber(*number), text));
        let program = Program { payload: lines.chain(tail).collect(), autostart };
        prop_assert_eq!(read(listing::write(&program)), Ok(program.clone()));
        prop_assert_eq!(cas::read(&program.to_cas()), Ok(program));
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn every_real_program_survives_a_listing() {
    use rayon::prelude::*;

    let paths = walkdir::WalkDir::new(data("programs"))
        .into_iter()
        .map(|entry| entry.unwrap().into_path());
    let programs = Vec::from_iter(
        paths.filter_map(|path| Some((cas::read(&fs::read(&path).ok()?).ok()?, path))),
    );
    assert_eq!(programs.len(), 647);
    programs.par_iter().for_each(|(program, path)| {
        assert!(
            read(listing::write(program)).as_ref() == Ok(program),
            "{}",
            path.display()
        );
    });
}

#[test]
fn convert_goes_round_through_every_format() {
    let folder = tempdir().unwrap();
    let text = "\u{FEFF}  10 PRINT \"Á\"\nAUTOSTART\n";
    file(&folder, "a.bas", text);
    for pair in ["a.bas", "b.CAS", "c.Wav", "d.cas", "e.bas"].windows(2) {
        said(tvclab().current_dir(&folder).arg("convert").args(pair), 0);
    }
    assert_eq!(
        fs::read_to_string(folder.path().join("e.bas")).unwrap(),
        text
    );
    assert_eq!(
        said(tvclab().current_dir(&folder).args(["run", "c.Wav"]), 0),
        "Á\nok\n"
    );

    file(&folder, "bad.bas", "PRINT");
    said(
        tvclab()
            .current_dir(&folder)
            .args(["convert", "bad.bas", "e.bas"]),
        2,
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("e.bas")).unwrap(),
        text
    );
}

#[test]
fn files_are_found_on_a_disk_in_a_zip_in_any_letter_case() {
    let folder = tempdir().unwrap();
    fs::write(
        folder.path().join("all.ZIP"),
        zip(&[("Dir/Games.Dsk", &disk(0xFFF)), ("readme", b"")]),
    )
    .unwrap();
    let say =
        |arguments: &[&str], status| said(tvclab().current_dir(&folder).args(arguments), status);
    assert_eq!(say(&["run", "all.ZIP/dir/games.dsk/two"], 0), "TWO\nok\n");
    assert_mentions(
        &say(&["run", "all.ZIP"], 2),
        &["ONE.CAS, TWO.CAS", "name one"],
    );
    assert_mentions(
        &say(&["run", "all.ZIP/three.cas"], 2),
        &["holds no three.cas"],
    );
    assert_mentions(
        &say(&["diff", "all.ZIP", "--on=oracle", "--on=oracle"], 0),
        &["2 agree"],
    );
    assert_mentions(
        &say(&["convert", "all.ZIP/dir/games.dsk"], 0),
        &["156  ONE.CAS"],
    );
    say(&["convert", "all.ZIP/dir/games.dsk", "out"], 0);
    assert_eq!(say(&["convert", "out/ONE.CAS"], 0), "  10 PRINT \"ONE\"\n");
}

#[test]
fn hostile_containers_are_refused_or_made_harmless() {
    let folder = tempdir().unwrap();
    let write = |name, bytes| fs::write(folder.path().join(name), bytes).unwrap();
    let say =
        |arguments: &[&str], status| said(tvclab().current_dir(&folder).args(arguments), status);

    write("loop.dsk", disk(3));
    assert_mentions(
        &say(&["convert", "loop.dsk", "rescued"], 2),
        &["TWO.CAS loops at cluster 3"],
    );
    assert!(folder.path().join("rescued/ONE.CAS").exists());

    write("swell.zip", zip(&[("big.bas", &vec![b'\n'; 5 << 20])]));
    assert_mentions(&say(&["run", "swell.zip"], 2), &["big.bas", "the limit is"]);

    write(
        "nest.zip",
        zip(&[("inner.zip", &zip(&[("a.bas", b"1 END")]))]),
    );
    assert_mentions(
        &say(&["run", "nest.zip"], 2),
        &["inner.zip", "nested too deep"],
    );

    write("slip.zip", zip(&[("../outside.bas", b"1 END")]));
    say(&["convert", "slip.zip", "inside"], 0);
    assert!(folder.path().join("inside/outside.bas").exists());
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA and TVCLAB_ROM_DIR"]
fn real_disks_extract_and_a_cartridge_runs() {
    for name in ["21", "5labdajatek", "awari", "demo01"] {
        let folder = tempdir().unwrap();
        said(
            tvclab()
                .arg("convert")
                .arg(data(&format!("media/{name}.dsk")))
                .arg(folder.path()),
            0,
        );
        let files = fs::read_dir(&folder)
            .unwrap()
            .filter_map(|entry| fs::read(entry.ok()?.path()).ok());
        assert!({ files }.any(|file| cas::read(&file).is_ok()), "{name}");
    }
    let mut run = tvclab_with_roms();
    run.args(["run", "--json", "--seconds", "10"])
        .arg(data("media/tetris.crt"));
    // It takes the machine over, so BASIC never signs on, and waits at its title.
    assert_mentions(
        &said(&mut run, 0),
        &[r#""status":"waiting","line":null,"output":"","#],
    );
}
