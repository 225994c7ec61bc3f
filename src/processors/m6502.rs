//! Encodes 6502 instructions, from the emulator's table of opcodes.

use lab::assembler::{Scope, fit};
use tvclab_emulator::chips::m6502::{Mode, Opcode};

/// Whether a name in capitals is that of a register.
pub(crate) fn is_reserved(name: &str) -> bool {
    matches!(name, "A" | "X" | "Y")
}

/// The bytes of one instruction. An address takes one byte if it is known by then to fit, unless it
/// is written with four hex digits.
pub(crate) fn encode(mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String> {
    let all = (0..=u8::MAX).map(Opcode);
    let mut opcodes = Vec::from_iter(all.filter(|it| it.mnemonic().eq_ignore_ascii_case(mnemonic)));
    if opcodes.is_empty() {
        return Err(format!("there is no instruction {mnemonic}"));
    }
    opcodes.sort_by_key(|opcode| !opcode.is_documented());
    let refusal = || format!("{mnemonic} takes no such operand");
    let (modes, expression) = form(operands).ok_or_else(refusal)?;
    let value = expression.map_or(Ok(None), |text| scope.evaluate(text))?;
    let is_wide = expression.is_some_and(|text| text.starts_with("$00") && text.len() == 5)
        || !value.is_some_and(|value| (0..0x100).contains(&value));
    let in_mode = |mode: &Mode| opcodes.iter().find(|opcode| opcode.mode() == *mode);
    let mut fitting = modes.iter().filter_map(in_mode);
    let opcode = if is_wide {
        fitting.next_back()
    } else {
        fitting.next()
    };
    let opcode = opcode.ok_or_else(refusal)?;
    let operand = match (opcode.mode(), value) {
        (Mode::Relative, Some(target)) => {
            let distance = i8::try_from(target.saturating_sub(scope.here + 2));
            let too_far = |_| format!("`{}` is too far away", operands[0]);
            distance.map_err(too_far)? as u16
        }
        (mode, _) => fit(value, if mode.length() == 3 { 16 } else { 8 })?,
    };
    let [low, high] = operand.to_le_bytes();
    Ok([opcode.0, low, high][..opcode.mode().length()].to_vec())
}

/// The modes that are written like `operands`, the shortest first, and the expression in them.
fn form<'a>(operands: &[&'a str]) -> Option<(&'static [Mode], Option<&'a str>)> {
    let bracketed = |text: &'a str| text.strip_prefix('(')?.strip_suffix(')');
    let (modes, expression): (&[Mode], _) = match *operands {
        [] => return Some((&[Mode::Implied, Mode::Accumulator], None)),
        ["A" | "a"] => return Some((&[Mode::Accumulator], None)),
        [text] => match (text.strip_prefix('#'), bracketed(text)) {
            (Some(value), _) => (&[Mode::Immediate], value),
            (_, Some(pointer)) if !pointer.contains(')') => (&[Mode::Indirect], pointer),
            _ => (&[Mode::Relative, Mode::ZeroPage, Mode::Absolute], text),
        },
        [text, "X" | "x"] => (&[Mode::ZeroPageX, Mode::AbsoluteX], text),
        [text, "Y" | "y"] => match bracketed(text) {
            Some(pointer) => (&[Mode::IndirectY], pointer),
            None => (&[Mode::ZeroPageY, Mode::AbsoluteY], text),
        },
        [text, index] if matches!(index.strip_suffix(')')?.trim(), "X" | "x") => {
            (&[Mode::IndirectX], text.strip_prefix('(')?)
        }
        _ => return None,
    };
    Some((modes, Some(expression)))
}

/// How many bytes the instruction at the start of `code` has.
pub(crate) fn instruction_length(code: &[u8]) -> usize {
    code.first().map_or(1, |&byte| Opcode(byte).mode().length())
}
