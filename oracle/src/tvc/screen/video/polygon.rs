//! Figures with straight sides.

use super::{Aspect, Point, Video, round};
use crate::tvc::{ErrorNumber, Quirk};

/// The sine and cosine of 2π/n in 32768ths, for n from 2. All are rounded to the nearest,
/// except that the sine for 14 corners is one less.
const TURNS: [(i32, i32); 19] = [
    (0, -32768),
    (28378, -16384),
    (32768, 0),
    (31164, 10126),
    (28378, 16384),
    (25619, 20431),
    (23170, 23170),
    (21063, 25102),
    (19261, 26510),
    (17716, 27566),
    (16384, 28378),
    (15228, 29015),
    (14217, 29523),
    (13328, 29935),
    (12540, 30274),
    (11837, 30555),
    (11207, 30792),
    (10640, 30993),
    (10126, 31164),
];

/// A rectangle, as BASIC has worked it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rectangle {
    /// The first two sides, before the aspect. The other two are their reverses.
    pub sides: [Point; 2],
    /// How many sides to draw.
    pub drawn: u8,
    /// The upward stretch.
    pub aspect: Aspect,
}

/// The parameters of the driver's regular polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Polygon {
    /// The upward stretch.
    pub aspect: Aspect,
    /// How many corners the whole figure has.
    pub corners: u8,
    /// How many sides to draw.
    pub drawn: u8,
    /// The first side, before the aspect. Each next one turns left.
    pub side: Point,
}

impl Polygon {
    /// The most corners that the driver accepts.
    pub const MAX_CORNERS: u8 = 20;

    /// Reads the parameter block of video function 13.
    pub fn from_block(block: [u8; 7]) -> Self {
        let word = |at: usize| i16::from_le_bytes([block[at], block[at + 1]]);
        Self {
            aspect: Aspect(block[0]),
            corners: block[1],
            drawn: block[2],
            side: Point::new(word(3), word(5)),
        }
    }

    /// The parameter block of video function 13.
    pub fn to_block(self) -> [u8; 7] {
        let [[x_low, x_high], [y_low, y_high]] = [self.side.x, self.side.y].map(i16::to_le_bytes);
        [
            self.aspect.0,
            self.corners,
            self.drawn,
            x_low,
            x_high,
            y_low,
            y_high,
        ]
    }
}

impl Video<'_> {
    /// Draws a rectangle from the beam. A whole one leaves the beam on.
    pub fn rectangle(&mut self, rectangle: Rectangle) -> Result<(), ErrorNumber> {
        let Rectangle { sides, aspect, .. } = rectangle;
        for (number, side) in sides.iter().cycle().enumerate().take(4) {
            if number == usize::from(rectangle.drawn) {
                return Ok(());
            }
            if aspect.is_inexact_for(side.y) {
                self.quirks.touch(Quirk::INEXACT_ASPECT);
            }
            let sign = if number < 2 { 1 } else { -1 };
            let rise = self.rise(*side, aspect);
            self.side_by(Point::new(
                side.x.wrapping_mul(sign),
                rise.wrapping_mul(sign),
            ))?;
        }
        let was_on = self.screen.beam.on;
        self.beam_off();
        if self.beam_on() && !was_on {
            self.quirks.touch(Quirk::RECTANGLE_LOWERS_BEAM);
        }
        Ok(())
    }

    /// Draws a regular polygon from the beam, anticlockwise.
    pub fn polygon(&mut self, polygon: Polygon) -> Result<(), ErrorNumber> {
        if polygon.corners > Polygon::MAX_CORNERS {
            return Err(ErrorNumber::TOO_MANY_SIDES);
        }
        let start = self.screen.beam.position;
        if let Some(index) = polygon.corners.checked_sub(2) {
            let count = polygon.drawn.min(polygon.corners - 1);
            self.turning_sides(polygon, count, TURNS[usize::from(index)])?;
        }
        if polygon.drawn >= polygon.corners {
            self.side_to(start)?;
            self.side_to(start)?;
        }
        Ok(())
    }

    fn rise(&mut self, side: Point, aspect: Aspect) -> i16 {
        let rise = aspect.scale_side(side.y);
        if i16::try_from(rise).is_err() {
            self.quirks.touch(Quirk::POLYGON_ASPECT_OVERFLOW);
        }
        rise as i16
    }

    fn turning_sides(
        &mut self,
        polygon: Polygon,
        count: u8,
        turn: (i32, i32),
    ) -> Result<(), ErrorNumber> {
        let (mut side, shift) = magnified(polygon.side);
        if count > 0 && side == Point::default() && polygon.side != side {
            self.quirks.touch(Quirk::HUGE_POLYGON);
        }
        // Sums in 256ths keep the rounding of one side out of the next.
        let (mut x, mut y) = (0, 0);
        let advance = |sum: &mut i32, by: i16| {
            let before = round(*sum, 8);
            *sum += i32::from(by) << 8 >> shift;
            (round(*sum, 8) - before) as i16
        };
        for _ in 0..count {
            let rise = self.rise(side, polygon.aspect);
            self.side_by(Point::new(advance(&mut x, side.x), advance(&mut y, rise)))?;
            side = turned(side, turn);
        }
        Ok(())
    }
}

/// Doubles a side as often as 15 bits allow, and says how often. One that cannot be doubled
/// even once becomes nothing.
fn magnified(side: Point) -> (Point, u32) {
    let fits = |value: i16, shift| (-0x4000..0x4000).contains(&(i32::from(value) << shift));
    (1..15)
        .rfind(|&shift| fits(side.x, shift) && fits(side.y, shift))
        .map_or((Point::default(), 0), |shift| {
            (Point::new(side.x << shift, side.y << shift), shift)
        })
}

fn turned(side: Point, (sine, cosine): (i32, i32)) -> Point {
    let times = |value: i16, factor: i32| {
        let product = i32::from(value) * factor;
        product.signum() * round(product.abs(), 15)
    };
    Point::new(
        (times(side.x, cosine) - times(side.y, sine)) as i16,
        (times(side.y, cosine) + times(side.x, sine)) as i16,
    )
}

#[cfg(test)]
mod tests {
    use super::TURNS;

    #[test]
    fn the_turns_are_the_rounded_sines_and_cosines() {
        for (corners, turn) in (2..).zip(TURNS) {
            let (sine, cosine) = (std::f64::consts::TAU / f64::from(corners)).sin_cos();
            let scaled = |value: f64| (value * 32768.0).round() as i32;
            let slip = i32::from(corners == 14);
            assert_eq!(turn, (scaled(sine) - slip, scaled(cosine)), "{corners}");
        }
    }
}
