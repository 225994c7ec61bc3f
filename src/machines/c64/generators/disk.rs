//! Dialogues with the drive.

use std::sync::LazyLock;

use arbitrary::{Result, Unstructured};
use lab::Scenario;
use lab::fuzz::script::{Script, Style};
use lab::scenario::{Action, Cut, Disk, TapeFile};

use super::Commodore;
use crate::machines::c64::formats::{DosFile, d64};

/// Reading a file takes a few statements a byte.
const STATEMENTS: u64 = 4000;

/// What every dialogue finds: each type of file, one that fills its block exactly, and one of one byte.
fn files() -> Vec<TapeFile> {
    let file = |name: &[u8], buffered, data: &[u8]| TapeFile {
        name: name.to_vec(),
        buffered,
        data: data.to_vec(),
    };
    vec![
        file(b"TEXT", true, b"FIRST,2\r\rTHIRD:X\r\0 4\r"),
        file(b"ONE", false, b"\x01\x08\x07\x08\x01\x00\x80\0\0\0"),
        file(b"USER,U", true, &b"0123456789\r".repeat(24)),
        file(b"FULL", true, &b"A\r".repeat(127)),
        file(b"BYTE", true, b"B"),
        file(
            b"CARDS,L,\x14",
            true,
            &b"ACE,1\r\0\0\0\0\0\0\0\0\0\0\0\0\0\0".repeat(12),
        ),
    ]
}

/// Programs that write, read, rename and list files, and work on records and blocks. The drive is the real
/// one with a disk in it, or else the one that serves the same files.
#[derive(Clone, Debug)]
pub struct Disks<const IS_REAL: bool>;

impl<const IS_REAL: bool> Style for Disks<IS_REAL> {
    type Stage = Commodore;
    const TOPIC: &str = if IS_REAL { "disk" } else { "served" };
    const BYTES: usize = 320;

    fn write(script: &mut Script, u: &mut Unstructured) -> Result<()> {
        let program = if IS_REAL {
            "{disk program}"
        } else {
            "{served program}"
        };
        script.fill::<Commodore>(u, ["{disk commands}", "", program])
    }

    fn scenario(script: &Script) -> Scenario {
        static IMAGE: LazyLock<Vec<u8>> = LazyLock::new(|| {
            d64::format(&Vec::from_iter(files().iter().map(DosFile::from)))
                .expect("six files fit on a disk")
        });

        let mut scenario = script.scenario::<Commodore>();
        for step in &mut scenario.steps {
            step.budget.cut = Cut::AfterStatements(STATEMENTS);
        }
        match scenario.steps.first_mut() {
            Some(first) if IS_REAL => first
                .actions
                .insert(0, Action::Insert(Disk::new(0, IMAGE.clone()))),
            _ => scenario.setup.tape = files(),
        }
        scenario
    }
}
