//! What a subject is asked to do.
//!
//! The serde form of these types is part of the `exec:` protocol.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::wire::{optional_hex, seconds};

/// A dialogue with a machine. It starts at the first prompt after a cold start.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    /// The machine and what is in it.
    pub setup: Setup,
    /// The turns of the dialogue. Each gives one observation.
    pub steps: Vec<Step>,
}

impl Scenario {
    /// A scenario of one step that types `keys` on a stock machine.
    pub fn typing(keys: Vec<Key>) -> Self {
        Self {
            setup: Setup::default(),
            steps: vec![Step::typing(keys)],
        }
    }

    /// The disks that it inserts. If there is one, the machine has its drives from the start.
    pub fn disks(&self) -> impl Iterator<Item = &Disk> {
        let actions = self.steps.iter().flat_map(|step| &step.actions);
        actions.filter_map(|action| match action {
            Action::Insert(disk) => Some(disk),
            _ => None,
        })
    }

    /// The version of the drive's ROM, if a disk names one. No two may differ.
    pub fn dos(&self) -> Result<Option<&str>, String> {
        let mut named = self.disks().filter_map(|disk| disk.dos.as_deref());
        let first = named.next();
        match first.zip(named.find(|&other| Some(other) != first)) {
            Some((first, other)) => Err(format!("the drive cannot run both {first} and {other}")),
            None => Ok(first),
        }
    }
}

/// The machine that a scenario runs on.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Setup {
    /// The board by name, if not the largest.
    pub board: Option<String>,
    /// A stored program, put into memory at the first prompt without touching the screen.
    #[serde(with = "optional_hex")]
    pub program: Option<Vec<u8>>,
    /// A cartridge, inserted before the power comes on. It may keep the prompt from ever coming,
    /// so the first step then starts at power-on.
    #[serde(with = "optional_hex")]
    pub cartridge: Option<Vec<u8>>,
    /// Expansion cards, from the first slot up, inserted before the power comes on.
    pub cards: Vec<Card>,
    /// The files on the tape.
    pub tape: Vec<TapeFile>,
    /// Decides what the machine would take from chance.
    pub seed: u64,
}

impl Setup {
    /// The part that must be there before the power comes on.
    pub fn hardware(&self) -> Self {
        Self {
            board: self.board.clone(),
            cartridge: self.cartridge.clone(),
            cards: self.cards.clone(),
            ..Self::default()
        }
    }

    /// The random bits that every subject gives to the `nth` RANDOMIZE, counted from 0.
    pub fn entropy(&self, nth: u64) -> u32 {
        // SplitMix64, spelled out because recorded specs depend on these very bits.
        let step = nth.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let mut bits = self.seed.wrapping_add(step);
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        (bits ^ (bits >> 31)) as u32
    }
}

/// An expansion card.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Card {
    /// A serial interface.
    Serial,
    /// A card that carries this ROM.
    Rom(#[serde(with = "hex")] Vec<u8>),
}

/// A file on the tape.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TapeFile {
    /// The name, in the machine's codes.
    #[serde(with = "hex")]
    pub name: Vec<u8>,
    /// Whether this is a data file, written piece by piece, and not a saved program.
    pub buffered: bool,
    /// All that a program can read from it; a saved program includes its header.
    #[serde(with = "hex")]
    pub data: Vec<u8>,
}

/// A disk in a real drive.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Disk {
    /// The drive, counted from 0.
    pub drive: u8,
    /// Its image. An empty one leaves the drive empty.
    #[serde(with = "hex")]
    pub image: Vec<u8>,
    /// Whether it is protected against writing.
    pub protected: bool,
    /// The version of the drive's ROM, if it must be a certain one.
    pub dos: Option<String>,
}

impl Disk {
    /// The disk of `image` in the drive with this number.
    pub fn new(drive: u8, image: Vec<u8>) -> Self {
        Self {
            drive,
            image,
            ..Self::default()
        }
    }
}

