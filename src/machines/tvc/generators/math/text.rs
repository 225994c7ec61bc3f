//! Text for the scanner and for `DEC`.

use arbitrary::{Result, Unstructured};

use super::Dice;

fn characters(alphabet: &str, most: u8, u: &mut Unstructured) -> Result<String> {
    let alphabet: Vec<char> = alphabet.chars().collect();
    Ok(String::from_iter(
        u.several(0..=most, |u| u.choose(&alphabet).copied())?,
    ))
}

/// Digits, now and then with more zeros than an exponent can count.
fn digits(u: &mut Unstructured) -> Result<String> {
    let zeros = |u: &mut Unstructured| -> Result<String> {
        let count = u.rarely(10, |u| u.edgy(0..=70))?;
        Ok("0".repeat(count.unwrap_or(0) as usize))
    };
    let most = *u.choose(&[2, 6, 14])?;
    Ok([zeros(u)?, characters("1234567890099", most, u)?, zeros(u)?].concat())
}

/// What a program can hold as a number.
pub(super) fn literal(u: &mut Unstructured) -> Result<String> {
    /// Leaves room in a typed line for the statement around it.
    const LONGEST: usize = 190;
    let mut text = digits(u)?;
    if text.is_empty() || u.arbitrary()? {
        text = format!("{text}.{}", digits(u)?);
    }
    text.truncate(LONGEST);
    if u.arbitrary()? {
        let exponent = match u.int_in_range(0..=7)? {
            0..=2 => u.int_in_range(0..=70)?.to_string(),
            3 => u.int_in_range(58..=130)?.to_string(),
            4 => u.int_in_range(250..=330)?.to_string(),
            _ => characters("0123456789", 4, u)?,
        };
        text = format!("{text}E{}{exponent}", u.choose(&["", "-", "+"])?);
    }
    // The scanner can stop short of the last digits, which would then be a second literal.
    text.truncate(tvclab_oracle::tvc::number::Number::scan(text.as_bytes()).length);
    Ok(text)
}

/// What `VAL` might be given.
pub(super) fn numeric(u: &mut Unstructured) -> Result<String> {
    /// The last two have the codes of the tokens for + and -.
    const JUNK: &str = "0123456789.+-EEe ,xű\u{E0A2}";
    let sign = *u.choose(&["", "-", "+", " ", "  -", "- "])?;
    let body = match u.int_in_range(0..=7)? {
        0..=3 => literal(u)?,
        4 => literal(u)?.to_lowercase(),
        5 => format!("{}E{}", digits(u)?, u.int_in_range(50..=140)?),
        _ => characters(JUNK, 8, u)?,
    };
    Ok([sign, &body, &characters(JUNK, 2, u)?].concat())
}

/// What `DEC` might be given.
pub(super) fn hexadecimal(u: &mut Unstructured) -> Result<String> {
    let mut text = characters("0", 3, u)? + &characters("0123456789ABCDEFabcdefF", 5, u)?;
    if u.one_in(8)? {
        let stray = *u.choose(&[' ', '/', ':', '@', 'G', '`', 'g', '-', '.', 'P', '!', '~'])?;
        text.insert(u.int_in_range(0..=text.len())?, stray);
    }
    Ok(text)
}
