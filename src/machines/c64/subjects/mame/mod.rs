//! MAME's driver of the PAL machine.

mod decoder;

use lab::mame::Driver;

/// It has no drive, since the pilot serves files; and a joystick in each port.
pub(super) const DRIVER: Driver = Driver {
    name: "c64p",
    chips: &["901226-01.u3", "901227-03.u4", "901225-01.u5"],
    options: &["-iec8", "", "-joy1", "joy"],
    made: &[("906114-01.u17", decoder::fuse_map)],
    board: include_str!("board.lua"),
    speed: Some(include_str!("speed.lua")),
};
