//! A numeric field of the format.

use super::Result;
use crate::tvc::ErrorNumber;

/// The fewest carets that make an exponent: `E+00`.
pub(super) const EXPONENT_WIDTH: usize = 4;

#[derive(Default)]
pub(super) struct Field<'a> {
    pub format: &'a [u8],
    /// Everything before the mark, flags included.
    pub head: &'a [u8],
    /// Where the point is, or else the first caret, or else the field's end.
    pub mark: usize,
    /// All places for digits.
    pub places: i32,
    /// The places after the mark.
    pub decimals: i32,
    pub carets: usize,
    pub fill: Option<u8>,
    dollar: bool,
    plus: bool,
    minus: bool,
}

impl<'a> Field<'a> {
    pub fn scan(format: &'a [u8], start: usize) -> Result<Self> {
        let mut field = Self {
            format,
            ..Self::default()
        };
        let (mut mark, mut end) = (None, start);
        while let Some(&code) = format.get(end) {
            let leading = field.places == 0;
            match code {
                b'#' | b'*' | b'%' => field.add_place(code, mark.is_some()),
                b'+' if leading => field.plus = true,
                b'-' if leading => field.minus = true,
                b'$' if leading => field.dollar = true,
                b'<' | b'>' if leading => field.places += 1,
                b',' => {}
                b'.' if mark.is_none() => mark = Some(end),
                b'^' => {
                    field.carets += 1;
                    mark.get_or_insert(end);
                }
                _ => break,
            }
            end += 1;
        }
        if (1..EXPONENT_WIDTH).contains(&field.carets) {
            return Err(ErrorNumber::BAD_ARGUMENT);
        }
        field.mark = mark.unwrap_or(end);
        field.head = &format[start..field.mark];
        Ok(field)
    }

    fn add_place(&mut self, code: u8, after_mark: bool) {
        self.places += 1;
        match code {
            _ if after_mark => self.decimals += 1,
            b'*' => self.fill = Some(b'*'),
            b'%' => self.fill = Some(b'0'),
            _ => {}
        }
    }

    /// The currency and the sign.
    pub fn prefix(&self, negative: bool) -> Vec<u8> {
        let signs = [(negative, b'-'), (self.minus, b' '), (self.plus, b'+')];
        let sign = signs
            .into_iter()
            .find_map(|(applies, sign)| applies.then_some(sign));
        self.dollar
            .then_some(b'$')
            .into_iter()
            .chain(sign)
            .collect()
    }

    /// The characters of the head that can take a digit.
    pub fn whole_places(&self) -> usize {
        self.head.iter().filter(|&&code| code != b',').count()
    }

    /// The shortest ending of the head that takes `digits` digits.
    pub fn tail(&self, digits: usize) -> Result<&'a [u8]> {
        let Some(skipped) = digits.checked_sub(1) else {
            return Ok(&[]);
        };
        let mut places = (0..self.head.len())
            .rev()
            .filter(|&at| self.head[at] != b',');
        let start = places.nth(skipped).ok_or(ErrorNumber::BAD_ARGUMENT)?;
        Ok(&self.head[start..])
    }
}
