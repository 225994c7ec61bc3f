//! The names and patterns in an OPEN or a command.

use super::directory::{Entry, Kind};
use super::disk::Place;
use super::status::{Code, Outcome, unknowable_if};
use super::{Drive, RETURN};

/// So many characters of a name count.
pub(super) const LONGEST: usize = 16;
/// So many a command may have.
const LONGEST_COMMAND: usize = 41;

/// A name, in which `?` stands for any character and `*` for all the rest.
#[derive(Clone, Copy)]
pub(super) struct Pattern<'a> {
    pub text: &'a [u8],
    /// The only type that fits.
    pub kind: Option<Kind>,
}

impl<'a> Pattern<'a> {
    pub fn of(text: &'a [u8]) -> Self {
        Self { text, kind: None }
    }

    pub fn fits(self, entry: &Entry) -> bool {
        let (text, name) = (&self.text[..self.text.len().min(LONGEST)], entry.name());
        let star = text.iter().position(|&sign| sign == b'*');
        let head = &text[..star.unwrap_or(text.len())];
        let is_long_enough = head.len() == name.len() || star.is_some() && head.len() < name.len();
        let is_alike = head
            .iter()
            .zip(name)
            .all(|(&sign, &code)| sign == code || sign == b'?');
        is_long_enough && is_alike && self.kind.is_none_or(|kind| kind == entry.kind())
    }
}

pub(super) fn is_wild(text: &[u8]) -> bool {
    text.contains(&b'*') || text.contains(&b'?')
}

pub(super) fn split_at(sign: u8, text: &[u8]) -> Option<(&[u8], &[u8])> {
    let at = text.iter().position(|&code| code == sign)?;
    Some((&text[..at], &text[at + 1..]))
}

pub(super) fn fields(text: &[u8]) -> Vec<&[u8]> {
    text.split(|&code| code == b',').collect()
}

/// A name or a command without the end of its line.
pub(super) fn trimmed(sent: &[u8]) -> Outcome<&[u8]> {
    let text = match sent {
        [text @ .., RETURN] if !text.is_empty() => text,
        [text @ .., RETURN, _] if !text.is_empty() => text,
        text => text,
    };
    Code::TooLong
        .when(text.len() > LONGEST_COMMAND || sent.len() > LONGEST_COMMAND + 1)
        .map(|()| text)
}

impl Drive {
    /// Refuses the second drive, if `digit` names it. The DOS goes on looking for that one.
    pub(super) fn check_drive(&mut self, digit: Option<&u8>, place: Place) -> Outcome {
        if digit != Some(&b'1') {
            return Ok(());
        }
        if self.is_real {
            self.confuse("a drive that has been asked for drive 1");
        }
        Code::NotReady.at(place)
    }

    /// What follows the first colon, before which a drive may be named.
    pub(super) fn after_colon<'a>(&mut self, text: &'a [u8]) -> Outcome<Option<&'a [u8]>> {
        let Some((before, rest)) = split_at(b':', text) else {
            return Ok(None);
        };
        self.check_drive(before.last(), Place::NONE)
            .map(|()| Some(rest))
    }

    /// A name of a list, without its own drive.
    pub(super) fn listed<'a>(&mut self, text: &'a [u8]) -> Outcome<&'a [u8]> {
        unknowable_if(text.starts_with(b"1:"), "drive 1 in a list of names")?;
        Ok(text.strip_prefix(b"0:").unwrap_or(text))
    }

    /// The patterns of a directory or of SCRATCH: up to five, or one with a type.
    pub(super) fn patterns<'a>(&mut self, text: &'a [u8]) -> Outcome<Vec<Pattern<'a>>> {
        let Some((text, kind)) = split_at(b'=', text) else {
            let names = fields(text).into_iter().take(5);
            return names
                .map(|name| self.listed(name).map(Pattern::of))
                .collect();
        };
        unknowable_if(
            kind.len() != 1 || text.contains(&b','),
            "such a choice of types",
        )?;
        let kind = b"DSPUR"
            .iter()
            .position(|letter| kind == [*letter])
            .map(|nth| Kind(nth as u8));
        Ok(vec![Pattern { text, kind }])
    }
}
