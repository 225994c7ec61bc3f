//! The same host on a TVC in another process, behind a low-level adapter.

use std::cell::RefCell;

use tvclab_emulator::chips::z80::Z80;
use tvclab_emulator::tvc::{MatrixKey, Time};

use super::boot::PATIENCE;
use super::computer::Computer;
use super::host::{Host, Until};
use super::keyboard::BUFFER;
use super::view::{BORDER, RAM_OF_32K, register};
use crate::machines::tvc::rom::{Landmark, RomSet};
use crate::machines::tvc::state::CURRENT_LINE;
use crate::machines::tvc::{Mode, Ram, Video};
use lab::Observation;
use lab::exec::{self, Contact, Remote};
use lab::observation::{Facet, LineNumber, Status};
use lab::scenario::{Address, Budget, Setup, Step};

const REGISTERS: [&str; 6] = ["af", "bc", "de", "hl", "sp", "pc"];
const RAM_OF_64K: usize = 0x1_0000;

#[derive(Clone)]
pub(in crate::machines::tvc) struct Pilot {
    host: Host,
    ram_size: usize,
    /// The displayed page as it was when the cursor last came on.
    under_cursor: Option<Vec<u8>>,
}

impl Pilot {
    pub fn new(rom: &RomSet) -> Option<Self> {
        (!rom.landmarks().is_empty()).then(|| Self {
            host: Host::new(rom),
            ram_size: RAM_OF_64K,
            under_cursor: None,
        })
    }

    fn on<T>(&mut self, remote: &mut Remote, work: impl FnOnce(&mut Host, &mut Far) -> T) -> T {
        let mut far = Far {
            remote: RefCell::new(remote),
            cpu: Z80::default(),
            under_cursor: &mut self.under_cursor,
        };
        far.fetch_registers();
        work(&mut self.host, &mut far)
    }

    fn observe(&mut self, remote: &mut Remote, status: Status, step: &Step) -> Observation {
        let Some(ram) = remote.read("ram", self.ram_size) else {
            remote.fail("did not answer the `read` of `ram`".into());
            return Observation::default();
        };
        let ram = Ram(&ram[..self.ram_size]);
        let page = remote.read("video", Video::SIZE);
        let page = page.and_then(|page| self.without_cursor(page));
        let colours = remote.read("colours", 5);
        let (mode, palette) = match colours.as_deref() {
            Some(&[colours, a, b, c, d, ..]) => (Mode::with_colours(colours), [a, b, c, d]),
            _ => (Some(ram.mode()), [0; 4]),
        };
        let Some(mode) = mode else {
            remote.fail("must begin `colours` with 2, 4 or 16".into());
            return Observation::default();
        };
        let bytes = page.as_deref().unwrap_or_default();
        let video = Video::new(bytes, mode, palette.map(register), ram.0[BORDER]);
        let mut seen = self
            .host
            .add_events(ram.observe(status, video, &step.probes));
        seen.unknown.extend(page.is_none().then_some(Facet::Video));
        seen.unknown
            .extend(colours.is_none().then_some(Facet::Colours));
        seen
    }

    /// While the cursor blinks, the page is as it was just before, unless more than a character has
    /// changed since.
    fn without_cursor(&self, page: Vec<u8>) -> Option<Vec<u8>> {
        const ROW: usize = Video::SIZE / Video::HEIGHT;
        /// The bytes across, and the lines down, of a character in 16 colours.
        const CELL: (usize, usize) = (4, 10);

        if self.host.cursor.is_none() {
            return Some(page);
        }
        let before = self.under_cursor.as_ref()?;
        let changed = (0..Video::SIZE).filter(|&at| page[at] != before[at]);
        let mut cells = changed.map(|at| (at % ROW / CELL.0, at / ROW / CELL.1));
        let first = cells.next();
        cells
            .all(|cell| Some(cell) == first)
            .then(|| before.clone())
    }
}

