//! Boots a machine once, and starts every scenario from a copy.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::StartError;
use crate::scenario::Setup;

const MOST_CUSTOM_MACHINES: usize = 8;

/// Machines at their first prompt. The `clone_from` of an `S` is the fast way back to one.
pub struct Snapshots<S> {
    stock: OnceLock<Result<S, StartError>>,
    /// The machines booted last with other hardware.
    custom: Mutex<Vec<(Setup, S)>>,
    /// Used stock machines. Restoring one is much cheaper than making one.
    spares: Mutex<Vec<S>>,
}

impl<S> Default for Snapshots<S> {
    fn default() -> Self {
        Self {
            stock: OnceLock::new(),
            custom: Mutex::default(),
            spares: Mutex::default(),
        }
    }
}

impl<S: Clone> Snapshots<S> {
    /// The stock machine. `boot` makes a machine of a setup, and is called once for it.
    pub fn stock(
        &self,
        boot: impl FnOnce(&Setup) -> Result<S, StartError>,
    ) -> Result<&S, StartError> {
        let booted = self.stock.get_or_init(|| boot(&Setup::default()));
        booted.as_ref().map_err(Clone::clone)
    }

    /// A machine of one's own, with the `hardware` of a setup that has nothing else.
    pub fn take(
        &self,
        hardware: &Setup,
        boot: impl FnOnce(&Setup) -> Result<S, StartError>,
    ) -> Result<S, StartError> {
        if *hardware == Setup::default() {
            let stock = self.stock(boot)?;
            let Some(mut spare) = lock(&self.spares).pop() else {
                return Ok(stock.clone());
            };
            spare.clone_from(stock);
            return Ok(spare);
        }
        if let Some((_, known)) = lock(&self.custom)
            .iter()
            .find(|(known, _)| known == hardware)
        {
            return Ok(known.clone());
        }
        let booted = boot(hardware)?;
        let mut custom = lock(&self.custom);
        custom.insert(0, (hardware.clone(), booted.clone()));
        custom.truncate(MOST_CUSTOM_MACHINES);
        Ok(booted)
    }

    /// Keeps a used machine of that `hardware`, to make the next one from.
    pub fn give_back(&self, hardware: &Setup, machine: S) {
        if *hardware == Setup::default() {
            lock(&self.spares).push(machine);
        }
    }
}

/// The lists behind these locks are whole between any two statements, so a panic spoils nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
