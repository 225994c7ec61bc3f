//! Reads the text screen, the program and the variables out of RAM.
//!
//! Every subject keeps these in the published layout, so one reader serves them all.

use super::{Mode, Ram, Video, symbols, text};
use lab::machine::Dump;
use lab::observation::{LineNumber, Observation, Status};
use lab::scenario::{Address, Span};

const TEXT_SCREEN: Address = Address(0x0100);
pub(super) const CURRENT_LINE: Address = Address(0x170C);
const PROGRAM_START: Address = Address(0x1722);
pub(super) const ROWS: u16 = 24;
const ROW_STRIDE: u16 = 64;
const GLYPH_WIDTH: usize = 8;
const ERASE_TO_END: u8 = 0x0B;

impl Ram<'_> {
    /// What this RAM and `video` show. The subject adds what happened on the way.
    pub fn observe(self, status: Status, video: Video, probes: &[Span]) -> Observation {
        let line = self.current_line();
        Observation::default().with(|seen| {
            seen.line = (status != Status::Prompt && line != LineNumber(0)).then_some(line);
            seen.status = status;
            seen.screen = self.screen(video.mode.width() / GLYPH_WIDTH);
            seen.video = video;
            seen.program = self.program();
            seen.variables = symbols::variables(self);
            seen.memory = probes
                .iter()
                .map(|span| self.bytes(span.start, span.length))
                .collect();
        })
    }

    /// The number of the line that BASIC is in, or was in last.
    pub fn current_line(self) -> LineNumber {
        LineNumber(self.word(self.pointer(CURRENT_LINE) + 1))
    }

    /// The video mode, by the ROM's copy of its port.
    pub(super) fn mode(self) -> Mode {
        Mode::from_port(self.byte(Address(0x0B13)))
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
}

/// Codes sent to the editor as [`Observation::output`] has them: Unicode, with `\n` for CR LF and
/// without the code that erases to the end of the line.
pub fn printed(codes: &[u8]) -> String {
    let mut codes = codes.to_vec();
    codes.retain(|&code| code != ERASE_TO_END);
    text(&codes).replace("\r\n", "\n")
}

/// Where the length bytes of a stored program lead: to its closing zero, or past its end.
pub fn closing_zero(program: &[u8]) -> usize {
    let mut end = 0;
    while let Some(&length @ 1..) = program.get(end) {
        end += usize::from(length);
    }
    end
}

/// What a subject in another process shows.
pub fn of_dump(dump: Dump) -> Result<Observation, String> {
    /// The smallest board has this much user RAM.
    const LEAST_RAM: usize = 0x8000;

    for (key, bytes, least) in [
        ("ram", dump.ram, LEAST_RAM),
        ("video", dump.video, Video::SIZE),
    ] {
        if let Some(given) = bytes.map(<[u8]>::len).filter(|&given| given < least) {
            return Err(format!(
                "`{key}` has {given} bytes, and needs at least {least}"
            ));
        }
    }
    let mode = match (dump.setting("mode")?, dump.ram) {
        (Some([colours]), _) => Mode::with_colours(colours).ok_or("`mode` must be 2, 4 or 16")?,
        (None, Some(ram)) => Ram(ram).mode(),
        (None, None) => Mode::default(),
    };
    let (palette, [border]) = (
        dump.setting("palette")?.unwrap_or_default(),
        dump.setting("border")?.unwrap_or_default(),
    );
    let video = Video::new(dump.video.unwrap_or_default(), mode, palette, border << 1);
    Ok(match dump.ram {
        Some(ram) => Ram(ram).observe(dump.status, video, dump.probes),
        None => {
            Observation::default().with(|seen| (seen.status, seen.video) = (dump.status, video))
        }
    })
}
