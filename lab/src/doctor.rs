//! Tries each ability of a subject in turn.

use std::collections::BTreeSet;

use crate::exec::{Ability, Claims, needed};
use crate::observation::Status;
use crate::scenario::Cut;
use crate::spec::{Failure, Outcome, Spec, SpecError, Suite, judge};
use crate::subject::VersionedSubject;
use crate::{Machine, Scenario, Subject};

/// How many of its built-in specs try an ability, on a machine that has no trials.
const BORROWED: usize = 2;

/// A small spec that needs one ability, beside those that come before it.
pub struct Trial {
    /// None for what any subject may be asked.
    pub ability: Option<Ability>,
    pub spec: Spec,
    needs: BTreeSet<Ability>,
}

/// How a subject did.
pub enum Finding {
    Works,
    /// It cannot do this, for this reason, and does not claim to.
    Missing(String),
    /// It claims what it cannot be seen to do, for this reason.
    Unproven(String),
    Wrong(Failure),
    /// It gave no answer, for this reason.
    Broken(String),
}

/// The trials of `machine` that hold for `version`, in the order of the abilities.
pub fn trials(machine: &'static dyn Machine, version: &str) -> Result<Vec<Trial>, SpecError> {
    let own = machine.trials();
    let is_borrowed = own.is_none();
    let sources = own.map_or_else(
        || machine.specs(),
        |own| vec![("doctor".into(), own.as_bytes())],
    );
    let suite = Suite::parse(&[machine], sources)?;
    let fits = |spec: &&Spec| !is_borrowed || spec.is_for(version) && spec.erratum().is_none();
    let mut trials = Vec::from_iter(suite.specs().iter().filter(fits).map(|spec| {
        let needs = needed(machine, spec.scenario());
        Trial {
            ability: needs.last().copied(),
            spec: spec.clone(),
            needs,
        }
    }));
    trials.sort_by_key(|trial| (trial.ability, trial.needs.len()));
    let mut kept = Vec::new();
    trials.retain(|trial| {
        kept.push(trial.ability);
        !is_borrowed || kept.iter().filter(|&&it| it == trial.ability).count() <= BORROWED
    });
    Ok(trials)
}

/// A scenario that only types, and ends if there is a ready printer.
pub(crate) fn printing(machine: &'static dyn Machine) -> Option<Scenario> {
    let trials = trials(machine, machine.facts().default_version()).ok()?;
    let mut trials = trials.into_iter();
    let trial = trials.find(|trial| trial.needs == [Ability::Printer].into())?;
    Some(trial.spec.scenario().clone())
}

impl Trial {
    pub fn run(&self, VersionedSubject { subject, version }: &VersionedSubject) -> Finding {
        let claims = subject.claims();
        // A machine's own trials hold for every version, whichever they name.
        let named = self
            .spec
            .roms()
            .first()
            .filter(|_| !self.spec.is_for(version));
        let version = named.unwrap_or(version);
        if let Some(Claims { can, .. }) = &claims
            && let Some(lacking) = self.needs.difference(can).last()
        {
            return Finding::Missing(format!("`can` does not list `{lacking}`"));
        }
        let observations = match subject.run(self.spec.scenario()) {
            Ok(observations) => observations,
            Err(breakdown) => return Finding::Broken(breakdown.0),
        };
        let mut steps = self.spec.scenario().steps.iter().zip(&observations);
        let is_uncounted = steps.any(|(step, seen)| {
            let has_run = !matches!(seen.status, Status::Unsupported(_));
            has_run && step.budget.cut != Cut::Anywhere && seen.statements.is_none()
        });
        // A model is asked everything, and says for itself where it stops.
        let is_claimed = self.ability.is_some() && claims.is_some() && subject.keeps_time();
        match judge(&self.spec, &observations, version, subject.notes_quirks()) {
            _ if is_uncounted => Finding::Missing("it does not report `statements`".into()),
            Outcome::Passed | Outcome::Erratum => Finding::Works,
            Outcome::Incomparable(reason) if is_claimed => Finding::Unproven(reason),
            Outcome::Incomparable(reason) => Finding::Missing(reason),
            Outcome::Failed(failure) => Finding::Wrong(failure),
        }
    }
}

/// Whether `subject` shows the same of the first of `trials` before and after the others.
pub fn starts_afresh(subject: &dyn Subject, trials: &[&Trial]) -> bool {
    let show = |trial: &&Trial| {
        let all = subject.run(trial.spec.scenario()).ok()?.into_iter();
        Some(Vec::from_iter(all.map(|seen| {
            (seen.output, seen.screen, seen.program, seen.variables)
        })))
    };
    let shown = Vec::from_iter(trials.iter().chain(trials.first()).map(show));
    shown.first() == shown.last()
}
