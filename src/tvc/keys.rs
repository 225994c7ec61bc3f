//! Turns text and seeds into keys.

use tvclab_oracle::text::charset;

use crate::scenario::Key;

/// The RETURN key.
pub const RETURN: Key = Key::Code(b'\r');

/// Text holds a character that the machine does not have.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("column {column}: the TVC has no character {character:?} (U+{:04X})", u32::from(*.character))]
pub struct NoSuchKey {
    /// The character.
    pub character: char,
    /// Its place in its line, counted from 1.
    pub column: usize,
}

/// The machine's codes for `text`.
pub fn codes(text: &str) -> Result<Vec<u8>, NoSuchKey> {
    let mut column = 0;
    let code = |character| {
        column = if character == '\n' { 0 } else { column + 1 };
        charset::from_char(character).ok_or(NoSuchKey { character, column })
    };
    text.chars().map(code).collect()
}

/// The keys that type `text`. A line break is RETURN.
pub fn typed(text: &str) -> Result<Vec<Key>, NoSuchKey> {
    let key = |code| {
        if code == b'\n' {
            RETURN
        } else {
            Key::Code(code)
        }
    };
    Ok(codes(&text.replace("\r\n", "\n"))?
        .into_iter()
        .map(key)
        .collect())
}

/// The keys that type `line` and enter it.
pub fn entered(line: &str) -> Result<Vec<Key>, NoSuchKey> {
    let mut keys = typed(line)?;
    keys.push(RETURN);
    Ok(keys)
}

/// The keys that type each of `lines`, given in the machine's codes, and enter it.
pub fn entered_codes(lines: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Vec<Key> {
    let mut keys = Vec::new();
    for line in lines {
        keys.extend(line.as_ref().iter().copied().map(Key::Code));
        keys.push(RETURN);
    }
    keys
}

/// What a person might press at a program that they do not know: short answers, menu choices and
/// the joystick, with pauses in between so that loops which empty the keyboard come to an end.
pub fn monkey(seed: u64) -> Vec<Key> {
    const GESTURES: usize = 400;
    const STICK: &[u8] = &[0x04, 0x05, 0x06, 0x13, 0x18];
    // "Igen" and "nem" are yes and no.
    const ANSWERS: &[u8] = b"iinIN";

    let mut random = fastrand::Rng::with_seed(seed);
    let mut keys = Vec::new();
    for _ in 0..GESTURES {
        let code = match random.u8(..10) {
            0..=3 => random.u8(b'1'..=b'4'),
            4 => random.u8(b'0'..=b'9'),
            5 => b' ',
            6 => ANSWERS[usize::from(random.u8(..ANSWERS.len() as u8))],
            7 => random.u8(b'a'..=b'z'),
            _ => STICK[usize::from(random.u8(..STICK.len() as u8))],
        };
        keys.push(Key::Code(code));
        if code.is_ascii_alphanumeric() && random.u8(..4) != 0 {
            keys.push(RETURN);
        }
        keys.extend(std::iter::repeat_n(Key::Idle, random.u8(..3).into()));
    }
    keys
}
