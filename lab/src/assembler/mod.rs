//! A small assembler, so that machine code in a spec can be read. It knows labels, expressions and
//! data; the instructions are those of a machine's [`Dialect`].

mod dialect;
mod expression;

use std::collections::{HashMap, HashSet};

pub use dialect::{Calls, Dialect};
pub use expression::{Number, Scope, fit, literal};

use crate::Machine;
use crate::scenario::Address;
use expression::is_name_part;

const MEMORY: usize = 0x1_0000;

/// Why source text is not a program.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} of the code, `{text}`: {cause}")]
pub struct AssemblyError {
    line: usize,
    text: String,
    cause: String,
}

/// Bytes that belong at one place.
pub type Chunk = (Address, Vec<u8>);

/// An assembler, with the labels of all that it has assembled.
#[derive(Clone, Debug)]
pub struct Assembler {
    machine: &'static dyn Machine,
    labels: HashMap<String, i64>,
}

impl Assembler {
    /// An assembler without labels. One for a machine with no dialect still knows numbers and data.
    pub fn new(machine: &'static dyn Machine) -> Self {
        Self {
            machine,
            labels: HashMap::new(),
        }
    }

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
            machine: self.machine,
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
        if !is_name(name)
            || self
                .assembler
                .machine
                .dialect()
                .is_some_and(|it| it.is_reserved(&key))
        {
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
        let byte = |text: &str| scope.byte(text);
        let each = |encode: &dyn Fn(&str) -> Result<Vec<u8>, String>| {
            let parts: Result<Vec<_>, _> = operands.iter().map(|text| encode(text)).collect();
            parts.map(|parts| parts.concat())
        };
        match (mnemonic, operands) {
            ("DB", [_, ..]) => {
                each(&|text| scope.string(text).unwrap_or_else(|| Ok(vec![byte(text)?])))
            }
            ("DW", [_, ..]) => {
                each(&|text| Ok(fit(scope.evaluate(text)?, 16)?.to_le_bytes().into()))
            }
            ("DS", [count, fill @ ..]) if fill.len() < 2 => {
                let count = fit(Some(self.known(count)?), 16)?;
                Ok(vec![byte(fill.first().unwrap_or(&"0"))?; count.into()])
            }
            _ => match self.assembler.machine.dialect() {
                Some(dialect) => dialect.encode(mnemonic, operands, &scope),
                None => {
                    Err("the lab has no assembler for this machine; write the bytes with DB".into())
                }
            },
        }
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_') && text.chars().all(is_name_part)
}

/// The first word of `text`, and the rest.
pub fn first_word(text: &str) -> (&str, &str) {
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
