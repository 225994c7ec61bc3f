//! What the controller is wired to: a drive, and the disk in it.

use super::track::Track;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// How many places the head has. The stop lies a little beyond the 80 that are meant for use.
pub(crate) const CYLINDERS: u8 = 84;

/// A disk. Clones share the tracks until one of them is written to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Disk {
    cylinders: Arc<Vec<[Track; 2]>>,
    pub is_protected: bool,
}

impl Disk {
    /// A disk that was never formatted.
    pub fn blank() -> Self {
        Self {
            cylinders: Arc::new(vec![Default::default(); CYLINDERS.into()]),
            is_protected: false,
        }
    }

    pub fn track(&self, cylinder: u8, side: u8) -> Option<&Track> {
        let sides = self.cylinders.get(usize::from(cylinder))?;
        sides.get(usize::from(side))
    }

    pub fn track_mut(&mut self, cylinder: u8, side: u8) -> Option<&mut Track> {
        let sides = Arc::make_mut(&mut self.cylinders).get_mut(usize::from(cylinder))?;
        sides.get_mut(usize::from(side))
    }
}

/// A two-sided drive of 80 tracks.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Drive {
    cylinder: u8,
    pub disk: Option<Disk>,
}

/// The controller's lines to the drives, as the board has switched them.
pub(crate) struct Cable<'a> {
    /// The drive that is selected, if one is.
    pub drive: Option<&'a mut Drive>,
    pub side: u8,
    pub is_double_density: bool,
}

impl Cable<'_> {
    fn disk(&self) -> Option<&Disk> {
        self.drive.as_ref()?.disk.as_ref()
    }

    pub(super) fn is_ready(&self) -> bool {
        self.disk().is_some()
    }

    pub(super) fn is_protected(&self) -> bool {
        self.disk().is_some_and(|disk| disk.is_protected)
    }

    pub(super) fn is_at_track_zero(&self) -> bool {
        self.drive.as_ref().is_some_and(|drive| drive.cylinder == 0)
    }

    pub(super) fn step(&mut self, direction: i8) {
        if let Some(drive) = &mut self.drive {
            let moved = drive.cylinder.saturating_add_signed(direction);
            drive.cylinder = moved.min(CYLINDERS - 1);
        }
    }

    /// The track under the head, if it can be read.
    pub(super) fn track(&self) -> Option<&Track> {
        let cylinder = self.drive.as_ref()?.cylinder;
        let track = self.disk()?.track(cylinder, self.side);
        track.filter(|_| self.is_double_density)
    }

    /// The track under the head, if it can be written.
    pub(super) fn track_mut(&mut self) -> Option<&mut Track> {
        let Drive { cylinder, disk } = self.drive.as_mut()?;
        let disk = disk.as_mut().filter(|disk| !disk.is_protected)?;
        disk.track_mut(*cylinder, self.side)
    }
}
