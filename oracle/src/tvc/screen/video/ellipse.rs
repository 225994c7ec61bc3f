//! Ellipses and arcs: a walk along the conic, a quarter at a time, in wrapping 32-bit sums.

use std::num::Wrapping;

use super::{Aspect, Pixel, Point, Video, round};
use crate::tvc::Quirk;
use crate::tvc::screen::page::HEIGHT;
use crate::tvc::screen::{Fault, Mode, address};

/// The parameters of the driver's ellipse: the curve `xx·x² + 2·xy·x·y + yy·y² = constant`
/// round the beam.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ellipse {
    /// The rightmost point, from the centre.
    pub rightmost: Point,
    /// The factor of y².
    pub yy: i32,
    /// The factor of x².
    pub xx: i32,
    /// Half the factor of x·y.
    pub xy: i32,
    /// The direction in which the arc begins, as a cosine and a sine in 127ths.
    pub begin: [i8; 2],
    /// The direction in which it ends.
    pub end: [i8; 2],
    /// The upward stretch.
    pub aspect: Aspect,
}

impl Ellipse {
    /// Reads the parameter block of video function 14.
    pub fn from_block(block: [u8; 21]) -> Self {
        let word = |at: usize| i16::from_le_bytes([block[at], block[at + 1]]);
        let long = |at: usize| i32::from_le_bytes(std::array::from_fn(|byte| block[at + byte]));
        let direction = |at: usize| [block[at] as i8, block[at + 1] as i8];
        Self {
            rightmost: Point::new(word(0), word(2)),
            yy: long(4),
            xx: long(8),
            xy: long(12),
            begin: direction(16),
            end: direction(18),
            aspect: Aspect(block[20]),
        }
    }

    /// The parameter block of video function 14.
    pub fn to_block(self) -> [u8; 21] {
        let words = [self.rightmost.x, self.rightmost.y].map(i16::to_le_bytes);
        let longs = [self.yy, self.xx, self.xy].map(i32::to_le_bytes);
        let rays = [self.begin, self.end].map(|ray| ray.map(i8::cast_unsigned));
        let parts = [
            words.as_flattened(),
            longs.as_flattened(),
            rays.as_flattened(),
            &[self.aspect.0],
        ];
        let bytes = parts.concat();
        std::array::from_fn(|index| bytes[index])
    }
}

impl Video<'_> {
    /// Draws an ellipse or an arc round the beam in INK, whether the beam is on or off.
    pub fn ellipse(&mut self, ellipse: Ellipse) -> Result<(), Fault> {
        let (centre, ink) = (self.beam_pixel(), self.brush(address::INK));
        let mode = self.screen.mode;
        let mut walk = Walk::new(ellipse, mode, |x, y| {
            let (x, row) = (centre.x + x, centre.row - y);
            if (0..mode.width()).contains(&x) && (0..HEIGHT).contains(&row) {
                self.plot(Pixel { x, row }, ink);
            }
        });
        let (start, extent) = (walk.point, walk.true_extent());
        let outcome = walk.round();
        let went_round = extent.is_some_and(|extent| walk.went_round(start, extent));
        let has_overflowed = walk.has_overflowed;
        let (stood_still, overran) = (!walk.has_stepped, walk.pen.overran);
        if has_overflowed && outcome.is_ok() {
            self.quirks.touch(Quirk::ELLIPSE_OVERFLOW);
        } else if stood_still {
            self.quirks.touch(Quirk::FLAT_ELLIPSE);
        } else if outcome.is_ok() && !went_round {
            self.quirks.touch(Quirk::ELLIPSE_LOSES_CURVE);
        }
        if overran {
            self.quirks.touch(Quirk::SHORT_ARC);
        }
        outcome.map_err(|OutOfRange| {
            self.quirks.touch(Quirk::RUNAWAY_ELLIPSE);
            Fault::Hang(Quirk::RUNAWAY_ELLIPSE)
        })
    }
}

/// The point left the range of the ROM's coordinates.
struct OutOfRange;

const X: usize = 0;
const Y: usize = 1;

#[derive(Clone, Copy)]
struct Direction {
    axis: usize,
    step: i32,
}

