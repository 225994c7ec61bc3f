//! The spec format, its judge, `tvclab record`, and the built-in suite.

mod drafts;
mod format;
mod judging;
mod recording;

use std::collections::HashSet;

use rayon::prelude::*;
use tvclab::Subject;
use tvclab::spec::{Outcome, SpecError, Suite, check, claims};
use tvclab::tvc::rom;
use tvclab::tvc::subjects::{Emulator, Oracle};

/// A file of one scenario, which has these keys after its id and its sentence.
fn file(keys: &str) -> String {
    let keys = String::from_iter(keys.lines().map(|line| format!("    {line}\n")));
    format!("machine: tvc\ntitle: Test\nscenarios:\n  - id: test\n    says: It works.\n{keys}")
}

fn parse(bytes: impl AsRef<[u8]>) -> Result<Suite, SpecError> {
    Suite::parse([("test.yaml".to_owned(), bytes)])
}

fn emulator(version: &str) -> Emulator {
    Emulator::new(rom::find(version, None).expect("TVCLAB_ROM_DIR names the ROMs"))
}

/// The ids of the built-in specs for `version` whose outcome is not `allowed`.
fn offenders(subject: &dyn Subject, version: &str, allowed: fn(&Outcome) -> bool) -> Vec<String> {
    let suite = Suite::built_in().unwrap();
    let specs = suite.specs().par_iter().filter(|spec| spec.is_for(version));
    let offending = specs.filter(|spec| !allowed(&check(spec, subject, version)));
    offending.map(|spec| spec.id().to_owned()).collect()
}

#[test]
fn every_claim_is_covered() {
    let suite = Suite::built_in().unwrap();
    let ids = claims::all().iter().map(|claim| claim.id);
    assert_eq!(
        HashSet::<&str>::from_iter(ids.clone()).len(),
        claims::all().len()
    );
    assert!(claims::all().len() >= 210);
    let uncovered = Vec::from_iter(ids.filter(|id| suite.covering(id).next().is_none()));
    assert_eq!(uncovered, [""; 0]);
}

#[test]
fn the_oracle_fails_no_built_in_spec() {
    let allowed = |outcome: &Outcome| !matches!(outcome, Outcome::Failed(_));
    assert_eq!(offenders(&Oracle::new(None), "2.2", allowed), [""; 0]);
    let earlier = Oracle::of(tvclab_oracle::tvc::Version::V2_1, None);
    assert_eq!(offenders(&earlier, "2.1", allowed), [""; 0]);
}

#[test]
#[ignore = "needs the ROMs"]
fn every_built_in_spec_passes_or_stands_on_its_roms() {
    let allowed = |outcome: &Outcome| matches!(outcome, Outcome::Passed | Outcome::Erratum);
    for version in ["1.2", "1.2ru", "2.1", "2.2"] {
        assert_eq!(
            offenders(&emulator(version), version, allowed),
            [""; 0],
            "on {version}"
        );
    }
}

#[test]
fn the_committed_schema_is_current() {
    let committed = include_str!("../../../docs/spec.schema.json").replace("\r\n", "\n");
    assert!(
        committed == tvclab::spec::schema(),
        "run `tvclab schema > docs/spec.schema.json`"
    );
}
