//! What the host needs of a TVC, be it our emulator or one in another process.

use tvclab_emulator::chips::z80::Z80;
use tvclab_emulator::tvc::{Location, Machine, MatrixKey, Segment, Stop, Time};

use super::host::{Host, Until};
use crate::machines::tvc::Ram;
use crate::machines::tvc::rom::{Bank, Landmark, Place};
use lab::observation::LineNumber;
use lab::scenario::{Address, Disk};

pub(super) trait Computer {
    fn now(&self) -> Time;

    /// Runs to `deadline`, or to a landmark. It may pass those that the host does not [heed](Host::heeds).
    fn run_to(&mut self, deadline: Time, host: &Host, until: Until) -> Option<Landmark>;

    /// Of the registers only AF, BC, DE, HL, SP and PC count.
    fn cpu(&self) -> &Z80;
    fn cpu_mut(&mut self) -> &mut Z80;

    /// The byte that the processor sees.
    fn peek(&self, address: u16) -> u8;
    fn poke(&mut self, address: u16, value: u8);

    fn peek_word(&self, address: u16) -> u16 {
        u16::from_le_bytes([self.peek(address), self.peek(address.wrapping_add(1))])
    }

    /// Writes into user RAM, whatever the paging.
    fn write(&mut self, start: Address, bytes: &[u8]);

    /// The line that BASIC is in, as it raises an error.
    fn current_line(&self) -> LineNumber;

    fn reset(&mut self);
    fn hold(&mut self, keys: &[MatrixKey]);
    fn receive(&mut self, bytes: &[u8]);

    /// Puts a disk into its drive, or says why not.
    fn insert(&mut self, _disk: &Disk) -> Result<(), String> {
        Err("a disk drive".into())
    }

    /// What the printer and the serial line got since the last call.
    fn take_lines(&mut self) -> [Vec<u8>; 2];
}

impl Computer for Machine {
    fn now(&self) -> Time {
        self.now()
    }

    fn run_to(&mut self, deadline: Time, host: &Host, until: Until) -> Option<Landmark> {
        // With no key to give, the ROM's tight wait for one is better left unwatched.
        let is_idle = until == Until::Deadline && !host.heeds(Landmark::KeyWait, until);
        let key_wait = is_idle.then(|| location(host.place_of(Landmark::KeyWait)));
        key_wait.inspect(|&at| self.unwatch(at));
        let stop = self.run_until(deadline);
        key_wait.inspect(|&at| self.watch(at));
        match stop {
            Stop::Watch(at) => landmark_at(host, at),
            Stop::Deadline => None,
        }
    }

    fn cpu(&self) -> &Z80 {
        self.cpu()
    }

    fn cpu_mut(&mut self) -> &mut Z80 {
        self.cpu_mut()
    }

    fn peek(&self, address: u16) -> u8 {
        self.peek(address)
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.poke(address, value);
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        let ram = self.user_ram_mut();
        for (offset, &byte) in bytes.iter().enumerate() {
            ram[usize::from((start + offset as u16).0)] = byte;
        }
    }

    fn current_line(&self) -> LineNumber {
        Ram(self.user_ram()).current_line()
    }

    fn reset(&mut self) {
        self.reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        self.release_all();
        keys.iter().for_each(|&key| self.press(key));
    }

    fn receive(&mut self, bytes: &[u8]) {
        self.send_serial(bytes);
    }

    fn insert(&mut self, disk: &Disk) -> Result<(), String> {
        let inserted = self.insert_disk(disk.drive, &disk.image, disk.protected);
        inserted.map_err(|error| error.to_string())
    }

    fn take_lines(&mut self) -> [Vec<u8>; 2] {
        [self.take_printed().bytes, self.take_serial().bytes]
    }
}

pub(super) fn landmark_at(host: &Host, at: Location) -> Option<Landmark> {
    let mut rows = host.landmarks.iter();
    rows.find(|(_, place)| location(*place) == at)
        .map(|(landmark, _)| *landmark)
}

pub(super) fn location(place: Place) -> Location {
    let segment = match place.bank() {
        Bank::Sys => Segment::Sys,
        Bank::Ext => Segment::Ext,
    };
    Location::new(segment, place.address())
}