const UP: Direction = Direction { axis: Y, step: 1 };
const LEFT: Direction = Direction { axis: X, step: -1 };
const DOWN: Direction = Direction { axis: Y, step: -1 };
const RIGHT: Direction = Direction { axis: X, step: 1 };

/// The ROM has the low 32 bits. The others tell where those are not enough.
type Sum = Wrapping<i64>;

fn sum(value: i32) -> Sum {
    Wrapping(value.into())
}

struct Walk<F> {
    /// In pixels from the centre, y upwards.
    point: [i32; 2],
    /// By how much a move along an axis changes that axis's gradient.
    curvature: [Sum; 2],
    /// By how much it lowers the other's.
    skew: Sum,
    gradient: [Sum; 2],
    error: Sum,
    pen: ArcClip,
    has_stepped: bool,
    has_overflowed: bool,
    /// The lowest and the highest that it has been on each axis.
    span: [[i32; 2]; 2],
    plot: F,
}

impl<F: FnMut(i32, i32)> Walk<F> {
    fn new(ellipse: Ellipse, mode: Mode, plot: F) -> Self {
        let scale = |term| ellipse.aspect.scale_term(term);
        let x = round(ellipse.rightmost.x.into(), mode.unit_shift());
        let y = i32::from(scale(round(ellipse.rightmost.y.into(), 2)) as i16);
        // Only in GRAPHICS 4 is a pixel as many units wide as high.
        let (narrow, wide) = (
            u32::from(mode == Mode::Two),
            u32::from(mode == Mode::Sixteen),
        );
        let xx = sum(round(scale(scale(ellipse.xx)), 2 * narrow));
        let yy = sum(round(ellipse.yy, 2 * wide));
        let skew = sum(round(scale(ellipse.xy), narrow + wide));
        let ray = |[cosine, sine]: [i8; 2]| Ray {
            cosine: round(cosine.into(), wide),
            sine: round(sine.into(), narrow),
        };
        let across = -sum(x) * xx - sum(y) * skew;
        Self {
            point: [x, y],
            curvature: [xx, yy],
            skew,
            gradient: [across, sum(y) * yy + sum(x) * skew],
            error: across,
            pen: ArcClip::new(ray(ellipse.begin), ray(ellipse.end), [x, y]),
            has_stepped: false,
            span: [[x; 2], [y; 2]],
            has_overflowed: ellipse.aspect.overflows(ellipse.xx),
            plot,
        }
    }

    /// How far the conic through the starting point reaches along each axis, if it is an ellipse.
    fn true_extent(&self) -> Option<[i128; 2]> {
        let [xx, yy, xy] =
            [self.curvature[X], self.curvature[Y], self.skew].map(|term| i128::from(term.0));
        let [x, y] = self.point.map(i128::from);
        let (level, determinant) = (xx * x * x + 2 * xy * x * y + yy * y * y, xx * yy - xy * xy);
        let reach = |term: i128| {
            (level * term)
                .checked_div(determinant.max(0))?
                .checked_isqrt()
        };
        Some([reach(yy)?, reach(xx)?])
    }

    /// Whether it reached as far as the curve does, and is back at its start.
    fn went_round(&self, start: [i32; 2], extent: [i128; 2]) -> bool {
        const PIXELS_OFF: i128 = 3;
        let is_near = |at: i32, meant: i128| (i128::from(at) - meant).abs() <= PIXELS_OFF;
        is_near(self.point[X], start[X].into())
            && (self.span.iter().zip(extent))
                .all(|(&[low, high], reach)| is_near(low, -reach) && is_near(high, reach))
    }

    fn round(&mut self) -> Result<(), OutOfRange> {
        let first_y = self.point[Y];
        for (from, to) in [(UP, LEFT), (LEFT, DOWN), (DOWN, RIGHT)] {
            self.first_octant(from, to)?;
            while self.is_negative(self.gradient[to.axis]) {
                self.second_octant_step(from, to)?;
            }
            self.gradient[from.axis] = -self.gradient[from.axis];
            self.error += self.gradient[from.axis] << 1;
            self.skew = -self.skew;
        }
        // The last octant ends by height, in a comparison that takes in the carry left
        // by the latest change of the error.
        self.first_octant(RIGHT, UP)?;
        let mut carry = self.error_carries(self.gradient[Y]);
        while self.point[Y] + i32::from(carry) < first_y {
            carry = if self.second_octant_step(RIGHT, UP)? {
                (self.error.0 as u32) < self.gradient[X].0 as u32
            } else {
                self.error_carries(self.curvature[Y])
            };
        }
        Ok(())
    }

