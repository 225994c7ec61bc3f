//! Calls code from BASIC, inside a frame that leaves a report of the registers and BASIC's stack.
//!
//! It takes only pokes, typing and a look at RAM, so that any subject with a Z80 can do it.

use std::str::FromStr;

use super::stack;
use crate::machines::tvc::{TVC, keys};
use lab::assembler::{Assembler, Calls};
use lab::scenario::{Action, Address, Span};

const BODY: Address = Address(0x3800);
const FRAME: Address = Address(0x3C00);
const MOST_PUSHED: usize = 320;

/// Where the frame reports: whether the code returned, where BASIC's stack began, the registers
/// before and after, and what is on that stack.
pub(crate) const REPORT: Span = Span {
    start: Address(0x3E00),
    length: 0x200,
};
const BASE: usize = 1;
const BEFORE: usize = BASE + 2;
const AFTER: usize = BEFORE + 2 * PAIRS.len();
const ITEMS: usize = AFTER + 2 * PAIRS.len();

const PAIRS: [&str; 9] = ["AF", "BC", "DE", "HL", "IX", "IY", "BC'", "DE'", "HL'"];
const FLAGS: [(&str, u32); 4] = [("CF", 0), ("PF", 2), ("ZF", 6), ("SF", 7)];

pub(super) struct Frame;

impl Calls for Frame {
    fn actions(
        &self,
        assembler: &mut Assembler,
        source: &str,
        pushed: &[u8],
    ) -> Result<Vec<Action>, String> {
        actions(assembler, source, pushed)
    }

    fn report(&self) -> Span {
        REPORT
    }

    fn main_registers(&self) -> &'static [&'static str] {
        &PAIRS[..4]
    }

    fn bits(&self, register: &str) -> Result<u32, String> {
        Ok(register.parse::<Register>()?.bits)
    }

    fn register(&self, report: &[u8], name: &str) -> Option<[u16; 2]> {
        let (report, register) = (Report::read(report)?, name.parse().ok()?);
        Some([BEFORE, AFTER].map(|at| report.register(at, register)))
    }

    fn stack<'a>(&self, report: &'a [u8]) -> Result<&'a [u8], &'static str> {
        let report = Report::read(report).ok_or("the call did not return")?;
        report.stack().ok_or("IY lies outside the stack")
    }

    fn encode(&self, item: &str) -> Result<Vec<u8>, String> {
        stack::encode(item)
    }

    fn decode(&self, stack: &[u8]) -> Vec<String> {
        stack::decode(stack)
    }
}

/// The actions that put the bytes `pushed` on BASIC's stack, top first, and call `source`.
fn actions(assembler: &mut Assembler, source: &str, pushed: &[u8]) -> Result<Vec<Action>, String> {
    if pushed.len() > MOST_PUSHED {
        return Err(format!("at most {MOST_PUSHED} bytes can be pushed"));
    }
    let body = assembler.assemble(&format!("{source}\nRET"), BODY);
    let mut chunks = body.map_err(|cause| cause.to_string())?;
    let reserved = usize::from(FRAME.0)..usize::from(REPORT.start.0 + REPORT.length);
    if chunks.iter().any(|(start, bytes)| {
        let start = usize::from(start.0);
        start < reserved.end && start + bytes.len() > reserved.start
    }) {
        return Err(format!("the code runs into the frame at {:04X}h", FRAME.0));
    }
    let entry = chunks.first().map_or(BODY, |&(start, _)| start);
    let frame = Assembler::new(TVC).assemble(&frame(entry, pushed), FRAME);
    chunks.extend(frame.map_err(|cause| cause.to_string())?);
    let pokes = chunks
        .into_iter()
        .map(|(at, bytes)| Action::Poke(at, bytes));
    Ok(pokes
        .chain([Action::Type(keys::entered_codes(["EXT 0"]))])
        .collect())
}

