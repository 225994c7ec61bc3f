//! Listings as other tools, scanners and word processors leave them.

use std::fs;

use crate::support::{assert_mentions, file, said, tvclab};
use tempfile::tempdir;
use tvclab::tvc::formats::listing;

/// The stored bytes in hex, and the warnings.
fn read(file: impl AsRef<[u8]>) -> (String, String) {
    let listing = listing::read(file.as_ref(), None).unwrap();
    let warnings = listing.warnings.iter().map(|it| format!("{it}\n"));
    (hex::encode(listing.program.payload), warnings.collect())
}

#[test]
fn other_tools_spellings_give_the_bytes_that_they_mean() {
    for (text, bytes) in [
        (r#"10 PRINT"\ta0\t89\t41\t7f""#, "0b0a00dd22a009417f22ff00"),
        ("10 END\n19f5: BYTES '\\x01\\x02'", "050a00f3ff000102"),
        (
            "10 END\nc000: BYTES 'A'\\x02'\nBYTES '\\t89'",
            "050a00f3ff0041270209",
        ),
        ("10 PLOT;POLIGON(", "080a00dfa0ab96ff00"),
        ("10 TOKEN#A9", "050a00a9ff00"),
        ("10 REMPOLIGON", "0c0a00fc504f4c49474f4eff00"),
        ("0 !A\n0 !B\n10 END", "060000fe41ff060000fe42ff050a00f3ff00"),
        ("10 END\r\n\0\0\0\0", "050a00f3ff00"),
        ("10 END\x1A\x1A\0", "050a00f3ff00"),
    ] {
        assert_eq!(read(text), (bytes.into(), String::new()), "{text}");
    }
    let (bytes, warning) = read("3 END\n1 END\n32768 END\nBYTES \\x01");
    assert_eq!(bytes, "050300f3ff050100f3ff050080f3ff0001");
    assert_mentions(&warning, &["line 3", "as they stand"]);
}

#[test]
fn what_cannot_be_told_is_a_warning_with_its_place() {
    for (text, warning) in [
        (
            "20 DATA 11,\n   33,44",
            "line 2, column 6: no statement begins with a comma",
        ),
        (
            "10 END\n2O END",
            "line 2, column 1: the number 2 is out of order",
        ),
        ("1O PRINT", "line 1, column 2: `1O` is read as line 1"),
        (
            r#"10 PRINT "\tE0""#,
            "line 1, column 11: this backslash stays",
        ),
    ] {
        assert_mentions(&read(text).1, &[warning]);
    }
}

#[test]
fn typography_is_read_as_typed_with_one_warning() {
    let plain = read("10 PRINT \"SZIA\"\n20 PRINT 5-2\n30 PRINT 1\n40 PRINT 2\n").0;
    let typeset = "10 PRINT „SZIA”\n20 PRINT 5–2\n30 PRINT\u{A0}1\n40 PRINT\t2\n";
    for file in [
        typeset.into(),
        encoding_rs::WINDOWS_1250.encode(typeset).0.into_owned(),
    ] {
        let (bytes, warnings) = read(file);
        assert_eq!((&bytes, warnings.lines().count()), (&plain, 1));
        assert_mentions(&warnings, &["line 1, column 10", "5 typeset"]);
    }
    // A0h is a no-break space in Windows, and á in DOS.
    let unclear = listing::read(b"10 PRINT\xA01", None).unwrap_err();
    assert_mentions(&unclear.to_string(), &["--encoding"]);
    assert_eq!(read(b"10 PRINT \"k\xA0r\""), read("10 PRINT \"kár\""));
    assert_eq!(
        read(b"10 PRINT \"\x82s \x94t\""),
        read("10 PRINT \"és öt\"")
    );
}

#[test]
fn all_problems_come_in_one_run_and_a_flood_is_counted() {
    let folder = tempdir().unwrap();
    let bad = file(
        &folder,
        "bad.bas",
        "20 PRINT €;¥\nPRINT\n10 END\n10000 END\n",
    );
    assert_mentions(
        &said(tvclab().arg("run").arg(bad), 2),
        &[
            "line 1, column 10",
            "line 1, column 12",
            "line 2, column 1",
            "out of order",
            "line 4",
        ],
    );
    let flood = folder.path().join("flood.bas");
    fs::write(&flood, "10 END\n".repeat(1000)).unwrap();
    let text = said(tvclab().arg("run").arg(flood), 0);
    assert_mentions(&text, &["and 979 more warnings"]);
    assert!(text.lines().count() < 25);
}