impl exec::Pilot for Pilot {
    fn boot(&mut self, remote: &mut Remote, hardware: &Setup) -> bool {
        if hardware.board.as_deref() == Some("32k") {
            self.ram_size = RAM_OF_32K;
        }
        hardware.cartridge.is_some()
            || self.on(remote, |host, far| host.boot(far, far.now() + PATIENCE))
    }

    fn take_inputs(&mut self, remote: &mut Remote, setup: &Setup) -> Result<(), String> {
        self.on(remote, |host, far| host.take_inputs(far, setup))
    }

    fn step(&mut self, remote: &mut Remote, step: &Step) -> Observation {
        let patience = step.budget.time + Budget::GRACE;
        match self.on(remote, |host, far| host.step(far, step, patience)) {
            Ok(status) => self.observe(remote, status, step),
            Err(reason) => Observation::unsupported(reason),
        }
    }

    fn copy(&self) -> Box<dyn exec::Pilot> {
        Box::new(self.clone())
    }
}

struct Far<'a> {
    remote: RefCell<&'a mut Remote>,
    cpu: Z80,
    under_cursor: &'a mut Option<Vec<u8>>,
}

impl Far<'_> {
    fn fetch_registers(&mut self) {
        let (cpu, af);
        cpu = &mut self.cpu;
        [af, cpu.bc, cpu.de, cpu.hl, cpu.sp, cpu.pc] =
            REGISTERS.map(|name| self.remote.get_mut().register(name));
        cpu.set_af(af);
    }
}

impl Computer for Far<'_> {
    fn now(&self) -> Time {
        Time::from_seconds(self.remote.borrow().seconds())
    }

    fn run_to(&mut self, deadline: Time, host: &Host, until: Until) -> Option<Landmark> {
        let (remote, cpu) = (self.remote.get_mut(), self.cpu);
        let values = [cpu.af(), cpu.bc, cpu.de, cpu.hl, cpu.sp, cpu.pc];
        for (name, value) in REGISTERS.into_iter().zip(values) {
            remote.set_register(name, value);
        }
        let has_key = host.keyboard.has_key(host.at_prompt);
        remote.keep_in_view(if has_key { BUFFER } else { &[] });
        let heeded = host.landmarks.iter().filter(|row| host.heeds(row.0, until));
        let (landmarks, places): (Vec<_>, Vec<_>) = heeded
            .map(|&(landmark, place)| (landmark, place.in_image()))
            .unzip();
        let place = remote.run(deadline.seconds(), &places);
        let nth = places.iter().position(|&known| Some(known) == place);
        let landmark = nth.map(|nth| landmarks[nth]);
        if landmark == Some(Landmark::CursorOn) {
            *self.under_cursor = remote.read("video", Video::SIZE);
        }
        self.fetch_registers();
        landmark
    }

    fn cpu(&self) -> &Z80 {
        &self.cpu
    }

    fn cpu_mut(&mut self) -> &mut Z80 {
        &mut self.cpu
    }

    fn peek(&self, address: u16) -> u8 {
        self.remote.borrow_mut().peek(Address(address))
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.remote.get_mut().poke(Address(address), value);
    }

    fn write(&mut self, start: Address, bytes: &[u8]) {
        self.remote.get_mut().write("ram", start, bytes);
    }

    fn current_line(&self) -> LineNumber {
        LineNumber(self.peek_word(self.peek_word(CURRENT_LINE.0).wrapping_add(1)))
    }

    fn reset(&mut self) {
        self.remote.get_mut().reset();
    }

    fn hold(&mut self, keys: &[MatrixKey]) {
        let contact = |key: &MatrixKey| Contact {
            name: key.name(),
            row: key.row(),
            column: key.column(),
        };
        self.remote
            .get_mut()
            .hold(keys.iter().map(contact).collect());
    }

    fn receive(&mut self, bytes: &[u8]) {
        self.remote.get_mut().receive(bytes.into());
    }

    fn take_lines(&mut self) -> [Vec<u8>; 2] {
        let remote = self.remote.get_mut();
        [remote.take_printer(), remote.take_serial()]
    }
}
