//! A small Z80 assembler, so that machine code in a spec can be read.
//!
//! Beside Zilog's syntax it knows the published addresses of the TVC and its two ways into the ROM.

pub(crate) mod call;
mod expression;
mod instruction;
mod names;
pub(crate) mod stack;

use std::collections::{HashMap, HashSet};

use tvclab_oracle::text::tokenize;

use crate::scenario::Address;
use crate::tvc::keys;
use expression::{Scope, fit};

const RST_18: u8 = 0xDF;
const RST_30: u8 = 0xF7;
/// Marks the last routine after an `RST 18h`.
const LAST_ROUTINE: u8 = 0x80;
const CPUSH: u8 = 5;
const END_OF_LINE: u8 = 0xFF;
const MEMORY: usize = 0x1_0000;

/// Why source text is not a program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} of the code, `{text}`: {cause}")]
pub(crate) struct AssemblyError {
    line: usize,
    text: String,
    cause: String,
}

/// Bytes that belong at one place.
pub(crate) type Chunk = (Address, Vec<u8>);

/// An assembler, with the labels of all that it has assembled.
#[derive(Clone, Debug, Default)]
pub(crate) struct Assembler {
    labels: HashMap<String, i64>,
}

impl Assembler {
    /// The bytes of `source`, which begins at `origin` unless it says otherwise.
    pub fn assemble(&mut self, source: &str, origin: Address) -> Result<Vec<Chunk>, AssemblyError> {
        self.pass(source, origin, false)?;
        self.pass(source, origin, true)
    }

    /// The value of an expression as a byte or a word, which has this many `bits`.
    pub fn value(&self, expression: &str, bits: u32) -> Result<u16, String> {
        fit(self.scope(0, true).evaluate(expression)?, bits)
    }

    fn scope(&self, here: usize, is_final: bool) -> Scope<'_> {
        Scope {
            labels: &self.labels,
            here: here as i64,
            is_final,
        }
    }

    fn pass(
        &mut self,
        source: &str,
        origin: Address,
        is_final: bool,
    ) -> Result<Vec<Chunk>, AssemblyError> {
        let mut pass = Pass {
            assembler: self,
            chunks: vec![(origin, Vec::new())],
            defined: HashSet::new(),
            is_final,
        };
        for (line, text) in (1..).zip(source.lines()) {
            let code = split(text, ';')[0];
            pass.line(code).map_err(|cause| AssemblyError {
                line,
                text: code.to_owned(),
                cause,
            })?;
        }
        pass.chunks.retain(|(_, bytes)| !bytes.is_empty());
        Ok(pass.chunks)
    }
}

/// One reading of the source. The first finds the labels, and the final one uses them.
struct Pass<'a> {
    assembler: &'a mut Assembler,
    chunks: Vec<Chunk>,
    defined: HashSet<String>,
    is_final: bool,
}

