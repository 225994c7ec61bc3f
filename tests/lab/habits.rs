//! The prompt, help, completions, colour and pipes.

use std::process::{Command, Stdio};

use crate::support::{assert_mentions, said, tvclab, tvclab_with_roms};

#[test]
fn the_prompt_keeps_state_tells_of_quirks_and_saves_a_spec_that_holds() {
    let folder = tempfile::tempdir().unwrap();
    let typed =
        "A=256\nA=1\n:undo\nA=USR(0)\nPRINT A XOR A\n:nonsense\n:save talk.yaml\n:save talk.yaml\n";
    let text = said(
        tvclab().arg("repl").current_dir(&folder).write_stdin(typed),
        0,
    );
    let parts = [
        " 256 \nok\n",
        "a fault of the ROM",
        "taken back",
        "no command :nonsense",
        "saved talk.yaml\nsaved talk.yaml",
    ];
    assert_mentions(&text, &parts);
    let mut later = tvclab();
    later.arg("repl").current_dir(&folder);
    assert_mentions(
        &said(later.write_stdin("CLS\n:save talk.yaml\n"), 0),
        &["exists"],
    );
    assert_mentions(
        &said(
            tvclab().args(["check", "talk.yaml"]).current_dir(&folder),
            0,
        ),
        &["1 passed"],
    );
}

#[test]
#[ignore = "needs TVCLAB_ROM_DIR"]
fn the_prompt_shows_where_the_subjects_differ() {
    let typed = "INPUT A\n7\nPRINT A*2\n";
    let text = said(tvclab_with_roms().arg("repl").write_stdin(typed), 0);
    assert_mentions(&text, &["waits for a key", " 14 \n"]);
    assert!(!text.contains("differ"), "{text}");
    let mut old = tvclab_with_roms();
    let text = said(
        old.args(["repl", "--rom", "1.2"])
            .write_stdin("CLS:PRINT VERNUM\n"),
        0,
    );
    assert_mentions(&text, &["the subjects differ", "- ·12·↵", "+ ·22·↵"]);
}

#[test]
fn every_command_has_help_with_examples_and_is_completed() {
    let help = said(tvclab().arg("--help"), 0);
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = Vec::from_iter(listed.map_while(|line| line.split_whitespace().next()));
    assert!(commands.contains(&"check"), "{help}");
    let script = said(tvclab().args(["completions", "fish"]), 0);
    for command in commands.into_iter().filter(|&command| command != "help") {
        let example = format!("tvclab {command}");
        assert_mentions(
            &said(tvclab().args([command, "--help"]), 0),
            &["Example", &example],
        );
        assert_mentions(&script, &[command]);
    }
}

#[test]
fn colour_is_for_terminals_only() {
    let notes = |variables: &[(&str, &str)]| {
        let mut run = tvclab();
        run.env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE")
            .envs(variables.iter().copied());
        said(run.args(["run", "-e", "GET"]), 0).contains('\x1b')
    };
    assert!(!notes(&[]));
    assert!(notes(&[("CLICOLOR_FORCE", "1")]));
    assert!(!notes(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn a_closed_pipe_is_no_error() {
    for arguments in [
        &["run", "-e", "PRINT 1", "--json"][..],
        &["completions", "bash"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_tvclab"));
        let done = command
            .args(arguments)
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!((done.status.code(), &done.stderr[..]), (Some(0), &b""[..]));
    }
}
