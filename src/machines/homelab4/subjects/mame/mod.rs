//! The Homelab's driver in MAME. The Homelab 3 has the same circuit, so one driver runs both ROMs.

use std::time::Duration;

use lab::mame::{Driver, Launcher};
use lab::rom::Rom;
use lab::scenario::Setup;

use crate::machines::homelab4::HOMELAB4;

const DRIVER: Driver = Driver {
    name: "homelab4",
    chips: &[
        "hl4_1.ic1",
        "hl4_2.ic2",
        "hl4_3.ic3",
        "hl4_4.ic4",
        "hl4.ic21",
    ],
    options: &[],
    made: &[],
    board: include_str!("board.lua"),
};

/// MAME has one board, with RAM up to CFFFh and 64 columns. It stands for the default one.
pub(super) fn driver(setup: &Setup) -> Option<Driver> {
    matches!(setup.board.as_deref(), None | Some("64k")).then_some(DRIVER)
}

/// How many times as fast as real time MAME runs a `line`, with nothing watched.
pub(super) fn speed(
    mame: &Launcher,
    rom: &Rom,
    line: &str,
    rounds: u8,
    round: Duration,
) -> anyhow::Result<f64> {
    let (script, codes) = (include_str!("speed.lua"), HOMELAB4.encode(line)?);
    Ok(mame.speed(&DRIVER, rom, script, &codes, rounds, round)?)
}
