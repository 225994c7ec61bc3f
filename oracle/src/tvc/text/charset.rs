//! The machine's character codes as Unicode, without loss.
//!
//! Codes below 7Fh are ASCII, controls included. 7Fh to 9Fh are the Hungarian letters, frame
//! pieces and cursors. The codes from A0h up have no fixed shape and map to U+E0A0 to U+E0FF in
//! the private use area.
//!
//! ```
//! use tvclab_oracle::tvc::text::charset;
//!
//! assert_eq!(charset::encode("tűz"), Ok(vec![b't', 0x98, b'z']));
//! assert_eq!(charset::decode(&[b't', 0x98, b'z']), "tűz");
//! assert_eq!(charset::encode("5 €"), Err('€'));
//! ```

const FIRST_SPECIAL: u8 = 0x7F;
const FIRST_PRIVATE: u8 = 0xA0;
const PRIVATE_PAGE: u32 = 0xE000;

#[rustfmt::skip]
const SPECIAL: [char; (FIRST_PRIVATE - FIRST_SPECIAL) as usize] = [
    '■',
    'Á', 'É', 'Í', 'Ó', 'Ö', 'Ő', 'Ú', 'Ü', 'Ű', '┌', '└', '│', '├', '┬', '┼', '\u{1F170}',
    'á', 'é', 'í', 'ó', 'ö', 'ő', 'ú', 'ü', 'ű', '┐', '┘', '─', '┤', '┴', '\u{1F172}', '\u{1F182}',
];

/// The character of a code.
pub fn to_char(code: u8) -> char {
    match code {
        ..FIRST_SPECIAL => code.into(),
        FIRST_SPECIAL..FIRST_PRIVATE => SPECIAL[usize::from(code - FIRST_SPECIAL)],
        FIRST_PRIVATE.. => {
            char::from_u32(PRIVATE_PAGE + u32::from(code)).expect("private use characters exist")
        }
    }
}

/// The code of a character, if the machine has it.
pub fn from_char(character: char) -> Option<u8> {
    let low_byte = character as u8;
    if to_char(low_byte) == character {
        return Some(low_byte);
    }
    (FIRST_SPECIAL..FIRST_PRIVATE).find(|&code| to_char(code) == character)
}

/// The characters of some codes.
pub fn decode(codes: &[u8]) -> String {
    codes.iter().copied().map(to_char).collect()
}

/// The codes of a text, or the first character that the machine lacks.
pub fn encode(text: &str) -> Result<Vec<u8>, char> {
    text.chars()
        .map(|character| from_char(character).ok_or(character))
        .collect()
}
