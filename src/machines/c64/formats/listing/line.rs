//! The text of one line, after its number: from characters to stored bytes and back.

use tvclab_oracle::c64::text::{Token, Tokenizer, charset};

const SHIFT: u8 = 0x80;
/// More than any keyword has letters.
const WINDOW: usize = 8;
/// How CBM prg Studio writes π in an expression.
const STUDIO_PI: &str = "{126}";

/// A cause, and how many characters of the text come before it.
pub(super) type Fault = (usize, String);

/// What the capitals of a listing mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Case {
    /// The same as small letters.
    Upper,
    /// Shifted letters.
    Lower,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Small,
    Capital,
    /// Any other character, or a key in braces.
    Key,
    /// A number in braces, which is stored as it is.
    Byte,
    StudioPi,
    /// A character that the machine lacks, and its place.
    Lacking(char, usize),
}

#[derive(Clone, Copy, Debug)]
struct Sign {
    code: u8,
    form: Form,
}

impl Sign {
    fn typed(self, case: Case) -> u8 {
        self.code
            | if self.form == Form::Capital && case == Case::Lower {
                SHIFT
            } else {
                0
            }
    }
}

fn signs(mut text: &str) -> Vec<Sign> {
    let (mut signs, mut column) = (Vec::new(), 0);
    while let Some(character) = text.chars().next() {
        let plain = match character {
            '\t' => Some(b' '),
            '\x01'..' ' => Some(character as u8),
            _ => charset::from_char(character),
        };
        let (mut count, mut rest) = (1, &text[character.len_utf8()..]);
        let (code, form) = match (plain, charset::unbraced(text)) {
            (Some(code), _) if character.is_ascii_lowercase() => (code, Form::Small),
            (Some(code), _) if character.is_ascii_uppercase() => (code, Form::Capital),
            (Some(code), _) => (code, Form::Key),
            (_, Some((code, repeats, after))) => {
                let inside = &rest[..rest.len() - after.len()];
                (count, rest) = (repeats, after);
                match inside.bytes().all(|it| !it.is_ascii_alphabetic()) || inside.starts_with('$')
                {
                    true if text.starts_with(STUDIO_PI) => (code, Form::StudioPi),
                    true => (code, Form::Byte),
                    false => (code, Form::Key),
                }
            }
            _ => (b'?', Form::Lacking(character, column)),
        };
        signs.extend(std::iter::repeat_n(Sign { code, form }, count));
        column += text[..text.len() - rest.len()].chars().count();
        text = rest;
    }
    signs
}

/// A line's text as it is stored.
#[derive(Debug, Default)]
pub(super) struct Stored {
    pub bytes: Vec<u8>,
    /// How many small letters and capitals its keywords and names were written with.
    pub small: usize,
    pub capitals: usize,
    /// The first character that the machine lacks in a remark, where `?` stands for it.
    pub replaced: Option<Fault>,
}

pub(super) fn store(text: &str, case: Case) -> Result<Stored, Fault> {
    let (mut tokenizer, mut stored) = (Tokenizer::default(), Stored::default());
    let mut rest = &signs(text)[..];
    while let Some(&sign) = rest.first() {
        let is_in_code = tokenizer.is_in_code();
        let mut length = 1;
        match sign.form {
            Form::Lacking(character, column) => {
                let fault = (column, lack(character, text.chars().skip(column)));
                if !tokenizer.is_in_remark() {
                    return Err(fault);
                }
                stored.replaced.get_or_insert(fault);
                tokenizer.store(sign.code);
            }
            Form::StudioPi if is_in_code => tokenizer.store(Token::PI.0),
            Form::Small | Form::Capital | Form::Key if is_in_code => match keyword(rest, case) {
                Some((token, taken)) => {
                    tokenizer.store(token.0);
                    length = taken;
                }
                None if sign.code == 0 => tokenizer.store(0),
                None => tokenizer.read(&[sign.code]),
            },
            _ => tokenizer.store(sign.typed(case)),
        }
        let count = |form| {
            rest[..length]
                .iter()
                .filter(|it| is_in_code && it.form == form)
                .count()
        };
        stored.small += count(Form::Small);
        stored.capitals += count(Form::Capital);
        rest = &rest[length..];
    }
    stored.bytes = tokenizer.stored().to_vec();
    match stored.bytes.iter().skip(1).any(|&byte| byte == 0) {
        true => Err((0, "a code 0 ends a line, and cannot stand in one".into())),
        false => Ok(stored),
    }
}

fn lack(character: char, from_there: impl Iterator<Item = char>) -> String {
    let shown = String::from_iter(from_there.take(30));
    match shown.split_once('}') {
        Some((name, _)) if character == '{' => format!("`{name}}}` is the name of no code"),
        None if character == '{' => "the brace is not closed".into(),
        _ => format!(
            "the Commodore 64 has no character {character:?} (U+{:04X})",
            u32::from(character)
        ),
    }
}

/// The keyword that `signs` begin with. A capital is shifted only where that makes an abbreviation.
fn keyword(signs: &[Sign], case: Case) -> Option<(Token, usize)> {
    let is_typed = |sign: &&Sign| matches!(sign.form, Form::Small | Form::Capital | Form::Key);
    [case, Case::Upper].into_iter().find_map(|case| {
        let window = signs.iter().take(WINDOW).take_while(is_typed);
        let typed = Vec::from_iter(window.map(|sign| sign.typed(case)));
        Token::at(&typed)
            .filter(|&(token, length)| typed[0] < SHIFT && token.is_spelled_by(&typed[..length]))
    })
}

/// Text in upper case that [`store`] turns into `stored` again: what LIST shows, but with bytes in braces
/// for whatever typing would not give.
pub(super) fn spell(stored: &[u8]) -> String {
    let mut tokenizer = Tokenizer::default();
    let is_in_code = |&byte: &u8| (tokenizer.is_in_code(), tokenizer.store(byte)).0;
    let in_code = Vec::from_iter(stored.iter().map(is_in_code));
    // Whether a word is read rightly depends on what follows it, so the line is spelled backwards.
    let (mut words, mut following) = (Vec::new(), Vec::new());
    for (place, (&byte, is_in_code)) in stored.iter().zip(in_code).enumerate().rev() {
        let keyword = Token(byte).keyword().filter(|_| is_in_code);
        let typed = keyword.map_or(vec![byte], |keyword| keyword.into());
        following = [&typed[..], &following].concat();
        following.truncate(WINDOW);
        let is_lost = match byte {
            b' ' => place == 0 || place == stored.len() - 1,
            b'\n' | b'\r' => true,
            // A no-break space would be taken for an editor's. As a token, this code is CLOSE.
            0xA0 if keyword.is_none() => true,
            _ if !is_in_code || Token(byte) == Token::PI => false,
            _ if keyword.is_some() => Token::at(&following) != Some((Token(byte), typed.len())),
            b'?' | ..b' ' | 0x60.. => true,
            _ => Token::at(&following).is_some(),
        };
        if is_lost {
            following.clear();
        }
        words.push(if is_lost {
            format!("{{${byte:02x}}}")
        } else {
            charset::decode(&typed)
        });
    }
    words.into_iter().rev().collect()
}
