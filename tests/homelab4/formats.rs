//! Tapes, recordings and listings, each way.

use std::fs;

use proptest::collection::vec;
use proptest::prelude::*;
use tempfile::tempdir;
use tvclab::lab::files::wav::{Signal, write_signal};
use tvclab::machines::homelab4::formats::{Saved, htp, listing, tape};

use crate::support::{assert_mentions, data, file, said, tvclab};

fn tape_of(text: &str) -> Vec<u8> {
    htp::write(&listing::parse(text).unwrap().saved.write().unwrap())
}

proptest! {
    #[test]
    fn any_program_lists_back(lines in vec((any::<u16>(), vec(any::<u8>(), 0..30)), 0..5), name in vec(1..=255u8, 0..5)) {
        let line = |(number, text): &(u16, Vec<u8>)| [&(number % 0x8100).to_be_bytes(), &text[..], &[0x60]].concat();
        let saved = Saved { name, ..Saved::of(lines.iter().flat_map(line).chain([0x80]).collect()) };
        prop_assert_eq!(&listing::parse(&listing::write(&saved)).unwrap().saved, &saved);
        prop_assert_eq!(Saved::read(&saved.clone().write().unwrap()).unwrap(), saved);
    }
}

#[test]
fn a_listing_is_read_as_people_save_it() {
    let clean = "10 Print \"ÁRVíZ\"\n20 A$(1)=\\x9E\nPAGE\n5 Rem x\nAUTORUN\n";
    let saved = listing::parse(clean).unwrap().saved;
    assert_eq!(listing::write(&saved), clean);
    let untidy =
        b"20 a$( 1 ) = \\x9E\r\n\r\n 10\t?\"\xC1RV\xEDZ\"\r\npage\r\n5 rem x\r\nautorun\r\n\x1A";
    assert_eq!(listing::read(untidy, None).unwrap().saved, saved);
    for (text, fault) in [
        (
            "1 END\n2 A[1]",
            "line 2, column 4: the Homelab has no character '['",
        ),
        ("32768 END", "goes up to 32767"),
        ("END", "has no number"),
        (r"1 \x60", "ends a line"),
    ] {
        assert_mentions(&listing::parse(text).unwrap_err().to_string(), &[fault]);
    }
}

#[test]
fn a_signal_is_read_upside_down_off_speed_and_among_other_sounds() {
    let both = [tape_of("1 END\nNAME A"), tape_of("2 END\nNAME B")].concat();
    for (percent, before) in [(100, 0), (80, 1), (125, 400), (100, 401)] {
        let pulses = tape::encode(&both)
            .pulses
            .into_iter()
            .map(|pulse| pulse * percent / 100);
        let side = tape::listen(&mut std::iter::repeat_n(1700, before).chain(pulses));
        let files = Vec::from_iter(side.files.into_iter().map(|file| file.bytes));
        assert_eq!(files, [Ok(both.clone())], "{percent}% after {before}");
        let speed = side.blocks[1].speed * f64::from(percent);
        assert!((speed - 100.0).abs() < 0.1 && side.blocks[1].margin > 0.9);
    }
}

#[test]
fn a_recording_is_a_folder_of_its_files_and_names_the_damaged_ones() {
    let named = |name| tape_of(&format!("1 PRINT \"{name}\"\nNAME {name}"));
    let (mut damaged, mut continued) = (named("BAD"), named("LONG"));
    damaged[300] ^= 1;
    continued.pop();
    *continued.last_mut().unwrap() = 1;
    let second = [&[0; 256][..], &[0xA5, 0, 0, 0x70, 1, 0, 7, 7, 0]].concat();
    let parts: [&[u8]; _] = [
        &named("ONE"),
        &damaged,
        &named("CUT")[..300],
        &continued,
        &second,
        &named("TWO"),
        &continued,
    ];
    let pulses = parts.iter().flat_map(|part| tape::encode(part).pulses);
    let pulses = pulses.collect();
    let folder = tempdir().unwrap();
    let side = folder.path().join("side.wav");
    fs::write(&side, write_signal(&Signal { pulses })).unwrap();
    let convert = |more: &[&str]| {
        let mut command = tvclab();
        command.args(["convert", "--machine", "homelab4"]);
        said(command.current_dir(&folder).args(more), 0)
    };
    assert_mentions(
        &convert(&["side.wav"]),
        &[
            "  ONE.htp\n",
            "BAD.htp: block 1, at 8.",
            "its checksum does not match",
            "CUT.htp: block 1",
            "it breaks off",
            "LONG~2.htp: the recording ends before block 2",
        ],
    );
    let blocks = convert(&["side.wav", "--blocks"]);
    assert_mentions(&blocks, &["100%", "block 2 of LONG: good"]);
    assert_mentions(&convert(&["side.wav/two"]), &["1 Print \"TWO\""]);
    convert(&["side.wav/long", "long.htp"]);
    let long = fs::read(folder.path().join("long.htp")).unwrap();
    assert_eq!(long, [continued, second].concat());
}

#[test]
fn a_bad_tape_is_refused_with_the_cause() {
    let (folder, good) = (tempdir().unwrap(), tape_of("1 END"));
    let mut damaged = good.clone();
    damaged[300] ^= 1;
    let code = [&good[..258], &[0, 0x70, 1, 0, 7, 7, 0]].concat();
    for (bytes, cause) in [
        (&good[..300], "cut short in block 1"),
        (&damaged, "checksum does not match"),
        (&code, "1 bytes for address 7000"),
        (b"hello", "not a Homelab tape"),
    ] {
        let path = file(&folder, "bad.htp", "");
        fs::write(&path, bytes).unwrap();
        assert_mentions(&said(tvclab().arg("run").arg(path), 2), &["bad.htp", cause]);
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn real_tapes_survive_listings_and_recordings() {
    let folder = tempdir().unwrap();
    let files = walkdir::WalkDir::new(data("homelab4/programs")).into_iter();
    let mut tapes = Vec::from_iter(files.map(|entry| entry.unwrap().into_path()));
    tapes.retain(|path| {
        path.extension()
            .is_some_and(|it| it.eq_ignore_ascii_case("htp"))
    });
    assert_eq!(tapes.len(), 7);
    for (nth, original) in tapes.iter().enumerate() {
        let is_short = fs::metadata(original).unwrap().len() < 1000;
        for kind in ["bas"].into_iter().chain(is_short.then_some("wav")) {
            let [between, back] =
                [kind, &format!("{kind}.htp")].map(|it| folder.path().join(format!("{nth}.{it}")));
            said(tvclab().arg("convert").args([original, &between]), 0);
            said(tvclab().arg("convert").args([&between, &back]), 0);
            assert!(
                fs::read(back).unwrap() == fs::read(original).unwrap(),
                "{original:?} as {kind}"
            );
        }
    }
}
