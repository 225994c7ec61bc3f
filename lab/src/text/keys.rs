//! Turns text and seeds into keys.

use std::ops::RangeInclusive;

use crate::scenario::Key;

/// Text holds a character that the machine does not have.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {column}: the machine has no character {character:?} (U+{:04X})", u32::from(*.character))]
pub struct NoSuchKey {
    /// The character.
    pub character: char,
    /// Its place in its line, counted from 1.
    pub column: usize,
}

/// The codes of `text` in a character set that has one for each character, or none. Accents may be
/// spelled in any way.
pub fn encode_each(text: &str, code: impl Fn(char) -> Option<u8>) -> Result<Vec<u8>, NoSuchKey> {
    let text = super::accented(text, &|character| code(character).is_some());
    let mut column = 0;
    let code = |character| {
        column = if character == '\n' { 0 } else { column + 1 };
        code(character).ok_or(NoSuchKey { character, column })
    };
    text.chars().map(code).collect()
}

/// The keys that type each of `lines`, given in the machine's codes, and enter it.
pub fn entered_codes(lines: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Vec<Key> {
    let mut keys = Vec::new();
    for line in lines {
        keys.extend(line.as_ref().iter().copied().map(Key::Code));
        keys.push(Key::RETURN);
    }
    keys
}

/// What a person might press at a program that they do not know: short `answers`, menu choices,
/// `letters` and the keys of a `stick`, with pauses so that loops which empty the keyboard come to an end.
pub fn monkey(seed: u64, answers: &[u8], stick: &[u8], letters: RangeInclusive<u8>) -> Vec<Key> {
    const GESTURES: usize = 400;

    let mut random = fastrand::Rng::with_seed(seed);
    let mut keys = Vec::new();
    for _ in 0..GESTURES {
        let code = match random.u8(..10) {
            0..=3 => random.u8(b'1'..=b'4'),
            4 => random.u8(b'0'..=b'9'),
            5 => b' ',
            6 => answers[usize::from(random.u8(..answers.len() as u8))],
            7 => random.u8(letters.clone()),
            _ => stick[usize::from(random.u8(..stick.len() as u8))],
        };
        keys.push(Key::Code(code));
        if code.is_ascii_alphanumeric() && random.u8(..4) != 0 {
            keys.push(Key::RETURN);
        }
        keys.extend(std::iter::repeat_n(Key::Idle, random.u8(..3).into()));
    }
    keys
}
