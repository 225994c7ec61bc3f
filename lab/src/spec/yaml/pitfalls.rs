//! The places where YAML would silently change a line of BASIC, and what to write instead.

pub const TAG: &str =
    "YAML takes a word that begins with `!` for a tag; put the text in single quotes";
pub const UNUSED_ANCHOR: &str =
    "YAML takes a word that begins with `&` for an anchor; put the text in single quotes";
pub const COLLECTION_AS_KEY: &str =
    "YAML takes `[` and `{` for the start of a list or a map; put the text in single quotes";

/// The keys below which every character counts.
const TEXT_KEYS: &[&str] = &[
    "title",
    "intro",
    "says",
    "note",
    "program",
    "name",
    "text",
    "code",
    "call",
    "push",
    "receive",
    "enter",
    "press",
    "play",
    "output",
    "screen",
    "variables",
    "printer",
    "serial",
];
/// Those of them whose values often begin with a space.
const SPACED_KEYS: &[&str] = &["output", "screen", "printer", "serial"];
/// Those whose line breaks count.
const LINED_KEYS: &[&str] = &[
    "program", "code", "call", "enter", "output", "printer", "serial",
];

/// A value without quotes, and its surroundings.
pub struct Plain<'a> {
    pub text: &'a str,
    pub before: &'a str,
    pub written: &'a str,
    pub after: &'a str,
    /// The keys that it lies below.
    pub keys: Vec<&'a str>,
    pub is_in_brackets: bool,
}

impl Plain<'_> {
    /// Refuses a value that is probably not what its author meant.
    pub fn check(&self) -> Result<(), String> {
        let is_below = |keys: &[&str]| self.keys.iter().any(|key| keys.contains(key));
        let is_absent_variable =
            self.keys.contains(&"variables") && matches!(self.written, "null" | "~");
        let comment = self.after.trim_start_matches([' ', '\t']).strip_prefix('#');
        let gap = &self.before[self.before.trim_end_matches(' ').len()..];
        let is_glued = |rest: &str| rest.starts_with(|c: char| !c.is_whitespace());

        if matches!(self.text, "" | "~" | "null" | "Null" | "NULL") && !is_absent_variable {
            Err("YAML takes this for no value at all; put text in single quotes, and write '' for none".into())
        } else if comment.is_some_and(|comment| is_below(TEXT_KEYS) || is_glued(comment)) {
            let line = self.after.lines().next().unwrap_or_default();
            let (whole, part) = (quoted(&format!("{}{line}", self.text)), quoted(self.text));
            Err(format!(
                "YAML drops all from ` #`; write {whole}, or {part} before a comment"
            ))
        } else if self.is_in_brackets
            && is_below(TEXT_KEYS)
            && self.after.strip_prefix(',').is_some_and(is_glued)
        {
            Err(format!(
                "YAML splits the list at the comma after `{}`; put the line in single quotes, or a space after the comma",
                self.text
            ))
        } else if gap.len() > 1
            && is_below(SPACED_KEYS)
            && self.before.trim_end_matches(' ').ends_with([':', '-'])
        {
            Err(format!(
                "YAML drops leading spaces; write {}",
                quoted(&format!("{}{}", &gap[1..], self.text))
            ))
        } else if self.written.contains(['\r', '\n']) && is_below(LINED_KEYS) {
            Err(
                "YAML joins these lines into one; write `|` after the key, and the lines below it"
                    .into(),
            )
        } else {
            Ok(())
        }
    }
}

/// The parser's complaint about a line, with the likely cure.
pub fn explain(complaint: &str, source: &str, line: usize) -> String {
    let above = Vec::from_iter(source.lines().take(line));
    let block = above.iter().rev().find(|line| line.contains(':'));
    let cure = match block {
        _ if complaint.contains("tab") => "indent with spaces",
        Some(header) if header.trim_end().ends_with('|') => {
            "if the first line of the block begins with spaces, write `|2` for `|`"
        }
        _ => {
            "text that holds `: `, or begins with a sign such as `*`, `\"` or `@`, needs single quotes"
        }
    };
    format!("{complaint}; {cure}")
}

pub fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}
