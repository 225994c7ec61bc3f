//! Subjects in other processes, good and bad.

use std::path::Path;
use std::time::Duration;

use crate::support::{assert_mentions, entering, file, rom_dir, said, tvclab, tvclab_with_roms};
use serde_json::json;
use tvclab::scenario::{Action, Address, Budget, Card, Cut, Key, Setup, Span, Step, TapeFile};
use tvclab::tvc::subjects::{Exec, Oracle};
use tvclab::{Scenario, Subject};

const TVCLAB: &str = env!("CARGO_BIN_EXE_tvclab");

const SPECS: &str = "machine: tvc
title: Two
scenarios:
  - {id: one, says: One., steps: [{enter: PRINT 1, output: [' 1 ']}]}
  - {id: two, says: Two., steps: [{enter: A=2, variables: {A: '2'}}, {enter: NEXT, error: 8}]}
  - {id: three, says: Three., program: 10 END, steps: [{enter: RUN, output: [ok]}]}
";

fn on(words: &[&str]) -> String {
    format!(
        "--on=exec:{}",
        shlex::try_join(words.iter().copied()).unwrap()
    )
}

#[test]
fn version_1_of_a_request_stays_as_it_is_documented() {
    let file = TapeFile {
        name: b"A".into(),
        buffered: true,
        data: vec![0xFF],
    };
    let setup = Setup {
        program: Some(vec![0]),
        cards: vec![Card::Serial, Card::Rom(vec![1])],
        tape: vec![file],
        ..Setup::default()
    };
    let step = Step {
        actions: vec![
            Action::Type(vec![Key::Code(65), Key::Break, Key::Idle]),
            Action::Wait(Duration::from_millis(500)),
            Action::Poke(Address(30000), vec![0xC9]),
            Action::Reset,
        ],
        budget: Budget {
            cut: Cut::AfterStatements(7),
            ..Budget::default()
        },
        probes: vec![Span {
            start: Address(5888),
            length: 2,
        }],
        photograph: false,
    };
    let scenario = Scenario {
        setup,
        steps: vec![step],
    };
    let written = json!({
        "setup": {
            "board": null, "program": "00", "cartridge": null, "cards": ["serial", {"rom": "01"}],
            "tape": [{"name": "41", "buffered": true, "data": "ff"}], "seed": 0,
        },
        "steps": [{
            "actions": [{"type": [65, "break", "idle"]}, {"wait": 0.5}, {"poke": [30000, "c9"]}, "reset"],
            "budget": {"seconds": 60.0, "cut": {"after_statements": 7}},
            "probes": [{"start": 5888, "length": 2}],
        }],
    });
    assert_eq!(serde_json::to_value(&scenario).unwrap(), written);
    assert_eq!(
        serde_json::from_value::<Scenario>(written).unwrap(),
        scenario
    );
}

#[test]
fn nothing_is_lost_on_the_way_through_serve() {
    let lines = [
        "10 GRAPHICS 16:SET BORDER 5:DIM A$(1):SOUND:LPRINT 256 XOR 256:PLOT 9,9:GET",
        "RUN",
    ];
    let scenario = entering(&lines);
    let served = Exec::start(
        vec![TVCLAB.into(), "serve".into()],
        Duration::from_secs(600),
    )
    .unwrap();
    assert_eq!(served.run(&scenario), Oracle::new(None).run(&scenario));
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn an_endless_program_is_cut_alike_through_serve() {
    let mut diff = tvclab_with_roms();
    diff.args([
        "diff",
        "-e",
        "10 RANDOMIZE:A=RND:GOTO 10",
        "-e",
        "RUN",
        "--seconds",
        "2",
    ]);
    diff.args([
        on(&[TVCLAB, "serve"]),
        on(&[TVCLAB, "serve", "--on", "emulator"]),
    ]);
    assert_mentions(&said(&mut diff, 0), &["1 agree"]);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_example_adapter_passes_what_it_can_play() {
    let adapter = Path::new(TVCLAB).with_file_name("examples").join("adapter");
    let chips = ["D6", "D4", "D7"].map(|chip| rom_dir().join(format!("TVC22_{chip}.64K")));
    let words = Vec::from_iter(
        [&adapter]
            .into_iter()
            .chain(&chips)
            .map(|path| path.to_str().unwrap()),
    );
    let folder = tempfile::tempdir().unwrap();
    let text = said(
        tvclab()
            .arg("check")
            .arg(file(&folder, "a.yaml", SPECS))
            .arg(on(&words)),
        0,
    );
    assert_mentions(
        &text,
        &[
            "exec:example: 2 passed",
            "1 incomparable",
            "lacks `program`",
        ],
    );
}

#[test]
fn a_command_that_cannot_start_is_bad_usage() {
    assert_mentions(
        &said(tvclab().args(["run", "--on", "exec:no-such-subject"]), 2),
        &["no-such-subject"],
    );
    assert_mentions(
        &said(tvclab().args(["run", "--on", "exec:'"]), 2),
        &["quote"],
    );
}

#[cfg(unix)]
#[test]
fn a_bad_subject_fails_its_scenario_and_the_run_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    let specs = file(&folder, "a.yaml", SPECS);
    let misdeeds = [
        (
            "echo out of cheese >&2; exit 3",
            "exit status: 3), after saying: out of cheese",
        ),
        ("exec sleep 60", "gave no answer within 3s"),
        ("echo hello there", "by saying: hello there"),
        (
            r#"echo '{"observations":[]}'"#,
            "sent 0 observations for 1 steps",
        ),
        (
            r#"echo '{"observations":[{"status":"fine"}]}'"#,
            "`status` must be",
        ),
        (
            r#"echo '{"observations":[{"status":"prompt","ram":"00"}]}'"#,
            "`ram` has 1 bytes",
        ),
    ];
    for (misdeed, message) in misdeeds {
        // It goes wrong on the scenario that types P, and is right on the one with a program.
        let script = format!(
            r#"read hello; echo '{{"protocol":1,"name":"bad","can":["program"]}}'
            while read request; do case "$request" in
              *'[80,'*) {misdeed};;
              *'[82,'*) printf '%s\n' '{{"observations":[{{"status":"prompt","output":"ok\n"}}]}}';;
              *) echo '{{"observations":[{{"status":"unsupported","reason":"too hard"}}]}}';;
            esac; done"#
        );
        let mut check = tvclab();
        check
            .env("TVCLAB_EXEC_TIMEOUT", "3")
            .arg("check")
            .arg(&specs)
            .arg(on(&["sh", "-c", &script]));
        assert_mentions(
            &said(&mut check, 1),
            &[message, "1 passed", "1 failed", "too hard"],
        );
    }
}
