//! Reads the text screen, the program and the variables out of RAM.
//!
//! Every subject keeps these in the published layout, so one reader serves them all.

use tvclab_oracle::text::{charset, lines};

use super::{Video, symbols};
use crate::observation::{LineNumber, Observation, Status};
use crate::scenario::{Address, Span};

const TEXT_SCREEN: Address = Address(0x0100);
const CURRENT_LINE: Address = Address(0x170C);
const PROGRAM_START: Address = Address(0x1722);
const ROWS: u16 = 24;
const ROW_STRIDE: u16 = 64;
const GLYPH_WIDTH: usize = 8;
const ERASE_TO_END: u8 = 0x0B;

/// The user RAM of a machine, from address 0. What lies beyond it reads as FFh.
#[derive(Clone, Copy)]
pub struct Ram<'a>(pub &'a [u8]);

impl Ram<'_> {
    /// What this RAM and `video` show. The subject adds what happened on the way.
    pub fn observe(self, status: Status, video: Video, probes: &[Span]) -> Observation {
        Observation {
            line: Some(self.current_line())
                .filter(|&line| status != Status::Prompt && line != LineNumber(0)),
            status,
            screen: self.screen(video.mode.width() / GLYPH_WIDTH),
            video,
            program: self.program(),
            variables: symbols::variables(self),
            memory: Vec::from_iter(
                probes
                    .iter()
                    .map(|span| self.bytes(span.start, span.length)),
            ),
            ..Observation::default()
        }
    }

    /// The number of the line that BASIC is in, or was in last.
    pub fn current_line(self) -> LineNumber {
        LineNumber(self.word(self.pointer(CURRENT_LINE) + 1))
    }

    fn screen(self, columns: usize) -> Vec<String> {
        let row = |row| {
            let codes = self.bytes(TEXT_SCREEN + row * ROW_STRIDE, columns as u16);
            text(&codes).trim_end_matches(' ').to_owned()
        };
        (0..ROWS).map(row).collect()
    }

    fn program(self) -> Vec<u8> {
        let start = usize::from(self.pointer(PROGRAM_START).0);
        let lines = self.0.get(start..).unwrap_or_default();
        lines[..lines.len().min(closing_zero(lines) + 1)].to_vec()
    }

    pub(super) fn byte(self, address: Address) -> u8 {
        *self.0.get(usize::from(address.0)).unwrap_or(&0xFF)
    }

    pub(super) fn word(self, address: Address) -> u16 {
        u16::from_le_bytes([self.byte(address), self.byte(address + 1)])
    }

    pub(super) fn pointer(self, address: Address) -> Address {
        Address(self.word(address))
    }

    pub(super) fn bytes(self, start: Address, length: u16) -> Vec<u8> {
        (0..length)
            .map(|offset| self.byte(start + offset))
            .collect()
    }
}

/// Codes sent to the editor as [`Observation::output`] has them: Unicode, with `\n` for CR LF and
/// without the code that erases to the end of the line.
pub fn printed(codes: &[u8]) -> String {
    let mut codes = codes.to_vec();
    codes.retain(|&code| code != ERASE_TO_END);
    text(&codes).replace("\r\n", "\n")
}

/// The machine's codes as Unicode, one character each.
pub fn text(codes: &[u8]) -> String {
    charset::decode(codes)
}

/// The bytes of a stored program, line by line, then what follows the last whole line.
pub fn stored_lines(program: &[u8]) -> impl Iterator<Item = &[u8]> {
    let end = lines(program).last().map_or(0, |line| line.end());
    let whole = lines(program).map(|line| &program[line.offset..line.end()]);
    whole.chain([&program[end..]])
}

/// A line of a stored program as LIST shows it.
pub fn listed(program: &[u8], number: LineNumber) -> Option<String> {
    let line = lines(program).find(|line| line.number.0 == number.0)?;
    Some(text(&line.listed()).trim_start().to_owned())
}

/// Where the length bytes of a stored program lead: to its closing zero, or past its end.
pub fn closing_zero(program: &[u8]) -> usize {
    let mut end = 0;
    while let Some(&length @ 1..) = program.get(end) {
        end += usize::from(length);
    }
    end
}
