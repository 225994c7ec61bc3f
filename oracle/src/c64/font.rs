//! A font of this project's own, for when there is no character ROM.

use super::text::charset::{Set, cell_to_char};

/// Eight rows of eight dots, from the top, with bit 7 on the left.
type Glyph = [u8; 8];

/// The signs that are neither ASCII nor made of bars, each as its eight rows.
const DRAWN: [(char, u64); 24] = [
    ('£', 0x1C22_2078_2020_7E00),
    ('↑', 0x1038_5410_1010_1000),
    ('←', 0x0010_207E_2010_0000),
    ('π', 0x0000_7E24_2424_2600),
    ('♠', 0x1038_7CFE_FE54_1038),
    ('♥', 0x006C_FEFE_7C38_1000),
    ('♣', 0x3838_10D6_FED6_1038),
    ('♦', 0x1038_7CFE_7C38_1000),
    ('●', 0x0038_7CFE_FE7C_3800),
    ('○', 0x0038_4482_8244_3800),
    ('✓', 0x0002_0408_5020_0000),
    ('╲', 0x8040_2010_0804_0201),
    ('╱', 0x0102_0408_1020_4080),
    ('╳', 0x8142_2418_1824_4281),
    ('◤', 0xFEFC_F8F0_E0C0_8000),
    ('◥', 0x7F3F_1F0F_0703_0100),
    ('▒', 0xAA55_AA55_AA55_AA55),
    ('\u{1FB8C}', 0xA050_A050_A050_A050),
    ('\u{1FB8F}', 0x0000_0000_AA55_AA55),
    ('\u{1FB96}', 0x55AA_55AA_55AA_55AA),
    ('\u{1FB98}', 0x8844_2211_8844_2211),
    ('\u{1FB99}', 0x1122_4488_1122_4488),
    ('▚', 0xF0F0_F0F0_0F0F_0F0F),
    ('\u{A0}', 0),
];

/// Rectangles: the signs that have one, and its rows and its columns, a bit each from the top left.
const BARS: [(&str, u8, u8); 30] = [
    ("│┼├┤┴└┘╰╯", 0xF8, 0x18),
    ("│┼├┤┬┌┐╭╮", 0x1F, 0x18),
    ("─┼┬┴┤┐┘╮╯", 0x18, 0xF8),
    ("─┼┬┴├┌└╭╰", 0x18, 0x1F),
    ("▌▘", 0xF0, 0xF0),
    ("▌▄▖", 0x0F, 0xF0),
    ("▝", 0xF0, 0x0F),
    ("▄▗", 0x0F, 0x0F),
    ("▔\u{1FB7D}\u{1FB7E}", 0x80, 0xFF),
    ("▁\u{1FB7C}\u{1FB7F}", 0x01, 0xFF),
    ("▏\u{1FB7C}\u{1FB7D}", 0xFF, 0x80),
    ("▕\u{1FB7E}\u{1FB7F}", 0xFF, 0x01),
    ("▂", 0x03, 0xFF),
    ("▃", 0x07, 0xFF),
    ("▎", 0xFF, 0xC0),
    ("▍", 0xFF, 0xE0),
    ("\u{1FB82}", 0xC0, 0xFF),
    ("\u{1FB83}", 0xE0, 0xFF),
    ("\u{1FB87}", 0xFF, 0x03),
    ("\u{1FB88}", 0xFF, 0x07),
    ("\u{1FB70}", 0xFF, 0x40),
    ("\u{1FB71}", 0xFF, 0x20),
    ("\u{1FB72}", 0xFF, 0x10),
    ("\u{1FB74}", 0xFF, 0x04),
    ("\u{1FB75}", 0xFF, 0x02),
    ("\u{1FB76}", 0x40, 0xFF),
    ("\u{1FB77}", 0x20, 0xFF),
    ("\u{1FB78}", 0x10, 0xFF),
    ("\u{1FB7A}", 0x04, 0xFF),
    ("\u{1FB7B}", 0x02, 0xFF),
];

/// The font in the layout of the character ROM: two sets of 256 glyphs, each with its inverses last.
pub fn stand_in() -> [u8; 4096] {
    let ascii = Vec::from_iter(crate::font::ascii());
    let mut font = [0; 4096];
    let cells = [Set::Upper, Set::Lower].map(|set| (0..=u8::MAX).map(move |cell| (cell, set)));
    for (rows, (cell, set)) in font.chunks_mut(8).zip(cells.into_iter().flatten()) {
        let inverse = if cell < 0x80 { 0 } else { 0xFF };
        rows.copy_from_slice(&glyph(cell_to_char(cell, set), &ascii).map(|row| row ^ inverse));
    }
    font
}

fn glyph(sign: char, ascii: &[Glyph]) -> Glyph {
    let plain = ascii.get((sign as usize).wrapping_sub(0x20)).copied();
    let drawn = DRAWN.iter().find(|drawn| drawn.0 == sign);
    let row_of_bars = |row: usize| {
        let crossing = |bar: &&(&str, u8, u8)| bar.0.contains(sign) && bar.1 << row >= 0x80;
        BARS.iter()
            .filter(crossing)
            .fold(0, |dots, bar| dots | bar.2)
    };
    plain
        .or(drawn.map(|drawn| drawn.1.to_be_bytes()))
        .unwrap_or_else(|| std::array::from_fn(row_of_bars))
}
