//! The served drive against the real one, and the served tape and printer.

use tvclab::scenario::TapeFile;

use super::*;
use crate::support::{assert_mentions, cases, seed};

/// A line that does something with one of a few files, and meets none of the DOS's faults.
fn random_line(dice: &mut fastrand::Rng) -> String {
    let mut pick =
        |choices: &'static str| *dice.choice(&Vec::from_iter(choices.split('|'))).unwrap();
    let (name, other, pattern) = (
        pick("A|B|AB"),
        pick("A|B|AB|C"),
        pick("A|B|A*|?|*|?B|C|A,B"),
    );
    let (kind, length) = (pick("|,S|,P|,U"), pick("2|9|252|253|300"));
    let (record, position) = (pick("0|1|2|6|7|8|20"), pick("0|1|41"));
    let seek =
        |position| format!("PRINT#15,\"P\"CHR$(2)CHR$({record})CHR$(0)CHR$({position}):STATUS");
    let write = format!("STATUS:FORI=1TO{length}:PRINT#2,CHR$(I AND 127);:NEXT:PRINTST:CLOSE2");
    let read = "STATUS:S=0:FORI=1TO999:GET#2,A$:S=S+I*ASC(A$+\"0\"):I=I-999*(ST>0):NEXT:PRINTS;I;ST:CLOSE2";
    let records = "OPEN2,8,2,\"0:RELATIVE,L,\"+CHR$(40)";
    match pick("write|write|write|replace|read|read|scratch|rename|copy|list|put|get") {
        "write" => format!("OPEN2,8,2,\"0:{name}{kind},W\":{write}"),
        "replace" => format!("OPEN2,8,2,\"@0:{}{kind},W\":{write}", pick("A|B|AB|A*")),
        "read" => format!("OPEN2,8,2,\"0:{}{kind}\":{read}", pick("A|B|AB|A*|?|?B|C")),
        "scratch" => format!("PRINT#15,\"S0:{pattern}\":STATUS"),
        "rename" => format!("PRINT#15,\"R0:{other}={name}\":STATUS"),
        "copy" => format!("PRINT#15,\"C0:{other}=0:{name}\":STATUS"),
        "list" => format!("DIR \"$0:{pattern}{}\"", pick("||=S|=P")),
        "put" => format!(
            "{records}:PRINT#2,\"AB\":{}:PRINT#2,SPC({})1:STATUS:CLOSE2",
            seek(pick("0|1|2|9|41")),
            pick("1|9|45")
        ),
        _ => format!(
            "{records}:PRINT#2,\"AB\":{}:DUMP:STATUS:CLOSE2",
            seek(position)
        ),
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn random_dialogues_go_as_on_the_real_drive() {
    let mut dice = fastrand::Rng::with_seed(seed());
    for _ in 0..cases(6) {
        let lines = Vec::from_iter((0..12).map(|_| random_line(&mut dice)));
        let program = lines.join("\n") + "\nDIR \"$\"";
        let real = printed(&running(Some(new_disk(&[])), &program));
        assert_eq!(printed(&running(None, &program)), real, "{program}");
    }
}

fn with_files(files: &[DosFile], lines: &str) -> Scenario {
    let mut scenario = Scenario::default();
    scenario.setup.tape = files.iter().cloned().map(TapeFile::from).collect();
    scenario.steps.push(step(None, lines));
    scenario
}

fn program(name: &str, listing: &str) -> DosFile {
    file(
        name,
        FileType::Program,
        &[&[1, 8], &C64.store(listing).unwrap()[..]].concat(),
    )
}

#[test]
#[ignore = "needs the ROMs"]
fn programs_are_loaded_saved_and_verified_on_either_device() {
    let files = [program("ONE", "1 PRINT 1"), program("TWO", "2 PRINT 2")];
    for device in [1, 8] {
        let lines = "LOAD\"TWO\",D\nRUN\nSAVE\"NEW\",D\nVERIFY\"ONE\",D\nVERIFY\"NEW\",D";
        let scenario = with_files(&files, &lines.replace(",D", &format!(",{device}")));
        let lines = printed(&scenario);
        let results = lines
            .iter()
            .filter(|it| it.len() < 3 || it.starts_with('?'));
        assert!(results.eq(["2", "?VERIFY ERROR", "OK"]), "{lines:?}");
        let saved = &EMULATOR.run(&scenario).unwrap()[0].saved;
        assert_eq!(saved, &[program("NEW", "2 PRINT 2").into()]);
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn a_search_of_the_tape_hears_each_file_once() {
    let code = file("CODE", FileType::Program, &[0, 0xC0, 42]);
    let scenario = with_files(
        &[program("ONE", "1 REM"), code],
        "LOAD\nLOAD\"X\"\nLOAD\n?PEEK(49152)",
    );
    let expected = "SEARCHING|FOUND ONE|LOADING|SEARCHING FOR X|FOUND CODE|FOUND ONE|\
        ?DEVICE NOT PRESENT ERROR|SEARCHING|FOUND CODE|LOADING|42";
    assert_eq!(printed(&scenario).join("|"), expected);
}

#[test]
#[ignore = "needs the ROMs"]
fn data_on_tape_keeps_its_length_at_the_edges_of_blocks() {
    for length in [1, 190, 191, 192, 382, 400] {
        let write = format!("OPEN1,1,1,\"D\":FORI=1TO{length}:PRINT#1,\"X\";:NEXT:CLOSE1");
        let scenario = running(
            None,
            &format!("{write}:OPEN1\nGET#1,A$:N=N+1:IFST=0THEN2\nPRINTN;ST"),
        );
        assert_eq!(printed(&scenario), [format!("{length} 64")]);
        let expected = file("D", FileType::Sequential, &vec![b'X'; length]);
        assert_eq!(EMULATOR.run(&scenario).unwrap()[0].saved, [expected.into()]);
    }
}

#[test]
#[ignore = "needs the ROMs"]
fn the_printer_takes_data_and_other_devices_are_absent() {
    let lines = "1 REM\nOPEN4,4,7,\"NAME\":CMD4:LIST\nPRINT#4:CLOSE4:OPEN1,5,1,\"A\"";
    let seen = EMULATOR.run(&with_files(&[], lines)).unwrap().remove(0);
    assert_eq!(
        String::from_utf8_lossy(&seen.printer),
        "\r\r1 REM\r\nREADY.\r\n\r"
    );
    assert_mentions(&seen.output, &["?DEVICE NOT PRESENT"]);
}

#[test]
#[ignore = "needs the ROMs"]
fn blocks_and_memory_ask_for_a_real_drive() {
    for line in [
        r##"OPEN2,8,2,"#""##,
        r#"OPEN2,8,2,"$""#,
        r#"OPEN1,8,15,"B-A 0 1 1""#,
        r#"OPEN1,8,15,"M-R""#,
    ] {
        let seen = EMULATOR.run(&with_files(&[], line)).unwrap().remove(0);
        assert_mentions(&format!("{:?}", seen.status), &["Unsupported", "--disk"]);
    }
}
