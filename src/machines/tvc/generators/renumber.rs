//! Programs full of line references, and RENUMBER commands for them.

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::text::{Line, LineNumber, Program, tokenize};

use super::Case;
use super::graphics::Dice;
use crate::machines::tvc::keys;
use lab::Scenario;

/// Statements whose references RENUMBER rewrites. `@` stands for a line number.
const REWRITTEN: &[&str] = &[
    "GOTO @",
    "GOSUB @",
    "GOTO@ ",
    "IF N<3 THEN @",
    "IF N>2 THEN @:ELSE @",
    "IF A$=\"THEN 1:\" THEN @",
    "ON 1 GOTO @,@",
    "ON 2 GOSUB @ , @,@",
    "ON EXCEPTION GOTO @",
    "RESTORE @",
    "RUN @",
    "CONTINUE @",
    "GOTO @!@",
];
/// Statements without references, some of which look as if they had.
const PLAIN: &[&str] = &[
    "N=N+1",
    "RETURN",
    "END",
    "RESTORE",
    "READ A:PRINT A;",
    "DATA @",
    "PRINT \"GOTO @\";",
    "IF N THEN PRINT @;",
    "REM GOTO @",
    "!:GOTO @",
];
/// Statements whose references RENUMBER overlooks.
const OVERLOOKED: &[&str] = &[
    "IF 1 THEN GOTO @",
    "IF N<3 THEN GOSUB @",
    "IF 0 THEN @:ELSE GOTO @",
    "IF 1 THEN RESTORE @",
    "IF 1 THEN ON 1 GOTO @,@",
    "IF A$(1:1)=\"\" THEN @",
    "ON 1+LEN(A$(:1)) GOTO @",
    ":GOTO @",
    "EXCEPTION 1,@",
];
/// Statements that make RENUMBER refuse.
const REFUSED: &[&str] = &[
    "LIST",
    "LLIST @",
    "AUTO",
    "DELETE @",
    "RENUMBER",
    "GOTO",
    "GOSUB A",
    "GOTO @,",
    "GOTO @.",
    "GOTO @E0",
    "IF 1 THEN @ ELSE @",
    "ON EXCEPTION GOTO 0",
];
/// Pieces for statements that need make no sense.
const PIECES: &[&str] = &[
    "@", "@", ",", ":", " ", "GOTO", "GOSUB", "IF", "THEN", "ELSE", "ON", "RUN", "RESTORE",
    "CONTINUE", "\"", "A", "(", "!", "REM", "DATA",
];
/// Pads a remark.
const FILLER: &str = "X";

/// A program and what is done to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Renumbering {
    /// The lines, in order. Most print a letter of their own first, so that a run shows
    /// the path it takes. A run need not end.
    pub lines: Vec<(LineNumber, String)>,
    /// The bytes that LOMEM leaves free, if memory is to be tight.
    pub free: Option<u8>,
    /// The RENUMBER commands, at least one.
    pub commands: Vec<String>,
}

impl Renumbering {
    /// The stored program.
    pub fn program(&self) -> Program {
        let mut program = Program::default();
        for (number, text) in &self.lines {
            // Piece by piece, because a line may list longer than one can type.
            let (code, filler) = text.split_at(text.trim_end_matches(FILLER).len());
            program.store(
                *number,
                &[&tokenize(code.as_bytes()), filler.as_bytes()].concat(),
            );
        }
        program
    }
}

impl<'a> Arbitrary<'a> for Renumbering {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let numbers = line_numbers(u)?;
        let lines = numbers
            .iter()
            .zip('a'..)
            .map(|(&number, letter)| line(number, letter, &numbers, u));
        let lines = lines.collect::<Result<_>>()?;
        // RENUMBER needs four bytes a line, and room for the text to grow.
        let free = u.rarely(8, |u| u.int_in_range(0..=6 * numbers.len() as u8 + 12))?;
        let most = if free.is_some() || u.one_in(8)? { 3 } else { 1 };
        let commands = u.several(1..=most, |u| command(&numbers, u))?;
        Ok(Self {
            lines,
            free,
            commands,
        })
    }
}

impl Case for Renumbering {
    const BYTES: usize = 320;

