//! Our 6502 against the crate `mos6502`, an instruction at a time.
//!
//! An input is the registers, and then bytes that repeat all through memory.

use std::collections::BTreeMap;

use mos6502::cpu::CPU;
use mos6502::instruction::Nmos6502;
use mos6502::registers::{StackPointer, Status};
use tvclab_emulator::chips::m6502::{Bus, M6502, Mode, Opcode};

const MOST_INSTRUCTIONS: usize = 64;
const DECIMAL: u8 = 0x08;
/// The two bits of P that are no flags.
const UNUSED: u8 = 0x30;

/// Panics unless both cores leave the same registers and memory, and take the same time.
pub fn compare(input: &[u8]) {
    let Some((&[low, high, a, x, y, s, p], pattern @ [_, ..])) = input.split_first_chunk() else {
        return;
    };
    let mut ours = M6502::default();
    ours.pc = u16::from_le_bytes([low, high]);
    (ours.a, ours.x, ours.y, ours.s) = (a, x, y, s);
    ours.set_p(p);
    let mut memory = Memory {
        pattern,
        written: BTreeMap::new(),
        cycles: 0,
    };
    for _ in 0..MOST_INSTRUCTIONS {
        let (before, mut theirs) = (ours, their_core(&ours, memory.clone()));
        let code = [0, 1, 2].map(|offset| memory.peek(before.pc.wrapping_add(offset)));
        memory.cycles = 0;
        ours.step(&mut memory);
        if ours.is_jammed() {
            return;
        }
        if is_excused(Opcode(code[0]), &before) {
            continue;
        }
        theirs.single_step();
        let it = theirs.registers;
        assert_eq!(
            (ours.pc, ours.a, ours.x, ours.y, ours.s, ours.p() | UNUSED),
            (
                it.program_counter,
                it.accumulator,
                it.index_x,
                it.index_y,
                it.stack_pointer.0,
                it.status.bits() | UNUSED
            ),
            "{code:02X?} on {before}"
        );
        assert_eq!(
            memory.written, theirs.memory.written,
            "{code:02X?} on {before}"
        );
        let most = memory.cycles + u64::from(counts_too_many(Opcode(code[0])));
        assert!(
            (memory.cycles..=most).contains(&theirs.cycles),
            "{code:02X?} on {before}"
        );
    }
}

/// Where the other core departs from the SingleStepTests suite, which ours passes.
fn is_excused(opcode: Opcode, before: &M6502) -> bool {
    match opcode.mnemonic() {
        // It lacks the unstable opcodes, or has another constant in them.
        "sha" | "shx" | "shy" | "tas" | "ane" | "lxa" => true,
        // It takes the flags from the decimal result.
        "adc" | "sbc" | "rra" | "isc" | "arr" => before.p() & DECIMAL != 0,
        // It reads the whole address before the pushes, which may overwrite it.
        "jsr" => before.pc.wrapping_add(2) >> 8 == 1,
        _ => false,
    }
}

/// It adds a cycle for a crossed page even to an instruction that always spends that cycle.
fn counts_too_many(opcode: Opcode) -> bool {
    const MODIFYING: &str = "asl lsr rol ror inc dec slo sre rla rra isc dcp";
    let is_indexed = matches!(
        opcode.mode(),
        Mode::AbsoluteX | Mode::AbsoluteY | Mode::IndirectY
    );
    is_indexed && MODIFYING.contains(opcode.mnemonic())
}

fn their_core<'a>(ours: &M6502, memory: Memory<'a>) -> CPU<Memory<'a>, Nmos6502> {
    let mut core = CPU::new(memory, Nmos6502);
    let it = &mut core.registers;
    (it.program_counter, it.stack_pointer) = (ours.pc, StackPointer(ours.s));
    (it.accumulator, it.index_x, it.index_y) = (ours.a, ours.x, ours.y);
    it.status = Status::from_bits_truncate(ours.p());
    core
}

#[derive(Clone)]
struct Memory<'a> {
    pattern: &'a [u8],
    written: BTreeMap<u16, u8>,
    cycles: u64,
}

impl Memory<'_> {
    fn peek(&self, address: u16) -> u8 {
        let first = self.pattern[usize::from(address) % self.pattern.len()];
        self.written.get(&address).copied().unwrap_or(first)
    }
}

impl Bus for Memory<'_> {
    fn read(&mut self, address: u16) -> u8 {
        self.cycles += 1;
        self.peek(address)
    }

    fn write(&mut self, address: u16, value: u8) {
        self.cycles += 1;
        self.written.insert(address, value);
    }
}

impl mos6502::memory::Bus for Memory<'_> {
    fn get_byte(&mut self, address: u16) -> u8 {
        self.peek(address)
    }

    fn set_byte(&mut self, address: u16, value: u8) {
        self.written.insert(address, value);
    }
}
