//! Encodes Z80 instructions, from a table that the emulator's disassembler writes.

use std::sync::LazyLock;

use lab::assembler::{Scope, first_word, fit, literal};
use tvclab_emulator::chips::z80::disassemble;

/// The operand bytes with which every opcode is disassembled. The text then shows where they went.
const LOW: u8 = 0x5A;
const HIGH: u8 = 0x6B;
const BITS: u8 = 0xCB;
const EXTENDED: u8 = 0xED;
const INDEX_PREFIXES: [u8; 2] = [0xDD, 0xFD];

static FORMS: LazyLock<Vec<Form>> = LazyLock::new(forms);

/// One opcode.
struct Form {
    mnemonic: String,
    slots: Vec<Slot>,
    bytes: Vec<u8>,
    first_operand: usize,
}

/// What an operand may be.
#[derive(PartialEq)]
enum Slot {
    /// A register or a condition.
    Name(String),
    /// A number that is part of the opcode.
    Exactly(i64),
    /// A number of so many bits, in brackets or not.
    Number { bits: u32, is_bracketed: bool },
    /// The target of a relative jump.
    Near,
    /// This index register with a displacement.
    Indexed(String),
}

/// Where several opcodes do the same, the documented one comes first.
fn forms() -> Vec<Form> {
    let opcodes = || 0..=u8::MAX;
    let mut samples = Vec::from_iter(opcodes().map(|op| ([op, LOW, HIGH, 0], 1)));
    samples.retain(|([op, ..], _)| ![BITS, EXTENDED].contains(op) && !INDEX_PREFIXES.contains(op));
    for prefix in [BITS, EXTENDED] {
        samples.extend(opcodes().map(|op| ([prefix, op, LOW, HIGH], 2)));
    }
    for prefix in INDEX_PREFIXES {
        let on_memory = opcodes().filter(|op| op & 7 == 6).chain(opcodes());
        samples.extend(on_memory.map(|op| ([prefix, BITS, LOW, op], 2)));
        samples.extend(opcodes().map(|op| ([prefix, op, LOW, HIGH], 2)));
    }
    let form = |(bytes, first_operand): ([u8; 4], usize)| {
        let instruction = disassemble(0, bytes);
        let (mnemonic, operands) = first_word(&instruction.text);
        (mnemonic != "DB").then(|| Form {
            mnemonic: mnemonic.to_owned(),
            slots: operands.split_terminator(',').map(slot).collect(),
            bytes: bytes[..instruction.length].to_vec(),
            first_operand,
        })
    };
    samples.into_iter().filter_map(form).collect()
}

fn slot(text: &str) -> Slot {
    const BYTES: [i64; 2] = [LOW as i64, HIGH as i64];
    const WORD: i64 = u16::from_le_bytes([LOW, HIGH]) as i64;
    const TARGET: i64 = 2 + LOW as i64;

    let inner = bracketed(text);
    if let Some((register, _)) = inner.and_then(|inner| inner.split_once('+')) {
        return Slot::Indexed(register.to_owned());
    }
    let is_bracketed = inner.is_some();
    let number = |bits| Slot::Number { bits, is_bracketed };
    match literal(&inner.unwrap_or(text).to_uppercase()) {
        Some(value) if BYTES.contains(&value) => number(8),
        Some(WORD) => number(16),
        Some(TARGET) => Slot::Near,
        Some(value) => Slot::Exactly(value),
        None => Slot::Name(text.to_owned()),
    }
}

/// What is inside `text`, if one pair of brackets encloses all of it.
fn bracketed(text: &str) -> Option<&str> {
    let inner = text.strip_prefix('(')?.strip_suffix(')')?;
    let deeper = |depth: usize, character| match character {
        '(' => Some(depth + 1),
        ')' => depth.checked_sub(1),
        _ => Some(depth),
    };
    inner.chars().try_fold(0, deeper).map(|_| inner.trim())
}

