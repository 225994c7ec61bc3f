//! How bytes and keys are written.

use crate::scenario::Key;
use crate::tvc::{self, keys};

const NAMED_KEYS: &[(&str, Key)] = &[
    ("break", Key::Break),
    ("idle", Key::Idle),
    ("return", keys::RETURN),
    ("esc", Key::Code(0x1B)),
    ("del", Key::Code(0x08)),
    ("ins", Key::Code(0x16)),
    ("up", Key::Code(0x05)),
    ("down", Key::Code(0x18)),
    ("left", Key::Code(0x13)),
    ("right", Key::Code(0x04)),
    ("lt", Key::Code(b'<')),
];

/// The machine's codes for `text`.
pub fn codes(text: &str) -> Result<Vec<u8>, String> {
    keys::codes(text).map_err(|cause| cause.to_string())
}

/// The bytes of hex pairs and text in double quotes.
pub fn bytes(text: &str) -> Result<Vec<u8>, String> {
    if !text.matches('"').count().is_multiple_of(2) {
        return Err("a double quote is not closed".into());
    }
    let mut bytes = Vec::new();
    for (index, part) in text.split('"').enumerate() {
        if index % 2 == 1 {
            bytes.extend(codes(part)?);
            continue;
        }
        for pairs in part.split_whitespace() {
            let hint =
                || format!("`{pairs}` is not hex pairs, such as 0c ff, nor text in double quotes");
            bytes.extend(hex::decode(pairs).map_err(|_| hint())?);
        }
    }
    Ok(bytes)
}

/// The keys of text with names in angle brackets.
pub fn keys(text: &str) -> Result<Vec<Key>, String> {
    let typed = |text| keys::typed(text).map_err(|cause| cause.to_string());
    let mut parts = text.split('<');
    let mut keys = typed(parts.next().unwrap_or_default())?;
    for part in parts {
        let is_name = |name: &str| name.len() > 1 && name.chars().all(char::is_alphanumeric);
        let (key, rest) = match part.split_once('>') {
            Some((name, rest)) if is_name(name) => (named(name)?, rest),
            _ => (Key::Code(b'<'), part),
        };
        keys.push(key);
        keys.extend(typed(rest)?);
    }
    Ok(keys)
}

fn named(name: &str) -> Result<Key, String> {
    let lower = name.to_lowercase();
    let code = || {
        u8::from_str_radix(lower.strip_suffix('h')?, 16)
            .ok()
            .map(Key::Code)
    };
    let row = NAMED_KEYS.iter().find(|(known, _)| *known == lower);
    row.map(|&(_, key)| key).or_else(code).ok_or_else(|| {
        let names = Vec::from_iter(NAMED_KEYS.iter().map(|(name, _)| *name)).join(" ");
        format!("no key is named <{name}>; there are {names}, and codes such as <0Eh>")
    })
}

/// The code of a key that types a character with a shape.
pub fn printable(key: Key) -> Option<u8> {
    match key {
        Key::Code(code @ 0x20..0xA0) => Some(code),
        _ => None,
    }
}

/// The text that [`keys`] reads as these.
pub fn spelled(keys: &[Key]) -> String {
    let spell = |&key: &Key| match (
        NAMED_KEYS.iter().find(|row| row.1 == key),
        printable(key),
        key,
    ) {
        (Some((name, _)), ..) => format!("<{name}>"),
        (_, Some(code), _) => tvc::text(&[code]),
        (.., Key::Code(code)) => format!("<{code:02X}h>"),
        (.., Key::Break | Key::Idle) => unreachable!("they have names"),
    };
    keys.iter().map(spell).collect()
}
