//! The ways in which editors, scanners and other systems spell the same text.

use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use super::{TextError, lines};

const DOS_END_MARK: char = '\x1A';

/// `text` with each accent joined to its letter.
pub fn composed(text: &str) -> String {
    text.nfc().collect()
}

/// The same, without the end mark of DOS or other padding.
pub fn tidied(text: &str) -> String {
    let text = match text.split_once(DOS_END_MARK) {
        Some((before, after)) if after.chars().all(char::is_control) => before,
        _ => text,
    };
    composed(text.trim_end_matches('\0'))
}

/// Composed `text`, with the double acute accents that a trip through Latin-1 has changed, unless the
/// machine `has` the letters that they became.
pub fn accented(text: &str, has: &dyn Fn(char) -> bool) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let mend = |written| match meant(written) {
        Some(meant) if !has(written) && has(meant) => meant,
        _ => written,
    };
    text.nfc().map(mend).collect()
}

fn meant(letter: char) -> Option<char> {
    let mut pairs = "ÕõÛû".chars().zip("ŐőŰű".chars());
    Some(pairs.find(|(written, _)| *written == letter)?.1)
}

/// What is typed for a character that only typesetters and word processors use.
pub(super) fn typed_for(character: char) -> Option<&'static str> {
    Some(match character {
        '“' | '”' | '„' | '‟' | '″' => "\"",
        '‘' | '’' | '‚' | '‛' | '′' => "'",
        '\u{2010}'..='\u{2015}' | '\u{2212}' => "-",
        '\t' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => " ",
        '…' => "...",
        '\u{AD}' | '\u{200B}' | '\u{2060}' | '\u{FEFF}' => "",
        _ => return None,
    })
}

/// A listing as it would be typed on a machine that `has` these characters, without the padding
/// of its file. One warning tells of all the typography that had to go.
pub fn retype(text: &str, has: &dyn Fn(char) -> bool) -> (String, Option<TextError>) {
    let text = accented(&tidied(text), has);
    let (mut typed, mut first, mut count) = (String::new(), None, 0);
    for (line, row) in (1..).zip(lines(&text)) {
        for (column, character) in (1..).zip(row.chars()) {
            match typed_for(character).filter(|_| character == '\t' || !has(character)) {
                Some(plain) => {
                    first.get_or_insert((line, column, character, plain));
                    count += 1;
                    typed.push_str(plain);
                }
                None => typed.push(character),
            }
        }
        typed.push('\n');
    }
    let warning = first.map(|(line, column, character, plain)| {
        let mut cause = format!("{character:?} is read as `{plain}`");
        if count > 1 {
            cause += &format!("; in all, {count} typeset characters are read as typed ones");
        }
        TextError {
            line,
            column,
            cause,
        }
    });
    (typed, warning)
}

/// Six hex digits that tell `text` from others, however its accents are spelled.
pub fn short_hash(text: &str) -> String {
    hex::encode(&Sha256::digest(composed(text))[..3])
}
