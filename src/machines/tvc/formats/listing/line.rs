//! The text of one line, after its number: from characters to stored bytes and back.

use tvclab_oracle::tvc::text::{Line, Token, charset, tokenize};

/// The most characters that the machine takes as one line.
pub(super) const LONGEST_TYPED: usize = 252;

/// A code that is in no keyword and is stored unchanged. It holds the place of an escaped byte
/// while the line is tokenized.
const STAND_IN: u8 = 0x7F;

/// A cause, and how many characters of the text come before it.
pub(super) type Fault = (usize, String);

/// A character of a line.
#[derive(Clone, Copy)]
pub(super) enum Item {
    Typed(u8),
    /// Written `\xNN`, and stored as it is.
    Stored(u8),
}

/// The items of `text`, each with the number of characters before it, and what is no item.
pub(super) fn items(text: &str) -> (Vec<(usize, Item)>, Vec<Fault>) {
    let characters = Vec::from_iter(text.chars());
    let (mut items, mut faults, mut at) = (Vec::new(), Vec::new(), 0);
    while let Some(&character) = characters.get(at) {
        let escaped = escape(&characters[at..]);
        match escaped.map_or_else(|| typed(character), |(item, _)| Ok(item)) {
            Ok(item) => items.push((at, item)),
            Err(cause) => faults.push((at, cause)),
        }
        at += escaped.map_or(1, |(_, length)| length);
    }
    (items, faults)
}

/// The escape that `text` begins with, and its length.
fn escape(text: &[char]) -> Option<(Item, usize)> {
    let hex = |high: char, low: char| Some((high.to_digit(16)? << 4 | low.to_digit(16)?) as u8);
    Some(match *text {
        ['\\', '\\', ..] => (Item::Typed(b'\\'), 2),
        ['\\', 'x' | 'X', high, low, ..] => (Item::Stored(hex(high, low)?), 4),
        // casbas names a character by its code.
        ['\\', 't' | 'T', high, low, ..] => match hex(high, low)? {
            code @ 0x20..STAND_IN => (Item::Typed(code), 4),
            code @ STAND_IN..0xE0 => (Item::Stored(stored_code(code)), 4),
            _ => return None,
        },
        _ => return None,
    })
}

/// The first backslash that seems to begin an escape, and does not.
pub(super) fn broken_escape(text: &str) -> Option<Fault> {
    let (characters, mut at) = (Vec::from_iter(text.chars()), 0);
    while at < characters.len() {
        match (escape(&characters[at..]), &characters[at..]) {
            (Some((_, length)), _) => at += length,
            (_, ['\\', 'x' | 't', ..]) => {
                let cause = r"this backslash stays, since an escape is \xNN, or \t20 to \tDF";
                return Some((at, cause.into()));
            }
            _ => at += 1,
        }
    }
    None
}

/// How a program holds a character in a string.
pub(super) fn stored_code(code: u8) -> u8 {
    match code {
        0x80..0xA0 => code - 0x80,
        _ => code,
    }
}

fn typed(character: char) -> Result<Item, String> {
    match (charset::from_char(character), character) {
        (Some(STAND_IN), _) => Ok(Item::Stored(STAND_IN)),
        (Some(code @ 0x20..0xE0), _) => Ok(Item::Typed(code)),
        (_, char::REPLACEMENT_CHARACTER) => {
            Err("this is no character of the TVC in the file's encoding; see --encoding".into())
        }
        _ => Err(format!(
            "the TVC has no character {character:?} (U+{:04X})",
            u32::from(character)
        )),
    }
}

