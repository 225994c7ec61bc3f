//! Our Z80 against `rustzx-z80`, an instruction at a time.
//!
//! An input is the registers, and then bytes that repeat all through memory and the ports.

use std::collections::BTreeMap;

use rustzx_z80::Z80Bus;
use tvclab_emulator::chips::z80::{Bus, Z80};

const REGISTER_BYTES: usize = 28;
const MOST_INSTRUCTIONS: usize = 64;

/// Panics unless both cores leave the same registers, make the same writes and take the same time.
pub fn compare(input: &[u8]) {
    let Some((registers, pattern)) = input.split_first_chunk::<REGISTER_BYTES>() else {
        return;
    };
    // An instruction made of prefixes alone would never end.
    if pattern.iter().all(|byte| matches!(byte, 0xDD | 0xFD)) {
        return;
    }
    let mut ours = our_core(registers);
    let mut theirs = their_core(&ours);
    let [mut our_bus, mut their_bus] = [(); 2].map(|()| World {
        pattern,
        effects: Effects::default(),
    });
    for _ in 0..MOST_INSTRUCTIONS {
        let before = ours;
        let code = [0, 1, 2, 3].map(|offset| our_bus.peek(before.pc.wrapping_add(offset)));
        let bytes = (0..=u16::MAX).map(|offset| our_bus.peek(before.pc.wrapping_add(offset)));
        let mut bytes = bytes.skip_while(|byte| matches!(byte, 0xDD | 0xFD));
        let opcode = [(); 2].map(|()| bytes.next().unwrap_or_default());
        ours.step(&mut our_bus);
        // The other core takes a step for each needless prefix.
        while their_bus.effects.t_states < our_bus.effects.t_states {
            theirs.emulate(&mut their_bus);
        }
        assert_eq!(
            our_bus.effects, their_bus.effects,
            "{code:02X?} on {before:04X?}"
        );
        excuse(&mut theirs, &ours, opcode);
        if ours.halted {
            // It keeps PC on the HALT, and ours after it.
            return assert!(theirs.is_halted());
        }
        assert_eq!(
            ours,
            seen_in(&mut theirs, &ours),
            "{code:02X?} on {before:04X?}"
        );
    }
}

/// Puts the other core right where the SingleStepTests suite, which ours passes, says it is wrong.
fn excuse(theirs: &mut rustzx_z80::Z80, ours: &Z80, opcode: [u8; 2]) {
    let is_memptr_wrong = match opcode {
        // Block input and output set it when they repeat, as the copies do.
        [0xED, 0xB2 | 0xB3 | 0xBA | 0xBB] => ours.b() != 0,
        // LD (nn),A and OUT (n),A leave only A in its high byte.
        [0x32 | 0xD3, _] => true,
        _ => false,
    };
    if is_memptr_wrong {
        theirs.regs.set_mem_ptr(ours.memptr);
    }
}

fn our_core(registers: &[u8; REGISTER_BYTES]) -> Z80 {
    let word = |nth: usize| u16::from_le_bytes([registers[2 * nth], registers[2 * nth + 1]]);
    let [a, f, i, r, ..] = *registers;
    let [
        bc,
        de,
        hl,
        ix,
        iy,
        sp,
        pc,
        af_alt,
        bc_alt,
        de_alt,
        hl_alt,
        memptr,
    ] = std::array::from_fn(|nth| word(nth + 2));
    Z80 {
        a,
        f,
        i,
        r,
        bc,
        de,
        hl,
        ix,
        iy,
        sp,
        pc,
        af_alt,
        bc_alt,
        de_alt,
        hl_alt,
        memptr,
        ..Z80::default()
    }
}

fn their_core(ours: &Z80) -> rustzx_z80::Z80 {
    let mut core = rustzx_z80::Z80::default();
    let registers = &mut core.regs;
    let af = u16::from_be_bytes([ours.a, ours.f]);
    for [af, bc, de, hl] in [
        [ours.af_alt, ours.bc_alt, ours.de_alt, ours.hl_alt],
        [af, ours.bc, ours.de, ours.hl],
    ] {
        registers.swap_af_alt();
        registers.exx();
        registers.set_af(af);
        registers.set_bc(bc);
        registers.set_de(de);
        registers.set_hl(hl);
    }
    registers.set_ix(ours.ix);
    registers.set_iy(ours.iy);
    registers.set_sp(ours.sp);
    registers.set_pc(ours.pc);
    registers.set_i(ours.i);
    registers.set_r(ours.r);
    registers.set_mem_ptr(ours.memptr);
    registers.clear_q();
    core
}

