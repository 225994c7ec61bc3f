//! PRINT USING shows the number that it was given.

use std::time::Duration;

use tvclab_oracle::tvc::Quirk;
use tvclab_oracle::tvc::number::Number;

use super::math::{simpler_number, value};
use crate::machines::tvc::PROMPT;
use crate::machines::tvc::generators::Case;
use crate::machines::tvc::generators::using::{Item, Using};
use lab::fuzz::CheckedCase;
use lab::fuzz::shrink::{plainer, shorter_text};
use lab::fuzz::{Check, Checker, Conduct, Evidence, Reach};

/// A longer one is refused.
const LONGEST_FORMAT: usize = 127;

const SHOWS_ITS_NUMBER: Check = Check {
    name: "using-shows-another-number",
    errata: &[
        Quirk::USING_CARRY.id,
        Quirk::USING_LOSES_SIGN.id,
        Quirk::USING_TINY_NUMBER.id,
        Quirk::USING_NEGATIVE_EXPONENT_FORM.id,
        Quirk::USING_LONG_EXPONENT.id,
        Quirk::USING_EXPONENT_ZERO_LOSES_SIGN.id,
        Quirk::USING_BLANKS_DIGIT.id,
    ],
};

impl CheckedCase for Using {
    const BATCH: u64 = 256;

    /// The first field and item are tried again alone, where nothing else is in the output.
    fn check(&self, checker: &mut Checker) {
        // A damaged loop may never end. It must be cut between statements, before it counts as stuck.
        let mut scenario = self.scenario();
        scenario.steps[0].budget.time = Duration::from_secs(10);
        if checker
            .play(&scenario, Conduct::Brief, |_| "using")
            .is_none()
        {
            return;
        }
        let (Some(field), Some(&(Item::Number(number), _))) =
            (Field::first_of(&self.format), self.items.first())
        else {
            return;
        };
        let Some(right) = field
            .show(number)
            .filter(|_| number <= Number::MAX && number >= -Number::MAX)
        else {
            return;
        };
        let alone = Self {
            format: field.text.to_owned(),
            items: vec![(Item::Number(number), "")],
            loops: 0,
        };
        let scenario = alone.scenario();
        let Some(seen) = checker.try_out(&scenario).pop() else {
            checker.reach = Reach::Missed("the ROM did not play the case");
            return;
        };
        checker.reach = Reach::Judged;
        if !field.is_near(&seen.output, number) {
            let says = format!(
                "The field {} should show {number} as {}.",
                field.text,
                right.trim()
            );
            let should = seen.clone().with(|should| {
                should.output = format!("{right}\n{PROMPT}");
                should.error = None;
            });
            checker.refuted(
                SHOWS_ITS_NUMBER,
                Evidence {
                    says,
                    scenario,
                    should,
                    seen,
                },
            );
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let simpler_item = |(item, separator): &(Item, &'static str)| match *item {
            Item::Number(number) => Vec::from_iter(
                simpler_number(number)
                    .into_iter()
                    .map(|it| (Item::Number(it), *separator)),
            ),
            Item::Letters(_) => Vec::new(),
        };
        let mut forms = Vec::from_iter((0..self.loops).map(|loops| Self {
            loops,
            ..self.clone()
        }));
        forms.extend(
            plainer(&self.items, simpler_item)
                .into_iter()
                .map(|items| Self {
                    items,
                    ..self.clone()
                }),
        );
        forms.extend(shorter_text(&self.format).into_iter().map(|format| Self {
            format,
            ..self.clone()
        }));
        forms
    }
}

/// A well-formed numeric field: flags, places, perhaps a point and more places, perhaps carets.
#[derive(Debug)]
struct Field<'a> {
    text: &'a str,
    flags: &'a str,
    whole: &'a str,
    decimals: Option<&'a str>,
    carets: usize,
}

