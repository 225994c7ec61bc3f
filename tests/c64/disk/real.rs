//! What only the real drive does: images, flaws, protection and changes of disk.

use lab::emulation::Start;

use super::*;
use crate::support::data;

/// The image that `scenario` leaves, and the emulated seconds of each step.
fn leaves(scenario: &Scenario) -> (Vec<u8>, Vec<f64>) {
    let setup = EMULATOR.equip(scenario).unwrap();
    let left = EMULATOR.borrow(Start::Prompt(&setup), |session| {
        let seconds = Vec::from_iter(scenario.steps.chunks(1).map(|step| {
            let began = session.seconds();
            assert_eq!(session.play(step)[0].status, Status::Prompt);
            session.seconds() - began
        }));
        (session.disk(0).unwrap(), seconds)
    });
    left.unwrap()
}

fn entering(disk: Disk, lines: &[&str]) -> Scenario {
    let mut disk = Some(disk);
    let steps = lines.iter().map(|lines| step(disk.take(), lines)).collect();
    Scenario {
        steps,
        ..Scenario::default()
    }
}

fn files(image: &[u8]) -> Vec<DosFile> {
    let directory = d64::read(image).unwrap();
    assert!(directory.damage.is_none() && directory.files.iter().all(|it| it.1.is_none()));
    directory.files.into_iter().map(|it| it.0).collect()
}

/// The links of all blocks, the map of free ones, and the directory.
fn structure(image: &[u8]) -> (Vec<&[u8]>, &[u8]) {
    let links = image.chunks(256).map(|block| &block[..2]);
    (links.collect(), &image[0x16500..][..19 * 256])
}

