//! RECTANGLE, POLYGON and ELLIPSE: from their arguments to the driver's integers.
//!
//! The arithmetic is BASIC's own, and truncates, so the order of operands matters.

use super::PARAMETERS;
use crate::tvc::interpreter::Basic;
use crate::tvc::interpreter::halt::{Run, require};
use crate::tvc::number::Number;
use crate::tvc::screen::{Aspect, Ellipse, Point, Polygon, Rectangle};
use crate::tvc::text::Token;
use crate::tvc::{ErrorNumber, Quirk};

/// From this height on, 76/64 falls a whole unit short of 6/5.
const DEFAULT_ASPECT_SHOWS: u16 = 80;

impl Basic {
    pub(super) fn rectangle(&mut self) -> Run {
        let width = self.first_in_scratch()?;
        let height = self.number()?;
        let drawn = self.optional(Self::byte)?.unwrap_or(4);
        let (sine, cosine) = self.optional_angle()?;
        let aspect = self.optional(Self::aspect)?;
        self.expect(Token::RIGHT_PAREN)?;
        let width = self.scratch_for(width);
        let first = Point::new(whole(cosine, width)?, whole(sine, width)?);
        let second = Point::new(whole(sine, height)?.wrapping_neg(), whole(cosine, height)?);
        let sides = [first, second];
        let aspect = self.or_default(aspect, sides.iter().take(drawn.into()));
        Ok(self.video().rectangle(Rectangle {
            sides,
            drawn,
            aspect,
        })?)
    }

    pub(super) fn polygon(&mut self) -> Run {
        let length = self.first_in_scratch()?;
        let corners = self.byte()?;
        let drawn = self.optional(Self::byte)?.unwrap_or(corners);
        let (sine, cosine) = self.optional_angle()?;
        let aspect = self.optional(Self::aspect)?;
        self.expect(Token::RIGHT_PAREN)?;
        let side = Point::new(
            whole(cosine, self.scratch_for(length))?,
            whole(length, sine)?,
        );
        // Some side of a polygon is about as steep as the first is flat.
        let aspect = self.or_default(aspect, &[side, Point::new(side.y, side.x)]);
        let polygon = Polygon {
            aspect,
            corners,
            drawn,
            side,
        };
        self.memory.write(PARAMETERS, &polygon.to_block());
        Ok(self.video().polygon(polygon)?)
    }

    pub(super) fn ellipse(&mut self) -> Run {
        self.open_arguments()?;
        let across = self.square()?;
        let up = self.optional(Self::square)?.unwrap_or(across);
        let begin = self.arc_direction()?;
        let end = self.arc_direction()?;
        let (sine, cosine) = self.optional_angle()?;
        let aspect = self.optional(Self::aspect)?;
        self.expect(Token::RIGHT_PAREN)?;

        let blend = |a, b| ((sine * sine)? * a)? + ((cosine * cosine)? * b)?;
        let xx = blend(across, up)?.to_i32()?;
        let reach_squared = blend(up, across)?;
        let yy = reach_squared.to_i32()?;
        let skew = ((sine * cosine)? * (up - across)?)?;
        let xy = skew.to_i32()?;
        let reach = reach_squared.sqrt()?;
        self.touch_if(reach.is_zero(), Quirk::FLAT_ELLIPSE);
        let rightmost = Point::new(reach.to_i16()?, (-skew / reach)?.to_i16()?);
        let height = i16::try_from(xx.unsigned_abs().isqrt()).unwrap_or(i16::MAX);
        let aspect = self.or_default(aspect, &[Point::new(0, height)]);
        let ellipse = Ellipse {
            rightmost,
            yy,
            xx,
            xy,
            begin,
            end,
            aspect,
        };
        self.memory.write(PARAMETERS, &ellipse.to_block());
        Ok(self.video().ellipse(ellipse)?)
    }

    fn open_arguments(&mut self) -> Run {
        self.advance()?;
        self.expect(Token::LEFT_PAREN)
    }

    /// Reads up to the second argument. The first is kept where functions may overwrite it.
    fn first_in_scratch(&mut self) -> Run<Number> {
        self.open_arguments()?;
        let first = self.number()?;
        self.calculator.scratch = Some(first);
        self.expect(Token::COMMA)?;
        Ok(first)
    }

    fn scratch_for(&mut self, first: Number) -> Number {
        let scratch = self.calculator.scratch.unwrap_or(first);
        self.touch_if(scratch != first, Quirk::FIGURE_SCRATCH);
        scratch
    }

    fn optional<T>(&mut self, read: fn(&mut Self) -> Run<T>) -> Run<Option<T>> {
        self.accept(Token::COMMA)?.then(|| read(self)).transpose()
    }

    fn square(&mut self) -> Run<Number> {
        let number = self.number()?;
        Ok((number * number)?)
    }

    /// The sine and the cosine. An omitted angle is 0, whose cosine is not quite 1.
    fn optional_angle(&mut self) -> Run<(Number, Number)> {
        let angle = self.optional(Self::number)?.unwrap_or(Number::ZERO);
        Ok((angle.sin()?, angle.cos()?))
    }

    fn arc_direction(&mut self) -> Run<[i8; 2]> {
        let (sine, cosine) = self.optional_angle()?;
        let full = Number::from(i8::MAX);
        Ok([whole(cosine, full)? as i8, whole(sine, full)? as i8])
    }

    fn aspect(&mut self) -> Run<Aspect> {
        let ratio = (self.number()? * Number::from(64))?.to_u8()?;
        require(ratio < 128, ErrorNumber::BAD_ARGUMENT)?;
        Ok(Aspect(ratio))
    }

    fn or_default<'a>(
        &mut self,
        aspect: Option<Aspect>,
        sides: impl IntoIterator<Item = &'a Point>,
    ) -> Aspect {
        let shows = (sides.into_iter()).any(|side| side.y.unsigned_abs() >= DEFAULT_ASPECT_SHOWS);
        self.touch_if(shows && aspect.is_none(), Quirk::DEFAULT_ASPECT);
        aspect.unwrap_or(Aspect::DEFAULT)
    }
}

/// The product, cut to an integer.
fn whole(left: Number, right: Number) -> Run<i16> {
    Ok((left * right)?.to_i16()?)
}
