//! Operands that lean on the edges of the format and on the thresholds of the functions.

use arbitrary::{Result, Unstructured};
use lab::fuzz::Dice;
use tvclab_oracle::homelab4::number::{Double, Operator, Single};

use super::{Operands, Operation, Precision, Work};

const FRACTION: u64 = (1 << 55) - 1;

/// Numbers at which a function changes its way: quarter turns, the bounds of EXP and of printing, and
/// the multiples of ln 2.
#[rustfmt::skip]
const THRESHOLDS: &[u64] = &[
    0x8100000000000000, 0x81490FDAA22168C2, 0x82490FDAA22168C2, 0x8316CBE3F9990E92, 0x83490FDAA22168C2,
    0x80317217F7D1CF79, 0x82317217F7D1CF79, 0x87300F33C7E22BDB, 0x87317217F7D1CF79, 0x803504F333F9DE66,
    0x91434FF999999999, 0x947423F800000000, 0xAF35E620F47FFF00, 0x7D4CCCCCCCCCCCCD, 0x9100000000000000,
];

/// Zero bytes give 1 and 1, with which every operation succeeds.
pub(super) fn draw(operation: Operation, u: &mut Unstructured) -> Result<Operands> {
    let bits = if operation.precision == Precision::Single {
        24
    } else {
        56
    };
    if operation.work == Work::Literal {
        let literal = literal(u, bits / 3)?;
        return Ok(Operands {
            literal,
            ..Operands::default()
        });
    }
    let a = number(u, bits)?;
    let b = match (operation.work, u.int_in_range(0..=7)?) {
        (Work::Form, _) => whole(u.int_in_range(1..=9)?),
        (Work::Round | Work::Operator(Operator::Power), 3..) => whole(u.int_in_range(-8..=12)?),
        (Work::Operator(_) | Work::Min | Work::Max | Work::Mod, 5..) => near(u, a, bits)?,
        _ => number(u, bits)?,
    };
    let cut = |number: Double| Double(number.0 >> (56 - bits) << (56 - bits));
    Ok(Operands {
        a: cut(a),
        b: cut(b),
        ..Operands::default()
    })
}

fn whole(number: i32) -> Double {
    Single::from(number).into()
}

fn number(u: &mut Unstructured, bits: u8) -> Result<Double> {
    let exponent = match u.int_in_range(0..=15)? {
        0 => return Ok(whole(u.int_in_range(1..=20)?)),
        1 => return Ok(whole(u.edgy(-70000..=70000)?)),
        2 => {
            let threshold = Double(*u.choose(THRESHOLDS)?);
            return near(u, threshold, bits);
        }
        3..=8 => u.int_in_range(0x7A..=0x88)?,
        9..=11 => u.int_in_range(0x60..=0xBA)?,
        _ => u.edgy(0..=0xFF)? as u64,
    };
    let random = u.arbitrary::<u64>()? & FRACTION;
    let low = FRACTION >> u.int_in_range(0..=bits - 1)?;
    let fraction = match u.int_in_range(0..=9)? {
        _ if exponent == 0 && !random.is_multiple_of(4) => 0,
        0 => random & !low,
        1 => random | low,
        2 => random & low,
        3 => random | FRACTION & !low,
        _ => random,
    };
    Ok(Double(
        exponent << 56 | u64::from(u.one_in(3)?) << 55 | fraction,
    ))
}

/// `number` with other last bits, and perhaps another sign or a smaller exponent.
fn near(u: &mut Unstructured, number: Double, bits: u8) -> Result<Double> {
    let noise = match u.one_in(2)? {
        true => u.int_in_range(0..=3u64)? << (56 - bits),
        false => u.arbitrary::<u64>()? >> u.int_in_range(9..=63)?,
    };
    let lower = u
        .rarely(4, |u| u.int_in_range(0..=u64::from(bits) + 2))?
        .unwrap_or(0)
        << 56;
    let sign = u64::from(u.one_in(3)?) << 55;
    Ok(Double((number.0 ^ noise ^ sign).saturating_sub(lower)))
}

/// A literal of up to about `most` digits on each side of its point.
fn literal(u: &mut Unstructured, most: u8) -> Result<String> {
    let digits = |u: &mut Unstructured, least| {
        let run = u.rarely(4, |u| u.choose(&['0', '9']).copied())?;
        let digit = |u: &mut Unstructured| {
            run.map_or_else(|| u.int_in_range(b'0'..=b'9').map(char::from), Ok)
        };
        u.several(least..=most, digit).map(String::from_iter)
    };
    let mut text = match u.int_in_range(0..=3)? {
        0 => digits(u, 1)?,
        1 => format!(".{}", digits(u, 1)?),
        _ => format!("{}.{}", digits(u, 1)?, digits(u, 0)?),
    };
    if u.one_in(2)? {
        text += &format!("E{}{}", u.choose(&["", "-", "-", "+"])?, u.edgy(0..=40)?);
    }
    Ok(text)
}
