//! Which scenarios of a suite are meant.

use crate::spec::Spec;

/// Scenarios that match any of `ids` or `claims`, or all if both are empty, less those in `skip`.
pub struct Selection<'a> {
    pub ids: &'a [String],
    pub claims: &'a [String],
    pub skip: &'a [String],
}

/// A filter that selects nothing, which is most likely a slip.
#[derive(Debug, thiserror::Error)]
pub enum NoMatch {
    #[error("no scenario has an id that matches `{0}`")]
    Id(String),
    #[error("no scenario checks the claim `{0}`")]
    Claim(String),
    #[error("the filters leave no scenario")]
    AllSkipped,
}

impl Selection<'_> {
    /// The selected scenarios, in order.
    pub fn of<'s>(&self, specs: &'s [Spec]) -> Result<Vec<&'s Spec>, NoMatch> {
        let any_of = |patterns: &[String], spec: &Spec| {
            patterns.iter().any(|pattern| matches(pattern, spec.id()))
        };
        let mut patterns = self.ids.iter().chain(self.skip);
        if let Some(idle) = patterns.find(|p| !specs.iter().any(|spec| matches(p, spec.id()))) {
            return Err(NoMatch::Id(idle.clone()));
        }
        let mut claims = self.claims.iter();
        if let Some(idle) = claims.find(|c| !specs.iter().any(|spec| spec.claims().contains(c))) {
            return Err(NoMatch::Claim(idle.clone()));
        }
        let wanted = |spec: &&Spec| {
            let named = self.ids.is_empty() && self.claims.is_empty()
                || any_of(self.ids, spec)
                || self
                    .claims
                    .iter()
                    .any(|claim| spec.claims().contains(claim));
            named && !any_of(self.skip, spec)
        };
        let selected = Vec::from_iter(specs.iter().filter(wanted));
        if selected.is_empty() {
            return Err(NoMatch::AllSkipped);
        }
        Ok(selected)
    }
}

/// A plain pattern may stand anywhere in the id. One with `*` must fit the whole of it.
pub(super) fn matches(pattern: &str, id: &str) -> bool {
    let (pattern, id) = (pattern.to_lowercase(), id.to_lowercase());
    let Some((start, rest)) = pattern.split_once('*') else {
        return id.contains(&pattern);
    };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = id.strip_prefix(start).and_then(|id| id.strip_suffix(end));
    let found = |inner| {
        let mut pieces = middle.split('*');
        pieces.try_fold(inner, |rest: &str, piece| Some(rest.split_once(piece)?.1))
    };
    inner.and_then(found).is_some()
}

#[cfg(test)]
mod tests {
    use super::matches;

    #[test]
    fn a_star_anchors_a_pattern() {
        for pattern in ["GOTO", "renumber-*", "*goto", "r*rewrites*-*o", "*"] {
            assert!(matches(pattern, "renumber-rewrites-goto"), "{pattern}");
        }
        for pattern in ["gosub", "goto*", "*renumber", "*goto*rewrites*"] {
            assert!(!matches(pattern, "renumber-rewrites-goto"), "{pattern}");
        }
        assert!(!matches("ab*ba", "aba"));
    }
}
