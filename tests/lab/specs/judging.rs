//! Every kind of expected value can fail, and an erratum stands only as it was recorded.

use tvclab::Subject;
use tvclab::spec::{Outcome, check, judge};
use tvclab::tvc::subjects::Oracle;

use super::{emulator, file, parse};

fn outcome(subject: &dyn Subject, keys: &str) -> Outcome {
    check(&parse(file(keys)).unwrap().specs()[0], subject, "2.2")
}

/// Each row is a step's actions, a value that holds, and one that does not.
fn assert_told_apart(subject: &dyn Subject, setup: &str, rows: &[(&str, &str, &str)]) {
    for (action, right, wrong) in rows {
        let of = |value| outcome(subject, &format!("{setup}steps:\n- {action}\n  {value}"));
        assert_eq!(of(right), Outcome::Passed, "{right}");
        assert!(matches!(of(wrong), Outcome::Failed(_)), "{wrong}");
    }
}

#[test]
fn each_value_can_fail() {
    // The program waits, so that no prompt is printed in a font that the oracle may lack.
    let line = "enter: GRAPHICS 4:PLOT 0,4;8,4:GET";
    let rows = [
        ("enter: GET", "status: waiting", "status: prompt"),
        ("enter: PRINT \"a\"", "output: [a]", "output: a"),
        ("enter: PRINT \"ok\"", "output: [ok, ok]", "output: ''"),
        ("enter: A=1/0", "error: 11", "error: none"),
        (
            "enter: [10 A=1/0, RUN]",
            "error: {number: 11, line: 10}",
            "error: {number: 11, line: 0}",
        ),
        ("enter: CLS", "screen: {1: ok}", "screen: {2: ok}"),
        (
            "enter: A=.5",
            "variables: {A: .5, B: null}",
            "variables: {A: .50}",
        ),
        (
            "press: '<idle>A=1<2<return>'",
            "variables: {A: -1}",
            "variables: {A: null}",
        ),
        ("enter: 1 CLS", "stored: 05 0100 f9ff 00", "stored: 00"),
        (
            line,
            "pixels: {'0,4': ['111.', '0000']}",
            "pixels: {'0,0': 1}",
        ),
        (line, "inked: {1: 3}", "inked: {1: 4}"),
        (
            line,
            "extent: {1: 0 4 8 4, 2: none}",
            "extent: {1: 0 0 8 4}",
        ),
        (
            "enter: SET BORDER 4",
            "colours: {mode: 4, border: 4}",
            "colours: {palette: 0 0 0 0}",
        ),
        ("enter: LPRINT \"é\"", "printer: [é]", "printer: é"),
        (
            "enter: SOUND PITCH 9",
            "tones: [{pitch: 9, volume: 7, duration: 50}]",
            "tones: []",
        ),
        (
            "enter: SAVE \"A\"",
            "saved: [{name: A, program: ''}]",
            "saved: [{name: B, program: ''}]",
        ),
        (
            "enter: 1 CLS",
            "memory: {PROGRAM_AREA: 05 01}",
            "memory: {19F0h: 05}",
        ),
        (
            "enter: A=256 XOR 256\n  error: none",
            "quirks: [xor-high-byte]",
            "quirks: []",
        ),
        (
            "enter: [1 GOTO 1, RUN]\n  statements: 9",
            "status: running",
            "error: none",
        ),
    ];
    assert_told_apart(&Oracle::new(None), "", &rows);
}

#[test]
#[ignore = "needs the ROMs"]
fn each_value_of_the_hardware_can_fail() {
    let rows = [
        (
            "call: LD HL,$",
            "registers: {HL: 3800h, L: 0}",
            "registers: {H: 0}",
        ),
        (
            "call: XOR A",
            "registers: {ZF: 1, CF: 0}",
            "registers: {ZF: 0}",
        ),
        ("call: INC B", "keeps: [C, DE', IY]", "keeps: [BC]"),
        ("call: RST 8", "status: prompt", "keeps: [IX]"),
        (
            "push: [1.26, '\"a\"']\n  call: NOP",
            "stack: [~1.3, '\"a\"']",
            "stack: [~1.24, '\"a\"']",
        ),
        (
            "push: [1]\n  call: CALC FDUP",
            "stack: [1, 1]",
            "stack: [1]",
        ),
        ("enter: 'PRINT #6:'", "serial: ['']", "serial: ''"),
    ];
    assert_told_apart(&emulator("2.2"), "cards: [serial]\n", &rows);
}

#[test]
fn an_erratum_stands_only_while_the_fault_is_as_recorded() {
    let erratum = |id: &str, line: &str, stated: u16, recorded: u16| {
        let step = format!(
            "enter: {line}\n  variables: {{A: {stated}}}\n  recorded: {{2.2: {{variables: {{A: {recorded}}}}}}}"
        );
        match outcome(
            &Oracle::new(None),
            &format!("erratum: {id}\nsteps:\n- {step}"),
        ) {
            Outcome::Failed(failure) => Err(failure.mended),
            outcome => Ok(outcome),
        }
    };
    assert_eq!(
        erratum("xor-high-byte", "A=256 XOR 256", 0, 256),
        Ok(Outcome::Erratum)
    );
    assert_eq!(erratum("our-own", "A=256", 0, 256), Ok(Outcome::Erratum));
    assert_eq!(
        erratum("xor-high-byte", "A=256", 0, 256),
        Err(false),
        "the quirk is not touched"
    );
    assert_eq!(
        erratum("our-own", "A=1", 0, 256),
        Err(false),
        "the fault has changed"
    );
    assert_eq!(
        erratum("our-own", "A=0", 0, 256),
        Err(true),
        "the fault is gone"
    );
    assert_eq!(
        erratum("our-own", "A=0", 0, 0),
        Err(true),
        "there never was one"
    );

    let hang = "erratum: hang\nsteps:\n- {enter: [1 GOTO 1, RUN], seconds: 1, recorded: {2.2: {status: running}}}";
    assert_eq!(outcome(&Oracle::new(None), hang), Outcome::Erratum);
    let elsewhere = "erratum: x\nroms: [1.2, 2.2]\nfaulty: [1.2]\nsteps: [{error: none}]";
    assert_eq!(outcome(&Oracle::new(None), elsewhere), Outcome::Passed);
}

#[test]
fn what_was_not_checked_is_no_pass() {
    let oracle = Oracle::new(None);
    for step in ["{reset: true, error: none}", "{inked: {1: 0}}"] {
        let outcome = outcome(&oracle, &format!("steps: [{step}]"));
        assert!(matches!(outcome, Outcome::Incomparable(_)), "{step}");
    }
    let suite = parse(file("steps: [{error: none}]")).unwrap();
    assert!(matches!(
        judge(&suite.specs()[0], &[], "2.2", false),
        Outcome::Incomparable(_)
    ));
}
