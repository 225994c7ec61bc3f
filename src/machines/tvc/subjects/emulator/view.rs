//! What a session shows after a step.

use tvclab_emulator::tvc::{Machine, Model, Stop, Time};

use super::Session;
use super::computer::landmark_at;
use super::keyboard::hand_over;
use crate::machines::tvc::rom::Landmark;
use crate::machines::tvc::{Mode, Ram, Video};
use lab::observation::{Observation, Status};
use lab::picture::Picture;
use lab::scenario::{Key, Step};

/// The border that the ROM writes to its port at every interrupt, and so at most a frame from now.
pub(super) const BORDER: usize = 0x0B4F;
pub(super) const RAM_OF_32K: usize = 0x8000;

impl Session {
    pub(super) fn observe(&mut self, status: Status, step: &Step) -> Observation {
        let without_cursor = self.without_cursor();
        let shown = without_cursor.as_ref().unwrap_or(&self.machine);
        let frame = || match self.host.cursor {
            Some(_) => between_blinks(&self.machine, shown).unwrap_or_else(|| still(shown)),
            None => shown.picture(),
        };
        let mut seen = Ram(self.ram()).observe(status, video(shown), &step.probes);
        seen.photograph = step.photograph.then(|| photograph(&frame()));
        let mut seen = self.host.add_events(seen);
        // While a recording plays, the file may yet come.
        seen.missing
            .take_if(|_| self.machine.tape_pulses_left() > 0);
        seen
    }

    /// The user RAM that its board has.
    pub(super) fn ram(&self) -> &[u8] {
        match self.machine.model() {
            Model::Tvc32k => &self.machine.user_ram()[..RAM_OF_32K],
            _ => self.machine.user_ram(),
        }
    }

    /// The displayed page as it is now. The cursor is in it only after a wait at the keyboard.
    pub fn video(&self) -> Video {
        video(&self.machine)
    }

    /// A copy of the machine in which the ROM has been made to put its cursor away, if it is out.
    fn without_cursor(&self) -> Option<Machine> {
        let mut copy = self
            .host
            .cursor_may_show(&self.machine)
            .then(|| self.machine.clone())?;
        hand_over(&mut copy, Key::Code(b' '));
        let deadline = copy.now() + Time::FRAME;
        while let Stop::Watch(at) = copy.run_until(deadline) {
            if landmark_at(&self.host, at) == Some(Landmark::CursorOff) {
                return Some(copy);
            }
        }
        None
    }
}

fn video(machine: &Machine) -> Video {
    let mode = match machine.colours() {
        2 => Mode::Two,
        4 => Mode::Four,
        _ => Mode::Sixteen,
    };
    let page = machine.video_ram(machine.displayed_bank());
    Video::new(
        page,
        mode,
        machine.palette().map(|colour| register(colour.number())),
        machine.user_ram()[BORDER],
    )
}

/// A colour number as a palette register holds it, in every other bit.
pub(super) fn register(colour: u8) -> u8 {
    (0..4).map(|bit| (colour >> bit & 1) << (2 * bit)).sum()
}

fn photograph(frame: &tvclab_emulator::tvc::Picture) -> Picture {
    let (width, height) = (
        tvclab_emulator::tvc::Picture::WIDTH,
        tvclab_emulator::tvc::Picture::HEIGHT,
    );
    Picture::from_fn(width, 2 * height, |x, y| {
        frame.dots()[y / 2 * width + x].rgb()
    })
}

/// The next whole frame of a machine that waits at its cursor, in which its page is that of
/// `hidden`. An interrupt routine may change colours all the while.
fn between_blinks(machine: &Machine, hidden: &Machine) -> Option<tvclab_emulator::tvc::Picture> {
    const MOST_FRAMES: usize = 100;
    /// A picture begins at the next frame, and ends within the one after.
    const FRAMES_OF_A_PICTURE: usize = 3;

    let is_hidden = |it: &Machine| {
        it.video_ram(it.displayed_bank()) == hidden.video_ram(hidden.displayed_bank())
    };
    let mut now = machine.clone();
    now.clear_watches();
    (0..MOST_FRAMES).find_map(|_| {
        now.run_for(Time::FRAME);
        let mut later = is_hidden(&now).then(|| now.clone())?;
        let stays_hidden = (0..FRAMES_OF_A_PICTURE).all(|_| {
            later.run_for(Time::FRAME);
            is_hidden(&later)
        });
        stays_hidden.then(|| now.picture())
    })
}

fn still(machine: &Machine) -> tvclab_emulator::tvc::Picture {
    const BORDER_PORT: u8 = 0;
    let mut machine = machine.clone();
    machine.write_port(BORDER_PORT, machine.user_ram()[BORDER]);
    machine.still_picture()
}
