//! The disk drive, as one who sits at the computer handles it.

use super::Machine;
use crate::c64::drive::{Disk, Drive, ROM_SIZE};

/// There is no drive to put a disk into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the machine has no disk drive")]
pub struct NoDrive;

impl Machine {
    /// Connects an empty 1541 with this `rom` as device 8. It has been on as long as the computer.
    pub fn plug_in_drive(&mut self, rom: &[u8; ROM_SIZE]) {
        self.devices.serial.plug_in(self.now.0, Drive::new(rom));
    }

    /// Whether one is connected.
    pub fn has_drive(&self) -> bool {
        self.devices.serial.drive.is_some()
    }

    /// Takes out the disk that is in the drive, once that has stopped turning, and puts in `disk`.
    /// The computer stands still meanwhile.
    pub fn insert_disk(&mut self, disk: Option<Disk>) -> Result<(), NoDrive> {
        let drive = self.devices.serial.drive.as_mut().ok_or(NoDrive)?;
        drive.insert(self.now.0, disk);
        Ok(())
    }

    /// The disk as it would be taken out. The drive is still at work when SAVE or a command returns.
    pub fn disk(&self) -> Option<Disk> {
        self.devices.serial.drive.as_ref()?.disk(self.now.0)
    }

    /// Stands still until the drive has tested itself, if it has not. It also does the drive's work that
    /// has been put off, which spares each clone doing it.
    pub fn wait_for_drive(&mut self) {
        if let Some(drive) = &mut self.devices.serial.drive {
            drive.finish_start(self.now.0);
        }
    }
}
