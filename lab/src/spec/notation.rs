//! How bytes and keys are written.

use crate::Machine;
use crate::scenario::Key;

const NAMED_KEYS: [(&str, Key); 4] = [
    ("break", Key::Break),
    ("idle", Key::Idle),
    ("return", Key::RETURN),
    ("lt", Key::Code(b'<')),
];

fn named_keys(machine: &dyn Machine) -> impl Iterator<Item = &'static (&'static str, Key)> + use<> {
    NAMED_KEYS.iter().chain(machine.facts().named_keys)
}

/// The machine's codes for `text`.
pub fn codes(machine: &dyn Machine, text: &str) -> Result<Vec<u8>, String> {
    machine.encode(text).map_err(|cause| cause.to_string())
}

/// The bytes of hex pairs and text in double quotes.
pub fn bytes(machine: &dyn Machine, text: &str) -> Result<Vec<u8>, String> {
    if !text.matches('"').count().is_multiple_of(2) {
        return Err("a double quote is not closed".into());
    }
    let mut bytes = Vec::new();
    for (index, part) in text.split('"').enumerate() {
        if index % 2 == 1 {
            bytes.extend(codes(machine, part)?);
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
pub fn keys(machine: &dyn Machine, text: &str) -> Result<Vec<Key>, String> {
    let typed = |text| machine.typed(text).map_err(|cause| cause.to_string());
    let mut parts = text.split('<');
    let mut keys = typed(parts.next().unwrap_or_default())?;
    for part in parts {
        let is_name = |name: &str| name.len() > 1 && name.chars().all(char::is_alphanumeric);
        let (key, rest) = match part.split_once('>') {
            Some((name, rest)) if is_name(name) => (named(machine, name)?, rest),
            _ => (Key::Code(b'<'), part),
        };
        keys.push(key);
        keys.extend(typed(rest)?);
    }
    Ok(keys)
}

fn named(machine: &dyn Machine, name: &str) -> Result<Key, String> {
    let lower = name.to_lowercase();
    let code = || {
        u8::from_str_radix(lower.strip_suffix('h')?, 16)
            .ok()
            .map(Key::Code)
    };
    let row = named_keys(machine).find(|(known, _)| *known == lower);
    row.map(|&(_, key)| key).or_else(code).ok_or_else(|| {
        let names = Vec::from_iter(named_keys(machine).map(|(name, _)| *name)).join(" ");
        format!("no key is named <{name}>; there are {names}, and codes such as <0Eh>")
    })
}

/// The code of a key that types a character with a shape.
pub fn printable(machine: &dyn Machine, key: Key) -> Option<u8> {
    let has_shape = |it: char| !it.is_control() && !('\u{E000}'..='\u{F8FF}').contains(&it);
    key.code()
        .filter(|&code| machine.decode(&[code]).chars().all(has_shape))
}

/// The text that [`keys`] reads as these.
pub fn spelled(machine: &dyn Machine, keys: &[Key]) -> String {
    let spell = |&key: &Key| match (
        named_keys(machine).find(|row| row.1 == key),
        printable(machine, key),
        key,
    ) {
        (Some((name, _)), ..) => format!("<{name}>"),
        (_, Some(code), _) => machine.decode(&[code]),
        (.., Key::Code(code)) => format!("<{code:02X}h>"),
        (.., Key::Break | Key::Idle) => unreachable!("they have names"),
    };
    keys.iter().map(spell).collect()
}
