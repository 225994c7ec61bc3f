//! The curve that geometry gives a figure, and how far a picture lies from it.

use std::f64::consts::TAU;

use tvclab_oracle::tvc::screen::Point;

use crate::machines::tvc::generators::graphics::{Argument, Figure, Move, Separator, Shape};
use crate::machines::tvc::{Mode, Video};

/// Across and up: in PLOT's units while a curve is made, and then in pixels.
type Spot = (f64, f64);

const UNITS_ACROSS: f64 = 1024.0;
const UNITS_IN_ROW: f64 = 4.0;
/// The driver takes the aspect in 64ths.
const DEFAULT_ASPECT: f64 = 76.0 / 64.0;

// The bounds, in pixels.

/// An end is rounded to a pixel, and pulled in at a border; the pixels between are rounded again.
const LINE: f64 = 2.0;
/// Each side is also cut to whole units, and the largest aspect counts as 2.
const RECTANGLE: f64 = 5.0;
/// The cut of the first side is magnified across the figure, over six times with 20 corners.
const POLYGON: f64 = 8.0;
/// Times a factor for thinness.
const ELLIPSE: f64 = 5.0;

/// The true curve of a figure.
pub(super) struct Curve {
    /// The most that a picture may lie from it, in units.
    pub bound: f64,
    /// The pixels in a unit.
    unit: f64,
    /// Straight pieces, in pixels.
    pieces: Vec<[Spot; 2]>,
    /// Whether all of it is meant to be drawn, and not only an arc.
    is_whole: bool,
}

/// A pixel that is too far from the curve, or a part of the curve that is too far from any pixel.
pub(super) struct Miss {
    pub says: String,
    /// The picture with that one pixel put right.
    pub mended: Video,
}

impl Curve {
    /// None for PAINT, and for a figure that starts wherever the beam is.
    pub fn of(figure: &Figure, mode: Mode) -> Option<Self> {
        let start = spot(figure.start?);
        let pixel = (UNITS_ACROSS / mode.width() as f64, UNITS_IN_ROW);
        let straight = |pieces, bound, unit| Self {
            bound,
            unit,
            pieces,
            is_whole: true,
        };
        let mut curve = match &figure.shape {
            Shape::Path(first, rest) => straight(path(start, *first, rest), LINE, 1.0),
            Shape::Rectangle(given) => {
                let [width, height, drawn, angle, aspect] =
                    values(given, [0.0, 0.0, 4.0, 0.0, DEFAULT_ASPECT]);
                let sides = [(width, 0.0), (0.0, height), (-width, 0.0), (0.0, -height)];
                let sides = sides
                    .into_iter()
                    .take(drawn as usize)
                    .map(|side| placed(side, angle, aspect));
                straight(chain(start, sides), RECTANGLE, 1.0)
            }
            Shape::Polygon(given) => {
                let [side, corners, drawn, angle, aspect] =
                    values(given, [0.0, 0.0, f64::MAX, 0.0, DEFAULT_ASPECT]);
                let count = if corners < 2.0 {
                    0
                } else {
                    drawn.min(corners) as u8
                };
                let sides = (0..count)
                    .map(|nth| placed((side, 0.0), angle + TAU * f64::from(nth) / corners, aspect));
                straight(chain(start, sides), POLYGON, 1.0)
            }
            Shape::Ellipse(given) => ellipse(start, given, pixel),
            Shape::Paint => return None,
        };
        for end in curve.pieces.as_flattened_mut() {
            *end = (end.0 / pixel.0, end.1 / pixel.1);
        }
        Some(curve)
    }

    /// How far a pixel lies from the curve, or the curve from a pixel, at most and in units.
    pub fn error_of(&self, video: &Video) -> Result<f64, Miss> {
        let reach = self.bound * self.unit;
        let (right, top) = (video.mode.width() as f64 - 1.0, Video::HEIGHT as f64 - 1.0);
        let within = |margin: f64| {
            move |&(x, y): &Spot| {
                (-margin..=right + margin).contains(&x) && (-margin..=top + margin).contains(&y)
            }
        };
        let spots = Vec::from_iter(self.pieces.iter().flat_map(along).filter(within(reach)));
        // Near a border, the pixel that stands for a spot may be beyond it.
        let meant = Vec::from_iter(
            spots
                .iter()
                .copied()
                .filter(within(-reach))
                .filter(|_| self.is_whole),
        );
        let inked = inked(video);

        let (stray, gap) = (farthest(&inked, spots), farthest(&meant, inked.clone()));
        let ((distance, (x, y)), words) = match stray.0 > reach || stray.0 >= gap.0 {
            true => (stray, ["a pixel at", "its curve"]),
            false => (gap, ["its curve at", "any pixel"]),
        };
        if distance <= reach {
            return Ok(distance / self.unit);
        }
        let (x, y) = (x.round() as usize, y.round() as usize);
        let place = format!(
            "{},{}",
            x as f64 * UNITS_ACROSS / (right + 1.0),
            y as f64 * UNITS_IN_ROW
        );
        let says = format!(
            "The figure should not have {} {place}, over {reach:.1} pixels from {}.",
            words[0], words[1]
        );
        Err(Miss {
            says,
            mended: toggled(video, x, Video::HEIGHT - 1 - y),
        })
    }
}

fn spot(point: Point) -> Spot {
    (point.x.into(), point.y.into())
}

/// The arguments that are `given`, and then their `defaults`.
fn values<const N: usize>(given: &[Argument], defaults: [f64; N]) -> [f64; N] {
    std::array::from_fn(|at| {
        given
            .get(at)
            .map_or(defaults[at], |argument| argument.value)
    })
}

