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

/// The items of `text`, each with the number of characters before it.
pub(super) fn items(text: &str) -> Result<Vec<(usize, Item)>, Fault> {
    let characters = Vec::from_iter(text.chars());
    let (mut items, mut at) = (Vec::new(), 0);
    while let Some(&character) = characters.get(at) {
        let (item, length) = match characters[at..] {
            ['\\', '\\', ..] => (Item::Typed(b'\\'), 2),
            ['\\', 'x' | 'X', high, low, ..] if let Some(byte) = hex(high, low) => {
                (Item::Stored(byte), 4)
            }
            _ => (typed(character).map_err(|cause| (at, cause))?, 1),
        };
        items.push((at, item));
        at += length;
    }
    Ok(items)
}

fn hex(high: char, low: char) -> Option<u8> {
    Some((high.to_digit(16)? << 4 | low.to_digit(16)?) as u8)
}

fn typed(character: char) -> Result<Item, String> {
    // What the double acute accents become when a listing passes through Latin-1.
    let meant = match character {
        'Õ' => 'Ő',
        'õ' => 'ő',
        'Û' => 'Ű',
        'û' => 'ű',
        other => other,
    };
    match (charset::from_char(meant), character) {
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
pub(super) fn store(text: &str, room: usize) -> Result<Vec<u8>, Fault> {
    let items = items(text)?;
    if let Some(&(at, _)) = items.get(room) {
        let cause = format!("the line is too long: the TVC takes {LONGEST_TYPED} characters");
        return Err((at, cause));
    }
    let stored = tokenized(items.iter().map(|&(_, item)| item));
    if stored.len() > Line::LONGEST_TEXT {
        let cause = format!(
            "the line is too long: the TVC stores {} bytes",
            Line::LONGEST_TEXT
        );
        return Err((text.chars().count() - 1, cause));
    }
    Ok(stored)
}

fn tokenized(items: impl Iterator<Item = Item>) -> Vec<u8> {
    let mut escaped = Vec::new();
    let codes = Vec::from_iter(items.map(|item| match item {
        Item::Typed(code) => code,
        Item::Stored(byte) => {
            escaped.push(byte);
            STAND_IN
        }
    }));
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
