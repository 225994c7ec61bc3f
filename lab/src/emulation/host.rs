//! What the lab keeps beside any emulated machine, to play steps on it.

use std::collections::VecDeque;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::scenario::{Budget, Cut, Key};

/// The keys that the ROM has not read yet.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct KeyQueue {
    /// The keys of [`Action::Type`](crate::scenario::Action::Type).
    pub typed: VecDeque<Key>,
    /// Keys for a program only, once `typed` is empty.
    pub played: VecDeque<Key>,
}

impl KeyQueue {
    /// The next entry. The prompt does not see the played ones.
    pub fn peek(&self, at_prompt: bool) -> Option<Key> {
        let played = self.played.front().filter(|_| !at_prompt);
        self.typed.front().or(played).copied()
    }

    /// Takes that entry.
    pub fn next(&mut self, at_prompt: bool) -> Option<Key> {
        let played = || self.played.pop_front_if(|_| !at_prompt);
        self.typed.pop_front().or_else(played)
    }
}

/// What ends a run before its deadline, on a machine whose moments are of the type `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Until<T> {
    /// Nothing does.
    Deadline,
    /// A key is wanted and none is left, or the run is cut between statements.
    Key(Option<Cutoff<T>>),
}

/// Where a step that never waits for a key ends, on a machine whose moments are of the type `T`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cutoff<T> {
    /// It ends here at the latest, wherever the machine is.
    pub deadline: T,
    no_statement_from: Option<T>,
    most_statements: u64,
}

impl<T: Copy + Ord> Cutoff<T> {
    /// That of a step with this `budget` and `patience`. `after` gives the moment so long from now.
    pub fn new(budget: Budget, patience: Duration, after: impl Fn(Duration) -> T) -> Self {
        let (grace, no_statement_from, most_statements) = match budget.cut {
            Cut::Anywhere => (Duration::ZERO, None, u64::MAX),
            Cut::NextStatement => (Budget::GRACE, Some(after(budget.time)), u64::MAX),
            Cut::AfterStatements(count) => (Budget::GRACE, None, count),
        };
        Self {
            deadline: after(patience.min(budget.time + grace)),
            no_statement_from,
            most_statements,
        }
    }

    /// Whether it ends before a statement that is about to begin `now`, after `begun` others.
    pub fn is_before_statement(&self, now: T, begun: u64) -> bool {
        begun >= self.most_statements || self.no_statement_from.is_some_and(|end| now >= end)
    }
}
