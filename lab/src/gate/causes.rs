//! Which failures may follow from a fault of the bare hardware.

use std::path::Path;

use super::selection::matches;
use super::{Checked, Run};
use crate::spec::Spec;

/// A spec of the bare hardware that failed, and the later failures that it may explain.
pub struct Cause<'a> {
    pub spec: &'a Spec,
    pub effects: Vec<&'a Spec>,
}

/// Whether a failure of `cause` may explain one of `effect`.
fn may_explain(cause: &Spec, effect: &Spec) -> bool {
    let file = Path::new(effect.file()).file_stem().unwrap_or_default();
    let names = [effect.id(), &file.to_string_lossy()];
    let fits = |pattern: &String| names.iter().any(|name| matches(pattern, name));
    cause.is_of_hardware() && cause.explains().is_none_or(|all| all.iter().any(fits))
}

/// Those of the `earlier` results that may explain a failure of `spec`.
pub(super) fn suspects<'a>(earlier: &[Checked<'a>], spec: &Spec) -> Vec<&'a Spec> {
    // One that itself has a suspect would only blur the picture.
    let roots = earlier.iter().filter(|checked| checked.is_root());
    let roots = roots.map(|checked| checked.spec);
    roots.filter(|cause| may_explain(cause, spec)).collect()
}

impl Checked<'_> {
    /// Whether it shows a fault of the hardware that no earlier one explains.
    fn is_root(&self) -> bool {
        self.spec.is_of_hardware() && self.failure().is_some() && self.suspects.is_empty()
    }
}

impl<'a> Run<'a> {
    /// The faults of the hardware that fail the gate, or that may explain something that does.
    pub fn causes(&self) -> Vec<Cause<'a>> {
        let cause = |root: &Checked<'a>| {
            let is_root = |suspect: &&Spec| std::ptr::eq(*suspect, root.spec);
            let effects = self.news().filter(|it| it.suspects.iter().any(is_root));
            let effects = Vec::from_iter(effects.map(|checked| checked.spec));
            (root.mark().is_news() || !effects.is_empty()).then_some(Cause {
                spec: root.spec,
                effects,
            })
        };
        let roots = self.results.iter().filter(|checked| checked.is_root());
        roots.filter_map(cause).collect()
    }
}
