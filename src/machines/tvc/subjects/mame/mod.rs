//! The TVC's drivers in MAME.

pub(super) mod speed;

use std::io;
use std::time::Duration;

use lab::exec::Claims;
use lab::mame::Driver;
use lab::scenario::Setup;
use lab::subject::Breakdown;
use lab::{Observation, Scenario, Subject};

use crate::machines::tvc::TVC;
use crate::machines::tvc::rom::RomSet;

/// MAME's driver of the 64k+, with the names that it has for the chips.
const PLUS: Driver = Driver {
    name: "tvc64p",
    chips: &["tvc22_d6.64k", "tvc22_d4.64k", "tvc22_d7.64k"],
    options: &["-ramsize", "64k"],
    made: &[],
    board: include_str!("board.lua"),
    speed: None,
};
/// Its driver of the two older boards.
const OLDER: Driver = Driver {
    name: "tvc64",
    chips: &["tvc12_d4.64k", "tvc12_d3.64k", "tvc12_d7.64k"],
    ..PLUS
};

pub(super) fn driver(setup: &Setup) -> Option<Driver> {
    match setup.board.as_deref() {
        None | Some("64k+") => Some(PLUS),
        Some("64k") => Some(OLDER),
        Some("32k") => Some(Driver {
            options: &["-ramsize", "32k"],
            ..OLDER
        }),
        Some(_) => None,
    }
}

/// A ROM set on an installed MAME.
pub struct Mame(lab::mame::Mame);

impl Mame {
    /// Starts `rom` on the MAME that `TVCLAB_MAME` names, or else on the one on the path or in
    /// `/usr/games`. It has `timeout` for each answer.
    pub fn start(rom: &RomSet, timeout: Duration) -> io::Result<Self> {
        lab::mame::Mame::start(TVC, rom.as_rom(), timeout).map(Self)
    }
}

impl Subject for Mame {
    fn name(&self) -> String {
        self.0.name()
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.0.run(scenario)
    }

    fn claims(&self) -> Option<Claims> {
        self.0.claims()
    }
}
