//! Random figures. Most fit the screen; some touch its borders, and a few are absurd.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::screen::Point;

use super::Dice;
use super::figure::{Argument, Figure, Move, Separator, Shape};

const RIGHT: i32 = 1023;
const TOP: i32 = 959;
const DEFAULT_ASPECT: f64 = 76.0 / 64.0;

/// Calls that use BASIC's scratch number, and some that do not.
const ASIDES: &[&str] = &[
    "SQR(900)",
    "TAN(40)",
    "EXP(1)",
    "3^(-4)",
    "2^.5",
    "EXP(-200)",
    "SQR(0)",
    "LOG(9)",
    "ATN(2)",
    "7^2",
];

impl<'a> Arbitrary<'a> for Figure {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        let (start, shape) = match bytes.int_in_range(0..=15)? {
            0..=3 => path(bytes)?,
            4..=6 => rectangle(bytes)?,
            7..=10 => polygon(bytes)?,
            11..=14 => (point(bytes)?, ellipse(bytes)?),
            _ => (point(bytes)?, Shape::Paint),
        };
        // A dot where PAINT starts would leave it nothing to do.
        let dark = bytes.one_in(8)? != (shape == Shape::Paint);
        Ok(Self {
            start: (!bytes.one_in(16)?).then_some(start),
            lead: if dark { Separator::Off } else { Separator::On },
            shape,
            end: bytes.rarely(2, separator)?,
        })
    }
}

pub(crate) fn point(bytes: &mut Unstructured) -> Result<Point> {
    let beyond = if bytes.one_in(32)? { 2 } else { 0 };
    Ok(Point::new(
        bytes.edgy(-beyond..=RIGHT + beyond)? as i16,
        bytes.edgy(-beyond..=TOP + beyond)? as i16,
    ))
}

fn separator(bytes: &mut Unstructured) -> Result<Separator> {
    bytes.choose(&[Separator::Off, Separator::On]).copied()
}

fn path(bytes: &mut Unstructured) -> Result<(Point, Shape)> {
    let start = point(bytes)?;
    let mut at = start;
    let mut next = |bytes: &mut Unstructured| -> Result<Move> {
        let (from, far) = (at, point(bytes)?);
        at = match bytes.int_in_range(0..=9)? {
            // Half the width is 256 pixels in GRAPHICS 2.
            4 => Point::new(from.x ^ 512, far.y),
            5 => Point::new(from.x, far.y),
            6 => Point::new(far.x, from.y),
            7 | 8 => Point::new(from.x ^ (far.x & 15), from.y ^ (far.y & 15)),
            9 => start,
            _ => far,
        };
        Ok(match bytes.one_in(3)? {
            true => Move::By(Point::new(at.x - from.x, at.y - from.y)),
            false => Move::To(at),
        })
    };
    let first = next(bytes)?;
    let rest = bytes.several(0..=4, |bytes| {
        let separator = bytes.rarely(3, separator)?.unwrap_or(Separator::On);
        Ok((separator, next(bytes)?))
    })?;
    Ok((start, Shape::Path(first, rest)))
}

fn rectangle(bytes: &mut Unstructured) -> Result<(Point, Shape)> {
    let given = bytes.int_in_range(2..=5)?;
    let (angle, aspect) = turn_and_stretch(bytes, given)?;
    let limit = if angle == 0.0 { 800 } else { 500 };
    let (width, height) = (
        length(bytes, limit)?,
        length(bytes, limit)? / aspect.max(1.0),
    );
    let (sine, cosine) = angle.sin_cos();
    let first = (width * cosine, width * sine * aspect);
    let second = (-height * sine, height * cosine * aspect);
    let start = place(bytes, &[first, second, (-first.0, -first.1)])?;
    let values = [width, height, bytes.byte(5)?.into(), angle, aspect];
    Ok((start, Shape::Rectangle(arguments(bytes, &values[..given])?)))
}

fn polygon(bytes: &mut Unstructured) -> Result<(Point, Shape)> {
    let given = bytes.int_in_range(2..=5)?;
    let (angle, aspect) = turn_and_stretch(bytes, given)?;
    let corners = bytes.byte(21)?;
    let side = length(bytes, 900)? / aspect.max(1.0) * (PI / f64::from(corners.max(2))).sin();
    let start = place(bytes, &sides(side, corners, angle, aspect))?;
    let drawn = bytes.byte(corners.saturating_add(1))?;
    let values = [side, corners.into(), drawn.into(), angle, aspect];
    Ok((start, Shape::Polygon(arguments(bytes, &values[..given])?)))
}

