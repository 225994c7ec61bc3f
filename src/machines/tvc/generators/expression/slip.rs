//! Typing mistakes, which reach the paths that good syntax does not.

use arbitrary::{Result, Unstructured};

const STRAYS: &[&str] = &[
    "", " ", "(", ")", ",", ";", ":", "!", "=", "-", "*", "&", "#", "$", "%", "\"", " 1 ",
    " \"x\" ", " Q ", " Q$ ", " TO ", " THEN ", " ELSE ", " NOT ", " AT ", " ORD ", " INKEY$ ",
];

/// `text`, and once in `rarity` times with a character lost, something put in, or the end cut off.
pub fn sometimes(u: &mut Unstructured, rarity: u8, text: String) -> Result<String> {
    if u.int_in_range(1..=rarity)? < rarity {
        return Ok(text);
    }
    let characters = Vec::from_iter(text.chars());
    let at = u.int_in_range(0..=characters.len())?;
    let lost = *u.choose(&[0, 0, 1, 1, characters.len()])?;
    let rest = characters.iter().skip(at + lost).copied();
    let stray = u.choose(STRAYS)?.chars();
    Ok(characters[..at]
        .iter()
        .copied()
        .chain(stray)
        .chain(rest)
        .collect())
}
