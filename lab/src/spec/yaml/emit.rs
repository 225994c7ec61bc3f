//! Writes YAML as a person would: on one line where it fits, and quoted where it must be.

use super::pitfalls::quoted;

const WIDTH: usize = 100;
const INDENT: usize = 2;

/// A value to write.
#[derive(Clone, Debug, PartialEq)]
pub enum Yaml {
    /// A number or a keyword.
    Bare(String),
    Text(String),
    /// Lines of text, as a block.
    Block(String),
    List(Vec<Yaml>),
    Map(Vec<(String, Yaml)>),
    /// A map that is never put on one line.
    Tall(Vec<(String, Yaml)>),
}

impl Yaml {
    pub fn bare(value: impl ToString) -> Self {
        Self::Bare(value.to_string())
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn map<K: ToString>(entries: impl IntoIterator<Item = (K, Self)>) -> Self {
        Self::Map(
            entries
                .into_iter()
                .map(|(key, value)| (key.to_string(), value))
                .collect(),
        )
    }

    /// `text` as a list of its lines, if it ends as each of them does.
    pub fn lines(text: &str, end: &str) -> Self {
        match text.strip_suffix(end) {
            Some(lines) => Self::List(lines.split(end).map(Self::text).collect()),
            None => Self::text(text),
        }
    }

    /// The value on one line.
    pub fn flow(&self) -> String {
        match self {
            Self::Bare(word) => word.clone(),
            Self::Text(text) | Self::Block(text) => scalar(text),
            Self::List(items) => format!(
                "[{}]",
                Vec::from_iter(items.iter().map(Self::flow)).join(", ")
            ),
            Self::Map(entries) | Self::Tall(entries) => {
                let entry =
                    |(name, value): &(String, Self)| format!("{}: {}", key(name), value.flow());
                format!(
                    "{{{}}}",
                    Vec::from_iter(entries.iter().map(entry)).join(", ")
                )
            }
        }
    }

    /// The lines of `name: value`, the first of which will begin at column `indent`.
    pub fn entry(&self, name: &str, indent: usize) -> Vec<String> {
        let head = key(name);
        let line = format!("{head}: {}", self.flow());
        let fits = indent + line.chars().count() <= WIDTH && !self.is_tall();
        let (mark, body) = match self {
            Self::Block(text) if is_block(text) => {
                (" |", text.lines().map(str::to_owned).collect())
            }
            _ if fits => return vec![line],
            _ => ("", self.body(indent + INDENT)),
        };
        if body.is_empty() {
            return vec![line];
        }
        let below = body.into_iter().map(|line| format!("{:INDENT$}{line}", ""));
        [format!("{head}:{mark}")]
            .into_iter()
            .chain(below)
            .collect()
    }

    /// The lines of a collection, one entry or item after the other.
    pub fn body(&self, indent: usize) -> Vec<String> {
        let item = |item: &Self| {
            let mut lines = if item.is_tall() {
                item.body(indent + INDENT)
            } else {
                Vec::new()
            };
            lines.resize(lines.len().max(1), item.flow());
            let marks = ["- "].into_iter().chain(std::iter::repeat("  "));
            marks.zip(lines).map(|(mark, line)| format!("{mark}{line}"))
        };
        match self {
            Self::List(items) => items.iter().flat_map(item).collect(),
            Self::Map(entries) | Self::Tall(entries) => entries
                .iter()
                .flat_map(|(name, value)| value.entry(name, indent))
                .collect(),
            _ => Vec::new(),
        }
    }

    fn is_tall(&self) -> bool {
        match self {
            Self::Tall(_) | Self::Block(_) => true,
            Self::List(items) => items.iter().any(Self::is_tall),
            Self::Map(entries) => entries.iter().any(|(_, value)| value.is_tall()),
            _ => false,
        }
    }
}

fn is_plain_character(character: char) -> bool {
    matches!(character, ' '..='~' | '\u{A1}'..='\u{2027}' | '\u{2500}'..='\u{25FF}')
}

fn is_block(text: &str) -> bool {
    // A machine's own characters have places in the private use area, or among the symbols.
    let is_fit = |it| {
        is_plain_character(it) || matches!(it, '\u{E000}'..='\u{F8FF}' | '\u{1F000}'..='\u{1FBFF}')
    };
    let is_whole =
        |line: &str| !line.is_empty() && !line.starts_with(' ') && line.chars().all(is_fit);
    text.strip_suffix('\n')
        .is_some_and(|lines| lines.split('\n').all(is_whole))
}

/// A key needs no quotes to stay text, because it is read as written.
fn key(name: &str) -> String {
    let is_simple = |c: char| c.is_alphanumeric() || "_.$".contains(c);
    match !name.is_empty() && name.chars().all(is_simple) {
        true => name.to_owned(),
        false => scalar(name),
    }
}

fn scalar(text: &str) -> String {
    const KEYWORDS: [&str; 11] = [
        "null", "true", "false", "on", "off", "yes", "no", "y", "n", "inf", "nan",
    ];
    let is_words = text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && text
            .chars()
            .all(|c| is_plain_character(c) && (c.is_alphanumeric() || " -.$".contains(c)))
        && !KEYWORDS.contains(&&*text.to_lowercase());
    if is_words {
        return text.to_owned();
    }
    if text.chars().all(is_plain_character) {
        return quoted(text);
    }
    let escaped = text.chars().map(|character| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".into(),
        '\r' => "\\r".into(),
        _ if is_plain_character(character) => character.into(),
        ..='\u{FF}' => format!("\\x{:02X}", u32::from(character)),
        ..='\u{FFFF}' => format!("\\u{:04X}", u32::from(character)),
        _ => format!("\\U{:08X}", u32::from(character)),
    });
    format!("\"{}\"", String::from_iter(escaped))
}
