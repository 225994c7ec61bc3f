//! Specs and baselines, in the encodings that editors save them in.

use super::encoding::detect;
use super::spelling::typed_for;
use super::{Encoding, TextError, lines};

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// What a file in a code page may hold. Anything else is more likely damaged UTF-8.
const EXPECTED: &str = "ÁÉÍÓÖŐÚÜŰáéíóöőúüűÄäß┌└│├┬┼┐┘─┤┴■";

/// How a file was encoded, so that it can be written back the same way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Saved {
    encoding: Encoding,
    has_mark: bool,
}

impl Saved {
    /// The text in `bytes`.
    pub fn decode(bytes: &[u8]) -> Result<(String, Self), TextError> {
        let is_expected = |character: char| EXPECTED.contains(character);
        let refuse = |line, column, is_utf16| {
            let name = if is_utf16 { "UTF-16" } else { "UTF-8" };
            let cause = format!(
                "the text is not {name}, nor clearly in a code page; save the file as UTF-8"
            );
            TextError {
                line,
                column,
                cause,
            }
        };
        let encoding = detect(bytes, &is_expected);
        let encoding = encoding.map_err(|unclear| refuse(unclear.line, unclear.column, false))?;
        let (text, has_mark) = (encoding.decode(bytes), Encoding::marked(bytes).is_some());
        let saved = Self { encoding, has_mark };
        let is_page = matches!(encoding, Encoding::Windows1250 | Encoding::Cp852);
        if is_page || saved.encode(&text) != bytes {
            let is_stray = |it: char| match is_page {
                true => !it.is_ascii() && !is_expected(it) && typed_for(it).is_none(),
                false => it == char::REPLACEMENT_CHARACTER,
            };
            let stray = |(line, row): (usize, &str)| Some((line, row.chars().position(is_stray)?));
            if let Some((line, at)) = (1..).zip(lines(&text)).find_map(stray) {
                return Err(refuse(line, at + 1, !is_page && encoding != Encoding::Utf8));
            }
        }
        Ok((text.trim_end_matches(['\x1A', '\0']).to_owned(), saved))
    }

    /// `text` as it was saved, or in UTF-8 if the code page lacks one of its characters.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let text = String::from_iter(self.has_mark.then_some(BYTE_ORDER_MARK)) + text;
        self.encoding.encode(&text).unwrap_or(text.into_bytes())
    }
}
