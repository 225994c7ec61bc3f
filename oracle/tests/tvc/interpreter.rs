//! The interpreter alone: its quirks, its limits, and that nothing can break it.

use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tvclab_oracle::tvc::text::Token;
use tvclab_oracle::tvc::{
    Address, Basic, Keystroke, Limit, Quirk, Status, Transcript, Unsupported,
};

fn typed(dialogue: &str) -> Basic {
    let mut basic = Basic::default();
    dialogue
        .split('¦')
        .for_each(|line| basic.enter(line).unwrap());
    basic
}

fn run(dialogue: &str) -> (Status, Transcript) {
    let mut basic = typed(dialogue);
    (basic.run(Limit::default()), basic.take_transcript())
}

/// A quirk, a dialogue that touches it in line 10, and a like one that touches none.
#[rustfmt::skip]
const QUIRKS: &[(Quirk, &str, &str)] = &[
    (Quirk::STORE_INTO_DEF, "10 DEF F=1:READ F:DATA 5", "10 DEF F=1:READ G:DATA 5"),
    (Quirk::STORE_INTO_FUNCTION, "10 READ PI:DATA 5", "10 PI=5"),
    (Quirk::DELETE_READS_MOVED_TEXT, "10 DELETE 10,20¦20 REM", "10 DELETE 20,30¦20 REM"),
    (Quirk::HIDDEN_DATA, "10 READ A::DATA 1", "10 READ A:DATA 1"),
    (Quirk::FAILED_READ_SKIPS_LINE, "1 ON EXCEPTION GOTO 10:READ A,A:DATA 1¦2 DATA x¦10 READ A$",
        "1 ON EXCEPTION GOTO 10:READ A,A:DATA 1,x¦10 READ A$"),
    (Quirk::MISSED_ELSE, "10 IF 0 THEN :ELSE A=1", "10 IF 0 THEN ::ELSE A=1"),
    (Quirk::SIGNED_VARPTR, "10 DIM B(5000):A=PEEK(VARPTR(C))", "10 A=PEEK(VARPTR(C))"),
    (Quirk::NAME_CREATED_TWICE, "10 A=5:PRINT A%", "10 PRINT A%"),
    (Quirk::STRAY_LITERAL, "10 A=1 2", "10 A=1 B"),
    (Quirk::PARAMETER_STAYS, "10 X=5:DEF F(X)=1/X:A=F(0)", "10 DEF F(X)=1/X:A=F(0)"),
    (Quirk::CONTINUE_AFTER_DEF, "1 ON EXCEPTION GOTO 10¦2 DEF F=1/B¦3 A=F:END¦10 B=1:CONTINUE",
        "1 ON EXCEPTION GOTO 10¦3 A=1/B:END¦10 B=1:CONTINUE"),
    (Quirk::NEXT_FORGETS_IF, "10 IF 1 THEN FOR I=1 TO 2:ELSE¦20 NEXT", "10 ELSE"),
    (Quirk::PROMPT_OVERWRITTEN, "10 INPUT PROMPT \"a\",#2:A", "10 INPUT #2,PROMPT \"a\":A"),
    (Quirk::SLICE_INDEX_WRAPS, "10 PRINT \"abc\"(2:-257)", "10 PRINT \"abc\"(2:-256)"),
    (Quirk::NAME_CLOSES_PARENTHESIS, "10 PRINT (1 A", "10 PRINT (1"),
    (Quirk::FKEY_OVERRUN, "10 FKEY 1,STRING$(250,65)", "10 FKEY 1,STRING$(200,65)"),
    (Quirk::LEAKED_LITERAL, "10 END 5", "10 END A"),
];

#[test]
fn a_quirk_is_named_with_its_line_only_when_touched() {
    let touched = |program| {
        let quirks = run(&format!("{program}¦RUN")).1.quirks.into_iter();
        Vec::from_iter(quirks.map(|touched| (touched.quirk, touched.line.map(|line| line.0))))
    };
    for &(quirk, faulty, sound) in QUIRKS {
        assert_eq!(touched(faulty), [(quirk, Some(10))], "{faulty}");
        assert_eq!(touched(sound), [], "{sound}");
    }
}

