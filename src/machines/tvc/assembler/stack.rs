//! The items on BASIC's stack as text: `1.5`, `"text"`, or `bytes` and their hex.
//!
//! This follows the published layout by itself, so that it can judge the oracle's too.

use crate::machines::tvc::{self, keys};
use lab::compare::spaced_hex;

const NUMBER: u8 = 9;
const STRING: u8 = 1;
const NEGATIVE: u8 = 0x80;
const EXPONENT_OFFSET: i32 = 0x40;
const RAW: &str = "bytes ";

/// The bytes of an item.
pub(crate) fn encode(item: &str) -> Result<Vec<u8>, String> {
    if let Some(digits) = item.strip_prefix(RAW) {
        return hex::decode(digits.replace(' ', ""))
            .map_err(|_| format!("`{digits}` is not hex pairs"));
    }
    if let Some(text) = item
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
    {
        let codes = keys::codes(text).map_err(|cause| cause.to_string())?;
        let length = u8::try_from(codes.len()).or(Err("the string is too long"))?;
        return Ok([vec![STRING, length], codes].concat());
    }
    let forms = "a number of up to 12 digits, '\"text\"', or `bytes` and hex pairs";
    number(item).ok_or_else(|| format!("`{item}` is not {forms}"))
}

fn number(text: &str) -> Option<Vec<u8>> {
    let value: f64 = text.parse().ok()?;
    let rounded = format!("{:.11e}", value.abs());
    let (digits, exponent) = rounded
        .split_once('e')
        .filter(|_| rounded.parse() == Ok(value.abs()))?;
    let exponent = i8::try_from(exponent.parse::<i32>().ok()? + EXPONENT_OFFSET).ok()?;
    let head = match u8::try_from(exponent).ok()? {
        _ if value == 0.0 => 0,
        exponent if value < 0.0 => exponent | NEGATIVE,
        exponent => exponent,
    };
    let packed = hex::decode(digits.replace('.', "")).ok()?;
    Some(
        [NUMBER]
            .into_iter()
            .chain(packed.into_iter().rev())
            .chain([0, head])
            .collect(),
    )
}

/// The items in `bytes`, which begin at the top of the stack; the bottom item comes first.
pub(crate) fn decode(mut bytes: &[u8]) -> Vec<String> {
    let mut items = Vec::new();
    while !bytes.is_empty() {
        let size = match *bytes {
            [NUMBER, ..] => NUMBER.into(),
            [STRING, length, ..] => 2 + usize::from(length),
            _ => bytes.len(),
        };
        let item;
        (item, bytes) = bytes.split_at(size.min(bytes.len()));
        let text = spelled(item).filter(|text| encode(text).as_deref() == Ok(item));
        items.push(text.unwrap_or_else(|| format!("{RAW}{}", spaced_hex(item))));
    }
    items.reverse();
    items
}

fn spelled(item: &[u8]) -> Option<String> {
    match *item {
        [STRING, _, ref codes @ ..] => Some(format!("\"{}\"", tvc::text(codes))),
        [NUMBER, f, e, d, c, b, a, _, head] => {
            let sign = if head & NEGATIVE == 0 { "" } else { "-" };
            let exponent = i32::from(head & !NEGATIVE) - EXPONENT_OFFSET + 1;
            let digits = hex::encode([a, b, c, d, e, f]);
            let value: f64 = format!("{sign}0.{digits}e{exponent}").parse().ok()?;
            let is_plain = value == 0.0 || (1e-6..1e12).contains(&value.abs());
            Some(if is_plain {
                value.to_string()
            } else {
                format!("{value:E}")
            })
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_have_the_published_layout() {
        for (item, bytes) in [
            ("-123.456789012", "0912907856341200c2"),
            ("0", "090000000000000000"),
            ("1E-64", "090000000000100000"),
            ("\"é\"", "010191"),
            ("bytes 09 00 00 00 00 00 01 00 40", "090000000000010040"),
        ] {
            assert_eq!(encode(item).map(hex::encode).as_deref(), Ok(bytes));
            assert_eq!(decode(&hex::decode(bytes).unwrap()), [item]);
        }
        assert!(
            ["1.234567890123", "1E64", "inf", "x"]
                .iter()
                .all(|item| encode(item).is_err())
        );
    }
}
