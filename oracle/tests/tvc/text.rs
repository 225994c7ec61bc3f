//! The tokenizer, LIST and RENUMBER: results recorded from the ROM, and properties.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::text::{
    Entry, LineNumber, Program, Refusal, Renumber, Room, Token, charset, lines, list, tokenize,
};

/// The program of some lines, separated by `¦`.
fn program(listing: &str) -> Program {
    let mut program = Program::default();
    for line in listing.split('¦') {
        program.enter(&charset::encode(line).unwrap());
    }
    program
}

fn at(number: u16) -> Renumber {
    Renumber {
        at: Some(LineNumber(number)),
        ..Renumber::default()
    }
}

#[test]
fn a_line_is_stored_with_its_length_and_number() {
    let stored = b"\x0C\x0A\x00\xDD A$\xA0\"x\"\xFF\0";
    assert_eq!(program("10 print a$;\"x\"").as_bytes(), stored);
}

#[test]
fn only_code_is_folded() {
    for (typed, listed) in [
        ("1 aá=\"aá\"=>b", "   1 AÁ=\"aá\">=B\n"),
        ("1 data a,\"b:\"!c:end", "   1 DATA a,\"b:\"!c:END\n"),
        ("1 premium=a", "   1 PREMium=a\n"),
        ("50e1=5", " 500 =5\n"),
        ("  10.7  x ", "  10 X \n"),
    ] {
        assert_eq!(program(typed).to_string(), listed);
    }
}

#[test]
fn lines_without_a_valid_number_are_not_stored() {
    assert_eq!(Entry::parse(b""), Entry::Ignored);
    assert_eq!(Entry::parse(b"*end"), Entry::Ignored);
    for typed in [&b"0 END"[..], b"10000 END", b".9 END", b"END"] {
        assert_eq!(Entry::parse(typed), Entry::Direct(tokenize(typed)));
    }
}

#[test]
fn every_code_has_a_character_of_its_own() {
    for code in 0..=u8::MAX {
        assert_eq!(charset::from_char(charset::to_char(code)), Some(code));
    }
    assert_eq!(
        ["\u{7F}", "\u{A0}", "\u{E041}"].map(|it| charset::encode(it).is_ok()),
        [false; 3]
    );
}

#[test]
fn renumber_names_the_references_that_it_misses() {
    for (text, quirk) in [
        ("IF 1 THEN GOTO 10", Quirk::RENUMBER_MISSES_GOTO),
        ("IF 1 THEN END:ELSE RESTORE 10", Quirk::RENUMBER_MISSES_GOTO),
        (
            "IF A$(1:1)=\"x\" THEN 10",
            Quirk::RENUMBER_MISSES_AFTER_SLICE,
        ),
        (":GOTO 10", Quirk::RENUMBER_MISSES_AFTER_COLON),
        ("EXCEPTION 1,10", Quirk::RENUMBER_MISSES_EXCEPTION),
    ] {
        let mut changed = program(&format!("10 {text}"));
        assert_eq!(
            changed.renumber(at(10)),
            Ok(vec![]),
            "the target stays where it is"
        );
        assert_eq!(
            changed.renumber(at(100)),
            Ok(vec![(LineNumber(100), quirk)])
        );
        assert_eq!(changed, program(&format!("100 {text}")));
    }
    let mut innocent = program("10 AGOTO10=1:PRINT \"GOTO 10\":REM GOTO 10");
    assert_eq!(innocent.renumber(at(100)), Ok(vec![]));
}

#[test]
fn renumber_refuses_without_changing_anything() {
    let line = |quirk| Refusal::Line {
        number: LineNumber(10),
        offset: 0,
        quirk,
    };
    let undefined = |line: Option<u16>, quirk| Refusal::Undefined {
        line: line.map(LineNumber),
        quirk,
    };
    let from = |number| Renumber {
        from: Some(LineNumber(number)),
        ..Renumber::default()
    };
    for (listing, how, refusal) in [
        ("10 END", at(0), Refusal::BadArgument),
        ("10 END¦20 END", at(9990), Refusal::NumbersDoNotFit),
        ("10 GOTO 5", at(1), line(None)),
        ("10 GOTO 1E1", at(1), line(None)),
        ("10 LIST", at(1), line(None)),
        (
            "10 ON EXCEPTION GOTO 0",
            at(1),
            line(Some(Quirk::RENUMBER_REFUSES_GOTO_0)),
        ),
        (
            "9 END¦10 GOTO 9",
            from(10),
            undefined(Some(10), Quirk::RENUMBER_BELOW_RANGE),
        ),
        (
            "",
            Renumber::default(),
            undefined(None, Quirk::RENUMBER_EMPTY_PROGRAM),
        ),
    ] {
        let mut refused = program(listing);
        assert_eq!(refused.renumber(how), Err(refusal), "{listing}");
        assert_eq!(refused, program(listing));
    }
}

