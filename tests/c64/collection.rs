//! What people have written and saved, on the real ROMs.

use rayon::prelude::*;
use serde_json::Value;
use tempfile::tempdir;

use crate::session::c64;
use crate::support::{cases, data};

/// `TVCLAB_CASES` is the number of emulated seconds.
#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn every_file_runs_or_is_refused_with_its_reason() {
    let folder = tempdir().unwrap();
    let line = format!("run --on emulator --json --monkey 1 --seconds {}", cases(2));
    for (kind, percent) in [("basic", 100), ("other", 80), ("text", 95)] {
        let entries = data(&format!("c64/programs/{kind}")).read_dir().unwrap();
        let paths = Vec::from_iter(entries.map(|entry| entry.unwrap().path()));
        let ran = paths.par_iter().filter(|path| {
            let output = c64(&folder, &line).arg(path).output().unwrap();
            let (name, said) = (
                path.display().to_string(),
                String::from_utf8_lossy(&output.stderr),
            );
            if output.status.success() {
                let seen: Value = serde_json::from_slice(&output.stdout).unwrap();
                let wants_disk = seen["reason"]
                    .as_str()
                    .is_some_and(|it| it.contains("--disk"));
                assert!(
                    wants_disk || seen["statements"].as_u64() > Some(0),
                    "{name}: {seen}"
                );
            } else {
                assert!(
                    output.status.code() == Some(2) && said.contains(&name),
                    "{name}: {said}"
                );
            }
            output.status.success()
        });
        let ran = ran.count();
        assert!(
            100 * ran >= percent * paths.len(),
            "{kind}: {ran} of {}",
            paths.len()
        );
    }
}
