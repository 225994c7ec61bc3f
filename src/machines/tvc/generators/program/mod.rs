//! Short programs of every statement, and a dialogue with what they leave behind.

#[rustfmt::skip]
mod grammar;

use std::fmt;
use std::time::Duration;

use arbitrary::{Arbitrary, Result, Unstructured};

use super::Case;
use super::expression::{codes, grow, slip, stored};
use crate::machines::tvc::keys;
use lab::Scenario;
use lab::scenario::{Action, Budget, Key, Step};

/// Enough for a few hundred statements; a loop that has not ended by then is cut.
const TIME: Duration = Duration::from_secs(2);
const DEEPEST_RULE: u8 = 12;
const DEEPEST_EXPRESSION: u8 = 2;
/// One statement in this many has a typing mistake.
const SLIPS: u8 = 14;
/// What shows or acts on the numbers, the text or the size of lines.
const LAYOUT_WORDS: [&str; 12] = [
    "ERRLIN", "TRACE", "LIST", "FREE", "VARPTR", "PEEK", "POKE", "SAVE", "LOMEM", "AUTO", "DELETE",
    "RENUMBER",
];

/// A program, and what is done with it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Program {
    /// The lines, in ascending order.
    pub lines: Vec<Line>,
    /// The lines that are typed, a step each. The first is `RUN`.
    pub commands: Vec<String>,
    /// The keys that each step offers to INPUT, GET and INKEY$.
    pub answers: Vec<Key>,
}

/// A line of a [`Program`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// Its number.
    pub number: u16,
    /// What stands between its colons. One entry may be a compound, such as a whole loop.
    pub statements: Vec<String>,
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.number, self.statements.join(":"))
    }
}

impl Program {
    /// Whether a correct RENUMBER could change what a run prints or stores, reports aside.
    pub fn sees_its_layout(&self) -> bool {
        let mut statements = self.lines.iter().flat_map(|line| &line.statements);
        statements.any(|statement| LAYOUT_WORDS.iter().any(|word| statement.contains(word)))
    }
}

/// The listing and the commands, as they would be typed.
impl fmt::Debug for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines
            .iter()
            .try_for_each(|line| writeln!(f, "{line}"))?;
        self.commands
            .iter()
            .try_for_each(|command| writeln!(f, "{command}"))?;
        write!(f, "with the keys {:?}", self.answers)
    }
}

impl<'a> Arbitrary<'a> for Program {
    fn arbitrary(u: &mut Unstructured<'a>) -> Result<Self> {
        let spacing = *u.choose(&[10, 10, 10, 5, 1111])?;
        let numbers = Vec::from_iter((1..=u.int_in_range(1..=9)?).map(|nth| nth * spacing));
        let mut lines = Vec::new();
        if u.int_in_range(0..=7)? != 0 {
            let declare = |(text, number): (&str, u16)| Line {
                number,
                statements: vec![text.to_owned()],
            };
            lines.extend(grow::DECLARATIONS.into_iter().zip(1..).map(declare));
        }
        let mut writer = Writer {
            u,
            numbers: &numbers,
            ahead: &numbers,
        };
        for (nth, &number) in numbers.iter().enumerate() {
            writer.ahead = &numbers[nth + 1..];
            lines.push(Line {
                number,
                statements: writer.some(1..=3, "statement")?,
            });
        }
        let mut commands = vec!["RUN".to_owned()];
        commands.extend(writer.some(0..=6, "direct")?);
        let answers = writer.answers()?;
        Ok(Self {
            lines,
            commands,
            answers,
        })
    }
}

impl Case for Program {
    const BYTES: usize = 768;

    fn scenario(&self) -> Scenario {
        let step = |command: &String| Step {
            actions: vec![
                Action::Type(keys::entered_codes([codes(command)])),
                Action::Play(self.answers.clone()),
            ],
            budget: Budget::of(TIME),
            ..Step::default()
        };
        Scenario {
            setup: stored(self.lines.iter().map(Line::to_string)),
            steps: self.commands.iter().map(step).collect(),
        }
    }
}

/// Expands the rules of the grammar.
struct Writer<'a, 'b> {
    u: &'b mut Unstructured<'a>,
    numbers: &'b [u16],
    /// The lines after the one being written. Most jumps go there, so that most programs end.
    ahead: &'b [u16],
}

impl Writer<'_, '_> {
    fn some(&mut self, count: std::ops::RangeInclusive<u8>, rule: &str) -> Result<Vec<String>> {
        let one = |writer: &mut Self| {
            let text = writer.part(rule, 0)?;
            slip::sometimes(writer.u, SLIPS, text)
        };
        (0..self.u.int_in_range(count)?)
            .map(|_| one(self))
            .collect()
    }

    fn answers(&mut self) -> Result<Vec<Key>> {
        let mut answers = Vec::new();
        for answer in self.some(0..=6, "answer")? {
            answers.extend(keys::entered_codes([codes(&answer)]));
            answers.extend(*self.u.choose(&[
                None,
                None,
                None,
                None,
                Some(Key::Idle),
                Some(Key::Break),
            ])?);
        }
        Ok(answers)
    }

    fn part(&mut self, name: &str, depth: u8) -> Result<String> {
        Ok(match name {
            "n" => grow::numeric(self.u, DEEPEST_EXPRESSION)?.to_string(),
            "s" => grow::string(self.u, DEEPEST_EXPRESSION)?.to_string(),
            "i" => grow::small(self.u, 1)?.to_string(),
            "line" => self.line()?.to_string(),
            _ => {
                let forms = grammar::rule(name).expect("every rule that is used is defined");
                let form = if depth < DEEPEST_RULE {
                    self.u.choose(forms)?
                } else {
                    forms[0]
                };
                self.expand(form, depth + 1)?
            }
        })
    }

    fn expand(&mut self, form: &str, depth: u8) -> Result<String> {
        let mut text = String::new();
        for (nth, piece) in form.split(['{', '}']).enumerate() {
            if nth % 2 == 0 {
                text += piece;
            } else {
                text += &self.part(piece, depth)?;
            }
        }
        Ok(text)
    }

    fn line(&mut self) -> Result<u16> {
        let choices = match self.u.int_in_range(0..=19)? {
            0..=16 if !self.ahead.is_empty() => self.ahead,
            0..=18 => self.numbers,
            _ => &[0, 1, 4, 9999, 10000, 32768],
        };
        self.u.choose(choices).copied()
    }
}
