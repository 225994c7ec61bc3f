use std::time::Duration;

use proptest::prelude::*;
use tvclab_oracle::c64::text::Token;
use tvclab_oracle::c64::{Basic, Status, Transcript, Unsupported, quirk};
use tvclab_oracle::{Address, Keystroke, Limit};

/// Types lines that are parted by `¦`.
fn play(dialogue: &str) -> (Status, Transcript) {
    let mut basic = Basic::default();
    basic.enter(&dialogue.replace('¦', "\r")).unwrap();
    (
        basic.run(Limit::Statements(10_000)),
        basic.take_transcript(),
    )
}

/// What is printed, without the prompts and with single spaces.
fn said(dialogue: &str) -> String {
    let text = play(dialogue)
        .1
        .text()
        .replace("READY.", "")
        .replace("ERROR", "");
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// A quirk's id, a dialogue that runs into it, and what the ROM prints. `*` is for a result that is undefined.
const FAULTS: &str = include_str!("faults.tsv");

#[test]
fn every_fault_is_reproduced_and_named() {
    let rows = Vec::from_iter(FAULTS.lines().map(|row| Vec::from_iter(row.split('\t'))));
    for row in &rows {
        let [id, dialogue, printed] = row[..] else {
            panic!("{row:?}")
        };
        let (status, transcript) = play(dialogue);
        assert!(
            transcript.quirks.iter().any(|it| it.0.id == id),
            "{id}: {transcript:?}"
        );
        match printed {
            "*" => assert!(
                matches!(status, Status::Unsupported(Unsupported::Fault(_))),
                "{id}"
            ),
            _ => assert_eq!(said(dialogue), printed, "{id}"),
        }
    }
    for quirk in quirk::ALL {
        assert!(rows.iter().any(|row| row[0] == quirk.id), "{}", quirk.id);
    }
}

#[test]
fn an_ordinary_program_touches_no_quirk() {
    let program = "10 DIM A$(3):FOR I=1 TO 3:READ A$(I):GOSUB 30:NEXT:END¦20 DATA X,\"Y,\",Z¦\
                   30 B$=B$+A$(I):PRINT B$;I*1.5;:RETURN¦RUN";
    assert_eq!(said(program), "X 1.5 XY, 3 XY,Z 4.5");
    assert_eq!(play(program).1.quirks, []);
}

#[test]
fn the_stack_has_its_real_size() {
    assert_eq!(said("10 N=N+1:GOSUB 10¦RUN¦?N"), "?OUT OF MEMORY IN 10 24");
    assert_eq!(
        said("10 DEF FNA(X)=FNA(X):?FNA(1)¦RUN"),
        "?OUT OF MEMORY IN 10"
    );
}

#[test]
fn garbage_stays_until_it_is_collected() {
    let heap = "?40960-PEEK(51)-256*PEEK(52)";
    assert_eq!(
        said(&format!(
            "A$=\"AB\"+\"C\":A$=A$+\"D\"¦{heap}¦X=FRE(0):{heap}"
        )),
        "11 4"
    );
}

#[test]
fn unknown_bits_may_be_masked_but_not_used() {
    assert_eq!(
        said("POKE 53265,PEEK(53265) OR 32:?PEEK(53265) AND 127;PEEK(55296) AND 15"),
        "59 14"
    );
    assert_eq!(
        play("?PEEK(55296)").0,
        Status::Unsupported(Unsupported::Noise)
    );
    assert_eq!(
        play("?PEEK(53266)").0,
        Status::Unsupported(Unsupported::Read(Address(53266)))
    );
    assert_eq!(
        play("SYS 64738").0,
        Status::Unsupported(Unsupported::MachineCode)
    );
}

#[test]
fn the_printer_and_the_tape_keep_what_they_get() {
    let (_, transcript) = play("OPEN 4,4:PRINT#4,\"A\";1:OPEN 1,1,1,\"F\":PRINT#1,7:CLOSE 1");
    assert_eq!(transcript.products.printed, b"A 1 \r");
    assert_eq!(transcript.products.saved[0].data, b" 7 \r");
}

#[test]
fn one_statement_cannot_outlive_the_budget() {
    let mut lines = vec!["1 DEF FNA(X)=X".to_owned()];
    for (callee, caller) in ('A'..'F').zip('B'..) {
        let calls = format!("FN{callee}(X)+").repeat(9);
        lines.push(format!("{} DEF FN{caller}(X)={calls}1", lines.len() + 1));
    }
    lines.push(format!("9 ?{}1¦RUN", "FNF(1)+".repeat(9)));
    assert_eq!(
        play(&lines.join("¦")).0,
        Status::Unsupported(Unsupported::EndlessStatement)
    );
}

#[test]
fn a_long_run_of_spaces_counts_against_the_time() {
    let mut basic = Basic::default();
    let program = [&[1, 1, 1, 0][..], &[b' '; 30_000], &[Token::RUN.0, 0, 0, 0]];
    basic.load(&program.concat()).unwrap();
    basic.enter("RUN").unwrap();
    assert_eq!(basic.run(Limit::default()), Status::Running);
    assert!(basic.take_transcript().statements < 1000);
}

/// Text that is mostly words and numbers which reach far into the machine.
fn wild_text() -> impl Strategy<Value = Vec<u8>> {
    let pieces = [
        "A",
        "A$",
        "A%(",
        "B$(1)=",
        "(",
        ")",
        ",",
        ":",
        "\"",
        "1",
        "255",
        "9E37",
        "\r",
        "\r1",
        "\r2",
        "\rRUN\r",
        ":POKE43,",
        ":POKE45,",
        ":POKE46,",
        ":POKE48,",
        ":POKE50,",
        ":POKE52,",
        ":POKE56,",
        ":POKE62,",
        ":POKE66,",
        ":POKE152,",
        ":POKE211,",
        ":POKE214,",
        ":POKE216,",
        ":POKE2049,",
        ":POKE2050,",
        ":POKE648,",
        "8:",
        "0:",
        "24:",
        "200:",
    ];
    let piece = prop_oneof![
        5 => prop::sample::select(pieces.to_vec()).prop_map(Vec::from),
        2 => prop::sample::select(Token::KEYWORDS).prop_map(Vec::from),
        1 => any::<u8>().prop_map(|code| vec![code]),
    ];
    prop::collection::vec(piece, 0..200).prop_map(|pieces| pieces.concat())
}

proptest! {
    #[test]
    fn nothing_panics(program: Vec<u8>, typed in wild_text()) {
        let mut basic = Basic::default();
        basic.load(&program).unwrap();
        basic.press(typed.into_iter().map(Keystroke::Code));
        basic.run(Limit::Time(Duration::from_secs(1)));
    }
}
