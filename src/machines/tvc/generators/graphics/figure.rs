//! A PLOT statement, and how it is spelled.

use std::fmt::{self, Display, Formatter};

use tvclab_oracle::tvc::screen::Point;

/// A PLOT statement that draws one shape.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// Where the beam goes first, unless it starts where it is.
    pub start: Option<Point>,
    /// What stands before the shape.
    pub lead: Separator,
    /// What is drawn.
    pub shape: Shape,
    /// What ends the statement. With nothing, the last point is plotted.
    pub end: Option<Separator>,
}

/// A separator of PLOT, which switches the beam.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// A semicolon.
    On,
    /// A comma.
    Off,
}

/// What a figure draws. Arguments are in the order of the statement.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Points and lines: the first move, and the others, each after its separator.
    Path(Move, Vec<(Separator, Move)>),
    /// The two sides, then how many to draw, the angle and the aspect.
    Rectangle(Vec<Argument>),
    /// The side and the corners, then how many sides to draw, the angle and the aspect.
    Polygon(Vec<Argument>),
    /// A semi-axis, then the other, the arc's begin and end, the angle and the aspect.
    Ellipse(Vec<Argument>),
    /// A flood fill.
    Paint,
}

/// A pair of coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// To this point.
    To(Point),
    /// By this much.
    By(Point),
}

/// An argument of a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Argument {
    /// Its value, which has at most three decimals.
    pub value: f64,
    /// A function call that is multiplied by 0 and added. That must make no difference.
    pub aside: Option<&'static str>,
}

impl From<f64> for Argument {
    fn from(value: f64) -> Self {
        Self {
            value: (value * 1000.0).round() / 1000.0,
            aside: None,
        }
    }
}

impl Display for Figure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("PLOT ")?;
        if let Some(start) = self.start {
            Move::To(start).fmt(f)?;
        }
        write!(f, "{}{}", self.lead, self.shape)?;
        self.end.map_or(Ok(()), |end| end.fmt(f))
    }
}

impl Display for Separator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::On => ";",
            Self::Off => ",",
        })
    }
}

impl Display for Shape {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(first, rest) => {
                first.fmt(f)?;
                (rest.iter()).try_for_each(|(separator, next)| write!(f, "{separator}{next}"))
            }
            Self::Rectangle(arguments) => write!(f, "RECTANGLE({})", joined(arguments, ",")),
            Self::Polygon(arguments) => write!(f, "POLYGON({})", joined(arguments, ",")),
            Self::Ellipse(arguments) => write!(f, "ELLIPSE({})", joined(arguments, ",")),
            Self::Paint => f.write_str("PAINT"),
        }
    }
}

impl Display for Move {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            // A leading sign would make it relative.
            Self::To(Point { x: x @ ..0, y }) => write!(f, "({x}),{y}"),
            Self::To(Point { x, y }) => write!(f, "{x},{y}"),
            Self::By(Point { x, y }) => write!(f, "{x:+},{y}"),
        }
    }
}

impl Display for Argument {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)?;
        self.aside.map_or(Ok(()), |call| write!(f, "+0*{call}"))
    }
}

pub(crate) fn joined(items: &[impl Display], separator: &str) -> String {
    Vec::from_iter(items.iter().map(ToString::to_string)).join(separator)
}
