//! What the lab adds to the real ROMs: keys, inputs, pictures, states and the commands.

use std::sync::{Arc, LazyLock};
use std::time::Duration;

use assert_cmd::Command;
use tempfile::{TempDir, tempdir};
use tvclab::lab::Observation;
use tvclab::lab::emulation::Emulator;
use tvclab::lab::observation::{LineNumber, Status, Tone};
use tvclab::lab::scenario::{Action, Budget, Key, Scenario, Setup, Step};
use tvclab::machines::c64::{C64, DEFAULT_VERSION};

use crate::support::{assert_mentions, data, json_of, said, tvclab};

pub static EMULATOR: LazyLock<Arc<dyn Emulator>> = LazyLock::new(|| {
    let hardware = C64.hardware().unwrap();
    let rom = hardware
        .catalogue()
        .find(DEFAULT_VERSION, Some(&data("c64/roms")));
    hardware.emulator(rom.unwrap())
});

/// Types `text`, in which `~` is the break key and `|` a poll without a key.
pub fn typing(text: &str) -> Step {
    let keys = |piece: &str| match piece {
        "~" => vec![Key::Break],
        "|" => vec![Key::Idle],
        _ => C64.typed(piece).unwrap(),
    };
    let pieces = text.split_inclusive(['~', '|']).flat_map(|piece| {
        let (text, mark) = piece.split_at(piece.find(['~', '|']).unwrap_or(piece.len()));
        [text, mark]
    });
    Step::typing(pieces.flat_map(keys).collect())
}

fn play(setup: Setup, steps: Vec<Step>) -> Vec<Observation> {
    EMULATOR.run(&Scenario { setup, steps }).unwrap()
}

pub fn run(text: &str) -> Observation {
    play(Setup::default(), vec![typing(text)]).remove(0)
}

fn doing(actions: Vec<Action>) -> Step {
    Step {
        actions,
        ..Step::default()
    }
}

fn wait(seconds: f64) -> Action {
    Action::Wait(Duration::from_secs_f64(seconds))
}

fn tap(names: &str) -> Step {
    let hold = |names: &str| Action::Hold(names.split_whitespace().map(Into::into).collect());
    doing(vec![hold(names), wait(0.05), hold(""), wait(0.2)])
}