/// The start, side and angle of a polygon that is nearly as high as the screen.
pub(super) fn large_polygon(
    bytes: &mut Unstructured,
    corners: u8,
) -> Result<(Point, u16, Argument)> {
    let side = f64::from(bytes.int_in_range(700..=790)?) * (PI / f64::from(corners)).sin();
    let angle = angle(bytes)?;
    let start = place(bytes, &sides(side, corners, angle, DEFAULT_ASPECT))?;
    Ok((start, side as u16, angle.into()))
}

fn sides(side: f64, corners: u8, angle: f64, aspect: f64) -> Vec<(f64, f64)> {
    let direction = |n| (angle + 2.0 * PI * f64::from(n) / f64::from(corners)).sin_cos();
    let step = |(sine, cosine)| (side * cosine, side * sine * aspect);
    (0..corners).map(direction).map(step).collect()
}

fn ellipse(bytes: &mut Unstructured) -> Result<Shape> {
    let given = bytes.int_in_range(1..=6)?;
    let (across, up) = (length(bytes, 600)?, length(bytes, 600)?);
    let begin = angle(bytes)?;
    let end = match bytes.int_in_range(0..=7)? {
        0..=2 => begin,
        3 => begin + f64::from(bytes.int_in_range(-20..=20)?) / 1000.0,
        _ => angle(bytes)?,
    };
    let values = [across, up, begin, end, angle(bytes)?, aspect(bytes)?];
    Ok(Shape::Ellipse(arguments(bytes, &values[..given])?))
}

/// The angle and aspect of a rectangle or polygon with `given` arguments.
fn turn_and_stretch(bytes: &mut Unstructured, given: usize) -> Result<(f64, f64)> {
    Ok(match given {
        ..4 => (0.0, DEFAULT_ASPECT),
        4 => (angle(bytes)?, DEFAULT_ASPECT),
        _ => (angle(bytes)?, aspect(bytes)?),
    })
}

fn length(bytes: &mut Unstructured, usual: i32) -> Result<f64> {
    let whole = f64::from(bytes.int_in_range(0..=usual)?);
    Ok(match bytes.int_in_range(0..=63)? {
        ..44 => whole,
        44..50 => whole + f64::from(bytes.int_in_range(1..=999)?) / 1000.0,
        50..56 => -whole,
        56..60 => whole % 24.0,
        60..62 => 512.0,
        62 => whole * 70.0,
        _ => *bytes.choose(&[8191.0, 8192.0, -8192.0, -8193.0, 32767.0, 32768.0])?,
    })
}

fn angle(bytes: &mut Unstructured) -> Result<f64> {
    Ok(match bytes.int_in_range(0..=7)? {
        0 => f64::from(bytes.int_in_range(0..=4)?) * FRAC_PI_2,
        1 => f64::from(bytes.int_in_range(-8..=8)?) * FRAC_PI_4,
        _ => f64::from(bytes.int_in_range(-7000..=7000)?) / 1000.0,
    })
}

fn aspect(bytes: &mut Unstructured) -> Result<f64> {
    Ok(match bytes.int_in_range(0..=15)? {
        ..2 => 1.0,
        2..15 => f64::from(bytes.int_in_range(200..=1999)?) / 1000.0,
        _ => *bytes.choose(&[0.0, 0.016, 0.1, 1.984, 1.985, 2.0, -0.01, -1.0])?,
    })
}

fn arguments(bytes: &mut Unstructured, values: &[f64]) -> Result<Vec<Argument>> {
    let argument = |&value: &f64| {
        Ok(Argument {
            aside: bytes.rarely(40, |bytes| bytes.choose(ASIDES).copied())?,
            ..value.into()
        })
    };
    values.iter().map(argument).collect()
}

/// A start from which these steps stay on the screen, give or take their rounding.
fn place(bytes: &mut Unstructured, steps: &[(f64, f64)]) -> Result<Point> {
    let mut fit = |limit: i32, along: fn(&(f64, f64)) -> f64| {
        let (mut at, mut low, mut high) = (0.0, 0, 0);
        for step in steps {
            at += along(step);
            (low, high) = (low.min(at as i32), high.max(at as i32));
        }
        let fits = high - low <= limit;
        bytes.edgy(if fits { -low..=limit - high } else { 0..=limit })
    };
    Ok(Point::new(
        fit(RIGHT, |step| step.0)? as i16,
        fit(TOP, |step| step.1)? as i16,
    ))
}
