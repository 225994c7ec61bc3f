//! The directory as a BASIC program.

use super::directory::{Entry, PAD};
use super::disk::{Byte, Place, put};
use super::name::{LONGEST, Pattern};
use super::status::Outcome;
use super::{Drive, Reader};

/// Where the header has the disk's name and its ID.
pub(super) const TITLE: usize = 0x90;
pub(super) const ID: usize = 0xA2;

const QUOTE: u8 = b'"';
const REVERSE: u8 = 0x12;

type Line = [Byte; 32];

/// A line that is blank but for `text`. Its link is only not zero.
fn line(number: Option<u16>, text: &[u8]) -> Line {
    let mut line = [Some(b' '); _];
    put(&mut line, 0, &[1, 1]);
    (line[2], line[3]) = number.map(|number| number.to_le_bytes().into()).unzip();
    put(&mut line, 4, text);
    line[31] = Some(0);
    line
}

fn line_of(entry: &Entry) -> Line {
    let indent = 1 + usize::from(entry.blocks() < 10) + usize::from(entry.blocks() < 100);
    let mut name = [entry.padded_name(), &[PAD]].concat();
    let end = name
        .iter()
        .position(|&code| code == PAD || code == QUOTE)
        .unwrap_or(LONGEST);
    name[end..].iter_mut().for_each(|code| *code &= 0x7F);
    name[end] = QUOTE;
    let kind = [b"DEL", b"SEQ", b"PRG", b"USR", b"REL"].get(usize::from(entry.kind().0));
    let unclosed = if entry.has(Entry::CLOSED) { b" " } else { b"*" };
    let locked = if entry.has(Entry::LOCKED) { b"<" } else { b" " };
    let text = [
        &b"   "[..indent],
        &[QUOTE],
        &name,
        unclosed,
        *kind.unwrap_or(&b"???"),
        locked,
    ]
    .concat();
    let mut line = line(Some(entry.blocks()), &text);
    if kind.is_none() {
        line[text.len()..][..3].fill(None);
    }
    line
}

impl Drive {
    /// What channel 0 gives for `$` and the `choice` after it.
    pub(super) fn listing(&mut self, choice: &[u8]) -> Outcome<Reader> {
        let patterns = match choice {
            [] | [b'0' | b'1'] => {
                self.check_drive(choice.first(), Place::NONE)?;
                vec![Pattern::of(b"*")]
            }
            _ => {
                let text = self.after_colon(choice)?.unwrap_or(choice);
                self.patterns(text)?
            }
        };
        let entries = self.entries()?;
        let header = self.disk.read(Place::HEADER)?;
        let shown = |bytes: &[Byte]| {
            Vec::from_iter(
                bytes
                    .iter()
                    .map(|byte| byte.map(|code| if code == PAD { b' ' } else { code })),
            )
        };
        let codes = |codes: &[u8]| Vec::from_iter(codes.iter().copied().map(Some));
        let mut bytes = [
            codes(&[1, 4, 1, 1, 0, 0, REVERSE, QUOTE]),
            shown(&header[TITLE..][..LONGEST]),
            codes(b"\" "),
            shown(&header[ID..][..5]),
            codes(&[0]),
        ]
        .concat();
        let chosen = entries.filter(|entry| patterns.iter().any(|pattern| pattern.fits(entry)));
        bytes.extend(chosen.flat_map(|entry| line_of(&entry)));
        let mut last = line(self.map()?.free_blocks().ok(), b"BLOCKS FREE.");
        put(&mut last, 29, &[0; 3]);
        bytes.extend(last);
        Ok(Reader::of_search(bytes))
    }
}
