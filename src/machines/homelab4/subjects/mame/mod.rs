//! The Homelab's driver in MAME. The Homelab 3 has the same circuit, so one driver runs both ROMs.

use lab::mame::Driver;
use lab::scenario::Setup;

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
    speed: Some(include_str!("speed.lua")),
};

/// MAME has one board, with RAM up to CFFFh and 64 columns. It stands for the default one.
pub(super) fn driver(setup: &Setup) -> Option<Driver> {
    matches!(setup.board.as_deref(), None | Some("64k")).then_some(DRIVER)
}
