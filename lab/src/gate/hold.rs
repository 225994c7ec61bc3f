//! Holds subjects against specs, in the light of a baseline.

use super::causes::suspects;
use super::{Baseline, Checked, Patience, Run, Shard, Shortfall, excess, play};
use crate::report::text::some_of;
use crate::spec::{Outcome, Played, Spec, played};
use crate::subject::VersionedSubject;
use crate::{Machine, parallel};

/// What decides whether a subject passes.
pub struct Gate {
    pub baseline: Option<Baseline>,
    /// Whether the results are to become the baseline.
    pub is_updating: bool,
    /// Whether every scenario is run, however many hang.
    pub keep_going: bool,
    pub max_incomparable: Option<usize>,
    pub shard: Shard,
}

/// A subject that is to be checked.
pub struct Entrant {
    pub machine: &'static dyn Machine,
    pub name: String,
    pub subject: VersionedSubject,
    /// Whether it may check nothing, because nobody asked for it.
    pub is_excused: bool,
}

impl Gate {
    /// Plays the shard's share of `selected` that is for `entrant`, and tells each result in order.
    pub fn hold<'a>(
        &self,
        entrant: Entrant,
        selected: &[&'a Spec],
        mut tell: impl FnMut(&Checked) -> std::io::Result<()>,
    ) -> anyhow::Result<Run<'a>> {
        let Entrant {
            machine,
            name,
            subject: VersionedSubject { subject, version },
            is_excused,
        } = entrant;
        let is_its = |spec: &&Spec| spec.machine() == machine;
        let share = self.shard.pick(selected.iter().copied()).filter(is_its);
        let (mut specs, others): (Vec<_>, Vec<_>) = share.partition(|spec| spec.is_for(&version));
        specs.sort_by_key(|spec| !spec.is_of_hardware());
        let mut run = Run {
            machine,
            name,
            subject: subject.clone(),
            version: version.clone(),
            results: Vec::new(),
            for_other_versions: others.len(),
            shortfall: None,
        };
        let baseline = self.baseline.as_ref();
        let known = baseline.map(|it| it.known(&run)).unwrap_or_default();
        let held = baseline.and_then(|it| it.held(&run));
        let patience = Patience::new(self.keep_going || self.is_updating);
        let work = |spec: &&Spec| {
            // A baseline pins every step, so none may be left out.
            let is_pinned = self.is_updating || known.contains_key(spec.id());
            let play = if is_pinned { played } else { play };
            patience.lasts().then(|| play(spec, &*subject, &version))
        };
        let mut has_checked = false;
        parallel::in_order(&specs, work, |&spec, played| {
            let played = played.filter(|_| patience.lasts());
            has_checked |= played.as_ref().is_some_and(Played::has_checked);
            let (outcome, seen) = played.map(|p| (p.outcome, p.observations)).unzip();
            let seen = seen.unwrap_or_default();
            let pictured = match &outcome {
                Some(Outcome::Failed(failure)) => Some(failure.step),
                Some(Outcome::Incomparable(_)) => None,
                _ => spec
                    .turns()
                    .iter()
                    .rposition(|turn| turn.shows_picture(&version)),
            };
            let suspects = match &outcome {
                Some(Outcome::Failed(_)) => suspects(&run.results, spec),
                _ => Vec::new(),
            };
            let checked = Checked {
                spec,
                suspects,
                outcome,
                known: known.get(spec.id()).cloned(),
                held: held.is_some_and(|held| held.contains(spec.id())),
                screen: pictured.and_then(|step| Some(seen.get(step)?.kept_page())),
            };
            if checked.mark().is_news() && checked.failure().is_some() {
                patience.suffer(&seen);
            }
            tell(&checked)?;
            run.results.push(checked);
            Ok(())
        })?;
        // One shard may well get nothing that a sound subject can check.
        let can_check = || {
            let mut own = selected
                .iter()
                .copied()
                .filter(is_its)
                .filter(|spec| spec.is_for(&version));
            own.any(|spec| play(spec, &*subject, &version).has_checked())
        };
        let is_sound = is_excused || has_checked || self.shard != Shard::default() && can_check();
        run.shortfall = excess(run.incomparable(), self.max_incomparable)
            .or((!is_sound).then_some(Shortfall::Nothing));
        Ok(run)
    }

    /// Whether these `runs` are fit to become the baseline, and are to.
    pub fn accepts(&self, runs: &[Run]) -> bool {
        self.is_updating && runs.iter().all(|run| run.shortfall.is_none())
    }

    /// Brings the baseline up to date if it [accepts](Self::accepts) the runs, and gives warnings of
    /// what it lacks. `whole` is the suite, if it is all that the baseline can be for.
    pub fn review(&mut self, runs: &mut [Run], whole: Option<&[Spec]>) -> Vec<String> {
        let (is_accepted, mut warnings) = (self.accepts(runs), Vec::new());
        let Some(baseline) = &mut self.baseline else {
            return warnings;
        };
        let gone = |id: &str| whole.is_some_and(|all| all.iter().all(|spec| spec.id() != id));
        if is_accepted {
            runs.iter_mut().for_each(|run| baseline.accept(run, gone));
        }
        // A subject that changes its name or its ROM must not slip out of its baseline.
        let subjects = baseline.subjects();
        let is_foreign =
            !subjects.is_empty() && runs.iter().all(|run| baseline.held(run).is_none());
        for run in runs {
            let known = baseline.known(run);
            let dead = Vec::from_iter(known.keys().map(String::as_str).filter(|id| gone(id)));
            if !dead.is_empty() {
                warnings.push(format!(
                    "the baseline lists unknown scenarios: {}",
                    some_of(&dead, 10)
                ));
            }
            warnings.extend(baseline.gap(run).filter(|_| !self.is_updating));
            if is_foreign && run.incomparable() > 0 {
                run.shortfall
                    .get_or_insert(Shortfall::Stranger(subjects.join(", ")));
            }
        }
        warnings
    }
}
