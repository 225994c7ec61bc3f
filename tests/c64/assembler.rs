//! Machine code in specs.

use tvclab::lab::assembler::Assembler;
use tvclab::lab::scenario::Address;
use tvclab::machines::c64::C64;
use tvclab_emulator::chips::m6502::{Opcode, disassemble};

fn assemble(source: &str) -> Result<Vec<u8>, String> {
    let chunks = Assembler::new(C64).assemble(source, Address(0xC000));
    Ok(chunks.map_err(|error| error.to_string())?.remove(0).1)
}

#[test]
fn every_instruction_reads_back_from_its_disassembly() {
    for (opcode, high) in (0..=u8::MAX).flat_map(|opcode| [(opcode, 0), (opcode, 0x12)]) {
        let instruction = disassemble(0xC000, [opcode, 0xB4, high]);
        let mut bytes = assemble(&instruction.to_string()).unwrap();
        if Opcode(opcode).is_documented() {
            assert_eq!(bytes, instruction.bytes(), "{instruction}");
        }
        bytes.resize(3, 0);
        let again = disassemble(0xC000, bytes.try_into().unwrap());
        assert_eq!(again.to_string(), instruction.to_string());
    }
}

#[test]
fn labels_halves_and_the_names_of_the_kernal_are_known() {
    let source = "
        pointer EQU $FB
        start: lda #<text + 1
        ldx #>text
        sta (pointer), y
        lda (pointer, x)
        stx pointer,y
        lda pointer,y
        lda (1+2)*(3+4)
        asl
        and #%101
        bne *
        jsr CHROUT
        jsr IOBASE
        inc VIC+$20
        text: DB \"A{clr}\"";
    assert_eq!(
        hex::encode(assemble(source).unwrap()),
        "a91ea2c091fba1fb96fbb9fb00a5150a2905d0fe20d2ff20f3ffee20d04193"
    );
}

#[test]
fn a_slip_is_named() {
    for (source, cause) in [
        ("LD A,1", "no instruction LD"),
        ("STA #1", "STA takes no such operand"),
        ("LDA ($FB)", "LDA takes no such operand"),
        ("LDA ($1234),Y", "does not fit into 8 bits"),
        ("BNE $D000", "too far away"),
        ("LDA #$GG", "`$GG` is not a number"),
        ("x: RTS", "cannot be a label"),
    ] {
        let error = assemble(source).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
