//! The registers that give the screen its look, in named groups.

use lab::machine::Dump;
use lab::observation::Settings;

/// Each group with its registers. [`BANK`] stands among them as one more.
const GROUPS: [(&str, &[usize]); 7] = [
    ("border", &[0x20]),
    ("background", &[0x21]),
    ("display", &[0x11, 0x16, 0x18, BANK]),
    ("multicolours", &[0x22, 0x23, 0x24, 0x25, 0x26]),
    ("sprites", &[0x15, 0x17, 0x1B, 0x1C, 0x1D]),
    (
        "sprite_places",
        &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
    ),
    (
        "sprite_colours",
        &[0x27, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x2D, 0x2E],
    ),
];
const BANK: usize = 0x2F;

pub const SETTINGS: [&str; GROUPS.len()] = {
    let [a, b, c, d, e, f, g] = GROUPS;
    [a.0, b.0, c.0, d.0, e.0, f.0, g.0]
};

pub const COLD_SETTINGS: [&[u8]; GROUPS.len()] = [
    &[14],
    &[6],
    &[27, 8, 20, 0],
    &[1, 2, 3, 4, 0],
    &[0; 5],
    &[0; 17],
    &[1, 2, 3, 4, 5, 6, 7, 12],
];

/// The values of all groups, without the bits that are unused or tell the raster.
pub fn of(vic: &[u8; BANK], bank: u8) -> Settings {
    let value = |&register: &usize| match register {
        BANK => bank,
        0x11 => vic[register] & 0x7F,
        0x16 => vic[register] & 0x1F,
        0x18 => vic[register] & 0xFE,
        0x20.. => vic[register] & 0x0F,
        _ => vic[register],
    };
    Vec::from(GROUPS.map(|(name, registers)| (name, registers.iter().map(value).collect())))
}

/// The VIC's registers and the port that chooses its bank. A group that is not given is as after a cold start.
pub fn registers(dump: &Dump) -> Result<([u8; BANK], u8), String> {
    let mut all = [0; BANK + 1];
    for ((name, registers), cold) in GROUPS.into_iter().zip(COLD_SETTINGS) {
        let values = dump.settings.get(name).map_or(cold, Vec::as_slice);
        if values.len() != registers.len() {
            return Err(format!("`{name}` must have {} numbers", registers.len()));
        }
        for (&register, &value) in registers.iter().zip(values) {
            all[register] = value;
        }
    }
    let [vic @ .., bank] = all;
    Ok((vic, !bank))
}
