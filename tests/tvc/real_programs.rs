//! Programs by TVC users, on the oracle and on the ROM.

use crate::support;
use serde_json::Value;

/// None may diverge, nine in ten must agree, and each of the rest must say why it cannot.
fn assert_most_agree(options: &[&str]) {
    let folder = support::data("programs/basic");
    let output = support::tvclab_with_roms()
        .args(["diff", "--json"])
        .args(options)
        .arg(&folder)
        .output()
        .unwrap();
    let lines = String::from_utf8(output.stdout).unwrap();
    let results = Vec::from_iter(
        lines
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap()),
    );
    assert_eq!(results.len(), folder.read_dir().unwrap().count());

    let others = Vec::from_iter(results.iter().filter(|result| result["verdict"] != "agree"));
    for result in &others {
        assert_eq!(result["verdict"], "incomparable", "{result}");
        assert!(
            result["reason"]
                .as_str()
                .is_some_and(|reason| !reason.is_empty()),
            "{result}"
        );
        eprintln!("{result}");
    }
    eprintln!(
        "{options:?}: {} of {} agree",
        results.len() - others.len(),
        results.len()
    );
    assert!(
        others.len() * 10 <= results.len(),
        "too few could be compared"
    );
}

#[test]
#[ignore = "needs the ROM and the programs"]
fn left_alone() {
    assert_most_agree(&[]);
}

#[test]
#[ignore = "needs the ROM and the programs"]
fn played_by_the_monkey() {
    assert_most_agree(&["--monkey", "1"]);
}
