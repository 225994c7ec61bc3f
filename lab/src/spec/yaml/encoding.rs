//! The encodings that editors save text in.

use super::Refusal;
use crate::text::Encoding as Form;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// How a file was encoded, so that it can be written back the same way.
#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    form: Form,
    has_mark: bool,
}

impl Encoding {
    /// The text in `bytes`. As YAML prescribes, its first character tells the encoding.
    pub fn decode(bytes: &[u8]) -> Result<(String, Self), Refusal> {
        let form = Form::marked(bytes)
            .or(Form::of_utf16(bytes))
            .unwrap_or(Form::Utf8);
        let decoder = match form {
            Form::Utf16Be => encoding_rs::UTF_16BE,
            Form::Utf16Le => encoding_rs::UTF_16LE,
            _ => encoding_rs::UTF_8,
        };
        let (text, is_malformed) = decoder.decode_without_bom_handling(bytes);
        if is_malformed {
            let line = 1 + text
                .lines()
                .take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER))
                .count();
            return Err((
                line,
                format!("the text is not {}; save the file as UTF-8", decoder.name()),
            ));
        }
        let unmarked = text.strip_prefix(BYTE_ORDER_MARK);
        let has_mark = unmarked.is_some();
        Ok((
            unmarked.unwrap_or(&text).to_owned(),
            Self { form, has_mark },
        ))
    }

    pub fn encode(self, text: &str) -> Vec<u8> {
        let text = String::from_iter(self.has_mark.then_some(BYTE_ORDER_MARK)) + text;
        match self.form {
            Form::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Form::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => text.into_bytes(),
        }
    }
}
