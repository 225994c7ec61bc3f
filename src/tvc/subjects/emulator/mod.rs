//! The real ROM on our emulator.
//!
//! The emulator knows only hardware. This adapter watches the ROM at its landmarks to hand it keys
//! and files, and to note what it prints and raises. The ROM itself is never changed.

mod boot;
mod call;
mod cassette;
mod font;
mod host;
mod keyboard;
mod recorders;
mod saved;
mod session;
mod view;

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

pub use boot::StartError;
pub use call::{Called, Ending};
pub use saved::ResumeError;
pub use session::Session;

use crate::scenario::{Card, Setup};
use crate::subject::Breakdown;
use crate::tvc::rom::RomSet;
use crate::{Observation, Scenario, Subject};

/// A ROM set on our emulator. It boots once, when first needed, and every scenario starts from a
/// copy of that machine.
pub struct Emulator {
    rom: RomSet,
    stock: OnceLock<Result<Session, StartError>>,
    /// The machines booted last with another board or with cards.
    custom: Mutex<Vec<(Hardware, Session)>>,
    /// Used machines. Restoring one is much cheaper than making one.
    spares: Mutex<Vec<Session>>,
}

type Hardware = (Option<String>, Vec<Card>);

impl Emulator {
    const MOST_CUSTOM_MACHINES: usize = 8;

    /// The subject for `rom`.
    pub fn new(rom: RomSet) -> Self {
        Self {
            rom,
            stock: OnceLock::new(),
            custom: Mutex::default(),
            spares: Mutex::default(),
        }
    }

    /// The set that it runs.
    pub fn rom(&self) -> &RomSet {
        &self.rom
    }

    /// The stock machine at its first prompt. Clone it to use it, and `clone_from` it to go back.
    pub fn booted(&self) -> Result<&Session, Breakdown> {
        self.stock().map_err(|error| Breakdown(error.to_string()))
    }

    /// A machine of one's own, where a scenario with `setup` starts.
    pub fn session(&self, setup: &Setup) -> Result<Session, StartError> {
        let spare = || lock(&self.spares).pop();
        let copy = |original: &Session| match spare() {
            Some(mut spare) => {
                spare.clone_from(original);
                spare
            }
            None => original.clone(),
        };
        if setup.cartridge.is_some() {
            return Session::power_on(&self.rom, setup);
        }
        let mut session = match (&setup.board, &setup.cards[..]) {
            (None, []) => copy(self.stock()?),
            _ => self.custom((setup.board.clone(), setup.cards.clone()))?,
        };
        session.furnish(setup)?;
        Ok(session)
    }

    fn stock(&self) -> Result<&Session, StartError> {
        let booted = self
            .stock
            .get_or_init(|| Session::boot(&self.rom, &Setup::default()));
        booted.as_ref().map_err(Clone::clone)
    }

    fn custom(&self, hardware: Hardware) -> Result<Session, StartError> {
        if let Some((_, session)) = lock(&self.custom)
            .iter()
            .find(|(known, _)| *known == hardware)
        {
            return Ok(session.clone());
        }
        let (board, cards) = hardware.clone();
        let session = Session::boot(
            &self.rom,
            &Setup {
                board,
                cards,
                ..Setup::default()
            },
        )?;
        let mut custom = lock(&self.custom);
        custom.insert(0, (hardware, session.clone()));
        custom.truncate(Self::MOST_CUSTOM_MACHINES);
        Ok(session)
    }

    /// Lends `work` the machine of `setup`, and keeps it afterwards to make the next one from.
    /// This is the cheap way to play many scenarios with coverage, or with calls into the ROM.
    pub fn with_session<T>(
        &self,
        setup: &Setup,
        work: impl FnOnce(&mut Session) -> T,
    ) -> Result<T, StartError> {
        let mut session = self.session(setup)?;
        let result = work(&mut session);
        if setup.cartridge.is_none() && setup.board.is_none() && setup.cards.is_empty() {
            lock(&self.spares).push(session);
        }
        Ok(result)
    }
}

impl Subject for Emulator {
    fn name(&self) -> String {
        format!("emulator {}", self.rom)
    }

    fn run(&self, scenario: &Scenario) -> Result<Vec<Observation>, Breakdown> {
        self.run_until(scenario, &|_| false)
    }

    fn run_until(
        &self,
        scenario: &Scenario,
        enough: &dyn Fn(&[Observation]) -> bool,
    ) -> Result<Vec<Observation>, Breakdown> {
        let play = |session: &mut Session| session.play_until(&scenario.steps, enough);
        match self.with_session(&scenario.setup, play) {
            Ok(observations) => Ok(observations),
            Err(StartError::Refused(reason)) => Ok(vec![Observation::unsupported(reason)]),
            Err(StartError::Broken(breakdown)) => Err(breakdown),
        }
    }
}

/// The lists behind these locks are whole between any two statements, so a panic spoils nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
