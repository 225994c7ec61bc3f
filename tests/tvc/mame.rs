//! `--on mame`: the real ROM on a second emulator.

use std::time::Duration;

use crate::support::{EMULATOR, assert_mentions, entering, patched_rom, said, tvclab_with_roms};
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
        entering(&["10 PRINT 5", r#"SAVE "A""#, "NEW", r#"LOAD "A""#, "RUN"]),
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

/// What `doctor` says of a MAME that runs `lua` before the lab's script, and has no display.
#[cfg(unix)]
fn doctor_after(lua: &str, status: i32) -> String {
    use std::os::unix::fs::PermissionsExt;

    let folder = tempfile::tempdir().unwrap();
    let script = format!(
        r#"#!/bin/sh
        [ "$SDL_VIDEODRIVER" = dummy ] || exit 9
        for word; do case $word in *.lua) {{ echo '{lua}'; cat "$word"; }} >"$word.new" && mv "$word.new" "$word";; esac; done
        PATH=$PATH:/usr/games exec mame "$@""#
    );
    let mame = crate::support::file(&folder, "mame", &script);
    std::fs::set_permissions(&mame, PermissionsExt::from_mode(0o755)).unwrap();
    let mut command = tvclab_with_roms();
    command
        .env("TVCLAB_MAME", mame)
        .env_remove("SDL_VIDEODRIVER");
    said(command.args(["doctor", "--on", "mame"]), status)
}

#[cfg(unix)]
#[test]
#[ignore = "needs the ROM and MAME"]
fn it_is_healthy_without_register_start() {
    let later = "local old = emu; local emu = setmetatable({}, { __index = function(_, name) \
        if name == \"add_machine_reset_notifier\" then return old[name] or old.register_start end \
        if name ~= \"register_start\" then return old[name] end end })";
    assert_mentions(&doctor_after(later, 0), &["ok      reset", " 0 wrong"]);
}

#[cfg(unix)]
#[test]
#[ignore = "needs the ROM and MAME"]
fn an_error_in_lua_is_shown_by_its_line() {
    let text = doctor_after("local emu = {}", 1);
    assert_mentions(&text, &[".lua:", "attempt to call a nil value"]);
}
