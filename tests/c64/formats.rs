//! `.prg` files and listings.

use std::fs;

use proptest::prelude::*;
use tempfile::tempdir;
use tvclab::machines::c64::formats::{Prg, listing};
use tvclab_oracle::Address;

use crate::support::{assert_mentions, data, file, said, tvclab};

fn bytes(text: &str) -> Vec<u8> {
    listing::parse(text).unwrap().prg.bytes
}

/// The text of the first line.
fn stored(text: &str) -> Vec<u8> {
    bytes(text)
        .split_off(4)
        .into_iter()
        .take_while(|&byte| byte != 0)
        .collect()
}

#[test]
fn a_listing_is_stored_as_if_it_were_typed() {
    assert_eq!(
        bytes("10 print a$;\"x\""),
        b"\x0E\x08\x0A\x00\x99 A$;\"X\"\0\0\0"
    );
    assert_eq!(
        bytes("20 B\r\n  10 X\r\n\r\n; note\r\n10 A  \r\n"),
        bytes("10 A\n20 B")
    );
}

#[test]
fn every_keyword_is_listed_as_its_word() {
    for token in 0x80..=0xCB {
        let prg = listing::parse(&format!("1 {{${token:02x}}}")).unwrap().prg;
        assert!(!listing::write(&prg).contains('{'), "{token:02X}");
    }
    let text = "1 CLOSE2:PRINT\"{$a0}\"\n";
    assert_eq!(listing::write(&listing::parse(text).unwrap().prg), text);
}

#[test]
fn the_keywords_decide_what_capitals_mean() {
    assert_eq!(stored("1 print\"Hi\""), b"\x99\"\xC8I\"");
    assert_eq!(
        stored("1 PRINT\"Hi there, and all that\""),
        b"\x99\"HI THERE, AND ALL THAT\""
    );
    assert_eq!(stored("1 pO1,2:forI=1:gotO1"), b"\x971,2:\x81I\xB21:\x891");
    assert_eq!(stored("1 PRINT\"A\"\n2 print:print"), b"\x99\"A\"");
}

#[test]
fn braces_and_signs_are_read_in_both_styles() {
    assert_eq!(
        stored("1 ?\"{clr}{2 down}{CBM-A}\\^_\"~"),
        stored("1 ?\"{clear}{down*2}{cm a}£↑←\"{126}")
    );
}

#[test]
fn a_refusal_names_the_place_and_the_cause() {
    for (text, told) in [
        ("1 A\nL95 B", "line 2, column 1: the line has no number"),
        (
            "1 ?\"{dwon}\"",
            "line 1, column 5: `{dwon}` is the name of no code",
        ),
        (
            "1 ?\"«\"",
            "line 1, column 5: the Commodore 64 has no character '«' (U+00AB)",
        ),
        (
            "64000 A",
            "line 1, column 1: a line number goes up to 63999",
        ),
    ] {
        assert_eq!(listing::parse(text).unwrap_err().to_string(), told);
    }
    let warnings = listing::parse("1 REM ©\n1 A\n2").unwrap().warnings;
    assert_eq!(Vec::from_iter(warnings.iter().map(|it| it.line)), [1, 2, 3]);
}

#[test]
fn a_file_is_told_by_its_content_and_converts_both_ways() {
    let folder = tempdir().unwrap();
    let misnamed = file(&folder, "text.prg", "10 print\"{wht}\";6*7\n");
    let (prg, text) = (
        folder.path().join("real.prg"),
        folder.path().join("again.bas"),
    );
    said(
        tvclab()
            .args(["convert", "--machine", "c64"])
            .arg(&misnamed)
            .arg(&prg),
        0,
    );
    said(tvclab().arg("convert").arg(&prg).arg(&text), 0);
    assert_eq!(fs::read_to_string(text).unwrap(), "10 PRINT\"{wht}\";6*7\n");
    assert_mentions(
        &said(tvclab().args(["run", "--on", "oracle"]).arg(&prg), 0),
        &[" 42"],
    );

    fs::write(&prg, [0x00, 0xC0, 0x60]).unwrap();
    assert_mentions(
        &said(tvclab().args(["run", "--on", "oracle"]).arg(&prg), 2),
        &["no BASIC program", "49152"],
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn real_files_are_read_and_lose_nothing() {
    let all = |folder: &str| {
        let entries = fs::read_dir(data(&format!("c64/programs/{folder}"))).unwrap();
        entries.map(|entry| fs::read(entry.unwrap().path()).unwrap())
    };
    let listings = Vec::from_iter(all("text").map(|file| listing::read(&file, None)));
    let read = Vec::from_iter(listings.iter().flatten().map(|listing| listing.prg.clone()));
    eprintln!("{} of {} listings are read", read.len(), listings.len());
    assert!(read.len() * 100 >= listings.len() * 95);
    for prg in all("basic")
        .chain(all("other"))
        .map(|file| Prg::read(&file).unwrap())
        .chain(read)
    {
        assert_eq!(
            listing::read(listing::write(&prg).as_bytes(), None)
                .unwrap()
                .prg,
            prg
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn listings_give_the_files_that_their_authors_saved() {
    for name in [
        "bdjeffyp-decode",
        "bdjeffyp-groan",
        "candi-bouncingball",
        "jojowil-kaleid",
    ] {
        let text = fs::read(data(&format!("c64/programs/text/{name}.bas"))).unwrap();
        let saved = fs::read(data(&format!("c64/programs/basic/{name}.prg"))).unwrap();
        assert_eq!(
            listing::read(&text, None).unwrap().prg.write(),
            saved,
            "{name}"
        );
    }
}

proptest! {
    #[test]
    fn any_file_comes_back_from_its_listing(
        address in prop_oneof![Just(Prg::BASIC.0), any::<u16>()],
        bytes in prop::collection::vec(
            prop_oneof![3 => any::<u8>(), 4 => prop::sample::select(b"\0\" :GOTOINPU#\x83\x85\x8F\xCB\xA4".to_vec())],
            0..300,
        ),
    ) {
        let prg = Prg { address: Address(address), bytes };
        prop_assert_eq!(listing::read(listing::write(&prg).as_bytes(), None)?.prg, prg);
    }
}
