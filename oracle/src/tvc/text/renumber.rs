//! RENUMBER, with its refusals and faults.

use std::collections::HashMap;

use super::references::{self, Reference};
use super::{Line, LineNumber, Token, lines};
use crate::tvc::{ErrorNumber, Quirk};

const DEFAULT_STEP: u16 = 10;
/// The longest stored line in which a reference may be replaced.
const LONGEST_CHANGED_LINE: isize = 251;
/// What the table of old and new numbers takes for each line of the range.
const TABLE_ENTRY: i32 = 4;

/// The arguments of RENUMBER. The default has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Renumber {
    /// The lower bound of the range as typed, which need not be a line.
    pub from: Option<LineNumber>,
    /// The upper bound of the range.
    pub to: Option<LineNumber>,
    /// `STEP`; 10 by default.
    pub step: Option<u16>,
    /// `AT`; by default the lower bound or, without one, the first line's number.
    pub at: Option<LineNumber>,
}

/// The memory that RENUMBER works in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// `FREE`, once the variables are cleared.
    pub free: i32,
    /// The growth of the text that RENUMBERs have counted, refused ones too. It is 0 after a cold
    /// start and never reset, so keep it from one call to the next.
    pub growth: i16,
}

impl Room {
    /// More than any program needs.
    pub fn ample() -> Self {
        Self {
            free: i32::MAX,
            growth: 0,
        }
    }
}

/// What RENUMBER made of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Renumbered {
    /// The stored program, with its closing zero.
    pub program: Vec<u8>,
    /// The references that were wrongly left as they were, by the new number of their line.
    pub quirks: Vec<(LineNumber, Quirk)>,
}

/// Why RENUMBER gave no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    /// `STEP` or `AT` is not from 1 to 9999.
    #[error("STEP and AT must be from 1 to 9999")]
    BadArgument,
    /// The new numbers would pass 9999 or the lines around the range. The report shows the command.
    #[error("the new line numbers do not fit")]
    NumbersDoNotFit,
    /// A line names a missing line, would grow too long or holds a statement that RENUMBER does
    /// not take. The report shows that line.
    #[error("line {number} cannot be renumbered")]
    Line {
        /// The line's number.
        number: LineNumber,
        /// Where the line starts in the program.
        offset: usize,
        /// The fault, if the refusal is one.
        quirk: Option<Quirk>,
    },
    /// Too little is free.
    #[error("there is no memory to renumber in")]
    NoMemory {
        /// The fault, if the refusal is one.
        quirk: Option<Quirk>,
    },
    /// The ROM hangs, or its result depends on stray memory.
    #[error("{quirk}")]
    Undefined {
        /// The line that causes it, if one does.
        line: Option<LineNumber>,
        /// The fault.
        quirk: Quirk,
    },
}

impl Refusal {
    /// The error that BASIC reports, unless the outcome is undefined.
    pub fn error(self) -> Option<ErrorNumber> {
        match self {
            Self::BadArgument => Some(ErrorNumber::BAD_ARGUMENT),
            Self::NumbersDoNotFit | Self::Line { .. } => Some(ErrorNumber::CANNOT_RENUMBER),
            Self::NoMemory { .. } => Some(ErrorNumber::NO_MEMORY),
            Self::Undefined { .. } => None,
        }
    }

    /// The fault of the ROM behind the refusal.
    pub fn quirk(self) -> Option<Quirk> {
        match self {
            Self::BadArgument | Self::NumbersDoNotFit => None,
            Self::Line { quirk, .. } | Self::NoMemory { quirk } => quirk,
            Self::Undefined { quirk, .. } => Some(quirk),
        }
    }
}

impl Renumber {
    /// Renumbers the stored program at the start of `program`.
    ///
    /// ```
    /// use tvclab_oracle::tvc::Quirk;
    /// use tvclab_oracle::tvc::text::{LineNumber, Program, Renumber, Room};
    ///
    /// let mut program = Program::default();
    /// program.enter(b"1 IF A THEN GOTO 1");
    /// let how = Renumber { at: Some(LineNumber(40)), ..Renumber::default() };
    /// let renumbered = how.apply(program.as_bytes(), &mut Room::ample())?;
    /// assert_eq!(renumbered.quirks, [(LineNumber(40), Quirk::RENUMBER_MISSES_GOTO)]);
    /// # Ok::<(), tvclab_oracle::tvc::text::Refusal>(())
    /// ```
    pub fn apply(self, program: &[u8], room: &mut Room) -> Result<Renumbered, Refusal> {
        let lines: Vec<Line> = lines(program).collect();
        let plan = self.plan(&lines, room.free)?;
        let stale_growth = room.growth;
        let mut renumbered = Renumbered {
            program: Vec::new(),
            quirks: Vec::new(),
        };
        for line in &lines {
            plan.rewrite(line, &mut room.growth, &mut renumbered)?;
        }
        renumbered.program.push(0);

        let fits = |growth: i16| room.free > plan.table_size() + i32::from(growth) + 1;
        if !fits(room.growth) {
            let needless = fits(room.growth.wrapping_sub(stale_growth));
            let quirk = needless.then_some(Quirk::RENUMBER_COUNTS_OLD_GROWTH);
            return Err(Refusal::NoMemory { quirk });
        }
        Ok(renumbered)
    }