    fn scenario(&self) -> Scenario {
        /// A program that ends just before this address leaves `FREE` at 0.
        const FULL: usize = 48_795;
        let program = self.program().as_bytes().to_vec();
        let start = self
            .free
            .map(|free| (FULL - program.len() - usize::from(free)) as i16);
        let lomem = start.map(|start| format!("LOMEM {start}"));
        let mut scenario =
            Scenario::typing(keys::entered_codes(lomem.iter().chain(&self.commands)));
        scenario.setup.program = Some(program);
        scenario
    }
}

/// Rising numbers of one to four digits.
fn line_numbers(u: &mut Unstructured) -> Result<Vec<i32>> {
    let (first, step) = *u.choose(&[(10, 10), (2, 3), (90, 4), (500, 250), (9985, 2)])?;
    let mut numbers = Vec::new();
    for index in 0..u.int_in_range(1..=8)? {
        numbers.push(first + index * step - i32::from(u.one_in(4)?));
    }
    Ok(numbers)
}

fn line(
    number: i32,
    letter: char,
    numbers: &[i32],
    u: &mut Unstructured,
) -> Result<(LineNumber, String)> {
    let mut statements = u.several(1..=2, statement)?;
    if !u.one_in(4)? {
        statements.insert(0, format!("PRINT \"{letter}\";"));
    }
    let mut text = String::new();
    for character in statements.join(u.choose(&[":", ":", " : "])?).chars() {
        match character {
            '@' => text += &reference(numbers, u)?,
            _ => text.push(character),
        }
    }
    // Around the longest line in which a reference may change.
    if u.one_in(40)? {
        let length = Line::LONGEST_TEXT - u.int_in_range(0..=10)?;
        let filler = length.saturating_sub(tokenize(text.as_bytes()).len() + 1);
        text = format!("{text}!{}", FILLER.repeat(filler));
    }
    Ok((LineNumber(number as u16), text.trim_start().to_owned()))
}

fn statement(u: &mut Unstructured) -> Result<String> {
    let kind = match u.arbitrary::<u8>()? {
        0..140 => REWRITTEN,
        140..220 => PLAIN,
        220..244 => OVERLOOKED,
        244..247 => REFUSED,
        247.. => return Ok(u.several(1..=6, |u| u.choose(PIECES).copied())?.concat()),
    };
    Ok((*u.choose(kind)?).to_owned())
}

fn reference(numbers: &[i32], u: &mut Unstructured) -> Result<String> {
    let target = *u.choose(numbers)?;
    Ok(match u.arbitrary::<u8>()? {
        0..240 => target.to_string(),
        240..250 => format!("{target:05}"),
        250..254 => (target + 0x1_0000).to_string(),
        254.. => (target + 1).to_string(),
    })
}

fn command(numbers: &[i32], u: &mut Unstructured) -> Result<String> {
    const ODD: &[&str] = &[
        "", "STEP 0", "AT 10000", "AT 1.5", "STEP 1E1", "STEP A", "AT", "-", "0-", "STEP 7",
    ];
    let bound = |u: &mut Unstructured| Ok(u.choose(numbers)? + u.choose(&[0, 0, 0, -1, 1])?);
    let mut arguments = Vec::new();
    let mut from = None;
    if u.one_in(3)? {
        let (a, b): (i32, i32) = (bound(u)?, bound(u)?);
        let ranges = [
            format!("{a}-"),
            format!("-{b}"),
            format!("{}-{}", a.min(b), a.max(b)),
            format!("{a}-{b}"),
            a.to_string(),
        ];
        arguments.push(u.choose(&ranges)?.clone());
        from = Some(a.min(b));
    }
    if u.arbitrary()? {
        arguments.push(format!("STEP {}", u.choose(&[1, 1, 2, 5, 10, 100, 1000])?));
    }
    if !u.one_in(4)? {
        let at = match (from, u.int_in_range(0..=3)?) {
            (Some(from), 0..=2) => from + u.int_in_range(-2..=2)?,
            (_, 3) => u.edgy(1..=9999)?,
            _ => *u.choose(&[100, 1, 1000, 8, 95, 990, 9950])?,
        };
        arguments.push(format!("AT {at}"));
    }
    arguments.extend(u.rarely(16, |u| Ok((*u.choose(ODD)?).to_owned()))?);
    let turn = u.int_in_range(0..=arguments.len())?;
    arguments.rotate_left(turn);
    Ok(format!("RENUMBER {}", arguments.join(",")))
}
