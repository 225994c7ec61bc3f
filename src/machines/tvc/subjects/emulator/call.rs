//! Calls into the ROM from machine code of our own.

use std::time::Duration;

use super::Session;
use super::computer::Computer;
use super::host::Until;
use super::steps::time;
use crate::machines::tvc::rom::Landmark;
use lab::observation::ErrorNumber;
use lab::scenario::{Address, Key};

/// How a call ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The code returned. The registers are as it left them, and the session takes another call.
    Returned,
    /// BASIC is about to raise this error.
    Raised(ErrorNumber),
    /// A key is wanted and none is left.
    Waiting,
    /// The time is used up.
    Running,
}

/// What a call did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Called {
    /// How it ended.
    pub ending: Ending,
    /// The codes that were printed through the editor.
    pub output: Vec<u8>,
}

impl Session {
    /// The 256 bytes of BASIC's input buffer, which no driver and no calculator routine uses.
    pub const SCRATCH: Address = Address(0x1831);

    /// Calls `code`, which is put at [`Self::SCRATCH`] and must end in `RET`.
    pub fn call_code(&mut self, code: &[u8], limit: Duration) -> Called {
        self.write(Self::SCRATCH, code);
        self.call(Self::SCRATCH, limit)
    }

    /// Calls the code at `entry`, with the registers as they are in the [machine](Self::machine).
    ///
    /// This is for a session that is fresh, or whose last call returned. It then stands just before
    /// BASIC reads a command: with BASIC's paging, IX and IY, interrupts on, and no cursor.
    pub fn call(&mut self, entry: Address, limit: Duration) -> Called {
        let back = self.host.place_of(Landmark::CommandRead).address();
        let cpu = self.machine.cpu_mut();
        (cpu.pc, cpu.sp) = (entry.0, cpu.sp.wrapping_sub(2));
        let stack = Address(cpu.sp);
        self.write(stack, &back.to_le_bytes());
        self.host.pending = None;

        let ended = self.run(self.machine.now() + time(limit), Until::Return);
        let events = std::mem::take(&mut self.host.events);
        let ending = match (ended, events.error) {
            (Some(Landmark::CommandRead), _) => Ending::Returned,
            (Some(Landmark::Error), Some(raised)) => Ending::Raised(raised.number),
            (Some(_), _) => Ending::Waiting,
            (None, _) => Ending::Running,
        };
        Called {
            ending,
            output: events.output,
        }
    }

    /// Queues keys for a call that reads the keyboard.
    pub fn queue_keys(&mut self, keys: impl IntoIterator<Item = Key>) {
        self.host.keyboard.queue.typed.extend(keys);
    }

    /// Writes into user RAM, whatever the paging.
    pub fn write(&mut self, start: Address, bytes: &[u8]) {
        self.machine.write(start, bytes);
    }
}
