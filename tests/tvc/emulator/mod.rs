//! The real ROM on the emulator, as the lab drives it.

use crate::support;
use std::sync::LazyLock;
use std::time::Duration;

use crate::support::{EMULATOR, entering};
use tvclab::observation::{ErrorNumber, LineNumber, Raised, Status, Tone};
use tvclab::scenario::{Action, Address, Budget, Card, Cut, Setup, Step};
use tvclab::tvc::rom::{self, Bank, Place};
use tvclab::tvc::subjects::emulator::{Emulator, Ending, ResumeError};
use tvclab::{Observation, Scenario, Subject};

mod keyboard;
mod media;

static OLD: LazyLock<Emulator> =
    LazyLock::new(|| Emulator::new(rom::find("1.2", Some(&support::rom_dir())).unwrap()));

fn both() -> [&'static Emulator; 2] {
    [&EMULATOR, &OLD]
}

fn step(lines: &[&str]) -> Step {
    entering(lines).steps.remove(0)
}

fn doing(actions: Vec<Action>) -> Step {
    Step {
        actions,
        ..Step::default()
    }
}

fn play(emulator: &Emulator, setup: Setup, steps: Vec<Step>) -> Vec<Observation> {
    emulator.run(&Scenario { setup, steps }).unwrap()
}

fn run(emulator: &Emulator, lines: &[&str]) -> Observation {
    emulator.run(&entering(lines)).unwrap().remove(0)
}

fn seconds(count: u64) -> Budget {
    Budget::of(Duration::from_secs(count))
}

