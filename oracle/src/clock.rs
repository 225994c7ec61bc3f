//! Bounds the work of a run by a low estimate of the time that the machine would take.

use std::time::Duration;

/// How far a run may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// About as far as the machine gets in this time, and never less far.
    Time(Duration),
    /// Until this many statements have begun.
    Statements(u64),
}

/// A minute.
impl Default for Limit {
    fn default() -> Self {
        Self::Time(Duration::from_secs(60))
    }
}

/// Periods of the processor's clock.
pub(crate) type Cycles = u64;

/// The time of a machine whose processor makes `SECOND` cycles a second.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clock<const SECOND: Cycles> {
    pub now: Cycles,
    deadline: Cycles,
    statements_left: u64,
    statement_began: Cycles,
}

impl<const SECOND: Cycles> Clock<SECOND> {
    pub fn set_limit(&mut self, limit: Limit) {
        (self.deadline, self.statements_left) = match limit {
            Limit::Statements(count) => (Cycles::MAX, count),
            Limit::Time(time) => {
                let cycles = (time.as_secs_f64() * SECOND as f64) as Cycles;
                (self.now.saturating_add(cycles), u64::MAX)
            }
        };
    }

    pub fn is_up(&self) -> bool {
        self.now >= self.deadline || self.statements_left == 0
    }

    pub fn spend(&mut self, cycles: Cycles) {
        self.now += cycles;
    }

    /// Counts a statement, which takes `cycles` at the least.
    pub fn begin_statement(&mut self, cycles: Cycles) {
        self.statements_left -= 1;
        self.restart_watch();
        self.spend(cycles);
    }

    /// Starts the time that [`Self::is_overdue`] looks at anew.
    pub fn restart_watch(&mut self) {
        self.statement_began = self.now;
    }

    /// Whether the statement under way has taken so long that it is given up.
    pub fn is_overdue(&self) -> bool {
        self.now - self.statement_began >= 300 * SECOND
    }
}
