//! Instructions as text, in Zilog's syntax with hexadecimal numbers.

use super::opcodes::takes_index;
use std::fmt;

const REGISTERS: [&str; 8] = ["B", "C", "D", "E", "{X}H", "{X}L", "{M}", "A"];
const PAIRS: [&str; 4] = ["BC", "DE", "{HL}", "SP"];
const STACKED: [&str; 4] = ["BC", "DE", "{HL}", "AF"];
const CONDITIONS: [&str; 8] = ["NZ", "Z", "NC", "C", "PO", "PE", "P", "M"];
const ARITHMETIC: [&str; 8] = [
    "ADD A,", "ADC A,", "SUB ", "SBC A,", "AND ", "XOR ", "OR ", "CP ",
];
const SHIFTS: [&str; 8] = ["RLC", "RRC", "RL", "RR", "SLA", "SRA", "SLL", "SRL"];
const ON_A: [&str; 8] = ["RLCA", "RRCA", "RLA", "RRA", "DAA", "CPL", "SCF", "CCF"];
const INDIRECT: [&str; 8] = [
    "(BC),A",
    "A,(BC)",
    "(DE),A",
    "A,(DE)",
    "({W}),{HL}",
    "{HL},({W})",
    "({W}),A",
    "A,({W})",
];
const COLUMN_THREE: [&str; 8] = [
    "JP {W}",
    "",
    "OUT ({B}),A",
    "IN A,({B})",
    "EX (SP),{HL}",
    "EX DE,HL",
    "DI",
    "EI",
];
const SPECIAL: [&str; 8] = [
    "LD I,A", "LD R,A", "LD A,I", "LD A,R", "RRD", "RLD", "NOP", "NOP",
];
const BLOCKS: [[&str; 4]; 4] = [
    ["LDI", "CPI", "INI", "OUTI"],
    ["LDD", "CPD", "IND", "OUTD"],
    ["LDIR", "CPIR", "INIR", "OTIR"],
    ["LDDR", "CPDR", "INDR", "OTDR"],
];

/// One instruction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// Such as `LD (IX-02h),7Fh`. A prefix without effect is a `DB` of its own.
    pub text: String,
    /// Its length in bytes, 1 to 4.
    pub length: usize,
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// Decodes the instruction that `bytes` begin with, when they are at `address`.
pub fn disassemble(address: u16, bytes: [u8; 4]) -> Instruction {
    let (index, template, opcode_bytes) = match bytes {
        [0xCB, op, ..] => (None, bits(op, REGISTERS[usize::from(op & 7)]), 2),
        [0xED, op, ..] => (None, extended(op), 2),
        [prefix @ (0xDD | 0xFD), op, _, last] => {
            let index = Some(if prefix == 0xDD { "IX" } else { "IY" });
            match op {
                0xCB => (index, indexed_bits(last), 2),
                _ if takes_index(op) => (index, main(op), 2),
                _ => (None, "DB {B}".into(), 0),
            }
        }
        [op, ..] => (None, main(op), 1),
    };
    let mut instruction = fill(template, index, address, bytes, opcode_bytes);
    instruction.length += usize::from(index.is_some() && bytes[1] == 0xCB);
    instruction
}

/// Replaces `{HL}`, `{X}` before H or L, `{M}` for `(HL)`, and the operands: byte, word, relative.
fn fill(
    mut text: String,
    index: Option<&str>,
    address: u16,
    bytes: [u8; 4],
    mut length: usize,
) -> Instruction {
    let mut operand = || {
        length += 1;
        bytes[length - 1]
    };
    if let Some(index) = index.filter(|_| text.contains("{M}")) {
        let displacement = operand() as i8;
        let sign = if displacement < 0 { '-' } else { '+' };
        let memory = format!(
            "({index}{sign}{})",
            hex(displacement.unsigned_abs().into(), 2)
        );
        text = text.replace("{M}", &memory).replace("{X}", "");
    }
    text = text
        .replace("{M}", "(HL)")
        .replace("{X}", index.unwrap_or_default());
    text = text.replace("{HL}", index.unwrap_or("HL"));
    if text.contains("{B}") {
        text = text.replace("{B}", &hex(operand().into(), 2));
    } else if text.contains("{W}") {
        text = text.replace("{W}", &hex(u16::from_le_bytes([operand(), operand()]), 4));
    } else if text.contains("{R}") {
        let target = address
            .wrapping_add(2)
            .wrapping_add_signed((operand() as i8).into());
        text = text.replace("{R}", &hex(target, 4));
    }
    Instruction { text, length }
}

/// A number begins with a digit, so that it is never taken for a name.
fn hex(value: u16, digits: usize) -> String {
    let zero = if value >> (4 * digits - 4) > 9 {
        "0"
    } else {
        ""
    };
    format!("{zero}{value:0digits$X}h")
}

/// The fields of `xxyyyzzz`.
fn fields(op: u8) -> (u8, usize, usize) {
    (op >> 6, usize::from(op >> 3 & 7), usize::from(op & 7))
}

