//! Sessions with the screen editor: text, control codes, and lines edited and read back.

use std::fmt::{self, Display, Formatter};

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::screen::{Point, TEXT_ROWS, address};

use super::Case;
use super::graphics::{Dice, Move, Setting, character, point, print_items, span};
use crate::machines::tvc::{Mode, keys};
use lab::scenario::{Key, Scenario, Span, Step};

const ROWS: u8 = TEXT_ROWS as u8;
const ESCAPE: u8 = 27;

/// Left, right, up, down, the two deletions, insert, tab, erase, insert and delete line, and LF.
/// The ones with the most cases come twice.
const CONTROLS: &[u8] = &[19, 19, 4, 5, 5, 24, 7, 7, 8, 8, 22, 22, 9, 11, 14, 25, 10];

/// The cursor and the lengths of the rows.
const PROBES: [Span; 2] = [
    span(address::CURSOR_ROW, 2),
    span(address::ROW_LENGTHS, ROWS as u16),
];

/// A sequence of things done to the editor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Session {
    /// The mode, which decides the length of a row.
    pub mode: Mode,
    /// What is done, in order.
    pub edits: Vec<Edit>,
}

/// One statement of a session.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    /// PRINT, perhaps AT a row and column.
    Print(Option<(u8, u8)>, Vec<Burst>),
    /// INPUT at a row and column, with a prompt this long, and the keys before RETURN.
    Input((u8, u8), u8, Vec<Burst>),
    /// The keys before RETURN, for a line that has no mark and of which only the first
    /// character is taken.
    Get(Vec<Burst>),
    /// SET.
    Set(Setting),
    /// A line, whose pixels must move with the cells that they are in.
    Line(Point, Point),
    /// CLS.
    Clear,
}

/// Some codes, printed or typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Burst {
    /// These.
    Codes(Vec<u8>),
    /// This many of one code.
    Repeat(u8, u8),
}

impl Burst {
    /// The codes that it stands for.
    pub fn codes(&self) -> Vec<u8> {
        match self {
            Self::Codes(codes) => codes.clone(),
            Self::Repeat(count, code) => vec![*code; usize::from(*count)],
        }
    }

    /// `special` is the control that only makes sense here: CR in print, ESC among keys.
    fn arbitrary(bytes: &mut Unstructured, columns: u8, special: u8) -> Result<Self> {
        Ok(match bytes.int_in_range(0..=15)? {
            ..3 => Self::Codes(bytes.several(1..=3, character)?),
            3..6 => {
                // Up to three rows, and often within a character of a whole number of them.
                let full = columns * bytes.int_in_range(1..=3)?;
                Self::Repeat(
                    bytes.edgy(1..=i32::from(full) + 1)? as u8,
                    character(bytes)?,
                )
            }
            6..10 => Self::Codes(vec![*bytes.choose(CONTROLS)?]),
            10..14 => {
                let most = if bytes.one_in(3)? { columns + 2 } else { 4 };
                Self::Repeat(bytes.int_in_range(2..=most)?, *bytes.choose(CONTROLS)?)
            }
            14 => Self::Codes(vec![special]),
            _ => Self::Codes(vec![bytes.arbitrary()?]),
        })
    }
}

impl Edit {
    /// The keys that the statement waits for.
    pub fn keys(&self) -> Vec<Key> {
        let (Self::Input(.., bursts) | Self::Get(bursts)) = self else {
            return Vec::new();
        };
        // One RETURN ends INPUT, and GET is content with an ESC.
        let is_early =
            |code: &u8| *code == b'\r' || *code == ESCAPE && matches!(self, Self::Get(_));
        let codes = bursts.iter().flat_map(Burst::codes);
        keys::entered_codes([Vec::from_iter(codes.filter(|code| !is_early(code)))])
    }

    fn arbitrary(bytes: &mut Unstructured, columns: u8) -> Result<Self> {
        let bursts = |bytes: &mut Unstructured, most, special| {
            bytes.several(1..=most, |bytes| Burst::arbitrary(bytes, columns, special))
        };
        Ok(match bytes.int_in_range(0..=31)? {
            ..8 => Self::Print(None, bursts(bytes, 6, b'\r')?),
            8..18 => Self::Print(Some(cell(bytes, columns)?), bursts(bytes, 6, b'\r')?),
            18..24 => Self::Input(
                cell(bytes, columns)?,
                bytes.edgy(0..=columns.into())? as u8,
                bursts(bytes, 12, ESCAPE)?,
            ),
            24..26 => Self::Get(bursts(bytes, 12, ESCAPE)?),
            26..29 => Self::Set(bytes.arbitrary()?),
            29..31 => Self::Line(point(bytes)?, point(bytes)?),
            _ => Self::Clear,
        })
    }
}

/// A row and a column, either of which may be 0 for "as it is", and very seldom off the screen.
fn cell(bytes: &mut Unstructured, columns: u8) -> Result<(u8, u8)> {
    let beyond = u8::from(bytes.one_in(32)?);
    let mut up_to = |limit: u8| Ok(bytes.edgy(0..=(limit + beyond).into())? as u8);
    Ok((up_to(ROWS)?, up_to(columns)?))
}

impl<'a> Arbitrary<'a> for Session {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        let mode = super::graphics::mode(bytes)?;
        let columns = (mode.width() / 8) as u8;
        let edits = bytes.several(1..=16, |bytes| Edit::arbitrary(bytes, columns))?;
        Ok(Self { mode, edits })
    }
}

impl Case for Session {
    const BYTES: usize = 768;

    /// A program, since a direct line would have to be typed into whatever is on the screen.
    /// It waits in a GET before each statement, which is a step of its own.
    fn scenario(&self) -> Scenario {
        let mut lines = vec![format!("1 DIM A$*254:GRAPHICS {}", self.mode.colours())];
        lines.extend(
            (2..)
                .zip(&self.edits)
                .map(|(number, edit)| format!("{number} GET:{edit}")),
        );
        lines.extend(["99 GET".to_owned(), "RUN".to_owned()]);
        let turns = (self.edits.iter()).map(|edit| [vec![Key::Code(b' ')], edit.keys()].concat());
        let step = |keys| Step {
            probes: PROBES.to_vec(),
            ..Step::typing(keys)
        };
        let turns = [keys::entered_codes(lines)].into_iter().chain(turns);
        Scenario {
            steps: turns.map(step).collect(),
            ..Scenario::default()
        }
    }
}

impl Display for Edit {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Print(cell, bursts) => {
                f.write_str("PRINT ")?;
                if let Some((row, column)) = cell {
                    write!(f, "AT {row},{column}:")?;
                }
                bursts.iter().try_for_each(|burst| burst.fmt(f))
            }
            Self::Input((row, column), prompt, _) => write!(
                f,
                "PRINT AT {row},{column}:;:INPUT PROMPT STRING$({prompt},62):A$"
            ),
            Self::Get(_) => f.write_str("GET #2:A$:PRINT CHR$(0);"),
            Self::Set(setting) => write!(f, "SET {setting}"),
            Self::Line(from, to) => write!(f, "PLOT {};{}", Move::To(*from), Move::To(*to)),
            Self::Clear => f.write_str("CLS"),
        }
    }
}

impl Display for Burst {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Codes(codes) => f.write_str(&print_items(codes)),
            Self::Repeat(count, code) => write!(f, "STRING$({count},{code});"),
        }
    }
}