impl<'a> Field<'a> {
    fn first_of(format: &'a str) -> Option<Self> {
        let take = |text: &'a str, alphabet: &str| {
            text.split_at(text.find(|it| !alphabet.contains(it)).unwrap_or(text.len()))
        };
        let text = take(
            &format[format.find(|it| "#*%.^+-$<>".contains(it))?..],
            "#*%.^+-$<>,",
        )
        .0;
        let text = text.trim_end_matches(',');
        let (flags, rest) = take(text, "+-$");
        let (whole, rest) = take(rest, "#*%,");
        let (decimals, rest) = rest
            .strip_prefix('.')
            .map(|rest| take(rest, "#*%,"))
            .map_or((None, rest), |(places, rest)| (Some(places), rest));
        let field = Self {
            text,
            flags,
            whole,
            decimals,
            carets: rest.len(),
        };
        let has_exponent = rest.len() >= "E+00".len() && take(rest, "^").1.is_empty();
        (text.len() <= LONGEST_FORMAT
            && places(whole) + field.decimal_places() > 0
            && (rest.is_empty() || has_exponent))
            .then_some(field)
    }

    fn decimal_places(&self) -> usize {
        self.decimals.map_or(0, places)
    }

    /// What a faultless PRINT USING might show, unless the number does not fit.
    fn show(&self, number: Number) -> Option<String> {
        let signs = [
            (number.is_negative(), "-"),
            (self.flags.contains('-'), " "),
            (self.flags.contains('+'), "+"),
        ];
        let sign = signs
            .into_iter()
            .find_map(|(applies, sign)| applies.then_some(sign))
            .unwrap_or_default();
        let prefix = format!("{}{sign}", if self.flags.contains('$') { "$" } else { "" });
        let room = (self.flags.len() + places(self.whole)).checked_sub(prefix.len())?;
        let decimals = self.decimal_places();
        let power = if self.carets == 0 || number.is_zero() {
            0
        } else {
            number.exponent() + 1 - room as i32
        };
        let digits = format!("{:0>decimals$}", rounded(number, decimals as i32 - power));
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        if whole.len() > room || room + decimals == 0 {
            return None;
        }
        let pattern = self.flags.to_owned() + self.whole;
        let whole = if whole.is_empty() && room > 0 {
            "0"
        } else {
            whole
        };
        let head = String::from_iter(
            spread(whole.chars().rev(), pattern.chars().rev())
                .chars()
                .rev(),
        );
        let mut shown = format!("{:>1$}", prefix + &head, pattern.len());
        if let Some(pattern) = self.decimals {
            shown = format!("{shown}.{}", spread(fraction.chars(), pattern.chars()));
        }
        if self.carets > 0 {
            shown = format!("{shown}E{power:+0width$}", width = self.carets - 1);
        }
        Some(shown)
    }

    /// Whether `output` reads as `number`, to half of its last place. Beside an exponent, whose
    /// digits may be cut and not rounded, that is a whole place.
    fn is_near(&self, output: &str, number: Number) -> bool {
        let line = output
            .strip_suffix(PROMPT)
            .unwrap_or(output)
            .trim_end_matches('\n');
        let (digits, power) = line.split_once('E').unwrap_or((line, "0"));
        let digits = digits.replace([' ', '*', '$', ',', '+'], "");
        let (Ok(power), Ok(shown)) = (
            power.parse::<i32>(),
            format!("{digits}e{power}").parse::<f64>(),
        ) else {
            return false;
        };
        let place = 10_f64.powi(power - self.decimal_places() as i32);
        // Two signs leave room for a digit more than is rounded to.
        let spare = digits
            .matches(|it: char| it.is_ascii_digit())
            .count()
            .saturating_sub(places(self.whole) + self.decimal_places());
        let bound = if self.carets == 0 {
            place / 2.0
        } else {
            place * 10_f64.powi(spare as i32)
        };
        (shown - value(number)).abs() <= bound + 1e-14 * shown.abs()
    }
}

fn places(pattern: &str) -> usize {
    pattern.replace(',', "").len()
}

/// `digits` in the places of `pattern`, with its commas between them.
fn spread(digits: impl Iterator<Item = char>, mut pattern: impl Iterator<Item = char>) -> String {
    let mut text = String::new();
    for digit in digits {
        text.extend(pattern.by_ref().take_while(|&place| place == ','));
        text.push(digit);
    }
    text
}

/// The digits of the magnitude of `number` times ten to a `power`, rounded to a whole number. 0 has none.
fn rounded(number: Number, power: i32) -> String {
    let shift = number.exponent() - 11 + power;
    let unit = 10_u64.pow((-shift).clamp(0, 13) as u32);
    match (number.mantissa() + unit / 2) / unit {
        0 => String::new(),
        digits => digits.to_string() + &"0".repeat(shift.max(0) as usize),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_shows_and_reads_its_number() {
        for (format, number, right, wrong) in [
            ("a=###.## Ft", "9.999", " 10.00", "100.00"),
            ("$#,###.#", "-1234.56", "", ""),
            ("$##,###.#", "-1234.56", "$-1,234.6", "$ 1,234.6"),
            ("##.##", "1E-9", " 0.00", " 0.10"),
            ("+#.##^^^^", "-.0125", "-1.25E-02", "-1.25E+001"),
        ] {
            let (field, number) = (Field::first_of(format).unwrap(), number.parse().unwrap());
            assert_eq!(field.show(number).unwrap_or_default(), right);
            assert_eq!(field.is_near(right, number), !right.is_empty(), "{right}");
            assert!(!field.is_near(wrong, number), "{wrong}");
        }
        assert!(Field::first_of("#^^").is_none() && Field::first_of("#.#.#").is_none());
    }
}
