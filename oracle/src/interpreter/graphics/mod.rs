//! PLOT, SET, GRAPHICS and CLS.

use super::halt::{Run, fail};
use super::{Basic, Unsupported};

impl Basic {
    pub(super) fn cls(&mut self) -> Run {
        self.video().clear();
        Ok(())
    }

    pub(super) fn graphics(&mut self) -> Run {
        fail(Unsupported::SystemCall(4))
    }

    pub(super) fn plot(&mut self) -> Run {
        fail(Unsupported::SystemCall(6))
    }

    pub(super) fn set(&mut self) -> Run {
        fail(Unsupported::SystemCall(12))
    }
}
