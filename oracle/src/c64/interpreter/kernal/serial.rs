//! The serial bus: who is on it, who listens or talks, and what ST then says.

use std::collections::BTreeMap;

use super::{Request, status};
use crate::c64::ErrorCode;
use crate::c64::address::STATUS;
use crate::c64::device::{Answer, Channel, Device, Printer, Products, Received, Unknowable};
use crate::c64::interpreter::halt::Run;
use crate::c64::interpreter::{Basic, Unsupported};
use crate::c64::screen::control::RETURN;

const PRINTER: u8 = 4;
/// What is read when nobody talks.
const SILENCE: u8 = 199;

#[derive(Clone)]
pub(in crate::c64::interpreter) struct Serial {
    devices: BTreeMap<u8, Box<dyn Device>>,
    listener: Option<(u8, Option<Channel>)>,
    /// Whether nothing listened to the last byte that was sent to it.
    is_unheard: bool,
    talking_on: Option<Channel>,
}

impl Default for Serial {
    fn default() -> Self {
        let printer: Box<dyn Device> = Box::new(Printer::default());
        Self {
            devices: [(PRINTER, printer)].into(),
            listener: None,
            is_unheard: false,
            talking_on: None,
        }
    }
}

impl Serial {
    pub fn attach(&mut self, number: u8, device: Box<dyn Device>) {
        self.devices.insert(number, device);
    }

    pub fn device(&mut self, number: u8) -> Option<&mut dyn Device> {
        Some(self.devices.get_mut(&number)?.as_mut())
    }

    pub fn reset(&mut self) {
        self.devices.values_mut().for_each(|device| device.reset());
    }

    pub(super) fn deliver(&mut self, products: &mut Products) {
        self.devices
            .values_mut()
            .for_each(|device| device.deliver(products));
    }
}

/// A secondary address from 128 up is none.
fn channel(secondary: u8) -> Option<Channel> {
    (secondary < 0x80).then_some(Channel(secondary & 0x0F))
}

impl Basic {
    /// Has a device do something, if it is there.
    fn if_present<T>(
        &mut self,
        number: u8,
        work: impl FnOnce(&mut dyn Device) -> Answer<T>,
    ) -> Run<Option<T>> {
        self.chips.use_bus();
        self.stop_if(number > 30, Unsupported::Wild("a device above 30"))?;
        let Some(device) = self.kernal.serial.devices.get_mut(&number) else {
            self.memory[STATUS] |= status::ABSENT;
            return Ok(None);
        };
        work(device.as_mut())
            .map(Some)
            .or_else(|Unknowable(why)| self.stop(Unsupported::Device(why)))
    }

    pub(super) fn with_device<T>(
        &mut self,
        number: u8,
        work: impl FnOnce(&mut dyn Device) -> Answer<T>,
    ) -> Run<T> {
        self.interrupt_listener()?;
        Ok(self
            .if_present(number, work)?
            .ok_or(ErrorCode::DeviceNotPresent)?)
    }

    /// A device that CMD has left listening would hear the whole of another's dialogue.
    fn interrupt_listener(&mut self) -> Run {
        let is_busy = self.kernal.serial.listener.is_some();
        self.stop_if(
            is_busy,
            Unsupported::Device("the serial bus while CMD holds it"),
        )
    }

    pub(super) fn open_on_bus(&mut self, request: &Request) -> Run {
        match channel(request.secondary).filter(|_| !request.name.is_empty()) {
            Some(channel) => self.with_device(request.device, |it| it.open(channel, &request.name)),
            None => Ok(()),
        }
    }

    pub(super) fn close_on_bus(&mut self, device: u8, secondary: u8) -> Run {
        if let Some(channel) = channel(secondary) {
            self.interrupt_listener()?;
            self.if_present(device, |it| it.close(channel))?;
        }
        Ok(())
    }

    pub(super) fn listen(&mut self, device: u8, secondary: u8) -> Run {
        let listener = Some((device, channel(secondary)));
        // A PRINT# after CMD first ends what CMD began, and takes a failure of that for its own.
        if self.kernal.serial.listener == listener {
            self.unlisten()?;
            if self.kernal.serial.is_unheard {
                self.memory[STATUS] |= status::ABSENT;
                return Err(ErrorCode::DeviceNotPresent.into());
            }
        }
        self.with_device(device, |_| Ok(()))?;
        self.kernal.serial.is_unheard = false;
        self.kernal.serial.listener = listener;
        Ok(())
    }

    pub(super) fn send(&mut self, device: u8, byte: u8) -> Run {
        let Some((_, channel)) = self.kernal.serial.listener else {
            return self.stop(Unsupported::Device(
                "output to a device that does not listen",
            ));
        };
        if self.if_present(device, |it| it.send(channel, byte))? == Some(false) {
            self.kernal.serial.is_unheard = true;
            self.memory[STATUS] |= status::ABSENT;
        }
        Ok(())
    }

    pub(super) fn unlisten(&mut self) -> Run {
        match self.kernal.serial.listener.take() {
            Some((device, channel)) => self.with_device(device, |it| it.unlisten(channel)),
            None => Ok(()),
        }
    }

    pub(super) fn talk(&mut self, device: u8, secondary: u8) -> Run {
        let is_absent = !self.kernal.serial.devices.contains_key(&device);
        self.stop_if(
            is_absent,
            Unsupported::Device("reading from a device that is not there, which hangs"),
        )?;
        self.kernal.serial.talking_on = channel(secondary);
        self.with_device(device, |it| it.talk(channel(secondary)))
    }

    /// Once ST is not 0, the device is not asked any more.
    pub(super) fn receive(&mut self, device: u8) -> Run<u8> {
        if self.memory[STATUS] != 0 {
            return Ok(RETURN);
        }
        let channel = self.kernal.serial.talking_on;
        let (byte, status) = match self.with_device(device, |it| it.receive(channel))? {
            Received::Byte(byte) => (byte, 0),
            Received::Last(byte) => (byte, status::END),
            Received::Nothing => (SILENCE, status::END | status::TIMED_OUT),
        };
        self.memory[STATUS] = status;
        Ok(byte)
    }
}