fn main(op: u8) -> String {
    let (x, y, z) = fields(op);
    let (register, pair, condition) = (REGISTERS[y], PAIRS[y / 2], CONDITIONS[y]);
    match (x, z, y) {
        (0, 0, ..4) => ["NOP", "EX AF,AF'", "DJNZ {R}", "JR {R}"][y].into(),
        (0, 0, _) => format!("JR {},{{R}}", CONDITIONS[y - 4]),
        (0, 1, 0 | 2 | 4 | 6) => format!("LD {pair},{{W}}"),
        (0, 1, _) => format!("ADD {{HL}},{pair}"),
        (0, 2, _) => format!("LD {}", INDIRECT[y]),
        (0, 3, _) => format!("{} {pair}", ["INC", "DEC"][y % 2]),
        (0, 4, _) => format!("INC {register}"),
        (0, 5, _) => format!("DEC {register}"),
        (0, 6, _) => format!("LD {register},{{B}}"),
        (0, _, _) => ON_A[y].into(),
        (1, 6, 6) => "HALT".into(),
        (1, _, _) => format!("LD {register},{}", REGISTERS[z]),
        (2, _, _) => format!("{}{}", ARITHMETIC[y], REGISTERS[z]),
        (_, 0, _) => format!("RET {condition}"),
        (_, 1, 0 | 2 | 4 | 6) => format!("POP {}", STACKED[y / 2]),
        (_, 1, _) => ["RET", "EXX", "JP ({HL})", "LD SP,{HL}"][y / 2].into(),
        (_, 2, _) => format!("JP {condition},{{W}}"),
        (_, 3, _) => COLUMN_THREE[y].into(),
        (_, 4, _) => format!("CALL {condition},{{W}}"),
        (_, 5, 1) => "CALL {W}".into(),
        (_, 5, _) => format!("PUSH {}", STACKED[y / 2]),
        (_, 6, _) => format!("{}{{B}}", ARITHMETIC[y]),
        _ => format!("RST {}", hex(y as u16 * 8, 2)),
    }
}

fn bits(op: u8, operand: &str) -> String {
    match fields(op) {
        (0, y, _) => format!("{} {operand}", SHIFTS[y]),
        (x, y, _) => format!(
            "{} {y},{operand}",
            ["BIT", "RES", "SET"][usize::from(x - 1)]
        ),
    }
}

fn indexed_bits(op: u8) -> String {
    match fields(op) {
        (1, _, _) | (_, _, 6) => bits(op, "{M}"),
        (_, _, z) => format!("{},{}", bits(op, "{M}"), REGISTERS[z]),
    }
}

fn extended(op: u8) -> String {
    let (x, y, z) = fields(op);
    let (register, pair) = (REGISTERS[y], PAIRS[y / 2]);
    match (x, z, y) {
        (1, 0, 6) => "IN (C)".into(),
        (1, 0, _) => format!("IN {register},(C)"),
        (1, 1, 6) => "OUT (C),0".into(),
        (1, 1, _) => format!("OUT (C),{register}"),
        (1, 2, _) => format!("{} HL,{pair}", ["SBC", "ADC"][y % 2]),
        (1, 3, 0 | 2 | 4 | 6) => format!("LD ({{W}}),{pair}"),
        (1, 3, _) => format!("LD {pair},({{W}})"),
        (1, 4, _) => "NEG".into(),
        (1, 5, 1) => "RETI".into(),
        (1, 5, _) => "RETN".into(),
        (1, 6, _) => format!("IM {}", [0, 0, 1, 2][y % 4]),
        (1, _, _) => SPECIAL[y].into(),
        (2, ..4, 4..) => BLOCKS[y - 4][z].into(),
        _ => format!("DB 0EDh,{}", hex(op.into(), 2)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_kind_of_operand() {
        for (bytes, text, length) in [
            ([0x00, 0, 0, 0], "NOP", 1),
            ([0x10, 0xFE, 0, 0], "DJNZ 1000h", 2),
            ([0x38, 0x05, 0, 0], "JR C,1007h", 2),
            ([0x2A, 0x34, 0xC2, 0], "LD HL,(0C234h)", 3),
            ([0x66, 0, 0, 0], "LD H,(HL)", 1),
            ([0x9E, 0, 0, 0], "SBC A,(HL)", 1),
            ([0xD3, 0x02, 0, 0], "OUT (02h),A", 2),
            ([0xF7, 0, 0, 0], "RST 30h", 1),
            ([0xCB, 0x34, 0, 0], "SLL H", 2),
            ([0xED, 0x7B, 0xAC, 0x16], "LD SP,(16ACh)", 4),
            ([0xED, 0xB8, 0, 0], "LDDR", 2),
            ([0xED, 0x00, 0, 0], "DB 0EDh,00h", 2),
            ([0xDD, 0x36, 0xFE, 0x7F], "LD (IX-02h),7Fh", 4),
            ([0xDD, 0x66, 0x01, 0], "LD H,(IX+01h)", 3),
            ([0xFD, 0x65, 0, 0], "LD IYH,IYL", 2),
            ([0xFD, 0x29, 0, 0], "ADD IY,IY", 2),
            ([0xFD, 0xCB, 0x80, 0xC4], "SET 0,(IY-80h),H", 4),
            ([0xDD, 0xCB, 0x03, 0x78], "BIT 7,(IX+03h)", 4),
            ([0xDD, 0xEB, 0, 0], "DB 0DDh", 1),
        ] {
            assert_eq!(
                disassemble(0x1000, bytes),
                Instruction {
                    text: text.into(),
                    length
                }
            );
        }
    }
}
