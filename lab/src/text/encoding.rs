//! From the bytes of a listing to its text.

use encoding_rs::{ISO_8859_2, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};

use super::spelling::typed_for;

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

impl TextError {
    /// The first of `errors`, with the others on lines of their own after its cause.
    pub fn together(errors: Vec<Self>) -> Option<Self> {
        const MOST: usize = 50;

        let mut rest = errors.into_iter();
        let mut first = rest.next()?;
        for other in rest.by_ref().take(MOST - 1) {
            first.cause += &format!("\n  {other}");
        }
        if let more @ 1.. = rest.count() {
            first.cause += &format!("\n  and {more} more");
        }
        Some(first)
    }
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

/// The upper half of code page 852, which `encoding_rs` lacks.
const CP852: &str = "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐\
                     └┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u{AD}˝˛ˇ˘§÷¸°¨˙űŘř■\u{A0}";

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
    pub(crate) fn decode(self, file: &[u8]) -> String {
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

    /// The bytes of `text`, if it has them all.
    pub(crate) fn encode(self, text: &str) -> Option<Vec<u8>> {
        let in_page = |page: &'static encoding_rs::Encoding| {
            let (bytes, _, lacks) = page.encode(text);
            (!lacks).then(|| bytes.into_owned())
        };
        let in_dos = |character| (0..=u8::MAX).find(|&byte| cp852(byte) == character);
        match self {
            Self::Utf8 => Some(text.into()),
            Self::Utf16Le => Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Self::Utf16Be => Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Self::Windows1250 => in_page(WINDOWS_1250),
            Self::Latin2 => in_page(ISO_8859_2),
            Self::Cp852 => text.chars().map(in_dos).collect(),
        }
    }
}

fn cp852(byte: u8) -> char {
    let upper = byte
        .checked_sub(0x80)
        .and_then(|nth| CP852.chars().nth(nth.into()));
    upper.unwrap_or(byte.into())
}

/// The text of a `file` in the `named` encoding, or else in the one that its bytes show. Between
/// code pages, the characters that the machine `has` decide.
pub fn decode(
    file: &[u8],
    named: Option<Encoding>,
    has: &dyn Fn(char) -> bool,
) -> Result<String, TextError> {
    // An end mark or padding may follow UTF-16 too, as half a character.
    let file = match file {
        [before @ .., 0x1A | 0] if file.len() % 2 == 1 => before,
        whole => whole,
    };
    let encoding = match Encoding::marked(file).or(named) {
        Some(encoding) => encoding,
        None => detect(file, has)?,
    };
    Ok(encoding.decode(file))
}

/// The encoding that the bytes of a file show. Windows-1250 and ISO 8859-2 agree on the Hungarian
/// letters, so the choice of a code page is between two.
pub(super) fn detect(file: &[u8], has: &dyn Fn(char) -> bool) -> Result<Encoding, TextError> {
    use Encoding::{Cp852, Utf8, Windows1250};

    let is_utf8 = || str::from_utf8(file).is_ok().then_some(Utf8);
    if let Some(evident) = Encoding::marked(file)
        .or(Encoding::of_utf16(file))
        .or_else(is_utf8)
    {
        return Ok(evident);
    }
    let [windows, dos] = [Windows1250, Cp852].map(|page| page.decode(file));
    let is_foreign = |&it: &char| !it.is_ascii() && !has(it) && typed_for(it).is_none();
    let foreign = |text: &str| text.chars().filter(is_foreign).count();
    match (foreign(&windows), foreign(&dos)) {
        (0, 0) if windows != dos => match (is_plausible(&windows), is_plausible(&dos)) {
            (true, false) => Ok(Windows1250),
            (false, true) => Ok(Cp852),
            _ => Err(ambiguity(&windows, &dos)),
        },
        (in_windows, in_dos) => Ok(if in_windows <= in_dos {
            Windows1250
        } else {
            Cp852
        }),
    }
}

/// Whether no accented letter, frame piece or quote stands where nobody would write it.
fn is_plausible(text: &str) -> bool {
    let is_odd = |line: &str| {
        let is_prose = line.contains(['"', '!', ':']) || line.to_uppercase().contains("REM");
        Vec::from_iter(line.chars()).windows(3).any(|three| {
            let (before, it, after) = (three[0], three[1], three[2]);
            let may_part_words = it == '’' || it == '\u{A0}' && !is_prose;
            let parts_words =
                !it.is_alphabetic() && before.is_alphabetic() && after.is_alphabetic();
            !it.is_ascii()
                && (it.is_uppercase() && before.is_lowercase()
                    || it.is_lowercase() && after.is_uppercase()
                    || parts_words && !may_part_words)
        })
    };
    let has_lone_quote = text.contains('‚') && !text.contains(['‘', '’'])
        || text.contains('”') && !text.contains(['“', '„']);
    !has_lone_quote && !lines(text).any(is_odd)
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