/// The registers of the other core. Those that it does not show are taken from `ours`.
fn seen_in(theirs: &mut rustzx_z80::Z80, ours: &Z80) -> Z80 {
    use tvclab_emulator::chips::z80::InterruptMode::{One, Two, Zero};
    let im = [Zero, One, Two][usize::from(u8::from(theirs.get_im()))];
    let registers = &mut theirs.regs;
    let [[bc_alt, de_alt, hl_alt], [bc, de, hl]] = [(); 2].map(|()| {
        registers.exx();
        [registers.get_bc(), registers.get_de(), registers.get_hl()]
    });
    Z80 {
        a: registers.get_acc(),
        f: registers.get_flags(),
        af_alt: u16::from_be_bytes([registers.get_acc_alt(), registers.get_flags_alt()]),
        ix: registers.get_ix(),
        iy: registers.get_iy(),
        sp: registers.get_sp(),
        pc: registers.get_pc(),
        i: registers.get_i(),
        r: registers.get_r(),
        iff1: registers.get_iff1(),
        iff2: registers.get_iff2(),
        memptr: registers.get_mem_ptr(),
        bc,
        de,
        hl,
        bc_alt,
        de_alt,
        hl_alt,
        im,
        ..*ours
    }
}

/// What a core has done to the world.
#[derive(Debug, Default, PartialEq)]
struct Effects {
    written: BTreeMap<u16, u8>,
    sent: Vec<(u16, u8)>,
    t_states: usize,
}

struct World<'a> {
    pattern: &'a [u8],
    effects: Effects,
}

impl World<'_> {
    fn original(&self, address: u16) -> u8 {
        self.pattern[usize::from(address) % self.pattern.len()]
    }
}

impl Bus for World<'_> {
    fn fetch(&mut self, address: u16) -> u8 {
        self.peek(address)
    }

    fn refresh(&mut self) {
        self.idle(4);
    }

    fn read(&mut self, address: u16) -> u8 {
        self.idle(3);
        self.peek(address)
    }

    fn write(&mut self, address: u16, value: u8) {
        self.idle(3);
        self.write_internal(address, value);
    }

    fn input(&mut self, port: u16) -> u8 {
        self.idle(4);
        self.original(port)
    }

    fn output(&mut self, port: u16, value: u8) {
        self.idle(4);
        self.effects.sent.push((port, value));
    }

    fn idle(&mut self, t_states: u8) {
        self.wait_internal(t_states.into());
    }

    fn peek(&self, address: u16) -> u8 {
        *self
            .effects
            .written
            .get(&address)
            .unwrap_or(&self.original(address))
    }
}

impl Z80Bus for World<'_> {
    fn read_internal(&mut self, address: u16) -> u8 {
        self.peek(address)
    }

    fn write_internal(&mut self, address: u16, value: u8) {
        self.effects.written.insert(address, value);
    }

    fn wait_mreq(&mut self, _: u16, t_states: usize) {
        self.wait_internal(t_states);
    }

    fn wait_no_mreq(&mut self, _: u16, t_states: usize) {
        self.wait_internal(t_states);
    }

    fn wait_internal(&mut self, t_states: usize) {
        self.effects.t_states += t_states;
    }

    fn read_io(&mut self, port: u16) -> u8 {
        self.input(port)
    }

    fn write_io(&mut self, port: u16, value: u8) {
        self.output(port, value);
    }

    fn read_interrupt(&mut self) -> u8 {
        unreachable!("there are no interrupts")
    }

    fn int_active(&self) -> bool {
        false
    }

    fn nmi_active(&self) -> bool {
        false
    }

    fn reti(&mut self) {}

    fn halt(&mut self, _: bool) {}

    fn pc_callback(&mut self, _: u16) {}
}