/// The stored form of `text`, which may have `room` characters. An escape counts as one.
pub(super) fn store(text: &str, room: usize) -> Result<Vec<u8>, Vec<Fault>> {
    let (items, mut faults) = items(text);
    if let Some(&(at, _)) = items.get(room) {
        let cause = format!("the line is too long: the TVC takes {LONGEST_TYPED} characters");
        faults.push((at, cause));
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    let stored = tokenized(items.iter().map(|&(_, item)| item));
    if stored.len() > Line::LONGEST_TEXT {
        let cause = format!(
            "the line is too long: the TVC stores {} bytes",
            Line::LONGEST_TEXT
        );
        return Err(vec![(text.chars().count() - 1, cause)]);
    }
    Ok(stored)
}

/// The token that `codes` end in as other tools spell it, and the length of that spelling.
fn foreign_token(codes: &[u8]) -> Option<(u8, usize)> {
    const POLYGON: &[u8] = b"POLIGON";
    /// Before the hex code of a token that has no keyword.
    const UNNAMED: &[u8] = b"TOKEN#";

    let last = |count: usize| codes.get(codes.len().checked_sub(count)?..);
    let unnamed = || {
        let code = hex::decode(last(UNNAMED.len() + 2)?.strip_prefix(UNNAMED)?).ok()?[0];
        (code >= 0x80 && code != Token::LINE_END.0).then_some((code, UNNAMED.len() + 2))
    };
    let (token, length) = match last(POLYGON.len())?.eq_ignore_ascii_case(POLYGON) {
        true => (Token::POLYGON.0, POLYGON.len()),
        false => unnamed()?,
    };
    // In a string, a remark or DATA, a comma would not become a token either.
    let probe = [&codes[..codes.len() - length], b","].concat();
    (tokenize(&probe).last() == Some(&Token::COMMA.0)).then_some((token, length))
}

fn tokenized(items: impl Iterator<Item = Item>) -> Vec<u8> {
    let (mut codes, mut escaped) = (Vec::new(), Vec::new());
    for item in items {
        codes.push(match item {
            Item::Typed(code) => code,
            Item::Stored(byte) => {
                escaped.push(byte);
                STAND_IN
            }
        });
        if let Some((token, length)) = foreign_token(&codes) {
            codes.splice(codes.len() - length.., [STAND_IN]);
            escaped.push(token);
        }
    }
    let mut escaped = escaped.into_iter();
    let restore = |byte| {
        if byte == STAND_IN {
            escaped.next().unwrap_or(byte)
        } else {
            byte
        }
    };
    tokenize(&codes).into_iter().map(restore).collect()
}

/// Text that [`store`] turns into `stored` again: what LIST shows, but with an escape for each
/// byte that typing would not give.
pub(super) fn spell(stored: &[u8]) -> String {
    let mut escapes = vec![false; stored.len()];
    if stored.first() == Some(&b' ') {
        escapes[0] = true;
    }
    loop {
        let spellings = spellings(stored, &escapes);
        let items = spellings.concat();
        let culprit = if items.len() > LONGEST_TYPED {
            spellings.iter().rposition(|spelling| spelling.len() > 1)
        } else {
            let again = tokenized(items.iter().copied());
            (0..stored.len()).find(|&at| again.get(at) != Some(&stored[at]))
        };
        match culprit {
            Some(at) if !escapes[at] => escapes[at] = true,
            _ => return items.into_iter().map(written).collect(),
        }
    }
}

/// How each byte is typed, as far as the bytes before it tell.
fn spellings(stored: &[u8], escapes: &[bool]) -> Vec<Vec<Item>> {
    let (mut quoted, mut opened_by) = (false, None);
    let spell = |(&byte, &is_escaped): (&u8, &bool)| {
        let token = Token(byte);
        let is_keyword = match opened_by {
            None => !quoted,
            Some(opener) => !quoted && opener == Token::DATA && token == Token::COLON,
        };
        match (byte, token.spelling()) {
            _ if is_escaped => vec![Item::Stored(byte)],
            (_, Some(word)) if is_keyword => {
                opened_by =
                    matches!(token, Token::REM | Token::BANG | Token::DATA).then_some(token);
                word.bytes().map(Item::Typed).collect()
            }
            (0x00..=0x08 | 0x10..=0x18, _) => vec![Item::Typed(byte + 0x80)],
            (0x20..STAND_IN, _) => {
                quoted ^= byte == b'"';
                vec![Item::Typed(byte)]
            }
            _ => vec![Item::Stored(byte)],
        }
    };
    stored.iter().zip(escapes).map(spell).collect()
}

pub(super) fn written(item: Item) -> String {
    match item {
        Item::Typed(b'\\') => r"\\".to_owned(),
        Item::Typed(code) => charset::to_char(code).to_string(),
        Item::Stored(byte) => format!(r"\x{byte:02X}"),
    }
}
