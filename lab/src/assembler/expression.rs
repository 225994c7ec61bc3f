//! The arithmetic in operands.

use std::collections::HashMap;

use crate::Machine;

/// The operators, the weakest first.
const LEVELS: [&[char]; 4] = [&['|'], &['&'], &['+', '-'], &['*', '/']];
const DEEPEST: usize = 32;

/// A value, or none while it depends on a label that comes later.
pub type Number = Option<i64>;

/// What the names in an expression stand for.
pub struct Scope<'a> {
    pub(super) machine: &'a dyn Machine,
    pub(super) labels: &'a HashMap<String, i64>,
    /// The value of `$`.
    pub here: i64,
    /// Whether every label is known by now.
    pub is_final: bool,
}

impl Scope<'_> {
    /// The value of an expression that must fit into a byte.
    pub fn byte(&self, text: &str) -> Result<u8, String> {
        fit(self.evaluate(text)?, 8).map(|value| value as u8)
    }

    /// The codes of `text`, if it is in double quotes. Two of those within stand for one.
    pub fn string(&self, text: &str) -> Option<Result<Vec<u8>, String>> {
        let inner = text.strip_prefix('"')?.strip_suffix('"')?;
        let codes = self.machine.encode(&inner.replace("\"\"", "\""));
        Some(codes.map_err(|cause| cause.to_string()))
    }

    /// The value of an expression. A `<` or `>` before it takes its low or its high byte.
    pub fn evaluate(&self, text: &str) -> Result<Number, String> {
        let mut rest = text;
        let half = take(&mut rest, &['<', '>']);
        let value = self.level(&mut rest, 0, 0)?;
        match rest.trim() {
            "" => Ok(value.map(|value| match half {
                Some('<') => value & 0xFF,
                Some(_) => (value >> 8) & 0xFF,
                None => value,
            })),
            rest => Err(format!("`{rest}` is not understood")),
        }
    }

    fn level(&self, rest: &mut &str, level: usize, depth: usize) -> Result<Number, String> {
        let Some(operators) = LEVELS.get(level) else {
            return self.operand(rest, depth);
        };
        let mut left = self.level(rest, level + 1, depth)?;
        while let Some(operator) = take(rest, operators) {
            let both = left.zip(self.level(rest, level + 1, depth)?);
            let result =
                both.map(|(a, b)| apply(operator, a, b).ok_or("the result is out of range"));
            left = result.transpose()?;
        }
        Ok(left)
    }

    fn operand(&self, rest: &mut &str, depth: usize) -> Result<Number, String> {
        if depth > DEEPEST {
            return Err("the expression is nested too deeply".into());
        }
        match take(rest, &['-', '+', '(', '$', '%', '*', '\'']) {
            Some('-') => Ok(self.operand(rest, depth + 1)?.map(i64::wrapping_neg)),
            Some('+') => self.operand(rest, depth + 1),
            Some('$') if rest.starts_with(is_name_part) => digits(rest, '$', 16),
            Some('%') => digits(rest, '%', 2),
            Some('$' | '*') => Ok(Some(self.here)),
            Some('(') => {
                let value = self.level(rest, 0, depth + 1)?;
                take(rest, &[')']).ok_or("a `)` is missing")?;
                Ok(value)
            }
            Some(_) => {
                let mut characters = rest.chars();
                let code = characters
                    .next()
                    .and_then(|it| self.machine.encode(&it.to_string()).ok()?.pop());
                let after = characters.as_str().strip_prefix('\'');
                let (code, after) = code.zip(after).ok_or("single quotes hold one character")?;
                *rest = after;
                Ok(Some(code.into()))
            }
            None => self.word(take_word(rest)),
        }
    }

    fn word(&self, word: &str) -> Result<Number, String> {
        let upper = word.to_uppercase();
        if word.is_empty() {
            Err("a value is missing".into())
        } else if word.starts_with(|c: char| c.is_ascii_digit()) {
            let hint = || format!("`{word}` is not a number; hex is written as 0FFh, 0xFF or $FF");
            literal(&upper).map(Some).ok_or_else(hint)
        } else {
            let published = || self.machine.dialect()?.address(&upper).map(i64::from);
            match self.labels.get(&upper).copied().or_else(published) {
                None if self.is_final => Err(format!("`{word}` is not defined")),
                value => Ok(value),
            }
        }
    }
}

/// The low `bits` of a value that fits into them, signed or not.
pub fn fit(value: Number, bits: u32) -> Result<u16, String> {
    match value.unwrap_or(0) {
        value if (-(1 << (bits - 1))..1 << bits).contains(&value) => {
            Ok((value & ((1 << bits) - 1)) as u16)
        }
        value => Err(format!("{value} does not fit into {bits} bits")),
    }
}

fn take(rest: &mut &str, any_of: &[char]) -> Option<char> {
    *rest = rest.trim_start();
    let first = rest.chars().next().filter(|c| any_of.contains(c))?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

fn take_word<'a>(rest: &mut &'a str) -> &'a str {
    let word;
    (word, *rest) = rest.split_at(rest.find(|c| !is_name_part(c)).unwrap_or(rest.len()));
    word
}

/// The number after a `sign` that tells its `radix`.
fn digits(rest: &mut &str, sign: char, radix: u32) -> Result<Number, String> {
    let word = take_word(rest);
    let value = i64::from_str_radix(word, radix);
    value
        .map(Some)
        .map_err(|_| format!("`{sign}{word}` is not a number"))
}

fn apply(operator: char, a: i64, b: i64) -> Option<i64> {
    match operator {
        '|' => Some(a | b),
        '&' => Some(a & b),
        '+' => a.checked_add(b),
        '-' => a.checked_sub(b),
        '*' => a.checked_mul(b),
        _ => a.checked_div(b),
    }
}

/// The value of a number that is written in capitals.
pub fn literal(upper: &str) -> Option<i64> {
    let hex = upper.strip_suffix('H').or(upper.strip_prefix("0X"));
    let (digits, radix) = match (hex, upper.strip_suffix('B')) {
        (Some(digits), _) => (digits, 16),
        (None, Some(digits)) => (digits, 2),
        (None, None) => (upper, 10),
    };
    i64::from_str_radix(digits, radix).ok()
}

pub(super) fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
