//! The oracle against the ROM, on real programs.

use serde_json::Value;

use crate::support::{data, tvclab};

#[test]
#[ignore = "needs TVCLAB_TEST_DATA"]
fn no_real_program_diverges_and_most_agree() {
    let mut command = tvclab();
    command.args([
        "diff",
        "--machine",
        "c64",
        "--json",
        "--seconds",
        "5",
        "--monkey",
        "1",
    ]);
    command.arg("--rom-dir").arg(data("c64/roms"));
    command.args([data("c64/programs/basic"), data("c64/programs/text")]);
    let output = command.output().unwrap();
    let runs = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let runs = Vec::from_iter(runs.map(Result::unwrap));
    let with = |verdict| Vec::from_iter(runs.iter().filter(|run| run["verdict"] == verdict));
    assert_eq!(with("diverge"), [] as [&Value; 0]);
    let agreed = with("agree").len();
    assert!(
        agreed > 200 && agreed * 100 >= runs.len() * 80,
        "{agreed} of {} agree",
        runs.len()
    );
}
