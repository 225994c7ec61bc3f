//! A typed case neither hangs nor restarts the ROM, unless the oracle says why.

use super::{Script, Scripted, Style};
use crate::fuzz::shrink::{plainer, shorter, shorter_text};
use crate::fuzz::{Case, CheckedCase, Checker, Conduct};

impl<S: Style> CheckedCase for Scripted<S> {
    const BATCH: u64 = 32;

    fn check(&self, checker: &mut Checker) {
        // Even a line that is only edited may turn out to be any command.
        checker.play(&self.scenario(), Conduct::Free, |_| S::TOPIC);
    }

    fn simpler(&self) -> Vec<Self> {
        let script = &self.0;
        let with_program = |program| Script {
            program,
            ..script.clone()
        };
        let with_typed = |typed| Script {
            typed,
            ..script.clone()
        };
        let without_statements = |line: &String| {
            let (number, text) = line.split_once(' ').unwrap_or_default();
            let forms = shorter(&Vec::from_iter(text.split(':'))).into_iter();
            Vec::from_iter(forms.map(|rest| format!("{number} {}", rest.join(":"))))
        };
        let without_characters = |line: &String| {
            let (number, text) = line.split_once(' ').unwrap_or_default();
            Vec::from_iter(
                shorter_text(text)
                    .iter()
                    .map(|text| format!("{number} {text}")),
            )
        };

        // Whole steps, lines and statements go first, as that makes the later attempts cheap.
        let mut forms = Vec::new();
        if script.board.is_some() || script.seed != 0 {
            forms.push(Script {
                board: None,
                seed: 0,
                ..script.clone()
            });
        }
        if !script.answers.is_empty() {
            forms.push(Script {
                answers: Vec::new(),
                ..script.clone()
            });
        }
        forms.extend(shorter(&script.typed).into_iter().map(with_typed));
        forms.extend(
            plainer(&script.program, without_statements)
                .into_iter()
                .map(with_program),
        );
        forms.extend(
            plainer(&script.typed, |keys| shorter(keys))
                .into_iter()
                .map(with_typed),
        );
        forms.extend(
            plainer(&script.program, without_characters)
                .into_iter()
                .map(with_program),
        );
        let playable = forms.into_iter().filter(|form| !form.typed.is_empty());
        playable.map(Self::from).collect()
    }
}
