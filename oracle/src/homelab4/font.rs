//! A font of this project's own, for when there is no character ROM.

use super::text::charset::cell_to_char;

/// Eight rows of eight dots, from the top, with bit 7 on the left.
type Glyph = [u8; 8];

/// What stands for a sign that has no drawing here.
const BOX: Glyph = [0, 0x7C, 0x44, 0x44, 0x44, 0x44, 0x7C, 0];

/// Letters with an accent: each, its plain letter, and the row of dots above it.
const ACCENTED: [(&str, &str, u8); 3] = [
    ("ÁÉÓÚáéíóú", "AEOUaeiou", 0x08),
    ("ÖÜöü", "OUou", 0x28),
    ("Űőű", "Uou", 0x14),
];

/// The frame pieces that have an arm up, down, to the left and to the right.
const ARMS: [&str; 4] = [
    "└┘│┼┃├┤┷┿╋╂┨┠┛┗┝┥┻┫┣┴",
    "┌┐│┼┃├┤┯┿╋╂┨┠┏┓┝┥┳┫┣┬",
    "┐┘─┼┤━┯┷┿╋╂┨┛┓┥┻┳┫┬┴",
    "┌└─┼├━┯┷┿╋╂┠┗┏┝┻┳┣┬┴",
];

/// The font in the layout of the character ROM: row y of cell k is the byte at 256·y + k.
pub fn stand_in() -> [u8; 2048] {
    let ascii = Vec::from_iter(crate::font::ascii());
    let glyphs = Vec::from_iter((0..=u8::MAX).map(|cell| glyph(cell, &ascii)));
    std::array::from_fn(|at| glyphs[at % 256][at / 256])
}

fn glyph(cell: u8, ascii: &[Glyph]) -> Glyph {
    let plain = |sign: char| ascii.get((sign as usize).wrapping_sub(0x20)).copied();
    let sign = cell_to_char(cell);
    let accented = ACCENTED.iter().find_map(|(signs, letters, accent)| {
        let (_, letter) = signs
            .chars()
            .zip(letters.chars())
            .find(|pair| pair.0 == sign)?;
        let [top, _, third, rest @ ..] = plain(letter)?;
        let squeezed = if letter.is_uppercase() {
            [top, third]
        } else {
            [0, third]
        };
        [&[*accent], &squeezed[..], &rest].concat().try_into().ok()
    });
    match cell {
        0x60 => [0; 8],
        0xC0.. => {
            [0, 0, 0, 2, 2, 4, 4, 4].map(|bit| [0, 0xF0, 0x0F, 0xFF][usize::from(cell >> bit & 3)])
        }
        _ => plain(sign).or(accented).or(frame(sign)).unwrap_or(BOX),
    }
}

fn frame(sign: char) -> Option<Glyph> {
    let [up, down, left, right] = ARMS.map(|pieces| u8::from(pieces.contains(sign)));
    let (up, down, across) = (up * 0x10, down * 0x10, (left * 0xF0) | (right * 0x1F));
    (up | down | across != 0).then_some([up, up, up, across | up, down, down, down, down])
}
