//! Strings in expressions: literals, operators, functions, and the text of VAL.

use super::{Strings, Value};
use crate::homelab4::address::*;
use crate::homelab4::interpreter::halt::{Run, ensure};
use crate::homelab4::interpreter::output::Device;
use crate::homelab4::interpreter::stack::Depth;
use crate::homelab4::interpreter::strings::Text;
use crate::homelab4::interpreter::{Basic, Unsupported};
use crate::homelab4::number::{self, Operator, Single};
use crate::homelab4::screen::ROW;
use crate::homelab4::text::{LINE_END, Token, Tokenizer};
use crate::homelab4::{ErrorCode, quirk};

const TOO_LONG_FOR_VAL: u8 = 50;

impl Basic {
    pub(super) fn refuse_in_val(&mut self) -> Run {
        let strings = self.context.strings;
        self.quirks.touch_if(
            strings == Strings::LeftRefused,
            quirk::VAL_ERROR_REFUSES_STRINGS,
        );
        ensure(strings == Strings::Allowed, ErrorCode::TypeMismatch)
    }

    /// The literal whose opening quote has been read. The end of the line closes it too.
    pub(super) fn string_literal(&mut self) -> Run<Text> {
        self.refuse_in_val()?;
        let at = self.at;
        self.at = self.find(at, b'"')?;
        let length = (self.at - at.0).0 as u8;
        self.accept(b'"');
        Ok(Text { at, length })
    }

    pub(super) fn string_operation(
        &mut self,
        left: Text,
        operator: Operator,
        right: Text,
        depth: Depth,
    ) -> Run<Value> {
        match operator {
            Operator::Add => self.join(left, right, depth).map(Value::Text),
            Operator::Compare(relation) => {
                let order = self.codes(left).cmp(self.codes(right));
                Ok(Value::Number(relation.holds(order).into()))
            }
            _ => Err(ErrorCode::TypeMismatch.into()),
        }
    }

    fn join(&mut self, left: Text, right: Text, depth: Depth) -> Run<Text> {
        if left.length == 0 || right.length == 0 {
            return Ok(if left.length == 0 { right } else { left });
        }
        let length = left
            .length
            .checked_add(right.length)
            .ok_or(ErrorCode::StringTooLong)?;
        self.test_room(depth + 8, length.into())?;
        let at = self.get(TEMPORARY_END);
        self.claim(at, length.into(), depth)?;
        self.copy_bytes(left.at, at, left.length.into());
        self.copy_bytes(right.at, at + left.length.into(), right.length.into());
        self.set(TEMPORARY_END, at + length.into());
        Ok(Text { at, length })
    }

    /// Notes if a string that waited for its operator was given up by VAL meanwhile, and written over.
    pub(super) fn note_overwritten(&mut self, waiting: Text, given_up_before: u8) {
        let reused = self.get(STRINGS_END)..self.get(TEMPORARY_END);
        let is_hit =
            self.context.strings_given_up != given_up_before && reused.contains(&waiting.at);
        self.quirks.touch_if(is_hit, quirk::VAL_OVERWRITES_STRINGS);
    }

    /// The result of the function that `token` began, if it is one that gives a string.
    pub(super) fn string_function(&mut self, token: Token, depth: Depth) -> Run<Option<Text>> {
        let first = depth + 8;
        Ok(Some(match token {
            Token::LFT | Token::RGH | Token::MID => self.substring(token, depth)?,
            Token::CHR => self.characters(depth)?,
            Token::FORM => self.form(depth)?,
            Token::STR => {
                let number = self.number(first)?;
                self.number_string(number, depth)?
            }
            Token::HEX => {
                let digits = format!("{:04X}", self.word(first)?);
                let device = std::mem::take(&mut self.output.device);
                self.quirks
                    .touch_if(device == Device::Printer, quirk::HEX_LEAVES_PRINTER);
                self.make_string(digits.as_bytes(), depth)?
            }
            Token::STRING => {
                let length = self.small(first)?;
                let code = if self.accept(b',') {
                    self.small(depth + 10)?
                } else {
                    b' '
                };
                let Text { at, .. } = self.make_string(&[code; 256][..=length.into()], depth)?;
                Text { at, length }
            }
            _ => return Ok(None),
        }))
    }

    /// A number as PRINT and STR$ show it.
    pub(in crate::homelab4::interpreter) fn spell(&mut self, number: Single) -> String {
        self.quirks.touch_if(
            number.is_zero() && number.is_negative(),
            quirk::NEGATIVE_ZERO,
        );
        number.to_string()
    }

    /// The same as a temporary string. All six digits are written before the last zeros are cut off.
    fn number_string(&mut self, number: Single, depth: Depth) -> Run<Text> {
        let text = self.spell(number);
        if !number.is_zero() && text.len() < 8 {
            let is_whole = !text.contains(['.', 'E']);
            let rest = match (is_whole, text.len()) {
                (true, 7) => "",
                (true, _) => ".00000",
                (false, _) => "000000",
            };
            let written = [text.as_bytes(), rest.as_bytes()].concat();
            self.jot(&written[..written.len().min(8)], depth)?;
        }
        self.make_string(text.as_bytes(), depth)
    }

