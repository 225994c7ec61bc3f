//! FORM$: a number in a field of fixed width.

use super::{Computed, Single, decimal};
use crate::Quirks;
use crate::homelab4::quirk;

const SHOWS_PLUS: u8 = 0x01;
const COMMA: u8 = 0x02;
const KEEPS_ZEROS: u8 = 0x04;
const KEEPS_POINT: u8 = 0x08;
const ZERO_BEFORE_POINT: u8 = 0x10;
const SIGN_FLOATS: u8 = 0x20;

/// `number` with so many `places` before and after the point, in the `style` that the byte at 4042h
/// gives. None if it does not fit.
pub fn form(
    number: Single,
    places: [u8; 2],
    mut style: u8,
    quirks: &mut Quirks,
) -> Computed<Option<Vec<u8>>> {
    let [before, after] = places.map(i32::from);
    let (digits, tens) = match number.is_zero() {
        true => (String::new(), 0),
        false => decimal::digits(number.abs())?,
    };
    if (tens + after).rem_euclid(256) > before + after {
        quirks.touch_if(tens < 0, quirk::FORM_TOO_SMALL);
        return Ok(None);
    }
    let place = |from_point: i32, padding: u8| match usize::try_from(tens + from_point) {
        Ok(index) => *digits.as_bytes().get(index).unwrap_or(&b'0'),
        Err(_) => padding,
    };
    let mut field = vec![b' '];
    field.extend((-before..0).map(|at| place(at, b' ')));
    let point = field.len();
    field.push(if style & COMMA == 0 { b'.' } else { b',' });
    field.extend((0..after).map(|at| place(at, b'0')));

    if style & KEEPS_ZEROS == 0 {
        let zeros = field.iter_mut().rev().take_while(|code| **code == b'0');
        zeros.for_each(|code| *code = b' ');
    }
    match field.get(point + 1) {
        Some(b' ') if style & KEEPS_POINT != 0 => field[point + 1] = b'0',
        Some(b' ') => (field[point], style) = (b' ', style | ZERO_BEFORE_POINT),
        _ => {}
    }
    if style & ZERO_BEFORE_POINT != 0 && field[point - 1] == b' ' {
        field[point - 1] = b'0';
    }
    let spaces = field.iter().take_while(|&&code| code == b' ').count();
    let sign_at = if style & SIGN_FLOATS == 0 {
        0
    } else {
        spaces.saturating_sub(1)
    };
    field[sign_at] = match (number.is_negative(), style & SHOWS_PLUS) {
        (true, _) => b'-',
        (false, 0) => b' ',
        (false, _) => b'+',
    };
    Ok(Some(field))
}
