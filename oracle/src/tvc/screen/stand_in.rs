//! The drawing of the stand-in font: five pixels by seven, and a row for descenders.

use super::Glyph;

/// The Hungarian vowels in code order, each with the two rows of its accent.
const VOWELS: [(u8, [u8; 2]); 9] = [
    (b'A', ACUTE),
    (b'E', ACUTE),
    (b'I', ACUTE),
    (b'O', ACUTE),
    (b'O', DIAERESIS),
    (b'O', DOUBLE_ACUTE),
    (b'U', ACUTE),
    (b'U', DIAERESIS),
    (b'U', DOUBLE_ACUTE),
];
const ACUTE: [u8; 2] = [0x08, 0x10];
const DIAERESIS: [u8; 2] = [0x28, 0x00];
const DOUBLE_ACUTE: [u8; 2] = [0x24, 0x48];

/// The frame pieces, by the arms they have: up, down, left, right.
const FRAMES: [(u8, &str); 11] = [
    (0x89, "dr"),
    (0x8A, "ur"),
    (0x8B, "ud"),
    (0x8C, "udr"),
    (0x8D, "dlr"),
    (0x8E, "udlr"),
    (0x99, "dl"),
    (0x9A, "ul"),
    (0x9B, "lr"),
    (0x9C, "udl"),
    (0x9D, "ulr"),
];

/// The cursors: each is the inverse of another glyph.
const INVERSES: [(u8, u8); 4] = [(0x7F, b' '), (0x8F, b'A'), (0x9E, b'C'), (0x9F, b'S')];

pub(super) fn glyphs() -> [Glyph; 128] {
    let index = |code: u8| usize::from(code - b' ');
    let mut glyphs = [Glyph::default(); 128];
    for (glyph, rows) in glyphs.iter_mut().zip(crate::font::ascii()) {
        glyph[2..].copy_from_slice(&rows);
    }
    for (offset, (capital, accent)) in (0..).zip(VOWELS) {
        for (code, letter, top) in [(0x80, capital, 0), (0x90, capital | 0x20, 1)] {
            let mut glyph = glyphs[index(letter)];
            glyph[top..top + 2].copy_from_slice(&accent);
            glyphs[index(code + offset)] = glyph;
        }
    }
    for (code, arms) in FRAMES {
        glyphs[index(code)] = frame(arms);
    }
    for (code, plain) in INVERSES {
        glyphs[index(code)] = glyphs[index(plain)].map(|row| !row);
    }
    glyphs
}

fn frame(arms: &str) -> Glyph {
    let arm = |name: char, pixels: u8| if arms.contains(name) { pixels } else { 0 };
    std::array::from_fn(|row| match row {
        ..5 => arm('u', 0x10),
        5 => 0x10 | arm('l', 0xE0) | arm('r', 0x0F),
        _ => arm('d', 0x10),
    })
}
