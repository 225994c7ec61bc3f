//! Calls the ROM's device drivers through RST 30h, without BASIC in between.

use std::time::Duration;

use super::subjects::emulator::{Ending, Session};
use lab::observation::ErrorNumber;
use lab::scenario::Address;

/// Free RAM for a parameter block, well above an empty program.
const BLOCK: Address = Address(0x3000);

const RST_30H: u8 = 0xF7;
const RET: u8 = 0xC9;

/// The code of a system call: the direction, the device class and the function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Function(pub u8);

impl Function {
    /// Sets the video mode in C and clears the screen.
    pub const VIDEO_MODE: Self = Self(0x04);
    /// Moves the beam to BC, DE.
    pub const BEAM_TO: Self = Self(0x06);
    /// Turns the beam on.
    pub const BEAM_ON: Self = Self(0x08);
    /// Draws a polygon from its parameter block.
    pub const POLYGON: Self = Self(0x0D);
    /// Draws an ellipse from its parameter block.
    pub const ELLIPSE: Self = Self(0x0E);
}

/// Why a call did not succeed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    /// The driver returned an error.
    #[error("system error {}", .0.0)]
    Refused(ErrorNumber),
    /// The driver had not returned when its time was up.
    #[error("the driver did not return")]
    Hung,
}

/// Makes system calls on a session that is fresh, or has only been used for calls.
pub struct Driver<'a> {
    /// The machine that is called.
    pub session: &'a mut Session,
    /// How long a call may take.
    pub patience: Duration,
}

impl<'a> Driver<'a> {
    /// A driver with time enough for the largest ellipse.
    pub fn new(session: &'a mut Session) -> Self {
        Self {
            session,
            patience: Duration::from_secs(120),
        }
    }

    /// Calls `function` with these registers.
    pub fn call(&mut self, function: Function, bc: u16, de: u16) -> Result<(), Failure> {
        let cpu = self.session.machine_mut().cpu_mut();
        (cpu.bc, cpu.de) = (bc, de);
        let called = self
            .session
            .call_code(&[RST_30H, function.0, RET], self.patience);
        match (called.ending, self.session.machine().cpu().a) {
            (Ending::Returned, 0) => Ok(()),
            (Ending::Returned, error) => Err(Failure::Refused(ErrorNumber(error))),
            _ => Err(Failure::Hung),
        }
    }

    /// Calls `function` with DE pointing at a copy of `block`.
    pub fn call_with_block(&mut self, function: Function, block: &[u8]) -> Result<(), Failure> {
        self.session.write(BLOCK, block);
        self.call(function, 0, BLOCK.0)
    }
}
