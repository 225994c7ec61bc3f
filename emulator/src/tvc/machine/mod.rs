//! The whole computer, and what a host can do with it.

mod bus;
mod floppy;
mod idle;
mod peripherals;
mod run;
mod state;

pub use run::Stop;

use crate::chips::z80::Z80;
use crate::tvc::board::Board;
use crate::tvc::location::{Bank, Location, Segment, USER_RAM, VIDEO_RAM};
use crate::tvc::memory::{Memory, Model};
use crate::tvc::probe::{Coverage, Trace, TraceEntry, Watches};
use crate::tvc::rom::Rom;
use crate::tvc::time::Time;
use idle::IdleSearch;
use std::fmt;

/// A Videoton TV Computer.
///
/// A clone is a full snapshot, with watch points, coverage and trace. `clone_from` is the fast way
/// back to one: it copies little more than RAM, into the buffers it already has.
pub struct Machine {
    cpu: Z80,
    now: Time,
    memory: Box<Memory>,
    rom: Rom,
    board: Board,
    watches: Watches,
    /// The watch point that has been reported and not yet passed, as an index into the arena.
    stopped_at: Option<usize>,
    idle: IdleSearch,
    coverage: Option<Box<Coverage>>,
    trace: Trace,
}

impl Machine {
    /// A machine just switched on, with its RAM at zero and nothing plugged in but a printer.
    pub fn new(model: Model, rom: &Rom) -> Self {
        let mut cpu = Z80::default();
        cpu.reset();
        Self {
            cpu,
            now: Time::ZERO,
            memory: Memory::new(model, rom),
            rom: rom.clone(),
            board: Board::default(),
            watches: Watches::default(),
            stopped_at: None,
            idle: IdleSearch::default(),
            coverage: None,
            trace: Trace::default(),
        }
    }

    fn set_rom(&mut self, rom: Rom) {
        self.memory.load_rom(&rom);
        self.rom = rom;
    }

    /// Presses the reset button. RAM is kept; the ROM decides between a warm and a cold start.
    pub fn reset(&mut self) {
        self.cpu.reset();
        self.board.reset(self.now, &mut self.memory);
        self.stopped_at = None;
    }

    /// Its main board.
    pub fn model(&self) -> Model {
        self.memory.paging().model
    }

    /// The bytes of host memory it holds, but for the ROM images, tape and disks that clones share.
    pub fn footprint(&self) -> usize {
        let coverage = self.coverage.as_deref().map_or(0, size_of_val);
        let trace = self.trace.entries.capacity() * size_of::<TraceEntry>();
        let buffers = self.board.heap_size() + self.watches.heap_size() + coverage + trace;
        size_of::<Self>() + size_of::<Memory>() + buffers
    }

    /// The time since power-on.
    pub fn now(&self) -> Time {
        self.now
    }

    /// The CPU's registers.
    pub fn cpu(&self) -> &Z80 {
        &self.cpu
    }

    /// The CPU's registers, to change them.
    pub fn cpu_mut(&mut self) -> &mut Z80 {
        &mut self.cpu
    }
}

/// Memory and ports. None of these takes emulated time.
impl Machine {
    /// The byte that the CPU sees at `address`.
    pub fn peek(&self, address: u16) -> u8 {
        self.memory.peek(address)
    }

    /// The little-endian word that the CPU sees at `address`.
    pub fn peek_word(&self, address: u16) -> u16 {
        u16::from_le_bytes([self.peek(address), self.peek(address.wrapping_add(1))])
    }

    /// Writes as the CPU would: ROM and absent memory ignore it.
    pub fn poke(&mut self, address: u16, value: u8) {
        self.memory.poke(address, value);
    }

    /// What is paged in at `address`, if anything is.
    pub fn locate(&self, address: u16) -> Option<Location> {
        Location::at(self.memory.read_index(address))
    }

    /// The value last written to port 02.
    pub fn paging(&self) -> u8 {
        self.memory.paging().windows
    }