/// Whether a name in capitals is that of a register or a condition.
pub(crate) fn is_reserved(name: &str) -> bool {
    const NAMES: &str =
        "A B C D E H L I R AF AF' BC DE HL SP IX IY IXH IXL IYH IYL NZ Z NC PO PE P M";
    NAMES.split(' ').any(|reserved| reserved == name)
}

/// The bytes of one instruction.
pub(crate) fn encode(mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String> {
    let mut forms = FORMS
        .iter()
        .filter(|form| form.mnemonic == mnemonic)
        .peekable();
    if forms.peek().is_none() {
        return Err(format!("there is no instruction {mnemonic} of this form"));
    }
    let operands = Vec::from_iter(operands.iter().map(|text| Operand::new(text)));
    for form in forms.filter(|form| form.slots.len() == operands.len()) {
        let pairs = || form.slots.iter().zip(&operands);
        if pairs().all(|(slot, operand)| operand.suits(slot, scope)) {
            let mut bytes = form.bytes.clone();
            let values: Result<Vec<_>, _> = pairs()
                .map(|(slot, operand)| operand.bytes(slot, scope))
                .collect();
            for (byte, value) in bytes[form.first_operand..].iter_mut().zip(values?.concat()) {
                *byte = value;
            }
            return Ok(bytes);
        }
    }
    Err(format!("{mnemonic} takes no such operands"))
}

/// An operand as it is written.
struct Operand<'a> {
    is_bracketed: bool,
    /// The register or condition that it is, or that it begins with in brackets.
    name: Option<String>,
    /// The rest.
    expression: &'a str,
}

impl<'a> Operand<'a> {
    fn new(text: &'a str) -> Self {
        let inner = bracketed(text);
        let whole = inner.unwrap_or(text);
        let (head, tail) = whole.split_at(whole.find(['+', '-']).unwrap_or(whole.len()));
        let name = Some(head.trim().to_uppercase()).filter(|name| is_reserved(name));
        Self {
            is_bracketed: inner.is_some(),
            expression: if name.is_some() { tail } else { whole },
            name,
        }
    }

    fn suits(&self, slot: &Slot, scope: &Scope) -> bool {
        match (slot, self.name.as_deref()) {
            (Slot::Name(wanted), Some(name)) if self.expression.is_empty() => {
                match self.is_bracketed {
                    true => bracketed(wanted) == Some(name),
                    false => wanted == name,
                }
            }
            (Slot::Indexed(register), Some(name)) => self.is_bracketed && register == name,
            (Slot::Number { is_bracketed, .. }, None) => *is_bracketed == self.is_bracketed,
            (Slot::Near, None) => !self.is_bracketed,
            (Slot::Exactly(wanted), None) => {
                let value = scope.evaluate(self.expression).ok().flatten();
                value.is_none_or(|value| value == *wanted)
            }
            _ => false,
        }
    }

    fn bytes(&self, slot: &Slot, scope: &Scope) -> Result<Vec<u8>, String> {
        let value = || scope.evaluate(self.expression);
        let signed = |distance: Option<i64>| match i8::try_from(distance.unwrap_or(0)) {
            Ok(distance) => Ok(vec![distance as u8]),
            Err(_) if !scope.is_final => Ok(vec![0]),
            Err(_) => Err(format!("`{}` is too far away", self.expression)),
        };
        match *slot {
            Slot::Name(_) => Ok(Vec::new()),
            Slot::Exactly(_) => value().map(|_| Vec::new()),
            Slot::Number { bits, .. } => {
                Ok(fit(value()?, bits)?.to_le_bytes()[..bits as usize / 8].to_vec())
            }
            Slot::Near => signed(value()?.map(|target| target.saturating_sub(scope.here + 2))),
            Slot::Indexed(_) if self.expression.is_empty() => Ok(vec![0]),
            Slot::Indexed(_) => signed(value()?),
        }
    }
}

/// How many bytes the instruction at the start of `code` has.
pub(crate) fn instruction_length(code: &[u8]) -> usize {
    disassemble(
        0,
        std::array::from_fn(|nth| code.get(nth).copied().unwrap_or(0)),
    )
    .length
}
