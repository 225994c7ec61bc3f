//! `.d64` and `.t64`, read and written without any ROM.

use proptest::prelude::*;
use tvclab::machines::c64::formats::t64;
use tvclab::scenario::TapeFile;

use super::*;

/// Where the first file's first block and its entry lie.
const FIRST_BLOCK: usize = 0x15000;
const FIRST_ENTRY: usize = 0x16600;

fn any_file() -> impl Strategy<Value = DosFile> {
    let code = any::<u8>().prop_filter("the padding", |&code| code != 0xA0);
    let types = [FileType::Sequential, FileType::Program, FileType::User];
    let relative = (1..=254_u8).prop_map(|it| FileType::Relative(it.try_into().unwrap()));
    let file_type = prop_oneof![prop::sample::select(types.to_vec()), relative];
    let length = prop_oneof![0..600_usize, 0..40_000_usize];
    (prop::collection::vec(code, 0..=16), file_type, length).prop_map(
        |(name, file_type, length)| {
            let mut data = Vec::from_iter((0..length).map(|nth| (nth * nth / 7) as u8));
            if let FileType::Relative(records) = file_type {
                records.grow(&mut data, 0);
            }
            DosFile {
                name,
                file_type,
                data,
            }
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn files_come_back_from_a_disk_and_from_their_names(files in prop::collection::vec(any_file(), 0..14)) {
        for file in &files {
            prop_assert_eq!(&DosFile::named(&file.file_name(), file.data.clone()).unwrap(), file);
            // OPEN cannot name a file with a comma either.
            prop_assert!(file.name.contains(&b',') || DosFile::from(&TapeFile::from(file.clone())) == *file);
        }
        if let Ok(image) = d64::format(&files) {
            let read = d64::read(&image).unwrap().files;
            prop_assert!(read.into_iter().eq(files.into_iter().map(|file| (file, None))));
        }
    }
}

#[test]
fn the_length_of_records_is_never_taken_for_a_type() {
    for length in 1..=254 {
        let records = file("R", FileType::Relative(length.try_into().unwrap()), b"");
        assert_eq!(DosFile::from(&TapeFile::from(records.clone())), records);
    }
}

#[test]
fn a_disk_takes_664_blocks_and_144_files_and_no_more() {
    let one = |blocks: usize| vec![file("A", FileType::Program, &vec![1; blocks * 254])];
    let many =
        |count| Vec::from_iter((0..count).map(|nth| file(&format!("{nth}"), FileType::User, b"U")));
    for files in [one(664), many(144)] {
        let read = d64::read(&d64::format(&files).unwrap()).unwrap().files;
        assert!(read.into_iter().map(|it| it.0).eq(files));
    }
    assert_eq!(d64::format(&one(665)), Err(d64::NoRoom::Blocks(665)));
    assert_eq!(d64::format(&many(145)), Err(d64::NoRoom::Files(145)));
}

#[test]
fn damage_is_named_with_its_place() {
    let good = d64::format(&[file("A", FileType::Program, &[1; 300])]).unwrap();
    let damage = |at: usize, bytes: &[u8]| {
        let mut image = [&good[..], &[1; 683]].concat();
        image[at..][..bytes.len()].copy_from_slice(bytes);
        let mut directory = d64::read(&image).unwrap();
        directory
            .files
            .remove(0)
            .1
            .or(directory.damage)
            .unwrap()
            .to_string()
    };
    for (at, bytes, expected) in [
        (
            FIRST_BLOCK,
            &[17, 0][..],
            "its chain of blocks comes back to track 17, sector 0",
        ),
        (
            FIRST_BLOCK,
            &[18, 19],
            "its chain of blocks leads to track 18, sector 19, which does not exist",
        ),
        (
            FIRST_ENTRY,
            &[18, 1],
            "its chain of blocks comes back to track 18, sector 1",
        ),
        (FIRST_ENTRY + 2, &[2], "it was never closed"),
        (
            FIRST_ENTRY + 2,
            &[0x84],
            "a record has 1 to 254 bytes, and not 0",
        ),
        (
            good.len() + 346,
            &[5],
            "the image marks track 17, sector 10 with read error 23",
        ),
    ] {
        assert_eq!(damage(at, bytes), expected);
    }
}

#[test]
fn archives_are_read_as_converters_wrote_them() {
    let programs = [("ONE", &[1, 8, 5, 6][..]), ("TOP", &[0xFE, 0xFF, 7, 8])];
    let programs = programs.map(|(name, data)| file(name, FileType::Program, data));
    let good = t64::write(&programs).unwrap();
    assert_eq!(
        good[0x40..0x54],
        *b"\x01\x82\x01\x08\x03\x08\0\0\x80\0\0\0\0\0\0\0ONE "
    );
    // As it is; no slot in use; too many slots; the same end for every file.
    for changes in [
        &[][..],
        &[(0x24, 0)],
        &[(0x22, 30)],
        &[(0x44, 0xC3C6), (0x64, 0xC3C6)],
    ] {
        let mut archive = good.clone();
        for &(at, word) in changes {
            archive[at..][..2].copy_from_slice(&u16::to_le_bytes(word));
        }
        assert_eq!(
            t64::read(&archive).unwrap(),
            programs.clone().map(|it| (it, None))
        );
    }
    let cut = t64::read(&good[..good.len() - 1]).unwrap();
    assert_eq!(
        cut[1].1.as_deref(),
        Some("it is cut short: 1 of its 2 bytes are there")
    );
}
