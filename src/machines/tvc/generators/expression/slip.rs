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
    lab::fuzz::slip(u, &text, STRAYS)
}