fn raised(number: u8, line: u16) -> Option<Raised> {
    Some(Raised {
        number: ErrorNumber(number),
        line: LineNumber(line),
    })
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_scenario_starts_at_the_first_ok_on_every_board() {
    for (emulator, board, free) in [
        (&*EMULATOR, "64k+", 42155),
        (&*EMULATOR, "64k", 42155),
        (&*OLD, "64k", 42255),
        (&*OLD, "32k", 25871),
    ] {
        let setup = Setup {
            board: Some(board.into()),
            ..Setup::default()
        };
        let seen = play(emulator, setup, vec![Step::default()]).remove(0);
        assert_eq!((seen.status, &*seen.output), (Status::Prompt, ""));
        assert_eq!(
            seen.screen[0],
            format!("TV COMPUTER BASIC {}", emulator.rom().version())
        );
        assert_eq!(
            seen.screen[3..6],
            [format!("{free}  bytes free"), "".into(), "ok".into()]
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn what_happens_on_the_way_is_collected() {
    for emulator in both() {
        let setup = Setup {
            cards: vec![Card::Serial],
            ..Setup::default()
        };
        let mut first = step(&[
            "10 SOUND PITCH 9,VOLUME 3,DURATION 5;PITCH 8:LPRINT \"p\"",
            "20 GET #6:A$:PRINT #6:A$;\"s\";",
            "30 PRINT 1/0",
            "RUN",
        ]);
        first.actions.push(Action::Receive(b"r".into()));
        let seen = play(emulator, setup, vec![first, step(&["PRINT 2"])]);
        assert_eq!(
            seen[0].tones,
            [9, 8].map(|pitch| Tone {
                pitch,
                volume: 3,
                duration: 5
            })
        );
        assert_eq!(
            (&*seen[0].printer, &*seen[0].serial),
            (&b"p\r\n"[..], &b"rs"[..])
        );
        assert_eq!(
            (seen[0].error, seen[0].statements),
            (raised(11, 30), Some(6))
        );
        assert_eq!(
            (seen[1].error, &*seen[1].output, seen[1].printer.len()),
            (None, " 2 \nok\n", 0)
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_run_cut_into_statements_equals_the_whole() {
    let program = ["10 I=I+1:IF I<200 THEN PRINT I;:GOTO 10", "RUN"];
    for emulator in both() {
        let whole = run(emulator, &program);
        let cut = |step| Step {
            budget: Budget {
                cut: Cut::AfterStatements(1),
                ..seconds(1)
            },
            ..step
        };
        let mut steps = vec![cut(Step::default()); whole.statements.unwrap() as usize];
        steps[0] = cut(step(&program));
        let parts = play(emulator, Setup::default(), steps);
        assert!(parts.iter().all(|part| part.statements == Some(1)));
        assert_eq!(
            String::from_iter(parts.iter().map(|part| &*part.output)),
            whole.output
        );
        assert_eq!(parts.last().unwrap().video, whole.video);
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn an_endless_loop_ends_at_its_budget() {
    let mut session = EMULATOR.session(&Setup::default()).unwrap();
    let began = session.machine().now();
    let seen = session.step(&Step {
        budget: seconds(3),
        ..step(&["10 GOTO 10", "RUN"])
    });
    assert_eq!(
        (seen.status, seen.line),
        (Status::Running, Some(LineNumber(10)))
    );
    assert!(((session.machine().now() - began).seconds() - 3.0).abs() < 1e-4);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn randomize_depends_on_the_seed_and_not_on_time() {
    let drawn = |emulator, seed, pause| {
        let line = format!("FOR I=0 TO {pause}:NEXT:RANDOMIZE:A=RND:RANDOMIZE:PRINT A=RND;A");
        play(
            emulator,
            Setup {
                seed,
                ..Setup::default()
            },
            vec![step(&[&line])],
        )
        .remove(0)
        .output
    };
    let first = drawn(&EMULATOR, 1, 0);
    assert!(first.starts_with(" 0 "), "{first}");
    assert_eq!(
        [drawn(&EMULATOR, 1, 77), drawn(&OLD, 1, 5)],
        [first.clone(), first.clone()]
    );
    assert_ne!(drawn(&EMULATOR, 2, 0), first);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_placed_program_is_as_good_as_a_typed_one() {
    for emulator in both() {
        let then = || step(&["A=5:READ B:PRINT FREE;B:LIST"]);
        let typed = play(
            emulator,
            Setup::default(),
            vec![step(&["10 DATA 7", "20 END"]), then()],
        )
        .remove(1);
        let setup = Setup {
            program: Some(typed.program.clone()),
            ..Setup::default()
        };
        let placed = play(emulator, setup, vec![Step::default(), then()]);
        assert_eq!(
            placed[0].video,
            play(emulator, Setup::default(), vec![Step::default()])[0].video
        );
        assert_eq!(
            (&placed[1].output, &placed[1].variables),
            (&typed.output, &typed.variables)
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_warm_reset_keeps_the_program_and_a_cold_one_loses_no_key() {
    for emulator in both() {
        let cold = vec![Action::Poke(Address(0x0B22), vec![0xFF]), Action::Reset];
        let steps = vec![
            step(&["10 END"]),
            doing(vec![Action::Reset]),
            doing(cold),
            step(&["PRINT 7"]),
        ];
        let seen = play(emulator, Setup::default(), steps);
        assert_eq!(
            (&seen[1].status, &seen[1].program),
            (&Status::Prompt, &seen[0].program)
        );
        assert_eq!(seen[2].status, Status::Waiting, "at the logo");
        assert!(seen[3].output.ends_with("ok\n 7 \nok\n") && seen[3].program == [0]);
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_rom_that_never_reaches_the_prompt_fails_with_a_trace() {
    const DI: u8 = 0xF3;
    const HALT: u8 = 0x76;
    const JUMP_TO_ITSELF: [u8; 2] = [0x18, 0xFE];
    for (code, last) in [([DI, HALT], "HALT"), (JUMP_TO_ITSELF, "JR")] {
        let at = |address| Place::new(Bank::Sys, address).unwrap();
        let rom = EMULATOR
            .rom()
            .with_byte(at(0xC000), code[0])
            .with_byte(at(0xC001), code[1]);
        let message = Emulator::new(rom)
            .run(&entering(&["PRINT 1"]))
            .unwrap_err()
            .0;
        assert!(
            message.starts_with("ROM 2.2 (patched) did not reach the prompt"),
            "{message}"
        );
        assert!(message.lines().last().unwrap().contains(last), "{message}");
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_setup_that_the_machine_cannot_take_is_unsupported() {
    for (setup, cause) in [
        (
            Setup {
                board: Some("128k".into()),
                ..Setup::default()
            },
            "no board is called \"128k\"",
        ),
        (
            Setup {
                program: Some(vec![0; 42412]),
                ..Setup::default()
            },
            "has room for 42411",
        ),
        (
            Setup {
                cartridge: Some(vec![0; 20000]),
                ..Setup::default()
            },
            "20000 bytes",
        ),
    ] {
        let status = play(&EMULATOR, setup, vec![Step::default()])
            .remove(0)
            .status;
        assert!(
            matches!(&status, Status::Unsupported(reason) if reason.contains(cause)),
            "{status:?}"
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_call_returns_raises_or_runs_out() {
    let mut session = EMULATOR.booted().unwrap().clone();
    let mut call = |code: &[u8]| session.call_code(code, Duration::from_millis(100));
    // LD C,'A'; RST 30h; print; RET
    let printed = call(&[0x0E, b'A', 0xF7, 0x21, 0xC9]);
    assert_eq!(
        (printed.ending, &*printed.output),
        (Ending::Returned, &b"A"[..])
    );
    // RST 08h; error 13
    assert_eq!(call(&[0xCF, 13]).ending, Ending::Raised(ErrorNumber(13)));
    // RST 30h; wait for a key
    assert_eq!(call(&[0xF7, 0x91]).ending, Ending::Waiting);
    // JR to itself
    assert_eq!(call(&[0x18, 0xFE]).ending, Ending::Running);
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_resumed_state_goes_on_as_the_original_does() {
    let program = [
        "10 OPEN OUTPUT \"D\":FOR I=1 TO 9:RANDOMIZE:SOUND ;DURATION 2:PRINT #5:RND;PEEK(2845):GET:NEXT",
        "20 CLOSE OUTPUT:OPEN \"D\":INPUT #5:A$:PRINT A$",
        "RUN",
        "12345678",
    ];
    let mut random = fastrand::Rng::with_seed(support::seed());
    for _ in 0..support::cases(20) {
        let mut session = EMULATOR
            .session(&Setup {
                seed: 9,
                ..Setup::default()
            })
            .unwrap();
        let cut = [Cut::Anywhere, Cut::NextStatement][random.usize(..2)];
        let budget = Budget {
            time: Duration::from_micros(random.u64(..1_500_000)),
            cut,
        };
        session.step(&Step {
            budget,
            ..step(&program)
        });
        let mut resumed = EMULATOR.resume(&EMULATOR.save(&session)).unwrap();
        assert_eq!(
            resumed.step(&Step::default()),
            session.step(&Step::default())
        );
        assert_eq!(EMULATOR.save(&resumed), EMULATOR.save(&session));
    }
    let state = EMULATOR.save(EMULATOR.booted().unwrap());
    assert_eq!(
        OLD.resume(&state).err(),
        Some(ResumeError::OtherRom("2.2".into()))
    );
    assert!(matches!(
        EMULATOR.resume(&state[..state.len() - 9]),
        Err(ResumeError::Damaged(_))
    ));
    assert_eq!(
        EMULATOR.resume(b"hello").err(),
        Some(ResumeError::NotAState)
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR and TVCLAB_TEST_DATA"]
fn programs_take_as_many_frames_as_on_ep128emu() {
    #[derive(serde::Deserialize)]
    struct Timing {
        name: String,
        program: Vec<String>,
        ep128emu: u32,
    }
    let timings = std::fs::read(support::data("reference/timing.json")).unwrap();
    let timings: Vec<Timing> = serde_json::from_slice(&timings).unwrap();
    assert!(!timings.is_empty());
    for Timing {
        name,
        program,
        ep128emu,
    } in timings
    {
        let lines = Vec::from_iter(program.iter().map(String::as_str).chain(["RUN"]));
        let output = run(&EMULATOR, &lines).output;
        let frames: u32 = output
            .rsplit("TICKS")
            .next()
            .unwrap()
            .split_whitespace()
            .next()
            .unwrap()
            .parse()
            .unwrap();
        println!("{name}: {frames} frames, ep128emu {ep128emu}");
        assert!(
            frames.abs_diff(ep128emu) <= 1,
            "{name}: {frames} frames, and {ep128emu} on ep128emu"
        );
    }
}
