//! The names in braces that listings have for codes, in the styles of `petcat` and CBM prg Studio.

use std::sync::LazyLock;

use super::charset::from_char;

/// Each code with its names. The first is the one that `petcat` writes.
#[rustfmt::skip]
const NAMES: &[(u8, &str)] = &[
    (0x93, "clr|clear|cls|clr/home|clear screen"), (0x13, "home"),
    (0x11, "down|cursor down"), (0x91, "up|cursor up"),
    (0x1D, "rght|right|cursor right"), (0x9D, "left|cursor left"),
    (0x12, "rvon|reverse on|rvs on|rvs|reverse"), (0x92, "rvof|reverse off|rvs off|rvoff|off"),
    (0x14, "del|delete"), (0x94, "inst|insert|ins"),
    (0x0E, "swlc|lower case"), (0x8E, "swuc|upper case"), (0x08, "dish"), (0x09, "ensh"),
    (0x03, "stop|run stop"), (0x1B, "esc"), (0x8D, "sret"), (0x0D, "return"),
    (0x90, "blk|black"), (0x05, "wht|white"), (0x1C, "red"), (0x9F, "cyn|cyan"),
    (0x9C, "pur|purple"), (0x1E, "grn|green"), (0x1F, "blu|blue"), (0x9E, "yel|yellow"),
    (0x81, "orng|orange"), (0x95, "brn|brown"), (0x96, "lred|pink|light red"),
    (0x97, "gry1|dark gray|dark grey|gray1|grey1"), (0x98, "gry2|gray|grey|gray2|grey2"),
    (0x99, "lgrn|light green"), (0x9A, "lblu|light blue"),
    (0x9B, "gry3|light gray|light grey|gray3|grey3"),
    (0x85, "f1"), (0x86, "f3"), (0x87, "f5"), (0x88, "f7"),
    (0x89, "f2"), (0x8A, "f4"), (0x8B, "f6"), (0x8C, "f8"),
];

/// Names that are read but never written.
#[rustfmt::skip]
const SIGNS: &[(u8, &str)] = &[
    (b' ', "space|spaces"), (b'*', "asterisk"), (0x5C, "pound"), (0x5E, "up arrow|arrow up"),
    (0x5F, "arrow left|left arrow"), (0xFF, "pi"),
];

/// The keys that give A1h to BFh with the Commodore key. A space stands where none does.
const WITH_COMMODORE: &[u8; 31] = b"KIT@G+M\\ NQDZSPAERWHJLYUO FCXVB";
/// The colours of the keys 1 to 8 with the Commodore key, and of 0 to 9 with CTRL.
const COMMODORE_DIGITS: [u8; 8] = [0x81, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9A, 0x9B];
const CONTROL_DIGITS: [u8; 10] = [0x92, 0x90, 0x05, 0x1C, 0x9F, 0x9C, 0x1E, 0x1F, 0x9E, 0x12];

/// A code in braces: by its name if it has one, or else in hex.
pub fn braced(code: u8) -> &'static str {
    static ALL: LazyLock<[String; 256]> = LazyLock::new(|| {
        std::array::from_fn(|code| {
            let row = NAMES.iter().find(|row| usize::from(row.0) == code);
            match row.and_then(|row| row.1.split('|').next()) {
                Some(name) if code != 0x0D => format!("{{{name}}}"),
                _ => format!("{{${code:02x}}}"),
            }
        })
    });
    &ALL[usize::from(code)]
}

/// The code in the braces that `text` begins with, how often it is repeated, and the rest of the text.
pub fn unbraced(text: &str) -> Option<(u8, usize, &str)> {
    const LONGEST: usize = 40;

    let text = text.strip_prefix('{')?;
    let (inside, rest) = text.split_at(text.bytes().take(LONGEST).position(|byte| byte == b'}')?);
    let inside = inside.trim().to_ascii_lowercase();
    let counted = |name: &str, count: &str| Some((named(name.trim())?, count.trim().parse().ok()?));
    let name = inside.trim_start_matches(|sign: char| sign.is_ascii_digit());
    let (code, count): (u8, u8) = (named(&inside).map(|code| (code, 1)))
        .or_else(|| {
            inside
                .rsplit_once('*')
                .and_then(|(name, count)| counted(name, count))
        })
        .or_else(|| counted(name, &inside[..inside.len() - name.len()]))?;
    Some((code, count.into(), &rest[1..]))
}

fn named(name: &str) -> Option<u8> {
    let number = match name.strip_prefix('$') {
        Some(digits) => u8::from_str_radix(digits, 16).ok(),
        None => name.parse().ok(),
    };
    number.or_else(|| key(name)).or_else(|| {
        let (modifier, name) = name.split_once([' ', '-'])?;
        let key = key(name.trim())?;
        match modifier {
            "sh" | "shift" => with_shift(key),
            "cm" | "cbm" => with_commodore(key),
            "ct" | "ctrl" | "control" => with_control(key),
            _ => None,
        }
    })
}

fn key(name: &str) -> Option<u8> {
    let mut rows = NAMES.iter().chain(SIGNS);
    match name.parse() {
        Ok(character) => from_char(character),
        Err(_) => Some(
            rows.find(|row| row.1.split('|').any(|known| known == name))?
                .0,
        ),
    }
}

fn with_shift(key: u8) -> Option<u8> {
    Some(match key {
        b'A'..=b'Z' | b' ' | 0x5E | 0x03 | 0x0D | 0x11 | 0x13 | 0x14 | 0x1D => key + 0x80,
        b'1'..=b'9' => key - 0x10,
        0x5C => 0xA9,
        b'@' => 0xBA,
        b'*' => 0xC0,
        b'+' => 0xDB,
        b'-' => 0xDD,
        _ => return None,
    })
}

fn with_commodore(key: u8) -> Option<u8> {
    Some(match key {
        b'1'..=b'8' => COMMODORE_DIGITS[usize::from(key - b'1')],
        b' ' | 0x5E => key + 0x80,
        b'-' => 0xDC,
        b'*' => 0xDF,
        _ => 0xA1 + WITH_COMMODORE.iter().position(|&known| known == key)? as u8,
    })
}

fn with_control(key: u8) -> Option<u8> {
    Some(match key {
        b'0'..=b'9' => CONTROL_DIGITS[usize::from(key - b'0')],
        b'@'..=0x5E => key - 0x40,
        b':' => 0x1B,
        b';' => 0x1D,
        b'=' => 0x1F,
        0x5F => 0x06,
        _ => return None,
    })
}
