//! The specs of the bare hardware name what is wrong with an emulator.

mod faulty;

use std::sync::Arc;

use lab::gate::{Entrant, Gate, Mark, Run};
use lab::spec::{Spec, Suite};
use lab::subject::VersionedSubject;
use tvclab::tvc::TVC;

use crate::support::{EMULATOR, entering};
use faulty::Fault;
use tvclab::Subject;

fn hold<'a>(fault: Fault, specs: &[&'a Spec]) -> Run<'a> {
    let gate = Gate {
        baseline: None,
        is_updating: false,
        keep_going: true,
        max_incomparable: None,
        shard: Default::default(),
    };
    let entrant = Entrant {
        machine: TVC,
        name: fault.name(),
        subject: VersionedSubject {
            subject: Arc::new(fault),
            version: "2.2".into(),
        },
        is_excused: false,
    };
    gate.hold(entrant, specs, |_| Ok(())).unwrap()
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_first_failure_names_each_planted_fault() {
    let suite = Suite::built_in(&[TVC]).unwrap();
    let specs = Vec::from_iter(suite.specs().iter().filter(|spec| spec.is_of_hardware()));
    assert!(specs.len() >= 60);
    assert_eq!(hold(Fault::None, &specs).count(Mark::Passed), specs.len());

    for (fault, id) in [
        (Fault::HaltNeverWakes, "hw-halt-wakes"),
        (Fault::NoSoundInterrupt, "hw-sound-interrupt"),
        (Fault::NoMode2, "hw-im-2"),
        (Fault::InterruptIsLost, "hw-interrupt-latched"),
        (Fault::CrtcCannotBeRead, "hw-crtc-read"),
        (Fault::NoClockStretch, "hw-stretch-read"),
    ] {
        let run = hold(fault, &specs);
        let failed = Vec::from_iter(run.news().map(|checked| checked.spec.id()));
        assert_eq!(failed.first(), Some(&id), "{fault:?}");
        // Every other failure is put down to that one.
        let causes = Vec::from_iter(run.causes().iter().map(|cause| cause.spec.id()));
        assert_eq!(causes, [id], "{fault:?} fails {failed:?}");
    }
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn interrupts_go_on_with_a_cursor_that_ends_before_it_begins() {
    let line =
        "10 OUT 112,11:OUT 113,0:A=PEEK(2845):FOR I=1 TO 200:NEXT:B=PEEK(2845):PRINT (B-A) AND 255";
    let seen = EMULATOR.run(&entering(&[line, "RUN"])).unwrap();
    // Two a frame, as on ep128emu and MAME. The phase at the start decides between 14 and 16 frames.
    let count = seen[0].output.split_whitespace().next();
    assert!(matches!(count, Some("28" | "30" | "32")), "{count:?}");
}
