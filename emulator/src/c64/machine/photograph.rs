//! The picture as the beam draws it.

use super::Machine;
use crate::c64::time::Time;
use crate::chips::vic::Canvas;

/// One frame, with as much of the border as a monitor shows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The colour numbers, row after row.
    pub pixels: Vec<u8>,
    /// Whether the program changed the VIC's registers meanwhile, so that no one setting of them may explain it.
    pub has_changes: bool,
}

impl Frame {
    /// The pixels of a row. The first is at the sprites' X of -8.
    pub const WIDTH: usize = Canvas::WIDTH;
    /// The rows. The first is line 16.
    pub const HEIGHT: usize = Canvas::HEIGHT;
}

impl Machine {
    /// Runs on to the end of a whole frame, past any watch point, and gives what that showed.
    pub fn photograph(mut self) -> Frame {
        self.set_watches(&[]);
        self.devices.run_vic(self.now.0, &self.memory);
        self.devices.vic.canvas = Some(Canvas::new());
        self.devices.reschedule();
        // The first line of the window can show a colour that the last one has left.
        let start = Time((self.now.0 + Time::FRAME.0 / 4).next_multiple_of(Time::FRAME.0));
        self.run_until(start + Time::FRAME);
        let canvas = self.devices.vic.canvas.expect("it has just been attached");
        Frame {
            pixels: canvas.pixels,
            has_changes: canvas.saw_changes,
        }
    }
}
