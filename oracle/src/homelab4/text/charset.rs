//! The machine's codes as Unicode, without loss.
//!
//! In a string or as a key, a code below 10h is a control and stays itself, and 10h to 1Fh print the
//! signs of the cells 00h to 0Fh. A shape that Unicode lacks is U+E000 plus its code.
//!
//! ```
//! use tvclab_oracle::homelab4::text::charset;
//!
//! assert_eq!(charset::encode("TÁR"), Ok(b"T@R".to_vec()));
//! assert_eq!(charset::decode(&[0x7C, 0xFF]), "ö█");
//! assert_eq!(charset::encode("a[1]"), Err('['));
//! ```

/// Marks a code without a character in the tables.
const NONE: char = '·';

#[rustfmt::skip]
const LOW_CELLS: [char; 32] = [
    '·', '↖', '▫', '▪', '↘', '🔔', '♀', '♂', '↓', '↑', '←', '→', '■', '↙', '⇒', '□',
    '▁', '▂', '▄', '▆', '▇', '▙', '▛', '▜', '▟', '▞', '▚', '▘', '▝', '▗', '▖', '▀',
];

#[rustfmt::skip]
const GRAPHICS: [char; 64] = [
    '·', '·', '·', '·', '·', '·', '·', '·', '·', '·', '·', '·', '·', '·', '┌', '┐',
    '└', '┘', '─', '│', '┼', 'Ú', '♥', '♣', '♠', '♦', '·', '⬇', '┃', 'Ű', '├', '┤',
    '·', '━', '┯', '┷', '┿', '╋', '╂', '┨', '┠', 'í', '↗', '┛', '┗', '┏', '┓', '┝',
    '┥', '┻', '┳', '┫', '┣', 'ú', '·', '·', '·', '·', '·', '·', 'ő', 'ű', '┬', '┴',
];

/// The character of a code in a string.
pub fn to_char(code: u8) -> char {
    let character = match code {
        0x10..=0x1F => LOW_CELLS[usize::from(code - 0x10)],
        0x40 => 'Á',
        0x5B => 'É',
        0x5C => 'Ö',
        0x5D => 'Ü',
        0x5F => 'Ó',
        0x60 => NONE,
        0x7B..=0x7F => ['é', 'ö', 'ü', 'ó', 'á'][usize::from(code - 0x7B)],
        0x80..=0xBF => GRAPHICS[usize::from(code - 0x80)],
        0xC0.. => sextant(code - 0xC0),
        _ => code.into(),
    };
    match character {
        NONE => char::from_u32(0xE000 + u32::from(code)).unwrap_or(NONE),
        _ => character,
    }
}

/// Unicode's run of 2 by 3 blocks leaves out the four that it had before.
fn sextant(dots: u8) -> char {
    match dots {
        0 => NONE,
        21 => '▌',
        42 => '▐',
        63 => '█',
        _ => char::from_u32(0x1FB00 + u32::from(dots - 1 - dots / 21)).unwrap_or(NONE),
    }
}

/// The character that a cell of the screen shows. An empty cell looks like a space.
pub fn cell_to_char(cell: u8) -> char {
    match cell {
        0 => ' ',
        1..0x20 => LOW_CELLS[usize::from(cell)],
        _ => to_char(cell),
    }
}

/// The code of a character, if the machine has it.
pub fn from_char(character: char) -> Option<u8> {
    let likely = character as u8;
    let mut codes = std::iter::once(likely).chain(0..=u8::MAX);
    codes.find(|&code| to_char(code) == character)
}

/// The text of some codes.
pub fn decode(codes: &[u8]) -> String {
    String::from_iter(codes.iter().map(|&code| to_char(code)))
}

/// The codes of a text, or the first character that the machine lacks.
pub fn encode(text: &str) -> Result<Vec<u8>, char> {
    Result::from_iter(text.chars().map(|sign| from_char(sign).ok_or(sign)))
}
