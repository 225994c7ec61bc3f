//! The queue of keys, the real matrix and the cursor.

use std::time::Duration;

use tvclab::observation::Status;
use tvclab::scenario::{Action, Address, Key, Setup, Span, Step};
use tvclab::tvc::keys;

use super::{both, doing, play, raised, step};
use crate::support::EMULATOR;

/// Presses real keys, each in turn joining those before it, and lets go.
fn chord(names: &[&str]) -> Vec<Action> {
    let held = (1..=names.len())
        .chain([0])
        .map(|count| names[..count].iter().map(|&name| name.into()).collect());
    held.flat_map(|keys| [Action::Hold(keys), Action::Wait(Duration::from_millis(60))])
        .collect()
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn every_read_of_the_keyboard_takes_the_next_key() {
    for emulator in both() {
        let mut keys =
            keys::entered("A$=INKEY$:B$=INKEY$:GET C$:INPUT D$:PRINT A$;\"/\";B$;C$;D$").unwrap();
        keys.extend([
            Key::Idle,
            Key::Code(b'b'),
            Key::Idle,
            Key::Code(b'c'),
            Key::Code(b'd'),
        ]);
        let seen = play(
            emulator,
            Setup::default(),
            vec![Step::typing(keys), step(&["e"])],
        );
        assert_eq!(
            [&seen[0].status, &seen[1].status],
            [&Status::Waiting, &Status::Prompt]
        );
        assert_eq!(seen[1].output, "/bcde\nok\n");
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn played_keys_reach_a_program_and_never_the_prompt() {
    let mut first = step(&["GET A$:PRINT A$"]);
    first
        .actions
        .push(Action::Play(keys::entered("xPRINT 1").unwrap()));
    let seen = play(&EMULATOR, Setup::default(), vec![first, step(&["GET A$"])]);
    assert_eq!(
        (&*seen[0].output, &seen[1].status),
        ("x\nok\n", &Status::Waiting)
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_fast_path_does_what_the_real_keys_do() {
    for emulator in both() {
        let after = |mut last: Step| {
            last.probes = vec![Span {
                start: Address(0x0BE9),
                length: 1,
            }];
            play(
                emulator,
                Setup::default(),
                vec![step(&["10 INPUT A$", "RUN"]), last],
            )
            .remove(1)
        };
        let stopped = after(Step::typing(vec![Key::Code(b'A'), Key::Break]));
        assert_eq!(stopped.error, raised(245, 10));
        assert_eq!(
            stopped,
            after(doing(
                [chord(&["shift", "a"]), chord(&["ctrl", "esc"])].concat()
            ))
        );
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn a_function_key_comes_before_the_queue() {
    let mut actions = chord(&["lock", "1"]);
    actions.push(Action::Type(keys::entered("+1").unwrap()));
    let seen = play(
        &EMULATOR,
        Setup::default(),
        vec![step(&["FKEY 1,\"PRINT 41\""]), doing(actions)],
    );
    assert_eq!(seen[1].output, " 42 \nok\n");
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_cursor_is_hidden_in_every_phase_of_its_blinking() {
    for emulator in both() {
        let mut session = emulator.session(&Setup::default()).unwrap();
        let (clean, mut shown) = (session.step(&Step::default()).video, 0);
        for _ in 0..12 {
            let seen = session.step(&doing(vec![Action::Wait(Duration::from_millis(93))]));
            assert_eq!((seen.status, &seen.video), (Status::Prompt, &clean));
            shown += usize::from(session.video() != clean);
        }
        assert!((4..=9).contains(&shown), "the cursor was out {shown} times");
    }
}