/// A step turned left by `angle`, and then stretched upwards.
fn placed((x, y): Spot, angle: f64, aspect: f64) -> Spot {
    let (sine, cosine) = angle.sin_cos();
    (
        x * cosine - y * sine,
        (x * sine + y * cosine) * (aspect * 64.0).trunc() / 64.0,
    )
}

/// A dot at `start`, and `steps` from there.
fn chain(start: Spot, steps: impl Iterator<Item = Spot>) -> Vec<[Spot; 2]> {
    let mut pieces = vec![[start; 2]];
    for step in steps {
        let [_, at] = pieces[pieces.len() - 1];
        pieces.push([at, (at.0 + step.0, at.1 + step.1)]);
    }
    pieces
}

fn path(start: Spot, first: Move, rest: &[(Separator, Move)]) -> Vec<[Spot; 2]> {
    let (mut pieces, mut at) = (Vec::new(), start);
    for &(separator, next) in [(Separator::On, first)].iter().chain(rest) {
        let to = match next {
            Move::To(point) => spot(point),
            Move::By(step) => (at.0 + spot(step).0, at.1 + spot(step).1),
        };
        pieces.extend((separator == Separator::On).then_some([at, to]));
        at = to;
    }
    pieces
}

/// The walk along an ellipse starts from a whole pixel, and so follows a similar ellipse through
/// that. An error across a thin one is magnified along it, by the ratio of its axes in pixels.
fn ellipse(centre: Spot, given: &[Argument], pixel: Spot) -> Curve {
    let [across, up, begin, end, angle, aspect] =
        values(given, [0.0, given[0].value, 0.0, 0.0, 0.0, DEFAULT_ASPECT]);
    let [a, b] = [(across, 0.0), (0.0, up)].map(|axis| placed(axis, angle, aspect));
    let squares = [a, b]
        .iter()
        .map(|axis| (axis.0 / pixel.0).powi(2) + (axis.1 / pixel.1).powi(2))
        .sum::<f64>();
    let area = (a.0 * b.1 - a.1 * b.0).abs() / (pixel.0 * pixel.1);
    // Enough for no chord to lie a tenth of a pixel from its arc.
    let count = 16 + 8 * squares.powf(0.25) as u32;
    let on_curve = |nth: u32| {
        let (sine, cosine) = (TAU * f64::from(nth) / f64::from(count)).sin_cos();
        (
            centre.0 + a.0 * cosine + b.0 * sine,
            centre.1 + a.1 * cosine + b.1 * sine,
        )
    };
    Curve {
        bound: ELLIPSE,
        unit: if area > 0.0 {
            (squares / area / 2.0).min(UNITS_ACROSS)
        } else {
            UNITS_ACROSS
        },
        pieces: (0..count)
            .map(|nth| [on_curve(nth), on_curve(nth + 1)])
            .collect(),
        is_whole: begin == end,
    }
}

/// Spots on a piece, at most half a pixel apart.
fn along(&[from, to]: &[Spot; 2]) -> impl Iterator<Item = Spot> + use<> {
    let (across, up) = (to.0 - from.0, to.1 - from.1);
    let count = (2.0 * across.hypot(up)) as u32 + 1;
    (0..=count)
        .map(move |nth| f64::from(nth) / f64::from(count))
        .map(move |part| (from.0 + part * across, from.1 + part * up))
}

fn inked(video: &Video) -> Vec<Spot> {
    let (width, mut spots) = (video.mode.width(), Vec::new());
    for (y, bytes) in video.bytes.chunks(Video::SIZE / Video::HEIGHT).enumerate() {
        let per_byte = width / bytes.len();
        for at in (0..bytes.len()).filter(|&at| bytes[at] != 0) {
            let xs = (at * per_byte..(at + 1) * per_byte).filter(|&x| video.pixel(x, y) != 0);
            spots.extend(xs.map(|x| (x as f64, (Video::HEIGHT - 1 - y) as f64)));
        }
    }
    spots
}

/// The one of `spots` that is farthest from all `others`, and how far that is.
fn farthest(spots: &[Spot], mut others: Vec<Spot>) -> (f64, Spot) {
    // Along a slanted axis few are close together, whether a figure's sides are level or upright.
    let key = |&(x, y): &Spot| 0.6 * x + 0.8 * y;
    others.sort_by(|a, b| key(a).total_cmp(&key(b)));
    let mut worst = (0.0, (0.0, 0.0));
    for spot in spots {
        let (below, above) =
            others.split_at(others.partition_point(|other| key(other) < key(spot)));
        let mut nearest = f64::INFINITY;
        for side in [
            &mut below.iter().rev() as &mut dyn Iterator<Item = &Spot>,
            &mut above.iter(),
        ] {
            while let Some(other) = side
                .next()
                .filter(|other| nearest > worst.0 && (key(other) - key(spot)).abs() < nearest)
            {
                nearest = nearest.min((other.0 - spot.0).hypot(other.1 - spot.1));
            }
        }
        if nearest > worst.0 {
            worst = (nearest, *spot);
        }
    }
    worst
}

/// `video` with a pixel blank if it was inked, and else in the ink that its mode starts with.
fn toggled(video: &Video, x: usize, y: usize) -> Video {
    let (per_byte, all, ink) = match video.mode {
        Mode::Two => (8, 0x80, 0x80),
        Mode::Four => (4, 0x88, 0x80),
        Mode::Sixteen => (2, 0xAA, 0xA0),
    };
    let mut mended = video.clone();
    let byte = &mut mended.bytes[(y * video.mode.width() + x) / per_byte];
    *byte = *byte & !(all >> (x % per_byte))
        | if video.pixel(x, y) == 0 {
            ink >> (x % per_byte)
        } else {
            0
        };
    mended
}
