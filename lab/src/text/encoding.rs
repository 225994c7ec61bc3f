//! From the bytes of a listing to its text.

use encoding_rs::{ISO_8859_2, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};

/// Something wrong with a text, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {cause}")]
pub struct TextError {
    /// Counted from 1.
    pub line: usize,
    /// Counted from 1.
    pub column: usize,
    /// What is wrong.
    pub cause: String,
}

/// The lines of `text`, whatever ends them.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

/// How a listing's characters are written as bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8
    #[value(name = "utf-8", alias = "utf8")]
    Utf8,
    /// UTF-16, low byte first
    #[value(name = "utf-16le", alias = "utf-16")]
    Utf16Le,
    /// UTF-16, high byte first
    #[value(name = "utf-16be")]
    Utf16Be,
    /// Hungarian Windows
    #[value(name = "windows-1250", alias = "cp1250")]
    Windows1250,
    /// Latin-2
    #[value(name = "iso-8859-2", aliases = ["latin2", "iso8859-2"])]
    Latin2,
    /// Hungarian DOS
    #[value(alias = "ibm852")]
    Cp852,
}

/// The part of code page 852 that Hungarian text and frames need, which `encoding_rs` lacks.
const CP852_BYTES: &[u8] =
    b"\xB5\x90\xD6\xE0\x99\x8A\xE9\x9A\xEB\xA0\x82\xA1\xA2\x94\x8B\xA3\x81\xFB\
                             \xDA\xC0\xB3\xC3\xC2\xC5\xBF\xD9\xC4\xB4\xC1\xFE";
const CP852_CHARACTERS: &str = "ÁÉÍÓÖŐÚÜŰáéíóöőúüű┌└│├┬┼┐┘─┤┴■";

impl Encoding {
    /// The one that a byte-order mark names.
    pub(crate) fn marked(file: &[u8]) -> Option<Self> {
        match file {
            [0xEF, 0xBB, 0xBF, ..] => Some(Self::Utf8),
            [0xFF, 0xFE, ..] => Some(Self::Utf16Le),
            [0xFE, 0xFF, ..] => Some(Self::Utf16Be),
            _ => None,
        }
    }

    /// UTF-16 without a mark, which a first character of ASCII gives away.
    pub(crate) fn of_utf16(file: &[u8]) -> Option<Self> {
        match file {
            [1..=255, 0, ..] => Some(Self::Utf16Le),
            [0, 1..=255, ..] => Some(Self::Utf16Be),
            _ => None,
        }
    }

    /// Bytes that mean nothing become U+FFFD, which the reader then reports with its place.
    fn decode(self, file: &[u8]) -> String {
        let standard = match self {
            Self::Utf8 => UTF_8,
            Self::Utf16Le => UTF_16LE,
            Self::Utf16Be => UTF_16BE,
            Self::Windows1250 => WINDOWS_1250,
            Self::Latin2 => ISO_8859_2,
            Self::Cp852 => return file.iter().map(|&byte| cp852(byte)).collect(),
        };
        standard.decode_with_bom_removal(file).0.into_owned()
    }
}

fn cp852(byte: u8) -> char {
    let mut table = CP852_BYTES.iter().zip(CP852_CHARACTERS.chars());
    match table.find(|(known, _)| **known == byte) {
        Some((_, character)) => character,
        None if byte.is_ascii() => byte.into(),
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// The text of a `file` in the `named` encoding, or else in the one that its bytes show. Between
/// code pages, the characters that the machine `has` decide.
pub fn decode(
    file: &[u8],
    named: Option<Encoding>,
    has: &dyn Fn(char) -> bool,
) -> Result<String, TextError> {
    // DOS may have put its end mark after UTF-16 too, as half a character.
    let file = match file {
        [before @ .., 0x1A] if file.len() % 2 == 1 => before,
        whole => whole,
    };
    let evident =
        || Encoding::of_utf16(file).or(str::from_utf8(file).is_ok().then_some(Encoding::Utf8));
    match Encoding::marked(file).or(named).or_else(evident) {
        Some(encoding) => Ok(encoding.decode(file)),
        None => code_page(file, has),
    }
}

/// `text` with its accents joined to their letters, and without the end mark of DOS.
pub fn tidied(text: &str) -> String {
    let text = match text.split_once('\x1A') {
        Some((before, after)) if after.chars().all(char::is_control) => before,
        _ => text,
    };
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// Windows-1250 and ISO 8859-2 agree on the Hungarian letters, so the choice is between two.
fn code_page(file: &[u8], has: &dyn Fn(char) -> bool) -> Result<String, TextError> {
    let [windows, dos] = [Encoding::Windows1250, Encoding::Cp852].map(|page| page.decode(file));
    let foreign = |text: &str| text.chars().filter(|&c| !has(c)).count();
    match (foreign(&windows), foreign(&dos)) {
        (0, 0) if windows != dos => match (is_plausible(&windows), is_plausible(&dos)) {
            (true, false) => Ok(windows),
            (false, true) => Ok(dos),
            _ => Err(ambiguity(&windows, &dos)),
        },
        (in_windows, in_dos) => Ok(if in_windows <= in_dos { windows } else { dos }),
    }
}

/// Whether no accented letter or frame piece stands where nobody would write it.
fn is_plausible(text: &str) -> bool {
    let characters = Vec::from_iter(text.chars());
    !characters.windows(3).any(|three| {
        let (before, it, after) = (three[0], three[1], three[2]);
        !it.is_ascii()
            && (it.is_uppercase() && before.is_lowercase()
                || it.is_lowercase() && after.is_uppercase()
                || !it.is_alphabetic() && before.is_alphabetic() && after.is_alphabetic())
    })
}

fn ambiguity(windows: &str, dos: &str) -> TextError {
    let pairs = (1..).zip(lines(windows).zip(lines(dos)));
    let places = pairs.flat_map(|(line, (a, b))| {
        (1..)
            .zip(a.chars().zip(b.chars()))
            .map(move |(column, pair)| (line, column, pair))
    });
    let (line, column, (a, b)) = { places }.find(|(.., (a, b))| a != b).unwrap_or_default();
    let cause = format!(
        "the encoding is ambiguous: this is {a:?} with --encoding windows-1250 (or iso-8859-2), \
         and {b:?} with --encoding cp852"
    );
    TextError {
        line,
        column,
        cause,
    }
}
