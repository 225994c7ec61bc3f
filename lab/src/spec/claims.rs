//! The catalogue of what the manuals state. Each claim is checked by some built-in scenario.

use std::collections::HashMap;

/// The version of the catalogue's format, which its first line names.
pub const VERSION: u32 = 1;

/// One statement of the manuals.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Claim {
    /// The name that scenarios know it by.
    pub id: &'static str,
    /// The statement.
    pub says: &'static str,
    /// Where it is made.
    pub sources: Vec<Source>,
}

/// A place in a manual.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// The title of the manual, with its publisher and year.
    pub manual: &'static str,
    /// The section.
    pub section: &'static str,
}

/// Reads a catalogue. A `source` row holds for the claims below it, until the next group begins.
pub fn parse(text: &'static str) -> Result<Vec<Claim>, String> {
    let (mut claims, mut manuals, mut sources) = (Vec::new(), HashMap::new(), Vec::new());
    for row in text.lines().filter(|row| !row.starts_with('#')) {
        match Vec::from_iter(row.split('\t'))[..] {
            ["version", number] if number.parse() == Ok(VERSION) => {}
            ["manual", key, title] => drop(manuals.insert(key, title)),
            ["source", key, section] if manuals.contains_key(key) => {
                sources.push(Source {
                    manual: manuals[key],
                    section,
                });
            }
            [""] => sources.clear(),
            [id, says] if !sources.is_empty() => claims.push(Claim {
                id,
                says,
                sources: sources.clone(),
            }),
            _ => return Err(format!("the row {row:?} is not understood")),
        }
    }
    Ok(claims)
}