#[test]
fn what_cannot_be_known_stops_the_run_in_its_line() {
    let cases = [
        ("A=USR(0)", Unsupported::MachineCode),
        ("POKE 33,1:EXT 0", Unsupported::MachineCode),
        ("A=IN(88)", Unsupported::Port(88)),
        ("OUT 2,0", Unsupported::Port(2)),
        ("A=PEEK(2845)", Unsupported::Timer),
        ("A=PEEK(49040)", Unsupported::Peek(Address(49040))),
        ("POKE 56,0", Unsupported::Poke(Address(56))),
        ("A=PEEK(49152)", Unsupported::Font),
        (
            "A=1:POKE VARPTR(A),255:B=A",
            Unsupported::Undefined(Quirk::MALFORMED_NUMBER),
        ),
    ];
    for (statement, reason) in cases {
        let mut basic = typed(&format!("20 {statement}¦RUN"));
        assert_eq!(
            basic.run(Limit::default()),
            Status::Unsupported(reason),
            "{statement}"
        );
        assert_eq!(basic.line().map(|line| line.0), Some(20));
    }
}

#[test]
fn a_single_statement_cannot_run_for_ever() {
    let doubling = (1..40).map(|n| format!("{} DEF F{n}=F{1}+F{1}¦", n + 1, n - 1));
    let (status, _) = run(&format!(
        "1 DEF F0=0¦{}99 A=F39¦RUN",
        String::from_iter(doubling)
    ));
    assert_eq!(status, Status::Unsupported(Unsupported::EndlessStatement));
}

#[test]
fn a_run_in_pieces_equals_a_whole_one() {
    let dialogue =
        "1 FOR I=1 TO 2:INPUT PROMPT \"n\":N,A$:GET B$:PRINT N*I;A$;B$:NEXT¦RUN¦3,x¦a4,y¦b";
    let mut whole = typed(dialogue);
    whole.run(Limit::default());

    let mut pieces = Basic::default();
    for code in dialogue.replace('¦', "\r").bytes().chain([b'\r']) {
        pieces.press([Keystroke::Idle, Keystroke::Code(code)]);
        while pieces.run(Limit::Statements(1)) == Status::Running {
            pieces = pieces.clone();
        }
    }
    assert_eq!(pieces.take_transcript(), whole.take_transcript());
    assert!(pieces.memory() == whole.memory());
}

const VICTIM: &str = "1 DIM V(2,2),T$(2)*3:DEF F(X)=X+V(1,1):A$=\"abc\":ON EXCEPTION GOTO 4¦\
    2 FOR I=0 TO 2:READ T$(I):V(I,I)=F(I):GOSUB 5:NEXT:DATA a,\"b\",c¦\
    3 IF I THEN PRINT USING \"#.#\":I;A$(2:):ELSE 2¦4 RESTORE:STOP¦5 ON I+1 GOTO 6,6,6¦6 RETURN¦RUN";
const COMMANDS: &[&str] = &[
    "GOTO 2",
    "RUN",
    "CONTINUE",
    "LIST",
    "RENUMBER",
    "DELETE 2-3",
    "3 REM",
    "LOMEM 8000",
    "SAVE:LOAD",
    "NEXT",
    "RETURN",
    "PRINT V(2,2);T$(1);F(1);A$",
    "NEW",
    "AUTO",
];

fn word() -> impl Strategy<Value = &'static str> {
    let keywords = Vec::from_iter(Token::ALL.iter().filter_map(|token| token.spelling()));
    let operands = vec![
        "1", "2", "255", "1E62", "A", "A$", "V(", "F(", "\"", "\"x\"", " ", ":", ",", ")", "=",
        "\r", "\r2 ",
    ];
    prop_oneof![
        prop::sample::select(keywords),
        prop::sample::select(operands)
    ]
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().unwrap())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: setting("TVCLAB_CASES", 1000) as u32,
        rng_seed: RngSeed::Fixed(setting("TVCLAB_SEED", 1)),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// A panic or a run without end is what fails here.
    #[test]
    fn nothing_breaks_the_interpreter(
        pokes in prop::collection::vec((prop_oneof![0x19EF..0x1B60_u16, 0x1720..0x1724_u16, 0xB19..0xB1B_u16], any::<u8>()), 0..5),
        commands in prop::collection::vec(prop::sample::select(COMMANDS), 0..5),
        words in prop::collection::vec(word(), 0..40),
    ) {
        let second = Limit::Time(Duration::from_secs(1));
        let mut basic = typed(VICTIM);
        basic.run(second);
        for (address, value) in pokes {
            // A refused POKE changes nothing.
            let _ = basic.poke(Address(address), value);
        }
        basic.press((commands.join("\r") + "\r" + &words.concat() + "\rRUN\r").bytes().map(Keystroke::Code));
        basic.take_transcript();
        basic.run(second);
        prop_assert!(basic.take_transcript().statements < 20_000);
    }
}
