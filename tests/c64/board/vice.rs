//! The random programs against VICE's `x64sc`: against what it once logged, and against VICE itself if
//! `TVCLAB_VICE` names it.

use std::fs;
use std::process::Command;

use rayon::prelude::*;
use sha2::{Digest, Sha256};
use tvclab_emulator::c64::{Location, Stop, Time};

use super::random::{END, LOG, Program, Subject};
use super::{BASIC, CHARACTERS, kernal, switched_on};
use crate::support::{cases, seed};

const LONGEST: Time = Time(2_000_000);
#[cfg(unix)]
const NOBODY: u32 = 65534;
const RECORDED_SEEDS: u64 = 4;
/// The SHA-256 of the logs of those seeds on VICE 3.7.1, in part, for each subject.
const RECORDED: [&str; Subject::ALL.len()] = [
    "8a4f698d53788479",
    "c4a2ffd5edb7245f",
    "5f0c536b27983290",
    "dcdbbbaf5350784b",
    "de3981ee0487ebe9",
    "d37e46df8e8e9518",
];

fn our_log(kernal: &[u8; 0x2000]) -> Vec<u8> {
    let mut machine = switched_on(kernal);
    machine.set_watches(&[Location::Rom(END)]);
    assert_eq!(machine.run_until(LONGEST), Stop::Watch(END));
    machine.ram()[LOG].to_vec()
}

fn their_log(kernal: &[u8; 0x2000], subject: Subject) -> Option<Vec<u8>> {
    let (program, folder) = (
        std::env::var_os("TVCLAB_VICE")?,
        tempfile::tempdir().unwrap(),
    );
    let script =
        format!("bank ram\nbreak {END:x}\ncommand 1 \"bsave \\\"ram\\\" 0 0 ffff;quit\"\n");
    let files = [
        ("kernal", &kernal[..]),
        ("basic", &BASIC),
        ("chargen", &*CHARACTERS),
        ("moncommands", script.as_bytes()),
    ];
    let mut command = Command::new(program);
    command.args("-console -default -model c64 -drive8type 0 -raminitrandomchance 0".split(' '));
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
        command
            .arg(format!("-{name}"))
            .arg(folder.path().join(name));
    }
    // Its SID stands still unless the sound goes somewhere.
    let sound = match subject {
        Subject::Waves => "-sounddev wav -soundarg sound.wav -residsamp 1",
        _ => "+sound -warp",
    };
    command
        .args(sound.split(' '))
        .args(["-limitcycles", &LONGEST.0.to_string()]);
    // Started by root, it would probe the computer's I/O ports.
    #[cfg(unix)]
    if std::os::unix::fs::chown(&folder, Some(NOBODY), None).is_ok() {
        std::os::unix::process::CommandExt::uid(&mut command, NOBODY);
    }
    let output = command
        .current_dir(&folder)
        .env("HOME", folder.path())
        .output()
        .unwrap();
    let ram = fs::read(folder.path().join("ram")).unwrap_or_else(|_| panic!("{output:?}"));
    Some(ram[LOG].to_vec())
}

fn digest(logs: &[Vec<u8>]) -> String {
    hex::encode(&Sha256::digest(logs.concat())[..8])
}

#[test]
fn random_programs_read_what_they_read_on_vice() {
    let check = |(&subject, recorded): (&Subject, &str)| {
        let rom = |seed| kernal(&Program::source(subject, seed));
        let roms = Vec::from_iter((0..RECORDED_SEEDS).map(rom));
        let ours = digest(&Vec::from_iter(roms.iter().map(our_log)));
        let mut faults =
            Vec::from_iter((ours != recorded).then(|| format!("{subject:?} gives {ours}")));
        let Some(theirs) =
            Option::<Vec<_>>::from_iter(roms.iter().map(|rom| their_log(rom, subject)))
        else {
            return faults;
        };
        let theirs = digest(&theirs);
        faults.extend((theirs != recorded).then(|| format!("{subject:?} gives {theirs} on VICE")));
        for fresh in (0..cases(10)).map(|case| seed() << 32 | case) {
            let rom = rom(fresh);
            let mut pairs = our_log(&rom)
                .into_iter()
                .zip(their_log(&rom, subject).unwrap());
            let first = pairs.position(|(ours, theirs)| ours != theirs);
            faults
                .extend(first.map(|at| format!("{subject:?} {fresh:#x} differs at byte {at:#x}")));
        }
        faults
    };
    let faults: Vec<_> = Subject::ALL
        .par_iter()
        .zip(RECORDED)
        .flat_map(check)
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}
