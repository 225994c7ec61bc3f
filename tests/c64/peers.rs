//! The real ROMs on MAME and on VICE, and `doctor`.

use std::time::Duration;

use lab::mame::Mame;
use lab::vice::Vice;
use tvclab::machines::c64::C64;
use tvclab::observation::Facet;
use tvclab::scenario::{Action, Budget, Cut, Step};
use tvclab::{Scenario, Subject};

use crate::session::EMULATOR;
use crate::support::{assert_mentions, said, tvclab_with_roms};

const PATIENCE: Duration = Duration::from_secs(180);

/// In each of the eight banks, adds 1 to a byte of BASIC, the VIC and the KERNAL, and prints what it then reads.
const BANKS: &str = "1 FORI=828TO866:READB:POKEI,B:NEXT:POKE40960,1:POKE57344,2
2 FORB=48TO55:POKE2,B:SYS828:PRINTPEEK(251);PEEK(252);PEEK(253):NEXT
3 DATA120,165,2,133,1,238,0,160,238,0,208,238,0,224,173,0,160,133,251,173,0,208
4 DATA133,252,173,0,224,133,253,169,55,133,1,88,96,0,0,0,0
RUN";

/// Copies BASIC into the RAM beneath it, and runs that for a while.
const COPY: &str = "1 FORI=828TO847:READB:POKEI,B:NEXT:POKE251,0:POKE252,160:SYS828
2 POKE1,54:A=1:A=2:POKE1,55
3 DATA160,0,177,251,145,251,200,208,249,230,252,165,252,201,192,208,241,96,0,0
RUN";

fn entering(lines: &str) -> Scenario {
    Scenario::typing(C64.entered(lines).unwrap())
}

/// Nothing in these depends on the exact time.
fn scenarios() -> Vec<Scenario> {
    let then = |mut scenario: Scenario, action| {
        scenario.steps.push(Step {
            actions: vec![action],
            ..Step::default()
        });
        scenario
    };
    let mut endless = entering("10 A=TI+RND(0):GOTO 10\nRUN");
    (endless.setup.board, endless.setup.seed) = (Some("counted".into()), 7);
    endless.steps[0].budget.cut = Cut::AfterStatements(50);
    let pause = Action::Wait(Budget::time_of(0.7).unwrap());
    vec![
        entering("POKE53280,2:POKE646,7:POKE56576,150:PRINT\"]]..OS.EXIT(1)--\":A=1/0"),
        entering(BANKS),
        // In a copy of the ROM nothing is watched, so its statements are not counted.
        entering(COPY),
        entering("1 OPEN4,4:PRINT#4,5\nSAVE\"A\",8\nNEW\nLOAD\"A\",8\nSAVE\"B\"\nVERIFY\nRUN"),
        then(entering("10 INPUT A$\nRUN"), pause),
        then(entering("10 END"), Action::Reset),
        endless,
    ]
}

fn assert_shows_all_that_ours_does(peer: &dyn Subject) {
    for scenario in scenarios() {
        let (mut theirs, ours) = (
            peer.run(&scenario).unwrap(),
            EMULATOR.run(&scenario).unwrap(),
        );
        for seen in &mut theirs {
            assert_eq!(std::mem::take(&mut seen.unknown), [Facet::Tones]);
        }
        assert!(theirs == ours, "{:?}", ours[0].output);
    }
}

fn doctor(subject: &str) -> String {
    said(
        tvclab_with_roms().args(["doctor", "--machine", "c64", "--on", subject]),
        0,
    )
}

#[test]
#[ignore = "needs the ROMs and MAME"]
fn mame_shows_all_that_our_emulator_does() {
    assert_shows_all_that_ours_does(&Mame::start(C64, EMULATOR.rom(), PATIENCE).unwrap());
}

#[test]
#[ignore = "needs the ROMs and MAME"]
fn an_interrupt_left_waiting_on_mame_does_not_stop_the_next_scenarios_clock() {
    let mame = Mame::start(C64, EMULATOR.rom(), PATIENCE).unwrap();
    let mut jam = entering("POKE828,2:SYS828");
    jam.steps[0].budget.time = Duration::from_millis(300);
    mame.run(&jam).unwrap();
    let seen = mame.run(&entering("T=TI:FORI=1TO99:NEXT:PRINTTI>T"));
    assert_eq!(seen.unwrap()[0].output, "-1 \n\nREADY.\n");
}

#[test]
#[ignore = "needs the ROMs and MAME"]
fn the_doctor_passes_mame_and_our_own_server() {
    assert_mentions(&doctor("mame"), &["`can` does not list `insert`"]);
    let server = format!(
        "exec:'{}' serve --machine c64 --on emulator",
        env!("CARGO_BIN_EXE_tvclab")
    );
    assert_mentions(&doctor(&server), &[" 0 missing"]);
}

/// VICE is in no main archive, so it is tried only where `TVCLAB_VICE` names it.
#[test]
#[ignore = "needs the ROMs"]
fn vice_shows_all_that_our_emulator_does_or_is_absent() {
    let mut command = tvclab_with_roms();
    command.env("TVCLAB_VICE", "no-such-vice");
    let message = said(
        command.args(["run", "--machine", "c64", "--on", "vice", "-e", "END"]),
        2,
    );
    assert_mentions(&message, &["cannot start no-such-vice", "contrib"]);
    if std::env::var_os("TVCLAB_VICE").is_some() {
        assert_shows_all_that_ours_does(&Vice::start(C64, EMULATOR.rom(), PATIENCE).unwrap());
        assert_mentions(&doctor("vice"), &["`can` does not list `hold`"]);
    }
}
