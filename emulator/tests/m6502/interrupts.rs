//! When an interrupt is taken, which the suites leave out.

use tvclab_emulator::chips::m6502::M6502;

use crate::Recorder;

const START: u16 = 0x02F0;
const IRQ_HANDLER: u16 = 0x4000;
const NMI_HANDLER: u16 = 0x5000;
const NOP: u8 = 0xEA;
const MASKED: u8 = 0x04;

/// `code` among NOPs.
fn machine(code: &[u8], p: u8) -> (M6502, Recorder) {
    let nops = (START..=NMI_HANDLER).map(|address| (address, NOP));
    let vectors = [(0xFFFB, 0x50), (0xFFFF, 0x40)];
    let bus = Recorder::new(nops.chain((START..).zip(code.to_vec())).chain(vectors));
    let mut cpu = M6502::default();
    (cpu.pc, cpu.s) = (START, 0xFC);
    cpu.set_p(p);
    (cpu, bus)
}

/// How many instructions run, if IRQ falls after so many `cycles`.
fn instructions_before_irq(code: &[u8], p: u8, cycles: usize) -> Option<usize> {
    let (mut cpu, mut bus) = machine(code, p);
    bus.irq_after = Some(cycles);
    (1..9).find(|_| {
        bus.step(&mut cpu);
        cpu.is_interrupted()
    })
}

#[test]
fn the_line_must_be_low_before_the_last_cycle() {
    let lda_absolute = [0xAD, 0, 0];
    assert_eq!(instructions_before_irq(&lda_absolute, 0, 3), Some(1));
    assert_eq!(instructions_before_irq(&lda_absolute, 0, 4), Some(2));
    assert_eq!(instructions_before_irq(&lda_absolute, MASKED, 0), None);
}

#[test]
fn cli_sei_and_plp_act_one_instruction_late_and_rti_at_once() {
    let (cli, sei, plp, rti) = (0x58, 0x78, 0x28, 0x40);
    assert_eq!(instructions_before_irq(&[cli], MASKED, 0), Some(2));
    assert_eq!(instructions_before_irq(&[sei], 0, 0), Some(1));
    assert_eq!(instructions_before_irq(&[plp], MASKED, 0), Some(2));
    assert_eq!(instructions_before_irq(&[rti], MASKED, 0), Some(1));
}

#[test]
fn a_branch_within_its_page_decides_a_cycle_early() {
    let (near, far) = ([0x90, 0x02], [0x90, 0x20]);
    assert_eq!(instructions_before_irq(&near, 0, 1), Some(1));
    assert_eq!(instructions_before_irq(&near, 0, 2), Some(2));
    assert_eq!(instructions_before_irq(&far, 0, 3), Some(1));
}

#[test]
fn an_early_nmi_takes_over_a_brk() {
    for (cycles, handler) in [(4, NMI_HANDLER), (5, IRQ_HANDLER)] {
        let (mut cpu, mut bus) = machine(&[0x00], 0);
        bus.nmi_after = Some(cycles);
        bus.step(&mut cpu);
        assert_eq!((cpu.pc, cpu.is_interrupted()), (handler, false));
        assert_eq!(bus.ram[0x1FA], 0x30);
    }
}

#[test]
fn an_nmi_ignores_the_mask_and_takes_seven_cycles() {
    let (mut cpu, mut bus) = machine(&[], MASKED);
    bus.nmi_after = Some(0);
    bus.step(&mut cpu);
    bus.step(&mut cpu);
    assert_eq!((cpu.pc, bus.cycles.len()), (NMI_HANDLER, 2 + 7));
    assert_eq!(bus.ram[0x1FA..=0x1FC], [0x24, 0xF1, 0x02]);
    assert_eq!(bus.nmi_after, None);
}

#[test]
fn the_so_pin_ends_a_loop_on_overflow() {
    let (mut cpu, mut bus) = machine(&[0x50, 0xFE], 0);
    bus.overflow_after = Some(8);
    while cpu.pc == START {
        bus.step(&mut cpu);
    }
    assert_eq!(bus.cycles.len(), 3 * 3 + 2);
}
