//! The text of one line, after its number: from characters to stored bytes and back.

use tvclab_oracle::homelab4::text::{LINE_END, LineNumber, Token, Tokenizer, charset, list};

/// A code that is in no keyword and is stored unchanged. It holds the place of an escaped byte
/// while the line is tokenized.
const STAND_IN: u8 = 0xFF;
/// The codes below it move the cursor, and cannot be typed into a line.
const FIRST_SIGN: u8 = 0x10;

/// A cause, and how many characters of the text come before it.
pub(super) type Fault = (usize, String);

/// The codes of `text`, each with whether it was written `\xNN`.
pub(super) fn codes(text: &str) -> Result<Vec<(u8, bool)>, Fault> {
    let (mut codes, mut rest) = (Vec::new(), text);
    while let Some(character) = rest.chars().next() {
        let escape = rest
            .strip_prefix(r"\x")
            .and_then(|it| hex::decode(it.get(..2)?).ok());
        let typed = charset::from_char(if character == '\t' { ' ' } else { character });
        let (code, length) = match (escape, typed) {
            (Some(byte), _) => ((byte[0], true), 4),
            (_, Some(code @ FIRST_SIGN..)) => ((code, code == STAND_IN), character.len_utf8()),
            _ => {
                let (before, point) = (&text[..text.len() - rest.len()], u32::from(character));
                let cause = format!("the Homelab has no character {character:?} (U+{point:04X})");
                return Err((before.chars().count(), cause));
            }
        };
        codes.push(code);
        rest = &rest[length..];
    }
    Ok(codes)
}

/// The stored form of `text`.
pub(super) fn store(number: LineNumber, text: &str) -> Result<Vec<u8>, Fault> {
    let codes = codes(text)?;
    if let Some(at) = codes.iter().position(|code| code.0 == LINE_END) {
        return Err((
            at,
            "the code 60h ends a line, and cannot stand in one".into(),
        ));
    }
    let typed = codes
        .iter()
        .map(|&(code, is_escaped)| if is_escaped { STAND_IN } else { code });
    let mut tokenizer = Tokenizer::after(number.0.to_be_bytes());
    tokenizer.read(&Vec::from_iter(typed), 0);
    let mut escaped = codes.iter().filter(|code| code.1).map(|code| code.0);
    let restore = |&byte| match byte {
        STAND_IN => escaped.next().unwrap_or(byte),
        _ => byte,
    };
    Ok(tokenizer.text().iter().map(restore).collect())
}

/// Text that [`store`] turns into `stored` again: what LIST shows, but with escapes for whatever
/// typing would not give.
pub(super) fn spell(number: LineNumber, stored: &[u8]) -> String {
    /// A line that needs more is machine code, and is escaped whole.
    const MOST_REPAIRS: usize = 32;

    let mut words = words(stored);
    for _ in 0..MOST_REPAIRS {
        let text = String::from_iter(words.iter().map(|word| &word.text[..]));
        let shortest = [text.trim_matches(' '), text.trim_start_matches(' ')];
        if let Some(text) = shortest
            .iter()
            .find(|it| store(number, it).is_ok_and(|it| it == stored))
        {
            return text.to_string();
        }
        let again = store(number, &text).unwrap_or_default();
        let wrong = stored
            .iter()
            .zip(&again)
            .take_while(|(a, b)| a == b)
            .count();
        let is_culprit = |word: &&mut Word| word.start <= wrong && !word.text.starts_with('\\');
        let Some(word) = words.iter_mut().rfind(is_culprit) else {
            break;
        };
        word.text = escaped(word.bytes);
    }
    escaped(stored)
}

/// Bytes that are typed together.
struct Word<'a> {
    start: usize,
    bytes: &'a [u8],
    text: String,
}

fn words(stored: &[u8]) -> Vec<Word<'_>> {
    let (mut words, mut start, mut is_quoted) = (Vec::new(), 0, false);
    while let Some(&byte) = stored.get(start) {
        let is_string_name = matches!(stored[start..], [0x61..=0x7F, ..0x20 | 0x41..=0x5F, ..]);
        let bytes = &stored[start..][..if is_string_name && !is_quoted { 2 } else { 1 }];
        let typed = match is_quoted || byte == b'"' {
            true => Some(vec![byte]),
            false => list(bytes),
        };
        is_quoted = (is_quoted ^ (byte == b'"')) || Token(byte) == Token::REM;
        let text = typed.map_or_else(|| escaped(bytes), |typed| written(&typed));
        words.push(Word { start, bytes, text });
        start += bytes.len();
    }
    words
}

/// The text that [`codes`] reads as these.
pub(super) fn written(codes: &[u8]) -> String {
    let character = |&code| match code {
        ..FIRST_SIGN => escaped(&[code]),
        _ => charset::to_char(code).to_string(),
    };
    codes.iter().map(character).collect()
}

pub(super) fn escaped(bytes: &[u8]) -> String {
    String::from_iter(bytes.iter().map(|byte| format!(r"\x{byte:02X}")))
}