    /// Writes to a port as the CPU would.
    pub fn write_port(&mut self, port: u8, value: u8) {
        self.board.output(self.now, &mut self.memory, port, value);
    }

    /// Reads a port as the CPU would, with the effects that has.
    pub fn read_port(&mut self, port: u8) -> u8 {
        self.board.input(self.now, &self.memory, port)
    }

    /// U0 to U3 end to end, whatever the paging. The 32k board never uses the upper half.
    pub fn user_ram(&self) -> &[u8] {
        &self.memory.arena[USER_RAM..VIDEO_RAM]
    }

    /// User RAM, to change it.
    pub fn user_ram_mut(&mut self) -> &mut [u8] {
        &mut self.memory.arena[USER_RAM..VIDEO_RAM]
    }

    /// The 16 KiB of a video bank. Only the 64k+ uses any but the first.
    pub fn video_ram(&self, bank: Bank) -> &[u8] {
        self.segment(Segment::Video(bank))
    }

    /// A video bank, to change it.
    pub fn video_ram_mut(&mut self, bank: Bank) -> &mut [u8] {
        &mut self.memory.arena[Segment::Video(bank).range()]
    }

    /// The video bank that is on the screen.
    pub fn displayed_bank(&self) -> Bank {
        self.memory.paging().displayed_bank()
    }

    /// The bytes of any memory, paged in or not.
    pub fn segment(&self, segment: Segment) -> &[u8] {
        &self.memory.arena[segment.range()]
    }
}

/// Instruments.
impl Machine {
    /// Makes runs stop before each instruction that starts at `location`.
    pub fn watch(&mut self, location: Location) {
        self.watches.add(&mut self.memory, location);
    }

    /// Removes a watch point, if it is there.
    pub fn unwatch(&mut self, location: Location) {
        self.watches.remove(&mut self.memory, location);
    }

    /// Removes all watch points.
    pub fn clear_watches(&mut self) {
        self.watches.clear(&mut self.memory);
    }

    /// Starts to collect coverage from nothing, or stops and drops it.
    pub fn set_coverage(&mut self, on: bool) {
        self.coverage = on.then(Box::default);
    }

    /// The coverage so far, if it is on.
    pub fn coverage(&self) -> Option<&Coverage> {
        self.coverage.as_deref()
    }

    /// The coverage so far, to clear it.
    pub fn coverage_mut(&mut self) -> Option<&mut Coverage> {
        self.coverage.as_deref_mut()
    }

    /// Starts to keep the last `length` instructions (1024 at most); 0 stops it.
    ///
    /// Tracing is several times slower, so the way to explain a crash is to run it again traced.
    pub fn set_trace(&mut self, length: usize) {
        self.trace = Trace::new(length);
    }

    /// The last instructions, oldest first.
    pub fn trace(&self) -> Vec<TraceEntry> {
        self.trace.entries.iter().copied().collect()
    }
}

impl Clone for Machine {
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.model(), &self.rom);
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &Self) {
        let Self {
            cpu,
            now,
            memory,
            rom,
            board,
            watches,
            stopped_at,
            idle,
            coverage,
            trace,
        } = source;
        (self.cpu, self.now, self.stopped_at) = (*cpu, *now, *stopped_at);
        self.idle = *idle;
        if !self.rom.is_shared_with(rom) {
            self.set_rom(rom.clone());
        }
        self.memory.restore(memory.ram(), memory.paging());
        if self.board.floppy.is_some() || board.floppy.is_some() {
            let slot = board.floppy.as_ref().map(|card| card.slot);
            self.memory.set_card_with_ram(slot);
        }
        if let Some(card) = &board.floppy {
            card.map(&mut self.memory, card.ram(memory));
        }
        self.watches.copy_from(&mut self.memory, watches);
        self.board.copy_from(board);
        self.coverage.clone_from(coverage);
        self.trace.copy_from(trace);
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Machine")
            .field("now", &self.now)
            .field("cpu", &self.cpu)
            .field("paging", &self.memory.paging())
            .finish_non_exhaustive()
    }
}