    /// LFT$, RGH$ and MID$, which point into their argument.
    fn substring(&mut self, token: Token, depth: Depth) -> Run<Text> {
        let Text { at, length } = self.expression(depth + 8)?.text()?;
        self.expect(b',')?;
        let count = self.small(depth + 14)?;
        let (skipped, count) = match token {
            Token::LFT => (0, count),
            Token::RGH => (length.saturating_sub(count), count),
            _ => {
                self.expect(b',')?;
                let most = self.small(depth + 16)?;
                if (1..=length).contains(&count) {
                    (count - 1, most)
                } else {
                    (0, 0)
                }
            }
        };
        Ok(Text {
            at: at + skipped.into(),
            length: count.min(length - skipped),
        })
    }

    /// CHR$. Its codes are not safe from later arguments until the last is known.
    fn characters(&mut self, depth: Depth) -> Run<Text> {
        let first = u8::try_from(self.word(depth + 8)?).or(Err(ErrorCode::IllegalQuantity))?;
        let (mut text, mut meant) = (self.jot(&[first], depth)?, vec![first]);
        while self.accept(b',') {
            let code = self.small(depth + 16)?;
            self.claim(text.end(), 1, depth)?;
            self.memory[text.end()] = code;
            text.length = text.length.checked_add(1).ok_or(ErrorCode::StringTooLong)?;
            meant.push(code);
        }
        self.quirks
            .touch_if(self.codes(text) != meant, quirk::CHR_OVERWRITTEN);
        self.set(TEMPORARY_END, text.end());
        Ok(text)
    }

    fn form(&mut self, depth: Depth) -> Run<Text> {
        let mut places = [0; 2];
        for (count, depth) in places.iter_mut().zip([depth + 8, depth + 10]) {
            *count = self.small(depth)? % 64;
            ensure(*count != 0, ErrorCode::IllegalQuantity)?;
            self.expect(b',')?;
        }
        let number = self.number(depth + 12)?;
        let Some(field) = number::form(number, places, self.memory[FORM_STYLE], &mut self.quirks)?
        else {
            let (sign, length) = (
                if number.is_negative() { b'-' } else { b'+' },
                places[0] + places[1] + 2,
            );
            let Text { at, .. } = self.make_string(&vec![sign; usize::from(length) + 1], depth)?;
            return Ok(Text { at, length });
        };
        self.quirks
            .touch_if(!self.doubts.is_given(FORM_STYLE), quirk::POWER_ON_RAM);
        self.memory[FORM_STYLE] |= 0x80;
        self.number_string(number, depth)?;
        self.make_string(&field, depth)
    }

    /// VAL.
    pub(super) fn value_of(&mut self, text: Text, depth: Depth) -> Run<Single> {
        self.context.gave_string = false;
        if (1..TOO_LONG_FOR_VAL).contains(&text.length) {
            self.test_room(depth + 10, text.length.into())?;
        }
        self.evaluate_text(text, depth + 20, |basic| {
            if basic.get(TEMPORARY_END) > basic.get(STRINGS_END) {
                basic.context.strings_given_up = basic.context.strings_given_up.wrapping_add(1);
            }
            basic.context.strings = Strings::Refused;
            let value = basic.whole(depth + 10)?.number()?;
            basic.context.strings = Strings::Allowed;
            Ok(value)
        })
    }

    /// Tokenizes `text` at this `depth`, by way of the line buffer, and lets `evaluate` read it.
    /// An empty one is zero.
    pub(super) fn evaluate_text<N: Default>(
        &mut self,
        text: Text,
        depth: Depth,
        evaluate: impl FnOnce(&mut Self) -> Run<N>,
    ) -> Run<N> {
        if text.length == 0 {
            return Ok(N::default());
        }
        ensure(text.length < TOO_LONG_FOR_VAL, ErrorCode::StringTooLong)?;
        let copy = [self.codes(text), &[0]].concat();
        let waiting = self.get(CURSOR).0 % ROW..self.screen.reached.min(copy.len() as u16);
        self.quirks
            .touch_if(!waiting.is_empty(), quirk::VAL_OVERWRITES_OUTPUT);
        self.screen.write_buffer(&mut self.memory, 0, &copy);

        let start = self.get(TEMPORARY_END);
        let is_unsure =
            copy.trim_ascii_start().starts_with(b"$") && start > self.get(VARIABLES_END) + 1;
        self.stop_if(
            is_unsure,
            Unsupported::Wild("VAL of a hex number goes by a stray byte"),
        )?;
        let mut tokenizer = Tokenizer::after(self.memory.array(start - 2));
        let end = tokenizer.read(&copy, 0);
        let is_wild = end >= copy.len() || copy[..end].contains(&LINE_END);
        self.stop_if(is_wild, Unsupported::Wild("VAL reads on past its text"))?;
        self.adopt(&mut tokenizer);
        self.jot(&[tokenizer.text(), &[LINE_END]].concat(), depth)?;
        self.make_tokenizer_room(&tokenizer, depth)?;
        self.check_time()?;
        let resume = std::mem::replace(&mut self.at, start);
        let value = evaluate(self)?;
        self.at = resume;
        Ok(value)
    }
}
