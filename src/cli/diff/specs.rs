//! Two subjects on the scenarios of specs, whatever those expect: what a patch changed.

use std::io::Write;
use std::path::Path;

use anyhow::ensure;

use super::{Args, Tally};
use crate::cli::{Context, Exit, suite, warn};
use lab::compare::{Comparison, SignOn, locate};
use lab::gate::{Patience, compare_on};
use lab::observation::Status;
use lab::report::json;
use lab::report::terminal::{self, MOST_IN_BRIEF, MOST_IN_FULL};
use lab::report::text::{BOLD, DIM, RED, prose, visible};
use lab::spec::Spec;
use lab::{Subject, Verdict, parallel};

impl Args {
    pub(super) fn run_specs(&self, context: &Context, out: &mut dyn Write) -> anyhow::Result<Exit> {
        ensure!(
            self.png.is_none(),
            "--png takes one scenario; use --pictures"
        );
        ensure!(
            self.input.lines.is_empty(),
            "-e goes with programs, not with specs"
        );
        ensure!(
            self.input.disks.is_empty(),
            "--disk goes with programs or -e; a spec names its own disk"
        );
        let suite = suite::load(context, &self.files)?;
        let selected = self.filters.select(&suite)?;
        let (sides, pictures) =
            self.prepare(context, context.machine_of(&selected)?, suite.files())?;
        let subjects = sides.each_ref().map(|side| &*side.subject);
        let names = subjects.map(Subject::name);
        let names = names.each_ref().map(String::as_str);
        let specs = Vec::from_iter(selected.into_iter().filter_map(|spec| {
            let mut versions = sides.iter().map(|side| &side.version);
            Some((spec, versions.find(|version| spec.is_for(version))?))
        }));
        ensure!(
            !specs.is_empty(),
            "no scenario is for the ROM of either subject"
        );

        // Two versions differ by design, hangs included.
        let patience = Patience::new(self.verbose || sides[0].version != sides[1].version);
        let machine = specs[0].0.machine();
        let sign_on = (self.rom.len() == 2)
            .then(|| SignOn::of(machine, subjects))
            .flatten();
        let mut tally = Tally::default();
        parallel::in_order(
            &specs,
            |(spec, version)| {
                patience
                    .lasts()
                    .then(|| compare_on(spec, subjects, version))
            },
            |(spec, _), comparison| {
                let Some(mut comparison) = comparison.filter(|_| patience.lasts()) else {
                    tally.not_run += 1;
                    return Ok(());
                };
                let diverged = matches!(comparison.verdict, Verdict::Diverge(_));
                let only_sign_on = diverged
                    && sign_on
                        .as_ref()
                        .is_some_and(|it| !it.set_aside(machine, &mut comparison));
                if only_sign_on {
                    (tally.signed_on, tally.has_compared) = (tally.signed_on + 1, true);
                } else {
                    tally.count(&comparison);
                }
                let diverged = diverged && !only_sign_on;
                for seen in comparison.observations.iter().filter(|_| diverged) {
                    patience.suffer(seen);
                }
                if self.json {
                    let mut line = json::Diff::new(Some(spec.file()), names, &comparison, None);
                    line.only_sign_on = only_sign_on;
                    writeln!(out, "{}", serde_json::to_string(&line.of_spec(spec.id()))?)?;
                } else if !only_sign_on {
                    // With another sign-on, the first statement would always be blamed.
                    let blames = sign_on.is_none();
                    self.tell(out, spec, subjects, &comparison, (tally.diverged, blames))?;
                }
                if only_sign_on {
                    return Ok(());
                }
                self.save_picture(
                    &pictures,
                    Some(Path::new(&format!("spec-{}", spec.id()))),
                    &comparison,
                )
            },
        )?;
        if !self.json {
            if !self.verbose && tally.diverged > MOST_IN_FULL + MOST_IN_BRIEF {
                writeln!(out, "{DIM}… and more; --verbose shows them all{DIM:#}")?;
            }
            if let Some(sign_on) = &sign_on {
                writeln!(
                    out,
                    "{BOLD}The sign-on differs{BOLD:#}, and is left out above"
                )?;
                terminal::differences(out, names, &sign_on.differences)?;
            }
            tally.summarise(out)?;
        }
        if tally.not_run > 0 {
            let note = format!(
                "gave up after {} hangs; --verbose runs the rest",
                Patience::HANGS
            );
            warn(&note)?;
        }
        self.conclude(&tally)
    }

    /// Tells of the `nth` divergence, if `comparison` is one. It `blames` a statement if asked.
    fn tell(
        &self,
        out: &mut dyn Write,
        spec: &Spec,
        subjects: [&dyn Subject; 2],
        comparison: &Comparison,
        (nth, blames): (usize, bool),
    ) -> anyhow::Result<()> {
        let Verdict::Diverge(differences) = &comparison.verdict else {
            return Ok(());
        };
        let headline = format!(
            "{RED}diverge{RED:#}      {BOLD}{}{BOLD:#}",
            visible(spec.id())
        );
        if !self.verbose && nth > MOST_IN_FULL {
            if nth <= MOST_IN_FULL + MOST_IN_BRIEF {
                writeln!(out, "{headline}: {}", prose(spec.says()))?;
            }
            return Ok(());
        }
        writeln!(out, "{headline}")?;
        terminal::place(out, spec, spec.line(&format!("steps/{}", comparison.step)))?;
        terminal::inputs(out, spec, comparison.step)?;
        // To find the statement takes many runs, each as long as the hang.
        let mut all = comparison.observations.iter().flatten();
        let hung = all.any(|seen| seen.status == Status::Running);
        if let Some(culprit) = (blames && !hung)
            .then(|| locate(spec.machine(), spec.scenario(), subjects, comparison))
            .flatten()
        {
            terminal::culprit(out, &culprit)?;
        }
        let names = subjects.map(Subject::name);
        terminal::differences(out, names.each_ref().map(String::as_str), differences)?;
        Ok(writeln!(out)?)
    }
}
