//! Plays one scenario on two subjects of the TVC and judges whether they agree.

pub use lab::compare::{Comparison, Culprit, Difference, Obstacle, PixelDifference, Verdict};
use lab::{Observation, Scenario, Subject};

use crate::tvc::TVC;

/// Plays `scenario` on both subjects. A run that never waits is cut at the same statement on both.
pub fn compare(scenario: &Scenario, left: &dyn Subject, right: &dyn Subject) -> Comparison {
    lab::compare(TVC, scenario, left, right)
}

/// All that differs in the facets that both observations vouch for.
pub fn differences(left: &Observation, right: &Observation) -> Vec<Difference> {
    lab::compare::differences(TVC, left, right)
}

/// The statement to blame for a divergence, if one can be found.
pub fn locate(
    scenario: &Scenario,
    subjects: [&dyn Subject; 2],
    divergence: &Comparison,
) -> Option<Culprit> {
    lab::compare::locate(TVC, scenario, subjects, divergence)
}