/// The words of `line`, on a Commodore 64 with its ROMs, in `folder`.
pub fn c64(folder: &TempDir, line: &str) -> Command {
    let mut command = tvclab();
    command
        .current_dir(folder)
        .env("TVCLAB_ROM_DIR", data("c64/roms"));
    command
        .args(shlex::split(line).unwrap())
        .args(["--machine", "c64"]);
    command
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn keys_reach_the_editor_get_and_wait_and_break_stops_a_program() {
    for (text, status, output) in [
        ("PRINT 1/3\n", Status::Prompt, " .333333333 \n\nREADY.\n"),
        ("1 INPUT A:PRINT A*2\nRUN\n", Status::Waiting, "? "),
        (
            "1 INPUT A:PRINT A*2\nRUN\n~|21\n",
            Status::Prompt,
            "?  42 \n\nREADY.\n",
        ),
        (
            "1 GET A$,B$,C$:PRINT A$\"-\"B$\"-\"C$\nRUN\nA|B",
            Status::Prompt,
            "A--B\n\nREADY.\n",
        ),
        ("WAIT 198,2\n", Status::Waiting, ""),
        (
            "1 WAIT 198,2:GET A$,B$:PRINT B$A$\nRUN\nAB",
            Status::Prompt,
            "BA\n\nREADY.\n",
        ),
        (
            "1 PRINT 1:PRINT 2\nRUN\n~",
            Status::Prompt,
            " 1 \n\nBREAK IN 1\nREADY.\n",
        ),
        (
            "FOR I=0 TO 1E9:NEXT\n~",
            Status::Prompt,
            "\nBREAK\nREADY.\n",
        ),
    ] {
        let seen = run(text);
        assert_eq!((seen.status, &*seen.output), (status, output), "{text}");
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn real_keys_type_and_stop_with_restore_and_reset_come_back_to_the_prompt() {
    let mut endless = typing("{del}7 GOTO 7\nRUN\n");
    endless.budget = Budget::of(Duration::from_secs(1));
    let steps = vec![
        tap("shift 4"),
        endless,
        tap("stop restore"),
        doing(vec![Action::Reset]),
    ];
    let [typed, running, restored, reset] = &play(Setup::default(), steps)[..] else {
        panic!("a step is missing")
    };
    assert_eq!(typed.screen[6], "$");
    assert_eq!(
        (&running.status, running.line),
        (&Status::Running, Some(LineNumber(7)))
    );
    assert_eq!(
        (&restored.status, &restored.program),
        (&Status::Prompt, &running.program)
    );
    assert_eq!(restored.screen[..3], ["", "READY.", ""]);
    assert_eq!(
        (&reset.status, &reset.program[..]),
        (&Status::Prompt, &[0, 0][..])
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_cursor_is_never_seen() {
    let mut steps = vec![typing("{red}{up}")];
    steps.extend((0..5).map(|_| doing(vec![wait(0.2)])));
    let all = play(Setup::default(), steps);
    assert!(all.iter().all(|seen| seen.page() == all[0].page()));
    let cold = Vec::from_iter(all[0].page().settings().into_iter().map(|it| it.1));
    assert_eq!(cold, C64.facts().cold_settings);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn chance_follows_the_seed_and_the_counted_clock_the_statements() {
    let output = |board: &str, seed, text| {
        let board = Some(board.into());
        let setup = Setup {
            board,
            seed,
            ..Setup::default()
        };
        let seen = play(setup, vec![typing(text)]).remove(0);
        seen.output.replace("\n\nREADY.\n", "")
    };
    let first = output("pal", 5, "?RND(0)RND(0)\n");
    assert_eq!(first, output("pal", 5, "PRINT   RND(0)RND(0)\n"));
    assert_ne!(first, output("pal", 6, "?RND(0)RND(0)\n"));
    assert_eq!(output("counted", 0, "FOR I=1 TO 798:NEXT:?TI\n"), " 100 ");
    assert_eq!(output("counted", 0, "WAIT 161,2:?TI\n"), " 512 ");
    let midnight = "TI$=\"235959\":FOR I=1 TO 493:NEXT:?TI\n";
    assert_eq!(output("counted", 0, midnight), " 1 ");
    assert_eq!(
        output("pal", 0, "TI$=\"000000\":WAIT 162,64:?TI$\n"),
        "000001"
    );
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn an_opened_gate_is_a_tone() {
    let seen = run("S=54272:POKE S+24,9:POKE S+8,17:POKE S+11,33:POKE S+11,17:POKE S+11,0\n");
    let tone = Tone {
        pitch: 17 << 8,
        volume: 9,
        duration: 0,
    };
    assert_eq!(seen.tones, [tone]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn only_a_screen_that_changes_within_the_frame_is_photographed() {
    for (text, colours) in [
        ("POKE 53280,2\n", 1),
        ("FOR I=0 TO 1E9:POKE 53280,I AND 15:NEXT\n", 2),
    ] {
        let mut step = typing(text);
        (step.photograph, step.budget) = (true, Budget::of(Duration::from_secs(1)));
        let seen = play(Setup::default(), vec![step]).remove(0);
        let picture = seen.picture();
        let mut edge = Vec::from_iter((0..picture.height()).map(|y| picture.get(0, y)));
        edge.dedup();
        assert_eq!(
            (edge.len().min(2), seen.photograph.is_some()),
            (colours, colours > 1)
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn a_saved_state_goes_on_as_the_machine_would() {
    let folder = tempdir().unwrap();
    let lab = |line: &str| json_of(&mut c64(&folder, &format!("run --on emulator {line}")), 0);
    let program = "--seed 3 -e '1 INPUT A:PRINT A*2;TI;RND(0);PEEK(53266)' -e RUN";
    assert_eq!(
        lab(&format!("{program} --save-state s"))["status"],
        "waiting"
    );
    let (resumed, whole) = (
        lab("--load-state s -e 21"),
        lab(&format!("{program} -e 21")),
    );
    assert_eq!(resumed["screen"], whole["screen"]);
    assert_mentions(resumed["output"].as_str().unwrap(), &[" 42 "]);
}

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn the_repl_talks_and_what_is_recorded_holds_when_served() {
    let folder = tempdir().unwrap();
    let mut repl = c64(&folder, "repl --on emulator");
    assert_mentions(&said(repl.write_stdin("A=6\nPRINT A*7\n"), 0), &[" 42"]);
    let line = "record -e 'POKE 53280,0:POKE 53269,1:PRINT \"{red}A\";1/0' --out new.yaml";
    said(&mut c64(&folder, line), 0);
    let spec = std::fs::read_to_string(folder.path().join("new.yaml")).unwrap();
    assert_mentions(&spec, &["DIVISION BY ZERO", "machine: c64"]);
    let served = format!(
        "exec:{} serve --machine c64 --on emulator",
        env!("CARGO_BIN_EXE_tvclab")
    );
    for subject in ["emulator", &served] {
        let mut check = c64(&folder, "check new.yaml --max-incomparable 0");
        assert_mentions(&said(check.args(["--on", subject]), 0), &["1 passed"]);
    }
}