#[test]
fn renumber_counts_the_growth_of_earlier_runs() {
    let (stored, mut room) = (
        program("1 GOTO 1"),
        Room {
            free: 10,
            growth: 0,
        },
    );
    assert!(at(1000).apply(stored.as_bytes(), &mut room).is_ok());
    let quirk = Some(Quirk::RENUMBER_COUNTS_OLD_GROWTH);
    assert_eq!(
        at(1000).apply(stored.as_bytes(), &mut room),
        Err(Refusal::NoMemory { quirk })
    );
}

/// Keywords, plain and accented characters, and punctuation, in any order.
fn typed_line() -> impl Strategy<Value = Vec<u8>> {
    let keyword = prop::sample::select(Token::ALL).prop_map(|it| it.spelling().unwrap().into());
    let character = prop_oneof![0x20..0xA0_u8, Just(b'"')].prop_map(|code| vec![code]);
    prop::collection::vec(prop_oneof![keyword, character], 0..25).prop_map(|it| it.concat())
}

/// Lines of the given numbers, each with jumps to the lines of some indices.
fn jumping(numbers: &[u16], jumps: &[(usize, usize)]) -> Program {
    let forms = [
        "GOTO @",
        "GOSUB @ ",
        "IF A THEN @:ELSE @",
        "ON A GOTO @, @",
        "A=1:RESTORE@!1",
    ];
    let line = |(number, &(form, target)): (&u16, &(usize, usize))| {
        let target = numbers[target % numbers.len()].to_string();
        format!(
            "{number} {}",
            forms[form % forms.len()].replace('@', &target)
        )
    };
    program(
        &numbers
            .iter()
            .zip(jumps)
            .map(line)
            .collect::<Vec<_>>()
            .join("¦"),
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn listing_changes_only_case_and_the_order_of_relations(typed in typed_line()) {
        let blurred = |text: &[u8]| charset::decode(text).to_uppercase().replace(['<', '=', '>'], "~");
        prop_assert_eq!(blurred(&list(&tokenize(&typed))), blurred(&typed));
    }

    #[test]
    fn a_listed_line_is_entered_unchanged(typed in typed_line()) {
        // Turning `=<` round can join its `=` to the next sign.
        prop_assume!(!typed.windows(3).any(|it| it.iter().all(|code| b"<=>".contains(code))));
        let stored = tokenize(&typed);
        prop_assert_eq!(tokenize(&list(&stored)), stored);
    }

    #[test]
    fn lines_are_kept_in_order(edits in prop::collection::vec((1..20_u16, "( [A-D]{1,3})?"), 0..30)) {
        let (mut edited, mut expected) = (Program::default(), std::collections::BTreeMap::new());
        for (number, text) in &edits {
            edited.enter(format!("{number}{text}").as_bytes());
            expected.insert(*number, text.trim().as_bytes());
        }
        expected.retain(|_, text| !text.is_empty());
        prop_assert!(edited.lines().map(|line| (line.number.0, line.text)).eq(expected));
    }

    #[test]
    fn renumber_keeps_every_jump_on_its_line(
        numbers in prop::collection::btree_set(1..=9999_u16, 1..12),
        jumps: [(usize, usize); 12],
        (first, step) in (1..5000_u16, 1..400_u16),
    ) {
        let old: Vec<u16> = numbers.into_iter().collect();
        let new: Vec<u16> = (0..old.len() as u16).map(|index| first + index * step).collect();
        let mut changed = jumping(&old, &jumps);
        prop_assert_eq!(changed.renumber(Renumber { step: Some(step), ..at(first) }), Ok(vec![]));
        prop_assert_eq!(changed, jumping(&new, &jumps));
    }

    #[test]
    fn any_bytes_are_taken_for_a_program(texts in prop::collection::vec(any::<Vec<u8>>(), 0..5), junk: Vec<u8>, how: [Option<u8>; 4]) {
        let chained = texts.iter().flat_map(|text| [&[text.len() as u8 + 1][..], text].concat());
        let bytes: Vec<u8> = chained.chain(junk).collect();
        let count = lines(&bytes).count();
        prop_assert_eq!(Program::from_bytes(&bytes).to_string().matches('\n').count(), count);
        let [from, to, at, step] = how.map(|it| it.map(|it| LineNumber(it.into())));
        let how = Renumber { from, to, at, step: step.map(|it| it.0) };
        if let Ok(renumbered) = how.apply(&bytes, &mut Room::ample()) {
            prop_assert_eq!(lines(&renumbered.program).count(), count);
        }
    }
}