    fn is_negative(&mut self, sum: Sum) -> bool {
        let is_negative = (sum.0 as i32) < 0;
        self.has_overflowed |= is_negative != (sum.0 < 0);
        is_negative
    }

    fn error_carries(&self, term: Sum) -> bool {
        (self.error.0 as u32).overflowing_add(term.0 as u32).1
    }

    /// Walks while the curve runs more towards `from` than towards `to`.
    fn first_octant(&mut self, from: Direction, to: Direction) -> Result<(), OutOfRange> {
        while self.is_negative(self.gradient[X] + self.gradient[Y]) {
            self.main_step(from)?;
            if !self.is_negative(self.error) {
                self.side_step(to)?;
            }
        }
        self.error += self.gradient[from.axis] - self.gradient[to.axis];
        Ok(())
    }

    /// Says whether it stepped aside too.
    fn second_octant_step(&mut self, from: Direction, to: Direction) -> Result<bool, OutOfRange> {
        self.main_step(to)?;
        let aside = self.is_negative(self.error);
        if aside {
            self.side_step(from)?;
        }
        Ok(aside)
    }

    fn main_step(&mut self, direction: Direction) -> Result<(), OutOfRange> {
        self.has_stepped = true;
        if self.pen.down {
            (self.plot)(self.point[X], self.point[Y]);
        }
        self.side_step(direction)?;
        self.error -= self.curvature[direction.axis] + self.skew;
        Ok(())
    }

    fn side_step(&mut self, Direction { axis, step }: Direction) -> Result<(), OutOfRange> {
        let before = self.point;
        self.point[axis] += step;
        if self.point[axis].abs() > i16::MAX.into() {
            return Err(OutOfRange);
        }
        let ([low, high], at) = (self.span[axis], self.point[axis]);
        self.span[axis] = [low.min(at), high.max(at)];
        self.gradient[axis] += self.curvature[axis];
        self.gradient[1 - axis] -= self.skew;
        self.error += self.gradient[axis] << 1;
        self.pen.follow(before, self.point);
        Ok(())
    }
}

/// A direction from the centre, in pixels.
#[derive(Clone, Copy)]
struct Ray {
    cosine: i32,
    sine: i32,
}

impl Ray {
    /// Whether a walk anticlockwise is at `point` less than half a turn before the ray.
    fn is_ahead_of(self, [x, y]: [i32; 2]) -> bool {
        self.cosine * y - self.sine * x < 0
    }

    fn is_crossed(self, from: [i32; 2], to: [i32; 2]) -> bool {
        let same_side = (to[X] < 0) == (self.cosine < 0) || (to[Y] < 0) == (self.sine < 0);
        self.is_ahead_of(from) && !self.is_ahead_of(to) && same_side
    }
}

/// Decides which part of the curve belongs to the arc.
struct ArcClip {
    begin: Ray,
    end: Ray,
    down: bool,
    /// The arc began and ended within one move, and the pen stayed down.
    overran: bool,
}

impl ArcClip {
    fn new(begin: Ray, end: Ray, point: [i32; 2]) -> Self {
        let down = if begin.is_ahead_of(point) == end.is_ahead_of(point) {
            !end.is_ahead_of([begin.cosine, begin.sine])
        } else {
            end.is_ahead_of(point)
        };
        Self {
            begin,
            end,
            down,
            overran: false,
        }
    }

    fn follow(&mut self, from: [i32; 2], to: [i32; 2]) {
        let (ends, begins) = (
            self.end.is_crossed(from, to),
            self.begin.is_crossed(from, to),
        );
        self.overran |= ends && begins && !self.down;
        self.down = begins || self.down && !ends;
    }
}
