//! Drawings: figures, PAINT and text at the beam, under every setting, in every mode.

mod block;
mod command;
mod figure;
mod shapes;

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::screen::address;

pub use block::{Block, DriverCall};
pub use command::{Command, Setting};
pub use figure::{Argument, Figure, Move, Separator, Shape};

pub(super) use command::{character, print_items};
pub(super) use lab::fuzz::Dice;
pub(super) use shapes::point;

use super::Case;
use crate::machines::tvc::{Mode, keys};
use lab::scenario::{Address, Scenario, Span, Step};

/// The settings from the plot mode to the text flags, the video mode with the beam's switch, and
/// the beam's exact position, which shows errors too small to move a pixel.
const STATE: [Span; 3] = [
    span(address::PLOT_MODE, 6),
    span(address::VIDEO_MODE, 2),
    span(address::BEAM_X, 4),
];

/// The user RAM that a line can reach when it runs off the top of the screen.
const BELOW_VIDEO: Span = Span {
    start: Address(0x4000),
    length: 0x4000,
};

/// Commands that draw one picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// The mode that it starts in.
    pub mode: Mode,
    /// The commands, in order.
    pub commands: Vec<Command>,
}

impl Drawing {
    /// Each PLOT statement of a single figure.
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.commands.iter().filter_map(|command| match command {
            Command::Plot(figure) => Some(figure),
            _ => None,
        })
    }
}

impl<'a> Arbitrary<'a> for Drawing {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Self {
            mode: mode(bytes)?,
            commands: bytes.several(1..=18, Command::arbitrary)?,
        })
    }
}

impl Case for Drawing {
    const BYTES: usize = 768;

    /// A direct line and a step for each command, so that neither an error nor a later command
    /// can hide anything. The GET keeps the prompt off the picture until it has been observed.
    /// The next line's leading space releases it, and does no harm if an error came first.
    fn scenario(&self) -> Scenario {
        let start = Command::Graphics(self.mode);
        let step = |command| Step {
            probes: STATE.to_vec(),
            ..Step::typing(keys::entered_codes([format!(" {command}:GET")]))
        };
        let mut steps = Vec::from_iter([&start].into_iter().chain(&self.commands).map(step));
        if let Some(last) = steps.last_mut() {
            last.probes.push(BELOW_VIDEO);
        }
        Scenario {
            steps,
            ..Scenario::default()
        }
    }
}

/// The probe for some of the drivers' variables.
pub(super) const fn span(start: tvclab_oracle::Address, length: u16) -> Span {
    Span {
        start: Address(start.0),
        length,
    }
}

/// A video mode.
pub(super) fn mode(bytes: &mut Unstructured) -> Result<Mode> {
    bytes
        .choose(&[Mode::Four, Mode::Two, Mode::Sixteen])
        .copied()
}
