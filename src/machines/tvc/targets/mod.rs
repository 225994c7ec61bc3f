//! The fuzz targets of the TVC: for each generator, its checks of truth and its way to shrink.

mod editor;
mod expression;
mod graphics;
mod math;
mod program;
mod renumber;
mod tokenizer;
mod using;

use lab::fuzz::{Mishap, TargetKind};
use tvclab_oracle::tvc::Quirk;

use super::{TVC, generators};

pub(super) const ALL: &[TargetKind] = &[
    TargetKind::of::<generators::tokenizer::TypedLine>(
        "tokenizer",
        "Lines that are typed, listed and typed again",
    ),
    TargetKind::of::<generators::math::Math>(
        "math",
        "Every operation and function, on all twelve digits",
    ),
    TargetKind::of::<math::Arithmetic>("arithmetic", "The four operations of math alone"),
    TargetKind::of::<generators::expression::Expression>("expression", "Expressions of both types"),
    TargetKind::of::<generators::using::Using>("using", "PRINT USING"),
    TargetKind::of::<generators::renumber::Renumbering>(
        "renumber",
        "RENUMBER, and a run before and after it",
    ),
    TargetKind::of::<generators::graphics::Drawing>(
        "graphics",
        "Figures, PAINT and text at the beam",
    ),
    TargetKind::of::<generators::editor::Session>("editor", "Text, control codes and edited lines"),
    TargetKind::of::<generators::program::Program>("program", "Programs of every statement"),
];

pub(super) fn errata_of(mishap: Mishap) -> &'static [&'static str] {
    match mishap {
        Mishap::Stuck => &[Quirk::RUNAWAY_ELLIPSE.id, Quirk::RENUMBER_BELOW_RANGE.id],
        Mishap::Reset => &[],
        Mishap::Stray(..) => &[
            Quirk::LINE_OVERWRITES_RAM.id,
            Quirk::RUNAWAY_ELLIPSE.id,
            Quirk::USING_DAMAGES_MEMORY.id,
        ],
    }
}

/// A target for an engine that brings its own inputs, such as libFuzzer.
pub struct Harness(lab::fuzz::Harness);

impl Harness {
    /// The target called `name`, with every check, on ROM 2.2. It is made to last as long as the process.
    pub fn new(name: &str) -> anyhow::Result<Self> {
        lab::fuzz::Harness::new(TVC, name).map(Self)
    }

    /// Checks the case that `input` makes. Gives how often the ROM took each of its
    /// [edges](tvclab_emulator::tvc::Coverage::edges), or the spec of a finding.
    pub fn check(&mut self, input: &[u8]) -> Result<&[u8], String> {
        self.0.check(input)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;
    use std::time::Duration;

    use lab::emulation::{Emulator as _, Session, Start};
    use lab::fuzz::{Checker, Checks, Conduct, Sides};
    use lab::scenario::{Action, Address, Setup, Span, Step};
    use lab::{Observation, Scenario};

    use super::*;
    use crate::machines::tvc::subjects::Emulator;
    use crate::machines::tvc::{keys, rom};

    fn emulator() -> Emulator {
        Emulator::new(rom::find("2.2", None).unwrap())
    }

    #[test]
    fn the_harness_knows_when_the_oracle_meets_machine_code() {
        assert_eq!(
            tvclab_oracle::tvc::Unsupported::MachineCode.to_string(),
            Observation::MACHINE_CODE
        );
    }

    #[test]
    #[ignore = "needs the ROM"]
    fn resets_and_stray_writes_are_noticed() {
        let emulator = emulator();
        let mishaps = |action: Action| {
            let (step, mut found) = (
                Step {
                    actions: vec![action],
                    ..Step::default()
                },
                Vec::new(),
            );
            let mut watch = |session: &mut dyn Session| {
                session.set_coverage(true);
                session.step_within(&step, Duration::from_secs(10));
                found = session.mishaps();
            };
            emulator
                .lend(Start::Prompt(&Setup::default()), &mut watch)
                .unwrap();
            found
        };
        let typing = |line| Action::Type(keys::entered(line).unwrap());
        assert_eq!(mishaps(typing("PRINT 2")), []);
        assert_eq!(
            mishaps(typing("POKE 20000,1")),
            [Mishap::Stray(Address(20000), 0)]
        );
        assert_eq!(mishaps(Action::Reset), [Mishap::Reset]);
    }

    #[test]
    #[ignore = "needs the ROM"]
    fn a_hang_and_a_facet_that_the_oracle_cannot_tell_are_noted() {
        let sides = Sides::new(TVC, Some(Arc::new(emulator())), None, Checks::ALL).unwrap();
        let trial = |scenario: Scenario| {
            let play =
                |checker: &mut Checker| drop(checker.play(&scenario, Conduct::Brief, |_| "line"));
            Checker::new(&sides).trial(play)
        };
        let typing = |line| Scenario::typing(keys::entered(line).unwrap());
        assert_eq!(
            trial(typing("PLOT 500,500,ELLIPSE(100,0,0,0,2)")).known,
            [Quirk::RUNAWAY_ELLIPSE.id]
        );
        let mut scenario = typing("PRINT 1");
        scenario.steps[0].probes.push(Span {
            start: Address(0xC000),
            length: 1,
        });
        assert_eq!(trial(scenario).left_out, ["memory"]);
    }
}
