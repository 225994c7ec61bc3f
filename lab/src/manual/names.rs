//! Names for files and anchors, safe whatever the specs call things.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The page of what the manuals state.
pub(super) const CLAIMS: &str = "claims";

const LONGEST: usize = 80;

/// Hands out names that differ from each other on any file system.
#[derive(Default)]
pub(super) struct Names(HashSet<String>);

impl Names {
    pub fn reserving(names: &[&str]) -> Self {
        Self(names.iter().map(|&name| name.to_owned()).collect())
    }

    /// The first of `wishes` that is free, or else the last one with a number.
    pub fn claim(&mut self, wishes: &[&str]) -> String {
        let wishes = Vec::from_iter(wishes.iter().map(|wish| slug(wish)));
        let last = wishes.last().cloned().unwrap_or_default();
        let mut names = wishes
            .into_iter()
            .chain((2..).map(|number| format!("{last}-{number}")));
        let name = names.find(|name| !is_device(name) && self.0.insert(name.clone()));
        name.expect("there is no end of numbers")
    }
}

/// Small letters and digits of ASCII, with hyphens between them.
pub(super) fn slug(text: &str) -> String {
    let bare = String::from_iter(
        text.nfd()
            .filter(|&character| !is_combining_mark(character)),
    );
    let words = bare.split(|character: char| !character.is_ascii_alphanumeric());
    let mut slug = Vec::from_iter(words.filter(|word| !word.is_empty())).join("-");
    slug.truncate(LONGEST);
    if slug.is_empty() {
        "untitled".to_owned()
    } else {
        slug.to_ascii_lowercase()
    }
}

/// Whether Windows takes a file of this name for a device.
fn is_device(name: &str) -> bool {
    let numbered = name.strip_suffix(|last: char| last.is_ascii_digit());
    matches!(name, "con" | "prn" | "aux" | "nul") || matches!(numbered, Some("com" | "lpt"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_plain_and_distinct() {
        let mut names = Names::reserving(&["index"]);
        let wishes = ["../../Tükör", "tukor", "INDEX", "..", "con"];
        assert_eq!(
            wishes.map(|wish| names.claim(&[wish])),
            ["tukor", "tukor-2", "index-2", "untitled", "con-2"]
        );
    }
}
