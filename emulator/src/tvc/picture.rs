//! The television: a beam that follows the 6845's sync pulses and draws one frame.

use crate::chips::crtc::Counters;
use crate::tvc::time::Time;
use crate::tvc::video::{self, CHARACTER, Colour, Crtc, Video};
use std::fmt;

const DOTS_PER_CHARACTER: usize = 8;
/// With the ROM's settings the display begins 25 characters after HSYNC and 50 after VSYNC.
const FIRST_CHARACTER: usize = 25 - Picture::LEFT / DOTS_PER_CHARACTER;
const FIRST_LINE: usize = 50 - Picture::TOP;
/// Without sync pulses the set's own oscillators start the next line and frame.
const LONGEST_LINE: usize = 128;
const LONGEST_FRAME: usize = 400;

/// A frame with its border. A dot is half as wide as it is high: show each line twice.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    dots: Vec<Colour>,
}

impl Picture {
    /// Dots in a line; the normal display has 512.
    pub const WIDTH: usize = 512 + 2 * Self::LEFT;
    /// Lines; the normal display has 240.
    pub const HEIGHT: usize = 240 + 2 * Self::TOP;
    /// Dots of border to the left of the normal display.
    pub const LEFT: usize = 48;
    /// Lines of border above the normal display.
    pub const TOP: usize = 24;

    /// All dots, line by line.
    pub fn dots(&self) -> &[Colour] {
        &self.dots
    }

    /// Red, green and blue bytes for each dot, line by line.
    pub fn to_rgb(&self) -> Vec<u8> {
        self.dots.iter().flat_map(|colour| colour.rgb()).collect()
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Picture").finish_non_exhaustive()
    }
}

/// Waits for a vertical sync, then draws until the bottom of the picture.
#[derive(Clone)]
pub(crate) struct Beam {
    /// Everything before this time is drawn.
    at: Time,
    /// The counters at that time, which hold for as long as the 6845 stays as it was.
    counters: Option<(Crtc, Counters)>,
    /// Characters since HSYNC, and HSYNCs since VSYNC.
    character: usize,
    line: usize,
    drawing: bool,
    pub finished: bool,
    pub picture: Picture,
}

impl Beam {
    pub fn new(now: Time) -> Self {
        let dots = vec![Colour::default(); Picture::WIDTH * Picture::HEIGHT];
        let picture = Picture { dots };
        Self {
            at: now,
            counters: None,
            character: 0,
            line: 0,
            drawing: false,
            finished: false,
            picture,
        }
    }

    /// Draws up to `now`, which must not be past the 6845's next event.
    pub fn advance(&mut self, now: Time, crtc: &Crtc, video: &Video, bank: &[u8]) {
        let (mut counters, mut at) = match self.counters {
            Some((known, counters)) if known == *crtc => (counters, self.at),
            _ => {
                let (counters, began) = crtc.counters_at(self.at.0);
                (counters, Time(began))
            }
        };
        while at + CHARACTER <= now && !self.finished {
            self.follow_sync(counters.starts_hsync(), counters.starts_vsync());
            if let Some(dots) = self.dots() {
                match counters.addresses() {
                    Some((ma, ra)) => {
                        dots.copy_from_slice(&video.dots(bank[video::address(ma, ra)]))
                    }
                    None => dots.fill(video.border),
                }
            }
            self.character += 1;
            counters.advance(1);
            at += CHARACTER;
        }
        (self.at, self.counters) = (at, Some((*crtc, counters)));
    }

    fn follow_sync(&mut self, horizontal: bool, vertical: bool) {
        if horizontal || self.character == LONGEST_LINE {
            self.character = 0;
            self.line += 1;
        }
        if vertical || self.line == LONGEST_FRAME {
            self.line = 0;
            self.finished = self.drawing;
            self.drawing = true;
        }
        self.finished |= self.drawing && self.line == FIRST_LINE + Picture::HEIGHT;
    }

    /// The dots under the beam, if it is on the screen.
    fn dots(&mut self) -> Option<&mut [Colour]> {
        let x = self.character.checked_sub(FIRST_CHARACTER)? * DOTS_PER_CHARACTER;
        let y = self.line.checked_sub(FIRST_LINE).filter(|_| self.drawing)?;
        let line = self.picture.dots.chunks_mut(Picture::WIDTH).nth(y)?;
        line.get_mut(x..x + DOTS_PER_CHARACTER)
    }
}
