//! The same host on a Commodore 64 in another process, behind a low-level adapter.

use std::sync::Arc;

use lab::Observation;
use lab::exec::{self, Contact, Remote};
use lab::observation::Facet;
use lab::rom::Rom;
use lab::scenario::{Address, Budget, Setup, Span, Step};
use tvclab_emulator::c64::{Location, MatrixKey, Time};
use tvclab_emulator::chips::m6502::M6502;

use super::computer::Computer;
use super::documented::Interface;
use super::host::Host;
use super::session::switch_on;
use crate::machines::c64::rom::{BASIC, KERNAL};
use crate::machines::c64::{Board, Font, board, ram, screen};

const REGISTERS: [&str; 6] = ["pc", "a", "x", "y", "s", "p"];
/// What is read at most stops: the processor's port, and the KERNAL's variables.
const IN_VIEW: &[Span] = &[
    Span {
        start: Address(0),
        length: 2,
    },
    Span {
        start: Address(0x80),
        length: 0x80,
    },
];
/// The bits of the port that must be high for BASIC to be seen, and for the KERNAL.
const SHOWS_BASIC: u8 = 3;
const SHOWS_KERNAL: u8 = 2;
/// The processor's port hides what lies below this.
const FIRST_RAM: Address = Address(2);

#[derive(Clone)]
pub struct Pilot {
    host: Host,
    font: Font,
    /// What our own machine has in its RAM at power-on.
    noise: Arc<[u8]>,
}

impl Pilot {
    pub fn new(rom: &Rom) -> Self {
        Self {
            host: Host {
                interface: rom.is_replaced().then(Interface::default),
                ..Host::default()
            },
            font: screen::font(Some(rom)),
            noise: switch_on(rom).ram()[FIRST_RAM.0.into()..].into(),
        }
    }
}

impl exec::Pilot for Pilot {
    /// The two boards differ only in what the host does.
    fn hardware(&self, _setup: &Setup) -> Setup {
        Setup::default()
    }

    fn boot(&mut self, remote: &mut Remote, _hardware: &Setup) -> bool {
        remote.keep_in_view(IN_VIEW);
        if !remote
            .read("ram", ram::SIZE)
            .is_some_and(|it| it.ends_with(&self.noise))
        {
            remote.write("ram", FIRST_RAM, &self.noise);
        }
        self.host.boot(&mut Far::new(remote))
    }

    fn take_inputs(&mut self, remote: &mut Remote, setup: &Setup) -> Result<(), String> {
        board::check(setup)?;
        self.host.take_inputs(&mut Far::new(remote), setup)
    }

    fn step(&mut self, remote: &mut Remote, step: &Step) -> Observation {
        let patience = step.budget.time + Budget::GRACE;
        let status = match self.host.step(&mut Far::new(remote), step, patience) {
            Ok(status) => status,
            Err(reason) => return Observation::unsupported(reason),
        };
        let Some(mut ram) = read(remote, "ram") else {
            remote.fail("did not answer the `read` of `ram`".into());
            return Observation::default();
        };
        ram[..2].copy_from_slice(&port(remote));
        let (colours, vic, bank) = (
            read(remote, "colours"),
            read(remote, "vic"),
            read(remote, "bank"),
        );
        let board = Board {
            ram: &ram,
            colours: &colours.unwrap_or([0; _]),
            vic: &vic.unwrap_or([0; _]),
            bank_port: bank.map_or(3, |[port]| port),
        };
        let mut seen = self.host.observe(status, board, &self.font, &step.probes);
        seen.unknown.push(Facet::Tones);
        seen.unknown
            .extend(colours.is_none().then_some(Facet::Video));
        if vic.zip(bank).is_none() {
            seen.unknown.extend([Facet::Screen, Facet::Colours]);
        }
        seen
    }

    fn copy(&self) -> Box<dyn exec::Pilot> {
        Box::new(self.clone())
    }
}

/// The directions and the levels of the processor's port.
fn port(remote: &mut Remote) -> [u8; 2] {
    [0, 1].map(|address| remote.peek(Address(address)))
}

/// A copy of the ROM in the RAM beneath it has the same code, so only the port tells them apart.
fn locate(remote: &mut Remote, address: u16) -> Location {
    let needed = if address < KERNAL.origin {
        SHOWS_BASIC
    } else {
        SHOWS_KERNAL
    };
    match port(remote)[1] & needed == needed {
        true => Location::Rom(address),
        false => Location::Ram(address),
    }
}

fn read<const SIZE: usize>(remote: &mut Remote, memory: &'static str) -> Option<[u8; SIZE]> {
    remote.read(memory, SIZE)?.first_chunk().copied()
}

struct Far<'a> {
    remote: &'a mut Remote,
    /// The registers, and what they were at the stop.
    cpu: M6502,
    found: M6502,
}

impl<'a> Far<'a> {
    fn new(remote: &'a mut Remote) -> Self {
        let cpu = registers(remote);
        Self {
            remote,
            cpu,
            found: cpu,
        }
    }

    fn put_back_registers(&mut self) {
        let cpu = self.cpu;
        if std::mem::replace(&mut self.found, cpu) != cpu {
            let bytes = [cpu.a, cpu.x, cpu.y, cpu.s, cpu.p()].map(u16::from);
            for (name, value) in REGISTERS.into_iter().zip([cpu.pc].into_iter().chain(bytes)) {
                self.remote.set_register(name, value);
            }
        }
    }
}

/// A step may end between the serving of a landmark and the next run.
impl Drop for Far<'_> {
    fn drop(&mut self) {
        self.put_back_registers();
    }
}

fn registers(remote: &mut Remote) -> M6502 {
    let [pc, bytes @ ..] = REGISTERS.map(|name| remote.register(name));
    let ([a, x, y, s, p], mut cpu) = (bytes.map(|it| it as u8), M6502::default());
    (cpu.pc, cpu.a, cpu.x, cpu.y, cpu.s) = (pc, a, x, y, s);
    cpu.set_p(p);
    cpu
}

impl Computer for Far<'_> {
    fn now(&self) -> Time {
        Time::from_seconds(self.remote.seconds())
    }

    fn run_to(&mut self, deadline: Time, watches: &[Location]) -> Option<u16> {
        self.put_back_registers();
        let place = |watch: &Location| match *watch {
            Location::Rom(address) => BASIC.get(address).or(KERNAL.get(address)),
            Location::Ram(_) => None,
        };
        let places = Vec::from_iter(watches.iter().filter_map(place));
        let stop = loop {
            match self
                .remote
                .run(deadline.seconds(), &places)
                .map(|place| place.address())
            {
                Some(address) if !watches.contains(&locate(self.remote, address)) => {}
                stop => break stop,
            }
        };
        self.found = registers(self.remote);
        self.cpu = self.found;
        stop
    }

    fn cpu(&mut self) -> &mut M6502 {
        &mut self.cpu
    }

    /// The host reads only the ROM's variables, which nothing hides.
    fn byte(&mut self, address: Address) -> u8 {
        self.remote.peek(address)
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        self.remote.write("ram", start, bytes);
    }

    fn peek(&mut self, address: Address) -> u8 {
        self.remote.peek(address)
    }

    fn poke(&mut self, address: Address, value: u8) {
        self.remote.poke(address, value);
    }

    fn reset(&mut self) {
        self.cpu = self.found;
        self.remote.reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        self.remote.hold(Vec::from_iter(keys.iter().map(|key| {
            let (name, (row, column)) = (key.name(), key.place());
            Contact { name, row, column }
        })));
    }
}
