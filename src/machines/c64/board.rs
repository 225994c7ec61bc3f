//! The ways in which the machine is set up.

use lab::scenario::Setup;

use super::C64;

/// The same machine, with a clock that counts statements, so that a model without cycles can follow it.
pub const COUNTED: &str = "counted";
/// The first is the default.
pub const NAMES: [&str; 2] = ["pal", COUNTED];

/// Refuses what the machine cannot take.
pub fn check(setup: &Setup) -> Result<(), String> {
    if setup.cartridge.is_some() || !setup.cards.is_empty() {
        return Err("no cartridge or card of the Commodore 64 is emulated".into());
    }
    setup
        .board
        .iter()
        .try_for_each(|name| C64.facts().check_board(name))
}

pub fn is_counted(setup: &Setup) -> bool {
    setup.board.as_deref() == Some(COUNTED)
}
