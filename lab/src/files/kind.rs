//! The kinds of file that the lab tells apart.

use super::audio;

/// A kind of file, told by its name or by its bytes.
#[derive(Clone, Copy, Debug)]
pub struct Kind {
    /// With its article, as in `a listing`.
    pub name: &'static str,
    /// The extensions that promise this kind.
    pub extensions: &'static [&'static str],
    /// Whether a file with these bytes is of this kind, whatever its name.
    pub fits: fn(&[u8]) -> bool,
}

impl Kind {
    /// A PNG.
    pub const PICTURE: Self = Self::made("a picture");
    /// A report of any form.
    pub const REPORT: Self = Self::made("a report");
    /// A file of a manual.
    pub const PAGE: Self = Self::made("a page of the manual");
    /// A file of no kind that is known.
    pub const OTHER: Self = Self::made("another file");
    /// A WAV of the speaker.
    pub const SOUND: Self = Self::made("sound");

    /// A spec file.
    pub const SPEC: Self = Self {
        name: "a spec",
        extensions: &["yaml", "yml"],
        fits: |bytes| has_keys(bytes, &["machine", "title", "scenarios"]),
    };
    /// A baseline.
    pub const BASELINE: Self = Self {
        name: "a baseline",
        extensions: &[],
        fits: |bytes| has_keys(bytes, &["version", "known"]) && !has_keys(bytes, &["subjects"]),
    };
    /// A saved state.
    pub const STATE: Self = Self {
        name: "a saved state",
        extensions: &[],
        fits: |bytes| bytes.starts_with(br#"{"format":"tvclab state""#),
    };
    /// A zip.
    pub const ZIP: Self = Self {
        name: "a zip",
        extensions: &["zip"],
        fits: |bytes| bytes.starts_with(b"PK\x03\x04"),
    };
    /// A WAV of a tape.
    pub const RECORDING: Self = Self {
        name: "a tape recording",
        extensions: &["wav"],
        fits: audio::is_wav,
    };
    /// The same in a form that the lab reads but does not write.
    pub const RIP: Self = Self {
        name: "a compressed recording",
        extensions: &["flac", "mp3"],
        fits: audio::is_compressed,
    };
    /// A program as text.
    pub const LISTING: Self = Self {
        name: "a listing",
        extensions: &["bas"],
        fits: is_listing,
    };

    /// What users keep, on any machine.
    pub(super) const KEPT: [Self; 5] = [
        Self::STATE,
        Self::ZIP,
        Self::LISTING,
        Self::SPEC,
        Self::BASELINE,
    ];

    /// A kind that can be made again at any time, and so is never looked for.
    const fn made(name: &'static str) -> Self {
        Self {
            name,
            extensions: &[],
            fits: |_| false,
        }
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// The ASCII of a text in any encoding, or nothing if the file is binary from the start.
fn ascii(bytes: &[u8]) -> String {
    let is_binary = |byte: &u8| (1..b'\t').contains(byte);
    if bytes.iter().take(64).any(is_binary) {
        return String::new();
    }
    let kept = bytes.iter().filter(|&&byte| byte != 0 && byte.is_ascii());
    kept.copied().map(char::from).collect()
}

/// Whether it is YAML or JSON with these keys. A page or a report may quote them, and is neither.
fn has_keys(bytes: &[u8], keys: &[&str]) -> bool {
    let text = ascii(bytes);
    let has = |key: &&str| {
        let quoted = format!("\"{key}\":");
        let plain = format!("{key}:");
        text.contains(&quoted) || text.lines().any(|line| line.starts_with(&plain))
    };
    !text.starts_with('<') && keys.iter().all(has)
}

/// Whether it is text that begins with numbered lines, or is mostly made of them.
fn is_listing(bytes: &[u8]) -> bool {
    let is_numbered = |line: &&str| {
        let statement = line.trim_start_matches(|c: char| c.is_ascii_digit());
        let begins = |c: char| c.is_ascii_alphabetic() || "!?:".contains(c);
        statement.len() < line.len() && statement.trim_start().starts_with(begins)
    };
    let text = ascii(bytes);
    let lines = crate::text::lines(&text).map(str::trim);
    let lines = Vec::from_iter(lines.filter(|line| !line.is_empty()).take(20));
    let count = lines.iter().copied().filter(is_numbered).count();
    lines.first().is_some_and(is_numbered) || count > 0 && 2 * count >= lines.len()
}
