//! A program of any statements neither hangs nor resets, and runs the same after RENUMBER.

use super::renumber::check_same_run;
use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::program::{Line, Program};
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::{plainer, shorter, shorter_text};
use lab::fuzz::{Checker, Conduct};
use lab::scenario::Action;

/// Few of the new numbers are old ones, and the longer ones move the text.
const RENUMBER: &str = "RENUMBER STEP 7,AT 993";

impl CheckedCase for Program {
    const BATCH: u64 = 64;

    fn check(&self, checker: &mut Checker) {
        let mut scenario = self.scenario();
        for step in &mut scenario.steps {
            // It would only clutter a spec.
            step.actions
                .retain(|action| *action != Action::Play(Vec::new()));
        }
        if checker
            .play(&scenario, Conduct::Free, |_| "program")
            .is_some()
            && !self.sees_its_layout()
        {
            let run = scenario.steps.swap_remove(0);
            check_same_run(checker, scenario.setup, &[RENUMBER], run);
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let (run, later) = self.commands.split_at(1);
        let with_commands = |later: Vec<String>| Self {
            commands: [run, &later].concat(),
            ..self.clone()
        };
        let with_lines = |lines| Self {
            lines,
            ..self.clone()
        };
        let simpler_line = |line: &Line, simpler: &dyn Fn(&[String]) -> Vec<Vec<String>>| {
            let forms = simpler(&line.statements).into_iter();
            Vec::from_iter(forms.map(|statements| Line {
                statements,
                ..*line
            }))
        };
        let cut = |texts: &[String]| plainer(texts, |text| shorter_text(text));

        // Whole commands, lines and statements go first, as that makes the later attempts cheap.
        let mut forms = Vec::from_iter(shorter(later).into_iter().map(with_commands));
        forms.extend(
            plainer(&self.lines, |line| simpler_line(line, &shorter))
                .into_iter()
                .map(with_lines),
        );
        forms.extend(shorter(&self.answers).into_iter().map(|answers| Self {
            answers,
            ..self.clone()
        }));
        forms.extend(
            plainer(&self.lines, |line| simpler_line(line, &cut))
                .into_iter()
                .map(with_lines),
        );
        forms.extend(cut(later).into_iter().map(with_commands));
        forms
    }
}
