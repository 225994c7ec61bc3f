//! VICE's exact C64.

use lab::exec::Ability;
use lab::vice::{Driver, Memory};
use tvclab_emulator::c64::Time;

/// Its default model is the later C64C, whose CIAs interrupt a cycle sooner. It has no drive, since
/// the pilot serves files.
pub(super) const DRIVER: Driver = Driver {
    program: "x64sc",
    chips: &["-basic", "-kernal", "-chargen"],
    options: &["-model", "c64", "-drive8type", "0"],
    // The pilot is the printer, and makes the board that counts.
    can: &[Ability::Board, Ability::Printer],
    hertz: Time::SECOND.0 as u32,
    memories: &[
        memory("ram", "ram", 0, 0xFFFF),
        memory("bank", "io", 0xDD00, 0xDD00),
        memory("colours", "io", 0xD800, 0xDBFF),
        memory("vic", "io", 0xD000, 0xD02E),
    ],
};

const fn memory(name: &'static str, bank: &'static str, first: u16, last: u16) -> Memory {
    Memory {
        name,
        bank,
        first,
        last,
    }
}
