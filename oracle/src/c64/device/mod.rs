//! What BASIC's files lead to: the tape, and the devices of the serial bus.

mod printer;
mod tape;

use std::any::Any;

pub(super) use printer::Printer;
pub(super) use tape::{Tape, TapeChannel};

/// A file on tape, or on a disk as it is given or saved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// Its name in the machine's codes.
    pub name: Vec<u8>,
    /// Whether it is a program, and not a data file.
    pub is_program: bool,
    /// Its bytes. Those of a program begin with its address.
    pub data: Vec<u8>,
}

/// What a device hands to the outside.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Products {
    /// The bytes that went onto paper.
    pub printed: Vec<u8>,
    /// The files that were written and closed.
    pub saved: Vec<File>,
}

/// A secondary address: one of the sixteen channels of a device.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Channel(pub u8);

impl Channel {
    /// The one that LOAD and VERIFY read.
    pub const LOAD: Self = Self(0);
    /// The one that SAVE writes.
    pub const SAVE: Self = Self(1);
}

/// What a device gives when it is asked for a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Received {
    /// A byte, and more will follow.
    Byte(u8),
    /// The last one of a file, a record or a message: ST gets 64.
    Last(u8),
    /// It does not answer: ST gets 66.
    Nothing,
}

/// Why the model of a device cannot tell what the real one does. The run stops there as unsupported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unknowable(pub &'static str);

/// What a device answers.
pub type Answer<T = ()> = Result<T, Unknowable>;

/// A device on the serial bus, as the KERNAL addresses it. A file without a secondary address has no channel.
pub trait Device: Any + Send + Sync {
    /// OPEN with a name. Without one, a device hears nothing of it.
    fn open(&mut self, channel: Channel, name: &[u8]) -> Answer;

    /// CLOSE.
    fn close(&mut self, channel: Channel) -> Answer;

    /// Takes a byte, and tells whether anything listened: if not, ST gets 128.
    fn send(&mut self, channel: Option<Channel>, byte: u8) -> Answer<bool>;

    /// The end of a PRINT# or a CMD, which is that of a command or a record.
    fn unlisten(&mut self, _channel: Option<Channel>) -> Answer {
        Ok(())
    }

    /// The start of an INPUT# or a GET#.
    fn talk(&mut self, _channel: Option<Channel>) -> Answer {
        Ok(())
    }

    /// Gives a byte.
    fn receive(&mut self, channel: Option<Channel>) -> Answer<Received>;

    /// The bytes of a program, with its address. There are none if it is not found.
    fn load(&mut self, name: &[u8]) -> Answer<Vec<u8>> {
        let (mut bytes, channel) = (Vec::new(), Some(Channel::LOAD));
        self.open(Channel::LOAD, name)?;
        self.talk(channel)?;
        while bytes.len() <= usize::from(u16::MAX) {
            match self.receive(channel)? {
                Received::Byte(byte) => bytes.push(byte),
                Received::Last(byte) => {
                    bytes.push(byte);
                    return self.close(Channel::LOAD).map(|()| bytes);
                }
                Received::Nothing if bytes.is_empty() => return Ok(bytes),
                Received::Nothing => break,
            }
        }
        Err(Unknowable("a LOAD that does not end"))
    }

    /// Takes the bytes of a program, with its address, and tells whether anything listened to all.
    fn save(&mut self, name: &[u8], bytes: &[u8]) -> Answer<bool> {
        let (mut is_heard, channel) = (true, Some(Channel::SAVE));
        self.open(Channel::SAVE, name)?;
        for &byte in bytes {
            is_heard &= self.send(channel, byte)?;
        }
        self.unlisten(channel)?;
        self.close(Channel::SAVE).map(|()| is_heard)
    }

    /// The computer has been reset, and the bus with it.
    fn reset(&mut self) {}

    /// Adds what it has made since the last call to `products`.
    fn deliver(&mut self, products: &mut Products);

    /// A copy, for a snapshot of the machine.
    fn duplicate(&self) -> Box<dyn Device>;
}

impl Clone for Box<dyn Device> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
