//! The ways in which the machine is set up, and what its RAM holds when the power comes on.

use lab::scenario::Setup;

use super::HOMELAB4;

/// The first is the default.
pub const NAMES: [&str; 4] = ["64k", "16k", "64k-32col", "16k-32col"];

/// What a board's name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Board {
    pub ram_kib: u8,
    pub columns: u8,
}

impl Board {
    pub fn of(setup: &Setup) -> Result<Self, String> {
        if setup.cartridge.is_some() || !setup.cards.is_empty() {
            return Err("the Homelab 4 takes no cartridge and no cards".into());
        }
        let name = setup.board.as_deref().unwrap_or(NAMES[0]);
        HOMELAB4.facts().check_board(name)?;
        Ok(Self {
            ram_kib: if name.starts_with("16k") { 16 } else { 64 },
            columns: if name.ends_with("32col") { 32 } else { 64 },
        })
    }
}

/// The part of `setup` that must be there when the power comes on. The seed is, for it fills the RAM.
pub fn at_power_on(setup: &Setup) -> Setup {
    Setup {
        seed: setup.seed,
        ..setup.hardware()
    }
}

/// A byte for each address of page 0: zeros with seed 0, and noise with any other.
pub fn power_on_ram(setup: &Setup) -> Vec<u8> {
    const WORDS: u64 = 0x10000 / 4;

    match setup.seed {
        0 => vec![0; 0x10000],
        _ => Vec::from_iter((0..WORDS).flat_map(|nth| setup.entropy(nth).to_le_bytes())),
    }
}
