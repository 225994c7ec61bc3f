//! The comparison finds what differs, and where. The second subject is the oracle with a lie in it.

use crate::support::entering;
use tvclab::compare::{PixelDifference, locate};
use tvclab::observation::{Facet, LineNumber};
use tvclab::scenario::{Action, Key};
use tvclab::subject::Breakdown;
use tvclab::tvc::subjects::Oracle;
use tvclab::{Observation, Scenario, Subject, Verdict, compare};

/// An oracle that reads the digit 7 as 8, and then hides the program that would give it away.
struct Liar;

impl Subject for Liar {
    fn name(&self) -> String {
        "liar".into()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        let mut scenario = scenario.clone();
        for action in scenario.steps.iter_mut().flat_map(|step| &mut step.actions) {
            if let Action::Type(keys) = action {
                let sevens = keys.iter_mut().filter(|key| **key == Key::Code(b'7'));
                sevens.for_each(|key| *key = Key::Code(b'8'));
            }
        }
        let mut observations = Oracle::new(None).run(&scenario)?;
        for seen in &mut observations {
            seen.unknown.extend([Facet::Program, Facet::Screen]);
        }
        Ok(observations)
    }
}

fn differences(lines: &[&str]) -> Vec<tvclab::compare::Difference> {
    match compare(&entering(lines), &Oracle::new(None), &Liar).verdict {
        Verdict::Diverge(differences) => differences,
        other => panic!("{other:?}"),
    }
}

fn blamed(lines: &[&str]) -> (u64, Option<LineNumber>, Option<String>) {
    let (scenario, honest) = (entering(lines), Oracle::new(None));
    let divergence = compare(&scenario, &honest, &Liar);
    let culprit = locate(&scenario, [&honest, &Liar], &divergence).unwrap();
    (culprit.statement, culprit.line, culprit.text)
}

#[test]
fn a_variable_is_named_down_to_its_element() {
    let found = &differences(&["DIM A(2,3):A(1,2)=7"])[0];
    assert_eq!(
        (found.name.as_deref(), &*found.left, &*found.right),
        (Some("A(1,2)"), "7", "8")
    );
}

#[test]
fn pixels_are_counted_and_boxed() {
    let found = differences(&["10 GRAPHICS 4:PLOT 0,0;4*7,0:GET", "RUN"]);
    let boxed = PixelDifference {
        count: 1,
        columns: [8, 8],
        rows: [239, 239],
    };
    assert_eq!(
        Vec::from_iter(found.iter().map(|found| found.pixels)),
        [Some(boxed)]
    );
}

#[test]
fn a_difference_before_machine_code_is_still_a_divergence() {
    assert_eq!(differences(&["A=7:B=USR(0)"])[0].facet, Facet::Variables);
    let verdict = compare(&entering(&["A=1:B=USR(0)"]), &Oracle::new(None), &Liar).verdict;
    assert!(matches!(verdict, Verdict::Incomparable(_)), "{verdict:?}");
}

#[test]
fn the_first_statement_is_blamed_even_if_its_effect_is_overwritten() {
    let lines = ["10 FOR I=1 TO 300:NEXT", "20 A=7:A=0", "30 PRINT 7", "RUN"];
    assert_eq!(
        blamed(&lines),
        (303, Some(LineNumber(20)), Some("20 A=7:A=0".into()))
    );
}

#[test]
fn a_late_statement_is_found_by_narrowing() {
    let mut scenario = entering(&[
        "10 FOR I=1 TO 9000:NEXT",
        "20 A=7",
        "30 FOR I=1 TO 900:NEXT",
        "RUN",
    ]);
    scenario.steps[0].budget.time *= 10;
    let honest = Oracle::new(None);
    let culprit = locate(
        &scenario,
        [&honest, &Liar],
        &compare(&scenario, &honest, &Liar),
    )
    .unwrap();
    assert_eq!(
        (culprit.statement, culprit.line),
        (9003, Some(LineNumber(20)))
    );
}
