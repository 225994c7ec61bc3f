//! Reads the text screen, the program and the variables out of RAM.
//!
//! Every subject keeps these in the published layout, so one reader serves them all.

use lab::machine::Dump;
use lab::observation::{LineNumber, Observation, Status};
use lab::scenario::Span;
use tvclab_oracle::homelab4::text::{charset, lines};

use super::{Ram, Screen, ram, screen, symbols};

/// The number under which BASIC keeps the latest command.
pub const DIRECT: LineNumber = LineNumber(0x7FFF);

/// What this `ram` and `screen` show. The subject adds what happened on the way.
pub fn observe(status: Status, ram: Ram, screen: Screen, probes: &[Span]) -> Observation {
    let line = current_line(ram);
    let seen = Observation::default().with(|seen| {
        seen.line = (status != Status::Prompt && line != DIRECT).then_some(line);
        seen.status = status;
        seen.screen = screen.rows();
        seen.program = program(ram).to_vec();
        seen.variables = symbols::variables(ram);
        seen.memory = Vec::from_iter(probes.iter().map(|it| ram.bytes(it.start, it.length)));
    });
    seen.showing(screen)
}

/// The number of the line that BASIC is in. Between commands it is [`DIRECT`].
pub fn current_line(ram: Ram) -> LineNumber {
    LineNumber(ram.pointer(ram::LINE).0).min(DIRECT)
}

/// The current page with its closing mark.
fn program(ram: Ram<'_>) -> &[u8] {
    let rest = ram.from(ram.pointer(ram::PROGRAM_START));
    let end = lines(rest).last().map_or(0, |line| line.end());
    &rest[..rest.len().min(end + 1)]
}

/// Codes sent to the screen as [`Observation::output`] has them. The code that only flushes is left
/// out. The line end and the tab become ASCII's, so the two cursor codes that lie there become signs.
pub fn printed(codes: &[u8]) -> String {
    let character = |&code| match code {
        0x00 => None,
        0x09 => Some('␉'),
        0x0A => Some('␊'),
        0x0D => Some('\n'),
        0x0E => Some('\t'),
        _ => Some(charset::to_char(code)),
    };
    codes.iter().filter_map(character).collect()
}

/// What a subject in another process shows.
pub fn of_dump(dump: Dump) -> Result<Observation, String> {
    /// The ROM's count of the addresses of a cell.
    const STEP: usize = 0x400A;

    if let Some(given) = dump.ram.map(<[u8]>::len).filter(|&it| it < ram::LEAST) {
        return Err(format!(
            "`ram` has {given} bytes, and needs at least {}",
            ram::LEAST
        ));
    }
    let cells = dump.video.unwrap_or(&[0; Screen::BYTES]);
    let cells = cells.try_into().map_err(|_| {
        format!(
            "`video` has {} bytes, and needs {}",
            cells.len(),
            Screen::BYTES
        )
    })?;
    let columns = match (dump.setting("columns")?, dump.ram) {
        (Some([columns @ (32 | 64)]), _) => columns,
        (Some(_), _) => return Err("`columns` must be 32 or 64".into()),
        (None, Some(ram)) if ram[STEP] == 2 => 32,
        (None, _) => 64,
    };
    let screen = Screen::new(cells, columns, screen::font(None));
    Ok(match dump.ram {
        Some(ram) => observe(dump.status, Ram(ram), screen, dump.probes),
        None => Observation::default()
            .with(|seen| seen.status = dump.status)
            .showing(screen),
    })
}
