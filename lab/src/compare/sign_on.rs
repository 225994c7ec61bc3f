//! Sets aside what two ROMs show differently before anything is typed.

use super::{Comparison, Difference, Verdict, judge_step};
use crate::observation::Facet;
use crate::scenario::Step;
use crate::{Machine, Observation, Scenario, Subject};

/// What two subjects show at their first prompt, where that differs. It stays on the screen in
/// most scenarios, and would drown every other difference.
pub struct SignOn {
    shown: [Observation; 2],
    /// How they differ.
    pub differences: Vec<Difference>,
}

impl SignOn {
    /// That of these subjects, if its text differs.
    pub fn of(machine: &dyn Machine, subjects: [&dyn Subject; 2]) -> Option<Self> {
        let idle = Scenario {
            steps: vec![Step::default()],
            ..Scenario::default()
        };
        let [left, right] = subjects.map(|subject| subject.run(&idle).ok()?.pop());
        let shown = [left?, right?];
        let Verdict::Diverge(differences) = judge_step(machine, &shown[0], &shown[1]) else {
            return None;
        };
        let is_text = differences.iter().any(|it| it.facet == Facet::Screen);
        is_text.then_some(Self { shown, differences })
    }

    /// Makes `comparison` one of the first step that differs in more than this, with only the
    /// other differences. Tells whether there is such a step; if not, it is left as it is.
    pub fn set_aside(&self, machine: &dyn Machine, comparison: &mut Comparison) -> bool {
        let [left, right] = &comparison.observations;
        if left.is_empty() || right.is_empty() {
            return true;
        }
        for (step, (left, right)) in left.iter().zip(right).enumerate() {
            let mut verdict = judge_step(machine, left, &self.signed_like(left, right));
            if let Verdict::Diverge(differences) = &mut verdict {
                differences.retain(|it| it.facet != Facet::Video || !self.explains(left, right));
                if !differences.is_empty() {
                    (comparison.verdict, comparison.step) = (verdict, step);
                    return true;
                }
            }
        }
        false
    }

    /// `right` with the rows of `left` wherever both show the same row of their own sign-on.
    fn signed_like(&self, left: &Observation, right: &Observation) -> Observation {
        let [ours, theirs] = self.shown.each_ref().map(|seen| &seen.screen);
        right.clone().with(|right| {
            for (left, right) in left.screen.iter().zip(&mut right.screen) {
                if ours.iter().zip(theirs).any(|rows| rows == (left, &*right)) {
                    right.clone_from(left);
                }
            }
        })
    }

    /// Whether two pages differ only in bytes that are still those of the sign-on, scrolled or not.
    fn explains(&self, left: &Observation, right: &Observation) -> bool {
        let [ours, theirs] = self.shown.each_ref().map(|seen| seen.page().bytes());
        let pairs = left.page().bytes().iter().zip(right.page().bytes());
        let differing = Vec::from_iter(pairs.enumerate().filter(|(_, (a, b))| a != b));
        let rows = left.screen.len().max(1);
        (0..rows).map(|row| row * (ours.len() / rows)).any(|shift| {
            differing.iter().all(|&(at, (a, b))| {
                ours.get(at + shift) == Some(a) && theirs.get(at + shift) == Some(b)
            })
        })
    }
}
