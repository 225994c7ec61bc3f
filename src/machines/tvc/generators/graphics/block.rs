//! Parameter blocks for the driver's polygon and ellipse, some of which BASIC never makes.

use arbitrary::{Arbitrary, Result, Unstructured};
use tvclab_oracle::tvc::screen::Point;

use super::Dice;
use crate::machines::tvc::Mode;

/// One call of the video driver on a cleared screen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DriverCall {
    /// The video mode.
    pub mode: Mode,
    /// The plot mode, style, ink and paper, as they lie in RAM.
    pub settings: [u8; 4],
    /// Where the beam is.
    pub start: Point,
    /// Whether it is on.
    pub beam_on: bool,
    /// What is drawn.
    pub block: Block,
}

/// A parameter block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    /// For video function 13.
    Polygon([u8; 7]),
    /// For video function 14.
    Ellipse([u8; 21]),
}

impl DriverCall {
    /// How many raw bytes make a call.
    pub const BYTES: usize = 64;
}

impl<'a> Arbitrary<'a> for DriverCall {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        let [plot_mode, style, ink, paper]: [u8; 4] = bytes.arbitrary()?;
        // On a black screen AND and a black ink leave nothing to compare.
        let plot_mode = plot_mode | plot_mode >> 1 & 1;
        Ok(Self {
            mode: super::mode(bytes)?,
            settings: [plot_mode, style, ink | 1, paper],
            start: Point::new(bytes.edgy(0..=1023)? as i16, bytes.edgy(0..=959)? as i16),
            beam_on: !bytes.one_in(8)?,
            block: match bytes.arbitrary()? {
                false => Block::Polygon(polygon(bytes)?),
                true => Block::Ellipse(ellipse(bytes)?),
            },
        })
    }
}

fn polygon(bytes: &mut Unstructured) -> Result<[u8; 7]> {
    let corners = bytes.byte(21)?;
    let reach = match bytes.int_in_range(0..=15)? {
        ..12 => 1000 / i32::from(corners.max(2)),
        12 | 13 => 4,
        14 => 8195,
        _ => i16::MAX.into(),
    };
    let mut coordinate = || Ok((bytes.edgy(-reach..=reach)? as i16).to_le_bytes());
    let ([x_low, x_high], [y_low, y_high]) = (coordinate()?, coordinate()?);
    let drawn = bytes.byte(corners.saturating_add(corners / 2))?;
    Ok([
        bytes.byte(127)?,
        corners,
        drawn,
        x_low,
        x_high,
        y_low,
        y_high,
    ])
}

/// The terms of a true ellipse, now and then with one bit changed.
fn ellipse(bytes: &mut Unstructured) -> Result<[u8; 21]> {
    let mut axis_squared = || {
        let reach = match bytes.arbitrary::<u8>()? {
            ..224 => 700,
            224..255 => 24,
            255 => i16::MAX.into(),
        };
        Ok(f64::from(bytes.int_in_range(1..=reach)?).powi(2))
    };
    let (across, up) = (axis_squared()?, axis_squared()?);
    let (sine, cosine) = (f64::from(bytes.edgy(0..=3142)?) / 1000.0).sin_cos();
    let blend = |a: f64, b: f64| sine * sine * a + cosine * cosine * b;
    let (yy, xy) = (blend(up, across), sine * cosine * (up - across));

    let mut block = Vec::new();
    block.extend(
        [yy.sqrt(), -xy / yy.sqrt()]
            .map(|word| (word as i16).to_le_bytes())
            .concat(),
    );
    block.extend(
        [yy, blend(across, up), xy]
            .map(|long| (long as i32).to_le_bytes())
            .concat(),
    );
    let begin: [u8; 2] = bytes.arbitrary()?;
    block.extend(begin);
    block.extend(bytes.rarely(2, <[u8; 2]>::arbitrary)?.unwrap_or(begin));
    block.push(bytes.byte(127)?);
    if bytes.one_in(16)? {
        block[bytes.choose_index(16)?] ^= 1 << bytes.int_in_range(0..=6)?;
    }
    Ok(std::array::from_fn(|index| block[index]))
}
