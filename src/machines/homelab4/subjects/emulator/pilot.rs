//! The same host on a Homelab in another process, behind a low-level adapter.

use lab::Observation;
use lab::exec::{self, Contact, Remote};
use lab::observation::Facet;
use lab::scenario::{Address, Budget, Setup, Step};
use tvclab_emulator::chips::z80::Z80;
use tvclab_emulator::homelab4::{MatrixKey, Time};

use super::computer::Computer;
use super::host::Host;
use crate::machines::homelab4::board::{self, Board};
use crate::machines::homelab4::rom::{LANDMARKS, SYSTEM};
use crate::machines::homelab4::{Font, Ram, Screen, ram};

const REGISTERS: [&str; 5] = ["af", "bc", "de", "hl", "pc"];

#[derive(Clone)]
pub struct Pilot {
    host: Host,
    font: Font,
    columns: u8,
}

impl Pilot {
    pub fn new(font: Font) -> Self {
        Self {
            host: Host::default(),
            font,
            columns: 64,
        }
    }
}

impl exec::Pilot for Pilot {
    fn hardware(&self, setup: &Setup) -> Setup {
        board::at_power_on(setup)
    }

    fn boot(&mut self, remote: &mut Remote, hardware: &Setup) -> bool {
        self.columns = Board::of(hardware).map_or(self.columns, |board| board.columns);
        remote.write(
            "ram",
            ram::START,
            Ram(&board::power_on_ram(hardware)).from(ram::START),
        );
        self.host.boot(&mut Far::new(remote))
    }

    fn take_inputs(&mut self, remote: &mut Remote, setup: &Setup) -> Result<(), String> {
        self.host.take_inputs(&mut Far::new(remote), setup)
    }

    fn step(&mut self, remote: &mut Remote, step: &Step) -> Observation {
        let patience = step.budget.time + Budget::GRACE;
        let status = match self.host.step(&mut Far::new(remote), step, patience) {
            Ok(status) => status,
            Err(reason) => return Observation::unsupported(reason),
        };
        let Some(memory) = remote.read("ram", ram::LEAST) else {
            remote.fail("did not answer the `read` of `ram`".into());
            return Observation::default();
        };
        let video = remote.read("video", Screen::BYTES);
        let cells = video.as_deref().and_then(<[u8]>::first_chunk);
        let screen = Screen::new(cells.unwrap_or(&[0; _]), self.columns, self.font.clone());
        let mut seen = self
            .host
            .observe(status, Ram(&memory), screen, &step.probes);
        if cells.is_none() {
            seen.unknown.extend([Facet::Screen, Facet::Video]);
        }
        seen
    }

    fn copy(&self) -> Box<dyn exec::Pilot> {
        Box::new(self.clone())
    }
}

struct Far<'a> {
    remote: &'a mut Remote,
    cpu: Z80,
}

impl<'a> Far<'a> {
    fn new(remote: &'a mut Remote) -> Self {
        Self {
            cpu: registers(remote),
            remote,
        }
    }
}

fn registers(remote: &mut Remote) -> Z80 {
    let [af, bc, de, hl, pc] = REGISTERS.map(|name| remote.register(name));
    let [a, f] = af.to_be_bytes();
    Z80 {
        a,
        f,
        bc,
        de,
        hl,
        pc,
        ..Z80::default()
    }
}

impl Computer for Far<'_> {
    fn now(&self) -> Time {
        Time::from_seconds(self.remote.seconds())
    }

    fn run_to(&mut self, deadline: Time) -> Option<u16> {
        let Z80 { bc, de, hl, pc, .. } = self.cpu;
        for (name, value) in REGISTERS.into_iter().zip([self.cpu.af(), bc, de, hl, pc]) {
            self.remote.set_register(name, value);
        }
        let places = LANDMARKS.map(|(address, _)| SYSTEM.at(address));
        let stop = self.remote.run(deadline.seconds(), &places);
        self.cpu = registers(self.remote);
        stop.map(|place| place.address())
    }

    fn cpu(&mut self) -> &mut Z80 {
        &mut self.cpu
    }

    fn word(&mut self, variable: Address) -> u16 {
        u16::from_le_bytes([0, 1].map(|offset| self.remote.peek(variable + offset)))
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.remote.poke(Address(address), value);
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        self.remote.write("ram", start, bytes);
    }

    fn reset(&mut self) {
        self.remote.reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        self.remote.hold(Vec::from_iter(keys.iter().map(|key| {
            let (name, (row, column)) = (key.name(), key.place());
            Contact { name, row, column }
        })));
    }

    fn take_printer(&mut self) -> Vec<u8> {
        self.remote.take_printer()
    }
}
