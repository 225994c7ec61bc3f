//! The real drive and the served one, each against the drive's description and against the other.

mod commands;
mod images;
mod real;
mod served;

use std::time::Duration;

use tvclab::Scenario;
use tvclab::machines::c64::C64;
use tvclab::machines::c64::formats::{DosFile, FileType, d64};
use tvclab::observation::Status;
use tvclab::scenario::{Action, Budget, Disk, Step};

use crate::session::EMULATOR;

const SUBROUTINES: &str = r#"900 GET#15,A$:PRINT A$;:IF ST=0 THEN 900
901 RETURN
910 GET#2,A$:PRINT ASC(A$+CHR$(0));:IF ST=0 THEN 910
911 PRINT "ST";ST:RETURN
920 OPEN9,8,0,N$:GET#9,A$,A$
921 GET#9,A$,A$:IF A$="" OR ST THEN CLOSE9:RETURN
922 GET#9,A$,B$:PRINT ASC(A$+CHR$(0))+256*ASC(B$+CHR$(0));
923 GET#9,A$:IF A$<>"" THEN PRINT MID$(A$,1-(A$<" "));:GOTO 923
924 PRINT:GOTO 921
930 OPEN9,8,9,N$+",W":PRINT#9,"HI":CLOSE9:RETURN"#;

fn file(name: &str, file_type: FileType, data: &[u8]) -> DosFile {
    let (name, data) = (name.into(), data.into());
    DosFile {
        name,
        file_type,
        data,
    }
}

fn new_disk(files: &[DosFile]) -> Disk {
    Disk::new(0, d64::format(files).unwrap())
}

/// The step that enters `lines`, after a `disk` has gone into the real drive.
fn step(disk: Option<Disk>, lines: &str) -> Step {
    let mut step = Step::typing(C64.entered(lines).unwrap());
    step.actions.splice(..0, disk.map(Action::Insert));
    step.budget = Budget::of(Duration::from_secs(900));
    step
}

/// Runs a program in the notation of `dialogues.txt`.
fn running(disk: Option<Disk>, program: &str) -> Scenario {
    let spell = |statement: &str| match statement.split_once(' ') {
        Some(("DIR", name)) => format!("N$={name}:GOSUB920"),
        Some(("MAKE", name)) => format!("N$={name}:GOSUB930"),
        _ => statement
            .replace("STATUS", "GOSUB900")
            .replace("DUMP", "GOSUB910"),
    };
    // A bad line can hide the short answer of a channel without a file, and the KERNAL then hangs.
    let mut listing = String::from("0 POKE53265,11:OPEN15,8,15\n");
    for (nth, line) in program.lines().enumerate() {
        let mut is_quoted = false;
        let statements = line.split(|it| {
            is_quoted ^= it == '"';
            it == ':' && !is_quoted
        });
        listing += &format!(
            "{} {}\n",
            nth + 1,
            Vec::from_iter(statements.map(spell)).join(":")
        );
    }
    let mut scenario = Scenario::default();
    scenario.setup.program = Some(
        C64.store(&format!("{listing}899 END\n{SUBROUTINES}"))
            .unwrap(),
    );
    scenario.steps.push(step(disk, "RUN"));
    scenario
}

/// The lines that are printed, but for READY. and empty ones, and with single spaces after numbers.
#[track_caller]
fn printed(scenario: &Scenario) -> Vec<String> {
    let seen = EMULATOR.run(scenario).unwrap();
    assert_eq!(
        seen.last().unwrap().status,
        Status::Prompt,
        "{}",
        seen.last().unwrap().output
    );
    let lines = seen.iter().flat_map(|it| it.output.lines()).map(str::trim);
    let tidy = |line: &str| match line.contains('"') {
        true => line.to_owned(),
        false => line.replace("  ", " "),
    };
    Vec::from_iter(lines.filter(|it| !["", "READY."].contains(it)).map(tidy))
}

#[test]
#[ignore = "needs the ROMs"]
fn both_drives_do_as_described() {
    let mut faults = Vec::new();
    for paragraph in include_str!("dialogues.txt").split("\n\n").skip(1) {
        let (title, rest) = paragraph.split_once('\n').unwrap();
        let (program, expected) = rest.split_once("\n= ").unwrap();
        let expected = Vec::from_iter(expected.trim_end().split("\n= "));
        let served = (!title.starts_with("real:")).then_some(("served", None));
        for (drive, disk) in [("real", Some(new_disk(&[])))].into_iter().chain(served) {
            let lines = printed(&running(disk, program));
            if lines != expected {
                faults.push(format!(
                    "{title}, on the {drive} drive:\n{}",
                    lines.join("\n")
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}
