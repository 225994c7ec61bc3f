//! The printer, and the drive where there is no real one. A call for any other device is left to
//! the ROM, which tries the real bus.

use serde::{Deserialize, Serialize};

use super::dos::{Channel, Dos, NeedsDrive};
use super::{Computer, Events, raise, succeed};

// Bits of ST.
const TIMED_OUT: u8 = 0x02;
const LAST_BYTE: u8 = 0x40;
const NOT_PRESENT: u8 = 0x80;
/// What is read when the drive has nothing to say.
const NO_BYTE: u8 = 0xC7;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    Listen,
    Talk,
    /// These two send the secondary address.
    ListenOn,
    TalkOn,
    /// The computer becomes the listener, where there is no secondary address.
    Turn,
    Send,
    Receive,
    Unlisten,
    Untalk,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
enum Device {
    Printer,
    Drive,
}

/// What a secondary address asks.
#[derive(Clone, Copy, Serialize, Deserialize)]
enum Order {
    Data(Channel),
    Close(Channel),
    Open(Channel),
}

#[derive(Clone, Serialize, Deserialize)]
struct Listener {
    device: Device,
    order: Option<Order>,
    #[serde(with = "hex")]
    heard: Vec<u8>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Bus {
    pub dos: Dos,
    listener: Option<Listener>,
    talker: Option<(Device, Option<Channel>)>,
}

impl Bus {
    pub fn is_in_use(&self) -> bool {
        self.listener.is_some() || self.talker.is_some()
    }

    pub fn reset(&mut self) {
        (self.listener, self.talker) = (None, None);
        self.dos.reset();
    }

    pub fn serve(
        &mut self,
        call: Call,
        machine: &mut impl Computer,
        events: &mut Events,
    ) -> Result<(), String> {
        let mut a = machine.cpu().a;
        let called = match a {
            4 => Some(Device::Printer),
            8 if !machine.has_drive() => Some(Device::Drive),
            _ => None,
        };
        match (call, &mut self.listener, &mut self.talker) {
            (Call::Listen | Call::Talk, ..) => {
                self.finish(events)?;
                self.talker = called.filter(|_| call == Call::Talk).map(|it| (it, None));
                self.listener = called.filter(|_| call == Call::Listen).map(Listener::from);
                if called.is_none() {
                    return Ok(());
                }
            }
            (Call::ListenOn, Some(listener), _) => {
                let order = match a >> 4 {
                    0xF => Order::Open,
                    0xE => Order::Close,
                    _ => Order::Data,
                };
                listener.order = Some(order(Channel::of(a)));
            }
            (Call::Send, Some(listener), _) => match (listener.device, listener.order) {
                (Device::Printer, Some(Order::Open(_))) => {}
                (Device::Printer, _) => events.printer.push(a),
                (_, Some(Order::Open(_))) => listener.heard.push(a),
                (_, Some(Order::Data(it))) if self.dos.listens(it) => listener.heard.push(a),
                _ => raise(machine, NOT_PRESENT),
            },
            (Call::Unlisten, Some(_), _) => self.finish(events)?,
            (Call::TalkOn, _, Some((_, channel))) => *channel = Some(Channel::of(a)),
            (Call::Turn, _, Some(_)) => {}
            (Call::Receive, _, Some((device, channel))) => {
                let channel = channel.filter(|_| *device == Device::Drive);
                let (byte, status) = match channel.and_then(|it| self.dos.read(it)) {
                    Some((byte, is_last)) => (byte, u8::from(is_last) * LAST_BYTE),
                    None => (NO_BYTE, LAST_BYTE | TIMED_OUT),
                };
                a = byte;
                raise(machine, status);
            }
            (Call::Untalk, _, Some(_)) => self.talker = None,
            _ => return Ok(()),
        }
        succeed(machine, a);
        Ok(())
    }

    /// Lets the listener act on what it has heard.
    fn finish(&mut self, events: &mut Events) -> Result<(), String> {
        let drive = self.listener.take().filter(|it| it.device == Device::Drive);
        let done = match drive.and_then(|it| Some((it.order?, it.heard))) {
            Some((Order::Open(channel), name)) => self.dos.open(channel, &name),
            Some((Order::Data(channel), bytes)) => self.dos.write(channel, &bytes),
            Some((Order::Close(channel), _)) => {
                events.saved.extend(self.dos.close(channel));
                Ok(())
            }
            None => Ok(()),
        };
        done.map_err(|NeedsDrive(what)| {
            format!("{what} needs a real drive: give --disk, or `disk` in a spec")
        })
    }
}

impl From<Device> for Listener {
    fn from(device: Device) -> Self {
        Self {
            device,
            order: None,
            heard: Vec::new(),
        }
    }
}
