//! MAME's driver of the PAL machine.

mod decoder;

use std::time::Duration;

use lab::mame::{Driver, Launcher};
use lab::rom::Rom;

use crate::machines::c64::C64;

/// It has no drive, since the pilot serves files; and a joystick in each port.
pub(super) const DRIVER: Driver = Driver {
    name: "c64p",
    chips: &["901226-01.u3", "901227-03.u4", "901225-01.u5"],
    options: &["-iec8", "", "-joy1", "joy"],
    made: &[("906114-01.u17", decoder::fuse_map)],
    board: include_str!("board.lua"),
};

/// How many times as fast as real time MAME runs a `line`, with nothing watched.
pub(super) fn speed(
    mame: &Launcher,
    rom: &Rom,
    line: &str,
    rounds: u8,
    round: Duration,
) -> anyhow::Result<f64> {
    let (script, codes) = (include_str!("speed.lua"), C64.encode(line)?);
    Ok(mame.speed(&DRIVER, rom, script, &codes, rounds, round)?)
}
