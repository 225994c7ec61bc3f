//! Machine code for the TVC: Zilog's syntax, the published addresses, and the two ways into the ROM.

pub(crate) mod call;
mod names;
mod stack;

use lab::assembler::{Calls, Dialect, Scope};
use lab::scenario::Address;
use tvclab_oracle::tvc::text::tokenize;

use crate::processors::z80;

const RST_18: u8 = 0xDF;
const RST_30: u8 = 0xF7;
/// Marks the last routine after an `RST 18h`.
const LAST_ROUTINE: u8 = 0x80;
const CPUSH: u8 = 5;
const END_OF_LINE: u8 = 0xFF;

pub(super) struct Assembly;

impl Dialect for Assembly {
    /// Above a small program, and in the page that stays.
    fn origin(&self) -> Address {
        Address(0x3000)
    }

    fn rom_origin(&self) -> Option<Address> {
        Some(Address(0xC000))
    }

    fn encode(&self, mnemonic: &str, operands: &[&str], scope: &Scope) -> Result<Vec<u8>, String> {
        match (mnemonic, operands) {
            ("OS", [code]) => Ok(vec![RST_30, scope.byte(code)?]),
            ("CALC", [_, ..]) => {
                let routine =
                    |text: &str| names::routine(text).map_or_else(|| scope.byte(text), Ok);
                let mut list = operands
                    .iter()
                    .map(|text| routine(text))
                    .collect::<Result<Vec<_>, _>>()?;
                // The byte after a CPUSH is the number of a constant, and no routine.
                let next = |&at: &usize| Some(at + 1 + usize::from(*list.get(at)? == CPUSH));
                let starts = std::iter::successors(Some(0), next).take_while(|&at| at < list.len());
                let last = starts.last().unwrap_or(0);
                list[last] |= LAST_ROUTINE;
                Ok([vec![RST_18], list].concat())
            }
            ("TOKENS", [text]) => {
                let codes = scope.string(text).ok_or("the text needs double quotes")??;
                Ok([tokenize(&codes), vec![END_OF_LINE]].concat())
            }
            _ => z80::encode(mnemonic, operands, scope),
        }
    }

    fn is_reserved(&self, name: &str) -> bool {
        z80::is_reserved(name)
    }

    fn address(&self, name: &str) -> Option<u16> {
        names::address(name)
    }

    fn calls(&self) -> Option<&dyn Calls> {
        Some(&call::Frame)
    }
}

/// How many bytes the instruction at the start of `code` has, with those that follow a restart and
/// tell it what to do.
pub(super) fn instruction_length(code: &[u8]) -> usize {
    const RAISE_ERROR: u8 = 0xCF;

    match code {
        [RAISE_ERROR | RST_30, ..] => 2,
        [RST_18, routines @ ..] => 2 + routines.iter().take_while(|&&n| n < LAST_ROUTINE).count(),
        _ => z80::instruction_length(code),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use tvclab_emulator::chips::z80::disassemble;

    const ORIGIN: Address = Address(0x3000);

    fn assembled(source: &str) -> Result<String, String> {
        let chunks = lab::assembler::Assembler::new(super::super::TVC).assemble(source, ORIGIN);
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
