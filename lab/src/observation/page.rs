//! The displayed page, whatever a machine keeps in it.

use std::fmt::Debug;
use std::ops::Range;

use sha2::{Digest, Sha256};

use crate::picture::Picture;

/// What gives a page its look, beside its bytes: a mode, a palette, a border. Each has a name.
pub type Settings = Vec<(&'static str, Vec<u8>)>;

/// A page of pixels or of characters, as it was after a step. It is drawn only when asked for.
pub trait Page: Debug + Send + Sync {
    /// The bytes that are compared, and hashed.
    fn bytes(&self) -> &[u8];

    /// The values of the machine's [settings](crate::machine::Facts::settings), in their order.
    fn settings(&self) -> Settings;

    /// How many pixels it has across and down.
    fn size(&self) -> (usize, usize);

    /// The colour number that a pixel, counted from the top left, would have if the page held `bytes`.
    /// These may be any number.
    fn pixel_of(&self, bytes: &[u8], x: usize, y: usize) -> u8;

    /// How it looks.
    fn picture(&self) -> Picture;

    /// The pixels that may have another colour than 0, as runs of columns in rows, from the top.
    fn inked_runs(&self) -> Vec<(Range<usize>, usize)> {
        let (width, height) = self.size();
        (0..height).map(|row| (0..width, row)).collect()
    }

    /// Whether it shows more than the `text` on the screen says.
    fn has_more_than(&self, _text: &[String]) -> bool {
        false
    }

    /// The settings in words.
    fn colours(&self) -> String {
        let told = |(name, values): (&str, Vec<u8>)| format!("{name} {}", numbers(&values));
        Vec::from_iter(self.settings().into_iter().map(told)).join(", ")
    }
}

impl dyn Page + '_ {
    /// The colour number of a pixel, counted from the top left.
    pub fn pixel(&self, x: usize, y: usize) -> u8 {
        self.pixel_of(self.bytes(), x, y)
    }

    /// The SHA-256 of the bytes, in lower-case hex.
    pub fn sha256(&self) -> String {
        hex::encode(Sha256::digest(self.bytes()))
    }

    /// One setting as a spec writes it.
    pub(crate) fn setting(&self, name: &str) -> Option<String> {
        let found = self
            .settings()
            .into_iter()
            .find(|setting| setting.0 == name);
        found.map(|(_, values)| numbers(&values))
    }
}

impl PartialEq for dyn Page + '_ {
    fn eq(&self, other: &Self) -> bool {
        self.bytes() == other.bytes() && self.settings() == other.settings()
    }
}

fn numbers(values: &[u8]) -> String {
    Vec::from_iter(values.iter().map(u8::to_string)).join(" ")
}

/// A page that can be compared, but not drawn.
#[derive(Clone, Debug, Default)]
pub struct RawPage {
    /// Its bytes.
    pub bytes: Vec<u8>,
    /// Its settings.
    pub settings: Settings,
}

impl Page for RawPage {
    fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    fn settings(&self) -> Settings {
        self.settings.clone()
    }

    fn size(&self) -> (usize, usize) {
        (0, 0)
    }

    fn pixel_of(&self, _: &[u8], _: usize, _: usize) -> u8 {
        0
    }

    fn picture(&self) -> Picture {
        Picture::from_fn(1, 1, |_, _| [0; 3])
    }
}