/// One turn: do the actions, then run until a key is wanted and none is left, or the budget ends.
///
/// The next step goes on exactly where this one ended, with the keys that are still queued.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Step {
    /// What the user does, in order.
    pub actions: Vec<Action>,
    /// How long the machine may then run.
    pub budget: Budget,
    /// The parts of RAM to report afterwards.
    pub probes: Vec<Span>,
    /// Whether to report the picture on the monitor too, which is costly.
    #[serde(skip)]
    pub photograph: bool,
}

impl Step {
    /// A step that types `keys`, with the default budget.
    pub fn typing(keys: Vec<Key>) -> Self {
        Self {
            actions: vec![Action::Type(keys)],
            ..Self::default()
        }
    }
}

/// Something done to the machine. Only [`Action::Wait`] lets time pass.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Action {
    /// Adds keys to the queue. Every read of the keyboard takes the next.
    Type(Vec<Key>),
    /// Adds keys to a second queue, which serves a running program when the first is empty.
    /// The command prompt never reads it; what is left is dropped when a step ends at the prompt.
    Play(Vec<Key>),
    /// Holds down exactly these keys of the real keyboard, by name, until the next `Hold`.
    Hold(Vec<String>),
    /// Runs the machine for this long, even if it only waits for a key.
    Wait(#[serde(with = "seconds")] Duration),
    /// Writes bytes into RAM.
    Poke(Address, #[serde(with = "hex")] Vec<u8>),
    /// Sends bytes to the serial card.
    Receive(#[serde(with = "hex")] Vec<u8>),
    /// Presses the reset button. The machine decides whether that is warm or cold.
    Reset,
    /// Puts a disk into a drive, in place of the one that is there.
    Insert(Disk),
}

/// An entry in the queue of keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Key {
    /// The key that stops a program.
    Break,
    /// No key: a poll finds nothing, and a read that waits passes on to the next entry.
    Idle,
    /// The key with this code.
    #[serde(untagged)]
    Code(u8),
}

impl Key {
    /// The key that enters a line.
    pub const RETURN: Self = Self::Code(b'\r');

    /// The code of a key that has one.
    pub fn code(self) -> Option<u8> {
        match self {
            Self::Code(code) => Some(code),
            Self::Break | Self::Idle => None,
        }
    }
}

/// A place in the machine's RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Address(pub u16);

impl std::ops::Add<u16> for Address {
    type Output = Self;
    fn add(self, offset: u16) -> Self {
        Self(self.0.wrapping_add(offset))
    }
}

/// A run of bytes in RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    /// The first byte.
    pub start: Address,
    /// How many there are. The run wraps at the end of the address space.
    pub length: u16,
}

/// How long a step may run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Budget {
    /// Emulated time. A subject without a clock bounds its work in proportion.
    #[serde(rename = "seconds", with = "seconds")]
    pub time: Duration,
    /// Where exactly a run that goes on is stopped.
    pub cut: Cut,
}

impl Budget {
    /// The emulated time of a step that names none.
    pub const DEFAULT_TIME: Duration = Duration::from_secs(60);

    /// How far past `time` a statement may run when the cut is between statements.
    /// The slowest known statement that ends, a PAINT of noise, takes over 200 seconds.
    pub const GRACE: Duration = Duration::from_secs(300);

    /// The time that a user's number of seconds stands for, or what is wrong with it.
    pub fn time_of(seconds: f64) -> Result<Duration, String> {
        seconds::checked(seconds)
    }

    /// A budget that ends after `time`, wherever the machine is.
    pub fn of(time: Duration) -> Self {
        Self {
            time,
            cut: Cut::Anywhere,
        }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::of(Self::DEFAULT_TIME)
    }
}

/// Where a run that never waits is stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cut {
    /// The moment the time is used up.
    Anywhere,
    /// Just before the first statement that begins after the time is used up.
    NextStatement,
    /// When this many statements have begun in the step, just before the next one does.
    /// A subject without a clock then ignores the time; one with a clock still stops when the time
    /// and [`Budget::GRACE`] are used up.
    AfterStatements(u64),
}
