//! What a spec file may say, and the message when it may not.

use tvclab::scenario::Action;
use tvclab::tvc::keys;

use super::{file, parse};

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, cause: &str) {
    let message = parse(text).map(drop).expect_err(cause).to_string();
    assert!(
        message.starts_with("test.yaml:") && message.contains(cause),
        "{message}"
    );
}

#[test]
fn basic_text_arrives_as_written() {
    for (written, typed) in [
        ("ON", "ON"),
        ("NO", "NO"),
        ("PRINT 1 ! why", "PRINT 1 ! why"),
        ("PRINT#0:\"A\"", "PRINT#0:\"A\""),
        ("'PRINT #0: A' # a comment", "PRINT #0: A"),
        ("[.50, 010, '  x']", ".50\n010\n  x"),
        ("|2\n      10 REM # x\n    !", "  10 REM # x\n!"),
    ] {
        let text = file(&format!("steps:\n- error: none\n  enter: {written}"));
        let suite = parse(text).unwrap();
        let actions = &suite.specs()[0].scenario().steps[0].actions;
        assert_eq!(
            *actions,
            [Action::Type(keys::entered(typed).unwrap())],
            "{written}"
        );
    }
}

#[test]
fn text_that_yaml_would_change_is_refused_with_the_cure() {
    for (step, cause) in [
        (
            "enter: PRINT #0:\"A\"",
            ":7: YAML drops all from ` #`; write 'PRINT #0:\"A\"'",
        ),
        ("enter: 10 REM # it's", "write '10 REM # it''s'"),
        ("enter: !remark", "for a tag"),
        ("enter: ! remark", "for a tag"),
        ("enter: &A PRINT", "for an anchor"),
        ("enter: A=1: B=2", "single quotes"),
        ("enter: [PRINT A,B]", "splits the list"),
        ("enter: .50", "single quotes"),
        ("enter: NULL", "no value at all"),
        ("enter:", "no value at all"),
        ("enter: PRINT 1\n    PRINT 2", "joins these lines"),
        ("output:  5 6", "write ' 5 6'"),
        ("output: *** Overflow.", "single quotes"),
        ("output: |\n     1\n    -2", "`|2`"),
        ("variables: {A(1,2): 5}", "no value at all"),
    ] {
        assert_refused(file(&format!("steps:\n- {step}\n  error: none")), cause);
    }
}

#[test]
fn nothing_goes_unchecked() {
    for (keys, cause) in [
        ("steps: [{enter: RUN}]", "expects nothing"),
        ("steps: []", "expects nothing"),
        ("steps: [{quirks: [], variables: {}}]", "expects nothing"),
        (
            "roms: [1.2, 2.2]\nsteps: [{recorded: {2.2: {error: 1}}}]",
            "nothing of ROM 1.2",
        ),
        ("roms: [2.20]\nsteps: [{error: 1}]", "2.20"),
        ("roms: []\nsteps: [{error: 1}]", "no version"),
        ("steps: [{recorded: {1.2: {error: 1}}}]", "never be checked"),
        ("steps: [{outptu: x}]", "unknown field `outptu`"),
        ("steps: [{screen: {25: x}}]", "1 to 24"),
        ("steps: [{screen: {1: x, 1: y}}]", "given in line 6 too"),
        ("steps: [{variables: {a: null}}]", "capitals"),
        ("steps: [{error: 256}]", "0 to 255"),
        ("steps: [{picture: abc}]", "hex digits"),
        ("steps: [{pixels: {'1024,0': 1}}]", "below 1024"),
        ("steps: [{memory: {NOWHERE: 00}}]", "not defined"),
        ("steps: [{memory: {1: 123}}]", "hex pairs"),
        ("steps: [{registers: {A: 1}}]", "after a `call`"),
        ("steps: [{call: NOP, keeps: [Q]}]", "no register"),
        ("steps: [{quirks: [nope], error: 1}]", "no quirk"),
        (
            "steps: [{press: <brake>, error: 1}]",
            "no key is named <brake>",
        ),
        ("steps: [{tap: [shift+nope], error: 1}]", "no key is named"),
        (
            "steps: [{enter: RUN, tap: [a], error: 1}]",
            "a step of its own",
        ),
        ("steps: [{enter: €, error: 1}]", "no character"),
        ("steps: [{seconds: -1, error: 1}]", "above 0"),
        ("board: 48k\nsteps: [{error: 1}]", "the boards are"),
        ("faulty: [2.2]\nsteps: [{error: 1}]", "`erratum`"),
        ("steps: [{error: 1}]\n\nsteps: []", "given in line 6 too"),
    ] {
        assert_refused(file(keys), cause);
    }
    let valid = file("steps: [{error: 1}]");
    assert_refused(
        format!("{valid}  - {{id: test, says: x, steps: [{{error: 2}}]}}"),
        "test.yaml:4 too",
    );
    assert_refused(
        format!("version: 2\nnovelty: 1\n{valid}"),
        "reads version 1, not 2",
    );
    assert_refused(format!("{valid}---\n{valid}"), "one document");
    assert_refused("", "empty");
    assert_refused("scenarios:\n\t- id: a", "indent with spaces");
}

#[test]
fn files_from_windows_mean_the_same() {
    let text = file(
        "program: |\n  10 PRINT \"tűz\"\n  20 END\nsteps:\n- enter: RUN\n  output: |\n    tűz",
    );
    let meaning = |bytes: &[u8]| {
        let spec = parse(bytes).unwrap().specs()[0].clone();
        (
            spec.scenario().clone(),
            spec.turns()[0].stated("2.2")[0].text.clone(),
        )
    };
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(order));
    for bytes in [
        marked.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1250.encode(&text).0.into(),
    ] {
        assert_eq!(meaning(&bytes), meaning(text.as_bytes()));
    }
    assert_refused(
        encoding_rs::WINDOWS_1250.encode(&text.replace('ű', "§")).0,
        ":7: the text is not UTF-8",
    );
}

#[test]
fn what_multiplies_is_refused() {
    let level = |n: usize| {
        format!(
            "a{n}: &a{n} [{}]\n",
            vec![format!("*a{}", n - 1); 10].join(", ")
        )
    };
    assert_refused(
        format!("a0: &a0 [x]\n{}", String::from_iter((1..12).map(level))),
        "200000 values",
    );
    let long = format!(
        "a: &a {}\nb: [{}]",
        "x".repeat(1 << 18),
        ["*a"; 100].join(", ")
    );
    assert_refused(long, "16 MiB");
    assert_refused("a: &a [*a]", "its own anchor");
    assert_refused(format!("a:\n{}x", "- ".repeat(100_000)), "16 levels");
    assert_refused(vec![b' '; 5 << 20], "larger than the limit");
}
