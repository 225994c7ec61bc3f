//! The encodings that editors save text in.

use super::Refusal;

const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// How a file was encoded, so that it can be written back the same way.
#[derive(Clone, Copy, Debug)]
pub struct Encoding {
    form: Form,
    has_mark: bool,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Utf8,
    Utf16 { is_big_endian: bool },
}

impl Encoding {
    /// The text in `bytes`. As YAML prescribes, its first character tells the encoding.
    pub fn decode(bytes: &[u8]) -> Result<(String, Self), Refusal> {
        let form = match bytes {
            [0xFE, 0xFF, ..] | [0, 1..=255, ..] => Form::Utf16 {
                is_big_endian: true,
            },
            [0xFF, 0xFE, ..] | [1..=255, 0, ..] => Form::Utf16 {
                is_big_endian: false,
            },
            _ => Form::Utf8,
        };
        let decoder = match form {
            Form::Utf8 => encoding_rs::UTF_8,
            Form::Utf16 {
                is_big_endian: true,
            } => encoding_rs::UTF_16BE,
            Form::Utf16 { .. } => encoding_rs::UTF_16LE,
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
            Form::Utf8 => text.into_bytes(),
            Form::Utf16 {
                is_big_endian: true,
            } => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Form::Utf16 { .. } => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        }
    }
}