impl Pass<'_> {
    fn here(&self) -> usize {
        let end = |(start, bytes): &Chunk| usize::from(start.0) + bytes.len();
        self.chunks.last().map_or(0, end)
    }

    fn scope(&self) -> Scope<'_> {
        self.assembler.scope(self.here(), self.is_final)
    }

    /// The value of an expression that decides where later lines lie.
    fn known(&self, expression: &str) -> Result<i64, String> {
        let value = self.scope().evaluate(expression)?;
        value.ok_or_else(|| format!("`{expression}` must be defined before this line"))
    }

    fn line(&mut self, code: &str) -> Result<(), String> {
        let (label, code) = match code.split_once(':') {
            Some((label, rest)) if is_name(label) => (Some(label), rest),
            _ => (None, code),
        };
        let (word, rest) = first_word(code);
        let (second, expression) = first_word(rest);
        match label {
            Some(name) if word.eq_ignore_ascii_case("EQU") => {
                return self.define(name, self.known(rest)?);
            }
            None if second.eq_ignore_ascii_case("EQU") => {
                return self.define(word, self.known(expression)?);
            }
            Some(name) => self.define(name, self.here() as i64)?,
            None => {}
        }
        if word.eq_ignore_ascii_case("ORG") {
            let start = fit(Some(self.known(rest)?), 16)?;
            self.chunks.push((Address(start), Vec::new()));
        } else if !word.is_empty() {
            let mut operands = split(rest, ',');
            operands.retain(|_| !rest.is_empty());
            let bytes = self.bytes(&word.to_uppercase(), &operands)?;
            let total: usize = self.chunks.iter().map(|(_, bytes)| bytes.len()).sum();
            if self.here().max(total) + bytes.len() > MEMORY {
                return Err("the code runs past the end of memory".into());
            }
            if let Some((_, chunk)) = self.chunks.last_mut() {
                chunk.extend(bytes);
            }
        }
        Ok(())
    }

    fn define(&mut self, name: &str, value: i64) -> Result<(), String> {
        let key = name.to_uppercase();
        if !is_name(name) || instruction::is_reserved(&key) {
            return Err(format!("`{name}` cannot be a label"));
        }
        if !self.defined.insert(key.clone()) {
            return Err(format!("`{name}` is defined twice"));
        }
        let before = self.assembler.labels.insert(key, value);
        if self.is_final && before != Some(value) {
            return Err(format!("`{name}` depends on a label that comes later"));
        }
        Ok(())
    }

    fn bytes(&self, mnemonic: &str, operands: &[&str]) -> Result<Vec<u8>, String> {
        let scope = self.scope();
        let byte = |text: &str| fit(scope.evaluate(text)?, 8).map(|value| value as u8);
        let each = |encode: &dyn Fn(&str) -> Result<Vec<u8>, String>| {
            let parts: Result<Vec<_>, _> = operands.iter().map(|text| encode(text)).collect();
            parts.map(|parts| parts.concat())
        };
        match (mnemonic, operands) {
            ("DB", [_, ..]) => each(&|text| string(text).unwrap_or_else(|| Ok(vec![byte(text)?]))),
            ("DW", [_, ..]) => {
                each(&|text| Ok(fit(scope.evaluate(text)?, 16)?.to_le_bytes().into()))
            }
            ("DS", [count, fill @ ..]) if fill.len() < 2 => {
                let count = fit(Some(self.known(count)?), 16)?;
                Ok(vec![byte(fill.first().unwrap_or(&"0"))?; count.into()])
            }
            ("OS", [code]) => Ok(vec![RST_30, byte(code)?]),
            ("CALC", [_, ..]) => {
                let routine = |text: &str| names::routine(text).map_or_else(|| byte(text), Ok);
                let mut list = each(&|text| Ok(vec![routine(text)?]))?;
                // The byte after a CPUSH is the number of a constant, and no routine.
                let next = |&at: &usize| Some(at + 1 + usize::from(*list.get(at)? == CPUSH));
                let starts = std::iter::successors(Some(0), next).take_while(|&at| at < list.len());
                let last = starts.last().unwrap_or(0);
                list[last] |= LAST_ROUTINE;
                Ok([vec![RST_18], list].concat())
            }
            ("TOKENS", [text]) => {
                let codes = string(text).ok_or("the text needs double quotes")??;
                Ok([tokenize(&codes), vec![END_OF_LINE]].concat())
            }
            _ => instruction::encode(mnemonic, operands, &scope),
        }
    }
}

/// The codes of `text`, if it is in double quotes. Two of those within stand for one.
fn string(text: &str) -> Option<Result<Vec<u8>, String>> {
    let inner = text.strip_prefix('"')?.strip_suffix('"')?;
    Some(keys::codes(&inner.replace("\"\"", "\"")).map_err(|cause| cause.to_string()))
}

fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_') && text.chars().all(is_name_part)
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn first_word(text: &str) -> (&str, &str) {
    let text = text.trim();
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim_start())
}

/// The trimmed parts between the `separator`s that are not in quotes. There is at least one.
fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut quote, mut previous) = (None, ' ');
    let parts = text.split(|character| {
        match quote {
            Some(open) if open == character => quote = None,
            // The apostrophe of AF' opens nothing.
            None if character == '"' || character == '\'' && !is_name_part(previous) => {
                quote = Some(character);
            }
            _ => {}
        }
        previous = character;
        quote.is_none() && character == separator
    });
    parts.map(str::trim).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use tvclab_emulator::z80::disassemble;

    const ORIGIN: Address = Address(0x3000);

    fn assembled(source: &str) -> Result<String, String> {
        let chunks = Assembler::default().assemble(source, ORIGIN);
        let chunks = chunks.map_err(|error| error.to_string())?;
        Ok(String::from_iter(
            chunks.iter().map(|(_, bytes)| hex::encode(bytes)),
        ))
    }

    #[test]
    fn gives_the_documented_encodings() {
        for (source, bytes) in [
            ("loop: djnz loop ; for ever", "10fe"),
            ("JR NZ,on\nNOP\non: RET", "200100c9"),
            ("LD HL,(HI_MEM)\nLD (RESET+1),A", "2a190b322c07"),
            (
                "LD A,(1+2)*3\nLD B,-1\nCP ';'\nEX AF,AF' ; x",
                "3e0906fffe3b08",
            ),
            ("LD (IX-2),7Fh\nLD A,(iy)\nJP (IX)", "dd36fe7ffd7e00dde9"),
            ("BIT 7,(IX+3)\nIM 1\nRST 8\nOUT (2),A", "ddcb037eed56cfd302"),
            (
                "n EQU 2\nDB \"a,\"\"\",n\nDW $\nDS n,101b",
                "612c220204300505",
            ),
            ("CALC FDUP,$POP,2\nOS 21h", "df0c2982f721"),
            ("CALC CPUSH,5,CPUSH,34", "df05058522"),
            ("TOKENS \"PRINT A\"", "dd2041ff"),
        ] {
            assert_eq!(assembled(source).as_deref(), Ok(bytes), "{source}");
        }
    }

    #[test]
    fn reads_back_every_instruction() {
        for op in 0..=u8::MAX {
            let prefixed = [0xCB, 0xED, 0xDD, 0xFD].map(|prefix| [prefix, op, 0x85, 0x34]);
            for bytes in [[op, 0x92, 0xA4, 0], [0xFD, 0xCB, 0x80, op]]
                .iter()
                .chain(&prefixed)
            {
                let text = disassemble(ORIGIN.0, *bytes).text;
                let mut again = hex::decode(assembled(&text).unwrap()).unwrap();
                again.resize(4, 0);
                if !text.starts_with("DB") {
                    assert_eq!(disassemble(ORIGIN.0, again.try_into().unwrap()).text, text);
                }
            }
        }
    }

    #[test]
    fn names_the_line_and_the_cause() {
        for (source, cause) in [
            (
                "NOP\nLD A,256",
                "line 2 of the code, `LD A,256`: 256 does not fit",
            ),
            ("JP nowhere", "`nowhere` is not defined"),
            ("LD (BC),B", "takes no such operands"),
            ("MOV A,B", "no instruction"),
            ("JR $+200", "too far"),
            ("x: NOP\nX: NOP", "defined twice"),
            ("hl: NOP", "cannot be a label"),
            ("DS later\nlater:", "defined before"),
            ("ORG 0FFFFh\nDW 0", "past the end"),
            ("DB 1/0", "out of range"),
            (&format!("DB {}1", "(".repeat(9999)), "nested too deeply"),
        ] {
            let message = assembled(source).unwrap_err();
            assert!(message.contains(cause), "{message}");
        }
    }
}