fn frame(Address(entry): Address, pushed: &[u8]) -> String {
    let (report, size) = (REPORT.start.0, pushed.len());
    let data = String::from_iter(pushed.iter().map(|byte| format!(" / DB {byte}")));
    let room = usize::from(REPORT.length) - ITEMS;
    let [before, after] = [BEFORE, AFTER].map(|at| {
        format!(
            "PUSH HL / PUSH AF / POP HL / LD (report+{at}),HL / POP HL
             LD (report+{at}+2),BC / LD (report+{at}+4),DE / LD (report+{at}+6),HL
             LD (report+{at}+8),IX / LD (report+{at}+10),IY
             EXX / LD (report+{at}+12),BC / LD (report+{at}+14),DE / LD (report+{at}+16),HL / EXX"
        )
    });
    // The byte after the pushed ones is copied onto itself, so that LDIR never gets a count of 0.
    let source = format!(
        "report EQU {report}
         start: PUSH IX / PUSH IY / EXX / PUSH BC / PUSH DE / PUSH HL / LD DE,0D1E1h / EXX
         LD (report+{BASE}),IY / LD A,(IY) / LD (pushed+{size}),A / LD DE,-{size} / ADD IY,DE
         PUSH IY / POP DE / LD HL,pushed / LD BC,{size}+1 / LDIR
         LD HL,0A185h / PUSH HL / POP AF / LD BC,0B2C3h / LD DE,0D4E5h / LD HL,0F607h
         {before} / CALL {entry} / {after}
         PUSH IY / POP HL / LD DE,report+{ITEMS} / LD BC,{room} / LDIR / LD A,1 / LD (report),A
         EXX / POP HL / POP DE / POP BC / EXX / POP IY / POP IX / RET
         pushed: {data}
         ORG report / DB 0
         ORG USRTAB / DW start"
    );
    source.replace(" / ", "\n")
}

/// A register pair, a half of one, or a flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Register {
    pair: usize,
    shift: u32,
    /// How wide it is.
    pub bits: u32,
}

impl FromStr for Register {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let mut known = Vec::from_iter(FLAGS.map(|(flag, bit)| (flag.to_owned(), 0, bit, 1)));
        for (pair, whole) in PAIRS.into_iter().enumerate() {
            known.push((whole.to_owned(), pair, 0, 16));
            if !whole.starts_with('I') {
                known.push((format!("{}{}", &whole[..1], &whole[2..]), pair, 8, 8));
                known.push((whole[1..].to_owned(), pair, 0, 8));
            }
        }
        let found = known
            .into_iter()
            .find(|row| row.0.eq_ignore_ascii_case(name));
        let (_, pair, shift, bits) = found.ok_or_else(|| {
            let pairs = PAIRS.join(" ");
            format!("`{name}` is no register; there are {pairs}, their halves, and SF ZF PF CF")
        })?;
        Ok(Self { pair, shift, bits })
    }
}

/// What the frame found.
pub(crate) struct Report<'a>(&'a [u8]);

impl<'a> Report<'a> {
    /// The report in the bytes of [`REPORT`], if the code returned.
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        (bytes.len() > ITEMS && bytes[0] == 1).then_some(Self(bytes))
    }

    /// The bytes on BASIC's stack, top first, unless it has shrunk below its start or grown too far.
    pub fn stack(&self) -> Option<&'a [u8]> {
        let top = self.register(AFTER, "IY".parse().ok()?);
        self.0[ITEMS..].get(..self.word(BASE).wrapping_sub(top).into())
    }

    /// How many of its bytes mean something.
    pub fn size(&self) -> usize {
        ITEMS + self.stack().map_or(0, <[u8]>::len)
    }

    fn register(&self, at: usize, Register { pair, shift, bits }: Register) -> u16 {
        self.word(at + 2 * pair) >> shift & u16::MAX >> (16 - bits)
    }

    fn word(&self, at: usize) -> u16 {
        u16::from_le_bytes([self.0[at], self.0[at + 1]])
    }
}