    /// Gives each line of the range its new number.
    fn plan(self, lines: &[Line], free: i32) -> Result<Plan, Refusal> {
        let typed = [self.step, self.at.map(|at| at.0)];
        if typed
            .iter()
            .flatten()
            .any(|value| !(1..=LineNumber::LAST.0).contains(value))
        {
            return Err(Refusal::BadArgument);
        }
        let from = self.from.filter(|from| from.0 != 0);
        let Some(at) = self.at.or(from).or(lines.first().map(|line| line.number)) else {
            return Err(Refusal::Undefined {
                line: None,
                quirk: Quirk::RENUMBER_EMPTY_PROGRAM,
            });
        };
        let is_before = |line: &&Line| from.is_some_and(|from| line.number < from);
        let (before, rest) = lines.split_at(lines.iter().take_while(is_before).count());
        let is_within = |line: &&Line| self.to.is_none_or(|to| line.number <= to);
        let (range, after) = rest.split_at(rest.iter().take_while(is_within).count());
        if before.last().is_some_and(|line| at <= line.number) {
            return Err(Refusal::NumbersDoNotFit);
        }

        let mut plan = Plan {
            existing: lines.iter().map(|line| (line.number, None)).collect(),
            below_range: (before.last().map(|line| line.number))
                .filter(|&last| Some(LineNumber(last.0 + 1)) == from)
                .filter(|&last| self.to.is_none_or(|to| last <= to)),
            count: 0,
        };
        let mut numbers =
            (at.0..=LineNumber::LAST.0).step_by(self.step.unwrap_or(DEFAULT_STEP).into());
        let mut last = None;
        for line in range {
            plan.count += 1;
            if free <= plan.table_size() {
                return Err(Refusal::NoMemory { quirk: None });
            }
            last = Some(LineNumber(numbers.next().ok_or(Refusal::NumbersDoNotFit)?));
            plan.existing.insert(line.number, last);
        }
        match (last, after.first()) {
            (Some(last), Some(next)) if last >= next.number => Err(Refusal::NumbersDoNotFit),
            _ => Ok(plan),
        }
    }
}

struct Plan {
    /// Every line, with its new number if it is in the range.
    existing: HashMap<LineNumber, Option<LineNumber>>,
    /// The line that the ROM wrongly takes to be in the range.
    below_range: Option<LineNumber>,
    /// The lines in the range.
    count: i32,
}

impl Plan {
    fn table_size(&self) -> i32 {
        TABLE_ENTRY * self.count
    }

    fn new_number(&self, old: LineNumber) -> Option<LineNumber> {
        self.existing.get(&old).copied().flatten()
    }

    /// Whether a line loses this number, or another gains it.
    fn changes_meaning(&self, number: LineNumber) -> bool {
        match self.new_number(number) {
            Some(new) => new != number,
            None => self.existing.values().any(|&new| new == Some(number)),
        }
    }

    fn rewrite(&self, line: &Line, growth: &mut i16, into: &mut Renumbered) -> Result<(), Refusal> {
        let refuse = |quirk| Refusal::Line {
            number: line.number,
            offset: line.offset,
            quirk,
        };
        let found = references::found(line.text);
        let (mut text, mut copied, growth_before) = (Vec::new(), 0, *growth);
        let mut quirks = Vec::new();
        for reference in &found.references {
            if Some(reference.target) == self.below_range {
                let quirk = Quirk::RENUMBER_BELOW_RANGE;
                return Err(Refusal::Undefined {
                    line: Some(line.number),
                    quirk,
                });
            }
            let Some(new) = self.existing.get(&reference.target) else {
                let wrongly = removes_trap(line.text, reference);
                return Err(refuse(wrongly.then_some(Quirk::RENUMBER_REFUSES_GOTO_0)));
            };
            let Some(new) = new else { continue };
            quirks.extend(reference.wraps.then_some(Quirk::RENUMBER_WRAPS_REFERENCE));
            text.extend_from_slice(&line.text[copied..reference.digits.start]);
            text.extend_from_slice(new.to_string().as_bytes());
            copied = reference.digits.end;
            let change = text.len() as isize - copied as isize;
            *growth = growth_before.wrapping_add(change as i16);
            if line.length as isize + change > LONGEST_CHANGED_LINE + isize::from(change < 0) {
                return Err(refuse(None));
            }
        }
        if found.faulty {
            return Err(refuse(None));
        }

        text.extend_from_slice(&line.text[copied..]);

        let number = self.new_number(line.number).unwrap_or(line.number);
        into.program.extend(Line::encode(number, &text));
        let overlooked = references::overlooked(line.text, &found.references).into_iter();
        quirks.extend(
            overlooked
                .filter(|(reference, _)| self.changes_meaning(reference.target))
                .map(|(_, quirk)| quirk),
        );
        for quirk in quirks {
            if !into.quirks.contains(&(number, quirk)) {
                into.quirks.push((number, quirk));
            }
        }
        Ok(())
    }
}

/// Whether the reference is the 0 of `ON EXCEPTION GOTO 0`.
fn removes_trap(text: &[u8], reference: &Reference) -> bool {
    let before = text[..reference.digits.start]
        .iter()
        .rev()
        .filter(|&&byte| byte != b' ');
    reference.target == LineNumber(0) && before.take(2).eq(&[Token::GOTO.0, Token::EXCEPTION.0])
}
