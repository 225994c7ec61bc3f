//! A check as JUnit XML: a test suite for each subject.

use quick_junit::{NonSuccessKind, Report, SerializeError, TestCase, TestCaseStatus, TestSuite};

use super::terminal::explanation;
use crate::gate::{Checked, Mark, Run};
use crate::report::text::{prose, visible};

pub fn junit(runs: &[Run]) -> Result<String, SerializeError> {
    let mut report = Report::new("tvclab check");
    for run in runs {
        let subject = visible(&run.name);
        let mut suite = TestSuite::new(&subject);
        suite.add_test_cases(run.results.iter().map(|checked| case(&subject, checked)));
        // A reader of JUnit knows no failure but that of a case.
        suite.add_test_cases(run.shortfall.iter().map(|shortfall| {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            status.set_message(shortfall.to_string());
            TestCase::new("enough was checked", status)
        }));
        report.add_test_suite(suite);
    }
    report.to_string()
}

/// What was not shown to hold is skipped, never passed.
fn case(subject: &str, checked: &Checked) -> TestCase {
    let (spec, mark) = (checked.spec, checked.mark());
    let mut status = match mark {
        Mark::Passed | Mark::Erratum => TestCaseStatus::success(),
        _ if mark.is_news() => TestCaseStatus::non_success(NonSuccessKind::Failure),
        _ => TestCaseStatus::skipped(),
    };
    let why = prose(checked.reason().unwrap_or(spec.says()));
    status.set_message(format!("{}: {why}", mark.words()));
    if mark.is_news() || mark == Mark::Known {
        status.set_description(explanation(subject, checked));
    }
    let mut case = TestCase::new(spec.id(), status);
    case.set_classname(format!("{subject}: {}", prose(spec.topic())));
    case.add_property(("outcome", mark.words()));
    case.extra
        .insert("file".into(), visible(spec.file()).into());
    case.extra
        .insert("line".into(), checked.line().to_string().into());
    case
}
