//! `--on mame`: the real ROM on a second emulator.

use std::time::Duration;

use crate::support::{EMULATOR, assert_mentions, entering, patched_rom, said, tvclab_with_roms};
use tvclab::observation::Status;
use tvclab::scenario::{Action, Budget, Cut, Step};
use tvclab::tvc::subjects::Mame;
use tvclab::{Scenario, Subject};

/// Nothing in these depends on the exact time.
fn scenarios() -> Vec<Scenario> {
    let pause = || Action::Wait(Duration::from_millis(700));
    let then = |mut scenario: Scenario, actions| {
        scenario.steps.push(Step {
            actions,
            ..Step::default()
        });
        scenario
    };
    let mut random = entering(&["RANDOMIZE:A=RND"]);
    random.setup.seed = u64::MAX - 1;
    let mut endless = entering(&["10 A=A+1:GOTO 10", "RUN"]);
    endless.steps[0].budget = Budget {
        cut: Cut::AfterStatements(50),
        ..Budget::default()
    };
    let tap = vec![
        Action::Hold(vec!["\\".into()]),
        Action::Wait(Duration::from_millis(60)),
        Action::Hold(vec![]),
        pause(),
    ];
    vec![
        entering(&["GRAPHICS 2:SET PALETTE 1,85;BORDER 4:PLOT 0,0;900,900"]),
        entering(&[r#"PRINT "]]..os.exit(1)--\":LPRINT 1:SOUND PITCH 9:A=1/0"#]),
        then(entering(&["10 INPUT A$", "RUN"]), vec![pause()]),
        then(entering(&["10 END"]), vec![Action::Reset]),
        then(entering(&["CLS"]), tap),
        random,
        endless,
    ]
}

#[test]
#[ignore = "needs the ROM and MAME"]
fn it_shows_all_that_our_emulator_does() {
    let mame = Mame::start(EMULATOR.rom(), Duration::from_secs(180)).unwrap();
    for scenario in scenarios() {
        let ours = EMULATOR.run(&scenario).unwrap();
        assert!(mame.run(&scenario).unwrap() == ours, "{scenario:?}");
    }
    // Machine code that creates a file.
    let line = "POKE 16384,247:POKE 16385,83:POKE 16386,201:A=USR(16384)";
    let saving = mame.run(&entering(&[line])).unwrap();
    assert!(matches!(&saving[0].status, Status::Unsupported(why) if why.contains("tape")));
}

#[test]
#[ignore = "needs the ROM and MAME"]
fn it_runs_the_rom_that_is_named() {
    let rom = patched_rom(b"divide", b"devide");
    let mut command = tvclab_with_roms();
    command.args(["run", "--on", "mame", "-e", "A=1/0", "--rom"]);
    let output = command.arg(rom.path()).output().unwrap();
    assert_mentions(&String::from_utf8_lossy(&output.stdout), &["devide by 0"]);
}

#[test]
#[ignore = "needs the ROM"]
fn an_absent_mame_is_bad_usage() {
    let mut command = tvclab_with_roms();
    command.env("TVCLAB_MAME", "no-such-mame");
    let message = said(command.args(["run", "--on", "mame", "-e", "CLS"]), 2);
    assert_mentions(&message, &["cannot start no-such-mame"]);
}
