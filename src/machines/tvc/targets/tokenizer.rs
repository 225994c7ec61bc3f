//! A listed line re-enters unchanged.

use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::text::{Program, charset, lines};

use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::tokenizer::TypedLine;
use crate::machines::tvc::{PROMPT, keys};
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::shorter;
use lab::fuzz::{Check, Checker, Conduct, Evidence, Reach};
use lab::scenario::Step;
use lab::{Observation, Scenario};

/// Typing is most of a case's cost. So the ROM types again every line that the oracle expects to
/// change, and of the others one in this many, chosen by its number.
const SAMPLED: u16 = 4;

const RE_ENTRY: Check = Check {
    name: "listed-line-changes",
    errata: &[
        Quirk::LISTING_TOO_LONG.id,
        Quirk::CHARACTER_BECOMES_QUOTE.id,
        Quirk::RELATION_RESPELLED.id,
    ],
};

impl CheckedCase for TypedLine {
    const BATCH: u64 = 256;

    fn check(&self, checker: &mut Checker) {
        let mut scenario = self.scenario();
        let Some([first]) = checker
            .play(&scenario, Conduct::Brief, |_| "line")
            .and_then(|seen| <[_; 1]>::try_from(seen).ok())
        else {
            return;
        };
        let is_sampled = lines(&first.program).any(|line| line.number.0 % SAMPLED == 1);
        let is_due = |listed: &Vec<u8>| {
            let mut expected = Program::default();
            expected.enter(listed);
            is_sampled || expected.as_bytes() != first.program
        };
        let Some(listed) = listing(&first) else {
            checker.reach = Reach::Missed("the ROM listed no line");
            return;
        };
        if !is_due(&listed) {
            return;
        }
        let again = keys::entered_codes([listed]);
        let Some(seen) = checker.try_out(&Scenario::typing(again.clone())).pop() else {
            checker.reach = Reach::Missed("the ROM did not play the case");
            return;
        };
        checker.reach = Reach::Judged;
        if seen.program != first.program {
            scenario
                .steps
                .push(Step::typing([keys::entered_codes(["NEW"]), again].concat()));
            let should = seen.clone().with(|should| {
                should.program = first.program;
            });
            let says =
                "A line that is typed as LIST shows it should be stored as it was.".to_owned();
            checker.refuted(
                RE_ENTRY,
                Evidence {
                    says,
                    scenario,
                    should,
                    seen,
                },
            );
        }
    }

    fn simpler(&self) -> Vec<Self> {
        // What is left of a line must not be run.
        let is_numbered = |codes: &Vec<u8>| {
            codes
                .trim_ascii_start()
                .first()
                .is_some_and(u8::is_ascii_digit)
        };
        shorter(&self.codes)
            .into_iter()
            .filter(is_numbered)
            .map(|codes| Self { codes })
            .collect()
    }
}

/// What LIST showed, if a line was stored.
fn listing(seen: &Observation) -> Option<Vec<u8>> {
    lines(&seen.program).next()?;
    let listed = seen.output.strip_suffix(PROMPT)?.lines().last()?;
    charset::encode(listed).ok()
}