#[test]
#[ignore = "needs the ROMs"]
fn a_new_disk_is_what_the_dos_makes_of_a_blank_one() {
    let blank = Disk::new(0, [vec![0; 174_848], vec![3; 683]].concat());
    let (image, seconds) = leaves(&entering(blank, &[r#"OPEN1,8,15,"N:TVCLAB,64":CLOSE1"#]));
    assert!(image == [d64::format(&[]).unwrap(), vec![1; 683]].concat());
    assert!((76.0..80.0).contains(&seconds[0]), "{seconds:?}");
}

#[test]
#[ignore = "needs the ROMs"]
fn the_dos_lays_files_out_as_the_lab_does() {
    // These fill one side of the directory's track and go on on the other, and take two blocks of it.
    let sizes = [8192, 251, 253, 38000, 1, 38000, 600, 30000, 2, 700];
    let save = |(nth, end): (usize, usize)| {
        let (low, high) = ((0x801 + end) % 256, (0x801 + end) / 256);
        format!("POKE45,{low}:POKE46,{high}:SAVE\"P{nth}\",8")
    };
    let mut lines = Vec::from_iter(sizes.into_iter().enumerate().map(save));
    lines.push(r#"LOAD"P0",8"#.into());
    let lines = Vec::from_iter(lines.iter().map(String::as_str));
    let (image, seconds) = leaves(&entering(new_disk(&[]), &lines));
    let files = files(&image);
    assert!(files.iter().map(|it| it.data.len() - 2).eq(sizes));
    assert!(structure(&image) == structure(&d64::format(&files).unwrap()));
    // VICE takes 25.2 and 20.8 seconds, give or take where the disk stands.
    assert!(
        (23.0..27.0).contains(&seconds[0]) && (20.0..23.0).contains(&seconds[10]),
        "{seconds:?}"
    );
}

#[test]
#[ignore = "needs the ROMs"]
fn records_cross_between_the_lab_and_the_dos() {
    let length = FileType::Relative(100.try_into().unwrap());
    let record = |nth| [format!("R{nth}\r").into_bytes(), vec![0; 100]].concat()[..100].to_vec();
    let people = file(
        "PEOPLE",
        length,
        &Vec::from_iter((1..=400).flat_map(record)),
    );
    let program = r#"OPEN2,8,2,"PEOPLE":FORI=1TO5:READR:GOSUB5:INPUT#2,A$:PRINTA$:NEXT
R=410:GOSUB5:PRINT#2,"NEW":CLOSE2:PRINT#15,"V":STATUS:END
DATA 400,1,305,306,3
END
PRINT#15,"P"CHR$(2)CHR$(R AND 255)CHR$(R/256)CHR$(1):RETURN"#;
    let scenario = running(Some(new_disk(std::slice::from_ref(&people))), program);
    assert_eq!(
        printed(&scenario),
        ["R400", "R1", "R305", "R306", "R3", "00, OK,00,00"]
    );
    let after = files(&leaves(&scenario).0).remove(0);
    let (old, new) = after.data.split_at(people.data.len());
    assert!(after.file_type == length && old == people.data);
    let starts = Vec::from_iter(new.chunks(100).map(|record| record[0]));
    assert_eq!(starts, b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFFN\xFF");
}

#[test]
#[ignore = "needs the ROMs and TVCLAB_TEST_DATA"]
fn real_disks_load_as_the_lab_reads_them_and_stay_as_they_are() {
    for entry in data("c64/programs/disks").read_dir().unwrap() {
        let image = std::fs::read(entry.unwrap().path()).unwrap();
        let first = files(&image).remove(0);
        let scenario = entering(Disk::new(0, image.clone()), &[r#"LOAD"*",8,1"#]);
        let mut probed = scenario.clone();
        probed.steps[0].probes.push(tvclab::scenario::Span {
            start: tvclab::scenario::Address(u16::from_le_bytes([first.data[0], first.data[1]])),
            length: first.data.len() as u16 - 2,
        });
        let seen = EMULATOR.run(&probed).unwrap();
        assert!(
            seen[0].memory[0] == first.data[2..],
            "{}",
            first.file_name()
        );
        assert!(leaves(&scenario).0 == image);
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn error_bytes_become_the_errors_that_they_stand_for() {
    let mut disk = new_disk(&[]);
    let errors = [[3; 21], [9; 21], [11; 21]].concat();
    disk.image
        .extend([&[2, 4, 5][..], &[1; 18], &errors, &[1; 599]].concat());
    let program = r##"OPEN2,8,2,"#":FORS=0TO3:PRINT#15,"U1 2 0 1"S:STATUS:NEXT
FORT=2TO4:PRINT#15,"U1 2 0"T;7:STATUS:NEXT"##;
    let expected = [
        "20,READ ERROR,01,00",
        "22,READ ERROR,01,01",
        "23,READ ERROR,01,02",
        "00, OK,00,00",
        "21,READ ERROR,02,07",
        "27,READ ERROR,03,07",
        "29, DISK ID MISMATCH,04,07",
    ];
    assert_eq!(printed(&running(Some(disk), program)), expected);
}

#[test]
#[ignore = "needs the ROMs"]
fn an_empty_drive_and_a_protected_disk_say_so() {
    let program = r#"PRINT#15,"I":STATUS:OPEN2,8,2,"A,W":STATUS"#;
    let expected = ["21,READ ERROR,18,00", "74,DRIVE NOT READY,00,00"];
    assert_eq!(printed(&running(Some(Disk::default()), program)), expected);
    let mut disk = new_disk(&[]);
    disk.protected = true;
    let scenario = running(Some(disk.clone()), program);
    assert_eq!(
        printed(&scenario),
        ["00, OK,00,00", "26, WRITE PROTECT ON,18,00"]
    );
    assert!(leaves(&scenario).0 == disk.image);
}

#[test]
#[ignore = "needs the ROMs"]
fn a_change_of_disks_is_noticed_even_if_they_share_their_id() {
    let other = file("OTHER", FileType::Sequential, &[7; 600]);
    let mut scenario = entering(new_disk(&[]), &["10 REM\nSAVE\"A\",8"]);
    scenario.steps.push(step(
        Some(new_disk(std::slice::from_ref(&other))),
        r#"SAVE"B",8"#,
    ));
    let after = files(&leaves(&scenario).0);
    assert!(after[0] == other && after[1].name == b"B" && after.len() == 2);
}

#[test]
#[ignore = "needs the ROMs"]
fn the_printer_works_beside_it_and_a_reset_reaches_it() {
    let mut scenario = running(
        Some(new_disk(&[])),
        r#"OPEN4,4:PRINT#15,"X":PRINT#4,"A":STATUS:PRINT#4,"B""#,
    );
    let mut after = step(None, "1 OPEN1,8,15:INPUT#1,E:PRINT E\nRUN");
    after.actions.insert(0, Action::Reset);
    scenario.steps.push(after);
    assert_eq!(EMULATOR.run(&scenario).unwrap()[0].printer, b"A\rB\r");
    let lines = printed(&scenario);
    assert_eq!(
        [&lines[0], lines.last().unwrap()],
        ["31,SYNTAX ERROR,00,00", "73"]
    );
}
