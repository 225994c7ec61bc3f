//! The statements of a drawing.

use std::fmt::{self, Display, Formatter};

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::screen::{Point, Polygon, address};

use super::Dice;
use super::figure::{Argument, Figure, Move, joined};
use super::shapes;
use crate::machines::tvc::Mode;

/// One line of a drawing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Command {
    /// PLOT.
    Plot(Figure),
    /// SET, with its clauses.
    Set(Vec<Setting>),
    /// PRINT #0.
    Text {
        /// Where the beam goes first.
        start: Option<Point>,
        /// The row and column of an AT.
        cell: Option<(u8, u8)>,
        /// Whether the ink and the paper are left out, in bits 0 and 1.
        flags: u8,
        /// What is printed.
        codes: Vec<u8>,
    },
    /// Large polygons, one inside the other. An error in the last place of the ROM's sines
    /// moves a corner of only one polygon in a hundred, so this draws many.
    Nest {
        /// The corner that they share.
        start: Point,
        /// The side of the largest.
        side: u16,
        /// How many corners each has.
        corners: u8,
        /// The angle of the first side.
        angle: Argument,
    },
    /// Dotted upright lines across the screen, which make PAINT run out of stack.
    Hatch {
        /// From one line to the next.
        gap: u8,
        /// Their style.
        style: u8,
    },
    /// A write to the register that picks the shown and the drawn page.
    Pages(u8),
    /// CLS.
    Clear,
    /// GRAPHICS.
    Graphics(Mode),
}

/// A clause of SET.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// INK.
    Ink(u8),
    /// PAPER.
    Paper(u8),
    /// STYLE.
    Style(u8),
    /// MODE.
    Mode(u8),
    /// BORDER.
    Border(u8),
    /// PALETTE, with any number of entries.
    Palette(Vec<u8>),
    /// CHARACTER: the code, and any number of rows.
    Character(Vec<u8>),
}

impl<'a> Arbitrary<'a> for Command {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match bytes.int_in_range(0..=127)? {
            ..80 => Self::Plot(bytes.arbitrary()?),
            80..106 => Self::Set(bytes.several(1..=4, Setting::arbitrary)?),
            106..116 => text(bytes)?,
            116..121 => {
                let corners = bytes.int_in_range(3..=Polygon::MAX_CORNERS)?;
                let (start, side, angle) = shapes::large_polygon(bytes, corners)?;
                Self::Nest {
                    start,
                    side,
                    corners,
                    angle,
                }
            }
            121 => Self::Hatch {
                gap: 8 * bytes.int_in_range(2..=8)?,
                style: bytes.int_in_range(2..=14)?,
            },
            122..126 => {
                let page = bytes.int_in_range(0..=3)?;
                Self::Pages(
                    bytes
                        .rarely(3, u8::arbitrary)?
                        .unwrap_or(page << 4 | page << 2),
                )
            }
            126 => Self::Clear,
            _ => Self::Graphics(super::mode(bytes)?),
        })
    }
}

fn text(bytes: &mut Unstructured) -> Result<Command> {
    Ok(Command::Text {
        start: bytes.rarely(2, shapes::point)?,
        cell: bytes.rarely(3, |bytes| Ok((bytes.byte(25)?, bytes.byte(17)?)))?,
        flags: bytes.byte(3)?,
        codes: bytes.several(1..=12, |bytes| match bytes.int_in_range(0..=7)? {
            ..6 => character(bytes),
            6 => bytes.choose(b"\r\n").copied(),
            _ => bytes.arbitrary(),
        })?,
    })
}

/// A code with a glyph, leaning on those that [`Setting::Character`] likes to define.
pub(crate) fn character(bytes: &mut Unstructured) -> Result<u8> {
    let codes = if bytes.one_in(3)? {
        0x80..=0xDF
    } else {
        0x20..=0x7F
    };
    Ok(bytes.edgy(codes)? as u8)
}

impl<'a> Arbitrary<'a> for Setting {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        Ok(match bytes.int_in_range(0..=15)? {
            ..4 => Self::Ink(bytes.byte(15)?),
            4..6 => Self::Paper(bytes.byte(15)?),
            6..9 => Self::Style(bytes.byte(17)?),
            9..12 => Self::Mode(bytes.byte(3)?),
            12 => Self::Border(bytes.arbitrary()?),
            13 => Self::Palette(bytes.several(1..=5, u8::arbitrary)?),
            _ => {
                let slack = i32::from(bytes.one_in(8)?);
                let mut values = vec![bytes.edgy(0x80 - slack..=0xDF + slack)? as u8];
                values.extend(bytes.several(0..=11, u8::arbitrary)?);
                Self::Character(values)
            }
        })
    }
}

impl Display for Command {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plot(figure) => figure.fmt(f),
            Self::Set(settings) => write!(f, "SET {}", joined(settings, ";")),
            Self::Text {
                start,
                cell,
                flags,
                codes,
            } => {
                if let Some(start) = start {
                    write!(f, "PLOT {},:", Move::To(*start))?;
                }
                write!(f, "POKE {},{flags}:PRINT #0", address::TEXT_FLAGS.0)?;
                if let Some((row, column)) = cell {
                    write!(f, ",AT {row},{column}")?;
                }
                write!(f, ":{}", print_items(codes))
            }
            Self::Nest {
                start,
                side,
                corners,
                angle,
            } => write!(
                f,
                "FOR I=25 TO 40:PLOT {};POLYGON({side}*I/40,{corners},{corners},{angle}):NEXT",
                Move::To(*start)
            ),
            Self::Hatch { gap, style } => write!(
                f,
                "SET STYLE {style}:FOR I=0 TO 1023 STEP {gap}:PLOT I,0;I,959:NEXT"
            ),
            Self::Pages(value) => write!(f, "OUT 15,{value}"),
            Self::Clear => f.write_str("CLS"),
            Self::Graphics(mode) => write!(f, "GRAPHICS {}", mode.colours()),
        }
    }
}

impl Display for Setting {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ink(value) => write!(f, "INK {value}"),
            Self::Paper(value) => write!(f, "PAPER {value}"),
            Self::Style(value) => write!(f, "STYLE {value}"),
            Self::Mode(value) => write!(f, "MODE {value}"),
            Self::Border(value) => write!(f, "BORDER {value}"),
            Self::Palette(values) => write!(f, "PALETTE {}", joined(values, ",")),
            Self::Character(values) => write!(f, "CHARACTER {}", joined(values, ",")),
        }
    }
}

/// Items of PRINT that send exactly `codes`, each followed by a semicolon.
pub(crate) fn print_items(codes: &[u8]) -> String {
    let is_plain = |code: &u8| (b' '..=b'~').contains(code) && *code != b'"';
    let item = |run: &[u8]| match run {
        [code] if !is_plain(code) => format!("CHR$({code});"),
        _ => format!("\"{}\";", String::from_utf8_lossy(run)),
    };
    let runs = codes.chunk_by(|a, b| is_plain(a) && is_plain(b));
    runs.map(item).collect()
}
