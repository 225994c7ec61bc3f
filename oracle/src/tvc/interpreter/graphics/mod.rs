//! The graphics statements: PLOT with its figures, SET, GRAPHICS and CLS.

mod figure;
mod plot;
mod set;

use super::Basic;
use super::clock::Cycles;
use super::halt::Run;
use crate::tvc::screen::{Mode, PICTURE_BYTES};
use crate::tvc::{Address, ErrorNumber};

/// Where parameter blocks are put together. The function IO shows it from the third byte on.
const PARAMETERS: Address = Address(0x193F);

/// The least that the machine takes to clear the screen: a block move of the whole picture.
const CLEARING: Cycles = 21 * PICTURE_BYTES as Cycles;

impl Basic {
    pub(super) fn cls(&mut self) -> Run {
        self.clock.spend(CLEARING);
        self.video().clear();
        Ok(())
    }

    pub(super) fn graphics(&mut self) -> Run {
        let colours = self.byte()?;
        let mode = Mode::ALL.into_iter().find(|mode| mode.colours() == colours);
        self.clock.spend(CLEARING);
        self.video()
            .set_mode(mode.ok_or(ErrorNumber::BAD_ARGUMENT)?);
        Ok(())
    }
}
